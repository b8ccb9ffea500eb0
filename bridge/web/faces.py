"""Which of a controller's values stand for it at a glance. Worked out once."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from bridge.events import EventKind
from bridge.plant import Alarm, ControllerView, Tag
from bridge.profile.layout import Purpose
from bridge.profile.schema import Kind

_READINGS = (Purpose.PROCESS_VALUE, Purpose.SETPOINT, Purpose.OUTPUT)
_STATES = (Purpose.RUNNING, Purpose.AUTO_TUNING)


@dataclass(frozen=True, slots=True, eq=False)
class Face:
    """A channel, or with `channel` 0 a controller that has none."""

    channel: int
    label: str
    readings: tuple[Tag, ...]  # the first is shown large
    states: tuple[Tag, ...]

    @property
    def trended(self) -> list[Tag]:
        """The first reading, and the setpoint if it is a measured value."""
        first, *others = self.readings
        if first.parameter.definition.kind is Kind.TEXT:
            return []
        if first.parameter.purpose is not Purpose.PROCESS_VALUE:
            return [first]
        return [first, *(each for each in others if each.parameter.purpose is Purpose.SETPOINT)]


class Overview:
    def __init__(self, controller: ControllerView, alarms: Sequence[Alarm]) -> None:
        self.controller = controller
        self.by_channel: defaultdict[int, list[Tag]] = defaultdict(list)  # 0: its own
        for value in controller.tags.values():
            self.by_channel[value.parameter.channel or 0].append(value)
        # That a controller is offline shows in its health.
        self.alarms = [each for each in alarms if each.kind is not EventKind.COMMUNICATION]
        has_own_face = any(
            each.parameter.purpose in _READINGS for each in self.by_channel.get(0, ())
        )
        self.faces = [
            _face(channel, self.label(channel), values)
            for channel, values in sorted(self.by_channel.items())
            if channel or has_own_face or len(self.by_channel) == 1
        ]

    def label(self, channel: int | None) -> str:
        return self.controller.settings.label(channel) if channel else self.controller.name


def _face(channel: int, label: str, values: Sequence[Tag]) -> Face:
    named = {value.parameter.purpose: value for value in values}
    readings = [named[name] for name in _READINGS if name in named]
    if Purpose.PROCESS_VALUE not in named:  # A user's profile, with names of its own.
        others = sorted((each for each in values if each not in readings), key=_numbers_first)
        others = [each for each in others if each.parameter.address is not None] or others
        readings = [*others[:1], *readings, *others[1:]][: len(_READINGS)]
    states = [named[name] for name in _STATES if name in named and named[name] not in readings]
    flags = tuple(each for each in states if each.parameter.definition.kind is Kind.BOOLEAN)
    return Face(channel, label, tuple(readings), flags)


def _numbers_first(value: Tag) -> tuple[bool, bool]:
    return (
        value.parameter.definition.kind is not Kind.NUMBER,
        not value.parameter.definition.is_process,
    )
