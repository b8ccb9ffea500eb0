"""The link against a scripted peer, over a pseudo-terminal and both kinds of TCP.

The peer runs in the test's own event loop and holds a late reply back until a later request, so
the order of events does not depend on how busy the machine is.
"""

import asyncio
import contextlib
import errno
import fcntl
import logging
import os
import struct
import time
from dataclasses import replace
from types import SimpleNamespace

import pytest

from bridge.modbus import (
    Busy,
    EchoHeard,
    ExceptionReply,
    Garbled,
    GatewayGaveUp,
    Link,
    LinkDown,
    LinkSettings,
    ModbusError,
    NoReply,
    Read,
    Rs485,
    Unit,
    Write,
)
from bridge.modbus.connection import SilenceWatch
from bridge.wire import SerialFormat, Table
from tests.modbus.peer import Asked, Peer, crc, patient_bus, registers, silent
from tests.waiting import free_port, until

SERIAL = SerialFormat(115200)
NEVER = 600  # A timeout that a test would not survive.
rtu_only = pytest.mark.parametrize("peer", ["pty", "rtu+tcp"], indirect=True)
tcp_only = pytest.mark.parametrize("peer", ["rtu+tcp", "tcp"], indirect=True)
pty_only = pytest.mark.parametrize("peer", ["pty"], indirect=True)


def read(address, count=1):
    return Read(Table.HOLDING, address, count)


def write(address, *words):
    return Write(Table.HOLDING, address, words)


ONE, TWO = (Unit(address, 0, (read(0, 1), read(0, 2))) for address in (1, 2))


@pytest.fixture(params=["pty", "rtu+tcp", "tcp"])
async def peer(request, tmp_path):
    peer = Peer(request.param, tmp_path / "port")
    await peer.start()
    yield peer
    peer.stop()


@pytest.fixture
async def connect(peer, monkeypatch):
    monkeypatch.setattr("bridge.modbus.link.Bus", patient_bus(peer))
    links = []

    async def connect(*in_step, on_lost=lambda error: None, **settings):
        link = Link("line", LinkSettings(peer.port, **{"serial": SERIAL, **settings}), on_lost)
        links.append(link)
        await link.open()
        for unit in in_step:
            await link.transact(unit, read(0))
        peer.asked.clear()
        return link

    yield connect
    for link in links:
        await link.close()


async def fails(kind, awaitable, match=None):
    with pytest.raises(kind, match=match) as caught:
        await awaitable
    return caught.value


async def test_reads_and_writes_take_one_frame_each(peer, connect):
    link = await connect(ONE)
    before = link.counters.requests
    assert await link.transact(ONE, read(7, 3)) == (1007, 1008, 1009)
    assert await link.transact(ONE, Read(Table.INPUT, 9, 1)) == (1009,)
    assert await link.transact(ONE, write(7, 5)) == ()
    assert await link.transact(ONE, write(7, 5, 6)) == ()
    assert await link.transact(ONE, Write(Table.COIL, 7, (1,))) == ()
    assert await link.transact(ONE, Write(Table.COIL, 7, (1, 0))) == ()
    peer.script = [lambda asked: asked.reply(b"\x01\x02\x05\x01")]
    assert await link.transact(ONE, Read(Table.COIL, 0, 9)) == (1, 0, 1, 0, 0, 0, 0, 0, 1)
    assert [asked.function for asked in peer.asked] == [3, 4, 6, 16, 5, 15, 1]
    assert link.counters.requests == link.counters_of(1).requests == before + 7
    assert link.busy_time > 0


@pytest.mark.parametrize("count", [1, 2, 5])
@pytest.mark.parametrize("missed", [1, 2, 3, 4])
async def test_a_late_reply_is_never_taken_for_another_request(peer, connect, count, missed):
    """After missing some requests the unit stays behind, until the line waits for it."""
    link = await connect(ONE, timeout=0.02)
    owed = []

    def behind(asked):
        owed.append(asked.pdu)
        if len(owed) > missed:
            return asked.reply(owed.pop(0))  # On tcp://, under the new transaction id.
        return None

    def caught_up(asked):
        replies = [asked.reply(pdu) for pdu in [*owed, asked.pdu]]
        owed.clear()
        return b"".join(replies)

    peer.script, peer.usual = [behind] * (missed + 4), caught_up
    results = {}
    for address in range(100, 200, 10):
        with contextlib.suppress(NoReply):
            results[address] = await link.transact(ONE, read(address, count))
    assert 190 in results
    assert results == {at: tuple(range(1000 + at, 1000 + at + count)) for at in results}


