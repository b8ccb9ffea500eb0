"""The control socket on a running plant."""

from collections.abc import AsyncIterator, Mapping
from contextlib import asynccontextmanager
from functools import partial

from bridge.control.alarms import active_json
from bridge.control.catalogue import Catalogue
from bridge.control.inspecting import read_raw
from bridge.control.reading import get
from bridge.control.request import Handler, Request
from bridge.control.server import ControlServer
from bridge.control.status import Section, StatusCommand
from bridge.control.writing import call_method, set_value
from bridge.plant import Plant
from bridge.recipes import RecipeBook


@asynccontextmanager
async def serving_control(
    plant: Plant, book: RecipeBook, commands: Mapping[str, Handler], sections: Mapping[str, Section]
) -> AsyncIterator[None]:
    """`commands` and `sections` of `status` come from parts that this one does not know."""
    catalogue = Catalogue(plant, book)
    own: dict[str, Handler] = {
        "status": StatusCommand(plant, sections),
        "get": partial(get, catalogue),
        "set": partial(set_value, catalogue),
        "call": partial(call_method, catalogue),
        "read_raw": partial(read_raw, plant),
        "alarms": partial(_active_alarms, plant),
        "flush_history": partial(_flush_history, plant),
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


async def _active_alarms(plant: Plant, request: Request) -> object:
    return [
        active_json(alarm.last_event, alarm.state)
        for alarm in plant.alarms.needing_attention()
        if alarm.state.active and alarm.last_event
    ]


async def _flush_history(plant: Plant, request: Request) -> bool:
    """A command reads the file itself, so a long export costs the gateway nothing.

    Returns whether the history is being recorded.
    """
    if plant.history:
        await plant.history.flush()
    return plant.history is not None
