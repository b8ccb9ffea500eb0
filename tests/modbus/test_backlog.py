"""The bookkeeping against a unit that answers in order, as late as it likes, or never."""

from itertools import product

from hypothesis import given
from hypothesis import strategies as st

from bridge.modbus.backlog import Backlog

SHORT, LONG = PROBES = (b"\x03\x02", b"\x03\x04")
SHAPES = (SHORT, LONG, b"\x03\x10", b"\x04\x02", b"\x06\x00\x05\x00\x01")
LOSE, REPLY, REFUSE = FATES = "lrx"


class Line:
    def __init__(self, left_over):
        self.backlog = Backlog()
        self.owed = list(left_over)

    def ask(self, shape, fates):
        """Send `shape` if that is safe, else a probe. `fates` befall the oldest requests owed."""
        if self.backlog:
            shape = PROBES[self.backlog.best_probe(PROBES)]
        else:
            assert not self.owed
        self.backlog.sent(shape)
        self.owed.append(shape)
        for fate in fates[: len(self.owed)]:
            oldest = self.owed.pop(0)
            if (fate == REPLY and oldest == shape) or (fate == REFUSE and oldest[0] == shape[0]):
                self.backlog.answered(refused=fate == REFUSE)
                break
        assert self.backlog or not self.owed

    def recover(self):
        """Return the number of probes that a unit needs once it is well again."""
        for probes in range(10):
            if not self.backlog:
                return probes
            self.ask(None, REPLY * 1000)
        raise AssertionError("never in step again")


@given(
    st.lists(st.sampled_from(SHAPES), max_size=1),
    st.lists(st.tuples(st.sampled_from(SHAPES), st.text(FATES, max_size=3)), max_size=40),
)
def test_a_request_goes_out_only_when_no_reply_is_owed(left_over, steps):
    line = Line(left_over)
    for shape, fates in steps:
        line.ask(shape, fates)
    assert line.recover() <= 5


def test_the_same_holds_for_every_short_history():
    fates = ["", *FATES, *map("".join, product(FATES, repeat=2))]
    for shape, history in product(SHAPES[1:3], product(fates, repeat=4)):
        line = Line([])
        line.recover()
        for fate in history:
            line.ask(shape, fate)
        assert line.recover() <= 5


def test_opening_costs_two_probes_and_a_lost_reply_one():
    for shape in SHAPES:
        line = Line([])
        assert line.recover() == 2
        line.ask(shape, LOSE)
        assert line.recover() == 1


def test_a_unit_long_dead_needs_few_probes_and_no_more_memory():
    line = Line([])
    for _ in range(10_000):
        line.ask(None, LOSE)
        line.backlog.add_unknown_request()
    assert len(line.backlog._runs) == 3
    assert line.recover() <= 4


def test_one_reply_of_the_wrong_length_from_a_queue_does_not_clear_the_list():
    backlog = Backlog()
    backlog.clear()
    for shape in (SHAPES[2], SHORT, LONG):
        backlog.sent(shape)
    backlog.answered(refused=False)  # Looks like LONG's, but is SHORT's with a register too many.
    assert backlog
