"""A Stop goes first, and nothing that came before it undoes it."""

import asyncio
import json

import pytest

from bridge.modbus import Write
from bridge.runtime import queue
from bridge.runtime.arbiter import Lane
from bridge.runtime.contact import Contact
from bridge.sim import FAMILIES, SerialBus
from bridge.ua.stack import limits
from tests.holding import PATIENT_LINE, arrived, held
from tests.kiln import PROFILE, Kiln, is_write, written
from tests.plant import Plant
from tests.waiting import until

ABANDONED = "BadOperationAbandoned"
SETTINGS = ("Tuning.ProportionalBand", "Tuning.IntegralTime", "Tuning.DerivativeTime")
PROGRAM = json.dumps(
    {"steps": [{"temperature": n, "humidity": 50, "minutes": 9} for n in range(40)]}
)


def plant_of(family, channels, **options):
    device = FAMILIES[family](unit=1, channels=channels, speed=0)
    return Plant({"C": device}, line=PATIENT_LINE, **options)


def settings(channels):
    return [(f"C.Channel{n}.{name}", 17.0) for n in range(1, channels + 1) for name in SETTINGS]


def frames_until(bus, since, is_stop):
    """How many transactions came between the one on the wire and the Stop's own write."""
    return next(
        n for n, frame in enumerate(bus.frames[since:]) if frame.is_write and is_stop(frame)
    )


@pytest.mark.parametrize("by", ["method", "twin"])
async def test_a_stop_cuts_a_long_write_and_each_value_has_its_true_status(by):
    async with plant_of("mmc", 32) as plant, plant.session() as other:
        assert await plant.call("C.Channel7.Run") == "Good"
        wanted = settings(32)
        fifth_channel = lambda frame: frame.is_write and frame.address >= 4 * 0x80  # noqa: E731
        async with held(plant.bus, fifth_channel, plant.write_many(wanted)) as writing:
            twin = other.write("C.Channel7.Commands.Stop", True) if by == "twin" else None
            stopping = await arrived(other, twin or other.call("C.Channel7.Stop"))
            since = len(plant.bus.frames) + 1  # A frame is listed once it is answered.
        assert await stopping == "Good"
        assert frames_until(plant.bus, since, lambda frame: frame.words == (0,)) <= 2
        statuses = await writing
        assert set(statuses) == {"Good", ABANDONED}
        await asyncio.gather(*(plant.read(path, max_age=0) for path, _ in wanted))
        holds = [await plant.good(path) == value for path, value in wanted]
        assert holds == [status == "Good" for status in statuses]
        assert await plant.fresh("C.Channel7.Running") is False


@pytest.mark.parametrize(
    ("family", "channels", "path"),
    [
        *[(family, 2, path) for family in ("tx800", "ai8x88") for path in ("", "Channel2.")],
        *[("mmc", 4, ""), ("kce", 1, ""), ("us9256p", 2, "")],
    ],
)
async def test_every_familys_stop_leaves_after_two_reads_at_most(family, channels, path):
    async with plant_of(family, channels) as plant:
        assert await plant.call(f"C.{path}Run") == "Good"
        memory = plant.app.plant.controllers["C"]._memory
        await until(lambda: not memory._tasks)  # Else the AI-8x88 waits up to 0.1 s for the disk.
        async with held(plant.bus, lambda frame: True, asyncio.sleep(0)):
            stopping = await arrived(plant, plant.call(f"C.{path}Stop"))
            since = len(plant.bus.frames) + 1  # A frame is listed once it is answered.
        assert await stopping == "Good"
        assert frames_until(plant.bus, since, is_write) <= 2


