"""The history file through its troubles: a full disk, damage, a newer format.

Every call blocks, and all must come from one thread.
"""

import fcntl
import logging
import os
import sqlite3
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from bridge.config.settings import HistorySettings
from bridge.errors import BridgeError
from bridge.history.database import Damaged, Database, NewerFormat
from bridge.history.samples import SECOND, Batch, Sample

log = logging.getLogger(__name__)

FILE_NAME = "history.sqlite3"
EXPIRY_INTERVAL = 600.0


class Unavailable(BridgeError):
    """The file cannot be used just now. The cause has been reported."""


class Archive:
    def __init__(self, folder: Path, settings: HistorySettings) -> None:
        self._path = folder / FILE_NAME
        self._settings = settings
        self._database: Database | None = None
        self._lock: int | None = None
        self._failure: str | None = None
        self._damaged: Path | None = None
        self._written = time.monotonic()
        self._expire_at = self._written
        #: How many damaged files were set aside. Each took the current values with it.
        self.losses = 0

    @property
    def problem(self) -> str | None:
        if self._damaged and not self._failure:
            return f"a damaged history file was set aside as {self._damaged}"
        return self._failure

    def open(self) -> int:
        """The time of the last run's last batch, or 0. A failure is tried again with each write."""
        for _ in range(2):  # The second time with a damaged file out of the way.
            with suppress(Unavailable), self._opened() as database:
                return database.last_alive
        return 0

    def close(self) -> None:
        if self._database:
            with suppress(sqlite3.Error):
                self._database.close()
        if self._lock is not None:
            os.close(self._lock)
        self._database = self._lock = None

    def write(self, batch: Batch, now: int) -> bool:
        """Store a batch and tidy up. False if the batch was not stored."""
        stored, moment = False, time.monotonic()
        with suppress(Unavailable), self._opened() as database:
            database.write(batch, now, round((moment - self._written) * SECOND))
            stored, self._written = True, moment
            if moment >= self._expire_at:
                database.expire()
                self._expire_at = moment + min(EXPIRY_INTERVAL, self._settings.retention / 10)
            database.fit()
            # An empty batch may fit where a real one does not.
            if self._failure and batch:
                self._failure = None
                log.info("History is being recorded again")
        if not stored and self._database:
            with suppress(Unavailable), self._opened() as database:
                database.fold_wal()  # On a full disk, this may win the room for the next try.
        if self._damaged and not self._damaged.exists():
            self._damaged = None
        return stored

    def fetch(self, name: str, first: int, stop: int | None, step: int, limit: int) -> list[Sample]:
        with self._opened() as database:
            return database.fetch(name, first, stop, step, limit)

    @contextmanager
    def _opened(self) -> Iterator[Database]:
        try:
            try:
                if not self._database:
                    self._take_lock()
                    self._database = Database(self._path, self._settings)
                yield self._database
            except Damaged as damage:
                self._set_aside(damage)
                raise Unavailable from damage
        except (sqlite3.Error, OSError, NewerFormat) as error:
            if not self._failure:
                log.error("Cannot record history in %s: %s. Polling goes on", self._path, error)
                self._failure = f"cannot record history in {self._path}: {error}"
            raise Unavailable from error

    def _take_lock(self) -> None:
        """A gateway started twice by mistake must not write gaps into the first one's history."""
        if self._lock is None:
            self._path.parent.mkdir(0o700, parents=True, exist_ok=True)
            self._lock = os.open(self._path.with_suffix(".lock"), os.O_RDONLY | os.O_CREAT, 0o600)
        try:
            fcntl.flock(self._lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise OSError("another gateway uses it; give each its own server.state_dir") from None

    def _set_aside(self, damage: Damaged) -> None:
        self.close()
        names = (self._path.with_name(f"{FILE_NAME}.damaged-{n}") for n in count(1))
        target = next(name for name in names if not name.exists())
        # The WAL goes first. Left behind, it would be played into the new file.
        for suffix in ("-wal", "-shm", ""):
            with suppress(FileNotFoundError):
                Path(f"{self._path}{suffix}").rename(f"{target}{suffix}")
        log.error(
            "The history file is damaged (%s). It is kept as %s; a new one starts", damage, target
        )
        self._damaged = target
        self.losses += 1
