"""Rare orders of events, in which one check alone keeps a write or a value true."""

import pytest

from bridge.runtime.arbiter import Lane
from bridge.runtime.queue import Turn
from bridge.sim import faults
from bridge.status import Refusal, Status
from tests.holding import PATIENT_LINE, held
from tests.kiln import PROFILE, Kiln, is_write, kiln_plant, reads, written
from tests.plant import Plant
from tests.waiting import until


def plant_of(profile, **line):
    entries = {"K": {"profile": "k.yaml"}}
    return Plant({"K": Kiln()}, controllers=entries, files={"k.yaml": profile}, line=line)


async def test_a_scale_that_changes_between_two_frames_of_a_request_stops_the_second():
    """The decimal point comes in the reply that confirms the first frame."""
    profile = """
    defaults: {access: rw}
    parameters:
      Setpoint: {address: 200, decimals: {from: Decimals}}
      Other: {address: 201}
      First: {address: 204, digit: 0}
      Decimals: {address: 204, digit: 1}
    """
    async with plant_of(profile, **PATIENT_LINE) as plant:
        plant.devices["K"].poke(204, 10)
        wanted = plant.write_many([("K.First", 1), ("K.Setpoint", 150.0)])
        async with held(plant.bus, is_write, wanted) as writing:
            plant.devices["K"].poke(204, 1)
        assert await writing == ["Good", "BadInvalidState"]
        assert written(plant.bus) == [(204, (11,))]


async def test_a_frame_that_must_be_sent_is_not_confirmed_by_a_value_that_was_there():
    profile = PROFILE.replace("B: {address: 202}", "B: {address: 202, always_send: true}")
    async with plant_of(profile, timeout="250ms") as plant:
        plant.bus.inject(faults.RequestLost(), when=is_write)
        assert await plant.write("K.B", 0) == "BadCommunicationError"


async def test_a_command_prepared_before_an_outage_is_not_sent_after_it():
    async with kiln_plant() as plant:
        controller = plant.app.plant.controllers["Kiln"]
        operation = controller._operation(Turn(lambda: None), Lane.COMMAND)
        run = controller.layout.commands["Run"]
        assert await operation.is_due(run)
        controller.port_lost("unplugged")
        await until(lambda: controller.online)
        with pytest.raises(Refusal) as refusal:
            await operation.send_command(run)
        assert (refusal.value.status, written(plant.bus)) == (Status.OFFLINE, [])


async def test_a_value_is_not_good_while_its_scale_could_not_be_read():
    async with kiln_plant(line={"poll": {"process": "50ms", "settings": "100ms"}}) as plant:
        await plant.shows("Kiln.ProcessValue", 25)
        async with plant.watching("Kiln.ProcessValue") as seen:
            plant.bus.inject(faults.Refuse(4), when=reads(300))
            await until(lambda: len(seen["Kiln.ProcessValue"]) == 3)
        assert seen["Kiln.ProcessValue"] == [25, "UncertainNoCommunicationLastUsableValue", 25]
