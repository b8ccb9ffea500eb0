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
from bridge.events import Event
from bridge.history.database import Database
from bridge.history.samples import microseconds
from bridge.history.space import Space, SpareFile
from bridge.history.sql import FILE_NAME, Damaged, NewerFormat, Unavailable, damage_named
from bridge.history.unwritten import Batch, Units

log = logging.getLogger(__name__)


class Archive:
    def __init__(self, folder: Path, settings: HistorySettings) -> None:
        self._path = folder / FILE_NAME
        self._settings = settings
        self._spare = SpareFile(self._path.with_suffix(".spare"), Space(settings.max_size).spare)
        self._database: Database | None = None
        self._lock: int | None = None
        self._failure: str | None = None
        self._shortage: str | None = None
        self._damaged: Path | None = None
        self._written = time.monotonic()
        #: How many damaged files were set aside. Each took the current values with it.
        self.losses = 0

    @property
    def problem(self) -> str | None:
        if self._damaged and not self._failure:
            return f"a damaged history file was set aside as {self._damaged}"
        return self._failure or self._shortage

    def open(self) -> tuple[int, list[Event], Units]:
        """The time of the last run's last batch, the alarms that it left standing, and the units.

        A failure is tried again with each write.
        """
        for _ in range(2):  # The second time with a damaged file or the spare one out of the way.
            with suppress(Unavailable), self.opened() as database:
                return database.last_alive, database.standing_alarms(), database.units()
        return 0, [], {}

    def set_limits(self, settings: HistorySettings) -> None:
        self._settings = settings
        self._spare.size = Space(settings.max_size).spare
        if self._database:
            self._database.set_limits(settings)

    def close(self) -> None:
        if self._database:
            with suppress(sqlite3.Error):
                self._database.close()
        if self._lock is not None:
            os.close(self._lock)
        self._database = self._lock = None

    def write(self, batch: Batch, now: int) -> None:
        """Store a batch. Its `is_stored` tells whether that worked."""
        moment = time.monotonic()
        with suppress(Unavailable), self.opened() as database:
            database.write(batch, now, microseconds(moment - self._written))
            batch.is_stored, self._written = True, moment
            # An empty batch may fit where a real one does not.
            if self._failure and batch:
                self._failure = None
                log.info("History is being recorded again")
        if self._damaged and not self._damaged.exists():
            self._damaged = None

    def tidy(self) -> bool:
        """A short step of sealing, trimming and converting. True if there is more to do."""
        if not self._database:
            return False
        with suppress(Unavailable), self.opened() as database:
            if self._failure:
                database.fold_wal()  # On a full disk, this may win the room for the next try.
            if database.is_converting:
                database.convert_some()
            has_more = database.tidy() or database.is_converting
            self._note_shortage(database.is_short_of_room)
            if not has_more:
                self._spare.keep()
            return has_more
        return False

    @contextmanager
    def opened(self) -> Iterator[Database]:
        """Raises Unavailable, once the cause has been reported."""
        try:
            try:
                with damage_named():
                    if not self._database:
                        self._take_lock()
                        self._database = Database(self._path, self._settings)
                    yield self._database
            except Damaged as damage:
                self._set_aside(damage)
                raise Unavailable(self.problem) from damage
        except Unavailable:
            raise
        except (
            Exception
        ) as error:  # A mistake of ours must not end the recording in silence either.
            if isinstance(error, sqlite3.Error):  # A full disk has several of its codes.
                self._spare.give_up()
            if not self._failure:
                is_known = isinstance(error, sqlite3.Error | OSError | NewerFormat)
                message = "Cannot record history in %s: %s. Polling goes on"
                log.error(message, self._path, error, exc_info=not is_known)
                self._failure = f"cannot record history in {self._path}: {error}"
            raise Unavailable(self._failure) from error

    def _note_shortage(self, is_short: bool) -> None:
        message = f"the disk of {self._path} is nearly full, so old samples are deleted early"
        if is_short and not self._shortage:
            log.warning("History: %s", message)
        self._shortage = message if is_short else None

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
