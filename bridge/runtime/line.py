"""A live line: keeps its port open and its controllers polled."""

import asyncio
import logging
import time
from contextlib import suppress
from pathlib import Path

from bridge.modbus import Counters, Link, LinkDown
from bridge.pacing import Doorbell, until_tick
from bridge.runtime.arbiter import Arbiter, Lane
from bridge.runtime.controller import Controller, Listener
from bridge.runtime.settings import ControllerSettings, LineSettings

log = logging.getLogger(__name__)

_REOPEN_PAUSE = 0.5
_LOAD_WINDOW = 2.0
_IDLE_PAUSE = 0.05
_RETRY_PAUSE = 5.0
_LAST_REPLY = 0.5  # seconds that closing waits for it


class Line:
    def __init__(self, settings: LineSettings, state_dir: Path, listener: Listener) -> None:
        """It starts without controllers; see `add`."""
        self.settings = settings
        self.name = settings.name
        self.controllers: list[Controller] = []
        self.load = 0.0  # the share of the last seconds in which the wire was in use
        self.cycle_time: float | None = None  # seconds that the last round of process reads took
        self._state_dir = state_dir
        self._listener = listener
        self._link = Link(settings.name, settings.link, self._lost)
        self._last_loss = ""
        self._arbiter = Arbiter()
        self._next_cycle = time.monotonic()
        self._new_period = Doorbell()
        self._is_cycling = False
        self._is_reported_down = False
        self._task: asyncio.Task[None] | None = None

    @property
    def connected(self) -> bool:
        return self._link.connected

    @property
    def counters(self) -> Counters:
        return self._link.counters

    @property
    def last_error(self) -> str:
        return (self._link.warning if self.connected else "") or self._last_loss

    def is_polling(self) -> bool:
        """False if the poll has hung. An absent port or controller is no hang."""
        patience = 30 + 20 * self.settings.longest_timeout
        return time.monotonic() < max(self._next_cycle, self._arbiter.last_process_frame) + patience

    def build(self, settings: ControllerSettings, predecessor: Controller | None) -> Controller:
        """It does nothing until it is added. This may run in a thread."""
        parts = self._link, self._arbiter, self._state_dir, self._listener
        return Controller(settings, self.settings, *parts, predecessor)

    def add(self, controller: Controller) -> None:
        for warning in controller.settings.serial_warnings(self.settings.link.serial):
            log.warning("%s: %s", self.name, warning)
        controller.take_over()
        self.controllers = [*self.controllers, controller]  # A cycle may be using the old list.
        if self._is_cycling:
            controller.port_opened()
            controller.start()

    def remove(self, controller: Controller) -> None:
        self.controllers = [each for each in self.controllers if each is not controller]
        controller.close()

    def update(self, settings: LineSettings) -> None:
        """Take on new poll periods, and the order of the controllers. The link must be the same."""
        if settings.process_period != self.settings.process_period:
            self._new_period.ring()
        self.settings = settings
        order = [each.name for each in settings.controllers]
        self.controllers = sorted(self.controllers, key=lambda each: order.index(each.name))
        for controller in self.controllers:
            controller.set_settings_period(settings.settings_period)

    def start(self) -> None:
        self._task = self._task or asyncio.create_task(self._run())

    async def stop(self) -> None:
        """Returns once the port is free."""
        for controller in self.controllers:
            self.remove(controller)
        if self._task:
            self._task.cancel()
            await asyncio.wait([self._task])
        # Whoever opens the port next would take a reply that is still due for another master's.
        with suppress(TimeoutError, LinkDown):
            async with asyncio.timeout(_LAST_REPLY), self._arbiter.turn(Lane.STOP):
                await self._link.finish()
        await self._link.close()

    async def _run(self) -> None:
        while True:
            try:
                await self._open()
                async with asyncio.TaskGroup() as tasks:
                    tasks.create_task(self._keep_open())
                    tasks.create_task(self._measure_load())
                    if not self._is_cycling:
                        await self._try_each()
                    self._is_cycling = True
                    for controller in self.controllers:
                        controller.start()
                    await self._keep_cycling()
            except Exception as error:
                log.exception("%s: internal error", self.name)
                await self._link.close()
                self._lost(LinkDown(f"internal error: {error!r}"))
                await asyncio.sleep(_RETRY_PAUSE)

    async def _try_each(self) -> None:
        """After a reload, a Stop may be waiting for one of them. That one is next."""
        tried: set[Controller] = set()
        while untried := [each for each in self.controllers if each not in tried]:
            tried.add(controller := max(untried, key=lambda each: each.requests.is_working))
            await controller.connect(Lane.PROCESS)

    async def _keep_cycling(self) -> None:
        self._next_cycle = time.monotonic()
        while True:
            began = time.monotonic()
            self._arbiter.begin_cycle()
            try:
                for controller in self.controllers:
                    await controller.poll_process()
            finally:
                self._arbiter.end_cycle()
            now = time.monotonic()
            polled = self._arbiter.last_process_frame > began
            self.cycle_time = now - began if polled else None
            earliest = now if polled else now + _IDLE_PAUSE
            self._next_cycle = max(self._next_cycle + self.settings.process_period, earliest)
            self._arbiter.is_full = self._next_cycle <= now
            # Even a sleep of zero would give up the line's place in the queue.
            if self._next_cycle > now and await self._new_period.wait(self._next_cycle - now):
                self._next_cycle = time.monotonic()

    async def _keep_open(self) -> None:
        while True:
            await asyncio.sleep(until_tick(_REOPEN_PAUSE))
            if not self._link.connected and await self._open():
                for controller in self.controllers:
                    controller.port_opened()

    async def _open(self) -> bool:
        try:
            await self._link.open()
        except LinkDown as error:
            self._lost(error)
            return False
        if self._is_reported_down:
            log.info("%s: %s is open again", self.name, self.settings.link.port)
        self._is_reported_down = False
        return True

    def _lost(self, error: LinkDown) -> None:
        # A port that is missing fails again at every try. Say so once.
        if str(error) != self._last_loss or any(each.online for each in self.controllers):
            log.warning("%s: %s", self.name, error)
            self._is_reported_down = True
        self._last_loss = str(error)
        for controller in self.controllers:
            controller.port_lost(str(error))

    async def _measure_load(self) -> None:
        while True:
            began, busy = time.monotonic(), self._link.busy_time
            await asyncio.sleep(_LOAD_WINDOW)
            self.load = min((self._link.busy_time - busy) / (time.monotonic() - began), 1.0)
