"""One row's cells, read with every problem put down against the row."""

import shlex
from collections.abc import Callable
from typing import TypeVar

from bridge.importer.choices import Choices
from bridge.importer.entries import Entry
from bridge.importer.findings import Ambiguous, BadCell, Findings, UnknownWord
from bridge.importer.table import Unreadable

Read = TypeVar("Read")


class Cells:
    def __init__(self, entry: Entry, choices: Choices, findings: Findings) -> None:
        self.row = entry.row
        self.defaulted = entry.defaulted
        self.remarks = entry.remarks
        self.choices = choices
        self.findings = findings
        self.is_bad = False
        self._texts = entry.cells

    def __getitem__(self, role: str) -> str:
        return self._texts[role]

    def read(self, role: str, read: Callable[[str], Read]) -> Read | None:
        """None for a cell that is empty or bad."""
        text = self[role]
        if isinstance(text, Unreadable):
            self.refuse(f"the {role} is {text}")
        elif text:
            try:
                return read(text)
            except UnknownWord as problem:
                flag = f"--translate {shlex.quote(f'{role}:{text[:60]}=MEANING')}"
                said = f"{role} {text[:60]!r} {problem}: say what it means with {flag}"
                self.refuse(said, kind=said.casefold())
            except BadCell as problem:
                self.findings.is_ambiguous |= isinstance(problem, Ambiguous)
                self.refuse(f"{role} {text[:60]!r} {problem}", kind=f"{role} {problem}")
        return None

    def refuse(self, problem: str, kind: str = "") -> None:
        self.is_bad = True
        self.findings.refuse(self.row, problem, kind)

    def ask(self, question: str, kind: str = "") -> None:
        self.findings.is_ambiguous = True
        self.refuse(question, kind)
