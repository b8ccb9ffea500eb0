"""Sparkplug B 3.0: the gateway is an edge node, and each controller is one of its devices."""

import json
import math
import time
from collections.abc import AsyncIterator, Iterable, Iterator, Sequence
from dataclasses import dataclass

from bridge.config.mqtt import MqttSettings
from bridge.mqtt.commands import MAX_WRITES
from bridge.mqtt.feed import Device, Feed, Metric, Reading
from bridge.mqtt.messages import (
    HostState,
    Malformed,
    Message,
    MetricWrite,
    MetricWrites,
    Rebirth,
    Received,
)
from bridge.mqtt.payload import DataType, decode_command, encode_metric, encode_payload
from bridge.mqtt.sparkplug_metrics import Encoder, free_alias, scale_of
from bridge.pacing import paced
from bridge.plant import Outcome
from bridge.plant.history import microseconds
from bridge.status import Status

NAMESPACE = "spBv1.0"
_REBIRTH = "Node Control/Rebirth"
_RESULT_ALIASES = {"Last Command/Path": 1, "Last Command/Status": 2, "Last Command/Reason": 3}
# So that a birth has values, units and ranges, it waits this long for them to be read.
_BIRTH_PATIENCE = 2.0
# A birth is repeated at most this often for a new range, or for a unit that was not known.
RESCALE_PAUSE = 5.0
# A value that is this much older than the birth shows that the clock was set back.
_CLOCK_WAS_SET = microseconds(30)


@dataclass(slots=True)
class _Birth:
    time: float  # Unix time
    clock: float  # monotonic
    scales: dict[Metric, tuple[str | None, tuple[float, float] | None]]
    is_for_replay: bool  # The controller was lost, and all its values are Bad.
    is_outdated: bool = False


