"""A live value, and the scale that it is read by."""

import math
import time
from collections.abc import Iterable
from dataclasses import dataclass, field

from bridge.profile.codec import Content, Data, Words, to_value
from bridge.profile.layout import AlarmRule, Parameter
from bridge.profile.scale import limits
from bridge.status import Status

_WORST_FIRST = (
    *(Status.INTERNAL_ERROR, Status.OFFLINE, Status.MISCONFIGURED, Status.DEVICE_FAILURE),
    *(Status.WAITING, Status.STALE),
)
_GOOD = Status.GOOD  # Looking up a member of an Enum is slow.


def worst(statuses: Iterable[Status]) -> Status:
    present = set(statuses)
    return next(filter(present.__contains__, _WORST_FIRST), _GOOD)


@dataclass(slots=True, eq=False)  # A frozen one is slower to make.
class Reply:
    """When a controller said something. `number` counts its replies."""

    number: int
    time: float  # Unix time, for timestamps only
    clock: float  # monotonic, for ages
    # Kept only while all values of the read rest on this reply, and are settled. The next reply to
    # that read then renews this object, and only the values whose words differ are looked at.
    words: Words = ()


NEVER = Reply(0, 0.0, -math.inf)


@dataclass(slots=True, eq=False)
class Scale:
    """What other registers say about some values: their decimals, their unit, a sensor fault."""

    parameter: Parameter  # one of those that use it
    users: "list[Value]" = field(default_factory=list)
    sources: "tuple[Value, ...]" = ()  # the registers that it was last worked out from
    polled_sources: "tuple[Value, ...]" = ()  # those of them that are process values
    status: Status = Status.WAITING
    # The last known, or None. No unit is "".
    decimals: int | None = None
    unit: str | None = None
    fault: Status | None = None
    since: int = 0  # a value read before this reply was read under another scale


@dataclass(slots=True, eq=False)
class Value:
    controller: str
    parameter: Parameter
    scale: Scale
    is_process: bool
    inputs: "tuple[Value, ...]" = ()  # of a derived value
    limited_by: "tuple[Value | None, Value | None]" = (None, None)  # from below, from above

    # What clients see. `data` is None under a status without a value.
    data: Data | None = None
    status: Status = Status.WAITING
    changed_at: float = 0.0

    # What the controller last said, whether or not it may be shown yet.
    words: Words = ()
    content: Content | None = None
    reply: Reply = NEVER
    reading: Status = Status.WAITING  # of `content` alone, whatever its scale
    misses: int = 0  # polls failed in a row
    # While new content waits for its scale to be confirmed: the reply that `data` came in.
    shown: Reply | None = None
    settled: bool = False  # the same words again would change nothing
    _path: str = ""  # made when first asked for, to save memory

    @property
    def path(self) -> str:
        if not self._path:
            self._path = f"{self.controller}.{self.parameter.path}"
        return self._path

    @property
    def unit(self) -> str | None:
        return self.scale.unit

    @property
    def decimals(self) -> int | None:
        return self.scale.decimals

    @property
    def scale_status(self) -> Status:
        return self.scale.status

    @property
    def limits(self) -> tuple[float, float] | None:
        """The range that a write must keep to, or None until its parts have been read."""
        return self.limits_without(None)

    def limits_without(self, ignored: "Value | None") -> tuple[float, float] | None:
        if self.scale.decimals is None:
            return None
        ends: list[float | None] = []
        for limit in self.limited_by:
            if limit is None or limit is ignored or limit.reading is Status.MISCONFIGURED:
                ends.append(None)
            elif isinstance(limit.data, int | float):
                ends.append(limit.data)
            else:
                return None
        return limits(self.parameter, self.scale.decimals, *ends)

    @property
    def other_limit(self) -> "Value | None":
        """Of a low and a high limit that bound each other."""
        return next((each for each in self.limited_by if each and self in each.limited_by), None)

    @property
    def last_read(self) -> Data | None:
        """The content in real units, whether or not it may be shown yet."""
        if self.content is None:
            return None
        return to_value(self.parameter.definition, self.content, self.decimals or 0)

    def show(self, status: Status, data: Data | None) -> bool:
        """Set what clients see. Returns whether that changed."""
        if status is self.status and data == self.data:
            return False
        self.status, self.data, self.changed_at = status, data, time.time()
        return True

    def unsettle(self) -> None:
        """Have the next reply looked at, even if it brings the same words."""
        self.settled, self.reply.words = False, ()

    @property
    def registers(self) -> "tuple[Value, ...]":
        """The values to read for this one: itself, or what it is derived from."""
        if self.parameter.address is not None:
            return (self,)
        return tuple(register for each in self.inputs for register in each.registers)

    @property
    def time(self) -> float:
        """When the controller last said `data`; without data, when the status was set."""
        if not self.status.has_value:
            return self.changed_at
        if self.parameter.address is not None:
            return (self.shown or self.reply).time
        return max((each.reply.time for each in self.registers), default=0) or self.changed_at

    @property
    def read_at(self) -> float:
        """When the oldest reply that it rests on came, by `time.monotonic`."""
        used = (each for own in self.registers for each in (own, *own.scale.sources))
        replies = (each.shown or each.reply for each in used if each.reading.has_value)
        return min((reply.clock for reply in replies), default=math.inf)

    @property
    def code(self) -> int | None:
        """The content as a whole number, if it is known."""
        return self.content if self.reading.has_value and isinstance(self.content, int) else None


def alarm_state(rule: AlarmRule, status: Status, data: Data | None) -> bool | None:
    """Whether an alarm is active, by what its input shows. None: that cannot be told now."""
    if rule.fault:
        return status is rule.fault if worst([status]).has_value else None
    return data is True if status.has_value or status is Status.OUT_OF_SERVICE else None
