"""All that is known of one controller's registers, and what of it may be shown as Good.

A value, its decimal point and its sensor-fault flag often come in different replies, and the
front panel can change things between them. Two rules keep a wrong pairing from being shown:

- A value counts only if it was read no earlier than the last change of its scale.
- New content waits until its scale has been read again after it. For a process value this means
  its fault flags; its decimal point and unit are read again only when it jumps.
"""

import math
import time
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping
from typing import TypeVar

from bridge.modbus import Read
from bridge.profile import codec
from bridge.profile.codec import Content, Data, Words
from bridge.runtime.dependents import Logic, derive, summarise, work_out
from bridge.runtime.extra_reads import ExtraReads
from bridge.runtime.index import Block, Slice, ValueIndex
from bridge.runtime.late_writes import LateWrites
from bridge.runtime.values import NEVER, Reply, Scale, Value
from bridge.status import Status

T = TypeVar("T")

# A change by more than this share of the larger reading is a jump. A moved decimal point always
# is one, and so is a switch between °C and °F, except around -40 where the two scales meet.
_JUMP = 0.2
_MISSES_UNTIL_BAD = 3
# Looking up a member of an Enum is slow, and these are needed for every value.
_GOOD, _STALE, _WAITING = Status.GOOD, Status.STALE, Status.WAITING


