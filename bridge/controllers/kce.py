"""KCE: two firmwares order their registers differently, and the on/off switch may be unreadable."""

import math
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from bridge.profile.layout import ControlLoop, Layout, Parameter
from bridge.profile.scale import Getter
from bridge.profile.schema import Answer, Command
from bridge.runtime.driver import Driver, Mismatch
from bridge.runtime.memory import Memory
from bridge.runtime.operation import Operation
from bridge.runtime.values import Value
from bridge.status import Refusal, Status

_SWITCH_ADDRESS = 0xFE
_OFF, _ON, _START, _HOLD, _SKIP = 0, 1, 2, 4, 5
_SWITCH = "Channel1.Operational.Switch"
_SWITCH_ENABLED = "Configuration.OnOffSwitchEnabled"
_OUTPUTS = ("Channel1.Output", "Channel1.Operational.Output1On", "Channel1.Operational.Output2On")
_GROUP = "Channel1.Program.Group"
_ACTIVE, _SEGMENT = "Channel1.Program.Active", "Channel1.Program.CurrentSegment"
_PROGRESS = (_SEGMENT, "Channel1.Program.TimeLeft", "Channel1.Program.WorkingSetpoint")
_DISPUTED = range(66, 94)

# For this many seconds, our own Run or Stop tells more than an output that may lag behind it.
RECENT = 10.0


@dataclass(frozen=True, slots=True)
class _Landmarks:
    """Where a layout keeps the registers that can hold only a few contents."""

    identifier: int  # followed by the framing and the baud rate
    unit: int
    alarm_action: int

    def are_plausible(self, words: dict[int, int]) -> bool:
        return (
            words[self.identifier + 1] <= 5
            and words[self.identifier + 2] <= 4
            and words[self.unit] <= 2
            and not words[self.alarm_action] & ~0x1111
        )


_LAYOUTS = {"table": _Landmarks(87, 66, 78), "index": _Landmarks(86, 91, 85)}


