"""From the rows of a list to its registers."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from bridge.importer import spellings
from bridge.importer.cells import Cells
from bridge.importer.choices import Choices
from bridge.importer.columns import Columns
from bridge.importer.entries import Entry, read_entries
from bridge.importer.findings import BadCell, Findings, UnknownWord
from bridge.importer.header import ESSENTIAL, HEX_TITLE, Sheet
from bridge.importer.names import read_name
from bridge.importer.numbers import evident_mark, plain
from bridge.importer.places import Habits, read_place
from bridge.importer.quantities import read_quantity
from bridge.importer.register import Register
from bridge.importer.scales import is_prose
from bridge.profile.load import MAX_CHANNELS
from bridge.profile.schema import Storage

_READS = frozenset({1, 2, 3, 4, 23})
_WRITES = frozenset({5, 6, 15, 16, 22, 23})
_BASE = re.compile(r"\b([01])[ -]?bas|\bbas[ei]s?[ -]?([01])\b|\b(zero|one)[ -]based")
_WRITE_ONLY = "cannot be read back; remove the row, and add it to the profile as a command"


def read_registers(
    sheet: Sheet, columns: Columns, choices: Choices, findings: Findings
) -> list[Register]:
    """The good rows. The problems of the others go to `findings`."""
    choices = _with_title(choices, sheet.header.row.cell(columns.roles["address"]))
    if choices.base is None and choices.addresses != "reference":
        findings.assume(
            "Addresses are taken as sent on the wire. If the list counts from 1, use --base 1."
        )
    entries = list(read_entries(sheet, columns, choices, findings))
    roles = ("scale", "divisor", "offset", "min", "max")
    mark = evident_mark(filter(None, (each.cells[role] for each in entries for role in roles)))
    choices = replace(choices, decimal_mark=choices.decimal_mark or mark)
    habits = Habits.of(entries)
    read = [_register(Cells(each, choices, findings), habits) for each in entries]
    registers = _with_bytes_placed([each for each in read if each], findings)
    if not choices.word_order and any(each.place.needs_word_order for each in registers):
        findings.assume(
            "Values of 32 or 64 bits are taken high word first. "
            "If not so, use --word-order low_first."
        )
    _check_steps(entries, registers, findings)
    return registers


def _with_title(choices: Choices, title: str) -> Choices:
    """What the title of the addresses settles, as in `Address (hex, 1-based)`."""
    if not choices.addresses and HEX_TITLE.search(title):
        choices = replace(choices, addresses="hex")
    if choices.base is None and (found := _BASE.search(title.lower())):
        choices = replace(choices, base=int(not {"1", "one"}.isdisjoint(found.groups())))
    return choices


def _register(cells: Cells, habits: Habits) -> Register | None:
    functions = cells.read("function", spellings.read_functions) or frozenset()
    place = read_place(cells, functions, habits)
    for role in ESSENTIAL:
        if not cells[role]:
            cells.refuse(f"the {role} is missing")
    name = cells.read("name", read_name)
    channel = cells.read("channel", _channel)
    access = cells.read("access", _access)
    if functions and functions.isdisjoint(_READS) and not access:
        cells.refuse(f"with these function codes it {_WRITE_ONLY}")
    writable = access == "rw" if access else not functions.isdisjoint(_WRITES)
    quantity = read_quantity(cells, place)
    remarks = [cells.read("description", str), cells["unit"] if is_prose(cells["unit"]) else ""]
    if cells.is_bad or name is None or place is None:
        return None
    if not access and not writable and place.table.writable:
        cells.findings.assume("Rows without an access are taken as read-only.")
    description = "; ".join(filter(None, remarks))
    register = Register(
        cells.row,
        channel or 0,
        name,
        cells["name"],
        description,
        place,
        quantity,
        writable,
        functions,
    )
    for problem in register.contradictions():
        cells.refuse(problem)
    return None if cells.is_bad else register


def _access(text: str) -> str:
    if (access := spellings.read_access(text)) == "w":
        raise UnknownWord(f"{_WRITE_ONLY}; or, if it can be read")
    return access


def _channel(text: str) -> int:
    match = re.fullmatch(r"(?:ch|channel)? ?([0-9]{1,3})(?:[.,]0)?", plain(text).lower())
    if not match or not 1 <= int(match[1]) <= MAX_CHANNELS:
        raise BadCell(f"is not a number from 1 to {MAX_CHANNELS}; leave it empty for no channel")
    return int(match[1])


def _with_bytes_placed(registers: Sequence[Register], findings: Findings) -> list[Register]:
    """A byte with no bit is the low one if its register has other parts, and else fills it."""
    divided = {(r.place.table, r.place.address) for r in registers if r.place.bit is not None}
    placed = []
    for register in registers:
        place = register.place
        if place.width is None or place.bit is not None:
            placed.append(register)
        elif place.width == 8 and (place.table, place.address) not in divided:
            findings.assume("An 8-bit value is taken to fill its register, with its sign if any.")
            placed.append(register)
        elif place.type is Storage.INT16:
            findings.refuse(register.row, "a byte that shares its register cannot have a sign")
        else:
            findings.assume("Taken as the lowest bits of the register", register.row)
            placed.append(replace(register, place=replace(place, bit=0)))
    return placed


def _check_steps(
    entries: Sequence[Entry], registers: Sequence[Register], findings: Findings
) -> None:
    untyped = {each.row for each in entries if not each.cells["type"]}
    addresses = sorted({each.place.address for each in registers if each.row in untyped})
    steps = Counter(second - first for first, second in pairwise(addresses))
    if steps[2] >= 2 and not steps[1]:
        findings.assume(
            "The addresses go in steps of 2, so the values may have 32 bits. "
            "If so, use --default type=float32, or another."
        )
