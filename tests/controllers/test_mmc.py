"""The MMC profile against its simulator. Addresses here are the manual's."""

import pytest

from bridge.runtime.saving import SPARE_SAVES
from bridge.sim import FAMILIES, Registers
from bridge.wire import Table
from tests.plant import Plant
from tests.waiting import until

SV, HOUT, MODE, PB, TYPE, UNIT, DP, LOLT, HILT, PTME = (
    0,
    3,
    5,
    6,
    0x24,
    0x28,
    0x29,
    0x2B,
    0x2C,
    0x2E,
)
SPOF, RT1, SP1, ST1 = 0x30, 0x40, 0x41, 0x42
STRIDE, ALPV, ALSP, ALFU, WKNO = 0x80, 0x1000, 0x1001, 0x1003, 0x1134
CHANNELS = 4
ONE = "Rack.Channel1"


@pytest.fixture(scope="module")
async def gateway():
    rack = FAMILIES["mmc"](unit=1, channels=CHANNELS, speed=0)
    # No sweep of the settings, so that what follows a change is the process cycle's doing.
    line = {"poll": {"process": "50ms", "settings": "1h"}}
    limits = {"Channel4.Setpoint": {"max": 250}, "Channel4.Program.Segment1.Target": {"max": 320}}
    async with Plant(
        {"Rack": rack}, line=line, controllers={"Rack": {"overrides": limits}}
    ) as plant:
        await plant.good("Rack.Operational.DigitalInput16.State")
        yield plant


@pytest.fixture
def rack(gateway):
    return gateway.devices["Rack"]


@pytest.fixture
async def plant(gateway, rack):
    """Every channel in standby at 100 °C, without decimals, and with a long first segment."""
    settings = {MODE: 0, TYPE: 1, UNIT: 0, DP: 0, PTME: 0, LOLT: 0, HILT: 1000, SV: 200}
    for index in range(CHANNELS):
        for address, word in (settings | {SPOF: 0, RT1: 600, SP1: 300, ST1: 600}).items():
            rack.poke(address + index * STRIDE, word)
        rack.break_sensor(index + 1, False)
        rack.set_temperature(index + 1, 100.0)
    names = ("Operational.Mode", "Configuration.DecimalPoint", "ProcessValue", "Setpoint")
    paths = [f"Rack.Channel{n + 1}.{name}" for n in range(CHANNELS) for name in names]
    await gateway.read_many(paths, max_age=0)
    await gateway.shows(f"{ONE}.ProcessValue", 100.0)
    rack.writes.clear()
    yield gateway
    assert not rack.violations


def written(rack):
    return [(write.address, write.word) for write in rack.writes]


def saves(plant):
    return sum(frame.function == 5 for frame in plant.bus.frames)


def last_write(plant):
    frame = [each for each in plant.bus.frames if each.is_write][-1]
    return frame.raw, frame.reply


async def test_the_manuals_frames_go_out_byte_for_byte(plant, rack):
    rack.poke(TYPE, 0)
    assert await plant.write(f"{ONE}.Configuration.InputType", 1) == "Good"
    assert last_write(plant) == (bytes.fromhex("01 06 0024 0001 0801"),) * 2

    rack.poke(LOLT, 10)
    rack.poke(HILT, 900)
    limits = [
        (f"{ONE}.Configuration.SetpointLowLimit", 0),
        (f"{ONE}.Configuration.SetpointHighLimit", 1000),
    ]
    assert await plant.write_many(limits) == ["Good", "Good"]
    assert last_write(plant) == (
        bytes.fromhex("01 10 002B 0002 04 0000 03E8 B0BA"),
        bytes.fromhex("01 10 002B 0002 31C0"),
    )

    assert await plant.call("Rack.SaveToEeprom") == "Good"
    assert last_write(plant) == (bytes.fromhex("01 05 0000 FF00 8C3A"),) * 2

    assert await plant.write(f"{ONE}.Setpoint", 1000.0) == "Good"
    exchange = bytes.fromhex("01 03 0000 0001 840A"), bytes.fromhex("01 03 02 03E8 B8FA")
    assert exchange in [(frame.raw, frame.reply) for frame in plant.bus.frames]


