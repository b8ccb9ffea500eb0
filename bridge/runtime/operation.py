"""What a write or a command can do on the wire during its turn."""

import time
from collections.abc import Awaitable, Callable, Collection, Iterable
from contextlib import AbstractContextManager

from bridge.modbus import ExceptionReply, ModbusError, Read, Write
from bridge.profile import codec
from bridge.profile.codec import Words
from bridge.profile.layout import ControlLoop, Parameter
from bridge.profile.schema import Aim, Command, Conditions
from bridge.runtime.arbiter import Lane
from bridge.runtime.contact import Contact, refusal_for
from bridge.runtime.image import Image
from bridge.runtime.queue import Turn
from bridge.runtime.reader import Reader
from bridge.runtime.saving import Saving
from bridge.runtime.values import Value
from bridge.status import Refusal, Status
from bridge.wire import Table

_REFRESH_ROUNDS = 5
CONFIRM_PAUSE = 0.1
_CONTROL_PERIOD = 1.0  # assumed, where a driver does not read it
_PERIOD_MARGIN = 0.5


class Operation:
    """Every method raises Refusal when it fails."""

    def __init__(
        self, image: Image, reader: Reader, contact: Contact, saving: Saving, turn: Turn, lane: Lane
    ) -> None:
        self.layout = image.index.layout
        self.values = image.index.values
        self.late_writes = image.late_writes
        self.saving = saving
        self.turn = turn
        self._image = image
        self._reader = reader
        self._contact = contact
        self._lane = lane
        self._epoch = contact.epoch

    @property
    def next_reply(self) -> int:
        """The number that the controller's next reply will have."""
        return self._image.replies + 1

    def window(self) -> AbstractContextManager[None]:
        """For a short sequence of frames that a Stop must not cut."""
        return self.turn.window()

    @property
    def _present_lane(self) -> Lane:
        """A Stop waits for the window, so the window gets the Stop's priority."""
        return Lane.STOP if self.turn.is_cut and self.turn.in_window else self._lane

    async def read(self, address: int, count: int = 1, table: Table = Table.HOLDING) -> Words:
        """Raw words, in as many frames as the controller needs. They do not enter the image."""
        limit = self.layout.profile.frames.read
        words: list[int] = []
        try:
            for start in range(address, address + count, limit):
                request = Read(table, start, min(limit, address + count - start))
                words += await self._contact.read(request, self._present_lane)
        except ModbusError as error:
            raise refusal_for(error) from None
        return tuple(words)

    async def send(
        self, address: int, words: Words, table: Table = Table.HOLDING, as_multiple: bool = False
    ) -> bool:
        """One write frame, never sent twice. False: no acknowledgement came, so read back."""
        as_multiple |= table is Table.HOLDING and self.layout.profile.frames.write_function == 16
        request = Write(table, address, tuple(word & 0xFFFF for word in words), as_multiple)
        may_retry = True
        while True:
            try:
                await self._contact.transact(
                    request, self._present_lane, self._epoch, self.turn.check
                )
                self.turn.has_written = True
                return True
            except ModbusError as error:
                self.turn.has_written |= error.sent
                if error.sent and not isinstance(error, ExceptionReply):
                    return False
                if error.sent or not may_retry:
                    raise refusal_for(error) from error
                may_retry = False  # It never left: the probe before it failed.

    async def refresh(
        self, values: Collection[Value], confirmed_from: int | None = None, for_write: bool = False
    ) -> None:
        """Read these and all that their scales depend on. `check_fresh` tells which succeeded.

        Scales read in reply `confirmed_from` or later are not read again. Reading `for_write`
        ends as soon as that write may no longer be sent.
        """
        registers = {register for value in values for register in value.registers}
        tried: set[Value] = set()
        began = self.next_reply
        for _ in range(_REFRESH_ROUNDS):
            needed = set(registers)
            if confirmed_from is None:
                needed.update(source for each in registers for source in each.scale.sources)
            needed = {each for each in needed - tried if each.reply.number < began}
            needed.update(a for each in registers & tried for a in self._image.awaited(each))
            if not needed:
                return
            for read in self._reader.plan_afresh(needed):
                if for_write:
                    self.turn.check()
                await self._reader.read(read, self._present_lane, confirmed_from or began)
            tried |= needed | registers

    def check_fresh(self, value: Value, since: int) -> None:
        """Refuse unless the value and its scale came in reply `since` or later."""
        for register in value.registers:
            # A refused source is needed only for the unit, or the scale's status would be Bad.
            sources = [s for s in register.scale.sources if s.reading is not Status.MISCONFIGURED]
            for each in (register, *sources):
                self.check_read(each, since)
            if not register.scale.status.has_value:
                path = register.parameter.path
                raise Refusal(register.scale.status, f"the scale of {path} is not known")

    def check_read(self, register: Value, since: int) -> None:
        path, contact = register.parameter.path, self._contact
        if register in self._image.barred:
            raise Refusal(Status.MISCONFIGURED, self._image.barred_reason)
        if register.reading is Status.MISCONFIGURED:
            raise Refusal(Status.MISCONFIGURED, f"the controller refuses {path}")
        if register.reply.number < since or not register.words or contact.epoch != self._epoch:
            raise Refusal(contact.last_failure, f"{path} could not be read: {contact.last_error}")

    async def codes(self, *paths: str) -> list[int]:
        """What these parameters hold now, unscaled."""
        await self._read_registers(self._registers_of(paths))
        return [int(self.values[path].content or 0) for path in paths]

    def _registers_of(self, paths: Iterable[str]) -> list[Value]:
        return [register for path in paths for register in self.values[path].registers]

    async def _read_registers(self, registers: list[Value]) -> None:
        since = self.next_reply
        for read in self._reader.plan_afresh(registers):
            await self._reader.read(read, self._present_lane)
        for register in registers:
            self.check_read(register, since)

    def holds(self, conditions: Conditions) -> bool:
        """By what was last read."""
        return all(self.values[path].code in codes for path, codes in conditions)

    def require(self, conditions: Conditions) -> None:
        for path, codes in conditions:
            if (value := self.values[path]).code not in codes:
                raise Refusal(Status.INVALID_STATE, f"not while {path} is {value.content}")

    async def is_met(self, done: Conditions, *also_read: str) -> bool:
        """Read whether an aim is met. If a late write could still undo that, wait and see."""
        paths = *dict(done), *also_read
        await self.codes(*paths)
        while done and self.holds(done):
            if not any(map(self.late_writes.of, self._registers_of(paths))):
                return True
            await self.turn.pause(CONFIRM_PAUSE)
            await self.codes(*paths)
        return False

    async def wait_for_late_writes(
        self, values: Iterable[Value], except_for: Collection[Value] = ()
    ) -> bool:
        """Until no late write can change these or their scales. Returns whether one could."""
        own = {register for value in values for register in value.registers}
        registers = own.union(*(each.scale.sources for each in own)).difference(except_for)
        has_waited = False
        while in_doubt := list(filter(self.late_writes.of, registers)):
            if has_waited:
                await self.turn.pause(CONFIRM_PAUSE)
            self.turn.check()
            await self._read_registers(in_doubt)
            has_waited = True
        return has_waited

    async def wait_for_state(self, command: Command) -> None:
        """A late switch-off must show before a command that would switch on again is judged."""
        paths = *dict(command.done), *dict(command.only_when)
        await self.wait_for_late_writes(self.values[path] for path in paths)

    async def wait_for_neighbours(self, field: Value) -> None:
        """Writing part of a word would undo a late write to the rest of it."""
        place = field.parameter.definition.table, field.parameter.address
        while any(
            each is not field and (each.parameter.definition.table, each.parameter.address) == place
            for each in self.late_writes.in_doubt()
        ):
            await self.turn.pause(CONFIRM_PAUSE)
            await self._read_registers([field])

    def keep_sensor_faults(self, loops: Iterable[ControlLoop], control_period: float) -> None:
        """Call before and after a reset of alarms is sent.

        A reset may clear the flag of a sensor that is still broken, for one control period.
        """
        seconds = control_period + _PERIOD_MARGIN + self.layout.profile.frames.settle
        for flag, codes in self._fault_flags(loops):
            if self.values[flag].code in codes:
                for register in self.values[flag].registers:
                    self._image.pin(register, seconds)

    def _fault_flags(self, loops: Iterable[ControlLoop]) -> Conditions:
        """What gives the measured values a sensor fault."""
        measured = [
            self.layout.parameters[each.process_value] for each in loops if each.process_value
        ]
        return tuple(
            (lookup.source, frozenset(c for c, f in lookup.answers if f is Status.SENSOR_FAILURE))
            for parameter in measured
            for lookup in parameter.quality
            if lookup.answers and not lookup.via
        )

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
        deadline = time.monotonic() + max(patience, self.layout.profile.frames.settle)
        while True:
            is_last = time.monotonic() >= deadline
            try:
                if await is_done():
                    return
            except Refusal as refusal:
                if is_last or self._contact.epoch != self._epoch:
                    raise Refusal(Status.UNCONFIRMED, f"sent, but {refusal}") from None
            if is_last and self.turn.is_cut and not self.turn.in_window:
                raise Refusal(Status.ABANDONED, "sent, but a Stop followed it")
            if is_last:
                raise unchanged(acknowledged)
            await self.turn.pause(CONFIRM_PAUSE)

    async def perform(self, command: Command) -> None:
        """Read the state; unless the aim is met, write once and confirm."""
        if await self.is_due(command):
            confirm = await self.send_command(command)
            await confirm()

    async def is_due(self, command: Command) -> bool:
        """Reads the state. False: the aim is met. Refuses a state that the command is not for."""
        if command.write:
            await self.wait_for_neighbours(self.values[command.write])
        if not self.turn.stops:
            await self.wait_for_state(command)
        also_read = *dict(command.only_when), *filter(None, [command.write])
        try:
            if await self.is_met(command.done, *also_read):
                return False
        except Refusal as unread:
            if unread.status is not Status.OFFLINE or not self._can_only_stop(command):
                raise
        self.require(command.only_when)
        return True

    def _can_only_stop(self, command: Command) -> bool:
        """Whether it is safe to send unread: it sets a whole register to the stopped state."""
        return (
            command.aim is Aim.STOP
            and not (command.logic or command.only_when)
            and command.value in dict(command.done).get(command.write, ())
            and not self.values[command.write].parameter.definition.is_field
        )

    async def send_command(
        self, command: Command, as_multiple: bool = False
    ) -> Callable[[], Awaitable[None]]:
        """Follows `is_due`. Returns the function that confirms the command."""
        content, target = command.value or 0, self.values.get(command.write)
        reset = self.layout.loops_of(command) if command.aim is Aim.RESET_ALARMS else []
        patience = command.confirm
        if flags := [flag for flag, codes in self._fault_flags(reset) if codes]:
            await self.codes(*flags)
            self.keep_sensor_faults(reset, _CONTROL_PERIOD)
            patience += _CONTROL_PERIOD + _PERIOD_MARGIN
        if target is None:
            address = command.address or 0
            acknowledged = await self.send(address, (content,), command.table, as_multiple)
            sent = [self.late_writes.add(v, None) for v in self._registers_of(dict(command.done))]
        else:
            p = target.parameter
            words = codec.pack(
                p.definition, p.bit, content, target.words or (0,) * p.definition.words
            )
            acknowledged = await self.send(
                write_address(p), words, p.definition.write_table, as_multiple
            )
            sent = [self.late_writes.add(target, content)]
            self.saving.note_write(target)
        self.keep_sensor_faults(reset, _CONTROL_PERIOD)

        async def confirm() -> None:
            await self.turn.pause(0)  # The Stops that wait are sent first.
            await self.confirm(command.done, acknowledged, patience)
            self.late_writes.discard(sent)
            if target is not None and command.write not in dict(command.done):
                await self.refresh([target])

        return confirm


def write_address(parameter: Parameter) -> int:
    return (parameter.address if parameter.write_address is None else parameter.write_address) or 0


def unchanged(acknowledged: bool) -> Refusal:
    if acknowledged:
        return Refusal(
            Status.LOCKED, "acknowledged, but nothing changed; is the controller locked?"
        )
    return Refusal(Status.NOT_DELIVERED, "no reply came, and nothing changed; it was not resent")
