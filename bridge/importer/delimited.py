"""CSV, with whichever separator makes a header appear."""

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from bridge.errors import InputError
from bridge.files.text import count_garbled, decode, detect_encoding
from bridge.importer.choices import Choices
from bridge.importer.header import Header, Sheet, nearest_header, no_header
from bridge.importer.table import MAX_COLUMNS, Row, tidy, within_limit

_SEPARATORS = ",;\t|"
_REMEDY = "name its encoding with --encoding, such as cp1252, gbk or big5"


def read_csv(content: bytes, path: Path, choices: Choices) -> Sheet:
    encoding = choices.encoding
    used = encoding or detect_encoding(content, path, _REMEDY)
    garbled = 0 if encoding else count_garbled(content, used)
    if garbled > 1:
        raise InputError(
            f"{path}: the text could be {used} or Chinese; "
            f"settle it with --encoding {used} or --encoding gbk"
        )
    try:
        text = decode(content, path, used, _REMEDY)
    except (LookupError, UnicodeError):
        raise InputError(f"--encoding {encoding}: not known; try cp1252, gbk or big5") from None
    headers = {each: nearest_header(_rows(text, each), choices) for each in _SEPARATORS}
    separator = max(headers, key=lambda each: headers[each].merit)
    if (header := headers[separator]).lacks:
        raise no_header(path, [header], choices)
    rows = within_limit(_rows(text, separator), path)
    guessed = "" if encoding or (used.startswith("utf") and not garbled) else used
    return Sheet(header, _mark_shifted(rows, header, separator), guessed)


def _rows(text: str, separator: str) -> Iterator[Row]:
    # Strict, or a quote that is never closed would swallow the rows after it without a word.
    text = re.sub(f'"[ \xa0]+(?=[{separator}\n]|$)', '"', text)
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    while True:
        number = reader.line_num + 1
        try:
            if any(texts := next(reader)[:MAX_COLUMNS]) and any(cells := [*map(_cell, texts)]):
                yield Row(number, cells)
        except StopIteration:
            return
        except csv.Error:
            yield Row(number, [], "a quote is not closed where its cell ends, or the cell is huge")


def _cell(text: str) -> str:
    """`="0010"` is how exports keep a spreadsheet from dropping the zeros."""
    return re.sub(r'^="(.*)"$', r"\1", tidy(text))


def _mark_shifted(rows: list[Row], header: Header, separator: str) -> list[Row]:
    """An unquoted `0,1` moves every later cell into the wrong column."""
    titled = len(header.row.cells)
    lengths = [len(row.cells) for row in rows if row.number > header.row.number]
    # Without a header, `titled` is the length of the longest row, which may be the shifted one.
    usual = min(
        (each for each in lengths if each >= (titled if header.row.number else 2)), default=0
    )
    problem = f"has more cells than the header; put quotes around a cell that holds {separator!r}"
    return [
        replace(row, problem=problem)
        if any(row.cells[titled:]) or len(row.cells) > (usual or titled)
        else row
        for row in rows
    ]
