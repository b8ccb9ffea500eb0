"""Plain JSON: a topic for each controller, and a list of values as from `ua-bridge get --json`."""

import json
import math
import time
from collections.abc import AsyncIterator, Iterator, Sequence
from datetime import datetime
from functools import lru_cache
from typing import NoReturn

from bridge.config.mqtt import MqttSettings
from bridge.mqtt.commands import MAX_WRITES
from bridge.mqtt.feed import Device, Feed, Reading
from bridge.mqtt.messages import Malformed, Message, MetricWrite, MetricWrites
from bridge.pacing import paced
from bridge.plant import Outcome
from bridge.plant.history import SECOND, microseconds
from bridge.status import Status
from bridge.times import iso_time

# A subscriber that comes late has no way to ask for the values that do not change.
REPEAT_PERIOD = 60.0

_compact = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode
_iso_time = lru_cache(maxsize=16)(iso_time)  # The values of one reply share their time.


class JsonFormat:
    other_topics: Sequence[str] = ()

    def __init__(self, settings: MqttSettings, node: str, feed: Feed) -> None:
        self._root, self._feed = f"{settings.group}/{node}", feed
        self._repeat_at: dict[Device, float] = {}
        self.command_topic = f"{self._root}/+/set"
        self.will = Message(self._root, b"offline", 1, retain=True)

    def begin(self) -> Iterator[Message]:
        for device in self._repeat_at:
            if device.controller.name not in self._feed.devices:
                yield self._removed(device)
        self._repeat_at = {}
        yield Message(self._root, b"online", 1, retain=True)

    async def updates(self, device: Device, is_replaying: bool) -> AsyncIterator[Message]:
        readings = device.take_changes()
        if time.monotonic() >= self._repeat_at.get(device, 0):
            self._repeat_at[device] = time.monotonic() + REPEAT_PERIOD
            changed = {each.metric for each in readings}
            readings += [
                metric.reading(max(metric.tag.time, metric.latest) or time.time())
                for metric in device.metrics.values()
                if metric.tag and metric not in changed
            ]
        if readings:
            yield await self._values(device, readings)

    async def replayed(self, device: Device, readings: Sequence[Reading]) -> AsyncIterator[Message]:
        yield await self._values(device, readings)

    def results(self, command: MetricWrites, outcomes: Sequence[Outcome]) -> Iterator[Message]:
        results = [
            {"path": write.path, "status": outcome.status.spelling, "reason": outcome.reason}
            | ({} if write.label is None else {"id": write.label})
            for write, outcome in zip(command.writes, outcomes, strict=True)
        ]
        yield Message(f"{self._root}/{command.controller}/result", json.dumps(results).encode())

    def read(self, message: Message) -> MetricWrites:
        controller = message.topic.split("/")[-2]
        return MetricWrites(controller, decode_writes(controller, message.payload))

    async def _values(self, device: Device, readings: Sequence[Reading]) -> Message:
        entries = [_entry(each) async for each in paced(readings)]
        return self._list(device, entries)

    def _removed(self, device: Device) -> Message:
        """So that no subscriber keeps the last numbers of a controller that a reload took away."""
        now, status = microseconds(time.time()), Status.UNKNOWN_PATH.spelling
        metrics = [each for each in device.metrics.values() if each.tag]
        return self._list(device, [_entry(Reading(m, now, None, status, m.unit)) for m in metrics])

    def _list(self, device: Device, entries: Sequence[str]) -> Message:
        return Message(f"{self._root}/{device.controller.name}", f"[{','.join(entries)}]".encode())


def _entry(reading: Reading) -> str:
    metric = reading.metric
    entry: dict[str, object] = {
        "path": metric.path,
        "value": reading.value,
        "unit": reading.unit or None,
        "status": reading.status,
        "time": _iso_time(reading.time / SECOND),
    }
    if metric.tag and (enumeration := metric.tag.parameter.definition.enum):
        entry["label"] = next((n for code, n in enumeration.members if code == reading.value), None)
    if reading.is_historical:
        entry["historical"] = True
    return _compact(entry)


def decode_writes(controller: str, payload: bytes) -> list[MetricWrite]:
    """Raises Malformed."""
    try:
        content = json.loads(payload, parse_constant=_refuse_constant)
    except (ValueError, RecursionError):
        raise Malformed("it is not JSON") from None
    entries = content if isinstance(content, list) else [content]
    if not 0 < len(entries) <= MAX_WRITES:
        raise Malformed(f"it must have 1 to {MAX_WRITES} values")
    return [_write(controller, entry) for entry in entries]


def _write(controller: str, entry: object) -> MetricWrite:
    if not (isinstance(entry, dict) and isinstance(entry.get("path"), str) and "value" in entry):
        raise Malformed("each entry needs 'path', 'value' and 'time'")
    path, value, label = entry["path"], entry["value"], entry.get("id")
    if isinstance(value, int) and abs(value) >= 2**64:
        raise Malformed("a number is too large")
    if entry.get("historical") or not isinstance(label, str | int | None):
        raise Malformed("a command cannot be historical, and its 'id' is text or a whole number")
    whole = path if path.startswith(f"{controller}.") else f"{controller}.{path}"
    return MetricWrite(whole, value, _unix_time(entry.get("time")), label)


def _unix_time(given: object) -> float | None:
    """From ISO 8601 with a time zone, or from milliseconds since 1970."""
    try:
        if isinstance(given, str) and (moment := datetime.fromisoformat(given)).tzinfo:
            return moment.timestamp()
        if isinstance(given, int | float) and math.isfinite(given):
            return given / 1000
    except (ValueError, OverflowError):
        pass
    return None


def _refuse_constant(name: str) -> NoReturn:
    raise ValueError(name)
