"""A tag as a Sparkplug metric: its alias, its type and its properties."""

import zlib
from collections.abc import Container
from functools import cache

from bridge.mqtt.feed import Metric, Reading
from bridge.mqtt.payload import DataType, Scalar, encode_metric, encode_properties
from bridge.plant.history import SampleValue
from bridge.profile import codec
from bridge.profile.schema import Kind
from bridge.status import Status

_GOOD, _STALE, _BAD = 192, 500, 0
_FIRST_ALIAS = 16  # Lower ones are for the node's own metrics.
_RANGES = {
    DataType.BOOLEAN: (0, 1),
    DataType.INT32: (-(2**31), 2**31 - 1),
    DataType.INT64: (-(2**63), 2**63 - 1),
    DataType.UINT64: (0, 2**64 - 1),
}


def free_alias(path: str, taken: Container[int]) -> int:
    """It follows from the path, so a host with an outdated birth cannot write to another tag."""
    alias = zlib.crc32(path.encode()) >> 4
    while alias < _FIRST_ALIAS or alias in taken:
        alias += 1
    return alias


class Encoder:
    """Encodes the readings of one metric."""

    __slots__ = ("_alias", "_metric", "_type", "_was_good")

    def __init__(self, metric: Metric, alias: int) -> None:
        self._metric, self._alias, self._type = metric, alias, _data_type(metric)
        self._was_good = False

    def birth(
        self, reading: Reading, scale: tuple[str | None, tuple[float, float] | None]
    ) -> bytes:
        unit, limits = scale
        properties = {**_quality(reading.status), "readOnly": not self._metric.writable}
        if unit:
            properties["engUnit"] = unit
        if limits:
            properties |= {"engLow": float(limits[0]), "engHigh": float(limits[1])}
        self._was_good = reading.status == Status.GOOD.spelling
        name = self._metric.path.partition(".")[2].replace(".", "/")
        time, encoded = reading.time // 1000, encode_properties(properties)
        return encode_metric(name, self._alias, time, self._type, reading.value, encoded)

    def data(self, reading: Reading) -> bytes:
        """Good quality is left out, as Sparkplug allows, except where it has just come back."""
        _, time, value, status, _, is_historical = reading
        if is_historical and not _fits(value, self._type):  # The profile has changed since.
            value, status = None, Status.MISCONFIGURED.spelling
        is_good = status == Status.GOOD.spelling
        quality = b"" if is_good and self._was_good else _encoded_quality(status)
        if not is_historical:
            self._was_good = is_good
        time //= 1000
        return encode_metric(None, self._alias, time, self._type, value, quality, is_historical)


def scale_of(metric: Metric) -> tuple[str | None, tuple[float, float] | None]:
    """The unit and the range, as far as they are known."""
    tag = metric.tag
    is_number = tag and tag.parameter.definition.kind in (Kind.NUMBER, Kind.INTEGER)
    return metric.unit, tag.limits if tag and is_number else None


def _data_type(metric: Metric) -> DataType:
    """No UInt32, since decoders disagree on the field that holds it."""
    if not metric.tag or (definition := metric.tag.parameter.definition).kind is Kind.BOOLEAN:
        return DataType.BOOLEAN
    if definition.kind is Kind.TEXT:
        return DataType.STRING
    if definition.kind is Kind.NUMBER and not definition.is_unscaled_int64:
        return DataType.DOUBLE
    highest = codec.content_range(definition)[1]
    wide_enough = (each for each in (DataType.INT32, DataType.INT64) if highest <= _RANGES[each][1])
    return next(wide_enough, DataType.UINT64)


def _fits(value: SampleValue, data_type: DataType) -> bool:
    if value is None or isinstance(value, str):
        return value is None or data_type is DataType.STRING
    if data_type not in _RANGES:
        return data_type is DataType.DOUBLE
    low, high = _RANGES[data_type]
    return low <= value <= high and value == int(value)


def _quality(status: str) -> dict[str, Scalar]:
    is_stale = status == Status.STALE.spelling
    code = _GOOD if status == Status.GOOD.spelling else _STALE if is_stale else _BAD
    return {"Quality": code, "Status": status}


@cache
def _encoded_quality(status: str) -> bytes:
    return encode_properties(_quality(status))
