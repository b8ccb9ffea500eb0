import asyncio

import pytest
from asyncua import ua

from bridge.sim import FAMILIES
from bridge.sim.tx800 import AT, SST, SV, SVH, SVL
from tests.plant import Plant
from tests.waiting import until

Tx800 = FAMILIES["tx800"]
UNIT, DECIMAL_POINT = 0x407A, 0x407B


@pytest.fixture
async def plant():
    async with Plant({"Oven": Tx800(unit=1, channels=4, speed=0)}) as plant:
        yield plant


async def test_a_client_changes_the_setpoint_tunes_and_sees_the_value_move():
    oven = Tx800(unit=1, channels=2, speed=30)
    async with Plant({"Oven": oven}) as plant:
        band = await plant.good("Oven.Channel2.Tuning.ProportionalBand")
        async with plant.watching("Oven.Channel2.ProcessValue", "Oven.Channel2.AutoTuning") as seen:
            assert await plant.write("Oven.Channel2.Setpoint", 180.0) == "Good"
            assert await plant.call("Oven.Channel2.StartAutoTune") == "Good"
            await until(lambda: seen["Oven.Channel2.AutoTuning"][-2:] == [True, False])
            await until(lambda: seen["Oven.Channel2.ProcessValue"][-1] in (179, 180, 181))
        assert await plant.fresh("Oven.Channel2.Tuning.ProportionalBand") != band
    assert [(each.address, each.word) for each in oven.writes] == [(0x4005, 180), (0x4023, 1)]
    assert oven.violations == []


@pytest.mark.parametrize(("real", "said"), [(8, 4), (2, 8), (6, 4), (4, 6)])
async def test_a_wrong_channel_count_gives_no_value_and_no_write(real, said):
    oven = Tx800(unit=1, channels=real, speed=0)
    async with Plant({"Oven": oven}, controllers={"Oven": {"channels": said}}) as plant:
        assert await plant.fresh("Oven.Channel1.ProcessValue") == "BadConfigurationError"
        assert await plant.write("Oven.Channel1.Setpoint", 50.0) == "BadConfigurationError"
        assert await plant.call("Oven.Stop") == "BadConfigurationError"
        assert f"set channels: {real}" in await plant.good("Oven.Diagnostics.LastError")
        assert await plant.good("Oven.DeviceHealth") == 1
    assert oven.writes == []


async def test_a_broken_sensor_is_an_alarm_of_its_channel(plant):
    await plant.shows("Oven.Channel3.AlarmActive", False)
    plant.devices["Oven"].break_sensor(3)
    await plant.shows("Oven.Channel3.AlarmActive", True)
    await plant.shows("Oven.AlarmActive", True)


async def test_methods_state_an_aim(plant):
    oven = plant.devices["Oven"]
    assert await plant.call("Oven.Channel2.Run") == "Good"
    assert await plant.call("Oven.Channel2.StopAutoTune") == "Good"
    assert oven.writes == []

    async with plant.session() as other:
        stops = [each.call("Oven.Channel2.Stop") for each in (plant, other)]
        assert await asyncio.gather(*stops) == ["Good", "Good"]
    assert await plant.call("Oven.Channel2.StartAutoTune") == "BadInvalidState"
    assert await plant.write("Oven.Channel2.Tuning.AutoTuneRequest", True) == "BadNotWritable"
    assert await plant.call("Oven.Channel2.StopAutoTune") == "Good"
    await plant.shows("Oven.Channel2.Running", False)
    assert (oven.writes.total, oven.peek(SST + 1), oven.peek(AT + 1)) == (1, 0, 0)

    assert await plant.call("Oven.Stop") == "Good"
    assert [oven.peek(SST + n) for n in range(4)] == [0] * 4
    assert await plant.call("Oven.Run") == "Good"
    assert [oven.peek(SST + n) for n in range(4)] == [1] * 4


async def test_a_twin_runs_its_method_and_reads_false(plant):
    oven = plant.devices["Oven"]
    assert await plant.write("Oven.Channel1.Commands.Stop", False) == "Good"
    assert await plant.write("Oven.Channel1.Commands.Stop", "true") == "BadTypeMismatch"
    assert oven.writes == []
    assert await plant.write("Oven.Channel1.Commands.Stop", True) == "Good"
    assert oven.peek(SST) == 0
    assert await plant.write("Oven.Channel1.Commands.StartAutoTune", True) == "BadInvalidState"
    assert await plant.fresh("Oven.Channel1.Commands.Stop") is False


