"""Sparkplug B's payload: the few fields of its Protocol Buffers message that we use. No I/O."""

import struct
from collections.abc import Iterable, Iterator, Mapping
from enum import IntEnum
from typing import NamedTuple, TypeAlias

from bridge.mqtt.messages import Malformed

Scalar: TypeAlias = bool | int | float | str


class DataType(IntEnum):
    INT8 = 1
    INT16 = 2
    INT32 = 3
    INT64 = 4
    UINT8 = 5
    UINT16 = 6
    UINT32 = 7
    UINT64 = 8
    FLOAT = 9
    DOUBLE = 10
    BOOLEAN = 11
    STRING = 12
    TEXT = 14


class CommandMetric(NamedTuple):
    name: str | None
    alias: int | None
    value: Scalar | None


# How a field is laid out on the wire.
_VARINT, _EIGHT_BYTES, _SIZED, _FOUR_BYTES = 0, 1, 2, 5
# The field numbers of Payload, Metric, PropertySet and PropertyValue.
_PAYLOAD_TIME, _METRICS, _SEQ = 1, 2, 3
_NAME, _ALIAS, _TIME, _TYPE, _IS_HISTORICAL, _IS_NULL, _PROPERTIES = 1, 2, 3, 4, 5, 7, 9
_INT, _LONG, _FLOAT, _DOUBLE, _BOOLEAN, _STRING = range(10, 16)
_KEYS, _VALUES = 1, 2
_PROPERTY_TYPE, _PROPERTY_INT = 1, 3  # The other kinds of value follow, in a Metric's order.

_METRIC_LAYOUT = {
    **dict.fromkeys((_ALIAS, _TYPE, _IS_HISTORICAL, _IS_NULL, _INT, _LONG, _BOOLEAN), _VARINT),
    **{_NAME: _SIZED, _STRING: _SIZED, _FLOAT: _FOUR_BYTES, _DOUBLE: _EIGHT_BYTES},
}
_PAYLOAD_LAYOUT = {_PAYLOAD_TIME: _VARINT, _METRICS: _SIZED}
_SIGNED_BITS = {DataType.INT8: 8, DataType.INT16: 16, DataType.INT32: 32, DataType.INT64: 64}
_UNSIGNED_BITS = {DataType.UINT8: 8, DataType.UINT16: 16, DataType.UINT32: 32, DataType.UINT64: 64}
# The types that each kind of value may be declared as. The first is taken where none is.
_DECLARED_AS = {
    _INT: (DataType.INT32, *_SIGNED_BITS.keys() - {DataType.INT64}, *_UNSIGNED_BITS),
    _LONG: (DataType.INT64, DataType.UINT32, DataType.UINT64),
    _FLOAT: (DataType.FLOAT,),
    _DOUBLE: (DataType.DOUBLE,),
    _BOOLEAN: (DataType.BOOLEAN,),
    _STRING: (DataType.STRING, DataType.TEXT),
}


def encode_payload(milliseconds: int, metrics: Iterable[bytes], seq: int | None) -> bytes:
    ending = b"" if seq is None else _number(_SEQ, seq)
    return b"".join((_number(_PAYLOAD_TIME, milliseconds), *metrics, ending))


def encode_metric(
    name: str | None,
    alias: int | None,
    milliseconds: int,
    data_type: DataType,
    value: Scalar | None,
    properties: bytes = b"",
    is_historical: bool = False,
) -> bytes:
    """The type is always sent, since some decoders give null without it."""
    parts = (
        b"" if name is None else _sized(_NAME, name.encode()),
        b"" if alias is None else _number(_ALIAS, alias),
        _number(_TIME, milliseconds),
        _number(_TYPE, data_type),
        _number(_IS_HISTORICAL, 1) if is_historical else b"",
        properties,
        _number(_IS_NULL, 1) if value is None else _value(_INT, data_type, value),
    )
    return _sized(_METRICS, b"".join(parts))


def encode_properties(properties: Mapping[str, Scalar]) -> bytes:
    types = {bool: DataType.BOOLEAN, int: DataType.INT32, float: DataType.DOUBLE}
    parts = [_sized(_KEYS, key.encode()) for key in properties]
    for value in properties.values():
        data_type = types.get(type(value), DataType.STRING)
        content = _number(_PROPERTY_TYPE, data_type) + _value(_PROPERTY_INT, data_type, value)
        parts.append(_sized(_VALUES, content))
    return _sized(_PROPERTIES, b"".join(parts))


