"""Keeps a connection to the broker for as long as the gateway runs, and says how it is doing."""

import asyncio
import logging
import random
import time
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from bridge.config.mqtt import MqttSettings
from bridge.errors import BridgeError
from bridge.log_limit import LogLimit
from bridge.mqtt.connection import Closed, OldBroker, TakenOver, connected
from bridge.mqtt.feed import Feed
from bridge.mqtt.json_format import JsonFormat
from bridge.mqtt.messages import Format
from bridge.mqtt.progress import Progress
from bridge.mqtt.session import BrokerSession
from bridge.mqtt.sparkplug import Sparkplug
from bridge.mqtt.tasks import until_first_ends
from bridge.mqtt_state import MqttState
from bridge.plant import Plant
from bridge.plant.history import SECOND

log = logging.getLogger(__name__)

FIRST_PAUSE, LONGEST_PAUSE = 0.5, 10.0
#: A connection that has lasted this long was a good one.
STEADY = 30.0
#: Not every broker says that it gave our connection to another client. So many short connections
#: in a row, each accepted at the first try and then closed, are taken to mean that.
_CLOSES_BY_RIVAL = 3


@asynccontextmanager
async def serving_mqtt(
    plant: Plant, settings: MqttSettings, state: MqttState
) -> AsyncIterator[None]:
    """Publish within the block, and keep `state` current. Never waits for the broker to start."""
    feed = Feed(settings, list(plant.controllers.values()))
    progress = Progress(plant.gateway.server.state_dir, bool(settings.primary_host))
    progress.load()
    publisher = _Publisher(plant, settings, feed, progress, state)
    unsubscribe = plant.subscribe(feed)
    task = asyncio.create_task(until_first_ends(publisher.keep_connected(), publisher.keep_time()))
    try:
        yield
    finally:
        task.cancel()
        await asyncio.wait([task])
        unsubscribe()
        await progress.save()
        state.broker = ""


class _Publisher:
    def __init__(
        self, plant: Plant, settings: MqttSettings, feed: Feed, progress: Progress, state: MqttState
    ) -> None:
        self._plant, self._settings, self._feed = plant, settings, feed
        self._progress, self._state = progress, state
        self._node = plant.gateway.server.name
        self._uses_version_5 = True
        self._session: BrokerSession | None = None
        self._connected_at = 0.0
        self._failure = "connecting"
        self._closes = 0
        self._log_limit = LogLimit()
        self._show_state()

    async def keep_connected(self) -> None:
        pause = FIRST_PAUSE
        while True:
            try:
                await self._connect_once()
                self._failure, pause = "the primary host has gone offline", FIRST_PAUSE
            except Exception as error:
                self._note_failure(error)
            if self._is_steady:
                pause = FIRST_PAUSE
            self._session = None
            self._show_state()
            # At random, so that a thousand gateways do not all come back in one moment.
            await asyncio.sleep(pause * random.uniform(0.5, 1))
            pause = min(2 * pause, LONGEST_PAUSE)

    async def keep_time(self) -> None:
        while True:
            await self._progress.tick()
            self._show_state()
            await asyncio.sleep(1)

    @property
    def _is_steady(self) -> bool:
        return bool(self._session) and time.monotonic() > self._connected_at + STEADY

    def _has_rival(self) -> bool:
        return self._closes >= _CLOSES_BY_RIVAL

    async def _connect_once(self) -> None:
        settings, progress, state = self._settings, self._progress, self._state
        form: Format = (
            Sparkplug(settings, self._node, self._feed, progress.bd_seq)
            if settings.format == "sparkplug"
            else JsonFormat(settings, self._node, self._feed)
        )
        session = BrokerSession(
            self._plant, settings, self._feed, progress, form, state, self._has_rival
        )

        def count_connect() -> None:
            progress.bd_seq = (progress.bd_seq + 1) % 256

        # Always the same identifier, so that the broker ends a connection that died in silence,
        # and publishes its will, before we say that we are back.
        identifier = f"ua-bridge:{settings.group}:{self._node}"
        async with connected(
            settings,
            identifier,
            form.will,
            self._uses_version_5,
            state,
            session.receive,
            count_connect,
        ) as connection:
            self._session, self._connected_at = session, time.monotonic()
            self._show_state()
            await session.run(connection, self._show_state)

    def _note_failure(self, error: Exception) -> None:
        if isinstance(error, TakenOver):
            self._closes = _CLOSES_BY_RIVAL
        else:
            self._closes = self._closes + 1 if isinstance(error, Closed) else 0
        if isinstance(error, OldBroker):
            self._uses_version_5 = False
        if isinstance(error, BridgeError):
            self._failure = str(error)
        else:
            self._failure = f"a mistake in ua-bridge: {error!r}"
            if self._log_limit.allows(type(error).__name__):
                log.error("MQTT failed", exc_info=error)

    def _show_state(self) -> None:
        state, session = self._state, self._session
        stream = session.stream if session else None
        if self._is_steady:
            self._closes = 0
        if self._has_rival():
            problem = (
                "the broker keeps closing the connection, as it does when a second gateway has "
                f"the same name, {self._settings.group}/{self._node}; give each its own server name"
            )
        elif not session:
            problem = self._failure
        elif not stream and self._settings.primary_host:
            problem = f"waiting for the primary host {self._settings.primary_host}"
        else:
            problem = stream.problem if stream else ""
        self._log_change(problem, bool(stream))
        state.broker, state.problem = str(self._settings.broker), problem
        state.connected, state.publishing = bool(session), bool(stream)
        if not (history := self._plant.gateway.history):
            state.backlog = 0.0
        else:
            owed = stream.backlog if stream else time.time() - self._progress.delivered / SECOND
            state.backlog = min(max(owed, 0.0), history.retention)

    def _log_change(self, problem: str, is_publishing: bool) -> None:
        state, broker = self._state, self._settings.broker
        if problem and problem != state.problem and state.broker:
            if self._log_limit.allows(problem):
                log.warning("MQTT at %s: %s", broker, problem)
        elif is_publishing and not (problem or state.publishing):
            log.info("MQTT: publishing to %s", broker)
