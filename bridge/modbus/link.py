"""Transactions on one line, each answered by its own reply or by an error."""

import asyncio
import logging
import time
from collections import defaultdict
from collections.abc import Callable

from bridge.modbus import errors
from bridge.modbus.backlog import Backlog
from bridge.modbus.bus import Bus, Exchange
from bridge.modbus.connection import Connection, SilenceWatch
from bridge.modbus.counters import Counters
from bridge.modbus.diagnosis import no_reply
from bridge.modbus.errors import (
    AmbiguousReply,
    Busy,
    EchoHeard,
    ExceptionReply,
    LinkDown,
    ModbusError,
    NoReply,
)
from bridge.modbus.frames import Query, serial_query, tcp_query
from bridge.modbus.other_master import ADVICE, OtherMaster
from bridge.modbus.requests import Read, Request, Unit, wire_time
from bridge.modbus.scanner import Found, is_read_request
from bridge.modbus.settings import LinkSettings, parse_port

log = logging.getLogger(__name__)

_DRAIN_TIMEOUTS = 4
"""How many timeouts of silence stand in for proof, where probes can give none."""
_END_OF_QUEUE = 0.05
"""Seconds of silence in which a unit can send its queued replies without our talking over them."""
_SECOND_REPLY = 0.1
"""Seconds, on top of the unit's usual time, to listen for a second reply to one request."""
_REPLY = Found.REPLY  # Looking up a member of an Enum is slow.


