"""Whose frame goes on the line next."""

import asyncio
import time
from collections import deque
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from enum import Enum, auto

# Writes and commands go first. A flood of them gets this share, once it has used up the burst.
_COMMAND_SHARE = 0.5
_COMMAND_BURST = 1.0
# Of the time that process reads take, on a full line. 0.25 would leave them exactly 80%.
_BACKGROUND_RATIO = 0.22
SWEEP_SHARE = 0.08  # of a full line
# Seconds of Stops in a row, after which one other frame goes, so that a flood cannot end polling.
_STOP_BURST = 1.0


class Lane(Enum):
    STOP = auto()
    COMMAND = auto()
    PROCESS = auto()
    BACKGROUND = auto()  # settings that someone waits for, probes of dead units
    SWEEP = auto()  # settings that nobody waits for; they queue with BACKGROUND


class Arbiter:
    """A lock that is handed on by lane at each frame boundary."""

    def __init__(self) -> None:
        self.last_process_frame = time.monotonic()
        self._waiting: dict[Lane, deque[asyncio.Future[None]]] = {
            lane: deque() for lane in Lane if lane is not Lane.SWEEP
        }
        self.is_full = False  # The process cycles follow each other without a pause.
        self.next_sweep_at = 0.0  # No frame of a sweep should ask for a turn before then.
        self._taken = False
        self._command_credit = _COMMAND_BURST
        self._background_credit = 0.0
        self._stops_time = 0.0
        self._credited_at = time.monotonic()

    @asynccontextmanager
    async def turn(self, lane: Lane) -> AsyncIterator[None]:
        if self._taken:
            granted = asyncio.get_running_loop().create_future()
            self._waiting[Lane.BACKGROUND if lane is Lane.SWEEP else lane].append(granted)
            try:
                await granted
            except asyncio.CancelledError:
                if not granted.cancelled():
                    self._release()
                raise
        self._taken, began = True, time.monotonic()
        try:
            yield
        finally:
            self._charge(lane, began)
            self._release()

    def _release(self) -> None:
        self._taken = any(self._waiting.values())
        if self._taken:
            # Not at once: the task that had the turn first gets to queue its next frame.
            asyncio.get_running_loop().call_soon(self._hand_on)

    def _hand_on(self) -> None:
        self._taken = False
        while not self._taken and (queue := self._next_queue()):
            granted = queue.popleft()
            if not granted.cancelled():
                granted.set_result(None)
                self._taken = True

    def _next_queue(self) -> deque[asyncio.Future[None]]:
        stops, commands, process, background = self._waiting.values()
        if stops:
            return process if process and self._stops_time > _STOP_BURST else stops
        if commands and self._command_credit > 0:
            return commands
        if background and self._background_credit >= 0:
            return background
        return process or background or commands

    def _charge(self, lane: Lane, began: float) -> None:
        now = time.monotonic()
        earned = (now - self._credited_at) * _COMMAND_SHARE
        self._command_credit = min(self._command_credit + earned, _COMMAND_BURST)
        self._credited_at = now
        self._stops_time = self._stops_time + now - began if lane is Lane.STOP else 0.0
        if lane is Lane.COMMAND:
            self._command_credit = max(self._command_credit - (now - began), -_COMMAND_BURST)
        elif lane is Lane.PROCESS:
            self.last_process_frame = now
            earned = (now - began) * _BACKGROUND_RATIO
            self._background_credit = min(self._background_credit, 0) + earned
        elif lane is not Lane.STOP and self._waiting[Lane.PROCESS]:
            self._background_credit -= now - began
        if lane is Lane.SWEEP and self.is_full:
            self.next_sweep_at = max(self.next_sweep_at, began) + (now - began) / SWEEP_SHARE
