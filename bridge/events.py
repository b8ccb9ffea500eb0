"""What happens in the plant besides changes of value: alarms, and tunes that start or end."""

import os
import time
from dataclasses import dataclass, field
from enum import StrEnum

from bridge.status import Status


class EventKind(StrEnum):
    CONTROLLER_ALARM = "controller_alarm"
    SENSOR_FAULT = "sensor_fault"
    COMMUNICATION = "communication"
    TUNE_STARTED = "tune_started"
    TUNE_ENDED = "tune_ended"


class AlarmChange(StrEnum):
    RAISED = "raised"
    CLEARED = "cleared"
    ACKNOWLEDGED = "acknowledged"
    COMMENTED = "commented"
    QUALITY = "quality"  # its input can no longer be read, or can be again
    REMOVED = "removed"  # from the gateway file or the profile


@dataclass(frozen=True, slots=True)
class AlarmState:
    """An alarm as an event leaves it. Times are Unix times."""

    name: str  # below its source: "Alarms.Alarm1"
    input: str  # the path of the tag that raises it
    active: bool = False
    active_changed_at: float = 0.0
    acknowledged: bool = True
    acknowledged_changed_at: float = 0.0
    quality: Status = Status.GOOD  # of the input
    comment: str = ""
    comment_locale: str = ""
    user: str = ""  # who last acknowledged it or commented on it
    quality_changed_at: float = 0.0
    comment_changed_at: float = 0.0
    enabled_at: float = 0.0  # since when the gateway has watched it

    @property
    def needs_attention(self) -> bool:
        return self.active or not self.acknowledged


@dataclass(frozen=True, slots=True)
class Event:
    kind: EventKind
    source: str  # the path of a controller or a channel: "Oven1.Channel3"
    message: str
    severity: int  # 1 to 1000
    alarm: AlarmState | None = None  # None for a tune
    time: float = field(default_factory=time.time)
    id: bytes = field(default_factory=lambda: os.urandom(16))
    change: AlarmChange | None = None  # None for a tune

    @property
    def alarm_path(self) -> str | None:
        return f"{self.source}.Conditions.{self.alarm.name}" if self.alarm else None
