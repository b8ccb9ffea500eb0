"""Registers to read outside the plan."""

from collections.abc import Iterable

from bridge.runtime.values import Value
from bridge.status import Status


class ExtraReads:
    def __init__(self) -> None:
        self.urgent: set[Value] = set()  # with the next process poll
        self.wanted: set[Value] = set()  # in the background

    def add(self, registers: Iterable[Value], urgent: bool = False) -> None:
        readable = (each for each in registers if each.reading is not Status.MISCONFIGURED)
        (self.urgent if urgent else self.wanted).update(readable)

    def remove(self, registers: list[Value]) -> bool:
        """Returns whether any of them was there."""
        was_there = False
        for pending in (self.urgent, self.wanted):
            if pending and not pending.isdisjoint(registers):
                pending.difference_update(registers)
                was_there = True
        return was_there
