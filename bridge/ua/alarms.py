"""The plant's events as OPC UA's: alarms become conditions.

Conditions are not nodes: a 96-channel controller would need 10,000 more. Clients get them from
events and ConditionRefresh, as Part 9 allows.
"""

from datetime import UTC, datetime, timedelta

from asyncua import ua
from asyncua.ua.object_ids import ObjectIds

from bridge.events import AlarmState, Event, EventKind
from bridge.plant.history import microseconds
from bridge.ua import model
from bridge.ua.stack import UaEvent
from bridge.ua.statuses import CODES

_Type = ua.VariantType
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_EVENT_TYPES = {
    EventKind.CONTROLLER_ALARM: model.CONTROLLER_ALARM_TYPE,
    EventKind.SENSOR_FAULT: model.SENSOR_FAULT_TYPE,
    EventKind.COMMUNICATION: model.COMMUNICATION_ALARM_TYPE,
    EventKind.TUNE_STARTED: model.AUTO_TUNE_STARTED_TYPE,
    EventKind.TUNE_ENDED: model.AUTO_TUNE_ENDED_TYPE,
}


def ua_event(event: Event) -> UaEvent:
    time, event_type, source = (
        _time(event.time),
        _EVENT_TYPES[event.kind],
        model.instance_id(event.source),
    )
    fields = {
        "EventId": ua.Variant(event.id, _Type.ByteString),
        "EventType": ua.Variant(event_type, _Type.NodeId),
        "SourceNode": ua.Variant(source, _Type.NodeId),
        "Time": time,
        "ReceiveTime": time,  # Or ConditionRefresh would stamp an old alarm as just received.
        "SourceName": ua.Variant(event.source, _Type.String),
        "Message": _text(event.message),
        "Severity": ua.Variant(event.severity, _Type.UInt16),
    }
    condition_id = None
    if event.alarm and event.alarm_path:
        fields |= _condition_fields(event, event.alarm)
        condition_id = model.instance_id(event.alarm_path)
    return UaEvent(event_type, source, fields, condition_id)


def _condition_fields(event: Event, alarm: AlarmState) -> dict[str, ua.Variant]:
    is_process = event.kind is EventKind.CONTROLLER_ALARM
    class_name = "ProcessConditionClassType" if is_process else "SystemConditionClassType"
    comment = ua.LocalizedText(alarm.comment, alarm.comment_locale or None)
    active = "Active" if alarm.active else "Inactive"
    acked = "Acknowledged" if alarm.acknowledged else "Unacknowledged"
    return {
        "ConditionName": ua.Variant(alarm.name, _Type.String),
        "ConditionClassId": ua.Variant(ua.NodeId(getattr(ObjectIds, class_name))),
        "ConditionClassName": _text(class_name),
        "BranchId": ua.Variant(ua.NodeId()),
        "InputNode": ua.Variant(model.instance_id(alarm.input)),
        "NormalState": ua.Variant(ua.NodeId()),
        "Retain": ua.Variant(alarm.needs_attention),
        "SuppressedOrShelved": ua.Variant(False),
        "Quality": ua.Variant(CODES[alarm.quality], _Type.StatusCode),
        "Quality/SourceTimestamp": _time(alarm.quality_changed_at),
        "LastSeverity": ua.Variant(event.severity, _Type.UInt16),
        "LastSeverity/SourceTimestamp": _time(alarm.enabled_at),  # A severity never changes.
        "Comment": ua.Variant(comment, _Type.LocalizedText),
        "Comment/SourceTimestamp": _time(alarm.comment_changed_at),
        "ClientUserId": ua.Variant(alarm.user, _Type.String),
        **_two_state("EnabledState", True, "Enabled", alarm.enabled_at),
        **_two_state("ActiveState", alarm.active, active, alarm.active_changed_at),
        **_two_state("AckedState", alarm.acknowledged, acked, alarm.acknowledged_changed_at),
        # The other two states are its sub-states.
        "EnabledState/EffectiveDisplayName": _text(f"{active}, {acked.lower()}"),
        "EnabledState/EffectiveTransitionTime": _time(
            max(alarm.enabled_at, alarm.active_changed_at, alarm.acknowledged_changed_at)
        ),
    }


def _two_state(name: str, is_true: bool, text: str, since: float) -> dict[str, ua.Variant]:
    shown, time = _text(text), _time(since)
    return {
        name: shown,
        f"{name}/Id": ua.Variant(is_true),
        f"{name}/EffectiveDisplayName": shown,
        f"{name}/TransitionTime": time,
        f"{name}/EffectiveTransitionTime": time,
    }


def _time(unix_time: float) -> ua.Variant:
    """To the same microsecond as in the journal, so that a client can ask for an event by it."""
    return ua.Variant(_EPOCH + timedelta(microseconds=microseconds(unix_time)), _Type.DateTime)


def _text(text: str) -> ua.Variant:
    return ua.Variant(ua.LocalizedText(text, "en"), _Type.LocalizedText)
