"""The KCE controller, through an OPC UA client and a pseudo-terminal."""

import asyncio

import pytest

from bridge.controllers import kce
from bridge.sim import Kce, faults
from tests.plant import Plant, shown
from tests.waiting import until

SV, AT, PRON, SEGMENT, DP, CF, SET4, SET6, SET9 = 0, 2, 12, 13, 65, 66, 100, 102, 105
OBIT, SWITCH = 0xF0, 0xFE
OFF, ON, START, STOP, HOLD, SKIP = range(6)
CALIBRATION = "Channel1.Configuration.Output1HighCalibration"
INDEX = {"options": {"layout": "index"}}


def controller(unit, layout="table", readable=True, pokes=()):
    device = Kce(unit=unit, speed=0, layout=layout)
    device.command_readable = readable
    for address, word in pokes:
        device.poke(address, word)
    return device


class ReadsZero(Kce):
    """Answers a read of the switch with 0, whatever its state."""

    def _read(self, table, addresses):
        words = super()._read(table, addresses)
        return [0 if at == SWITCH else word for at, word in zip(addresses, words, strict=True)]


@pytest.fixture(scope="module")
async def shared():
    devices = {
        "Oven": controller(2),
        "Mute": controller(6, readable=False),
        "Zero": ReadsZero(unit=7, speed=0),
        "Declared": ReadsZero(unit=8, speed=0),
        "Index": controller(9, "index"),
        "IndexAsTable": controller(10, "index"),
        "TableAsIndex": controller(11),
        # The ID's neighbour holds the unit too: a wait band of 0.1, or a framing code.
        "TwinTable": controller(1, pokes=[(86, 1)]),
        "TwinAsTable": controller(3, "index", pokes=[(87, 3)]),
        "TwinIndex": controller(4, "index", pokes=[(87, 4)]),
        # And here the other registers fit neither layout.
        "Riddle": controller(5, pokes=[(86, 5), (89, 9)]),
    }
    devices["Zero"].command_readable = devices["Declared"].command_readable = True
    settings = dict.fromkeys(("Index", "TableAsIndex", "TwinIndex"), INDEX)
    settings["Declared"] = {"options": {"switch": "write_only"}}
    line = {"poll": {"process": "250ms"}}  # Eleven controllers would fill it.
    async with Plant(devices, controllers=settings, line=line) as plant:
        for name in devices:  # A fresh read gives up after 2 s behind the first sweep of settings.
            await plant.shows(f"{name}.Configuration.FirmwareVersion", 900)
        yield plant


@pytest.fixture
async def plant(shared):
    """Each starts switched on and heating, with no program and no tune."""
    for name in ("Oven", "Mute", "Zero", "Declared"):
        device = shared.devices[name]
        device.poke(SET4, 0x1101)
        for address, word in ((SWITCH, STOP), (SWITCH, ON), (AT, 0), (PRON, 1), (SV, 2000)):
            device.poke(address, word)
        device.set_temperature(1, 31.8)
        device.writes.clear()
    yield shared
    shared.bus.calm()
    assert not any(device.violations for device in shared.devices.values())


def sent(device):
    return [(write.address, write.word) for write in device.writes]


def is_command(code):
    return lambda frame: frame.is_write and (frame.address, *frame.words) == (SWITCH, code)


async def test_the_manuals_frames_are_on_the_wire(plant):
    plant.devices["Oven"].poke(SV, 300)
    assert await plant.fresh("Oven.Channel1.ProcessValue") == 31.8
    assert await plant.fresh("Oven.Channel1.Setpoint") == 30.0
    exchanges = {(frame.raw.hex(), frame.reply.hex()) for frame in plant.bus.frames}
    assert ("02030080000185d1", "020302013e7c04") in exchanges
    assert ("0203000000018439", "020302012cfc09") in exchanges


async def test_the_firmware_version_is_its_software_revision(plant):
    await plant.shows("Oven.SoftwareRevision", "900")


@pytest.mark.parametrize("name", ["Oven", "Index", "TwinTable", "TwinIndex"])
async def test_the_right_layout_reads_the_disputed_registers(plant, name):
    assert await plant.fresh(f"{name}.{CALIBRATION}") == 3690
    assert await plant.fresh(f"{name}.Channel1.Configuration.SetpointHighLimit") == 400.0
    assert await plant.fresh(f"{name}.Configuration.ModbusAddress") == plant.devices[name].unit


