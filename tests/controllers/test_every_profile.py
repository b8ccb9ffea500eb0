"""One suite for all families, each at its full size against its independently written simulator."""

import asyncio
from collections import defaultdict

import pytest

from bridge.controllers import BUILT_IN
from bridge.profile.layout import split_channel
from bridge.profile.schema import Kind
from bridge.sim import FAMILIES
from tests.layouts import built_in
from tests.plant import Plant, shown
from tests.waiting import until

FACE = ("ProcessValue", "Setpoint", "Output", "AutoTuning", "StartAutoTune", "StopAutoTune")
EVERYDAY = {"Run", "Stop"}
METHODS = {  # Of the controller, and of a channel.
    "tx800": (EVERYDAY, EVERYDAY),
    "ai8x88": (EVERYDAY | {"ResetAlarms"}, EVERYDAY | {"ResetAlarms"}),
    "mmc": (EVERYDAY | {"SaveToEeprom"}, EVERYDAY),
    "kce": (EVERYDAY, EVERYDAY),
    "us9256p": (EVERYDAY | {"SaveToEeprom", "ResetAlarms"}, set()),
}
# Variables that a controller fresh from the factory cannot give, with the reason in its docs page.
NOT_GOOD = {
    "kce": dict.fromkeys(
        ["Channel1.Running", "Channel1.Operational.Switch"], "BadConfigurationError"
    )
}
# Where the controller accepts less than the profile allows, since the range depends on the sensor
# or the manual gives none: the ends that the simulator takes.
NARROWER = {
    ("mmc", "Configuration.DecimalPoint"): (0, 1),
    ("mmc", "Configuration.SetpointLowLimit"): (-50.0, 1370.0),
    ("mmc", "Configuration.SetpointHighLimit"): (-50.0, 1370.0),
    ("kce", "Configuration.RATE"): (-1999, 9999),
    ("kce", "Configuration.RampRate"): (-1999, 9999),
}
# What must be set first for a write to stay.
FIRST = {("ai8x88", "Operational.WorkingSetpoint"): ["RampUpRate", "RampDownRate"]}


def plant_of(name):
    device = FAMILIES[name](unit=1, channels=built_in(name).channels, speed=0)
    return Plant({"C": device}, line={"poll": {"process": "2s", "settings": "1h"}})


@pytest.mark.parametrize("name", BUILT_IN)
def test_every_make_shows_the_same_face_and_only_the_methods_that_it_has(name):
    layout = built_in(name)
    for channel in range(1, layout.channels + 1):
        assert {f"Channel{channel}.{each}" for each in FACE} <= {
            *layout.parameters,
            *layout.commands,
        }
    optional = EVERYDAY | {"SaveToEeprom", "ResetAlarms"}
    found = [
        {each for each in optional if prefix + each in layout.commands}
        for prefix in ("", "Channel1.")
    ]
    assert tuple(found) == METHODS[name]
    assert all(each.definition.description for each in layout.parameters.values())


def test_one_name_has_one_folder_and_one_type_in_every_make():
    places, kinds = defaultdict(set), defaultdict(set)
    for name in BUILT_IN:
        for parameter in built_in(name).parameters.values():
            path = split_channel(parameter.path)[1]
            folder, _, last = path.rpartition(".")
            kinds[path].add(parameter.definition.kind)
            if folder in ("Operational", "Configuration", "Tuning"):
                places[last].add(folder)
    assert not {last: folders for last, folders in places.items() if len(folders) > 1}
    # These differ in the controllers: a code in one and a plain number or a quantity in another.
    assert {path for path, found in kinds.items() if len(found) > 1} == {
        *("Configuration.InputType", "Alarms.Alarm1Type", "Alarms.Alarm2Type"),
        *("Configuration.InputFilter", "Configuration.BaudRate", "Configuration.FirmwareVersion"),
    }


@pytest.mark.parametrize("name", BUILT_IN)
async def test_every_variable_turns_good_with_no_write_and_no_rule_broken(name):
    paths = list(built_in(name).parameters)
    async with plant_of(name) as plant:

        async def statuses():
            await asyncio.sleep(len(paths) / 5000)  # Reading them all takes the poller's CPU.
            readings = await plant.read_many([f"C.{path}" for path in paths])
            found = {path: each.StatusCode.name for path, each in zip(paths, readings, strict=True)}
            return "BadWaitingForInitialData" not in found.values() and found

        found = await until(statuses, timeout=120)
        assert {p: s for p, s in found.items() if s != "Good"} == NOT_GOOD.get(name, {})
        assert (await plant.good("C.Diagnostics.Exceptions") > 0) == (name in NOT_GOOD)
    device = plant.devices["C"]
    assert (device.writes, device.violations) == ([], [])


async def ends_of(plant, parameter):
    definition, path = parameter.definition, f"C.{parameter.path}"
    if definition.kind is Kind.BOOLEAN:
        return False, True
    if definition.kind is Kind.ENUMERATION:
        return definition.enum.members[0][0], definition.enum.members[-1][0]
    if definition.kind is Kind.NUMBER:
        limits = await plant.good(f"{path}.EURange")
        return limits.Low, limits.High
    return tuple(map(int, plant.app.plant.tag(path).limits))


@pytest.mark.parametrize("name", BUILT_IN)
async def test_every_writable_variable_goes_there_and_back_at_both_ends(name):
    """Of parameters that repeat, the last copy: a wrong stride shows most there."""
    layout = built_in(name)
    last = {
        each.definition: each for each in layout.parameters.values() if each.definition.writable
    }
    wrong = []
    async with plant_of(name) as plant:
        for parameter in last.values():
            path = f"C.{parameter.path}"
            undo, key = [], (name, parameter.definition.name)
            if parameter.rescales:
                assert await plant.call("C.Stop") == "Good"
            for rate in FIRST.get(key, ()):
                undo.append((f"C.Configuration.OutputGroup1.{rate}", 0))
                assert await plant.write(undo[-1][0], 1) == "Good"
            for condition, codes in parameter.only_when:
                if (held := await plant.fresh(f"C.{condition}")) not in codes:
                    undo.append((f"C.{condition}", held))
                    assert await plant.write(f"C.{condition}", min(codes)) == "Good"
            original = await plant.good(path)
            low, high = await ends_of(plant, parameter)
            for value in (*NARROWER.get(key, (low, high)), original):
                status = await plant.write(path, value)
                if (status, held := shown(await plant.read(path))) != ("Good", value):
                    wrong.append((parameter.path, value, status, held))
            sent = plant.devices["C"].writes.total
            if parameter.definition.kind is not Kind.BOOLEAN:
                for value in (low - 1, high + 1):
                    if (status := await plant.write(path, value)) != "BadOutOfRange":
                        wrong.append((parameter.path, value, status))
            assert plant.devices["C"].writes.total == sent
            for condition, held in undo:
                assert await plant.write(condition, held) == "Good"
            if parameter.rescales:
                assert await plant.call("C.Run") == "Good"
    assert not wrong, "\n".join(map(str, wrong))
    assert plant.devices["C"].violations == []