class Image:
    def __init__(
        self,
        index: ValueIndex,
        extra_reads: ExtraReads,
        logic: Logic,
        publish: Callable[[list[Value], list[Value]], None],
        on_error: Callable[[Exception], None],
    ) -> None:
        """`publish` gets the values that changed, and those whose unit or limits may have.

        `on_error` gets whatever `logic` or `publish` raises.
        """
        self.index = index
        self.late_writes = LateWrites(index.layout.profile.frames.settle)
        self.replies = 0
        # Registers that are not where the gateway file says, and why. Never read, never written.
        self.barred: frozenset[Value] = frozenset()
        self.barred_reason = ""
        self._extra_reads = extra_reads
        self._logic = logic
        self._publish = publish
        self._on_error = on_error
        self._is_hidden = False
        # Values whose new content waits for their scale: since which reply, and whether it jumped.
        self._held: dict[Value, tuple[int, bool]] = {}
        self._pinned: dict[Value, tuple[Content, float]] = {}  # the content, and until when
        # What depends on each value. `_consulted` has the keys of them all.
        self._scales_from: defaultdict[Value, set[Scale]] = defaultdict(set)
        self._derived_from: defaultdict[Value, list[Value]] = defaultdict(list)
        self._summaries_of: defaultdict[Value, list[Value]] = defaultdict(list)
        self._limits_from: defaultdict[Value, list[Value]] = defaultdict(list)
        for value in index.values.values():
            dependents = self._derived_from if value.parameter.when else self._summaries_of
            for each in value.inputs:
                dependents[each].append(value)
            for limit in filter(None, value.limited_by):
                self._limits_from[limit].append(value)
        self._consulted = {*self._derived_from, *self._summaries_of, *self._limits_from}

    def reset(self, status: Status, barred: Collection[Value] = (), reason: str = "") -> None:
        """Forget all that the controller said."""
        self.barred, self.barred_reason, self._is_hidden = frozenset(barred), reason, False
        self._drop(self.index.registers, status)
        for value in self.index.registers:
            value.reply, value.misses = NEVER, 0
        for value in barred:
            value.reading = Status.MISCONFIGURED
        shown = (Status.OFFLINE, None) if status is Status.OFFLINE else (_GOOD, False)
        without_alarms = [
            each for each in self.index.values.values() if not each.registers and each.show(*shown)
        ]
        self._settle(self.index.registers, self.index.scales, without_alarms)

    def hide(self) -> None:
        """Show every value as Bad until the next reset, without asking the driver anything."""
        self._is_hidden = True
        for scale in self.index.scales:
            scale.status = Status.INTERNAL_ERROR
        values = self.index.values.values()
        self._publish([each for each in values if each.show(Status.INTERNAL_ERROR, None)], [])

    def absorb(self, read: Read, words: Words, confirmed_from: int | None = None) -> None:
        """Take in a reply. Scales read in reply `confirmed_from` or later are not read again."""
        block = self.index.block(read)
        slices = self._renew(block, words)
        reply, touched, pinned = block.reply, [], self._pinned
        since = confirmed_from or reply.number
        for value, start, end in slices:
            own = words[start:end]
            if pinned and value in pinned:
                own = self._with_pinned_content(value, own, reply)
            value.reply.words = ()  # It leaves that reply.
            if own == value.words and value.settled:
                value.reply = reply
            elif value not in self.barred and self._take(value, own, reply, since):
                touched.append(value)
        reply.words = () if pinned or self.barred else words
        # Whatever a held value waits for is among the extra reads.
        was_awaited = self._extra_reads.remove(block.values)
        if touched or (was_awaited and self._held):
            self._settle(touched, reviews_held=was_awaited)

    def _renew(self, block: Block, words: Words) -> list[Slice]:
        """Give the block its new reply. Returns the values that do not rest on that yet."""
        self.replies += 1
        reply, stamps = block.reply, (self.replies, time.time(), time.monotonic())
        if not reply.words:
            block.reply = Reply(*stamps)
            return block.slices
        if differing := block.differing(reply.words, words):
            before = Reply(reply.number, reply.time, reply.clock)
            for value, _, _ in differing:
                value.reply = before
        reply.number, reply.time, reply.clock = stamps
        return differing

    def pin(self, register: Value, seconds: float) -> None:
        """For this long, its present content counts, whatever the controller says."""
        if register.content is not None:
            self._pinned[register] = register.content, time.monotonic() + seconds

    def _with_pinned_content(self, register: Value, words: Words, reply: Reply) -> Words:
        content, until = self._pinned[register]
        if reply.clock < until:
            parameter = register.parameter
            return codec.pack(parameter.definition, parameter.bit, content, words)
        del self._pinned[register]
        return words

    def _take(self, value: Value, words: Words, reply: Reply, number: int) -> bool:
        """Returns whether that is news. Often only another field of its word has changed."""
        parameter, old = value.parameter, value.content
        content = codec.unpacker(parameter.definition, parameter.bit)(words)
        if is_new := content != old:
            if self.late_writes.sent and old is not None:
                self.late_writes.note_change(value, content)
            if value.scale.sources:
                jumped = not value.is_process or _is_jump(old, content)
                self._held[value] = number, jumped or self._held.get(value, (0, False))[1]
                value.shown = value.shown or value.reply
        value.words, value.content, value.reply = words, content, reply
        value.reading, value.misses = _GOOD, 0
        return is_new or not value.settled

    def missed(self, read: Read, cause: Status) -> bool:
        """A poll failed. Returns whether it has failed often enough for its values to be Bad."""
        values = [each for each in self.index.covered(read) if each not in self.barred]
        for value in values:
            value.misses += 1
        self._extra_reads.add(each for each in values if not each.is_process)
        given_up = [each for each in values if each.misses >= _MISSES_UNTIL_BAD]
        self._drop(given_up, cause)
        self.mark_stale(values)
        return bool(given_up)

    def mark_stale(self, values: Collection[Value]) -> None:
        for value in values:
            if value.reading is _GOOD:
                value.reading = _STALE
        self._settle(values)

    def refused(self, read: Read) -> None:
        values = self.index.covered(read)
        self._drop(values, Status.MISCONFIGURED)
        self._settle(values)

    def forget_refusals(self) -> None:
        values = [
            each
            for each in self.index.registers
            if each.reading is Status.MISCONFIGURED and each not in self.barred
        ]
        for value in values:
            value.reading = _WAITING
        self._extra_reads.add(each for each in values if not each.is_process)
        self._settle(values)

    def _drop(self, registers: list[Value], cause: Status) -> None:
        for value in registers:
            value.words, value.content, value.shown, value.reading = (), None, None, cause
            value.unsettle()
            self._held.pop(value, None)
        self._extra_reads.remove(registers)

    def awaited(self, value: Value) -> list[Value]:
        """The registers that must be read before the value's content can be shown."""
        scale = value.scale
        if scale.status is _WAITING:
            return [each for each in scale.sources if each.reading is _WAITING]
        if not value.reading.has_value or not scale.status.has_value:
            return []
        if value.reply.number < scale.since and value.parameter.address is not None:
            return [value]
        if value not in self._held:
            return []
        since, jumped = self._held[value]
        unread = []
        for each in scale.sources if jumped else scale.polled_sources:
            if each.reply.number < since and each.reading.has_value:
                unread.append(each)
        return unread

    def _settle(
        self,
        touched: Iterable[Value],
        scales: Iterable[Scale] = (),
        changed: Iterable[Value] = (),
        reviews_held: bool = True,
    ) -> None:
        """Carry a change of `touched` through to all that depends on them, and publish."""
        affected = dict.fromkeys(touched)
        reaches_far = scales or not self._consulted.isdisjoint(affected)
        level = affected
        while reaches_far and (level := _dependents(self._derived_from, level)):
            for value in level:
                derive(value)
            affected |= level
        if self._is_hidden:  # The contents go on, because a Stop needs them.
            return
        try:
            rescaled = self._update_scales(affected, scales) if reaches_far else []
            if reaches_far or reviews_held:
                affected |= dict.fromkeys(self._held)
            changed = [*changed, *filter(self._show, affected)]
            if not self._consulted.isdisjoint(changed):
                changed += filter(summarise, _dependents(self._summaries_of, changed))
                rescaled += _dependents(self._limits_from, changed)
            if changed or rescaled:
                self._publish(changed, rescaled)
        except Exception as error:
            self._on_error(error)

    def _update_scales(self, affected: dict[Value, None], scales: Iterable[Scale]) -> list[Value]:
        """Adds the users of changed scales to `affected`. Returns those with a new unit or step."""
        rescaled: list[Value] = []
        was_changed = False
        for scale in {*scales, *_dependents(self._scales_from, affected)}:
            before, known = (scale.status, scale.fault), (scale.decimals, scale.unit)
            for each in work_out(scale, self.index.values, self._logic, self.replies):
                self._scales_from[each].add(scale)
                self._consulted.add(each)
            if scale.status is _WAITING:
                is_urgent = any(each.is_process for each in scale.users)
                self._extra_reads.add(self.awaited(scale.users[0]), is_urgent)
            if known != (scale.decimals, scale.unit):
                rescaled += scale.users
                was_changed |= known[0] is not None
            if (*before, *known) != (scale.status, scale.fault, scale.decimals, scale.unit):
                affected |= dict.fromkeys(scale.users)
        if was_changed:  # Someone is at the panel: look at the other scales too.
            self._extra_reads.add(source for each in self.index.scales for source in each.sources)
        return rescaled

    def _show(self, value: Value) -> bool:
        """Set what clients see. Returns whether it changed."""
        awaited = self.awaited(value) if value.scale.sources and value.reading.has_value else []
        if awaited:
            (self._extra_reads.urgent if value.is_process else self._extra_reads.wanted).update(
                awaited
            )
        elif value in self._held and value.scale.status.has_value:
            del self._held[value]
            value.shown = None
        if value.reading is _GOOD and value not in awaited:
            value.settled = True
        else:
            value.unsettle()
        return value.show(*self._judge(value, awaited))

    def _judge(self, value: Value, awaited: list[Value]) -> tuple[Status, Data | None]:
        scale, content, definition = value.scale, value.content, value.parameter.definition
        if not value.reading.has_value or content is None:
            return value.reading, None
        if not scale.status.has_value:
            return scale.status, None
        if scale.fault:
            return scale.fault, None
        if value in awaited:  # Read under another scale, or while its sensor was at fault.
            return _WAITING if value.status.has_value else value.status, None
        for sentinel, fault in definition.sentinels:
            if content == sentinel:
                return fault, None
        if isinstance(content, float) and not math.isfinite(content):
            return Status.OUT_OF_RANGE, None
        status = _STALE if value.reading is _STALE or scale.status is _STALE else _GOOD
        if awaited:
            keeps = status is _GOOD or not value.status.has_value
            return value.status if keeps else status, value.data
        return status, codec.converter(definition, scale.decimals or 0)(content)


def _dependents(table: Mapping[Value, Iterable[T]], values: Collection[Value]) -> dict[T, None]:
    return {each: None for value in values for each in table.get(value, ())}


def _is_jump(old: Content | None, new: Content) -> bool:
    if old is None or isinstance(old, str) or isinstance(new, str):
        return True
    step = abs(new - old)
    return step > _JUMP * abs(old) and step > _JUMP * abs(new)
