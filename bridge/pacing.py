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
