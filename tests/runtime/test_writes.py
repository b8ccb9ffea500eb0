import asyncio
import math

import pytest
from asyncua import ua

from bridge.runtime.saving import SPARE_SAVES
from bridge.sim import faults
from tests.holding import arrived
from tests.kiln import Kiln, is_write, kiln_plant, reads, written
from tests.waiting import until


@pytest.fixture
async def plant():
    async with kiln_plant(line={"timeout": "300ms"}) as plant:
        plant.kiln = plant.devices["Kiln"]
        yield plant


async def test_each_type_goes_there_and_back(plant):
    for name, value, address, words in [
        ("Setpoint", ua.Variant(150, ua.VariantType.Byte), 200, (1500,)),
        ("Setpoint", ua.Variant(151.5, ua.VariantType.Float), 200, (1515,)),
        ("B", -2.0, 202, (0xFFFE,)),
        ("Mode", 2, 205, (2,)),
        ("Total", 65538, 206, (1, 2)),
        ("Name", "abc", 208, (0x6162, 0x6300)),
        ("Gain", 21.3, 210, (0x6666, 0x41AA)),
        ("Fan", True, 0, (1,)),
    ]:
        assert await plant.write(f"Kiln.{name}", value) == "Good"
        assert written(plant.bus)[-1] == (address, words)
        assert (await plant.read(f"Kiln.{name}")).Value.Value == getattr(value, "Value", value)
    assert await plant.good("Kiln.Supply") == 230


async def test_what_must_not_be_written_sends_nothing(plant):
    for name, value, status in [
        ("Setpoint", 1200.1, "BadOutOfRange"),
        ("Setpoint", -0.1, "BadOutOfRange"),
        ("Setpoint", math.nan, "BadOutOfRange"),
        ("B", 65536 + 5, "BadOutOfRange"),
        ("Mode", 3, "BadOutOfRange"),
        ("Setpoint", "150", "BadTypeMismatch"),
        ("Setpoint", [150.0], "BadTypeMismatch"),
        ("Setpoint", True, "BadTypeMismatch"),
        ("Setpoint", ua.Variant(), "BadTypeMismatch"),
        ("ProcessValue", 1.0, "BadNotWritable"),
        ("Output", 50.0, "BadInvalidState"),
        ("Setpoint", 100.04, "Good"),  # It is there already, once rounded.
    ]:
        assert await plant.write(f"Kiln.{name}", value) == status, (name, value)
    assert written(plant.bus) == []


async def test_a_site_can_narrow_a_range_or_forbid_all_writes():
    devices = {"Narrow": Kiln(1), "Closed": Kiln(2)}
    entries = {"Narrow": {"overrides": {"Setpoint": {"max": 400}}}, "Closed": {"read_only": True}}
    async with kiln_plant(devices, entries) as plant:
        assert await plant.write("Narrow.Setpoint", 401.0) == "BadOutOfRange"
        assert await plant.write("Closed.Setpoint", 1.0) == "BadNotWritable"
        assert await plant.write("Closed.Commands.Run", True) == "BadNotWritable"
        assert await plant.call("Closed.Run") == "BadNotExecutable"
        await plant.restart()
        assert await plant.good("Narrow.Setpoint.EURange") == ua.Range(0, 400)
        assert written(plant.bus) == []


async def test_an_operator_may_write_the_setpoint_but_not_a_setting():
    async with kiln_plant(gateway={"server": {"anonymous_role": "operator"}}) as plant:
        assert await plant.write("Kiln.A", 1) == "BadUserAccessDenied"
        assert await plant.call("Kiln.SaveToEeprom") == "BadUserAccessDenied"
        assert await plant.write("Kiln.Commands.SaveToEeprom", True) == "BadUserAccessDenied"
        assert await plant.write("Kiln.Setpoint", 1.0) == "Good"
        assert await plant.call("Kiln.Run") == "Good"
        assert written(plant.bus) == [(200, (10,)), (205, (1,))]


async def test_a_write_uses_the_decimal_point_of_now(plant):
    await plant.shows("Kiln.Setpoint", 100)
    plant.kiln.poke(300, 0)
    assert await plant.write("Kiln.Setpoint", 150.0) == "Good"
    assert written(plant.bus) == [(200, (150,))]


async def test_a_write_whose_scale_cannot_be_read_is_not_sent(plant):
    await plant.shows("Kiln.Setpoint", 100)
    plant.bus.inject(faults.Refuse(4), when=reads(300), times=None)
    assert await plant.write("Kiln.Setpoint", 150.0) == "BadDeviceFailure"
    assert written(plant.bus) == []


