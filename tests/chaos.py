"""A line on which everything goes wrong at random, and the three counts that must stay zero.

Every register holds a value that reveals its own unit and address, and every write a new value,
unless it undoes one that failed. `make soak` runs this file; test_chaos.py makes a short run.
"""

import argparse
import asyncio
import gc
import itertools
import logging
import random
import sys
import time
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

import yaml

from bridge.sim import Registers, SerialBus, TcpBus, faults
from bridge.wire import SerialFormat
from tests.modbus.peer import another_master
from tests.plant import Plant

# Not neighbours: OtherUnit forges the next address. With a valid CRC and at the moment when that
# unit is asked, no master could tell the forgery from its reply.
UNITS = (1, 3, 5)
# Far apart and mostly alike in length, so that one read's reply fits the next one's request.
MEASURED = (0, 1, 100, 101, 200, 201, 300, 400, 500, 501, 502)
SETTINGS = (600, 601, 700)
FOREIGN = 0x50  # Only another master reads it.
UPSETS = {
    "serial": ["dead", "refused", "unplugged", "stalled", "slow to apply"],
    "tcp": ["dead", "refused", "unplugged", "stalled", "slow to apply", "hangs up"],
}
UPSETS["rtu"] = [*UPSETS["tcp"], "another master"]
PORTS = ("serial", "rtu", "tcp")
TIMEOUT = 0.03

PROFILE = {
    "serial": {"baud": 115200, "parity": "none", "stop_bits": 1},
    "parameters": {f"R{address}": {"address": address, "type": "uint16"} for address in MEASURED}
    | {
        f"R{address}": {"address": address, "type": "uint16", "access": "rw"}
        for address in SETTINGS
    },
}


def measured(unit, address):
    return unit * 1000 + address


def setting(unit, address, serial):
    """The remainder by 9 tells the register."""
    return serial % 7000 * 9 + UNITS.index(unit) * 3 + SETTINGS.index(address)


@dataclass
class Outcome:
    transactions: int = 0
    good_values: int = 0
    reloads: int = 0
    writes: Counter = field(default_factory=Counter)
    faults: Counter = field(default_factory=Counter)
    wrong_values: list = field(default_factory=list)
    unapplied: list = field(default_factory=list)
    applied_twice: list = field(default_factory=list)
    unasked: list = field(default_factory=list)
    memory: list = field(default_factory=list)  # resident bytes after a fifth, and at the end

    @property
    def failures(self):
        return self.wrong_values + self.unapplied + self.applied_twice + self.unasked


class Witness(Registers):
    """Keeps the writes that it has carried out since it was last asked."""

    def __init__(self, unit):
        holding = {address: measured(unit, address) for address in MEASURED} | {FOREIGN: 9998}
        super().__init__(
            unit, holding | {address: setting(unit, address, 0) for address in SETTINGS}
        )
        self.applied = []

    def _write(self, table, frame):
        self.applied += enumerate(frame.words, frame.address)
        return super()._write(table, frame)


def resident_bytes():
    gc.collect()
    return int(Path("/proc/self/statm").read_text().split()[1]) * 4096


async def run(port, seed, transactions, rate, upsets, calm_spell=700):
    """`upsets` are the faults that last. `calm_spell` transactions lie between two of them."""
    devices = {f"U{unit}": Witness(unit) for unit in UNITS}
    if port == "serial":
        bus = SerialBus(devices.values(), SerialFormat(115200), wire_time=False, turnaround=0)
    else:
        bus = TcpBus(devices.values(), port, turnaround=0, shares_replies=port == "rtu")
    for log in (bus.frames, *(device.writes for device in devices.values())):
        log.keep = 50  # Or the simulator's records would pass for growth of the gateway.
    outcome, dice = Outcome(), random.Random(seed)
    plant = Plant(
        devices,
        controllers={name: {"profile": "chaos.yaml"} for name in devices},
        files={"chaos.yaml": yaml.safe_dump(PROFILE)},
        line={"timeout": f"{TIMEOUT}s", "poll": {"process": "0ms", "settings": "100ms"}},
        bus=bus,
    )
    paths = [f"{name}.R{address}" for name in devices for address in MEASURED + SETTINGS]
    async with plant, plant.watching(*paths) as reports:
        bus.chaos(seed, rate, faults.every_fault("tcp" if port == "tcp" else "rtu", dice, TIMEOUT))
        async with asyncio.TaskGroup() as group:
            upsetting = keep_upsetting(bus, upsets, calm_spell, transactions, dice)
            upsetting = group.create_task(upsetting)
            writers = [keep_writing(plant, each, outcome, upsetting) for each in devices.values()]
            writers = list(map(group.create_task, writers))
            group.create_task(keep_reloading(plant, outcome, upsetting, 2 * calm_spell, seed))
            while not all(each.done() for each in writers):
                await asyncio.sleep(0.02)
                for path, reading in zip(paths, await plant.read_many(paths), strict=True):
                    if reading.StatusCode.is_good():
                        reports[path].append(reading.Value.Value)
                    check_values(path, reports.pop(path, []), outcome)
                if not outcome.memory and bus.frames.total > transactions / 5:
                    outcome.memory.append(resident_bytes())
        outcome.memory.append(resident_bytes())
    outcome.transactions, outcome.faults = bus.frames.total, bus.injected
    return outcome


def check_values(path, values, outcome):
    unit, address = map(int, path.removeprefix("U").split(".R"))
    for value in values:
        if not isinstance(value, str):
            outcome.good_values += 1
            if address in MEASURED:
                is_right = value == measured(unit, address)
            else:
                is_right = value % 9 == setting(unit, address, 0)
            if not is_right:
                outcome.wrong_values.append((path, value))