async def test_a_late_exception_does_not_refuse_the_next_read(peer, connect):
    link = await connect(ONE, timeout=0.05)
    peer.script = [silent, lambda asked: asked.refusal(2)]
    await fails(NoReply, link.transact(ONE, read(100, 4)))
    assert await link.transact(ONE, read(200, 2)) == (1200, 1201)
    assert [asked.address for asked in peer.asked] == [100, 0, 0, 200]


async def test_a_late_acknowledgement_does_not_pass_for_the_next_write(peer, connect):
    link = await connect(ONE, timeout=0.05)
    peer.script = [silent, lambda asked: asked.reply(peer.asked[0].pdu)]
    assert (await fails(NoReply, link.transact(ONE, write(5, 1)))).sent
    assert not (await fails(NoReply, link.transact(ONE, write(5, 1)))).sent
    assert len(peer.writes) == 1


async def test_a_late_reply_from_one_unit_does_not_disturb_another(peer, connect):
    link = await connect(ONE, TWO, timeout=0.05)
    peer.script = [silent, lambda asked: peer.asked[0].reply() + asked.reply()]
    await fails(NoReply, link.transact(ONE, read(100)))
    assert await link.transact(TWO, read(100)) == (2100,)
    assert (link.counters_of(1).timeouts, link.counters.discarded) == (1, 1)


async def test_a_reply_left_over_from_before_opening_is_not_used(peer, connect):
    link = await connect()
    peer.script = [lambda asked: asked.reply(registers(666))]
    peer.script.append(lambda asked: asked.reply(peer.asked[0].pdu) + asked.reply())
    assert await link.transact(ONE, read(50)) == (1050,)


@pytest.mark.parametrize(
    ("wrong", "diagnosis"),
    [
        (lambda asked: asked.reply(unit=2), "another unit id, 2"),
        (lambda asked: asked.reply(registers(6, 6, 6, function=4)), "another frame"),
        (lambda asked: asked.reply(registers(6, 6)), "undamaged but has the wrong length"),
        (lambda asked: asked.reply(registers(6, 6, 6, 6)), "undamaged but has the wrong length"),
    ],
    ids=["another unit", "another function", "too few", "too many"],
)
async def test_a_frame_that_is_not_the_reply_is_discarded(peer, connect, wrong, diagnosis):
    link = await connect(ONE, timeout=0.05)
    peer.script = [lambda asked: wrong(asked) + asked.reply(), wrong]
    assert await link.transact(ONE, read(10, 3)) == (1010, 1011, 1012)
    await fails(Garbled, link.transact(ONE, read(10, 3)), diagnosis)
    assert link.counters.discarded == 2


@rtu_only
@pytest.mark.parametrize("pdu", ["03 04 0001", "03 04 0001 0002 0003", "03 01 0001 0002"])
async def test_a_byte_count_that_does_not_fit_is_not_called_a_bad_crc(peer, connect, pdu):
    link = await connect(ONE, timeout=0.05)
    peer.script = [lambda asked: asked.reply(bytes.fromhex(pdu))]
    await fails(Garbled, link.transact(ONE, read(10, 2)), "wrong length")


@rtu_only
async def test_two_replies_to_one_request_are_both_left_unused(peer, connect):
    link = await connect(ONE)
    peer.script = [lambda asked: asked.reply(registers(6, 6, 6)) + asked.reply()]
    await fails(NoReply, link.transact(ONE, read(10, 3)), "another master")
    assert await link.transact(ONE, read(10, 3)) == (1010, 1011, 1012)


