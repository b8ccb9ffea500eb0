"""What converters and adapters do to a line, as an OPC UA client sees it."""

import logging

import pytest

from bridge.sim import FAMILIES, Registers, SerialBus, TcpBus, faults
from bridge.wire import SerialFormat
from tests.kiln import reads
from tests.modbus.peer import another_master
from tests.plant import Plant
from tests.waiting import until

PROFILE = """
serial: {baud: 115200, parity: none, stop_bits: 1}
parameters:
  ProcessValue: {address: 0}
  Total: {address: 200, type: uint32}
"""
PV = "Oven.ProcessValue"


def oven():
    return Registers(1, {0: 250, 0x50: 9999, 200: 0, 201: 7})


def plant_on(bus, timeout="1s", poll="10ms", line=None, oven=None, profile=PROFILE):
    return Plant(
        {"Oven": bus.devices[1]},
        controllers={"Oven": {"profile": "oven.yaml", **(oven or {})}},
        files={"oven.yaml": profile},
        line={"timeout": timeout, "poll": {"process": poll}, **(line or {})},
        bus=bus,
    )


async def test_another_masters_replies_are_never_shown_and_it_is_named(caplog, monkeypatch):
    monkeypatch.setattr("bridge.modbus.other_master._FREQUENT", 1)
    monkeypatch.setattr("bridge.modbus.link._SECOND_REPLY", 0.5)  # For a busy machine.
    bus = TcpBus([oven()], serial_format=SerialFormat(19200), shares_replies=True)
    async with plant_on(bus) as plant:
        await plant.shows(PV, 250)
        async with plant.watching(PV) as seen:
            async with another_master(bus, 1, 0x50, period=0.03):
                await plant.shows(PV, "BadNoCommunication")
                bus.devices[1].poke(201, 8)
                await plant.shows("Oven.Total", 8)  # Its replies have another length.
                assert "another master" in await plant.good("Oven.Diagnostics.LastError")
                await until(lambda: sum(each.address == 0x50 for each in list(bus.frames)) > 40)
            await plant.shows(PV, 250)
    assert {value for value in seen[PV] if not isinstance(value, str)} == {250}
    assert caplog.text.count("the line has another master") == 1


async def test_another_master_is_named_even_if_it_disturbs_no_value():
    bus = TcpBus([oven(), Registers(2, {0x50: 9999})], shares_replies=True)
    async with plant_on(bus) as plant, another_master(bus, 2, 0x50, period=0.03):
        await plant.shows(PV, 250)
        for owner in ("Oven.Diagnostics", "Lines.line1"):

            async def is_named(path=f"{owner}.LastError"):
                return "another master" in await plant.good(path)

            await until(is_named)
        assert await plant.fresh(PV) == 250


@pytest.mark.parametrize(
    ("command", "name", "is_sent"),
    [
        ("write: Mode, value: 0", "Stop", True),
        ("write: Mode, value: 0", "Program.Stop", False),
        ("write: Mode, value: 0, only_when: {Mode: 1}", "Stop", False),
        ("write: Mode, value: 0, done: {Heating: false}", "Stop", False),  # It may be a toggle.
        ("write: Heating, value: 0", "Stop", False),
    ],
)
async def test_a_stop_goes_out_unread_only_if_it_cannot_start_anything(command, name, is_sent):
    device = Registers(1, {0: 250, 200: 0, 201: 7, 300: 1, 301: 3})
    bus = TcpBus([device])
    profile = PROFILE + (
        "  Mode: {address: 300, access: rw}\n  Heating: {address: 301, bit: 0, access: rw}\n"
        f"commands:\n  {name}: {{{command}, confirm: 10ms}}\n"
    )
    async with plant_on(bus, profile=profile) as plant:
        await plant.shows("Oven.Heating", True)
        bus.inject(
            faults.BadCrc(), lambda frame: frame.function == 3 and frame.address >= 300, None
        )
        status = await plant.call(f"Oven.{name}")
    assert (status, device.peek(300)) == (
        ("BadTimeout", 0) if is_sent else ("BadNoCommunication", 1)
    )
    assert device.writes.total == is_sent


@pytest.mark.parametrize("family", ["tx800", "mmc"])
async def test_a_channel_stops_although_its_state_cannot_be_read(family):
    device = FAMILIES[family](unit=1, channels=4, speed=0)
    async with Plant({"Oven": device}) as plant:
        assert [await plant.call(f"Oven.Channel2.{name}") for name in ("Stop", "Run")] == [
            "Good"
        ] * 2
        switch = device.writes[-1].address
        plant.bus.inject(faults.BadCrc(), reads(switch), times=None)
        assert await plant.call("Oven.Channel2.Stop") == "BadTimeout"  # Sent, but not confirmed.
    assert device.peek(switch) == 0


async def test_a_slow_unit_has_its_own_timeout_and_an_unlisted_baud_rate_is_logged(caplog):
    bus = SerialBus([oven()], SerialFormat(57600), turnaround=0.1)
    async with plant_on(bus, "5ms", line={"baud": 57600}, oven={"timeout": "5s"}) as plant:
        await plant.shows(PV, 250)
        assert await plant.good("Oven.Diagnostics.Timeouts") == 0
    assert caplog.text.count("line1: Oven may not do `baud: 57600`; its profile lists 115200") == 1


@pytest.mark.parametrize("framing", ["rtu", "tcp"])
async def test_a_converter_that_closes_idle_connections_causes_no_outage(framing, caplog):
    bus = TcpBus([oven()], framing, idle_timeout=0.3)
    async with plant_on(bus, poll="700ms") as plant:
        await plant.shows(PV, 250)
        async with plant.watching(PV, "Oven.Diagnostics.Online", "Lines.line1.Connected") as seen:
            await until(lambda: bus.connections > 3)
            bus.devices[1].poke(0, 251)
            await until(lambda: seen[PV][-1] == 251)
        assert list(seen.values()) == [[250, 251], [True], [True]]
        assert not [each for each in caplog.records if each.name.startswith("bridge.runtime")]
        bus.unplug()
        await plant.shows("Lines.line1.Connected", False)


async def test_a_stalled_adapter_is_reopened(caplog, monkeypatch):
    monkeypatch.setattr("bridge.modbus.connection._LEAST_PATIENCE", 0)
    caplog.set_level(logging.INFO, "bridge")
    bus = SerialBus([oven()], SerialFormat(115200), wire_time=False)
    async with plant_on(bus, timeout="100ms") as plant:
        await plant.shows(PV, 250)
        bus.stall()
        bus.devices[1].poke(0, 251)
        await plant.shows(PV, 251)
    assert "no unit answers; reopening" in caplog.text and "unplugged" not in caplog.text
