from bridge.sim import FAMILIES
from tests.control.commands import run
from tests.plant import Plant


async def test_status_shows_lines_controllers_and_clients_until_the_gateway_stops():
    async with Plant({"Oven": FAMILIES["tx800"](unit=7, channels=2, speed=0)}) as plant:
        result = await run(plant.config, "status")
        rows = [line.split() for line in result.stdout.splitlines()]
        assert result.returncode == 0, result.stderr
        assert ["line1", str(plant.bus.port), "open"] in [row[:3] for row in rows]
        assert ["Oven", "line1", "7", "tx800", "online"] in [row[:5] for row in rows]
        assert f"{plant.app.endpoint}, 1 client" in result.stdout
        assert "anonymous (engineer) from 127.0.0.1" in result.stdout
        assert ["History", "switched", "off"] in rows

        await plant.stop()
        result = await run(plant.config, "status")
        assert result.returncode == 1
        assert "no gateway is running" in result.stderr
