"""Read and HistoryRead."""

from asyncua import ua
from asyncua.ua.ua_binary import struct_to_binary

from bridge.pacing import paced
from bridge.plant.history import Sample
from bridge.ua.nodes import Node
from bridge.ua.stack import codec
from bridge.ua.stack.attributes import (
    AttributeReader,
    check_timestamps,
    parse_range,
    with_timestamps,
    within_range,
)
from bridge.ua.stack.contracts import Backend, History
from bridge.ua.stack.event_filter import EventFilter
from bridge.ua.stack.ids import Attribute, Id, standard
from bridge.ua.stack.request import Request, for_each, require
from bridge.ua.stack.session import Session
from bridge.ua.stack.space import AddressSpace
from bridge.ua.stack.status import Code, ServiceError, status

# Part 4: from this MaxAge on, a cached value will do.
_ANY_AGE = 2**31 - 1
_Stamps = ua.TimestampsToReturn


class ReadServices:
    def __init__(
        self,
        space: AddressSpace,
        reader: AttributeReader,
        backend: Backend,
        history: History | None,
    ) -> None:
        self._space = space
        self._reader = reader
        self._backend = backend
        self._history = history

    async def read(
        self, session: Session, request: Request, asked: ua.ReadParameters
    ) -> ua.ReadResponse:
        if not asked.MaxAge >= 0:
            raise ServiceError(Code.BadMaxAgeInvalid)
        check_timestamps(asked.TimestampsToReturn)
        if asked.MaxAge < _ANY_AGE:
            await self._refresh(session, asked)
        role = session.role

        def read(wanted: ua.ReadValueId) -> ua.DataValue:
            value = self._reader.read(self._reader.locate(wanted), wanted.AttributeId, role)
            value = within_range(value, parse_range(wanted.IndexRange))
            return with_timestamps(value, asked.TimestampsToReturn)

        results = await for_each(asked.NodesToRead, read, lambda why: ua.DataValue(StatusCode=why))
        return ua.ReadResponse(Results=results)

    async def _refresh(self, session: Session, asked: ua.ReadParameters) -> None:
        live = {
            node: None
            async for wanted in paced(asked.NodesToRead)
            if wanted.AttributeId == Attribute.Value
            and (node := self._space.get(wanted.NodeId))
            and node.binding is not None
            and node.attributes.node_class == ua.NodeClass.Variable
        }
        # A keep-alive reads nothing live, so it neither waits nor is refused here.
        if live:
            with session.pending(len(asked.NodesToRead)):
                await self._backend.refresh(list(live), asked.MaxAge / 1000)

    async def read_history(
        self, session: Session, request: Request, asked: ua.HistoryReadParameters
    ) -> ua.HistoryReadResponse:
        require(asked.NodesToRead)
        is_of_events = isinstance(asked.HistoryReadDetails, ua.ReadEventDetails)
        if asked.TimestampsToReturn in (_Stamps.Neither, _Stamps.Invalid) and not is_of_events:
            raise ServiceError(Code.BadTimestampsToReturnInvalid)
        results = []
        with session.pending(len(asked.NodesToRead)):
            for wanted in asked.NodesToRead:
                try:
                    results.append(await self._history_of(session, request, asked, wanted))
                except ServiceError as error:
                    results.append(ua.HistoryReadResult(error.status))
        return ua.HistoryReadResponse(Results=results)

    async def _history_of(
        self,
        session: Session,
        request: Request,
        asked: ua.HistoryReadParameters,
        wanted: ua.HistoryReadValueId,
    ) -> ua.HistoryReadResult:
        node = self._space.find(wanted.NodeId)
        details: object = asked.HistoryReadDetails
        resume = None
        if wanted.ContinuationPoint:
            # The first request's details hold, whatever this one says.
            begun_on, details, resume = session.history_points.take(wanted.ContinuationPoint)
            if begun_on is not node:
                raise ServiceError(Code.BadContinuationPointInvalid)
        if asked.ReleaseContinuationPoints:
            return ua.HistoryReadResult()
        history = self._history
        kind: type
        if history and isinstance(details, ua.ReadEventDetails):
            kind = ua.HistoryEvent
            items, resume = await self._events(history, node, details, resume)
        elif history and isinstance(details, ua.ReadRawModifiedDetails):
            kind, slices = ua.HistoryData, parse_range(wanted.IndexRange)
            if details.IsReadModified or not self._reader.has_history(node):
                raise ServiceError(Code.BadHistoryOperationUnsupported)
            samples, resume = await history.read_raw(node, details, resume)
            items = await _encoded(history, node, samples, slices, asked.TimestampsToReturn)
        else:
            raise ServiceError(Code.BadHistoryOperationUnsupported)
        point = None
        if resume is not None:
            point = session.history_points.keep(request, (node, details, resume))
        outcome = status(Code.Good if items or point else Code.GoodNoData)
        body = len(items).to_bytes(4, "little") + b"".join(items)
        return ua.HistoryReadResult(outcome, point, codec.encoded_object(kind, body))

    async def _events(
        self, history: History, node: Node, details: ua.ReadEventDetails, resume: object | None
    ) -> tuple[list[bytes], object | None]:
        if not self._reader.has_event_history(node):
            raise ServiceError(Code.BadHistoryOperationUnsupported)
        try:
            chosen = EventFilter(self._space, details.Filter)
        except ServiceError as error:
            raise ServiceError(Code.BadEventFilterInvalid) from error
        events, resume = await history.read_events(node, details, chosen.passes, resume)
        return [
            struct_to_binary(ua.HistoryEventFieldList(chosen.select(event)))
            async for event in paced(events)
        ], resume


async def _encoded(
    history: History,
    node: Node,
    samples: list[Sample],
    slices: tuple[slice, ...],
    stamps: ua.TimestampsToReturn,
) -> list[bytes]:
    """A day has too many samples to make a DataValue of each."""
    is_plain = not slices and node.attributes.data_type == standard(Id.Double)
    encode_double = codec.double_encoder(stamps)
    return [
        encode_double(sample.value, sample.time)
        if is_plain and not sample.status and type(sample.value) is float
        else codec.encode_value(
            with_timestamps(within_range(history.data_value(node, sample), slices), stamps)
        )
        async for sample in paced(samples)
    ]
