"""Which requests a unit may still answer. No I/O, no clock.

An RTU reply does not say which request it answers, and a Modbus TCP gateway may put the new
transaction id on an old serial reply. No timeout proves that a reply will not come. What does hold
is that a unit answers in order, and each request at most once. So a reply rules out every request
older than the oldest one that it fits, and nothing else does.
"""

from collections.abc import Sequence
from dataclasses import dataclass

_ANYTHING = b""


@dataclass(slots=True)
class _Run:
    """Requests in a row whose replies look alike. A dead unit's probes are one run."""

    shape: bytes
    count: int = 1


class Backlog:
    """True while a reply may still come. A shape is the known beginning of a reply's PDU."""

    def __init__(self) -> None:
        self._runs: list[_Run] = []
        self.catching_up = False
        """The unit has just spoken after several silences, and may have more replies queued."""
        self.add_unknown_request()

    def __bool__(self) -> bool:
        return bool(self._runs)

    def add_unknown_request(self) -> None:
        """Allow for a reply of any shape, such as one to a request from before the port opened."""
        if not self._runs or self._runs[0].shape != _ANYTHING:
            self._runs.insert(0, _Run(_ANYTHING))

    def explains(self, pdu: bytes) -> bool:
        """Whether this can be the reply to a request that we know of."""
        shapes = (run.shape for run in self._runs if run.shape != _ANYTHING)
        return any(pdu.startswith(shape) or pdu[0] == shape[0] | 0x80 for shape in shapes)

    def clear(self) -> None:
        self._runs.clear()

    def sent(self, shape: bytes) -> None:
        self.catching_up = False
        if self._runs and self._runs[-1].shape == shape:
            self._runs[-1].count += 1
        else:
            self._runs.append(_Run(shape))

    def answered(self, *, refused: bool) -> None:
        """A frame came that fits the latest request. If it can only be that one's, all is clear."""
        if len(self._runs) == 1 == self._runs[0].count:  # It was the only one, as nearly always.
            self._runs.clear()
            self.catching_up = False
            return
        latest = self._runs[-1].shape
        fitting = latest[:1] if refused else latest  # An exception shows only the function.
        self.catching_up = sum(run.count for run in self._runs) > 2
        skipped = 0
        while (run := self._runs[0]).shape != _ANYTHING and not run.shape.startswith(fitting):
            skipped += self._runs.pop(0).count
        # In a queue of replies, one of the wrong length would put us out of step. Keeping the
        # request listed asks for a second proof.
        if skipped < 2:
            run.count -= 1
            if not run.count:
                del self._runs[0]

    def best_probe(self, shapes: Sequence[bytes]) -> int:
        """The index of the probe whose reply would rule out the most.

        That is one not yet listed. Failing that it is the one listed last, so the list stays
        short however long the unit is silent.
        """
        listed = [run.shape for run in self._runs]
        ranks = [listed.index(shape) if shape in listed else len(listed) for shape in shapes]
        return ranks.index(max(ranks))
