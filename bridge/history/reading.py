"""Reading a history file of either format, also from outside the gateway."""

import os
import sqlite3
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from itertools import starmap
from pathlib import Path

from bridge.events import Event
from bridge.history import format1, journal
from bridge.history.blocks import Blocks
from bridge.history.journal import EventQuery
from bridge.history.samples import EARLIEST, LATEST, PathSample
from bridge.history.selection import Selection
from bridge.history.sql import (
    FILE_NAME,
    Damaged,
    NewerFormat,
    Unavailable,
    damage_named,
    format_of,
    read_only,
    tables,
    variable_ids,
)

#: Each page unpacks the blocks that it touches, so much smaller pages cost more for each sample.
PAGE_SAMPLES = 20_000
PAGE_EVENTS = 1000


def select(
    sql: sqlite3.Connection, blocks: Blocks, ids: dict[str, int], selection: Selection
) -> None:
    """Feed a selection from all the tables that the file has."""
    wanted = ids if selection.paths is None else selection.paths
    paths = {ids[path]: path for path in wanted if path in ids}
    present = tables(sql)
    if "samples" in present:
        format1.select_sorted(sql, selection, paths)
    if "recent" in present:
        format1.select_recent(sql, selection, paths)
    if "blocks" in present:
        blocks.select(selection, paths)


class HistoryFile:
    """The history in a state folder, read-only, whether or not a gateway is running.

    It lacks what a running gateway has not written yet, which is the last 5 s at most. Calls block,
    and raise Unavailable with the cause. No lock is held between two pages. Use it with `with`.
    """

    def __init__(self, folder: Path) -> None:
        self._path = path = folder / FILE_NAME
        with self._failure_named():
            if not path.exists():
                raise Unavailable(f"there is no history in {folder}")
            path.open("rb").close()  # SQLite would not say why it cannot.
            # SQLite makes files beside one in WAL mode. With no WAL there, nobody is writing.
            is_frozen = not os.access(folder, os.W_OK) and not Path(f"{path}-wal").exists()
            self._sql = read_only(path, "immutable=1" if is_frozen else "mode=ro")
        self._blocks = Blocks(self._sql)

    def __enter__(self) -> "HistoryFile":
        return self

    def __exit__(self, *_: object) -> None:
        self._sql.close()

    def paths(self) -> list[str]:
        """Of all variables that were ever recorded, sorted."""
        with self._snapshot() as version:
            return sorted(variable_ids(self._sql)) if version else []

    def samples(
        self,
        paths: Collection[str] | None = None,
        since: int = EARLIEST,
        until: int = LATEST,
        page: int = PAGE_SAMPLES,
    ) -> Iterator[list[PathSample]]:
        """As `HistoryStore.samples`."""
        while since < until:
            selection = Selection(paths, since, until, page)
            self._select(selection)
            if found := selection.result():
                yield list(starmap(PathSample, found))
            since = selection.until

    def in_force(self, path: str, time: int) -> PathSample | None:
        """The variable's last sample before that time, such as a setpoint that has not changed."""
        selection = Selection([path], EARLIEST, time, 1, newest_first=True)
        self._select(selection)
        return next(starmap(PathSample, selection.result()), None)

    def events(self, query: EventQuery, page: int = PAGE_EVENTS) -> Iterator[list[Event]]:
        """The journal, in pages that are never empty. A file of format 1 has none."""
        rest: EventQuery | None = query
        while rest:
            with self._snapshot() as version:
                stored = journal.select(self._sql, rest, page) if version > 1 else []
            events, rest = journal.page(rest, page, stored)
            if events:
                yield events

    def _select(self, selection: Selection) -> None:
        with self._snapshot() as version:
            if version:
                select(self._sql, self._blocks, variable_ids(self._sql), selection)

    @contextmanager
    def _snapshot(self) -> Iterator[int]:
        """One state of the file, whatever the gateway does meanwhile. Gives the format."""
        with self._failure_named():
            self._sql.execute("BEGIN")
            try:
                yield format_of(self._sql)
            finally:
                self._sql.rollback()

    @contextmanager
    def _failure_named(self) -> Iterator[None]:
        try:
            with damage_named():
                yield
        except (sqlite3.Error, OSError, Damaged, NewerFormat) as error:
            cause = error.strerror if isinstance(error, OSError) else error
            raise Unavailable(f"cannot read the history in {self._path}: {cause}") from error
