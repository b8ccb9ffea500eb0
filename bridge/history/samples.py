"""What the history is made of."""

from typing import NamedTuple

#: Times are whole microseconds since 1970, which is all that asyncua's timestamps can carry.
SECOND = 1_000_000

#: The status that ends a held value: from here to the next sample, nothing was recorded.
GAP = 0x809D_0000  # BadDataLost

#: A sample stamped up to this long before its variable's last one is moved just behind that one.
SLACK = 60 * SECOND


class Sample(NamedTuple):
    time: int
    value: float | None
    status: int


#: Samples by the string identifier of their variable.
Batch = dict[str, list[Sample]]
