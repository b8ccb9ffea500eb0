"""A live line: keeps its port open and its controllers polled."""

import asyncio
import logging
import time
from pathlib import Path

from bridge.modbus import Counters, Link, LinkDown
from bridge.runtime.arbiter import Arbiter, Lane
from bridge.runtime.controller import Controller
from bridge.runtime.settings import LineSettings

log = logging.getLogger(__name__)

_REOPEN_PAUSE = 0.5
_LOAD_WINDOW = 2.0
_IDLE_PAUSE = 0.05
_CLOSING_PATIENCE = 5.0


class Line:
    def __init__(self, settings: LineSettings, state_dir: Path) -> None:
        self.settings = settings
        self.name = settings.name
        self.last_error = ""
        self.load = 0.0  # the share of the last seconds in which the wire was in use
        self.cycle_time: float | None = None  # seconds that the last round of process reads took
        self._link = Link(settings.name, settings.link)
        self._link.on_lost = self._lost
        self._arbiter = Arbiter()
        self._next_cycle = time.monotonic()
        self._is_reported_down = False
        self.controllers = [
            Controller(each, settings, self._link, self._arbiter, state_dir)
            for each in settings.controllers
        ]

    @property
    def connected(self) -> bool:
        return self._link.connected

    @property
    def counters(self) -> Counters:
        return self._link.counters

    def is_polling(self) -> bool:
        """False if the poll has hung. An absent port or controller is no hang."""
        patience = 30 + 20 * self.settings.link.timeout
        return time.monotonic() < max(self._next_cycle, self._arbiter.last_process_frame) + patience

    async def run(self) -> None:
        """Until cancelled. Call `finish_operations` first."""
        try:
            await self._open()
            async with asyncio.TaskGroup() as tasks:
                tasks.create_task(self._keep_open())
                tasks.create_task(self._measure_load())
                for controller in self.controllers:
                    await controller.connect(Lane.PROCESS)
                for controller in self.controllers:
                    tasks.create_task(controller.keep_polling())
                await self._keep_cycling()
        finally:
            await self._link.close()

    async def finish_operations(self) -> None:
        await asyncio.gather(*(each.close(_CLOSING_PATIENCE) for each in self.controllers))

    async def _keep_cycling(self) -> None:
        self._next_cycle = time.monotonic()
        while True:
            began = time.monotonic()
            for controller in self.controllers:
                await controller.poll_process()
            now = time.monotonic()
            polled = self._arbiter.last_process_frame > began
            self.cycle_time = now - began if polled else None
            earliest = now if polled else now + _IDLE_PAUSE
            self._next_cycle = max(self._next_cycle + self.settings.process_period, earliest)
            # Even a sleep of zero would give up the line's place in the queue.
            if self._next_cycle > now:
                await asyncio.sleep(self._next_cycle - now)

    async def _keep_open(self) -> None:
        while True:
            await asyncio.sleep(_REOPEN_PAUSE)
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
        # A TCP link on which no unit answers is dropped and reopened again and again. Say so once.
        if str(error) != self.last_error or any(each.online for each in self.controllers):
            log.warning("%s: %s", self.name, error)
            self._is_reported_down = True
        self.last_error = str(error)
        for controller in self.controllers:
            controller.contact.lose(str(error))

    async def _measure_load(self) -> None:
        while True:
            began, busy = time.monotonic(), self._link.busy_time
            await asyncio.sleep(_LOAD_WINDOW)
            self.load = min((self._link.busy_time - busy) / (time.monotonic() - began), 1.0)
