"""Running a command of the profile."""

from collections.abc import Awaitable, Callable, Sequence

from bridge.profile.layout import split_channel
from bridge.profile.schema import Command
from bridge.runtime.driver import Driver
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
    if saves and operation.saving.is_current:
        return ()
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
    return outputs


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
            elif await operation.is_due(command):
                sent[channel] = await operation.send_command(command)
        except Refusal as refusal:
            refusals[channel] = refusal
        await operation.turn.pause(0)
    for channel, confirm in sent.items():
        try:
            await confirm()
        except Refusal as refusal:
            refusals[channel] = refusal
        await operation.turn.pause(0)
    if refusals:
        channel = min(refusals)
        raise Refusal(refusals[channel].status, f"channel {channel}: {refusals[channel]}")
