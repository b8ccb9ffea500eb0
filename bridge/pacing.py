"""Long work and routine work on the loop that the Modbus pollers share."""

import asyncio
import time
from collections.abc import AsyncIterator, Iterable
from typing import TypeVar

T = TypeVar("T")

_SLICE = 0.001


def until_tick(interval: float) -> float:
    """Seconds until routine work is due. It shares its moments, since each wake-up is costly."""
    return interval - time.monotonic() % interval


async def paced(items: Iterable[T]) -> AsyncIterator[T]:
    """Yield the items, and let the loop turn after each millisecond spent on them."""
    turn = time.monotonic() + _SLICE
    for item in items:
        yield item
        if time.monotonic() > turn:
            await asyncio.sleep(0)
            turn = time.monotonic() + _SLICE


class Doorbell:
    """An Event for one sleeper. Its timeout raises nothing, and so costs less."""

    def __init__(self) -> None:
        self.has_rung = False
        self._sleeper: asyncio.Future[None] | None = None

    def ring(self) -> None:
        self.has_rung = True
        self._wake()

    async def wait(self, seconds: float) -> bool:
        """Returns whether it has rung, now or since the last wait."""
        if not self.has_rung:
            loop = asyncio.get_running_loop()
            self._sleeper, timer = loop.create_future(), loop.call_later(seconds, self._wake)
            try:
                await self._sleeper
            finally:
                timer.cancel()
        has_rung, self.has_rung = self.has_rung, False
        return has_rung

    def _wake(self) -> None:
        if self._sleeper is not None and not self._sleeper.done():
            self._sleeper.set_result(None)