async def test_a_good_save_was_sent_and_a_loop_of_them_is_refused(plant, rack):
    assert await plant.write(f"{ONE}.Setpoint", 250.0) == "Good"
    await plant.shows("Rack.UnsavedChanges", True)
    assert await plant.call("Rack.SaveToEeprom") == "Good"
    await plant.shows("Rack.UnsavedChanges", False)
    rack.poke(PB, 123)
    assert await plant.call("Rack.SaveToEeprom") == "Good"
    rack.power_cycle()
    assert rack.peek(PB) == 123

    before = saves(plant)
    statuses = [await plant.call("Rack.SaveToEeprom") for _ in range(20)]
    assert statuses.count("Good") == saves(plant) - before <= SPARE_SAVES
    assert statuses[-1] == "BadResourceUnavailable"
    assert await plant.write(f"{ONE}.Setpoint", 240.0) == "Good"
    assert await plant.call("Rack.SaveToEeprom") == "Good"


async def test_a_saved_stop_outlasts_a_power_cut(plant, rack):
    for method in ("Run", "SaveToEeprom", "Stop"):
        assert await plant.call(f"Rack.{method}") == "Good"
    await plant.shows("Rack.UnsavedChanges", True)
    assert await plant.call("Rack.SaveToEeprom") == "Good"
    rack.power_cycle()
    assert [rack.peek(MODE + index * STRIDE) for index in range(CHANNELS)] == [0] * CHANNELS


async def test_what_a_tune_found_after_a_save_can_be_saved_too(plant, rack):
    for method in ("Channel1.Run", "Channel1.StartAutoTune", "SaveToEeprom"):
        assert await plant.call(f"Rack.{method}") == "Good"
    before = saves(plant)
    rack.poke(MODE, 1)
    await plant.shows(f"{ONE}.AutoTuning", False)
    assert await plant.call("Rack.SaveToEeprom") == "Good"
    assert saves(plant) == before + 1


# For modes 0 to 7: the mode that is written, "=" for Good with nothing sent, "x" for a refusal.
OUTCOMES = {
    "Run": "1=======",
    "Stop": "=0000000",
    "StartAutoTune": "x2==2xxx",
    "StartAutoTuneBelowSetpoint": "x3x=3xxx",
    "StopAutoTune": "==11====",
    "Program.Start": "55xx5=x5",
    "Program.Hold": "xxxxx6=x",
    "Program.Resume": "xxxxx=5x",
    "Program.Stop": "=====00=",
}


@pytest.mark.parametrize("method", OUTCOMES)
async def test_a_method_acts_only_in_the_modes_that_it_is_meant_for(plant, rack, method):
    rack.poke(0x02, 600)  # so that a delayed start lasts
    outcomes = ""
    for mode in range(8):
        rack.poke(MODE, 5 if mode == 6 else 0)
        rack.poke(MODE, mode)
        rack.writes.clear()
        status = await plant.call(f"{ONE}.{method}")
        sent = "".join(str(word) for _, word in written(rack))
        outcomes += {"Good": sent or "=", "BadInvalidState": f"x{sent}"}[status]
    rack.poke(0x02, 0)
    assert outcomes == OUTCOMES[method]


async def test_a_program_shows_its_step_and_its_hold(plant, rack):
    assert await plant.call(f"{ONE}.Program.Start") == "Good"
    await plant.shows(f"{ONE}.Program.Step", 0x50)
    rack.advance(700)
    await plant.shows(f"{ONE}.Program.Step", 0x51)
    assert await plant.call(f"{ONE}.Program.Hold") == "Good"
    await plant.shows(f"{ONE}.Program.Held", True)
    assert await plant.call(f"{ONE}.Program.Resume") == "Good"
    await plant.shows(f"{ONE}.Program.Step", 0x51)


async def test_a_start_from_the_panel_shows_without_a_sweep_of_the_settings(plant, rack):
    await plant.shows(f"{ONE}.Running", False)
    rack.poke(HOUT, 300)
    rack.poke(MODE, 4)
    await plant.shows(f"{ONE}.Output", 30.0)
    await plant.shows(f"{ONE}.Running", True)


async def test_a_steady_channels_mode_costs_no_frame_in_the_process_cycle(plant, rack):
    assert await plant.call("Rack.Run") == "Good"

    def only_live_values():
        frames = plant.bus.frames[-12:]
        return all(frame.function == 4 for frame in frames)

    assert await until(only_live_values)