async def test_sentinels_are_never_temperatures(plant):
    oven = plant.devices["Oven"]
    oven.break_sensor(1)
    oven.set_temperature(2, 2000)
    oven.set_temperature(3, -200)
    await plant.shows("Oven.Channel1.ProcessValue", "BadSensorFailure")
    await plant.shows("Oven.Channel1.SensorFault", True)
    await plant.shows("Oven.Channel2.ProcessValue", "BadOutOfRange")
    await plant.shows("Oven.Channel3.ProcessValue", "BadOutOfRange")
    await plant.shows("Oven.DeviceHealth", 3)
    for alarm in (
        "Channel2.Alarms.OverRange",
        "Channel3.Alarms.UnderRange",
        "Channel3.AlarmActive",
    ):
        await plant.shows(f"Oven.{alarm}", True)
    for channel in (1, 2, 3):
        assert await plant.call(f"Oven.Channel{channel}.StartAutoTune") == "BadInvalidState"
    assert oven.writes == []


async def test_a_change_of_scale_on_the_panel_is_followed_with_no_wrong_value(plant):
    oven = plant.devices["Oven"]
    paths = "Oven.Channel1.ProcessValue", "Oven.Channel1.Setpoint"
    oven.set_temperature(1, 100)
    for path in paths:
        await plant.shows(path, 100)
    async with plant.watching(*paths) as seen:
        oven.poke(DECIMAL_POINT, 1)
        await plant.shows("Oven.Configuration.DecimalPoint", 1)
        for path in paths:
            assert await plant.fresh(path) == 100
    assert {*seen[paths[0]], *seen[paths[1]]} <= {100, "BadWaitingForInitialData"}
    oven.poke(UNIT, 1)
    await plant.shows(paths[0], 212)
    assert await plant.unit(paths[0]) == "°F"
    await plant.shows("Oven.Configuration.TemperatureUnit", 1)
    assert await plant.unit(paths[1]) == "°F"


async def test_the_controllers_own_limit_is_read_before_a_write(plant):
    oven = plant.devices["Oven"]
    assert await plant.good("Oven.Channel1.Setpoint.EURange") == ua.Range(0, 300)
    oven.poke(SVH, 120)
    assert await plant.write("Oven.Channel1.Setpoint", 121.0) == "BadOutOfRange"
    assert (oven.writes, oven.peek(SV)) == ([], 100)
    assert await plant.good("Oven.Channel1.Setpoint.EURange") == ua.Range(0, 120)


async def test_a_tune_does_not_outlast_a_stop(plant):
    oven = plant.devices["Oven"]
    for stop in ("Oven.Channel2.Stop", "Oven.Stop"):
        assert await plant.call("Oven.Channel2.StartAutoTune") == "Good"
        oven.writes.clear()
        assert await plant.call(stop) == "Good"
        assert (oven.writes[-1].address, oven.peek(AT + 1)) == (0x4045, 0)  # after every SST
        assert await plant.call("Oven.Run") == "Good"

    assert await plant.call("Oven.Channel2.StartAutoTune") == "Good"
    assert (await plant.call("Oven.Run"), oven.peek(AT + 1)) == ("Good", 1)
    oven.poke(SST + 1, 0)
    assert await plant.write("Oven.Channel2.Operational.OutputEnabled", True) == "BadInvalidState"
    assert await plant.call("Oven.Run") == "Good"
    assert (oven.peek(SST + 1), oven.peek(AT + 1)) == (1, 0)


async def test_the_scale_changes_only_once_every_channel_is_stopped(plant):
    oven, point = plant.devices["Oven"], "Oven.Configuration.DecimalPoint"
    for index in range(3):
        oven.poke(SST + index, 0)
    assert await plant.write(point, 1) == "BadInvalidState"
    assert await plant.write("Oven.Configuration.TemperatureUnit", 1) == "BadInvalidState"
    assert await plant.write(point, 0) == "Good"
    assert oven.writes == []
    assert await plant.call("Oven.Stop") == "Good"
    assert await plant.write(point, 1) == "Good"
    together = [("Oven.Channel1.Operational.OutputEnabled", True), (point, 0)]
    assert await plant.write_many(together) == ["Good", "BadInvalidState"]


async def test_a_low_limit_stays_below_its_high_limit(plant):
    oven = plant.devices["Oven"]
    low, high = (f"Oven.Channel1.Configuration.Setpoint{end}Limit" for end in ("Low", "High"))
    assert await plant.write(low, 301) == "BadOutOfRange"
    assert await plant.write(high, -1) == "BadOutOfRange"
    assert await plant.write_many([(low, 500), (high, 9000)]) == ["BadOutOfRange"] * 2
    assert oven.writes == []
    assert await plant.write_many([(low, 500), (high, 600)]) == ["Good"] * 2
    assert await plant.write_many([(high, 200), (low, 100)]) == ["Good"] * 2
    assert [each.word for each in oven.writes] == [600, 500, 100, 200]
    assert (oven.peek(SVL), oven.peek(SVH)) == (100, 200)
