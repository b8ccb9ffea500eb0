"""Running a command of the profile."""

from collections.abc import Awaitable, Callable, Sequence

from bridge.profile.layout import ControlLoop, split_channel
from bridge.profile.schema import Aim, Command
from bridge.runtime.driver import Driver
from bridge.runtime.guards import check_command
from bridge.runtime.operation import Operation
from bridge.status import Refusal


async def run_command(
    operation: Operation, driver: Driver, command: Command, inputs: Sequence[object] = ()
) -> tuple[object, ...]:
    """Returns the command's outputs."""
    saves = command is operation.layout.save_command
    operation.turn.check()
    if not (command.stops or saves or command.outputs):
        operation.turn.check_not_stopped(split_channel(command.name)[0])
    if saves:
        operation.saving.permit_save()
    if not command.each:
        await _prepare(operation, driver, command)
    outputs: tuple[object, ...] = ()
    if command.logic:
        method = getattr(driver, f"command_{command.logic}")
        outputs = await method(operation, command, *inputs) or ()
    elif command.each:
        await run_on_each_channel(operation, driver, command.each)
    else:
        await operation.perform(command)
    if saves:
        operation.saving.note_save()
    if command.aim is Aim.STOP:
        try:
            await _end_tunes(operation, operation.layout.loops_of(command))
        except Refusal as refusal:
            raise Refusal(refusal.status, f"stopped, but a tune may be left: {refusal}") from None
    return outputs


async def _prepare(operation: Operation, driver: Driver, command: Command) -> None:
    await check_command(operation, driver, command)
    if command.aim in (Aim.RUN, Aim.START_PROGRAM):
        # After a stop on the panel, a tune may still be asked for.
        for loop in await _with_tune_request(operation, operation.layout.loops_of(command)):
            if await driver.is_running(operation, loop) is False:
                await _end_tunes(operation, [loop])


async def _end_tunes(operation: Operation, loops: list[ControlLoop]) -> None:
    for loop in await _with_tune_request(operation, loops):
        await operation.perform(operation.layout.commands[loop.stop_tune])
        await operation.turn.pause(0)  # Another Stop may go in between.


async def _with_tune_request(operation: Operation, loops: list[ControlLoop]) -> list[ControlLoop]:
    await operation.codes(*(path for loop in loops for path, _ in loop.tune_request))
    return [loop for loop in loops if loop.tune_request and operation.holds(loop.tune_request)]


async def run_on_each_channel(operation: Operation, driver: Driver, name: str) -> None:
    """A channel that fails, or is slow to confirm, does not keep the others from stopping."""
    refusals: dict[int, Refusal] = {}
    sent: dict[int, Callable[[], Awaitable[None]]] = {}
    for channel in range(1, operation.layout.channels + 1):
        command = operation.layout.commands[f"Channel{channel}.{name}"]
        try:
            operation.turn.check()
            if command.logic:
                await run_command(operation, driver, command)
            else:
                await _prepare(operation, driver, command)
                if await operation.is_due(command):
                    sent[channel] = await operation.send_command(command)
        except Refusal as refusal:
            refusals[channel] = refusal
        await operation.turn.pause(0)
    for channel, confirm in sent.items():
        try:
            await confirm()
        except Refusal as refusal:
            refusals[channel] = refusal
    if refusals:
        channel = min(refusals)
        raise Refusal(refusals[channel].status, f"channel {channel}: {refusals[channel]}")
