"""Transactions on one line, each answered by its own reply or by an error."""

import time
from collections import defaultdict
from collections.abc import Callable

from bridge.modbus import errors
from bridge.modbus.backlog import Backlog
from bridge.modbus.bus import Bus, Exchange
from bridge.modbus.counters import Counters
from bridge.modbus.errors import (
    Busy,
    EchoHeard,
    ExceptionReply,
    Garbled,
    LinkDown,
    ModbusError,
    NoReply,
)
from bridge.modbus.frames import Query, rtu_query, tcp_query
from bridge.modbus.requests import Request, Unit, Write
from bridge.modbus.scanner import Found
from bridge.modbus.serial_port import open_serial
from bridge.modbus.settings import LinkSettings, parse_port
from bridge.modbus.tcp_port import SilenceWatch, open_tcp

_DRAIN_TIMEOUTS = 4
"""How many timeouts of silence stand in for proof, where probes can give none."""
_END_OF_QUEUE = 0.05
"""Seconds of silence in which a unit can send its queued replies without our talking over them."""


class Link:
    """Use it from one task. It never reopens the port and never sends a request twice."""

    def __init__(self, name: str, settings: LinkSettings) -> None:
        self.name = name
        self.settings = settings
        self.on_lost: Callable[[LinkDown], None] | None = None
        """Called as soon as the port goes away, but not by `close`."""
        self.counters = Counters()
        self.busy_time = 0.0
        """Seconds that the line has spent on requests, their replies and the silence before."""
        self._address = parse_port(settings.port)
        self._rtu = self._address is None or self._address.framing == "rtu"
        self._watch = SilenceWatch(settings.timeout) if self._address else None
        self._least_silence = max(settings.serial.silent_interval, settings.gap)
        self._bus: Bus | None = None
        self._backlogs: defaultdict[int, Backlog] = defaultdict(Backlog)
        self._counters: defaultdict[int, Counters] = defaultdict(Counters)
        self._may_echo = True
        self._transaction = 0
        self._last_unit: int | None = None
        self._busy_since = self._idle_since = 0.0

    @property
    def connected(self) -> bool:
        return self._bus is not None and self._bus.connected

    def counters_of(self, unit_address: int) -> Counters:
        return self._counters[unit_address]

    async def open(self) -> None:
        """Open the port unless it is open. Raise LinkDown with the cause if that fails."""
        if self.connected:
            return
        await self.close()
        # A converter, or the unit itself, may hold a reply from before. The adapter may be another.
        for backlog in self._backlogs.values():
            backlog.doubt()
        self._may_echo = True
        if self._watch:
            self._watch.restart()
        bus = Bus(
            self.name, self.settings, on_end=self._ended, on_stray=self._stray, on_lost=self._lost
        )
        try:
            if self._address:
                await open_tcp(self._address, bus)
            else:
                await open_serial(self.settings, bus)
        finally:
            if bus.connected:
                self._bus = bus
        bus.check(sent=False)

    async def close(self) -> None:
        if self._bus is not None:
            await self._bus.close()

    async def transact(
        self, unit: Unit, request: Request, last_check: Callable[[], None] | None = None
    ) -> tuple[int, ...]:
        """Send `request` once. Return the words read, or () for an acknowledged write.

        If the unit may still answer an earlier request, it is probed first until it cannot.
        `last_check` runs just before the request leaves, and keeps it back by raising.
        """
        query = self._query(unit.address, request)
        bus = self._open_bus()
        await bus.finish()
        if self._backlogs[unit.address] or self._echo_unsettled:
            try:
                await self._resynchronise(bus, unit)
            except ModbusError as error:
                error.sent = False
                raise
        return await self._ask(bus, unit, query, last_check)

    async def probe(self, unit: Unit) -> None:
        """Send one short read. Return if the unit answers, be it with an exception."""
        bus = self._open_bus()
        await bus.finish()
        await self._probe(bus, unit)

    @property
    def _echo_unsettled(self) -> bool:
        """Only a read can show that the adapter does not echo, so one must precede any write."""
        return self._may_echo and not self.settings.echo

    def _open_bus(self) -> Bus:
        if self._bus is None:
            raise LinkDown(f"{self.settings.port} is not open", sent=False)
        return self._bus

    def _query(self, unit: int, request: Request) -> Query:
        if self._rtu:
            return rtu_query(unit, request)
        self._transaction = self._transaction % 0xFFFF + 1
        return tcp_query(unit, request, self._transaction)

    async def _resynchronise(self, bus: Bus, unit: Unit) -> None:
        backlog = self._backlogs[unit.address]
        for _ in range(3 * len(unit.probes) - 1):
            refusal = await self._probe(bus, unit)
            if not backlog:
                return
            if isinstance(refusal, Busy):
                raise refusal
        # The unit answers, but its replies all look alike: it has one probe, or refuses them.
        # Whatever it still owes would follow the reply that it has just given.
        await bus.wait_for_silence(_DRAIN_TIMEOUTS * self.settings.timeout)
        backlog.clear()

    async def _probe(self, bus: Bus, unit: Unit) -> ExceptionReply | None:
        shapes = [rtu_query(unit.address, probe).shape for probe in unit.probes]
        backlog = self._backlogs[unit.address]
        probe = unit.probes[backlog.best_probe(shapes)]
        if backlog and backlog.catching_up:
            await bus.wait_for_silence(_END_OF_QUEUE)
        try:
            await self._ask(bus, unit, self._query(unit.address, probe))
        except ExceptionReply as refusal:
            return refusal
        return None

    async def _ask(
        self, bus: Bus, unit: Unit, query: Query, last_check: Callable[[], None] | None = None
    ) -> tuple[int, ...]:
        silence = max(self._least_silence, unit.gap)
        await bus.wait_for_silence(silence)
        if last_check:
            last_check()
        exchange = Exchange(query, self._may_echo)
        bus.send(exchange)
        self._backlogs[unit.address].sent(query.shape)
        self._last_unit = unit.address
        self._busy_since = max(exchange.sent_at - silence, self._idle_since)
        self.counters.requests += 1
        self._counters[unit.address].requests += 1
        await bus.finish()

        result = exchange.result
        if result.echoed and not self.settings.echo:
            raise EchoHeard(
                f"{self.settings.port} echoes what is sent; set `echo: true` for this line"
            )
        if result.found is Found.REPLY:
            return query.words(result.frame)
        if result.found is Found.REFUSAL:
            raise errors.from_exception_code(unit.address, query.exception_code(result.frame))
        if self._watch and not exchange.received and self._watch.missed(unit.address):
            bus.drop(
                f"no unit answers through {self.settings.port}; "
                "the converter may have hung, or the line behind it is dead"
            )
        bus.check(sent=True)
        raise self._no_reply(exchange)

    def _no_reply(self, exchange: Exchange) -> NoReply:
        query, result = exchange.query, exchange.result
        if result.found is not Found.NOTHING:
            damage = "was damaged (bad CRC)" if query.rtu else "is not a Modbus TCP frame"
            fault = "was cut off" if result.found is Found.PART else damage
            return Garbled(
                f"the reply from unit {query.unit} {fault}; check that it is set to "
                f"{self.settings.serial}, the termination, and that no two units share an address"
            )
        if result.foreign:
            return Garbled(
                f"unit {query.unit} did not answer, but another frame came "
                f"({result.foreign[-1][:9].hex(' ').upper()}); a reply may be late (raise "
                "`timeout`), or the line has a second master"
            )
        advice = (
            f"check its power, wiring and address, and that it is set to {self.settings.serial}"
        )
        if result.echoed and isinstance(query.request, Write):
            advice = "if reads work and the adapter does not echo, remove `echo: true`"
        return NoReply(
            f"no reply from unit {query.unit} in {self.settings.timeout * 1000:g} ms; {advice}"
        )

    def _ended(self, exchange: Exchange) -> None:
        """Keep the books. This runs even if the caller of `transact` was cancelled."""
        query, result = exchange.query, exchange.result
        self._idle_since = time.monotonic()
        self.busy_time += self._idle_since - self._busy_since
        if self._watch and exchange.received:
            self._watch.heard(query.unit)

        refused = result.found is Found.REFUSAL
        # A gateway's own exception is no word from the unit, whose reply may be yet to come.
        gave_up = refused and query.exception_code(result.frame) in errors.GATEWAY_CODES
        answered = result.found is Found.REPLY or (refused and not gave_up)
        if answered:
            self._backlogs[query.unit].answered(refused=refused)
        if result.echoed or answered:
            self._may_echo = result.echoed or self.settings.echo

        damaged = result.found is Found.DAMAGE or result.found is Found.PART
        for counters in (self.counters, self._counters[query.unit]):
            counters.discarded += len(result.foreign)
            if answered:
                counters.exceptions += refused
            elif self.connected:
                counters.crc_errors += damaged
                counters.timeouts += not damaged

    def _stray(self) -> None:
        self.counters.discarded += 1
        if self._last_unit is not None:
            self._counters[self._last_unit].discarded += 1

    def _lost(self, error: LinkDown) -> None:
        if self.on_lost is not None:
            self.on_lost(error)
