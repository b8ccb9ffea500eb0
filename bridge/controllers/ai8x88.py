"""AI-8x88: stopping and tuning overwrite the mode, and each lock takes a way to stop away."""

import logging
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import filterfalse

from bridge.controllers.ai8x88_alarms import reset_alarms
from bridge.controllers.ai8x88_scales import shared_scale
from bridge.profile.layout import ControlLoop, Layout, Parameter, Purpose, split_channel
from bridge.profile.scale import Getter
from bridge.profile.schema import Answer, Command, Conditions, Kind
from bridge.runtime.driver import Driver
from bridge.runtime.memory import Memory
from bridge.runtime.operation import Operation
from bridge.runtime.values import Value
from bridge.status import Refusal, Status

log = logging.getLogger(__name__)

_MODE = "Operational.Mode"
_PID, _TUNING, _MANUAL, _STOPPED = 0, 1, 3, 4
_WITH_LEADER = 100  # Above it are the cascade and follow modes: the last two digits are the leader.

_RUN_STATE, _ALL_STOPPED = "Operational.RunState", "Operational.AllStopped"
_RUN, _RUN_UNTIL_POWER_CUT, _STOP_ALL = 0, 15, 9655
_LOOP_COUNT, _MOST_CHANNELS = "Configuration.ControlLoops", 96

_SYSTEM_FAULT = "Alarms.SystemFault"
_LOCK = "Configuration.Lock.Code"
_LOCKS_RUN_STATE, _LOCKS_SINGLE_WRITES, _LOCKS_BLOCK_WRITES = 1 << 5, 1 << 6, 1 << 7

# The mode that a write destroys is on disk first, unless that takes longer than this.
_DISK_PATIENCE = 0.1


