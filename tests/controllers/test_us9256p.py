"""The chamber's toggles, values, history and clock, through a client and a pseudo-terminal."""

import asyncio
import json
import time
from datetime import UTC, datetime

import pytest
from asyncua import ua

from bridge.controllers import us9256p
from bridge.sim import Us9256p, faults
from bridge.sim.us9256p_programs import Program
from tests.plant import Plant, shown
from tests.waiting import until

SAVE, START_STOP, HOLD, SKIP, TUNE = 100, 500, 501, 502, 503
TEMPERATURE_ONLY, MODE, PROGRAM, SCHEDULE, STATE, STEP = 1000, 2000, 2001, 2100, 5500, 5504
STOPPED, RUNNING, HELD, SCHEDULED, WAITING, TUNING, INTERRUPTED, ENDED, COMPLETED = *range(8), 10


class Chamber(Us9256p):
    """While `sluggish`, it acknowledges an operation and carries it out only on `catch_up`."""

    sluggish = False
    stops_at = None  # the state that a stop leads to, if not Stopped

    def _operate(self, address, word):
        if self.sluggish:
            self._due = address, word
        elif address == START_STOP and self.stops_at and self._state == RUNNING:
            self._state = self.stops_at
        else:
            super()._operate(address, word)

    def catch_up(self):
        with self._lock:
            self.sluggish = False
            self._operate(*self._due)
            self._update(0)


@pytest.fixture(scope="module")
async def shared():
    async with Plant({"Chamber": Chamber(unit=1, speed=0)}) as plant:
        steps = [(400 + 100 * n, 500, 1, 0, *[0] * 8) for n in range(4)]
        plant.devices["Chamber"].programs[3] = Program(steps)
        plant.devices["Chamber"].poke(2400, 0)
        yield plant


@pytest.fixture
async def plant(shared, monkeypatch):
    chamber = shared.devices["Chamber"]
    chamber.sluggish, chamber.stops_at = False, None
    for channel in (1, 2):
        chamber.break_sensor(channel, broken=False)
    for address, word in (
        *((STATE, STOPPED), (4500, 1), (4600, 1), (TEMPERATURE_ONLY, 0)),
        *((MODE, 0), (PROGRAM, 3), (SCHEDULE, 0)),
    ):
        chamber.poke(address, word)
    monkeypatch.setattr(us9256p, "LATE_EFFECT", 600)
    chamber.writes.clear()
    yield shared
    shared.bus.calm()
    assert not chamber.violations


@pytest.fixture
def chamber(plant):
    return plant.devices["Chamber"]


def sent(device):
    return [(write.address, write.word) for write in device.writes]


def writes_to(address):
    return lambda frame: frame.is_write and frame.address == address


def uint16(number):
    return ua.Variant(number, ua.VariantType.UInt16)


def exchanges(plant):
    return {(frame.raw.hex(), frame.reply.hex()) for frame in plant.bus.frames}


async def test_the_manuals_commands_are_on_the_wire(plant, chamber):
    chamber.poke(MODE, 1)
    for method in ("Run", "Program.Hold", "Program.Resume", "Program.Skip", "ResetAlarms"):
        assert await plant.call(f"Chamber.{method}") == "Good"
    chamber.power_cycle()
    assert await plant.call("Chamber.ResetPowerFailure") == "Good"
    for frame in (
        *("010601f400010804", "010601f5000159c4", "010601f60001a9c4"),
        *("0106119400010cda", "010611f80001ccc7"),
    ):
        assert (frame, frame) in exchanges(plant)


async def test_the_manuals_readings_are_on_the_wire(plant, chamber):
    chamber.set_temperature(1, 31.89)
    chamber.set_temperature(2, 1.49)
    await plant.shows("Chamber.Channel1.ProcessValue", 31.89)
    await plant.shows("Chamber.Channel2.ProcessValue", 1.49)
    chamber.set_temperature(1, 20.14)
    assert await plant.fresh("Chamber.Operational.Sensor1.Value") == 20.14
    assert ("010314d2000121c3", "01030207de3a2c") in exchanges(plant)
    chamber.set_temperature(1, -19.97)
    await plant.shows("Chamber.Channel1.ProcessValue", -19.97)
    assert await plant.unit("Chamber.Channel2.ProcessValue") == "%RH"