async def ask_and_answer_later(peer, link, request, first):
    """Another master's reply comes first, and ours only once the link has taken that in."""
    peer.script, requests = [lambda asked: asked.reply(first)], link.counters.requests
    busy = link.busy_time
    reading = asyncio.create_task(link.transact(ONE, request))
    while link.counters.requests == requests or link.busy_time == busy:
        await asyncio.sleep(0)
    peer.send(peer.asked[-1].reply())
    return await reading


@pytest.mark.parametrize("peer", ["rtu+tcp"], indirect=True)
async def test_a_value_that_jumps_waits_for_a_second_reply(peer, connect):
    link = await connect(ONE)
    assert await link.transact(ONE, read(10, 3)) == (1010, 1011, 1012)
    asking = ask_and_answer_later(peer, link, read(10, 3), registers(1010, 9999, 1012))
    await fails(ModbusError, asking, "another master")


@rtu_only
async def test_a_second_reply_to_a_value_already_given_out_costs_the_port(peer, connect):
    link = await connect(ONE, timeout=NEVER)
    peer.script = [lambda asked: asked.reply(registers(6, 6, 6))]
    await link.transact(ONE, read(10, 3))
    peer.send(peer.asked[0].reply())
    await until(lambda: not link.connected)
    await fails(LinkDown, link.transact(ONE, read(10, 3)), "two replies .* another master")


@pty_only
async def test_the_reply_to_a_request_heard_just_before_ours_is_not_used(peer, connect):
    link = await connect(ONE)
    peer.script = [lambda asked: asked.reply(registers(9999))]  # Ours goes unheard.
    reading = asyncio.create_task(link.transact(replace(ONE, gap=0.2), read(10)))
    await asyncio.sleep(0)
    peer.send(crc(bytes.fromhex("01 03 0050 0001")))
    await fails(NoReply, reading, "another master")


async def test_a_reply_left_over_from_before_reopening_is_not_used(peer, connect):
    """Another program had the port meanwhile. A probe of the other unit has settled the echo."""
    link = await connect(ONE, TWO)
    await link.close()
    await link.open()
    await link.transact(TWO, read(0))
    peer.script = [lambda asked: asked.reply(registers(666))]
    assert await link.transact(ONE, read(50)) == (1050,)


async def test_a_unit_with_its_own_timeout_is_waited_for(peer, connect):
    link = await connect(ONE, TWO, timeout=0.02)
    loop = asyncio.get_running_loop()
    peer.script = [silent, lambda asked: loop.call_later(0.1, peer.send, asked.reply()) and None]
    await fails(NoReply, link.transact(TWO, read(5)), "in 20 ms")
    assert await link.transact(replace(ONE, timeout=NEVER), read(5)) == (1005,)


@rtu_only
async def test_unit_0_is_never_sent_on_a_serial_line(peer, connect):
    link = await connect()
    await fails(ValueError, link.transact(replace(ONE, address=0), write(5, 1)), "broadcast")
    await fails(ValueError, link.probe(replace(ONE, address=0)), "broadcast")
    assert not peer.asked


@pytest.mark.parametrize("peer", ["tcp"], indirect=True)
async def test_a_stale_transaction_id_is_discarded(peer, connect):
    link = await connect(ONE)
    await link.transact(ONE, read(10))
    peer.script = [lambda asked: peer.asked[0].reply() + asked.reply()]
    assert await link.transact(ONE, read(20)) == (1020,)


@pytest.mark.parametrize("peer", ["tcp"], indirect=True)
@pytest.mark.parametrize("missing", range(1, 9))
async def test_a_cut_off_tcp_reply_is_not_filled_up_with_the_next_frame(peer, connect, missing):
    link = await connect(ONE, timeout=0.05)
    await link.transact(ONE, read(10))
    peer.script = [lambda asked: asked.reply()[:-missing] + peer.asked[0].reply()]
    await fails(Garbled, link.transact(ONE, read(20, 4)))


async def test_an_acknowledgement_of_another_value_is_no_success(peer, connect):
    link = await connect(ONE, timeout=0.05)
    peer.script = [lambda asked: asked.reply(b"\x06\x00\x05\x00\x02")]
    assert (await fails(Garbled, link.transact(ONE, write(5, 1)))).sent


