"""What a row says of where its value sits."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from bridge.importer import spellings
from bridge.importer.cells import Cells
from bridge.importer.columns import HEX_ADDRESS
from bridge.importer.entries import Entry
from bridge.importer.findings import BadCell
from bridge.importer.numbers import plain, read_address
from bridge.importer.register import Place
from bridge.importer.spellings import ListedType
from bridge.importer.table import Exact
from bridge.profile.schema import Storage
from bridge.wire import Table

_MAX_TEXT = 123  # registers, as in one frame
_BIT_IN_ADDRESS = re.compile(r"(\w+)[.:](b|bit)?([0-9]{1,2})", re.IGNORECASE)
_BITS = re.compile(r"(?:bit|b|d)? ?(\d\d?)(?: ?(?:-|~|\.\.|:) ?(?:bit|b|d)? ?(\d\d?))?", re.ASCII)


@dataclass(frozen=True, slots=True)
class Habits:
    """How the list as a whole writes things that one row leaves open."""

    bits_in_addresses: bool  # so 18.0 is bit 0, and not a spreadsheet's 18
    length_of_word: int  # 1, 2 or 16, as lengths are in registers, bytes or bits

    @classmethod
    def of(cls, entries: Sequence[Entry]) -> "Habits":
        dotted = (_BIT_IN_ADDRESS.fullmatch(each.cells["address"]) for each in entries)
        ratios: Counter[float] = Counter()
        for each in entries:
            kind, length = each.cells["type"], each.cells["length"]
            if re.fullmatch("[0-9]{1,3}", length) and spellings.fits(spellings.read_type, kind):
                storage = spellings.read_type(kind).storage
                ratios[int(length) / storage.words] += storage not in (Storage.TEXT, Storage.BOOL)
        usual = max((1, 2, 16), key=lambda ratio: ratios[ratio])
        return cls(any(match and int(match[3]) for match in dotted), usual)


def read_place(cells: Cells, functions: frozenset[int], habits: Habits) -> Place | None:
    listed = cells.read("type", spellings.read_type)
    named = [cells.read("table", spellings.read_table), functions and spellings.table_of(functions)]
    tables = [table for table in named if isinstance(table, Table)]
    bits = cells.read("bit", _bits)
    order = cells.read("word_order", spellings.read_order)
    length = cells.read("length", _length)
    found = cells.read("address", lambda text: _address(text, cells, listed, tables, habits))
    if found is None or cells.is_bad:
        return None
    address, referred, bit = found
    tables += [referred] if referred else []
    if "table" in cells.defaulted and len(tables) > 1:
        del tables[0]
    if len(set(tables)) > 1:
        cells.refuse(f"the row names the tables {' and '.join(dict.fromkeys(tables))}; keep one")
    if bit is not None and bits and bits[0] != bit:
        cells.refuse("the address and the column 'bit' name different bits")
    table = tables[0] if tables else Table.HOLDING
    bit, width = bits or (bit, None)
    storage, width = _storage(cells, listed, table, bit, width)
    if not tables:
        cells.findings.assume(
            "Rows without a table are taken as holding registers, also a bool. "
            "If not so, use --default table=input, or another."
        )
    _check_hex_address(cells, address)
    words = _words(cells, storage, length, habits, is_narrow=bool(width) or storage is Storage.BOOL)
    if bit is not None and bit + (width or 1) > 16 * words:
        cells.ask(f"bit {bit} does not fit in {storage}; bits must count from 0")
    return Place(table, address, storage, words, bit, width, order)


def _address(
    text: str, cells: Cells, listed: ListedType | None, tables: list[Table], habits: Habits
) -> tuple[int, Table | None, int | None]:
    choices, bit = cells.choices, None
    is_bool = listed is not None and listed.storage is Storage.BOOL
    # A spreadsheet's number is no place for a bit: 18.1 and 18.10 are the same there.
    if (dotted := _BIT_IN_ADDRESS.fullmatch(plain(text))) and not isinstance(text, Exact):
        is_narrow = is_bool or (listed is not None and listed.bits is not None)
        is_clear = habits.bits_in_addresses or choices.addresses == "reference"
        if dotted[2] or (is_narrow and is_clear):
            text, bit = dotted[1], int(dotted[3])
    may_be_bit = is_bool or (not listed and all(table.holds_bits for table in tables))
    may_be_bit &= bit is None and not cells["bit"]
    if not choices.addresses and not cells[HEX_ADDRESS] and re.fullmatch(r"\d{2,}", text):
        cells.findings.assume("Addresses are taken as decimal. If not so, use --addresses hex.")
    return *read_address(text, choices.addresses, choices.base, may_be_bit), bit


def _check_hex_address(cells: Cells, address: int) -> None:
    base = 0 if cells.choices.addresses == "reference" else cells.choices.base
    other = cells.read(HEX_ADDRESS, lambda text: read_address(text, "hex", base, False)[0])
    if other not in (None, address):
        cells.ask("the decimal and the hex address differ; choose one with --column address=TITLE")


def _storage(
    cells: Cells, listed: ListedType | None, table: Table, bit: int | None, width: int | None
) -> tuple[Storage, int | None]:
    """The type, and the width of what is narrower than a register."""
    if table.holds_bits and (listed is None or listed.bits == 8 or "type" in cells.defaulted):
        return Storage.BOOL, None
    if bit is None:
        if listed is None:
            cells.findings.assume(
                "Rows without a type are taken as int16. "
                "If not so, use --default type=uint16, or another."
            )
        return (listed.storage, listed.bits) if listed else (Storage.INT16, None)
    if listed is None or listed.storage is Storage.BOOL:
        return Storage.UINT16, width or 1
    width = width or listed.bits or 1
    if "int" not in listed.storage or (width > 1 and listed.storage.startswith("int")):
        cells.refuse(f"a part of a register is a bool or has no sign, but this is {listed.storage}")
    elif (bit, width) == (0, 1) and (cells["unit"] or cells["scale"] not in ("", "1")):
        cells.ask("bit 0 could be a flag or the start of a number; for a flag, make the type bool")
    elif width == 1:
        cells.findings.assume("Taken as one bit, though the type is a number", cells.row)
    return listed.storage, width


def _words(
    cells: Cells, storage: Storage, length: int | None, habits: Habits, is_narrow: bool
) -> int:
    words = -(-(length or 0) // habits.length_of_word)
    if storage is Storage.TEXT:
        if not 1 <= words <= _MAX_TEXT:
            cells.refuse(f"a text needs a column 'length' with 1 to {_MAX_TEXT} registers")
        return words
    if length is not None and words != storage.words and not (is_narrow and words <= 1):
        cells.refuse(
            f"the length {length} does not fit {storage}; "
            "correct the type, or leave the column out with --ignore TITLE"
        )
    return storage.words


def _bits(text: str) -> tuple[int, int | None]:
    """The lowest bit, and the width if a range is given."""
    if not (match := _BITS.fullmatch(plain(text).lower())):
        raise BadCell("is not a bit like 3, or bits like 8-15")
    ends = [int(end) for end in match.groups() if end]
    return min(ends), max(ends) - min(ends) + 1 if match[2] else None


def _length(text: str) -> int:
    if not re.fullmatch("[0-9]{1,4}", text):
        raise BadCell("is not a whole number")
    return int(text)
