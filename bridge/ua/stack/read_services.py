"""Read and HistoryRead."""

from dataclasses import replace

from asyncua import ua

from bridge.pacing import paced
from bridge.ua.stack import codec
from bridge.ua.stack.attributes import (
    AttributeReader,
    check_timestamps,
    parse_range,
    with_timestamps,
    within_range,
)
from bridge.ua.stack.contracts import Backend, History
from bridge.ua.stack.ids import Attribute
from bridge.ua.stack.request import Request, for_each, require
from bridge.ua.stack.session import Session
from bridge.ua.stack.space import AddressSpace
from bridge.ua.stack.status import Code, ServiceError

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
        if asked.TimestampsToReturn in (_Stamps.Neither, _Stamps.Invalid):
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
        if (
            self._history is None
            or not self._reader.has_history(node)
            or not isinstance(details, ua.ReadRawModifiedDetails)
            or details.IsReadModified
        ):
            raise ServiceError(Code.BadHistoryOperationUnsupported)
        slices = parse_range(wanted.IndexRange)
        outcome, values, resume = await self._history.read_raw(node, details, resume)
        point = None
        if resume is not None:
            point = session.history_points.keep(request, (node, details, resume))
        stamped = [
            with_timestamps(within_range(_stamped(value), slices), asked.TimestampsToReturn)
            async for value in paced(values)
        ]
        body = await codec.encode(ua.HistoryData(stamped))
        return ua.HistoryReadResult(outcome, point, codec.encoded_object(ua.HistoryData, body))


def _stamped(value: ua.DataValue) -> ua.DataValue:
    """The gateway stamps a value as it arrives, so the source's time is the server's too."""
    return replace(value, ServerTimestamp=value.ServerTimestamp or value.SourceTimestamp)
