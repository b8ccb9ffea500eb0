"""Keeping a stranger from guessing passwords quickly."""

import asyncio
import time
from collections.abc import AsyncIterator, Hashable
from contextlib import asynccontextmanager
from weakref import WeakValueDictionary

FREE_FAILURES = 3
FIRST_DELAY = 0.5
# Below clients' request timeouts, so that the right password gets in even from a slowed address.
MAX_DELAY = 2.0
_FORGET_AFTER = 900.0
_REMEMBERED = 4096
# An address may fail this many times as often over all names as it may for one.
_NAMES_AN_ADDRESS = 5


def host_of(peer: str) -> str:
    """The address without its port, which a client changes at will."""
    if peer.startswith("["):
        return peer[1:].partition("]")[0]
    host, _, port = peer.rpartition(":")
    return host if host and port.isdecimal() else peer


class LoginThrottle:
    """Slows the address that fails, never the account: nobody can lock another out."""

    def __init__(self) -> None:
        self._failures: dict[Hashable, tuple[int, float]] = {}
        self._locks: WeakValueDictionary[Hashable, asyncio.Lock] = WeakValueDictionary()

    @asynccontextmanager
    async def attempt(self, host: str, name: str) -> AsyncIterator[None]:
        """Wait for a turn. The attempt counts as failed until `succeeded` says otherwise."""
        # Tries of one name queue up, so that opening many connections gains nothing.
        async with self._lock((host, name)):
            await asyncio.sleep(self.delay(host, name))
            # Each address has one place in the queue for the hash, however many names it tries.
            async with self._lock(host):
                self._count((host, name), 1)
                self._count(host, 1)
                yield

    def succeeded(self, host: str, name: str) -> None:
        self._failures.pop((host, name), None)
        self._count(host, -1)

    def delay(self, host: str, name: str) -> float:
        failures = max(self._recent((host, name)), self._recent(host) // _NAMES_AN_ADDRESS)
        if failures < FREE_FAILURES:
            return 0.0
        return min(MAX_DELAY, FIRST_DELAY * 2.0 ** min(failures - FREE_FAILURES, 16))

    def _lock(self, key: Hashable) -> asyncio.Lock:
        return self._locks.setdefault(key, asyncio.Lock())

    def _recent(self, key: Hashable) -> int:
        count, when = self._failures.get(key, (0, 0.0))
        return count if time.monotonic() - when < _FORGET_AFTER else 0

    def _count(self, key: Hashable, change: int) -> None:
        count = self._recent(key) + change
        self._failures.pop(key, None)  # Keeps the oldest first.
        self._failures[key] = (count, time.monotonic())
        if len(self._failures) > _REMEMBERED:
            del self._failures[next(iter(self._failures))]
