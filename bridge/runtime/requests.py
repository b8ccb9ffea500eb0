"""A request's steps for one controller, from their arrival to their outcomes."""

import asyncio
import time
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import cast

from bridge.profile.layout import split_channel
from bridge.runtime.arbiter import Lane
from bridge.runtime.commands import run_command
from bridge.runtime.driver import Driver
from bridge.runtime.operation import Operation
from bridge.runtime.queue import OperationQueue, Turn
from bridge.runtime.steps import Call, Change, Step
from bridge.runtime.writes import apply_changes
from bridge.status import Refusal, Status


@dataclass(frozen=True, slots=True, eq=False)
class Target:
    """What the requests need of their controller."""

    device: Hashable  # Equal only if two targets are the same unit on the same port.
    driver: Driver
    new_operation: Callable[[Turn, Lane], Operation]
    check_ready: Callable[[bool], None]  # Raises Refusal. It is told whether a Stop asks.
    on_error: Callable[[Exception], None]


@dataclass(frozen=True, slots=True)
class Sender:
    permit: Callable[[], None]  # Raises Refusal once nothing may be sent for it any more.
    revise: Callable[[Step], Step]  # The same step for the controller after a reload, or Refusal.
    in_background: bool


class Requests:
    """They outlive a reload that changes their controller, and keep their order."""

    def __init__(self, target: Target) -> None:
        self._target = target
        self._queue = OperationQueue()
        self._outages = 0
        self._tasks: set[asyncio.Task[None]] = set()
        self._stopped_at: dict[str, float] = {}  # when each Stop last began, of those that worked

    @property
    def is_working(self) -> bool:
        return self._queue.is_working

    def note_outage(self) -> None:
        """What was asked for before an outage is not sent after it."""
        self._outages += 1

    def hold(self) -> None:
        """Begin no further request but Stops."""
        self._queue.holds_requests = True

    def cut(self, by: str) -> None:
        self._queue.cut(by)

    def switch_to(self, target: Target) -> None:
        """Follows `hold`. Stops now wait too, until `release` says that the target was tried."""
        if target is not self._target:
            self._target, self._stopped_at = target, {}
            self._queue.holds_requests, self._queue.holds_all = False, True

    def release(self, target: Target) -> None:
        if target is self._target:
            self._queue.holds_all = False

    def submit(self, steps: Sequence[Step], sender: Sender) -> list[asyncio.Task[None]]:
        """Queue the steps now. Each has its outcome once the tasks have ended."""
        outages = self._outages

        def permit(is_stop: bool) -> None:
            if not self._queue.holds_all:
                self._target.check_ready(is_stop)
            if outages != self._outages:
                raise Refusal(Status.OFFLINE, "the controller was away meanwhile")
            sender.permit()

        tasks = []
        for stop, group in groupby(steps, _stop_of):
            run = list(group)
            try:
                if stop:
                    permit(True)  # A Stop that is refused must not cut anything.
                    channel = split_channel(stop.command.name)[0]
                    turn = self._queue.overtake(lambda: permit(True), channel)
                else:
                    turn = self._queue.join(lambda: permit(False))
            except Refusal as refusal:
                _refuse(run, refusal)
                continue
            tasks.append(
                task := asyncio.create_task(self._carry_out(turn, run, sender, self._target))
            )
            self._tasks.add(task)
            task.add_done_callback(self._tasks.discard)
        return tasks

    async def finish(self, patience: float) -> None:
        """Wait until nothing waits or is under way, and then give up what still is."""
        deadline = time.monotonic() + patience
        while self._tasks and (rest := deadline - time.monotonic()) > 0:
            await asyncio.wait(self._tasks, timeout=rest)
        for task in self._tasks:
            task.cancel()
        await asyncio.gather(*self._tasks, return_exceptions=True)

    async def _carry_out(
        self, turn: Turn, steps: list[Step], sender: Sender, meant: Target
    ) -> None:
        try:
            async with self._queue.taking(turn):
                target = self._target
                if target.device != meant.device and not turn.stops:
                    raise Refusal(Status.ABANDONED, "a reload gave this name to another unit")
                if target is not meant:
                    steps = list(_revised(steps, sender))
                lane = Lane.BACKGROUND if sender.in_background else Lane.COMMAND
                operation = target.new_operation(turn, Lane.STOP if turn.stops else lane)
                for kind, group in groupby(steps, type):
                    if kind is Change:
                        await apply_changes(
                            operation, target.driver, cast(list[Change], list(group))
                        )
                    else:
                        for call in cast(list[Call], list(group)):
                            await self._call(operation, target.driver, call)
        except Refusal as refusal:
            _refuse(steps, refusal)
        except Exception as error:
            self._target.on_error(error)
            _refuse(steps, Refusal(Status.INTERNAL_ERROR, f"it may have been sent; {error!r}"))
        finally:
            _refuse(steps, Refusal(Status.UNCONFIRMED, "it may have been sent, and was given up"))

    async def _call(self, operation: Operation, driver: Driver, call: Call) -> None:
        command, began = call.command, time.monotonic()
        try:
            # Equal Stops that waited together share one, so that a flood of them delays nobody.
            if self._stopped_at.get(command.name, 0) <= operation.turn.asked_at:
                call.outcome.outputs = await run_command(operation, driver, command, call.inputs)
                if command.stops and not (command.inputs or command.outputs):
                    self._stopped_at[command.name] = began
        except Refusal as refusal:
            call.outcome.refuse(refusal)
        else:
            call.outcome.succeed()


def _stop_of(step: Step) -> Call | None:
    """Each Stop has a turn of its own, and the steps between two of them share one."""
    return step if isinstance(step, Call) and step.command.stops else None


def _revised(steps: Sequence[Step], sender: Sender) -> Iterator[Step]:
    for step in steps:
        try:
            yield sender.revise(step)
        except Refusal as refusal:
            step.outcome.refuse(refusal)


def _refuse(steps: Sequence[Step], refusal: Refusal) -> None:
    for step in steps:
        if not step.outcome.is_final:
            step.outcome.refuse(refusal)
