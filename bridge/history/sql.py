"""The tables of the history file, and what can be wrong with it."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from bridge.errors import BridgeError

FILE_NAME = "history.sqlite3"
FORMAT_VERSION = 2

#: Each batch rewrites a few pages, however few its samples. Small ones spare the flash.
PAGE_SIZE = 1024

# Times are microseconds since 1970. `running` is how long the gateway had run by then, in all. It
# tells the age and the order of what was recorded, whatever the clock has done.
NEW_FILE = f"""
-- A rollback journal left by a crash here would keep us from looking at the file read-only.
PRAGMA journal_mode = OFF;
PRAGMA page_size = {PAGE_SIZE};
PRAGMA auto_vacuum = INCREMENTAL;
PRAGMA journal_mode = WAL;
BEGIN;
CREATE TABLE variables (id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE);
CREATE TABLE last_batch (time INTEGER NOT NULL, running INTEGER NOT NULL);
INSERT INTO last_batch VALUES (0, 0);
"""
#: What format 2 adds to the two tables above, which format 1 has too.
FORMAT_2 = f"""
-- The variables whose last sample is no gap.
CREATE TABLE held (variable INTEGER PRIMARY KEY);
-- A variable's present unit, and since when it has had it.
CREATE TABLE units (name TEXT PRIMARY KEY, unit TEXT, since INTEGER) WITHOUT ROWID;
-- A small block for each batch and group. Without an index, adding to it writes few pages.
CREATE TABLE batches (group_id, running, first, last, count, outline, data);
-- A group's batches up to this running time have been joined into `blocks`, and no longer count.
CREATE TABLE sealed (group_id INTEGER PRIMARY KEY, running INTEGER NOT NULL);
-- `outline` is a block of the few samples that a long trend needs, where `data` has many more.
-- The block without a running time has the samples that were in force where its group was trimmed.
CREATE TABLE blocks (group_id, running, first, last, count, outline, data);
CREATE INDEX blocks_by_time ON blocks (group_id, first, last, running);
CREATE INDEX blocks_by_age ON blocks (running, last);
-- The topic is the alarm's path, or the source of a tune.
CREATE TABLE events (time INTEGER, source TEXT, topic TEXT, json TEXT);
CREATE INDEX events_by_time ON events (time);
-- The last event of each alarm that is active or not acknowledged.
CREATE TABLE alarms (topic TEXT PRIMARY KEY, json TEXT) WITHOUT ROWID;
PRAGMA user_version = {FORMAT_VERSION};
"""
UNSEALED = """(
    SELECT batches.rowid AS rowid, batches.* FROM batches LEFT JOIN sealed USING (group_id)
    WHERE batches.running > ifnull(sealed.running, -1)
)"""

_DAMAGE = (
    sqlite3.SQLITE_CORRUPT,
    sqlite3.SQLITE_NOTADB,
    sqlite3.SQLITE_ERROR,  # A table or a column is missing.
    sqlite3.SQLITE_CONSTRAINT,  # No sound file leads our statements to break one.
)


class Unavailable(BridgeError):
    """The history cannot be used just now."""


class NewerFormat(BridgeError):
    """The file is a later version's, and must be left alone."""


class Damaged(BridgeError):
    """The file is not a history that can be read."""


@contextmanager
def damage_named() -> Iterator[None]:
    try:
        yield
    except sqlite3.DatabaseError as error:
        if error_code(error) in _DAMAGE:
            raise Damaged(str(error)) from error
        raise
    except UnicodeDecodeError as error:  # SQLite's message quotes the spoilt schema.
        raise Damaged("its schema is not text") from error


def error_code(error: sqlite3.Error) -> int:
    return getattr(error, "sqlite_errorcode", sqlite3.SQLITE_CORRUPT) & 0xFF


def read_only(path: Path, options: str = "mode=ro") -> sqlite3.Connection:
    """Closing an ordinary connection would fold the WAL into the file."""
    return sqlite3.connect(f"{path.absolute().as_uri()}?{options}", uri=True)


def format_of(sql: sqlite3.Connection) -> int:
    """0 for a file that is still empty."""
    version = number(sql, "PRAGMA user_version")
    if version > FORMAT_VERSION:
        raise NewerFormat("it was written by a newer ua-bridge")
    if not tables(sql):
        return 0
    if version < 1:
        raise Damaged("it is not a history")
    return version


def tables(sql: sqlite3.Connection) -> list[str]:
    names = sql.execute("SELECT group_concat(name) FROM sqlite_master WHERE type = 'table'")
    return [name for name in (names.fetchone()[0] or "").split(",") if name]


def number(sql: sqlite3.Connection, statement: str, *arguments: object) -> int:
    rows = sql.execute(statement, arguments).fetchall()
    if not (rows and isinstance(rows[0][0], int)):
        raise Damaged(f"no answer to {statement}")
    return rows[0][0]


def variable_ids(sql: sqlite3.Connection) -> dict[str, int]:
    return dict(sql.execute("SELECT name, id FROM variables"))
