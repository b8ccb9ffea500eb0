"""The published tags, and their changes on the way to the broker."""

import asyncio
import logging
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from bridge.config.mqtt import MqttSettings
from bridge.plant import ControllerView, Subscriber, Tag
from bridge.plant.history import SampleValue, microseconds
from bridge.status import Status

log = logging.getLogger(__name__)

#: About 8 MB, or ten seconds of the largest plant.
MAX_WAITING = 50_000


@dataclass(slots=True, eq=False)
class Metric:
    path: str  # whole
    tag: Tag | None  # None: a method's twin, which is always false
    writable: bool
    latest: float = 0.0  # the time of its last change

    @property
    def unit(self) -> str | None:
        return self.tag.unit if self.tag else ""

    def reading(self, time: float) -> "Reading":
        """What it holds now, stamped with this Unix time."""
        data, status = (self.tag.data, self.tag.status) if self.tag else (False, Status.GOOD)
        return Reading(self, microseconds(time), data, status.spelling, self.unit)


class Reading(NamedTuple):
    metric: Metric
    time: int  # microseconds, as in the history
    value: SampleValue
    status: str
    unit: str | None
    is_historical: bool = False


@dataclass(slots=True, eq=False)
class Device:
    controller: ControllerView
    metrics: dict[str, Metric]  # by their paths below the controller
    read_only: bool
    changes: list[Reading] = field(default_factory=list)
    is_rescaled: bool = False

    def take_changes(self) -> list[Reading]:
        changes, self.changes = self.changes, []
        return changes


class Feed(Subscriber):
    """Collects every change between `begin` and `end`. At other times the history has them."""

    def __init__(self, settings: MqttSettings, controllers: Sequence[ControllerView]) -> None:
        self._settings = settings
        self._is_collecting = False
        self._room = 0
        self.devices = {each.name: self._device(each) for each in controllers}
        #: Set when the receivers need all values again, and a replay.
        self.must_restart = asyncio.Event()

    def begin(self) -> None:
        self.must_restart.clear()
        self._is_collecting = True
        # When the controllers are lost or come back, each tag changes twice.
        self._room = MAX_WAITING + 2 * sum(len(each.metrics) for each in self.devices.values())

    def end(self) -> None:
        self._is_collecting = False
        for device in self.devices.values():
            device.changes = []

    def metric(self, path: str) -> Metric | None:
        name, _, below = path.partition(".")
        return self.devices[name].metrics.get(below) if name in self.devices else None

    def tags_changed(self, controller: ControllerView, tags: Sequence[Tag]) -> None:
        device = self.devices.get(controller.name)
        if not (self._is_collecting and device and device.controller is controller):
            return
        for tag in tags:
            if metric := device.metrics.get(tag.parameter.path):
                # The history's rule, so that a sample that comes twice has one time.
                is_news = tag.status is Status.GOOD and tag.time > metric.latest
                metric.latest = tag.time if is_news else tag.changed_at
                device.changes.append(metric.reading(metric.latest))
        if sum(len(each.changes) for each in self.devices.values()) > self._room:
            log.warning("MQTT: the broker does not keep up; what waits will come from the history")
            self.end()
            self.must_restart.set()

    def scales_changed(self, controller: ControllerView, tags: Sequence[Tag]) -> None:
        if device := self.devices.get(controller.name):
            device.is_rescaled = True

    def controllers_changed(
        self, removed: Sequence[ControllerView], added: Sequence[ControllerView]
    ) -> None:
        kept = [each for each in self.devices.values() if each.controller not in removed]
        # A reload changes `read_only` without replacing the controller.
        outdated = [d.controller for d in kept if d.read_only != d.controller.settings.read_only]
        if removed or added or outdated:
            renewed = map(self._device, (*outdated, *added))
            self.devices = {each.controller.name: each for each in (*kept, *renewed)}
            self.must_restart.set()

    def _device(self, controller: ControllerView) -> Device:
        read_only = controller.settings.read_only

        def metric(path: str) -> Metric:
            tag = controller.tags.get(path)
            writable = not tag or (
                tag.parameter.definition.writable
                and tag.parameter.role <= self._settings.role
                and not read_only
            )
            return Metric(f"{controller.name}.{path}", tag, writable)

        paths = self._settings.published(controller.settings)
        return Device(controller, {path: metric(path) for path in paths}, read_only)
