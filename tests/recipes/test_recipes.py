"""The object `Recipes`, through a client."""

import asyncio
import json
from contextlib import asynccontextmanager

import pytest
from asyncua import Client

from bridge.access.users import UserFile
from bridge.recipes import book
from bridge.roles import Role
from tests.holding import PATIENT_LINE, arrived, held
from tests.plant import Session
from tests.recipes.plants import SettingsPlant, device, settings_text
from tests.waiting import until

SETPOINT, INTEGRAL = "Channel1.Setpoint", "Channel1.Tuning.IntegralTime"
RECIPES = {
    "Cold": settings_text({SETPOINT: 50, "Channel2.Setpoint": 60}, "mmc"),
    "Hot": settings_text({SETPOINT: 250, INTEGRAL: 99}, "mmc"),
    "Shared": settings_text({SETPOINT: 200, INTEGRAL: 77}, "mmc", top={"role": "operator"}),
}


@pytest.fixture(autouse=True)
def quick_scans(monkeypatch):
    monkeypatch.setattr(book, "SCAN_INTERVAL", 0.05)


@asynccontextmanager
async def plant_with(tmp_path, recipes, unit=None, **gateway):
    (folder := tmp_path / "recipes").mkdir()
    for name, text in recipes.items():
        (folder / f"{name}.yaml").write_text(text)
    gateway["recipes"] = {"folder": str(folder)}
    units = {"Oven": unit or device("mmc", 4)}
    async with SettingsPlant(units, line=PATIENT_LINE, gateway=gateway) as plant:
        plant.recipes = folder
        yield plant


@pytest.fixture
async def plant(tmp_path):
    async with plant_with(tmp_path, RECIPES) as plant:
        yield plant


@asynccontextmanager
async def logged_in(plant, role):
    UserFile(plant.folder / "state").add(role.name.lower(), role, "secret")
    client = Client(plant.app.endpoint, timeout=60, watchdog_intervall=60)
    client.set_user(role.name.lower())
    client.set_password("secret")
    async with client:
        yield Session(client)


def is_write(frame):
    return frame.is_write


async def test_a_recipe_is_applied_audited_remembered_and_watched(plant):
    assert await plant.good("Recipes.Names") == ["Cold", "Hot", "Shared"]
    assert (await plant.good("Recipes.Active"), await plant.good("Recipes.Matches")) == ("", False)
    status, (text,) = await plant.invoke("Recipes.Compare", "Hot")
    assert (status, json.loads(text)["matches"], plant.written("Oven")) == ("Good", False, [])

    status, (text,) = await plant.invoke("Recipes.Apply", "hot")
    assert status == "Good"
    changes = [(d["path"], d["held"], d["wanted"]) for d in json.loads(text)["differences"]]
    assert changes == [(f"Oven.{SETPOINT}", 100, 250), (f"Oven.{INTEGRAL}", 240, 99)]
    shown = [await plant.good(f"Recipes.{name}") for name in ("Active", "Matches", "Progress")]
    assert shown == ["Hot", True, 100]
    assert (await plant.good("Recipes.LastResult")).startswith("'Hot' applied: 2 written.")
    assert [(each["node"][7:], each["context"]) for each in await plant.audited(4)] == [
        ("Recipes.Compare", ""),
        (f"Oven.{SETPOINT}", "recipe Hot"),
        (f"Oven.{INTEGRAL}", "recipe Hot"),
        ("Recipes.Apply", ""),
    ]

    await plant.restart()
    assert await plant.good("Recipes.Active") == "Hot"
    await plant.shows("Recipes.Matches", True)
    async with plant.watching("Recipes.Matches") as reports:
        plant.poke(f"Oven.{INTEGRAL}", 98)
        await until(lambda: reports["Recipes.Matches"] == [True, False], timeout=15)
    (plant.recipes / "Hot.yaml").write_text(RECIPES["Hot"].replace("99", "98"))
    await plant.shows("Recipes.Matches", True)
    plant.bus.unplug()
    await plant.shows("Recipes.Matches", "BadNoCommunication")


async def test_a_client_that_only_writes_tags_never_applies_the_wrong_recipe(plant):
    def apply(name):
        return plant.write_many(
            [("Recipes.Selected", name), ("Recipes.Commands.ApplySelected", True)]
        )

    assert await plant.write("Recipes.Selected", "Hot") == "Good"
    assert await plant.write("Recipes.Commands.ApplySelected", False) == "Good"
    assert await apply("Clod") == ["BadInvalidArgument"] * 2
    assert plant.written("Oven") == []
    assert await apply("Cold") == ["Good"] * 2
    assert await plant.fresh(f"Oven.{SETPOINT}") == 50


async def test_a_recipe_needs_the_role_of_its_values_unless_it_says_otherwise(plant):
    async with logged_in(plant, Role.VIEWER) as viewer:
        assert await viewer.call("Recipes.Apply", "Shared") == "BadUserAccessDenied"
        assert await viewer.write("Recipes.Selected", "Cold") == "BadUserAccessDenied"
        assert await viewer.call("Recipes.Compare", "Cold") == "Good"
    async with logged_in(plant, Role.OPERATOR) as operator:
        assert await operator.call("Recipes.Apply", "Hot") == "BadUserAccessDenied"
        assert plant.written("Oven") == []
        assert await operator.call("Recipes.Apply", "Cold") == "Good"
        assert await operator.call("Recipes.Apply", "Shared") == "Good"
    assert await plant.fresh(f"Oven.{INTEGRAL}") == 77