async def keep_upsetting(bus, kinds, calm_spell, transactions, dice):
    """The faults that last, in turn, until each has had its turn and the run is long enough."""
    for turn, kind in enumerate(itertools.cycle(dice.sample(kinds, len(kinds)))):
        start = bus.frames.total
        while bus.frames.total < start + calm_spell:
            if turn >= len(kinds) and bus.frames.total >= transactions:
                return
            await asyncio.sleep(0.02)
        bus.injected[kind] += 1
        await upset(bus, kind, bus.devices[dice.choice(UNITS)], dice)


async def upset(bus, kind, device, dice):
    if kind == "stalled":  # Only the gateway can end this one.
        bus.stall() if isinstance(bus, SerialBus) else bus.half_open()
    elif kind == "slow to apply":
        bus.inject(faults.AppliedLate(0.7), lambda frame: frame.is_write)
    elif kind == "another master":
        async with another_master(bus, device.unit, FOREIGN, period=0.02):
            await asyncio.sleep(0.3)
    elif kind == "hangs up":  # The line is hardly ever idle, so this strikes amid exchanges too.
        bus.idle_timeout = 0.005
        await asyncio.sleep(0.3)
        bus.idle_timeout = float("inf")
    elif kind == "unplugged":
        bus.unplug()
        await asyncio.sleep(0.3)
        bus.plug()
    else:
        device.online = kind != "dead"
        device.refused = {dice.choice(MEASURED[2:] + SETTINGS)} if kind == "refused" else set()
        await asyncio.sleep(0.3)
        device.online, device.refused = True, set()


async def keep_reloading(plant, outcome, upsetting, longest_pause, seed):
    """Each reload changes a controller or the line, or takes a controller away for a moment."""
    dice = random.Random(seed)

    def change(file):
        line = file["lines"][0]
        entries, kind = line["controllers"], dice.choice(["limit", "line", "away"])
        if away:
            entries.append(away.pop())
        elif kind == "limit":
            dice.choice(entries)["overrides"] = {"R600": {"max": dice.randint(64_000, 65_000)}}
        elif kind == "line":
            line["low_latency"] = not line.get("low_latency", True)
        else:
            away.append(entries.pop(dice.randrange(len(entries))))

    away = []
    while not upsetting.done():
        due = plant.bus.frames.total + (20 if away else dice.randrange(longest_pause))
        while plant.bus.frames.total < due and not upsetting.done():
            await asyncio.sleep(0.02)
        outcome.reloads += bool(await plant.reload(change))


def final_word(bus, device, address):
    """What the register will hold once the device has carried out all that it acknowledged."""
    late = [frame for _, frame in list(bus.unapplied) if frame.unit == device.unit]
    words = {at: word for frame in late for at, word in enumerate(frame.words, frame.address)}
    return words.get(address, device.peek(address))


async def keep_writing(plant, device, outcome, upsetting):
    """After a write that failed, it asks for the old value back, as an operator would."""
    dice, serial, undo = random.Random(device.unit), 0, []
    allowed = {}  # how many more times each write may be carried out
    async with plant.session() as session:
        while not upsetting.done():
            serial += 1
            addresses = dice.sample(SETTINGS, dice.randint(1, 2))
            wanted = undo or [(at, setting(device.unit, at, serial)) for at in addresses]
            before = [(address, device.peek(address)) for address, _ in wanted]
            for write in wanted:
                allowed[write] = allowed.pop(write, 0) + 1
            statuses = await session.write_many((f"U{device.unit}.R{a}", v) for a, v in wanted)
            outcome.writes.update(statuses)
            undo = [] if undo or all(each.startswith("Good") for each in statuses) else before
            for (address, value), status in zip(wanted, statuses, strict=True):
                if status.startswith("Good") and final_word(plant.bus, device, address) != value:
                    outcome.unapplied.append((device.unit, address, value, status))
            while device.applied:
                if (write := device.applied.pop(0)) not in allowed:
                    outcome.unasked.append((device.unit, *write))
                elif not allowed[write]:
                    outcome.applied_twice.append((device.unit, *write))
                else:
                    allowed[write] -= 1
            allowed = dict(list(allowed.items())[-100:])
            await asyncio.sleep(0.05)


def soak(port, seed, transactions):
    logging.disable(logging.WARNING)
    began = time.monotonic()
    outcome = asyncio.run(run(port, seed, transactions, 0.03, UPSETS[port]))
    growth = (outcome.memory[1] - outcome.memory[0]) / 1e6
    print(
        f"{port}: {outcome.transactions} transactions, {outcome.faults.total()} faults, "
        f"{outcome.reloads} reloads, {outcome.good_values} Good values checked, "
        f"{time.monotonic() - began:.0f} s\n"
        f"  writes: {dict(outcome.writes.most_common())}\n"
        f"  wrong Good values: {len(outcome.wrong_values)}\n"
        f"  Good writes not applied: {len(outcome.unapplied)}\n"
        f"  writes applied twice: {len(outcome.applied_twice)}\n"
        f"  writes nobody asked for: {len(outcome.unasked)}\n"
        f"  memory growth after the first fifth: {growth:.1f} MB",
        *outcome.failures[:10],
        flush=True,
    )
    return bool(outcome.failures)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--transactions", type=int, default=20_000, help="on each kind of port")
    arguments = parser.parse_args()
    each_port = partial(soak, seed=arguments.seed, transactions=arguments.transactions)
    with ProcessPoolExecutor(len(PORTS)) as pool:
        sys.exit(any(list(pool.map(each_port, PORTS))))
