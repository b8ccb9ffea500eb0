"""What goes to and comes from the broker, and what each of the two formats must do with it."""

from collections.abc import AsyncIterator, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol, TypeAlias

from bridge.mqtt.feed import Device, Reading
from bridge.plant import Outcome


class Message(NamedTuple):
    topic: str
    payload: bytes
    qos: int = 0
    retain: bool = False


class Malformed(Exception):
    """A received payload that cannot be read. The text says why."""


@dataclass(frozen=True, slots=True)
class MetricWrite:
    """One value of a command message."""

    path: str  # whole
    data: object
    sent_at: float | None  # Unix time, by the sender's clock
    label: str | int | None = None  # the sender's own, given back with the result


@dataclass(frozen=True, slots=True)
class MetricWrites:
    controller: str
    writes: Sequence[MetricWrite]


@dataclass(frozen=True, slots=True)
class HostState:
    online: bool
    timestamp: float


class Rebirth:
    """A host asks for all births again."""


Received: TypeAlias = MetricWrites | HostState | Rebirth


class Format(Protocol):
    """One for each connection. A message must be published before the next one is asked for."""

    will: Message
    command_topic: str
    other_topics: Sequence[str]  # to subscribe to

    def read(self, message: Message) -> Received:
        """Raises Malformed."""

    def begin(self) -> Iterator[Message]:
        """Say that the gateway is there. The next `updates` of each device has all its values."""

    def updates(self, device: Device, is_replaying: bool) -> AsyncIterator[Message]:
        """All that is new of this device."""

    def replayed(self, device: Device, readings: Sequence[Reading]) -> AsyncIterator[Message]: ...

    def results(self, command: MetricWrites, outcomes: Sequence[Outcome]) -> Iterator[Message]: ...
