"""What keeps a command or a write from heating wrongly, in any profile.

The layout says which rules apply. A write that does what a command does passes the same checks.
"""

from collections.abc import Iterator, Sequence

from bridge.profile import codec
from bridge.profile.codec import Content
from bridge.profile.layout import ControlLoop, Parameter
from bridge.profile.scale import Getter, beyond, excess, resolve
from bridge.profile.schema import Aim, Command, Conditions, Kind
from bridge.runtime.driver import Driver
from bridge.runtime.operation import Operation
from bridge.runtime.values import Value
from bridge.status import Refusal, Status


async def check_command(operation: Operation, driver: Driver, command: Command) -> None:
    """A command whose aim is met sends nothing, so it is not refused."""
    try:
        await _check_aim(operation, driver, command)
    except Refusal as refusal:
        if refusal.status is not Status.INVALID_STATE or not await _is_met(operation, command):
            raise


async def check_write(operation: Operation, driver: Driver, value: Value, new: Content) -> None:
    """Follows a fresh read of the value and its scale."""
    parameter = value.parameter
    if isinstance(new, int) and (command := await driver.check_write(operation, value, new)):
        await _check_aim(operation, driver, command)
    if new == value.content or isinstance(new, str):
        return
    if parameter.shifted_by or parameter.shifts:
        await _check_sums(operation, value, new)
    if parameter.rescales:
        await _check_scales(operation, driver, value, int(new))
    if parameter.is_run_state and parameter.definition.kind is not Kind.NUMBER:
        await _check_run_state(operation, driver, value, int(new))


def bearing_on(operation: Operation, value: Value) -> Iterator[Value]:
    """What `check_write` may consult. A request must not change these along with the value."""
    parameter = value.parameter
    paths = [parameter.shifted_by, *parameter.shifts]
    for loop in _loops_of(operation, parameter):
        paths += (loop.setpoint, *loop.targets, *loop.scale_sources, *dict(loop.stopped_when))
        if loop.setpoint:
            paths.append(operation.layout.parameters[loop.setpoint].shifted_by)
    return (operation.values[path] for path in paths if path)


def _loops_of(operation: Operation, parameter: Parameter) -> list[ControlLoop]:
    """Those that a write may start or rescale."""
    if not (parameter.is_run_state or parameter.rescales):
        return []
    return [
        loop
        for loop in operation.layout.loops
        if loop.setpoint in parameter.rescales
        or (parameter.is_run_state and parameter.channel in (None, loop.channel))
    ]


async def _is_met(operation: Operation, command: Command) -> bool:
    try:
        return bool(command.done) and await operation.is_met(command.done)
    except Refusal:
        return False


async def _check_aim(operation: Operation, driver: Driver, command: Command) -> None:
    if command.aim is Aim.START_TUNE:
        for loop in operation.layout.loops_of(command):
            await _check_sensor(operation, loop)
    elif command.aim in (Aim.RUN, Aim.START_PROGRAM):
        loops = await driver.loops_started(operation, command)
        paths = [loop.setpoint for loop in loops]
        if command.aim is Aim.START_PROGRAM:
            paths += (path for loop in loops for path in loop.targets)
        await _check_setpoints(operation, paths)


async def _check_sensor(operation: Operation, loop: ControlLoop) -> None:
    """A tune that cannot see the temperature rise keeps the heater at full power."""
    if loop.sensor_fault and any(await operation.codes(loop.sensor_fault)):
        raise Refusal(Status.INVALID_STATE, f"no tune while {loop.sensor_fault} is true")
    if loop.process_value:
        (measured,) = await _read_afresh(operation, [loop.process_value])
        if not measured.status.has_value:
            raise Refusal(Status.INVALID_STATE, f"no tune while {loop.process_value} is not Good")


async def _check_setpoints(operation: Operation, paths: Sequence[str]) -> None:
    """The panel, or a change of scale, may have put one where no client could write it."""
    parameters = operation.layout.parameters
    limited = [path for path in paths if path and parameters[path].definition.has_limits]
    offsets = await _offsets(operation, [parameters[path] for path in limited])
    for setpoint in await _read_afresh(operation, limited):
        parameter = setpoint.parameter
        target = _number(setpoint) + offsets.get(parameter.shifted_by, 0)
        if excess(parameter, target):
            raise Refusal(Status.INVALID_STATE, f"{beyond(parameter, target)}; correct it first")


async def _check_sums(operation: Operation, value: Value, new: float) -> None:
    parameter = value.parameter
    wanted = codec.scaled(parameter.definition, new, value.decimals or 0)
    for offset in (await _offsets(operation, [parameter])).values():
        if excess(parameter, wanted + offset):
            raise Refusal(Status.OUT_OF_RANGE, beyond(parameter, wanted + offset))
    for setpoint in await _read_afresh(operation, parameter.shifts):
        before, after = _number(setpoint) + _number(value), _number(setpoint) + wanted
        # An offset that brings a wrong target nearer to its limits is welcome.
        if excess(setpoint.parameter, after) > excess(setpoint.parameter, before):
            raise Refusal(Status.OUT_OF_RANGE, beyond(setpoint.parameter, after))