@pytest.mark.parametrize(
    ("name", "remedy"),
    [
        ("IndexAsTable", "layout: index"),
        ("TableAsIndex", "layout: table"),
        ("TwinAsTable", "layout: index"),
    ],
)
async def test_the_wrong_layout_bars_the_calibration_and_names_the_other(plant, name, remedy):
    plant.devices[name].set_temperature(1, 55.5)
    assert await plant.fresh(f"{name}.{CALIBRATION}") == "BadConfigurationError"
    assert await plant.write(f"{name}.{CALIBRATION}", 100) == "BadConfigurationError"
    assert sent(plant.devices[name]) == []
    assert remedy in await plant.good(f"{name}.Diagnostics.LastError")
    await plant.shows(f"{name}.Channel1.ProcessValue", 55.5)
    assert await plant.write(f"{name}.Channel1.Setpoint", 60.0) == "Good"


async def test_a_layout_that_cannot_be_told_is_not_guessed(plant):
    assert await plant.write(f"Riddle.{CALIBRATION}", 100) == "BadConfigurationError"
    assert "cannot be told" in await plant.good("Riddle.Diagnostics.LastError")


async def test_a_panel_change_of_scale_never_shows_a_good_value_ten_times_off(plant):
    oven, path = plant.devices["Oven"], "Oven.Channel1.ProcessValue"
    await plant.shows(path, 31.8)
    async with plant.watching(path) as reports:
        for address, word, expected, unit in (
            *((DP, 0, 32.0, "°C"), (DP, 1, 31.8, "°C")),
            *((CF, 1, 89.2, "°F"), (CF, 0, 31.8, "°C")),
        ):
            oven.poke(address, word)
            await until(lambda expected=expected: reports[path][-1] == expected)
            assert await plant.unit(path) == unit
    assert {each for each in reports[path] if not isinstance(each, str)} == {31.8, 32.0, 89.2}


async def test_a_setpoint_is_scaled_by_the_decimal_point_of_this_moment(plant):
    oven = plant.devices["Oven"]
    oven.poke(DP, 0)
    assert await plant.write("Oven.Channel1.Setpoint", 150.0) == "Good"
    oven.poke(DP, 1)
    assert sent(oven) == [(SV, 150)]


async def test_what_the_display_cannot_show_is_no_temperature(plant):
    plant.devices["Oven"].break_sensor(1)
    await plant.shows("Oven.Channel1.ProcessValue", "BadOutOfRange")
    await plant.shows("Oven.Channel1.AlarmActive", True)
    assert await plant.call("Oven.Channel1.StartAutoTune") == "BadInvalidState"
    plant.devices["Oven"].break_sensor(1, broken=False)
    await plant.shows("Oven.Channel1.ProcessValue", 31.8)


async def test_run_on_a_running_controller_sends_nothing(plant):
    assert await plant.call("Oven.Run") == "Good"
    assert sent(plant.devices["Oven"]) == []
    assert await plant.call("Oven.Stop") == "Good"
    assert shown(await plant.read("Oven.Channel1.Running")) is False
    assert await plant.call("Oven.Channel1.Run") == "Good"
    assert sent(plant.devices["Oven"]) == [(SWITCH, OFF), (SWITCH, ON)]


@pytest.mark.parametrize("name", ["Mute", "Zero", "Declared"])
async def test_stop_reaches_a_controller_whose_switch_does_not_tell(plant, name):
    assert await plant.call(f"{name}.Stop") == "Good"
    assert plant.devices[name].peek(SWITCH) == OFF


async def test_running_is_not_made_up_where_the_switch_does_not_tell(plant):
    await plant.shows("Mute.Channel1.Running", "BadConfigurationError")
    await plant.shows("Declared.Channel1.Running", "BadOutOfService")
    assert await plant.call("Declared.Run") == "Good"


@pytest.mark.parametrize(("name", "status"), [("Oven", "Good"), ("Mute", "BadTimeout")])
async def test_a_stop_whose_reply_is_lost_is_good_only_if_it_reads_back(plant, name, status):
    plant.bus.inject(faults.ReplyLost(), when=is_command(OFF))
    assert await plant.call(f"{name}.Stop") == status
    assert sent(plant.devices[name]) == [(SWITCH, OFF)]


