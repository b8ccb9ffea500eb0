import asyncio
import csv
import getpass
import json
import re
import shlex
import signal
import subprocess
import sys
import time
from contextlib import AsyncExitStack
from pathlib import Path

import pytest

from bridge.cli import main
from bridge.config import HistorySettings
from bridge.control import reading
from bridge.errors import InputError
from bridge.history import HistoryStore
from bridge.sim import FAMILIES
from tests.control.commands import ask, run, started
from tests.holding import PATIENT_LINE, held
from tests.plant import Plant
from tests.processes import serving
from tests.recipes.plants import settings_text
from tests.waiting import until

SETPOINT = "Oven.Channel1.Setpoint"
DECIMALS = "Oven.Configuration.DecimalPoint"
INTEGRAL = "Oven.Channel1.Tuning.IntegralTime"


def oven():
    return FAMILIES["tx800"](unit=1, channels=2, speed=0)


async def show_tenths(plant):
    assert await plant.call("Oven.Stop") == "Good"
    assert await plant.write(DECIMALS, 1) == "Good"
    assert await plant.call("Oven.Run") == "Good"


def address(plant, path):
    return plant.app.plant.tag(path).parameter.address


async def test_get_reads_afresh_and_reaches_the_diagnostics():
    async with Plant({"Oven": (device := oven())}) as plant:
        await plant.good(INTEGRAL)
        device.poke(address(plant, INTEGRAL), 321)
        others = ("oven.diagnostics.online", "Lines.*.Connected", "Oven.DeviceHealth")
        result = await run(plant.config, "get", INTEGRAL, *others, "--json")
        first, *rest = json.loads(result.stdout)
        assert result.returncode == 0
        assert re.fullmatch(r"[\d-]{10}T[\d:.]{12}Z", first.pop("time"))
        assert first == {"path": INTEGRAL, "value": 321, "unit": "s", "status": "Good"}
        assert [(each["path"], each["value"]) for each in rest] == [
            ("Oven.Diagnostics.Online", True),
            ("Lines.line1.Connected", True),
            ("Oven.DeviceHealth", "NORMAL"),
        ]

        await show_tenths(plant)
        await plant.write(SETPOINT, 150.0)
        assert (await run(plant.config, "get", SETPOINT, INTEGRAL)).stdout == (
            "Oven.Channel1.Setpoint             150.0  °C  Good\n"
            "Oven.Channel1.Tuning.IntegralTime    321  s   Good\n"
        )

        device.online = False
        result = await run(plant.config, "get", INTEGRAL)
        assert (result.returncode, result.stdout.split()[-1]) == (1, "BadNoCommunication")


async def test_a_value_that_could_not_be_read_again_is_not_good(monkeypatch):
    monkeypatch.setattr(reading, "PATIENCE", 0)
    async with Plant({"Oven": oven()}, line=PATIENT_LINE) as plant:
        old = await plant.good(INTEGRAL)
        async with held(plant.bus, lambda frame: True, asyncio.sleep(0)):
            (item,) = await ask(plant.config, "get", paths=[INTEGRAL])
        assert item["reading"]["status"] == "UncertainNoCommunicationLastUsableValue"
        assert (item["reading"]["value"], item["is_read"]) == (old, False)


@pytest.mark.parametrize("family", ["ai8x88", "kce"])  # Their scales depend on the most.
async def test_every_value_can_be_read(family):
    async with Plant({"Unit": FAMILIES[family](unit=1, speed=0)}) as plant:
        items = await ask(plant.config, "get", paths=["Unit.*"])
        assert len(items) > len(plant.app.plant.controllers["Unit"].tags)
        statuses = {each["reading"]["status"] for each in items}
        assert statuses <= {"Good", "BadOutOfService", "BadConfigurationError"}


async def test_set_and_call_go_through_the_door():
    async with Plant({"Oven": oven()}) as plant:
        await show_tenths(plant)
        await plant.write(SETPOINT, 20.0)
        result = await run(plant.config, "set", SETPOINT.lower(), "150,5")
        assert result.stdout == f"Good\n{SETPOINT} = 150.5 °C (was 20.0 °C)\n"
        assert await plant.fresh(SETPOINT) == 150.5
        line = (await plant.audited(5))[-1]
        assert (line["user"], line["new"]) == (f"local:{getpass.getuser()}", 150.5)

        result = await run(plant.config, "set", SETPOINT, "-9999,5")
        assert (result.returncode, result.stdout.split(":")[0]) == (1, "BadOutOfRange")
        result = await run(plant.config, "set", SETPOINT, "1,500")
        assert result.returncode == 2
        assert result.stderr == "ua-bridge: 1,500 is ambiguous; write 1500 or 1.500\n"
        assert await plant.fresh(SETPOINT) == 150.5

        assert (await run(plant.config, "call", "Oven.Channel1.Stop")).stdout == "Good\n"
        assert await plant.fresh("Oven.Channel1.Running") is False
        await ask(plant.config, "set", path="Oven.Channel1.Commands.Run", value="ON")
        assert await plant.fresh("Oven.Channel1.Running") is True


