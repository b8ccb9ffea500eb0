import math
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bridge.files.document import Item
from bridge.profile import codec
from bridge.profile.schema import Definition, Enumeration, Storage
from bridge.status import Refusal, Status
from bridge.wire import Table

WORDS = st.integers(0, 0xFFFF)
WHOLE = st.sampled_from([Storage.INT16, Storage.UINT16, Storage.INT32, Storage.UINT32])
SWAPPED = {"byte_order": "low_first"}
ORDER = st.sampled_from(["high_first", "low_first"])


def register(**fields):
    return Definition("X", Item(Path(), 1, "X", ""), address=0, **fields)


@pytest.mark.parametrize(
    ("fields", "words", "decimals", "value"),
    [
        ({"unit": "°C"}, (0xF833,), 2, -19.97),
        ({"unit": "°C"}, (3,), 1, 0.3),
        ({"type": Storage.UINT16}, (0xF833,), 0, 63539),
        ({"type": Storage.UINT32}, (1, 2), 0, 65538),
        ({"type": Storage.INT32, "word_order": "low_first"}, (0xFFFE, 0xFFFF), 0, -2),
        ({"type": Storage.FLOAT32}, (0x41AA, 0x6666), 0, 21.3),
        ({"type": Storage.FLOAT64}, (0x4035, 0x4CCC, 0xCCCC, 0xCCCD), 0, 21.3),
        ({"type": Storage.UINT64}, (0xFFFF, 0xFFFF, 0xFFFF, 0xFFFD), 0, 2**64 - 3),
        ({"type": Storage.UINT64, "unit": "Wh"}, (0x20, 0, 0, 1), 0, 2**53 + 1),
        ({"type": Storage.UINT64, "decimals": 1}, (0, 0, 0, 15), 1, 1.5),
        ({"type": Storage.INT64, "word_order": "low_first"}, (1, 0, 0, 0x8000), 0, 1 - 2**63),
        ({"type": Storage.BCD16, "unit": "°C"}, (0x0235,), 1, 23.5),
        ({"type": Storage.BCD32}, (0x1234, 0x5678), 0, 12345678),
        ({"offset": -273.15}, (2966,), 1, 23.45),
        ({"offset": -40.0, "factor": 0.5}, (127,), 0, 23.5),
        (SWAPPED, (0xFEFF,), 0, -2),
        (SWAPPED | {"type": Storage.FLOAT32}, (0xAA41, 0x6666), 0, 21.3),
        (SWAPPED | {"type": Storage.TEXT}, (0x4B4F,), 0, "OK"),
        (SWAPPED | {"bit": (0,)}, (0x0100,), 0, True),
        ({"factor": 1 / 256}, (25600,), 0, 100.0),
        ({"bit": (8,), "width": 8}, (0xC801,), 0, 200),
        ({"bit": (17,), "type": Storage.UINT32}, (2, 0), 0, True),
        ({"bit": (0,), "invert": True}, (0x0101,), 0, False),
        ({"digit": 1, "width": 2}, (1234,), 0, 23),
        ({"type": Storage.TEXT, "length": 4}, (0x434F, 0x4E54, 0x524F, 0x4C00), 0, "CONTROL"),
        ({"type": Storage.TEXT}, (0x1BFF,), 0, "\ufffd\ufffd"),
    ],
)
def test_words_give_the_value(fields, words, decimals, value):
    definition = register(**fields)
    content = codec.unpack(definition, next(iter(definition.bit), None), words)
    result = codec.to_value(definition, content, decimals)
    assert (result, type(result)) == (value, type(value))


@given(WHOLE, ORDER, st.integers(0, 4), st.sampled_from([1, 0.25, 1 / 256, 0.3, 10]), WORDS, WORDS)
def test_writing_back_what_was_read_gives_the_same_words(kind, order, decimals, factor, a, b):
    definition = register(type=kind, word_order=order, factor=factor, unit="")
    words = (a, b)[: definition.words]
    value = codec.to_value(definition, codec.unpack(definition, None, words), decimals)
    content = codec.to_content(definition, value, decimals)
    assert codec.pack(definition, None, content, (0,) * len(words)) == words


@given(
    st.sampled_from([Storage.INT64, Storage.UINT64, Storage.FLOAT64, Storage.BCD16, Storage.BCD32]),
    ORDER,
    ORDER,
    st.data(),
)
def test_long_and_bcd_values_read_back_with_every_digit(kind, word_order, byte_order, data):
    definition = register(type=kind, word_order=word_order, byte_order=byte_order)
    numbers = st.floats if kind.is_float else st.integers
    value = data.draw(numbers(*codec.content_range(definition)))
    content = codec.to_content(definition, value, 0)
    words = codec.pack(definition, None, content, (0,) * definition.words)
    assert codec.to_value(definition, codec.unpack(definition, None, words), 0) == value


@given(WORDS, st.sampled_from([-273.15, -40.0, 0.05, 1000.0]), st.integers(0, 3), ORDER)
def test_an_offset_is_taken_off_before_a_write(word, offset, decimals, order):
    definition = register(offset=offset, factor=0.5, byte_order=order)
    value = codec.to_value(definition, codec.unpack(definition, None, (word,)), decimals)
    assert codec.pack(definition, None, codec.to_content(definition, value, decimals), (0,)) == (
        word,
    )


