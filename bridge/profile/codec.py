"""Words on the wire <-> a parameter's content <-> its value in real units.

The *content* is what the register or the field holds: 1500 for 150.0 °C, 0 or 1 for a Boolean.
Words that are no valid BCD give NaN, which is never shown as Good.
"""

import math
import struct
import sys
from collections.abc import Callable
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache, partial
from operator import itemgetter
from typing import Any, TypeAlias, TypeVar

from bridge.profile.schema import Definition, Kind, Storage
from bridge.status import Refusal, Status

MAX_DECIMALS = 6

Words: TypeAlias = tuple[int, ...]
Content: TypeAlias = int | float | str
Data: TypeAlias = bool | int | float | str

_FLOAT32_MAX = 3.4028234663852886e38

_PLANS = 2048  # remembered; each reload may bring new definitions

T = TypeVar("T")


@lru_cache(maxsize=_PLANS)
def unpacker(definition: Definition, bit: int | None) -> Callable[[Words], Content]:
    """`unpack` for one parameter. The usual kinds are decided once, not for each reply."""
    is_word = definition.type in (Storage.INT16, Storage.UINT16)
    if is_word and definition.byte_order == "high_first" and definition.digit is None:
        is_boolean, shift, invert = definition.kind is Kind.BOOLEAN, bit or 0, definition.invert
        if definition.bit and is_boolean and definition.width == 1:
            return lambda words: (words[0] >> shift & 1) ^ invert
        if not definition.bit and not is_boolean:
            return _signed_word if definition.type is Storage.INT16 else itemgetter(0)
    return partial(unpack, definition, bit)


def _signed_word(words: Words) -> int:
    return words[0] - 0x10000 if words[0] > 0x7FFF else words[0]


def unpack(definition: Definition, bit: int | None, words: Words) -> Content:
    words = _in_byte_order(definition, words)
    if definition.type is Storage.TEXT:
        octets = struct.pack(f">{len(words)}H", *words)
        return _printable(octets.partition(b"\0")[0].decode("ascii", "replace").rstrip())
    whole = _join(definition, words)
    if definition.type is Storage.FLOAT32:
        return _shortest_float32(whole.to_bytes(4, "big"))
    if definition.type is Storage.FLOAT64:
        return float(struct.unpack(">d", whole.to_bytes(8, "big"))[0])
    if definition.type.is_bcd:
        digits = f"{whole:x}"
        return int(digits) if digits.isdecimal() else math.nan
    if definition.is_field:
        step, size = _field(definition, bit)
        whole = whole // step % size
    elif whole > content_range(definition)[1]:
        whole -= 1 << 16 * len(words)
    return int(bool(whole) != definition.invert) if definition.kind is Kind.BOOLEAN else whole


