"""The shares of a full line, on a clock that only frames advance."""

import asyncio
from collections import Counter
from contextlib import suppress
from types import SimpleNamespace

import pytest

from bridge.runtime import arbiter
from bridge.runtime.arbiter import Arbiter, Lane, Overtaken


async def shares(monkeypatch, frame_times):
    clock, spent = SimpleNamespace(now=0.0), Counter()
    monkeypatch.setattr(arbiter, "time", SimpleNamespace(monotonic=lambda: clock.now))
    line = Arbiter()

    async def keep_sending(lane):
        while clock.now < 200:
            if lane is Lane.PROCESS:  # Cycles of one frame, with no pause between them.
                line.begin_cycle()
            async with line.turn(lane):
                await asyncio.sleep(0)
                clock.now += frame_times[lane]
                spent[lane] += frame_times[lane]
            if lane is Lane.PROCESS:
                line.end_cycle()

    await asyncio.gather(*map(keep_sending, [*frame_times, *(set(frame_times) - {Lane.PROCESS})]))
    return {lane: seconds / clock.now for lane, seconds in spent.items()}


@pytest.mark.parametrize("settings_frame", [0.01, 0.08, 0.3])
async def test_process_reads_keep_four_fifths_and_settings_do_not_starve(
    monkeypatch, settings_frame
):
    share = await shares(monkeypatch, {Lane.PROCESS: 0.03, Lane.BACKGROUND: settings_frame})
    assert 0.80 <= share[Lane.PROCESS] <= 0.90


async def test_a_flood_of_writes_gets_half_the_line(monkeypatch):
    share = await shares(
        monkeypatch, dict.fromkeys([Lane.COMMAND, Lane.PROCESS, Lane.BACKGROUND], 0.03)
    )
    assert share[Lane.COMMAND] == pytest.approx(0.5, abs=0.02)
    assert 0.80 <= share[Lane.PROCESS] / (1 - share[Lane.COMMAND]) <= 0.90


async def test_a_write_goes_first_and_a_cancelled_waiter_loses_no_turn():
    line, order = Arbiter(), []

    async def send(lane):
        async with line.turn(lane):
            order.append(lane)

    async with line.turn(Lane.PROCESS):
        tasks = [asyncio.create_task(send(lane)) for lane in (Lane.PROCESS, *list(Lane)[:4])]
        await asyncio.sleep(0)
        tasks.pop().cancel()
    await asyncio.gather(*tasks)
    assert order == [Lane.STOP, Lane.COMMAND, Lane.PROCESS, Lane.PROCESS]


async def test_a_flood_of_stops_does_not_end_the_polling(monkeypatch):
    share = await shares(monkeypatch, {Lane.STOP: 0.03, Lane.PROCESS: 0.03})
    assert 0.02 < share[Lane.PROCESS] < 0.04


@pytest.mark.parametrize(
    ("holder", "newcomer", "goes_first"),
    [
        (Lane.PROCESS, Lane.STOP, Lane.STOP),
        (Lane.COMMAND, Lane.STOP, Lane.STOP),
        (Lane.PROCESS, Lane.COMMAND, Lane.COMMAND),
        (Lane.SWEEP, Lane.COMMAND, Lane.COMMAND),
        (Lane.STOP, Lane.COMMAND, Lane.STOP),
        (Lane.BACKGROUND, Lane.PROCESS, Lane.BACKGROUND),
    ],
)
async def test_who_takes_over_a_silence(holder, newcomer, goes_first):
    line, order = Arbiter(), []

    async def send(lane):
        while lane not in order:
            with suppress(Overtaken):
                async with line.turn(lane):
                    await asyncio.sleep(0)
                    line.give_way()
                    order.append(lane)

    await asyncio.gather(send(holder), send(newcomer))
    assert order[0] is goes_first
    assert set(order) == {holder, newcomer}


async def test_settings_without_credit_get_the_line_when_the_cycle_ends(monkeypatch):
    clock = SimpleNamespace(now=0.0)
    monkeypatch.setattr(arbiter, "time", SimpleNamespace(monotonic=lambda: clock.now))
    line, order = Arbiter(), []

    async def send(lane, frames):
        for _ in range(frames):
            async with line.turn(lane):
                await asyncio.sleep(0)
                clock.now += 1
                order.append(lane)

    line.begin_cycle()
    settings = asyncio.create_task(send(Lane.BACKGROUND, 2))
    await send(Lane.PROCESS, 3)
    line.end_cycle()
    await asyncio.wait_for(settings, 10)
    assert order == [Lane.PROCESS, Lane.BACKGROUND, Lane.PROCESS, Lane.PROCESS, Lane.BACKGROUND]
