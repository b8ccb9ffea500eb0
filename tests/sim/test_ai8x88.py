import pytest

from bridge.sim import Ai8x88
from tests.sim.master import ExceptionReply, faults_of


@pytest.fixture
def device():
    return Ai8x88(speed=0)


def test_a_new_unit_is_idle_with_its_spare_channels_closed(master):
    assert master.block(0x6C0, 6) == [0x0101] * 6
    assert master.block(0x680, 6) == [0] * 6
    assert master.block(0x607, 2) == [250, 0]
    assert master.read(0x844) == 8


def test_the_status_bit_is_zero_while_tuning_and_the_odd_channel_is_the_high_byte(master):
    master.write(0x300, 1, 4)
    assert master.read(0x6C0) == 0x0003


def test_the_input_group_decides_between_tenths_and_hundredths(master):
    master.write(0x801, 17)
    master.write(0x180, 112)
    master.write(0x850, 3)
    assert master.block(0x600, 2) == [2500, 250]


def test_a_faulted_input_still_gives_a_plausible_number(device, master):
    device.break_sensor(2)
    assert (master.read(0x601), master.read(0x680), master.read(0x361)) == (250, 0x0001, 0)


def test_a_write_out_of_range_is_clamped(master):
    master.write(0x824, 200)
    assert master.read(0x824) == 105


@pytest.mark.parametrize(
    ("lock", "address", "words", "applied"),
    [
        (0x20, 0x81C, [5], False),
        (0x20, 0, [5], True),
        (0x40, 0, [5], False),
        (0x40, 0, [5, 5], True),
        (0x80, 0, [5, 5], False),
    ],
)
def test_a_locked_write_is_acknowledged_and_ignored(device, master, lock, address, words, applied):
    device.poke(0x852, lock)
    master.write(address, *words)
    assert (master.read(address) == 5, bool(device.writes)) == (applied, applied)


def test_the_output_takes_a_write_only_in_manual_mode(master):
    master.write(0x360, 12800)
    assert master.read(0x360) == 25600
    master.write(0x300, 3)
    master.write(0x360, 12800)
    assert master.read(0x360) == 12800


def test_on_off_cascade_and_follow_modes(master):
    master.write(0x300, 3, 101, 201, 2)
    master.write(0x360, 12800)
    master.write(0x421, 200)
    assert master.read(0x481) == 600
    assert master.block(0x362, 2) == [3840, 25650]


def test_a_latched_alarm_stays_until_its_own_bit_is_cleared(device, master):
    master.write(0x818, 0x02)
    master.write(0x3C0, 500, 500)
    for celsius in (60, 25):
        device.set_temperature(1, celsius)
        device.set_temperature(2, celsius)
        assert master.read(0x680) == 0x0202
    master.write(0x680, 0x0002)
    assert master.read(0x680) == 0x0002
    device.set_temperature(2, 60)
    master.write(0x680, 0)
    assert master.read(0x680) == 0x0002


def test_srun_15_stops_everything_after_a_power_cut(device, master):
    master.write(0x845, 15)
    device.power_cycle()
    assert (master.read(0x845), master.read(0x6C0), master.read(0x360)) == (9655, 0x0303, 0)


def test_a_rate_limit_ramps_the_working_setpoint(device, master):
    master.write(0x830, 100)
    master.write(0, 2000)
    device.advance(120)
    assert master.read(0x480) == 1200


@pytest.mark.parametrize("address", [0x4DF, 0x6EF, 0x837, 0x860, 0x8FF])
def test_touching_a_reserved_address_is_a_violation(device, master, address):
    with pytest.raises(ExceptionReply, match="2"):
        master.block(address, 2)
    assert "reserved" in faults_of(device)[0]