@pytest.mark.parametrize("name", ["Oven", "Mute"])
@pytest.mark.parametrize("recent", [0, 600])
async def test_nothing_but_a_start_switches_a_stopped_heater_on(plant, monkeypatch, name, recent):
    monkeypatch.setattr(kce, "RECENT", recent)
    device = plant.devices[name]
    assert await plant.call(f"{name}.Stop") == "Good"
    device.poke(OBIT, 0b1000)  # The program lamp stays lit.
    assert await plant.call(f"{name}.Channel1.StartAutoTune") == "BadInvalidState"
    assert await plant.call(f"{name}.Channel1.Program.Resume") == "BadInvalidState"
    assert await plant.call(f"{name}.Channel1.StopAutoTune") == "Good"
    assert await plant.write(f"{name}.Channel1.Tuning.AutoTuneRequest", True) == "BadNotWritable"
    assert sent(device) == [(SWITCH, OFF)]


async def test_without_a_switch_to_read_a_tune_needs_output_or_a_run_just_before(
    plant, monkeypatch
):
    monkeypatch.setattr(kce, "RECENT", 0)
    assert await plant.call("Mute.Channel1.StartAutoTune") == "Good"
    assert await plant.call("Mute.Channel1.StopAutoTune") == "Good"
    plant.devices["Mute"].set_temperature(1, 390)
    assert await plant.call("Mute.Channel1.StartAutoTune") == "BadInvalidState"
    monkeypatch.setattr(kce, "RECENT", 600)
    assert await plant.call("Mute.Run") == "Good"
    assert await plant.call("Mute.Channel1.StartAutoTune") == "Good"
    assert shown(await plant.read("Mute.Channel1.AutoTuning")) is True


@pytest.mark.parametrize("name", ["Oven", "Mute"])
async def test_a_program_is_started_held_resumed_skipped_and_stopped(plant, name):
    device, program = plant.devices[name], f"{name}.Channel1.Program"
    for method in ("Hold", "Resume", "Skip"):
        assert await plant.call(f"{program}.{method}") == "BadInvalidState"
    assert await plant.call(f"{name}.Stop") == "Good"
    assert await plant.call(f"{program}.Start") == "Good"
    assert device.peek(SWITCH) == ON
    assert await plant.call(f"{program}.Hold") == "Good"
    device.advance(300)
    assert await plant.fresh(f"{program}.TimeLeft") == 10
    assert await plant.call(f"{program}.Resume") == "Good"
    device.advance(300)
    await plant.shows(f"{program}.TimeLeft", 5)
    assert await plant.call(f"{program}.Skip") == "Good"
    assert device.peek(SEGMENT) == 1
    assert await plant.write(f"{program}.Group", 2) == "BadInvalidState"
    assert await plant.call(f"{program}.Stop") == "Good"
    assert shown(await plant.read(f"{program}.Active")) is False


async def test_two_clients_start_the_program_once(plant):
    async with plant.session() as other:
        calls = (each.call("Oven.Channel1.Program.Start") for each in (plant, other))
        assert await asyncio.gather(*calls) == ["Good", "Good"]
    assert sent(plant.devices["Oven"]) == [(SWITCH, START)]


@pytest.mark.parametrize(
    ("fault", "status", "segment"),
    [(faults.ReplyLost(), "Good", 1), (faults.RequestLost(), "BadCommunicationError", 0)],
)
async def test_a_skip_is_never_sent_again(plant, fault, status, segment):
    oven = plant.devices["Oven"]
    oven.poke(SWITCH, START)
    plant.bus.inject(fault, when=is_command(SKIP))
    assert await plant.call("Oven.Channel1.Program.Skip") == status
    assert oven.peek(SEGMENT) == segment


async def test_the_second_group_is_reached_through_the_group_number(plant):
    group, first = "Oven.Channel1.Program.Group", "Oven.Channel1.Program.Segment1.Target"
    assert await plant.fresh(first) == 80.0
    assert await plant.write(group, 2) == "Good"
    assert shown(await plant.read(first)) != 80.0
    await plant.shows(first, 0.0)
    # The first group holds this value already, which must not pass for the second's.
    assert await plant.write(group, 1) == "Good"
    assert await plant.write_many([(group, 2), (first, 80.0)]) == ["Good", "Good"]
    assert plant.devices["Oven"].peek(15) == 800


