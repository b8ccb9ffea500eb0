"""What a release offered and stored keeps working. Never edit the files of a release."""

import json
from datetime import UTC, datetime

import pytest
from asyncua import Client, ua

from tests.plant import node_id
from tests.processes import command
from tests.released import surface

RELEASE = "0.1.0"
SURFACE = (surface.FOLDER / RELEASE / "surface.tsv").read_text(encoding="utf-8").splitlines()
COMMANDS = sorted({fact.split("\t")[1] for fact in SURFACE if fact.startswith("flag\t")})
MODE = "Runner.Channel1.Operational.Mode"


def promised(*kinds):
    facts = {fact for fact in SURFACE if fact.startswith(kinds)}
    assert facts
    return facts


@pytest.fixture(scope="module")
def config(tmp_path_factory):
    return surface.copy_of(RELEASE, tmp_path_factory.mktemp("released"))


@pytest.fixture(scope="module")
async def plant(config):
    def stop_the_runner(devices):
        devices["Runner"].poke(0x0300, 4)

    async with surface.serving(config, stop_the_runner) as session:
        yield session


async def test_every_node_keeps_its_id_name_and_type(plant):
    assert sorted(promised("node", "writable") - set(await surface.nodes(plant))) == []


async def test_every_route_and_metric_stays(plant):
    await plant.good("Oven.Channel1.ProcessValue")
    await plant.good("Oven.Channel1.Alarms.Alarm1")
    missing = promised("route", "key", "metric", "label") - set(await surface.routes(plant))
    assert sorted(missing) == []


@pytest.mark.parametrize("words", COMMANDS)
def test_every_command_keeps_its_flags(words):
    assert sorted(promised(f"flag\t{words}\t") - set(surface.flags(words))) == []


async def test_a_user_logs_in_with_the_stored_password_and_role(plant):
    client = Client(plant.app.endpoint, timeout=60)
    client.set_user("anna")
    client.set_password("correct horse")
    async with client:
        await client.get_node(node_id("Oven.Channel2.Setpoint")).write_value(90.0)
        with pytest.raises(ua.uaerrors.BadUserAccessDenied):
            await client.get_node(node_id("Oven.Channel2.Tuning.IntegralTime")).write_value(9.0)


async def test_the_certificates_stay(plant, config):
    (stored,) = (surface.FOLDER / RELEASE).glob("state/pki/own/*.der")
    endpoints = await plant.client.get_endpoints()
    assert {each.ServerCertificate for each in endpoints} == {stored.read_bytes()}
    assert "urn:scada" in command("cert", "list", "--config", config).stdout


async def test_the_history_is_whole(plant):
    setpoint = plant.client.get_node(node_id("Oven.Channel1.Setpoint"))
    span = datetime(2026, 1, 1, tzinfo=UTC), datetime(2100, 1, 1, tzinfo=UTC)
    history = await setpoint.read_raw_history(*span, return_bounds=False)
    good = [each.Value.Value for each in history if each.StatusCode.is_good()]
    assert good[1:4] == [120.0, 130.0, 140.0]


async def test_what_was_remembered_of_the_controllers_holds(plant):
    await plant.shows("Extruder.UnsavedChanges", True)
    assert await plant.call("Runner.Channel1.Run") == "Good"
    assert await plant.fresh(MODE) == 3  # manual, as before 0.1.0 stopped it


async def test_audit_lines_are_added_with_all_the_keys_of_the_old_ones(tmp_path):
    trail = tmp_path / "state/audit.log"
    config = surface.copy_of(RELEASE, tmp_path)
    old = trail.read_text().splitlines()
    async with surface.serving(config) as plant:
        assert await plant.write("Oven.Channel1.Setpoint", 120.0) == "Good"
    lines = trail.read_text().splitlines()
    assert lines[: len(old)] == old
    (new,) = [each for each in map(json.loads, lines[len(old) :]) if each["action"] == "write"]
    first = json.loads(old[0])
    assert first.keys() <= new.keys()
    same = ("version", "user", "action", "node", "new", "result")
    assert [new[key] for key in same] == [first[key] for key in same]