def pack(definition: Definition, bit: int | None, content: Content, present: Words) -> Words:
    """The words that hold `content`. A field leaves the rest of the `present` words alone."""
    if isinstance(content, str):
        octets = content.encode().ljust(2 * len(present), b"\0")
        return _in_byte_order(definition, struct.unpack(f">{len(present)}H", octets))
    if definition.type is Storage.FLOAT32:
        whole = int.from_bytes(struct.pack(">f", content), "big")
    elif definition.type is Storage.FLOAT64:
        whole = int.from_bytes(struct.pack(">d", content), "big")
    elif definition.type.is_bcd:
        whole = int(str(int(content)), 16)
    else:
        whole = int(bool(content) != definition.invert if definition.invert else content)
    if definition.is_field:
        step, size = _field(definition, bit)
        others = _join(definition, _in_byte_order(definition, present))
        whole = others + (whole - others // step % size) * step
        if whole >> 16 * len(present):
            raise Refusal(Status.OUT_OF_RANGE, f"{content} would not fit the register")
    words = tuple(whole >> 16 * place & 0xFFFF for place in range(len(present)))
    return _in_byte_order(
        definition, words if definition.word_order == "low_first" else words[::-1]
    )


def content_range(definition: Definition) -> tuple[float, float]:
    """The least and the most that the register or field can hold."""
    if definition.type is Storage.FLOAT32:
        return -_FLOAT32_MAX, _FLOAT32_MAX
    if definition.type is Storage.FLOAT64:
        return -sys.float_info.max, sys.float_info.max
    if definition.type.is_bcd:
        return 0, 10 ** (4 * definition.words) - 1
    if definition.is_field:
        return 0, _field(definition, 0)[1] - 1
    size = 1 << 16 * definition.words
    signed = definition.type in (Storage.INT16, Storage.INT32, Storage.INT64)
    return (-size // 2, size // 2 - 1) if signed else (0, size - 1)


def to_value(definition: Definition, content: Content, decimals: int) -> Data:
    return converter(definition, decimals)(content)


def scaled(definition: Definition, content: float, decimals: int) -> float:
    return _scaler(definition, decimals)(content)


@lru_cache(maxsize=_PLANS)
def converter(definition: Definition, decimals: int) -> Callable[[Any], Data]:
    """`to_value` for one parameter and scale."""
    if definition.kind is Kind.NUMBER:
        return _scaler(definition, decimals)
    return bool if definition.kind is Kind.BOOLEAN else _unchanged


def _scaler(definition: Definition, decimals: int) -> Callable[[float], float]:
    # In decimal, or by division: 3 * 0.1 would show as 0.30000000000000004.
    if definition.factor == 1 and not definition.offset:
        return _unchanged if definition.is_unscaled_int64 else (10.0**decimals).__rtruediv__
    factor, offset, below = definition.exact_scale
    tens: int = 10**decimals

    def scale(content: float) -> float:
        if isinstance(content, int):
            return (content * factor + offset * tens) / (below * tens)
        product = _decimal(content) * _decimal(definition.factor)
        return float(product.scaleb(-decimals) + _decimal(definition.offset))

    return scale


def _unchanged(content: T) -> T:
    return content


def check_type(definition: Definition, value: object) -> Data:
    """Accept a value of any type that carries what the parameter holds."""
    kind = definition.kind
    if kind is Kind.TEXT and isinstance(value, str):
        return value
    if kind is not Kind.TEXT and isinstance(value, int | float):
        if isinstance(value, bool) and kind is not Kind.BOOLEAN:
            raise Refusal(Status.WRONG_TYPE, "a Boolean is not a number")
        if not math.isfinite(value):
            raise Refusal(Status.OUT_OF_RANGE, f"{value} is not a finite number")
        return value
    raise Refusal(Status.WRONG_TYPE, f"a {kind} is needed")


def to_content(definition: Definition, value: Data, decimals: int) -> Content:
    """Round to the register's resolution, and refuse what the register cannot hold."""
    if isinstance(value, str):
        if not value.isascii() or not value.isprintable() or len(value) > 2 * definition.words:
            raise Refusal(Status.OUT_OF_RANGE, f"at most {2 * definition.words} ASCII characters")
        return value.rstrip()
    if definition.kind in (Kind.BOOLEAN, Kind.ENUMERATION):
        if value not in (dict(definition.enum.members) if definition.enum else (0, 1)):
            raise Refusal(Status.OUT_OF_RANGE, f"{value} is not a documented code")
        value = int(value)
    shifted = _decimal(value) - _decimal(definition.offset)
    exact = shifted.scaleb(decimals) / _decimal(definition.factor)
    is_float = definition.type.is_float
    content = float(exact) if is_float else int(exact.to_integral_value(ROUND_HALF_UP))
    low, high = content_range(definition)
    if not low <= content <= high or content in dict(definition.sentinels):
        raise Refusal(Status.OUT_OF_RANGE, f"{value} would not fit the register")
    if definition.time_digits and abs(content) % 100 > 59:
        raise Refusal(Status.OUT_OF_RANGE, f"{value:g} is no time: its last two digits end at 59")
    if definition.type is Storage.FLOAT32:
        return _shortest_float32(struct.pack(">f", content))
    return content


def _decimal(number: float) -> Decimal:
    return Decimal(repr(number))


def _in_byte_order(definition: Definition, words: Words) -> Words:
    """From the wire's order to high byte first, or back."""
    if definition.byte_order == "high_first" or definition.table.holds_bits:
        return words
    return tuple(word >> 8 | (word & 0xFF) << 8 for word in words)


def _join(definition: Definition, words: Words) -> int:
    if len(words) == 1:
        return words[0]
    low_first = words if definition.word_order == "low_first" else words[::-1]
    return sum(word << 16 * place for place, word in enumerate(low_first))


def _field(definition: Definition, bit: int | None) -> tuple[int, int]:
    """The weight of the field's lowest place, and how many contents it can hold."""
    if definition.digit is not None:
        return 10**definition.digit, 10**definition.width
    return 1 << (bit or 0), 1 << definition.width


def _shortest_float32(octets: bytes) -> float:
    """21.3 rather than 21.299999237060547: the shortest decimal with the same 32 bits."""
    exact: float = struct.unpack(">f", octets)[0]
    for digits in (6, 7, 8):
        short = float(f"{exact:.{digits}g}")
        if abs(short) <= _FLOAT32_MAX and struct.pack(">f", short) == octets:
            return short
    return exact


def _printable(text: str) -> str:
    return "".join(character if character.isprintable() else "\ufffd" for character in text)
