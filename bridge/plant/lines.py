"""The live lines and controllers, and the change from one gateway file's to another's."""

import asyncio
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from operator import methodcaller
from pathlib import Path

from bridge.config import ControllerSettings, LineSettings
from bridge.plant.subscribers import Subscriber, Subscribers
from bridge.runtime.controller import Controller
from bridge.runtime.line import Line
from bridge.runtime.values import Value

WRITE_PATIENCE = 5.0  # After this, a reload cuts the request under way.
_STOP_PATIENCE = 30.0


@dataclass(slots=True)
class Plan:
    """Built, but not at work yet."""

    lines: dict[Line, LineSettings] = field(default_factory=dict)
    controllers: dict[Controller, tuple[Line, ControllerSettings]] = field(default_factory=dict)


class Lines:
    def __init__(
        self, settings: Sequence[LineSettings], state_dir: Path, subscribers: Subscribers
    ) -> None:
        self.by_name: dict[str, Line] = {}
        self.controllers: dict[str, Controller] = {}
        self._state_dir = state_dir
        self._subscribers = subscribers
        self._switch(self._plan(settings))

    def start(self) -> None:
        for line in self.by_name.values():
            line.start()

    async def stop(self) -> None:
        """Let the writes under way end on the wire first."""
        await _finish(list(self.controllers.values()), "the gateway is stopping")
        await asyncio.gather(*(line.stop() for line in self.by_name.values()))

    async def prepare(self, settings: Sequence[LineSettings]) -> Plan:
        """Changes nothing, so it may fail."""
        return await asyncio.to_thread(self._plan, settings)

    async def change(
        self, plan: Plan, on_switch: Callable[[list[Controller], list[Controller]], None]
    ) -> None:
        """`on_switch(removed, added)` runs at the very moment at which the plant changes."""
        removed = [each for each in self.controllers.values() if each not in plan.controllers]
        added = [each for each in plan.controllers if self.controllers.get(each.name) is not each]
        closed = [line for line in self.by_name.values() if line not in plan.lines]
        for controller in removed:
            controller.requests.hold()
        began = time.monotonic()
        while working := [each for each in removed if each.is_working]:
            if time.monotonic() > began + _STOP_PATIENCE:
                break
            for controller in working if time.monotonic() > began + WRITE_PATIENCE else ():
                controller.requests.cut("a reload")
            await asyncio.sleep(0.01)
        # No waiting from there to here, or a Stop could begin on a controller that is closed.
        self._switch(plan)
        on_switch(removed, added)
        # First, since a new line may have the port of an old one.
        await asyncio.gather(*(line.stop() for line in closed))
        self.start()
        gone = [each for each in removed if each.name not in self.controllers]
        await _finish(gone, "a reload removed the controller")

    def _plan(self, settings: Sequence[LineSettings]) -> Plan:
        plan = Plan()
        for wanted in settings:
            line = self.by_name.get(wanted.name)
            if line is None or line.settings.link != wanted.link:
                line = Line(wanted, self._state_dir, self)
            plan.lines[line] = wanted
            for each in wanted.controllers:
                controller = self.controllers.get(each.name)
                if not (controller in line.controllers and controller and _fits(controller, each)):
                    controller = line.build(each, controller)
                plan.controllers[controller] = line, each
        return plan

    def _switch(self, plan: Plan) -> None:
        for line in self.by_name.values():
            for controller in line.controllers:
                if controller not in plan.controllers:
                    line.remove(controller)
        # Changed in place, since the door and the front ends hold these two.
        self.by_name.clear()
        self.controllers.clear()
        for controller, (line, settings) in plan.controllers.items():
            self.controllers[controller.name] = controller
            controller.settings = settings
            if controller not in line.controllers:
                line.add(controller)
        for line, wanted in plan.lines.items():
            self.by_name[line.name] = line
            line.update(wanted)

    # The controllers' listener. One that is not, or no longer, part of the plant is not heard.

    def values_changed(
        self, controller: Controller, changed: Sequence[Value], rescaled: Sequence[Value]
    ) -> None:
        def tell(subscriber: Subscriber) -> None:
            if rescaled:
                subscriber.scales_changed(controller, rescaled)
            if changed:
                subscriber.tags_changed(controller, changed)

        if self.controllers.get(controller.name) is controller:
            only_tags = methodcaller("tags_changed", controller, changed)
            self._subscribers.tell(tell if rescaled else only_tags)

    def state_changed(self, controller: Controller) -> None:
        if self.controllers.get(controller.name) is controller:
            self._subscribers.tell(lambda subscriber: subscriber.state_changed(controller))


def _fits(controller: Controller, wanted: ControllerSettings) -> bool:
    """Labels and `read_only` can change with no break in the polling."""
    return wanted == replace(controller.settings, labels=wanted.labels, read_only=wanted.read_only)


async def _finish(controllers: Sequence[Controller], reason: str) -> None:
    await asyncio.gather(*(each.finish_requests(reason) for each in controllers))