@pytest.mark.parametrize("stop", ["Stop", "Program.Stop"])
async def test_a_stop_goes_straight_after_the_window_of_a_program_transfer(stop):
    async with plant_of("us9256p", 2) as plant:
        assert await plant.call("C.WriteProgram", 1, PROGRAM) == "Good"
        choice = [("C.Program.Number", 1), ("C.Operational.ControlMode", 1)]
        assert await plant.write_many(choice) == ["Good"] * 2
        assert await plant.call("C.Run") == "Good"
        count = lambda frame: frame.is_write and frame.address == 2740  # noqa: E731
        async with held(plant.bus, count, plant.call("C.WriteProgram", 2, PROGRAM)) as writing:
            stopping = await arrived(plant, plant.call(f"C.{stop}"))
            since = len(written(plant.bus))
        assert (await stopping, await writing) == ("Good", ABANDONED)
        assert [address for address, _ in written(plant.bus)[since:]] == [2740, 2741, 500]
        assert "half changed" in str(await plant.audited(7))


async def test_a_session_does_not_wait_for_its_write_to_another_line(tmp_path):
    oven = FAMILIES["tx800"](unit=1, channels=2, speed=0)
    with SerialBus([oven], oven.serial_format, wire_time=False) as bus:
        entry = {"name": "Oven", "profile": "tx800", "unit": 1, "channels": 2}
        second = {"name": "line2", "port": str(bus.port), "timeout": "1s", "controllers": [entry]}
        async with plant_of("mmc", 4, more_lines=[second]) as plant:
            await plant.shows("Oven.Diagnostics.Online", True)
            async with held(plant.bus, is_write, plant.write_many(settings(4))) as writing:
                assert await plant.call("Oven.Channel1.Stop") == "Good"
                assert await plant.write("Oven.Channel1.Setpoint", 77.0) == "Good"
                assert not writing.done()
            assert set(await writing) == {"Good"}


async def test_what_waited_and_could_start_the_channel_is_abandoned_and_the_rest_is_not():
    async with plant_of("mmc", 4) as plant:
        async with held(plant.bus, is_write, plant.write("C.Channel3.Setpoint", 30.0)) as first:
            waiting = [
                await arrived(plant, each)
                for each in (
                    plant.call("C.Channel1.Run"),
                    plant.call("C.Run"),
                    plant.call("C.Channel1.Program.Start"),
                    plant.write("C.Channel1.Operational.Mode", 1),
                    plant.write("C.Channel1.Setpoint", 40.0),
                    plant.call("C.Channel2.Run"),
                    plant.call("C.SaveToEeprom"),
                    plant.call("C.Channel1.Stop"),
                )
            ]
        assert await asyncio.gather(*waiting, first) == [ABANDONED] * 4 + ["Good"] * 5
        assert await plant.fresh("C.Channel1.Running") is False


async def test_one_request_can_stop_and_then_run_but_a_run_before_its_stop_is_not_sent():
    run, stop = ("C.Channel1.Commands.Run", True), ("C.Channel1.Commands.Stop", True)
    async with plant_of("mmc", 4) as plant:
        assert await plant.write_many([stop, ("C.Channel1.Setpoint", 9.0), run]) == ["Good"] * 3
        assert await plant.fresh("C.Channel1.Running") is True
        assert await plant.write_many([run, stop]) == [ABANDONED, "Good"]
        assert await plant.fresh("C.Channel1.Running") is False


async def test_a_write_that_a_stop_undoes_at_once_was_good_all_the_same():
    async with plant_of("mmc", 4) as plant:
        manual = plant.write("C.Channel1.Operational.Mode", 4)
        async with held(plant.bus, is_write, manual) as writing:
            stopping = await arrived(plant, plant.call("C.Channel1.Stop"))
        assert (await writing, await stopping) == ("Good", "Good")
        assert await plant.fresh("C.Channel1.Running") is False


async def test_a_stop_is_never_refused_for_load_and_equal_ones_share_their_frames(monkeypatch):
    monkeypatch.setattr(limits, "PENDING_REQUESTS", queue.MAX_REQUESTS)
    async with plant_of("kce", 1) as plant:
        write = lambda: plant.write("C.Channel1.Setpoint", 31.0)  # noqa: E731
        async with held(plant.bus, is_write, write()) as first:
            waiting = [await arrived(plant, write()) for _ in range(queue.MAX_REQUESTS - 1)]
            with pytest.raises(Exception, match="BadServerTooBusy"):
                await write()
            async with plant.session() as other:
                assert await other.write("C.Channel1.Setpoint", 1.0) == "BadTooManyOperations"
            stops = [await arrived(plant, plant.call("C.Channel1.Stop")) for _ in range(50)]
        assert set(await asyncio.gather(first, *stops, *waiting)) == {"Good"}
        assert written(plant.bus).count((0xFE, (0,))) <= 2


