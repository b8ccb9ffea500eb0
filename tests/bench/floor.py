"""The least time in which any master could poll a line. Nothing here uses the gateway's planner.

The profile says only which registers are polled. Frame limits, reserved addresses and the silence
that a controller asks for come from the simulators.
"""

import functools
import re
from bisect import bisect_left
from itertools import groupby

from bridge.controllers import profile_path
from bridge.profile.expand import expand
from bridge.profile.load import load_profile
from bridge.sim import FAMILIES
from bridge.wire import Table
from tests.bench.lines import TURNAROUND, Request

_FUNCTIONS = {Table.HOLDING: 3, Table.INPUT: 4}
# What we poll besides each channel's measured value, output, status and alarm words.
_EXTRAS = {"mmc": r".*\.(CoolingOutput|FLAG)$"}


@functools.cache
def profile_of(family):
    return load_profile(profile_path(family, None))


@functools.cache
def layout_of(family, channels):
    return expand(profile_of(family), channels, {}, ())


def parameters(line):
    """Each parameter that has a register, with its unit and family."""
    for unit, (family, channels) in enumerate(line.controllers, 1):
        for parameter in layout_of(family, channels).parameters.values():
            if parameter.address is not None:
                yield unit, family, parameter


def registers_of(unit, parameter):
    definition = parameter.definition
    return {(unit, definition.table, parameter.address + n) for n in range(definition.words)}


def polled(line, bare=False):
    """The process registers, each as unit, table and address."""
    return {
        register
        for unit, family, parameter in parameters(line)
        if parameter.definition.is_process
        and parameter.definition.poll != "slow"  # The floor is that of a cycle without them.
        and not (bare and family in _EXTRAS and re.match(_EXTRAS[family], parameter.path))
        for register in registers_of(unit, parameter)
    }


def silence_owed(line, unit):
    return max(line.serial.silent_interval, _family(line, unit).asked_silence)


def read_time(line, unit, count):
    """Silence, a request of 8 bytes, a silent interval, the turnaround, and the reply."""
    wire = (8 + 5 + 2 * count) * line.serial.character_time
    return silence_owed(line, unit) + line.serial.silent_interval + TURNAROUND + wire


def total_time(line, requests):
    return sum(read_time(line, each.unit, each.count) for each in requests)


def cycle_floor(line, registers):
    return total_time(line, cheapest_reads(line, registers))


def cheapest_reads(line, registers):
    documented = {r for unit, _, each in parameters(line) for r in registers_of(unit, each)}
    return [
        read
        for (unit, table), own in groupby(sorted(registers), key=lambda each: each[:2])
        for read in _cover(line, unit, table, [each[2] for each in own], documented)
    ]


def _cover(line, unit, table, addresses, documented):
    """For each number of leading addresses, try every last read that the controller allows."""
    family = _family(line, unit)

    def is_readable(address):
        is_reserved = any(address in block for block in family.reserved)
        return not is_reserved and (line.gaps_allowed or (unit, table, address) in documented)

    best = [(0.0, [])]  # the time, and the reads
    time_of = functools.cache(lambda count: read_time(line, unit, count))
    for index, last in enumerate(addresses):
        lowest = last
        while last - lowest + 1 < family.max_read and is_readable(lowest - 1):
            lowest -= 1
        seconds, before = min(
            (best[before][0] + time_of(last - addresses[before] + 1), before)
            for before in range(bisect_left(addresses, lowest), index + 1)
        )
        read = Request(unit, _FUNCTIONS[table], addresses[before], last - addresses[before] + 1)
        best.append((seconds, [*best[before][1], read]))
    return best[-1][1]


def _family(line, unit):
    return FAMILIES[line.controllers[unit - 1][0]]
