"""All that is known of one controller's registers, and what of it may be shown as Good.

A value, its decimal point and its sensor-fault flag often come in different replies, and the
front panel can change things between them. Two rules keep a wrong pairing from being shown:

- A value counts only if it was read no earlier than the last change of its scale.
- New content waits until its scale has been read again after it. For a process value this means
  its fault flags; its decimal point and unit are read again only when it jumps.
"""

import math
import time
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable
from functools import lru_cache

from bridge.modbus import Read
from bridge.profile import codec
from bridge.profile.codec import Content, Data, Words
from bridge.profile.layout import Layout
from bridge.profile.scale import limits
from bridge.profile.schema import Lookup
from bridge.runtime.dependents import Logic, derive, work_out
from bridge.runtime.values import NEVER, Reply, Scale, Value
from bridge.status import Status
from bridge.wire import Table

# A change by more than this share of the larger reading is a jump. A moved decimal point always
# is one, and so is a switch between °C and °F, except around -40 where the two scales meet.
_JUMP = 0.2
_MISSES_UNTIL_BAD = 3


class Image:
    def __init__(
        self,
        layout: Layout,
        logic: Logic,
        publish: Callable[[list[Value], list[Value]], None],
    ) -> None:
        """`publish` gets the values that changed, and those whose unit or limits may have."""
        self.values: dict[str, Value] = {}
        self.replies = 0
        # Registers to read outside the plan: for the sake of process values, and of settings.
        self.urgent: set[Value] = set()
        self.wanted: set[Value] = set()
        # At an address that is not to be trusted. Never read, never written.
        self.barred: frozenset[Value] = frozenset()
        self._logic = logic
        self._publish = publish
        self._scales: dict[Hashable, Scale] = {}
        self._scales_from: defaultdict[Value, set[Scale]] = defaultdict(set)
        self._derived_from: defaultdict[Value, list[Value]] = defaultdict(list)
        self._limited_by: defaultdict[Value, list[Value]] = defaultdict(list)
        self._held: dict[Value, tuple[int, bool]] = {}  # since which reply; whether it jumped
        self._build(layout)
        self.registers = [
            each for each in self.values.values() if each.parameter.address is not None
        ]
        self._by_address = sorted(self.registers, key=_position)
        self.within = lru_cache(maxsize=512)(self._within)

    def _build(self, layout: Layout) -> None:
        for path, p in layout.parameters.items():
            has_logic = any(
                isinstance(a, Lookup) and a.logic for a in (p.decimals, p.unit, *p.quality)
            )
            key = p if has_logic else (p.decimals, p.unit, p.quality)
            scale = self._scales.get(key) or self._scales.setdefault(key, Scale(p))
            self.values[path] = Value(p, scale, p.definition.is_process)
            scale.users.append(self.values[path])
        for value in self.values.values():
            p = value.parameter
            if p.address is None:
                value.inputs = tuple(
                    self.values[path]
                    for path in [rule.input for rule in p.any_of if not rule.fault] or dict(p.when)
                )
            for each in value.inputs:
                self._derived_from[each].append(value)
            for path in filter(None, (p.min_from, p.max_from)):
                self._limited_by[self.values[path]].append(value)

    def _within(self, read: Read) -> list[tuple[Value, int, int]]:
        """The values that a read covers, each with its slice of the reply."""
        first = bisect_left(self._by_address, (read.table, read.address), key=_position)
        last = bisect_left(self._by_address, (read.table, read.address + read.count), key=_position)
        starts = (
            (each, _position(each)[1] - read.address) for each in self._by_address[first:last]
        )
        slices = ((each, start, start + each.parameter.definition.words) for each, start in starts)
        return [each for each in slices if each[2] <= read.count]

    def covers(self, read: Read, values: Collection[Value]) -> bool:
        return any(value in values for value, _, _ in self.within(read))

    def limits(self, value: Value) -> tuple[float, float] | None:
        """The range that a write must keep to, or None until its parts have been read."""
        if value.scale.decimals is None:
            return None
        ends: list[float | None] = []
        for path in (value.parameter.min_from, value.parameter.max_from):
            limit = self.values.get(path)
            if limit is None or limit.reading is Status.MISCONFIGURED:
                ends.append(None)
            elif isinstance(limit.data, int | float):
                ends.append(limit.data)
            else:
                return None
        return limits(value.parameter, value.scale.decimals, *ends)

    def reset(self, status: Status, barred: Collection[Value] = ()) -> None:
        """Forget all that the controller said."""
        self.barred = frozenset(barred)
        for pending in (self._held, self.urgent, self.wanted):
            pending.clear()
        for value in self.registers:
            value.words, value.content, value.shown = (), None, None
            value.reply, value.misses = NEVER, 0
            value.reading = Status.MISCONFIGURED if value in self.barred else status
        derived = [each for each in self.values.values() if each.parameter.address is None]
        for value in derived:
            value.reading = Status.OFFLINE if status is Status.OFFLINE else Status.GOOD
        self._settle(self.values.values(), derived, self._scales.values())

    def absorb(self, read: Read, words: Words, confirmed_from: int | None = None) -> None:
        """Take in a reply. A scale read in reply `confirmed_from` or later needs no new look."""
        self.replies += 1
        reply = Reply(self.replies, time.time(), time.monotonic())
        touched = []
        covered = self.within(read)
        for value, start, end in covered:
            own = words[start:end]
            if value.settled and own == value.words:
                value.reply = reply
            elif value not in self.barred:
                self._take(value, own, reply, confirmed_from or reply.number)
                touched.append(value)
        for pending in (self.urgent, self.wanted):
            if pending:
                pending.difference_update(each[0] for each in covered)
        if touched or self._held:
            self._settle(touched)

    def _take(self, value: Value, words: Words, reply: Reply, number: int) -> None:
        content = codec.unpack(value.parameter.definition, value.parameter.bit, words)
        if content != value.content and value.scale.sources:
            jumped = not value.is_process or _is_jump(value.content, content)
            self._held[value] = number, jumped or self._held.get(value, (0, False))[1]
            value.shown = value.shown or value.reply
        value.words, value.content, value.reply = words, content, reply
        value.reading, value.misses = Status.GOOD, 0

    def missed(self, read: Read, cause: Status) -> bool:
        """A poll failed. Returns whether it has failed often enough for its values to be Bad."""
        values = [value for value, _, _ in self.within(read) if value not in self.barred]
        for value in values:
            value.misses += 1
            if value.misses >= _MISSES_UNTIL_BAD:
                value.reading = cause
                self._drop(value)
            elif not value.is_process:
                self.wanted.add(value)
        self.doubt(values)
        return any(value.reading is cause for value in values)

    def doubt(self, values: Collection[Value]) -> None:
        for value in values:
            if value.reading is Status.GOOD:
                value.reading = Status.STALE
        self._settle(values)

    def refused(self, read: Read) -> None:
        values = [value for value, _, _ in self.within(read)]
        for value in values:
            value.reading = Status.MISCONFIGURED
            self._drop(value)
        self._settle(values)

    def forget_refusals(self) -> None:
        values = [
            each
            for each in self.registers
            if each.reading is Status.MISCONFIGURED and each not in self.barred
        ]
        for value in values:
            value.reading = Status.WAITING
        self.wanted.update(each for each in values if not each.is_process)
        self._settle(values)

    def _drop(self, value: Value) -> None:
        value.words, value.content, value.shown = (), None, None
        self._held.pop(value, None)
        self.urgent.discard(value)
        self.wanted.discard(value)

    def awaited(self, value: Value) -> list[Value]:
        """The registers that must be read before the value's content can be shown."""
        scale = value.scale
        if scale.status is Status.WAITING:
            return [each for each in scale.sources if each.reading is Status.WAITING]
        if not value.reading.has_value or not scale.status.has_value:
            return []
        if value.parameter.address is not None and value.reply.number < scale.since:
            return [value]
        since, jumped = self._held.get(value, (0, False))
        return [
            each
            for each in scale.sources
            if each.reply.number < since and (jumped or each.is_process) and each.reading.has_value
        ]

    def _settle(
        self,
        touched: Collection[Value],
        derived: Iterable[Value] = (),
        scales: Iterable[Scale] = (),
    ) -> None:
        """Carry a change of `touched` through to all that depends on them, and publish."""
        dirty = dict.fromkeys(touched)
        level = dict.fromkeys(derived) | self._dependents(touched)
        while level:
            for value in level:
                derive(value)
            dirty |= level
            level = self._dependents(level)
        rescaled: list[Value] = []
        was_changed = False
        for scale in {*scales, *(s for value in dirty for s in self._scales_from.get(value, ()))}:
            before, known = (scale.status, scale.fault), (scale.decimals, scale.unit)
            self._work_out(scale)
            if known != (scale.decimals, scale.unit):
                rescaled += scale.users
                was_changed |= known[0] is not None
            if (*before, *known) != (scale.status, scale.fault, scale.decimals, scale.unit):
                dirty |= dict.fromkeys(scale.users)
        if was_changed:  # Someone is at the panel: look at the other scales too.
            self._ask(self.wanted, (s for each in self._scales.values() for s in each.sources))
        dirty |= dict.fromkeys(self._held)
        changed = [value for value in dirty if self._show(value)]
        rescaled += [each for value in changed for each in self._limited_by.get(value, ())]
        if changed or rescaled:
            self._publish(changed, rescaled)

    def _dependents(self, values: Iterable[Value]) -> dict[Value, None]:
        return {each: None for value in values for each in self._derived_from.get(value, ())}

    def _ask(self, queue: set[Value], registers: Iterable[Value]) -> None:
        queue.update(each for each in registers if each.reading is not Status.MISCONFIGURED)

    def _work_out(self, scale: Scale) -> None:
        for each in work_out(scale, self.values, self._logic, self.replies):
            self._scales_from[each].add(scale)
        if scale.status is Status.WAITING:
            queue = self.urgent if any(each.is_process for each in scale.users) else self.wanted
            self._ask(queue, self.awaited(scale.users[0]))

    def _show(self, value: Value) -> bool:
        """Set what clients see. Returns whether it changed."""
        awaited = self.awaited(value) if value.scale.sources and value.reading.has_value else []
        if awaited:
            self._ask(self.urgent if value.is_process else self.wanted, awaited)
        elif value in self._held and value.scale.status.has_value:
            del self._held[value]
            value.shown = None
        value.settled = value.reading is Status.GOOD and value not in awaited
        status, data = self._judge(value, awaited)
        if status is value.status and data == value.data:
            return False
        value.status, value.data, value.changed_at = status, data, time.time()
        return True

    def _judge(self, value: Value, awaited: list[Value]) -> tuple[Status, Data | None]:
        scale, content, definition = value.scale, value.content, value.parameter.definition
        if not value.reading.has_value or content is None:
            return value.reading, None
        if not scale.status.has_value:
            return scale.status, None
        if scale.fault:
            return scale.fault, None
        if value in awaited:  # Read under another scale, or while its sensor was at fault.
            return Status.WAITING if value.status.has_value else value.status, None
        for sentinel, fault in definition.sentinels:
            if content == sentinel:
                return fault, None
        if isinstance(content, float) and not math.isfinite(content):
            return Status.OUT_OF_RANGE, None
        status = Status.STALE if Status.STALE in (value.reading, scale.status) else Status.GOOD
        if awaited:
            keeps = status is Status.GOOD or not value.status.has_value
            return value.status if keeps else status, value.data
        return status, codec.to_value(definition, content, scale.decimals or 0)


def _position(value: Value) -> tuple[Table, int]:
    return value.parameter.definition.table, value.parameter.address or 0


def _is_jump(old: Content | None, new: Content) -> bool:
    if old is None or isinstance(old, str) or isinstance(new, str):
        return True
    return abs(new - old) > _JUMP * max(abs(old), abs(new))
