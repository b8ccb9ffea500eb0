"""The samples of several variables, packed without loss. No I/O.

All values of one reply share a time, so a block has one table of times, and a sample names its
place in it. A value is turned into a whole number, its *code*. Places and codes are stored as
differences, a byte each; the few that need more are listed apart.

A block is a CRC-32 of the rest, and two deflated parts:

1. JSON: the first time, the size of the table, and for each variable its id, its runs, and its
   large differences of place and of code. A run is a count of samples, their status and their form.
2. The differences of the table's times: all their lowest bytes, then the next ones, and so on. Then
   the differences of place, variable after variable, and those of code likewise.

The loops over samples are `map` and its like, which cost a fifth of a loop in Python.
"""

import json
import math
import struct
import zlib
from array import array
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import accumulate, chain, filterfalse, groupby, islice, repeat
from operator import floordiv, mul, sub, truediv
from typing import Any, TypeAlias

from bridge.errors import BridgeError
from bridge.history.samples import Column, SampleValue

_CHECKSUM = struct.Struct("<I")
_NO_WRAPPER = -15  # zlib's own header and checksum are left out
_BYTES = {number: number & 0xFF for number in range(-127, 128)}
_LARGE = 0x80
_MILLION = 1_000_000

# How codes become values. A number: floats, whose codes count that many millionths. A list: texts,
# which the codes index. Else "none", "bool", "int", or "bits" for the bit patterns of floats.
_Form: TypeAlias = int | str | list[str]
_Run: TypeAlias = tuple[int, int, _Form]


class DamagedBlock(BridgeError):
    """The bytes are not those that were written."""


def pack(columns: Mapping[int, Column]) -> bytes:
    """The columns by variable id, none empty. The order of their samples is kept."""
    times = sorted(set(chain.from_iterable(column.times for column in columns.values())))
    place_of = dict(zip(times, range(len(times)), strict=True)).__getitem__
    entries, places, codes = [], bytearray(), bytearray()
    for variable, column in columns.items():
        runs, own_codes = _runs(column)
        large_places = _append(places, list(map(place_of, column.times)))
        entries.append((variable, runs, large_places, _append(codes, own_codes)))
    planes = _planes(list(map(sub, times[1:], times)))
    head = json.dumps([times[0], len(times) - 1, len(planes), entries], separators=(",", ":"))
    # Noise has no repeats worth a search, and packs smaller without one.
    body = _deflate([head.encode()], zlib.Z_FILTERED)
    body += _deflate([*planes, places, codes], zlib.Z_RLE)
    return _CHECKSUM.pack(zlib.crc32(body)) + body


def unpack(block: bytes, wanted: Iterable[int] | None = None) -> dict[int, Column]:
    """The columns of all variables, or of those wanted that it has. Raises DamagedBlock."""
    body = block[_CHECKSUM.size :]
    if block[: _CHECKSUM.size] != _CHECKSUM.pack(zlib.crc32(body)):
        raise DamagedBlock("its checksum is wrong")
    try:
        return dict(_columns(body, None if wanted is None else set(wanted)))
    except (zlib.error, ValueError, TypeError, LookupError, OverflowError) as error:
        raise DamagedBlock(f"it cannot be unpacked: {error}") from error


def _columns(body: bytes, wanted: set[int] | None) -> Iterator[tuple[int, Column]]:
    unpacker = zlib.decompressobj(_NO_WRAPPER)
    first, steps, width, entries = json.loads(unpacker.decompress(body))
    if wanted is not None and wanted.isdisjoint([entry[0] for entry in entries]):
        return
    rest = zlib.decompress(unpacker.unused_data, _NO_WRAPPER)
    time_at = list(accumulate(_from_planes(rest, steps, width), initial=first)).__getitem__
    codes_at = (len(rest) + steps * width) // 2
    places, codes = rest[steps * width : codes_at], rest[codes_at:]
    end = 0
    for variable, runs, large_places, large_codes in entries:
        start, end = end, end + sum([run[0] for run in runs])
        if wanted is not None and variable not in wanted:
            continue
        own_codes = _numbers(codes[start:end], large_codes)
        values: list[SampleValue] = []
        statuses: list[int] = []
        for count, status, form in runs:
            values += _values(form, islice(own_codes, count))
            statuses += [status] * count
        times = list(map(time_at, _numbers(places[start:end], large_places)))
        yield variable, Column(times, values, statuses)


