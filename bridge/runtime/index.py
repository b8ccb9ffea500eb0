"""One controller's values, found by path or by the read that fetches them."""

from bisect import bisect_left
from collections.abc import Collection, Hashable
from functools import lru_cache

from bridge.modbus import Read
from bridge.profile.layout import Layout
from bridge.profile.schema import Lookup
from bridge.runtime.values import Scale, Value
from bridge.wire import Table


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
        self.within = lru_cache(maxsize=512)(self._within)
        self.covered = lru_cache(maxsize=32)(self._covered)

    def _within(self, read: Read) -> list[tuple[Value, int, int]]:
        """The values that a read covers, each with its slice of the reply."""
        first = bisect_left(self._by_address, (read.table, read.address), key=position)
        last = bisect_left(self._by_address, (read.table, read.address + read.count), key=position)
        starts = ((each, position(each)[1] - read.address) for each in self._by_address[first:last])
        slices = ((each, start, start + each.parameter.definition.words) for each, start in starts)
        return [each for each in slices if each[2] <= read.count]

    def _covered(self, read: Read) -> list[Value]:
        return [value for value, _, _ in self.within(read)]

    def covers(self, read: Read, values: Collection[Value]) -> bool:
        return any(value in values for value, _, _ in self.within(read))


def position(value: Value) -> tuple[Table, int]:
    return value.parameter.definition.table, value.parameter.address or 0
