"""A line's port over time: opened, replaced without fuss where that helps, or reported lost."""

import asyncio
import logging
import time
from collections import Counter
from collections.abc import Callable

from bridge.modbus.bus import Bus, Then
from bridge.modbus.errors import HungUp, LinkDown
from bridge.modbus.serial_port import open_serial
from bridge.modbus.settings import LinkSettings, parse_port
from bridge.modbus.tcp_port import open_tcp

log = logging.getLogger(__name__)

_CONNECT_TIMEOUT = 5.0
_RECONNECT_TIMEOUT = 2.0  # Shorter, because the values stay Good meanwhile.
_TURNED_AWAY = 0.2  # A converter that hangs up this soon, without a reply, does not want us.
_LEAST_PATIENCE = 2.0
_LONGEST_PATIENCE = 60.0


class Connection:
    """`new_bus` makes the Bus for each opening, given the function to call when that is lost."""

    def __init__(
        self,
        settings: LinkSettings,
        new_bus: Callable[[Callable[[LinkDown], None]], Bus],
        on_lost: Callable[[LinkDown], None],
    ) -> None:
        self._settings = settings
        self._address = parse_port(settings.port)
        self._new_bus = new_bus
        self._on_lost = on_lost
        self._bus: Bus | None = None
        self._opened_at = 0.0
        self._loss = f"{settings.port} is not open"
        self._replacing: asyncio.Task[None] | None = None

    @property
    def connected(self) -> bool:
        """Also true while the port is being replaced."""
        return self._replacing is not None or (self._bus is not None and self._bus.connected)

    async def open(self, timeout: float = _CONNECT_TIMEOUT) -> None:
        """Close the port if need be, and open it. Raise LinkDown with the cause if that fails."""
        if self._bus is not None:
            await self._bus.close()
        bus = self._new_bus(self._lost)
        self._opened_at = float("inf")
        try:
            if self._address:
                await open_tcp(self._address, bus, timeout)
            else:
                await open_serial(self._settings, bus)
        finally:
            if bus.connected:
                self._bus, self._opened_at = bus, time.monotonic()
        bus.check(sent=False)

    async def close(self) -> None:
        if replacing := self._replacing:
            replacing.cancel()
            await asyncio.wait([replacing])
            self._replacing = None
        self._loss = f"{self._settings.port} was closed"
        if self._bus is not None:
            await self._bus.close()

    def replace(self) -> None:
        """Close the port and open it again. Only a failure is reported."""
        self._replacing = self._replacing or asyncio.create_task(self._replace())

    def drop(self, reason: str) -> None:
        if self._bus is not None:
            self._bus.drop(LinkDown(reason, sent=False))

    async def bus(self, *, sent: bool = False) -> Bus:
        """The open port. `sent` is for the LinkDown that is raised if there is none."""
        while self._replacing:
            await asyncio.wait([self._replacing])
        if self._bus is None or not self._bus.connected:
            raise LinkDown(self._loss, sent=sent)
        return self._bus

    async def silent_bus(self, silence: float, then: Then | None = None) -> Bus:
        """The open port, after its `wait_for_silence`."""
        while True:
            bus = await self.bus()
            if await bus.wait_for_silence(silence, then):
                return bus

    async def _replace(self) -> None:
        try:
            await self.open(_RECONNECT_TIMEOUT)
        except LinkDown as error:
            self._replacing = None
            self._report(error)
        finally:
            self._replacing = None

    def _lost(self, error: LinkDown) -> None:
        age = time.monotonic() - self._opened_at
        if age < 0:  # `open` is under way, and will raise.
            return
        assert self._bus is not None
        if isinstance(error, HungUp) and (self._bus.has_answered or age > _TURNED_AWAY):
            log.debug("%s; connecting again", error)  # Many converters close an idle connection.
            self.replace()
        else:
            self._report(error)

    def _report(self, error: LinkDown) -> None:
        self._loss = str(error)
        self._on_lost(error)


class SilenceWatch:
    """Tells a port that has died unnoticed from a unit that has.

    A converter can hang while its network stack still acknowledges, and a USB adapter while its
    device stays open. The only sign is that every unit has fallen silent, for long and when asked
    again. Where reopening does not help, the units themselves are off, and each further attempt
    waits twice as long.
    """

    def __init__(self, timeout: float) -> None:
        self.reopenings = 0
        """Since a unit was last heard."""
        self._least_patience = self._patience = max(_LEAST_PATIENCE, 10 * timeout)
        self._asked_at: dict[int, float] = {}
        self._misses: Counter[int] = Counter()
        self._since = 0.0

    def heard(self, unit: int) -> None:
        self._asked_at[unit] = time.monotonic()
        self._patience, self.reopenings = self._least_patience, 0
        self._misses.clear()

    def missed(self, unit: int) -> bool:
        """Note a request that drew no byte at all. Return whether to reopen the port."""
        self._asked_at[unit] = now = time.monotonic()
        if not self._misses:
            self._since = now
        self._misses[unit] += 1
        # A unit that is no longer asked has been taken off the line.
        units = {each for each, at in self._asked_at.items() if now - at < _LONGEST_PATIENCE}
        all_silent = self._misses.keys() >= units and self._misses.total() > len(units)
        if not all_silent or now - self._since < self._patience:
            return False
        self._patience = max(self._least_patience, min(2 * self._patience, _LONGEST_PATIENCE))
        self.reopenings += 1
        self._misses.clear()
        return True
