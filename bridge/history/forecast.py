"""How long `max_size` will last, for `ua-bridge check`."""

import math

from bridge.config.settings import Gateway
from bridge.history.space import Space, batches_share, journal_share
from bridge.profile.layout import Parameter, Purpose
from bridge.profile.schema import Kind, Storage
from bridge.runtime.planner import Planner, read_time
from bridge.runtime.settings import LineSettings

# In bytes, rounded up from the benchmark: a change by a few counts, a float's, and a reply's time.
_COUNT, _FLOAT, _TIME = 0.7, 4.0, 2.5


def forecast(gateway: Gateway) -> str:
    """For the worst usual case, in which every measured value and output changes at each poll."""
    if not gateway.history:
        return "History: off."
    kept = sum(p.in_history for c in gateway.controllers for p in c.layout.parameters.values())
    head = f"History: {kept} variable{'' if kept == 1 else 's'}"
    loads = [_load(line) for line in gateway.lines]
    samples, size = sum(load[0] for load in loads), sum(load[1] for load in loads)
    if not samples:
        return f"{head}, of which none is a measured value."
    retention, max_size = gateway.history.retention, gateway.history.max_size
    file = Space(max_size).file
    lasts = (file - journal_share(file) - batches_share(file)) / size
    text = (
        f"{head}, up to {math.ceil(samples)} samples a second. "
        f"{max_size / 1e6:g} MB lasts about {_duration(lasts)}."
    )
    if lasts < retention:
        needed = max_size / 1e6 * retention / lasts
        text += (
            f"\n  Warning: a retention of {_duration(retention)} may need "
            f"a history.max_size of {math.ceil(needed)}MB."
        )
    return text


def _load(line: LineSettings) -> tuple[float, float]:
    """Samples and bytes a second."""
    cycle = samples = size = 0.0
    for controller in line.controllers:
        layout = controller.layout
        planner = Planner(layout, line.link)
        polled = [each for each in layout.parameters.values() if each.definition.is_process]
        cycle += sum(read_time(layout, line.link, read) for read in planner.plan(polled))
        restless = list(filter(_is_restless, polled))
        samples += len(restless)
        size += _TIME * len(planner.plan(restless))
        floats = (Storage.FLOAT32, Storage.FLOAT64)
        size += sum(_FLOAT if each.definition.type in floats else _COUNT for each in restless)
    period = max(cycle, line.process_period) or 1.0
    return samples / period, size / period


def _is_restless(parameter: Parameter) -> bool:
    is_number = parameter.definition.kind is Kind.NUMBER
    return parameter.in_history and is_number and parameter.purpose is not Purpose.SETPOINT


def _duration(seconds: float) -> str:
    for unit, length in (("years", 365 * 86400), ("days", 86400), ("hours", 3600), ("minutes", 60)):
        if seconds >= 2 * length:
            return f"{seconds / length:.0f} {unit}"
    return f"{seconds:.0f} seconds"
