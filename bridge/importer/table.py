"""Rows of cells, whatever file they came from."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from bridge.errors import InputError

MAX_ROWS = 20_000  # not counting empty ones
MAX_COLUMNS = 100

_INVISIBLE = re.compile("[\xad\u200b-\u200f\u202a-\u202e\u2060\ufeff\ud800-\udfff\ufffe\uffff]")
_NOTHING = ("", "-", "--", "---", "–", "—", "/", "n/a")


class Exact(str):
    """A spreadsheet's number, which needs no guess at its decimal mark."""


class Unreadable(str):
    """In place of a cell's text: why there is none."""


@dataclass(frozen=True, slots=True)
class Row:
    number: int
    cells: Sequence[str]
    problem: str = ""

    def cell(self, index: int) -> str:
        """Empty also where the list has a dash, or the row is short."""
        text = self.cells[index] if index < len(self.cells) else ""
        return "" if text.lower() in _NOTHING else text


def tidy(text: str) -> str:
    visible = unicodedata.normalize("NFC", _INVISIBLE.sub("", text))
    return re.sub(r"[\s\x00-\x1f\x7f-\x9f]+", " ", visible).strip()


def word(text: str) -> str:
    """For comparing: without case, spaces and signs."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", text).casefold())


def within_limit(rows: Iterable[Row], path: Path) -> list[Row]:
    found = list(islice(rows, MAX_ROWS + 1))
    if len(found) > MAX_ROWS:
        raise too_long(path)
    return found


def too_long(path: Path) -> InputError:
    return InputError(f"{path}: more than the limit of {MAX_ROWS} rows")
