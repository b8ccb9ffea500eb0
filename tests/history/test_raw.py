import itertools
from datetime import UTC, datetime

import pytest
from asyncua import ua
from hypothesis import given, settings
from hypothesis import strategies as st

from bridge.history import Sample
from bridge.ua.model import attributes
from bridge.ua.stack.ids import standard
from bridge.ua.stack.limits import HISTORY_VALUES
from bridge.ua.stack.status import ServiceError
from tests.history.helpers import GOOD, PV, details, node, pages, reads, running, values

NOT_FOUND = ua.StatusCodes.BadBoundNotFound
FIVE = 1_700_000_000  # Stands for 5:00, and a second for a minute.
names = (f"Oven{n}.Channel1.Output" for n in itertools.count())


@pytest.fixture(scope="module")
async def history(tmp_path_factory):
    async with running(tmp_path_factory.mktemp("history")) as history:
        for minute in (0, 2, 3, 5, 6):
            history.record(PV, FIVE + minute, 20.0 + minute, GOOD)
        yield history


# Cases from the table of examples in Part 11. A time in a list is a bound that was not found.
@pytest.mark.parametrize(
    ("start", "end", "count", "bounds", "reply", "more"),
    [
        (0, 5, 0, True, [0, 2, 3, 5], False),
        (0, 5, 0, False, [0, 2, 3], False),
        (1, 4, 0, True, [0, 2, 3, 5], False),
        (5, 0, 0, True, [5, 3, 2, 0], False),
        (5, 0, 0, False, [5, 3, 2], False),
        (4, 1, 0, True, [5, 3, 2, 0], False),
        (-1, 5, 0, True, [[-1], 0, 2, 3, 5], False),
        (1, 7, 0, True, [0, 2, 3, 5, 6, [7]], False),
        (0, 5, 3, True, [0, 2, 3], True),
        (0, 5, 3, False, [0, 2, 3], False),
        (-1, 5, 3, True, [[-1], 0, 2], True),
        (1, 7, 3, False, [2, 3, 5], True),
        (0, None, 3, True, [0, 2, 3], False),
        (0, None, 6, True, [0, 2, 3, 5, 6, [7]], False),
        (0, None, 6, False, [0, 2, 3, 5, 6], False),
        (7, None, 6, True, [6, [7]], False),
        (7, None, 6, False, [], False),
        (None, 6, 3, False, [6, 5, 3], False),
        (None, 6, 6, True, [6, 5, 3, 2, 0, [-1]], False),
        (None, -12, 6, True, [0, [-1]], False),
        (-12, -12, 0, True, [[-12], 0], False),
        (-12, -12, 1, True, [[-12]], True),
        (0, 0, 0, True, [0, 2], False),
        (0, 0, 0, False, [0], False),
        (1, 1, 0, True, [0, 2], False),
        (1, 1, 0, False, [], False),
    ],
)
async def test_the_examples_of_the_specification(history, start, end, count, bounds, reply, more):
    start, end = (None if each is None else FIVE + each for each in (start, end))
    first, *rest = await pages(history, PV, details(start, end, count, bounds))
    assert first == [
        (FIVE + each[0], None, NOT_FOUND)
        if isinstance(each, list)
        else (FIVE + each, 20.0 + each, GOOD)
        for each in reply
    ]
    assert bool(rest) == more


def model(times, start, end, count, bounds):
    """The whole answer, by filtering a list."""
    if start is None or (end is not None and end < start):
        start, end = (-end, None) if start is None else (-start, -end)
        mirrored = model(sorted(-t for t in times), start, end, count, bounds)
        return [(-time, found) for time, found in mirrored]
    chosen = {t for t in times if t == start or (t > start and (end is None or t < end))}
    before = [t for t in times if t <= start]
    after = [t for t in times if end is not None and t >= end and t > start]
    if bounds:
        chosen |= {*before[-1:], *after[:1]}
    answer = [(t, True) for t in sorted(chosen)]
    if bounds and not before:
        answer.insert(0, (start, False))
    if bounds and not after:
        answer.append((answer[-1][0] + 1 if end is None else end, False))
    return answer[:count] if end is None else answer


def seal(history):
    with history._archive.opened() as database, database._sql:
        database._blocks.seal(older_than=2**62, most_bytes=0)


moments = st.integers(FIVE, FIVE + 12)


