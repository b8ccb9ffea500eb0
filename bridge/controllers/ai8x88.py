"""AI-8x88: stopping overwrites the mode, alarm words are shared, and so are some scales."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from bridge.profile import codec
from bridge.profile.layout import Parameter, split_channel
from bridge.profile.scale import Getter, resolve
from bridge.profile.schema import Answer, Command, Conditions
from bridge.runtime.driver import Driver
from bridge.runtime.operation import Operation, unchanged
from bridge.runtime.values import Value
from bridge.status import Refusal, Status

_MODE = "Operational.Mode"
_PID, _TUNING, _STOPPED = 0, 1, 4

_RUN_STATE, _ALL_STOPPED = "Operational.RunState", "Operational.AllStopped"
_RUN, _RUN_UNTIL_POWER_CUT, _STOP_ALL = 0, 15, 9655

_OUTPUT_GROUP = "Configuration.OutputGroup"
_DISK_PATIENCE = 0.1
_NO_SCALE = -1  # None would fall back on the profile's `else`.


class Ai8x88(Driver):
    def changed(self, values: Sequence[Value]) -> Sequence[Value]:
        """Every mode that is seen is remembered, whether a client or the front panel set it."""
        for value in values:
            path, code = value.parameter.path, value.code
            if (path == _RUN_STATE and code not in (None, _STOP_ALL)) or (
                path.endswith(_MODE) and code not in (None, _TUNING, _STOPPED)
            ):
                self.memory.put(path, code or 0)
        return ()

    async def command_run(self, operation: Operation, command: Command) -> None:
        mode = _beside(command, _MODE)
        if await _mode_unless_all_stopped(operation, mode) == _STOPPED:
            await self._set_mode(operation, command, self._earlier(mode))

    async def command_stop(self, operation: Operation, command: Command) -> None:
        mode = _beside(command, _MODE)
        await self._stop(operation, command, mode, _STOPPED, ((mode, frozenset([_STOPPED])),))
        await operation.refresh([self.values[_beside(command, "AutoTuning")]])

    async def command_start_tune(self, operation: Operation, command: Command) -> None:
        mode = await _mode_unless_all_stopped(operation, _beside(command, _MODE))
        if mode == _STOPPED:
            raise Refusal(Status.INVALID_STATE, "the channel is stopped; run it first")
        if mode != _TUNING:
            await self._set_mode(operation, command, _TUNING)

    async def command_stop_tune(self, operation: Operation, command: Command) -> None:
        mode = _beside(command, _MODE)
        if await operation.codes(mode) == [_TUNING]:
            await self._set_mode(operation, command, self._earlier(mode))

    async def command_run_all(self, operation: Operation, command: Command) -> None:
        if await operation.codes(_ALL_STOPPED) == [True]:
            was_guarded = self.memory.get(_RUN_STATE) == _RUN_UNTIL_POWER_CUT
            state = _RUN_UNTIL_POWER_CUT if was_guarded else _RUN
            # Any running state will do as proof, since real units also show 1.
            done = ((_ALL_STOPPED, frozenset([False])),)
            await operation.perform(replace(command, write=_RUN_STATE, value=state, done=done))

    async def command_stop_all(self, operation: Operation, command: Command) -> None:
        done = ((_ALL_STOPPED, frozenset([True])),)
        await self._stop(operation, command, _RUN_STATE, _STOP_ALL, done)

    async def _stop(
        self, operation: Operation, command: Command, path: str, code: int, done: Conditions
    ) -> None:
        """The state that the write destroys is on disk first, unless the disk is slow."""
        command = replace(command, write=path, value=code, done=done)
        if await operation.is_due(command):
            await self.memory.try_to_save(_DISK_PATIENCE)
            confirm = await operation.send_command(command)
            await confirm()

    def _earlier(self, mode: str) -> int:
        return self.memory.get(mode) or _PID

    async def _set_mode(self, operation: Operation, command: Command, code: int) -> None:
        """Follows a fresh read of the mode, which must not have changed by the time of the write.

        The mode that the write destroys is on disk first.
        """
        mode = _beside(command, _MODE)
        seen = ((mode, frozenset([self._code(mode)])),)
        await self.memory.save()
        done = ((mode, frozenset([code])),)
        await operation.perform(replace(command, write=mode, value=code, done=done, only_when=seen))
        await operation.refresh([self.values[_beside(command, "AutoTuning")]])

    def _code(self, path: str) -> int:
        return self.values[path].code or 0

    async def command_reset_alarms(self, operation: Operation, command: Command) -> None:
        only = split_channel(command.name)[0]
        words: defaultdict[int | None, list[Value]] = defaultdict(list)
        for value in self.values.values():
            parameter = value.parameter
            if (
                parameter.definition.alarm
                and parameter.channel
                and only in (None, parameter.channel)
            ):
                words[parameter.address].append(value)
        await operation.codes(*(flags[0].parameter.path for flags in words.values()))
        for flags in words.values():
            if any(flag.code for flag in flags):
                await _reset(operation, flags)

    def lookup(self, name: str, parameter: Parameter, get: Getter) -> Answer:
        """The scale of a shared value is that of the channels that use it."""
        measured = [
            self.layout.parameters[f"Channel{channel}.ProcessValue"]
            for channel in self._users(parameter, get)
            if get(f"Channel{channel}.Configuration.InputGroup")
        ]
        if name == "decimals":
            return _common((resolve(each.decimals, get) for each in measured), _NO_SCALE)
        unit = _common((resolve(each.unit, get) for each in measured), "")
        return f"{unit}/min" if unit and name == "rate_unit" else unit

    def _users(self, parameter: Parameter, get: Getter) -> list[int]:
        """The channels that use an output group's value, or the controller's extra hysteresis."""
        groups = {
            channel: f"{_OUTPUT_GROUP}{get(f'Channel{channel}.{_OUTPUT_GROUP}') or 1}."
            for channel in range(1, self.layout.channels + 1)
        }
        if parameter.path.startswith(_OUTPUT_GROUP):
            return [c for c, group in groups.items() if parameter.path.startswith(group)]
        choices = {c: f"{group}UseControlHysteresis" for c, group in groups.items()}
        known = self.layout.parameters
        return [c for c, choice in choices.items() if choice in known and get(choice)]


def _beside(command: Command, name: str) -> str:
    return f"{command.name.partition('.')[0]}.{name}"


def _common(answers: Iterable[Answer], otherwise: Answer) -> Answer:
    """The one answer that all give; None if there are none."""
    distinct = {otherwise if answer is None else answer for answer in answers}
    return otherwise if len(distinct) > 1 else next(iter(distinct), None)


async def _mode_unless_all_stopped(operation: Operation, mode: str) -> int:
    """Lifting the global stop for one channel's sake would start all the others too."""
    code, all_stopped = await operation.codes(mode, _ALL_STOPPED)
    if all_stopped:
        raise Refusal(Status.INVALID_STATE, "the whole controller is stopped; run it first")
    return code


async def _reset(operation: Operation, flags: Sequence[Value]) -> None:
    """Clear these bits of one alarm word, and write the others back as they were just read."""
    paths = [flag.parameter.path for flag in flags]
    before = await operation.codes(*paths)
    if not any(before):
        return
    words = flags[0].words
    for flag in flags:
        words = codec.pack(flag.parameter.definition, flag.parameter.bit, 0, words)
    acknowledged = await operation.send(flags[0].parameter.address or 0, words)
    try:
        after = await operation.codes(*paths)
        if not any(after) or any(old > new for old, new in zip(before, after, strict=True)):
            return
        # An alarm whose cause persists is back at once. Only the lock tells that from a refusal.
        if acknowledged and await operation.codes("Configuration.Lock.SingleWrites") == [False]:
            return
    except Refusal as refusal:
        raise Refusal(Status.UNCONFIRMED, f"sent, but {refusal}") from None
    raise unchanged(acknowledged)


DRIVER = Ai8x88
