import contextlib
from datetime import UTC, datetime

from asyncua import ua
from asyncua.ua.ua_binary import nodeid_to_binary, struct_from_binary, struct_to_binary
from hypothesis import example, given
from hypothesis import strategies as st

from bridge.ua.stack.codec import StrictBuffer, decode_head, decode_small, encode_value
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


@given(
    st.binary(min_size=32, max_size=32) | st.binary(max_size=33) | st.integers(0, 300),
    st.sampled_from([None, "", "shift 2"]),
    st.binary(min_size=16, max_size=16),
    st.integers(0, 2**32 - 1),
    st.integers(0, 3),
)
def test_a_request_head_is_decoded_as_the_general_decoder_does(token, entry, numbers, timeout, cut):
    kind = nodeid_to_binary(ua.PublishRequest().TypeId)
    before = kind + nodeid_to_binary(ua.NodeId(token))
    header = ua.RequestHeader(ua.NodeId(token), AuditEntryId=entry, TimeoutHint=timeout)
    whole = before + numbers + (kind + struct_to_binary(header))[len(before) + 16 :] + b"ab"

    def outcome(decode):
        data = StrictBuffer(whole, 0, len(whole) - cut)
        try:
            return decode(data), len(data)
        except ServiceError as error:
            return error.status

    assert outcome(decode_head) == outcome(
        lambda data: (decode_small(ua.NodeId, data), decode_small(ua.RequestHeader, data))
    )
