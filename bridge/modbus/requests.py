"""What can be asked of a unit, and how long it takes on the wire."""

from dataclasses import dataclass
from typing import NamedTuple

from bridge.wire import SerialFormat, Table


class Read(NamedTuple):
    """Function 1, 2, 3 or 4, by table. A tuple, since those are quick keys."""

    table: Table
    address: int
    count: int  # type: ignore[assignment]


@dataclass(frozen=True, slots=True)
class Write:
    """Function 5 or 6 for one word, 15 or 16 for more. A coil is the word 0 or 1."""

    table: Table
    address: int
    words: tuple[int, ...]
    as_multiple: bool = False
    """Use function 15 or 16 for one word too."""

    @property
    def is_single(self) -> bool:
        return len(self.words) == 1 and not self.as_multiple


Request = Read | Write


@dataclass(frozen=True, slots=True)
class Unit:
    """What the link must know of a device on the line."""

    address: int
    gap: float
    """Least silence before a request to it, in seconds."""
    probes: tuple[Read, ...]
    """Short harmless reads: one of a single register, and if possible one with a longer reply."""
    timeout: float | None = None
    """Replaces the line's."""

    def __post_init__(self) -> None:
        if not 0 <= self.address <= 255:
            raise ValueError(f"unit {self.address} is not from 0 to 255")
        if not self.probes:
            raise ValueError(f"unit {self.address} needs a read to be probed with")


def data_size(table: Table, count: int) -> int:
    """The bytes that `count` registers or bits take in a frame."""
    return (count + 7) // 8 if table.holds_bits else 2 * count


def wire_time(request: Request, serial: SerialFormat) -> float:
    """Seconds that the request and its reply take on the serial line, without any silence."""
    if isinstance(request, Read):
        size = 8 + 5 + data_size(request.table, request.count)
    elif request.is_single:
        size = 8 + 8
    else:
        size = 9 + data_size(request.table, len(request.words)) + 8
    return size * serial.byte_time + 2 * serial.frame_time
