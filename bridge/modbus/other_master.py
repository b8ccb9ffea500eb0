"""What is known of another master on the line, and which replies may be its own. No I/O.

A transparent converter gives every reply to every client, and a reply to a read shows only unit,
function and length. So another master's reply passes for ours, and the only sign is a frame too
many: ours, which comes later, or one that comes when we have asked nothing.

Listening for that frame after every reply would halve the line's speed. So a reply is held back
only if taking it wrongly would matter: if it jumps, or, once the unit has sent a frame too many,
if it changes at all. Where such frames keep coming, our own request may be lost in a collision
and leave no sign, so no reply that begins like them is used.
"""

from collections import defaultdict

from bridge.modbus.frames import Query

ADVICE = "remove it, or put a Modbus TCP gateway between the masters and the line"

_MEMORY = 600.0  # seconds for which frames too many are remembered
_MEMORY_OF_ONE = 60.0
_FREQUENT = 5.0  # seconds between such frames, at most, for their head to be unusable
_NOISE = 10  # counts by which a steady value may move
_MOST_READS = 4096
_NEVER = float("-inf")
_UNREAD = (), 0


class OtherMaster:
    """A head is the unit, function and length that begin a reply. Times are `time.monotonic()`."""

    def __init__(self, *, behind_converter: bool) -> None:
        self._behind_converter = behind_converter
        self._latest_two = _NEVER, _NEVER
        self._unit_heard: dict[int, float] = {}
        self._head_heard: dict[bytes, float] = {}
        self._unusable_until: dict[bytes, float] = {}
        # By request: its last words, and the most that one of them differed from those before.
        self._readings: dict[bytes, tuple[tuple[int, ...], int]] = {}
        # By head and request: when new words were passed on at once.
        self._unchecked: defaultdict[bytes, dict[bytes, float]] = defaultdict(dict)

    def is_present(self, now: float) -> bool:
        """One frame too many may be a glitch, or left over from before the port was opened."""
        return now - self._latest_two[0] < _MEMORY

    def heard(self, head: bytes, now: float) -> None:
        """Note a frame that no request of ours explains."""
        if now - self._head_heard.get(head, _NEVER) < _FREQUENT:
            self._unusable_until[head] = now + _FREQUENT
        self._head_heard[head] = self._unit_heard[head[0]] = now
        self._latest_two = self._latest_two[1], now

    def has_drawn(self, query: Query, since: float) -> bool:
        return self._head_heard.get(query.reply.head, _NEVER) >= since

    def may_talk_to(self, unit: int, now: float) -> bool:
        memory = _MEMORY if self.is_present(now) else _MEMORY_OF_ONE
        return now - self._unit_heard.get(unit, _NEVER) < memory

    def keeps_drawing(self, query: Query, now: float) -> bool:
        return now < self._unusable_until.get(query.reply.head, _NEVER)

    def needs_check(self, query: Query, words: tuple[int, ...], now: float) -> bool:
        """Whether to listen for a second reply before this one is used."""
        last, step = self._readings.get(query.frame, _UNREAD)
        if self._unit_heard and self.may_talk_to(query.unit, now):
            return words != last
        # On a serial port its requests are heard too, and spoil the exchange.
        return self._behind_converter and _step(last, words) > _NOISE + 4 * step

    def used(self, query: Query, words: tuple[int, ...], unchecked_at: float | None) -> None:
        """Note a reply that was passed on; with `unchecked_at`, at once."""
        request, unchecked = query.frame, self._unchecked[query.reply.head]
        last, _ = self._readings.get(request, _UNREAD)
        if unchecked_at is not None and words != last:
            unchecked[request] = unchecked_at
        else:
            unchecked.pop(request, None)
        if len(self._readings) >= _MOST_READS:
            oldest = next(iter(self._readings))
            del self._readings[oldest]
            for requests in self._unchecked.values():
                requests.pop(oldest, None)
        self._readings[request] = words, _step(last, words) if self._behind_converter else 0

    def may_have_misled(self, head: bytes, since: float) -> bool:
        """Whether a new value came in a reply with this head, and was passed on unchecked."""
        return any(at >= since for at in self._unchecked.pop(head, {}).values())


def _step(old: tuple[int, ...], new: tuple[int, ...]) -> int:
    if old == new or not old:
        return 0
    return max(min((a - b) & 0xFFFF, (b - a) & 0xFFFF) for a, b in zip(old, new, strict=True))