async def test_a_stop_that_is_refused_cuts_nothing():
    profile = PROFILE + "  Halt: {write: Mode, value: 0, stops: true, role: engineer}\n"
    async with Plant(
        {"K": Kiln()},
        controllers={"K": {"profile": "k.yaml"}},
        files={"k.yaml": profile},
        line=PATIENT_LINE,
        gateway={"server": {"anonymous_role": "operator"}},
    ) as plant:
        twice = plant.write_many([("K.Setpoint", 10.0), ("K.Setpoint", 20.0)])
        async with held(plant.bus, is_write, twice) as writing:
            assert await plant.write("K.Commands.Halt", True) == "BadUserAccessDenied"
        assert await writing == ["Good", "Good"]


async def test_two_stops_in_one_word_do_not_undo_each_other_or_wait_for_a_slow_one():
    profile = """
    parameters: {A: {address: 205, bit: 0, access: rw}, B: {address: 205, bit: 1, access: rw},
                 C: {address: 201, access: rw}, D: {address: 202}}
    commands:
      HaltA: {write: A, value: 0, stops: true}
      HaltB: {write: B, value: 0, stops: true}
      Slow: {write: C, value: 1, done: {D: 1}, confirm: 30s, stops: true}
    """
    (kiln := Kiln()).poke(205, 3)
    files = {"k.yaml": profile}
    async with Plant({"K": kiln}, controllers={"K": {"profile": "k.yaml"}}, files=files) as plant:
        slow = asyncio.ensure_future(plant.call("K.Slow"))
        await until(lambda: written(plant.bus))
        assert await asyncio.gather(plant.call("K.HaltA"), plant.call("K.HaltB")) == ["Good"] * 2
        assert (kiln.peek(205), slow.done()) == (0, False)
        kiln.poke(202, 1)
        assert await slow == "Good"


@pytest.mark.parametrize(("family", "reads"), [("tx800", 1), ("mmc", 1), ("ai8x88", 2)])
async def test_stops_that_come_together_are_all_sent_before_any_is_read_back(
    monkeypatch, family, reads
):
    lanes, transact = [], Contact.transact

    async def noting(contact, request, lane, *rest):
        lanes.append((lane, isinstance(request, Write)))
        return await transact(contact, request, lane, *rest)

    async with plant_of(family, 4) as plant:
        for channel in range(1, 5):
            assert await plant.call(f"C.Channel{channel}.Run") == "Good"
        monkeypatch.setattr(Contact, "transact", noting)
        stops = [(f"C.Channel{channel}.Commands.Stop", True) for channel in range(1, 5)]
        assert await plant.write_many(stops) == ["Good"] * 4
        expected = ([False] * reads + [True]) * 4
        assert [writes for lane, writes in lanes if lane is Lane.STOP][: len(expected)] == expected


async def test_stops_that_follow_each_other_within_the_silence_leave_room_for_polls():
    line = PATIENT_LINE | {"gap": "80ms", "poll": {"process": "0ms", "settings": "1h"}}
    profile = PROFILE + "  Stop: {write: Mode, value: 0}\n"
    options = {"controllers": {"C": {"profile": "kiln.yaml"}}, "files": {"kiln.yaml": profile}}
    async with Plant({"C": Kiln()}, line=line, **options) as plant:
        await plant.good("C.Setpoint")
        since = len(plant.bus.frames)
        for _ in range(10):
            assert await plant.call("C.Stop") == "Good"
        assert sum(frame.address != 205 for frame in plant.bus.frames[since:]) >= 4
