"""The words that profiles, the planner and a Modbus line share."""

from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import Literal

Parity = Literal["none", "even", "odd"]
SerialFraming = Literal["rtu", "ascii"]


class Table(StrEnum):
    """A Modbus address space. A coil or a discrete input travels as the word 0 or 1."""

    HOLDING = "holding"
    INPUT = "input"
    COIL = "coil"
    DISCRETE = "discrete"

    @cached_property
    def holds_bits(self) -> bool:
        return self in (Table.COIL, Table.DISCRETE)

    @property
    def writable(self) -> bool:
        return self in (Table.HOLDING, Table.COIL)


@dataclass(frozen=True)
class SerialFormat:
    """How frames go over the wire. Seven data bits are enough only for ASCII."""

    baud: int
    parity: Parity = "none"
    stop_bits: int = 1
    data_bits: int = 8
    framing: SerialFraming = "rtu"

    @cached_property
    def character_time(self) -> float:
        return (1 + self.data_bits + (self.parity != "none") + self.stop_bits) / self.baud

    @cached_property
    def byte_time(self) -> float:
        """Seconds for what is one byte of an RTU frame. ASCII spells it with two characters."""
        return self.character_time * (2 if self.framing == "ascii" else 1)

    @cached_property
    def frame_time(self) -> float:
        """Seconds that a frame takes on top of that: the colon, CR and LF, less a shorter check."""
        return self.character_time if self.framing == "ascii" else 0.0

    @property
    def silent_interval(self) -> float:
        """3.5 characters; above 19200 baud the Modbus serial specification fixes it at 1.75 ms."""
        return max(3.5 * self.character_time, 0.00175)

    def __str__(self) -> str:
        text = f"{self.baud} {self.data_bits}{self.parity[0].upper()}{self.stop_bits}"
        return f"{text} ASCII" if self.framing == "ascii" else text