def _value(first_field: int, data_type: DataType, value: Scalar) -> bytes:
    shift = first_field - _INT
    if data_type is DataType.DOUBLE:
        return _varint((_DOUBLE + shift) << 3 | _EIGHT_BYTES) + struct.pack("<d", value)
    if isinstance(value, str):
        return _sized(_STRING + shift, value.encode())
    if data_type is DataType.BOOLEAN:
        return _number(_BOOLEAN + shift, int(value))
    if data_type is DataType.INT32:
        return _number(_INT + shift, int(value) % 2**32)
    return _number(_LONG + shift, int(value) % 2**64)


def _number(field: int, number: int) -> bytes:
    return _varint(field << 3 | _VARINT) + _varint(number)


def _sized(field: int, content: bytes) -> bytes:
    return _varint(field << 3 | _SIZED) + _varint(len(content)) + content


def _varint(number: int) -> bytes:
    octets = []
    while number > 0x7F:
        octets.append(number & 0x7F | 0x80)
        number >>= 7
    return bytes((*octets, number))


def decode_command(payload: bytes, most: int) -> tuple[int | None, list[CommandMetric]]:
    """The payload's time in milliseconds, and up to `most` metrics. Raises Malformed."""
    milliseconds, metrics = None, []
    for field, number, content in _fields(payload, _PAYLOAD_LAYOUT):
        if field == _PAYLOAD_TIME:
            milliseconds = number
        else:
            metrics.append(_metric(content))
        if len(metrics) > most:
            raise Malformed(f"it has more than {most} metrics")
    if not metrics:
        raise Malformed("it has no metric")
    return milliseconds, metrics


def _metric(message: bytes) -> CommandMetric:
    fields = list(_fields(message, _METRIC_LAYOUT))
    numbers = {field: number for field, number, _ in fields}
    name = next((_text(content) for field, _, content in fields if field == _NAME), None)
    values = [each for each in fields if each[0] in _DECLARED_AS]
    if len(numbers) < len(fields) or len(values) > 1:
        raise Malformed("a metric has two values, or repeats a field")
    if not name and _ALIAS not in numbers:
        raise Malformed("a metric has neither a name nor an alias")
    if numbers.get(_IS_HISTORICAL):
        raise Malformed("a command cannot be historical")
    is_null = numbers.get(_IS_NULL) or not values
    value = None if is_null else _scalar(numbers.get(_TYPE), *values[0])
    return CommandMetric(name or None, numbers.get(_ALIAS), value)


def _scalar(declared: int | None, field: int, number: int, content: bytes) -> Scalar:
    if declared and declared not in _DECLARED_AS[field]:
        raise Malformed("a metric's value is not of its declared type")
    data_type = DataType(declared or _DECLARED_AS[field][0])
    if field == _STRING:
        return _text(content)
    if field in (_FLOAT, _DOUBLE):
        return float(struct.unpack("<f" if field == _FLOAT else "<d", content)[0])
    if field == _BOOLEAN:
        return bool(number)
    if bits := _SIGNED_BITS.get(data_type):
        # Encoders differ in how far they extend the sign: not at all, to 32 bits or to 64.
        for width in (bits, max(bits, 32), 64):
            if -(1 << bits - 1) <= (negative := number - (1 << width)) < 0:
                return negative
    if number >> (bits or _UNSIGNED_BITS[data_type]):
        raise Malformed("a metric's value does not fit its declared type")
    return number


def _text(content: bytes) -> str:
    try:
        return content.decode()
    except UnicodeDecodeError:
        raise Malformed("it has text that is not UTF-8") from None


def _fields(message: bytes, layouts: Mapping[int, int]) -> Iterator[tuple[int, int, bytes]]:
    """Of each field named in `layouts`: its field number, and the number or bytes that it holds."""
    at = 0
    while at < len(message):
        key, at = _read_varint(message, at)
        field, layout, number = key >> 3, key & 7, 0
        if layout in (_VARINT, _SIZED):
            number, at = _read_varint(message, at)
        size = {_VARINT: 0, _SIZED: number, _FOUR_BYTES: 4, _EIGHT_BYTES: 8}.get(layout)
        if size is None or at + size > len(message) or layouts.get(field, layout) != layout:
            raise Malformed("it is not a Sparkplug B payload")
        if field in layouts:
            yield field, number, message[at : at + size]
        at += size


def _read_varint(message: bytes, at: int) -> tuple[int, int]:
    number = 0
    for place, octet in enumerate(message[at : at + 10]):
        number |= (octet & 0x7F) << 7 * place
        if octet < 0x80 and number < 2**64:
            return number, at + place + 1
    raise Malformed("it is not a Sparkplug B payload")
