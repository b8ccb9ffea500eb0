"""Which samples answer a raw read, by OPC UA Part 11 ("Read raw", "Bounding Values"). No I/O."""

from dataclasses import dataclass, replace
from typing import Protocol

from bridge.history.samples import EARLIEST, LATEST, SECOND, Sample

FORWARD, BACKWARD = 1, -1
_BOUND_NOT_FOUND = 0x80D7_0000


class Fetch(Protocol):
    def __call__(self, first: int, stop: int | None, step: int, limit: int) -> list[Sample]:
        """Up to `limit` samples in the direction `step`, from `first` on and short of `stop`."""


@dataclass(frozen=True)
class Query:
    start: int
    end: int | None
    step: int
    #: With an end, the most values a reply; without, how many are still wanted. 0: no limit.
    count: int
    bounds: bool
    #: The time of the last value delivered, when the query is being continued.
    delivered: int | None = None
    #: How many values had that time. There can be several where the clock was set back.
    repeats: int = 0

    @property
    def stop(self) -> int | None:
        """The end is left out of the range, unless it is also the start."""
        return self.start + self.step if self.end == self.start else self.end

    @property
    def span(self) -> tuple[int, int]:
        return span(self.start, self.stop, self.step)


def span(first: int, stop: int | None, step: int) -> tuple[int, int]:
    """The earliest time of a range in either direction, and the first time that is too late."""
    if step == FORWARD:
        return first, LATEST if stop is None else stop
    return EARLIEST if stop is None else stop + 1, first + 1


def query_for(start: int | None, end: int | None, count: int, bounds: bool) -> Query | None:
    """None unless two of start, end and count are given."""
    if start is not None and end is not None:
        return Query(start, end, FORWARD if start <= end else BACKWARD, count, bounds)
    if start is not None and count:
        return Query(start, None, FORWARD, count, bounds)
    if end is not None and count:
        return Query(end, None, BACKWARD, count, bounds)
    return None


def answer(query: Query, fetch: Fetch, most: int) -> tuple[list[Sample], Query | None]:
    """One reply of at most `most` samples, and the query for the rest if there is any."""
    start, stop, step = query.start, query.stop, query.step
    limit = min(query.count or most, most)

    found: list[Sample] = []
    first, skip = start + step if query.bounds else start, 0
    if query.delivered is None:
        if query.bounds:
            found += fetch(start, None, -step, 1) or [_missing_bound(start)]
    elif step * query.delivered >= step * first:
        first, skip = query.delivered, query.repeats
    found += fetch(first, stop, step, skip + limit + 1)[skip:]
    if query.bounds and len(found) <= limit:
        if stop is None or query.end is None:
            last = found[-1].time if found else query.delivered
            found.append(_missing_bound((start if last is None else last) + step * SECOND))
        else:
            found += fetch(stop, None, step, 1) or [_missing_bound(query.end)]

    if len(found) <= limit:
        return found, None
    reply = found[:limit]
    last = reply[-1].time
    repeats = sum(each.time == last for each in reply) + (skip if last == first else 0)
    rest = replace(query, delivered=last, repeats=repeats)
    if query.end is not None:
        return reply, rest
    return reply, replace(rest, count=query.count - limit) if query.count > limit else None


def _missing_bound(time: int) -> Sample:
    return Sample(time, None, _BOUND_NOT_FOUND)
