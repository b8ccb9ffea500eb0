"""One sheet of an xlsx file, each cell as the spreadsheet shows it but with all its digits."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from openpyxl import load_workbook
from openpyxl.utils import column_index_from_string

from bridge.errors import InputError
from bridge.importer import table
from bridge.importer.choices import Choices
from bridge.importer.header import Sheet, nearest_header, no_header
from bridge.importer.table import Exact, Row, Unreadable

MAX_UNPACKED = 24 * 1024 * 1024
MAX_SHEETS = 64
_LAST_ROW = 1_048_576  # of any spreadsheet

_MERGE = re.compile(rb"mergeCell\s+ref=.([A-Z]{1,2})(\d{1,7}):[A-Z]+(\d{1,7})")


def read_xlsx(content: bytes, path: Path, choices: Choices) -> Sheet:
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions
            return _read(content, path, choices)
    except InputError:
        raise
    except Exception as error:  # openpyxl lets through whatever a damaged part raises.
        raise InputError(
            f"{path}: not a readable xlsx file ({type(error).__name__}); save it as xlsx or CSV"
        ) from None


def _read(content: bytes, path: Path, choices: Choices) -> Sheet:
    # zipfile never unpacks more of a part than the size given here.
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED:
            raise InputError(f"{path}: unpacks to more than the limit of {MAX_UNPACKED >> 20} MiB")
        if len(re.findall(rb"[<:]sheet\s", archive.read("xl/workbook.xml"))) > MAX_SHEETS:
            raise InputError(f"{path}: more than the limit of {MAX_SHEETS} sheets")
    # openpyxl gives either a formula or its result, and an absent result looks like an empty cell.
    results, formulas = (
        load_workbook(io.BytesIO(content), read_only=True, data_only=each, keep_links=False)
        for each in (True, False)
    )
    sheets = {sheet.title: (sheet, formulas[sheet.title]) for sheet in results.worksheets}
    if (wanted := choices.sheet) is None:
        titles = [title for title, (sheet, _) in sheets.items() if sheet.sheet_state == "visible"]
    elif not (titles := [title for title in sheets if _same(title, wanted)]):
        raise InputError(f"{path}: has no sheet {wanted!r}; it has {', '.join(map(repr, sheets))}")
    nearest = {each: nearest_header(_rows(*sheets[each], path), choices) for each in titles}
    if not (headers := {title: header for title, header in nearest.items() if not header.lacks}):
        raise no_header(path, [*nearest.values(), nearest_header([], choices)], choices)
    if len(headers) > 1:
        names = ", ".join(map(repr, headers))
        raise InputError(f"{path}: the sheets {names} each hold a list; choose with --sheet")
    [(title, header)] = headers.items()
    filled = table.within_limit(_rows(*sheets[title], path), path)
    rows = {row.number: list(row.cells) for row in filled}
    body = {number: cells for number, cells in rows.items() if number > header.row.number}
    _fill_merged(body, sheets[title][0], path)
    return Sheet(header, [Row(number, cells) for number, cells in rows.items()])


def _same(title: str, wanted: str) -> bool:
    return title.strip().casefold() == wanted.strip().casefold()


def _rows(results: Any, formulas: Any, path: Path) -> Iterator[Row]:
    """Those that are not empty."""
    for sheet in (results, formulas):
        sheet.reset_dimensions()  # Some programs declare too few rows.
    pairs = zip(*(s.iter_rows(max_col=table.MAX_COLUMNS) for s in (results, formulas)), strict=True)
    empty = None  # openpyxl gives the same object for every row that the file leaves out.
    for number, pair in enumerate(pairs, 1):
        if number > _LAST_ROW:
            raise table.too_long(path)
        if pair[1] is empty or all(cell.value is None for cell in pair[1]):
            empty = pair[1]
        elif any(cells := [_text(*each) for each in zip(*pair, strict=True)]):
            yield Row(number, cells)


def _text(cell: Any, formula: Any) -> str:
    value = cell.value
    if value is None:
        if formula.data_type == "f" and cell.data_type != "str":
            return Unreadable("a formula without a result; open the file and save it again")
        return ""
    if cell.data_type == "e":
        return Unreadable(f"the spreadsheet's error {table.tidy(str(value))!r}")
    if isinstance(value, bool) or not isinstance(value, int | float):
        return table.tidy(str(value))
    style = cell.number_format or ""
    if style.endswith("%") and not style.endswith("\\%"):
        return Exact(f"{100 * value:.15g}%")
    if "E+" in style:  # Perhaps the hex address 1E3, which is then no longer taken for 1000.
        return Exact(f"{value:.14E}")
    return Exact(f"{value:.15g}".zfill(len(style) if re.fullmatch("0+", style) else 0))


def _fill_merged(rows: dict[int, list[str]], sheet: Any, path: Path) -> None:
    """A channel or a unit is often written once, in a cell merged down over its rows."""
    with sheet._get_source() as source:  # A read-only sheet has no other way to its merged cells.
        merges = _MERGE.findall(source.read())
    left, last = table.MAX_ROWS * table.MAX_COLUMNS, max(rows, default=0)
    for letters, top, bottom in merges:
        column, first = column_index_from_string(letters.decode()) - 1, int(top)
        for number in range(first + 1, int(bottom) + 1):
            if first not in rows or number > last or column >= table.MAX_COLUMNS:
                break
            if (left := left - 1) < 0:
                raise InputError(f"{path}: its merged cells overlap; save it as CSV")
            if number in rows:  # An empty row is only the second half of a tall one.
                rows[number][column] = rows[first][column]