async def test_a_reply_in_bursts_with_noise_around_it_is_used(peer, connect):
    link = await connect(ONE, timeout=NEVER)
    peer.usual = silent
    for split in range(1, 12):
        reading = asyncio.create_task(link.transact(ONE, read(split, 2)))
        await until(lambda: peer.asked)
        reply = peer.asked.pop().reply()
        if peer.kind != "tcp":
            reply = b"\xff" + reply + b"\x00"
        peer.send(reply[:split])
        await asyncio.sleep(0.016)
        peer.send(reply[split:])
        assert await reading == (1000 + split, 1001 + split)


@rtu_only
@pytest.mark.parametrize("count", [1, 2, 3, 8, 100])
async def test_a_bad_crc_is_counted_and_does_not_cost_the_timeout(peer, connect, count):
    link = await connect(ONE, timeout=NEVER)
    peer.script = [lambda asked: asked.reply()[:-2] + b"??"]
    await fails(Garbled, link.transact(ONE, read(10, count)), "bad CRC")
    assert (link.counters.crc_errors, link.counters.timeouts) == (1, 0)
    assert await link.transact(ONE, read(20)) == (1020,)


@rtu_only
async def test_the_real_reply_after_noise_is_not_taken_for_the_next_read(peer, connect):
    link = await connect(ONE)
    peer.script = [lambda asked: b"static!", lambda asked: peer.asked[0].reply() + asked.reply()]
    await fails(Garbled, link.transact(ONE, read(10)))
    assert await link.transact(ONE, read(20)) == (1020,)


async def test_a_cut_off_reply_is_counted(peer, connect):
    link = await connect(ONE, timeout=0.05)
    peer.script = [lambda asked: asked.reply()[:-3]]
    await fails(Garbled, link.transact(ONE, read(10, 4)), "cut off")
    assert link.counters_of(1).crc_errors == 1
    assert await link.transact(ONE, read(20, 4)) == (1020, 1021, 1022, 1023)


@rtu_only
async def test_an_echoing_adapter_works_when_declared(peer, connect):
    peer.usual = lambda asked: asked.frame + asked.reply()
    link = await connect(ONE, echo=True, timeout=0.05)
    assert await link.transact(ONE, read(0x300)) == (1768,)
    assert await link.transact(ONE, write(5, 1)) == ()
    peer.usual = lambda asked: asked.frame
    await fails(NoReply, link.transact(ONE, write(5, 1)))


@rtu_only
@pytest.mark.parametrize("alive", [True, False])
async def test_an_undeclared_echo_is_named_and_no_write_is_sent(peer, connect, alive):
    peer.usual = lambda asked: asked.frame + (asked.reply() if alive else b"")
    link = await connect(timeout=0.05)
    for request in (write(5, 1), read(0x300), Write(Table.COIL, 0, (1,))) * 2:
        assert not (await fails(EchoHeard, link.transact(ONE, request), "`echo: true`")).sent
    assert not peer.writes
    peer.usual = Asked.reply
    assert await link.transact(ONE, write(5, 1)) == ()


@pty_only
async def test_an_echoing_adapter_put_in_place_of_a_plain_one_is_noticed(peer, connect):
    link = await connect(ONE, timeout=0.05)
    await link.close()
    peer.usual = lambda asked: asked.frame
    await link.open()
    await fails(EchoHeard, link.transact(ONE, write(5, 1)))
    assert not peer.writes


async def test_a_dead_unit_is_probed_with_one_frame_and_returns(peer, connect):
    link = await connect(ONE, TWO, timeout=0.02)
    peer.usual = lambda asked: asked.unit == 2 and asked.reply()
    for probes in range(1, 6):
        await fails(NoReply, link.probe(ONE), "no reply from unit 1 in 20 ms")
        assert await link.transact(TWO, read(3)) == (2003,)
        assert len(peer.asked) == 2 * probes
    peer.usual = Asked.reply
    await link.probe(ONE)
    assert await link.transact(ONE, read(3)) == (1003,)


