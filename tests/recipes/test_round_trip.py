"""Random settings, backup, scramble, restore: the registers are equal again."""

import json
import random

import pytest
import yaml

from tests.recipes.plants import SettingsPlant, device, scramble


def random_program(dice):
    steps = [
        {"temperature": dice.randint(-400, 1500) / 10, "humidity": 50, "minutes": 1 + number}
        for number in range(dice.randint(2, 14))
    ]
    loops = [{"first": 0, "last": 1, "repeat": dice.randint(2, 9)}]
    return json.dumps({"steps": steps, "loops": loops, "repeat": dice.randint(1, 5)})


@pytest.mark.parametrize(
    ("family", "channels"), [("tx800", 2), ("ai8x88", 3), ("mmc", 4), ("kce", 1), ("us9256p", 2)]
)
async def test_a_restore_brings_back_every_register(family, channels):
    dice, unit = random.Random(family), device(family, channels)
    async with SettingsPlant({"C": unit}, line={"poll": {"process": "1s"}}) as plant:

        async def randomize(programs):
            scramble(plant, "C", dice)
            for number in programs if family == "us9256p" else ():
                assert await plant.call("C.WriteProgram", number, random_program(dice)) == "Good"

        def state():
            programs = getattr(unit, "programs", {})
            return plant.registers("C"), {n: repr(p) for n, p in programs.items() if p.steps}

        assert await plant.call("C.Stop") == "Good"
        await randomize([1, 7, 999])
        original, backup = state(), await plant.backup()
        assert yaml.safe_load(backup.read_text())["controllers"]["C"]["profile"] == family
        await randomize([7, 8])
        assert state() != original
        run_states = {p.address for p in plant.parameters("C").values() if not p.in_backup}
        run_states -= set(plant.registers("C"))
        since = len(unit.writes)

        report = await plant.restore(backup, "--calibration")

        assert (report["status"], report["reason"], report["matches"]) == ("Good", "", True)
        assert state() == original
        assert run_states.isdisjoint(each.address for each in unit.writes[since:])
        assert await plant.fresh("C.Channel1.Output") == 0
        assert (await plant.restore(backup, "--calibration"))["summary"] == "nothing written"
        text = backup.read_text()
        assert (await plant.backup()).read_text() == text
        assert not unit.violations
