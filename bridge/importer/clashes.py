"""Rows that are good alone and wrong together."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace

from bridge.importer.choices import Choices
from bridge.importer.findings import Findings
from bridge.importer.names import MAX_LENGTH, name_problem
from bridge.importer.register import Place, Register
from bridge.wire import Table

_RENAME = "rename it, or let --rename add its address"


def renamed(registers: Sequence[Register], findings: Findings) -> list[Register]:
    """All rows of a repeated name change, so that none passes for the only one."""
    uses = Counter(each.path.casefold() for each in registers)
    found = []
    for each in registers:
        name, place = each.name, each.place
        if uses[each.path.casefold()] > 1 or name_problem(name, bool(each.channel)):
            bit = "" if place.bit is None else f"_bit{place.bit}"
            ending = f"_{place.table}{place.address}{bit}"
            name = name[: MAX_LENGTH - len(ending)] + ending
            findings.assume("The address is added to the name", each.row)
        found.append(replace(each, name=name))
    return found


def check_names(registers: Sequence[Register], findings: Findings) -> None:
    named: dict[str, Register] = {}  # without case, since some clients' tag names have none
    for each in registers:
        if problem := name_problem(each.name, bool(each.channel)):
            findings.refuse(each.row, f"the name {each.name[:60]} {problem}; {_RENAME}", problem)
        elif (first := named.setdefault(each.path.casefold(), each)) is not each:
            problem = f"its name becomes {each.path}, as in row {first.row}; {_RENAME}"
            findings.refuse(each.row, problem, "repeated name")
            findings.is_ambiguous = True
    for each in registers:
        levels = each.path.casefold().split(".")
        folders = (".".join(levels[:depth]) for depth in range(1, len(levels)))
        for above in filter(None, map(named.get, folders)):
            problem = f"{above.path} is a variable in row {above.row}, not a folder"
            findings.refuse(each.row, problem, "not a folder")


def check_places(registers: Sequence[Register], choices: Choices, findings: Findings) -> None:
    owners: defaultdict[tuple[Table, int], list[Register]] = defaultdict(list)
    for each in registers:
        place = each.place
        for address in range(place.address, place.address + place.words):
            earlier = owners[place.table, address]
            if first := next((other for other in earlier if _overlap(other.place, place)), None):
                owner = f"row {first.row} ({first.path}, {first.place.type})"
                problem = f"{place.table} address {address} already belongs to {owner}"
                findings.refuse(each.row, problem, "overlap")
                if choices.skip_bad_rows:  # Nothing tells which of the two is right.
                    findings.refuse(first.row, f"shares an address with row {each.row}")
            else:
                earlier.append(each)


def _overlap(one: Place, other: Place) -> bool:
    """A status word may stand beside its own bits."""
    if (one.address, one.words) != (other.address, other.words):
        return True
    if one.bit is None or other.bit is None:
        return one.bit is other.bit
    return one.bit < other.bit + (other.width or 1) and other.bit < one.bit + (one.width or 1)
