"""Transactions with one controller, and the decision that it has gone."""

import asyncio
from collections.abc import Callable
from typing import TYPE_CHECKING

from bridge.modbus import Busy, ExceptionReply, LinkDown, ModbusError, NoReply, Read, Request, Unit
from bridge.profile.codec import Words
from bridge.runtime.arbiter import Arbiter, Lane
from bridge.status import Refusal, Status

if TYPE_CHECKING:
    from bridge.modbus import Link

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
        link: "Link",
        arbiter: Arbiter,
        unit: Unit,
        on_doubt: Callable[[], None],
        on_lost: Callable[[str], None],
    ) -> None:
        self.reachable = False
        self.epoch = 0  # counts the losses, so that nothing from before one is sent after it
        self.last_error = ""
        self.last_failure = Status.OFFLINE  # what `last_error` means to a client
        self._link = link
        self._arbiter = arbiter
        self._unit = unit
        self._on_doubt = on_doubt
        self._on_lost = on_lost
        self._silences = 0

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

    async def transact(self, request: Request, lane: Lane, epoch: int | None = None) -> Words:
        """Send once. Raises ModbusError; LinkDown, with nothing sent, if contact was lost."""
        epoch = self.epoch if epoch is None else epoch
        self._check(epoch)
        async with self._arbiter.turn(lane):
            self._check(epoch)
            try:
                words = await self._link.transact(self._unit, request)
            except ModbusError as error:
                self._failed(error)
                raise
        self._silences = 0
        return words

    async def read(self, request: Read, lane: Lane) -> Words:
        """A read changes nothing, so a lost one is sent once more, and a busy one a few times."""
        pauses, may_retry = list(_BUSY_PAUSES), True
        while True:
            try:
                return await self.transact(request, lane)
            except Busy:
                if not pauses:
                    raise
                await asyncio.sleep(pauses.pop(0))
            except NoReply:
                if not may_retry:
                    raise
                may_retry = False

    def _check(self, epoch: int) -> None:
        if not self.reachable or epoch != self.epoch:
            raise LinkDown(self.last_error or "not reached yet", sent=False)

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
            self._on_doubt()
