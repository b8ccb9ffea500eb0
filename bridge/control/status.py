"""What `ua-bridge status` shows."""

import time
from collections.abc import Callable, Mapping, Sequence
from typing import TypeAlias

from bridge import __version__
from bridge.control.request import Request
from bridge.plant import ControllerView, LineView, Plant, controller_facts, line_facts

# Gives the present lines of text under a heading. With no lines, the heading is left out too.
Section: TypeAlias = Callable[[], Sequence[str]]


class StatusCommand:
    def __init__(self, plant: Plant, sections: Mapping[str, Section]) -> None:
        self._plant = plant
        self._sections = {**sections, "History": self._history}
        self._started = time.monotonic()

    async def __call__(self, request: Request) -> object:
        plant = self._plant
        return {
            "name": plant.gateway.server.name,
            "version": __version__,
            "uptime": round(time.monotonic() - self._started),
            "lines": [_line(each) for each in plant.lines.values()],
            "controllers": [
                self._controller(each, line)
                for line in plant.lines.values()
                for each in line.controllers
            ],
            "sections": {
                heading: list(lines)
                for heading, section in self._sections.items()
                if (lines := section())
            },
        }

    def _controller(self, controller: ControllerView, line: LineView) -> dict[str, object]:
        return {
            "Name": controller.name,
            "Line": line.name,
            "Profile": controller.layout.profile.name,
            "Unit": controller.settings.unit,
            "Health": controller.health.name.lower(),
            "ActiveAlarms": sum(a.state.active for a in self._plant.alarms.of(controller.name)),
            "UnsavedChanges": controller.unsaved_changes,
            **controller_facts(controller),
        }

    def _history(self) -> list[str]:
        store, settings = self._plant.history, self._plant.gateway.history
        if not (store and settings):
            return ["switched off"]
        limits = f"{settings.retention / 86400:.3g} days or {settings.max_size / 1e6:.0f} MB"
        return [store.problem or f"recording; keeps up to {limits}"]


def _line(line: LineView) -> dict[str, object]:
    return {"Name": line.name, "Port": str(line.settings.link.port), **line_facts(line)}
