"""Verified writes: read afresh, check, write once, read back."""

import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from bridge.modbus import ExceptionReply
from bridge.profile import codec
from bridge.profile.codec import Content
from bridge.runtime import guards
from bridge.runtime.driver import Driver
from bridge.runtime.late_writes import SentWrite
from bridge.runtime.operation import CONFIRM_PAUSE, Operation, unchanged, write_address
from bridge.runtime.saving import setting_of
from bridge.runtime.steps import Change, Outcome
from bridge.runtime.values import Value
from bridge.status import Refusal, Status

# Some controllers acknowledge first and store a moment later.
_SECOND_LOOK = 0.15
_NOT_CARRIED_OUT = (Status.NOT_WRITABLE, Status.MISCONFIGURED, Status.OUT_OF_RANGE)


@dataclass(slots=True, eq=False)
class _Checked:
    """A change that has passed its checks, as contents of its register."""

    value: Value
    outcome: Outcome
    old: Content | None
    new: Content
    scale: tuple[int | None, str | None]  # the decimals and the unit behind `new`

    @property
    def start(self) -> int:
        return write_address(self.value.parameter)

    @property
    def end(self) -> int:
        return self.start + self.value.parameter.definition.words


async def apply_changes(operation: Operation, driver: Driver, changes: Sequence[Change]) -> None:
    """Sets each change's outcome. Raises Refusal for those that the turn has ended before."""
    keep_switch = _keep_switch(operation)
    for batch in _batches(operation, changes):
        consulted = [each for change in batch for each in _consulted(operation, change.value)]
        await operation.wait_for_late_writes(consulted, [change.value for change in batch])
        since = operation.next_reply
        await operation.refresh([*consulted, *keep_switch], for_write=True)
        is_kept = all(each.reply.number >= since and each.code for each in keep_switch)
        due = []
        for change in batch:
            try:
                await operation.wait_for_neighbours(change.value)
                checked = _check(operation, change, since)
                await guards.check_write(operation, driver, change.value, checked.new)
            except Refusal as refusal:
                change.outcome.refuse(refusal)
                continue
            is_there = checked.new == checked.old and not operation.late_writes.of(change.value)
            needs_keeping = is_kept and operation.saving.is_in_ram_only(
                setting_of(operation.values, checked.value)
            )
            if is_there and not (needs_keeping or change.value.parameter.definition.always_send):
                change.outcome.after = change.outcome.before
                change.outcome.succeed()  # Spare the EEPROM.
            else:
                due.append(checked)
        for each in due if not is_kept else ():
            operation.saving.note_in_ram_only(
                setting_of(operation.values, each.value), each.value not in keep_switch
            )
        await _write_all(operation, due, since)
        for each in due if is_kept else ():
            if each.outcome.status.is_good:
                operation.saving.note_in_ram_only(setting_of(operation.values, each.value), False)


def _keep_switch(operation: Operation) -> list[Value]:
    return [operation.values[path] for path in [operation.layout.keep_switch] if path]


def _consulted(operation: Operation, value: Value) -> list[Value]:
    """The value, and those that decide whether a write to it is allowed."""
    p = value.parameter
    paths = (*filter(None, (p.min_from, p.max_from)), *dict(p.only_when))
    return [value, *(operation.values[path] for path in paths)]


def _batches(operation: Operation, changes: Sequence[Change]) -> Iterator[list[Change]]:
    """In the client's order, cut where one change bears on another: a decimal point, a limit."""
    batch: list[Change] = []
    written: set[Value] = set()
    relied_on: set[Value] = set()
    for change in changes:
        values = (
            *_consulted(operation, change.value),
            *guards.bearing_on(operation, change.value),
            *_keep_switch(operation),
        )
        consulted = [register for each in values for register in each.registers]
        needs = {*consulted, *(source for each in consulted for source in each.scale.sources)}
        # A low and a high limit may share a frame. `_write` keeps them in order.
        needs -= {change.value.other_limit}
        if change.value in relied_on or not needs.isdisjoint(written):
            yield batch
            batch, written, relied_on = [], set(), set()
        batch.append(change)
        written.add(change.value)
        relied_on |= needs
    if batch:
        yield batch


