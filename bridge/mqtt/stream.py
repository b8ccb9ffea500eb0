"""All that is published from one birth of the node to the next: live values, then the replay."""

import asyncio
import time
from collections import defaultdict
from collections.abc import Sequence

from bridge.config.mqtt import MqttSettings
from bridge.mqtt.commands import Commands
from bridge.mqtt.connection import BrokerConnection
from bridge.mqtt.feed import Device, Feed, Reading
from bridge.mqtt.messages import Format
from bridge.mqtt.progress import Progress
from bridge.plant import Plant
from bridge.plant.history import SECOND, PathSample, Unavailable, microseconds, status_name

BATCH_PERIOD = 0.25
_PAGE = 5000  # samples read from the history at once
_HISTORY_RETRY = 2.0


class Stream:
    def __init__(
        self,
        plant: Plant,
        settings: MqttSettings,
        feed: Feed,
        progress: Progress,
        commands: Commands,
        form: Format,
        connection: BrokerConnection,
    ) -> None:
        self._plant, self._settings, self._feed = plant, settings, feed
        self._progress, self._commands = progress, commands
        self._format, self._connection = form, connection
        self._devices = feed.devices  # A reload makes a new mapping, and a new stream.
        self._sending = asyncio.Lock()  # Messages must leave in the order of their numbers.
        # The part of the history that is still to be replayed.
        self._owed = range(progress.delivered, microseconds(time.time()))
        self._is_replaying = True
        self.problem = ""

    @property
    def backlog(self) -> float:
        return (self._owed.stop - self._owed.start) / SECOND if self._is_replaying else 0.0

    async def begin(self) -> None:
        for message in self._format.begin():
            await self._connection.publish(message)
        await self.send_news()

    async def keep_sending_news(self) -> None:
        while True:
            await asyncio.sleep(BATCH_PERIOD)
            await self.send_news()

    async def send_news(self) -> None:
        async with self._sending:
            began = microseconds(time.time())
            for device in self._devices.values():
                async for message in self._format.updates(device, self._is_replaying):
                    await self._connection.publish(message)
            for command, outcomes in self._commands.take_results():
                for message in self._format.results(command, outcomes):
                    await self._connection.publish(message)
            if not self._feed.must_restart.is_set():  # Or changes may have been left out.
                self._progress.note_sent(self._owed.start if self._is_replaying else began)

    async def replay(self, delay: float) -> None:
        """Never returns. It reaches to the end of the delay, for subscribers that came late."""
        await asyncio.sleep(delay)
        self._owed = range(self._owed.start, microseconds(time.time()))
        metrics = [each for device in self._devices.values() for each in device.metrics.values()]
        paths = {each.path for each in metrics if each.tag and each.tag.parameter.in_history}
        size = max(1, int(self._settings.replay_rate * BATCH_PERIOD))
        while history := self._plant.history:
            try:
                async for page in history.samples(paths, self._owed.start, self._owed.stop, _PAGE):
                    self.problem = ""
                    for first in range(0, len(page), size):
                        await self._send_samples(page[first : first + size])
                break
            except Unavailable as error:  # Also while a reload replaces the history.
                self.problem = f"the replay waits for the history: {error}"
                await asyncio.sleep(_HISTORY_RETRY)
        self._is_replaying, self.problem = False, ""
        await asyncio.Future()

    async def _send_samples(self, samples: Sequence[PathSample]) -> None:
        readings: defaultdict[Device, list[Reading]] = defaultdict(list)
        for moment, path, value, code in samples:
            name, _, below = path.partition(".")
            metric = self._devices[name].metrics[below]
            reading = Reading(metric, moment, value, status_name(code), metric.unit, True)
            readings[self._devices[name]].append(reading)
        async with self._sending:
            for device, own in readings.items():
                async for message in self._format.replayed(device, own):
                    await self._connection.publish(message)
        # On a slow link, the replay must not pile up in the socket ahead of the live values.
        await self._connection.ping()
        self._owed = range(samples[-1].time, self._owed.stop)
        await asyncio.sleep(len(samples) / self._settings.replay_rate)
