"""Prometheus's text format."""

from collections.abc import Iterable, Iterator, Sequence

from bridge import __version__
from bridge.mqtt_state import MqttState
from bridge.plant import ControllerView, Health, LineView, Tag
from bridge.status import Status
from bridge.web.faces import Overview

CONTENT_TYPE = "text/plain; version=0.0.4; charset=utf-8"

_COUNTERS = {
    "requests": "Frames sent",
    "timeouts": "Requests that got no reply",
    "crc_errors": "Replies that were damaged or cut off",
    "exceptions": "Exception replies",
    "discarded": "Frames that came late or were not the reply",
}


def metrics(
    lines: Sequence[LineView], overviews: Sequence[Overview], history_problem: bool, mqtt: MqttState
) -> Iterator[str]:
    yield from _family("info", "The gateway's version", [(_labels(version=__version__), 1)])
    yield from _family("history_problem", "The history needs attention", [("", history_problem)])
    yield from _mqtt(mqtt) if mqtt.broker else ()
    yield from _lines(lines)
    yield from _controllers(lines)
    yield from _values(overviews)


def _mqtt(state: MqttState) -> Iterator[str]:
    for name, summary, number in (
        ("connected", "The broker has accepted the connection", state.connected),
        ("publishing", "Connected, and not waiting for the primary host", state.publishing),
        ("backlog_seconds", "History that is still to be sent", state.backlog),
        ("sent_messages_total", "Messages published", state.messages),
        ("sent_bytes_total", "Bytes of payload published", state.payload_bytes),
        ("dropped_total", "Received messages that were malformed or too many", state.dropped),
    ):
        yield from _family(f"mqtt_{name}", summary, [("", number)])


def _lines(lines: Sequence[LineView]) -> Iterator[str]:
    each = [(_labels(line=line.name), line) for line in lines]
    yield from _family("line_connected", "The port is open", [(k, x.connected) for k, x in each])
    yield from _family("line_polling", "The poll runs", [(k, x.is_polling()) for k, x in each])
    yield from _family("line_load_ratio", "Wire time in use", [(k, x.load) for k, x in each])
    yield from _family(
        "line_cycle_seconds", "Last round of process reads", [(k, x.cycle_time) for k, x in each]
    )
    yield from _counters("line", each)


def _controllers(lines: Sequence[LineView]) -> Iterator[str]:
    each = [(_labels(line=x.name, controller=c.name), c) for x in lines for c in x.controllers]
    yield from _family("controller_online", "It answers", [(k, bool(c.online)) for k, c in each])
    healths = (
        (f"{labels},{_labels(health=health.name.lower())}", health is present)
        for labels, controller in each
        for present in [controller.health]
        for health in Health
    )
    yield from _family("controller_health", "1 for its present health", healths)
    yield from _counters("controller", each)


def _counters(owner: str, each: Sequence[tuple[str, LineView | ControllerView]]) -> Iterator[str]:
    for name, summary in _COUNTERS.items():
        counts = [(labels, getattr(source.counters, name)) for labels, source in each]
        yield from _family(f"{owner}_{name}_total", summary, counts)


def _values(overviews: Sequence[Overview]) -> Iterator[str]:
    shown = [
        (_place(o, v.parameter.channel, v.parameter.name), v)
        for o in overviews
        for face in o.faces
        for v in (*face.readings, *face.states)
    ]
    yield from _family(
        "value",
        "A value in real units; absent unless its quality is Good",
        ((f"{place},{_labels(unit=v.unit or '')}", _good(v)) for place, v in shown),
    )
    yield from _family(
        "value_good",
        "The value's quality is Good",
        ((place, v.status is Status.GOOD) for place, v in shown),
    )
    yield from _family(
        "alarm_active",
        "The alarm is active; absent unless its quality is Good",
        (
            (_place(o, alarm.channel, alarm.state.name), alarm.state.active)
            for o in overviews
            for alarm in o.alarms
            if alarm.state.quality is Status.GOOD
        ),
    )


def _good(value: Tag) -> float | None:
    is_good = value.status is Status.GOOD
    return value.data if is_good and isinstance(value.data, int | float) else None


def _place(overview: Overview, channel: int | None, name: str) -> str:
    return _labels(
        controller=overview.controller.name,
        channel=str(channel or ""),
        label=overview.label(channel),
        parameter=name,
    )


def _labels(**labels: str) -> str:
    return ",".join([f'{name}="{_escaped(text)}"' for name, text in labels.items()])


def _escaped(text: str) -> str:
    return text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n")


def _family(name: str, summary: str, samples: Iterable[tuple[str, float | None]]) -> Iterator[str]:
    kind = "counter" if name.endswith("_total") else "gauge"
    yield f"# HELP ua_bridge_{name} {summary}.\n# TYPE ua_bridge_{name} {kind}\n"
    for labels, number in samples:
        yield "" if number is None else f"ua_bridge_{name}{{{labels}}} {number:.15g}\n"
