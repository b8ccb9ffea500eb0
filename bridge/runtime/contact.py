"""Transactions with one controller, and the decision that it has gone."""

import asyncio
import time
from collections.abc import Callable

from bridge.modbus import (
    Busy,
    ExceptionReply,
    Link,
    LinkDown,
    ModbusError,
    NoReply,
    Read,
    Request,
    Unit,
    Write,
)
from bridge.profile.codec import Words
from bridge.runtime.arbiter import Arbiter, Lane, Overtaken
from bridge.runtime.raw import RawReply, read_raw
from bridge.status import Refusal, Status

_SILENCES_UNTIL_OFFLINE = 3
_BUSY_PAUSES = (0.02, 0.05, 0.1)
_EXCEPTIONS = {
    1: Status.NOT_WRITABLE,
    2: Status.MISCONFIGURED,
    3: Status.OUT_OF_RANGE,
    6: Status.BUSY,
}


def refusal_for(error: ModbusError) -> Refusal:
    """What a failed transaction means to the client that asked for it."""
    if isinstance(error, ExceptionReply):
        return Refusal(_EXCEPTIONS.get(error.code, Status.DEVICE_FAILURE), str(error))
    return Refusal(Status.OFFLINE, str(error))


class Contact:
    def __init__(
        self,
        link: Link,
        arbiter: Arbiter,
        unit: Unit,
        settle: float,
        on_silence: Callable[[], None],
        on_lost: Callable[[str], None],
    ) -> None:
        self.reachable = False
        # Counts the losses of contact. A write that was prepared before one is not sent after it.
        self.epoch = 0
        self.last_error = ""
        self.last_failure = Status.OFFLINE  # what `last_error` means to a client
        self._link = link
        self._arbiter = arbiter
        self._unit = unit
        self._on_silence = on_silence
        self._on_lost = on_lost
        self._silences = 0
        self._settle = settle
        self._settled_at = 0.0  # Until then, silence may only mean that it is busy with a write.
        self._is_deaf = False

    @property
    def diagnosis(self) -> str:
        """For the operator: the last error, and what is wrong with the line as a whole."""
        if self._link.warning and "another master" not in self.last_error:
            return "; ".join(filter(None, [self.last_error, self._link.warning]))
        return self.last_error

    def lose(self, reason: str) -> None:
        self.reachable = False
        self.epoch += 1
        self.last_error, self.last_failure = reason, Status.OFFLINE
        self._on_lost(reason)

    async def probe(self, lane: Lane) -> bool:
        if not self._link.connected:  # The line has told why.
            return False
        try:
            async with self._arbiter.turn(lane):
                await self._link.probe(self._unit)
        except ModbusError as error:
            self.lose(str(error))
        else:
            self.reachable, self._silences = True, 0
        return self.reachable

    async def transact(
        self, request: Request, lane: Lane, epoch: int, check: Callable[[], None] | None = None
    ) -> Words:
        """Send once. Raises ModbusError; LinkDown, with nothing sent, if contact was lost.

        `check` runs just before the frame leaves, and keeps it back by raising.
        """

        was_overtaken = False

        def last_check() -> None:
            self._check(epoch, check)
            if not was_overtaken:
                self._arbiter.give_way()

        self._check(epoch, check)
        if self._is_deaf and (rest := self._settled_at - time.monotonic()) > 0:
            if lane is Lane.PROCESS:  # The line's other controllers would wait too.
                raise LinkDown("it is busy with a write", sent=False)
            await asyncio.sleep(rest)
        while True:
            await self._arbiter.acquire(lane)
            try:
                self._check(epoch, check)
                return await self._exchange(request, last_check)
            except Overtaken:
                was_overtaken = True
            finally:
                self._arbiter.release()

    async def _exchange(self, request: Request, last_check: Callable[[], None]) -> Words:
        may_be_deaf = time.monotonic() < self._settled_at
        try:
            words = await self._link.transact(self._unit, request, last_check)
        except ModbusError as error:
            self._is_deaf = may_be_deaf and isinstance(error, NoReply)
            if not self._is_deaf:
                self._failed(error)
            raise
        finally:
            if isinstance(request, Write) and not self._arbiter.was_overtaken:
                self._settled_at = time.monotonic() + self._settle
        self._silences, self._is_deaf = 0, False
        return words

    async def read(self, request: Read, lane: Lane) -> Words:
        """A read changes nothing, so a lost one is sent once more, and a busy one a few times."""
        pauses, may_retry = list(_BUSY_PAUSES), True
        while True:
            try:
                return await self.transact(request, lane, self.epoch)
            except Busy:
                if not pauses:
                    raise
                await asyncio.sleep(pauses.pop(0))
            except NoReply:
                if not (may_retry or self._is_deaf):
                    raise
                may_retry &= self._is_deaf

    async def read_raw(self, request: Read) -> RawReply:
        """Whatever comes of it, it is no news about the controller."""
        async with self._arbiter.turn(Lane.BACKGROUND):
            return await read_raw(self._link, self._unit, request)

    def _check(self, epoch: int, check: Callable[[], None] | None) -> None:
        if not self.reachable or epoch != self.epoch:
            raise LinkDown(self.last_error or "not reached yet", sent=False)
        if check:
            check()

    def _failed(self, error: ModbusError) -> None:
        self.last_error, self.last_failure = str(error), refusal_for(error).status
        if not isinstance(error, NoReply):
            self._silences = 0
        else:
            # The link sends a request only to a unit that answered the one before, or a probe.
            self._silences = 1 if error.sent else self._silences + 1
        if self.reachable and (
            isinstance(error, LinkDown) or self._silences >= _SILENCES_UNTIL_OFFLINE
        ):
            self.lose(str(error))
        elif self._silences == _SILENCES_UNTIL_OFFLINE - 1:
            self._on_silence()
