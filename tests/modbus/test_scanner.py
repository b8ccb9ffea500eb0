import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from bridge.modbus import Read, Write, wire_time
from bridge.modbus.frames import serial_query, tcp_query
from bridge.modbus.scanner import Found, scan
from bridge.wire import SerialFormat, Table
from tests.modbus.peer import crc, registers

ANSWERS = (Found.REPLY, Found.REFUSAL)
units = st.integers(1, 255) | st.sampled_from([1, 2, 3, 4, 5, 6, 15, 16, 131, 255])
words = st.integers(0, 0xFFFF)
addresses = st.integers(0, 0xFF00) | st.sampled_from([0x0200, 0x0300, 0x0400, 0x0600])
noise = st.sampled_from([b"", b"\x00", b"\xff", b"\x00\x00", b"\xff\x00\xff"])


@st.composite
def transactions(draw, units=units):
    """A query, its reply and the words in it."""
    unit, address = draw(units), draw(addresses)
    values = tuple(draw(st.lists(words, min_size=1, max_size=8)))
    if draw(st.booleans()):
        query = serial_query(unit, Read(Table.HOLDING, address, len(values)))
        return query, crc(bytes([unit]) + registers(*values)), values
    query = serial_query(unit, Write(Table.HOLDING, address, values))
    return query, crc(query.frame[:6]), ()


broadcasts = st.sampled_from(
    [crc(bytes.fromhex("00 06 0001 0002")), crc(bytes.fromhex("00 10 0001 0002 04 0003 0004"))]
)


def at_every_split(query, data, may_echo=False):
    """The scanner keeps no state, so the prefixes are all that any split can show it."""
    return [scan(query, data[:end], may_echo=may_echo) for end in range(len(data) + 1)]


def first_answer(query, data, may_echo=False):
    return next((s for s in at_every_split(query, data, may_echo) if s.found in ANSWERS), None)


@given(transactions(), noise, noise, st.lists(broadcasts | transactions().map(lambda t: t[1])))
def test_the_reply_is_found_at_any_split_among_noise_and_other_frames(case, before, after, others):
    query, reply, values = case
    assume(all(other[0] != query.unit for other in others))
    data = b"".join(before + other for other in others[:3]) + before + reply
    *early, last = at_every_split(query, data)
    assert {result.found for result in early} <= {Found.NOTHING, Found.PART}
    assert (last.found, last.frame, last.foreign) == (Found.REPLY, reply, tuple(others[:3]))
    assert query.words(last.frame) == values
    assert scan(query, data + after, may_echo=False) == last._replace(rest=after)


@given(transactions(), st.binary(min_size=1, max_size=1))
def test_one_stray_byte_of_any_value_does_no_harm(case, stray):
    query, reply, _ = case
    assert first_answer(query, stray + reply).frame == reply


@given(transactions(), noise, noise)
def test_an_echo_alone_is_never_an_answer_and_the_reply_after_it_is(case, before, between):
    query, reply, _ = case
    echo = before + query.frame + between
    assert first_answer(query, echo, may_echo=True) is None
    result = first_answer(query, echo + reply, may_echo=True)
    assert (result.frame, result.echoed) == (reply, True)


def test_no_echo_of_a_read_passes_for_data():
    """Some requests are, or begin with, a valid reply to themselves."""
    lookalikes = 0
    for table, page, count in [(Table.HOLDING, 2, 1), (Table.HOLDING, 4, 2), (Table.COIL, 3, 20)]:
        for address in range(page << 8, (page + 1) << 8):
            query = serial_query(1, Read(table, address, count))
            assert first_answer(query, query.frame + b"\0", may_echo=True) is None
            lookalikes += first_answer(query, query.frame + b"\0") is not None
    assert lookalikes == 2 * 256  # Every one of the last two kinds.


@given(transactions(), st.data())
def test_a_reply_with_a_changed_or_missing_byte_is_never_used(case, data):
    query, reply, _ = case
    at = data.draw(st.integers(0, len(reply) - 1))
    changed = bytes([reply[at] ^ data.draw(st.integers(1, 255))])
    for middle in (changed, b""):
        assert first_answer(query, reply[:at] + middle + reply[at + 1 :]) is None


