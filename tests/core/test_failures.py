"""A mistake in a driver or a subscriber costs one controller, for a while."""

import pytest

from bridge.plant import Subscriber
from bridge.runtime import failures
from bridge.sim import FAMILIES
from tests.plant import Plant
from tests.waiting import until

PV = "Channel1.ProcessValue"


class Bug:
    def __init__(self):
        self.count = 0

    def __call__(self, *_):
        self.count += 1
        raise ZeroDivisionError


@pytest.fixture
async def plant(monkeypatch):
    monkeypatch.setattr(failures, "FIRST_PAUSE", 0.05)
    devices = {"A": FAMILIES["ai8x88"](1, channels=2), "B": FAMILIES["tx800"](2, channels=2)}
    async with Plant(devices, line={"baud": 9600}) as plant:
        await plant.good(f"A.{PV}")
        await plant.good(f"B.{PV}")
        yield plant


@pytest.mark.parametrize("place", ["changed", "watched", "lookup", "subscriber"])
async def test_it_shows_bad_values_logs_once_and_recovers(plant, monkeypatch, caplog, place):
    bug, controller = Bug(), plant.app.plant.controllers["A"]

    class Failing(Subscriber):
        def tags_changed(self, source, tags):
            if source is controller:
                subscriber.work()

        def work(self):
            pass

    plant.app.plant.subscribe(subscriber := Failing())
    owner, name = {
        "subscriber": (subscriber, "work"),
        "lookup": (controller._image, "_logic"),
    }.get(place, (controller.driver, place))
    async with plant.watching(f"A.{PV}", f"B.{PV}") as seen:
        with monkeypatch.context() as patch:
            patch.setattr(owner, name, bug)
            plant.devices["A"].online = False  # Whatever the place, coming back runs through it.
            await until(lambda: controller.online is False)
            plant.devices["A"].online = True
            await until(lambda: "BadInternalError" in seen[f"A.{PV}"] and bug.count >= 4)
        await plant.good(f"A.{PV}")
        assert not any(isinstance(each, str) for each in seen[f"B.{PV}"])
    assert sum(bool(record.exc_info) for record in caplog.records) == 1


async def test_only_a_stop_gets_through_meanwhile(plant, monkeypatch):
    monkeypatch.setattr(failures, "FIRST_PAUSE", 60)
    assert await plant.call("A.Channel1.Run") == "Good"
    monkeypatch.setattr(plant.app.plant.controllers["A"].driver, "changed", Bug())
    await plant.shows(f"A.{PV}", "BadInternalError")
    assert await plant.write("A.Channel1.Setpoint", 50.0) == "BadInternalError"
    assert await plant.call("A.Channel1.Stop") == "Good"
    assert plant.devices["A"].peek(0x0300) == 4
    await plant.shows("A.Channel1.Operational.Mode", "BadInternalError")


async def test_after_an_outage_a_stop_does_not_wait_for_the_next_retry(plant, monkeypatch):
    monkeypatch.setattr(failures, "FIRST_PAUSE", 60)
    controller = plant.app.plant.controllers["A"]
    assert await plant.call("A.Channel1.Run") == "Good"
    monkeypatch.setattr(controller.driver, "changed", Bug())
    await plant.shows(f"A.{PV}", "BadInternalError")
    controller.port_lost("unplugged")

    async def stops():
        return await plant.call("A.Channel1.Stop") == "Good"

    await until(stops, timeout=10)
    assert plant.devices["A"].peek(0x0300) == 4


async def test_a_command_that_raises_is_no_success(plant, monkeypatch):
    monkeypatch.setattr(plant.app.plant.controllers["A"].driver, "command_run", Bug())
    assert await plant.call("A.Channel1.Run") == "BadInternalError"
    await plant.good(f"A.{PV}")


def test_the_pause_doubles_up_to_a_minute(monkeypatch):
    monkeypatch.setattr(failures.time, "monotonic", lambda: 0.0)
    record, pauses = failures.Failures("A"), []
    for _ in range(8):
        with pytest.raises(ZeroDivisionError) as caught:
            Bug()()
        record.note(caught.value)
        record.present = ""
        pauses.append(record.retry_at)
    assert pauses == [1, 2, 4, 8, 16, 32, 60, 60]
