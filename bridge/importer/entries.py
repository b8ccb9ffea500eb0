"""The rows that describe a register, with their cells by role."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from bridge.importer.choices import Choices
from bridge.importer.columns import HEX_ADDRESS, Columns
from bridge.importer.dialects import dialect_of
from bridge.importer.findings import BadCell, Findings
from bridge.importer.header import ROLES, SCALE_ROLES, Sheet
from bridge.importer.scales import SCALE_IN_PROSE
from bridge.importer.spellings import table_in_heading
from bridge.importer.table import Row, word

_RESERVED = re.compile(r"(reserved|reserviert|保留|预留|預留)\d*|spare|unused|notused|备用")
# What yes and no mean under these titles.
_YES_NO = {
    **dict.fromkeys(("writable", "writeable"), ("rw", "r")),
    "readonly": ("r", "rw"),
    **dict.fromkeys(("mixedendian", "wordswap", "swapwords"), ("low_first", "high_first")),
}
_YES, _NO = ("true", "yes", "y", "1", "x", "ja"), ("false", "no", "n", "0", "nein")


@dataclass(frozen=True, slots=True)
class Entry:
    row: int
    cells: dict[str, str]  # of every role, empty where the list lacks it
    defaulted: frozenset[str]  # the roles that --default filled
    remarks: str  # the words in the columns that are not read


def read_entries(
    sheet: Sheet, columns: Columns, choices: Choices, findings: Findings
) -> Iterator[Entry]:
    header, roles = sheet.header.row, columns.roles
    dialect, titles = dialect_of(header), [word(title) for title in header.cells]
    has_scales = any(role in roles or role in choices.defaults for role in SCALE_ROLES)
    section = ""  # the table that the last heading named
    for row in sheet.rows:
        heading = _heading(row)
        is_title = heading or row.number <= header.number
        if is_title and not has_scales and any(map(SCALE_IN_PROSE.search, row.cells)):
            findings.assume("Not applied, though a title or heading hints at a scale", row.number)
        if heading:
            if tables := table_in_heading(heading):
                section = tables.pop() if len(tables) == 1 else ""
            elif row.number > header.number and not heading.startswith("#"):
                findings.assume("Left out as headings", row.number)
            continue
        if row.number <= header.number or all(
            row.cell(i) == header.cell(i) for i in roles.values()
        ):
            continue
        if row.problem:
            findings.refuse(row.number, row.problem)
            findings.is_ambiguous = True  # Other rows may be shifted too, and not show it.
            continue
        cells = dict.fromkeys((*ROLES, HEX_ADDRESS), "")
        cells |= {
            role: _text(role, titles[at], row.cell(at), choices) for role, at in roles.items()
        }
        if not any(cells[role] for role in ("name", "address", "type", "description")):
            continue
        if _RESERVED.fullmatch(word(cells["name"] or cells["description"])):
            findings.assume("Left out as reserved", row.number)
            continue
        try:
            own = {title: row.cell(at) for at, title in enumerate(titles) if dialect.titles}
            cells |= dialect.rewrite(cells, own)
        except BadCell as problem:
            findings.refuse(row.number, str(problem))
            continue
        if section and not cells["table"] and not cells["function"]:
            cells["table"] = section
            findings.assume(f"Taken as {section}, by the heading above", row.number)
        defaults = {role: text for role, text in choices.defaults.items() if not cells[role]}
        unread = map(row.cell, columns.unread)
        remarks = " ".join(text for text in unread if any(map(str.isalpha, text)))
        yield Entry(row.number, cells | defaults, frozenset(defaults), remarks)


def _heading(row: Row) -> str:
    """Text that stands alone in its row."""
    texts = {cell for cell in row.cells if cell}
    if len(texts) != 1 or row.problem:
        return ""
    [text] = texts
    if text.startswith("#") or table_in_heading(text):
        return text
    is_cut_short = len(row.cells) == 1 and " " not in text and bool(word(text))
    is_address = re.fullmatch(r"(0x|\d)[\da-f]*h?", text, re.IGNORECASE)
    return "" if is_cut_short or is_address else text


def _text(role: str, title: str, cell: str, choices: Choices) -> str:
    if (role, cell.casefold()) in choices.translations:
        return choices.translations[role, cell.casefold()]
    if title in _YES_NO and role in ("access", "word_order") and cell.lower() in _YES + _NO:
        return _YES_NO[title][cell.lower() in _NO]
    return cell.removesuffix(".0") if role in ("function", "bit", "length") else cell
