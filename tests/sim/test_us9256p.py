import struct

import pytest

from bridge.sim import Us9256p
from tests.sim.master import ExceptionReply, faults_of

STATE, EMPTY = 5500, -0x8000


@pytest.fixture
def device():
    return Us9256p(speed=0)


def step(tenths, minutes=10, wait=0):
    return [tenths, 500, 0, minutes, wait, *[0] * 7]


def store(master, number, *steps):
    master.write(2400, number)
    master.write(2620, *(word for one in steps for word in one))
    master.write(2740, len(steps), master.read(2422))


def start_program(master, number):
    master.write(2000, 1, number)
    master.write(500, 1)


def temperatures(master):
    master.write(2600, 0)
    return [master.read(2620 + 12 * n) for n in range(master.read(2422))]


def states_after(master, *writes):
    states = []
    for write in writes:
        master.write(*write)
        states.append(master.read(STATE))
    return states


def test_the_same_write_starts_and_stops_a_test_and_a_tune(master):
    writes = (503, 1), (500, 1), (501, 1), (503, 2), (503, 2), (500, 1)
    assert states_after(master, *writes) == [0, 1, 1, 5, 1, 0]


def test_a_finished_tune_saves_and_runs_on(device, master):
    states_after(master, (500, 1), (503, 1))
    device.advance(61)
    assert (master.read(STATE), device.eeprom_writes) == (1, 1)


def test_a_broken_sensor_prevents_a_start(device, master):
    device.break_sensor(2)
    assert states_after(master, (500, 1)) == [0]
    assert master.block(5315, 3) == [0, 1, 1]


@pytest.mark.parametrize("address", [1000, 1650, 2000, 2001, 2302])
def test_some_settings_are_refused_while_running(master, address):
    master.write(address, 0)
    master.write(500, 1)
    with pytest.raises(ExceptionReply, match="3"):
        master.write(address, 0)


def test_reading_a_command_is_a_violation(device, master):
    with pytest.raises(ExceptionReply, match="2"):
        master.block(2400, 3)
    assert "write-only" in faults_of(device)[0]


def test_only_eeprom_settings_need_saving(device, master):
    master.write(1200, 5)
    master.write(100, 1)
    master.write(1200, 9)
    master.write(2300, -100)
    device.power_cycle()
    assert (master.read(1200), master.read(2300)) == (5, -100)


def test_a_power_cut_interrupts_a_test_until_it_is_reset(device, master):
    master.write(500, 1)
    device.power_cycle()
    assert master.read(4651) == 1
    assert states_after(master, (500, 1), (4600, 1)) == [6, 0]
    assert master.read(4651) == 0


def test_a_timed_test_completes(device, master):
    with pytest.raises(ExceptionReply, match="3"):
        master.write(2305, *divmod(600_000, 0x10000))
    master.write(2304, 1, 0, 30)
    master.write(500, 1)
    device.advance(600)
    assert master.block(5512, 2) == [0, 20]
    device.advance(1201)
    assert master.read(STATE) == 10


def test_programs_are_edited_through_the_windows(master):
    store(master, 17, step(100), step(200), step(EMPTY), step(999))
    store(master, 17, step(300))
    assert temperatures(master) == [100, 200, 300]
    assert master.read(2620 + 36) == EMPTY
    master.write(2602, 1, 2, 0)
    master.write(2605, 2, 3, 1)
    master.write(2601, 1)
    assert temperatures(master) == [200, 0, 300, 300]
    master.write(2401, 17, 999)
    master.write(2400, 999)
    assert master.block(2420, 5) == [8, 4, 4, 0, 2]
    assert master.read(2485) == 0x80
    master.write(2403, 999)
    assert master.block(2420, 3) == [4, 4, 0]
    with pytest.raises(ExceptionReply, match="3"):
        master.write(2600, 0)


def test_there_is_room_for_1500_steps(master):
    for number in range(150):
        store(master, number, *[step(1)] * 10)
    with pytest.raises(ExceptionReply, match="3"):
        store(master, 150, step(1))


def test_a_program_ramps_holds_skips_and_cannot_be_changed_meanwhile(device, master):
    store(master, 3, step(450), step(450), step(250))
    start_program(master, 3)
    device.advance(300)
    assert master.block(5503, 3) == [3, 0, 3500]
    assert states_after(master, (501, 1), (502, 1)) == [2, 2]
    device.advance(3600)
    assert master.block(5503, 3) == [3, 0, 3500]
    for write in ((2403, 3), (2741, 0), (2500, 2)):
        with pytest.raises(ExceptionReply, match="3"):
            master.write(*write)
    assert states_after(master, (501, 1), (502, 1), (502, 1)) == [1, 1, 1]
    assert master.read(5504) == 2
    assert states_after(master, (502, 1), (500, 1)) == [10, 0]


def test_repeats_cycles_and_links_are_followed(master):
    store(master, 2, step(0))
    store(master, 1, step(0), step(0), step(0))
    master.write(2500, 2, 2, 0, 1)
    master.write(2516, 2)
    start_program(master, 1)
    path = []
    while master.read(STATE) == 1:
        path.append(tuple(master.block(5503, 2)))
        master.write(502, 1)
    assert path == [(1, 0), (1, 1), (1, 0), (1, 1), (1, 2)] * 2 + [(2, 0)]


def test_a_step_waits_for_the_temperature(device, master):
    master.write(2750, 20)
    store(master, 0, step(900, minutes=0, wait=1), step(900))
    start_program(master, 0)
    assert master.read(STATE) == 4
    device.advance(200)
    assert master.block(STATE, 5) == [1, 1, 0, 0, 1]


def test_an_alarm_interrupts_is_recorded_and_needs_its_cause_gone(device, master):
    master.write(5106, 31, 12, 24, 18, 30, 5, 1)
    master.write(500, 1)
    device.raise_alarm(2, heavy=False)
    device.raise_alarm(22, persists=True)
    assert master.block(4550, 5) == [0x20, 2, 0x20, 2, 1]
    master.write(4573, 0)
    assert master.block(4580, 8) == [21, 31, 12, 24, 18, 30, 5, 1]
    assert states_after(master, (4500, 1)) == [6]
    device.clear_alarm(22)
    assert states_after(master, (4500, 1)) == [0]
    master.write(4572, 0)
    master.write(4573, 0)
    assert (master.block(4550, 2), master.read(4570), master.read(4580)) == ([0, 0], 1, 1)


def test_the_clock_runs_and_starts_a_scheduled_test(device, master):
    with pytest.raises(ExceptionReply, match="3"):
        master.write(5106, 30, 2, 30, 0, 0, 0, 1)
    master.write(5106, 30, 2, 28, 23, 59, 0, 1)
    master.write(2100, 1, 3, 1, 0, 5)
    assert states_after(master, (500, 1)) == [3]
    device.advance(400)
    assert (master.block(5100, 6), master.read(STATE)) == ([30, 3, 1, 0, 5, 40], 1)


def test_text_has_its_first_character_in_the_high_byte(master):
    assert struct.pack(">10h", *master.block(5000, 10)).rstrip(b"\0") == b"US-9256P-ACCU3"