class Sparkplug:
    def __init__(self, settings: MqttSettings, node: str, feed: Feed, bd_seq: int) -> None:
        self._group, self._node, self._feed, self._bd_seq = settings.group, node, feed, bd_seq
        self._seq = 0
        self._alive: dict[Device, _Birth] = {}
        self._online_since: dict[Device, float] = {}  # of those that wait for their birth
        self._encoders: dict[Metric, Encoder] = {}
        self._aliases: dict[str, int] = {}
        self._paths: dict[int, str] = {}
        self._state_topic = f"{NAMESPACE}/STATE/{settings.primary_host}"
        self.command_topic = self._topic("DCMD", "+")
        host_topics = [self._state_topic] if settings.primary_host else []
        self.other_topics: Sequence[str] = [self._topic("NCMD"), *host_topics]
        now = _now()
        self.will = Message(self._topic("NDEATH"), encode_payload(now, [self._bd(now)], None), 1)

    def begin(self) -> Iterator[Message]:
        for device in list(self._alive):
            name = device.controller.name
            if self._feed.devices.get(name) is not device or not device.controller.online:
                yield self._death(device)
        self._seq, self._alive, self._online_since, self._encoders = 0, {}, {}, {}
        now = _now()
        metrics = [self._bd(now), encode_metric(_REBIRTH, None, now, DataType.BOOLEAN, False)]
        for name, alias in _RESULT_ALIASES.items():
            metrics.append(encode_metric(name, alias, now, DataType.STRING, ""))
        yield self._message("NBIRTH", None, metrics)

    async def updates(self, device: Device, is_replaying: bool) -> AsyncIterator[Message]:
        birth = self._alive.get(device)
        if self._needs_birth(device, birth):
            async for message in self._birth(device):
                yield message
        elif birth:
            # Asked before the changes are taken, so that a death follows the last of them.
            is_lost = not device.controller.online
            if changes := device.take_changes():
                yield await self._data(device, _in_order(changes, microseconds(birth.time)))
            if is_lost and not (is_replaying and birth.is_for_replay):
                yield self._death(device)
        elif not device.controller.online:
            device.take_changes()

    async def replayed(self, device: Device, readings: Sequence[Reading]) -> AsyncIterator[Message]:
        # Only a device that was born may send data. A lost one lives until the replay ends.
        if device not in self._alive:
            async for message in self._birth(device):
                yield message
        yield await self._data(device, readings)

    def results(self, command: MetricWrites, outcomes: Sequence[Outcome]) -> Iterator[Message]:
        for write, outcome in zip(command.writes, outcomes, strict=True):
            texts, now = (write.path, outcome.status.spelling, outcome.reason), _now()
            metrics = [
                encode_metric(None, alias, now, DataType.STRING, text)
                for alias, text in zip(_RESULT_ALIASES.values(), texts, strict=True)
            ]
            yield self._message("NDATA", None, metrics)

    def read(self, message: Message) -> Received:
        if message.topic == self._state_topic:
            return _host_state(message.payload)
        milliseconds, metrics = decode_command(message.payload, MAX_WRITES)
        if message.topic == self._topic("NCMD"):
            if message.retain or (_REBIRTH, True) not in [(m.name, m.value) for m in metrics]:
                raise Malformed(f"the node takes only {_REBIRTH} = true, and not retained")
            return Rebirth()
        controller = message.topic.rpartition("/")[2]
        sent_at = None if milliseconds is None else milliseconds / 1000
        writes = [
            MetricWrite(self._path(controller, m.name, m.alias), m.value, sent_at) for m in metrics
        ]
        return MetricWrites(controller, writes)

    def _path(self, controller: str, name: str | None, alias: int | None) -> str:
        if name:
            return f"{controller}.{name.replace('/', '.')}"
        path = self._paths.get(alias or 0, "")
        return path if path.startswith(f"{controller}.") else f"{controller}.(alias {alias})"

    def _needs_birth(self, device: Device, birth: _Birth | None) -> bool:
        now, metrics = time.monotonic(), device.metrics.values()
        if not (device.controller.online and metrics):
            self._online_since.pop(device, None)
            return False
        if birth and birth.is_for_replay:
            return True
        if not birth:
            is_read = all(m.tag.status is not Status.WAITING for m in metrics if m.tag)
            return is_read or now > self._online_since.setdefault(device, now) + _BIRTH_PATIENCE
        if device.is_rescaled:
            device.is_rescaled, birth.is_outdated = False, True
            if any(unit not in (None, m.unit) for m, (unit, _) in birth.scales.items()):
                return True  # No number may go out under the old unit.
        if birth.is_outdated and now > birth.clock + RESCALE_PAUSE:
            birth.is_outdated = False
            return any(scale != scale_of(metric) for metric, scale in birth.scales.items())
        return False

    async def _birth(self, device: Device) -> AsyncIterator[Message]:
        now, earlier, device.is_rescaled = time.time(), device.take_changes(), False
        birth, metrics = _Birth(now, time.monotonic(), {}, not device.controller.online), []
        # What changes meanwhile is also among the next changes, and so is not lost.
        async for metric in paced(device.metrics.values()):
            scale = birth.scales[metric] = scale_of(metric)
            encoder = self._encoders[metric] = Encoder(metric, self._alias(metric.path))
            metrics.append(encoder.birth(metric.reading(now), scale))
        self._alive[device] = birth
        self._online_since.pop(device, None)
        yield self._message("DBIRTH", device, metrics)
        if earlier:
            yield await self._data(device, (each._replace(is_historical=True) for each in earlier))

    async def _data(self, device: Device, readings: Iterable[Reading]) -> Message:
        metrics = [self._encoders[each.metric].data(each) async for each in paced(readings)]
        return self._message("DDATA", device, metrics)

    def _death(self, device: Device) -> Message:
        del self._alive[device]
        return self._message("DDEATH", device, [])

    def _alias(self, path: str) -> int:
        if path not in self._aliases:
            alias = self._aliases[path] = free_alias(path, self._paths)
            self._paths[alias] = path
        return self._aliases[path]

    def _bd(self, now: int) -> bytes:
        return encode_metric("bdSeq", None, now, DataType.INT64, self._bd_seq)

    def _message(self, kind: str, device: Device | None, metrics: list[bytes]) -> Message:
        seq, self._seq = self._seq, (self._seq + 1) % 256
        topic = self._topic(kind, device.controller.name if device else "")
        return Message(topic, encode_payload(_now(), metrics, seq))

    def _topic(self, kind: str, device: str = "") -> str:
        return "/".join(filter(None, (NAMESPACE, self._group, kind, self._node, device)))


def _in_order(changes: Sequence[Reading], born_at: int) -> Iterator[Reading]:
    """A value may be shown some time after it was read, with a birth in between.

    A host may ignore a live value that is older than the birth. So it goes twice: with its own
    time as historical, and live with the time of the birth.
    """
    for each in changes:
        if born_at - _CLOCK_WAS_SET < each.time < born_at:
            yield each._replace(is_historical=True)
            yield each._replace(time=born_at)
        else:
            yield each


def _host_state(payload: bytes) -> HostState:
    try:
        state = json.loads(payload)
        if isinstance(state["online"], bool) and math.isfinite(state["timestamp"]):
            return HostState(state["online"], state["timestamp"])
    except (ValueError, TypeError, KeyError, OverflowError, RecursionError):
        pass
    raise Malformed("a host's state needs 'online' and 'timestamp', as in Sparkplug 3.0")


def _now() -> int:
    return time.time_ns() // 1_000_000
