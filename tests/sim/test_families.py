"""What holds for all five families."""

import struct

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bridge.errors import InputError
from bridge.sim import FAMILIES, Frame
from bridge.sim.log import Log
from tests.sim.master import ExceptionReply, faults_of, talking_to
from tests.waiting import until

# Family, what the panel was set to, request, and the reply unless it is the same.
MANUAL_FRAMES = [
    ("mmc", {}, "01 03 0000 0001 840A", "01 03 02 03E8 B8FA"),
    ("mmc", {0x1130: 27}, "01 04 1000 0001 350A", "01 04 02 001B F93B"),
    ("mmc", {}, "01 05 0000 FF00 8C3A", None),
    ("mmc", {}, "01 06 0024 0001 0801", None),
    ("mmc", {}, "01 10 002B 0002 04 0000 03E8 B0BA", "01 10 002B 0002 31C0"),
    ("kce", {0x80: 318}, "02 03 0080 0001 85D1", "02 03 02 013E 7C04"),
    ("kce", {}, "02 03 0000 0001 8439", "02 03 02 012C FC09"),
    ("tx800", {}, "01 03 0008 0001 05C8", "01 03 02 0064 B9AF"),
    ("tx800", {}, "01 06 0028 0064 0829", None),
    ("tx800", {}, "01 10 0037 0002 04 0096 00A0 5109", "01 10 0037 0002 F006"),
    ("tx800", {}, "01 08 0000 1234 ED7C", None),
    ("us9256p", {}, "01 06 01F4 0001 0804", None),
    ("us9256p", {}, "01 06 01F5 0001 59C4", None),
    ("us9256p", {}, "01 06 01F6 0001 A9C4", None),
    ("us9256p", {}, "01 06 1194 0001 0CDA", None),
    ("us9256p", {}, "01 06 11F8 0001 CCC7", None),
    ("us9256p", {5321: 3189}, "01 03 14C9 0001 51C4", "01 03 02 0C75 7CA3"),
    ("us9256p", {5323: 149}, "01 03 14CB 0001 F004", "01 03 02 0095 782B"),
    ("us9256p", {5321: 2014}, "01 03 14D2 0001 21C3", "01 03 02 07DE 3A2C"),
]
MEASURED = {"tx800": 0x4000, "ai8x88": 0x600, "mmc": 0x1130, "kce": 0x80, "us9256p": 5321}


@pytest.mark.parametrize(("family", "panel", "asked", "answered"), MANUAL_FRAMES)
def test_the_manuals_frames_are_answered_byte_for_byte(family, panel, asked, answered):
    request, reply = bytes.fromhex(asked), bytes.fromhex(answered or asked)
    device = FAMILIES[family](unit=request[0], speed=0)
    for address, word in panel.items():
        device.poke(address, word)
    with talking_to(device) as master:
        master.send(request)
        assert master.receive(len(reply)) == reply
    assert device.violations == []


@pytest.mark.parametrize(
    ("family", "address", "reads", "writes"),
    [
        ("tx800", 0x4010, 19, 17),
        ("ai8x88", 0, 32, 16),
        ("mmc", 0, 125, None),
        ("kce", 47, 8, 8),
        ("us9256p", 2620, 36, None),
    ],
)
def test_a_frame_one_past_the_manuals_limit_is_refused(family, address, reads, writes):
    device = FAMILIES[family](speed=0)
    with talking_to(device) as master:
        words = master.block(address, reads)
        with pytest.raises(ExceptionReply, match="3"):
            master.block(address, reads + 1)
        if writes:
            master.write(address, *words[:writes])
            with pytest.raises(ExceptionReply, match="3"):
                master.write(address, *words[:writes], 0)
            assert len(device.writes) == writes
    assert len(faults_of(device)) == (2 if writes else 1)


