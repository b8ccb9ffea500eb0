"""Samples on their way to the disk. No I/O.

A sample says "this value, from now until the next sample". So wherever recording was broken, by a
clock that was set or by a disk that took nothing, the held values are ended with a gap and stated
again afterwards.
"""

import logging
import time

from bridge.history.samples import GAP, SECOND, SLACK, Batch, Sample

log = logging.getLogger(__name__)

#: About 25 MB, or half a minute of the largest plant.
MAX_SAMPLES = 150_000
CLOCK_JUMP = 5 * SECOND


def wall_clock() -> int:
    return time.time_ns() // 1000


def _clock_offset() -> int:
    return wall_clock() - time.monotonic_ns() // 1000


class Unwritten:
    def __init__(self) -> None:
        self._waiting: Batch = {}
        self._being_written: Batch = {}
        self._size = 0
        self._dropping = False
        self._current: dict[str, Sample] = {}
        self._offset = _clock_offset()
        self._recorded_until: int | None = None

    def __len__(self) -> int:
        return self._size

    def add(self, name: str, sample: Sample) -> None:
        self._follow_clock()
        if self._size >= MAX_SAMPLES and not self._dropping:
            self._end_values(sample.time)
            self._dropping = True
            log.warning("The history's disk takes no samples; new ones are dropped until it does")
        self._add(name, sample)

    def of(self, name: str) -> list[Sample]:
        return self._being_written.get(name, []) + self._waiting.get(name, [])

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
        """Start writing. `settle` must follow."""
        self._being_written, self._waiting = self._waiting, {}
        return self._being_written

    def settle(self, stored: bool) -> None:
        batch, self._being_written = self._being_written, {}
        if not stored:
            for name, samples in self._waiting.items():
                batch.setdefault(name, []).extend(samples)
            self._waiting = batch
            return
        self._size -= sum(map(len, batch.values()))
        if self._dropping:
            self._dropping = False
            self.restate_values()

    def restate_values(self) -> None:
        now = wall_clock()
        for name, sample in list(self._current.items()):
            self._add(name, sample._replace(time=now))

    def _add(self, name: str, sample: Sample) -> None:
        last = self._current.get(name)
        if last and last.time - SLACK < sample.time <= last.time:
            sample = sample._replace(time=last.time + 1)
        self._current[name] = sample
        if not self._dropping:
            self._waiting.setdefault(name, []).append(sample)
            self._size += 1

    def _end_values(self, moment: int) -> None:
        for name, sample in list(self._current.items()):
            end = max(moment, sample.time + 1)
            self._add(name, Sample(end, None, GAP))
            self._current[name] = sample._replace(time=end)

    def _follow_clock(self) -> None:
        jump = _clock_offset() - self._offset
        # Asked twice, since a thread put to sleep between the two clocks looks like a jump too.
        if abs(jump) < CLOCK_JUMP or abs(_clock_offset() - self._offset) < CLOCK_JUMP:
            return
        log.warning("The clock was set by %+.0f s. The history shows a gap there", jump / SECOND)
        self._offset += jump
        before = wall_clock() - jump
        self._end_values(before)
        self.overlaps(before)
        # Times of the old clock say nothing about the order of what comes now.
        self._current = {name: each._replace(time=0) for name, each in self._current.items()}
        self.restate_values()
