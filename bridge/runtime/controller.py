"""A live controller: its parts put together, and whether it is online."""

import asyncio
import logging
import time
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager, suppress
from enum import Enum, auto
from pathlib import Path
from typing import Protocol

from bridge.modbus import Link, Read
from bridge.pacing import Doorbell
from bridge.runtime.arbiter import Arbiter, Lane
from bridge.runtime.contact import Contact
from bridge.runtime.extra_reads import ExtraReads
from bridge.runtime.failures import Failures
from bridge.runtime.image import Image
from bridge.runtime.index import ValueIndex
from bridge.runtime.memory import Memory
from bridge.runtime.operation import Operation
from bridge.runtime.planner import Planner
from bridge.runtime.poller import Poller
from bridge.runtime.queue import Turn
from bridge.runtime.raw import RawReply
from bridge.runtime.reader import Reader
from bridge.runtime.requests import Requests, Sender, Target
from bridge.runtime.saving import Saving, setting_of
from bridge.runtime.settings import ControllerSettings, LineSettings
from bridge.runtime.steps import Step
from bridge.runtime.values import Value
from bridge.status import Refusal, Status

log = logging.getLogger(__name__)

_FIRST_PROBE, _SLOWEST_PROBE = 0.25, 10.0
_CLOSING_PATIENCE = 5.0


class Health(Enum):
    NORMAL = auto()
    FAILURE = auto()  # offline, or no process value can be trusted
    OFF_SPEC = auto()  # a sensor is at fault, or polls fail
    MAINTENANCE_REQUIRED = auto()  # some registers are refused, or not where the file says


class Listener(Protocol):
    """Told of changes from within the poll, so it must be quick."""

    def values_changed(
        self, controller: "Controller", changed: Sequence[Value], rescaled: Sequence[Value]
    ) -> None:
        """The data or status of `changed` is new. The unit or limits of `rescaled` may be."""

    def state_changed(self, controller: "Controller") -> None:
        """`online` or `unsaved_changes` is new."""


