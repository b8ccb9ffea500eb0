import pytest

from bridge.sim import Mmc
from tests.sim.master import ExceptionReply, faults_of


@pytest.fixture
def device():
    return Mmc(channels=32, speed=0)


def test_live_values_are_input_registers_with_stride_0x10(device, master):
    device.set_temperature(6, 66.6)
    device.set_temperature(32, -3.2)
    assert (master.read(0x1180, 4), master.read(0x1320, 4)) == (666, -32)
    for address, function in ((0x1130, 3), (0, 4)):
        with pytest.raises(ExceptionReply, match="2"):
            master.read(address, function)


def test_a_power_cut_loses_what_was_not_saved(device, master):
    master.write(0, 1111)
    master.ask(bytes.fromhex("05 0000 FF00"))
    master.write(0, 2222)
    master.write(0x29, 0)
    assert master.read(0) == 222
    device.power_cycle()
    assert (master.read(0), master.read(0x29), device.eeprom_writes) == (1111, 1, 1)


@pytest.mark.parametrize(("address", "word"), [(0, 13701), (5, 8), (0x29, 2), (0x2B, -501)])
def test_the_manuals_limits_hold(master, address, word):
    with pytest.raises(ExceptionReply, match="3"):
        master.write(address, word)


def test_wkno_names_the_input_error(device, master):
    device.break_sensor(1)
    device.set_temperature(2, 1400)
    device.set_temperature(3, -60)
    assert master.block(0x1134, 0x21, 4)[::0x10] == [0x1000, 0x5000, 0x6000]


def test_an_alarm_shows_in_both_places_and_can_latch(device, master):
    def flags():
        return [master.read(address, 4) for address in (0x110E, 0x110F, 0x1331, 0x1333)]

    master.write(0x1008, 3, 500, 0, 2, 0)
    master.write(0x1080, 3, 500, 0, 2, 2)
    assert flags() == [0, 0, 0, 0]
    device.set_temperature(3, 51)
    assert flags() == [2, 1, 2, 1]
    device.set_temperature(3, 25)
    assert flags() == [0, 1, 0, 1]


def test_an_alarms_reserved_words_may_not_be_read(device, master):
    with pytest.raises(ExceptionReply, match="2"):
        master.block(0x1000, 8)
    assert "reserved" in faults_of(device)[0]


def test_a_program_ramps_holds_resumes_and_ends_in_standby(device, master):
    master.write(5, 5)
    assert master.read(0x1134, 4) == 0x0500
    device.advance(15 * 60)
    assert master.read(0x1134, 4) == 0x0510
    master.write(5, 6)
    device.advance(3600)
    assert master.read(0x1134, 4) == 0x0600
    assert master.read(0x1130, 4) == pytest.approx(1500, abs=10)
    master.write(5, 5)
    device.advance(20 * 60)
    assert master.read(0x1134, 4) == 0x0520
    device.advance(3600)
    assert (master.read(5), master.read(0x1131, 4)) == (0, 0)
