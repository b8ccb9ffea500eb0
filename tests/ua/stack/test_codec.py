import contextlib
from datetime import UTC, datetime

from asyncua import ua
from asyncua.ua.ua_binary import struct_from_binary
from hypothesis import example, given
from hypothesis import strategies as st

from bridge.ua.stack.codec import StrictBuffer, decode_small, encode_value
from bridge.ua.stack.status import ServiceError

times = st.none() | st.datetimes(datetime(1700, 1, 1), datetime(9000, 1, 1), timezones=st.just(UTC))
values = st.none() | st.booleans() | st.floats(allow_nan=False) | st.text() | st.integers(-9, 9)


@example(1.5, 0, datetime(2026, 1, 1, tzinfo=UTC), datetime(2026, 1, 2, tzinfo=UTC))
@given(values, st.integers(0, 2**32 - 1), times, times)
def test_asyncua_decodes_a_value_to_what_was_encoded(value, code, source_time, server_time):
    sent = ua.DataValue(value, ua.StatusCode(code), source_time, server_time)
    data = StrictBuffer(encode_value(sent))
    assert struct_from_binary(ua.DataValue, data) == sent
    assert len(data) == 0


@given(st.binary(max_size=64))
def test_any_bytes_give_a_variant_or_a_fault(data):
    with contextlib.suppress(ServiceError):
        assert isinstance(decode_small(ua.Variant, StrictBuffer(data)), ua.Variant)
