"""Samples thinned for a chart, so that a spike and a gap still show. No I/O."""

import math
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from bridge.history.samples import SECOND, Column, SampleValue, in_time_order

#: A large block comes with its outline for this period, which answers for any multiple of it.
OUTLINE_PERIOD = 300 * SECOND


class Point(NamedTuple):
    """A variable during one period. Only Good numbers count; a Boolean is 0 or 1."""

    least: float | None
    greatest: float | None
    last: float | None  # None unless it was Good throughout


def outline(column: Column, period: int) -> Column:
    """The few samples that give the same points as all. Periods count from 1970."""
    times, values, statuses = in_time_order(column)
    numbers: Sequence[Any] = values
    is_plain = not any(statuses) and set(map(type, values)) == {float}
    if is_mixed := not (is_plain and math.isfinite(sum(numbers))):
        numbers = list(map(_number, values, statuses))
    kept: set[int] = set()
    start = 0
    while start < len(times):
        end = bisect_left(times, (times[start] // period + 1) * period, start)
        own = good = numbers[start:end]
        if is_mixed and None in own:
            kept.add(start + own.index(None))
            good = [each for each in own if each is not None]
        if good:
            kept.update((start + own.index(min(good)), start + own.index(max(good))))
        kept.add(end - 1)
        start = end
    return Column.of([(times[index], values[index], statuses[index]) for index in sorted(kept)])


def points(samples: Iterable[tuple[int, SampleValue, int]], starts: range) -> list[Point]:
    """A point for each period. The samples are in time order, from the one in force before."""
    rest = iter(samples)
    sample, found = next(rest, None), []
    held: float | None = None
    for start in starts:
        numbers = [held]
        while sample and sample[0] < start + starts.step:
            held = _number(sample[1], sample[2])
            if sample[0] < start:
                numbers.clear()
            numbers.append(held)
            sample = next(rest, None)
        good = [each for each in numbers if each is not None]
        last = held if len(good) == len(numbers) else None
        found.append(Point(min(good, default=None), max(good, default=None), last))
    return found


def _number(value: SampleValue, status: int) -> float | None:
    if status or not isinstance(value, int | float) or not math.isfinite(value):
        return None
    return int(value) if isinstance(value, bool) else value
