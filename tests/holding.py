"""Holding a request on the wire, so that a test can act while it is under way."""

import asyncio
import threading
from contextlib import asynccontextmanager
from dataclasses import dataclass, field

from asyncua import ua

from bridge.sim import faults
from tests.waiting import until

PATIENT_LINE = {"timeout": "30s"}


@dataclass(frozen=True)
class _Held(faults.Fault):
    reached: threading.Event = field(default_factory=threading.Event)
    released: threading.Event = field(default_factory=threading.Event)

    def pieces(self, answer):
        self.reached.set()
        self.released.wait(30)
        return super().pieces(answer)


@asynccontextmanager
async def held(bus, when, work):
    """Start `work`, and give its task once the unit has acted on a frame that `when` matches.

    The reply to that frame comes when the block ends.
    """
    bus.inject(hold := _Held(), when=when)
    task = asyncio.ensure_future(work)
    try:
        await until(hold.reached.is_set)
        yield task
    finally:
        hold.released.set()


async def arrived(session, work):
    """Start `work`, and give its task once the server has queued the request."""
    task = asyncio.ensure_future(work)
    await asyncio.sleep(0)
    # A session's writes are queued in order, and this one is refused at once.
    await session.write_many([("Nowhere", ua.Variant(0))])
    return task
