"""What looks wrong in a controller's values, whatever its make."""

import math
from dataclasses import dataclass, replace
from typing import get_args

from bridge.inspection.evidence import Evidence
from bridge.profile import codec
from bridge.profile.scale import limits
from bridge.profile.schema import Definition, Order
from bridge.runtime.values import Value

# No process needs a float outside these, and most that are read in the wrong order are.
_SMALLEST, _LARGEST = 1e-6, 1e10


@dataclass(frozen=True, slots=True)
class Doubt:
    value: Value
    problem: str
    other_orders: tuple[str, ...]  # those in which it would be plausible, each with its override


def doubt_about(value: Value) -> Doubt | None:
    if isinstance(value.content, int | float) and (problem := _problem(value, value.content)):
        return Doubt(value, problem, _other_orders(value))
    return None


def doubts_in(evidence: Evidence) -> list[Doubt]:
    return list(filter(None, map(doubt_about, evidence.registers)))


def fits_better(given: Evidence, moved: Evidence) -> bool:
    """Whether the map with all addresses moved is clearly the more plausible one."""
    doubts = doubts_in(given)
    before, after = len(given.refused) + len(doubts), len(moved.refused) + len(doubts_in(moved))
    # A run of floats in the wrong word order also looks right when it is moved by one.
    if after > before - sum(bool(each.other_orders) for each in doubts):
        return False
    if before == 1:  # One odd value is too little, but a refused end of a block is a usual sign.
        return after == 0 and bool(given.refused) and len(given.registers) > 2
    return after < before and after <= before / 2


def _problem(value: Value, content: float) -> str:
    definition, scale = value.parameter.definition, value.scale
    if content in dict(definition.sentinels):
        return ""
    if not math.isfinite(content):
        return "is not valid BCD" if definition.type.is_bcd else "is not a number"
    if definition.enum and content not in dict(definition.enum.members):
        return f"holds {content}, which is no code of {definition.enum.name}"
    if definition.type.is_float and content and not _SMALLEST < abs(content) < _LARGEST:
        return f"holds {content:g}, which is not plausible"
    if definition.time_digits and abs(content) % 100 > 59:
        return f"holds {content}, which is no time: its last two digits end at 59"
    if scale.decimals is None or scale.fault:
        return ""
    # The controller's own limits bind what is set, not what is measured.
    live = value.limits if definition.writable else None
    low, high = live or limits(value.parameter, scale.decimals)
    number = codec.scaled(definition, content, scale.decimals)
    return (
        "" if low <= number <= high else f"is {number:g}, outside its limits of {low:g} to {high:g}"
    )


def in_order(value: Value, definition: Definition) -> float | None:
    """The value if its words are read by another definition; None if that is not plausible."""
    content = codec.unpack(definition, value.parameter.bit, value.words)
    if isinstance(content, str) or _problem(value, content):
        return None
    return codec.scaled(definition, content, value.decimals or 0)


def _other_orders(value: Value) -> tuple[str, ...]:
    definition = value.parameter.definition
    if definition.words == 1 or definition.is_field:
        return ()
    found = []
    for byte_order in get_args(Order):
        for word_order in get_args(Order):
            other = replace(definition, word_order=word_order, byte_order=byte_order)
            if (number := in_order(value, other)) is not None:
                changes = ", ".join(
                    f"{key}: {getattr(other, key)}"
                    for key in ("word_order", "byte_order")
                    if getattr(other, key) != getattr(definition, key)
                )
                found.append(f"{number:g} with `{value.parameter.path}: {{{changes}}}`")
    return tuple(found)
