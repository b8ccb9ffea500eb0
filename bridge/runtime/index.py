"""One controller's values, found by path or by the read that fetches them."""

from bisect import bisect_left
from collections.abc import Hashable, Set
from functools import lru_cache
from itertools import chain, compress
from operator import ne
from typing import TypeAlias

from bridge.modbus import Read
from bridge.profile.codec import Words
from bridge.profile.layout import Layout
from bridge.profile.schema import Lookup
from bridge.runtime.values import NEVER, Scale, Value
from bridge.wire import Table

Slice: TypeAlias = tuple[Value, int, int]  # and where its words start and end in the reply


class Block:
    """The values that one read covers."""

    __slots__ = ("_by_word", "reply", "slices", "values")

    def __init__(self, slices: list[Slice]) -> None:
        self.slices = slices
        self.values = [value for value, _, _ in slices]
        self.reply = NEVER  # the last one to this read
        self._by_word: list[list[Slice]] = []

    def differing(self, old: Words, new: Words) -> list[Slice]:
        """A value comes once for each of its words that differs."""
        if old == new:
            return []
        if not self._by_word:
            self._by_word = [[] for _ in new]
            for each in self.slices:
                for users in self._by_word[each[1] : each[2]]:
                    users.append(each)
        return list(chain.from_iterable(compress(self._by_word, map(ne, old, new))))


class ValueIndex:
    def __init__(self, controller: str, layout: Layout) -> None:
        self.layout = layout
        self.values: dict[str, Value] = {}
        scales: dict[Hashable, Scale] = {}
        for path, p in layout.parameters.items():
            answers = p.decimals, p.unit, *p.quality
            has_logic = any(isinstance(each, Lookup) and each.logic for each in answers)
            key = p if has_logic else answers
            scale = scales.get(key) or scales.setdefault(key, Scale(p))
            self.values[path] = Value(controller, p, scale, p.definition.is_process)
            if p.address is not None or p.when:
                scale.users.append(self.values[path])
        for value in self.values.values():
            p = value.parameter
            if p.address is None:
                paths = dict(p.when) or [rule.input for rule in p.any_of]
                value.inputs = tuple(self.values[path] for path in paths)
            if p.min_from or p.max_from:
                value.limited_by = self.values.get(p.min_from), self.values.get(p.max_from)
        self.scales = [scale for scale in scales.values() if scale.users]
        self.registers = [v for v in self.values.values() if v.parameter.address is not None]
        self._by_address = sorted(self.registers, key=position)
        self.block = lru_cache(maxsize=512)(self._block)

    def _block(self, read: Read) -> Block:
        first = bisect_left(self._by_address, (read.table, read.address), key=position)
        last = bisect_left(self._by_address, (read.table, read.address + read.count), key=position)
        starts = ((each, position(each)[1] - read.address) for each in self._by_address[first:last])
        slices = ((each, start, start + each.parameter.definition.words) for each, start in starts)
        return Block([each for each in slices if each[2] <= read.count])

    def covered(self, read: Read) -> list[Value]:
        return self.block(read).values

    def covers(self, read: Read, values: Set[Value]) -> bool:
        return not values.isdisjoint(self.block(read).values)


def position(value: Value) -> tuple[Table, int]:
    return value.parameter.definition.table, value.parameter.address or 0
