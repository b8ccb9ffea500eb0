"""What each parameter and command is for. This is the one place where names have a meaning."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from bridge.events import EventKind
from bridge.profile.layout import AlarmRule, Parameter, Purpose, split_channel
from bridge.profile.schema import Answer, Command, Definition, Lookup, Storage
from bridge.roles import Role
from bridge.status import Status

SAVE_COMMAND = "SaveToEeprom"
ALARM_SUMMARY = "AlarmActive"

_OPERATOR_COMMANDS = ("Run", "Stop", "ResetAlarms")
_SENSOR_FAULT, _SENSOR_SEVERITY = "SensorFault", 800
_BY_NAME = {purpose.value: purpose for purpose in Purpose}
# Where a driver runs and stops a controller, the profile's commands do not name these registers.
_RUN_STATES = ("Operational.Mode", "Operational.RunState")


def command_defaults(name: str) -> dict[str, Any]:
    last = _last_name(name)
    role = Role.OPERATOR if last in _OPERATOR_COMMANDS else Role.ENGINEER
    return {"role": role, "stops": last == "Stop"}


def assign(parameters: Mapping[str, Parameter], commands: Iterable[Command]) -> None:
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


def tune_flags(parameters: Iterable[str]) -> tuple[str, ...]:
    return tuple(path for path in parameters if _last_name(path) == Purpose.AUTO_TUNING)


def alarm_rules(parameters: Mapping[str, Parameter]) -> Iterator[AlarmRule]:
    for path, parameter in parameters.items():
        definition, last = parameter.definition, _last_name(path)
        flag = path.removesuffix(last) + _SENSOR_FAULT
        if last == _SENSOR_FAULT:
            message = definition.alarm or "Sensor fault"
            yield AlarmRule(path, path, EventKind.SENSOR_FAULT, message, _SENSOR_SEVERITY)
        elif definition.alarm:
            kind = EventKind.CONTROLLER_ALARM
            yield AlarmRule(path, path, kind, definition.alarm, definition.severity)
        elif last == Purpose.PROCESS_VALUE and flag not in parameters:
            # The profile has no flag, and tells a sensor fault only by the value's status.
            kind, fault = EventKind.SENSOR_FAULT, Status.SENSOR_FAILURE
            if _can_have(definition, fault):
                yield AlarmRule(flag, path, kind, "Sensor fault", _SENSOR_SEVERITY, fault)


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
