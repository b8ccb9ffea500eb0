"""A live controller: its values, its health, and the door for writes and commands."""

import asyncio
import logging
import time
from collections.abc import Awaitable, Callable, Collection, Sequence
from enum import Enum, auto
from pathlib import Path
from typing import TYPE_CHECKING

from bridge.modbus import Counters
from bridge.profile import codec
from bridge.runtime.arbiter import Arbiter, Lane
from bridge.runtime.commands import run_command
from bridge.runtime.contact import Contact
from bridge.runtime.image import Image
from bridge.runtime.memory import Memory
from bridge.runtime.operation import Operation
from bridge.runtime.planner import Planner
from bridge.runtime.poller import Poller
from bridge.runtime.queue import OperationQueue, Result
from bridge.runtime.reader import Reader
from bridge.runtime.saving import Saving
from bridge.runtime.settings import ControllerSettings, LineSettings
from bridge.runtime.values import Value
from bridge.runtime.writes import Change, apply_changes
from bridge.status import Refusal, Status

if TYPE_CHECKING:
    from bridge.modbus import Link

log = logging.getLogger(__name__)

_FIRST_PROBE, _SLOWEST_PROBE = 0.25, 10.0


class Health(Enum):
    NORMAL = auto()
    FAILURE = auto()  # offline, or no process value can be trusted
    OFF_SPEC = auto()  # a sensor is at fault, or polls fail
    MAINTENANCE_REQUIRED = auto()  # some registers are refused, or not where the file says


class Listener:
    """Told of changes from within the poll, so it must be quick and must not raise."""

    def values_changed(self, controller: "Controller", values: Sequence[Value]) -> None:
        """Their data or their status is new."""

    def scales_changed(self, controller: "Controller", values: Sequence[Value]) -> None:
        """Their unit or their limits may be new. Comes before `values_changed`."""

    def state_changed(self, controller: "Controller") -> None:
        """`online` or `unsaved_changes` is new."""


