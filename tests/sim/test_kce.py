import pytest

from bridge.sim import Kce
from tests.sim.master import ExceptionReply, talking_to

RUNS_PROGRAM = 0x08


@pytest.fixture
def device():
    return Kce(speed=0)


@pytest.mark.parametrize(
    ("layout", "unit", "high_limit", "calibration"), [("table", 87, 68, 79), ("index", 86, 67, 77)]
)
def test_each_layout_has_its_own_addresses(layout, unit, high_limit, calibration):
    with talking_to(Kce(unit=9, layout=layout)) as master:
        assert [master.read(a) for a in (unit, high_limit, calibration)] == [9, 4000, 210]
        assert (master.read(65), master.read(96), master.read(106)) == (1, 20, 0x1000)
        with pytest.raises(ExceptionReply, match="2"):
            master.write(unit, 3)


def test_writes_outlast_a_power_cut_only_if_set9_says_so(device, master):
    master.write(0, 500)
    device.power_cycle()
    assert (master.read(0), device.eeprom_writes) == (300, 0)
    master.write(105, 0x1000)
    master.write(0, 500)
    device.power_cycle()
    assert master.read(0) == 500


@pytest.mark.parametrize(("address", "word"), [(0, 4001), (61, 0x0002), (0xFE, 6), (48, 3601)])
def test_the_manuals_limits_hold(master, address, word):
    with pytest.raises(ExceptionReply, match="3"):
        master.write(address, word)


def test_the_switch_works_but_may_not_be_readable(device, master):
    assert master.read(0x88) > 0
    master.write(0xFE, 0)
    assert master.read(0x88) == 0
    with pytest.raises(ExceptionReply, match="2"):
        master.read(0xFE)
    device.command_readable = True
    assert master.read(0xFE) == 0


def test_obit_shows_output_alarm_and_tuning(device, master):
    assert master.read(0xF0) == 0x02
    device.set_temperature(1, 41)
    master.write(2, 1)
    assert master.read(0xF0) == 0xC0


def test_pron_chooses_the_program_group_in_the_window(master):
    master.write(12, 2)
    master.write(15, 1234)
    master.write(12, 1)
    assert master.read(15) == 800
    master.write(12, 2)
    assert master.read(15) == 1234


def test_a_program_starts_holds_resumes_skips_and_stops(device, master):
    master.write(0xFE, 2)
    device.advance(240)
    assert (master.block(13, 2), master.read(0x98)) == ([0, 6], 470)
    master.write(0xFE, 4)
    device.advance(3600)
    assert master.block(13, 2) == [0, 6]
    master.write(0xFE, 2)
    device.advance(60)
    assert master.block(13, 2) == [0, 5]
    master.write(0xFE, 5)
    assert master.block(13, 2) == [1, 20]
    assert master.read(0xF0) & RUNS_PROGRAM
    master.write(0xFE, 3)
    assert not master.read(0xF0) & RUNS_PROGRAM
