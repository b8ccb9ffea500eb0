"""How many channels fit a line, by the planner's prediction, and whether they then do."""

import functools
import time
from statistics import mean

from bridge.modbus import LinkSettings
from bridge.runtime.planner import Planner, read_time
from tests.bench import floor
from tests.bench.figures import cycles, ms, print_table
from tests.bench.lines import Line
from tests.bench.plant import NO_SWEEP, Plant

_FAMILIES = {
    "tx800": ("TX-800", 8),
    "ai8x88": ("AI-8x88", 32),
    "mmc": ("MMC", 32),
    "kce": ("KCE", 1),
    "us9256p": ("US-9256P", 2),
}
_BAUDS = (9600, 19200, 38400, 57600, 115200)
_PROCESS_SHARE = 0.8  # The rest is for settings.
_MOST_UNITS = 31  # RS-485 drives 32 unit loads, and the adapter is one.


@functools.cache
def _predicted(controller, baud):
    layout = floor.layout_of(*controller)
    link = LinkSettings("unused", Line((controller,), baud).serial)
    process = (each for each in layout.parameters.values() if each.definition.is_process)
    return sum(read_time(layout, link, read) for read in Planner(layout, link).plan(process))


def _fitting(family, baud, period):
    """As many whole controllers as fit, and then the largest that still does."""
    profile, size = floor.profile_of(family), _FAMILIES[family][1]
    whole, left = divmod(_PROCESS_SHARE * period, _predicted((family, size), baud))
    smaller = [
        (family, count) for count in profile.channels if count < size and family != "us9256p"
    ]
    last = [each for each in smaller if _predicted(each, baud) <= left][-1:]
    controllers = [(family, size)] * int(whole) + last
    return Line(tuple(controllers[: min(_MOST_UNITS, profile.units[1])]), baud)


def _guidance(family):
    cells = [
        " / ".join(str(_fitting(family, baud, period).channels) for period in (0.5, 1))
        if baud in floor.profile_of(family).serial.bauds
        else "-"
        for baud in _BAUDS
    ]
    return *_FAMILIES[family], *cells


def _mean_cycles(plant, seconds):
    since = time.monotonic()
    time.sleep(seconds)
    return [
        mean(cycles(simulator.exchanges(since), floor.polled(line)))
        for line, simulator in zip(plant.lines, plant.simulators, strict=True)
    ]


def _checks():
    """Each family's fullest line for 500 ms: flat out, and while settings never cease."""
    lines = [_fitting(each, 19200 if each == "us9256p" else 38400, 0.5) for each in _FAMILIES]
    with Plant(lines, "0ms", NO_SWEEP) as plant, plant.gateway():
        plant.skip_first_sweep()
        flat_out = _mean_cycles(plant, 3)
    with Plant(lines, "500ms", "0ms") as plant, plant.gateway():
        time.sleep(6)
        periods = _mean_cycles(plant, 10)
    for (name, _), line, cycle, period in zip(
        _FAMILIES.values(), lines, flat_out, periods, strict=True
    ):
        predicted = sum(_predicted(each, line.baud) for each in line.controllers)
        figures = ms(predicted), ms(cycle), ms(period)
        yield name, line.baud, line.channels, *figures


def capacity():
    print_table(("Family", "Channels a unit", *map(str, _BAUDS)), map(_guidance, _FAMILIES))
    head = ("Family", "Baud", "Channels", "Predicted cycle", "Measured", "Mean 500 ms poll")
    print_table(head, _checks())