def _runs(column: Column) -> tuple[list[_Run], list[int]]:
    _, values, statuses = column
    if len(set(statuses)) == 1 == len(set(map(type, values))):
        form, codes = _codes(values)
        return [(len(values), statuses[0], form)], codes
    runs: list[_Run] = []
    codes = []
    for (status, _), members in groupby(zip(statuses, map(type, values), strict=True)):
        count = len(list(members))
        form, more = _codes(values[len(codes) : len(codes) + count])
        runs.append((count, status, form))
        codes += more
    return runs, codes


def _codes(values: Sequence[Any]) -> tuple[_Form, list[int]]:
    """The values are of one type."""
    first = values[0]
    if isinstance(first, float):
        exact = array("d", values).tobytes()
        with suppress(ValueError, OverflowError):  # not a number, or infinite
            millionths = list(map(float.__round__, map(mul, values, repeat(1e6))))
            if array("d", list(map(truediv, millionths, repeat(_MILLION)))).tobytes() == exact:
                step = math.gcd(*millionths) or 1
                return step, list(map(floordiv, millionths, repeat(step)))
        return "bits", array("q", exact).tolist()
    if isinstance(first, str):
        texts = {text: code for code, text in enumerate(dict.fromkeys(values))}
        return list(texts), [texts[text] for text in values]
    if first is None:
        return "none", [0] * len(values)
    return "bool" if isinstance(first, bool) else "int", list(map(int, values))


def _values(form: _Form, codes: Iterator[int]) -> Iterable[SampleValue]:
    match form:
        case int():
            return map(truediv, map(mul, codes, repeat(form)), repeat(_MILLION))
        case list():
            return map(form.__getitem__, codes)
        case "bits":
            return array("d", array("q", codes).tobytes())
        case "int":
            return codes
        case "bool":
            return map(bool, codes)
        case "none":
            return [None for _ in codes]
    raise ValueError(f"no form {form}")


def _differences(numbers: list[int]) -> list[int]:
    return list(map(sub, numbers, [0, *numbers]))


def _append(small: bytearray, numbers: list[int]) -> list[int]:
    """Add a byte for each number. Returns the differences that are too large for it."""
    differences = _differences(numbers)
    added = bytes(map(_BYTES.get, differences, repeat(_LARGE)))
    small += added
    return list(filterfalse(_BYTES.__contains__, differences)) if _LARGE in added else []


def _numbers(small: bytes, large: list[int]) -> Iterator[int]:
    differences, position = array("b", small).tolist(), -1
    for difference in large:
        position = small.index(_LARGE, position + 1)
        differences[position] = difference
    return accumulate(differences)


def _planes(numbers: list[int]) -> list[bytes]:
    whole = struct.pack(f"<{len(numbers)}Q", *numbers)
    return [whole[byte::8] for byte in range((max(numbers, default=0).bit_length() + 7) // 8)]


def _from_planes(planes: bytes, count: int, width: int) -> tuple[int, ...]:
    whole = bytearray(8 * count)
    for byte in range(width):
        whole[byte::8] = planes[byte * count : (byte + 1) * count]
    return struct.unpack(f"<{count}Q", whole)


def _deflate(parts: Sequence[bytes | bytearray], strategy: int) -> bytes:
    """Each part gets a Huffman code of its own."""
    packer = zlib.compressobj(wbits=_NO_WRAPPER, memLevel=6, strategy=strategy)
    packed = [packer.compress(part) + packer.flush(zlib.Z_BLOCK) for part in parts]
    return b"".join(packed) + packer.flush()
