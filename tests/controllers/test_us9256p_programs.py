"""The chamber's program methods, through an OPC UA client and a pseudo-terminal."""

import asyncio
import json
import re
from pathlib import Path

import pytest
from asyncua import ua
from hypothesis import given
from hypothesis import strategies as st

from bridge.controllers.us9256p_program import Limits, format_program, parse_program
from bridge.sim import Us9256p, faults
from bridge.sim.us9256p_programs import Program
from bridge.status import Refusal, Status
from tests.plant import Plant, shown

MODE, PROGRAM, SELECT, LOAD, WINDOW, STORE, STATE = 2000, 2001, 2400, 2600, 2620, 2741, 5500
LIMITS = Limits((-200, 250), (0, 100))
ONE_STEP = {"temperature": 20, "minutes": 1}


@pytest.fixture(scope="module")
async def shared():
    narrowed = {"Chamber": {"overrides": {"Channel1.Setpoint": {"max": 180}}}}
    async with Plant({"Chamber": Us9256p(unit=1, speed=0)}, controllers=narrowed) as plant:
        yield plant


@pytest.fixture
async def plant(shared):
    chamber = shared.devices["Chamber"]
    chamber.programs.clear()
    for address, word in ((STATE, 0), (MODE, 1), (SELECT, 0)):
        chamber.poke(address, word)
    chamber.writes.clear()
    yield shared
    shared.bus.calm()
    assert not chamber.violations


@pytest.fixture
def chamber(plant):
    return plant.devices["Chamber"]


async def invoke(session, method, *arguments):
    variants = (
        ua.Variant(each, ua.VariantType.UInt16)
        if isinstance(each, int)
        else (each if isinstance(each, str | ua.Variant) else json.dumps(each))
        for each in arguments
    )
    return await session.invoke(f"Chamber.{method}", *variants)


async def call(session, method, *arguments):
    return (await invoke(session, method, *arguments))[0]


def ramp(count, start=0):
    return {"steps": [{"temperature": start + n, "minutes": 10} for n in range(count)]}


def temperatures(chamber, number):
    return [step[0] / 10 for step in chamber.programs[number].steps]


def store(chamber, number, count, following=0xFFFF):
    chamber.programs[number] = Program([(10 * (n % 100), 0, 1, *[0] * 9) for n in range(count)])
    chamber.programs[number].settings[-1] = following
    chamber.poke(SELECT, 0)


async def test_the_example_in_the_docs_is_stored_as_it_says_and_reads_back(plant, chamber):
    page = (Path(__file__).parents[2] / "docs/controllers/us9256p.md").read_text(encoding="utf-8")
    example = re.search(r"```json\n(.*?)```", page, re.DOTALL)[1]
    assert await call(plant, "WriteProgram", 12, example) == "Good"
    assert chamber.programs[12] == Program(
        [
            (250, 500, 0, 30, 0, 0, 0, 0, 0, 0, 0, 0),
            (855, 850, 2, 0, 1, 1, 1, 30, 0, 0, 0, 0),
            (0x10000 - 400, 0, 1, 30, 0, 0, 0, 0, 1, 0, 2, 0),
        ],
        [2, 10, 1, 2, *[1, 0, 0] * 4, 0xFFFF],
    )
    store(chamber, 2, 7)
    status, (text, steps_before) = await invoke(plant, "ReadProgram", 12)
    assert (status, steps_before) == ("Good", 7)
    assert await call(plant, "WriteProgram", 999, text) == "Good"
    assert chamber.programs[999] == chamber.programs[12]
    assert await invoke(plant, "ListPrograms") == ("Good", [[2, 12, 999]])
    assert shown(await plant.read("Chamber.Program.StepsUsed")) == 13


async def test_a_shorter_program_replaces_a_longer_one_and_is_deleted(plant, chamber):
    store(chamber, 5, 31)
    assert await call(plant, "WriteProgram", 5, ramp(11, start=100)) == "Good"
    assert temperatures(chamber, 5) == list(range(100, 111))
    for _ in range(2):
        assert await call(plant, "DeleteProgram", 5) == "Good"
    assert 5 not in chamber.programs
    assert json.loads((await invoke(plant, "ReadProgram", 5))[1][0])["steps"] == []


async def test_two_clients_sequences_do_not_mix(plant, chamber):
    store(chamber, 3, 25)
    async with plant.session() as other:
        first, second, read = await asyncio.gather(
            invoke(plant, "WriteProgram", 1, ramp(25, start=100)),
            invoke(other, "WriteProgram", 2, ramp(25, start=50)),
            invoke(other, "ReadProgram", 3),
        )
    assert (first[0], second[0], read[0]) == ("Good",) * 3
    assert temperatures(chamber, 1) == list(range(100, 125))
    assert temperatures(chamber, 2) == list(range(50, 75))
    assert [step["temperature"] for step in json.loads(read[1][0])["steps"]] == list(range(25))


def with_last_step(**keys):
    return {"steps": [*ramp(12)["steps"], ONE_STEP | keys]}


