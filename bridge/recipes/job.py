"""Long work on the plant for one caller: reading settings afresh, and requests to the door."""

import asyncio
import math
import time
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import replace
from enum import StrEnum
from typing import TypeAlias, cast

from bridge.pacing import paced
from bridge.plant import Caller, CallMethod, ControllerView, Outcome, Plant, SetValue, Tag
from bridge.profile.purposes import LIST_PROGRAMS, READ_PROGRAM
from bridge.recipes.outlook import Outlook
from bridge.recipes.settings import NO_PROGRAM
from bridge.roles import Role
from bridge.status import Refusal, Status

_LOOK_INTERVAL = 0.5  # at the progress, and whether the caller still waits
_STALL = 30.0  # One frame can wait long on a slow line that is full.
_LONGEST_READ = 3600.0
_GIVEN_UP = (Status.OFFLINE, Status.DEVICE_FAILURE, Status.INTERNAL_ERROR)


class Phase(StrEnum):
    READING = "Reading"
    WRITING = "Writing"


Progress: TypeAlias = Callable[[int, int, Phase], None]  # done, total


class Job:
    """Its frames let the polls go first. Every method raises Refusal once it may not go on."""

    def __init__(
        self, plant: Plant, caller: Caller, progress: Progress = lambda done, total, phase: None
    ) -> None:
        self.progress = progress
        self.context = caller.context  # for the audit trail
        self._plant = plant
        self._caller = caller
        self._controllers: Sequence[ControllerView] = ()
        self._stops = dict(plant.stops)
        self._ends_at_stop = False

    def work_on(self, controllers: Iterable[ControllerView], ends_at_stop: bool = False) -> None:
        """It ends when a reload changes one of them.

        With `ends_at_stop`, so it does at any Stop for one of them since the job was made.
        """
        self._controllers, self._ends_at_stop = list(controllers), ends_at_stop

    def check(self) -> None:
        self._caller.check(Role.VIEWER)
        for controller in self._controllers:
            name = controller.name
            if self._plant.controllers.get(name) is not controller:
                raise Refusal(Status.ABANDONED, f"a reload changed {name}")
            if self._ends_at_stop and self._plant.stops.get(name) != self._stops.get(name):
                raise Refusal(Status.ABANDONED, f"a Stop came for {name}")

    async def submit(
        self, request: Sequence[SetValue | CallMethod], patience: float = math.inf
    ) -> list[Outcome]:
        """What is not sent after `patience` seconds ends as EXPIRED."""
        self.check()
        caller = replace(
            self._caller,
            deadline=time.monotonic() + patience,
            check_waiting=self.check,
            context=self.context,
            in_background=True,
        )
        return await self._plant.submit(caller, request)

    async def read(self, controller: ControllerView, paths: Iterable[str]) -> list[Tag]:
        """Read afresh. Returns the tags that could not be read."""
        tags = waiting = [controller.tags[path] for path in dict.fromkeys(paths)]
        began = advanced = time.monotonic()
        reading: asyncio.Task[None] | None = None
        try:
            while waiting and time.monotonic() < advanced + _STALL:
                self.check()
                self.progress(len(tags) - len(waiting), len(tags), Phase.READING)
                if reading and reading.done():  # A scale has come to depend on other registers.
                    reading = None
                    await asyncio.sleep(0.01)
                age = time.monotonic() - began
                reading = reading or asyncio.create_task(
                    self._plant.read(waiting, age, _LONGEST_READ)
                )
                await asyncio.wait([reading], timeout=_LOOK_INTERVAL)
                count = len(waiting)
                is_read = reading.done()
                waiting = [t async for t in paced(waiting) if _is_on_its_way(t, began, is_read)]
                advanced = time.monotonic() if len(waiting) < count else advanced
        finally:
            if reading:
                reading.cancel()
        self.check()
        unread = set(waiting)
        return [tag for tag in tags if tag.status is not Status.GOOD or tag in unread]

    async def read_all(self, controller: ControllerView, paths: Iterable[str]) -> list[Tag]:
        """Each must be read. Returns those without a value since nothing gives them a scale."""
        unread = await self.read(controller, paths)
        if failed := [tag for tag in unread if not _has_no_scale(controller, tag)]:
            status = Status.OFFLINE if failed[0].status.has_value else failed[0].status
            what = listed([tag.path for tag in failed]) if controller.online else controller.name
            cause = f": {controller.last_error}" if controller.last_error else ""
            raise Refusal(status, f"{what} cannot be read ({status.spelling}){cause}")
        return unread

    async def read_programs(
        self, controller: ControllerView, numbers: Collection[int] | None
    ) -> dict[int, str]:
        """These programs, or with None all that there are."""
        stored = cast(list[int], await self._ask(controller, LIST_PROGRAMS))
        programs = dict.fromkeys(stored if numbers is None else numbers, NO_PROGRAM)
        for done, number in enumerate(programs):
            self.progress(done, len(programs), Phase.READING)
            if number in stored:
                programs[number] = str(await self._ask(controller, READ_PROGRAM, number))
        return programs

    async def _ask(self, controller: ControllerView, method: str, *arguments: int) -> object:
        (outcome,) = await self.submit([CallMethod(f"{controller.name}.{method}", arguments)])
        if outcome.status is not Status.GOOD:
            reason = f"the programs of {controller.name} cannot be read: {outcome.reason}"
            raise Refusal(outcome.status, reason)
        return outcome.outputs[0]


def listed(names: Sequence[str], most: int = 4) -> str:
    more = f" and {len(names) - most} more" if len(names) > most else ""
    return ", ".join(names[:most]) + more


def _is_on_its_way(tag: Tag, since: float, is_read: bool) -> bool:
    """A tag without a value does not show its age, so it waits for the end of the read."""
    if tag.status is Status.GOOD:
        return tag.read_at < since
    return tag.status in (Status.WAITING, Status.STALE) or not (is_read or tag.status in _GIVEN_UP)


def _has_no_scale(controller: ControllerView, tag: Tag) -> bool:
    """Such as the limit of an alarm that watches no channel."""
    outlook = Outlook(controller, {})
    sources = outlook.scale(tag.parameter).sources
    is_known = all(controller.tags[path].status is Status.GOOD for path in sources)
    return tag.scale_status is Status.MISCONFIGURED and is_known
