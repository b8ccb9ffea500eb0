"""The AI-8x88's block with Srun is not read in every cycle, and still shows a change."""

from bridge.runtime import poller
from bridge.sim import FAMILIES
from tests.kiln import reads
from tests.plant import Plant
from tests.waiting import until

SRUN, MEASURED = 0x0845, 0x0600


async def test_a_stop_on_the_panel_shows_at_once_though_the_block_is_not_due(monkeypatch):
    monkeypatch.setattr(poller, "SLOW_PERIOD", 3600)
    unit = FAMILIES["ai8x88"](unit=1, channels=2, speed=0)
    async with Plant({"C": unit}, line={"poll": {"process": "10ms", "settings": "1h"}}) as plant:
        assert await plant.write("C.Channel1.Setpoint", 300.0) == "Good"
        unit.advance(2)
        await plant.shows("C.Channel1.Output", 100)
        await plant.shows("C.Channel1.Running", True)
        since = len(plant.bus.frames)
        await until(lambda: sum(map(reads(MEASURED), plant.bus.frames[since:])) > 30)
        assert sum(map(reads(SRUN), plant.bus.frames[since:])) < 5
        unit.poke(SRUN, 9655)
        unit.advance(2)
        await plant.shows("C.Operational.AllStopped", True)


async def test_a_change_without_a_hint_shows_with_the_slow_period(monkeypatch):
    monkeypatch.setattr(poller, "SLOW_PERIOD", 0.2)
    unit = FAMILIES["ai8x88"](unit=1, channels=2, speed=0)
    async with Plant({"C": unit}, line={"poll": {"process": "10ms", "settings": "1h"}}) as plant:
        await plant.good("C.Configuration.SerialNumberLow")
        unit.poke(SRUN, 15)
        await plant.shows("C.Operational.RunState", 15)