@pytest.mark.parametrize("words", [(0x000A, 0), (0, 0xF000), (0x1E10, 0)])
def test_bcd_with_a_digit_above_nine_is_no_number(words):
    assert math.isnan(codec.unpack(register(type=Storage.BCD32), None, words))


def test_swapped_bytes_leave_a_coil_and_the_neighbours_of_a_bit_alone():
    assert codec.pack(register(table=Table.COIL, **SWAPPED), None, 1, (0,)) == (1,)
    assert codec.pack(register(bit=(0,), **SWAPPED), 0, 1, (0x8002,)) == (0x8102,)


@given(st.floats(width=32, allow_nan=False, allow_infinity=False), ORDER)
def test_a_float_reads_back_as_written(value, order):
    definition = register(type=Storage.FLOAT32, word_order=order)
    content = codec.to_content(definition, value, 0)
    assert codec.unpack(definition, None, codec.pack(definition, None, content, (0, 0))) == content
    assert content == pytest.approx(value, rel=1e-6, abs=1e-44)


@given(WORDS, st.integers(0, 11), st.integers(2, 4), st.data())
def test_a_bit_field_leaves_its_neighbours_alone(word, bit, width, data):
    definition = register(bit=(bit,), width=width)
    content = data.draw(st.integers(0, 2**width - 1))
    (packed,) = codec.pack(definition, bit, content, (word,))
    assert codec.unpack(definition, bit, (packed,)) == content
    assert (packed ^ word) & ~((2**width - 1) << bit) == 0


@given(st.integers(0, 9999), st.integers(0, 3), st.integers(0, 9))
def test_a_digit_leaves_its_neighbours_alone(word, digit, content):
    expected = list(f"{word:04}")
    expected[3 - digit] = str(content)
    assert codec.pack(register(digit=digit), None, content, (word,)) == (int("".join(expected)),)


@pytest.mark.parametrize(("value", "content"), [(0.15, 2), (-0.15, -2), (1.04, 10), (150, 1500)])
def test_a_value_is_rounded_as_a_person_would(value, content):
    assert codec.to_content(register(decimals=1), value, 1) == content


@pytest.mark.parametrize(
    ("fields", "value", "status"),
    [
        ({"decimals": 1}, 3276.8, Status.OUT_OF_RANGE),
        ({"decimals": 1}, 1e300, Status.OUT_OF_RANGE),
        ({"decimals": 1}, math.nan, Status.OUT_OF_RANGE),
        ({"decimals": 1}, -math.inf, Status.OUT_OF_RANGE),
        ({"decimals": 1}, "150", Status.WRONG_TYPE),
        ({"decimals": 1}, True, Status.WRONG_TYPE),
        ({"decimals": 1}, None, Status.WRONG_TYPE),
        ({"type": Storage.UINT16}, -1, Status.OUT_OF_RANGE),
        ({"type": Storage.FLOAT32}, 1e39, Status.OUT_OF_RANGE),
        ({"type": Storage.BCD16}, 10000, Status.OUT_OF_RANGE),
        ({"type": Storage.BCD16}, -1, Status.OUT_OF_RANGE),
        ({"type": Storage.INT64}, 2**63, Status.OUT_OF_RANGE),
        ({"type": Storage.UINT16, "offset": -40.0}, -41, Status.OUT_OF_RANGE),
        ({"type": Storage.BOOL}, 2, Status.OUT_OF_RANGE),
        ({"digit": 0}, 10, Status.OUT_OF_RANGE),
        ({"sentinels": ((99, Status.SENSOR_FAILURE),)}, 99, Status.OUT_OF_RANGE),
        ({"enum": Enumeration("E", ((0, "A"), (1, "B")))}, 2, Status.OUT_OF_RANGE),
        ({"enum": Enumeration("E", ((0, "A"), (1, "B")))}, 0.5, Status.OUT_OF_RANGE),
        ({"type": Storage.TEXT}, "abc", Status.OUT_OF_RANGE),
        ({"type": Storage.TEXT}, 1, Status.WRONG_TYPE),
    ],
)
def test_what_the_register_cannot_hold_is_refused(fields, value, status):
    definition = register(**fields)
    with pytest.raises(Refusal) as refusal:
        codec.to_content(definition, codec.check_type(definition, value), definition.decimals or 0)
    assert refusal.value.status is status


@given(
    st.sampled_from([Storage.INT16, Storage.UINT16, Storage.BCD16, Storage.BOOL]),
    ORDER,
    st.sampled_from([Table.HOLDING, Table.COIL]),
    st.sampled_from([{}, {"digit": 1}, *({"bit": (n,)} for n in (0, 7, 15))]),
    st.integers(1, 2),
    st.booleans(),
    WORDS,
)
def test_an_unpacker_gives_what_unpack_gives(kind, order, table, place, width, invert, word):
    definition = register(
        type=kind, byte_order=order, table=table, width=width, invert=invert, **place
    )
    bit = next(iter(definition.bit), None)
    quick, general = (
        codec.unpacker(definition, bit)((word,)),
        codec.unpack(definition, bit, (word,)),
    )
    assert repr(quick) == repr(general)