@pytest.mark.parametrize(
    ("number", "program", "status"),
    [
        (1000, ramp(1), "BadOutOfRange"),
        (1, "steps: 1", "BadInvalidArgument"),
        (1, ua.Variant(None, ua.VariantType.String), "BadInvalidArgument"),
        (1, "[" * 50_000, "BadInvalidArgument"),
        (1, '{"steps": [{"temperature": NaN, "minutes": 1}]}', "BadOutOfRange"),
        (1, '{"steps": [{"temperature": 1, "minutes": 1, "minutes": 2}]}', "BadInvalidArgument"),
        (1, {"steps": []}, "BadInvalidArgument"),
        (1, ramp(1) | {"format": 2}, "BadInvalidArgument"),
        (1, ramp(1) | {"next": 1}, "BadInvalidArgument"),
        (1, ramp(2) | {"loops": [{"first": 1, "last": 2, "repeat": 2}]}, "BadOutOfRange"),
        (1, with_last_step(temperature=180.1), "BadOutOfRange"),  # the site's own limit
        (1, with_last_step(temperature="20"), "BadInvalidArgument"),
        (1, with_last_step(temperature=None), "BadInvalidArgument"),
        (1, with_last_step(humidity=100.1), "BadOutOfRange"),
        (1, with_last_step(humidty=50), "BadInvalidArgument"),
        (1, with_last_step(minutes=6000), "BadOutOfRange"),
        (1, with_last_step(minutes=1.5), "BadInvalidArgument"),
        (1, with_last_step(wait_humidity="no"), "BadInvalidArgument"),
        (1, with_last_step(time_signals=[10]), "BadOutOfRange"),
    ],
    ids=lambda value: str(value)[-30:],
)
async def test_a_bad_program_is_refused_before_the_first_frame(
    plant, chamber, number, program, status
):
    assert await call(plant, "WriteProgram", number, program) == status
    assert not chamber.writes


async def test_a_program_must_fit_beside_the_others(plant, chamber):
    store(chamber, 1, 1490)
    assert await call(plant, "WriteProgram", 2, ramp(11)) == "BadOutOfRange"
    assert not chamber.writes
    assert await call(plant, "WriteProgram", 2, ramp(10)) == "Good"
    assert await call(plant, "WriteProgram", 2, ramp(10, start=5)) == "Good"
    assert await call(plant, "WriteProgram", 2, ramp(11)) == "BadOutOfRange"
    assert await call(plant, "InsertStep", 2, 0, ONE_STEP) == "BadOutOfRange"
    assert temperatures(chamber, 2) == list(range(5, 15))


async def test_the_running_program_and_those_it_leads_to_are_left_alone(plant, chamber):
    for number, following in ((1, 2), (2, 3), (3, 1), (4, 1)):
        store(chamber, number, 2, following)
    chamber.poke(PROGRAM, 1)
    chamber.poke(STATE, 1)
    assert await call(plant, "WriteProgram", 1, ramp(1)) == "BadInvalidState"
    assert not chamber.writes
    assert await call(plant, "DeleteProgram", 3) == "BadInvalidState"
    assert await call(plant, "CopyProgram", 4, 2) == "BadInvalidState"
    assert await call(plant, "DeleteSteps", 2, 0, 0) == "BadInvalidState"
    assert {write.address for write in chamber.writes} == {SELECT}
    assert await call(plant, "WriteProgram", 4, ramp(1)) == "Good"


async def test_a_step_beyond_the_chambers_own_limits_leaves_the_old_program(plant, chamber):
    store(chamber, 1, 3)
    too_hot = lambda frame: frame.address == WINDOW and 1500 in frame.words  # noqa: E731
    plant.bus.inject(faults.Refuse(3), when=too_hot, times=None)
    assert await call(plant, "WriteProgram", 1, with_last_step(temperature=150)) == "BadOutOfRange"
    assert temperatures(chamber, 1) == [0, 1, 2]


@pytest.mark.parametrize("fault", [faults.Refuse(3), faults.RequestLost()])
async def test_a_line_that_takes_no_long_frames_leaves_the_old_program(plant, chamber, fault):
    store(chamber, 1, 3)
    plant.bus.inject(fault, when=lambda frame: frame.is_write and frame.count > 60, times=None)
    assert (await call(plant, "WriteProgram", 1, ramp(12))).startswith("Bad")
    assert temperatures(chamber, 1) == [0, 1, 2]
    assert await call(plant, "WriteProgram", 1, ramp(5)) == "Good"


async def test_the_sites_limit_holds_back_a_test_at_the_fixed_setpoint_only(plant, chamber):
    store(chamber, 0, 3)
    for address, word in ((2300, 1801), (PROGRAM, 0), (MODE, 0)):
        chamber.poke(address, word)
    assert await call(plant, "Run") == "BadInvalidState"
    chamber.poke(MODE, 1)
    assert await call(plant, "Run") == "Good"
    chamber.poke(2300, 250)


