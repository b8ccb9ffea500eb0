"""Which reads fetch a set of parameters in the least wire time."""

import math
from bisect import bisect_left, insort
from collections import defaultdict, deque
from collections.abc import Callable, Iterable, Sequence
from copy import deepcopy
from itertools import pairwise
from typing import TypeAlias

from bridge.modbus import LinkSettings, Read
from bridge.profile.layout import Layout, Parameter
from bridge.wire import Table

Span: TypeAlias = tuple[int, int]  # the first address, and the one after the last

_READ_BYTES = 8 + 5  # a request, and a reply without its data
_BITS_A_READ = 2000


def cheapest_cover(
    spans: Sequence[Span], limit: int, overhead: float, may_join: Callable[[int, int], bool]
) -> list[Span]:
    """Cover sorted, disjoint spans with reads of at most `limit` addresses, splitting no span.

    A read costs `overhead` plus one for each address. `may_join(end, start)` tells whether one
    read may go on from the span that ends there to the next. The result is optimal, and takes
    linear time: the best first span for a read is the minimum of a sliding window.
    """
    cost = [0.0]  # cost[n]: of the first n spans
    firsts: list[int] = []  # of the read that ends with each span
    window: deque[int] = deque()
    for index, (start, end) in enumerate(spans):
        if index and not may_join(spans[index - 1][1], start):
            window.clear()
        while window and cost[window[-1]] - spans[window[-1]][0] > cost[index] - start:
            window.pop()
        window.append(index)
        while window[0] < index and end - spans[window[0]][0] > limit:
            window.popleft()
        firsts.append(window[0])
        cost.append(cost[window[0]] + overhead + end - spans[window[0]][0])
    reads: list[Span] = []
    last = len(spans) - 1
    while last >= 0:
        reads.append((spans[firsts[last]][0], spans[last][1]))
        last = firsts[last] - 1
    return reads[::-1]


def read_overhead(layout: Layout, link: LinkSettings) -> float:
    """Seconds that a read takes besides its data.

    One silent interval lets the controller see the request's end, and one precedes the next.
    """
    serial, frames = link.serial, layout.profile.frames
    silence = serial.silent_interval + max(serial.silent_interval, link.gap, frames.gap)
    return _READ_BYTES * serial.byte_time + 2 * serial.frame_time + silence + frames.turnaround


def read_time(layout: Layout, link: LinkSettings, read: Read) -> float:
    data = math.ceil(read.count / 8) if read.table.holds_bits else 2 * read.count
    return read_overhead(layout, link) + data * link.serial.byte_time


def spans_of(parameters: Iterable[Parameter]) -> dict[Table, list[Span]]:
    """Sorted and disjoint: parameters that overlap make one span."""
    found: defaultdict[Table, set[Span]] = defaultdict(set)
    for parameter in parameters:
        if (start := parameter.address) is not None:
            found[parameter.definition.table].add((start, start + parameter.definition.words))
    return {table: _merged(found[table], touching=False) for table in Table if table in found}


def _merged(spans: Iterable[Span], touching: bool) -> list[Span]:
    merged: list[Span] = []
    for start, end in sorted(spans):
        if merged and start < merged[-1][1] + touching:
            merged[-1] = merged[-1][0], max(end, merged[-1][1])
        else:
            merged.append((start, end))
    return merged


class Planner:
    """Plans one controller's reads, and remembers which ones it refuses."""

    def __init__(self, layout: Layout, link: LinkSettings) -> None:
        self.revision = 0  # changes whenever earlier plans may no longer be right
        self._limit = layout.profile.frames.read
        self._overhead = read_overhead(layout, link) / link.serial.byte_time
        self._documented = spans_of(layout.parameters.values())
        # A fence stands between an address and the one before it. No read crosses one.
        self._fences: defaultdict[Table, list[int]] = defaultdict(list)
        for table, first, _ in layout.forbidden:
            insort(self._fences[table], first)
        if not layout.profile.frames.span_gaps:
            for table, spans in self._documented.items():
                for _, end in _merged(spans, touching=True):
                    insort(self._fences[table], end)
        self._given = deepcopy(self._fences)

    def forget(self) -> None:
        self._fences = deepcopy(self._given)
        self.revision += 1

    def plan(self, parameters: Iterable[Parameter]) -> list[Read]:
        return [
            Read(table, start, end - start)
            for table, spans in spans_of(parameters).items()
            for start, end in self._cover(table, spans)
        ]

    def _cover(self, table: Table, spans: list[Span]) -> list[Span]:
        fences = self._fences[table]

        def may_join(end: int, start: int) -> bool:
            return bisect_left(fences, end) == bisect_left(fences, start + 1)

        if table.holds_bits:
            return cheapest_cover(spans, _BITS_A_READ, 8 * self._overhead, may_join)
        return cheapest_cover(spans, self._limit, self._overhead / 2, may_join)

    def probes(self, parameters: Sequence[Parameter]) -> tuple[Read, ...]:
        """Two short reads whose replies differ in length, from the first parameters that allow."""
        by_length: dict[tuple[Table, int], Read] = {}
        for parameter in parameters:
            table, start = parameter.definition.table, parameter.address
            if start is None or parameter.definition.words > 2:
                continue
            count = parameter.definition.words
            by_length.setdefault((table, count), Read(table, start, count))
            pair = Read(table, start, 2)
            if not table.holds_bits and self._limit > 1 and len(self._within(pair)) == 2:
                by_length.setdefault((table, 2), pair)
            if len(by_length) >= 2:
                break
        return tuple(by_length.values())[:2] or tuple(self.plan(parameters)[:1])

    def parts(self, read: Read) -> list[Read]:
        """Smaller reads to try for a refused one: without its gaps, or else its halves."""
        spans = self._within(read)
        if len(spans) < 2:
            return []
        parts = _merged(spans, touching=True)
        if len(parts) == 1:
            middle = spans[len(spans) // 2][0]
            parts = [(spans[0][0], middle), (middle, spans[-1][1])]
        return [Read(read.table, start, end - start) for start, end in parts]

    def keep_apart(self, parts: Sequence[Read]) -> None:
        for left, _ in pairwise(parts):
            self._fence(left.table, left.address + left.count)

    def isolate(self, read: Read) -> None:
        self._fence(read.table, read.address)
        self._fence(read.table, read.address + read.count)

    def _fence(self, table: Table, address: int) -> None:
        if address not in self._fences[table]:
            insort(self._fences[table], address)
        self.revision += 1

    def _within(self, read: Read) -> list[Span]:
        spans, end = self._documented[read.table], read.address + read.count
        found = spans[bisect_left(spans, (read.address,)) : bisect_left(spans, (end,))]
        return [span for span in found if span[1] <= end]
