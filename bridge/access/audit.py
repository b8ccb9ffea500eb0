"""The audit trail: one line of JSON a record, in the log and in a file."""

import json
import logging
import math
import queue
import threading
from collections import Counter, defaultdict
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import ClassVar

from bridge.files.folder import Folder

log = logging.getLogger(__name__)

FILE_NAME = "audit.log"
FORMAT_VERSION = 1
FILE_SIZE = 4_000_000
OLD_FILES = 4
# Users' logins may fill this share of a file, and so may strangers' attempts. The rest goes to a
# file for each, so that neither pushes out the writes, nor strangers the users.
SHARE = 0.1
LOGINS_FILE, STRANGERS_FILE = "logins.log", "strangers.log"
_MAX_WAITING = 20_000
_MAX_BATCH = 500
_MAX_TEXT = 200
_MAX_REASON = 1000
_MAX_ITEMS = 8


@dataclass(frozen=True)
class AuditRecord:
    """One write, method call or login, done or refused. The time is added when it is written."""

    # The actions of a client that logs in, and of one that is refused before it can.
    LOGIN: ClassVar[str] = "login"
    CONNECT: ClassVar[str] = "connect"

    user: str
    client: str
    action: str
    node: str
    old: object  # as read just before the write; None if it was not read
    new: object  # as asked for
    result: str
    reason: str = ""
    after: object = None  # as read back
    context: str = ""  # what it was part of, such as a recipe


def _plain(value: object, nested: bool = False) -> object:
    """A value as JSON can carry it, cut to a size that keeps the line short."""
    if value is None or isinstance(value, int):
        return value
    if isinstance(value, float) and math.isfinite(value):
        return value
    if isinstance(value, list | tuple) and not nested:
        more = ["..."] if len(value) > _MAX_ITEMS else []
        return [_plain(item, nested=True) for item in value[:_MAX_ITEMS]] + more
    text = str(value)
    return text if len(text) <= _MAX_TEXT else text[:_MAX_TEXT] + "..."


def _line(record: AuditRecord) -> str:
    fields = {
        "version": FORMAT_VERSION,
        "time": datetime.now(UTC).isoformat(timespec="milliseconds"),
        **{name: _plain(value) for name, value in vars(record).items()},
        "reason": record.reason[:_MAX_REASON],
    }
    line = json.dumps(fields, ensure_ascii=False)
    if line.isprintable():
        return line
    # JSON leaves Unicode's own line breaks and direction marks alone.
    return "".join(c if c.isprintable() else json.dumps(c)[1:-1] for c in line)


def _overflow_file(line: bytes) -> str | None:
    """Where the line goes once its kind has had its share. None for a kind that has no limit."""

    def has(key: str, value: str) -> bool:
        # Within a value, JSON escapes the quotes, so no client's text can pass for a key.
        return f'"{key}": "{value}"'.encode() in line

    is_login = has("action", AuditRecord.LOGIN)
    if is_login and has("result", "Good") and not has("user", "anonymous"):
        return LOGINS_FILE
    return STRANGERS_FILE if is_login or has("action", AuditRecord.CONNECT) else None


class AuditTrail:
    def __init__(self, state_dir: Path) -> None:
        self._folder = Folder(state_dir)
        self._waiting: queue.Queue[str | None] = queue.Queue(_MAX_WAITING)
        self._writer = threading.Thread(target=self._write_all, name="audit", daemon=True)
        self._failing = False
        # Bytes in the present file, by `_overflow_file`. None until they are counted.
        self._shares: Counter[str | None] | None = None

    def start(self) -> None:
        self._writer.start()

    def stop(self) -> None:
        """Blocks until all is written."""
        if self._writer.is_alive():
            self._waiting.put(None)
            self._writer.join()

    def add(self, record: AuditRecord) -> None:
        line = _line(record)
        log.info("audit %s", line)
        try:
            self._waiting.put_nowait(line)
        except queue.Full:
            self._report("the disk does not keep up")

    def _write_all(self) -> None:
        while True:
            batch = [self._waiting.get()]
            while len(batch) < _MAX_BATCH and not self._waiting.empty():
                batch.append(self._waiting.get())
            if lines := [f"{line}\n".encode() for line in batch if line]:
                try:
                    self._write(lines)
                    self._failing = self._failing and not self._waiting.empty()
                except OSError as error:
                    self._report(str(error))
            if None in batch:
                return

    def _write(self, lines: list[bytes]) -> None:
        shares = self._shares = self._count_shares() if self._shares is None else self._shares
        by_file: defaultdict[str, list[bytes]] = defaultdict(list)
        for line in lines:
            overflow = _overflow_file(line)
            if overflow and shares[overflow] + len(line) > SHARE * FILE_SIZE:
                by_file[overflow].append(line)
            else:
                shares[overflow] += len(line)
                by_file[FILE_NAME].append(line)
        if (kept := by_file.pop(FILE_NAME, None)) and self._append(FILE_NAME, b"".join(kept)):
            self._shares = None
        for name, rest in by_file.items():
            self._append(name, b"".join(rest))

    def _count_shares(self) -> Counter[str | None]:
        shares: Counter[str | None] = Counter()
        with suppress(OSError):  # It may still be possible to append.
            for line in (self._folder.read(FILE_NAME) or b"").splitlines(keepends=True):
                shares[_overflow_file(line)] += len(line)
        return shares

    def _append(self, name: str, lines: bytes) -> bool:
        """True if the file was full, and a new one was begun."""
        current = self._folder.files().get(name)
        is_full = current is not None and current.st_size + len(lines) > FILE_SIZE
        if is_full:
            names = [name, *(f"{name}.{age + 1}" for age in range(OLD_FILES))]
            for age in reversed(range(OLD_FILES)):
                self._folder.rename(names[age], names[age + 1])
        self._folder.append_lines(name, lines)
        return is_full

    def _report(self, cause: str) -> None:
        if not self._failing:
            self._failing = True
            path = self._folder.path / FILE_NAME
            log.error("Cannot write %s (%s). Audit lines go to this log only", path, cause)
