"""`get`: fresh values, once or whenever they change."""

import asyncio
import time
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Any

from bridge.control import paths
from bridge.control.catalogue import Catalogue, Fact
from bridge.control.request import Request
from bridge.control.text import show_value
from bridge.pacing import paced
from bridge.plant import ControllerView, Subscriber, Tag, worst
from bridge.plant.readings import as_json, reading_json
from bridge.status import Status

PATIENCE = 10.0  # with no value arriving at all

_PROGRESS_PERIOD = 0.5
_WATCH_PERIOD = 1.0  # for settings and diagnostics; process values come with each poll
_FACT_UNITS = {"CycleTime": "ms", "Load": "%"}


async def get(catalogue: Catalogue, request: Request) -> None:
    """Each item is a list of readings. With `watch`, all but the first have only what changed."""
    typed = request.texts("paths")
    # In a thread, since patterns and suggestions take a while in a large plant.
    selected = await asyncio.to_thread(paths.select, typed, catalogue.readable(), "value")
    if not request.argument("watch", bool, False):
        since = await _refresh(catalogue, selected, request)
        await request.send(await _readings(catalogue, selected, since))
        return
    watch = _Watch(catalogue, typed, selected)
    unsubscribe = catalogue.plant.subscribe(watch)
    try:
        await watch.run(request)
    finally:
        unsubscribe()
        watch.follow([])


async def _refresh(catalogue: Catalogue, selected: Sequence[str], request: Request) -> float:
    """Read for as long as values keep arriving. Returns when it began, by `time.monotonic`."""
    began = last_arrival = time.monotonic()
    plant = catalogue.plant
    awaited = [tag for path in selected for tag in catalogue.sources(path)]
    total = len(awaited)
    while awaited and not request.cancelled.is_set():
        asked = time.monotonic()
        await plant.read(awaited, asked - began, _PROGRESS_PERIOD)
        now = time.monotonic()
        present = filter(None, (plant.tag(each.path) for each in awaited))
        rest = [each for each in present if _is_awaited(each, began)]
        if len(rest) < len(awaited):
            last_arrival = now
        if now < asked + _PROGRESS_PERIOD or now > last_arrival + PATIENCE:
            break
        awaited = rest
        request.progress(total - len(awaited), total, "Reading")
    return began


def _is_awaited(tag: Tag, since: float) -> bool:
    return tag.status is Status.WAITING or tag.read_at < since


async def _readings(
    catalogue: Catalogue, selected: Iterable[str], since: float
) -> list[dict[str, object]]:
    """What was last read before `since` is not called Good."""
    facts, readings = catalogue.facts(), []
    data: Fact
    async for path in paced(selected):
        if tag := catalogue.plant.tag(path):
            data, status, reading = tag.data, tag.status, as_json(tag)
            if status is Status.GOOD and tag.read_at < since:
                status = Status.STALE
                reading["status"] = status.spelling
        else:
            data = facts.get(path)  # A reload may have taken it away.
            status = catalogue.status_of(path, data) if path in facts else Status.UNKNOWN_PATH
            if status is Status.GOOD and any(t.read_at < since for t in catalogue.sources(path)):
                status = Status.STALE
            unit = _FACT_UNITS.get(path.rpartition(".")[2])
            reading = reading_json(path, data, unit, status, time.time())
        is_read = worst([status]) is Status.GOOD and status is not Status.UNKNOWN_PATH
        text = ", ".join(data) if isinstance(data, list) else show_value(data, tag)
        readings.append({"reading": reading, "text": text, "is_read": is_read})
    return readings


class _Watch(Subscriber):
    """Keeps only the paths that changed, so a client that stops reading costs no memory."""

    def __init__(self, catalogue: Catalogue, typed: Sequence[str], selected: Sequence[str]) -> None:
        self._catalogue = catalogue
        self._plant = catalogue.plant
        self._typed = typed
        self._followed: dict[str, None] = {}
        self._changed: dict[str, None] = {}
        self._was_reloaded = False
        self._news = asyncio.Event()
        self.follow(selected)

    def follow(self, selected: Iterable[str]) -> None:
        for path in self._followed:
            self._plant.demand(self, path, None)
        self._followed = dict.fromkeys(selected)
        for path in self._followed:
            self._plant.demand(self, path, _WATCH_PERIOD)

    def tags_changed(self, controller: ControllerView, tags: Sequence[Tag]) -> None:
        self._changed |= {tag.path: None for tag in tags if tag.path in self._followed}
        if self._changed:
            self._news.set()

    scales_changed = tags_changed

    def controllers_changed(
        self, removed: Sequence[ControllerView], added: Sequence[ControllerView]
    ) -> None:
        self._was_reloaded = True

    async def run(self, request: Request) -> None:
        since = await _refresh(self._catalogue, list(self._followed), request)
        sent: dict[str, object] = {}
        due, sampled_at = self._followed, time.monotonic()
        while not request.cancelled.is_set():
            self._changed = {}
            self._news.clear()
            readings = await _readings(self._catalogue, due, since)
            states = dict(zip(due, map(_state, readings), strict=True))
            news = [r for p, r in zip(due, readings, strict=True) if sent.get(p) != states[p]]
            sent |= states
            if news:
                await request.send(news)
            with suppress(TimeoutError):
                await asyncio.wait_for(self._news.wait(), _WATCH_PERIOD)
            due = self._changed
            if time.monotonic() >= sampled_at + _WATCH_PERIOD:
                # No subscriber is told of a counter, nor of an old value that was read again.
                due, sampled_at = self._followed | await self._after_reload(), time.monotonic()

    async def _after_reload(self) -> dict[str, None]:
        if self._was_reloaded:
            self._was_reloaded, known = False, self._catalogue.readable()
            self.follow(
                await asyncio.to_thread(
                    lambda: [path for each in self._typed for path in paths.matching(each, known)]
                )
            )
        return self._followed


def _state(item: dict[str, Any]) -> object:
    return item["text"], item["reading"]["unit"], item["reading"]["status"]
