"""One open port: keeps the silence before a request, and listens for the reply after it."""

import asyncio
import logging
import select
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TypeAlias, cast

from bridge.modbus.errors import Garbled, HungUp, LinkDown
from bridge.modbus.frames import Query
from bridge.modbus.requests import wire_time
from bridge.modbus.scanner import IDLE_BYTES, Found, Scan, scan, whole_frames
from bridge.modbus.settings import LinkSettings
from bridge.modbus.timer import Timer

trace = logging.getLogger("bridge.trace")

_LONGEST_FRAME = 256
_MOST_BYTES = 8 * _LONGEST_FRAME
_END_OF_BURSTS = 0.04
"""Seconds of quiet that end a doubtful reply. USB adapters pause for 16 ms within a frame."""
_NEVER_SILENT = (
    "the line never falls silent; look for another master, a device that keeps sending, "
    "or missing bias resistors"
)

Then: TypeAlias = Callable[["Bus"], None]


@dataclass(slots=True)
class Exchange:
    """A request on the wire, and what has come since."""

    query: Query
    timeout: float
    may_echo: bool = True
    sent_at: float = 0.0
    deadline: float = 0.0
    ended_at: float = 0.0
    port_lost: bool = False
    received: bytes = b""
    result: Scan = field(default=Scan(Found.NOTHING))