@pytest.mark.parametrize(
    ("family", "setpoint", "word", "counts"),
    [
        ("tx800", 0x4010, 200, 1),
        ("ai8x88", 0, 2000, 10),
        ("mmc", 0, 2000, 10),
        ("kce", 0, 2000, 10),
        ("us9256p", 2300, 2000, 100),
    ],
)
def test_the_measured_value_follows_the_setpoint(family, setpoint, word, counts):
    device = FAMILIES[family](speed=0)
    if family == "us9256p":
        device.poke(500, 1)
    device.poke(setpoint, word)
    assert device.peek(MEASURED[family]) == 25 * counts
    device.advance(10)
    assert 50 < device.peek(MEASURED[family]) / counts < 150
    device.advance(300)
    assert device.peek(MEASURED[family]) / counts == pytest.approx(200, abs=1)


@pytest.mark.parametrize(
    ("family", "switch", "on", "off", "integral"),
    [
        ("tx800", 0x58, 1, 0, 0x30),
        ("ai8x88", 0x300, 1, 0, 0xC0),
        ("mmc", 5, 2, 1, 7),
        ("kce", 2, 1, 0, 48),
    ],
)
def test_a_tune_takes_a_minute_and_changes_the_pid(family, switch, on, off, integral):
    device = FAMILIES[family](speed=0)
    before = device.peek(integral)
    device.poke(switch, on)
    device.advance(50)
    assert (device.peek(switch), device.peek(integral)) == (on, before)
    device.advance(11)
    assert device.peek(switch) == off
    assert device.peek(integral) != before


async def test_time_runs_by_itself_unless_the_speed_is_zero():
    moving, frozen = FAMILIES["tx800"](speed=500), FAMILIES["tx800"](speed=0)
    frozen.poke(0x4000, 15555)
    await until(lambda: moving.peek(0x4000) >= 99)
    assert (frozen.peek(0x4000), frozen.peek(0x4001)) == (15555, 25)
    frozen.set_temperature(1, 30)
    assert frozen.peek(0x4000) == 30


def test_gaps_read_as_zero_until_they_are_refused():
    device = FAMILIES["mmc"](speed=0)
    with talking_to(device) as master:
        assert master.block(0x7F, 2) == [0, 1000]
        device.gaps_allowed = False
        with pytest.raises(ExceptionReply, match="2"):
            master.block(0x7F, 2)
        device.refused.add(1)
        with pytest.raises(ExceptionReply, match="2"):
            master.block(0, 3)
        assert master.read(0) == 1000


def test_a_channel_count_that_the_family_lacks_is_named():
    with pytest.raises(InputError, match="2, 4, 6, 8, not 5"):
        FAMILIES["tx800"](channels=5)
    with pytest.raises(InputError, match="1 to 8, not 0"):
        FAMILIES["tx800"]().set_temperature(0, 20)


def test_a_log_stays_small_and_still_counts():
    log = Log(keep=10)
    for number in range(1000):
        log.add(number)
    assert (log.total, log[-10:]) == (1000, list(range(990, 1000)))
    assert len(log) <= 20


ADDRESSES = {
    "tx800": [range(0x4000, 0x4042)],
    "ai8x88": [range(0, 0x4E0, 96), range(0x800, 0x856), [0x300, 0x680]],
    "mmc": [range(0x68), range(0x1000, 0x1006), [5]],
    "kce": [range(109), [0xFE]],
    "us9256p": [range(500, 504), [2000, 2620, 2741], range(2300, 2310), range(2400, 2404),
                range(2500, 2517), range(2600, 2632), range(5106, 5113), [4500, 4572, 4573]],
}  # fmt: skip


@pytest.mark.parametrize("family", FAMILIES)
@settings(max_examples=40)
@given(data=st.data())
def test_no_sequence_of_writes_breaks_a_controller(family, data):
    kind = FAMILIES[family]
    device = kind(channels=kind.channel_counts[0], speed=0)
    address = st.one_of([st.sampled_from(group) for group in ADDRESSES[family]])
    word = st.integers(0, 7) | st.integers(0, 0xFFFF)
    for write in data.draw(st.lists(st.tuples(address, word), min_size=30, max_size=60)):
        pdu = struct.pack(">BHH", 6, *write)
        assert device.respond(Frame(0, 1, pdu, b"")) in (pdu, b"\x86\x02", b"\x86\x03")
        device.advance(1.5)
    device.power_cycle()
