"""When one controller's registers are read."""

import asyncio
import time
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field
from itertools import islice
from operator import attrgetter

from bridge.modbus import Read
from bridge.pacing import Doorbell
from bridge.runtime.arbiter import Arbiter, Lane
from bridge.runtime.extra_reads import ExtraReads
from bridge.runtime.image import Image
from bridge.runtime.planner import Planner
from bridge.runtime.reader import Reader
from bridge.runtime.values import Value
from bridge.status import Status

FASTEST_DEMAND = 0.05
SLOW_PERIOD = 2.0  # for process registers with `poll: slow`
_URGENT_ROUNDS = 3  # a selector, the register that it selects, the value
_REFUSED_RETRIES = 8  # at a time
_SLOWEST_RETRY = 10.0


@dataclass(slots=True)
class _Job:
    read: Read
    period: float
    due: float


@dataclass(slots=True)
class _Refresh:
    registers: set[Value]
    oldest: float
    # What was last planned for it. Planning thousands of registers takes as long as a frame.
    reads: list[Read] = field(default_factory=list)
    revision: int = -1


class Poller:
    def __init__(
        self,
        image: Image,
        extra: ExtraReads,
        planner: Planner,
        reader: Reader,
        arbiter: Arbiter,
        period: float,
    ) -> None:
        self._image = image
        self._index = image.index
        self._extra = extra
        self._planner = planner
        self._reader = reader
        self._arbiter = arbiter
        self._period = period
        self._slow: dict[Read, float] = {}  # each with when it is due
        self._process: list[Read] = []
        self._process_revision = -1
        self._jobs: list[_Job] = []
        self._jobs_revision = -1
        self._wanted: list[Read] = []
        self._retry_at = 0.0
        self._demands: dict[Value, float] = {}
        self._refreshes: dict[asyncio.Future[None], _Refresh] = {}
        self._work = Doorbell()

    def restart(self) -> None:
        """The image was reset: all is due."""
        self._reader.refused.clear()
        self._process_revision = self._jobs_revision = -1
        self._jobs = []
        self._retry_at = time.monotonic() + min(self._period, _SLOWEST_RETRY)
        self.wake()

    def set_period(self, period: float) -> None:
        if period != self._period:
            self._period, self._jobs_revision = period, -1
            self.wake()

    def wake(self) -> None:
        self._work.ring()

    def demand(self, value: Value, interval: float | None) -> None:
        """Read a setting this often, as far as the line has room; None ends that."""
        if all(register.is_process for register in value.registers):
            return
        if interval is None:
            self._demands.pop(value, None)
        else:
            self._demands[value] = max(interval, FASTEST_DEMAND)
        self._jobs_revision = -1
        self.wake()

    async def refresh(self, values: Collection[Value], max_age: float, patience: float) -> None:
        """Return once all, and their scales, are younger than `max_age`; or out of patience."""
        oldest = time.monotonic() - max_age
        own = {register for value in values for register in value.registers}
        registers = own.union(*(each.scale.sources for each in own))
        if not self._older(registers, oldest):
            return
        done = asyncio.get_running_loop().create_future()
        self._refreshes[done] = _Refresh(registers, oldest)
        self.wake()
        try:
            await asyncio.wait([done], timeout=patience)
        finally:
            del self._refreshes[done]

    def end_refreshes(self) -> None:
        for done in self._refreshes:
            if not done.done():
                done.set_result(None)

    async def poll_process(self) -> None:
        if self._process_revision != self._planner.revision:
            self._process_revision = self._planner.revision
            process = [each for each in self._index.registers if each.is_process]
            self._process = self._reader.plan(v for v in process if not _is_slow(v))
            self._slow = dict.fromkeys(self._reader.plan(filter(_is_slow, process)), 0.0)
        if self._image.late_writes.sent:
            self._extra.add(self._image.late_writes.in_doubt(), urgent=True)
        for _ in range(_URGENT_ROUNDS):  # Not the process registers: they come next anyway.
            if not (settings := {each for each in self._extra.urgent if not each.is_process}):
                break
            await self._reader.serve(settings, Lane.PROCESS)
        for read in self._process:
            await self._reader.read(read, Lane.PROCESS)
        for read, due in self._slow.items():
            is_known = all(each.reading is Status.GOOD for each in self._index.covered(read))
            if due <= (now := time.monotonic()) or not is_known:
                self._slow[read] = now + SLOW_PERIOD
                await self._reader.read(read, Lane.PROCESS)
        for _ in range(_URGENT_ROUNDS):
            if self._extra.urgent:
                await self._reader.serve(self._extra.urgent, Lane.PROCESS)
        if self._extra.wanted or self._refreshes:
            self.wake()

    async def poll_background(self) -> None:
        """One read for each kind of work that waits, so that none starves; else wait for work."""
        self._work.has_rung = False
        reads = dict.fromkeys([*self._for_refreshes()[:1], *self._next_wanted()], Lane.BACKGROUND)
        job = self._next_job()
        now = time.monotonic()
        # Not amid a plan: a setting that keeps changing would never have its scale confirmed.
        if job and self._due(job) <= now and not self._wanted:
            reads.setdefault(job.read, Lane.SWEEP if self._is_sweep(job) else Lane.BACKGROUND)
            job.due = now + job.period
        if self._retry_at <= now:
            self._retry_at = min(max(self._period, 1.0), _SLOWEST_RETRY) + now
            self._extra.wanted.update(
                v for v in self._index.registers if v.misses and not v.is_process
            )
            self.wake()
            reads |= dict.fromkeys(islice(self._reader.refused, _REFUSED_RETRIES), Lane.BACKGROUND)
        for read, lane in reads.items():
            await self._reader.read(read, lane)
            self._for_refreshes()
        if not reads:
            await self._work.wait(min(self._due(job) if job else now + 1, self._retry_at) - now)

    def _next_wanted(self) -> list[Read]:
        """A plan is finished before the next is made, so that high addresses get their turn."""
        if not (wanted := self._extra.wanted):
            self._wanted = []
            return []
        self._wanted = [read for read in self._wanted if self._index.covers(read, wanted)]
        self._wanted = self._wanted or self._reader.plan(wanted)
        return [self._wanted.pop(0)] if self._wanted else []

    def _for_refreshes(self) -> list[Read]:
        """End the refreshes that are met, and plan the reads for the others, oldest first."""
        if not self._refreshes:
            return []
        waiting = {done: each for done, each in self._refreshes.items() if not done.done()}
        if len(waiting) == 1 and (reads := self._still_planned(*waiting.values())):
            return reads
        needs = []
        for done, refresh in waiting.items():
            if needed := self._older(refresh.registers, refresh.oldest):
                needs.append((refresh, needed))
            else:
                done.set_result(None)
        if not needs:
            return []
        # The smallest first: a client that reads one value does not wait behind a crawl.
        first, needed = min(needs, key=lambda each: len(each[1]))
        reads = self._reader.plan(set().union(*(each for _, each in needs)))
        first.reads = [read for read in reads if self._index.covers(read, needed)]
        first.revision = self._planner.revision
        return first.reads

    def _still_planned(self, refresh: _Refresh) -> list[Read]:
        while refresh.reads and refresh.revision == self._planner.revision:
            covered = refresh.registers.intersection(self._index.covered(refresh.reads[0]))
            if not covered.isdisjoint(self._older(covered, refresh.oldest)):
                return refresh.reads
            del refresh.reads[0]
        return []

    def _older(self, registers: set[Value], oldest: float) -> set[Value]:
        needed = set()
        for register in registers:
            if register.reading is Status.MISCONFIGURED:
                continue
            if register.reply.clock < oldest or register.reading is Status.WAITING:
                needed.add(register)
            else:
                needed.update(self._image.awaited(register))
        return needed

    def _next_job(self) -> _Job | None:
        if self._jobs_revision != self._planner.revision:
            self._jobs_revision = self._planner.revision
            by_period: defaultdict[float, list[Value]] = defaultdict(list)
            by_period[self._period] = [v for v in self._index.registers if not v.is_process]
            for value, interval in self._demands.items():
                if interval < self._period:
                    by_period[interval] += (v for v in value.registers if not v.is_process)
            self._jobs = [
                _Job(read, period, self._last_read(read) + period)
                for period, registers in by_period.items()
                for read in self._reader.plan(registers)
            ]
        oldest = min(self._jobs, key=attrgetter("due"), default=None)
        if oldest is None or self._due(oldest) == oldest.due:
            return oldest
        # The sweep's reads wait alike, so among them the oldest goes first.
        return min(self._jobs, key=lambda job: (self._due(job), job.due))

    def _is_sweep(self, job: _Job) -> bool:
        """Nobody has asked for these settings, and they have been read before."""
        return job.period == self._period and job.due > 0

    def _due(self, job: _Job) -> float:
        return max(job.due, self._arbiter.next_sweep_at) if self._is_sweep(job) else job.due

    def _last_read(self, read: Read) -> float:
        covered = [v for v in self._index.covered(read) if v not in self._image.barred]
        return min(v.reply.clock for v in covered)


def _is_slow(value: Value) -> bool:
    return value.parameter.definition.poll == "slow"
