"""The first samples of a range of time, picked from columns that come in any order. No I/O."""

from bisect import bisect_left, bisect_right
from collections.abc import Collection
from itertools import repeat
from operator import itemgetter

from bridge.history.samples import Column, SampleValue, in_time_order
from bridge.history.trend import outline

_time = itemgetter(0)


class Selection:
    """Keeps the `limit` oldest or newest samples, and all that share the time of the last one.

    The range includes `since` and leaves out `until`. It narrows as samples are found, so that
    whoever feeds the selection can skip what lies outside.
    """

    def __init__(
        self,
        paths: Collection[str] | None,
        since: int,
        until: int,
        limit: int,
        newest_first: bool = False,
        period: int = 0,
    ) -> None:
        self.paths = paths  # None: all
        self.since, self.until = since, until
        self.limit = limit
        self.newest_first = newest_first
        self.period = period  # Unless 0, an outline for periods of this length will do.
        self._found: list[tuple[int, str, SampleValue, int]] = []
        self._narrow_at = limit

    def add(self, path: str, column: Column) -> None:
        times, values, statuses = (
            outline(column, self.period) if self.period else in_time_order(column)
        )
        start, end = bisect_left(times, self.since), bisect_left(times, self.until)
        self._found += zip(times[start:end], repeat(path), values[start:end], statuses[start:end])
        if len(self._found) >= self._narrow_at:
            self._narrow()
            self._narrow_at = len(self._found) + self.limit // 2 + 1

    def result(self) -> list[tuple[int, str, SampleValue, int]]:
        """Time, path, value and status."""
        self._narrow()
        return self._found[::-1] if self.newest_first else self._found

    def _narrow(self) -> None:
        found = self._found
        found.sort(key=_time)
        if len(found) < self.limit:
            return
        if self.newest_first:
            self.since = found[-self.limit][0]
            del found[: bisect_left(found, self.since, key=_time)]
        else:
            self.until = found[self.limit - 1][0] + 1
            del found[bisect_right(found, self.until - 1, key=_time) :]
