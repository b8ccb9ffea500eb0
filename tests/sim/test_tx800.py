import pytest

from bridge.sim import Tx800
from tests.sim.master import ExceptionReply, talking_to


@pytest.fixture
def device():
    return Tx800(speed=0)


@pytest.mark.parametrize(
    ("channels", "last_derivative", "cycle"),
    [(2, 0x4013, 0x403C), (4, 0x4027, 0x4078), (6, 0x403B, 0x40B4), (8, 0x404F, 0x40F0)],
)
def test_the_three_maps_hold_the_same_values(channels, last_derivative, cycle):
    with talking_to(Tx800(channels=channels, speed=0)) as master:
        master.write(last_derivative, 77)
        assert master.read(0x38 + channels - 1) == 77
        assert master.read(0x1007 + 0x20 * (channels - 1)) == 77
        assert master.block(cycle, 5) == [3, 3, 0, 0, 15]


def test_the_led_word_tells_the_scale_of_the_measured_value(device, master):
    device.set_temperature(1, 20.5)
    device.poke(0x40F3, 1)
    assert master.block(0x4000, 17)[::8] == [205, 100 << 8 | 0x49, 1000]
    device.poke(0x40F2, 1)
    assert master.read(0x4000) == 689
    assert master.read(0x4008) & 0x60 == 0x60


def test_a_bad_input_shows_as_its_sentinel(device, master):
    device.break_sensor(1)
    device.set_temperature(2, 2000)
    device.set_temperature(3, -100)
    assert master.block(0x4000, 4) == [15555, 18888, -16666, 25]


def test_a_frame_with_one_value_out_of_range_changes_nothing(device, master):
    with pytest.raises(ExceptionReply, match="3"):
        master.write(0x4010, 300, 301)
    with pytest.raises(ExceptionReply, match="2"):
        master.write(0x4000, 1)
    assert (master.read(0x4010), device.writes, device.eeprom_writes) == (100, [], 0)


def test_the_factory_alarm_trips_50_degrees_above_the_setpoint(device, master):
    for celsius, bit in ((150, 0), (151, 2), (149, 0)):
        device.set_temperature(1, celsius)
        assert master.read(0x4008) & 2 == bit


def test_a_stopped_channel_cools_down_and_stays_stopped_after_a_power_cut(device, master):
    device.set_temperature(1, 100)
    master.write(0x4078, 0)
    device.power_cycle()
    device.advance(200)
    assert (master.read(0x4000), master.read(0x4008), device.eeprom_writes) == (25, 0, 1)