class Ai8x88(Driver):
    def __init__(
        self, layout: Layout, unit: int, values: Mapping[str, Value], memory: Memory
    ) -> None:
        super().__init__(layout, unit, values, memory)
        of_channels = [v for v in values.values() if v.is_process and v.parameter.channel]
        self._measured = {v for v in of_channels if v.parameter.definition.kind is Kind.NUMBER}
        self._outputs = [v for v in of_channels if v.parameter.purpose is Purpose.OUTPUT]
        self._flags = {v for v in of_channels if v.parameter.definition.bit}
        self._was_heating = self._has_new_flags = False

    def watched(self) -> Sequence[Value]:
        """Srun and the unit's status are read at once if the channels hint at a change."""
        is_heating = any(each.content for each in self._outputs)
        is_due = self._has_new_flags or is_heating != self._was_heating
        self._was_heating, self._has_new_flags = is_heating, False
        status = [self.values[path] for path in (_RUN_STATE, _LOOP_COUNT, _SYSTEM_FAULT)]
        return [each for each in status if each.reading.has_value] if is_due else ()

    def changed(self, values: Sequence[Value]) -> Sequence[Value]:
        """Every mode that is seen is remembered, whether a client or the front panel set it."""
        self._has_new_flags |= not self._flags.isdisjoint(values)
        for value in filterfalse(self._measured.__contains__, values):
            parameter, code = value.parameter, value.code
            if code is None:
                continue
            if parameter.path == _RUN_STATE and code != _STOP_ALL:
                self.memory.put(_RUN_STATE, code)
            elif parameter.path.endswith(_MODE) and code != _STOPPED:
                self._remember(parameter.channel or 0, code)
                self._set_awaits_run(parameter.channel or 0, False)
            elif parameter.path == _LOOP_COUNT:
                self._warn_of_idle_channels(value.controller, code)
        return ()

    def _warn_of_idle_channels(self, controller: str, count: int) -> None:
        before, self.warning = self.warning, ""
        if count < self.layout.channels:
            self.warning = (
                f"only {count} of its {self.layout.channels} channels are controlled; "
                f"raise Ctn ({_LOOP_COUNT}) or lower `channels`"
            )
        if self.warning not in ("", before):
            log.warning("%s: %s", controller, self.warning)

    async def is_running(self, operation: Operation, loop: ControlLoop) -> bool | None:
        """By the switches, since the status word follows them only after a control period."""
        channel = loop.channel or 0
        if await operation.is_met(_is(_ALL_STOPPED, True), _LOOP_COUNT):
            return False
        is_beyond = channel > (self.values[_LOOP_COUNT].code or 0)
        return not (is_beyond or await operation.is_met(_is(_mode(channel), _STOPPED)))

    async def loops_started(self, operation: Operation, command: Command) -> list[ControlLoop]:
        loops = self.layout.loops_of(command)
        if _channel(command):
            return loops
        all_stopped, count, *modes = await operation.codes(
            _ALL_STOPPED, _LOOP_COUNT, *(_mode(loop.channel or 0) for loop in loops)
        )
        return [
            loop
            for loop, mode in zip(loops[:count], modes, strict=False)
            if (self._awaits_run(loop.channel or 0) if mode == _STOPPED else all_stopped)
        ]

    async def check_write(self, operation: Operation, value: Value, code: int) -> Command | None:
        parameter, commands = value.parameter, self.layout.commands
        if parameter.path == _RUN_STATE and value.code == _STOP_ALL != code:
            if _TUNING in (await self._read_modes(operation)).values():
                raise Refusal(Status.INVALID_STATE, "it would start a tune; call Run instead")
            return commands["Run"]
        if parameter.name != _MODE or not (channel := parameter.channel):
            return None
        if code == _STOPPED:
            self._set_awaits_run(channel, False)
        if code == value.code:
            return None
        if code == _TUNING:
            await _require_tunable(operation, channel)
            await self.memory.save()
            return commands[f"Channel{channel}.StartAutoTune"]
        if code > _WITH_LEADER:
            await self._require_no_circle(operation, channel, code)
        return commands[f"Channel{channel}.Run"] if value.code == _STOPPED else None

    async def _require_no_circle(self, operation: Operation, channel: int, code: int) -> None:
        """An output that feeds itself can only run away."""
        modes = await self._read_modes(operation)
        for _ in modes:
            if code < _WITH_LEADER:
                return
            if (leader := code % 100) == channel:
                raise Refusal(Status.INVALID_STATE, f"channel {channel} would be led by itself")
            code = modes.get(leader, _PID)
            code = self._earlier(leader) if code == _STOPPED else code

    def lookup(self, name: str, parameter: Parameter, get: Getter) -> Answer:
        return shared_scale(self.layout, name, parameter, get)

    async def command_reset_alarms(self, operation: Operation, command: Command) -> None:
        lock = await self._read_lock(operation)
        as_multiple = bool(lock & _LOCKS_SINGLE_WRITES)
        is_locked = as_multiple and bool(lock & _LOCKS_BLOCK_WRITES)
        await reset_alarms(operation, command, as_multiple, is_locked)

    # One channel.

    async def command_run(self, operation: Operation, command: Command) -> None:
        if await _mode_if_controlled(operation, _channel(command)) == _STOPPED:
            await self._set_mode(operation, command, self._earlier(_channel(command)))

    async def command_stop(self, operation: Operation, command: Command) -> None:
        mode, lock = _mode(_channel(command)), await self._read_lock(operation)
        self._set_awaits_run(_channel(command), False)
        stop = replace(command, write=mode, value=_STOPPED, done=_is(mode, _STOPPED))
        await self._perform(operation, stop, lock)
        await operation.refresh([self.values[f"Channel{_channel(command)}.AutoTuning"]])

    async def command_start_tune(self, operation: Operation, command: Command) -> None:
        if await _require_tunable(operation, _channel(command)) != _TUNING:
            await self._set_mode(operation, command, _TUNING)

    async def command_stop_tune(self, operation: Operation, command: Command) -> None:
        if await operation.codes(_mode(_channel(command))) == [_TUNING]:
            await self._set_mode(operation, command, self._earlier(_channel(command)))

    async def _set_mode(self, operation: Operation, command: Command, code: int) -> None:
        """Follows a fresh read of the mode, which must still hold at the time of the write."""
        mode = _mode(_channel(command))
        seen = _is(mode, self.values[mode].code or 0)
        await self.memory.save()
        change = replace(command, write=mode, value=code, done=_is(mode, code), only_when=seen)
        await self._perform(operation, change, await self._read_lock(operation))
        await operation.refresh([self.values[f"Channel{_channel(command)}.AutoTuning"]])

    # The whole controller.

    async def command_run_all(self, operation: Operation, command: Command) -> None:
        lock = await self._read_lock(operation)
        if await operation.codes(_ALL_STOPPED) == [True]:
            await self._end_tunes(operation, command, lock)
            was_guarded = self.memory.get(_RUN_STATE) == _RUN_UNTIL_POWER_CUT
            state = _RUN_UNTIL_POWER_CUT if was_guarded else _RUN
            # Any running state will do as proof, since real units also show 1.
            run = replace(command, write=_RUN_STATE, value=state, done=_is(_ALL_STOPPED, False))
            await self._perform(operation, run, lock)
        if waiting := list(filter(self._awaits_run, range(1, _MOST_CHANNELS + 1))):
            modes = await self._read_modes(operation)
            earlier = {each: self._earlier(each) for each in waiting if modes.get(each) == _STOPPED}
            await self._set_modes(operation, command, earlier, lock)
            for channel in waiting:
                self._set_awaits_run(channel, False)

    async def command_stop_all(self, operation: Operation, command: Command) -> None:
        lock, done = await self._read_lock(operation), _is(_ALL_STOPPED, True)
        if not lock & _LOCKS_RUN_STATE:
            stop = replace(command, write=_RUN_STATE, value=_STOP_ALL, done=done)
            await self._perform(operation, stop, lock)
        elif not (operation.holds(done) and await operation.is_met(done)):
            await self._stop_each(operation, command, lock)
            return
        try:
            await self._end_tunes(operation, command, lock)
        except Refusal as refusal:
            raise Refusal(refusal.status, f"stopped, but a tune may be left: {refusal}") from None

    async def _stop_each(self, operation: Operation, command: Command, lock: int) -> None:
        """What Srun would do, so also for the channels that the gateway file leaves out."""
        acknowledged = await self._stop_blocks(operation, lock)
        modes = [self.values[_mode(loop.channel or 0)] for loop in self.layout.loops]
        if await operation.wait_for_late_writes(modes):  # An earlier Run may have shown by now.
            acknowledged &= await self._stop_blocks(operation, lock)
        stopped = dict.fromkeys(self._all_channels(), _STOPPED)
        await self._confirm_modes(operation, command, stopped, acknowledged)

    async def _stop_blocks(self, operation: Operation, lock: int) -> bool:
        channels, size = self._all_channels(), self.layout.profile.frames.write
        acknowledged = True
        for start in range(0, len(channels), size):
            with suppress(Refusal):  # The others must stop all the same. The read-back will tell.
                acknowledged &= await self._stop_block(
                    operation, channels[start : start + size], lock
                )
        return acknowledged

    async def _stop_block(self, operation: Operation, channels: range, lock: int) -> bool:
        modes = await self._read_modes(operation, channels)
        running = [channel for channel, mode in modes.items() if mode != _STOPPED]
        if not running:
            return True
        for channel in running:
            self._remember(channel, modes[channel])
        await self.memory.try_to_save(_DISK_PATIENCE)
        if lock & _LOCKS_BLOCK_WRITES:
            sent = [await operation.send(self._address(each), (_STOPPED,)) for each in running]
        else:
            words = (_STOPPED,) * len(channels)
            sent = [await operation.send(self._address(channels[0]), words, as_multiple=True)]
        for channel in running:
            self._set_awaits_run(channel, True)
        return all(sent)

    async def _end_tunes(self, operation: Operation, command: Command, lock: int) -> None:
        """Under Srun's stop. A manual output would be where the tune left it, so that one stops."""
        modes = await self._read_modes(operation)
        earlier = {each: self._earlier(each) for each, mode in modes.items() if mode == _TUNING}
        wanted = {each: _STOPPED if mode == _MANUAL else mode for each, mode in earlier.items()}
        await self._set_modes(operation, command, wanted, lock)

    async def _set_modes(
        self, operation: Operation, command: Command, modes: Mapping[int, int], lock: int
    ) -> None:
        as_multiple = bool(lock & _LOCKS_SINGLE_WRITES)
        acknowledged, sent = True, []
        for channel, mode in modes.items():
            address = self._address(channel)
            acknowledged &= await operation.send(address, (mode,), as_multiple=as_multiple)
            if channel <= self.layout.channels:
                sent.append(operation.late_writes.add(self.values[_mode(channel)], mode))
        if modes:
            await self._confirm_modes(operation, command, modes, acknowledged)
            operation.late_writes.discard(sent)

    async def _confirm_modes(
        self, operation: Operation, command: Command, modes: Mapping[int, int], acknowledged: bool
    ) -> None:
        async def are_set() -> bool:
            return modes.items() <= (await self._read_modes(operation)).items()

        await operation.confirm_that(are_set, acknowledged, command.confirm)
        await operation.refresh([self.values[_mode(c)] for c in modes if c <= self.layout.channels])

    async def _read_modes(
        self, operation: Operation, channels: range | None = None
    ) -> dict[int, int]:
        channels = channels or self._all_channels()
        words = await operation.read(self._address(channels[0]), len(channels))
        return dict(zip(channels, words, strict=True))

    def _all_channels(self) -> range:
        count = min(self.values[_LOOP_COUNT].code or _MOST_CHANNELS, _MOST_CHANNELS)
        return range(1, max(count, self.layout.channels) + 1)

    def _address(self, channel: int) -> int:
        return (self.layout.parameters[_mode(1)].address or 0) + channel - 1

    # What both share.

    async def _read_lock(self, operation: Operation) -> int:
        with suppress(Refusal):  # A Stop is worth trying without it.
            await operation.codes(_LOCK)
        return self.values[_LOCK].code or 0

    async def _perform(self, operation: Operation, command: Command, lock: int) -> None:
        if await operation.is_due(command):
            await self.memory.try_to_save(_DISK_PATIENCE)
            confirm = await operation.send_command(command, bool(lock & _LOCKS_SINGLE_WRITES))
            await confirm()

    def _remember(self, channel: int, mode: int) -> None:
        if mode not in (_TUNING, _STOPPED):
            self.memory.put(_mode(channel), mode)

    def _earlier(self, channel: int) -> int:
        return self.memory.get(_mode(channel)) or _PID

    def _awaits_run(self, channel: int) -> bool:
        """Whether the controller's Stop stopped it through its mode, so that its Run starts it."""
        return bool(self.memory.get(f"Channel{channel} awaits Run"))

    def _set_awaits_run(self, channel: int, awaits: bool) -> None:
        if awaits != self._awaits_run(channel):
            self.memory.put(f"Channel{channel} awaits Run", int(awaits))


