"""Wires the parts of a gateway together, and runs them."""

import asyncio
import gc
import logging
import signal
from collections.abc import AsyncIterator, Callable
from contextlib import AsyncExitStack, asynccontextmanager
from dataclasses import dataclass

from bridge import service
from bridge.config import Gateway
from bridge.control.front_end import serving_control
from bridge.control.request import Handler
from bridge.control.status import Section
from bridge.plant import Plant
from bridge.ua.front_end import serving_ua
from bridge.ua.overview import overview
from bridge.ua.stack import UaServer
from bridge.web import StatusPage

log = logging.getLogger(__name__)

# Queued values come and go by the thousand. At the collector's usual threshold they count as
# survivors, and bring on full collections that stall every line for 100 ms.
_YOUNG_OBJECTS = 50_000


@dataclass(frozen=True, slots=True)
class Running:
    plant: Plant
    server: UaServer
    page_url: str | None

    @property
    def endpoint(self) -> str:
        return self.server.endpoint


@asynccontextmanager
async def running(gateway: Gateway) -> AsyncIterator[Running]:
    """Serve and poll within the block."""
    async with AsyncExitStack() as stack:
        plant = Plant(gateway)
        stack.push_async_callback(plant.close)
        await plant.open()
        page = None
        if gateway.web:
            page = StatusPage(plant, gateway.web)
            await page.start()
            stack.push_async_callback(page.stop)
        server = await stack.enter_async_context(serving_ua(plant))
        commands: dict[str, Handler] = {}
        sections: dict[str, Section] = {"OPC UA": lambda: overview(server)}
        if page:
            sections["Page"] = lambda: [page.url]
        await stack.enter_async_context(serving_control(plant, commands, sections))
        plant.poll()
        stack.push_async_callback(plant.finish)
        yield Running(plant, server, page.url if page else None)


def serve(gateway: Gateway, on_ready: Callable[[Running], None] | None = None) -> None:
    """Run until SIGTERM or Ctrl-C."""
    # Start-up makes a million objects that live for ever. Collecting among them only costs time,
    # now and in every later full collection.
    gc.disable()
    asyncio.run(_serve(gateway, on_ready))


async def _serve(gateway: Gateway, on_ready: Callable[[Running], None] | None) -> None:
    stopping = asyncio.Event()
    for number in (signal.SIGTERM, signal.SIGINT):
        asyncio.get_running_loop().add_signal_handler(number, stopping.set)
    async with running(gateway) as app:
        gc.freeze()
        gc.set_threshold(_YOUNG_OBJECTS)
        gc.enable()
        log.info("Serving %d controllers at %s", len(gateway.controllers), app.endpoint)
        if app.page_url:
            log.info("Status page at %s", app.page_url)
        if on_ready:
            on_ready(app)
        service.notify("READY=1")
        watchdog = asyncio.create_task(
            service.feed_watchdog(
                lambda: all(line.is_polling() for line in app.plant.lines.values())
            )
        )
        await stopping.wait()
        service.notify("STOPPING=1")
        watchdog.cancel()
    log.info("Stopped")