async def test_labels_and_arguments_are_typed_as_text():
    async with Plant({"Chamber": FAMILIES["us9256p"](unit=1, speed=0)}) as plant:
        tags = plant.app.plant.controllers["Chamber"].tags
        tag = tags["Operational.ControlMode"]
        code, label = tag.parameter.definition.enum.members[0]
        outcome = await ask(plant.config, "set", path=tag.path, value=label.upper())
        assert (outcome["status"], outcome["after"]) == ("Good", label)
        assert await plant.fresh(tag.path) == code

        (item,) = await ask(plant.config, "get", paths=["Chamber.UnsavedChanges"])
        assert item["reading"]["value"] is await plant.fresh("Chamber.UnsavedChanges")

        program = '{"steps": [{"temperature": 85, "humidity": 60, "minutes": 90}]}'
        for method, arguments in (("SetClock", ["now"]), ("WriteProgram", ["7", program])):
            outcome = await ask(plant.config, "call", path=f"Chamber.{method}", arguments=arguments)
            assert outcome["status"] == "Good", outcome
        result = await run(plant.config, "call", "Chamber.ListPrograms", "--json")
        assert 7 in json.loads(result.stdout)["outputs"]["Numbers"]
        for arguments in ([], ["7.5"], ["65536"]):
            with pytest.raises(InputError, match="Number"):
                await ask(plant.config, "call", path="Chamber.DeleteProgram", arguments=arguments)


@pytest.mark.parametrize("end", [signal.SIGINT, signal.SIGKILL])
async def test_a_command_that_is_ended_calls_back_its_write(end, monkeypatch):
    async with Plant({"Oven": oven()}, line=PATIENT_LINE) as plant:
        old, callers, submit = await plant.good(SETPOINT), [], plant.app.plant.submit

        def noted(caller, request):
            callers.append(caller)
            return submit(caller, request)

        monkeypatch.setattr(plant.app.plant, "submit", noted)
        async with AsyncExitStack() as stack:
            async with held(plant.bus, lambda frame: True, asyncio.sleep(0)):
                command = started(plant.config, "set", SETPOINT, 123)
                process = await stack.enter_async_context(command)
                await until(lambda: callers)
                process.send_signal(end)
                await until(callers[0].check_waiting.__self__.cancelled.is_set)
            output = (await process.communicate())[0].decode()
        assert (await plant.audited(1))[0]["result"] == "BadRequestCancelledByClient"
        assert await plant.fresh(SETPOINT) == old
        if end is signal.SIGINT:
            assert output.startswith("BadRequestCancelledByClient")
            assert process.returncode == 1


async def test_watch_prints_what_changes_through_a_reload_until_the_gateway_stops():
    async with (
        Plant({"Oven": (device := oven())}) as plant,
        started(plant.config, "get", "*1.Tuning.*", "--watch", "--json") as process,
    ):
        next_line = process.stdout.readline
        assert len(json.loads(await next_line())) > 1
        device.poke(address(plant, INTEGRAL), 77)
        (change,) = json.loads(await next_line())
        assert (change["path"], change["value"]) == (INTEGRAL, 77)

        def add_override(file):
            file["lines"][0]["controllers"][0]["overrides"] = {"Tuning.IntegralTime": {"factor": 2}}

        await plant.reload(add_override)
        seen = {}
        while seen.get(INTEGRAL) != 154:
            seen |= {each["path"]: each["value"] for each in json.loads(await next_line())}
        device.poke(address(plant, INTEGRAL), 50)
        while seen[INTEGRAL] != 100:
            seen |= {each["path"]: each["value"] for each in json.loads(await next_line())}

        await plant.stop()
        assert await process.wait() == 1
        assert await process.stderr.read() == b"ua-bridge: the gateway has stopped\n"


