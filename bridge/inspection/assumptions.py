"""Settling what a built-in profile had to assume, as far as reading can."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import TypeAlias

from bridge.inspection.doubts import doubt_about
from bridge.inspection.evidence import Evidence, meaning
from bridge.modbus import Read, parse_port
from bridge.runtime.values import Value
from bridge.wire import SerialFormat


class Verdict(StrEnum):
    CONTRADICTED = "Contradicted"
    COMPARE = "Compare this value with the panel"
    CONFIRMED = "Confirmed"
    OPEN = "Reading cannot settle these now"


@dataclass(frozen=True, slots=True)
class Finding:
    verdict: Verdict
    seen: Sequence[str] = ()
    remedy: str = ""  # replaces the assumption's


Check: TypeAlias = Callable[[Evidence], Finding | None]


@dataclass(frozen=True, slots=True)
class Assumption:
    """One row of the table on the family's page."""

    text: str
    remedy: str = ""
    compare: Sequence[str] = ()  # for `Evidence.find`; shown where `check` cannot tell
    check: Check = lambda evidence: None

    def settle(self, evidence: Evidence) -> Finding:
        return self.check(evidence) or to_compare([evidence.find(each) for each in self.compare])


@dataclass(frozen=True, slots=True)
class Family:
    assumptions: Sequence[Assumption]
    # Addresses outside the profile, at which the manual also has something that a check needs.
    other_reads: Sequence[Read] = ()
    # From a controller's options, the paths that it is known to refuse.
    unreadable: Callable[[Mapping[str, str]], Sequence[str]] = lambda options: ()


def confirmed(seen: str) -> Finding:
    return Finding(Verdict.CONFIRMED, [seen])


def contradicted(seen: str, remedy: str = "") -> Finding:
    return Finding(Verdict.CONTRADICTED, [seen], remedy)


def to_compare(groups: Sequence[Sequence[Value]]) -> Finding:
    """One of each group; if possible not a zero, which is the same in every scale."""
    readable = [[each for each in group if each.data is not None] for group in groups]
    chosen = [max(group, key=lambda each: bool(each.content)) for group in readable if group]
    return Finding(Verdict.COMPARE, list(map(_shown, chosen))) if chosen else Finding(Verdict.OPEN)


def _shown(value: Value) -> str:
    definition = value.parameter.definition
    symbol = f" ({definition.symbol})" if definition.symbol else ""
    hint = "; a zero does not show the scale" if value.content == 0 and definition.has_scale else ""
    return f"{value.parameter.path}{symbol} = {meaning(value)}{hint}"


def plausible(*patterns: str, must_answer: bool = False) -> Check:
    """Contradicted if one of these values is outside what the profile allows.

    A refusal counts only with `must_answer`: it speaks against an address, not against a scale.
    """

    def check(evidence: Evidence) -> Finding | None:
        for value in evidence.find(*patterns):
            if must_answer and value in evidence.refused:
                return contradicted(f"{value.parameter.path} is refused")
            if doubt := doubt_about(value):
                return contradicted(f"{value.parameter.path} {doubt.problem}")
        return None

    return check


def answers_at(serial: SerialFormat) -> Check:
    """Another format contradicts nothing, since someone may have set it."""

    def check(evidence: Evidence) -> Finding | None:
        link = evidence.line.link
        is_known = link.serial == serial and not parse_port(link.port)
        return confirmed(f"it answers at {serial}") if is_known else None

    return check


def one_place(option: str, places: dict[str, Read]) -> Check:
    """For an option that chooses between addresses. It is settled if only one of them answers."""

    def check(evidence: Evidence) -> Finding | None:
        answering = [
            choice
            for choice, read in places.items()
            if evidence.word(read.address, read.table) is not None
        ]
        if len(answering) != 1:
            return None
        (choice,) = answering
        seen = f"only {places[choice].table} 0x{places[choice].address:04X} answers"
        if evidence.layout.options[option] == choice:
            return confirmed(seen)
        return contradicted(seen, f"`options: {{{option}: {choice}}}`")

    return check
