"""Wires the parts of a gateway together, and runs them."""

import asyncio
import gc
import logging
import signal
import sys
from collections.abc import AsyncIterator, Callable, Sequence
from contextlib import AbstractAsyncContextManager, AsyncExitStack, asynccontextmanager
from dataclasses import dataclass
from functools import partial

from bridge import service
from bridge.config import Gateway, WebSettings
from bridge.config.mqtt import MqttSettings
from bridge.control.front_end import serving_control
from bridge.control.recipes import SettingsCommands
from bridge.control.request import Handler, Request
from bridge.control.status import Section
from bridge.mqtt_state import MqttState
from bridge.optional_front_end import OptionalFrontEnd
from bridge.plant import ControllerView, Plant, Subscriber
from bridge.plant.reload import Reloader
from bridge.recipes import RecipeBook
from bridge.ua.front_end import serving_ua
from bridge.ua.overview import overview
from bridge.ua.stack import UaServer
from bridge.web import StatusPage

log = logging.getLogger(__name__)

# Queued values come and go by the thousand. At the collector's usual threshold they count as
# survivors, and bring on full collections that stall every line for 100 ms.
_YOUNG_OBJECTS = 50_000
_REMOVED_TAGS = 10_000  # about 5 MB


@dataclass(frozen=True, slots=True)
class Running:
    plant: Plant
    server: UaServer
    page: OptionalFrontEnd[WebSettings, StatusPage]
    mqtt: MqttState
    reloader: Reloader
    recipes: RecipeBook

    @property
    def endpoint(self) -> str:
        return self.server.endpoint

    @property
    def page_url(self) -> str | None:
        return self.page.running.url if self.page.running else None


@asynccontextmanager
async def running(gateway: Gateway) -> AsyncIterator[Running]:
    """Serve and poll within the block."""
    async with AsyncExitStack() as stack:
        plant = Plant(gateway)
        stack.push_async_callback(plant.close)
        await plant.open()
        book = RecipeBook(plant)
        await stack.enter_async_context(book.watching())
        mqtt_state = MqttState()
        mqtt = OptionalFrontEnd(lambda file: file.mqtt, partial(_serving_mqtt, plant, mqtt_state))
        page = OptionalFrontEnd(
            lambda file: file.web, partial(_serving_page, plant, book, mqtt_state)
        )
        stack.push_async_callback(page.stop)
        await page.follow(gateway)
        ua = await stack.enter_async_context(serving_ua(plant, book))
        reloader = Reloader(plant, [ua.prepare, page.follow, mqtt.follow])

        async def reload(request: Request) -> list[str]:
            caller, dry_run = request.caller, request.argument("dry_run", bool, False)
            return await reloader.reload(caller.user, caller.client, dry_run)

        commands: dict[str, Handler] = {
            "reload": reload,
            **SettingsCommands(plant, book).handlers(),
        }
        sections: dict[str, Section] = {
            "File": lambda: [plant.file_difference] if plant.file_difference else [],
            "Recipes": book.overview,
            "OPC UA": lambda: overview(ua.server),
            "MQTT": lambda: [mqtt_state.summary] if mqtt_state.broker else [],
            "Page": lambda: [page.running.url] if page.running else [],
        }
        await stack.enter_async_context(serving_control(plant, book, commands, sections))
        # Last, so that a start that fails cannot take the connection from a running gateway.
        stack.push_async_callback(mqtt.stop)
        await mqtt.follow(gateway)
        plant.poll()
        stack.push_async_callback(plant.finish)
        await stack.enter_async_context(reloader.running())
        yield Running(plant, ua.server, page, mqtt_state, reloader, book)


@asynccontextmanager
async def _serving_page(
    plant: Plant, book: RecipeBook, mqtt: MqttState, settings: WebSettings
) -> AsyncIterator[StatusPage]:
    page = StatusPage(plant, book, mqtt, settings)
    await page.start()
    try:
        yield page
    finally:
        await page.stop()


def _serving_mqtt(
    plant: Plant, state: MqttState, settings: MqttSettings
) -> AbstractAsyncContextManager[None]:
    from bridge.mqtt import serving_mqtt  # Late, since its library takes memory.

    return serving_mqtt(plant, settings, state)


class _Collector(Subscriber):
    """Frees the controllers that reloads have removed, once that is worth a pause of 0.1 s.

    Those from the start are frozen, so their memory stays in use; that happens only once to each.
    Nothing is frozen later, or every reload could lose some.
    """

    def __init__(self) -> None:
        self._tags = 0

    def controllers_changed(
        self, removed: Sequence[ControllerView], added: Sequence[ControllerView]
    ) -> None:
        self._tags += sum(len(each.tags) for each in removed)
        if self._tags > _REMOVED_TAGS:
            self._tags = 0
            asyncio.get_running_loop().call_soon(gc.collect)


def serve(gateway: Gateway, on_ready: Callable[[Running], None] | None = None) -> None:
    """Run until SIGTERM or Ctrl-C."""
    # Start-up makes a million objects that live for ever. Collecting among them only costs time,
    # now and in every later full collection.
    gc.disable()
    # Each time that the loop wakes, it waits this long for a thread that packs history or reads a
    # file. The default of 5 ms would slow the poll.
    sys.setswitchinterval(0.00025)
    asyncio.run(_serve(gateway, on_ready))


async def _serve(gateway: Gateway, on_ready: Callable[[Running], None] | None) -> None:
    stopping = asyncio.Event()
    for number in (signal.SIGTERM, signal.SIGINT):
        asyncio.get_running_loop().add_signal_handler(number, stopping.set)
    async with running(gateway) as app:
        gc.freeze()
        gc.set_threshold(_YOUNG_OBJECTS)
        gc.enable()
        app.plant.subscribe(_Collector())
        asyncio.get_running_loop().add_signal_handler(signal.SIGHUP, app.reloader.reload_soon)
        signal.pthread_sigmask(signal.SIG_UNBLOCK, {signal.SIGHUP})
        count = len(gateway.controllers)
        log.info("Serving %d controller%s at %s", count, "" if count == 1 else "s", app.endpoint)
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
