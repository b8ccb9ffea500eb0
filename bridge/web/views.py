"""What the page's script is told, as JSON. Each view comes in small pieces; see `StatusPage`."""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import asdict
from decimal import Decimal
from functools import cache

from bridge import __version__
from bridge.config import Gateway
from bridge.mqtt_state import MqttState
from bridge.plant import Alarm, ControllerView, Health, LineView, Tag
from bridge.profile.layout import Purpose
from bridge.profile.schema import Kind, Storage
from bridge.recipes import RecipeBook
from bridge.status import Status
from bridge.web.faces import Face, Overview

_PROBLEMS = {
    Status.WAITING: "Waiting",
    Status.STALE: "Stale",
    Status.OFFLINE: "Offline",
    Status.SENSOR_FAILURE: "Sensor fault",
    Status.OUT_OF_RANGE: "Out of range",
    Status.OUT_OF_SERVICE: "Input off",
    Status.MISCONFIGURED: "Misconfigured",
    Status.DEVICE_FAILURE: "Device fault",
    Status.INTERNAL_ERROR: "Internal error",
}
_QUALITIES = {
    Status.GOOD: "good",
    Status.STALE: "uncertain",
    Status.WAITING: "idle",
    Status.OUT_OF_SERVICE: "idle",
}


def status(
    gateway: Gateway,
    instance: str,
    lines: Sequence[LineView],
    overviews: Iterable[Overview],
    history_problem: str | None,
    file_difference: str,
    book: RecipeBook,
    mqtt: MqttState,
) -> Iterator[str]:
    head = {
        "instance": instance,
        "name": gateway.server.name,
        "endpoint": gateway.server.endpoint,
        "version": __version__,
        "has_history": gateway.history is not None,
        "history_problem": history_problem,
        "file_difference": file_difference,
        "recipe": _recipe(book),
        "mqtt": asdict(mqtt) if mqtt.broker else None,
        "lines": [_line(line) for line in lines],
    }
    yield from with_lists(head, controllers=map(_controller, overviews))


def _recipe(book: RecipeBook) -> dict[str, object] | None:
    if not (book.is_on and book.active.name):
        return None
    status, matches = book.active.matches
    return {"name": book.active.name, "matches": matches if status is Status.GOOD else None}


def parameters(overview: Overview, channel: int) -> Iterator[str]:
    rows = (
        {
            **_reading(value),
            "node": f"ns=2;s={overview.controller.name}.{value.parameter.path}",
            "description": value.parameter.definition.description,
        }
        for value in overview.by_channel.get(channel, ())
    )
    yield from with_lists({}, parameters=rows)


def with_lists(head: Mapping[str, object], **lists: Iterable[object]) -> Iterator[str]:
    """A JSON object with these further members, an item at a time."""
    yield _json(head).removesuffix("}")
    for number, (key, items) in enumerate(lists.items(), len(head)):
        yield f'{"," if number else ""}"{key}":['
        for index, item in enumerate(items):
            yield ("," if index else "") + _json(item)
        yield "]"
    yield "}"


_json = json.JSONEncoder(separators=(",", ":"), allow_nan=False).encode


def _line(line: LineView) -> dict[str, object]:
    link = line.settings.link
    return {
        "name": line.name,
        "port": f"{link.port} · {link.serial}",
        "connected": line.connected,
        "turning": line.is_polling(),
        "error": line.last_error,
        "load": line.load,
        "cycle": line.cycle_time,
        "counters": asdict(line.counters),
        "controllers": [controller.name for controller in line.controllers],
    }


def _controller(overview: Overview) -> dict[str, object]:
    controller, counters = overview.controller, overview.controller.counters
    health = "connecting" if controller.online is None else controller.health.name.lower()
    return {
        "name": controller.name,
        "model": f"{controller.layout.profile.model} · unit {controller.settings.unit}",
        "health": "offline" if controller.online is False else health,
        "reason": _reason(controller),
        "errors": counters.timeouts + counters.crc_errors + counters.exceptions,
        "unsaved": controller.unsaved_changes,
        "faces": [_face(face) for face in overview.faces],
        "alarms": [_alarm(overview, each) for each in overview.alarms if each.state.active],
        "alarmsUnknown": any(each.state.quality is not Status.GOOD for each in overview.alarms),
    }


def _reason(controller: ControllerView) -> str:
    if controller.online is None or controller.health is Health.NORMAL:
        return ""
    if not controller.online or controller.mismatch:
        return controller.last_error
    for value in controller.tags.values():
        is_fine = value.status in (Status.GOOD, Status.WAITING, Status.OUT_OF_SERVICE)
        if not is_fine and value.parameter.address is not None:
            refused = value.scale_status.has_value and value.status is Status.MISCONFIGURED
            problem = "the controller refuses this address" if refused else _problem(value).lower()
            return f"{value.parameter.path}: {problem}"
    return controller.last_error


def _face(face: Face) -> dict[str, object]:
    return {
        "channel": face.channel,
        "label": face.label,
        "readings": [_reading(value) for value in face.readings],
        "state": _state(face),
    }


def _state(face: Face) -> str:
    if any(value.status is not Status.GOOD for value in face.states):
        return "Unknown"
    flags = {value.parameter.purpose: value.data for value in face.states}
    if flags.get(Purpose.AUTO_TUNING):
        return "Tuning"
    if Purpose.RUNNING not in flags:
        return ""
    return "Running" if flags[Purpose.RUNNING] else "Stopped"


def _alarm(overview: Overview, alarm: Alarm) -> dict[str, object]:
    return {
        "channel": alarm.channel or 0,
        "label": overview.label(alarm.channel),
        "message": alarm.message,
        "path": alarm.state.input.partition(".")[2],
        "severity": alarm.severity,
    }


def _reading(value: Tag) -> dict[str, object]:
    """Only a Good value has a number."""
    is_good = value.status is Status.GOOD
    return {
        "name": value.parameter.name,
        "quality": _QUALITIES.get(value.status, "bad"),
        "text": _text(value) if is_good else _problem(value),
        "unit": (value.unit or "") if is_good else "",
    }


def _problem(value: Tag) -> str:
    return _PROBLEMS.get(value.status, "Bad")


def _text(value: Tag) -> str:
    definition, data = value.parameter.definition, value.data
    if isinstance(data, bool):
        return str(data).lower()
    if definition.enum and isinstance(data, int):
        return dict(definition.enum.members).get(data, str(data))
    if definition.kind is not Kind.NUMBER or not isinstance(data, float):
        return str(data)
    if definition.type is Storage.FLOAT32:
        return f"{data:.7g}"
    return f"{data:.{(value.decimals or 0) + _places_of(definition.factor)}f}"


@cache
def _places_of(factor: float) -> int:
    """Steps of 0.25 need two places. Steps of 1/256 would need eight, and get two."""
    step = Decimal(repr(factor)).normalize()
    digits = len(step.as_tuple().digits)
    return max((digits - 1 if digits <= 3 else -1) - step.adjusted(), 0)