async def _check_scales(operation: Operation, driver: Driver, value: Value, new: int) -> None:
    """No manual says whether the setpoint's register is converted, so assume that it is not."""
    loops = _loops_of(operation, value.parameter)
    sources = (operation.values[path] for loop in loops for path in loop.scale_sources)
    await operation.codes(*(each.parameter.path for each in sources if _is_offered(each)))
    before, after = _getter(operation, value, value.code), _getter(operation, value, new)
    for loop in loops:
        if loop.setpoint not in value.parameter.rescales:
            continue
        setpoint = operation.layout.parameters[loop.setpoint]
        decimals = resolve(setpoint.decimals or 0, after)
        units = {resolve(setpoint.unit, get) for get in (before, after)} - {None, ""}
        if decimals == resolve(setpoint.decimals or 0, before) and len(units) < 2:
            continue
        is_running = await driver.is_running(operation, loop)
        if is_running:
            raise Refusal(Status.INVALID_STATE, f"it would move {loop.setpoint}; call Stop first")
        if is_running is None and isinstance(decimals, int):  # Then only the limits can protect.
            (held,) = await _read_afresh(operation, [loop.setpoint])
            moved = codec.scaled(setpoint.definition, float(held.content or 0), decimals)
            if excess(setpoint, moved) > excess(setpoint, _number(held)):
                raise Refusal(Status.INVALID_STATE, beyond(setpoint, moved))


async def _check_run_state(operation: Operation, driver: Driver, value: Value, new: int) -> None:
    path = value.parameter.path
    commands = [c for c in operation.layout.commands.values() if (c.write, c.value) == (path, new)]
    if any(command.stops for command in commands):
        return
    await _check_as_command(operation, driver, commands)
    loops = _loops_of(operation, value.parameter)
    states = [(*dict(loop.stopped_when), *dict(loop.tune_request), loop.tuning) for loop in loops]
    await operation.codes(*(each for paths in states for each in paths if each))
    after = _getter(operation, value, new)
    started = [
        loop
        for loop in loops
        if operation.holds(loop.stopped_when) and not _would_hold(loop.stopped_when, after)
    ]
    await _check_setpoints(operation, [loop.setpoint for loop in started])
    for loop in loops:
        if loop in started and loop.tune_request and operation.holds(loop.tune_request):
            raise Refusal(Status.INVALID_STATE, f"it would start a tune; call {loop.stop_tune}")
        if loop.tuning and after(loop.tuning) and not operation.values[loop.tuning].code:
            await _check_sensor(operation, loop)


async def _check_as_command(operation: Operation, driver: Driver, commands: list[Command]) -> None:
    """Of the commands that would send the same, one must be allowed to."""
    refusals = []
    for command in commands:
        await operation.wait_for_state(command)
        await operation.codes(*dict(command.done), *dict(command.only_when))
        if not operation.holds(command.done):
            try:
                operation.require(command.only_when)
            except Refusal as refusal:
                refusals.append(Refusal(refusal.status, f"as for {command.name}: {refusal}"))
            else:
                await _check_aim(operation, driver, command)
                return
    if refusals:
        raise refusals[0]


def _getter(operation: Operation, written: Value, content: int | None) -> Getter:
    """The contents as they would be if one register held this."""

    def get(path: str) -> int | None:
        value = operation.values[path]
        if when := value.parameter.when:
            return int(_would_hold(when, get) != value.parameter.definition.invert)
        return content if value is written else value.code

    return get


def _would_hold(conditions: Conditions, get: Getter) -> bool:
    return all(get(path) in codes for path, codes in conditions)


async def _read_afresh(operation: Operation, paths: Sequence[str]) -> list[Value]:
    values = [operation.values[path] for path in paths]
    await operation.wait_for_late_writes(values)
    since = operation.next_reply
    await operation.refresh(values, for_write=True)
    for value in values:
        operation.check_fresh(value, since)
    return values


async def _offsets(operation: Operation, setpoints: Sequence[Parameter]) -> dict[str, float]:
    paths = {each.shifted_by for each in setpoints if each.shifted_by}
    offered = [path for path in paths if _is_offered(operation.values[path])]
    return {each.parameter.path: _number(each) for each in await _read_afresh(operation, offered)}


def _is_offered(value: Value) -> bool:
    return value.reading is not Status.MISCONFIGURED


def _number(value: Value) -> float:
    return float(value.last_read or 0)
