"""Scales and limits that depend on what other registers hold."""

import sys
from collections.abc import Callable
from typing import TypeAlias

from bridge.profile import codec
from bridge.profile.layout import Layout, Parameter, Purpose
from bridge.profile.schema import Answer, Lookup

# The content of the parameter at a path, or None where it is not known.
Getter: TypeAlias = Callable[[str], int | None]


def resolve(answer: Answer, get: Getter, logic: Callable[[str], Answer] | None = None) -> Answer:
    """Follow lookups to a constant. None: the registers give no answer, nor does the profile."""
    if not isinstance(answer, Lookup):
        return answer
    found: Answer
    if answer.logic:
        found = logic(answer.logic) if logic else None
    else:
        source = dict(answer.copies).get(_or(get(answer.via), -1)) if answer.via else answer.source
        found = get(source) if source else None
        if found is not None and answer.answers is not None:
            found = dict(answer.answers).get(found)
    return resolve(answer.default if found is None else found, get, logic)


def limits(
    parameter: Parameter, decimals: int, low: float | None = None, high: float | None = None
) -> tuple[float, float]:
    """The narrowest of all limits, in real units. `low` and `high` are the controller's own."""
    definition = parameter.definition
    ranges = [codec.content_range(definition), *filter(None, [definition.counts])]
    lows = [codec.scaled(definition, each[0], decimals) for each in ranges]
    highs = [codec.scaled(definition, each[1], decimals) for each in ranges]
    lows += [limit for limit in (definition.min, low) if limit is not None]
    highs += [limit for limit in (definition.max, high) if limit is not None]
    # A factor can carry the ends of a float64 to infinity, which no export can hold.
    return max(*lows, -sys.float_info.max), min(*highs, sys.float_info.max)


def excess(setpoint: Parameter, target: float) -> float:
    """How far it lies outside `min` and `max`. A program's unused segments may lie below."""
    definition = setpoint.definition
    above = 0 if definition.max is None else target - definition.max
    has_floor = definition.min is not None and setpoint.purpose is Purpose.SETPOINT
    below = (definition.min or 0) - target if has_floor else 0
    return round(max(above, below, 0), 9)  # 0.1 + 0.2 is not past 0.3.


def beyond(setpoint: Parameter, target: float) -> str:
    definition = setpoint.definition
    is_above = definition.max is not None and target > definition.max
    limit = f"above its max {definition.max:g}" if is_above else f"below its min {definition.min:g}"
    offset = " with its offset" if setpoint.shifted_by else ""
    return f"{setpoint.path}{offset} would be {target:g}, {limit}"


def factory_unit(layout: Layout, parameter: Parameter) -> str:
    """The unit on a controller as it leaves the factory; empty for none."""
    return str(resolve(parameter.unit, _factory_contents(layout)) or "")


def factory_limits(layout: Layout, parameter: Parameter) -> tuple[float, float]:
    get = _factory_contents(layout)

    def decimals(of: Parameter) -> int:
        answer = resolve(of.decimals, get)
        return answer if isinstance(answer, int) and 0 <= answer <= codec.MAX_DECIMALS else 0

    def value(path: str) -> float | None:
        if not path or (content := get(path)) is None:
            return None
        limit = layout.parameters[path]
        return codec.scaled(limit.definition, content, decimals(limit))

    low, high = value(parameter.min_from), value(parameter.max_from)
    return limits(parameter, decimals(parameter), low, high)


def _factory_contents(layout: Layout) -> Getter:
    return lambda path: layout.parameters[path].definition.factory


def _or(content: int | None, absent: int) -> int:
    return absent if content is None else content