async def test_neighbours_share_frames_and_each_gets_its_own_status(plant):
    values = {"C": 3, "Setpoint": 50.0, "B": 2, "A": 1, "Ones": 4, "Tens": 5, "Mode": 9}
    statuses = await plant.write_many((f"Kiln.{name}", value) for name, value in values.items())
    assert statuses == ["Good"] * 6 + ["BadOutOfRange"]
    assert written(plant.bus) == [(203, (3, 54)), (200, (500, 1, 2))]


async def test_one_refused_register_in_a_frame_does_not_fail_its_neighbours(plant):
    def touches_b(frame):
        return frame.is_write and frame.address <= 202 < frame.address + frame.count

    plant.bus.inject(faults.Refuse(3), when=touches_b, times=None)
    statuses = await plant.write_many([("Kiln.A", 1), ("Kiln.B", 2), ("Kiln.C", 3)])
    assert statuses == ["Good", "BadOutOfRange", "Good"]
    assert [(each.address, each.word) for each in plant.kiln.writes] == [(201, 1), (203, 3)]


async def test_a_decimal_point_and_a_setpoint_in_one_request_go_in_order(plant):
    pairs = [("Kiln.Setpoint", 20.0), ("Kiln.Decimals", 2), ("Kiln.Setpoint", 30.0)]
    assert await plant.write_many(pairs) == ["Good"] * 3
    assert written(plant.bus) == [(200, (200,)), (300, (2,)), (200, (3000,))]


async def test_parts_of_one_word_from_two_clients_and_the_panel_all_stay(plant):
    await plant.shows("Kiln.Ones", 0)
    plant.kiln.poke(204, 700)
    async with plant.session() as other:
        writes = plant.write("Kiln.Ones", 1), other.write("Kiln.Tens", 2)
        assert await asyncio.gather(*writes) == ["Good", "Good"]
    assert plant.kiln.peek(204) == 721


async def test_a_locked_controller_refuses_and_a_clamping_one_says_so(plant):
    plant.kiln.ceiling = 2000
    assert await plant.write("Kiln.Setpoint", 300.0) == "GoodClamped"
    assert (await plant.read("Kiln.Setpoint")).Value.Value == 200
    plant.kiln.poke(200, 700)
    plant.kiln.locked = True
    assert await plant.write("Kiln.Setpoint", 50.0) == "BadRequestNotAllowed"
    assert await plant.call("Kiln.Run") == "BadRequestNotAllowed"
    assert len(written(plant.bus)) == 3


@pytest.mark.parametrize(
    ("fault", "status", "held"),
    [
        (faults.ReplyLost(), "Good", 500),
        (faults.Late(0.9), "Good", 500),
        (faults.BadCrc(), "Good", 500),
        (faults.RequestLost(), "BadCommunicationError", 1000),
        (faults.Refuse(6), "BadResourceUnavailable", 1000),
        (faults.Refuse(13), "BadDeviceFailure", 1000),
    ],
    ids=repr,
)
async def test_a_write_is_sent_once_and_reports_what_is_true(plant, fault, status, held):
    plant.bus.inject(fault, when=is_write)
    # A controller that is still silent when it is read back cannot be known to hold the value.
    possible = {status, "BadTimeout"} if isinstance(fault, faults.Late) else {status}
    assert await plant.write("Kiln.Setpoint", 50.0) in possible
    await plant.shows("Kiln.Setpoint", held / 10)
    assert written(plant.bus) == [(200, (500,))]


async def test_a_write_that_cannot_be_read_back_is_a_timeout_and_is_not_replayed(plant):
    def dies(frame):
        if frame.is_write:
            plant.bus.inject(faults.ReplyLost(), times=None)
        return frame.is_write

    plant.bus.inject(faults.ReplyLost(), when=dies)
    assert await plant.write("Kiln.Setpoint", 50.0) == "BadTimeout"
    await plant.shows("Kiln.Setpoint", "BadNoCommunication")
    assert await plant.write("Kiln.Setpoint", 60.0) == "BadNoCommunication"
    assert await plant.call("Kiln.Run") == "BadNoCommunication"
    plant.bus.calm()
    await plant.shows("Kiln.Setpoint", 50)
    assert written(plant.bus) == [(200, (500,))]


