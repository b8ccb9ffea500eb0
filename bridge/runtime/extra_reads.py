"""Registers to read outside the plan."""

from collections.abc import Iterable

from bridge.runtime.values import Value
from bridge.status import Status


class ExtraReads:
    def __init__(self) -> None:
        self.urgent: set[Value] = set()  # with the next process poll
        self.wanted: set[Value] = set()  # in the background

    def __bool__(self) -> bool:
        return bool(self.urgent or self.wanted)

    def add(self, registers: Iterable[Value], urgent: bool = False) -> None:
        readable = (each for each in registers if each.reading is not Status.MISCONFIGURED)
        (self.urgent if urgent else self.wanted).update(readable)

    def remove(self, registers: list[Value]) -> None:
        self.urgent.difference_update(registers)
        self.wanted.difference_update(registers)
