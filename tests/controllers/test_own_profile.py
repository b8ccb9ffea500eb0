"""A user's profile gets the guards of the built-in ones from its names alone."""

import asyncio

import pytest

from bridge.sim import Registers
from tests.layouts import built_in, layout_of
from tests.plant import Plant
from tests.waiting import until

PROFILE = """
serial: {baud: 115200, parity: none, stop_bits: 1}
scales: {degrees: {decimals: {from: Decimals}, unit: °C}}
defaults: {access: rw}
parameters:
  ProcessValue:
    {address: 0, access: r, scale: degrees, sentinels: {32767: out_of_range},
     quality: {from: SensorFault, map: {1: sensor_failure}}}
  SensorFault: {address: 1, access: r, bit: 0}
  Setpoint: {address: 2, scale: degrees, max: 400, min_from: Floor, max_from: Ceiling}
  SetpointOffset: {address: 3, scale: degrees}
  Floor: {address: 4, scale: degrees}
  Ceiling: {address: 5, scale: degrees}
  Decimals: {address: 6}
  Switch: {address: 7, type: bool}
  Tune: {address: 8, type: bool}
"""
COMMANDS = """
commands:
  Run: {write: Switch, value: 1}
  Stop: {write: Switch, value: 0}
  StartAutoTune: {write: Tune, value: 1, only_when: {Switch: true}}
  StopAutoTune: {write: Tune, value: 0}
  ResetAlarms: {write: SensorFault, value: 0}
"""
MEASURED, FAULT, SETPOINT, OFFSET, FLOOR, CEILING, DECIMALS, SWITCH, TUNE = range(9)
RUNNING = (250, 0, 1500, 0, 0, 9000, 1, 1, 0)


@pytest.fixture(scope="module")
async def shared():
    devices = {"Own": Registers(1), "Bare": Registers(2)}
    for device in devices.values():
        start_over(device)
    entries = {name: {"profile": f"{name}.yaml"} for name in devices}
    files = {"Own.yaml": PROFILE + COMMANDS, "Bare.yaml": PROFILE}
    async with Plant(devices, controllers=entries, files=files) as plant:
        yield plant


def start_over(device):
    for address, word in enumerate(RUNNING):
        device.poke(address, word)
    device.writes.clear()


@pytest.fixture
def plant(shared):
    for device in shared.devices.values():
        start_over(device)
    return shared


@pytest.fixture
def own(plant):
    return plant.devices["Own"]


async def test_a_moved_decimal_point_never_heats_past_the_limit(plant, own):
    assert await plant.write("Own.Decimals", 0) == "BadInvalidState"
    assert await plant.call("Own.Stop") == "Good"
    assert await plant.write("Own.Decimals", 0) == "Good"
    assert await plant.call("Own.Run") == "BadInvalidState"
    assert await plant.write("Own.Switch", True) == "BadInvalidState"
    assert await plant.write("Own.Setpoint", 150) == "Good"
    assert await plant.call("Own.Run") == "Good"


async def test_without_a_run_state_the_limit_decides_about_the_decimal_point(plant):
    assert await plant.write("Bare.Decimals", 0) == "BadInvalidState"
    assert await plant.write("Bare.Decimals", 2) == "Good"


async def test_limits_keep_their_order_and_bind_the_offset(plant, own):
    assert await plant.write("Own.SetpointOffset", 250.1) == "BadOutOfRange"
    together = [("Own.SetpointOffset", 250), ("Own.Floor", 20), ("Own.Ceiling", 10)]
    assert await plant.write_many(together) == ["Good", "BadOutOfRange", "BadOutOfRange"]
    assert [write.address for write in own.writes] == [OFFSET]


async def test_a_tune_needs_a_running_loop_and_ends_with_it(plant, own):
    assert await plant.write("Own.Tune", True) == "Good"
    assert await plant.call("Own.Stop") == "Good"
    assert await plant.write("Own.Tune", True) == "BadInvalidState"
    assert own.peek(TUNE) == 0


async def test_a_value_out_of_range_is_an_alarm_and_allows_no_tune(plant, own):
    own.poke(MEASURED, 32767)
    await plant.shows("Own.AlarmActive", True)
    assert await plant.call("Own.StartAutoTune") == "BadInvalidState"
    assert await plant.write("Own.Tune", True) == "BadInvalidState"


async def test_a_cleared_sensor_fault_counts_until_the_controller_has_looked_again(plant, own):
    path = "Own.ProcessValue"
    await plant.shows(path, 25.0)
    async with plant.watching(path) as reports:
        own.poke(FAULT, 1)
        own.poke(MEASURED, 9110)
        await plant.shows(path, "BadSensorFailure")
        reset = asyncio.create_task(plant.call("Own.ResetAlarms"))
        await until(lambda: own.peek(FAULT) == 0)
        assert await plant.fresh(path) == "BadSensorFailure"
        own.poke(MEASURED, 260)
        assert await reset == "Good"
        await until(lambda: reports[path][-1] == 26.0)
    assert reports[path] == [25.0, "BadSensorFailure", 26.0]


def test_a_pair_of_limits_is_found_by_name_unless_the_profile_says_otherwise(tmp_path):
    names = ("Output", "Alarms.", "Deviation", "Odd")
    rows = (f"  {n}{end}Limit: {{address: 0}}\n" for n in names for end in ("Low", "High"))
    text = "defaults: {access: rw}\nparameters:\n" + "".join(rows)
    text = text.replace("OddLowLimit: {", 'OddLowLimit: {max_from: "", ')
    parameters = layout_of(tmp_path, text).parameters
    assert [parameters[f"{name}LowLimit"].max_from for name in names] == [
        "OutputHighLimit",
        "",
        "",
        "",
    ]


@pytest.mark.parametrize(
    ("family", "left_out", "calibrations", "locks"),
    [
        ("tx800", {"OutputEnabled"}, 0, 0),
        ("ai8x88", {"Mode", "RunState", "ControlLoops", "Output", "WorkingSetpoint"}, 0, 0),
        ("mmc", {"Mode", "ManualOutput", "ManualCoolingOutput"}, 4 * 32, 0),
        ("kce", set(), 10, 2),
        ("us9256p", {"Month", "Day", "Hour", "Minute"}, 0, 0),
    ],
)
def test_a_backup_leaves_out_what_could_start_a_heater(family, left_out, calibrations, locks):
    writable = [each for each in built_in(family).parameters.values() if each.definition.writable]
    assert {each.path.split(".")[-1] for each in writable if not each.in_backup} == left_out
    assert sum(each.is_calibration for each in writable) == calibrations
    assert sum(each.is_lock for each in writable) == locks
