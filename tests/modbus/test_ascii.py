"""Finding a Modbus ASCII reply. The frames are made here, without pymodbus."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bridge.modbus import Read, Write, wire_time
from bridge.modbus.frames import serial_query
from bridge.modbus.scanner import Found, scan, whole_frames
from bridge.wire import SerialFormat, Table
from tests.modbus.peer import registers
from tests.modbus.test_scanner import at_every_split, first_answer, noise

values = st.lists(st.integers(0, 0xFFFF), min_size=1, max_size=8).map(tuple)


def framed(unit, pdu):
    body = bytes([unit]) + pdu
    return b":" + (body + bytes([-sum(body) & 0xFF])).hex().upper().encode() + b"\r\n"


def reading(count):
    return serial_query(1, Read(Table.HOLDING, 0, count), "ascii")


@given(values, noise | st.just(b"\r\n?"), st.sampled_from([bytes.upper, bytes.lower]))
def test_the_reply_is_found_at_any_split_after_noise_and_another_frame(words, before, case):
    query = reading(len(words))
    data = before + framed(2, registers(9)) + before + case(framed(1, registers(*words)))
    *early, last = at_every_split(query, data)
    assert {result.found for result in early} <= {Found.NOTHING, Found.PART}
    assert (query.words(last.frame), len(last.foreign)) == (words, 1)
    assert whole_frames("ascii", data + b":01") == ([*last.foreign, last.frame], b":01")


@given(values, st.data())
def test_a_reply_with_changed_or_missing_characters_gives_no_other_value(words, data):
    query, reply = reading(len(words)), framed(1, registers(*words))
    at = data.draw(st.integers(0, len(reply) - 1))
    for middle, skipped in ((data.draw(st.binary(min_size=1, max_size=1)), 1), (b"", 1), (b"", 2)):
        spoilt = reply[:at] + middle + reply[at + skipped :]
        assert spoilt.upper() == reply or first_answer(query, spoilt) is None


@given(st.lists(st.sampled_from([b":", b"01", b"FF", b"0", b"\r\n", b"\r", b"\xff", b"83"])))
def test_nonsense_raises_nothing_and_is_no_reply(pieces):
    assert scan(reading(1), b"".join(pieces), may_echo=False).found is not Found.REPLY


def test_the_echo_of_a_write_is_not_its_acknowledgement():
    query = serial_query(1, Write(Table.HOLDING, 5, (1,)), "ascii")
    assert first_answer(query, query.frame, may_echo=True) is None
    assert first_answer(query, 2 * query.frame, may_echo=True).echoed


def test_the_reply_to_another_masters_request_is_not_used():
    data = framed(1, bytes.fromhex("03 0050 0001")) + framed(1, registers(9999))
    assert first_answer(reading(1), data) is None


def test_the_wire_time_counts_the_characters():
    query, reply = reading(3), framed(1, registers(1, 2, 3))
    assert query.frame == b":010300000003F9\r\n"
    serial = SerialFormat(9600, "even", 1, 7, "ascii")
    assert str(serial) == "9600 7E1 ASCII"
    assert wire_time(query.request, serial) == pytest.approx(len(query.frame + reply) / 960)
