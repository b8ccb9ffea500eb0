"""What follows from other registers: scales, and derived Booleans."""

from collections.abc import Callable, Iterable, Mapping
from typing import TypeAlias

from bridge.profile import codec
from bridge.profile.layout import Parameter
from bridge.profile.scale import Getter, resolve
from bridge.profile.schema import Answer
from bridge.runtime.values import Scale, Value, alarm_state, worst
from bridge.status import Status

Logic: TypeAlias = Callable[[str, Parameter, Getter], Answer]
_GOOD = Status.GOOD


def work_out(
    scale: Scale, values: Mapping[str, Value], logic: Logic, replies: int
) -> Iterable[Value]:
    """Bring a scale up to date as of reply number `replies`. Returns the values consulted."""
    consulted: dict[Value, None] = {}

    def get(path: str) -> int | None:
        consulted[values[path]] = None
        return values[path].code

    def answer(question: Answer) -> Answer:
        return resolve(question, get, lambda name: logic(name, scale.parameter, get))

    p = scale.parameter
    decimals = answer(p.decimals or 0)
    faults = [fault for lookup in p.quality if isinstance(fault := answer(lookup), Status)]
    essential = set(consulted)
    unit = answer(p.unit or "")
    # A number is right even if the controller will not tell its unit.
    status = worst(
        each.reading
        for each in consulted
        if each in essential or each.reading is not Status.MISCONFIGURED
    )
    scale.sources = tuple({register: None for each in consulted for register in each.registers})
    scale.polled_sources = tuple(each for each in scale.sources if each.is_process)
    if status.has_value:
        if isinstance(decimals, int) and 0 <= decimals <= codec.MAX_DECIMALS:
            found = decimals, unit if isinstance(unit, str) else None, next(iter(faults), None)
            if found != (scale.decimals, scale.unit, scale.fault) or not scale.status.has_value:
                scale.decimals, scale.unit, scale.fault = found
                scale.since = replies
        else:
            status = Status.MISCONFIGURED
    scale.status = status
    return consulted


def derive(value: Value) -> None:
    """Work out a Boolean that the profile defines with `when`."""
    holds, reading = True, _GOOD
    for each, codes in zip(value.inputs, dict(value.parameter.when).values(), strict=True):
        holds &= each.code in codes
        if each.reading is not _GOOD:
            reading = worst([reading, each.reading])
    value.content, value.reading = int(holds != value.parameter.definition.invert), reading


def summarise(summary: Value) -> bool:
    """Work out AlarmActive from what clients see of the alarms. Returns whether it changed."""
    states = [
        (alarm_state(rule, each.status, each.data), each.status)
        for rule, each in zip(summary.parameter.any_of, summary.inputs, strict=True)
    ]
    if active := {status for is_active, status in states if is_active}:
        return summary.show(Status.STALE if active == {Status.STALE} else Status.GOOD, True)
    status = worst(status for _, status in states)
    if status.has_value:
        status = next((own for is_active, own in states if is_active is None), status)
    return summary.show(status, False if status.has_value else None)