@pytest.mark.parametrize(
    ("code", "kind", "words"),
    [
        (2, ExceptionReply, "exception 02 .illegal address"),
        (6, Busy, "exception 06 .busy"),
        (13, ExceptionReply, "exception 0D hex, 13 decimal"),
        (10, GatewayGaveUp, "exception 0A"),
        (11, GatewayGaveUp, "exception 0B"),
    ],
)
async def test_exceptions_are_reported_by_number(peer, connect, code, kind, words):
    link = await connect(ONE)
    peer.usual = lambda asked: asked.refusal(code)
    error = await fails(kind, link.transact(ONE, read(9)), words)
    assert type(error) is kind and error.sent
    if kind is GatewayGaveUp:
        await fails(GatewayGaveUp, link.probe(ONE))
    else:
        assert (error.code, link.counters.exceptions) == (code, 1)
        await link.probe(ONE)


async def test_a_reply_that_the_gateway_gave_up_on_may_still_come(peer, connect):
    link = await connect(ONE)
    peer.script = [lambda asked: asked.refusal(11), lambda asked: asked.reply(peer.asked[0].pdu)]
    await fails(GatewayGaveUp, link.transact(ONE, read(10)))
    with contextlib.suppress(NoReply):
        assert await link.transact(ONE, read(20)) == (1020,)
    assert peer.asked[1].address == 0


@pytest.mark.parametrize("probes", [(read(0),), (read(900), read(900, 2))], ids=["one", "refused"])
async def test_without_telling_probes_a_long_silence_stands_in(peer, connect, probes):
    peer.usual = lambda asked: asked.refusal(2) if asked.address == 900 else asked.reply()
    link = await connect(timeout=0.05)
    assert await link.transact(replace(ONE, probes=probes), read(7)) == (1007,)
    assert peer.asked[-1].silence >= 4 * 0.05


@rtu_only
async def test_a_write_whose_exchange_costs_the_port_still_counts_as_sent(peer, connect):
    losses = []
    link = await connect(ONE, on_lost=losses.append)
    await link.transact(ONE, read(5))
    peer.script = [lambda asked: asked.reply(registers(1005)) + asked.reply()]
    assert await link.transact(ONE, write(7, 5)) == ()
    assert "two replies to one request" in str(losses[0])
    assert len(peer.writes) == 1


async def test_a_write_cancelled_in_the_silence_before_it_is_never_sent(peer, connect):
    link = await connect(ONE)
    writing = asyncio.create_task(link.transact(replace(ONE, gap=0.2), write(7, 5)))
    peer.send(b"\0")
    await asyncio.sleep(0)
    writing.cancel()
    await asyncio.sleep(0.3)
    assert await link.transact(ONE, read(5)) == (1005,)
    assert peer.writes == []


async def test_the_last_check_runs_after_the_silence_and_can_keep_a_write_back(peer, connect):
    link = await connect(ONE)

    def refuse():
        raise LookupError(time.monotonic() - peer.last_sent)

    error = await fails(LookupError, link.transact(replace(ONE, gap=0.05), write(7, 5), refuse))
    assert error.args[0] >= 0.05
    assert await link.transact(ONE, read(5)) == (1005,)
    assert peer.writes == []


@pty_only
async def test_a_reply_in_time_counts_though_the_loop_was_busy_past_the_timeout(peer):
    """The timer is ready first here, and the loop learns of both at once."""
    link = Link("line", LinkSettings(peer.port, SERIAL, timeout=NEVER))
    await link.open()
    await link.transact(ONE, read(0))

    def stall(asked):
        time.sleep(0.05)
        peer.send(asked.reply())
        time.sleep(0.2)

    peer.script = [stall]
    assert await link.transact(replace(ONE, timeout=0.02), read(5)) == (1005,)
    await link.close()


async def test_a_cancelled_write_ends_cleanly_on_the_wire(peer, connect):
    link = await connect(ONE, timeout=NEVER)
    peer.script = [silent]
    writing = asyncio.create_task(link.transact(ONE, write(5, 1)))
    await until(lambda: peer.asked)
    writing.cancel()
    await asyncio.wait([writing])
    reading = asyncio.create_task(link.transact(ONE, read(5)))
    await asyncio.wait([reading], timeout=0.05)
    assert len(peer.asked) == 1
    peer.send(peer.asked[0].reply())
    assert await reading == (1005,)
    assert [asked.function for asked in peer.asked] == [6, 3]


