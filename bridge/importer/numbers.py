"""Numbers and addresses as lists spell them. A spelling with two meanings is never guessed."""

import re
from collections.abc import Iterable
from decimal import Decimal

from bridge.importer.choices import AddressStyle, DecimalMark
from bridge.importer.findings import Ambiguous, BadCell
from bridge.importer.table import Exact
from bridge.wire import Table

_PLAIN = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | {0x2212: 0x2D, 0x2013: 0x2D}
_MARKS: dict[DecimalMark, str] = {"point": ".", "comma": ","}
_HEX = re.compile(r"(?:0x|&h|16#|\$)([0-9a-f]{1,8})|([0-9a-f]{1,8}) ?h")
_REFERENCES = {0: Table.COIL, 1: Table.DISCRETE, 3: Table.INPUT, 4: Table.HOLDING}


def plain(text: str) -> str:
    """Full-width digits and typeset minus signs in ASCII."""
    return text.translate(_PLAIN)


def read_number(text: str, mark: DecimalMark | None) -> Decimal:
    readings = _readings(text)
    if not readings:
        raise BadCell("is not a number")
    if len(set(readings.values())) == 1:
        return next(iter(readings.values()))
    if mark is None:
        raise Ambiguous(
            "could have decimals or thousands; settle it with --decimal-mark point or comma"
        )
    return readings[mark]


def evident_mark(texts: Iterable[str]) -> DecimalMark | None:
    """The mark of the numbers that can be read in only one way, if they agree."""
    readings = (_readings(text) for text in texts if not isinstance(text, Exact))
    marks = {mark for each in readings if len(each) == 1 for mark in each}
    return marks.pop() if len(marks) == 1 else None


def _readings(text: str) -> dict[DecimalMark, Decimal]:
    found = {}
    for name, mark in _MARKS.items():
        if isinstance(text, Exact) and name != "point":
            continue
        grouping = "[ '’" + ("," if mark == "." else ".") + "]"
        whole = rf"\d{{1,40}}|[1-9]\d{{0,2}}(?:{grouping}\d{{3}}){{1,4}}"
        pattern = rf"[-+]?(?=[{mark}]?\d)(?:{whole})?(?:[{mark}]\d{{0,40}})?(?:[eE][-+]?\d\d?)?"
        if re.fullmatch(pattern, plain(text), re.ASCII):
            found[name] = Decimal(re.sub(grouping, "", plain(text)).replace(mark, "."))
    return found


def read_address(
    text: str, style: AddressStyle | None, base: int | None, may_be_bit: bool
) -> tuple[int, Table | None]:
    """The address on the wire, and the table if it is a reference."""
    text, table = plain(text).lower(), None
    if not may_be_bit:  # or 16.0 could be bit 0 of register 16
        text = re.sub(r"(?<=\d)[.,]0$", "", text)
    if style == "reference":
        number, table = _reference(text)
    elif marked := _HEX.fullmatch(text):
        number = int(marked[1] or marked[2], 16)
    elif not re.fullmatch("[0-9a-f]{1,8}", text):
        raise BadCell("is not an address; write it like 16, 0x10 or 0010H")
    elif style == "hex":
        number = int(text, 16)
    elif not text.isdigit():
        raise Ambiguous("is not a decimal number; if the list is in hex, say --addresses hex")
    else:
        number = int(text)
        if style is None:
            _check_plain(text, may_be_bit)
    first = int(style == "reference") if base is None else base
    if number < first:
        raise Ambiguous("lies before the first address; if the list counts from 0, say --base 0")
    if number - first > 0xFFFF:
        raise BadCell("lies past the last address, 65535")
    return number - first, table


def _reference(text: str) -> tuple[int, Table]:
    """A spreadsheet drops the zeros of 00017, so a short number is a coil."""
    digits = text.zfill(5)
    if not re.fullmatch("[0134][0-9]{4,5}", digits):
        raise BadCell("is not a reference like 00001, 10001, 30001, 40001 or 400001")
    return int(digits[1:]), _REFERENCES[int(digits[0])]


def _check_plain(text: str, may_be_bit: bool) -> None:
    if re.fullmatch("[34].{4}|[134].{5}" + ("|[01].{4,5}" if may_be_bit else ""), text):
        raise Ambiguous(
            "could be an offset or a reference; "
            "settle it with --addresses reference, --addresses decimal or --addresses hex"
        )
    if text.startswith("0") and int(text) > 9:
        raise Ambiguous(
            "could be decimal or hex; settle it with --addresses decimal or --addresses hex"
        )