async def test_two_clients_call_run_at_once_and_it_runs(plant, chamber):
    async with plant.session() as other:
        for method, state in (("Run", RUNNING), ("Stop", STOPPED)):
            calls = (each.call(f"Chamber.{method}") for each in (plant, other, plant, other))
            assert await asyncio.gather(*calls) == ["Good"] * 4
            assert chamber.peek(STATE) == state
    assert sent(chamber) == [(START_STOP, 1)] * 2


BAD = "BadInvalidState"
# In program mode, for Stopped, Running, Held, Scheduled, Tuning, Interrupted, Completed and an
# undocumented state: the state after one write, or the result of a call that sends nothing.
STATES = (STOPPED, RUNNING, HELD, SCHEDULED, TUNING, INTERRUPTED, COMPLETED, 9)
OUTCOMES = {
    "Run": (RUNNING, "Good", "Good", "Good", "Good", BAD, BAD, BAD),
    "Program.Start": (RUNNING, "Good", "Good", "Good", "Good", BAD, BAD, BAD),
    "Stop": ("Good", STOPPED, STOPPED, STOPPED, STOPPED, BAD, STOPPED, BAD),
    "Program.Stop": ("Good", STOPPED, STOPPED, STOPPED, STOPPED, BAD, STOPPED, BAD),
    "Program.Hold": (BAD, HELD, "Good", BAD, BAD, BAD, BAD, BAD),
    "Program.Resume": (BAD, "Good", RUNNING, BAD, BAD, BAD, BAD, BAD),
    "Program.Skip": (BAD, RUNNING, BAD, BAD, BAD, BAD, BAD, BAD),
    "Channel1.StartAutoTune": (BAD, TUNING, TUNING, BAD, "Good", BAD, BAD, BAD),
    "Channel2.StartAutoTune": (BAD, TUNING, TUNING, BAD, BAD, BAD, BAD, BAD),
    "Channel1.StopAutoTune": ("Good", "Good", "Good", "Good", RUNNING, "Good", "Good", "Good"),
    "Channel2.StopAutoTune": ("Good",) * 8,
}


@pytest.mark.parametrize("method", OUTCOMES)
async def test_each_method_in_each_state(plant, chamber, method):
    chamber.poke(MODE, 1)
    for state, outcome in zip(STATES, OUTCOMES[method], strict=True):
        chamber.poke(STATE, STOPPED)
        chamber.poke(STATE, state)
        chamber.poke(5532, 0)  # A tune is the temperature's.
        chamber.writes.clear()
        result = await plant.call(f"Chamber.{method}"), len(chamber.writes), chamber.peek(STATE)
        assert result == ((outcome, 0, state) if isinstance(outcome, str) else ("Good", 1, outcome))


async def test_a_waiting_test_counts_as_running_and_an_ended_one_can_only_be_stopped(
    plant, chamber
):
    chamber.set_temperature(1, 90)
    for address, word in ((2307, 1), (2750, 10), (1650, 1)):
        chamber.poke(address, word)
    for _ in range(2):
        assert await plant.call("Chamber.Run") == "Good"
        assert chamber.peek(STATE) == WAITING
    assert shown(await plant.read("Chamber.Channel1.Running")) is True
    chamber.poke(STATE, ENDED)
    assert await plant.call("Chamber.Run") == BAD
    assert await plant.call("Chamber.Stop") == "Good"
    assert (chamber.peek(STATE), len(chamber.writes)) == (STOPPED, 2)
    for address in (2307, 1650):
        chamber.poke(address, 0)


async def test_a_stop_that_leads_to_completed_is_not_followed_by_a_second_toggle(plant, chamber):
    chamber.poke(STATE, RUNNING)
    chamber.stops_at = COMPLETED
    assert await plant.call("Chamber.Stop") == "Good"
    assert (chamber.peek(STATE), len(chamber.writes)) == (COMPLETED, 1)


async def test_program_methods_leave_a_fixed_setpoint_test_alone(plant, chamber):
    assert await plant.call("Chamber.Program.Start") == BAD
    chamber.poke(STATE, RUNNING)
    for method in ("Start", "Hold", "Resume", "Skip"):
        assert await plant.call(f"Chamber.Program.{method}") == BAD
    assert await plant.call("Chamber.Program.Stop") == "Good"
    assert sent(chamber) == []


