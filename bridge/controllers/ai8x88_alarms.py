"""AI-8x88: resetting alarms, whose words two channels share."""

from collections import defaultdict
from collections.abc import Sequence

from bridge.profile import codec
from bridge.profile.schema import Command
from bridge.runtime.operation import Operation, unchanged
from bridge.runtime.values import Value
from bridge.status import Refusal, Status

_CYCLE_TIME = "Configuration.CycleTime"
_SECONDS_A_LOOP = 0.01


async def reset_alarms(
    operation: Operation, command: Command, as_multiple: bool, is_locked: bool
) -> None:
    channels = {loop.channel for loop in operation.layout.loops_of(command)}
    words: defaultdict[int | None, list[Value]] = defaultdict(list)
    for value in operation.values.values():
        if value.parameter.definition.alarm and value.parameter.channel in channels:
            words[value.parameter.address].append(value)
    await operation.codes(*(flags[0].parameter.path for flags in words.values()))
    if active := [flags for flags in words.values() if any(flag.code for flag in flags)]:
        count, _ = await operation.codes("Configuration.ControlLoops", _CYCLE_TIME)
        period = max(float(operation.values[_CYCLE_TIME].last_read or 0), count * _SECONDS_A_LOOP)
        for flags in active:
            await _reset(operation, flags, period, as_multiple, is_locked)


async def _reset(
    operation: Operation, flags: Sequence[Value], period: float, as_multiple: bool, is_locked: bool
) -> None:
    """Clear these bits of one alarm word, and write the others back as they were just read."""
    parameters = [flag.parameter for flag in flags]
    before = await operation.codes(*(each.path for each in parameters))
    if not any(before):
        return
    address, words = parameters[0].address or 0, flags[0].words
    for each in parameters:
        words = codec.pack(each.definition, each.bit, 0, words)
    channels = {each.channel for each in parameters}
    loops = [loop for loop in operation.layout.loops if loop.channel in channels]
    operation.keep_sensor_faults(loops, period)
    acknowledged = await operation.send(address, words, as_multiple=as_multiple)
    operation.keep_sensor_faults(loops, period)
    try:
        words = await operation.read(address)  # As it is, without the sensor faults that we keep.
        await operation.codes(parameters[0].path)
    except Refusal as refusal:
        raise Refusal(Status.UNCONFIRMED, f"sent, but {refusal}") from None
    after = [bool(codec.unpack(each.definition, each.bit, words)) for each in parameters]
    has_cleared = any(old > new for old, new in zip(before, after, strict=True))
    # An alarm whose cause persists is back at once. Only the lock tells that from a refusal.
    if not has_cleared and (not acknowledged or is_locked):
        raise unchanged(acknowledged)
