"""The audit trail: one line of JSON a record, in the log and in a file."""

import json
import logging
import math
import queue
import threading
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

from bridge.files.folder import Folder

log = logging.getLogger(__name__)

FILE_NAME = "audit.log"
FORMAT_VERSION = 1
FILE_SIZE = 4_000_000
OLD_FILES = 4
_MAX_WAITING = 20_000
_MAX_BATCH = 500
_MAX_TEXT = 200
_MAX_REASON = 1000
_MAX_ITEMS = 8


@dataclass(frozen=True)
class AuditRecord:
    """One write or method call, done or refused. The time is added when it is written."""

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


class AuditTrail:
    def __init__(self, state_dir: Path) -> None:
        self._folder = Folder(state_dir)
        self._waiting: queue.Queue[str | None] = queue.Queue(_MAX_WAITING)
        self._writer = threading.Thread(target=self._write_all, name="audit", daemon=True)
        self._failing = False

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
            if text := "".join(f"{line}\n" for line in batch if line):
                try:
                    self._write(text.encode())
                    self._failing = self._failing and not self._waiting.empty()
                except OSError as error:
                    self._report(str(error))
            if None in batch:
                return

    def _write(self, lines: bytes) -> None:
        current = self._folder.files().get(FILE_NAME)
        if current and current.st_size + len(lines) > FILE_SIZE:
            names = [FILE_NAME, *(f"{FILE_NAME}.{age + 1}" for age in range(OLD_FILES))]
            for age in reversed(range(OLD_FILES)):
                self._folder.rename(names[age], names[age + 1])
        self._folder.append_lines(FILE_NAME, lines)

    def _report(self, cause: str) -> None:
        if not self._failing:
            self._failing = True
            path = self._folder.path / FILE_NAME
            log.error("Cannot write %s (%s). Audit lines go to this log only", path, cause)
