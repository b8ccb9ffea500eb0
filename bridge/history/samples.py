"""What the history is made of."""

from collections.abc import Sequence
from operator import itemgetter
from typing import NamedTuple, TypeAlias

from bridge.status import Status

#: Times are whole microseconds since 1970, which is all that asyncua's timestamps can carry.
SECOND = 1_000_000

#: Before the year 1 and after the year 9999.
EARLIEST, LATEST = -(2**58), 2**58

#: The status that ends a held value: from here to the next sample, nothing was recorded.
GAP = 0x809D_0000  # BadDataLost

#: A sample stamped up to this long before its variable's last one is moved just behind that one.
SLACK = 60 * SECOND

#: The variables whose ids have the same quotient by this number share their blocks.
GROUP_SIZE = 32

#: A value comes back exactly, and in the type that it was recorded in.
SampleValue: TypeAlias = bool | int | float | str | None

_STATUS_NAMES = {status.code: status.spelling for status in Status} | {GAP: "BadDataLost"}


class Sample(NamedTuple):
    """It holds until its variable's next sample."""

    time: int
    value: SampleValue
    status: int  # OPC UA's code


class PathSample(NamedTuple):
    """A sample among those of several variables."""

    time: int
    path: str
    value: SampleValue
    status: int


class Column(NamedTuple):
    """Samples of one variable, as three sequences of one length."""

    times: Sequence[int]
    values: Sequence[SampleValue]
    statuses: Sequence[int]

    @classmethod
    def of(cls, samples: Sequence[tuple[int, SampleValue, int]]) -> "Column":
        """There must be at least one sample."""
        return cls(*zip(*samples, strict=True))


def in_time_order(column: Column) -> Column:
    """A column is in the order of recording, which differs where the clock was set back."""
    if sorted(column.times) == list(column.times):
        return column
    return Column.of(sorted(zip(*column, strict=True), key=itemgetter(0)))


def group_order(path: str) -> tuple[str, str]:
    """Sorts together the variables that tend to come in one reply, so that they share a group."""
    return path.partition(".")[0], path.rpartition(".")[2]


def microseconds(unix_time: float) -> int:
    return round(unix_time * SECOND)


def status_name(code: int) -> str:
    """A sample's status as OPC UA spells it."""
    return _STATUS_NAMES.get(code) or f"0x{code:08X}"
