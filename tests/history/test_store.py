import asyncio
import logging
import os
import random
import resource
import sqlite3
import sys
import time
from contextlib import closing, contextmanager, suppress
from types import SimpleNamespace

import pytest

from bridge.config import HistorySettings
from bridge.history import blocks, store, unwritten
from bridge.ua.stack.status import ServiceError
from tests.history.helpers import (
    FILE,
    GOOD,
    PV,
    SETPOINT,
    details,
    everything,
    pages,
    running,
    values,
)
from tests.waiting import until

YEAR = 365 * 86400


@pytest.fixture(autouse=True)
def quick_commits(monkeypatch):
    monkeypatch.setattr(store, "COMMIT_INTERVAL", 0.02)


@pytest.fixture
def clock(monkeypatch):
    """The history's wall clock, which a test can set."""

    class Clock:
        ahead = 0

        def __call__(self):
            return time.time() + self.ahead

    clock = Clock()
    for module in (unwritten, store):
        monkeypatch.setattr(module, "wall_clock", lambda: round(clock() * 1e6))
    return clock


@contextmanager
def full_disk():
    """Every write of this process to a file fails, as on a full disk."""
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (0, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


def on_disk(folder, query):
    with closing(sqlite3.connect(f"file:{folder / FILE}?mode=ro", uri=True)) as sql:
        return sql.execute(query).fetchone()[0]


async def written(history):
    await until(lambda: not history._unwritten)


async def batches_pass(folder, seconds):
    """Wait until the history has counted this much more running time."""
    query = "SELECT running FROM last_batch"
    goal = on_disk(folder, query) + seconds * 1e6
    await until(lambda: on_disk(folder, query) > goal)


def errors(caplog):
    return [each.getMessage() for each in caplog.records if each.levelno >= logging.ERROR]


async def test_the_time_the_gateway_was_down_reads_as_a_gap(tmp_path):
    async with running(tmp_path) as history:
        history.record(PV, time.time() - 1000, 20.5, GOOD)
        stopping = time.time()
    down = time.time()
    async with running(tmp_path):
        pass  # A run that records nothing adds no second gap.
    async with running(tmp_path) as history:
        history.record(PV, time.time(), 21.5, GOOD)
        assert await values(history) == [20.5, "gap", 21.5]
        assert stopping <= (await everything(history))[1][0] <= down
    assert (tmp_path / FILE).stat().st_mode & 0o077 == 0


RECORDER = """
import asyncio, itertools, pathlib, sys, time
from bridge.history import store
from tests.history.helpers import PV, SETPOINT, running

async def main():
    store.COMMIT_INTERVAL = 0.02
    async with running(pathlib.Path(sys.argv[1])) as history:
        history.record(SETPOINT, time.time(), 150.0, 0)
        for n in itertools.count():
            history.record(PV, time.time(), float(n), 0)
            print(n + 1 - len(history._unwritten), flush=True)
            await asyncio.sleep(0.001)

asyncio.run(main())
"""


async def test_kill_9_loses_only_what_was_waiting_and_leaves_a_gap(tmp_path, pytestconfig):
    recorder = await asyncio.create_subprocess_exec(
        *(sys.executable, "-c", RECORDER, tmp_path),
        stdout=asyncio.subprocess.PIPE,
        cwd=pytestconfig.rootpath,
    )
    try:
        while (committed := int(await recorder.stdout.readline())) < 300:
            pass
    finally:
        recorder.kill()
        await recorder.communicate()
    async with running(tmp_path) as history:
        *kept, last = await values(history)
        assert (kept, last) == (list(range(len(kept))), "gap")
        assert len(kept) >= committed
        assert await values(history, SETPOINT) == [150.0, "gap"]
        assert history.problem is None


async def test_old_samples_go_but_the_value_in_force_stays(tmp_path):
    async with running(tmp_path, retention=0.2) as history:
        history.record(SETPOINT, time.time(), 150.0, GOOD)
        for value in (1.0, 2.0, 3.0):
            history.record(PV, time.time(), value, GOOD)

        async def expired():
            return await values(history) == [3.0]

        await until(expired)
        assert await values(history, SETPOINT) == [150.0]


async def noise(history, start, seconds, path=PV):
    """Values that cannot be packed: about 10 bytes each."""
    chance = random.Random(start)
    numbers = [chance.random() for _ in range(seconds)]
    history.record_all([(path, start + n, each, GOOD) for n, each in enumerate(numbers)])
    await written(history)
    return numbers


def size_of(folder):
    return sum(each.stat().st_size for each in folder.iterdir())


async def test_the_size_cap_holds_and_the_newest_samples_stay(tmp_path):
    start, numbers = round(time.time()) - 200_000, []
    async with running(tmp_path, max_size=1_000_000) as history:
        history.record(SETPOINT, start, 150.0, GOOD)
        for second in range(0, 120_000, 4000):
            numbers += await noise(history, start + second, 4000)
            await until(lambda: size_of(tmp_path) <= 1_000_000)
        kept = await values(history)
        assert kept == numbers[-len(kept) :]
        assert 60_000 < len(kept) < 100_000
        assert await values(history, SETPOINT) == [150.0]
        history.set_limits(HistorySettings(max_size=500_000))
        await until(lambda: size_of(tmp_path) < 500_000)


async def test_samples_stamped_years_ahead_go_in_their_turn(tmp_path):
    start = round(time.time()) - 200_000
    async with running(tmp_path, max_size=400_000) as history:
        await noise(history, start + 10 * YEAR, 8000)
        for second in range(0, 40_000, 4000):
            await noise(history, start + second, 4000)
        times = [moment for moment, _, _ in await everything(history)]
    assert times[-1] == start + 39_999
    assert len(times) > 20_000


async def test_the_history_leaves_the_disk_a_reserve(tmp_path, monkeypatch):
    disk, others = 3_000_000, 1_500_000

    def statvfs(_):
        free = disk - others - size_of(tmp_path)
        return SimpleNamespace(f_frsize=1, f_blocks=disk, f_bavail=free)

    monkeypatch.setattr(os, "statvfs", statvfs)
    start = round(time.time()) - 200_000
    async with running(tmp_path) as history:
        for second in range(0, 120_000, 4000):
            numbers = await noise(history, start + second, 4000)
        await until(lambda: statvfs(tmp_path).f_bavail >= disk // 10 - 20_000)
        assert "nearly full" in history.problem
        others += 300_000  # Another program grows, and the history gives way.
        await noise(history, start + 120_000, 1)
        await until(lambda: statvfs(tmp_path).f_bavail >= disk // 10 - 20_000)
        assert (await values(history))[-4001:-1] == numbers


async def test_recording_goes_on_in_its_own_room_when_the_disk_is_full(tmp_path, monkeypatch):
    start = round(time.time()) - 200_000
    async with running(tmp_path) as history:
        for second in range(0, 64_000, 8000):
            await noise(history, start + second, 8000)
        no_room = SimpleNamespace(f_frsize=1, f_blocks=10**10, f_bavail=0)
        monkeypatch.setattr(os, "statvfs", lambda _: no_room)
        await batches_pass(tmp_path, 0.1)
        size = on_disk(tmp_path, "PRAGMA page_count")
        for second in range(64_000, 84_000, 2000):
            numbers = await noise(history, start + second, 2000)
        assert on_disk(tmp_path, "PRAGMA page_count") <= size * 1.1
        assert (await values(history))[-2000:] == numbers


async def test_a_backlog_is_written_in_parts(tmp_path, monkeypatch):
    monkeypatch.setattr(unwritten, "BATCH_SAMPLES", 4)
    async with running(tmp_path) as history:
        history.record_all([(f"V{n % 5}", time.time(), n, GOOD) for n in range(15)])
    assert on_disk(tmp_path, "SELECT max(count) FROM batches") == 3
    assert on_disk(tmp_path, "SELECT sum(count) FROM batches") == 15


async def test_values_that_are_ended_stay_ended(tmp_path, clock):
    async with running(tmp_path) as history:
        history.record_all([(PV, clock(), 20.0, GOOD), (SETPOINT, clock(), 150.0, GOOD)])
        history.end_values([PV, "Never.Recorded"])
        clock.ahead = 100  # This states the held values again.
        await batches_pass(tmp_path, 0.05)
        assert await values(history, SETPOINT) == [150.0, "gap", 150.0]
    async with running(tmp_path) as history:
        assert await values(history) == [20.0, "gap"]
        assert await history.paths() == [PV, SETPOINT]


async def test_a_damaged_block_is_a_gap_and_costs_no_other(tmp_path, caplog, monkeypatch):
    monkeypatch.setattr(blocks, "BLOCK_SAMPLES", 3)
    start = round(time.time()) - 100
    async with running(tmp_path) as history:
        for first in (0, 3, 6):
            history.record_all([(PV, start + n, float(n), GOOD) for n in range(first, first + 3)])
            await until(lambda n=first // 3: on_disk(tmp_path, "SELECT count(*) FROM blocks") > n)
    with closing(sqlite3.connect(tmp_path / FILE)) as sql, sql:
        sql.execute("UPDATE blocks SET data = substr(data, 1, 30) WHERE rowid = 2")
    async with running(tmp_path) as history:
        for _ in range(2):
            assert await values(history) == [0, 1, 2, "gap", 6, 7, 8, "gap"]
        [bounds] = await pages(history, PV, details(start + 4, start + 5, bounds=True))
        assert [value for _, value, _ in bounds] == [None, 6]
        assert history.problem is None
    (message,) = errors(caplog)
    assert "damaged" in message


async def test_a_clock_set_years_ahead_wipes_nothing(tmp_path, clock):
    async with running(tmp_path) as history:
        for value in (1.0, 2.0):
            history.record(PV, clock(), value, GOOD)
        await written(history)
        clock.ahead = 10 * YEAR
        history.record(PV, clock() + 1, 3.0, GOOD)
        await batches_pass(tmp_path, 0.3)
        assert await values(history) == [1.0, 2.0, "gap", 2.0, 3.0]
        clock.ahead = 0
        history.record(PV, clock() + 1, 4.0, GOOD)
        await batches_pass(tmp_path, 0.3)
        assert await values(history) == [1.0, 2.0, "gap", 3.0, 4.0, 2.0, 3.0, "gap"]


async def test_a_clock_set_back_onto_stored_times_loses_no_sample(tmp_path):
    start = round(time.time()) - 1000
    async with running(tmp_path) as history:
        for value, moment in enumerate([start, start + 100, start, start + 100]):
            history.record(PV, moment, float(value), GOOD)
            await written(history)
    async with running(tmp_path) as history:
        assert await values(history) == [0.0, 2.0, 1.0, 3.0, "gap"]
        for span, order in [((1, 2**33), [0, 2, 1, 3, None]), ((2**33, 1), [None, 3, 1, 2, 0])]:
            replies = await pages(history, PV, details(*span), most=1)
            assert [value for [(_, value, _)] in replies] == order


async def test_a_value_is_stated_again_once_a_late_clock_passes_the_old_gap(tmp_path, clock):
    clock.ahead = 3
    async with running(tmp_path) as history:
        history.record(SETPOINT, clock(), 150.0, GOOD)
    stopped = clock()
    clock.ahead = 0
    async with running(tmp_path) as history:
        history.record(SETPOINT, clock(), 160.0, GOOD)
        clock.ahead = 3  # Too little to count as a jump.

        async def in_force():
            [[(_, value, _)]] = await pages(history, SETPOINT, details(None, stopped + 999, 1))
            return value == 160.0

        await until(in_force)


async def test_a_full_disk_is_reported_once_and_outlived(tmp_path, caplog, monkeypatch):
    monkeypatch.setattr(unwritten, "MAX_SAMPLES", 10)
    async with running(tmp_path) as history:
        history.record(SETPOINT, time.time(), 150.0, GOOD)
        await written(history)
        with full_disk():
            for n in range(30):
                history.record(PV, time.time(), float(n), GOOD)
                await asyncio.sleep(0.005)
            await until(lambda: history.problem)
            assert len(history._unwritten) == 12
            assert await values(history) == [*range(10), "gap"]
        await until(lambda: history.problem is None)
        await written(history)
        assert await values(history) == [*range(10), "gap", 29]
        assert await values(history, SETPOINT) == [150.0, "gap", 150.0]
    assert len(errors(caplog)) == 1


async def test_a_folder_that_cannot_be_used_at_first_is_tried_again(tmp_path, caplog):
    folder = tmp_path / "history"
    folder.write_text("a file in the folder's place")
    async with running(folder) as history:
        history.record(PV, time.time(), 1.0, GOOD)
        assert str(folder) in history.problem
        with pytest.raises(ServiceError) as refusal:
            await everything(history)
        assert refusal.value.status.name == "BadDataUnavailable"
        folder.unlink()
        await until(lambda: history.problem is None)
        assert await values(history) == [1.0]
    assert len(errors(caplog)) == 1


async def test_a_mistake_in_packing_is_reported_and_outlived(tmp_path, monkeypatch):
    async with running(tmp_path) as history:
        with monkeypatch.context() as patch:
            patch.setattr(blocks, "pack", lambda columns: 1 / 0)
            history.record(PV, time.time(), 1.0, GOOD)
            assert "division by zero" in await until(lambda: history.problem)
        await written(history)
        assert await values(history) == [1.0]


def overwrite(content):
    return b"not a database " * 500


def cut_short(content):
    return content[: len(content) // 2]


def spoil_the_middle(content):
    return content[:4096] + b"\xff" * (len(content) - 6096) + content[-2000:]


@pytest.mark.parametrize("damage", [overwrite, cut_short, spoil_the_middle])
async def test_a_damaged_file_is_set_aside_and_recording_goes_on(tmp_path, caplog, damage):
    async with running(tmp_path) as history:
        await noise(history, time.time() - 5000, 5000)
    damaged = damage((tmp_path / FILE).read_bytes())
    (tmp_path / FILE).write_bytes(damaged)
    (tmp_path / f"{FILE}.damaged-1").write_text("an earlier one")
    async with running(tmp_path) as history:
        history.record(PV, time.time(), -1.0, GOOD)
        with suppress(ServiceError):
            await everything(history)
        assert "damaged-2" in history.problem

        async def recorded():
            return not history._unwritten and set(await values(history)) == {-1.0}

        await until(recorded)
    assert (tmp_path / f"{FILE}.damaged-1").read_text() == "an earlier one"
    assert (tmp_path / f"{FILE}.damaged-2").read_bytes() == damaged
    assert len(errors(caplog)) == 1


async def test_the_file_of_a_newer_version_is_left_untouched(tmp_path, caplog):
    async with running(tmp_path):
        pass
    with closing(sqlite3.connect(tmp_path / FILE)) as sql:
        sql.execute("PRAGMA user_version = 3")
    before = (tmp_path / FILE).read_bytes()
    async with running(tmp_path) as history:
        history.record(PV, time.time(), 1.0, GOOD)
        assert "newer ua-bridge" in history.problem
    assert (tmp_path / FILE).read_bytes() == before
    assert len(errors(caplog)) == 1


async def test_a_second_gateway_leaves_the_first_ones_history_alone(tmp_path):
    async with running(tmp_path) as first:
        first.record(SETPOINT, time.time(), 150.0, GOOD)
        await written(first)
        async with running(tmp_path) as second:
            second.record(SETPOINT, time.time(), 99.0, GOOD)
            assert "another gateway" in second.problem
        assert await values(first, SETPOINT) == [150.0]
