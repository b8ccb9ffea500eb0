import asyncio
import time

import pytest

from bridge.sim import FAMILIES, Registers, SerialBus, faults
from bridge.wire import SerialFormat
from tests.kiln import Kiln, kiln_plant, reads
from tests.plant import Plant
from tests.waiting import until

PV = "Kiln.ProcessValue"


@pytest.fixture
async def plant():
    async with kiln_plant(line={"poll": {"process": "20ms", "settings": "1h"}}) as plant:
        plant.kiln = plant.devices["Kiln"]
        await plant.shows(PV, 25)
        await plant.shows("Kiln.Setpoint", 100)
        await plant.shows("Kiln.Fan", False)
        yield plant


def count(plant, address):
    return sum(frame.function == 3 and reads(address)(frame) for frame in list(plant.bus.frames))


async def cycles(plant, number):
    start = count(plant, 100)
    await until(lambda: count(plant, 100) >= start + number)


def between_replies(plant, address, act):
    """Have `act` happen just before the next read of `address` is answered."""
    plant.bus.inject(faults.Fault(), when=lambda frame: reads(address)(frame) and not act())


async def test_process_values_are_read_before_any_other_setting_than_their_scale(plant):
    frames = list(plant.bus.frames)
    first_setting = next(index for index, frame in enumerate(frames) if reads(200)(frame))
    assert all(any(map(reads(address), frames[:first_setting])) for address in (0, 100, 300))


async def test_a_moved_decimal_point_never_shows_a_value_ten_times_off(plant):
    def move(decimals):
        for address, word in ((300, decimals), (0, 25 * 10**decimals), (200, 100 * 10**decimals)):
            plant.kiln.poke(address, word)

    async with plant.watching(PV, "Kiln.Setpoint") as seen:
        for decimals, moment in ((2, 0), (0, 100), (1, 200), (0, 0)):
            between_replies(plant, moment, lambda decimals=decimals: move(decimals))
            await plant.shows("Kiln.Decimals", decimals)
            await plant.shows(PV, 25)
            await plant.shows("Kiln.Setpoint", 100)
    assert set(seen[PV]) <= {25, "BadWaitingForInitialData"}
    assert set(seen["Kiln.Setpoint"]) <= {100, "BadWaitingForInitialData"}


async def test_a_real_jump_is_shown_and_small_changes_cost_no_extra_read(plant):
    plant.kiln.poke(0, 2500)
    await plant.shows(PV, 250)
    before = count(plant, 300)
    plant.kiln.poke(0, 2510)
    await plant.shows(PV, 251)
    assert count(plant, 300) == before


async def test_the_unit_follows_the_panel(plant):
    async with plant.watching(f"{PV}.EngineeringUnits") as seen:
        between_replies(plant, 0, lambda: plant.kiln.poke(301, 1) or plant.kiln.poke(0, 770))
        await plant.shows(PV, 77)
        await until(lambda: seen[f"{PV}.EngineeringUnits"][-1].DisplayName.Text == "°F")


async def test_a_plausible_number_from_a_faulted_sensor_is_never_good(plant):
    def sensor(word, flag):
        plant.kiln.poke(0, word)
        plant.kiln.poke(100, flag)

    async with plant.watching(PV) as seen:
        # It fails just before the value is read, and recovers just before the flag is.
        between_replies(plant, 0, lambda: sensor(260, 1))
        await plant.shows(PV, "BadSensorFailure")
        between_replies(plant, 100, lambda: sensor(251, 0))
        await until(lambda: seen[PV][-1] == 25.1)
    assert seen[PV] == [25, "BadSensorFailure", 25.1]


async def test_the_timestamp_moves_on_while_the_value_stays(plant):
    first = (await plant.read(PV)).SourceTimestamp
    await cycles(plant, 3)
    assert (await plant.read(PV)).SourceTimestamp > first


async def test_max_age_decides_whether_a_read_goes_to_the_controller(plant):
    plant.kiln.poke(201, 7)
    assert (await plant.read("Kiln.A", max_age=3_600_000)).Value.Value == 0
    before = count(plant, 201)
    readings = await plant.read_many(["Kiln.A", "Kiln.B", "Kiln.C"], max_age=0)
    assert [each.Value.Value for each in readings] == [7, 0, 0]
    assert count(plant, 201) == before + 1


async def test_a_fresh_read_of_a_setting_is_by_a_fresh_scale(plant):
    plant.kiln.poke(300, 0)
    assert await plant.fresh("Kiln.Setpoint") == 1000


async def test_a_subscription_refreshes_a_setting_until_it_ends(plant):
    async with plant.watching("Kiln.A", interval=50) as seen:
        plant.kiln.poke(201, 7)
        await until(lambda: seen["Kiln.A"] == [0, 7])
    await cycles(plant, 5)
    before = count(plant, 201)
    await cycles(plant, 20)
    assert count(plant, 201) == before


async def test_a_refused_gap_is_split_for_good(plant):
    plant.kiln.gaps_allowed = False
    plant.kiln.poke(4, 55)
    await plant.shows("Kiln.Current", 5.5)
    await cycles(plant, 10)
    assert await plant.good("Kiln.Diagnostics.Exceptions") == 1