@pytest.mark.parametrize("address", [SELECT, WINDOW, STORE])
async def test_a_lost_reply_within_the_sequence_stores_nothing_twice(plant, chamber, address):
    plant.bus.inject(faults.ReplyLost(), when=lambda f: f.is_write and f.address == address)
    assert await call(plant, "WriteProgram", 1, ramp(12)) == "Good"
    assert temperatures(chamber, 1) == list(range(12))


async def test_a_window_that_may_not_have_moved_is_not_read_as_steps(plant, chamber):
    store(chamber, 1, 20)
    plant.bus.inject(faults.RequestLost(), when=lambda f: (f.address, f.words) == (LOAD, (10,)))
    assert await call(plant, "ReadProgram", 1) == "BadTimeout"


@pytest.mark.parametrize(
    ("fault", "status", "restart"),
    [(faults.Refuse(3), "BadDeviceFailure", False), (faults.RequestLost(), "BadTimeout", True)],
)
async def test_a_half_written_program_is_reported_and_not_started(
    plant, chamber, fault, status, restart
):
    chamber.poke(PROGRAM, 7)
    plant.bus.inject(fault, when=lambda frame: (frame.address, frame.words) == (STORE, (10,)))
    assert await call(plant, "WriteProgram", 7, ramp(25)) == status
    assert len(chamber.programs[7].steps) == 10
    if restart:
        await plant.restart()
    for method in ("Run", "Program.Start"):
        assert await call(plant, method) == "BadInvalidState"
    assert await call(plant, "WriteProgram", 7, ramp(25)) == "Good"
    assert await call(plant, "Program.Start") == "Good"


async def test_a_program_that_reads_back_differently_is_not_good(plant, chamber):
    def spoil(frame):
        if frame.address == LOAD:
            chamber.programs[8].steps[0] = (999, *[0] * 11)

    plant.bus.inject(faults.Echo(), when=spoil)
    assert await call(plant, "WriteProgram", 8, ramp(2)) == "BadDeviceFailure"


async def test_programs_and_steps_are_copied_inserted_and_deleted(plant, chamber):
    store(chamber, 1, 3)
    for method, arguments, expected in (
        ("CopyProgram", (1, 2), [0, 1, 2]),
        ("InsertStep", (2, 1, ONE_STEP), [0, 20, 1, 2]),
        ("InsertStep", (2, 4, ONE_STEP), [0, 20, 1, 2, 20]),
        ("CopySteps", (2, 2, 3, 0), [1, 2, 0, 20, 1, 2, 20]),
        ("DeleteSteps", (2, 1, 4), [1, 2, 20]),
    ):
        assert await call(plant, method, *arguments) == "Good"
        assert temperatures(chamber, 2) == expected
    for method, arguments, status in (
        ("CopyProgram", (2, 2), "BadInvalidArgument"),
        ("CopyProgram", (9, 2), "BadInvalidState"),
        ("InsertStep", (2, 4, ONE_STEP), "BadOutOfRange"),
        ("CopySteps", (2, 1, 0, 0), "BadOutOfRange"),
        ("DeleteSteps", (2, 0, 3), "BadOutOfRange"),
    ):
        assert await call(plant, method, *arguments) == status
    assert (temperatures(chamber, 1), temperatures(chamber, 2)) == ([0, 1, 2], [1, 2, 20])


def test_a_byte_order_mark_and_letter_case_do_not_matter():
    odd = '\ufeff{"Steps": [{"Temperature": 20,\r\n "MINUTES": 1.0}]}'
    clean = json.dumps({"steps": [ONE_STEP]})
    assert parse_program(odd, 0, LIMITS) == parse_program(clean, 0, LIMITS)


STEPS = st.fixed_dictionaries(
    {
        "temperature": st.integers(-2000, 2500).map(lambda tenths: tenths / 10),
        "humidity": st.integers(0, 1000).map(lambda tenths: tenths / 10),
        "minutes": st.integers(0, 5999),
        "wait_temperature": st.booleans(),
        "wait_humidity": st.booleans(),
        "wait_minutes": st.integers(0, 5999),
        "time_signals": st.lists(st.integers(0, 9), min_size=4, max_size=4),
    }
)
ANYTHING = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=3),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.just("first"), inner),
    max_leaves=4,
)


@given(st.lists(STEPS, min_size=1, max_size=3))
def test_steps_read_back_as_they_were_written(steps):
    program = parse_program(json.dumps({"steps": steps}), 0, LIMITS)
    assert json.loads(format_program(program))["steps"] == steps


@given(STEPS, st.data(), ANYTHING)
def test_any_value_under_any_key_gives_words_or_a_refusal(step, data, value):
    document = {"format": 1, "steps": [step], "repeat": 1, "loops": [], "next": None}
    key = data.draw(st.sampled_from([*document, *step]))
    (step if key in step else document)[key] = value
    try:
        program = parse_program(json.dumps(document), 0, LIMITS)
    except Refusal as refusal:
        assert refusal.status in (Status.INVALID_ARGUMENT, Status.OUT_OF_RANGE)
    else:
        assert all(0 <= word <= 0xFFFF for word in (*program.header, *program.steps[0]))
