"""What must be quick however busy the gateway is: a Stop, and a reload."""

import asyncio
import json
import random
import time
from itertools import pairwise
from pathlib import Path
from statistics import median

import yaml
from asyncua import Client

from bridge.control.client import ask
from tests.bench import floor
from tests.bench.figures import MEASURES, ms, print_table
from tests.bench.lines import Line
from tests.bench.plant import Plant, controller_name
from tests.bench.size import LARGE
from tests.plant import Session

_SETTINGS = ("Tuning.ProportionalBand", "Tuning.IntegralTime", "Tuning.DerivativeTime")
_ROUNDS = 15


def stop():
    """The line polls flat out, sweeps its settings without pause, and has long writes waiting."""

    def settings(session, name, number):
        paths = [f"{name}.Channel{n}.{each}" for n in range(1, 33) for each in _SETTINGS]
        return session.write_many([(path, 17.0 + number) for path in paths])

    def program(session, name, number):
        steps = [{"temperature": n, "humidity": 50, "minutes": 9} for n in range(60)]
        return session.call(f"{name}.WriteProgram", number + 1, json.dumps({"steps": steps}))

    loads = (
        ("MMC, 32 channels, 96 settings", Line((("mmc", 32),), 9600), "Channel7.", settings),
        ("Chamber, WriteProgram of 60 steps", Line((("us9256p", 2),), 19200), "", program),
    )
    head = ("Load", "Baud", "Until the Stop's write: median", "Longest", "Most transactions")
    print_table(head, (_stop_row(*each) for each in loads))


def _stop_row(title, line, channel, long_write):
    name, dice = controller_name(0, 1), random.Random(0)

    async def stops(plant):
        moments = []
        async with Client(plant.endpoint, timeout=120, watchdog_intervall=120) as client:
            session = Session(client)
            await session.shows(f"{name}.Diagnostics.Online", True)
            for number in range(_ROUNDS):
                assert await session.call(f"{name}.{channel}Run") == "Good"
                load = asyncio.ensure_future(long_write(session, name, number))
                await asyncio.sleep(dice.uniform(0.5, 4))
                began = time.monotonic()
                assert await session.call(f"{name}.{channel}Stop") == "Good"
                moments.append((began, time.monotonic()))
                await load
        return moments

    with Plant([line], "0ms", "0ms") as plant, plant.gateway():
        moments = asyncio.run(stops(plant))
        exchanges = plant.simulators[0].exchanges()
    delays, counts = [], []
    for began, ended in moments:
        during = [e for e in exchanges if began < (e.replied_at or 0) and e.asked_at < ended]
        last_write = max(n for n, each in enumerate(during) if each.request.function in (6, 16))
        delays.append(during[last_write].asked_at - began)
        counts.append(last_write)
    return title, line.baud, ms(median(delays)), ms(max(delays)), max(counts)


def reload():
    """The large plant's last controller is removed and added again, 200 times in all."""
    with Plant(LARGE) as plant:
        whole = plant.config.read_text(encoding="utf-8")
        file = yaml.safe_load(whole)
        if not file["lines"][-1]["controllers"][:-1]:
            file["lines"].pop()
        else:
            file["lines"][-1]["controllers"].pop()
        smaller = yaml.safe_dump(file)
        plant.config.write_text(smaller, encoding="utf-8")

        def reload_to(text):
            plant.config.write_text(text, encoding="utf-8")
            began = time.monotonic()
            assert ask(plant.config, "reload", {"dry_run": False})
            return time.monotonic() - began

        with plant.gateway() as process:
            time.sleep(10)
            since, adding, held = time.monotonic(), [], []
            for number in range(100):
                adding.append(reload_to(whole))
                time.sleep(1.2 if number < 10 else 0.1)
                reload_to(smaller)
                if number == 9:
                    delay = max(_lateness(plant, n, since) for n in range(len(LARGE) - 1))
                if number in (19, 99):
                    time.sleep(3)
                    held.append(_held_by(process.pid))
    print_table(
        MEASURES,
        [
            ("Adding a controller: median; longest", f"{ms(median(adding))}; {ms(max(adding))}"),
            ("Longest delay of another line's poll", ms(delay)),
            ("Memory after 40 and 200 reloads", "; ".join(f"{each[0]:.0f} MB" for each in held)),
            ("Open descriptors after 40 and 200", "; ".join(str(each[1]) for each in held)),
        ],
    )


def _lateness(plant, index, since):
    """By how much the longest cycle of a line was longer than the usual one."""
    lowest, exchanges = (
        min(floor.polled(plant.lines[index])),
        plant.simulators[index].exchanges(since),
    )
    reads = [each for each in exchanges if lowest in each.request.registers]
    requests = [each.request for each in reads]
    starts = [
        each.asked_at for each in reads if each.request == max(set(requests), key=requests.count)
    ]
    lengths = [later - earlier for earlier, later in pairwise(starts)]
    return max(lengths) - median(lengths)


def _held_by(pid):
    pages = int(Path(f"/proc/{pid}/statm").read_text().split()[1])
    return pages * 4096 / 1e6, len(list(Path(f"/proc/{pid}/fd").iterdir()))
