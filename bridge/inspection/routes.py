"""The two ways to a controller: through the running gateway, or through its port."""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
from functools import partial
from pathlib import Path
from typing import TypeAlias

from bridge.config import ControllerSettings, LineSettings
from bridge.control.client import NoGateway, ask
from bridge.modbus import Link, Read
from bridge.runtime.planner import Planner
from bridge.runtime.raw import RawReply, read_raw
from bridge.scan.reader import connect

Route: TypeAlias = Callable[[Read], Awaitable[RawReply]]


@asynccontextmanager
async def route_to(
    config: Path, line: LineSettings, controller: ControllerSettings
) -> AsyncIterator[tuple[Route, str]]:
    """Gives the route, and what it is in words."""
    try:
        await asyncio.to_thread(ask, config, "status")
    except NoGateway:
        link = Link(line.name, line.link)
    else:
        yield partial(_through_gateway, config, line, controller), "through the running gateway"
        return
    registers = [each for each in controller.layout.parameters.values() if each.address is not None]
    registers.sort(key=lambda each: not each.definition.is_process)
    unit = controller.modbus_unit(Planner(controller.layout, line.link).probes(registers))

    async def through_port(read: Read) -> RawReply:
        await connect(link)
        return await read_raw(link, unit, read)

    try:
        await connect(link)
        yield through_port, "directly, since no gateway is running"
    finally:
        await link.close()


async def _through_gateway(
    config: Path, line: LineSettings, controller: ControllerSettings, read: Read
) -> RawReply:
    place = {"controller": controller.name, "unit": controller.unit, "port": line.link.port}
    reply = await asyncio.to_thread(ask, config, "read_raw", {**place, **read._asdict()})
    return RawReply(tuple(reply["words"]), reply["exception"], reply["turnaround"])