class Controller:
    def __init__(
        self,
        settings: ControllerSettings,
        line: LineSettings,
        link: "Link",
        arbiter: Arbiter,
        state_dir: Path,
    ) -> None:
        self.settings = settings
        self.name = settings.name
        self.layout = layout = settings.layout
        self.listeners: list[Listener] = []
        self.online: bool | None = None  # None until the first try
        self.mismatch = ""
        self.cycle_time: float | None = None  # seconds between its last two process polls
        self.counters: Counters = link.counters_of(settings.unit)
        self.memory = Memory(state_dir / "controllers" / f"{self.name}.json", layout.profile.name)
        self.saving = Saving(layout, self.memory, self._announce)
        self.driver = settings.driver(self)
        self.image = Image(layout, self.driver.lookup, self._publish)
        self.values = self.image.values
        self._process = [value for value in self.image.registers if value.is_process]
        planner = Planner(layout, line.link)
        probes = planner.probes(
            [each.parameter for each in (*self._process, *self.image.registers)]
        )
        unit = settings.modbus_unit(probes)
        self.contact = Contact(
            link, arbiter, unit, lambda: self.image.doubt(self._process), self._lost
        )
        self.reader = Reader(self.name, self.image, planner, self.contact)
        self._poller = Poller(self.image, planner, self.reader, line.settings_period)
        self._polled_at: float | None = None
        self._verified_at = 0.0
        self._port_opened = asyncio.Event()
        self._operations = OperationQueue()
        self.image.reset(Status.WAITING)

    @property
    def last_error(self) -> str:
        return self.mismatch or self.contact.last_error

    @property
    def health(self) -> Health:
        statuses = {value.status for value in self._process}
        if not self.online or statuses == {Status.MISCONFIGURED}:
            return Health.FAILURE
        if statuses - {Status.GOOD, Status.WAITING, Status.OUT_OF_SERVICE, Status.MISCONFIGURED}:
            return Health.OFF_SPEC
        return (
            Health.MAINTENANCE_REQUIRED if self.mismatch or self.reader.refused else Health.NORMAL
        )

    # For clients.

    def demand(self, value: Value, interval: float | None) -> None:
        self._poller.demand(value, interval)

    async def refresh(self, values: Collection[Value], max_age: float) -> None:
        if self.online is not False:
            await self._poller.refresh(values, max_age)

    async def write(self, writes: Sequence[tuple[Value, object]]) -> list[Status]:
        changes, due = [], []
        for value, data in writes:
            changes.append(change := Change(value, 0))
            try:
                if self.settings.read_only or not value.parameter.definition.writable:
                    raise Refusal(Status.NOT_WRITABLE, "it is read-only")
                change.data = codec.check_type(value.parameter.definition, data)
                due.append(change)
            except Refusal as refusal:
                change.refuse(refusal)
        try:
            if due:
                await self._operate(lambda operation: apply_changes(operation, due))
        except Refusal as refusal:
            for change in due:
                change.refuse(refusal)
        for change in changes:
            if change.reason:
                log.debug("%s.%s: %s", self.name, change.value.parameter.path, change.reason)
        return [change.status for change in changes]

    async def call(self, path: str, inputs: Sequence[object] = ()) -> tuple[object, ...]:
        """Run a command and return its outputs. Raises Refusal."""
        command = self.layout.commands[path]
        try:
            return await self._operate(lambda operation: run_command(operation, command, inputs))
        except Refusal as refusal:
            level = logging.DEBUG if refusal.status is Status.OVERLOADED else logging.INFO
            log.log(level, "%s.%s: %s", self.name, path, refusal)
            raise

    async def _operate(self, work: Callable[[Operation], Awaitable[Result]]) -> Result:
        epoch = self.contact.epoch

        async def in_turn() -> Result:
            self._check_online(epoch)
            try:
                return await work(Operation(self))
            finally:
                self._poller.wake()

        self._check_online(epoch)
        return await self._operations.run(in_turn)

    def _check_online(self, epoch: int) -> None:
        if not self.online or epoch != self.contact.epoch:
            raise Refusal(Status.OFFLINE, self.last_error or "the controller is not online")

    # For the line.

    async def connect(self, lane: Lane) -> None:
        """Try once to reach the controller, and if that works, to read its process values."""
        if await self.contact.probe(lane) and await self._verify(lane):
            await self._poller.poll_process()
            self._polled_at = time.monotonic() if self.online else None

    async def poll_process(self) -> None:
        if self._polled_at is not None:
            now = time.monotonic()
            self.cycle_time, self._polled_at = now - self._polled_at, now
            self.image.urgent.update(self.driver.watched())
            await self._poller.poll_process()

    async def keep_polling(self) -> None:
        """Read the settings while the controller is there, and look for it while it is not."""
        pause = _FIRST_PROBE
        while True:
            if not self.online:
                try:
                    await asyncio.wait_for(self._port_opened.wait(), pause)
                    pause = _FIRST_PROBE
                except TimeoutError:
                    pause = min(2 * pause, _SLOWEST_PROBE)
                self._port_opened.clear()
                await self.connect(Lane.BACKGROUND)
            elif self.mismatch and time.monotonic() > self._verified_at + _SLOWEST_PROBE:
                await self._verify(Lane.BACKGROUND)
            else:
                pause = _FIRST_PROBE
                await self._poller.poll_background()

    def port_opened(self) -> None:
        self._port_opened.set()

    async def close(self, patience: float) -> None:
        await self._operations.close(patience)
        await self.memory.save()

    async def _verify(self, lane: Lane) -> bool:
        try:
            mismatch = await self.driver.verify(Operation(self, lane))
        except Refusal as refusal:
            self.contact.lose(str(refusal))
        if not self.contact.reachable:
            return False
        self._verified_at = time.monotonic()
        reason = mismatch.reason if mismatch else ""
        if self.online and reason == self.mismatch:
            return True
        if self.online is False:
            log.info("%s is back", self.name)
        if reason:
            log.error("%s: %s", self.name, reason)
        self.online, self.mismatch = True, reason
        self.image.reset(
            Status.WAITING, [self.values[p] for p in (mismatch.paths if mismatch else ())]
        )
        self._poller.restart()
        self._announce()
        return True

    def _lost(self, reason: str) -> None:
        if self.online is False:
            return
        log.warning("%s %s: %s", self.name, "went away" if self.online else "is not there", reason)
        self.online, self.mismatch, self.saving.is_current = False, "", False
        self._polled_at = self.cycle_time = None
        self.image.reset(Status.OFFLINE)
        self._poller.end_refreshes()
        self._poller.wake()
        self._announce()

    def _publish(self, changed: list[Value], rescaled: list[Value]) -> None:
        self.driver.changed(changed)
        self.saving.observe(changed)
        for listener in self.listeners:
            if rescaled:
                listener.scales_changed(self, rescaled)
            if changed:
                listener.values_changed(self, changed)

    def _announce(self) -> None:
        for listener in self.listeners:
            listener.state_changed(self)
