"""A value at one moment, encoded once for all the monitored items that report it."""

import logging
import struct
from functools import lru_cache
from typing import TypeAlias

from asyncua import ua
from asyncua.ua.uaerrors import UaError

from bridge.ua.nodes import Node
from bridge.ua.stack.codec import TICKS_TO_1970, encode_value
from bridge.ua.stack.contracts import GoodValue
from bridge.ua.stack.status import Code, status

log = logging.getLogger(__name__)

# An encoded DataValue is a mask of these bits, and then the parts that it has, in this order.
_VALUE, _STATUS, _SOURCE_TIME, _SERVER_TIME = 1, 2, 4, 8
_ALL_BUT_STATUS = _VALUE | _SOURCE_TIME | _SERVER_TIME
_GOOD = Code.Good
_TIME_SIZE, _STATUS_SIZE = 8, 4
_OVERFLOW_BITS = 0x0480

_Type = ua.VariantType
_Stamps = ua.TimestampsToReturn
_FORMATS = {
    _Type.Boolean: "?",
    _Type.Int16: "h",
    _Type.UInt16: "H",
    _Type.Int32: "i",
    _Type.UInt32: "I",
    _Type.Int64: "q",
    _Type.UInt64: "Q",
    _Type.Double: "d",
}
_GOOD_SCALARS = {kind: struct.Struct(f"<BB{letter}qq").pack for kind, letter in _FORMATS.items()}


# The status code, the value, its SourceTimestamp in ticks or 0, and all of it as a DataValue with
# both timestamps. A plain tuple, since one is made for each change.
Snapshot: TypeAlias = tuple[int, object, int, bytes]


def of_data_value(node: Node, value: ua.DataValue) -> Snapshot:
    try:
        encoded = encode_value(value)
    except UaError:
        log.exception("Cannot encode the value of %s", node.node_id.to_string())
        return of_data_value(node, ua.DataValue(StatusCode=status(Code.BadEncodingError)))
    code = value.StatusCode.value if value.StatusCode else Code.Good
    source_time = ua.datetime_to_win_epoch(value.SourceTimestamp) if value.SourceTimestamp else 0
    return code, value.Value.Value if value.Value else None, source_time, encoded


def of_good_scalar(good: GoodValue, server_time: int) -> Snapshot | None:
    """Nearly all that we send, so without a DataValue. None if this takes the general encoder."""
    kind, value, said_at = good
    source_time = ticks(said_at)
    try:
        encoded = _GOOD_SCALARS[kind](_ALL_BUT_STATUS, kind, value, source_time, server_time)
    except (KeyError, struct.error):
        return None
    return _GOOD, value, source_time, encoded


@lru_cache(maxsize=16)  # The values of a reply share a time.
def ticks(unix_time: float) -> int:
    """In whole microseconds, as a Read and the history give it."""
    return round(unix_time * 1_000_000) * 10 + TICKS_TO_1970


def only_timestamps(encoded: bytes, wanted: ua.TimestampsToReturn) -> bytes:
    """An encoded DataValue, without the timestamps that are not wanted."""
    if wanted == _Stamps.Both:
        return encoded
    mask, body, source, server = _split(encoded)
    if wanted != _Stamps.Source:
        mask, source = mask & ~_SOURCE_TIME, b""
    if wanted != _Stamps.Server:
        mask, server = mask & ~_SERVER_TIME, b""
    return bytes((mask,)) + body + source + server


def with_overflow(encoded: bytes) -> bytes:
    """An encoded DataValue, with a status that says that a queue has lost others."""
    mask, body, source, server = _split(encoded)
    body, code = _cut_end(body, _STATUS_SIZE if mask & _STATUS else 0)
    code = (int.from_bytes(code, "little") | _OVERFLOW_BITS).to_bytes(_STATUS_SIZE, "little")
    return bytes((mask | _STATUS,)) + body + code + source + server


def _split(encoded: bytes) -> tuple[int, bytes, bytes, bytes]:
    """The mask, the value with its status, and the two timestamps."""
    mask = encoded[0]
    rest, server = _cut_end(encoded[1:], _TIME_SIZE if mask & _SERVER_TIME else 0)
    body, source = _cut_end(rest, _TIME_SIZE if mask & _SOURCE_TIME else 0)
    return mask, body, source, server


def _cut_end(data: bytes, size: int) -> tuple[bytes, bytes]:
    return data[: len(data) - size], data[len(data) - size :]
