"""The line and its faults. Silence is shown by what arrives next, never by waiting."""

import struct
import time
from pathlib import Path

import pytest
import serial
from hypothesis import given
from hypothesis import strategies as st

from bridge.errors import InputError
from bridge.sim import Registers, SerialBus, TcpBus, Tx800, faults
from bridge.sim.frames import first_request, seal
from bridge.wire import SerialFormat, Table
from tests.sim.master import ExceptionReply, Master, rtu
from tests.waiting import until

READ, REPLY, WRITE = rtu("03 0000 0001"), rtu("03 02 0100"), rtu("06 0000 0007")
OTHER_READ, OTHER_REPLY = rtu("03 0000 0001", 2), rtu("03 02 0200", 2)


def two_units():
    return [Registers(unit, holding={0: unit << 8, 1: unit << 8 | 1}) for unit in (1, 2)]


def mbap(text, transaction=5, unit=1):
    pdu = bytes.fromhex(text)
    return struct.pack(">HHHB", transaction, 0, len(pdu) + 1, unit) + pdu


@pytest.fixture
def bus():
    with SerialBus(two_units(), SerialFormat(9600), wire_time=False) as bus:
        yield bus


@pytest.fixture
def master(bus):
    with Master(bus.port) as master:
        yield master


def assert_answer(master, request, expected):
    """Exactly `expected` comes, for the other unit's reply is the next thing on the line."""
    master.send(request)
    assert master.receive(len(expected)) == expected
    master.send(OTHER_READ)
    assert master.receive(len(OTHER_REPLY)) == OTHER_REPLY


@pytest.mark.parametrize(
    ("fault", "expected"),
    [
        (faults.OtherUnit(), rtu("03 02 5B5A", 2)),
        (faults.OtherUnit(then_reply=True), rtu("03 02 5B5A", 2) + REPLY),
        (faults.OtherFunction(), rtu("04 02 5B5A")),
        (faults.TooFew(), rtu("03 00")),
        (faults.TooMany(), rtu("03 04 5B5A 5A5A")),
        (faults.NoiseBefore(0xFF), b"\xff" + REPLY),
        (faults.NoiseAfter(0x00), REPLY + b"\0"),
        (faults.Broadcast(), rtu("06 0001 1234", 0) + REPLY),
        (faults.Bursts((1, 5)), REPLY),
        (faults.BadCrc(), REPLY[:4] + b"\x10" + REPLY[5:]),
        (faults.CutOff(4), REPLY[:4]),
        (faults.CutOff(-1), REPLY[:-1]),
        (faults.Echo(), READ + REPLY),
        (faults.Refuse(6), rtu("83 06")),
        (faults.RequestLost(), b""),
        (faults.ReplyLost(), b""),
    ],
    ids=lambda value: type(value).__name__,
)
def test_a_fault_spoils_one_reply(bus, master, fault, expected):
    bus.inject(fault)
    assert_answer(master, READ, expected)
    assert_answer(master, READ, REPLY)


@pytest.mark.parametrize(
    ("fault", "expected", "word"),
    [
        (faults.RequestLost(), b"", 0x100),
        (faults.Refuse(4), rtu("86 04"), 0x100),
        (faults.ReplyLost(), b"", 7),
    ],
)
def test_a_write_is_applied_only_if_the_unit_took_it(bus, master, fault, expected, word):
    bus.inject(fault, when=lambda frame: frame.is_write)
    assert_answer(master, READ, REPLY)
    assert_answer(master, WRITE, expected)
    assert master.read(0) == word


def test_a_late_unit_answers_in_order_while_the_others_go_on(bus, master):
    bus.inject(faults.Late(0.5))
    master.send(READ + rtu("03 0001 0001") + OTHER_READ)
    assert master.receive(21) == OTHER_REPLY + REPLY + rtu("03 02 0101")