@settings(max_examples=150)
@given(
    times=st.sets(moments).map(sorted),
    committed=st.integers(0, 13),
    sealed=st.integers(0, 13),
    span=st.tuples(moments, moments)
    | st.tuples(moments, st.none())
    | st.tuples(st.none(), moments),
    count=st.integers(0, 8),
    bounds=st.booleans(),
    most=st.integers(1, 15),
)
async def test_replies_add_up_to_what_a_plain_list_gives(
    history, times, committed, sealed, span, count, bounds, most
):
    name = next(names)
    count = count or int(None in span)
    for n, time in enumerate(times, 1):
        history.record(name, time, time % 100 / 10, GOOD)
        if n in (committed, sealed):
            await history._commit()
        if n == sealed:
            await history._in_thread(lambda: seal(history))
    replies = await pages(history, name, details(*span, count, bounds), most=most)
    assert [each for reply in replies for each in reply] == [
        (time, time % 100 / 10, GOOD) if found else (time, None, NOT_FOUND)
        for time, found in model(times, *span, count, bounds)
    ]
    full = min(count or most, most)
    assert all(len(reply) == full for reply in replies[:-1])
    assert len(replies[-1]) <= full
    assert replies[-1] or len(replies) == 1


@given(st.lists(st.floats(allow_nan=False) | st.integers(-(10**6), 10**6).map(lambda n: n / 10)))
@settings(max_examples=30)
async def test_values_come_back_exactly(history, numbers):
    name = next(names)
    for number in numbers:
        history.record(name, FIVE, number, GOOD)  # All at one time: none may be lost or reordered.
    await history._commit()
    assert await values(history, name) == numbers


async def test_quality_is_kept_and_a_bad_sample_has_no_value(history):
    name = next(names)
    uncertain = ua.StatusCodes.UncertainNoCommunicationLastUsableValue
    history.record(name, FIVE, 0.0, uncertain)
    history.record(name, FIVE + 1, 20.0, ua.StatusCodes.BadSensorFailure)
    await history._commit()
    samples, _ = await reads(history).read_raw(node(name), details(1, 2**33), None)
    served = [reads(history).data_value(node(name), each) for each in samples]
    assert [(each.Value.Value, each.StatusCode.value) for each in served] == [
        (0.0, uncertain),
        (None, ua.StatusCodes.BadSensorFailure),
    ]


async def test_a_long_answer_comes_in_capped_replies(history):
    name = next(names)
    for n in range(HISTORY_VALUES + 1):
        history.record(name, FIVE + n, 1.0, GOOD)
    replies = await pages(history, name, details(FIVE, None, 2**32 - 1))
    assert [len(reply) for reply in replies] == [HISTORY_VALUES, 1]


async def test_the_first_and_last_possible_times_can_be_asked_for(history):
    earliest, latest = datetime(1601, 1, 1, 0, 0, 1, tzinfo=UTC), datetime.max.replace(tzinfo=UTC)
    for start, end, length in [(earliest, latest, 7), (latest, None, 2), (None, earliest, 2)]:
        request = ua.ReadRawModifiedDetails(False, start, end, 10, True)
        samples, _ = await reads(history).read_raw(node(PV), request, None)
        assert len([reads(history).data_value(node(PV), each) for each in samples]) == length


@pytest.mark.parametrize(
    "request_", [details(FIVE, None), details(None, None, 5), details(None, None)]
)
async def test_a_request_without_a_range_is_refused(history, request_):
    with pytest.raises(ServiceError) as refusal:
        await reads(history).read_raw(node(PV), request_, None)
    assert refusal.value.status.name == "BadHistoryOperationInvalid"


async def test_an_end_alone_reads_from_the_beginning(history):
    [reply] = await pages(history, PV, details(None, FIVE + 5))
    assert [moment - FIVE for moment, _, _ in reply] == [0, 2, 3]


@pytest.mark.parametrize(
    ("recorded", "data_type", "served", "served_type"),
    [
        (3.0, "Int32", 3, "Int32"),
        (1.0, "Boolean", True, "Boolean"),
        (7, "Double", 7.0, "Double"),
        (2.5, "Int32", 2.5, "Double"),
        (2, "Boolean", 2, "Int64"),
        (-1, "UInt16", -1, "Int64"),
        (2**64 - 1, "Double", 2**64 - 1, "UInt64"),
        (float("inf"), "Int32", float("inf"), "Double"),
    ],
)
def test_a_value_from_before_a_change_of_type_is_never_altered(
    recorded, data_type, served, served_type
):
    variable = node(PV)
    variable.attributes = attributes.variable("Value", standard(getattr(ua.ObjectIds, data_type)))
    variant = reads(None).data_value(variable, Sample(0, recorded, GOOD)).Value
    assert (repr(variant.Value), variant.VariantType.name) == (repr(served), served_type)
