"""The AI-8x88 profile against its simulator. Addresses here are the manual's."""

import asyncio
import json

import pytest

from bridge.sim import FAMILIES, faults
from tests.plant import Plant
from tests.waiting import until

SP, P, D, IN, ON, AT, OP, HA, LA = 0x000, 0x060, 0x120, 0x180, 0x240, 0x300, 0x360, 0x3C0, 0x420
ALARMS, INP, AAF, HYS, ACT, SRH = 0x680, 0x800, 0x818, 0x81C, 0x82C, 0x830
CTN, SRUN, CTI, AFC, EHYS, DPT, LOC = 0x844, 0x845, 0x846, 0x84C, 0x84F, 0x850, 0x852
CHANNELS = 4
GROUP1 = "Oven.Configuration.OutputGroup1"


@pytest.fixture(scope="module")
async def gateway():
    oven = FAMILIES["ai8x88"](unit=1, channels=CHANNELS, speed=0)
    limited = {"Oven": {"overrides": {"Channel3.Setpoint": {"max": 200}}}}
    async with Plant({"Oven": oven}, controllers=limited) as plant:
        yield plant


@pytest.fixture
def oven(gateway):
    return gateway.devices["Oven"]


@pytest.fixture
async def plant(gateway, oven):
    """Every channel under PID control at 100 °C, type K, with no alarm."""
    gateway.bus.calm()
    for address, word in {
        LOC: 0,
        CTN: CHANNELS,
        SRUN: 0,
        INP: 0,
        INP + 1: 0,
        AAF: 0,
        ACT: 0,
    }.items():
        oven.poke(address, word)
    for index in range(CHANNELS):
        for address, word in {IN: 1, ON: 0, AT: 0, SP: 1000, HA: 5000, LA: 0}.items():
            oven.poke(address + index, word)
        oven.break_sensor(index + 1, False)
        oven.set_temperature(index + 1, 100.0)
        oven.poke(ALARMS + index // 2, 0)
    names = ("Operational.Mode", "Configuration.OutputGroup", "Setpoint", "ProcessValue")
    paths = [f"Oven.Channel{n + 1}.{name}" for n in range(CHANNELS) for name in names]
    await gateway.read_many([*paths, "Oven.Configuration.InputGroup1.InputType"], max_age=0)
    await gateway.shows("Oven.Channel1.ProcessValue", 100.0)
    await gateway.shows("Oven.Channel1.Running", True)
    await gateway.shows("Oven.AlarmActive", False)
    oven.writes.clear()
    yield gateway
    assert not oven.violations


def written(oven):
    return [(write.address, write.word) for write in oven.writes]


async def latch_high_alarms(plant, oven, *channels):
    oven.poke(AAF, 0b10)
    for channel in channels:
        oven.poke(HA + channel - 1, 500)
        await plant.shows(f"Oven.Channel{channel}.Alarms.High", True)
        oven.poke(HA + channel - 1, 5000)


@pytest.mark.parametrize(("channel", "neighbour", "left"), [(1, 2, 0x0002), (2, 1, 0x0200)])
async def test_a_reset_leaves_the_neighbours_latch(plant, oven, channel, neighbour, left):
    await latch_high_alarms(plant, oven, 1, 2)
    assert await plant.call(f"Oven.Channel{channel}.ResetAlarms") == "Good"
    assert written(oven) == [(ALARMS, left)]
    assert await plant.fresh(f"Oven.Channel{channel}.AlarmActive") is False
    assert await plant.fresh(f"Oven.Channel{neighbour}.Alarms.High") is True


async def test_a_reset_spares_a_latch_that_no_poll_has_seen_yet(plant, oven):
    await latch_high_alarms(plant, oven, 1)
    oven.poke(HA + 1, 500)
    oven.poke(HA + 1, 5000)
    assert await plant.call("Oven.Channel1.ResetAlarms") == "Good"
    assert oven.peek(ALARMS) == 0x0002


async def test_the_controllers_reset_writes_only_words_with_an_alarm(plant, oven):
    await latch_high_alarms(plant, oven, 3, 4)
    assert await plant.call("Oven.ResetAlarms") == "Good"
    assert await plant.call("Oven.ResetAlarms") == "Good"
    assert written(oven) == [(ALARMS + 1, 0)]
    assert await plant.fresh("Oven.AlarmActive") is False


async def test_an_alarm_whose_cause_persists_outlasts_a_good_reset(plant, oven):
    oven.poke(HA, 500)
    assert await plant.call("Oven.Channel1.ResetAlarms") == "Good"
    assert await plant.fresh("Oven.Channel1.Alarms.High") is True


async def test_a_reset_that_never_arrived_is_not_good_and_not_resent(plant, oven):
    await latch_high_alarms(plant, oven, 1)
    plant.bus.inject(faults.RequestLost(), when=lambda frame: frame.is_write)
    assert (await plant.call("Oven.Channel1.ResetAlarms")).startswith("Bad")
    assert oven.peek(ALARMS) == 0x0200


async def test_a_locked_controller_refuses_writes_and_methods(plant, oven):
    await latch_high_alarms(plant, oven, 1)
    oven.poke(LOC, 0b1100_0000)
    assert await plant.write("Oven.Channel1.Setpoint", 150.0) == "BadRequestNotAllowed"
    assert await plant.call("Oven.Channel1.Stop") == "BadRequestNotAllowed"
    assert await plant.call("Oven.Channel1.ResetAlarms") == "BadRequestNotAllowed"
    assert await plant.fresh("Oven.Channel1.Setpoint") == 100.0
    assert await plant.fresh("Oven.Channel1.Running") is True


async def test_a_cascade_channel_runs_as_before_after_a_gateway_restart(plant, oven):
    oven.poke(AT + 1, 101)
    oven.poke(SRUN, 15)
    assert await plant.call("Oven.Channel2.Stop") == "Good"
    assert await plant.call("Oven.Stop") == "Good"
    await plant.restart()
    assert written(oven) == [(AT + 1, 4), (SRUN, 9655)]
    assert await plant.call("Oven.Run") == "Good"
    assert await plant.call("Oven.Channel2.Run") == "Good"
    assert written(oven)[2:] == [(SRUN, 15), (AT + 1, 101)]
    await plant.shows("Oven.Channel2.Running", True)


async def test_the_mode_is_on_disk_before_the_stop_arrives(plant, oven):
    stored = []

    def look(frame):
        if frame.is_write:
            text = (plant.folder / "state/controllers/Oven.json").read_text()
            stored.append(json.loads(text)["numbers"]["Channel3.Operational.Mode"])
        return False

    oven.poke(AT + 2, 202)
    plant.bus.inject(faults.ReplyLost(), when=look)
    assert await plant.call("Oven.Channel3.Stop") == "Good"
    assert stored == [202]


async def test_run_restores_the_newest_mode_even_if_the_panel_set_it(plant, oven):
    oven.poke(AT, 3)
    assert await plant.call("Oven.Channel1.Stop") == "Good"
    oven.poke(AT, 2)
    assert await plant.fresh("Oven.Channel1.Operational.Mode") == 2
    oven.poke(AT, 4)
    assert await plant.call("Oven.Channel1.Run") == "Good"
    assert oven.peek(AT) == 2


async def test_a_channel_never_seen_running_starts_under_pid(plant, oven):
    await plant.stop()
    (plant.folder / "state/controllers/Oven.json").unlink()
    oven.poke(AT, 4)
    await plant.start()
    assert await plant.call("Oven.Channel1.Run") == "Good"
    assert written(oven) == [(AT, 0)]


async def test_a_tune_gives_way_to_the_mode_before_it(plant, oven):
    oven.poke(AT, 2)
    assert await plant.call("Oven.Channel1.StartAutoTune") == "Good"
    await plant.shows("Oven.Channel1.AutoTuning", True)
    assert await plant.fresh("Oven.Channel2.AutoTuning") is False
    assert await plant.call("Oven.Channel1.Run") == "Good"
    assert await plant.call("Oven.Channel1.StopAutoTune") == "Good"
    await plant.shows("Oven.Channel1.AutoTuning", False)
    assert written(oven) == [(AT, 1), (AT, 2)]


async def test_the_tune_methods_leave_a_stopped_heater_off(plant, oven):
    oven.poke(AT, 4)
    assert await plant.call("Oven.Channel1.StartAutoTune") == "BadInvalidState"
    assert await plant.call("Oven.Channel1.StopAutoTune") == "Good"
    assert written(oven) == []


async def test_under_a_global_stop_no_channel_runs_or_can_be_started(plant, oven):
    oven.poke(AT + 1, 4)
    assert await plant.call("Oven.Stop") == "Good"
    assert await plant.fresh("Oven.Channel1.Running") is False
    for method in ("Channel1.Run", "Channel2.Run", "Channel1.StartAutoTune"):
        assert await plant.call(f"Oven.{method}") == "BadInvalidState"
    assert await plant.call("Oven.Channel3.Stop") == "Good"
    assert await plant.call("Oven.Run") == "Good"
    assert written(oven) == [(SRUN, 9655), (AT + 2, 4), (SRUN, 0)]
    running = [await plant.fresh(f"Oven.Channel{n}.Running") for n in (1, 2, 3)]
    assert running == [True, False, False]


@pytest.mark.parametrize("state", [0, 1, 15])
async def test_run_changes_nothing_on_a_running_controller(plant, oven, state):
    oven.poke(SRUN, state)
    assert await plant.call("Oven.Run") == "Good"
    assert await plant.fresh("Oven.Channel1.Running") is True
    assert written(oven) == []


async def test_output_is_writable_in_manual_mode_only(plant, oven):
    assert await plant.write("Oven.Channel1.Output", 50.0) == "BadInvalidState"
    oven.poke(AT, 3)
    assert await plant.write("Oven.Channel1.Output", 37.5) == "Good"
    assert written(oven) == [(OP, 9600)]


async def test_a_faulted_inputs_plausible_number_is_never_good(plant, oven):
    path = "Oven.Channel2.ProcessValue"
    async with plant.watching(path) as reports:
        oven.break_sensor(2)
        oven.set_temperature(2, 105.0)
        await until(lambda: "BadSensorFailure" in reports[path])
    assert reports[path] == [100.0, "BadSensorFailure"]
    assert await plant.fresh("Oven.Channel2.SensorFault") is True
    assert await plant.fresh("Oven.Channel1.ProcessValue") == 100.0


async def test_a_channel_that_is_off_has_no_measured_value(plant, oven):
    oven.poke(IN, 0)
    await plant.shows("Oven.Channel1.ProcessValue", "BadOutOfService")
    assert await plant.fresh("Oven.Channel1.Setpoint") == 100.0


@pytest.mark.parametrize("address", [INP, IN])
async def test_a_panel_change_of_input_never_shows_a_value_ten_times_off(plant, oven, address):
    path = "Oven.Channel1.ProcessValue"
    oven.poke(INP + 1, 17)
    async with plant.watching(path) as reports:
        oven.poke(address, {INP: 17, IN: 2}[address])
        oven.set_temperature(1, 100.25)
        await until(lambda: 100.25 in reports[path])
    assert {each for each in reports[path] if isinstance(each, float)} == {100.0, 100.25}


async def test_a_write_uses_the_input_type_that_the_panel_just_set(plant, oven):
    oven.poke(INP, 17)
    oven.poke(DPT, 0)
    assert await plant.write("Oven.Channel1.Setpoint", 150.0) == "Good"
    assert await plant.write("Oven.Channel1.Setpoint", 400.0) == "BadOutOfRange"
    assert written(oven) == [(SP, 15000)]


async def test_a_linear_input_has_no_degrees(plant, oven):
    assert await plant.unit("Oven.Channel1.Setpoint") == "°C"
    assert await plant.write("Oven.Configuration.InputGroup1.InputType", 29) == "Good"
    assert not await plant.unit("Oven.Channel1.Setpoint")


async def test_a_following_channels_band_is_a_percentage(plant, oven):
    oven.poke(INP, 17)
    oven.poke(AT + 1, 201)
    assert await plant.write("Oven.Channel2.Tuning.ProportionalBand", 80.0) == "Good"
    assert written(oven) == [(P + 1, 800)]
    assert await plant.unit("Oven.Channel2.Tuning.ProportionalBand") == "%"


async def test_an_output_group_takes_the_scale_of_its_channels(plant, oven):
    oven.poke(INP + 1, 17)
    oven.poke(IN + 3, 2)
    assert await plant.write(f"{GROUP1}.Hysteresis", 1.5) == "BadConfigurationError"
    assert await plant.fresh(f"{GROUP1}.Hysteresis") == "BadConfigurationError"
    oven.poke(ON + 3, 2)
    oven.poke(ACT + 1, 0b10)
    for path in (
        f"{GROUP1}.Hysteresis",
        "Oven.Configuration.OutputGroup2.Hysteresis",
        "Oven.Configuration.ControlHysteresis",
        f"{GROUP1}.RampUpRate",
    ):
        assert await plant.write(path, 1.7) == "Good"
    assert written(oven) == [(HYS, 17), (HYS + 1, 170), (EHYS, 170), (SRH, 17)]
    assert await plant.unit(f"{GROUP1}.RampUpRate") == "°C/min"
    oven.poke(SRH, 0)


async def test_a_long_derivative_time_is_not_negative(plant, oven):
    assert await plant.write("Oven.Channel1.Tuning.DerivativeTime", 400.0) == "Good"
    assert oven.peek(D) == 40000


async def test_nothing_can_cut_the_line_or_lock_the_controller(plant, oven):
    for name in ("ModbusAddress", "BaudRate", "Parity", "Lock.Code"):
        assert await plant.write(f"Oven.Configuration.{name}", 1) == "BadNotWritable"
    assert await plant.write("Oven.Channel1.Configuration.Pn", 1) == "BadNotWritable"
    assert await plant.fresh("Oven.Configuration.BaudRate") == 9600
    oven.poke(AFC, 1)
    assert await plant.write("Oven.Configuration.SensorBackup", True) == "Good"
    assert written(oven) == [(AFC, 0b101)]
    oven.poke(AFC, 0)


async def test_the_manuals_write_goes_out_byte_for_byte(plant, oven):
    oven.poke(SP + 1, 0)
    assert await plant.write("Oven.Channel2.Setpoint", 100.0) == "Good"
    frame = [each for each in plant.bus.frames if each.is_write][-1]
    assert frame.raw == bytes.fromhex("01 06 0001 03E8 D8B4")


async def test_the_last_of_96_channels_and_a_clamped_write():
    oven = FAMILIES["ai8x88"](unit=1, channels=96, speed=0)
    widened = {"Oven": {"overrides": {"CycleTime": {"max": 10}}}}
    async with Plant({"Oven": oven}, controllers=widened) as plant:
        oven.set_temperature(96, 123.4)
        oven.break_sensor(95)
        await plant.shows("Oven.Channel96.ProcessValue", 123.4)
        await plant.shows("Oven.Channel95.ProcessValue", "BadSensorFailure")
        assert await plant.call("Oven.Channel96.Stop") == "Good"
        assert written(oven) == [(0x035F, 4)]
        assert await plant.write("Oven.Configuration.CycleTime", 9.0) == "GoodClamped"
        assert await plant.fresh("Oven.Configuration.CycleTime") == 5.0
        assert oven.peek(CTI) == 50
    assert not oven.violations


def modes(oven):
    return [oven.peek(AT + index) for index in range(CHANNELS)]


@pytest.mark.parametrize("lock", [0x20, 0x60, 0xA0])
async def test_with_srun_locked_stop_and_run_go_through_the_modes(plant, oven, lock):
    for index, mode in enumerate((2, 101, 4, 0)):
        oven.poke(AT + index, mode)
    oven.poke(LOC, lock)
    assert await plant.call("Oven.Stop") == "Good"
    assert modes(oven) == [4, 4, 4, 4]
    assert await plant.call("Oven.Channel4.Stop") == "Good"
    if lock == 0x20:
        await plant.restart()
    assert await plant.call("Oven.Run") == "Good"
    assert modes(oven) == [2, 101, 4, 4]


async def test_with_srun_locked_stop_reaches_the_channels_that_the_file_leaves_out():
    oven = FAMILIES["ai8x88"](unit=1, channels=40, speed=0)
    oven.poke(LOC, 0x20)
    oven.poke(AT + 39, 3)
    async with Plant({"Oven": oven}, controllers={"Oven": {"channels": 2}}) as plant:
        await plant.shows("Oven.Configuration.ControlLoops", 40)
        assert await plant.call("Oven.Stop") == "Good"
        assert {oven.peek(AT + index) for index in range(40)} == {4}
        assert await plant.call("Oven.Run") == "Good"
        assert [oven.peek(AT + index) for index in range(40)] == [0] * 39 + [3]
    assert not oven.violations


async def test_with_single_writes_locked_the_methods_use_function_16(plant, oven):
    await latch_high_alarms(plant, oven, 1)
    oven.poke(LOC, 0x40)
    for method in ("Channel1.Stop", "Stop", "Run", "Channel1.Run", "ResetAlarms"):
        assert await plant.call(f"Oven.{method}") == "Good"
    assert written(oven) == [(AT, 4), (SRUN, 9655), (SRUN, 0), (AT, 0), (ALARMS, 0)]
    assert {write.function for write in oven.writes} == {16}


async def test_with_every_write_locked_the_controllers_stop_is_not_good(plant, oven):
    oven.poke(LOC, 0xE0)
    assert await plant.call("Oven.Stop") == "BadRequestNotAllowed"


async def test_a_reset_does_not_make_an_open_sensors_number_good():
    oven = FAMILIES["ai8x88"](unit=1, channels=2, speed=1)
    oven.clears_active_alarms = True
    oven.poke(CTI, 4)
    oven.break_sensor(1)
    oven.set_temperature(1, 911)
    path = "Oven.Channel1.ProcessValue"
    async with Plant({"Oven": oven}) as plant:
        await plant.shows(path, "BadSensorFailure")
        async with plant.watching(path, "Oven.Channel1.SensorFault") as reports:
            assert await plant.call("Oven.Channel1.ResetAlarms") == "Good"
            await until(lambda: oven.peek(ALARMS) == 0x0100)
            assert await plant.fresh(path) == "BadSensorFailure"
            oven.set_temperature(1, 50)
            oven.break_sensor(1, False)
            await until(lambda: isinstance(last := reports[path][-1], float) and last < 110)
    assert reports["Oven.Channel1.SensorFault"] == [True, False]
    assert all(each < 110 for each in reports[path][1:])


UNTUNABLE = {
    "broken sensor": lambda oven: oven.break_sensor(2),
    "input off": lambda oven: oven.poke(IN + 1, 0),
    "follows": lambda oven: oven.poke(AT + 1, 201),
    "cascade": lambda oven: oven.poke(AT + 1, 101),
    "stopped": lambda oven: oven.poke(AT + 1, 4),
    "all stopped": lambda oven: oven.poke(SRUN, 9655),
    "beyond Ctn": lambda oven: oven.poke(CTN, 1),
}


@pytest.mark.parametrize("state", UNTUNABLE)
async def test_neither_method_nor_write_starts_a_tune_that_cannot_work(plant, oven, state):
    UNTUNABLE[state](oven)
    assert await plant.call("Oven.Channel2.StartAutoTune") == "BadInvalidState"
    assert await plant.write("Oven.Channel2.Operational.Mode", 1) == "BadInvalidState"
    assert written(oven) == []


async def test_a_channel_cannot_be_led_by_itself(plant, oven):
    path = "Oven.Channel2.Operational.Mode"
    oven.poke(AT, 202)
    assert [await plant.write(path, mode) for mode in (202, 102, 201)] == ["BadInvalidState"] * 3
    assert await plant.write(path, 203) == "Good"


async def test_the_controllers_stop_ends_the_tunes(plant, oven):
    for index, mode in enumerate((2, 3)):
        oven.poke(AT + index, mode)
        assert await plant.call(f"Oven.Channel{index + 1}.StartAutoTune") == "Good"
    assert await plant.call("Oven.Stop") == "Good"
    assert modes(oven) == [2, 4, 0, 0]
    oven.poke(AT + 3, 1)
    assert await plant.write("Oven.Operational.RunState", 0) == "BadInvalidState"
    assert await plant.call("Oven.Run") == "Good"
    assert modes(oven) == [2, 4, 0, 0]


async def test_a_channel_beyond_ctn_is_not_running(plant, oven, caplog):
    oven.poke(CTN, 3)
    await plant.shows("Oven.Channel4.Running", False)
    assert await plant.fresh("Oven.Channel3.Running") is True
    assert "raise Ctn" in caplog.text
    assert "raise Ctn" in await plant.good("Oven.Diagnostics.LastError")
    assert await plant.call("Oven.Channel4.Run") == "BadInvalidState"


async def test_no_input_type_or_group_moves_a_running_channels_setpoint(plant, oven):
    group, kind = "Oven.Channel1.Configuration.InputGroup", "Oven.Configuration.InputGroup"
    assert await plant.write(f"{kind}1.InputType", 17) == "BadInvalidState"
    assert await plant.write(f"{kind}1.InputType", 23) == "Good"
    together = [(group, 2), (f"{kind}2.InputType", 17)]
    assert await plant.write_many(together) == ["Good", "BadInvalidState"]
    assert await plant.call("Oven.Channel1.Stop") == "Good"
    assert await plant.write(f"{kind}2.InputType", 17) == "Good"


async def test_nothing_starts_a_channel_whose_setpoint_is_past_the_sites_limit(plant, oven):
    oven.poke(SP + 2, 2001)
    assert await plant.call("Oven.Channel3.Run") == "Good"  # It runs already.
    assert await plant.call("Oven.Stop") == "Good"
    assert await plant.call("Oven.Run") == "BadInvalidState"
    assert await plant.write("Oven.Operational.RunState", 0) == "BadInvalidState"
    assert await plant.call("Oven.Channel3.Stop") == "Good"
    assert await plant.call("Oven.Run") == "Good"
    assert await plant.call("Oven.Channel3.Run") == "BadInvalidState"
    assert await plant.write("Oven.Channel3.Operational.Mode", 0) == "BadInvalidState"
    assert modes(oven) == [0, 0, 4, 0]


async def test_an_option_gives_input_type_22_one_decimal():
    oven = FAMILIES["ai8x88"](unit=1, channels=1, speed=0)
    oven.poke(INP, 22)
    async with Plant(
        {"Oven": oven}, controllers={"Oven": {"options": {"type22_decimals": 1}}}
    ) as plant:
        names = ("Channel1.Setpoint", "Channel1.Tuning.ProportionalBand")
        names += ("Configuration.InputGroup1.ScaleHigh", "Configuration.OutputGroup1.Hysteresis")
        assert [await plant.good(f"Oven.{name}") for name in names] == [100, 30, 1000, 2]
        oven.poke(INP, 17)
        assert await plant.fresh("Oven.Channel1.Setpoint") == 10


@pytest.mark.parametrize("stop", ["Stop", "Channel1.Stop"])
async def test_with_srun_locked_a_run_that_is_applied_late_does_not_undo_a_stop(plant, oven, stop):
    oven.poke(LOC, 0x20)
    assert await plant.call("Oven.Stop") == "Good"
    plant.bus.inject(faults.AppliedLate(), when=lambda frame: frame.is_write)
    since = len(plant.bus.frames)
    running = asyncio.ensure_future(plant.call("Oven.Run"))
    await until(lambda: any(frame.is_write for frame in plant.bus.frames[since:]))
    assert await plant.call(f"Oven.{stop}") == "Good"
    await running
    await until(lambda: (AT, 0) in written(oven))
    assert modes(oven)[0] == 4


async def test_with_srun_locked_run_leaves_a_channel_that_was_stopped_with_the_whole(plant, oven):
    oven.poke(LOC, 0x20)
    stops = [("Oven.Channel1.Commands.Stop", True), ("Oven.Commands.Stop", True)]
    assert await plant.write_many(stops) == ["Good"] * 2
    assert await plant.call("Oven.Run") == "Good"
    assert modes(oven) == [4, 0, 0, 0]
