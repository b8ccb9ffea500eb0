"""Paths, numbers and times as people type them."""

import time

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bridge.control.paths import select, select_one
from bridge.control.text import parse_number
from bridge.errors import InputError
from bridge.times import iso_time, parse_time

KNOWN = [
    *(f"Oven1.Channel{n}.{name}" for n in (1, 2, 10) for name in ("Setpoint", "Tuning.Band")),
    *("Kiln.SP", "Kiln.Sp", "Öl 1.Level"),
]


@pytest.mark.parametrize(
    ("typed", "found"),
    [
        ("oven1.CHANNEL2.setpoint", ["Oven1.Channel2.Setpoint"]),
        ("ns=2;s=Kiln.Sp", ["Kiln.Sp"]),
        ("*1.tun*", ["Oven1.Channel1.Tuning.Band"]),
        ("*.SP", ["Kiln.SP"]),
        ("*.sp", ["Kiln.SP", "Kiln.Sp"]),
        ("o\u0308l 1.*", ["Öl 1.Level"]),
    ],
)
def test_a_path_is_found(typed, found):
    assert select([typed, typed], KNOWN, "value") == found


@pytest.mark.parametrize(
    ("typed", "advice"),
    [
        ("Oven1.Channel2.Setpiont", "did you mean Oven1.Channel2.Setpoint or"),
        ("Ofen1.Channel10.Band", "did you mean Oven1.Channel10.Tuning.Band or"),
        ("Oven1.Channel?.Setpoint", "there is no value"),
        ("Oven1.Channel[1].Setpoint", "there is no value"),
        ("Oven1.Channel1", "all with 'Oven1.Channel1.*'"),
        ("Nothing", "there are Oven1.Channel1.Setpoint, "),
        ("kiln.sp", "could be Kiln.SP or Kiln.Sp"),
        ("Öl 1.*", "name one value"),
        ("x" * 301, "at most 300"),
        ("", "there is no value ''"),
    ],
)
def test_a_wrong_path_gets_advice(typed, advice):
    with pytest.raises(InputError) as error:
        select_one(typed, KNOWN, "value")
    assert advice in str(error.value)


@pytest.mark.parametrize(
    ("text", "number"),
    [("150,5", 150.5), ("0,500", 0.5), ("1.500", 1.5), ("1500,250", 1500.25), ("0x1F", 31)],
)
def test_numbers(text, number):
    assert parse_number(text) == number


@pytest.mark.parametrize(
    "text", ["1,500", "-150,000", "1,500.0", "1.500,0", "1 500", "1_0", "nan", "inf", "", "9°F"]
)
def test_what_is_not_clearly_one_number_is_refused(text):
    with pytest.raises(InputError):
        parse_number(text)


@given(st.integers(-(2**63), 2**64) | st.floats(-1e30, 1e30).map(lambda x: round(x, 6)))
def test_a_printed_number_reads_back_exactly(number):
    assert parse_number(str(number)) == number


def test_times():
    assert iso_time(parse_time("2026-03-01 14:05+01:00")) == "2026-03-01T13:05:00.000Z"
    before, found, after = time.time(), parse_time("1.5H"), time.time()
    assert before <= found + 5400 <= after
    for text in ("8", "-8h", "yesterday", "2026-02-30", "9999-12-31T23:59-12:00", ""):
        with pytest.raises(InputError, match="is not a time"):
            parse_time(text)
