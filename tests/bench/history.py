"""What the history costs: room, writes to the disk, processor time, and the time of a long read.

A week cannot be waited for. So made-up plants are fed as fast as they are stored, in batches of
five seconds, and the file is first filled to its cap with copies of their blocks.
"""

import asyncio
import gc
import random
import re
import shutil
import sqlite3
import tempfile
import time
from contextlib import closing
from datetime import UTC, datetime
from pathlib import Path
from statistics import mean, median

from asyncua import Client, ua
from asyncua.ua.ua_binary import Primitives, nodeid_from_binary, struct_from_binary

from bridge.config import HistorySettings
from bridge.history import SECOND, HistoryFile
from bridge.history.block import pack, unpack
from bridge.history.database import Database
from bridge.history.sql import FILE_NAME
from bridge.history.store import COMMIT_INTERVAL
from bridge.history.unwritten import Unwritten
from tests.bench import floor
from tests.bench.figures import MEASURES, cycles, ms, print_table
from tests.bench.plant import NO_SWEEP, Plant
from tests.bench.size import USUAL

DAY = 86400
_REPLY = 8  # values
_STEPS = (-2, -1, -1, 1, 1, 2)


class MadeUpPlant:
    """In each poll, a value moves by a count or two with this chance. Replies jitter by 4 ms."""

    def __init__(self, folder, variables, polls_a_second, chance_of_change=1.0):
        self.path = folder / FILE_NAME
        self.paths = [f"Oven{n // 16}.Channel{n % 8}.Value{n // 8 % 2}" for n in range(variables)]
        self.now = time.time() - 2 * DAY
        self.samples = 0
        self.cpu_time = 0.0
        self._counts = [1500] * variables
        self._period = 1 / polls_a_second
        self._chance_of_change = chance_of_change
        self._random = random.Random(1)

    def run(self, seconds):
        """Returns the bytes written."""
        database, unwritten = Database(self.path, HistorySettings()), Unwritten()
        written = _bytes_written()
        for _ in range(round(seconds / COMMIT_INTERVAL)):
            polls = range(round(COMMIT_INTERVAL / self._period))
            replies = [reply for _ in polls for reply in self._poll()]
            began = time.process_time()
            for reply in replies:
                unwritten.add(reply)
            batch = unwritten.take()
            database.write(batch, round(self.now * SECOND), round(COMMIT_INTERVAL * SECOND))
            batch.is_stored = True
            unwritten.settle()
            while database.tidy():
                pass
            self.cpu_time += time.process_time() - began
            self.samples += batch.count
        database.close()
        return _bytes_written() - written

    def _poll(self):
        self.now += self._period
        for first in range(0, len(self.paths), _REPLY):
            moment = self.now + self._period * first / len(self.paths) + self._random.random() / 250
            reply = []
            for n in range(first, first + _REPLY):
                if self._random.random() < self._chance_of_change:
                    self._counts[n] += self._random.choice(_STEPS)
                    reply.append((self.paths[n], moment, self._counts[n] / 10, 0))
            yield reply


def _bytes_written():
    return int(re.search(r"wchar: (\d+)", Path("/proc/self/io").read_text())[1])


def _fill(path, true_for=0):
    """Copy the blocks into the past until the file is full. Returns the bytes a sample in it.

    Only the copies of the first group, for `true_for` seconds, get their times inside moved too.
    """
    with closing(sqlite3.connect(path)) as sql, sql:
        rows = sql.execute(
            "SELECT group_id, first, last, count, outline, data FROM blocks"
        ).fetchall()
        length = max(row[2] for row in rows) - min(row[1] for row in rows) + SECOND
        shift = 0
        while (size := sql.execute("PRAGMA page_count").fetchone()[0] * 1024) < 253e6:
            shift += length
            for group, first, last, count, outline, data in rows:
                if group == 0 and shift - length < true_for * SECOND:
                    moved = {
                        variable: column._replace(times=[each - shift for each in column.times])
                        for variable, column in unpack(data).items()
                    }
                    data = pack(moved)
                row = group, -shift // length, first - shift, last - shift, count, outline, data
                sql.execute("INSERT INTO blocks VALUES (?, ?, ?, ?, ?, ?, ?)", row)
        return size / sql.execute("SELECT sum(count) FROM blocks").fetchone()[0]


def _written_a_day(plant, seconds):
    plant.run(COMMIT_INTERVAL)  # This trims the file to its cap.
    return plant.run(seconds) / seconds * DAY / 1e9


