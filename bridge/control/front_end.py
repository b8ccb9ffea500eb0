"""The control socket on a running plant."""

from collections.abc import AsyncIterator, Mapping
from contextlib import asynccontextmanager

from bridge.control.request import Handler
from bridge.control.server import ControlServer
from bridge.control.status import Section, StatusCommand
from bridge.plant import Plant


@asynccontextmanager
async def serving_control(
    plant: Plant, commands: Mapping[str, Handler], sections: Mapping[str, Section]
) -> AsyncIterator[None]:
    """`commands` and `sections` of `status` come from parts that this one does not know."""
    own: dict[str, Handler] = {
        "status": StatusCommand(plant, sections),
    }
    gateway = plant.gateway
    server = ControlServer(
        gateway.server.state_dir, gateway.path, gateway.server.endpoint, {**own, **commands}
    )
    await server.start()
    try:
        yield
    finally:
        await server.stop()
