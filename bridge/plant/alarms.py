"""The state of every alarm, and the events of alarms and tunes."""

import time
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from bridge.events import AlarmState, Event, EventKind
from bridge.plant.subscribers import Subscriber
from bridge.plant.views import ControllerView, Tag
from bridge.profile.layout import AlarmRule, split_channel
from bridge.runtime.values import alarm_state, worst
from bridge.status import Refusal, Status

_COMMUNICATION_SEVERITY = 900
_TUNE_SEVERITY = 200
_MAX_COMMENT = 1000


@dataclass(slots=True, eq=False)
class Alarm:
    """One alarm of a controller or a channel. Front ends only read it."""

    controller: ControllerView
    channel: int | None
    kind: EventKind
    message: str
    severity: int
    state: AlarmState
    last_event: Event | None = None
    # Since it last became active. An older event's id must not acknowledge a newer occurrence.
    event_ids: deque[bytes] | None = field(default=None, repr=False)

    @property
    def path(self) -> str:
        return f"{_source(self.controller, self.channel)}.Conditions.{self.state.name}"


class Alarms(Subscriber):
    def __init__(self, emit: Callable[[Event], None]) -> None:
        self._emit = emit
        # By the controller's name, and then by the alarm's path.
        self._of_controller: dict[str, dict[str, Alarm]] = {}
        self._of_tag: dict[Tag, list[tuple[AlarmRule, Alarm]]] = {}
        self._tuning: dict[Tag, bool | None] = {}

    def of(self, controller: str) -> list[Alarm]:
        """All that it can have, active or not."""
        return list(self._of_controller[controller].values())

    def needing_attention(self) -> Iterator[Alarm]:
        """Those that are active, or not acknowledged yet."""
        for alarms in self._of_controller.values():
            yield from (each for each in alarms.values() if each.state.needs_attention)

    def comment(
        self, path: str, event_id: bytes, text: str, locale: str, user: str, acknowledge: bool
    ) -> None:
        """Sends nothing to the controller. Raises Refusal."""
        alarm = self._of_controller.get(path.partition(".")[0], {}).get(path)
        if alarm is None:
            raise Refusal(Status.UNKNOWN_PATH, "there is no such alarm")
        if event_id not in (alarm.event_ids or ()):
            raise Refusal(Status.UNKNOWN_EVENT, "the event is not of the alarm's last occurrence")
        if acknowledge and alarm.state.acknowledged:
            raise Refusal(Status.ALREADY_ACKNOWLEDGED, "it is acknowledged already")
        if len(text) + len(locale) > _MAX_COMMENT:
            raise Refusal(Status.INVALID_ARGUMENT, f"a comment may have {_MAX_COMMENT} characters")
        state = replace(alarm.state, user=user)
        if acknowledge:
            state = replace(state, acknowledged=True, acknowledged_changed_at=time.time())
        alarm.state = (
            replace(state, comment=text, comment_locale=locale) if text or locale else state
        )
        self._report(alarm)

    def controllers_changed(
        self, removed: Sequence[ControllerView], added: Sequence[ControllerView]
    ) -> None:
        ended: dict[str, Alarm] = {}
        for controller in removed:
            ended |= self._of_controller.pop(controller.name)
            for tag in controller.tags.values():
                self._of_tag.pop(tag, None)
                self._tuning.pop(tag, None)
        for controller in added:
            self._add(controller)
            # Until the changed controller says otherwise, its alarms stand as they were.
            for path, alarm in self._of_controller[controller.name].items():
                if (old := ended.pop(path, None)) and old.state.needs_attention:
                    alarm.state = replace(old.state, quality=Status.WAITING)
                    alarm.last_event, alarm.event_ids = old.last_event, old.event_ids
        for alarm in ended.values():
            if alarm.state.needs_attention:
                alarm.state = replace(
                    alarm.state, active=False, acknowledged=True, active_changed_at=time.time()
                )
                self._report(alarm)

    def _add(self, controller: ControllerView) -> None:
        name, kind = controller.name, EventKind.COMMUNICATION
        state = AlarmState("Communication", f"{name}.Diagnostics.Online")
        alarms = [Alarm(controller, None, kind, "No communication", _COMMUNICATION_SEVERITY, state)]
        for rule in controller.layout.alarms:
            channel, below = split_channel(rule.path)
            state = AlarmState(below, f"{name}.{rule.input}", quality=Status.WAITING)
            alarms.append(Alarm(controller, channel, rule.kind, rule.message, rule.severity, state))
            self._of_tag.setdefault(controller.tags[rule.input], []).append((rule, alarms[-1]))
        self._of_controller[name] = {alarm.path: alarm for alarm in alarms}
        self._tuning |= dict.fromkeys(controller.tags[p] for p in controller.layout.tune_flags)

    def tags_changed(self, controller: ControllerView, tags: Sequence[Tag]) -> None:
        for tag in tags:
            for rule, alarm in self._of_tag.get(tag, ()):
                if (active := alarm_state(rule, tag.status, tag.data)) is not None:
                    self._update(alarm, active, worst([tag.status]))
                else:  # Not knowing is no reason to clear an alarm.
                    self._update(alarm, alarm.state.active, tag.status)
            if tag in self._tuning and tag.status is Status.GOOD:
                was, self._tuning[tag] = self._tuning[tag], bool(tag.data)
                if was is not None and was != tag.data:
                    self._report_tune(controller, tag.parameter.channel, started=not was)

    def state_changed(self, controller: ControllerView) -> None:
        alarm = self._of_controller[controller.name][f"{controller.name}.Conditions.Communication"]
        if controller.online is False:
            alarm.message = f"No communication: {controller.last_error}"
        self._update(alarm, controller.online is False, Status.GOOD)

    def _update(self, alarm: Alarm, active: bool, quality: Status) -> None:
        old = alarm.state
        if active == old.active and quality is old.quality:
            return
        now = time.time()
        if active and not old.active:
            alarm.state = AlarmState(old.name, old.input, True, now, False, now, quality)
            alarm.event_ids = None
        elif active != old.active:
            alarm.state = replace(old, active=False, active_changed_at=now, quality=quality)
        else:
            alarm.state = replace(old, quality=quality)
        # One missed poll is no news.
        is_known = quality.has_value and old.quality.has_value
        if active != old.active or (old.needs_attention and not is_known):
            self._report(alarm)

    def _report(self, alarm: Alarm) -> None:
        text = alarm.message if alarm.state.active else f"{alarm.message} (cleared)"
        message = f"{_title(alarm.controller, alarm.channel)}: {text}"
        source = _source(alarm.controller, alarm.channel)
        event = alarm.last_event = Event(alarm.kind, source, message, alarm.severity, alarm.state)
        alarm.event_ids = alarm.event_ids or deque(maxlen=32)
        alarm.event_ids.append(event.id)
        self._emit(event)

    def _report_tune(self, controller: ControllerView, channel: int | None, started: bool) -> None:
        kind = EventKind.TUNE_STARTED if started else EventKind.TUNE_ENDED
        message = f"{_title(controller, channel)}: Auto-tune {'started' if started else 'ended'}"
        self._emit(Event(kind, _source(controller, channel), message, _TUNE_SEVERITY))


def _source(controller: ControllerView, channel: int | None) -> str:
    return f"{controller.name}.Channel{channel}" if channel else controller.name


def _title(controller: ControllerView, channel: int | None) -> str:
    """The place as an operator knows it: "Oven1 Preheat (channel 1)"."""
    if channel is None:
        return controller.name
    if label := controller.settings.labels.get(channel):
        return f"{controller.name} {label} (channel {channel})"
    return f"{controller.name} channel {channel}"
