"""What is wrong with a list and what was assumed about it, each said once."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator

_MOST_LINES = 40
_MOST_SPANS = 12


class BadCell(ValueError):
    """Says what is wrong with a cell, and the remedy."""


class UnknownWord(BadCell):
    """A spelling that the user can translate."""


class Ambiguous(BadCell):
    """A question about the whole list. To skip the rows that raise it would hide it."""


class Findings:
    def __init__(self) -> None:
        self.is_ambiguous = False
        self._problems: defaultdict[str, dict[int, str]] = defaultdict(dict)
        self._assumptions: defaultdict[str, list[int]] = defaultdict(list)

    def refuse(self, row: int, problem: str, kind: str = "") -> None:
        """Problems of one kind share a line. Unless a kind is given, numbers make no difference."""
        self._problems[kind or re.sub(r"-?\d[\d.]*", "", problem)].setdefault(row, problem)

    def assume(self, assumption: str, row: int | None = None) -> None:
        """Give the row where the user needs it to check the assumption."""
        self._assumptions[assumption] += [] if row is None else [row]

    @property
    def bad_rows(self) -> set[int]:
        return {row for rows in self._problems.values() for row in rows}

    def problems(self) -> Iterator[str]:
        kinds = sorted(self._problems.values(), key=min)
        for rows in kinds[:_MOST_LINES]:
            first, *others = sorted(rows)
            yield f"  row {first}: {rows[first]}" + (f". Also {_rows(others)}" if others else "")
        if rest := {row for rows in kinds[_MOST_LINES:] for row in rows}:
            yield f"  and other problems in {_rows(rest)}"

    def assumptions(self) -> Iterator[str]:
        for text, rows in self._assumptions.items():
            yield f"{text}: {_rows(rows)}." if rows else text


def _rows(numbers: Iterable[int]) -> str:
    """`rows 2-5, 9`"""
    ordered = sorted(set(numbers))
    spans: list[list[int]] = []
    for number in ordered:
        if spans and spans[-1][-1] == number - 1:
            spans[-1].append(number)
        else:
            spans.append([number])
    shown = [f"{s[0]}-{s[-1]}" if len(s) > 1 else str(s[0]) for s in spans[:_MOST_SPANS]]
    more = sum(map(len, spans[_MOST_SPANS:]))
    start = "rows " if len(ordered) > 1 else "row "
    return start + ", ".join(shown) + (f" and {more} more" if more else "")