async def test_a_write_ends_cleanly_when_its_client_disconnects(plant):
    plant.bus.inject(faults.Late(0.2), when=is_write)
    async with plant.session() as other:
        write = asyncio.create_task(other.write("Kiln.Setpoint", 50.0))
        await until(lambda: written(plant.bus))
        other.client.disconnect_socket()
        write.cancel()
    await plant.shows("Kiln.Setpoint", 50)
    assert await plant.write("Kiln.A", 7) == "Good"
    assert written(plant.bus) == [(200, (500,)), (201, (7,))]


async def test_a_flood_of_writes_is_bounded_and_polling_goes_on(plant):
    crowd = asyncio.Barrier(40)

    async def flood(first):
        async with plant.session() as session:
            await crowd.wait()
            return await asyncio.gather(*(session.write("Kiln.B", first + n) for n in range(2)))

    plant.bus.inject(faults.Late(0.02), when=is_write, times=None)
    results = await asyncio.gather(*(flood(100 * n + 1) for n in range(40)))
    statuses = [status for each in results for status in each]
    assert set(statuses) == {"Good", "BadTooManyOperations"}
    assert statuses.count("Good") == sum(each.address == 202 for each in plant.kiln.writes)
    frames = list(plant.bus.frames)
    marks = [index for index, frame in enumerate(frames) if frame.is_write]
    assert any(map(reads(0), frames[marks[0] : marks[-1]]))


async def test_unsaved_changes_outlast_a_restart_and_each_good_save_was_sent(plant):
    def saves():
        return sum(address == 400 for address, _ in written(plant.bus))

    assert await plant.write("Kiln.A", 1) == "Good"
    await plant.restart()
    assert await plant.good("Kiln.UnsavedChanges") is True
    for _ in range(2):
        assert await plant.call("Kiln.SaveToEeprom") == "Good"
    assert (saves(), await plant.good("Kiln.UnsavedChanges")) == (2, False)
    await plant.restart()
    plant.bus.inject(faults.ReplyLost(), when=is_write)
    assert await plant.call("Kiln.SaveToEeprom") == "BadTimeout"
    assert await plant.call("Kiln.SaveToEeprom") == "Good"
    assert saves() == 4


async def test_a_save_is_sent_again_once_a_change_on_the_panel_is_seen(plant):
    await plant.shows("Kiln.A", 0)
    for _ in range(1 + SPARE_SAVES):
        assert await plant.call("Kiln.SaveToEeprom") == "Good"
    assert await plant.call("Kiln.SaveToEeprom") == "BadResourceUnavailable"
    plant.kiln.poke(201, 5)
    assert await plant.fresh("Kiln.A") == 5
    assert await plant.call("Kiln.SaveToEeprom") == "Good"
    assert written(plant.bus) == [(400, (1,))] * (2 + SPARE_SAVES)


async def test_a_value_that_drifts_under_a_lost_write_is_not_called_clamped(plant):
    plant.bus.inject(
        faults.RequestLost(), when=lambda f: f.is_write and not plant.kiln.poke(200, 999)
    )
    assert await plant.write("Kiln.Setpoint", 500.0) == "BadTimeout"


async def test_a_frame_that_the_controller_may_still_be_working_on_is_not_resent(plant):
    plant.bus.inject(faults.Refuse(5), when=is_write)
    assert await plant.write_many([("Kiln.A", 1), ("Kiln.B", 2)]) == ["BadDeviceFailure"] * 2
    assert written(plant.bus) == [(201, (1, 2))]


async def test_a_spell_of_refusals_does_not_block_a_command_afterwards(plant):
    await plant.shows("Kiln.Mode", 0)
    plant.kiln.refused = set(range(200, 212))
    assert await plant.call("Kiln.Run") == "BadConfigurationError"
    assert await plant.fresh("Kiln.A") == "BadConfigurationError"
    plant.kiln.refused = set()
    assert await plant.call("Kiln.Run") == "Good"
    await plant.shows("Kiln.A", 0)


async def test_a_write_takes_over_the_silence_before_a_poll():
    line = {"gap": "300ms", "poll": {"process": "0ms", "settings": "1h"}}
    async with kiln_plant(line=line) as plant:
        frames = plant.bus.frames
        await until(lambda: reads(100)(frames[-1]) and frames[-1].replied_at, timeout=60)
        writing = await arrived(plant, plant.write("Kiln.B", 5))
        asked = len(frames)
        assert await writing == "Good"
        # Polls read below 200.
        after = [each for each in frames[asked:] if each.address < 200 or each.is_write]
        assert after[0].is_write