async def test_files_come_and_go_and_a_bad_one_hides_no_other(plant, caplog):
    (outside := plant.recipes.parent / "Outside.yaml").write_text(RECIPES["Hot"])
    (plant.recipes / "Link.yaml").symlink_to(outside)
    (plant.recipes / "Cold.yaml").unlink()
    (plant.recipes / "Größe 2.YAML").write_text(RECIPES["Cold"], encoding="utf-16")
    await plant.shows("Recipes.Names", ["Größe 2", "Hot", "Shared"])
    for name in ("../Outside", str(outside.with_suffix("")), "Cold", "", "x" * 10_000):
        assert await plant.call("Recipes.Apply", name) == "BadInvalidArgument"
    assert await plant.call("Recipes.Apply", "Link") == "BadConfigurationError"

    (plant.recipes / "Hot.yaml").write_text(RECIPES["Hot"].replace("Setpoint", "Setpiont"))
    await plant.shows("Recipes.Names", ["Größe 2", "Shared"])
    problem = "Hot.yaml:6: Channel1.Setpiont: there is no such setting; did you mean Channel1.Setp"
    assert problem in await plant.good("Recipes.LastResult")
    assert caplog.text.count(problem) == 1
    assert await plant.call("Recipes.Apply", "Hot") == "BadConfigurationError"
    assert plant.written("Oven") == []
    assert await plant.call("Recipes.Apply", "Größe 2") == "Good"


async def test_one_applies_at_a_time_and_a_stop_ends_it(plant):
    async with plant.session() as other:
        async with held(plant.bus, is_write, plant.call("Recipes.Apply", "Hot")) as applying:
            assert await other.call("Recipes.Apply", "Cold") == "BadResourceUnavailable"
            restore = await plant.command("restore", plant.recipes / "Cold.yaml", "--yes")
            assert "a recipe is under way" in restore.stderr
            stopping = await arrived(other, other.call("Oven.Channel3.Stop"))
        assert (await stopping, await applying) == ("Good", "BadOperationAbandoned")
    assert INTEGRAL not in plant.written("Oven")
    assert "(1 written, 1 not written)" in await plant.good("Recipes.LastResult")
    assert await plant.good("Recipes.Active") == ""

    assert await plant.write("Recipes.Selected", "Cold") == "Good"
    both = [("Recipes.Commands.ApplySelected", True), ("Oven.Commands.Stop", True)]
    assert await plant.write_many(both) == ["BadOperationAbandoned", "Good"]
    assert await plant.write_many(both[::-1]) == ["Good", "Good"]


async def test_a_recipe_that_has_begun_outlasts_its_client(plant):
    client = Client(plant.app.endpoint, timeout=60, watchdog_intervall=60)
    await client.connect()
    async with held(plant.bus, is_write, Session(client).call("Recipes.Apply", "Hot")) as applying:
        await client.close_session()
    await plant.shows("Recipes.Active", "Hot")
    await asyncio.gather(applying, client.disconnect(), return_exceptions=True)


async def test_the_object_follows_reloads(plant):
    assert await plant.call("Recipes.Apply", "Hot") == "Good"
    await plant.reload(lambda file: file["lines"][0]["controllers"][0].update(channels=5))
    await plant.reload(lambda file: file["lines"][0]["controllers"][0].update(channels=4))
    await plant.shows("Recipes.Matches", True)
    assert await plant.reload(lambda file: file.pop("recipes")) == ["Remove recipes"]
    await plant.shows("Recipes.Names", "BadNodeIdUnknown")

    await plant.reload(lambda file: file["lines"][0]["controllers"][0].update(name="Recipes"))
    await plant.shows(f"Recipes.{SETPOINT}", 250)
    assert await plant.write(f"Recipes.{SETPOINT}", 240.0) == "Good"
    with pytest.raises(Exception, match="rename the controller"):
        await plant.reload(lambda file: file.update(recipes={"folder": str(plant.recipes)}))
    await plant.reload(lambda file: file["lines"][0]["controllers"][0].update(name="Oven"))
    await plant.shows("Recipes.Names", ["Cold", "Hot", "Shared"])
    await plant.shows("Recipes.Matches", False)


async def test_a_changed_program_no_longer_matches(tmp_path):
    program = {"steps": [{"temperature": 85, "minutes": 90}]}
    recipes = {"Damp": settings_text({}, "us9256p", programs={3: program})}
    async with plant_with(tmp_path, recipes, device("us9256p", 2)) as plant:
        assert await plant.call("Recipes.Apply", "Damp") == "Good"
        await plant.restart()
        assert await plant.good("Recipes.Matches") is True
        assert await plant.call("Oven.WriteProgram", 3, json.dumps(program)) == "Good"
        assert await plant.good("Recipes.Matches") is False
        assert await plant.call("Recipes.Compare", "Damp") == "Good"
        assert await plant.good("Recipes.Matches") is True