def test_a_reply_never_beats_the_wire():
    # 8 + 7 characters of 10 bits, 3.5 of silence and the turnaround.
    least = 18.5 * 10 / 2400 + 0.01
    with SerialBus(two_units(), SerialFormat(2400), turnaround=0.01) as bus:
        assert bus.exchange_time(8, 7) == pytest.approx(least)
        bus.inject(faults.Bursts((2, 4)), when=lambda frame: frame.address == 1)
        with Master(bus.port) as master:
            for address, pauses in ((0, 0), (1, 0.032)):
                started = time.monotonic()
                master.read(address)
                assert time.monotonic() - started >= least + pauses


async def test_chaos_repeats_with_its_seed():
    async def run(seed):
        with TcpBus(two_units()) as bus, Master(bus.port) as master:
            bus.chaos(seed, 0.5)
            master.send(READ * 50)
            await until(lambda: bus.frames.total == 50)
            return [frame.fault for frame in bus.frames]

    assert await run(1) == await run(1) != await run(2)


async def test_chaos_brings_every_kind_of_fault(bus, master):
    bus.chaos(1, 1.0, timeout=0.001)
    master.send(READ * 400)
    await until(lambda: bus.frames.total == 400)
    assert len(bus.injected) == 15


def test_an_echoing_adapter_echoes_even_when_the_unit_is_dead(bus, master):
    bus.echo, bus.devices[1].online = True, False
    master.send(WRITE + OTHER_READ)
    assert master.receive(23) == WRITE + OTHER_READ + OTHER_REPLY
    assert bus.devices[1].writes == []


def test_a_broadcast_reaches_all_and_is_not_answered(bus, master):
    assert_answer(master, rtu("06 0001 0009", 0), b"")
    assert [device.peek(1) for device in bus.devices.values()] == [9, 9]


async def test_a_request_with_a_bad_crc_is_ignored(bus, master):
    master.send(WRITE[:-1] + b"\0")
    await until(lambda: bus.garbled)
    assert_answer(master, READ, REPLY)


async def test_a_unit_that_needs_silence_ignores_a_hasty_request(bus, master):
    bus.devices[1].needs_silence = 1e6

    async def ignored():
        count = bus.frames.total
        master.send(READ)
        await until(lambda: bus.frames.total > count)
        if bus.frames[-1].silence is not None:
            return True
        return master.receive(7) != REPLY

    await until(ignored)
    assert_answer(master, b"", b"")
    assert 0 < bus.min_silence < 1e6


async def test_too_little_silence_is_a_violation():
    device = Tx800()
    with SerialBus([device], SerialFormat(9600), wire_time=False) as bus, Master(bus.port) as one:
        await until(lambda: one.block(0, 1) and one.block(0, 1) and device.violations)
    assert "less than 20.00 ms" in device.violations[0]


def test_plain_registers_serve_all_eight_functions():
    device = Registers(1, {0: 1, 1: 2}, {0: -3}, dict.fromkeys(range(10), 0), {4: 1, 5: 0})
    with TcpBus([device]) as bus, Master(bus.port) as master:
        master.ask(bytes.fromhex("0F 0000 000A 02 05 02"))
        master.ask(bytes.fromhex("05 0001 FF00"))
        assert master.ask(bytes.fromhex("01 0000 000A")) == bytes.fromhex("01 02 07 02")
        assert master.ask(bytes.fromhex("02 0004 0002")) == bytes.fromhex("02 01 01")
        master.write(0, 8, 8)
        master.write(1, 9)
        assert (master.block(0, 2), master.read(0, 4)) == ([8, 9], -3)
        for pdu, code in (("03 0002 0001", "2"), ("05 0001 1234", "3"), ("2B 0E 01 00", "1")):
            with pytest.raises(ExceptionReply, match=code):
                master.ask(bytes.fromhex(pdu))
    assert device.peek(9, Table.COIL) == 1


def test_the_port_can_be_opened_again_with_parity(bus):
    for _ in range(3):
        with serial.Serial(bus.port, 9600, parity="E", timeout=30, exclusive=True) as port:
            port.write(READ)
            assert port.read(7) == REPLY