class Controller:
    def __init__(
        self,
        settings: ControllerSettings,
        line: LineSettings,
        link: Link,
        arbiter: Arbiter,
        state_dir: Path,
        listener: Listener,
        predecessor: "Controller | None" = None,
    ) -> None:
        """`predecessor` had this name before a reload, and leaves its memory and its requests."""
        self.settings = settings
        self.name = settings.name
        self.layout = layout = settings.layout
        self.online: bool | None = None  # None until the first try
        self.cycle_time: float | None = None  # seconds between its last two process polls
        self.counters = link.counters_of(settings.unit)
        index = ValueIndex(self.name, layout)
        self.tags = index.values

        self._listener = listener
        self._process = [value for value in index.registers if value.is_process]
        self._failures = Failures(self.name)
        self._memory: Memory = (
            predecessor._memory
            if predecessor and predecessor.layout.profile.name == layout.profile.name
            else Memory(state_dir / "controllers" / f"{self.name}.json", layout.profile.name)
        )
        self._saving = Saving(layout, self._memory, self._announce)
        self.driver = settings.driver(layout, settings.unit, index.values, self._memory)
        self._extra_reads = ExtraReads()
        self._image = Image(index, self._extra_reads, self.driver.lookup, self._publish, self._fail)
        planner = Planner(layout, line.link)
        probes = planner.probes([each.parameter for each in (*self._process, *index.registers)])
        self._contact = Contact(
            link,
            arbiter,
            settings.modbus_unit(probes),
            layout.profile.frames.settle,
            on_silence=lambda: self._image.mark_stale(self._process),
            on_lost=self._lost,
        )
        self._reader = Reader(self.name, self._image, planner, self._contact)
        self._poller = Poller(
            self._image, self._extra_reads, planner, self._reader, arbiter, line.settings_period
        )
        device = line.link.port, settings.unit, layout.profile.name
        self._target = Target(device, self.driver, self._operation, self._check_ready, self._fail)
        self.requests: Requests = predecessor.requests if predecessor else Requests(self._target)
        self._polled_at: float | None = None
        self._verified_at: float | None = None
        self._port_opened = Doorbell()
        self._background: asyncio.Task[None] | None = None
        self._closing_reason = ""
        self._image.reset(Status.WAITING)

    @property
    def mismatch(self) -> str:
        """How the controller differs from the gateway file, if it does."""
        return self._image.barred_reason

    @property
    def last_error(self) -> str:
        diagnosis = "; ".join(filter(None, [self._contact.diagnosis, self.driver.warning]))
        return self._failures.present or self.mismatch or diagnosis

    @property
    def unsaved_changes(self) -> bool:
        return self._saving.unsaved_changes

    @property
    def health(self) -> Health:
        statuses = {value.status for value in self._process}
        if not self.online or statuses == {Status.MISCONFIGURED}:
            return Health.FAILURE
        if statuses - {Status.GOOD, Status.WAITING, Status.OUT_OF_SERVICE, Status.MISCONFIGURED}:
            return Health.OFF_SPEC
        is_complete = not (self.mismatch or self._reader.refused)
        return Health.NORMAL if is_complete else Health.MAINTENANCE_REQUIRED

    @property
    def is_working(self) -> bool:
        """Whether a successor would miss a request under way, or a write that may show late."""
        return self.requests.is_working or self._image.late_writes.may_still_show

    def is_in_ram_only(self, path: str) -> bool:
        return self._saving.is_in_ram_only(setting_of(self.tags, self.tags[path]))

    # For the plant.

    def demand(self, value: Value, interval: float | None) -> None:
        self._poller.demand(value, interval)

    async def refresh(self, values: Collection[Value], max_age: float, patience: float) -> None:
        if self.online is not False:
            await self._poller.refresh(values, max_age, patience)

    async def read_raw(self, read: Read) -> RawReply:
        return await self._contact.read_raw(read)

    def submit(self, steps: Sequence[Step], sender: Sender) -> list[asyncio.Task[None]]:
        """Queue the steps now. Each has its outcome once the tasks have ended."""
        tasks = self.requests.submit(steps, sender)
        for task in tasks:
            task.add_done_callback(lambda _: self._poller.wake())
        return tasks

    def _check_ready(self, is_stop: bool) -> None:
        if self.settings.read_only:
            raise Refusal(Status.NOT_WRITABLE, "the controller is set to read_only")
        if self._closing_reason and not is_stop:
            raise Refusal(Status.ABANDONED, self._closing_reason)
        # A mistake in our own code must not keep a heater on.
        if self._failures.present and not (is_stop and self._verified_at):
            raise Refusal(Status.INTERNAL_ERROR, self._failures.present)
        if self._verified_at is None:
            raise Refusal(Status.OFFLINE, self.last_error or "the controller is not online")

    def _operation(self, turn: Turn, lane: Lane) -> Operation:
        return Operation(self._image, self._reader, self._contact, self._saving, turn, lane)

    # For the line.

    def take_over(self) -> None:
        """From now on, the requests for this name are ours."""
        self.requests.switch_to(self._target)

    async def connect(self, lane: Lane) -> None:
        """Try once to reach the controller, and if that works, to read its process values."""
        with self._contained():
            if await self._contact.probe(lane) and await self._verify(lane):
                await self._poller.poll_process()
                self._polled_at = time.monotonic() if self.online else None

    async def poll_process(self) -> None:
        if self._polled_at is not None:
            now = time.monotonic()
            self.cycle_time, self._polled_at = now - self._polled_at, now
            with self._contained():
                self._extra_reads.urgent.update(self.driver.watched())
                await self._poller.poll_process()

    def start(self) -> None:
        """Read the settings while the controller is there, and look for it while it is not."""
        if self._background is None and not self._closing_reason:
            self._background = asyncio.create_task(self._keep_polling())

    def set_settings_period(self, period: float) -> None:
        self._poller.set_period(period)

    def port_opened(self) -> None:
        self._port_opened.ring()

    def port_lost(self, reason: str) -> None:
        self._contact.lose(reason)

    async def finish_requests(self, reason: str) -> None:
        """Refuse all but Stops from now on, and let what is under way end on the wire."""
        self._closing_reason = reason
        self.requests.release(self._target)
        await self.requests.finish(_CLOSING_PATIENCE)
        await self._memory.save()

    def close(self) -> None:
        """Nothing is sent or reported any more."""
        self._closing_reason = self._closing_reason or "a reload took the controller away"
        self.online, self._polled_at, self._verified_at = False, None, None
        self._contact.lose(self._closing_reason)
        self._poller.end_refreshes()
        if self._background:
            self._background.cancel()

    async def _keep_polling(self) -> None:
        pause = _FIRST_PROBE
        while True:
            if self._verified_at is None or self._failures.present:
                # A loss of contact ends the pause, since no Stop can be sent without contact.
                while self._verified_at and time.monotonic() < self._failures.retry_at:
                    await asyncio.sleep(_FIRST_PROBE)
                is_new_port = await self._port_opened.wait(pause)
                pause = _FIRST_PROBE if is_new_port else min(2 * pause, _SLOWEST_PROBE)
                # After a reload, a Stop may be waiting for the first try.
                await self.connect(Lane.COMMAND if self.online is None else Lane.BACKGROUND)
                continue
            pause = _FIRST_PROBE
            with self._contained():
                if self.mismatch and time.monotonic() > self._verified_at + _SLOWEST_PROBE:
                    await self._verify(Lane.BACKGROUND)
                else:
                    await self._poller.poll_background()

    async def _verify(self, lane: Lane) -> bool:
        try:
            mismatch = await self.driver.verify(self._operation(Turn(_never_write), lane))
        except Refusal as refusal:
            self._contact.lose(str(refusal))
        if not self._contact.reachable:
            return False
        self._verified_at = time.monotonic()
        reason = mismatch.reason if mismatch else ""
        if self.online and reason == self.mismatch:
            return True
        if self.online is False and not self._failures.present:
            log.info("%s is back", self.name)
        if reason:
            log.error("%s: %s", self.name, reason)
        self.online, self._failures.present = True, ""
        barred = [self.tags[path] for path in (mismatch.paths if mismatch else ())]
        self._image.reset(Status.WAITING, barred, reason)
        self._poller.restart()
        self._announce()
        return self.online

    def _lost(self, reason: str) -> None:
        self._verified_at, self._saving.is_current = None, False
        if self.online is False:
            return
        self.requests.note_outage()
        log.warning("%s %s: %s", self.name, "went away" if self.online else "is not there", reason)
        self._stop_polling()
        self._image.reset(Status.OFFLINE)
        self._announce()

    def _fail(self, error: Exception) -> None:
        was_failed = bool(self._failures.present)
        self._failures.note(error)
        if not was_failed:
            self._stop_polling()
            with suppress(Exception):  # The listener may be what fails.
                self._image.hide()
            self._announce()

    def _stop_polling(self) -> None:
        self.online, self._polled_at, self.cycle_time = False, None, None
        self._poller.end_refreshes()
        self._poller.wake()

    @contextmanager
    def _contained(self) -> Iterator[None]:
        try:
            yield
        except Exception as error:
            self._failures.present = ""  # If this was a retry, wait longer for the next.
            self._fail(error)

    def _publish(self, changed: list[Value], rescaled: list[Value]) -> None:
        outdated = () if self._failures.present else self.driver.changed(changed)
        self._saving.observe(changed)
        self._listener.values_changed(self, changed, rescaled)
        if outdated:
            self._extra_reads.add(outdated)
            self._image.mark_stale(outdated)

    def _announce(self) -> None:
        if self.online is not None:
            self.requests.release(self._target)
        try:
            self._listener.state_changed(self)
        except Exception as error:
            self._fail(error)


def _never_write() -> None:
    raise Refusal(Status.NOT_WRITABLE, "connecting to a controller writes nothing")
