"""The link against the simulator, with every fault at random. Each word reveals its origin."""

import contextlib
import random
from collections import Counter

import pytest

from bridge.modbus import Link, LinkDown, LinkSettings, ModbusError, NoReply, Read, Unit, Write
from bridge.sim import Registers, SerialBus, TcpBus
from bridge.wire import SerialFormat, Table
from tests.waiting import until

SERIAL = SerialFormat(115200)
TIMEOUT = 0.03
PROBES = (Read(Table.HOLDING, 0, 1), Read(Table.HOLDING, 0, 2))
# Not neighbours: the simulator forges the next address, and a valid frame that bears the address
# of the unit being asked is that unit's reply to any master.
UNITS = [Unit(address, 0, PROBES) for address in (1, 3, 5)]
WRITTEN = 100


def word(unit, address):
    return 1000 * unit.address + address


def bus_of(kind):
    devices = [
        Registers(unit.address, {at: word(unit, at) for at in range(WRITTEN + 2)}) for unit in UNITS
    ]
    return SerialBus(devices, SERIAL) if kind == "pty" else TcpBus(devices, kind)


@contextlib.asynccontextmanager
async def link_to(bus, timeout=TIMEOUT):
    link = Link("line", LinkSettings(bus.port, SERIAL, timeout))
    await link.open()
    try:
        yield link
    finally:
        await link.close()


async def chaos(kind, seed, requests, rate=0.1):
    """Return the numbers of good reads and good writes."""
    dice = random.Random(seed)
    reads, acknowledged, unsent = 0, set(), set()
    with bus_of(kind) as bus:
        bus.chaos(seed, rate, timeout=TIMEOUT)
        async with link_to(bus) as link:
            for serial_number in range(requests):
                await link.open()
                unit = dice.choice(UNITS)
                if dice.random() < 0.2:
                    words = (serial_number,) * dice.choice([1, 2])
                    try:
                        await link.transact(unit, Write(Table.HOLDING, WRITTEN, words))
                        acknowledged.add(serial_number)
                    except ModbusError as error:
                        if not error.sent:
                            unsent.add(serial_number)
                    continue
                address, count = dice.randrange(1, 90), dice.choice([1, 1, 2, 2, 3, 8])
                with contextlib.suppress(ModbusError):
                    words = await link.transact(unit, Read(Table.HOLDING, address, count))
                    assert words == tuple(word(unit, address + n) for n in range(count))
                    reads += 1
    applied = Counter(
        write.word
        for device in bus.devices.values()
        for write in device.writes
        if write.address == WRITTEN
    )
    assert acknowledged <= applied.keys()
    assert not unsent & applied.keys()
    assert set(applied.values()) == {1}
    assert len(bus.injected) >= 10
    return reads, len(acknowledged)


@pytest.mark.parametrize("kind", ["pty", "rtu", "tcp"])
async def test_no_word_is_wrong_and_no_write_is_lost_or_doubled(kind):
    reads, writes = await chaos(kind, seed=1, requests=400)
    assert reads and writes


@pytest.mark.parametrize("framing", ["rtu", "tcp"])
async def test_a_half_open_connection_is_dropped_and_a_new_one_works(framing, monkeypatch):
    monkeypatch.setattr("bridge.modbus.connection._LEAST_PATIENCE", 0)
    with bus_of(framing) as bus:
        async with link_to(bus) as link:

            async def poll():
                await link.open()
                for unit in UNITS:
                    with contextlib.suppress(NoReply, LinkDown):
                        return await link.transact(unit, Read(Table.HOLDING, 7, 1))
                return None

            await until(poll)
            bus.half_open()
            before = bus.connections
            await until(poll)
            assert bus.connections > before