@pytest.mark.parametrize(("baud", "parity"), [(19200, "O"), (9600, "N"), (14400, "O")])
async def test_a_strict_bus_ignores_a_master_with_other_settings(baud, parity):
    with SerialBus(two_units(), SerialFormat(9600, "odd"), strict_format=True) as bus:
        with serial.Serial(bus.port, baud, parity=parity) as port:
            port.write(WRITE)
            await until(lambda: bus.frames)
        with serial.Serial(bus.port, 9600, parity="O", timeout=30) as port:
            port.write(READ)
            assert port.read(7) == REPLY


def test_a_port_comes_back_under_the_same_name(bus, master):
    master.write(0, 7)
    bus.unplug()
    assert not Path(bus.port).is_symlink()
    with pytest.raises(OSError, match="Input/output"):
        master.send(READ)
    bus.plug()
    with Master(bus.port) as again:
        assert again.read(0) == 7


def test_a_link_never_replaces_a_file_or_another_link(tmp_path):
    (tmp_path / "notes").write_text("keep")
    (tmp_path / "link").symlink_to(tmp_path / "notes")
    for name in ("notes", "link"):
        with pytest.raises(InputError, match="File exists"):
            SerialBus([], SerialFormat(9600), tmp_path / name).start()
    assert (tmp_path / "link").read_text() == "keep"


def test_a_tcp_gateway_keeps_transaction_ids_and_speaks_for_a_dead_unit():
    with TcpBus(two_units(), "tcp", gateway_code=0x0B) as bus, Master(bus.port) as master:
        assert bus.port == f"tcp://127.0.0.1:{bus.tcp_port}"
        master.send(mbap("03 0000 0001") + mbap("03 0000 0001", 6, unit=9))
        assert master.receive(20) == mbap("03 02 0100") + mbap("83 0B", 6, unit=9)
        bus.inject(faults.StaleTransaction(then_reply=True))
        master.send(mbap("03 0000 0001"))
        assert master.receive(22) == mbap("03 02 5B5A", 4) + mbap("03 02 0100")
        with pytest.raises(InputError, match="BadCrc cannot happen"):
            bus.inject(faults.BadCrc())


def test_a_restarted_server_drops_its_connections_and_keeps_its_port():
    with TcpBus(two_units()) as bus, Master(port := bus.port) as master:
        master.read(0)
        bus.restart()
        with pytest.raises(ConnectionError):
            master.read(0)
        with Master(port) as again:
            assert again.read(0) == 0x100


def test_a_half_open_or_newly_deaf_connection_is_not_heard():
    with TcpBus(two_units()) as bus, Master(bus.port) as old:
        old.read(0)
        bus.half_open()
        with Master(bus.port) as new:
            new.read(0)
            bus.deaf_for = 1e6
            with Master(bus.port) as deaf:
                old.send(WRITE)
                deaf.send(WRITE)
                assert [new.read(0) for _ in range(5)] == [0x100] * 5
                assert bus.connections == 3


@given(st.sampled_from(["rtu", "tcp"]), st.lists(st.integers(0, 0xFFFF), min_size=1, max_size=123))
def test_a_request_is_found_only_when_it_is_whole(framing, words):
    count = len(words)
    raw = seal(framing, 7, struct.pack(f">BHHB{count}H", 16, 300, count, 2 * count, *words))
    assert not any(first_request(framing, raw[:size], 0) for size in range(len(raw)))
    frame = first_request(framing, raw + b"\x01\x03", 0)
    assert (frame.raw, frame.unit, frame.address, frame.words) == (raw, 7, 300, tuple(words))


@given(st.integers(0, 17), st.binary(max_size=12))
def test_any_request_that_gets_through_is_answered(function, data):
    frame = first_request("tcp", seal("tcp", 1, bytes([function]) + data), 0)
    assert two_units()[0].respond(frame)[0] & 0x7F == function
