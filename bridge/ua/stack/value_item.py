"""Monitored items of attributes: sampling, deadbands and the demand on the controllers."""

import asyncio
import math
import time
from collections.abc import Iterable
from datetime import UTC
from typing import TypeGuard

from asyncua import ua

from bridge.ua.nodes import Node
from bridge.ua.stack import limits, snapshot
from bridge.ua.stack.attributes import (
    AttributeReader,
    has_attribute,
    parse_range,
    within_range,
)
from bridge.ua.stack.contracts import Backend, GoodValue
from bridge.ua.stack.ids import Attribute, Id, standard
from bridge.ua.stack.item import ItemOwner, Mode, MonitoredItem
from bridge.ua.stack.snapshot import Snapshot
from bridge.ua.stack.space import AddressSpace
from bridge.ua.stack.status import Code, ServiceError, status

_VALUE = Attribute.Value
_Trigger = ua.DataChangeTrigger
_DEFAULT_FILTER = ua.DataChangeFilter(_Trigger.StatusValue)
_EU_RANGE = ua.QualifiedName("EURange")
_UNKNOWN = status(Code.BadNodeIdUnknown)
_BOTH_STAMPS = ua.TimestampsToReturn.Both
_DEMANDS_PER_TURN = 200


class Sampler:
    """Knows who monitors which value. Nothing polls: the backend says when to look."""

    def __init__(self, space: AddressSpace, reader: AttributeReader, backend: Backend) -> None:
        self.space = space
        self.reader = reader
        self._backend = backend
        self._items: dict[Node, dict[ValueItem, None]] = {}
        self._demands: dict[Node, float] = {}
        self._stale: set[Node] = set()

    def changed(self, node: Node) -> None:
        self.all_changed([(node, None)])

    def all_changed(self, changes: Iterable[tuple[Node, GoodValue | None]]) -> None:
        now, server_time = time.monotonic(), snapshot.ticks(time.time())
        for node, good in changes:
            if items := self._items.get(node):
                quick = good and snapshot.of_good_scalar(good, server_time)
                present = quick or self.snapshot(node)
                for item in items:
                    item.offer(present, now)

    def snapshot(self, node: Node) -> Snapshot:
        good = None if node.binding is None else self._backend.good_value(node)
        quick = good and snapshot.of_good_scalar(good, snapshot.ticks(time.time()))
        return quick or snapshot.of_data_value(node, self.reader.value(node))

    def add(self, item: "ValueItem") -> None:
        self._items.setdefault(item.node, {})[item] = None
        self.review_demand(item.node)

    def remove(self, item: "ValueItem") -> None:
        del self._items[item.node][item]
        if not self._items[item.node]:
            del self._items[item.node]
        self.review_demand(item.node)

    def review_demand(self, node: Node) -> None:
        """Soon, not now: one request can touch 50,000 nodes."""
        if node.binding is not None:
            if not self._stale:
                asyncio.get_running_loop().call_soon(self._tell_backend)
            self._stale.add(node)

    def _tell_backend(self) -> None:
        nodes = [self._stale.pop() for _ in range(min(len(self._stale), _DEMANDS_PER_TURN))]
        if self._stale:
            asyncio.get_running_loop().call_soon(self._tell_backend)
        for node in nodes:
            # A subscription without a session waits for a transfer, and may not load the line.
            items = [item for item in self._items.get(node, ()) if item.subscription.role]
            before = self._demands.pop(node, None)
            if items:
                shortest = min(item.interval for item in items)
                self._demands[node] = max(shortest, limits.SAMPLING_INTERVAL[0])
            if self._demands.get(node) != before:
                self._backend.demand(node, self._demands.get(node))
                if before is None:  # Until now, the backend told of no change.
                    self.changed(node)


