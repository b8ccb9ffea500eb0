"""The history as the gateway uses it: nothing here waits for the disk on the event loop."""

import asyncio
import math
import sys
import time
from bisect import bisect_left
from collections.abc import AsyncIterator, Callable, Collection, Iterable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import partial
from itertools import starmap
from pathlib import Path
from typing import TypeVar

from bridge.config.settings import HistorySettings
from bridge.events import Event
from bridge.history import journal, raw
from bridge.history.archive import Archive
from bridge.history.journal import EventQuery
from bridge.history.reading import PAGE_EVENTS, PAGE_SAMPLES
from bridge.history.samples import (
    EARLIEST,
    GROUP_SIZE,
    LATEST,
    SECOND,
    Column,
    PathSample,
    Sample,
    SampleValue,
    group_order,
)
from bridge.history.selection import Selection
from bridge.history.sql import Unavailable
from bridge.history.trend import Point, points
from bridge.history.unwritten import Batch, Change, Units, Unwritten, wall_clock

COMMIT_INTERVAL = 5.0
#: With nothing to write, only every so many intervals note that the gateway is alive.
IDLE_INTERVALS = 6
#: Between two steps of a long job, such as the conversion, rest this many times a step's length.
REST = 2.0

_Result = TypeVar("_Result")


class HistoryStore:
    """Records samples and events, and reads them back, those not yet on the disk included.

    Times that go in are Unix times. Those of samples and of queries are whole microseconds; see
    `microseconds`. A read raises Unavailable if the file cannot be used, or after `stop`. A store
    starts once; after its `stop`, another may start on the same folder.
    """

    def __init__(self, folder: Path, settings: HistorySettings) -> None:
        self._archive = Archive(folder, settings)
        self._unwritten = Unwritten()
        # One thread for writes and reads, so that a read sees each batch whole or not at all.
        self._thread = ThreadPoolExecutor(1, "history")
        self._stopping = asyncio.Event()
        self._writer: asyncio.Task[None] | None = None
        self._committing = asyncio.Lock()
        self._losses = 0
        self._units: Units = {}
        #: From `start` on: the last event of each alarm that the last run left active or not
        #: acknowledged.
        self.standing_alarms: list[Event] = []

    @property
    def problem(self) -> str | None:
        """What someone should see to, if anything."""
        return self._archive.problem

    async def start(self) -> None:
        """Ends the last run's values with a gap. Never fails for the file's sake; see `problem`."""
        last_alive, self.standing_alarms, self._units = await self._in_thread(self._archive.open)
        self._unwritten.overlaps(last_alive)
        self._losses = self._archive.losses
        self._writer = asyncio.create_task(self._write_batches())

    async def stop(self) -> None:
        """Write what is waiting, and close the file."""
        writer, self._writer = self._writer, None
        if writer:
            self._stopping.set()
            await writer
            await self._commit()
            await self._in_thread(self._archive.close)
        self._thread.shutdown(wait=False)

    async def flush(self) -> None:
        """Write what is waiting now, so that a `HistoryFile` has it. A failure is in `problem`."""
        if self._writer and self._unwritten:
            await asyncio.shield(self._commit())  # A batch that was taken must be settled.

    def set_limits(self, settings: HistorySettings) -> None:
        """A new retention and size, which hold from the next batch on."""
        self._thread.submit(self._archive.set_limits, settings)

    def record(self, path: str, time: float, value: SampleValue, status: int) -> None:
        """Note a change of value or quality. `status` is OPC UA's code."""
        self._unwritten.add([(path, time, value, status)])

    def record_all(self, changes: Sequence[Change]) -> None:
        """As `record` for each, at a fraction of the cost."""
        self._unwritten.add(changes)

    def record_unit(self, path: str, unit: str) -> None:
        """A trend starts where its variable's unit last changed, so it never mixes °C and °F."""
        known = self._units.get(path)
        if not known or known[0] != unit:
            self._units[path] = unit, wall_clock() if known else EARLIEST
            self._unwritten.add_unit(path, self._units[path])

    def record_event(self, event: Event) -> None:
        self._unwritten.add_event(event)

    def restate_alarms(self, standing: Iterable[Event]) -> None:
        """Replace `standing_alarms`, for a history that starts while the plant is running."""
        for event in self.standing_alarms:
            self._unwritten.set_alarm(journal.topic(event), None)
        for event in standing:
            self._unwritten.set_alarm(journal.topic(event), event)

    def end_values(self, paths: Iterable[str]) -> None:
        """End the held values of these variables with a gap, as when their controller is removed.

        Paths that this store has not recorded are ignored.
        """
        self._unwritten.end(paths)

    async def paths(self) -> list[str]:
        """Of all variables that were ever recorded, sorted."""
        waiting = [path for batch in self._unwritten.copy(None) for path in batch.samples]

        def read() -> list[str]:
            with self._archive.opened() as database:
                return sorted({*database.paths(), *waiting})

        return await self._read(read)

    async def samples(
        self,
        paths: Collection[str] | None = None,
        since: int = EARLIEST,
        until: int = LATEST,
        page: int = PAGE_SAMPLES,
    ) -> AsyncIterator[list[PathSample]]:
        """The samples of these variables, or of all, from `since` on and before `until`.

        They come in time order, in pages that are never empty. A page has at most `page` samples,
        and any more that share its last time. So to go on later, even with another store, ask from
        that time plus one. Nothing is held between two pages.
        """
        while since < until:
            selection = Selection(paths, since, until, page)
            if found := await self._read_page(selection):
                yield found
            since = selection.until

    async def read_raw(
        self, path: str, query: raw.Query, most: int
    ) -> tuple[list[Sample], raw.Query | None]:
        """Up to `most` samples by the rules of OPC UA, and the query for the rest."""
        unwritten = self._unwritten.copy([path])

        def fetch(first: int, stop: int | None, step: int, limit: int) -> list[Sample]:
            selection = Selection([path], *raw.span(first, stop, step), limit, step < 0)
            self._select(selection, unwritten)
            return [
                Sample(at, value, status) for at, _, value, status in selection.result()[:limit]
            ]

        return await self._read(lambda: raw.answer(query, fetch, most))

    async def trend(self, paths: Collection[str], starts: range) -> dict[str, list[Point]]:
        """For each variable, a point for each period. `starts` must be multiples of its step.

        A long range is quick only if the step is a multiple of OUTLINE_PERIOD.
        """
        found: dict[str, list[Point]] = {}
        ordered = sorted(paths, key=group_order)
        for first in range(0, len(ordered), GROUP_SIZE):  # Batches are written in between.
            some = ordered[first : first + GROUP_SIZE]
            last = {path: self._unwritten.last(path) for path in some}
            found |= await self._read(
                partial(self._trend, last, self._unwritten.copy(some), starts)
            )
        for path, own in found.items():
            # The clock may have been set back since.
            if EARLIEST < (changed := self._units.get(path, ("", EARLIEST))[1]) <= wall_clock():
                count = bisect_left(starts, changed)
                own[:count] = [Point(None, None, None)] * count
        return found

    async def read_events(
        self, query: EventQuery, most: int = PAGE_EVENTS
    ) -> tuple[list[Event], EventQuery | None]:
        """Up to `most` events of the journal, and the query for the rest if there is any."""
        unwritten = self._unwritten.copy(())

        def read() -> tuple[list[Event], EventQuery | None]:
            with self._archive.opened() as database:
                stored = database.events(query, most)
            waiting = [
                event for batch in unwritten if not batch.is_stored for event in batch.events
            ]
            return journal.page(query, most, stored, waiting)

        return await self._read(read)

    async def _read_page(self, selection: Selection) -> list[PathSample]:
        unwritten = self._unwritten.copy(selection.paths)

        def read() -> list[PathSample]:
            self._select(selection, unwritten)
            return list(starmap(PathSample, selection.result()))

        return await self._read(read)

    def _trend(
        self,
        last: Mapping[str, tuple[int, SampleValue, int] | None],
        unwritten: list[Batch],
        starts: range,
    ) -> dict[str, list[Point]]:
        # A little more gives the value in force at the start, for all that change often.
        since = starts.start - math.ceil(30 * SECOND / starts.step) * starts.step
        selection = Selection(last, since, starts.stop, sys.maxsize, period=starts.step)
        self._select(selection, unwritten)
        samples: dict[str, list[tuple[int, SampleValue, int]]] = {path: [] for path in last}
        for at, path, value, status in selection.result():
            samples[path].append((at, value, status))
        for path, own in samples.items():
            if (sample := last[path]) and sample[0] < since:
                own.insert(0, sample)
            elif not own or own[0][0] >= starts.start:
                before = Selection([path], EARLIEST, since, 1, newest_first=True)
                self._select(before, unwritten)
                own[:0] = [(at, value, status) for at, _, value, status in before.result()[:1]]
        return {path: points(own, starts) for path, own in samples.items()}

    def _select(self, selection: Selection, unwritten: list[Batch]) -> None:
        with self._archive.opened() as database:
            database.select(selection)
        for batch in unwritten:
            for path in batch.samples if selection.paths is None else set(selection.paths):
                if path in batch.samples and not batch.is_stored:
                    selection.add(path, Column.of(batch.samples[path]))

    async def _write_batches(self) -> None:
        idle, due, has_more = IDLE_INTERVALS, time.monotonic() + COMMIT_INTERVAL, True
        rest = 0.0
        while True:
            wait = due - time.monotonic()
            with suppress(TimeoutError):
                await asyncio.wait_for(self._stopping.wait(), min(wait, rest) if has_more else wait)
            if self._stopping.is_set():
                return
            if time.monotonic() >= due:
                due = time.monotonic() + COMMIT_INTERVAL
                self._unwritten.tick()
                idle += 1
                if self._unwritten or idle >= IDLE_INTERVALS:
                    idle, has_more = 0, True
                    await self._commit()
            if has_more:
                began = time.monotonic()
                has_more = await self._in_thread(self._archive.tidy)
                rest = REST * (time.monotonic() - began)

    async def _commit(self) -> None:
        async with self._committing:
            while True:
                waiting, batch = len(self._unwritten), self._unwritten.take()
                await self._in_thread(partial(self._archive.write, batch, wall_clock()))
                self._unwritten.settle()
                if not batch.is_stored or len(batch) == waiting:
                    break
                await self._in_thread(self._archive.tidy)
        if self._losses != self._archive.losses:
            self._losses = self._archive.losses
            self._unwritten.restate_values()

    async def _read(self, work: Callable[[], _Result]) -> _Result:
        if not self._writer:
            raise Unavailable("the history is not running")
        return await self._in_thread(work)

    async def _in_thread(self, work: Callable[[], _Result]) -> _Result:
        return await asyncio.get_running_loop().run_in_executor(self._thread, work)
