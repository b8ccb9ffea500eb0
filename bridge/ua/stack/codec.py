"""asyncua's binary codec, made to yield to the loop and to distrust lengths."""

import dataclasses
import functools
import math
import re
import struct
import typing
from collections.abc import Callable
from typing import Any, TypeVar, cast

from asyncua import ua
from asyncua.common.utils import Buffer
from asyncua.ua import ua_binary

from bridge.pacing import paced
from bridge.ua.stack import limits
from bridge.ua.stack.status import Code, ServiceError

T = TypeVar("T")

_INT32 = ua_binary.Primitives.Int32
_MAX_DIMENSIONS = 8
TICKS_TO_1970 = 116_444_736_000_000_000  # of 100 ns, from 1601
_DOUBLE = ua.VariantType.Double
_GOOD_DOUBLE = struct.Struct("<BBdqq")  # mask, type, value and both timestamps
# A four-byte type; a token like ours; the numbers around a null AuditEntryId; no AdditionalHeader.
_USUAL_HEAD = re.compile(rb"(\x01...)(\x05..\x20\0\0\0.{32})(.{16}\xff{4}.{4})\0\0\0", re.DOTALL)
_USUAL_NUMBERS = struct.Struct("<qII4xI")


class StrictBuffer(Buffer):
    """Buffer takes a negative length as a step back, so a few bytes can be decoded for ever."""

    def read(self, size: int) -> bytes:
        if not 0 <= size <= self._size:
            raise ServiceError(Code.BadDecodingError)
        start = self._cur_pos
        self._cur_pos += size
        self._size -= size
        return self._data[start : self._cur_pos]

    def take(self, pattern: re.Pattern[bytes]) -> re.Match[bytes] | None:
        """Read what matches, if anything does."""
        if match := pattern.match(self._data, self._cur_pos, self._cur_pos + self._size):
            self.read(len(match[0]))
        return match

    def copy(self, size: int = -1) -> Buffer:
        return StrictBuffer(
            self._data, self._cur_pos, size if 0 <= size < self._size else self._size
        )


def _unpack_array(vtype: ua.VariantType, data: Any) -> list[Any] | None:
    # A Null takes no bytes, so five bytes could ask for two thousand million of them.
    if vtype == ua.VariantType.Null and _INT32.unpack(data.copy()) > 0:
        raise ServiceError(Code.BadDecodingError)
    return _stock_unpack_array(vtype, data)


def _reshape(flat: list[Any], dims: list[int]) -> list[Any]:
    # asyncua pads a matrix out to its dimensions: a million lists for a dozen bytes.
    if len(dims) > _MAX_DIMENSIONS or math.prod(dims) != len(flat):
        raise ServiceError(Code.BadDecodingError)
    return _stock_reshape(flat, dims) if flat else flat


# The decoder of Variants offers no hook but these module globals.
_stock_unpack_array, ua_binary.unpack_uatype_array = ua_binary.unpack_uatype_array, _unpack_array
_stock_reshape, ua_binary._reshape = ua_binary._reshape, _reshape


@functools.cache
def _fields(structure: Any) -> list[tuple[str, Any, Any]]:
    """Name, type and, for a list, the type of its elements."""
    hints = ua_binary.get_safe_type_hints(structure, {"ua": ua})
    kinds = [(field.name, hints[field.name]) for field in dataclasses.fields(structure)]
    return [
        (name, kind, typing.get_args(kind)[0] if typing.get_origin(kind) is list else None)
        for name, kind in kinds
    ]


def decode_small(structure: type[T], data: Buffer) -> T:
    """Decode in one go, and so from a bounded number of bytes."""
    window = data.copy(limits.OPERATION_SIZE)
    try:
        decoded = ua_binary.from_binary(structure, window)
    except Exception as error:  # The codec lets through whatever bad bytes lead to.
        is_cut = len(data) > limits.OPERATION_SIZE
        raise ServiceError(
            Code.BadEncodingLimitsExceeded if is_cut else Code.BadDecodingError
        ) from error
    data.skip(window.cur_pos - data.cur_pos)
    return decoded