def _check(operation: Operation, change: Change, since: int) -> _Checked:
    value, parameter = change.value, change.value.parameter
    for each in _consulted(operation, value):
        if not (each in value.limited_by and each.reading is Status.MISCONFIGURED):
            operation.check_fresh(each, since)
    change.outcome.before = value.last_read
    if parameter.is_run_state:
        operation.turn.check_not_stopped(parameter.channel)
    operation.require(parameter.only_when)
    decimals = value.decimals or 0
    new = codec.to_content(parameter.definition, change.data, decimals)
    codec.pack(parameter.definition, parameter.bit, new, value.words)  # It may not fit the word.
    if not isinstance(new, str):
        if (limits := value.limits_without(value.other_limit)) is None:
            raise Refusal(Status.WAITING, "its limits could not be read")
        if not limits[0] <= codec.scaled(parameter.definition, new, decimals) <= limits[1]:
            raise Refusal(Status.OUT_OF_RANGE, f"the limits are {limits[0]:g} to {limits[1]:g}")
    return _Checked(value, change.outcome, value.content, new, (value.decimals, value.unit))


def _crossing(change: _Checked, frame: Sequence[_Checked] = ()) -> str:
    """How the frame would leave a low limit above its high limit; empty if it would not."""
    value, other = change.value, change.value.other_limit
    if other is None or other.content is None:
        return ""
    content = next((each.new for each in frame if each.value is other), other.content)
    limit = codec.scaled(other.parameter.definition, float(content), other.decimals or 0)
    wanted = codec.scaled(value.parameter.definition, float(change.new), value.decimals or 0)
    is_low = other is value.limited_by[1]
    if wanted > limit if is_low else wanted < limit:
        return f"it would be {'above' if is_low else 'below'} {other.parameter.path}, {limit:g}"
    return ""


def _widening_first(changes: Sequence[_Checked]) -> list[_Checked]:
    return sorted(changes, key=lambda change: bool(_crossing(change)))


def _frames(changes: Sequence[_Checked], limit: int) -> list[list[_Checked]]:
    """Neighbours share a frame. Frames go in the order in which the client named them."""
    frames: list[list[_Checked]] = []
    end = 0
    for change in sorted(
        changes, key=lambda c: (c.value.parameter.definition.write_table, c.start)
    ):
        first = frames[-1][0] if frames else None
        if (
            first
            and first.value.parameter.definition.write_table
            is change.value.parameter.definition.write_table
        ):
            shares_a_word = change.start < end
            if shares_a_word or (change.start == end and change.end - first.start <= limit):
                frames[-1].append(change)
                end = max(end, change.end)
                continue
        frames.append([change])
        end = change.end
    order = {change: index for index, change in enumerate(changes)}
    return sorted(frames, key=lambda frame: min(map(order.__getitem__, frame)))


def _words(frame: list[_Checked]) -> codec.Words:
    words: dict[int, int] = {}
    for change in frame:
        parameter, addresses = change.value.parameter, range(change.start, change.end)
        present = tuple(map(words.get, addresses, change.value.words))
        packed = codec.pack(parameter.definition, parameter.bit, change.new, present)
        words.update(zip(addresses, packed, strict=True))
    return tuple(words[address] for address in sorted(words))


async def _write_all(operation: Operation, changes: list[_Checked], since: int) -> None:
    for frame in _frames(_widening_first(changes), operation.layout.profile.frames.write):
        await _write(operation, frame, since)


