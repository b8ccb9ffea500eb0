"""A timer that is exact to a fraction of a millisecond, cheap to set anew, and does not spin.

asyncio rounds each wait up to a whole millisecond, which at 115200 baud is a tenth of a
transaction. Linux has timerfd, but Python offers it only from 3.13.
"""

import asyncio
import ctypes
import math
import os
import struct
import sys
import time
from collections.abc import Callable
from contextlib import suppress

_ABSOLUTE = 1  # TFD_TIMER_ABSTIME
_ITIMERSPEC = struct.Struct("llll")  # Seconds and nanoseconds of the interval, then of the expiry.
# PyDLL keeps the interpreter lock: these calls do not block, and getting it back can take 5 ms.
_libc = ctypes.PyDLL(None) if sys.platform == "linux" else None


class Timer:
    """`ring` may be called early, so it must look at the clock. asyncio stands in for timerfd."""

    def __init__(self, ring: Callable[[], None]) -> None:
        self._loop = asyncio.get_running_loop()
        self._ring = ring
        self._is_set = False
        self._fallback: asyncio.TimerHandle | None = None
        self._fd = -1
        if _libc is not None:
            self._fd = _libc.timerfd_create(time.CLOCK_MONOTONIC, os.O_NONBLOCK | os.O_CLOEXEC)
        if self._fd >= 0:
            self._loop.add_reader(self._fd, self._expired)

    def set(self, moment: float) -> None:
        """Ring once `time.monotonic()` has reached `moment`. This replaces an earlier setting."""
        if self._fallback is not None:
            self._fallback.cancel()
        if _libc is not None and self._fd >= 0:
            expiry = _ITIMERSPEC.pack(0, 0, *divmod(math.ceil(moment * 1e9), 10**9))
            self._is_set = _libc.timerfd_settime(self._fd, _ABSOLUTE, expiry, None) == 0
        if not self._is_set:
            self._fallback = self._loop.call_later(moment - time.monotonic(), self._ring)

    def close(self) -> None:
        if self._fallback is not None:
            self._fallback.cancel()
        if self._fd >= 0:
            self._loop.remove_reader(self._fd)
            os.close(self._fd)
            self._fd = -1

    def _expired(self) -> None:
        self._is_set = False
        try:
            self._ring()
        finally:
            if not self._is_set and self._fd >= 0:  # Setting it anew has cleared it.
                with suppress(BlockingIOError):
                    os.read(self._fd, 8)