def _channel(command: Command) -> int:
    """0 for a command of the whole controller."""
    return split_channel(command.name)[0] or 0


def _mode(channel: int) -> str:
    return f"Channel{channel}.{_MODE}"


def _is(path: str, code: int) -> Conditions:
    return ((path, frozenset([code])),)


async def _mode_if_controlled(operation: Operation, channel: int) -> int:
    mode, all_stopped, count = await operation.codes(_mode(channel), _ALL_STOPPED, _LOOP_COUNT)
    if all_stopped:  # Lifting that for one channel's sake would start all the others too.
        raise Refusal(Status.INVALID_STATE, "the whole controller is stopped; run it first")
    if channel > count:
        raise Refusal(Status.INVALID_STATE, f"Ctn ({_LOOP_COUNT}) is only {count}")
    return mode


async def _require_tunable(operation: Operation, channel: int) -> int:
    """Returns the mode."""
    mode = await _mode_if_controlled(operation, channel)
    if mode == _STOPPED:
        raise Refusal(Status.INVALID_STATE, "the channel is stopped; run it first")
    if mode > _WITH_LEADER:
        raise Refusal(
            Status.INVALID_STATE,
            f"channel {mode % 100} leads it, and a tune would end that; set its mode to Pid first",
        )
    return mode


DRIVER = Ai8x88