class Bus(asyncio.Protocol):
    """Lives from one opening of the port to its loss.

    An exchange runs on callbacks, so it ends properly even if nobody waits for it any more.
    Between exchanges, `on_stray` is told once that bytes came, and `on_frame` of each whole frame.
    """

    def __init__(
        self,
        name: str,
        settings: LinkSettings,
        *,
        on_end: Callable[[Exchange], None],
        on_stray: Callable[[], None],
        on_frame: Callable[[bytes], None],
        on_lost: Callable[[LinkDown], None],
    ) -> None:
        self.has_answered = False
        self._name = name
        self._framing = settings.framing
        self._settings = settings
        self._on_end = on_end
        self._on_stray = on_stray
        self._on_frame = on_frame
        self._on_lost = on_lost
        self._loop = asyncio.get_running_loop()
        self._transport: asyncio.Transport | None = None
        self._unread = select.poll()
        self._closed = asyncio.Event()
        self._loss = f"{settings.port} is not open"
        self._last_byte = time.monotonic()
        self._stray_seen = False
        self._stray_bytes = b""
        self._exchange: Exchange | None = None
        self._ends_at = 0.0
        self._waiter: asyncio.Future[bool] | None = None
        self._wish: tuple[float, float, Then | None] | None = None  # a silence, by when, what for
        self._longest_noise = settings.timeout + 2 * _LONGEST_FRAME * settings.serial.byte_time

    @property
    def connected(self) -> bool:
        return self._transport is not None

    async def wait_for_silence(self, silence: float, then: Then | None = None) -> bool:
        """Wait until no byte was sent or seen for `silence` seconds. False if the port goes first.

        `then` runs at that very moment, unless the wait was cancelled. It may raise. If it sends,
        the wait goes on until the end of that exchange.
        """
        if self._exchange is not None:
            await self.finish()
        if self._transport is None:
            return False
        limit = max(time.monotonic(), self._last_byte) + self._longest_noise + 2 * silence
        self._waiter = self._loop.create_future()
        self._wish = silence, limit, then
        self._look_for_silence()
        return await self._waiter

    def _look_for_silence(self) -> None:
        waiter = self._waiter
        if self._wish is None or self._transport is None or waiter is None or waiter.done():
            return
        silence, limit, then = self._wish
        moment = self._last_byte + silence
        if moment > limit:
            waiter.set_exception(Garbled(_NEVER_SILENT, sent=False))
        elif moment > time.monotonic():
            self._timer.set(moment)
        elif self._unread.poll(0) or self._transport.is_closing():
            self._loop.call_soon(self._look_for_silence)  # The loop has yet to tell us.
        else:
            self._wish = None
            try:
                if then:
                    then(self)
            except Exception as error:
                waiter.set_exception(error)
            if self._exchange is None:
                self._wake(True)

    def send(self, exchange: Exchange) -> None:
        """Put the request on the wire. Call this from the `then` of `wait_for_silence`."""
        assert self._transport is not None and self._exchange is None
        query, serial = exchange.query, self._settings.serial
        self._transport.write(query.frame)
        exchange.sent_at = now = time.monotonic()
        exchange.deadline = now + wire_time(query.request, serial) + exchange.timeout
        self._last_byte = now + len(query.frame) * serial.character_time
        self._exchange = exchange
        self._stray_seen, self._stray_bytes = False, b""
        self._end_at(exchange.deadline)
        if trace.isEnabledFor(logging.DEBUG):
            self._trace(">", query.frame)

    async def finish(self) -> None:
        """Wait for the end of the exchange on the wire, if there is one."""
        if self._exchange is not None:
            self._waiter = self._loop.create_future()
            await self._waiter

    def check(self, *, sent: bool) -> None:
        if self._transport is None:
            raise LinkDown(self._loss, sent=sent)

    def drop(self, error: LinkDown) -> None:
        """Give the port up as lost."""
        if self._transport is not None:
            self._shut(str(error))
            self._on_lost(error)

    async def close(self) -> None:
        """Return once the port is free to be opened again."""
        self._shut(f"{self._settings.port} was closed")
        await self._closed.wait()

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._transport = cast(asyncio.Transport, transport)
        self._unread.register(
            transport.get_extra_info("socket") or transport.get_extra_info("serial"), select.POLLIN
        )
        self._timer = Timer(self._ring)
        self._last_byte = time.monotonic()

    def data_received(self, data: bytes) -> None:
        now = time.monotonic()
        self._last_byte = max(now, self._last_byte)
        if trace.isEnabledFor(logging.DEBUG):
            self._trace("<", data)
        exchange = self._exchange
        if exchange is None:
            self._overhear(data)
            return
        before = exchange.result.found
        exchange.received += data[:_MOST_BYTES]
        exchange.result = scan(exchange.query, exchange.received, may_echo=exchange.may_echo)
        found = exchange.result.found
        # Without a CRC, only what follows can show that the pieces did not belong together.
        if found.is_answer and (self._framing != "tcp" or before is not Found.PART):
            self._last_byte = now  # The request has left, whatever we reckoned.
            self._end()
            if exchange.result.rest and self._framing != "tcp":
                self._overhear(exchange.result.rest)
        elif len(exchange.received) >= _MOST_BYTES:
            self._end()
        elif found.is_answer or found is Found.DAMAGE:
            quiet = _END_OF_BURSTS + self._settings.serial.silent_interval
            self._end_at(min(self._last_byte, exchange.deadline) + quiet)

    def eof_received(self) -> None:
        self._lose(None)

    def connection_lost(self, exc: Exception | None) -> None:
        self._closed.set()
        self._lose(exc)

    def _overhear(self, data: bytes) -> None:
        if not self._stray_seen and data.strip(IDLE_BYTES):
            self._stray_seen = True
            self._on_stray()
        if self._framing != "tcp":
            frames, rest = whole_frames(self._framing, self._stray_bytes + data[:_MOST_BYTES])
            self._stray_bytes = rest[-2 * _LONGEST_FRAME :]
            for frame in frames:
                self._on_frame(frame)

    def _lose(self, error: Exception | None) -> None:
        port = self._settings.port
        if "://" not in port:
            kind, reason = LinkDown, f"{port} went away; the adapter was probably unplugged"
        elif error is None or isinstance(error, ConnectionResetError | BrokenPipeError):
            kind = HungUp
            reason = f"{port} closed the connection; it restarted, or serves another master"
        else:
            kind, reason = LinkDown, f"the connection to {port} broke ({error})"
        self.drop(kind(reason, sent=False))

    def _shut(self, reason: str) -> None:
        transport, self._transport = self._transport, None
        if transport is None:
            return
        self._loss = reason
        if not transport.is_closing():
            transport.abort()
        self._timer.close()
        self._end()
        self._wake(False)

    def _end_at(self, moment: float) -> None:
        self._ends_at = moment
        self._timer.set(moment)

    def _ring(self) -> None:
        if self._exchange is None:
            self._look_for_silence()
        else:  # Not at once: if the loop has been busy, bytes that came in time are yet to be told.
            self._loop.call_soon(self._time_out)

    def _time_out(self) -> None:
        if self._exchange is None:
            return
        if time.monotonic() < self._ends_at:
            self._timer.set(self._ends_at)
        else:
            self._end()

    def _end(self) -> None:
        exchange, self._exchange = self._exchange, None
        if exchange is None:
            return
        exchange.ended_at, exchange.port_lost = time.monotonic(), self._transport is None
        self.has_answered |= exchange.result.found.is_answer
        self._wake(True)  # First, since `on_end` may drop the port. The waiter runs later.
        self._on_end(exchange)

    def _wake(self, was_silent: bool) -> None:
        if self._waiter is not None and not self._waiter.done():
            self._waiter.set_result(was_silent)

    def _trace(self, direction: str, data: bytes) -> None:
        trace.debug("%s %s %s", self._name, direction, data.hex(" ").upper())
