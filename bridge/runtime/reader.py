"""Reading registers into the image, and learning what the controller will not give."""

import logging
from collections.abc import Iterable, Set

from bridge.modbus import ExceptionReply, LinkDown, ModbusError, Read
from bridge.runtime.arbiter import Lane
from bridge.runtime.contact import Contact
from bridge.runtime.image import Image
from bridge.runtime.planner import Planner
from bridge.runtime.raw import REFUSAL_CODES
from bridge.runtime.values import Value
from bridge.status import Status

log = logging.getLogger(__name__)


class Reader:
    def __init__(self, name: str, image: Image, planner: Planner, contact: Contact) -> None:
        # Registers that the controller refuses, the longest untried first.
        self.refused: dict[Read, None] = {}
        self._name = name
        self._image = image
        self._planner = planner
        self._contact = contact

    def plan(self, registers: Iterable[Value]) -> list[Read]:
        readable = (each for each in registers if each.reading is not Status.MISCONFIGURED)
        return self._planner.plan(each.parameter for each in readable)

    def plan_afresh(self, registers: Iterable[Value]) -> list[Read]:
        """For an operation: an old refusal must not keep a heater from stopping."""
        return self._planner.plan(v.parameter for v in registers if v not in self._image.barred)

    async def serve(self, pending: Set[Value], lane: Lane) -> None:
        """Read those that are pending now, less any that other reads fetch meanwhile."""
        for read in self.plan(pending):
            if self._image.index.covers(read, pending):
                await self.read(read, lane)

    async def read(self, read: Read, lane: Lane, confirmed_from: int | None = None) -> bool:
        """The outcome goes to the image. Returns False if a register in the read was refused."""
        try:
            words = await self._contact.read(read, lane)
        except LinkDown:
            pass
        except ModbusError as error:
            if isinstance(error, ExceptionReply) and error.code in REFUSAL_CODES and error.sent:
                return await self._split(read, lane, confirmed_from, error)
            if self._contact.reachable:
                self._missed(read, error)
        else:
            if not self._contact.reachable:  # The port went away with the reply's last byte.
                return True
            self._image.absorb(read, words, confirmed_from)
            if self.refused and read in self.refused:
                # It was refused because of the controller's state, not its map. Start afresh.
                self.refused.clear()
                self._planner.forget()
                self._image.forget_refusals()
        return True

    async def _split(
        self, read: Read, lane: Lane, confirmed_from: int | None, error: ExceptionReply
    ) -> bool:
        if parts := self._planner.parts(read):
            accepted = [await self.read(part, lane, confirmed_from) for part in parts]
            if all(accepted):  # So it was a gap, or the length, that the controller minded.
                self._planner.keep_apart(parts)
            return all(accepted)
        if read not in self.refused:
            level = logging.DEBUG if self.refused else logging.WARNING
            paths = ", ".join(value.parameter.path for value in self._image.index.covered(read))
            log.log(
                level, "%s refuses %s at address %d: %s", self._name, paths, read.address, error
            )
            self._planner.isolate(read)
        self.refused.pop(read, None)
        self.refused[read] = None
        self._image.refused(read)
        return False

    def _missed(self, read: Read, error: ModbusError) -> None:
        if read in self.refused:
            return
        answered = isinstance(error, ExceptionReply)
        for_good = self._image.missed(read, Status.DEVICE_FAILURE if answered else Status.OFFLINE)
        if for_good and error.sent and not answered:
            # It answers other reads. Some controllers keep silent instead of refusing an address.
            self._planner.keep_apart(self._planner.parts(read))
