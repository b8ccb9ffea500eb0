"""Reading from a unit of which nothing is known yet."""

import asyncio

from bridge.errors import BridgeError
from bridge.modbus import (
    EchoHeard,
    ExceptionReply,
    GatewayGaveUp,
    Link,
    ModbusError,
    NoReply,
    Read,
    Unit,
    parse_port,
)
from bridge.wire import Table

_GAP = 0.02  # What the TX-800 asks for; the others need less.
_ATTEMPTS = 3
_NOT_THERE = (1, 2, 3)  # Exception codes: no such function, address or count.
_WARM_UP = 0.6  # Some converters ignore the first half second of a connection.


class Unclear(BridgeError):
    """The unit's answers allow no conclusion. The message says what was seen."""


def stranger(address: int) -> Unit:
    """Register 0 is a setpoint or a measured value on four families, and absent on the fifth."""
    return Unit(address, _GAP, (Read(Table.HOLDING, 0, 1), Read(Table.HOLDING, 50, 2)))


async def connect(link: Link) -> None:
    if not link.connected:
        await link.open()
        if parse_port(link.settings.port):
            await asyncio.sleep(_WARM_UP)


class UnitReader:
    """The only way from the scan to a unit's registers. It cannot write."""

    def __init__(self, link: Link, address: int) -> None:
        self.address = address
        self._link = link
        self._unit = stranger(address)
        self._answers: dict[Read, tuple[int, ...] | str] = {}

    async def signature(self) -> tuple[int, ...] | None:
        """Two settings that all five families have, to know a unit again in another format."""
        return await self.read(50, 2)

    async def read(
        self, address: int, count: int = 1, table: Table = Table.HOLDING
    ) -> tuple[int, ...] | None:
        """The words, or None if the unit does not have them."""
        request = Read(table, address, count)
        if request not in self._answers:
            self._answers[request] = await self._ask(request)
        answer = self._answers[request]
        return None if isinstance(answer, str) else answer

    def seen(self) -> list[str]:
        return [
            f"{read.table} 0x{read.address:04X}: "
            + (answer if isinstance(answer, str) else " ".join(map(str, answer)))
            for read, answer in self._answers.items()
        ]

    async def _ask(self, request: Read) -> tuple[int, ...] | str:
        failures: list[ModbusError] = []
        for _ in range(_ATTEMPTS):
            await connect(self._link)
            try:
                return await self._link.transact(self._unit, request)
            except EchoHeard:
                raise
            except ModbusError as error:
                if isinstance(error, ExceptionReply) and error.code in _NOT_THERE:
                    return f"exception {error.code:02X}"
                failures.append(error)
        # Some controllers meet an unknown address with silence. That counts only if the unit
        # answered the probes in between, or a bad line could pass for a missing register.
        if all(type(error) in (NoReply, GatewayGaveUp) and error.sent for error in failures):
            return "no reply"
        raise Unclear(str(failures[-1]))
