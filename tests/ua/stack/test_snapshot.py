from dataclasses import replace
from datetime import UTC, datetime

import pytest
from asyncua import ua
from asyncua.ua.ua_binary import struct_from_binary
from hypothesis import given
from hypothesis import strategies as st

from bridge.ua.stack import snapshot
from bridge.ua.stack.attributes import with_timestamps
from bridge.ua.stack.codec import StrictBuffer, encode_value
from tests.ua.stack.test_codec import times, values

Type = ua.VariantType
SAID_AT = datetime(2026, 1, 1, 0, 0, 0, 123457, UTC)
data_values = st.builds(
    ua.DataValue, values, st.sampled_from([0, 0x408F0000]).map(ua.StatusCode), times, times
)


def decoded(encoded):
    value = struct_from_binary(ua.DataValue, data := StrictBuffer(encoded))
    assert len(data) == 0
    return value


@pytest.mark.parametrize(
    ("kind", "value"),
    [
        *((Type.Boolean, True), (Type.Double, -0.1), (Type.Int16, -(2**15))),
        *((Type.UInt16, 2**16 - 1), (Type.Int32, -(2**31)), (Type.UInt32, 2**32 - 1)),
        *((Type.Int64, -(2**63)), (Type.UInt64, 2**64 - 1)),
    ],
)
def test_asyncua_decodes_a_good_scalar(kind, value):
    now = datetime.now(UTC)
    made = snapshot.of_good_scalar(
        (kind, value, SAID_AT.timestamp()), snapshot.ticks(now.timestamp())
    )
    assert decoded(made[-1]) == ua.DataValue(ua.Variant(value, kind), ua.StatusCode(), SAID_AT, now)


@pytest.mark.parametrize(
    ("kind", "value"), [(Type.String, "a"), (Type.UInt16, -1), (Type.Int32, 1.5)]
)
def test_what_does_not_fit_is_left_to_the_general_encoder(kind, value):
    assert snapshot.of_good_scalar((kind, value, SAID_AT.timestamp()), 0) is None


@given(data_values, st.sampled_from(list(ua.TimestampsToReturn)[:4]))
def test_timestamps_are_cut_from_the_bytes_as_from_the_value(value, wanted):
    cut = snapshot.only_timestamps(encode_value(value), wanted)
    assert decoded(cut) == with_timestamps(value, wanted)


@given(data_values)
def test_an_overflow_changes_only_the_status(value):
    marked = replace(value, StatusCode=ua.StatusCode(value.StatusCode.value | 0x0480))
    assert decoded(snapshot.with_overflow(encode_value(value))) == marked
