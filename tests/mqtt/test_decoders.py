"""Whatever arrives, a decoder gives values or says Malformed."""

import json
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bridge.mqtt.json_format import decode_writes
from bridge.mqtt.messages import Malformed
from bridge.mqtt.payload import DataType, decode_command, encode_metric, encode_payload

typed = st.one_of(
    st.tuples(st.just(DataType.INT32), st.integers(-(2**31), 2**31 - 1)),
    st.tuples(st.just(DataType.INT64), st.integers(-(2**63), 2**63 - 1)),
    st.tuples(st.just(DataType.UINT64), st.integers(0, 2**64 - 1)),
    st.tuples(st.just(DataType.DOUBLE), st.floats(allow_nan=False) | st.none()),
    st.tuples(st.just(DataType.BOOLEAN), st.booleans()),
    st.tuples(st.just(DataType.STRING), st.text(max_size=200)),
)
names = st.tuples(st.text(min_size=1, max_size=9), st.none() | st.integers(0, 2**64 - 1))
metrics = st.lists(st.tuples(names, typed), min_size=1, max_size=4)


def encoded(own):
    return encode_payload(1234, [encode_metric(*name, 5, *value) for name, value in own], None)


@given(metrics)
def test_a_command_is_read_as_it_was_written(own):
    assert decode_command(encoded(own), 4) == (1234, [(*name, value[1]) for name, value in own])


@given(metrics, st.data())
def test_a_cut_command_gives_only_whole_metrics(own, data):
    payload = encoded(own)
    with suppress(Malformed):
        _, found = decode_command(payload[: data.draw(st.integers(0, len(payload) - 1))], 4)
        assert found == decode_command(payload, 4)[1][: len(found)] and len(found) < len(own)


@given(metrics, st.lists(st.tuples(st.integers(0, 999), st.binary(max_size=3)), max_size=4))
def test_a_damaged_command_gives_plain_values_or_is_malformed(own, damage):
    payload = bytearray(encoded(own))
    for at, octets in damage:
        at %= len(payload) + 1
        payload[at : at + 1] = octets
    with suppress(Malformed):
        for metric in decode_command(bytes(payload), 4)[1]:
            assert metric.name or metric.alias is not None
            assert isinstance(metric.value, int | float | str | None)


def with_alias_1(fields):
    body = bytes.fromhex(f"1001 {fields}")
    return bytes([0x12, len(body)]) + body


@pytest.mark.parametrize(
    ("fields", "value"),
    [
        ("2002 50feff03", -2),  # Int16, in 16 bits
        ("2002 50feffffff0f", -2),  # in 32
        ("2002 50feffffffffffffffff01", -2),  # in 64
        ("2006 50feff03", 65534),  # UInt16
        ("2007 50feffffff0f", 2**32 - 2),  # UInt32, in either field
        ("2007 58feffffff0f", 2**32 - 2),
        ("50feffffff0f", -2),  # no type
        ("2009 650000c03f", 1.5),  # Float
        ("200a 3801 690000000000000000", None),  # null, with a value beside it
    ],
)
def test_each_way_to_write_a_number_is_read(fields, value):
    assert decode_command(with_alias_1(fields), 1) == (None, [(None, 1, value)])


@pytest.mark.parametrize(
    "fields",
    [
        "200a 5005",  # a Double in the field of an integer
        "2002 50808004",  # an Int16 of 65536
        "5005 5806",  # two values
        "5005 2801",  # historical
        "7a01ff",  # not UTF-8
        "50ffffffffffffffffff7f",  # past 64 bits
    ],
)
def test_a_doubtful_metric_is_malformed(fields):
    with pytest.raises(Malformed):
        decode_command(with_alias_1(fields), 1)


anything = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text() | st.just(10**400),
    st.lists,
    max_leaves=3,
)
entries = st.fixed_dictionaries(
    {"path": st.text() | anything, "value": anything}, optional={"time": anything, "id": anything}
)


@given(st.binary() | (entries | st.lists(entries, max_size=3)).map(json.dumps).map(str.encode))
def test_any_json_stays_with_its_controller_or_is_malformed(payload):
    with suppress(Malformed):
        for write in decode_writes("Kiln", payload):
            assert write.path.startswith("Kiln.") and isinstance(write.sent_at, float | None)
