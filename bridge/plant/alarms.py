"""The state of every alarm, and the events of alarms and tunes."""

import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from bridge.events import AlarmChange, AlarmState, Event, EventKind
from bridge.plant.subscribers import Subscriber
from bridge.plant.views import ControllerView, Tag
from bridge.profile.layout import AlarmRule, split_channel
from bridge.runtime.values import alarm_state, worst
from bridge.status import Refusal, Status

_COMMUNICATION_SEVERITY = 900
_TUNE_SEVERITY = 200
_MAX_COMMENT = 1000
_EVENT_IDS = 32
_CLEARED = " (cleared)"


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
        alarm = self._find(path)
        if alarm is None:
            raise Refusal(Status.UNKNOWN_PATH, "there is no such alarm")
        if event_id not in (alarm.event_ids or ()):
            raise Refusal(Status.UNKNOWN_EVENT, "the event is not of the alarm's last occurrence")
        if acknowledge and alarm.state.acknowledged:
            raise Refusal(Status.ALREADY_ACKNOWLEDGED, "it is acknowledged already")
        if len(text) + len(locale) > _MAX_COMMENT:
            raise Refusal(Status.INVALID_ARGUMENT, f"a comment may have {_MAX_COMMENT} characters")
        now, state = time.time(), replace(alarm.state, user=user)
        if acknowledge:
            state = replace(state, acknowledged=True, acknowledged_changed_at=now)
        if text or locale:
            state = replace(state, comment=text, comment_locale=locale, comment_changed_at=now)
        alarm.state = state
        self._report(alarm, AlarmChange.ACKNOWLEDGED if acknowledge else AlarmChange.COMMENTED)

    def restore(self, standing: Iterable[Event]) -> None:
        """Before polling, take over the alarms that the last run left needing attention."""
        for event in standing:
            if alarm := self._find(event.alarm_path or ""):
                _take_over(alarm, event, deque([event.id], _EVENT_IDS))
            else:
                self._report_removed(event)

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
                if (old := ended.pop(path, None)) and old.state.needs_attention and old.last_event:
                    _take_over(alarm, old.last_event, old.event_ids)
        for alarm in ended.values():
            if alarm.state.needs_attention and alarm.last_event:
                self._report_removed(alarm.last_event)

    def _find(self, path: str) -> Alarm | None:
        return self._of_controller.get(path.partition(".")[0], {}).get(path)

    def _add(self, controller: ControllerView) -> None:
        name, kind, now = controller.name, EventKind.COMMUNICATION, time.time()
        state = AlarmState(
            "Communication", f"{name}.Diagnostics.Online", quality_changed_at=now, enabled_at=now
        )
        alarms = [Alarm(controller, None, kind, "No communication", _COMMUNICATION_SEVERITY, state)]
        for rule in controller.layout.alarms:
            channel, below = split_channel(rule.path)
            state = AlarmState(
                below, f"{name}.{rule.input}", quality=Status.WAITING, enabled_at=now
            )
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
        state = (
            old if quality is old.quality else replace(old, quality=quality, quality_changed_at=now)
        )
        alarm.state = state
        if active and not old.active:
            alarm.event_ids = None
            alarm.state = replace(
                state,
                active=True,
                active_changed_at=now,
                acknowledged=False,
                acknowledged_changed_at=now,
                comment="",
                comment_locale="",
                comment_changed_at=now,
                user="",
            )
            self._report(alarm, AlarmChange.RAISED)
        elif active != old.active:
            alarm.state = replace(state, active=False, active_changed_at=now)
            self._report(alarm, AlarmChange.CLEARED)
        elif old.needs_attention and not (quality.has_value and old.quality.has_value):
            self._report(alarm, AlarmChange.QUALITY)  # But one missed poll is no news.

    def _report(self, alarm: Alarm, change: AlarmChange) -> None:
        text = alarm.message if alarm.state.active else alarm.message + _CLEARED
        message = f"{_title(alarm.controller, alarm.channel)}: {text}"
        source = _source(alarm.controller, alarm.channel)
        event = Event(alarm.kind, source, message, alarm.severity, alarm.state, change=change)
        alarm.last_event = event
        alarm.event_ids = alarm.event_ids or deque(maxlen=_EVENT_IDS)
        alarm.event_ids.append(event.id)
        self._emit(event)

    def _report_removed(self, last: Event) -> None:
        if last.alarm:
            state = replace(last.alarm, active=False, acknowledged=True)
            state = replace(state, active_changed_at=time.time()) if last.alarm.active else state
            message, change = last.message.removesuffix(_CLEARED) + _CLEARED, AlarmChange.REMOVED
            self._emit(Event(last.kind, last.source, message, last.severity, state, change=change))

    def _report_tune(self, controller: ControllerView, channel: int | None, started: bool) -> None:
        kind = EventKind.TUNE_STARTED if started else EventKind.TUNE_ENDED
        message = f"{_title(controller, channel)}: Auto-tune {'started' if started else 'ended'}"
        self._emit(Event(kind, _source(controller, channel), message, _TUNE_SEVERITY))


def _take_over(alarm: Alarm, last: Event, event_ids: deque[bytes] | None) -> None:
    """Until its controller is read, the alarm stands as this event left it, in unknown quality."""
    if last.alarm:
        alarm.state = replace(
            last.alarm,
            input=alarm.state.input,
            quality=Status.WAITING,
            quality_changed_at=time.time(),
        )
        alarm.last_event, alarm.event_ids = replace(last, alarm=alarm.state), event_ids


def _source(controller: ControllerView, channel: int | None) -> str:
    return f"{controller.name}.Channel{channel}" if channel else controller.name


def _title(controller: ControllerView, channel: int | None) -> str:
    """The place as an operator knows it: "Oven1 Preheat (channel 1)"."""
    if channel is None:
        return controller.name
    if label := controller.settings.labels.get(channel):
        return f"{controller.name} {label} (channel {channel})"
    return f"{controller.name} channel {channel}"