async def test_a_panel_change_of_decimals_never_shows_a_value_ten_times_off(plant, rack):
    path = f"{ONE}.ProcessValue"
    rack.poke(HILT, 10000)
    async with plant.watching(path) as reports:
        rack.poke(DP, 1)
        rack.set_temperature(1, 100.5)
        await until(lambda: 100.5 in reports[path])
    assert {each for each in reports[path] if isinstance(each, float)} == {100.0, 100.5}


async def test_units_follow_the_panel_channel_by_channel(plant, rack):
    rack.poke(UNIT, 1)
    rack.poke(PTME, 1)
    await plant.shows(f"{ONE}.ProcessValue", 212.0)
    assert await plant.unit(f"{ONE}.ProcessValue") == "°F"
    assert await plant.unit("Rack.Channel2.ProcessValue") == "°C"
    await plant.fresh(f"{ONE}.Configuration.TimeUnit")
    assert await plant.unit(f"{ONE}.Configuration.RampRate") == "°F/min"
    assert await plant.unit(f"{ONE}.Program.Segment8.SoakTime") == "min"


async def test_a_write_uses_the_decimal_point_that_the_panel_just_set(plant, rack):
    rack.poke(DP, 1)
    rack.poke(HILT, 1000)
    assert await plant.write(f"{ONE}.Setpoint", 150.0) == "BadOutOfRange"
    assert await plant.write(f"{ONE}.Setpoint", 50.0) == "Good"
    assert written(rack) == [(SV, 500)]


async def test_an_alarm_takes_the_scale_of_its_source_channel(plant, rack):
    alarm, offset = "Rack.Alarms.Alarm18", 17 * 8
    rack.poke(DP + 2 * STRIDE, 1)
    rack.poke(HILT + 2 * STRIDE, 10000)
    changes = [(f"{alarm}.SourceChannel", 3), (f"{alarm}.Limit", 80.0), (f"{alarm}.Type", 2)]
    assert await plant.write_many(changes) == ["Good"] * 3
    assert rack.peek(ALSP + offset) == 800
    await plant.shows(f"{alarm}.Active", True)
    await plant.shows("Rack.AlarmActive", True)
    assert await plant.fresh("Rack.Alarms.Alarm2.Active") is False
    rack.poke(ALFU + offset, 0)
    rack.poke(ALPV + offset, 9)
    assert await plant.write(f"{alarm}.Limit", 90.0) == "BadConfigurationError"
    assert rack.peek(ALSP + offset) == 800


async def test_an_open_input_is_never_good(plant, rack):
    path = "Rack.Channel2.ProcessValue"
    async with plant.watching(path) as reports:
        rack.break_sensor(2)
        rack.set_temperature(2, 105.0)
        await until(lambda: "BadSensorFailure" in reports[path])
    assert reports[path] == [100.0, "BadSensorFailure"]
    assert await plant.fresh("Rack.Channel2.SensorFault") is True


@pytest.mark.parametrize(
    ("word", "shown", "alarm"),
    [
        (0x2000, "BadSensorFailure", "SensorFault"),
        (0x3000, "BadDeviceFailure", "Alarms.MemoryError"),
        (0x4000, 100.0, "Alarms.AutoTuneError"),
        (0x5000, "BadOutOfRange", "Alarms.OverRange"),
        (0x6000, "BadOutOfRange", "Alarms.UnderRange"),
    ],
)
async def test_each_error_gives_its_alarm_and_its_status(plant, rack, word, shown, alarm):
    before = rack.peek(WKNO, Table.INPUT)
    rack.poke(WKNO, word, Table.INPUT)
    await plant.shows(f"{ONE}.{alarm}", True)
    await plant.shows(f"{ONE}.ProcessValue", shown)
    rack.poke(WKNO, before, Table.INPUT)


async def test_the_expansion_boards_inputs_are_where_the_manual_says(plant, rack):
    for address, word in {0x133E: 4095, 0x133F: 17, 0x1349: 0x8000}.items():
        rack.poke(address, word, Table.INPUT)
    names = (
        "AnalogInput10.Value",
        "CurrentInput1.Value",
        "DigitalInput16.State",
        "DigitalInput1.State",
    )
    assert [await plant.fresh(f"Rack.Operational.{name}") for name in names] == [
        4095,
        17,
        True,
        False,
    ]


