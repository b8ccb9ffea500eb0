"""Settings files as people write and save them."""

import json
import random

import pytest
import yaml

from bridge.errors import InputError
from bridge.files.document import load_document
from bridge.recipes.active import FILE_NAME, ActiveRecipe
from bridge.recipes.dump import dump_settings
from bridge.recipes.load import SettingsFile, read_settings
from bridge.recipes.settings import Settings
from bridge.sim import Registers
from tests.recipes.plants import SettingsPlant, device

GOOD = """\
# Für das Ofen-Rezept, in °C
format: 1
controllers:
  Oven:
    profile: tx800
    channels: 2
    values:
      Channel1.Setpoint: 150.5
      Channel1.Alarms.Alarm1Type: AbsoluteHigh
      Channel1.Alarms.Alarm1AtPowerOn: true
      Channel1.Configuration.InputFilter: 20
"""
# As the importer gives it: nothing says which register starts the heater.
OWN_PROFILE = """\
format: 1
name: own
enums: {Answer: {0: "No", 1: "Null", 2: "Off"}}
defaults: {access: rw}
parameters:
  Label: {address: 0, type: text, length: 6}
  Gain: {address: 6, type: float32}
  Total: {address: 8, type: uint64}
  Share: {address: 12, factor: 0.00390625, offset: -3}
  Answer: {address: 13, enum: Answer}
  RunStop: {address: 14}
  OperatingMode: {address: 15}
  AT: {address: 16}
  BaudRate: {address: 17}
  SlaveID: {address: 18}
  Heater: {address: 19, type: bool}
  AlarmMode: {address: 20, backup: true}
"""


@pytest.fixture(scope="module")
async def plant():
    own = Registers(2, holding=dict.fromkeys(range(21), 0))
    async with SettingsPlant(
        {"Oven": device("tx800", 2), "007": own},
        controllers={"007": {"profile": "own.yaml"}},
        files={"own.yaml": OWN_PROFILE},
        line={"poll": {"process": "1s"}},
    ) as plant:
        yield plant


def read(plant, content, **options):
    path = plant.folder / "file.yaml"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_settings(load_document(path), plant.app.plant.controllers, **options)


@pytest.mark.parametrize(
    "content",
    [
        GOOD.encode("utf-8-sig"),
        GOOD.replace("\n", "\r\n").encode("utf-16"),
        GOOD.encode("cp1252"),
        GOOD.upper(),
        GOOD.replace("true", "on").replace("AbsoluteHigh", "5").replace("20", "'20.0'"),
    ],
)
async def test_a_file_reads_the_same_however_it_was_saved(plant, content):
    assert read(plant, content).controllers[0].values == {
        "Channel1.Setpoint": 150.5,
        "Channel1.Alarms.Alarm1Type": 5,
        "Channel1.Alarms.Alarm1AtPowerOn": True,
        "Channel1.Configuration.InputFilter": 20,
    }


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("format: 1", "format: 2\nnovel: 1", ":2: format: this ua-bridge reads format 1; upgrade"),
        ("format: 1", "role: viewer\nformat: 1", ":2: role: 'viewer' is not known"),
        ("  Oven:", "  Ovn:", ":4: Ovn: there is no such controller; did you mean Oven"),
        ("tx800", "mmc", ":5: profile: Oven has the profile tx800"),
        ("channels: 2", "channels: 8", ":6: channels: Oven has 2 channels"),
        ("channels: 2", "programs: {}", ":6: programs: Oven keeps no such programs"),
        ("values", "value", ":7: value: unknown key; did you mean values"),
        ("150.5", "150,5", ":8: Channel1.Setpoint: '150,5' is not a number"),
        ("150.5", ".nan", ":8: Channel1.Setpoint: '.nan' is not a number"),
        ("150.5", "", ":8: Channel1.Setpoint: has no value"),
        ("1.Setpoint", "1.ProcessValue", ":8: Channel1.ProcessValue: it is read-only"),
        ("1.Setpoint", "1.Operational.OutputEnabled", ":8: .* could start a heater"),
        ("Alarms.Alarm1Type", "setpoint", ":9: .* repeated key, first on line 8"),
        ("AbsoluteHigh", "AbsolutHigh", ":9: .* did you mean AbsoluteHigh"),
        ("true", "2", ":10: .* neither true nor false"),
        (": 20", ": 20.5", ":11: .* not a whole number"),
    ],
)
async def test_a_mistake_is_named_with_its_line(plant, old, new, message):
    with pytest.raises(InputError, match=f"file.yaml{message}"):
        read(plant, GOOD.replace(old, new))


async def test_two_sections_cannot_go_to_one_controller(plant):
    both = GOOD + "  Old: {profile: tx800, values: {Channel1.Setpoint: 1}}\n"
    with pytest.raises(InputError, match="Oven would also get the settings of Oven"):
        read(plant, both, renames={"Old": "Oven"})
    (only,) = read(plant, both, renames={"old": "oven"}, only=["Old"]).controllers
    assert (only.controller.name, only.values) == ("Oven", {"Channel1.Setpoint": 1})
    with pytest.raises(InputError, match="Odl: there is no such controller in the file"):
        read(plant, both, renames={"Odl": "Oven"})


async def test_what_is_dumped_reads_back_equal_in_any_yaml_reader(plant):
    dice, controller = random.Random(1), plant.app.plant.controllers["007"]
    for _ in range(200):
        letters = "".join(dice.choices(" #:'\"\\-{1e.~", k=dice.randint(0, 6))).rstrip()
        values = {
            "Label": dice.choice([letters, "no", "null", "0x10", "A1"]),
            "Gain": dice.uniform(-1, 1) * 10 ** dice.randint(-30, 30),
            "Total": dice.getrandbits(64),
            "Answer": dice.randint(0, 3),
        }
        text = dump_settings([Settings(controller, values)])
        assert read(plant, text).controllers[0].values == values
        seen = yaml.safe_load(text)["controllers"]["007"]["values"]
        assert seen["Label"] == values["Label"]
        assert seen["Answer"] == ["No", "Null", "Off", 3][values["Answer"]]


async def test_a_profile_without_a_stop_restores_nothing_that_sounds_like_a_switch(plant):
    unit = plant.devices["007"]
    words = [0x2041, 0x2342, 0, 0, 0, 0, 0x3DCC, 0xCCCD, *[0xFFFF] * 3, 0xFFFD, 777, 1, *[1] * 7]
    for address, word in enumerate(words):
        unit.poke(address, word)
    backup = await plant.backup("007")
    for address in range(21):
        unit.poke(address, 0)
    assert (await plant.restore(backup))["matches"]
    assert list(map(unit.peek, range(21))) == [*words[:14], *[0] * 6, 1]


@pytest.mark.parametrize(("stored", "is_kept"), [('{"format": 2}', True), ("{", False)])
async def test_a_newer_record_of_the_active_recipe_is_left_alone(plant, stored, is_kept):
    (path := plant.folder / "state" / FILE_NAME).write_text(stored)
    active = ActiveRecipe(plant.app.plant)
    assert active.name == ""
    await active.note("Hot", SettingsFile([]), True)
    written = {"format": 1, "active": "Hot", "equal_programs": []}
    assert json.loads(path.read_text()) == ({"format": 2} if is_kept else written)
