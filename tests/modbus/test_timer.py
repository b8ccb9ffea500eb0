import asyncio
import contextlib
import time

import pytest

from bridge.modbus import timer


@pytest.fixture(params=["timerfd", "asyncio"])
async def rings(request, monkeypatch):
    """A timer, and the queue of the moments at which it rang."""
    if request.param == "asyncio":
        monkeypatch.setattr(timer, "_libc", None)
    moments = asyncio.Queue()
    with contextlib.closing(timer.Timer(lambda: moments.put_nowait(time.monotonic()))) as clock:
        yield clock, moments


async def test_it_rings_once_for_each_setting_and_not_before_its_time(rings):
    clock, moments = rings
    for step in range(50):
        clock.set(due := time.monotonic() + step * 0.00005)
        assert await moments.get() >= due - 1e-6
    await asyncio.sleep(0.01)
    assert moments.empty()


async def test_a_setting_replaces_the_one_before(rings):
    clock, moments = rings
    clock.set(time.monotonic() + 0.001)
    clock.set(due := time.monotonic() + 0.02)
    assert await moments.get() >= due - 1e-6


async def test_a_closed_timer_is_silent(rings):
    clock, moments = rings
    clock.set(time.monotonic() + 0.001)
    clock.close()
    await asyncio.sleep(0.01)
    assert moments.empty()
