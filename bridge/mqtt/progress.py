"""How far the history has been delivered. This is all that is stored for the replay."""

import asyncio
import json
import logging
import time
from collections import deque
from pathlib import Path

from bridge.files.atomic import replace_file
from bridge.plant.history import SECOND, microseconds

log = logging.getLogger(__name__)

FILE_NAME = "mqtt.json"
FORMAT = 1
#: Rarely, to spare an SD card. After a crash, up to this much more comes twice.
SAVE_PERIOD = 600.0
#: A broker that dies may not have passed on what it has confirmed.
BROKER_MARGIN = 10.0
#: A broker notices a dead host after 1.5 of the host's keep-alives. This allows for one of 60 s.
HOST_MARGIN = 100.0
_CLOCK_SLACK = 5 * SECOND


class Progress:
    """Times of samples are microseconds. Trouble with the file is logged, and stops nothing."""

    def __init__(self, state_dir: Path, has_primary_host: bool) -> None:
        self._path: Path | None = state_dir / FILE_NAME
        self._margin = HOST_MARGIN if has_primary_host else BROKER_MARGIN
        #: All samples before this time have arrived. A replay starts here.
        self.delivered = microseconds(time.time())
        #: Sparkplug's number for the next connection.
        self.bd_seq = 0
        self._saved: tuple[int, int] | None = None
        self._save_at = 0.0
        self._sent: deque[tuple[float, int]] = deque()  # when, and up to which time

    def note_sent(self, until: int) -> None:
        """All samples before this time have been handed to the connection."""
        self._sent.append((time.monotonic(), until))

    def confirm(self, asked_at: float) -> None:
        """The broker has answered a request, and so has all that was sent before it."""
        while self._sent and self._sent[0][0] <= asked_at - self._margin:
            self.delivered = self._sent.popleft()[1]

    def forget_unconfirmed(self) -> None:
        self._sent.clear()

    async def tick(self) -> None:
        """Call this every second."""
        if (now := microseconds(time.time())) < self.delivered:  # The clock was set back.
            self.delivered, self._save_at = now - _CLOCK_SLACK, 0.0
            self._sent.clear()
        if time.monotonic() >= self._save_at:
            self._save_at = time.monotonic() + SAVE_PERIOD
            await self.save()

    async def save(self) -> None:
        state = self.delivered, self.bd_seq
        if self._path and state != self._saved:
            text = json.dumps({"format": FORMAT, "delivered": state[0], "bd_seq": state[1]})
            try:
                await asyncio.to_thread(replace_file, self._path, text.encode())
                self._saved = state
            except OSError as error:
                log.warning("%s cannot be saved: %s", self._path, error.strerror)

    def load(self) -> None:
        if not (path := self._path):
            return
        try:
            stored = json.loads(path.read_bytes())
            if stored["format"] > FORMAT:
                self._leave_alone("it was written by a newer ua-bridge")
                return
            self._saved = int(stored["delivered"]), int(stored["bd_seq"]) % 256
            self.delivered, self.bd_seq = max(self._saved[0], 0), self._saved[1]
        except FileNotFoundError:
            pass
        except OSError as error:
            self._leave_alone(error.strerror)
        except (ValueError, KeyError, TypeError, OverflowError, RecursionError):
            log.warning("%s is damaged, so the whole history is replayed", path)
            self.delivered = 0

    def _leave_alone(self, reason: str | None) -> None:
        log.warning("%s is left alone, so no replay reaches past a restart: %s", self._path, reason)
        self._path = None