async def test_run_is_refused_with_an_empty_program_a_broken_sensor_or_a_serious_alarm(
    plant, chamber
):
    chamber.poke(MODE, 1)
    chamber.poke(PROGRAM, 4)
    assert await plant.call("Chamber.Run") == BAD
    chamber.poke(MODE, 0)
    chamber.break_sensor(1)
    assert await plant.call("Chamber.Run") == BAD
    await plant.shows("Chamber.Channel1.ProcessValue", "BadSensorFailure")
    chamber.break_sensor(1, broken=False)
    chamber.raise_alarm(22)
    assert await plant.call("Chamber.Run") == BAD
    await plant.shows("Chamber.Alarms.Fault22", True)
    assert sent(chamber) == []
    assert await plant.call("Chamber.ResetAlarms") == "Good"
    await plant.shows("Chamber.AlarmActive", False)


@pytest.mark.parametrize(
    ("method", "address", "register", "after"),
    [
        ("Stop", START_STOP, STATE, STOPPED),
        ("Program.Hold", HOLD, STATE, HELD),
        ("Program.Skip", SKIP, STEP, 1),
        ("Channel2.StartAutoTune", TUNE, STATE, TUNING),
    ],
)
async def test_a_toggle_whose_reply_is_lost_is_sent_once(
    plant, chamber, method, address, register, after
):
    chamber.poke(MODE, 1)
    chamber.poke(STATE, RUNNING)
    plant.bus.inject(faults.ReplyLost(), when=writes_to(address))
    assert await plant.call(f"Chamber.{method}") == "Good"
    assert (chamber.peek(register), len(chamber.writes)) == (after, 1)


async def test_a_start_that_never_arrived_is_reported_and_can_be_made_later(
    plant, chamber, monkeypatch
):
    monkeypatch.setattr(us9256p, "LATE_EFFECT", 0)
    plant.bus.inject(faults.RequestLost(), when=writes_to(START_STOP))
    assert await plant.call("Chamber.Run") == "BadCommunicationError"
    assert sent(chamber) == []
    assert await plant.call("Chamber.Run") == "Good"


async def test_a_state_that_follows_late_does_not_draw_a_second_toggle(plant, chamber):
    chamber.sluggish = True
    assert await plant.call("Chamber.Run") == "BadRequestNotAllowed"
    assert await plant.call("Chamber.Run") == "BadResourceUnavailable"
    assert await plant.call("Chamber.Stop") == "BadResourceUnavailable"  # It is about to start.
    chamber.catch_up()
    assert await plant.call("Chamber.Run") == "Good"
    assert (chamber.peek(STATE), len(chamber.writes)) == (RUNNING, 1)


async def test_a_skip_in_doubt_blocks_another_but_not_stop(plant, chamber):
    chamber.poke(MODE, 1)
    chamber.poke(STATE, RUNNING)
    chamber.sluggish = True
    assert await plant.call("Chamber.Program.Skip") == "BadRequestNotAllowed"
    assert await plant.call("Chamber.Program.Skip") == "BadResourceUnavailable"
    chamber.sluggish = False
    assert await plant.call("Chamber.Stop") == "Good"
    assert sent(chamber) == [(SKIP, 1), (START_STOP, 1)]


async def test_a_humidity_tune_never_shows_on_the_temperature_channel(plant, chamber):
    first, second = (f"Chamber.Channel{n}.AutoTuning" for n in (1, 2))
    chamber.poke(5532, 0)
    chamber.poke(STATE, RUNNING)
    await plant.shows("Chamber.Operational.State", RUNNING)
    async with plant.watching(first, second) as reports:
        assert await plant.call("Chamber.Channel2.StartAutoTune") == "Good"
        await until(lambda: True in reports[second])
    assert True not in reports[first]


async def test_some_settings_are_written_only_while_stopped(plant, chamber):
    chamber.poke(STATE, RUNNING)
    assert await plant.write("Chamber.Operational.ControlMode", 1) == BAD
    assert await plant.write("Chamber.Channel1.Configuration.RampRate", 2.5) == BAD
    assert await plant.write("Chamber.Channel1.Setpoint", -40.0) == "Good"
    assert sent(chamber) == [(2300, 0x10000 - 400)]


