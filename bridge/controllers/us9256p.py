"""US-9256P: its commands toggle, and its programs, history and clock lie behind windows."""

import json
import time
from contextlib import nullcontext
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta

from bridge.controllers.us9256p_program import (
    LAST_PROGRAM,
    Limits,
    format_program,
    parse_program,
    parse_step,
    whole,
)
from bridge.controllers.us9256p_store import Rules, Store, expect, set_words
from bridge.profile.codec import Words
from bridge.profile.layout import ControlLoop
from bridge.profile.scale import limits
from bridge.profile.schema import Command
from bridge.runtime.driver import Driver
from bridge.runtime.operation import Operation
from bridge.status import Refusal, Status

# For this many seconds, a toggle that has shown no effect may still have one.
LATE_EFFECT = 10.0

_STATE, _MODE = "Operational.State", "Operational.ActiveMode"
_OVER = (7, 10)  # ended, completed
_START_STOP = 500
# A skip within a loop of one step changes nothing but a count of repeats.
_POSITION = (
    *("Program.CurrentNumber", "Program.CurrentStep", "Program.RepeatsLeft"),
    *(f"Program.Loop{loop}.RepeatsLeft" for loop in range(1, 6)),
)
# Named together, these come in one reply: a new state never meets an old tuned quantity.
_STATUS = (_STATE, *_POSITION, "Operational.TimeLeft", "Operational.TunedQuantity")
_HISTORY_LENGTH, _RECORD_SHOWN, _DELETE_RECORD, _SHOW_RECORD, _RECORD = 4570, 4571, 4572, 4573, 4580
_CLOCK, _NEW_CLOCK, _SET_CLOCK = 5100, 5106, 5112
_CLOCK_TOLERANCE = timedelta(seconds=2)


@dataclass(frozen=True, slots=True)
class _Pending:
    """A command that was sent, and what the chamber showed before it."""

    command: Command
    paths: tuple[str, ...]
    before: list[int | None]
    until: float


