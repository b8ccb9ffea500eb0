"""What each parameter and command is for. This is the one place where names have a meaning."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from functools import cache
from typing import Any

from bridge.events import EventKind
from bridge.profile.layout import AlarmRule, ControlLoop, Layout, Parameter, Purpose, split_channel
from bridge.profile.schema import (
    Aim,
    Answer,
    Command,
    Conditions,
    Definition,
    Kind,
    Lookup,
    Storage,
)
from bridge.roles import Role
from bridge.status import Status

SAVE_COMMAND = "SaveToEeprom"
KEEP_SWITCH = "Configuration.KeepModbusWrites"
ALARM_SUMMARY = "AlarmActive"
LIST_PROGRAMS, READ_PROGRAM = "ListPrograms", "ReadProgram"
WRITE_PROGRAM, DELETE_PROGRAM = "WriteProgram", "DeleteProgram"

_OPERATOR_COMMANDS = ("Run", "Stop", "ResetAlarms")
_SENSOR_FAULT, _SENSOR_SEVERITY = "SensorFault", 800
_OUT_OF_RANGE, _RANGE_SEVERITY = "Alarms.OutOfRange", 700
_PID_SETTINGS = ("Tuning.ProportionalBand", "Tuning.IntegralTime", "Tuning.DerivativeTime")
_SETPOINT_OFFSETS = ("SetpointOffset", "Configuration.SetpointOffset")
_TARGET = re.compile(r"Program\.Segment\d+\.Target")
# Not the limits of alarms: a low one may count down from the setpoint, and a high one up.
_LOW_LIMIT = re.compile(r"(?!.*(?:Alarm|Deviation))(.*)LowLimit")
_BY_NAME = {purpose.value: purpose for purpose in Purpose}
# Where a driver runs and stops a controller, the profile's commands do not name these registers.
_RUN_STATES = ("Operational.Mode", "Operational.RunState")
# Each can drive a running loop to full output, or set off a scheduled start.
_NEEDS_STOP = (
    *("InputType", "InputGroup", "OutputGroup", "OutputMode"),
    *("ControlAction", "LinearAction", "OutputsOnFault", "LowLimitOnFault", "StartMode"),
)
# Words in names. A backup leaves these out unless the profile says `backup: true`.
_LINE_OR_CLOCK = re.compile(
    r"(?:^| )(?:baud|baudrate|parity|stop bits?|data bits?|addr|address|protocol|station"
    r"|(?:slave|unit|device|modbus) id|clock|rtc)(?= |$)"
)
_MAY_START = re.compile(
    r"(?:^| )(?:run|start|stop|standby|on off|onoff|power|enabled?|mode|state|command|cmd"
    r"|control word|manual|man|auto|autotune|at|tune|reset)(?= |$)"
)


def command_defaults(name: str) -> dict[str, Any]:
    last = _last_name(name)
    role = Role.OPERATOR if last in _OPERATOR_COMMANDS else Role.ENGINEER
    return {"role": role, "stops": last == "Stop"}


def aim_of(path: str) -> Aim | None:
    name = split_channel(path)[1]
    if name.startswith(Aim.START_TUNE):  # There may be several kinds of tune.
        return Aim.START_TUNE
    return next((aim for aim in Aim if aim == name), None)


def assign(parameters: Mapping[str, Parameter], commands: Collection[Command]) -> None:
    for parameter in parameters.values():
        definition, name = parameter.definition, parameter.name
        purpose = parameter.purpose = _BY_NAME.get(name)
        is_everyday = purpose in (Purpose.SETPOINT, Purpose.OUTPUT)
        parameter.role = definition.role or (Role.OPERATOR if is_everyday else Role.ENGINEER)
        parameter.in_history = is_everyday or purpose is Purpose.PROCESS_VALUE
        if definition.history is not None:
            parameter.in_history = definition.history
    states = [
        path
        for path, each in parameters.items()
        if each.purpose in (Purpose.RUNNING, Purpose.AUTO_TUNING) or each.name in _RUN_STATES
    ]
    for command in commands:
        states += filter(None, [command.write])
        states += dict(command.done) if command.stops else ()
    while states:
        parameter = parameters[states.pop()]
        parameter.is_run_state = True
        states += dict(parameter.when)
    can_stop = any(command.stops for command in commands)
    for each in parameters.values():
        if each.definition.writable and not each.is_run_state:
            chosen = each.definition.backup
            each.in_backup = _is_setting(each, can_stop) if chosen is None else chosen


def _is_setting(parameter: Parameter, can_stop: bool) -> bool:
    """A profile without a Stop does not say what starts a heater, so then names must tell."""
    words = _words(parameter.name)
    if parameter.purpose is Purpose.OUTPUT or _LINE_OR_CLOCK.search(words):
        return False
    return can_stop or not (parameter.definition.kind is Kind.BOOLEAN or _MAY_START.search(words))


@cache
def _words(name: str) -> str:
    return " ".join(re.findall(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+", name)).lower()


def is_input_type(parameter: Parameter) -> bool:
    return _last_name(parameter.path) == "InputType"


def needs_stop(parameter: Parameter) -> bool:
    """Whether a restore may write it only while its loops are stopped."""
    return _last_name(parameter.path) in _NEEDS_STOP


def control_loops(
    parameters: Mapping[str, Parameter], commands: Mapping[str, Command], channels: int
) -> Iterator[ControlLoop]:
    targets: dict[int | None, list[str]] = {}
    for parameter in parameters.values():
        if _TARGET.fullmatch(parameter.name):
            targets.setdefault(parameter.channel, []).append(parameter.path)
    for channel in (None, *range(1, channels + 1)):
        prefix = f"Channel{channel}." if channel else ""
        measured, fault, setpoint, tuning = (
            prefix + name if prefix + name in parameters else ""
            for name in (
                Purpose.PROCESS_VALUE,
                _SENSOR_FAULT,
                Purpose.SETPOINT,
                Purpose.AUTO_TUNING,
            )
        )
        if measured or setpoint:
            stopped = _stopped_when(prefix, parameters, commands)
            request = _tune_request(prefix, parameters, commands, stopped)
            yield ControlLoop(
                channel,
                measured,
                fault,
                setpoint,
                tuple(targets.get(channel, ())),
                _scale_sources(parameters, setpoint) if setpoint else (),
                stopped,
                tuning,
                request,
                f"{prefix}StopAutoTune" if request else "",
            )


def _stopped_when(
    prefix: str, parameters: Mapping[str, Parameter], commands: Mapping[str, Command]
) -> Conditions:
    for owner in (prefix, ""):
        stop, running = commands.get(owner + Aim.STOP), owner + Purpose.RUNNING
        conditions = dict(stop.done if stop else ())
        if running in parameters:  # Both count, since a status bit may lag behind its switch.
            conditions[running] = frozenset([0])
        if conditions:
            return tuple(conditions.items())
    return ()


def _tune_request(
    prefix: str,
    parameters: Mapping[str, Parameter],
    commands: Mapping[str, Command],
    stopped_when: Conditions,
) -> Conditions:
    """Only for a register that cannot run or stop the loop, since it is written after a stop."""
    start, stop = commands.get(prefix + Aim.START_TUNE), commands.get(f"{prefix}StopAutoTune")
    if not start or not stop or not start.write or start.write != stop.write or not start.value:
        return ()
    switches = {each.write for each in commands.values() if each.aim in (Aim.RUN, Aim.STOP)}
    switches |= _registers(parameters, dict(stopped_when))
    return () if start.write in switches else ((start.write, frozenset([start.value])),)


def add_write_rules(parameters: Mapping[str, Parameter], loops: Iterable[ControlLoop]) -> None:
    lows = filter(None, map(_LOW_LIMIT.fullmatch, parameters))
    pairs = [(low[0], f"{low[1]}HighLimit") for low in lows]
    for loop in loops:
        if not loop.setpoint:
            continue
        setpoint = parameters[loop.setpoint]
        pairs.append((setpoint.min_from, setpoint.max_from))
        for path in loop.scale_sources:
            parameters[path].rescales += (loop.setpoint,)
        prefix = loop.setpoint.removesuffix(Purpose.SETPOINT)
        names = (owner + name for owner in (prefix, "") for name in _SETPOINT_OFFSETS)
        offset = next((parameters[name] for name in names if name in parameters), None)
        for each in (parameters[path] for path in (loop.setpoint, *loop.targets)):
            if offset and each.definition.has_limits:
                each.shifted_by = offset.path
                offset.shifts += (each.path,)
    for low, high in pairs:
        if low in parameters and high in parameters:
            _keep_in_order(parameters[low], parameters[high])


def _keep_in_order(low: Parameter, high: Parameter) -> None:
    are_numbers = {low.definition.kind, high.definition.kind} <= {Kind.NUMBER, Kind.INTEGER}
    if are_numbers and low.channel == high.channel:
        if low.definition.writable and low.definition.max_from is None:
            low.max_from = high.path
        if high.definition.writable and high.definition.min_from is None:
            high.min_from = low.path


def _scale_sources(parameters: Mapping[str, Parameter], path: str) -> tuple[str, ...]:
    sources = (*_sources(parameters[path].decimals), *_sources(parameters[path].unit))
    return tuple(sorted(_registers(parameters, sources)))


def _sources(answer: Answer) -> Iterator[str]:
    """Every parameter that a lookup may consult."""
    if isinstance(answer, Lookup):
        yield from (answer.via, *dict(answer.copies).values()) if answer.via else ()
        yield from (answer.source,) if answer.source and not answer.via else ()
        for inner in (answer.default, *dict(answer.answers or ()).values()):
            yield from _sources(inner)


def _registers(parameters: Mapping[str, Parameter], paths: Iterable[str]) -> set[str]:
    """These parameters, with each derived one replaced by what it is derived from."""
    found = set()
    for path in set(paths):
        when = parameters[path].when
        found |= _registers(parameters, dict(when)) if when else {path}
    return found


def common_face(layout: Layout) -> list[str]:
    """The paths of the tags and twins that all makes share, and of the alarms."""
    alarms = {rule.input for rule in layout.alarms}
    tags = [
        path
        for path, each in layout.parameters.items()
        if each.purpose or path in alarms or each.name in (ALARM_SUMMARY, *_PID_SETTINGS)
    ]
    return tags + [twin for twin in layout.twins if split_channel(twin)[1].startswith("Commands.")]


def tune_flags(parameters: Iterable[str]) -> tuple[str, ...]:
    return tuple(path for path in parameters if _last_name(path) == Purpose.AUTO_TUNING)


def twins(commands: Iterable[Command]) -> dict[str, str]:
    """A method without arguments can also be run by writing true to `Commands.<name>` beside it."""
    plain = (each.name for each in commands if not (each.inputs or each.outputs))
    return {
        f"{path.removesuffix(_last_name(path))}Commands.{_last_name(path)}": path for path in plain
    }


def alarm_rules(parameters: Mapping[str, Parameter]) -> Iterator[AlarmRule]:
    for path, parameter in parameters.items():
        definition, last = parameter.definition, _last_name(path)
        if last == _SENSOR_FAULT:
            message = definition.alarm or "Sensor fault"
            yield AlarmRule(path, path, EventKind.SENSOR_FAULT, message, _SENSOR_SEVERITY)
        elif definition.alarm:
            kind = EventKind.CONTROLLER_ALARM
            yield AlarmRule(path, path, kind, definition.alarm, definition.severity)
        elif last == Purpose.PROCESS_VALUE:
            yield from _implied_alarms(parameter, parameters)


def _implied_alarms(
    measured: Parameter, parameters: Mapping[str, Parameter]
) -> Iterator[AlarmRule]:
    """For the faults that a profile tells only by the measured value's status, with no flag."""
    path, definition = measured.path, measured.definition
    prefix = path.removesuffix(Purpose.PROCESS_VALUE)
    flag, fault = prefix + _SENSOR_FAULT, Status.SENSOR_FAILURE
    if flag not in parameters and _can_have(definition, fault):
        yield AlarmRule(flag, path, EventKind.SENSOR_FAULT, "Sensor fault", _SENSOR_SEVERITY, fault)
    flags = (prefix + name for name in (_OUT_OF_RANGE, "Alarms.OverRange", "Alarms.UnderRange"))
    fault, message = Status.OUT_OF_RANGE, "Measured value out of range"
    # A driver that judges a measured value by the number alone tells whether it is in range.
    is_judged = any(lookup.logic for lookup in definition.quality)
    if parameters.keys().isdisjoint(flags) and (is_judged or _can_have(definition, fault)):
        kind = EventKind.CONTROLLER_ALARM
        yield AlarmRule(prefix + _OUT_OF_RANGE, path, kind, message, _RANGE_SEVERITY, fault)


