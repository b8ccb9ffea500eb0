"""What the page's script is told, as JSON. Each view comes in small pieces; see `StatusPage`."""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import asdict
from decimal import Decimal
from functools import cache

from bridge import __version__
from bridge.config import Gateway
from bridge.modbus import Counters
from bridge.profile.schema import Kind, Storage
from bridge.runtime.controller import Controller, Health
from bridge.runtime.line import Line
from bridge.runtime.values import Value
from bridge.status import Status
from bridge.web import trends
from bridge.web.faces import Face, Overview, alarm_message, name_of

_PROBLEMS = {
    Status.WAITING: "Waiting",
    Status.STALE: "Stale",
    Status.OFFLINE: "Offline",
    Status.SENSOR_FAILURE: "Sensor fault",
    Status.OUT_OF_RANGE: "Out of range",
    Status.OUT_OF_SERVICE: "Input off",
    Status.MISCONFIGURED: "Misconfigured",
    Status.DEVICE_FAILURE: "Device fault",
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
    lines: Sequence[Line],
    overviews: Iterable[Overview],
    history_problem: str | None,
) -> Iterator[str]:
    head = {
        "instance": instance,
        "name": gateway.server.name,
        "endpoint": gateway.server.endpoint,
        "version": __version__,
        "history_problem": history_problem,
        "lines": [_line(line) for line in lines],
    }
    yield from _with_list(head, "controllers", map(_controller, overviews))


def parameters(overview: Overview, channel: int) -> Iterator[str]:
    rows = (
        {
            **_reading(value),
            "node": f"ns=2;s={overview.controller.name}.{value.parameter.path}",
            "description": value.parameter.definition.description,
        }
        for value in overview.by_channel.get(channel, ())
    )
    yield from _with_list({}, "parameters", rows)


def trend(overview: Overview, samples: trends.Trends, first: int) -> Iterator[str]:
    if first <= samples.cleared_at:
        first = 0
    # Copied at once, so that all series end with the same sample.
    faces = [[samples.since(value, first) for value in face.trended] for face in overview.faces]
    head = {"first": first, "next": samples.count, "period": trends.PERIOD, "length": trends.LENGTH}
    yield from _with_list(head, "faces", faces)


def _with_list(head: Mapping[str, object], key: str, items: Iterable[object]) -> Iterator[str]:
    yield _json({**head, key: []}).removesuffix("]}")
    for index, item in enumerate(items):
        yield ("," if index else "") + _json(item)
    yield "]}"


_json = json.JSONEncoder(separators=(",", ":"), allow_nan=False).encode


def _line(line: Line) -> dict[str, object]:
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
    controller = overview.controller
    health = "connecting" if controller.online is None else controller.health.name.lower()
    return {
        "name": controller.name,
        "model": f"{controller.layout.profile.model} · unit {controller.settings.unit}",
        "health": "offline" if controller.online is False else health,
        "reason": _reason(controller),
        "errors": _errors(controller.counters),
        "unsaved": controller.saving.unsaved_changes,
        "faces": [_face(face) for face in overview.faces],
        "alarms": [_alarm(overview, value) for value in overview.alarms if value.data],
        "alarmsUnknown": any(
            each.status not in (Status.GOOD, Status.OUT_OF_SERVICE) for each in overview.alarms
        ),
    }


def _errors(counters: Counters) -> int:
    return counters.timeouts + counters.crc_errors + counters.exceptions


def _reason(controller: Controller) -> str:
    if controller.online is None or controller.health is Health.NORMAL:
        return ""
    if not controller.online or controller.mismatch:
        return controller.last_error
    for value in controller.image.registers:
        if value.status not in (Status.GOOD, Status.WAITING, Status.OUT_OF_SERVICE):
            refused = value.reading is Status.MISCONFIGURED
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
    flags = {name_of(value): value.data for value in face.states}
    if flags.get("AutoTuning"):
        return "Tuning"
    if "Running" not in flags:
        return ""
    return "Running" if flags["Running"] else "Stopped"


def _alarm(overview: Overview, value: Value) -> dict[str, object]:
    return {
        "channel": value.parameter.channel or 0,
        "label": overview.label(value.parameter.channel),
        "message": alarm_message(value),
        "path": value.parameter.path,
        "severity": value.parameter.definition.severity,
    }


def _reading(value: Value) -> dict[str, object]:
    """Only a Good value has a number."""
    is_good = value.status is Status.GOOD
    return {
        "name": name_of(value),
        "quality": _QUALITIES.get(value.status, "bad"),
        "text": _text(value) if is_good else _problem(value),
        "unit": (value.scale.unit or "") if is_good else "",
    }


def _problem(value: Value) -> str:
    return _PROBLEMS.get(value.status, "Bad")


def _text(value: Value) -> str:
    definition, data = value.parameter.definition, value.data
    if isinstance(data, bool):
        return str(data).lower()
    if definition.enum and isinstance(data, int):
        return dict(definition.enum.members).get(data, str(data))
    if definition.kind is not Kind.NUMBER or not isinstance(data, float):
        return str(data)
    if definition.type is Storage.FLOAT32:
        return f"{data:.7g}"
    return f"{data:.{(value.scale.decimals or 0) + _places_of(definition.factor)}f}"


@cache
def _places_of(factor: float) -> int:
    """Steps of 0.25 need two places. Steps of 1/256 would need eight, and get two."""
    step = Decimal(repr(factor)).normalize()
    digits = len(step.as_tuple().digits)
    return max((digits - 1 if digits <= 3 else -1) - step.adjusted(), 0)