def decode_head(data: StrictBuffer) -> tuple[ua.NodeId, ua.RequestHeader]:
    """A request's type and header. Most have one layout, and the ids of those before them."""
    if not (usual := data.take(_USUAL_HEAD)):
        return decode_small(ua.NodeId, data), decode_small(ua.RequestHeader, data)
    ticks, handle, diagnostics, timeout = _USUAL_NUMBERS.unpack(usual[3])
    token, sent_at = _node_id(usual[2]), ua.win_epoch_to_datetime(ticks)
    return _node_id(usual[1]), ua.RequestHeader(token, sent_at, handle, diagnostics, None, timeout)


@functools.lru_cache(maxsize=256)
def _node_id(encoded: bytes) -> ua.NodeId:
    return decode_small(ua.NodeId, StrictBuffer(encoded))


async def decode(structure: type[T], data: Buffer, max_operations: int) -> T:
    """Decode the parameters of a request. Too long a list is refused before it is decoded."""
    values: dict[str, object] = {}
    for name, kind, element in _fields(cast(type, structure)):
        if element is None:
            values[name] = decode_small(kind, data)
            continue
        length = decode_small(ua.Int32, data)
        if length > max_operations:
            raise ServiceError(Code.BadTooManyOperations)
        if length == 1:  # Most lists, and pacing costs more than one element.
            values[name] = [decode_small(element, data)]
        else:
            values[name] = [decode_small(element, data) async for _ in paced(range(length))]
    return structure(**values)


def encode_value(value: ua.DataValue) -> bytes:
    """Most of what we send, so without the slow generic encoder. We have no picoseconds."""
    variant, source, server = value.Value, value.SourceTimestamp, value.ServerTimestamp
    is_good = value.StatusCode is None or not value.StatusCode.value
    if is_good and source and server and variant and _is_double(variant):
        times = ua.datetime_to_win_epoch(source), ua.datetime_to_win_epoch(server)
        return _GOOD_DOUBLE.pack(1 | 4 | 8, _DOUBLE, variant.Value, *times)
    mask, parts = 0, []
    if value.Value is not None:
        mask |= 1
        parts.append(ua_binary.variant_to_binary(value.Value))
    if value.StatusCode is not None and value.StatusCode.value:
        mask |= 2
        parts.append(value.StatusCode.value.to_bytes(4, "little"))
    for bit, time in ((4, value.SourceTimestamp), (8, value.ServerTimestamp)):
        if time is not None:
            mask |= bit
            parts.append(ua.datetime_to_win_epoch(time).to_bytes(8, "little"))
    return bytes((mask,)) + b"".join(parts)


def double_encoder(stamps: ua.TimestampsToReturn) -> Callable[[float, int], bytes]:
    """For a Good Double with its time in microseconds since 1970, which is the server's too."""
    if stamps == ua.TimestampsToReturn.Both:
        both = _GOOD_DOUBLE.pack
        return lambda value, time: both(
            1 | 4 | 8, _DOUBLE, value, at := time * 10 + TICKS_TO_1970, at
        )
    mask = 1 | (4 if stamps == ua.TimestampsToReturn.Source else 8)
    return lambda value, time: struct.pack("<BBdq", mask, _DOUBLE, value, time * 10 + TICKS_TO_1970)


def _is_double(variant: ua.Variant) -> bool:
    return variant.VariantType is _DOUBLE and type(variant.Value) is float


async def encode(structure: object) -> bytes:
    """Encode a structure without optional fields, whose lists may be long."""
    parts = []
    for name, kind, element in _fields(cast(type, type(structure))):
        value = getattr(structure, name)
        if name == "Parameters":
            parts.append(await encode(value))
        elif element is not None and value:
            is_values = element is ua.DataValue
            serialize = encode_value if is_values else ua_binary.create_type_serializer(element)
            parts.append(_INT32.pack(len(value)))
            parts += [serialize(item) async for item in paced(value)]
        else:
            parts.append(ua_binary.to_binary(kind, value))
    return b"".join(parts)


def encoded_object(structure: type, body: bytes) -> ua.ExtensionObject:
    return ua.ExtensionObject(ua.typeid_by_extension_objects[structure], ua.ByteString(body))
