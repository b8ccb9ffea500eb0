"""The running plant: the one core under every front end, and all that they may import of it."""

from bridge.access.audit import AuditRecord
from bridge.plant.alarms import Alarm
from bridge.plant.door import Caller, CallMethod, SetValue, audit_record
from bridge.plant.plant import Plant
from bridge.plant.subscribers import Subscriber
from bridge.plant.views import ControllerView, LineView, Tag, controller_facts, line_facts
from bridge.runtime.controller import Health
from bridge.runtime.steps import Outcome
from bridge.runtime.values import worst

__all__ = [
    "Alarm",
    "AuditRecord",
    "CallMethod",
    "Caller",
    "ControllerView",
    "Health",
    "LineView",
    "Outcome",
    "Plant",
    "SetValue",
    "Subscriber",
    "Tag",
    "audit_record",
    "controller_facts",
    "line_facts",
    "worst",
]