class Link:
    """Use it from one task. It never sends a write twice. A port reported lost needs `open`."""

    def __init__(
        self,
        name: str,
        settings: LinkSettings,
        on_lost: Callable[[LinkDown], None] = lambda error: None,
    ) -> None:
        """`on_lost` is called as soon as the port goes away, but not by `close`."""
        self.name = name
        self.settings = settings
        self.counters = Counters()
        self.busy_time = 0.0
        """Seconds that the line has spent on requests, their replies and the silence before."""
        self.last_exchange_time = 0.0
        """Seconds from the start of the last request that was answered to the end of its reply."""
        self._is_modbus_tcp = settings.framing == "tcp"
        self._connection = Connection(settings, self._new_bus, on_lost)
        self._watch = SilenceWatch(settings.timeout)
        self._other_master = OtherMaster(behind_converter=parse_port(settings.port) is not None)
        self._least_silence = max(settings.serial.silent_interval, settings.gap)
        self._backlogs: defaultdict[int, Backlog] = defaultdict(Backlog)
        self._counters: defaultdict[int, Counters] = defaultdict(Counters)
        self._timeouts: dict[int, float] = {}
        self._slowest: defaultdict[int, float] = defaultdict(float)  # of its recent exchanges
        self._may_echo = True
        self._transaction = 0
        self._last_unit: int | None = None
        self._busy_since = self._idle_since = 0.0

    @property
    def connected(self) -> bool:
        return self._connection.connected

    @property
    def warning(self) -> str:
        """What is wrong with the line even if transactions succeed; empty if nothing is."""
        if self._other_master.is_present(time.monotonic()):
            return (
                f"frames come that nobody here asked for, so the line has another master; {ADVICE}"
            )
        return ""

    def counters_of(self, unit_address: int) -> Counters:
        return self._counters[unit_address]

    async def open(self) -> None:
        """Open the port unless it is open. Raise LinkDown with the cause if that fails."""
        if not self.connected:
            self._start_afresh()
            await self._connection.open()

    async def close(self) -> None:
        await self._connection.close()

    async def finish(self) -> None:
        """Wait for the end of an exchange whose caller was cancelled. Raises LinkDown."""
        await (await self._connection.bus()).finish()

    async def transact(
        self, unit: Unit, request: Request, last_check: Callable[[], None] | None = None
    ) -> tuple[int, ...]:
        """Send `request` once. Return the words read, or () for an acknowledged write.

        If the unit may still answer an earlier request, it is probed first until it cannot.
        `last_check` runs just before the request leaves, and keeps it back by raising.
        """
        query = self._query(unit.address, request)
        if self._is_unsure_of(unit):
            try:
                await self._resynchronise(unit)
            except ModbusError as error:
                error.sent = False
                raise
        exchange = await self._ask(unit, query, last_check)
        if isinstance(request, Read) and not self._is_modbus_tcp:
            return await self._own_words(exchange, request)
        return _words(exchange)

    async def probe(self, unit: Unit) -> None:
        """Send one short read. Return if the unit answers, be it with an exception."""
        await self.finish()
        reopenings = self._watch.reopenings
        try:
            await self._probe(unit)
        except NoReply:
            if self._watch.reopenings <= reopenings:
                raise
            await self._probe(unit)  # See at once whether reopening the port has helped.

    def _is_unsure_of(self, unit: Unit) -> bool:
        """Only a read can show that the adapter does not echo, so one must precede any write."""
        return bool(self._backlogs[unit.address]) or (self._may_echo and not self.settings.echo)

    def _start_afresh(self) -> None:
        """A converter or a unit may hold a reply from before, and the adapter may be another."""
        for backlog in self._backlogs.values():
            backlog.add_unknown_request()
        self._may_echo = True

    def _new_bus(self, on_lost: Callable[[LinkDown], None]) -> Bus:
        return Bus(
            self.name,
            self.settings,
            on_end=self._ended,
            on_stray=self._stray,
            on_frame=lambda frame: self._overheard(frame, time.monotonic()),
            on_lost=on_lost,
        )

    def _query(self, unit: int, request: Request) -> Query:
        if not self._is_modbus_tcp:
            return serial_query(unit, request, self.settings.serial.framing)
        self._transaction = self._transaction % 0xFFFF + 1
        return tcp_query(unit, request, self._transaction)

    async def _resynchronise(self, unit: Unit) -> None:
        await self.finish()
        if not self._is_unsure_of(unit):
            return
        backlog = self._backlogs[unit.address]
        for _ in range(3 * len(unit.probes) - 1):
            refusal = await self._probe(unit)
            if not backlog:
                return
            if isinstance(refusal, Busy):
                raise refusal
        # The unit answers, but its replies all look alike: it has one probe, or refuses them.
        # Whatever it still owes would follow the reply that it has just given.
        await self._connection.silent_bus(_DRAIN_TIMEOUTS * self._timeouts[unit.address])
        backlog.clear()

    async def _probe(self, unit: Unit) -> ExceptionReply | None:
        queries = [self._query(unit.address, probe) for probe in unit.probes]
        backlog = self._backlogs[unit.address]
        query = queries[backlog.best_probe([each.shape for each in queries])]
        if backlog and backlog.catching_up:
            await self._connection.silent_bus(_END_OF_QUEUE)
        try:
            _words(await self._ask(unit, query))
        except ExceptionReply as refusal:
            return refusal
        return None

    async def _ask(
        self, unit: Unit, query: Query, last_check: Callable[[], None] | None = None
    ) -> Exchange:
        """Return an exchange that has a reply or a refusal."""
        silence = max(self._least_silence, unit.gap)
        self._timeouts[unit.address] = timeout = unit.timeout or self.settings.timeout
        exchange = Exchange(query, timeout)

        def send(bus: Bus) -> None:
            if last_check:
                last_check()
            exchange.may_echo = self._may_echo
            bus.send(exchange)
            self._backlogs[unit.address].sent(query.shape)
            self._last_unit = unit.address
            self._busy_since = max(exchange.sent_at - silence, self._idle_since)
            self.counters.requests += 1
            self._counters[unit.address].requests += 1

        bus = await self._connection.silent_bus(silence, send)
        port = self.settings.port
        if exchange.result.echoed and not self.settings.echo:
            raise EchoHeard(f"{port} echoes what is sent; set `echo: true` for this line")
        if exchange.result.found.is_answer:
            return exchange
        if not bus.connected:
            await self._connection.bus(sent=True)
            raise NoReply(f"{port} closed the connection before unit {unit.address} had answered")
        if not exchange.received and self._watch.missed(unit.address):
            self._reopen_silent_port()
            await self._connection.bus(sent=True)
        raise no_reply(exchange, self.settings.serial)

    def _reopen_silent_port(self) -> None:
        log.log(
            logging.INFO if self._watch.reopenings == 1 else logging.DEBUG,
            "%s: no unit answers; reopening %s now and then, in case it has hung",
            self.name,
            self.settings.port,
        )
        self._start_afresh()
        self._connection.replace()

    async def _own_words(self, exchange: Exchange, read: Read) -> tuple[int, ...]:
        """The words of a reply, unless it may be one to another master."""
        query, other, now = exchange.query, self._other_master, time.monotonic()
        unit = query.unit
        if exchange.result.found is _REPLY:
            words = query.words(exchange.result.frame)
            needs_check = other.needs_check(query, words, now)
            # With a backlog, another master's request was heard just before ours.
            is_ambiguous = bool(self._backlogs[unit])
        else:
            words, needs_check, is_ambiguous = None, other.may_talk_to(unit, now), False
        is_ambiguous = is_ambiguous or other.keeps_drawing(query, now)
        if needs_check and not is_ambiguous:
            patience = exchange.timeout
            if not other.is_present(now):
                patience = min(self._slowest[unit] + _SECOND_REPLY, patience)
            await asyncio.sleep(wire_time(read, self.settings.serial) + patience)
            await self._connection.silent_bus(0)
            is_ambiguous = other.has_drawn(query, since=exchange.ended_at)
        if is_ambiguous:
            self._backlogs[unit].add_unknown_request()  # Our own reply may be yet to come.
            raise AmbiguousReply(
                f"the reply from unit {unit} cannot be told from those to another master; {ADVICE}"
            )
        if words is None:
            return _words(exchange)
        other.used(query, words, None if needs_check else now)
        return words

    def _ended(self, exchange: Exchange) -> None:
        """Keep the books. This runs even if the caller of `transact` was cancelled."""
        query, result = exchange.query, exchange.result
        self._idle_since = exchange.ended_at
        self.busy_time += self._idle_since - self._busy_since
        if exchange.received:
            self._watch.heard(query.unit)

        is_reply = result.found is _REPLY
        refused = not is_reply and result.found is Found.REFUSAL
        # A gateway's own exception is no word from the unit, whose reply may be yet to come.
        gave_up = refused and query.exception_code(result.frame) in errors.GATEWAY_CODES
        answered = is_reply or (refused and not gave_up)
        # A wrong frame that comes alone is taken for the unit's own faulty reply.
        if not self._is_modbus_tcp and (answered or len(result.foreign) > 1):
            for frame in result.foreign:
                self._overheard(frame, exchange.sent_at)
        if answered:
            self._backlogs[query.unit].answered(refused=refused)
            took = self.last_exchange_time = exchange.ended_at - exchange.sent_at
            self._slowest[query.unit] = max(took, 0.9 * self._slowest[query.unit])
        if result.echoed or answered:
            self._may_echo = result.echoed or self.settings.echo

        if is_reply and not result.foreign:
            return
        damaged = result.found is Found.DAMAGE or result.found is Found.PART
        for counters in (self.counters, self._counters[query.unit]):
            counters.discarded += len(result.foreign)
            if answered:
                counters.exceptions += refused
            elif not exchange.port_lost:
                counters.crc_errors += damaged
                counters.timeouts += not damaged

    def _stray(self) -> None:
        self.counters.discarded += 1
        if self._last_unit is not None:
            self._counters[self._last_unit].discarded += 1

    def _overheard(self, frame: bytes, now: float) -> None:
        """A whole RTU or ASCII frame that was not taken for a reply."""
        unit, head = frame[0], frame[:3]
        if (backlog := self._backlogs.get(unit)) is not None:
            if is_read_request(self.settings.framing, frame):
                backlog.add_unknown_request()
            elif backlog.explains(frame[1:]):
                return
        was_known = self._other_master.is_present(now)
        self._other_master.heard(head, now)
        if self.warning and not was_known:
            log.warning("%s: %s", self.name, self.warning)
        if self._other_master.may_have_misled(head, now - self._timeouts.get(unit, 0)):
            # Losing the port withdraws every value, and has it read afresh.
            self._connection.drop(
                f"unit {unit} gave two replies to one request, so a value may have been meant for "
                f"another master; {ADVICE}"
            )


def _words(exchange: Exchange) -> tuple[int, ...]:
    query, result = exchange.query, exchange.result
    if result.found is Found.REFUSAL:
        raise errors.from_exception_code(query.unit, query.exception_code(result.frame))
    return query.words(result.frame)
