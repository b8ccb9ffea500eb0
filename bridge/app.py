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
from bridge.history import HistoryStore
from bridge.runtime.controller import Listener
from bridge.runtime.line import Line
from bridge.ua.alarms import Alarms
from bridge.ua.history import HistoryReads
from bridge.ua.live import LiveSpace
from bridge.ua.model import build_model
from bridge.ua.recorder import Recorder
from bridge.ua.security import Security
from bridge.ua.stack import StackSettings, UaServer
from bridge.web import StatusPage

log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class Running:
    endpoint: str
    page_url: str | None
    lines: list[Line]


@asynccontextmanager
async def running(gateway: Gateway) -> AsyncIterator[Running]:
    """Serve and poll within the block. If a poller fails, the block is cancelled and it raises."""
    settings = gateway.server
    async with AsyncExitStack() as stack:
        security = Security(settings, gateway.path)
        await security.start()
        stack.push_async_callback(security.stop)

        lines = [Line(line, settings.state_dir) for line in gateway.lines]
        model = build_model(gateway)
        space = LiveSpace(lines)
        listeners: list[Listener] = [space]
        history = None
        if gateway.history:
            history = HistoryStore(settings.state_dir, gateway.history)
            await history.start()
            stack.push_async_callback(history.stop)
            listeners.append(Recorder(history, model.nodes, space.controllers))

        stack_settings = StackSettings(
            endpoint=settings.endpoint,
            application_uri=security.application_uri,
            application_name=f"ua-bridge {settings.name}",
            namespaces=model.namespaces,
            allow_unencrypted=settings.allow_unencrypted,
            anonymous_role=settings.anonymous_role,
        )
        server = UaServer(
            stack_settings, model.nodes, space, security, HistoryReads(history) if history else None
        )
        space.changed = server.changed
        server.conditions = alarms = Alarms(space.controllers.values(), server.emit)
        for controller in space.controllers.values():
            controller.listeners += [*listeners, alarms]

        page = None
        if gateway.web:
            page = StatusPage(gateway, lines, lambda: history.problem if history else None)
            await page.start()
            stack.push_async_callback(page.stop)
        await server.start()
        stack.push_async_callback(server.stop)

        async with asyncio.TaskGroup() as group:
            tasks = [group.create_task(line.run()) for line in lines]
            tasks.append(group.create_task(space.keep_diagnostics_current()))
            try:
                yield Running(server.endpoint, page.url if page else None, lines)
            finally:
                await asyncio.gather(*(line.finish_operations() for line in lines))
                for task in tasks:
                    task.cancel()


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
        gc.enable()
        log.info("Serving %d controllers at %s", len(gateway.controllers), app.endpoint)
        if app.page_url:
            log.info("Status page at %s", app.page_url)
        if on_ready:
            on_ready(app)
        service.notify("READY=1")
        watchdog = asyncio.create_task(
            service.feed_watchdog(lambda: all(line.is_polling() for line in app.lines))
        )
        await stopping.wait()
        service.notify("STOPPING=1")
        watchdog.cancel()
    log.info("Stopped")
