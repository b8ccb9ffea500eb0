"""HistoryRead, answered from the plant's history."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from typing import cast

from asyncua import ua

from bridge.pacing import paced
from bridge.plant import Plant
from bridge.plant.history import (
    EventQuery,
    HistoryStore,
    Query,
    Sample,
    SampleValue,
    Unavailable,
    query_for,
)
from bridge.ua.alarms import ua_event
from bridge.ua.nodes import Node
from bridge.ua.readings import variant_type
from bridge.ua.stack import UaEvent, limits
from bridge.ua.stack.status import Code, ServiceError, status

_Type = ua.VariantType
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_MICROSECOND = timedelta(microseconds=1)
# DateTime.MinValue, which stands for "not given", and the last time that a timestamp can carry.
_FIRST = (datetime(1601, 1, 1, tzinfo=UTC) - _EPOCH) // _MICROSECOND
_LAST = (datetime.max.replace(tzinfo=UTC) - _EPOCH) // _MICROSECOND
_BAD = 0x8000_0000
_WHOLE_NUMBERS = {
    _Type.Boolean: range(2),
    _Type.Int16: range(-(2**15), 2**15),
    _Type.Int32: range(-(2**31), 2**31),
    _Type.Int64: range(-(2**63), 2**63),
    _Type.UInt16: range(2**16),
    _Type.UInt32: range(2**32),
    _Type.UInt64: range(2**64),
}
#: A reply looks at this many pages of the journal, however few of their events pass the filter.
_PAGES_A_REPLY = 10


@dataclass(frozen=True, slots=True)
class _EventRead:
    query: EventQuery
    count: int  # As in Query: the most a reply, or without an end, how many are still wanted.
    has_end: bool


class HistoryReads:
    """The stack's `History`. A reload may switch the plant's history on or off."""

    def __init__(self, plant: Plant) -> None:
        self._plant = plant

    @property
    def is_on(self) -> bool:
        return self._plant.history is not None

    async def read_raw(
        self, node: Node, details: ua.ReadRawModifiedDetails, resume: object | None
    ) -> tuple[list[Sample], object | None]:
        query = resume if isinstance(resume, Query) else _query(details, details.ReturnBounds)
        with self._store() as store:
            return await store.read_raw(str(node.node_id.Identifier), query, limits.HISTORY_VALUES)

    def data_value(self, node: Node, sample: Sample) -> ua.DataValue:
        moment = cast(ua.DateTime, _EPOCH + max(_FIRST, min(sample.time, _LAST)) * _MICROSECOND)
        value = None if sample.status & _BAD else sample.value
        variant = _variant(value, variant_type(node.attributes))
        return ua.DataValue(variant, status(sample.status), moment, moment)

    async def read_events(
        self,
        node: Node,
        details: ua.ReadEventDetails,
        passes: Callable[[UaEvent], bool],
        resume: object | None,
    ) -> tuple[list[UaEvent], object | None]:
        read = resume if isinstance(resume, _EventRead) else _event_read(node, details)
        most = min(read.count or limits.HISTORY_EVENTS, limits.HISTORY_EVENTS)
        found: list[UaEvent] = []
        query = read.query
        for _ in range(_PAGES_A_REPLY):
            with self._store() as store:
                events, rest = await store.read_events(query, limits.HISTORY_EVENTS)
            async for index, event in paced(enumerate(map(ua_event, events))):
                if passes(event):
                    if len(found) == most:
                        return found, _rest(read, query.after(events[:index]), most)
                    found.append(event)
            if rest is None:
                return found, None
            query = rest
        return found, _rest(read, query, len(found))

    @contextmanager
    def _store(self) -> Iterator[HistoryStore]:
        if self._plant.history is None:
            raise ServiceError(Code.BadHistoryOperationUnsupported)
        try:
            yield self._plant.history
        except Unavailable as error:
            raise ServiceError(Code.BadDataUnavailable) from error


def _query(details: ua.ReadRawModifiedDetails | ua.ReadEventDetails, bounds: bool = False) -> Query:
    start, end = _microseconds(details.StartTime), _microseconds(details.EndTime)
    if start is None and not details.NumValuesPerNode:
        start = _FIRST  # The standard refuses this, but clients mean "from the beginning" by it.
    if query := query_for(start, end, details.NumValuesPerNode, bounds):
        return query
    raise ServiceError(Code.BadHistoryOperationInvalid)


def _event_read(node: Node, details: ua.ReadEventDetails) -> _EventRead:
    query, source = _query(details), node.node_id.Identifier
    # The notifiers without a path are the Server object and DeviceSet, which have all events.
    events = EventQuery(*query.span, source if isinstance(source, str) else "", query.step < 0)
    return _EventRead(events, query.count, query.end is not None)


def _rest(read: _EventRead, query: EventQuery, delivered: int) -> _EventRead | None:
    if read.has_end:
        return _EventRead(query, read.count, True)
    return _EventRead(query, read.count - delivered, False) if read.count > delivered else None


def _microseconds(moment: datetime | None) -> int | None:
    if moment is None:
        return None
    time = ((moment if moment.tzinfo else moment.replace(tzinfo=UTC)) - _EPOCH) // _MICROSECOND
    return time if time > _FIRST else None


def _variant(value: SampleValue, wanted: ua.VariantType) -> ua.Variant:
    """In the variable's type, unless the profile has changed since and that would alter it."""
    if value is None or isinstance(value, str):
        return ua.Variant(value)
    if wanted is _Type.Double and float(value) == value:
        return ua.Variant(float(value), wanted)
    if value % 1 == 0 and int(value) in _WHOLE_NUMBERS.get(wanted, ()):
        return ua.Variant(bool(value) if wanted is _Type.Boolean else int(value), wanted)
    is_large = isinstance(value, int) and value >= 2**63
    return ua.Variant(value, _Type.UInt64) if is_large else ua.Variant(value)
