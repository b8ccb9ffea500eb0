"""A controller that acknowledges a write and applies it later, or is deaf after it."""

import asyncio
import time

import pytest

from bridge.runtime import late_writes
from bridge.sim import faults
from tests.holding import arrived
from tests.kiln import PROFILE, Kiln, reads, written
from tests.plant import Plant
from tests.waiting import until

LOCKED = "BadRequestNotAllowed"


class SlowKiln(Kiln):
    """It keeps each write until the test lets it be applied."""

    def __init__(self):
        super().__init__()
        self.kept = []

    def _write(self, table, frame):
        self.kept.append(frame)
        return False

    def apply(self):
        frame = self.kept.pop(0)
        self.poke(frame.address, frame.words[0])


def plant_of(kiln, frames="", **line):
    profile = PROFILE.replace("write: 3}", f"write: 3{frames}}}")
    profile += "  Stop: {write: Mode, value: 0, confirm: 30s}\n"
    profile += "  Manual: {write: Mode, value: 2, only_when: {Mode: 1}}\n"
    files, entries = {"k.yaml": profile}, {"K": {"profile": "k.yaml"}}
    return Plant({"K": kiln}, controllers=entries, files=files, line=line)


@pytest.fixture(autouse=True)
def long_doubt(monkeypatch):
    monkeypatch.setattr(late_writes, "DOUBT_TIME", 60)


async def test_writing_the_old_value_again_is_sent_and_good_only_once_it_shows():
    async with plant_of(kiln := SlowKiln()) as plant:
        assert await plant.write("K.Setpoint", 300.0) == LOCKED
        second = asyncio.ensure_future(plant.write("K.Setpoint", 100.0))
        await until(lambda: len(kiln.kept) == 2)
        kiln.apply()
        await plant.shows("K.Setpoint", 300)
        assert not second.done()
        kiln.apply()
        assert (await second, kiln.peek(200)) == ("Good", 1000)


async def test_a_late_write_shows_long_before_the_next_sweep():
    async with plant_of(kiln := SlowKiln(), poll={"process": "50ms", "settings": "1h"}) as plant:
        await plant.good("K.Gain")
        assert await plant.write("K.B", 7) == LOCKED
        kiln.apply()
        await plant.shows("K.B", 7)


async def test_on_a_locked_controller_the_doubt_ends(monkeypatch):
    monkeypatch.setattr(late_writes, "DOUBT_TIME", 0.5)
    async with plant_of(SlowKiln()) as plant:
        assert await plant.write("K.Setpoint", 300.0) == LOCKED
        assert await plant.write("K.Setpoint", 100.0) == "Good"


async def test_a_stop_is_not_good_while_an_earlier_run_may_still_take_effect():
    async with plant_of(kiln := SlowKiln()) as plant:
        assert await plant.call("K.Run") == LOCKED
        stopping = await arrived(plant, plant.call("K.Stop"))
        kiln.apply()
        await until(lambda: kiln.kept)
        assert not stopping.done()
        kiln.apply()
        assert (await stopping, kiln.peek(205)) == ("Good", 0)


async def test_part_of_a_word_is_not_written_over_a_late_write_to_the_rest():
    async with plant_of(kiln := SlowKiln()) as plant:
        assert await plant.write("K.Ones", 3) == LOCKED
        tens = await arrived(plant, plant.write("K.Tens", 5))
        kiln.apply()
        await tens
        assert written(plant.bus) == [(204, (3,)), (204, (53,))]


async def test_with_settle_a_late_write_is_good():
    async with plant_of(kiln := SlowKiln(), ", settle: 20s") as plant:
        writing = asyncio.ensure_future(plant.write("K.B", 7))
        await until(lambda: kiln.kept)
        looks = len(plant.bus.frames)
        await until(lambda: sum(frame.address == 202 for frame in plant.bus.frames[looks:]) > 4)
        kiln.apply()
        assert await writing == "Good"


async def test_with_settle_a_unit_that_is_deaf_after_a_write_stays_online():
    async with plant_of(Kiln(), ", settle: 2s", timeout="250ms") as plant:
        await plant.good("K.ProcessValue")
        deaf_until = 0.0

        def is_deaf(frame):
            nonlocal deaf_until
            if frame.is_write:
                deaf_until = time.monotonic() + 1.5
            return not frame.is_write and time.monotonic() < deaf_until

        plant.bus.inject(faults.RequestLost(), when=is_deaf, times=100)
        async with plant.watching("K.Diagnostics.Online") as seen:
            assert await plant.write("K.B", 7) == "Good"
        assert seen["K.Diagnostics.Online"] == [True]


async def test_a_setpoint_is_not_encoded_with_a_decimal_point_that_is_about_to_move():
    async with plant_of(kiln := SlowKiln()) as plant:
        assert await plant.write("K.Decimals", 0) == LOCKED
        writing = await arrived(plant, plant.write("K.Setpoint", 150.0))
        await polled_thrice(plant)
        kiln.apply()
        await writing
        assert written(plant.bus) == [(300, (0,)), (200, (150,))]


async def test_run_waits_for_a_late_decimal_point_that_puts_the_setpoint_past_its_limit():
    (kiln := SlowKiln()).poke(200, 1500)
    async with plant_of(kiln) as plant:
        assert await plant.write("K.Decimals", 0) == LOCKED
        running = await arrived(plant, plant.call("K.Run"))
        await polled_thrice(plant)
        kiln.apply()
        assert (await running, kiln.kept) == ("BadInvalidState", [])


@pytest.mark.parametrize("write", [("K.Commands.Manual", True), ("K.Mode", 2)])
async def test_what_is_only_for_a_running_loop_does_not_undo_a_late_switch_off(write):
    (kiln := SlowKiln()).poke(205, 1)
    async with plant_of(kiln) as plant:
        assert await plant.write("K.Mode", 0) == LOCKED
        writing = await arrived(plant, plant.write(*write))
        await polled_thrice(plant)
        kiln.apply()
        assert (await writing, kiln.kept) == ("BadInvalidState", [])


async def polled_thrice(plant):
    since = len(plant.bus.frames)
    await until(lambda: sum(map(reads(0), plant.bus.frames[since:])) >= 3)
