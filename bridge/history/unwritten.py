"""Samples and events on their way to the disk. No I/O.

A sample says "this value, from now until the next sample". So wherever recording was broken, by a
clock that was set or by a disk that took nothing, the held values are ended with a gap and stated
again afterwards.
"""

import logging
import time
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from bridge.events import Event
from bridge.history.journal import topic
from bridge.history.samples import GAP, SECOND, SLACK, SampleValue, microseconds

log = logging.getLogger(__name__)

#: About 20 MB, or half a minute of the largest plant.
MAX_SAMPLES = 150_000
BATCH_SAMPLES = 40_000
MAX_EVENTS = 10_000
CLOCK_JUMP = 5 * SECOND

#: Path, Unix time, value, and OPC UA's status code.
Change: TypeAlias = tuple[str, float, SampleValue, int]
#: By path: the unit, and since when it holds.
Units: TypeAlias = dict[str, tuple[str, int]]
# The fields of a Sample. A plain tuple is made in a tenth of the time.
_Sample: TypeAlias = tuple[int, SampleValue, int]


def wall_clock() -> int:
    return time.time_ns() // 1000


def _clock_offset() -> int:
    return wall_clock() - time.monotonic_ns() // 1000


@dataclass(slots=True)
class Batch:
    samples: dict[str, list[_Sample]] = field(default_factory=lambda: defaultdict(list))
    count: int = 0  # of samples
    events: list[Event] = field(default_factory=list)
    alarms: dict[str, Event | None] = field(default_factory=dict)  # the last event of each
    units: Units = field(default_factory=dict)
    is_stored: bool = False

    def __len__(self) -> int:
        return self.count + len(self.events) + len(self.alarms) + len(self.units)


class Unwritten:
    def __init__(self) -> None:
        self._waiting = Batch()
        self._being_written = Batch()
        self._dropping = False
        self._current: dict[str, _Sample] = {}
        self._offset = _clock_offset()
        self._recorded_until: int | None = None

    def __len__(self) -> int:
        return len(self._being_written) + len(self._waiting)

    def add(self, changes: Sequence[Change]) -> None:
        self._follow_clock()
        is_full = self._being_written.count + self._waiting.count >= MAX_SAMPLES
        if is_full and changes and not self._dropping:
            self._end_values(self._current, microseconds(changes[0][1]))
            self._dropping = True
            log.warning("The history's disk takes no samples; new ones are dropped until it does")
        self._add(changes, SECOND)

    def add_event(self, event: Event) -> None:
        events = self._waiting.events
        events.append(event)
        if event.alarm:
            self.set_alarm(topic(event), event)
        if len(events) > MAX_EVENTS:
            # As in the journal, the topics with the most events lose their older ones.
            counts = Counter(map(topic, events))
            most, kept = max(counts.values()) // 2 or 1, []
            for each in events:
                counts[topic(each)] -= 1
                if counts[topic(each)] < most:
                    kept.append(each)
            events[:] = kept[-MAX_EVENTS * 9 // 10 :]
            log.warning("The history's disk takes no events; some are dropped")

    def set_alarm(self, path: str, last_event: Event | None) -> None:
        self._waiting.alarms[path] = last_event

    def add_unit(self, path: str, unit: tuple[str, int]) -> None:
        self._waiting.units[path] = unit

    def end(self, paths: Iterable[str]) -> None:
        """End these values for good, until they are recorded again."""
        self._follow_clock()
        known = [path for path in paths if path in self._current]
        self._end_values(known, wall_clock())
        for path in known:
            self._current[path] = (self._current[path][0], None, GAP)

    def copy(self, paths: Collection[str] | None) -> list[Batch]:
        """For another thread to read, leaving out any batch that `is_stored` by then."""
        waiting = self._waiting.samples
        own = {p: waiting[p][:] for p in (waiting if paths is None else paths) if p in waiting}
        return [self._being_written, Batch(own, events=self._waiting.events[:])]

    def last(self, path: str) -> _Sample | None:
        """The last sample that this run has recorded of the variable, if nothing was dropped."""
        return None if self._dropping else self._current.get(path)

    def overlaps(self, until: int) -> None:
        """Note that the history already reaches to this time, which may be ahead of the clock."""
        if until > max(wall_clock(), self._recorded_until or 0):
            self._recorded_until = until

    def tick(self) -> None:
        self._follow_clock()
        if self._recorded_until is not None and wall_clock() > self._recorded_until:
            self._recorded_until = None
            self.restate_values()  # Or the gap that closed the earlier stretch would stand.

    def take(self) -> Batch:
        """Start writing. `settle` must follow. A backlog goes in parts, as room may be short."""
        batch, rest = self._waiting, Batch()
        while batch.count > BATCH_SAMPLES and len(batch.samples) > 1:
            path, samples = batch.samples.popitem()
            rest.samples[path] = samples
            rest.count += len(samples)
            batch.count -= len(samples)
        self._being_written, self._waiting = batch, rest
        return self._being_written

    def settle(self) -> None:
        batch, self._being_written = self._being_written, Batch()
        if not batch.is_stored:
            # Into the later batch, since a reader may still look at the earlier one.
            later = self._waiting
            for path, samples in batch.samples.items():
                later.samples[path][:0] = samples
            later.count += batch.count
            later.events[:0] = batch.events
            later.alarms = batch.alarms | later.alarms
            later.units = batch.units | later.units
        elif self._dropping:
            self._dropping = False
            self.restate_values()

    def restate_values(self) -> None:
        now, current = wall_clock(), self._current.items()
        self._add([(path, now, value, code) for path, (_, value, code) in current if code != GAP])

    def _add(self, changes: Sequence[Change], unit: int = 1) -> None:
        """`unit` is how many microseconds their times count."""
        current = self._current
        waiting = defaultdict(list) if self._dropping else self._waiting.samples
        previous, rounded = None, 0
        for path, given, value, status in changes:
            if given is not previous:  # The values of one reply share it.
                previous, rounded = given, round(given * unit)
            last, moment = current.get(path), rounded
            if last and moment <= last[0] < moment + SLACK:
                moment = last[0] + 1
            sample = current[path] = moment, value, status
            waiting[path].append(sample)
        if not self._dropping:
            self._waiting.count += len(changes)

    def _end_values(self, paths: Iterable[str], moment: int) -> None:
        """Record gaps, and remember the values for `restate_values`."""
        ended = {
            path: (max(moment, last[0] + 1), last[1], last[2])
            for path in paths
            if (last := self._current[path])[2] != GAP
        }
        self._add([(path, sample[0], None, GAP) for path, sample in ended.items()])
        self._current |= ended

    def _follow_clock(self) -> None:
        jump = _clock_offset() - self._offset
        # Asked twice, since a thread put to sleep between the two clocks looks like a jump too.
        if abs(jump) < CLOCK_JUMP or abs(_clock_offset() - self._offset) < CLOCK_JUMP:
            return
        log.warning("The clock was set by %+.0f s. The history shows a gap there", jump / SECOND)
        self._offset += jump
        before = wall_clock() - jump
        self._end_values(self._current, before)
        self.overlaps(before)
        # Times of the old clock say nothing about the order of what comes now.
        self._current = {path: (0, value, code) for path, (_, value, code) in self._current.items()}
        self.restate_values()
