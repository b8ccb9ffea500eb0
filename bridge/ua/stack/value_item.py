"""Monitored items of attributes: sampling, deadbands and the demand on the controllers."""

import asyncio
import logging
import math
import struct
import time
from dataclasses import replace
from datetime import UTC
from typing import TypeGuard

from asyncua import ua
from asyncua.ua.uaerrors import UaError

from bridge.ua.nodes import Node
from bridge.ua.stack import limits
from bridge.ua.stack.attributes import (
    AttributeReader,
    has_attribute,
    parse_range,
    with_timestamps,
    within_range,
)
from bridge.ua.stack.codec import encode_value
from bridge.ua.stack.contracts import Backend
from bridge.ua.stack.ids import Attribute, Id, standard
from bridge.ua.stack.item import ItemOwner, Mode, MonitoredItem
from bridge.ua.stack.space import AddressSpace
from bridge.ua.stack.status import Code, ServiceError, status

log = logging.getLogger(__name__)

_VALUE = Attribute.Value
_Trigger = ua.DataChangeTrigger
_DEFAULT_FILTER = ua.DataChangeFilter(_Trigger.StatusValue)
_EU_RANGE = ua.QualifiedName("EURange")
_UNKNOWN = status(Code.BadNodeIdUnknown)
_OVERFLOW_BITS = 0x0480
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
        if items := self._items.get(node):
            value = self.reader.value(node)
            for item in items:
                item.offer(value)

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
        self._stamps = ua.TimestampsToReturn.Both
        self._filter = _DEFAULT_FILTER
        self._eu_range: Node | None = None
        # The last value queued. A deadband is measured from it, so that a slow ramp shows. In
        # plain parts, because a DataValue is four objects for the collector to scan.
        self._last_code: int | None = None
        self._last_value: object = None
        self._last_time: object = None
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
        if self.is_orphan:
            self._accept(ua.DataValue(None, _UNKNOWN, ServerTimestamp=ua.DateTime.now(UTC)))
            return
        self._accept(self._sampler.reader.read(self.node, self._attribute, self.subscription.role))

    def offer(self, value: ua.DataValue) -> None:
        """Within the sampling interval a new value waits for its end. A new status never waits."""
        wait = self._next_sample - time.monotonic()
        if wait <= 0 or _code(value) != self._last_code:
            self._accept(value)
        elif self._timer is None:
            self._timer = asyncio.get_running_loop().call_later(wait, self.sample)

    def _accept(self, value: ua.DataValue) -> None:
        self._cancel_timer()
        value = within_range(value, self._slices)
        code, plain = _code(value), value.Value.Value if value.Value else None
        if code != self._last_code or self._differs(plain, value.SourceTimestamp):
            self._last_code, self._last_value, self._last_time = code, plain, value.SourceTimestamp
            self._next_sample = time.monotonic() + self.interval
            self.enqueue(value)

    def _differs(self, after: object, said_at: object) -> bool:
        if self._filter.Trigger == _Trigger.Status:
            return False
        before = self._last_value
        if self._filter.DeadbandType and _is_finite(before) and _is_finite(after):
            return bool(abs(after - before) > self._deadband())
        if self._filter.Trigger == _Trigger.StatusValueTimestamp and said_at != self._last_time:
            return True
        return before != after and not (_is_nan(before) and _is_nan(after))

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
            value = self.queue[index]
            # A copy, because other items hold the same value.
            self.queue[index] = replace(value, StatusCode=status(_code(value) | _OVERFLOW_BITS))

    def take(self, count: int) -> list[bytes]:
        handle = struct.pack("<I", self.client_handle)
        taken = [handle + self._encode(value) for value in self.queue[:count]]
        del self.queue[:count]
        return taken

    def _encode(self, value: ua.DataValue) -> bytes:
        try:
            return encode_value(with_timestamps(value, self._stamps))
        except UaError:
            log.exception("Cannot encode the value of %s", self.node.node_id.to_string())
            return encode_value(ua.DataValue(StatusCode=status(Code.BadEncodingError)))


def _code(value: ua.DataValue) -> int:
    return value.StatusCode.value if value.StatusCode else Code.Good


def _is_finite(value: object) -> TypeGuard[float]:
    return isinstance(value, int | float) and math.isfinite(value)


def _is_nan(value: object) -> bool:
    return isinstance(value, float) and math.isnan(value)
