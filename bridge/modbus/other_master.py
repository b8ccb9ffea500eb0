"""What is known of another master on the line, and which replies may be its own. No I/O.

A transparent converter gives every reply to every client, and a reply to a read shows only unit,
function and length. So another master's reply passes for ours, and the only sign is a frame too
many: ours, which comes later, or one that comes when we have asked nothing.

Listening for that frame after every reply would halve the line's speed. So a reply is held back
only if taking it wrongly would matter: if it jumps, or, once the unit has sent a frame too many,
if it changes at all. Where such frames keep coming, our own request may be lost in a collision
and leave no sign, so no reply of their shape is used.
"""

from collections import defaultdict
from typing import NamedTuple

from bridge.modbus.requests import Read

ADVICE = "remove it, or put a Modbus TCP gateway between the masters and the line"

_MEMORY = 600.0  # seconds for which frames too many are remembered
_MEMORY_OF_ONE = 60.0
_FREQUENT = 5.0  # seconds between such frames, at most, for their shape to be unusable
_NOISE = 10  # counts by which a steady value may move
_MOST_READS = 4096
_NEVER = float("-inf")


class _Reading(NamedTuple):
    words: tuple[int, ...]
    step: int
    """The most that a word differed from the reading before."""


class OtherMaster:
    """A shape is the function and the length of a reply. Times are `time.monotonic()`."""

    def __init__(self, *, behind_converter: bool) -> None:
        self._behind_converter = behind_converter
        self._latest_two = _NEVER, _NEVER
        self._unit_heard: dict[int, float] = {}
        self._shape_heard: defaultdict[tuple[int, bytes], float] = defaultdict(lambda: _NEVER)
        self._unusable_until: dict[tuple[int, bytes], float] = {}
        self._readings: dict[tuple[int, Read], _Reading] = {}
        self._unchecked: defaultdict[tuple[int, bytes], dict[Read, float]] = defaultdict(dict)

    def is_present(self, now: float) -> bool:
        """One frame too many may be a glitch, or left over from before the port was opened."""
        return now - self._latest_two[0] < _MEMORY

    def heard(self, unit: int, shape: bytes, now: float) -> None:
        """Note a frame that no request of ours explains."""
        if now - self._shape_heard[unit, shape] < _FREQUENT:
            self._unusable_until[unit, shape] = now + _FREQUENT
        self._shape_heard[unit, shape] = self._unit_heard[unit] = now
        self._latest_two = self._latest_two[1], now

    def has_drawn(self, unit: int, shape: bytes, since: float) -> bool:
        return self._shape_heard[unit, shape] >= since

    def may_talk_to(self, unit: int, now: float) -> bool:
        memory = _MEMORY if self.is_present(now) else _MEMORY_OF_ONE
        return now - self._unit_heard.get(unit, _NEVER) < memory

    def keeps_drawing(self, unit: int, shape: bytes, now: float) -> bool:
        return now < self._unusable_until.get((unit, shape), _NEVER)

    def needs_check(self, unit: int, read: Read, words: tuple[int, ...], now: float) -> bool:
        """Whether to listen for a second reply before this one is used."""
        last = self._readings.get((unit, read))
        if self.may_talk_to(unit, now):
            return last is None or words != last.words
        # On a serial port its requests are heard too, and spoil the exchange.
        if last is None or not self._behind_converter:
            return False
        return _step(last.words, words) > _NOISE + 4 * last.step

    def used(
        self,
        unit: int,
        read: Read,
        shape: bytes,
        words: tuple[int, ...],
        unchecked_at: float | None,
    ) -> None:
        """Note a reply that was passed on; with `unchecked_at`, at once."""
        last = self._readings.get((unit, read))
        if unchecked_at is not None and (last is None or words != last.words):
            self._unchecked[unit, shape][read] = unchecked_at
        else:
            self._unchecked[unit, shape].pop(read, None)
        if len(self._readings) >= _MOST_READS:
            oldest = next(iter(self._readings))
            del self._readings[oldest]
            for reads in self._unchecked.values():
                reads.pop(oldest[1], None)
        step = _step(last.words, words) if last and self._behind_converter else 0
        self._readings[unit, read] = _Reading(words, step)

    def may_have_misled(self, unit: int, shape: bytes, since: float) -> bool:
        """Whether a new value came in a reply of this shape, and was passed on unchecked."""
        return any(at >= since for at in self._unchecked.pop((unit, shape), {}).values())


def _step(old: tuple[int, ...], new: tuple[int, ...]) -> int:
    if old == new:
        return 0
    return max(min((a - b) & 0xFFFF, (b - a) & 0xFFFF) for a, b in zip(old, new, strict=True))
