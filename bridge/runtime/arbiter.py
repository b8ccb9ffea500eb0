"""Whose frame goes on the line next."""

import asyncio
import time
from collections import deque
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from enum import Enum, auto
from typing import TypeAlias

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


_STOP, _COMMAND, _PROCESS, _, _SWEEP = Lane  # Looking up a member of an Enum is slow.
_Queue: TypeAlias = deque[asyncio.Future[None]]


class Overtaken(Exception):
    """End the turn with nothing sent, and ask for another."""


class Arbiter:
    """A lock that is handed on by lane at each frame boundary."""

    def __init__(self) -> None:
        self.last_process_frame = time.monotonic()
        self.is_full = False  # The process cycles follow each other without a pause.
        self.next_sweep_at = 0.0  # No frame of a sweep should ask for a turn before then.
        self._stops: _Queue = deque()
        self._commands: _Queue = deque()
        self._process: _Queue = deque()
        self._background: _Queue = deque()
        self._taken = self._is_in_cycle = False
        self._lane = _PROCESS  # of the present turn
        self._began = 0.0
        self.was_overtaken = False
        self._command_credit = _COMMAND_BURST
        self._background_credit = 0.0
        self._stops_time = 0.0
        self._credited_at = time.monotonic()

    @asynccontextmanager
    async def turn(self, lane: Lane) -> AsyncIterator[None]:
        await self.acquire(lane)
        try:
            yield
        finally:
            self.release()

    def begin_cycle(self) -> None:
        """Until `end_cycle`, each process frame is followed by another."""
        self._is_in_cycle = True

    def end_cycle(self) -> None:
        self._is_in_cycle = False
        self._hand_on_soon()

    async def acquire(self, lane: Lane) -> None:
        """`release` must follow."""
        if self._taken or self._must_choose(lane):
            granted = asyncio.get_running_loop().create_future()
            self._queue_of(lane).append(granted)
            self._hand_on()
            try:
                await granted
            except asyncio.CancelledError:
                if not granted.cancelled():
                    self._free()
                raise
        if not self.was_overtaken:  # Or else this frame pays for the silence that it takes over.
            self._began = time.monotonic()
        self._taken, self._lane, self.was_overtaken = True, lane, False

    def release(self) -> None:
        if not self.was_overtaken:
            self._charge(self._lane, self._began)
        self._free()

    def give_way(self) -> None:
        """At the end of the silence before a frame: raises Overtaken if another is more urgent.

        That silence can be longer than the frames: a TX-800 needs 20 ms. Do it only once for each
        frame, or requests that follow each other closely would keep it off the line.
        """
        has_command = self._commands and self._command_credit > 0 and self._lane is not _COMMAND
        if (self._stops or has_command) and self._lane is not _STOP:
            self.was_overtaken = True
            raise Overtaken

    def _free(self) -> None:
        self._taken = False
        self._hand_on_soon()

    def _hand_on_soon(self) -> None:
        if self._must_choose(self._lane if self._is_in_cycle else None):
            # Not at once: the task that had the turn first gets to queue its next frame.
            asyncio.get_running_loop().call_soon(self._hand_on)

    def _must_choose(self, asking: Lane | None) -> bool:
        """Whether a frame that waits may go before one of this lane."""
        if self._stops or self._commands or self._process:
            return True
        return bool(self._background) and (asking is not _PROCESS or self._background_credit >= 0)

    def _hand_on(self) -> None:
        while not self._taken and (queue := self._next_queue()):
            granted = queue.popleft()
            if not granted.cancelled():
                granted.set_result(None)
                self._taken = True

    def _queue_of(self, lane: Lane) -> _Queue:
        if lane is _PROCESS:
            return self._process
        if lane is _STOP:
            return self._stops
        return self._commands if lane is _COMMAND else self._background

    def _next_queue(self) -> _Queue:
        if self._stops:
            is_owed_a_frame = self._process and self._stops_time > _STOP_BURST
            return self._process if is_owed_a_frame else self._stops
        if self._commands and self._command_credit > 0:
            return self._commands
        if self._background and self._background_credit >= 0:
            return self._background
        return self._process or self._background or self._commands

    def _charge(self, lane: Lane, began: float) -> None:
        now = time.monotonic()
        earned = (now - self._credited_at) * _COMMAND_SHARE
        self._command_credit = min(self._command_credit + earned, _COMMAND_BURST)
        self._credited_at = now
        self._stops_time = self._stops_time + now - began if lane is _STOP else 0.0
        if lane is _COMMAND:
            self._command_credit = max(self._command_credit - (now - began), -_COMMAND_BURST)
        elif lane is _PROCESS:
            self.last_process_frame = now
            earned = (now - began) * _BACKGROUND_RATIO
            self._background_credit = min(self._background_credit, 0) + earned
        elif lane is not _STOP and self._process:
            self._background_credit -= now - began
        if lane is _SWEEP and self.is_full:
            self.next_sweep_at = max(self.next_sweep_at, began) + (now - began) / SWEEP_SHARE
