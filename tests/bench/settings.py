"""A backup against the wire's floor, and what a backup and a restore cost the others."""

import asyncio
import time
from itertools import pairwise

import yaml
from asyncua import Client

from bridge.control.client import ask
from bridge.control.protocol import SOCKET_NAME
from tests.bench import floor
from tests.bench.figures import MEASURES, ms, print_table, ratio
from tests.bench.lines import Line
from tests.bench.plant import NO_SWEEP, Plant, controller_name
from tests.plant import Session

_MMC = (("mmc", 32),)
_NAME = controller_name(0, 1)


def backup():
    print_table(MEASURES, _rows())


def _rows():
    for baud in (9600, 115200):
        line = Line(_MMC, baud)
        settings = {
            register
            for unit, _, parameter in floor.parameters(line)
            if parameter.in_backup
            for register in floor.registers_of(unit, parameter)
        }
        with Plant([line], "1h", NO_SWEEP) as plant, plant.gateway():
            _back_up(plant)  # The first sweep runs beside this one.
            _wait_for_silence(plant.simulators[0])
            began = time.monotonic()
            _back_up(plant)
            took = time.monotonic() - began
        least = floor.cycle_floor(line, settings)
        yield f"Backup of a 32-channel MMC at {baud}, to the floor", ratio(took, least)
    yield from _beside_others(Line(_MMC, 38400), period=1.0)


def _beside_others(line, period):
    with Plant([line], f"{period}s", NO_SWEEP) as plant, plant.gateway():
        _back_up(plant)
        since = time.monotonic()
        file = yaml.safe_load(_back_up(plant))
        values = file["controllers"][_NAME]["values"]
        changed = [path for path in values if path.endswith(("Time", "Band", "ASP2", "Target"))]
        values |= dict.fromkeys(changed, 17)
        backed_up = time.monotonic()
        waits = asyncio.run(_restore_beside_a_client(plant, yaml.safe_dump(file)))
        took, exchanges = time.monotonic() - backed_up, plant.simulators[0].exchanges(since)
    first = min(floor.polled(line))
    polls = [each.asked_at for each in exchanges if first in each.request.registers]
    cycles = [later - earlier for earlier, later in pairwise(polls)]
    name = f"At {line.baud}, polled every {period:g} s"
    yield f"{name}: a restore of {len(changed)} values", f"{took:.0f} s"
    yield (
        "Poll period during backup and restore: mean; longest",
        f"{ms(sum(cycles) / len(cycles))}; {ms(max(cycles))}",
    )
    yield "Longest write of another client meanwhile", ms(max(waits))


async def _restore_beside_a_client(plant, text):
    request = {"text": text, "path": "bench.yaml"}
    restoring = asyncio.create_task(asyncio.to_thread(ask, plant.config, "restore", request))
    waits = []
    async with Client(plant.endpoint, timeout=120, watchdog_intervall=120) as client:
        while not restoring.done():
            began, output = time.monotonic(), float(len(waits) % 100)
            path = f"{_NAME}.Channel1.Operational.ManualOutput"
            assert await Session(client).write(path, output) == "Good"
            waits.append(time.monotonic() - began)
            await asyncio.sleep(1.3)
    assert (await restoring)["matches"]
    return waits


def _back_up(plant):
    while not (plant.folder / "state" / SOCKET_NAME).exists():  # It opens after the OPC UA port.
        time.sleep(0.1)
    return ask(plant.config, "backup")["text"]


def _wait_for_silence(simulator):
    while simulator.exchanges(time.monotonic() - 1):
        time.sleep(0.2)
