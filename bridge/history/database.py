"""The SQLite file. Every call blocks, and all must come from one thread.

Work is done in few, large statements: the thread needs the interpreter's lock back after each
one, and waits up to 5 ms for it while the event loop is busy.
"""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import chain
from pathlib import Path

from bridge.config.settings import HistorySettings
from bridge.errors import BridgeError
from bridge.history.samples import GAP, SECOND, SLACK, Batch, Sample

FORMAT_VERSION = 1

# Adding to `samples` rewrites some pages for each variable, however few its samples. To spare the
# flash, pages are small, and batches are appended to `recent` and sorted in only now and then.
_PAGE_SIZE = 1024
_SCHEMA = f"""
-- A rollback journal left by a crash here would keep us from looking at the file read-only.
PRAGMA journal_mode = OFF;
PRAGMA page_size = {_PAGE_SIZE};
PRAGMA auto_vacuum = INCREMENTAL;
PRAGMA journal_mode = WAL;
BEGIN;
CREATE TABLE variables (id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE);
CREATE TABLE samples (
    variable INTEGER,
    time INTEGER,  -- microseconds since 1970
    value,  -- an integer counts thousandths, and takes less room than a real
    status INTEGER NOT NULL,
    PRIMARY KEY (variable, time)
) WITHOUT ROWID;
CREATE TABLE recent (variable INTEGER, time INTEGER, value, status INTEGER NOT NULL);
-- When the last batch was written, and for how long the gateway had run by then, in all.
CREATE TABLE last_batch (time INTEGER NOT NULL, running INTEGER NOT NULL);
INSERT INTO last_batch VALUES (0, 0);
-- The same pair, noted now and then. It tells a sample's age whatever the clock has done since.
CREATE TABLE marks (running INTEGER PRIMARY KEY, time INTEGER NOT NULL);
PRAGMA user_version = {FORMAT_VERSION};
COMMIT;
"""
_ROWS_A_STATEMENT = 1000
_ROW_SIZE = 25
_MOST_RECENT = 50_000  # Every read scans them.
_MARKS = 1000  # over the retention time
_END_OF_TIME = 2**58  # after the year 9999
_WAL_INDEX_SIZE = 65_536
_DAMAGE = (
    sqlite3.SQLITE_CORRUPT,
    sqlite3.SQLITE_NOTADB,
    sqlite3.SQLITE_ERROR,  # A table or a column is missing.
    sqlite3.SQLITE_CONSTRAINT,  # No sound file leads our statements to break one.
)


class NewerFormat(BridgeError):
    """The file is a later version's, and must be left alone."""


class Damaged(BridgeError):
    """The file is not a history that can be read."""


@contextmanager
def _damage_named() -> Iterator[None]:
    try:
        yield
    except sqlite3.DatabaseError as error:
        if getattr(error, "sqlite_errorcode", sqlite3.SQLITE_CORRUPT) & 0xFF in _DAMAGE:
            raise Damaged(str(error)) from error
        raise
    except UnicodeDecodeError as error:  # SQLite's message quotes the spoilt schema.
        raise Damaged("its schema is not text") from error


def _packed(value: float | None) -> float | None:
    if value is None:
        return None
    if abs(value) < 1e12 and (thousandths := round(value * 1000)) / 1000 == value:
        return thousandths
    return float(value)


def _sample(time: object, value: object, status: object) -> Sample:
    if not (
        isinstance(time, int)
        and -SLACK < time < _END_OF_TIME
        and isinstance(value, int | float | None)
        and isinstance(status, int)
        and 0 <= status < 2**32
    ):
        raise Damaged("a row is not a sample")
    return Sample(time, value / 1000 if isinstance(value, int) else value, status)