class ValueItem(MonitoredItem):
    __slots__ = (
        "_attribute",
        "_eu_range",
        "_filter",
        "_last_code",
        "_last_time",
        "_last_value",
        "_next_sample",
        "_sampler",
        "_slices",
        "_stamps",
        "_timer",
    )

    def __init__(self, subscription: ItemOwner, sampler: Sampler, wanted: ua.ReadValueId) -> None:
        super().__init__(subscription, sampler.reader.locate(wanted))
        self._sampler = sampler
        self._attribute: int = wanted.AttributeId
        self._slices = parse_range(wanted.IndexRange)
        self._stamps = _BOTH_STAMPS
        self._filter = _DEFAULT_FILTER
        self._eu_range: Node | None = None
        # The last value queued. A deadband is measured from it, so that a slow ramp shows.
        self._last_code: int | None = None  # None: there is none
        self._last_value: object = None
        self._last_time = 0
        self._next_sample = 0.0
        self._timer: asyncio.TimerHandle | None = None

    def configure(self, asked: ua.MonitoringParameters, stamps: ua.TimestampsToReturn) -> None:
        self._filter, self._eu_range = self._checked_filter(asked.Filter)
        self._stamps = stamps
        wish = asked.SamplingInterval / 1000
        if wish < 0:
            wish = self.subscription.interval
        self.interval = 0.0 if wish == 0 else limits.clamp(wish, limits.SAMPLING_INTERVAL)
        self._configure_queue(asked, max(1, min(asked.QueueSize, limits.VALUE_QUEUE)))
        if self.mode != Mode.Disabled:
            self.review_demand()
            self.sample()

    def _checked_filter(self, asked: object) -> tuple[ua.DataChangeFilter, Node | None]:
        if isinstance(asked, ua.ExtensionObject) and asked.TypeId.is_null():
            return _DEFAULT_FILTER, None
        if self._attribute != _VALUE or isinstance(asked, ua.EventFilter):
            raise ServiceError(Code.BadFilterNotAllowed)
        # The decoder makes the generated class, which `ua.DataChangeFilter` only derives from.
        if not isinstance(asked, ua.uaprotocol_auto.DataChangeFilter):
            raise ServiceError(Code.BadMonitoredItemFilterUnsupported)
        wanted = ua.DataChangeFilter(asked.Trigger, asked.DeadbandType, asked.DeadbandValue)
        if wanted.DeadbandType == ua.DeadbandType.None_:
            return wanted, None
        space = self._sampler.space
        if not space.is_subtype(self.node.attributes.data_type, standard(Id.Number)):
            raise ServiceError(Code.BadFilterNotAllowed)
        if wanted.DeadbandType == ua.DeadbandType.Absolute and 0 <= wanted.DeadbandValue < math.inf:
            return wanted, None
        if wanted.DeadbandType != ua.DeadbandType.Percent or not 0 <= wanted.DeadbandValue <= 100:
            raise ServiceError(Code.BadDeadbandFilterInvalid)
        eu_range = space.child(self.node, _EU_RANGE)
        if eu_range is None:
            raise ServiceError(Code.BadMonitoredItemFilterUnsupported)
        return wanted, eu_range

    def _start(self) -> None:
        if self._attribute == _VALUE:
            self._sampler.add(self)
        self.sample()

    def _stop(self) -> None:
        if self._attribute == _VALUE:
            self._sampler.remove(self)
        self._cancel_timer()
        self._last_code = None

    def move_to(self, node: Node | None) -> None:
        is_sampled = self.mode != Mode.Disabled and self._attribute == _VALUE
        if is_sampled:
            self._sampler.remove(self)
        fits = node is not None and has_attribute(node, self._attribute)
        super().move_to(node if fits else None)
        if self._filter.DeadbandType == ua.DeadbandType.Percent:
            self._eu_range = self._sampler.space.child(self.node, _EU_RANGE)
        if is_sampled:
            self._sampler.add(self)
        if self.mode != Mode.Disabled:
            self.sample()

    def _cancel_timer(self) -> None:
        if self._timer is not None:
            self._timer.cancel()
            self._timer = None

    def review_demand(self) -> None:
        self._sampler.review_demand(self.node)

    def resend(self) -> None:
        """Report the present value, changed or not."""
        if self.mode == Mode.Reporting:
            if not self.queue:
                self._last_code = None
            self.sample()

    def role_changed(self) -> None:
        if self._attribute != _VALUE and self.mode != Mode.Disabled:
            self.sample()

    def sample(self) -> None:
        self.offer(self._snapshot(), time.monotonic(), may_wait=False)

    def _snapshot(self) -> Snapshot:
        if self.is_orphan:
            value = ua.DataValue(None, _UNKNOWN, ServerTimestamp=ua.DateTime.now(UTC))
        elif self._attribute == _VALUE and not self._slices:
            return self._sampler.snapshot(self.node)
        else:
            value = self._sampler.reader.read(self.node, self._attribute, self.subscription.role)
        return snapshot.of_data_value(self.node, within_range(value, self._slices))

    def offer(self, present: Snapshot, now: float, may_wait: bool = True) -> None:
        """Within the sampling interval a new value waits for its end. A new status never waits."""
        if self._slices and may_wait:
            present = self._snapshot()
        code, value, source_time, encoded = present
        is_same_status = code == self._last_code
        if is_same_status and now < self._next_sample and may_wait:
            if self._timer is None:
                loop = asyncio.get_running_loop()
                self._timer = loop.call_later(self._next_sample - now, self.sample)
            return
        if self._timer is not None:
            self._cancel_timer()
        if not is_same_status or self._differs(value, source_time):
            self._last_code, self._last_value, self._last_time = code, value, source_time
            self._next_sample = now + self.interval
            self.enqueue(encoded)

    def _differs(self, after: object, source_time: int) -> bool:
        before = self._last_value
        if self._filter is not _DEFAULT_FILTER:
            trigger = self._filter.Trigger
            if trigger == _Trigger.Status:
                return False
            if self._filter.DeadbandType and _is_finite(before) and _is_finite(after):
                return bool(abs(after - before) > self._deadband())
            if trigger == _Trigger.StatusValueTimestamp and source_time != self._last_time:
                return True
        return before != after and (after == after or before == before)  # NaN is not itself.

    def _deadband(self) -> float:
        band: float = self._filter.DeadbandValue
        if self._eu_range is None:
            return band
        # Looked up each time, since a range may follow the controller's settings. While it is
        # unknown, every change is reported.
        held = self._sampler.reader.value(self._eu_range).Value
        span = held.Value.High - held.Value.Low if held and held.Value else 0.0
        return abs(span) * band / 100 if math.isfinite(span) else 0.0

    def _mark_overflow(self) -> None:
        if self.queue_size > 1:
            index = 0 if self.discard_oldest else -1
            self.queue[index] = snapshot.with_overflow(self.queue[index])

    def take(self, count: int) -> list[bytes]:
        handle, queue = self.client_handle.to_bytes(4, "little"), self.queue
        if len(queue) == 1 and self._stamps is _BOTH_STAMPS:
            return [handle + queue.pop()]
        taken = [handle + snapshot.only_timestamps(each, self._stamps) for each in queue[:count]]
        del queue[:count]
        return taken


def _is_finite(value: object) -> TypeGuard[float]:
    return isinstance(value, int | float) and math.isfinite(value)
