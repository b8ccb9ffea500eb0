"""Alarms and events, in the form that `alarms --json` prints."""

from dataclasses import replace

from bridge.events import AlarmState, Event
from bridge.times import iso_time


def event_json(event: Event) -> dict[str, object]:
    """What is no alarm, such as a tune, has null for `active` and `acknowledged`."""
    alarm = event.alarm
    return {
        "time": iso_time(event.time),
        "path": event.alarm_path or event.source,
        "kind": event.kind.value,
        "change": event.change,
        "severity": event.severity,
        "message": event.message,
        "active": alarm.active if alarm else None,
        "acknowledged": alarm.acknowledged if alarm else None,
        "status": alarm.quality.spelling if alarm else None,
        "user": alarm.user if alarm else "",
        "comment": alarm.comment if alarm else "",
    }


def active_json(event: Event, state: AlarmState) -> dict[str, object]:
    """An active alarm as it stands now, at the time when it became active."""
    return event_json(replace(event, alarm=state, time=state.active_changed_at, change=None))