async def test_alarms_and_history_with_and_without_a_gateway(tmp_path):
    async with Plant({"Oven": (device := oven())}, gateway={"history": True}) as plant:
        assert await ask(plant.config, "alarms") == []
        await show_tenths(plant)
        await plant.write(SETPOINT, 20.0)
        since = (await ask(plant.config, "get", paths=[SETPOINT]))[0]["reading"]["time"]
        assert await plant.write(SETPOINT, 25.5) == "Good"
        result = await run(plant.config, "history", "*1.setpoint", "--since", since)
        header, *rows = csv.reader(result.stdout.splitlines())
        assert header == ["time", "path", "value", "status"]
        assert [row[1:] for row in rows] == [[SETPOINT, "20.0", "Good"], [SETPOINT, "25.5", "Good"]]

        device.online = False
        await plant.shows("Oven.Diagnostics.Online", False)
        (alarm,) = json.loads((await run(plant.config, "alarms", "--json")).stdout)
        assert (alarm["path"], alarm["active"]) == ("Oven.Conditions.Communication", True)

        await plant.stop()
        result = await run(plant.config, "alarms", "--since", "1h")
        assert "Oven.Conditions.Communication  raised" in result.stdout
        file = tmp_path / "out.csv"
        await run(plant.config, "history", SETPOINT, "--since", since, "-o", file)
        saved = file.read_text(encoding="utf-8-sig")
        assert list(csv.reader(saved.splitlines()))[:3] == [header, *rows]
        result = await run(plant.config, "history", SETPOINT + "s", "--since", "1h", "-o", file)
        assert result.returncode == 2
        assert f"did you mean {SETPOINT}" in result.stderr
        assert file.read_text(encoding="utf-8-sig") == saved


async def test_text_in_the_history_stays_text_in_a_spreadsheet(tmp_path):
    (config := tmp_path / "gateway.yaml").write_text("server: {state_dir: .}")
    store = HistoryStore(tmp_path, HistorySettings())
    await store.start()
    for age, value in ((30, '=1+1,"x"'), (20, -5.5), (10, True)):
        store.record("Oven.Note", time.time() - age, value, 0)
    await store.stop()
    result = await run(config, "history", "*", "--since", "1h")
    values = [row["value"] for row in csv.DictReader(result.stdout.splitlines())]
    assert values[:3] == ['\'=1+1,"x"', "-5.5", "true"]


async def test_a_recipe_is_applied_and_its_match_is_read_afresh(tmp_path):
    for name, seconds in (("Slow", 300), ("Quick", 30)):
        recipe = settings_text({INTEGRAL.removeprefix("Oven."): seconds}, "tx800")
        (tmp_path / f"{name}.yaml").write_text(recipe)
    gateway = {"recipes": {"folder": str(tmp_path)}}
    async with Plant({"Oven": (device := oven())}, line=PATIENT_LINE, gateway=gateway) as plant:

        async def get(path):
            (item,) = await ask(plant.config, "get", paths=[path])
            assert item["reading"]["status"] == "Good"
            return item["reading"]["value"]

        await plant.good(INTEGRAL)
        assert (await run(plant.config, "call", "Recipes.Apply", "Slow")).returncode == 0
        assert (await get("Recipes.Matches"), await get(INTEGRAL)) == (True, 300)
        device.poke(address(plant, INTEGRAL), 321)
        assert await get("Recipes.Matches") is False
        await ask(plant.config, "set", path="Recipes.Selected", value="Quick")
        assert await get("Recipes.Selected") == "Quick"
        await ask(plant.config, "set", path="Recipes.Commands.ApplySelected", value="on")
        assert (await get("Recipes.Active"), await get(INTEGRAL)) == ("Quick", 30)
        refused = await ask(plant.config, "set", path="Recipes.Active", value="Slow")
        assert refused["status"] == "BadNotWritable"


async def test_the_example_of_the_readme_works_against_the_demo(tmp_path):
    readme = Path("README.md").read_text(encoding="utf-8")
    *writes, watch = map(shlex.split, re.findall(r"^\.venv/bin/ua-bridge (.*)", readme, re.M))
    local = ("--endpoint", "opc.tcp://127.0.0.1:0", "--web", "127.0.0.1:0")
    async with serving(tmp_path, "demo", *local) as (demo, output):
        config = Path((await until(lambda: re.search("UA_BRIDGE_CONFIG=(.*)", output())))[1])
        async with started(config, *watch) as process:
            assert (await process.stdout.readline()).endswith(b"Good\n")
            process.send_signal(signal.SIGINT)
            assert await process.wait() == 0
        assert [(await run(config, *words)).returncode for words in writes] == [0, 0]
        (names,) = await ask(config, "get", paths=["Recipes.Names"])
        name = names["reading"]["value"][0]
        outcome = await ask(config, "call", path="recipes.compare", arguments=[name])
        assert json.loads(outcome["outputs"]["Report"])["recipe"] == name
        demo.terminate()
        await demo.wait()


def test_every_command_takes_its_gateway_file_from_the_environment(tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("UA_BRIDGE_CONFIG", missing := str(tmp_path / "missing.yaml"))
    for words in ("check", "export -o x", "user list", "cert list", "status", "inspect Oven"):
        assert main(words.split()) == 2
        assert missing in capsys.readouterr().err


def test_the_client_side_imports_nothing_slow():
    code = "import sys, bridge.cli.get, bridge.cli.set, bridge.cli.call; print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"asyncio", "asyncua", "pymodbus", "tqdm", "bridge.profile"} & set(modules)