@pytest.mark.parametrize(
    "inner", [crc(b"\x01\x83\x02") + b"\0", crc(b"\x01\x03\x02\x02\x9a") + b"\0"]
)
@pytest.mark.parametrize("sender", [1, 2])
def test_register_data_that_spells_a_frame_is_not_mistaken_for_one(inner, sender):
    outer = crc(bytes([sender, 3, len(inner)]) + inner)
    query = serial_query(1, Read(Table.HOLDING, 0, 1))
    assert first_answer(query, outer) is None
    for at in (0, 1, 2, len(outer) - 1):
        for byte in [b"", *(bytes([value]) for value in range(256))]:
            assert first_answer(query, outer[:at] + byte + outer[at + 1 :]) is None
    own = serial_query(sender, Read(Table.HOLDING, 0, len(inner) // 2))
    assert first_answer(own, outer).frame == outer


@given(
    transactions(), st.lists(st.binary(max_size=6) | noise | st.none(), max_size=6), st.booleans()
)
def test_whatever_comes_an_answer_is_a_whole_frame_and_damage_is_final(case, pieces, may_echo):
    query, reply, _ = case
    data = b"".join(reply if piece is None else piece for piece in pieces)
    results = at_every_split(query, data, may_echo)
    for result in results:
        if result.found in ANSWERS:
            assert result.frame == crc(result.frame[:-2]) and result.frame[0] == query.unit
    found = [result.found for result in results]
    if Found.DAMAGE in found:
        assert set(found[found.index(Found.DAMAGE) :]) == {Found.DAMAGE}


@given(units, words, words, st.lists(words, min_size=1, max_size=8))
def test_on_modbus_tcp_only_the_right_transaction_id_counts(unit, right, stale, values):
    assume(right != stale)
    query = tcp_query(unit, Read(Table.HOLDING, 0, len(values)), right)

    def frame(transaction, pdu):
        return transaction.to_bytes(2) + bytes([0, 0, 0, len(pdu) + 1, unit]) + pdu

    data = frame(stale, registers(*[666] * len(values))) + frame(right, registers(*values))
    *early, last = at_every_split(query, data)
    assert {result.found for result in early} <= {Found.NOTHING, Found.PART}
    assert query.words(last.frame) == tuple(values)


@pytest.mark.parametrize(
    ("request_", "frame", "reply"),
    [
        (Read(Table.HOLDING, 0, 1), "01 03 0000 0001 840A", "01 03 02 03E8 B8FA"),
        (Read(Table.INPUT, 0x1000, 1), "01 04 1000 0001 350A", "01 04 02 001B F93B"),
        (Write(Table.COIL, 0, (1,)), "01 05 0000 FF00 8C3A", "01 05 0000 FF00 8C3A"),
        (Write(Table.HOLDING, 0x24, (1,)), "01 06 0024 0001 0801", "01 06 0024 0001 0801"),
        (
            Write(Table.HOLDING, 0x2B, (0, 1000)),
            "01 10 002B 0002 04 0000 03E8 B0BA",
            "01 10 002B 0002 31C0",
        ),
    ],
)
def test_the_frames_in_the_mmc_manual(request_, frame, reply):
    frame, reply = bytes.fromhex(frame), bytes.fromhex(reply)
    query = serial_query(1, request_)
    assert query.frame == frame
    assert first_answer(query, reply).found is Found.REPLY
    assert wire_time(request_, SerialFormat(9600)) == pytest.approx(len(frame + reply) / 960)


@pytest.mark.parametrize(
    "request_",
    [
        Read(Table.HOLDING, 0, 0),
        Read(Table.HOLDING, 0, 126),
        Read(Table.HOLDING, 0xFFFF, 2),
        Write(Table.HOLDING, 0, ()),
        Write(Table.HOLDING, 0, (-1,)),
        Write(Table.HOLDING, 0, (0x10000,)),
        Write(Table.HOLDING, 0, (0,) * 124),
        Write(Table.INPUT, 0, (1,)),
        Write(Table.COIL, 0, (2,)),
    ],
)
def test_a_request_that_modbus_cannot_carry_is_not_framed(request_):
    with pytest.raises(ValueError):
        serial_query(1, request_)
