"""What happens on one connection: subscribing, the primary host, rebirths, and the goodbye."""

import asyncio
import logging
import math
import time
from collections.abc import Callable
from contextlib import suppress

from bridge.config.mqtt import MqttSettings
from bridge.log_limit import LogLimit
from bridge.mqtt.commands import Commands
from bridge.mqtt.connection import BrokerConnection, BrokerError
from bridge.mqtt.feed import Feed
from bridge.mqtt.messages import Format, HostState, Malformed, Message, MetricWrites, Rebirth
from bridge.mqtt.progress import Progress
from bridge.mqtt.stream import Stream
from bridge.mqtt.tasks import until_first_ends
from bridge.mqtt_state import MqttState
from bridge.plant import Plant
from bridge.roles import Role

log = logging.getLogger(__name__)

MAX_PAYLOAD = 32 * 1024
REBIRTH_PAUSE = 1.0
GOODBYE_PATIENCE = 2.0


class BrokerSession:
    def __init__(
        self,
        plant: Plant,
        settings: MqttSettings,
        feed: Feed,
        progress: Progress,
        form: Format,
        state: MqttState,
        has_rival: Callable[[], bool],
    ) -> None:
        self._plant, self._settings, self._feed = plant, settings, feed
        self._progress, self._format, self._state = progress, form, state
        self._commands = Commands(plant, settings, feed, has_rival)
        self._host = HostState(False, -math.inf)
        self._host_came, self._host_left = asyncio.Event(), asyncio.Event()
        self._log_limit = LogLimit()
        self.stream: Stream | None = None  # None until the first birth

    def receive(self, message: Message) -> None:
        if not message.payload:  # Someone has cleared a retained message.
            return
        try:
            if len(message.payload) > MAX_PAYLOAD:
                raise Malformed(f"it is larger than {MAX_PAYLOAD // 1024} KiB")
            received = self._format.read(message)
        except Malformed as error:
            self._drop(message, str(error))
            return
        match received:
            case Rebirth():
                self._feed.must_restart.set()
            case HostState():
                self._follow_host(received)
            case MetricWrites() if not self._commands.accept(
                received, message.topic, message.retain
            ):
                self._drop(message, "too many commands wait for their result")

    async def run(self, connection: BrokerConnection, on_change: Callable[[], None]) -> None:
        """Returns when the primary host has left. Raises BrokerError."""
        try:
            await until_first_ends(
                connection.ended(),
                self._keep_confirming(connection),
                self._publish_all(connection, on_change),
                self._host_left.wait(),
            )
        except asyncio.CancelledError:
            await self._say_goodbye(connection)
            raise
        else:
            await self._say_goodbye(connection)
        finally:
            self._commands.close()
            self._feed.end()
            self._progress.forget_unconfirmed()

    async def _keep_confirming(self, connection: BrokerConnection) -> None:
        while True:
            asked_at = time.monotonic()
            await connection.ping()
            self._progress.confirm(asked_at)
            await asyncio.sleep(self._settings.keep_alive / 3)

    async def _publish_all(
        self, connection: BrokerConnection, on_change: Callable[[], None]
    ) -> None:
        await self._subscribe(connection)
        if self._settings.primary_host:
            await self._host_came.wait()
        self._commands.open()
        replay_at = time.monotonic() + self._settings.replay_delay
        while True:
            self._progress.forget_unconfirmed()
            self._feed.begin()
            parts = self._feed, self._progress, self._commands, self._format
            self.stream = stream = Stream(self._plant, self._settings, *parts, connection)
            await stream.begin()
            on_change()
            delay = max(0, replay_at - time.monotonic())
            await until_first_ends(
                stream.keep_sending_news(), stream.replay(delay), self._restart()
            )

    async def _restart(self) -> None:
        await asyncio.sleep(REBIRTH_PAUSE)
        await self._feed.must_restart.wait()

    async def _subscribe(self, connection: BrokerConnection) -> None:
        for topic in (*self._format.other_topics, self._format.command_topic):
            is_needed = topic != self._format.command_topic or self._settings.role >= Role.OPERATOR
            if not await connection.subscribe(topic) and is_needed:
                raise BrokerError(f"the broker does not let this user subscribe to {topic}")

    async def _say_goodbye(self, connection: BrokerConnection) -> None:
        """If this fails, the broker publishes the will instead."""
        with suppress(Exception):
            async with asyncio.timeout(GOODBYE_PATIENCE):
                if self.stream and not self._feed.must_restart.is_set():
                    await self.stream.send_news()
                await connection.publish(self._format.will)
                await connection.disconnect()

    def _follow_host(self, host: HostState) -> None:
        if host.timestamp < self._host.timestamp or host == self._host:
            return
        self._host = host
        if host.online:  # It may have come back before the broker saw it leave.
            self._host_came.set()
            self._feed.must_restart.set()
        elif self._host_came.is_set():
            self._host_left.set()

    def _drop(self, message: Message, reason: str) -> None:
        self._state.dropped += 1
        if self._log_limit.allows(reason):
            log.warning("MQTT: dropped a message to %.200s: %s", message.topic, reason)
