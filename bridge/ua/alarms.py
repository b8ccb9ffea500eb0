"""The plant's events as OPC UA's: alarms become conditions.

Conditions are not nodes: a 96-channel controller would need 10,000 more. Clients get them from
events and ConditionRefresh, as Part 9 allows.
"""

from datetime import UTC, datetime

from asyncua import ua
from asyncua.ua.object_ids import ObjectIds

from bridge.events import AlarmState, Event, EventKind
from bridge.ua import model
from bridge.ua.stack import UaEvent
from bridge.ua.statuses import CODES

_Type = ua.VariantType
_EVENT_TYPES = {
    EventKind.CONTROLLER_ALARM: model.CONTROLLER_ALARM_TYPE,
    EventKind.SENSOR_FAULT: model.SENSOR_FAULT_TYPE,
    EventKind.COMMUNICATION: model.COMMUNICATION_ALARM_TYPE,
    EventKind.TUNE_STARTED: model.AUTO_TUNE_STARTED_TYPE,
    EventKind.TUNE_ENDED: model.AUTO_TUNE_ENDED_TYPE,
}


def ua_event(event: Event) -> UaEvent:
    time = ua.Variant(datetime.fromtimestamp(event.time, UTC), _Type.DateTime)
    fields = {
        "EventId": ua.Variant(event.id, _Type.ByteString),
        "Time": time,
        "ReceiveTime": time,  # Or ConditionRefresh would stamp an old alarm as just received.
        "SourceName": ua.Variant(event.source, _Type.String),
        "Message": _text(event.message),
        "Severity": ua.Variant(event.severity, _Type.UInt16),
    }
    condition_id = None
    if event.alarm:
        fields |= _condition_fields(event, event.alarm)
        condition_id = model.instance_id(f"{event.source}.Conditions.{event.alarm.name}")
    return UaEvent(_EVENT_TYPES[event.kind], model.instance_id(event.source), fields, condition_id)


def _condition_fields(event: Event, alarm: AlarmState) -> dict[str, ua.Variant]:
    is_process = event.kind is EventKind.CONTROLLER_ALARM
    class_name = "ProcessConditionClassType" if is_process else "SystemConditionClassType"
    comment = ua.LocalizedText(alarm.comment, alarm.comment_locale or None)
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
        "LastSeverity": ua.Variant(event.severity, _Type.UInt16),
        "Comment": ua.Variant(comment, _Type.LocalizedText),
        "ClientUserId": ua.Variant(alarm.user, _Type.String),
        "EnabledState": _text("Enabled"),
        "EnabledState/Id": ua.Variant(True),
        "ActiveState": _text("Active" if alarm.active else "Inactive"),
        "ActiveState/Id": ua.Variant(alarm.active),
        "AckedState": _text("Acknowledged" if alarm.acknowledged else "Unacknowledged"),
        "AckedState/Id": ua.Variant(alarm.acknowledged),
    }


def _text(text: str) -> ua.Variant:
    return ua.Variant(ua.LocalizedText(text, "en"), _Type.LocalizedText)
