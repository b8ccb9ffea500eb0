"""HistoryRead, answered from the plant's history."""

from datetime import UTC, datetime, timedelta
from typing import cast

from asyncua import ua
from asyncua.ua.status_codes import StatusCodes

from bridge.plant.history import HistoryStore, Query, Sample, Unavailable, query_for
from bridge.ua.nodes import Node

MAX_VALUES_A_REPLY = 5000

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_UNSPECIFIED = datetime(1601, 1, 1, tzinfo=UTC)
_LATEST = datetime.max.replace(tzinfo=UTC)
_MICROSECOND = timedelta(microseconds=1)
_BAD = 0x8000_0000


def _microseconds(moment: datetime | None) -> int | None:
    if moment is None:
        return None
    moment = moment if moment.tzinfo else moment.replace(tzinfo=UTC)
    return None if moment <= _UNSPECIFIED else (moment - _EPOCH) // _MICROSECOND


def _status(code: int) -> ua.StatusCode:
    return ua.StatusCode(ua.UInt32(code))


def _data_value(sample: Sample) -> ua.DataValue:
    moment = cast(ua.DateTime, _EPOCH + min(sample.time * _MICROSECOND, _LATEST - _EPOCH))
    empty = sample.value is None or sample.status & _BAD
    return ua.DataValue(
        ua.Variant() if empty else ua.Variant(float(sample.value or 0), ua.VariantType.Double),
        _status(sample.status),
        SourceTimestamp=moment,
        ServerTimestamp=moment,
    )


class HistoryReads:
    def __init__(self, store: HistoryStore) -> None:
        self._store = store

    async def read_raw(
        self,
        node: Node,
        details: ua.ReadRawModifiedDetails,
        resume: object | None,
        most: int = MAX_VALUES_A_REPLY,
    ) -> tuple[ua.StatusCode, list[ua.DataValue], object | None]:
        """One reply, and what to pass as `resume` for the next, in which `details` is ignored."""
        query: Query | None
        if isinstance(resume, Query):
            query = resume
        elif details.IsReadModified:
            return _status(StatusCodes.BadHistoryOperationUnsupported), [], None
        else:
            start, end = _microseconds(details.StartTime), _microseconds(details.EndTime)
            query = query_for(start, end, details.NumValuesPerNode, details.ReturnBounds)
        if query is None:
            return _status(StatusCodes.BadHistoryOperationInvalid), [], None
        try:
            samples, rest = await self._store.read_raw(str(node.node_id.Identifier), query, most)
        except Unavailable:
            return _status(StatusCodes.BadDataUnavailable), [], None
        status = StatusCodes.Good if samples else StatusCodes.GoodNoData
        return _status(status), [_data_value(each) for each in samples], rest
