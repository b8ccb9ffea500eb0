"""What monitored items of values and of events have in common: mode and queue."""

from abc import ABC, abstractmethod
from typing import Any, Protocol

from asyncua import ua

from bridge.roles import Role
from bridge.ua.nodes import Attributes, Node

Mode = ua.MonitoringMode
REPORTING = Mode.Reporting  # Looking up a member of an Enum is slow.
_REMOVED = Attributes(ua.NodeClass.Unspecified, ua.QualifiedName(), "", ua.NodeId())


class ItemOwner(Protocol):
    """What an item needs of its subscription."""

    interval: float
    ready: "dict[MonitoredItem, None]"
    triggers: "dict[MonitoredItem, set[int]]"

    @property
    def role(self) -> Role:
        """NONE while the subscription has no session."""

    def trigger(self, item: "MonitoredItem") -> None: ...


class MonitoredItem(ABC):
    """A client may have 50,000 of these, hence the slots and the plain list."""

    __slots__ = (
        "client_handle",
        "discard_oldest",
        "interval",
        "mode",
        "node",
        "queue",
        "queue_size",
        "subscription",
    )

    def __init__(self, subscription: ItemOwner, node: Node) -> None:
        self.subscription = subscription
        self.node = node
        self.mode = Mode.Disabled
        self.client_handle = 0
        self.interval = 0.0
        self.queue: list[Any] = []
        self.queue_size = 1
        self.discard_oldest = True

    @abstractmethod
    def configure(self, asked: ua.MonitoringParameters, stamps: ua.TimestampsToReturn) -> Any:
        """Take on new parameters, or raise and keep the old. Returns the filter result."""

    @abstractmethod
    def _start(self) -> None: ...

    @abstractmethod
    def _stop(self) -> None: ...

    @abstractmethod
    def _mark_overflow(self) -> None: ...

    @abstractmethod
    def take(self, count: int) -> list[bytes]:
        """Up to `count` notifications from the queue, encoded."""

    @property
    def is_orphan(self) -> bool:
        return self.node.attributes is _REMOVED

    def move_to(self, node: Node | None) -> None:
        """A reload has replaced its node, or with None removed it. It may come back."""
        self.node = node or Node(self.node.node_id, None, _REMOVED)

    def set_mode(self, mode: ua.MonitoringMode) -> None:
        was, self.mode = self.mode, mode
        if mode != Mode.Reporting:
            self.subscription.ready.pop(self, None)
        elif self.queue:
            self.subscription.ready[self] = None
        if was == Mode.Disabled and mode != was:
            self._start()
        elif mode == Mode.Disabled and mode != was:
            self._stop()
            self.queue.clear()

    def _configure_queue(self, asked: ua.MonitoringParameters, size: int) -> None:
        self.client_handle = asked.ClientHandle
        self.discard_oldest = asked.DiscardOldest
        self.queue_size = size
        self._trim()

    def enqueue(self, notification: object) -> None:
        self.queue.append(notification)
        if len(self.queue) > self.queue_size:
            self._trim()
        subscription = self.subscription
        if self.mode == REPORTING:
            subscription.ready[self] = None
        if self in subscription.triggers:
            subscription.trigger(self)

    def _trim(self) -> None:
        """Either way the newest stays, so that the client ends up with the present state."""
        excess = len(self.queue) - self.queue_size
        if excess > 0:
            if self.discard_oldest:
                del self.queue[:excess]
            else:
                del self.queue[-excess - 1 : -1]
            self._mark_overflow()