@pytest.mark.parametrize(
    ("settings", "gap", "least"),
    [
        ({}, 0, 0.00175),
        ({"serial": SerialFormat(9600, "even")}, 0, 3.5 * 11 / 9600),
        ({"gap": 0.04}, 0.02, 0.04),
        ({"gap": 0.01}, 0.02, 0.02),
    ],
)
async def test_the_silence_before_a_request_is_never_short(peer, connect, settings, gap, least):
    link = await connect(ONE, **settings)
    for _ in range(5):
        await link.transact(replace(ONE, gap=gap), read(1))
    assert min(asked.silence for asked in peer.asked) >= least


async def test_the_silence_counts_from_a_stray_byte(peer, connect):
    link = await connect(ONE)
    await asyncio.sleep(0.05)
    peer.send(b"x")
    await until(lambda: link.counters.discarded)
    await link.transact(replace(ONE, gap=0.2), read(1))
    assert peer.asked[0].silence >= 0.2


@pty_only
async def test_a_line_that_never_falls_silent_is_named(peer, connect):
    link = await connect(ONE, timeout=0.02)

    async def babble():
        while True:
            peer.send(b"x")
            await asyncio.sleep(0.005)

    babbling = asyncio.create_task(babble())
    error = await fails(Garbled, link.transact(replace(ONE, gap=0.5), write(1, 1)), "never falls")
    babbling.cancel()
    assert not error.sent and not peer.asked


async def test_a_lost_port_is_reported_while_idle_and_can_be_reopened(peer, connect):
    losses = []
    link = await connect(ONE, on_lost=losses.append)
    peer.stop()
    await until(lambda: losses)
    assert not link.connected
    assert not (await fails(LinkDown, link.transact(ONE, write(5, 1)))).sent
    await fails(LinkDown, link.open(), "is missing|refused")
    await peer.start()
    await link.open()
    assert await link.transact(ONE, read(5)) == (1005,)
    await link.close()
    assert len(losses) == 1 and not peer.writes


async def test_a_port_lost_during_a_write_fails_it_at_once(peer, connect):
    link = await connect(ONE, timeout=NEVER)
    peer.script = [lambda asked: peer.stop()]
    assert (await fails(LinkDown, link.transact(ONE, write(5, 1)))).sent


async def test_the_port_is_reopened_only_when_all_units_stay_silent(peer, connect, monkeypatch):
    monkeypatch.setattr("bridge.modbus.connection._LEAST_PATIENCE", 0)
    link = await connect(ONE, TWO, timeout=0.02)
    peer.usual = silent
    for _ in range(15):
        await fails(NoReply, link.probe(ONE))
    assert len(peer.asked) == 15
    peer.script, peer.usual = [silent], Asked.reply
    await link.probe(TWO)  # It is asked again on the new port.
    assert len(peer.asked) == 17 and peer.connections == (0 if peer.kind == "pty" else 2)


def test_reopening_backs_off_and_does_not_wait_for_a_unit_that_was_removed(monkeypatch):
    now, watch, reopened = 0, SilenceWatch(timeout=0.3), []
    monkeypatch.setattr("bridge.modbus.connection.time", SimpleNamespace(monotonic=lambda: now))
    watch.heard(2)
    for now in range(300):
        if watch.missed(1):
            reopened.append(now)
    assert reopened == [60, 67, 80, 105, 154, 215, 276]


@tcp_only
async def test_a_connection_closed_during_a_write_is_replaced_and_the_write_is_not(peer, connect):
    link = await connect(ONE, timeout=NEVER)
    peer.script = [lambda asked: peer.hang_up()]
    assert (await fails(NoReply, link.transact(ONE, write(5, 1)), "closed the connection")).sent
    assert await link.transact(ONE, read(5)) == (1005,)
    assert len(peer.writes) == 1