def add_alarm_summaries(parameters: dict[str, Parameter], alarms: Iterable[AlarmRule]) -> None:
    """AlarmActive on the controller, and on each channel that has alarms."""
    members: dict[str, list[AlarmRule]] = {ALARM_SUMMARY: []}
    for rule in alarms:
        members[ALARM_SUMMARY].append(rule)
        if channel := split_channel(rule.path)[0]:
            members.setdefault(f"Channel{channel}.{ALARM_SUMMARY}", []).append(rule)
    for path, rules in members.items():
        if path not in parameters and parameters:
            origin = next(iter(parameters.values())).definition.origin
            owner = "controller" if path == ALARM_SUMMARY else "channel"
            description = f"Any alarm of this {owner} is active"
            summary = Definition(ALARM_SUMMARY, origin, description=description, type=Storage.BOOL)
            parameters[path] = Parameter(path, summary, None, any_of=tuple(rules))


def _can_have(definition: Definition, fault: Status) -> bool:
    def may_give(answer: Answer) -> bool:
        if not isinstance(answer, Lookup):
            return answer is fault
        return any(map(may_give, [answer.default, *dict(answer.answers or ()).values()]))

    return fault in dict(definition.sentinels).values() or any(map(may_give, definition.quality))


def _last_name(path: str) -> str:
    return path.rpartition(".")[2]