async def _write(operation: Operation, frame: list[_Checked], since: int) -> None:
    if crossed := {each: reason for each in frame if (reason := _crossing(each, frame))}:
        for change, reason in crossed.items():
            change.outcome.refuse(Refusal(Status.OUT_OF_RANGE, reason))
        await _write_all(operation, [each for each in frame if each not in crossed], since)
        return
    refusal: Refusal | None = None
    acknowledged = False
    try:
        for change in frame:  # Polls run between the frames of a long request, and may bring news.
            operation.check_read(change.value, since)
            if change.scale != (change.value.decimals, change.value.unit):
                raise Refusal(Status.INVALID_STATE, "the scale changed during the request")
        try:
            table = frame[0].value.parameter.definition.write_table
            acknowledged = await operation.send(frame[0].start, _words(frame), table)
        except Refusal as error:
            if not isinstance(error.__cause__, ExceptionReply):
                raise
            refusal = error
    except Refusal as not_sent:
        for change in frame:
            change.outcome.refuse(not_sent)
        return
    untouched = await _read_back(operation, frame, since, acknowledged, refusal)
    if refusal and refusal.status in _NOT_CARRIED_OUT and len(frame) > 1:
        # The exception does not say which value it meant, and these are known to be unchanged.
        for change in _widening_first(untouched):
            await _write(operation, [change], since)


async def _read_back(
    operation: Operation,
    frame: list[_Checked],
    since: int,
    acknowledged: bool,
    refusal: Refusal | None,
) -> list[_Checked]:
    """Set each change's outcome by what the controller holds. Returns those that had no effect."""
    late_writes = operation.late_writes
    earlier = {change: late_writes.of(change.value) for change in frame}
    sent = {change: late_writes.add(change.value, change.new) for change in frame}
    patience = max(_SECOND_LOOK, operation.layout.profile.frames.settle) if acknowledged else 0
    if acknowledged and any(earlier[each] and each.new == each.old for each in frame):
        patience = late_writes.doubt_time  # Only the end of the doubt can prove such a write.
    deadline, unproven = time.monotonic() + patience, frame
    while unproven:
        is_last, reply = time.monotonic() >= deadline, operation.next_reply
        await operation.refresh([change.value for change in unproven], confirmed_from=since)
        unproven = [
            change
            for change in unproven
            if _judge(operation, change, sent[change], earlier[change], reply, acknowledged)
        ]
        if is_last:
            break
        if unproven:
            await operation.turn.pause(min(max(deadline - time.monotonic(), 0), 2 * CONFIRM_PAUSE))
    for change in frame:
        if change not in unproven:
            operation.saving.note_write(change.value)
        if refusal and change.outcome.status is not Status.GOOD:
            change.outcome.refuse(refusal)
        if refusal or change.outcome.status.is_good:
            late_writes.discard([sent[change]])
    return unproven


def _judge(
    operation: Operation,
    change: _Checked,
    sent: SentWrite,
    earlier: list[SentWrite],
    reply: int,
    acknowledged: bool,
) -> bool:
    """Set the outcome by the latest reading. Returns whether the write has yet to show."""
    value, outcome = change.value, change.outcome
    try:
        operation.check_read(value, reply)
    except Refusal as unread:
        outcome.refuse(Refusal(Status.UNCONFIRMED, f"sent, but {unread}"))
        return False
    content, outcome.after = value.content, value.last_read
    # A value that was there already proves nothing about a frame that had to be sent, nor while
    # an earlier write may still replace it.
    is_proof = acknowledged or content != change.old
    may_be_replaced = any(each in earlier for each in operation.late_writes.of(value))
    if sent.has_shown or (content == change.new and is_proof and not may_be_replaced):
        outcome.succeed()
        return False
    if content == change.old or any(content == each.content for each in earlier):
        outcome.refuse(unchanged(acknowledged))
        return True
    is_clamped = acknowledged and _distance(content, change) < _distance(change.old, change)
    status = Status.CLAMPED if is_clamped else Status.UNCONFIRMED
    outcome.refuse(Refusal(status, f"it holds {outcome.after}"))
    return False


def _distance(content: Content | None, change: _Checked) -> float:
    if isinstance(content, int | float) and isinstance(change.new, int | float):
        return abs(content - change.new)
    return 0