async def test_humidity_is_out_of_service_under_temperature_only_control(plant, chamber):
    chamber.poke(TEMPERATURE_ONLY, 1)
    chamber.poke(STATE, RUNNING)
    await plant.shows("Chamber.Channel2.ProcessValue", "BadOutOfService")
    assert await plant.call("Chamber.Channel2.StartAutoTune") == BAD
    for name in ("WetBulbSetpoint", "WetBulbTemperature"):
        assert await plant.fresh(f"Chamber.Channel2.Operational.{name}") == "BadOutOfService"


async def test_a_missing_humidity_sensor_is_an_alarm_only_if_humidity_is_controlled(plant, chamber):
    chamber.break_sensor(2)
    await plant.shows("Chamber.Channel2.AlarmActive", True)
    assert await plant.write("Chamber.Configuration.ControlType", 1) == "Good"
    await plant.shows("Chamber.Channel2.SensorFault", False)
    await plant.shows("Chamber.AlarmActive", False)


@pytest.mark.parametrize(
    ("mode", "state", "flags"),
    [(0, RUNNING, [False, False]), (1, RUNNING, [True, False]), (1, HELD, [True, True])],
)
async def test_a_program_shows_as_active_and_held(plant, chamber, mode, state, flags):
    chamber.poke(MODE, mode)
    chamber.poke(STATE, state)
    assert [await plant.fresh(f"Chamber.Program.{each}") for each in ("Active", "Held")] == flags


async def test_every_good_save_was_sent(plant, chamber):
    assert await plant.write("Chamber.Channel1.Configuration.CycleTime", 7) == "Good"
    await plant.shows("Chamber.UnsavedChanges", True)
    for _ in range(2):
        assert await plant.call("Chamber.SaveToEeprom") == "Good"
    assert await plant.write("Chamber.Channel1.Setpoint", 61.0) == "Good"  # It needs no save.
    assert await plant.call("Chamber.SaveToEeprom") == "Good"
    await plant.shows("Chamber.UnsavedChanges", False)
    assert sent(chamber).count((SAVE, 1)) == 3
    chamber.power_cycle()
    assert (chamber.peek(1200), chamber.peek(2300)) == (7, 610)


@pytest.fixture
def in_taipei(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setenv("TZ", "CST-8")
        time.tzset()
        yield
    time.tzset()


async def test_the_clock_is_set_in_local_time(plant, chamber, in_taipei):
    moment = datetime(2031, 12, 31, 20, 15, 30, tzinfo=UTC)
    assert await plant.call("Chamber.SetClock", moment) == "Good"
    assert chamber.clock == datetime(2032, 1, 1, 4, 15, 30)
    assert shown(await plant.read("Chamber.Operational.Clock.Hour")) == 4
    chamber.writes.clear()
    for year in (1601, 1999, 2100, 9999):
        assert await plant.call("Chamber.SetClock", datetime(year, 6, 1)) == "BadOutOfRange"
    chamber.poke(STATE, SCHEDULED)
    assert await plant.call("Chamber.SetClock", moment) == BAD
    assert sent(chamber) == []


async def test_the_alarm_history_is_read_newest_first_and_a_record_deleted(plant, chamber):
    async def history():
        status, (text,) = await plant.invoke("Chamber.ReadAlarmHistory")
        assert status == "Good"
        return json.loads(text)

    for minute in range(1, 23):
        chamber.clock = datetime(2030, 5, 6, 7, minute, 9)
        chamber.raise_alarm(minute, heavy=minute == 22)
    plant.bus.inject(faults.ReplyLost(), when=lambda f: f.is_write and f.words == (5,))
    records = await history()
    assert [each["fault"] for each in records] == list(range(22, 2, -1))
    assert records[:2] == [
        {"fault": 22, "time": "2030-05-06T07:22:09", "serious": True},
        {"fault": 21, "time": "2030-05-06T07:21:09", "serious": False},
    ]
    assert await plant.call("Chamber.DeleteAlarmRecord", uint16(1)) == "Good"
    assert await history() == [records[0], *records[2:]]
    assert await plant.call("Chamber.DeleteAlarmRecord", uint16(19)) == "BadOutOfRange"


async def test_the_power_on_time_is_reset(plant, chamber):
    chamber.advance(90_000)
    assert await plant.fresh("Chamber.Operational.PowerOnTime.Days") == 1
    assert await plant.call("Chamber.ResetPowerOnTime") == "Good"
    assert chamber.peek(5250) == 0