async def test_one_refused_register_costs_only_its_own_variable():
    kiln = Kiln()
    kiln.refused = {202, 301}
    async with kiln_plant({"Kiln": kiln}, line={"poll": {"settings": "200ms"}}) as plant:
        await plant.shows("Kiln.B", "BadConfigurationError")
        for name, value in {"A": 0, "C": 0, "Setpoint": 100, "DeviceHealth": 4}.items():
            await plant.shows(f"Kiln.{name}", value)
        await plant.shows(f"{PV}.EngineeringUnits", "BadConfigurationError")
        assert await plant.write("Kiln.B", 1) == "BadConfigurationError"
        assert await plant.write("Kiln.Setpoint", 1.0) == "Good"
        kiln.refused = set()
        await plant.shows("Kiln.B", 0)
        await plant.shows("Kiln.DeviceHealth", 0)


async def test_a_refused_scale_gives_no_guess():
    kiln = Kiln()
    kiln.refused = {300}
    async with kiln_plant({"Kiln": kiln}) as plant:
        await plant.shows(PV, "BadConfigurationError")
        assert await plant.write("Kiln.Setpoint", 1.0) == "BadConfigurationError"
        await plant.shows("Kiln.Output", 0)


async def test_a_controller_that_keeps_silent_over_a_gap_is_read_around_it():
    bus = SerialBus([kiln := Kiln()], SerialFormat(115200), wire_time=False)
    bus.inject(faults.RequestLost(), when=reads(2), times=None)
    async with kiln_plant({"Kiln": kiln}, bus=bus, line={"timeout": "150ms"}) as plant:
        await plant.shows(PV, 25)


async def test_polling_ignores_a_jump_of_the_wall_clock(plant, monkeypatch):
    real = time.time
    for word, jump in ((251, -86400), (252, 86400)):
        monkeypatch.setattr(time, "time", lambda jump=jump: real() + jump)
        plant.kiln.poke(0, word)
        plant.kiln.poke(201, word)
        await plant.shows(PV, word / 10)
        assert await plant.fresh("Kiln.A") == word


async def test_subscribing_to_everything_leaves_the_process_values_most_of_a_full_line():
    bus = SerialBus([kiln := Kiln()], SerialFormat(115200))
    async with kiln_plant({"Kiln": kiln}, bus=bus, line={"poll": {"process": "0ms"}}) as plant:
        paths = [f"Kiln.{path}" for path in plant.app.plant.controllers["Kiln"].tags]

        async def keep_reading():
            while True:
                await plant.read_many(paths, max_age=0)

        async with plant.watching(*paths, interval=50):
            reader = asyncio.create_task(keep_reading())
            start = bus.frames.total
            await until(lambda: bus.frames.total > start + 400)
            reader.cancel()
    settings = [frame for frame in list(bus.frames)[-400:] if frame.address >= 200]
    assert {frame.address for frame in settings} == {200, 300}
    assert len(settings) < 400 * 0.25


async def test_a_scale_that_failed_for_a_while_is_asked_for_again_before_the_next_sweep(plant):
    plant.bus.inject(faults.Refuse(4), when=reads(300), times=None)
    plant.kiln.poke(0, 2500)
    await plant.shows(PV, "BadDeviceFailure")
    plant.bus.calm()
    await plant.shows(PV, 250)


async def test_a_setting_that_changes_with_every_read_is_still_shown_on_a_full_line():
    runner = FAMILIES["ai8x88"](unit=1, channels=2, speed=0)  # Its scale takes two frames.
    line = {"baud": 115200, "poll": {"process": "0ms"}}
    async with Plant({"Runner": runner}, line=line) as plant:
        path = "Runner.Channel1.Setpoint"
        plant.bus.inject(
            faults.Fault(),
            when=lambda frame: frame.address == 0 and not runner.poke(0, runner.peek(0) + 1),
            times=None,
        )
        async with plant.watching(path, interval=50) as seen:
            await until(lambda: len(seen[path]) > 5)


async def test_a_controller_without_alarms_does_not_deny_them_while_it_is_away():
    device, files = (
        Registers(1, holding={0: 1, 1: 2}),
        {"p.yaml": "parameters: {A: {address: 0, type: int32}}"},
    )
    entry, line = {"C": {"profile": "p.yaml"}}, {"timeout": "100ms"}
    async with Plant({"C": device}, controllers=entry, files=files, line=line) as plant:
        await plant.shows("C.AlarmActive", False)
        device.online = False
        await plant.shows("C.AlarmActive", "BadNoCommunication")


async def test_on_a_full_line_the_sweep_keeps_to_its_share_and_does_not_starve():
    bus = SerialBus([kiln := Kiln()], SerialFormat(115200))
    line = {"poll": {"process": "0ms", "settings": "0ms"}}
    async with kiln_plant({"Kiln": kiln}, bus=bus, line=line) as plant:
        await plant.good("Kiln.Fan")
        kiln.poke(202, 7)
        await plant.shows("Kiln.B", 7)
        since = bus.frames.total
        await until(lambda: bus.frames.total > since + 300)
    latest = bus.frames[since : since + 300]
    # Without a share of its own, the sweep would have about 55 of them.
    assert sum(frame.address >= 200 or frame.function == 1 for frame in latest) < 40
