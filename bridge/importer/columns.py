"""Which column plays which role. One that may change values is never passed over."""

import re
import shlex
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from bridge.errors import InputError
from bridge.importer import spellings
from bridge.importer.choices import Choices
from bridge.importer.dialects import dialect_of
from bridge.importer.header import (
    ESSENTIAL,
    HEX_TITLE,
    SCALE_ROLES,
    Header,
    Sheet,
    find_columns,
)
from bridge.importer.numbers import plain
from bridge.importer.signs import (
    is_float,
    is_harmless,
    missing_scale,
    mostly,
    role_by_words,
    suggested_role,
)
from bridge.importer.spellings import fits
from bridge.importer.table import word

HEX_ADDRESS = "hex address"  # a second address column, which must agree with the first


@dataclass(frozen=True, slots=True)
class Columns:
    roles: dict[str, int]
    unread: list[int]  # that are not empty


def assign_columns(sheet: Sheet, choices: Choices, path: Path) -> Columns:
    header, dialect = sheet.header, dialect_of(sheet.header.row)
    place = f"{path}: row {header.row.number}" if header.row.number else str(path)
    content = _content(sheet)
    ignored = set()
    for title in choices.ignored:
        if not (found := find_columns(header.row, title)):
            raise InputError(f"{place}: --ignore {shlex.quote(title)} names no column")
        ignored.update(found)
    chosen = {
        role: found
        for role, title in dialect.columns.items()
        if ignored.isdisjoint(found := find_columns(header.row, title))
    } | header.chosen
    candidates = dict(_by_title(header, content, chosen)) | chosen
    if pair := _decimal_and_hex(header, candidates["address"]):
        candidates |= {"address": pair[:1], HEX_ADDRESS: pair[1:]}
    doubts = [_which(header, role, found) for role, found in candidates.items() if len(found) > 1]
    doubts += [
        f"the column {header.title(at)!r} is empty; name another with --column {role}=TITLE"
        for role in ESSENTIAL
        if any(content.values()) and not content[at := candidates[role][0]]
    ]
    taken = {index for found in candidates.values() for index in found}
    own = dialect.titles.split()
    unread = [
        i for i in content if content[i] and i not in taken and word(header.row.cell(i)) not in own
    ]
    known_roles = {*candidates, *choices.defaults}
    has_tables = not known_roles.isdisjoint({"table", "function"})
    types = [choices.defaults.get("type", "")]
    types += [cell for index in candidates.get("type", ()) for cell in content[index]]
    lacks_scales = known_roles.isdisjoint(SCALE_ROLES) and not mostly(
        [*filter(None, types)], is_float
    )
    for index in unread:
        if index not in ignored:
            title = header.row.cell(index)
            role = suggested_role(title, content[index], has_tables)
            if role is None and lacks_scales and not is_harmless(title):
                role = missing_scale(title, content[index])
            doubts += [_not_understood(header, role, index, content[index])] if role else []
    if doubts:
        raise InputError("\n  ".join([f"{place}: nothing was written, because", *doubts]))
    return Columns({role: found[0] for role, found in candidates.items()}, unread)


def _content(sheet: Sheet) -> dict[int, list[str]]:
    """The filled cells of each column, without headings and repeats of the header."""
    content: dict[int, list[str]] = {index: [] for index in range(len(sheet.header.row.cells))}
    for row in sheet.body:
        if not row.problem and row.cells != sheet.header.row.cells and len({*row.cells} - {""}) > 1:
            for index, text in zip(content, row.cells, strict=False):
                content[index] += [text] if text and row.cell(index) else []
    return content


def _by_title(
    header: Header, content: dict[int, list[str]], chosen: dict[str, list[int]]
) -> Iterator[tuple[str, list[int]]]:
    """Each role's best title, unless the cells below it are plainly something else."""
    taken = {index for found in chosen.values() for index in found}
    for role, ranks in header.titled.items():
        for rank in ranks:
            filled = [index for index in rank if content[index] and index not in taken]
            if role == "type" and len(filled) == 1:  # `Type` is also a title for these two.
                other = role_by_words(content[filled[0]])
                if other in ("table", "access") and other not in header.titled:
                    yield other, filled
                    continue
            if found := [i for i in filled if _may_be(role, header.row.cell(i), content[i])]:
                yield role, found
                break
        else:
            if role in ESSENTIAL:
                yield role, ranks[0]


def _may_be(role: str, title: str, cells: Sequence[str]) -> bool:
    if role == "function" and word(title) == "function":
        return mostly(cells, lambda text: fits(spellings.read_functions, text))
    if role == "type" and "format" in word(title):
        return mostly(cells, spellings.is_type)
    if role == "length":
        return mostly(cells, str.isdecimal)
    if role == "offset":  # Whole numbers from 0 up are as likely to be addresses.
        return set(cells) == {"0"} or any(re.match(r"-|\d+[.,]\d*[1-9]", plain(c)) for c in cells)
    return True


def _decimal_and_hex(header: Header, found: list[int]) -> list[int]:
    in_hex = [index for index in found if HEX_TITLE.search(header.row.cell(index))]
    others = [index for index in found if index not in in_hex]
    return others + in_hex if len(others) == len(in_hex) == 1 else []


def _which(header: Header, role: str, found: list[int]) -> str:
    titles = " and ".join(repr(header.row.cell(index)) for index in found)
    flags = " or ".join(header.flag(role, index) for index in found)
    return f"{titles} could both be the column {role}; choose with {flags}"


def _not_understood(header: Header, role: str, index: int, cells: Sequence[str]) -> str:
    title = header.title(index)
    examples = ", ".join(repr(cell[:24]) for cell in list(dict.fromkeys(cells))[:3])
    return (
        f"the column {title!r} ({examples}) may change the values, and is not read; "
        f"read it with {header.flag(role, index)} or another role, "
        f"or leave it out with --ignore {shlex.quote(title)}"
    )
