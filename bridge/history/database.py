"""The SQLite file, open for writing. Every call blocks, and all must come from one thread."""

import logging
import sqlite3
from contextlib import closing
from pathlib import Path

from bridge.config.settings import HistorySettings
from bridge.events import Event
from bridge.history import format1, journal, reading
from bridge.history.blocks import Blocks
from bridge.history.journal import EventQuery, Journal
from bridge.history.samples import GAP, LATEST, SECOND, SLACK, Column, group_order, microseconds
from bridge.history.selection import Selection
from bridge.history.space import Space, batches_share, free_space, journal_share
from bridge.history.sql import (
    FORMAT_2,
    NEW_FILE,
    PAGE_SIZE,
    format_of,
    number,
    read_only,
    tables,
    variable_ids,
)
from bridge.history.unwritten import Batch, Units

log = logging.getLogger(__name__)

SEAL_AFTER = 900 * SECOND
#: Samples of each variable in a step of the conversion. A step needs about 1 kB of WAL for each.
CONVERSION_DEPTH = 1000
_LEAST_DEPTH = 10
#: Blocks deleted, or times that free pages are given back, in one call of `tidy`.
_TIDY_STEPS = 20
_FREE_INSIDE = 500_000


class Database:
    def __init__(self, path: Path, settings: HistorySettings) -> None:
        """Open, create or upgrade the file, and end the values that the last run left standing."""
        self._path = path
        self.set_limits(settings)
        self._depth = _LEAST_DEPTH
        version = 0
        if path.exists():
            with closing(read_only(path)) as reader:
                version = format_of(reader)
        else:
            path.touch(0o600)
        self._sql = sqlite3.connect(path, timeout=1)
        self._blocks = Blocks(self._sql)
        try:
            self._prepare(version)
            self._ids = variable_ids(self._sql)
            self._held = {variable for (variable,) in self._sql.execute("SELECT * FROM held")}
            self._journal = Journal(self._sql)
            self.is_converting = "samples" in tables(self._sql)
            #: What the clock said when the last run wrote its last batch.
            self.last_alive = self._number("SELECT time FROM last_batch")
            self._end_held_values()
            self.fold_wal()  # Now, before a full disk lets the WAL take the last room.
        except BaseException:
            self._sql.close()
            raise

    @property
    def is_short_of_room(self) -> bool:
        """Whether the disk, and not `max_size`, is what limits the file."""
        return self._room < self._space.file and self._used() > self._room * 0.8

    def set_limits(self, settings: HistorySettings) -> None:
        self._retention = microseconds(settings.retention)
        self._space = Space(settings.max_size)
        #: What the file may take. Less than `max_size` allows, where the disk is nearly full.
        self._room = self._space.file

    def close(self) -> None:
        self._sql.close()

    def write(self, batch: Batch, now: int, elapsed: int) -> None:
        """Store all of the batch or nothing. `elapsed` is the running time since the last one."""
        # The gaps after a crash must come behind every sample.
        ends = (samples[-1][0] for samples in batch.samples.values())
        now = max([now, *(time for time in ends if time < now + SLACK)])
        with self._sql:
            ids = self._ids
            if new := [path for path in batch.samples if path not in ids]:
                new.sort(key=group_order)
                self._sql.executemany("INSERT INTO variables (name) VALUES (?)", zip(new))
                ids = variable_ids(self._sql)
            columns = {ids[path]: Column.of(samples) for path, samples in batch.samples.items()}
            held = self._add(columns, now, elapsed)
            self._journal.add(batch.events, batch.alarms)
            units = [(path, *unit) for path, unit in batch.units.items()]
            self._sql.executemany("REPLACE INTO units VALUES (?, ?, ?)", units)
        self._ids, self._held = ids, held

    def tidy(self) -> bool:
        """Seal, and delete what is too old or too much. True if more of that is to be done."""
        running = self._number("SELECT running FROM last_batch")
        size = self._number("PRAGMA page_count") * PAGE_SIZE
        room = self._room = self._space.file_on_disk(self._path.parent, size)
        self._limit_wal()
        with self._sql:
            self._sql.execute("BEGIN")
            self._blocks.seal(running - min(SEAL_AFTER, self._retention // 10), batches_share(room))
            self._journal.trim(min(journal_share(self._space.file), room // 4))
        return all(self._trim(running) or self._shrink() for _ in range(_TIDY_STEPS))

    def convert_some(self) -> None:
        """One step from format 1. After a failure the next is smaller, in case room was short."""
        depth, self._depth = self._depth, max(self._depth // 4, _LEAST_DEPTH)
        with self._sql:
            self._sql.execute("BEGIN")
            has_more = format1.convert_some(self._sql, self._blocks, depth)
        self._depth = min(depth + depth // 2, CONVERSION_DEPTH)
        self.is_converting = has_more
        self.fold_wal()
        if not has_more:
            log.info("The history has been converted to the new format")

    def select(self, selection: Selection) -> None:
        reading.select(self._sql, self._blocks, self._ids, selection)

    def paths(self) -> list[str]:
        return list(self._ids)

    def events(self, query: EventQuery, most: int) -> list[Event]:
        return journal.select(self._sql, query, most)

    def standing_alarms(self) -> list[Event]:
        return journal.standing_alarms(self._sql)

    def units(self) -> Units:
        rows = self._sql.execute("SELECT name, unit, CAST(ifnull(since, 0) AS INTEGER) FROM units")
        return {path: (unit, since) for path, unit, since in rows}

    def fold_wal(self) -> None:
        """The WAL keeps its size, so that a program which fills the disk cannot take that room."""
        self._sql.execute("PRAGMA wal_checkpoint(RESTART)").fetchall()

    def _prepare(self, version: int) -> None:
        self._sql.execute("PRAGMA temp_store = MEMORY")
        self._sql.execute("PRAGMA synchronous = FULL")
        self._sql.execute("PRAGMA secure_delete = OFF")  # Debian's default rewrites all.
        if version == 0:
            self._sql.executescript(f"{NEW_FILE} {FORMAT_2} COMMIT")
        self._sql.execute("PRAGMA journal_mode = WAL").fetchall()
        self._limit_wal()
        if version == 1:
            log.info("Converting the history to the new format, in the background")
            self.fold_wal()
            with self._sql:
                self._sql.executescript(f"BEGIN; {FORMAT_2}")
                format1.begin_conversion(self._sql, self._blocks)

    def _end_held_values(self) -> None:
        """Done on opening, not on closing, so that it holds after a crash too."""
        if self._held:
            end = self.last_alive + 1
            with self._sql:
                held = self._add(dict.fromkeys(self._held, Column([end], [None], [GAP])), end, 0)
            self._held = held

    def _add(self, columns: dict[int, Column], now: int, elapsed: int) -> set[int]:
        """Returns the variables that hold a value afterwards."""
        running = self._number("SELECT running FROM last_batch") + max(elapsed, 1)
        self._sql.execute("UPDATE last_batch SET time = ?, running = ?", (now, running))
        self._blocks.add("batches", columns, running)
        ended = {variable for variable, column in columns.items() if column.statuses[-1] == GAP}
        held = (self._held | columns.keys()) - ended
        self._sql.executemany("INSERT INTO held VALUES (?)", zip(held - self._held))
        self._sql.executemany("DELETE FROM held WHERE variable = ?", zip(self._held - held))
        return held

    def _trim(self, running: int) -> bool:
        if self.is_converting:  # That frees far more room, and the oldest blocks are still to come.
            return False
        # Some pages stay free inside the file, so that the next batch need not make it longer.
        is_full = self._used() > self._room - min(self._room // 16, _FREE_INSIDE)
        older_than = LATEST if is_full else running - self._retention
        with self._sql:
            return self._blocks.trim_oldest(older_than)

    def _shrink(self) -> bool:
        """Give free pages back to the disk. That moves others, so it goes in small steps."""
        excess = self._number("PRAGMA page_count") - self._room // PAGE_SIZE
        # Moving a page writes about four to the WAL.
        most = min(self._space.spare, free_space(self._path.parent)) // (4 * PAGE_SIZE) + 10
        pages = min(excess, self._number("PRAGMA freelist_count"), most)
        if pages > 0:
            self._sql.executescript(f"PRAGMA incremental_vacuum({pages})")
            self.fold_wal()
        return pages > 0

    def _limit_wal(self) -> None:
        size = min(self._space.wal, self._room // 6)
        self._sql.execute(f"PRAGMA wal_autocheckpoint = {size // PAGE_SIZE // 2}").fetchall()
        self._sql.execute(f"PRAGMA journal_size_limit = {size}").fetchall()

    def _used(self) -> int:
        pages = self._number("PRAGMA page_count") - self._number("PRAGMA freelist_count")
        return pages * PAGE_SIZE

    def _number(self, statement: str) -> int:
        return number(self._sql, statement)
