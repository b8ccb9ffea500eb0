"""The order of the writes and commands for one controller.

Requests take turns in the order of arrival. A Stop does not wait for them. It cuts the request
under way, which may still read back what it has sent, but sends no further write.
"""

import asyncio
import time
from collections.abc import AsyncIterator, Callable, Iterator
from contextlib import asynccontextmanager, contextmanager, suppress

from bridge.status import Refusal, Status

MAX_REQUESTS = 32  # waiting or under way, not counting Stops
MAX_WAIT = 10.0  # Later than this, the client has given up, and a write would come as a surprise.
_CHECK_INTERVAL = 0.1


class Turn:
    """One request's place in the queue, and its right to write."""

    def __init__(self, permit: Callable[[], None], stop_lock: asyncio.Lock | None = None) -> None:
        """`permit` raises Refusal once nothing may be sent for this caller any more."""
        self.asked_at = time.monotonic()
        self.is_under_way = False
        self.cut_by = ""  # in words, if it is cut
        self.outside_window = asyncio.Event()
        self.outside_window.set()
        self.has_written = False
        # Of the Stops that went ahead of it: the channel, or None for the whole controller.
        self.stopped: set[int | None] = set()
        self._permit = permit
        self._stop_lock = stop_lock

    @property
    def stops(self) -> bool:
        return self._stop_lock is not None

    @property
    def is_cut(self) -> bool:
        return bool(self.cut_by)

    @property
    def in_window(self) -> bool:
        return not self.outside_window.is_set()

    @contextmanager
    def window(self) -> Iterator[None]:
        """A short sequence of frames that is never cut. A Stop goes straight after it."""
        self.check()
        self.outside_window.clear()
        try:
            yield
        finally:
            self.outside_window.set()

    def check(self) -> None:
        """Raises Refusal unless a write may leave now. A window or a Stop, once begun, ends."""
        if self.in_window or (self.stops and self.has_written):
            return
        if self.is_cut:
            raise Refusal(Status.ABANDONED, f"{self.cut_by} cut the request short")
        self._permit()

    def check_not_stopped(self, channel: int | None) -> None:
        """For a write or a command that could start this channel, or with None any channel."""
        if self.stopped and (channel is None or not self.stopped.isdisjoint([None, channel])):
            raise Refusal(Status.ABANDONED, "a later Stop went ahead of it")

    async def pause(self, seconds: float) -> None:
        """While one Stop waits for its effect, the next can be sent."""
        lock = None if self.in_window else self._stop_lock
        if lock:
            lock.release()
        try:
            if seconds:  # Even a sleep of zero would give the line to a poll.
                await asyncio.sleep(seconds)
        finally:
            if lock:
                await lock.acquire()


class OperationQueue:
    def __init__(self) -> None:
        self._turns: list[Turn] = []
        self._stops: set[Turn] = set()
        # Stops go one at a time too, since two may change bits of the same register.
        self._stop_lock = asyncio.Lock()
        self._moved = asyncio.Event()
        self.holds_requests = False  # A reload is about to replace the controller. Stops pass.
        self.holds_all = False  # Its successor has not been tried yet.

    @property
    def is_working(self) -> bool:
        """A request is under way, or a Stop is not done yet."""
        return bool(self._stops or (self._turns and self._turns[0].is_under_way))

    def cut(self, by: str) -> None:
        if self._turns and self._turns[0].is_under_way:
            self._turns[0].cut_by = by

    def join(self, permit: Callable[[], None]) -> Turn:
        """Take the last place. `taking` must follow."""
        if len(self._turns) >= MAX_REQUESTS:
            raise Refusal(Status.OVERLOADED, f"{MAX_REQUESTS} requests wait already")
        self._turns.append(turn := Turn(permit))
        return turn

    def overtake(self, permit: Callable[[], None], channel: int | None) -> Turn:
        """Take the first place, for a Stop. `taking` must follow."""
        for other in self._turns:
            other.stopped.add(channel)
        self.cut("a Stop")
        self._stops.add(turn := Turn(permit, self._stop_lock))
        return turn

    @asynccontextmanager
    async def taking(self, turn: Turn) -> AsyncIterator[None]:
        """Wait for the turn, and hold it within the block. Raises Refusal if it is given up."""
        try:
            if turn.stops:
                async with self._stop_lock:
                    while self.holds_all:
                        await self._wait()
                        turn.check()
                    if self._turns:
                        await self._turns[0].outside_window.wait()
                    turn.check()
                    yield
            else:
                turn.check()
                while self._must_wait(turn):
                    if time.monotonic() > turn.asked_at + MAX_WAIT:
                        raise Refusal(Status.OVERLOADED, f"waited {MAX_WAIT:g} s behind others")
                    await self._wait()
                    turn.check()
                turn.is_under_way = True
                yield
        finally:
            (self._stops if turn.stops else self._turns).remove(turn)
            self._moved.set()
            self._moved = asyncio.Event()

    def _must_wait(self, turn: Turn) -> bool:
        is_held = self.holds_requests or self.holds_all
        return is_held or bool(self._stops) or self._turns[0] is not turn

    async def _wait(self) -> None:
        with suppress(TimeoutError):
            async with asyncio.timeout(_CHECK_INTERVAL):
                await self._moved.wait()
