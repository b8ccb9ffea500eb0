"""TX-800: a wrong channel count shifts every register of the compact map, so it is checked."""

from bridge.runtime.driver import Driver, Mismatch
from bridge.runtime.operation import Operation
from bridge.status import Refusal, Status

_COMPACT = 0x4000
_FIXED_STRIDE = 8
# Settings that stand in both maps: the row in the compact map, and the row in the fixed one.
# The late rows move furthest under a wrong count, and these seldom equal their neighbours.
_SHARED_ROWS = {"SVH": (23, 23), "I": (8, 6), "P": (7, 5), "OPH": (20, 27), "SV": (2, 1)}


class Tx800(Driver):
    async def verify(self, operation: Operation) -> Mismatch | None:
        layout = self.layout
        # Twice, since a setting can change on the panel between the reads of the two maps.
        if await _fits(operation, layout.channels) or await _fits(operation, layout.channels):
            return None
        fitting = [count for count in layout.profile.channels if await _fits(operation, count)]
        remedy = (
            f"set channels: {fitting[0]}" if len(fitting) == 1 else "check profile and channels"
        )
        return Mismatch(
            f"does not answer like a TX-800 with {layout.channels} channels, so nothing is read "
            f"or written; {remedy}",
            [path for path, each in layout.parameters.items() if each.address is not None],
        )


async def _fits(operation: Operation, channels: int) -> bool:
    try:
        for compact_row, fixed_row in _SHARED_ROWS.values():
            fixed = await operation.read(fixed_row * _FIXED_STRIDE, channels)
            if await operation.read(_COMPACT + compact_row * channels, channels) != fixed:
                return False
    except Refusal as refusal:
        if refusal.status is not Status.MISCONFIGURED:
            raise
        return False
    return True


DRIVER = Tx800