def _is_new(path: Path) -> bool:
    """Looks without writing: closing an ordinary connection would fold the WAL into the file."""
    if not path.exists():
        return True
    with closing(sqlite3.connect(f"{path.absolute().as_uri()}?mode=ro", uri=True)) as reader:
        (version,) = reader.execute("PRAGMA user_version").fetchone()
        (tables,) = reader.execute("SELECT count(*) FROM sqlite_master").fetchone()
    if version > FORMAT_VERSION:
        raise NewerFormat("it was written by a newer ua-bridge")
    if version < FORMAT_VERSION and tables:
        raise Damaged("it is not a history")
    return not tables


class Database:
    def __init__(self, path: Path, settings: HistorySettings) -> None:
        """Open or create the file, and end the values that the last run left standing."""
        self._retention = round(settings.retention * SECOND)
        wal_size = min(settings.max_size // 8, 16_000_000)
        self._most_pages = (settings.max_size - wal_size - _WAL_INDEX_SIZE) // _PAGE_SIZE
        self._most_recent = min(_MOST_RECENT, settings.max_size // _ROW_SIZE // 32)
        self._wal = path.with_name(f"{path.name}-wal")
        self._wal_size = wal_size
        with _damage_named():
            if new := _is_new(path):
                path.touch(0o600)
            self._sql = sqlite3.connect(path, timeout=1)
            try:
                self._sql.execute("PRAGMA temp_store = MEMORY")
                self._sql.execute("PRAGMA synchronous = FULL")
                self._sql.execute("PRAGMA secure_delete = OFF")  # Debian's default rewrites all.
                if new:
                    self._sql.executescript(_SCHEMA)
                self._sql.execute("PRAGMA journal_mode = WAL").fetchall()
                self._sql.execute("PRAGMA wal_autocheckpoint = 0")
                self._ids = self._read_ids()
                #: What the clock said when the last run wrote its last batch.
                self.last_alive = self._number("SELECT time FROM last_batch")
                self._mark_gaps()
            except BaseException:
                self._sql.close()
                raise

    def close(self) -> None:
        self._sql.close()

    def write(self, batch: Batch, now: int, elapsed: int) -> None:
        """Store all of the batch or nothing. `elapsed` is the running time since the last one."""
        with _damage_named(), self._sql:
            self._sql.execute(
                "UPDATE last_batch SET time = ?, running = running + ?", (now, elapsed)
            )
            ids = self._ids
            if new := [(name,) for name in batch if name not in ids]:
                self._sql.executemany("INSERT INTO variables (name) VALUES (?)", new)
                ids = self._read_ids()
            rows = [
                (ids[name], time, _packed(value), status)
                for name, samples in batch.items()
                for time, value, status in samples
            ]
            for start in range(0, len(rows), _ROWS_A_STATEMENT):
                some = rows[start : start + _ROWS_A_STATEMENT]
                slots = ",".join(["(?,?,?,?)"] * len(some))
                self._sql.execute(f"INSERT INTO recent VALUES {slots}", [*chain(*some)])
            if self._number("SELECT ifnull(max(rowid), 0) FROM recent") > self._most_recent:
                self._sort_in_recent()
        self._ids = ids

    def fetch(self, name: str, first: int, stop: int | None, step: int, limit: int) -> list[Sample]:
        """The first `limit` samples of a range and maybe more, in no order."""
        if name not in self._ids:
            return []
        span = "time >= ? AND time < ?" if step > 0 else "time <= ? AND time > ?"
        with _damage_named():
            return [
                _sample(*row)
                for table in ("samples", "recent")
                for row in self._sql.execute(
                    f"SELECT time, value, status FROM {table} WHERE variable = ? AND {span} "
                    f"GROUP BY time ORDER BY time {'ASC' if step > 0 else 'DESC'} LIMIT ?",
                    (self._ids[name], first, step * _END_OF_TIME if stop is None else stop, limit),
                )
            ]

    def expire(self) -> None:
        """Delete what is too old both by the clock and by how long the gateway has run since.

        So a clock that jumps years ahead deletes nothing early.
        """
        with _damage_named(), self._sql:
            self._sort_in_recent()
            self._sql.execute(
                "INSERT INTO marks SELECT running, time FROM last_batch "
                "WHERE running > (SELECT ifnull(max(running) + ?, -1) FROM marks)",
                (self._retention // _MARKS,),
            )
            mark = self._sql.execute(
                "SELECT running, min(time, (SELECT time FROM last_batch) - ?1) FROM marks "
                "WHERE running <= (SELECT running FROM last_batch) - ?1 "
                "ORDER BY running DESC LIMIT 1",
                (self._retention,),
            ).fetchone()
            if mark:
                self._sql.execute("DELETE FROM marks WHERE running < ?", mark[:1])
                self._delete_until(mark[1])

    def fit(self) -> None:
        """Delete the oldest samples until the file and its WAL are within the cap."""
        with _damage_named():
            # About a hundredth of the cap a round, if all variables are alike.
            depth = self._most_pages * _PAGE_SIZE // _ROW_SIZE // 100 // max(1, len(self._ids)) + 1
            with self._sql:
                while depth and self._used_pages() > self._most_pages:
                    (time,) = self._sql.execute(
                        "SELECT min((SELECT time FROM samples WHERE variable = id "
                        "ORDER BY time LIMIT 1 OFFSET ?)) FROM variables",
                        (depth,),
                    ).fetchone()
                    if time is None or not self._delete_until(time):
                        depth //= 2
            if (excess := self._number("PRAGMA page_count") - self._most_pages) > 0:
                self._sql.executescript(f"PRAGMA incremental_vacuum({excess})")
            if excess > 0 or self._wal.stat().st_size > self._wal_size:
                self.fold_wal()

    def fold_wal(self) -> None:
        with _damage_named():
            self._sql.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchall()

    def _delete_until(self, time: int) -> int:
        # Each variable keeps the sample in force at that time: a setpoint may be a year old.
        return self._sql.execute(
            "DELETE FROM samples WHERE (variable, time) IN ("
            " SELECT variable, time FROM variables CROSS JOIN samples ON variable = id AND time < ("
            "  SELECT max(time) FROM samples WHERE variable = id AND time <= ?))",
            (time,),
        ).rowcount

    def _sort_in_recent(self) -> None:
        try:
            self._sql.execute("INSERT INTO samples SELECT * FROM recent ORDER BY variable, time")
        except sqlite3.IntegrityError:
            # The clock was set back and met a time in use. Take the next free microsecond.
            insert = "INSERT OR IGNORE INTO samples VALUES (?,?,?,?)"
            for variable, time, value, status in self._sql.execute("SELECT * FROM recent"):
                _sample(time, value, status)  # A damaged row would be ignored for ever.
                while not self._sql.execute(insert, (variable or 0, time, value, status)).rowcount:
                    time += 1
        self._sql.execute("DELETE FROM recent")

    def _mark_gaps(self) -> None:
        """Done on opening, not on closing, so that it holds after a crash too."""
        with self._sql:
            self._sort_in_recent()
            self._sql.execute(
                "INSERT OR IGNORE INTO samples SELECT id, max(time, ?1) + 1, NULL, ?3 "
                "FROM variables CROSS JOIN samples ON variable = id AND time = ("
                " SELECT max(time) FROM samples WHERE variable = id AND time <= ?2) "
                "WHERE status != ?3",
                (self.last_alive, self.last_alive + SLACK, GAP),
            )

    def _read_ids(self) -> dict[str, int]:
        return dict(self._sql.execute("SELECT name, id FROM variables"))

    def _used_pages(self) -> int:
        return self._number("PRAGMA page_count") - self._number("PRAGMA freelist_count")

    def _number(self, statement: str) -> int:
        rows = self._sql.execute(statement).fetchall()
        if not (rows and isinstance(rows[0][0], int)):
            raise Damaged(f"no answer to {statement}")
        return rows[0][0]
