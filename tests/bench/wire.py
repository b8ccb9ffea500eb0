"""How close to the wire's limit: process cycles, a dead unit, and verified writes."""

import functools
import time
from statistics import mean, median

from tests.bench import baselines, floor
from tests.bench.clients import subscribed, write_times
from tests.bench.figures import MEASURES, cycles, ms, print_table, ratio
from tests.bench.lines import Line, Request
from tests.bench.plant import NO_SWEEP, Plant, controller_name

AI, TX, MMC = (("ai8x88", 32),) * 4, (("tx800", 8),) * 4, (("mmc", 32),)
_KINDS = {
    "4 AI-8x88": (AI, True),
    "4 TX-800": (TX, True),
    "MMC, gaps allowed": (MMC, True),
    "MMC, gaps refused": (MMC, False),
}
_LINES = [
    (name, Line(controllers, baud, gaps))
    for name, (controllers, gaps) in _KINDS.items()
    for baud in (9600, 38400, 115200)
]
_FEWER_LINES = [
    (name, line)
    for name, line in _LINES
    if line.gaps_allowed and (line.controllers == AI or line.baud == 38400)
]


class Polling:
    """What a simulator saw of a master that polls flat out."""

    def __init__(self, line, simulator, expected, rounds=3):
        self.exchanges = simulator.watch(max(2.5, (rounds + 1.1) * expected))
        self.cycle = mean(cycles(self.exchanges, floor.polled(line)))
        requests = (each.request for each in self.exchanges)
        self.reads = sorted(set(requests))
        silences = [(e.silence, e.request.unit) for e in self.exchanges if e.silence is not None]
        short = sum(silence < floor.silence_owed(line, unit) for silence, unit in silences)
        least = ms(min(silences)[0], 2)
        self.silence = f"no: {short / len(silences):.0%} short" if short else "yes"
        self.silence += f", least {least}"


def _floor(line):
    return floor.cycle_floor(line, floor.polled(line))


@functools.cache
def _ours(line):
    with Plant([line], "0ms", NO_SWEEP) as plant, plant.gateway():
        plant.skip_first_sweep()
        return Polling(line, plant.simulators[0], _floor(line))


def cycle():
    def row(name, line):
        ours, least = _ours(line), _floor(line)
        bare = floor.cycle_floor(line, floor.polled(line, bare=True))
        return (
            *(name, line.baud, ms(least, 1), ms(ours.cycle, 1), f"{ours.cycle / least:.3f}x"),
            *(ours.silence, f"{ours.cycle / bare:.3f}x"),
        )

    head = ("Line", "Baud", "Floor", "Cycle", "Ratio", "Silence kept", "To bare set")
    print_table(head, (row(*each) for each in _LINES))


def loaded():
    print_table(MEASURES, _loaded())


def _has_swept_twice(exchanges, process):
    """Whether each of the latest reads of settings has been made before."""
    reads = [each.request for each in exchanges if process.isdisjoint(each.request.registers)]
    return set(reads[-40:]) <= set(reads[:-40])


def _loaded():
    line = Line(AI, 115200)
    name, least = "4 AI-8x88 at 115200", _floor(line)
    with Plant([line], "0ms", NO_SWEEP) as plant, plant.gateway():
        plant.skip_first_sweep()
        with subscribed(plant):
            measured = Polling(line, plant.simulators[0], least, rounds=15).cycle
    yield f"{name}, all process values subscribed", ratio(measured, least)
    with Plant([line], "0ms", "0ms") as plant, plant.gateway():
        simulator = plant.simulators[0]
        simulator.watch(2)
        first = Polling(line, simulator, least, rounds=15).cycle
        simulator.keep_wire_time(False)  # So that the first sweep ends soon.
        while not _has_swept_twice(simulator.exchanges(), floor.polled(line)):
            time.sleep(1)
        simulator.keep_wire_time(True)
        simulator.watch(1)
        later = Polling(line, simulator, least, rounds=30).cycle
    yield f"{name}, the first sweep of settings", ratio(first, least)
    yield f"{name}, later sweeps without pause", ratio(later, least)

    line = Line(AI, 38400)
    live = {register for register in floor.polled(line) if register[0] != 4}
    least = floor.cycle_floor(line, live)
    with Plant([line], "0ms", NO_SWEEP) as plant, plant.gateway():
        simulator = plant.simulators[0]
        plant.skip_first_sweep()
        time.sleep(1)
        since = time.monotonic() - _floor(line) * 1.1  # To include the cycle in which it dies.
        simulator.switch_off(4)
        time.sleep(31)
        exchanges = simulator.exchanges(since)
    given_up = [index for index, each in enumerate(exchanges) if not each.is_served][2]
    after, whole = cycles(exchanges[given_up:], live), cycles(exchanges, live)
    name = "4 AI-8x88 at 38400, one dead"
    yield f"{name}: the 30 s after it is given up", ratio(mean(after), least)
    yield (
        f"{name}: with the three timeouts before that",
        f"{mean(whole) / least:.3f}x; longest cycle {ms(max(whole))}",
    )


def others():
    def rows(name, line):
        registers, least, ours = floor.polled(line), _floor(line), _ours(line)
        blocks = floor.cheapest_reads(line, registers)
        singles = [
            Request(read.unit, read.function, address, 1)
            for read in blocks
            for _, _, address in sorted(read.registers & registers)
        ]

        def shown(polling):
            return f"{polling.cycle / least:.2f}x; {polling.silence}"

        def measured(master, reads, *more):
            with Plant([line]) as plant, master(line, plant.ports[0], reads, *more):
                expected = 1.1 * floor.total_time(line, reads)
                return shown(Polling(line, plant.simulators[0], expected, rounds=1))

        own = [read for read in ours.reads if registers & read.registers]  # less the slow ones
        return (
            *(name, line.baud, shown(ours)),
            *(measured(baselines.stock, reads, registers) for reads in (singles, blocks)),
            measured(baselines.libmodbus, own) if baselines.LIBMODBUS else "not installed",
        )

    head = ("Line", "Baud", "ua-bridge", "Stock, a request a tag", "Stock, blocks", "libmodbus")
    print_table(head, (rows(*each) for each in _FEWER_LINES))


def write():
    def row(name, line):
        registers = floor.polled(line)
        reads = floor.cheapest_reads(line, registers)
        longest = floor.read_time(line, 1, max(read.count for read in reads))
        count = 41
        with Plant([line], "0ms", NO_SWEEP) as plant, plant.gateway():
            plant.skip_first_sweep()
            path = f"{controller_name(0, 1)}.Channel1.Setpoint"
            since = time.monotonic()
            times = write_times(plant.endpoint, path, count, spread=longest)
            requests = [each.request for each in plant.simulators[0].exchanges(since)]
        sent = sum(each.function in (6, 16) for each in requests)
        frames = sum(registers.isdisjoint(each.registers) for each in requests) / count
        assert sent == count, f"{count} writes made {sent} frames"
        allowed = longest + 4 * floor.read_time(line, 1, 1)
        return f"{name} at {line.baud}, {frames:.0f} transactions", ratio(median(times), allowed)

    print_table(MEASURES, (row(*each) for each in _FEWER_LINES))
