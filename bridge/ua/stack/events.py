"""Events on their way from a source, up its notifiers, to the monitored items."""

import logging
import secrets
from collections.abc import Iterable
from dataclasses import replace
from datetime import UTC, datetime

from asyncua import ua
from asyncua.ua.ua_binary import struct_to_binary
from asyncua.ua.uaerrors import UaError

from bridge.pacing import paced
from bridge.roles import Role
from bridge.ua.nodes import Node
from bridge.ua.stack import limits
from bridge.ua.stack.contracts import UaEvent
from bridge.ua.stack.event_filter import EventFilter
from bridge.ua.stack.ids import HAS_EVENT_SOURCE, SERVER, Id, standard
from bridge.ua.stack.item import ItemOwner, Mode, MonitoredItem
from bridge.ua.stack.space import AddressSpace
from bridge.ua.stack.status import Code, ServiceError, status

log = logging.getLogger(__name__)


class EventHub:
    def __init__(self, space: AddressSpace) -> None:
        self.space = space
        self.items: dict[EventItem, None] = {}
        self._notifiers: dict[ua.NodeId, set[Node]] = {}

    def emit(self, event: UaEvent, least_role: Role = Role.NONE) -> None:
        if self.items:
            for item in self.items:
                item.note_live(event)
            self._deliver(event, [each for each in self.items if each.role >= least_role])

    async def refresh(self, items: list["EventItem"], retained: Iterable[UaEvent]) -> None:
        """Send the retained conditions again, between a start and an end that pass any filter."""
        events = list(retained)
        start = self.notice(Id.RefreshStartEventType)
        for item in items:
            item.begin_refresh(start)
        try:
            async for event in paced(events):
                self._deliver(event, [each for each in items if each.lacks(event)])
        finally:
            end = self.notice(Id.RefreshEndEventType)
            for item in items:
                item.end_refresh(end)

    def model_changed(self, changes: list[ua.ModelChangeStructureDataType]) -> None:
        self._notifiers.clear()
        fields = {"Changes": ua.Variant(changes, ua.VariantType.ExtensionObject)}
        self.emit(UaEvent(standard(Id.GeneralModelChangeEventType), SERVER, fields))

    def notice(self, event_type: int) -> UaEvent:
        return self._completed(UaEvent(standard(event_type), SERVER, {}))

    def _deliver(self, event: UaEvent, items: Iterable["EventItem"]) -> None:
        notifiers = self._notifiers_of(event.source)
        event = self._completed(event)
        for item in items:
            if item.node in notifiers:
                item.offer(event)

    def _notifiers_of(self, source: ua.NodeId) -> set[Node]:
        if source not in self._notifiers:
            found = {self.space.find(SERVER)}
            rising = [node] if (node := self.space.get(source)) else []
            while rising:
                found.add(node := rising.pop())
                rising += [
                    edge.target
                    for edge in self.space.edges(node)
                    if not edge.forward
                    and edge.target not in found
                    and self.space.is_subtype(edge.reference_type, HAS_EVENT_SOURCE)
                ]
            self._notifiers[source] = found
        return self._notifiers[source]

    def _completed(self, event: UaEvent) -> UaEvent:
        now = ua.Variant(datetime.now(UTC), ua.VariantType.DateTime)
        base = {
            "EventId": ua.Variant(secrets.token_bytes(16), ua.VariantType.ByteString),
            "EventType": ua.Variant(event.event_type, ua.VariantType.NodeId),
            "SourceNode": ua.Variant(event.source, ua.VariantType.NodeId),
            "SourceName": ua.Variant(self._name(event.source), ua.VariantType.String),
            "Time": now,
            "ReceiveTime": now,
            "Message": ua.Variant(ua.LocalizedText(self._name(event.event_type))),
            "Severity": ua.Variant(100, ua.VariantType.UInt16),
        }
        return replace(event, fields={**base, **event.fields})

    def _name(self, node_id: ua.NodeId) -> str:
        node = self.space.get(node_id)
        return node.attributes.display_name if node else node_id.to_string()


class EventItem(MonitoredItem):
    _filter: EventFilter

    def __init__(self, subscription: ItemOwner, hub: EventHub, node: Node) -> None:
        if not node.attributes.event_notifier:
            raise ServiceError(Code.BadNotReadable)
        super().__init__(subscription, node)
        self._hub = hub
        self._overflow: UaEvent | None = None
        # During a refresh, the conditions that have spoken since it began; else None.
        self._heard: set[ua.NodeId] | None = None

    @property
    def role(self) -> Role:
        return self.subscription.role

    @property
    def is_refreshing(self) -> bool:
        return self._heard is not None

    def configure(
        self, asked: ua.MonitoringParameters, stamps: ua.TimestampsToReturn
    ) -> ua.EventFilterResult:
        if not isinstance(asked.Filter, ua.EventFilter):
            raise ServiceError(Code.BadMonitoredItemFilterInvalid)
        self._filter = EventFilter(self._hub.space, asked.Filter)
        size = limits.clamp(asked.QueueSize or limits.EVENT_QUEUE[1], limits.EVENT_QUEUE)
        self._configure_queue(asked, int(size))
        return self._filter.result

    def _start(self) -> None:
        self._hub.items[self] = None

    def _stop(self) -> None:
        del self._hub.items[self]
        self._overflow = None

    def note_live(self, event: UaEvent) -> None:
        if self._heard is not None and event.condition_id is not None:
            self._heard.add(event.condition_id)

    def offer(self, event: UaEvent) -> None:
        if self.mode != Mode.Disabled and self._filter.passes(event):
            self.enqueue(event)

    def begin_refresh(self, start: UaEvent) -> None:
        self._heard = set()
        self.enqueue(start)

    def lacks(self, retained: UaEvent) -> bool:
        """A refresh must not follow a live event with the state before it."""
        return retained.condition_id not in (self._heard or ())

    def end_refresh(self, end: UaEvent) -> None:
        self._heard = None
        if self.mode != Mode.Disabled:
            self.enqueue(end)

    def _mark_overflow(self) -> None:
        self._overflow = self._overflow or self._hub.notice(Id.EventQueueOverflowEventType)

    def take(self, count: int) -> list[bytes]:
        if self._overflow is not None:
            self.queue.insert(0 if self.discard_oldest else len(self.queue), self._overflow)
            self._overflow = None
        events, self.queue = self.queue[:count], self.queue[count:]
        return [self._encode(self._filter.select(event)) for event in events]

    def _encode(self, fields: list[ua.Variant]) -> bytes:
        try:
            return struct_to_binary(ua.EventFieldList(self.client_handle, fields))
        except UaError:  # It must not take the values of the same message with it.
            log.exception("Cannot encode an event")
            return self._encode([ua.Variant(status(Code.BadEncodingError))] * len(fields))
