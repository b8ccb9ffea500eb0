"""What every simulated Modbus slave does: check a request, carry it out, keep a record."""

import struct
import threading
from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import ClassVar, NamedTuple

from bridge.errors import InputError
from bridge.sim.frames import Frame, refusal
from bridge.sim.log import Log
from bridge.wire import SerialFormat, Table

BAD_FUNCTION, BAD_ADDRESS, BAD_VALUE, CANNOT_DO = 1, 2, 3, 4

_TABLES = {
    1: Table.COIL,
    2: Table.DISCRETE,
    3: Table.HOLDING,
    4: Table.INPUT,
    5: Table.COIL,
    6: Table.HOLDING,
    15: Table.COIL,
    16: Table.HOLDING,
}


class RefusedError(Exception):
    """Ends a request with an exception reply, or without a `code` in silence.

    `violation` says what the master did wrong.
    """

    def __init__(self, code: int | None, violation: str = "") -> None:
        self.code = code
        self.violation = violation


class Write(NamedTuple):
    """One register or coil that a master changed, with the word as it was sent."""

    address: int
    word: int
    table: Table
    function: int
    time: float


class Device(ABC):
    serial_format: ClassVar[SerialFormat] = SerialFormat(9600)
    functions: ClassVar[tuple[int, ...]] = (3, 6, 16)
    max_read = 125
    max_write = 123
    asked_silence: ClassVar[float] = 0.0
    """What the manual asks for before a request. Less is answered, but is a violation."""

    def __init__(self, unit: int) -> None:
        if not 1 <= unit <= 255:
            raise InputError(f"a unit is 1 to 255, not {unit}")
        self.unit = unit
        self.online = True
        self.refused: set[int] = set()
        self.gaps_allowed = True
        self.needs_silence = 0.0
        """A request that follows a reply sooner than this goes unheard."""
        self.writes: Log[Write] = Log()
        self.violations: Log[str] = Log(1000)
        self.eeprom_writes = 0
        self._lock = threading.RLock()

    @abstractmethod
    def peek(self, address: int, table: Table = Table.HOLDING) -> int:
        """The word at an address, 0 to 65535, whatever Modbus would allow."""

    @abstractmethod
    def poke(self, address: int, word: int, table: Table = Table.HOLDING) -> None:
        """Change a word as the front panel would. A negative one is two's complement."""

    @abstractmethod
    def power_cycle(self) -> None:
        """Lose whatever is held only in RAM."""

    @abstractmethod
    def _read(self, table: Table, addresses: range) -> Sequence[int]: ...

    @abstractmethod
    def _write(self, table: Table, frame: Frame) -> bool:
        """Apply all of a write or none of it. False: acknowledged but ignored."""

    def respond(self, frame: Frame) -> bytes | None:
        """The reply's PDU, if there is a reply."""
        with self._lock:
            try:
                return self._carry_out(frame)
            except RefusedError as error:
                if error.violation:
                    self.violations.add(f"{error.violation}: {frame.pdu[:5].hex(' ')}")
                return None if error.code is None else refusal(frame.function, error.code)

    def _carry_out(self, frame: Frame) -> bytes:
        if frame.function not in self.functions:
            raise RefusedError(BAD_FUNCTION, f"function {frame.function} is not offered")
        if not frame.well_formed:
            raise RefusedError(BAD_VALUE, "malformed request")
        if frame.function == 8:
            return frame.pdu
        table = _TABLES[frame.function]
        limit = self.max_write if frame.is_write else self.max_read
        if table.holds_bits:
            limit *= 16
        if not 1 <= frame.count <= limit:
            raise RefusedError(BAD_VALUE, f"{frame.count} in one frame, the limit is {limit}")
        addresses = range(frame.address, frame.address + frame.count)
        if addresses.stop > 0x10000 or not self.refused.isdisjoint(addresses):
            raise RefusedError(BAD_ADDRESS)
        if frame.is_write:
            if self._write(table, frame):
                for address, word in zip(addresses, frame.words, strict=True):
                    self.writes.add(Write(address, word, table, frame.function, frame.time))
            return frame.pdu[:5]
        words = self._read(table, addresses)
        if table.holds_bits:
            bits = sum(1 << n for n, word in enumerate(words) if word)
            data = bits.to_bytes((len(words) + 7) // 8, "little")
        else:
            data = struct.pack(f">{len(words)}H", *words)
        return bytes([frame.function, len(data)]) + data