@tcp_only
async def test_a_converter_that_turns_us_away_is_reported(peer, connect, monkeypatch):
    monkeypatch.setattr("bridge.modbus.connection._TURNED_AWAY", NEVER)
    link = await connect(ONE, timeout=NEVER)
    peer.usual = lambda asked: peer.hang_up()
    await fails(NoReply, link.probe(ONE))
    await fails(LinkDown, link.probe(ONE), "serves another master")
    assert not link.connected and peer.connections == 2


@pty_only
async def test_the_port_is_locked_until_closed(peer, connect):
    link = await connect(serial=SerialFormat(19200, "even"))
    await fails(LinkDown, connect(), "is busy")
    await link.close()
    await connect(ONE, serial=SerialFormat(19200, "even"))


@pty_only
async def test_a_cancelled_opening_leaves_the_port_free(peer, connect):
    opening = asyncio.create_task(connect())
    await asyncio.sleep(0)
    opening.cancel()
    await asyncio.wait([opening])
    await connect(ONE)


@pty_only
async def test_rs485_mode_on_a_port_without_it_is_an_error(peer, connect):
    await fails(LinkDown, connect(rs485=Rs485()), "no kernel RS-485 mode")
    await connect(ONE)


@pty_only
@pytest.mark.parametrize(
    ("board", "wanted", "result"),
    [
        ((0x24, 3, 5), Rs485(), (0x25, 3, 5)),
        ((0, 0, 0), Rs485(), (0x03, 0, 0)),
        ((0x04, 3, 5), Rs485(rts="high", rts_after=0), (0x03, 3, 0)),
        ((0x02, 3, 5), Rs485(rts="low", rts_before=0.007), (0x05, 7, 5)),
        ((0x02, 3, 5), Rs485(rts_before=0.05), None),
    ],
)
async def test_rs485_mode_keeps_what_the_board_has_set(connect, monkeypatch, board, wanted, result):
    """No pseudo-terminal has the mode, so this stands in for a driver with delays up to 10 ms."""
    state, ioctl = list(board), fcntl.ioctl

    def driver(fd, call, *arguments):
        if call == 0x542F:
            flags, *delays = struct.unpack_from("III", arguments[0])
            state[:] = flags, *(min(delay, 10) for delay in delays)
        elif call != 0x542E:
            return ioctl(fd, call, *arguments)
        return struct.pack("III20x", *state)

    monkeypatch.setattr(fcntl, "ioctl", driver)
    if result:
        await connect(ONE, rs485=wanted)
        assert tuple(state) == result
    else:
        await fails(LinkDown, connect(rs485=wanted), "cannot do this `rs485.rts_before`")


async def test_a_port_closed_by_a_device_policy_names_device_allow(monkeypatch, tmp_path):
    def refuse(*_):
        raise PermissionError(errno.EPERM, "Operation not permitted")

    link = Link("line", LinkSettings(str(tmp_path / "port"), SERIAL))
    monkeypatch.setattr(os, "open", refuse)
    assert "group" not in str(await fails(LinkDown, link.open(), "DeviceAllow"))


async def test_a_port_that_cannot_be_opened_is_explained(tmp_path):
    async def opening(port, words):
        await fails(LinkDown, Link("line", LinkSettings(str(port), SERIAL)).open(), words)

    (tmp_path / "file").touch()
    await opening(tmp_path / "absent", "is missing")
    await opening(tmp_path, "is not a serial port")
    await opening(tmp_path / "file", "is not a serial port")
    await opening(f"tcp://127.0.0.1:{free_port()}", "refused")


@pytest.mark.skipif(os.geteuid() == 0, reason="root may open anything")
async def test_a_forbidden_port_names_the_dialout_group(tmp_path):
    (tmp_path / "port").touch(mode=0)
    link = Link("line", LinkSettings(str(tmp_path / "port"), SERIAL))
    await fails(LinkDown, link.open(), "dialout")


@pty_only
async def test_the_trace_shows_frames_in_hex(peer, connect, caplog):
    link = await connect(ONE)
    with caplog.at_level(logging.DEBUG, "bridge.trace"):
        await link.transact(ONE, read(0))
    assert caplog.messages == ["line > 01 03 00 00 00 01 84 0A", "line < 01 03 02 03 E8 B8 FA"]