class Kce(Driver):
    def __init__(
        self, layout: Layout, unit: int, values: Mapping[str, Value], memory: Memory
    ) -> None:
        super().__init__(layout, unit, values, memory)
        self._trusts_switch = layout.options.get("switch") != "write_only"
        self._switched = False, -math.inf  # whether it is surely on, and since when
        self._is_left_off = False  # by our own Stop, with no sign of a start since
        self._group: int | None = None
        self._was_active = False

    @property
    def was_left_stopped(self) -> bool:
        return self._is_left_off

    async def verify(self, operation: Operation) -> Mismatch | None:
        layout, unit = self.layout, self.unit
        self._is_left_off = False  # It may have been without power.
        chosen, fitting = layout.options["layout"], await _fitting_layouts(operation, unit)
        if fitting == [chosen]:
            return None
        if len(fitting) == 1:
            finding = f"has the {fitting[0]} layout, not the {chosen} layout"
            remedy = f"set options: {{layout: {fitting[0]}}}"
        elif fitting:
            finding = f"shows {unit} at both 86 and 87, and its layout cannot be told"
            remedy = "give it a unit above 5"
        else:
            finding = f"shows its address {unit} at neither 86 nor 87"
            remedy = "check the profile"
        return Mismatch(
            f"{finding}, so addresses 66 to 93 are neither read nor written; {remedy}",
            [path for path, each in layout.parameters.items() if each.address in _DISPUTED],
        )

    def lookup(self, name: str, parameter: Parameter, get: Getter) -> Answer:
        if name == "switch_known":
            code = get(_SWITCH)
            known = self._trusts_switch and (code == _ON or (code == _OFF and get(_SWITCH_ENABLED)))
            return None if known else Status.OUT_OF_SERVICE
        # The manual gives no fault codes, but what the display cannot show is no temperature.
        low, high = parameter.definition.counts or (-math.inf, math.inf)
        return None if low <= (get(parameter.path) or 0) <= high else Status.OUT_OF_RANGE

    def watched(self) -> Sequence[Value]:
        """A program's progress until just after its end, and whether "off" can be believed."""
        values = self.values
        was_active, self._was_active = self._was_active, bool(values[_ACTIVE].code)
        progress = [values[path] for path in _PROGRESS if values[path].reading.has_value]
        reads_off = self._trusts_switch and values[_SWITCH].code == _OFF
        return [
            *(progress if was_active or self._was_active else ()),
            *([values[_SWITCH_ENABLED]] if reads_off else ()),
        ]

    def changed(self, values: Sequence[Value]) -> Sequence[Value]:
        """Once another group is selected, the segments that were read are not its own."""
        if self._is_left_off and time.monotonic() > self._switched[1] + RECENT:
            self._is_left_off = not any(self.values[path].code for path in _OUTPUTS)
        group = self.values[_GROUP]
        before, self._group = self._group, group.code
        if before is None or group.code in (before, None):
            return ()
        return [
            each
            for each in self.values.values()
            if _GROUP in dict(each.parameter.only_when)
            and each.reading.has_value
            and each.reply.number < group.reply.number
        ]

    async def is_running(self, operation: Operation, loop: ControlLoop) -> bool | None:
        is_on = await self._read_switch(operation)
        is_off = self._is_left_off if is_on is None else not is_on
        return not is_off or any(await operation.codes(*_OUTPUTS))

    async def check_write(self, operation: Operation, value: Value, code: int) -> Command | None:
        disables = value.parameter.path == _SWITCH_ENABLED and value.code and not code
        if disables and not await self.is_running(operation, self.layout.loops[0]):
            raise Refusal(Status.INVALID_STATE, "it may switch control on; call Run first")
        return None

    async def command_run(self, operation: Operation, command: Command) -> None:
        if not await self._read_switch(operation):
            await _require_switch(operation)
            await self._set_switch(operation, command, _ON)

    async def command_stop(self, operation: Operation, command: Command) -> None:
        # Whatever the switch reads: a write-only register may well read 0 while the heater is on.
        await self._set_switch(operation, command, _OFF)
        self._is_left_off = True

    async def command_tune(self, operation: Operation, command: Command) -> None:
        await self._require_on(operation)
        await operation.perform(command)

    async def command_start(self, operation: Operation, command: Command) -> None:
        if not await self._read_switch(operation):
            await _require_switch(operation)
        self._is_left_off = False
        # In this order, so that a start that fails does not leave it heating to the fixed setpoint.
        await operation.perform(command)
        if not await self._is_on(operation):
            await self._set_switch(operation, command, _ON)

    async def command_hold(self, operation: Operation, command: Command) -> None:
        await self._require_program(operation, command)
        await operation.perform(command)

    async def command_resume(self, operation: Operation, command: Command) -> None:
        await self._require_program(operation, command)
        await self._require_on(operation)
        # Nothing shows whether it is held, and a start might take a running one back to its top.
        with operation.window():
            await operation.send(_SWITCH_ADDRESS, (_HOLD,))
            try:
                acknowledged = await operation.send(_SWITCH_ADDRESS, (_START,))
                await operation.confirm((), acknowledged, command.confirm)
            except Refusal as refusal:
                raise Refusal(Status.UNCONFIRMED, f"the program may be held: {refusal}") from None

    async def command_skip(self, operation: Operation, command: Command) -> None:
        await self._require_program(operation, command)
        before = await operation.codes(_SEGMENT, _ACTIVE)

        async def has_moved() -> bool:
            return await operation.codes(_SEGMENT, _ACTIVE) != before

        acknowledged = await operation.send(_SWITCH_ADDRESS, (_SKIP,))
        await operation.confirm_that(has_moved, acknowledged, command.confirm)

    async def _read_switch(self, operation: Operation) -> bool | None:
        """None: the controller does not tell."""
        if not self._trusts_switch:
            return None
        try:
            (code,) = await operation.codes(_SWITCH)
        except Refusal as refusal:
            if refusal.status is not Status.MISCONFIGURED:
                raise
            return None
        if code == _OFF and not any(await operation.codes(_SWITCH_ENABLED)):
            return None
        return {_OFF: False, _ON: True}.get(code)

    async def _set_switch(self, operation: Operation, command: Command, code: int) -> None:
        acknowledged = await operation.send(_SWITCH_ADDRESS, (code,))
        self._switched = acknowledged and code == _ON, time.monotonic()
        self._is_left_off = False
        if code == _OFF:  # Only now, so that nothing delays a Stop.
            try:
                await _require_switch(operation)
            except Refusal as refusal:
                status = (
                    refusal.status if refusal.status is Status.INVALID_STATE else Status.UNCONFIRMED
                )
                raise Refusal(status, f"sent, but {refusal}") from None

        async def has_followed() -> bool:
            is_on = await self._read_switch(operation)
            if is_on is None:
                await operation.confirm((), acknowledged, 0)
            return is_on in (None, code == _ON)

        await operation.confirm_that(has_followed, acknowledged, command.confirm)

    async def _is_on(self, operation: Operation) -> bool | None:
        """By the switch, else by our own last command, else by the output. None: no telling."""
        if (is_on := await self._read_switch(operation)) is not None:
            return is_on
        if time.monotonic() < self._switched[1] + RECENT:
            return self._switched[0]
        return any(await operation.codes(*_OUTPUTS)) or None

    async def _require_on(self, operation: Operation) -> None:
        """For a write that might switch a stopped heater on."""
        if not await self._is_on(operation):
            raise Refusal(Status.INVALID_STATE, "control is not known to be on; call Run first")

    async def _require_program(self, operation: Operation, command: Command) -> None:
        if await self._is_on(operation) is False:
            raise Refusal(Status.INVALID_STATE, "control is switched off")
        await operation.codes(*dict(command.only_when))
        operation.require(command.only_when)


async def _require_switch(operation: Operation) -> None:
    if not any(await operation.codes(_SWITCH_ENABLED)):
        raise Refusal(
            Status.INVALID_STATE,
            f"control is not switched on or off while {_SWITCH_ENABLED} is false; set it to true",
        )


async def _fitting_layouts(operation: Operation, unit: int) -> list[str]:
    try:
        shown = dict(enumerate(await operation.read(86, 2), 86))
        fitting = [name for name, marks in _LAYOUTS.items() if shown[marks.identifier] == unit]
        if len(fitting) < 2:
            return fitting
        # The ID's neighbour, a wait band or a framing code, holds the same small number.
        words = dict(zip(_DISPUTED, await operation.read(66, len(_DISPUTED)), strict=True))
    except Refusal as refusal:
        if refusal.status not in (Status.MISCONFIGURED, Status.OUT_OF_RANGE):
            raise
        return []
    return [name for name in fitting if _LAYOUTS[name].are_plausible(words)] or fitting


DRIVER = Kce
