"""The history as the gateway uses it: nothing here waits for the disk on the event loop."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

from bridge.config.settings import HistorySettings
from bridge.history import raw
from bridge.history.archive import Archive
from bridge.history.samples import SECOND, Sample
from bridge.history.unwritten import Unwritten, wall_clock

COMMIT_INTERVAL = 5.0
#: With nothing to write, only every so many intervals note that the gateway is alive.
IDLE_INTERVALS = 6

_Result = TypeVar("_Result")


class HistoryStore:
    def __init__(self, folder: Path, settings: HistorySettings) -> None:
        self._archive = Archive(folder, settings)
        self._unwritten = Unwritten()
        # One thread for writes and reads, so that a read sees each batch whole or not at all.
        self._thread = ThreadPoolExecutor(1, "history")
        self._stopping = asyncio.Event()
        self._writer: asyncio.Task[None] | None = None
        self._losses = 0

    @property
    def problem(self) -> str | None:
        """What someone should see to, if anything."""
        return self._archive.problem

    async def start(self) -> None:
        """Never fails for the file's sake; see `problem`."""
        self._unwritten.overlaps(await self._in_thread(self._archive.open))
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

    def record(self, path: str, time: float, value: float | None, status: int) -> None:
        """Note a change of value or quality. `time` is Unix time; `status` is OPC UA's."""
        self._unwritten.add(path, Sample(round(time * SECOND), value, status))

    async def read_raw(
        self, path: str, query: raw.Query, most: int
    ) -> tuple[list[Sample], raw.Query | None]:
        """Up to `most` samples, and the query for the rest. Raises Unavailable."""
        unwritten = self._unwritten.of(path)
        return await self._in_thread(lambda: self._read(path, unwritten, query, most))

    def _read(
        self, name: str, unwritten: list[Sample], query: raw.Query, most: int
    ) -> tuple[list[Sample], raw.Query | None]:
        def fetch(first: int, stop: int | None, step: int, limit: int) -> list[Sample]:
            # By time, since a batch may be on the disk already and still count as unwritten.
            found = {
                each.time: each for each in self._archive.fetch(name, first, stop, step, limit)
            }
            for each in unwritten:
                if step * each.time >= step * first and (
                    stop is None or step * each.time < step * stop
                ):
                    found[each.time] = each
            return [found[time] for time in sorted(found, reverse=step < 0)[:limit]]

        return raw.answer(query, fetch, most)

    async def _write_batches(self) -> None:
        idle = IDLE_INTERVALS
        while True:
            with suppress(TimeoutError):
                await asyncio.wait_for(self._stopping.wait(), COMMIT_INTERVAL)
                return
            self._unwritten.tick()
            idle += 1
            if self._unwritten or idle >= IDLE_INTERVALS:
                idle = 0
                await self._commit()

    async def _commit(self) -> None:
        batch, now = self._unwritten.take(), wall_clock()
        self._unwritten.settle(await self._in_thread(lambda: self._archive.write(batch, now)))
        if self._losses != self._archive.losses:
            self._losses = self._archive.losses
            self._unwritten.restate_values()

    async def _in_thread(self, work: Callable[[], _Result]) -> _Result:
        return await asyncio.get_running_loop().run_in_executor(self._thread, work)
