"""A request's steps for one controller, from their arrival to their outcomes."""

import asyncio
import time
from collections.abc import Callable, Sequence
from itertools import groupby
from typing import cast

from bridge.profile.layout import split_channel
from bridge.runtime.commands import run_command
from bridge.runtime.driver import Driver
from bridge.runtime.operation import Operation
from bridge.runtime.queue import OperationQueue, Turn
from bridge.runtime.steps import Call, Change, Step
from bridge.runtime.writes import apply_changes
from bridge.status import Refusal, Status


class Requests:
    def __init__(
        self,
        driver: Driver,
        new_operation: Callable[[Turn], Operation],
        on_error: Callable[[Exception], None],
    ) -> None:
        self._driver = driver
        self._new_operation = new_operation
        self._on_error = on_error
        self._queue = OperationQueue()
        self._tasks: set[asyncio.Task[None]] = set()
        self._stopped_at: dict[str, float] = {}  # when each Stop last began, of those that worked

    def submit(
        self, steps: Sequence[Step], permit: Callable[[bool], None]
    ) -> list[asyncio.Task[None]]:
        """Queue the steps now. `permit(is_stop)` raises Refusal once they may not be sent."""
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
            tasks.append(task := asyncio.create_task(self._carry_out(turn, run)))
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

    async def _carry_out(self, turn: Turn, steps: list[Step]) -> None:
        try:
            async with self._queue.taking(turn):
                operation = self._new_operation(turn)
                for kind, group in groupby(steps, type):
                    if kind is Change:
                        await apply_changes(
                            operation, self._driver, cast(list[Change], list(group))
                        )
                    else:
                        for call in cast(list[Call], list(group)):
                            await self._call(operation, call)
        except Refusal as refusal:
            _refuse(steps, refusal)
        except Exception as error:
            self._on_error(error)
            _refuse(steps, Refusal(Status.INTERNAL_ERROR, f"it may have been sent; {error!r}"))
        finally:
            _refuse(steps, Refusal(Status.UNCONFIRMED, "it may have been sent, and was given up"))

    async def _call(self, operation: Operation, call: Call) -> None:
        command, began = call.command, time.monotonic()
        try:
            # Equal Stops that waited together share one, so that a flood of them delays nobody.
            if self._stopped_at.get(command.name, 0) <= operation.turn.asked_at:
                call.outcome.outputs = await run_command(
                    operation, self._driver, command, call.inputs
                )
                if command.stops and not (command.inputs or command.outputs):
                    self._stopped_at[command.name] = began
        except Refusal as refusal:
            call.outcome.refuse(refusal)
        else:
            call.outcome.succeed()


def _stop_of(step: Step) -> Call | None:
    """Each Stop has a turn of its own, and the steps between two of them share one."""
    return step if isinstance(step, Call) and step.command.stops else None


def _refuse(steps: Sequence[Step], refusal: Refusal) -> None:
    for step in steps:
        if not step.outcome.is_final:
            step.outcome.refuse(refusal)