class Us9256p(Driver):
    _pending: _Pending | None = None

    @property
    def programs(self) -> Rules:
        return Rules(self._limits(), self.memory)

    async def loops_started(self, operation: Operation, command: Command) -> list[ControlLoop]:
        """A program has its own setpoints, and a humidity of 0 is not controlled."""
        temperature, *humidity = loops = self.layout.loops_of(command)
        is_program, is_dry, *targets = await operation.codes(
            _MODE, "Configuration.ControlType", *(loop.setpoint for loop in humidity)
        )
        if is_program:
            return []
        return loops if any(targets) and not is_dry else [temperature]

    async def command_toggle(self, operation: Operation, command: Command) -> None:
        if await self._is_due(operation, command):
            await self._toggle(operation, command)

    async def command_start(self, operation: Operation, command: Command) -> None:
        if not await self._is_due(operation, command):
            return
        is_program, number = await operation.codes(_MODE, "Program.Number")
        if is_program:
            await Store(operation, self.memory).require_runnable(number)
        await self.command_toggle(operation, command)  # The state is read last of all.

    async def command_stop(self, operation: Operation, command: Command) -> None:
        if not await self._is_due(operation, command):
            return
        state = self.values[_STATE]
        before = state.code
        try:
            await self._toggle(operation, command)
        except Refusal:
            # It wound the test up instead. A second toggle could meet Stopped, and start it again.
            if state.code == before or state.code not in _OVER:
                raise
            self._pending = None

    async def command_stop_program(self, operation: Operation, command: Command) -> None:
        if any(await operation.codes(_MODE)):
            await self.command_stop(operation, self.layout.commands["Stop"])

    async def command_skip(self, operation: Operation, command: Command) -> None:
        await self._is_due(operation, command)
        before = self._last_read(*_POSITION)

        async def has_moved() -> bool:
            state, *_ = await operation.codes(*_STATUS)
            return self._last_read(*_POSITION) != before or state in (0, *_OVER)

        acknowledged = await self._send(operation, command, _POSITION)
        await operation.confirm_that(has_moved, acknowledged, command.confirm)
        self._took_effect(command)

    async def _is_due(self, operation: Operation, command: Command) -> bool:
        """Reads the state. False: the aim is met. Refuses a state that the command is not for."""
        await operation.codes(*_STATUS, *dict(command.done), *dict(command.only_when))
        pending = self._pending
        # 500 stops the test whatever comes of a hold, a skip or a tune, so those do not delay it.
        if pending and (pending.command.address == _START_STOP or not command.stops):
            left = pending.until - time.monotonic()
            if left > 0 and self._last_read(*pending.paths) == pending.before:
                raise Refusal(
                    Status.BUSY,
                    f"{pending.command.name} may still take effect; try again in {left:.0f} s",
                )
            self._pending = None
        if command.done and operation.holds(command.done):
            return False
        operation.require(command.only_when)
        return True

    async def _toggle(self, operation: Operation, command: Command) -> None:
        async def is_done() -> bool:
            await operation.codes(*_STATUS, *dict(command.done))
            return operation.holds(command.done)

        # A Stop is the same toggle as a start, so it has to know what came of the one before.
        with operation.window() if command.address == _START_STOP else nullcontext():
            acknowledged = await self._send(operation, command, (_STATE,))
            await operation.confirm_that(is_done, acknowledged, command.confirm)
        self._took_effect(command)

    def _took_effect(self, command: Command) -> None:
        if self._pending and self._pending.command is command:
            self._pending = None

    async def _send(self, operation: Operation, command: Command, paths: tuple[str, ...]) -> bool:
        before = self._last_read(*paths)
        acknowledged = await operation.send(command.address or 0, (command.value or 0,))
        self._pending = _Pending(command, paths, before, time.monotonic() + LATE_EFFECT)
        return acknowledged

    def _last_read(self, *paths: str) -> list[int | None]:
        return [self.values[path].code for path in paths]

    async def command_set_clock(
        self, operation: Operation, command: Command, moment: datetime
    ) -> None:
        began = time.monotonic()
        if 1999 <= moment.year <= 2100:  # Years far off cannot be converted.
            moment = moment.replace(tzinfo=moment.tzinfo or UTC).astimezone()
        wanted = moment.replace(tzinfo=None, microsecond=0)
        year = whole(wanted.year, "the year", 2000, 2099) - 2000
        await operation.codes(*dict(command.only_when))
        operation.require(command.only_when)

        async def is_set() -> bool:
            shown = _local_time(await operation.read(_CLOCK, 6))
            latest = wanted + timedelta(seconds=time.monotonic() - began) + _CLOCK_TOLERANCE
            return wanted.isoformat() <= shown <= latest.isoformat()

        with operation.window():
            await set_words(operation, _NEW_CLOCK, (year, *wanted.timetuple()[1:6]))
            acknowledged = await operation.send(_SET_CLOCK, (1,))
        await operation.confirm_that(is_set, acknowledged, command.confirm)
        await operation.codes("Operational.Clock.Year", "Operational.Clock.Second")

    async def command_read_alarm_history(
        self, operation: Operation, command: Command
    ) -> tuple[str]:
        length = min((await operation.read(_HISTORY_LENGTH))[0], 20)
        records = [await _record(operation, position) for position in range(length)]
        if length > 1 and await _record(operation, 0) != records[0]:
            raise Refusal(Status.BUSY, "a new alarm moved the records meanwhile; try again")
        described = [
            {"fault": each[0] + 1, "time": _local_time(each[1:7]), "serious": bool(each[7])}
            for each in records
        ]
        return (json.dumps(described),)

    async def command_delete_alarm_record(
        self, operation: Operation, command: Command, position: int
    ) -> None:
        (length,) = await operation.read(_HISTORY_LENGTH)
        if position >= length:
            raise Refusal(Status.OUT_OF_RANGE, f"the history has {length} records")
        acknowledged = await operation.send(_DELETE_RECORD, (position,))
        operation.saving.note_write()
        await expect(operation, _HISTORY_LENGTH, (length - 1,), acknowledged)
        await operation.codes("Alarms.HistoryLength")

    async def command_list_programs(
        self, operation: Operation, command: Command
    ) -> tuple[list[int]]:
        return (await Store(operation, self.memory).numbers(),)

    async def command_read_program(
        self, operation: Operation, command: Command, number: int
    ) -> tuple[str, int]:
        store = Store(operation, self.memory)
        return format_program(await store.read(_valid(number))), await store.steps_before_selected()

    async def command_write_program(
        self, operation: Operation, command: Command, number: int, text: str
    ) -> None:
        await Store(operation, self.memory).write(
            _valid(number), parse_program(text, number, self._limits())
        )

    async def command_delete_program(
        self, operation: Operation, command: Command, number: int
    ) -> None:
        await Store(operation, self.memory).delete(_valid(number))

    async def command_copy_program(
        self, operation: Operation, command: Command, source: int, target: int
    ) -> None:
        await Store(operation, self.memory).copy(_valid(source), _valid(target))

    async def command_insert_step(
        self, operation: Operation, command: Command, number: int, position: int, text: str
    ) -> None:
        step = parse_step(text, self._limits())
        await Store(operation, self.memory).insert_step(_valid(number), position, step)

    async def command_copy_steps(
        self, operation: Operation, command: Command, number: int, *first_last_position: int
    ) -> None:
        await Store(operation, self.memory).copy_steps(_valid(number), *first_last_position)

    async def command_delete_steps(
        self, operation: Operation, command: Command, number: int, first: int, last: int
    ) -> None:
        await Store(operation, self.memory).delete_steps(_valid(number), first, last)

    def _limits(self) -> Limits:
        """A site that narrows a setpoint narrows the programs' steps with it."""
        parameters = self.layout.parameters
        humidity = parameters.get("Channel2.Setpoint")
        return Limits(
            limits(parameters["Channel1.Setpoint"], 1),
            limits(humidity, 1) if humidity else (0, 100),
        )


def _valid(number: int) -> int:
    return whole(number, "a program's number", 0, LAST_PROGRAM)


async def _record(operation: Operation, position: int) -> Words:
    if not await operation.send(_SHOW_RECORD, (position,)):
        if position == 0:  # It may have been selected long ago, when it was another alarm.
            raise Refusal(Status.UNCONFIRMED, "the reply was lost; try again")
        await expect(operation, _RECORD_SHOWN, (position,), acknowledged=False)
    return await operation.read(_RECORD, 8)


def _local_time(words: Words) -> str:
    """As text, since a clock that was never set shows no valid date."""
    year, month, day, hour, minute, second = words
    return f"{2000 + year}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}"


DRIVER = Us9256p
