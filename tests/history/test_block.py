import random
import struct
import zlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bridge.history.block import DamagedBlock, pack, unpack
from bridge.history.samples import EARLIEST, GAP, LATEST, Column

any_float = st.binary(min_size=8, max_size=8).map(lambda bits: struct.unpack("d", bits)[0])
tenths = st.integers(-300, 300).map(lambda count: count / 10)
kinds = [
    *(tenths, tenths | st.just(-0.0), any_float, st.floats(), st.floats(width=32)),
    *(st.integers(-(2**63), 2**64 - 1), st.booleans(), st.text(), st.none()),
]
times = st.integers(0, 400) | st.integers(EARLIEST, LATEST)


def samples(values, statuses):
    return st.lists(st.tuples(times, values, statuses), min_size=1, max_size=20)


columns = st.dictionaries(
    st.integers(0, 5000),
    st.one_of(
        *(samples(kind, st.just(0)) for kind in kinds),
        samples(st.one_of(kinds), st.sampled_from([0, GAP, 2**32 - 1])),
    ).map(Column.of),
    min_size=1,
    max_size=4,
)


def exactly(columns):
    """Tells 1 from 1.0 and True, 0.0 from -0.0, and one NaN from another."""
    return {
        variable: [
            (time, type(value), struct.pack("d", value) if type(value) is float else value, status)
            for time, value, status in zip(*column, strict=True)
        ]
        for variable, column in columns.items()
    }


@given(columns)
@settings(max_examples=60, derandomize=True)
def test_every_value_status_and_microsecond_comes_back(columns):
    block = pack(columns)
    assert exactly(unpack(block)) == exactly(columns)
    last = list(columns)[-1]
    assert exactly(unpack(block, [last, -1])) == exactly({last: columns[last]})


@pytest.fixture(scope="module")
def plant():
    """Ten minutes of 32 values in one reply, each moving by a count or two."""
    chance = random.Random(1)
    moments = [1_800_000_000_000_000 + n * 500_000 + chance.randrange(4000) for n in range(1200)]
    found = {}
    for variable in range(32):
        count = 1500
        walk = [(count := count + chance.choice((-2, -1, 1, 2))) / 10 for _ in moments]
        found[variable] = Column(moments, walk, [0] * len(walk))
    return found


def test_values_that_share_their_times_take_half_a_byte_each(plant):
    assert len(pack(plant)) / (32 * 1200) < 0.5


def test_any_damage_is_noticed(plant):
    block, chance = pack(plant), random.Random(2)
    spoilt = [block[:length] for length in (*range(20), len(block) - 1)] + [block + b"\0"]
    for _ in range(300):
        copy = bytearray(block)
        copy[chance.randrange(len(copy))] ^= chance.randrange(1, 256)
        spoilt += [bytes(copy), chance.randbytes(chance.randrange(100))]
    for each in spoilt:
        with pytest.raises(DamagedBlock):
            unpack(each)


def test_nonsense_under_a_right_checksum_is_damage_too(plant):
    body, chance = pack(plant)[4:], random.Random(3)
    for _ in range(50):
        cut = body[: chance.randrange(8, len(body) - 8)]
        with pytest.raises(DamagedBlock):
            unpack(struct.pack("<I", zlib.crc32(cut)) + cut)