async def _read_a_day(endpoint, path, end):
    """The values and the seconds. The replies are not decoded, since that is the client's time."""
    times = [datetime.fromtimestamp(each, UTC) for each in (end - DAY, end)]
    request, wanted = ua.HistoryReadRequest(), ua.HistoryReadValueId(ua.NodeId(path, 2))
    details = ua.ReadRawModifiedDetails(False, *times, 0, False)
    request.Parameters = ua.HistoryReadParameters(
        details, ua.TimestampsToReturn.Both, False, [wanted]
    )
    async with Client(endpoint, timeout=60) as client:
        count, began = 0, time.monotonic()
        while not count or wanted.ContinuationPoint:
            reply = await client.uaclient.protocol.send_request(request)
            nodeid_from_binary(reply)
            struct_from_binary(ua.ResponseHeader, reply)
            assert reply.read(8) == b"\1\0\0\0\0\0\0\0", "one result, which is Good"
            wanted.ContinuationPoint = Primitives.Bytes.unpack(reply)
            nodeid_from_binary(reply)
            reply.skip(5)  # the encoding and the length of the body
            count += Primitives.Int32.unpack(reply)
        return count, time.monotonic() - began


def _serve_a_day(made_up):
    """A real gateway of the usual plant gets the full file, and is asked again and again."""
    with Plant(USUAL, settings=NO_SWEEP) as plant:
        path = next(each for each in plant.process_values() if each.endswith("ProcessValue"))
        with closing(sqlite3.connect(made_up.path)) as sql, sql:
            sql.execute("UPDATE variables SET name = ? WHERE id = 1", (path,))
        (plant.folder / "state").mkdir()
        shutil.move(made_up.path, plant.folder / "state")
        with plant.gateway() as process:
            plant.skip_first_sweep()
            began, cpu = time.monotonic(), process.cpu_time
            reads = [asyncio.run(_read_a_day(plant.endpoint, path, made_up.now)) for _ in range(9)]
            cpu = (process.cpu_time - cpu) / len(reads)
            polls = cycles(plant.simulators[0].exchanges(began), floor.polled(USUAL[0]))
    count, seconds = map(median, zip(*reads, strict=True))
    yield f"one variable's day by HistoryRead, {count} values", f"{seconds:.2f} s"
    yield "the gateway's processor time meanwhile", f"{cpu:.2f} s"
    yield "the 500 ms poll meanwhile", f"mean {ms(mean(polls))}, longest {ms(max(polls))}"


def _simulated_usual_plant():
    """Samples a second and bytes a sample of a real gateway, in blocks of half a minute."""
    with Plant(USUAL) as plant:
        with plant.gateway():
            time.sleep(35)
        with closing(sqlite3.connect(plant.folder / "state" / FILE_NAME)) as sql:
            rows = sql.execute("SELECT group_id, data FROM batches").fetchall()
        with HistoryFile(plant.folder / "state") as file:
            times = [sample.time for page in file.samples() for sample in page]
    groups = {}
    for group, data in rows:
        for variable, column in unpack(data).items():
            joined = groups.setdefault(group, {}).setdefault(variable, column._make(([], [], [])))
            for whole, part in zip(joined, column, strict=True):
                whole += part
    size = sum(len(pack(columns)) for columns in groups.values())
    return len(times) / (times[-1] - times[0]) * SECOND, size / len(times)


def _rows():
    rate, size = _simulated_usual_plant()
    yield f"a sample, simulated usual plant ({rate:.0f} a second)", f"{size:.2f} B"
    with tempfile.TemporaryDirectory() as folder:
        usual = MadeUpPlant(Path(folder), 160, 2)
        usual.run(1400)
        yield "a sample, 320 a second", f"{_fill(usual.path, DAY):.2f} B"
        yield "written a day, 320 a second", f"{_written_a_day(usual, 1300):.2f} GB"
        yield "processor a sample", f"{usual.cpu_time / usual.samples * 1e6:.1f} µs"
        yield from _serve_a_day(usual)
    with tempfile.TemporaryDirectory() as folder:
        small = MadeUpPlant(Path(folder), 160, 2, chance_of_change=0.25)
        small.run(1900)
        yield "a sample, 80 a second", f"{_fill(small.path):.2f} B"
        yield "written a day, 80 a second", f"{_written_a_day(small, 2700):.2f} GB"
    with tempfile.TemporaryDirectory() as folder:
        large = MadeUpPlant(Path(folder), 1600, 3)
        large.run(400)
        yield "a sample, 4,800 a second", f"{_fill(large.path):.2f} B"
        yield "written a day, 4,800 a second", f"{_written_a_day(large, 700):.2f} GB"
        yield "processor a sample", f"{large.cpu_time / large.samples * 1e6:.1f} µs"


def history():
    gc.freeze()  # as the gateway does
    print_table(MEASURES, _rows())