async def test_a_setpoint_survives_a_power_cut_only_with_keep_modbus_writes(plant):
    oven = plant.devices["Oven"]
    assert await plant.write("Oven.Channel1.Setpoint", 123.0) == "Good"
    oven.power_cycle()
    assert oven.peek(SV) == 2000
    assert await plant.write("Oven.Configuration.KeepModbusWrites", True) == "Good"
    assert oven.peek(SET9) == 0x1000
    for _ in range(2):
        assert await plant.write("Oven.Channel1.Setpoint", 123.0) == "Good"
    oven.power_cycle()
    assert oven.peek(SV) == 1230
    assert sent(oven).count((SV, 1230)) == 2


async def test_the_protocol_digit_cannot_be_written_and_survives_its_neighbours(plant):
    assert await plant.write("Oven.Configuration.Protocol", 0) == "BadNotWritable"
    assert await plant.write("Oven.Configuration.Panel.ShowOffsets", False) == "Good"
    assert plant.devices["Oven"].peek(SET6) == 0x1010


@pytest.mark.parametrize("name", ["Oven", "Mute", "Declared"])
async def test_with_the_switch_disabled_nothing_claims_to_switch(plant, caplog, name):
    device = plant.devices[name]
    device.poke(SET4, 0x1100)
    caplog.set_level("INFO", "bridge")
    for method in ("Stop", "Run", "Channel1.Program.Start"):
        assert await plant.call(f"{name}.{method}") == "BadInvalidState"
    audited = [each for each in caplog.messages if each.startswith("audit")]
    assert sum("OnOffSwitchEnabled is false" in each for each in audited) == 3
    assert f"{name}.Stop may not have stopped" in caplog.text
    assert sent(device) == [(SWITCH, OFF)]
    assert await plant.fresh(f"{name}.Channel1.Output") > 0
    assert (await plant.fresh(f"{name}.Channel1.Running")).startswith("Bad")
    enabled = f"{name}.Configuration.OnOffSwitchEnabled"
    assert await plant.write(enabled, True) == "Good"
    assert await plant.call(f"{name}.Stop") == "Good"
    assert await plant.write(enabled, False) == "BadInvalidState"


@pytest.mark.parametrize("name", ["Oven", "Mute", "Zero"])
async def test_the_decimal_point_moves_only_after_a_stop(plant, name):
    path = f"{name}.Channel1.Configuration.DecimalPoint"
    assert await plant.write(path, 0) == "BadInvalidState"
    assert await plant.call(f"{name}.Stop") == "Good"
    assert [await plant.write(path, places) for places in (0, 1)] == ["Good"] * 2


async def test_a_stop_ends_a_tune(plant):
    for method in ("Channel1.StartAutoTune", "Stop"):
        assert await plant.call(f"Oven.{method}") == "Good"
    assert sent(plant.devices["Oven"]) == [(AT, 1), (SWITCH, OFF), (AT, 0)]


@pytest.mark.parametrize("name", ["Program.Segment3.Time", "Alarms.Alarm2Time"])
async def test_a_time_has_no_more_than_59_minutes(plant, name):
    statuses = [await plant.write(f"Oven.Channel1.{name}", time) for time in (160, 99, 159)]
    assert statuses == ["BadOutOfRange", "BadOutOfRange", "Good"]


async def test_a_value_written_before_keeping_was_switched_on_is_sent_again():
    oven = controller(2)
    async with Plant({"Oven": oven}) as plant:
        assert await plant.write("Oven.Channel1.Setpoint", 123.0) == "Good"
        await plant.restart()
        keep = ("Oven.Configuration.KeepModbusWrites", True)
        assert await plant.write_many([keep, ("Oven.Channel1.Setpoint", 123.0)]) == ["Good"] * 2
        assert await plant.write("Oven.Channel1.Setpoint", 123.0) == "Good"
    oven.power_cycle()
    assert (oven.peek(SV), sent(oven).count((SV, 1230))) == (1230, 2)


async def test_options_move_the_measured_value_and_fix_all_decimals():
    oven = controller(2)
    oven.pv_address = 0x81
    options = {"Oven": {"options": {"pv_address": "0x81", "decimals": 0}}}
    async with Plant({"Oven": oven}, controllers=options) as plant:
        names = ("ProcessValue", "Setpoint", "Alarms.Alarm1Limit", "Program.Segment1.Target")
        assert [await plant.good(f"Oven.Channel1.{name}") for name in names] == [250, 300, 100, 800]
