"""One write request or command at work. No other runs on its controller until it ends."""

import asyncio
import time
from collections.abc import Awaitable, Callable, Collection
from typing import TYPE_CHECKING

from bridge.modbus import ExceptionReply, ModbusError, Read, Write
from bridge.profile import codec
from bridge.profile.codec import Words
from bridge.profile.schema import Command, Conditions
from bridge.runtime.arbiter import Lane
from bridge.runtime.contact import refusal_for
from bridge.runtime.values import Value
from bridge.status import Refusal, Status
from bridge.wire import Table

if TYPE_CHECKING:
    from bridge.runtime.controller import Controller

_FRESH_ROUNDS = 5
_CONFIRM_PAUSE = 0.1


class Operation:
    """Every method raises Refusal when it fails."""

    def __init__(self, controller: "Controller", lane: Lane = Lane.COMMAND) -> None:
        self.controller = controller
        self._lane = lane
        self._epoch = controller.contact.epoch

    async def read(self, address: int, count: int = 1, table: Table = Table.HOLDING) -> Words:
        """Raw words, in as many frames as the controller needs. They do not enter the image."""
        limit = self.controller.layout.profile.frames.read
        words: list[int] = []
        try:
            for start in range(address, address + count, limit):
                request = Read(table, start, min(limit, address + count - start))
                words += await self.controller.contact.read(request, self._lane)
        except ModbusError as error:
            raise refusal_for(error) from None
        return tuple(words)

    async def send(self, address: int, words: Words, table: Table = Table.HOLDING) -> bool:
        """One write frame, never sent twice. False: no acknowledgement came, so read back."""
        if self.controller.settings.read_only:
            raise Refusal(Status.NOT_WRITABLE, "the controller is set to read_only")
        request = Write(table, address, tuple(word & 0xFFFF for word in words))
        may_retry = True
        while True:
            try:
                await self.controller.contact.transact(request, self._lane, self._epoch)
                return True
            except ModbusError as error:
                if error.sent and not isinstance(error, ExceptionReply):
                    return False
                if error.sent or not may_retry:
                    raise refusal_for(error) from None
                may_retry = False  # It never left: the probe before it failed.

    async def refresh(self, values: Collection[Value], confirmed_from: int | None = None) -> None:
        """Read these and all that their scales depend on. `is_fresh` tells which succeeded."""
        image, reader = self.controller.image, self.controller.reader
        registers = {register for value in values for register in value.registers}
        tried: set[Value] = set()
        began = image.replies + 1
        for _ in range(_FRESH_ROUNDS):
            needed = set(registers)
            if confirmed_from is None:
                needed.update(source for each in registers for source in each.scale.sources)
            needed = {each for each in needed - tried if each.reply.number < began}
            needed.update(a for each in registers if each in tried for a in image.awaited(each))
            if not needed:
                return
            for read in reader.plan_afresh(needed):
                await reader.read(read, self._lane, confirmed_from or began)
            tried |= needed | registers

    def check_fresh(self, value: Value, since: int) -> None:
        """Refuse unless the value and its scale came in reply `since` or later."""
        for register in value.registers:
            unit_only = [s for s in register.scale.sources if s.reading is Status.MISCONFIGURED]
            for each in (register, *(s for s in register.scale.sources if s not in unit_only)):
                self.check_read(each, since)
            if not register.scale.status.has_value:
                path = register.parameter.path
                raise Refusal(register.scale.status, f"the scale of {path} is not known")

    def check_read(self, register: Value, since: int) -> None:
        path, contact = register.parameter.path, self.controller.contact
        if register.reading is Status.MISCONFIGURED:
            reason = self.controller.mismatch if register in self.controller.image.barred else ""
            raise Refusal(Status.MISCONFIGURED, reason or f"the controller refuses {path}")
        if register.reply.number < since or not register.words or contact.epoch != self._epoch:
            raise Refusal(contact.last_failure, f"{path} could not be read: {contact.last_error}")

    async def codes(self, *paths: str) -> list[int]:
        """What these parameters hold now, unscaled."""
        image, reader = self.controller.image, self.controller.reader
        values, since = [image.values[path] for path in paths], image.replies + 1
        registers = [register for value in values for register in value.registers]
        for read in reader.plan_afresh(registers):
            await reader.read(read, self._lane)
        for register in registers:
            self.check_read(register, since)
        return [int(value.content or 0) for value in values]

    def holds(self, conditions: Conditions) -> bool:
        """By what was last read."""
        return all(self.controller.values[path].code in codes for path, codes in conditions)

    def require(self, conditions: Conditions) -> None:
        for path, codes in conditions:
            if (value := self.controller.values[path]).code not in codes:
                raise Refusal(Status.INVALID_STATE, f"not while {path} is {value.content}")

    async def confirm(self, done: Conditions, acknowledged: bool, patience: float) -> None:
        """After a write: read back until the conditions hold, for `patience` seconds."""

        async def is_done() -> bool:
            await self.codes(*dict(done))
            return self.holds(done)

        if done:
            await self.confirm_that(is_done, acknowledged, patience)
        elif not acknowledged:
            raise Refusal(Status.UNCONFIRMED, "the reply was lost, and nothing can be read back")

    async def confirm_that(
        self, is_done: Callable[[], Awaitable[bool]], acknowledged: bool, patience: float
    ) -> None:
        """The same for an aim that conditions cannot state. `is_done` does the reading."""
        deadline = time.monotonic() + patience
        while True:
            is_last = time.monotonic() >= deadline
            try:
                if await is_done():
                    return
            except Refusal as refusal:
                if is_last or self.controller.contact.epoch != self._epoch:
                    raise Refusal(Status.UNCONFIRMED, f"sent, but {refusal}") from None
            if is_last:
                raise unchanged(acknowledged)
            await asyncio.sleep(_CONFIRM_PAUSE)

    async def perform(self, command: Command) -> None:
        """Read the state; unless the aim is met, write once and confirm."""
        target = self.controller.values[command.write] if command.write else None
        await self.codes(
            *dict(command.done), *dict(command.only_when), *filter(None, [command.write])
        )
        if command.done and self.holds(command.done):
            return
        self.require(command.only_when)
        content = command.value or 0
        if target is None:
            acknowledged = await self.send(command.address or 0, (content,), command.table)
        else:
            parameter = target.parameter
            words = codec.pack(parameter.definition, parameter.bit, content, target.words)
            acknowledged = await self.send(
                parameter.address or 0, words, parameter.definition.table
            )
            self.controller.saving.note_write(target)
        await self.confirm(command.done, acknowledged, command.confirm)
        if target is not None and command.write not in dict(command.done):
            await self.refresh([target])


def unchanged(acknowledged: bool) -> Refusal:
    if acknowledged:
        return Refusal(
            Status.LOCKED, "acknowledged, but nothing changed; is the controller locked?"
        )
    return Refusal(Status.NOT_DELIVERED, "no reply came, and nothing changed; it was not resent")