async def test_a_site_can_choose_the_manuals_other_readings():
    """A unit with its live values under function 03, but for the measured values at 0x1000."""
    holding = dict.fromkeys(range(0x1350), 0) | {0x1141: 255, 0x1333: 0b10}
    rack = Registers(1, holding=holding, input={0x1000: 27, 0x1001: 28, 0x1002: 29, 0x1003: 30})
    entry = {
        "profile": "mmc",
        "channels": 4,
        "options": {"alarm_flags": "second", "live_table": "holding"},
        "overrides": {"ProcessValue": {"address": 0x1000, "table": "input", "stride": 1}},
    }
    line = {"baud": 9600, "parity": "none", "stop_bits": 1}
    async with Plant({"Rack": rack}, controllers={"Rack": entry}, line=line) as plant:
        await plant.shows("Rack.Channel1.ProcessValue", 27.0)
        await plant.shows("Rack.Channel4.ProcessValue", 30.0)
        await plant.shows("Rack.Channel2.Output", 25.5)
        await plant.shows("Rack.Alarms.Alarm18.Active", True)
        await plant.shows("Rack.Alarms.Alarm2.Active", False)
        await plant.shows("Rack.Operational.DigitalInput1.State", False)


async def test_the_last_of_32_channels():
    rack = FAMILIES["mmc"](unit=1, channels=32, speed=0)
    async with Plant({"Rack": rack}) as plant:
        rack.set_temperature(32, 77.0)
        await plant.shows("Rack.Channel32.ProcessValue", 77.0)
        assert await plant.write("Rack.Channel32.Program.Segment8.SoakTime", 45) == "Good"
        assert await plant.write("Rack.Channel32.Tuning.Set4.IntegralTime", 46) == "Good"
        assert await plant.write("Rack.Channel32.Configuration.Output2LowLimit", 4.7) == "Good"
        assert written(rack) == [(0x0FE5, 45), (0x0F9F, 46), (0x0FBC, 47)]
    assert not rack.violations


async def test_the_sites_limit_binds_the_setpoint_with_its_offset(plant, rack):
    setpoint, offset = "Rack.Channel4.Setpoint", "Rack.Channel4.Configuration.SetpointOffset"
    assert await plant.write(offset, 21) == "BadOutOfRange"  # for the program's 300
    assert await plant.write(offset, 20) == "Good"
    assert await plant.write(setpoint, 231) == "BadOutOfRange"
    assert await plant.write_many([(offset, 0), (setpoint, 250)]) == ["Good"] * 2
    assert await plant.write_many([(setpoint, 245), (offset, 10)]) == ["Good", "BadOutOfRange"]
    rack.poke(SPOF + 3 * STRIDE, 100)
    assert await plant.call("Rack.Run") == "BadInvalidState"
    assert [rack.peek(MODE + index * STRIDE) for index in range(CHANNELS)] == [1, 1, 1, 0]
    assert await plant.write(offset, 50) == "Good"


async def test_no_start_with_a_target_past_the_sites_limit(plant, rack):
    rack.poke(SP1 + 3 * STRIDE, 321)
    assert await plant.call("Rack.Channel4.Program.Start") == "BadInvalidState"
    assert await plant.write("Rack.Channel4.Operational.Mode", 5) == "BadInvalidState"
    rack.poke(SV + 3 * STRIDE, 251)
    for mode in (1, 7):
        assert await plant.write("Rack.Channel4.Operational.Mode", mode) == "BadInvalidState"
    assert written(rack) == []


async def test_a_written_mode_passes_the_guards_of_its_method(plant, rack):
    mode = f"{ONE}.Operational.Mode"
    assert [await plant.write(mode, code) for code in (2, 3, 6)] == ["BadInvalidState"] * 3
    assert await plant.write(mode, 1) == "Good"
    assert await plant.write(f"{ONE}.Configuration.DecimalPoint", 1) == "BadInvalidState"
    assert await plant.write("Rack.Channel2.Configuration.DecimalPoint", 1) == "Good"
    rack.break_sensor(1)
    assert await plant.write(mode, 2) == "BadInvalidState"
    assert await plant.call(f"{ONE}.StartAutoTuneBelowSetpoint") == "BadInvalidState"
    rack.break_sensor(1, False)
    assert [await plant.write(mode, code) for code in (2, 0)] == ["Good"] * 2
