"""The plant changes while clients stay connected."""

import asyncio
import gc
import json
import weakref
from pathlib import Path

import pytest
from asyncua import ua

from bridge.errors import BridgeError, InputError
from bridge.plant import lines, reload
from bridge.runtime.driver import Driver
from bridge.runtime.requests import Requests
from bridge.sim import FAMILIES, SerialBus, faults
from tests.control.commands import run
from tests.holding import PATIENT_LINE, arrived, held
from tests.kiln import PROFILE, Kiln, is_write, reads, written
from tests.plant import Plant, node_id
from tests.ua.stack.feed import Feed
from tests.waiting import free_port, until
from tests.web.plants import api

UNKNOWN, ABANDONED = "BadNodeIdUnknown", "BadOperationAbandoned"
KILN = PROFILE + "  Stop: {write: Mode, value: 0}\n"


def plant_of(**options):
    """A and B on one line."""
    devices = {"A": Kiln(1), "B": Kiln(2)}
    devices["B"].poke(0, 777)
    entries = {name: {"profile": "kiln.yaml"} for name in devices}
    return Plant(devices, controllers=entries, files={"kiln.yaml": KILN}, **options)


def entry(file, name):
    return next(c for line in file["lines"] for c in line["controllers"] if c["name"] == name)


def changing(name, **keys):
    return lambda file: entry(file, name).update(keys)


def without_b(file):
    file["lines"][0]["controllers"].remove(entry(file, "B"))


def with_b(file):
    file["lines"][0]["controllers"].append({"name": "B", "profile": "kiln.yaml", "unit": 2})


def times_open(port):
    return sum(each.resolve() == Path(port).resolve() for each in Path("/proc/self/fd").iterdir())


async def test_a_neighbour_goes_and_comes_back_and_nothing_else_blinks():
    async with plant_of(gateway={"history": True}) as plant:
        await plant.shows("A.ProcessValue", 25)
        await plant.shows("B.ProcessValue", 77.7)
        requests = await plant.good("A.Diagnostics.Requests")
        async with plant.watching(
            "A.ProcessValue", "A.Diagnostics.Online", "B.ProcessValue"
        ) as seen:
            assert await plant.reload(without_b) == ["Remove controller B"]
            await until(lambda: seen["B.ProcessValue"] == [77.7, UNKNOWN])
            assert await plant.write("B.Setpoint", 1.0) == UNKNOWN
            plant.devices["B"].poke(0, 780)
            assert await plant.reload(with_b) == ["Add controller B"]
            await until(lambda: seen["B.ProcessValue"][-1] == 78)
            plant.devices["B"].poke(0, 790)
            await until(lambda: seen["B.ProcessValue"][-1] == 79)
        assert (seen["A.ProcessValue"], seen["A.Diagnostics.Online"]) == ([25], [True])
        assert await plant.good("A.Diagnostics.Requests") > requests
        assert written(plant.bus) == []
        assert await plant.recorded("A.ProcessValue") == [25]
        assert await plant.recorded("B.ProcessValue") == [77.7, "BadDataLost", 78, 79]


async def test_a_removed_controllers_alarms_end_and_clients_hear_of_the_change():
    async with plant_of() as plant:
        plant.devices["B"].poke(100, 0b10)
        await plant.shows("B.AlarmActive", True)
        feed = await Feed.open(plant.client)
        await feed.watch_events("EventType", "Retain", "Changes")
        await plant.reload(without_b)
        ended, changed = await feed.events()
        assert ended[1] is False
        assert changed[0] == ua.NodeId(ua.ObjectIds.GeneralModelChangeEventType)
        assert [(each.Affected, each.Verb) for each in changed[2]] == [(node_id("B"), 2)]


async def test_a_changed_controller_shows_nothing_of_its_old_unit_or_scale():
    async with plant_of() as plant:
        await plant.shows("A.Current", 0)
        plant.devices["B"].poke(4, 50)

        def swap(file):
            entry(file, "A").update(unit=2, overrides={"Current": {"decimals": 2}})
            entry(file, "B").update(unit=1)

        async with plant.watching("A.Current") as seen:
            assert await plant.reload(swap) == [
                "Change controller A: unit, overrides",
                "Change controller B: unit",
            ]
            await until(lambda: seen["A.Current"][-1] == 0.5)
        assert seen["A.Current"] == [0, "BadWaitingForInitialData", 0.5]


async def test_labels_read_only_and_poll_periods_change_without_a_blink():
    oven = FAMILIES["tx800"](unit=1, channels=2, speed=0)
    async with Plant({"A": oven}, line={"poll": {"process": "1h", "settings": "1h"}}) as plant:
        setpoint = await plant.good("A.Channel1.Setpoint")

        def edit(file):
            entry(file, "A").update(labels={1: "Soak"}, read_only=True)
            file["lines"][0]["poll"] = {"process": "20ms", "settings": "20ms"}

        async with plant.watching("A.Channel1.Setpoint", interval=3_600_000) as seen:
            await plant.reload(edit)
            assert await plant.write("A.Channel1.Setpoint", 5.0) == "BadNotWritable"
        assert seen["A.Channel1.Setpoint"] == [setpoint]
        name = await plant.client.get_node(node_id("A.Channel1")).read_display_name()
        assert name.Text == "Soak"
        oven.poke(0x4004, 55)
        await plant.shows("A.Channel1.Setpoint", 55)
        await until(lambda: (plant.app.plant.controllers["A"].cycle_time or 9) < 1)


async def test_a_changed_profile_is_taken_up_and_a_new_comment_is_no_change():
    async with plant_of() as plant:
        (plant.folder / "kiln.yaml").write_text(f"# Mine\n{KILN}", encoding="utf-8")
        assert await plant.reload() == []
        grown = KILN.replace("parameters:", "parameters:\n  Extra: {address: 0, access: r}")
        (plant.folder / "kiln.yaml").write_text(grown, encoding="utf-8")
        assert await plant.reload() == [f"Change controller {name}: profile" for name in "AB"]
        await plant.shows("B.Extra", 777)


async def test_a_new_line_with_a_new_family_shifts_no_namespace_and_frees_its_port():
    oven = FAMILIES["ai8x88"](unit=1, channels=2, speed=0)
    with SerialBus([oven], oven.serial_format, wire_time=False) as bus:
        new = {"name": "Oven", "profile": "ai8x88", "unit": 1, "channels": 2}
        line = {"name": "two", "port": str(bus.port), "timeout": "1s", "controllers": [new]}
        async with plant_of() as plant:
            before = await plant.client.get_namespace_array()
            opened = times_open(bus.port)
            for _ in range(2):
                await plant.reload(lambda file: file["lines"].insert(0, line))
                await plant.good("Oven.Channel1.ProcessValue")
                await plant.shows("Lines.two.Connected", True)
                assert await plant.client.get_namespace_array() == [
                    *before,
                    "urn:ua-bridge:types:ai8x88",
                ]
                controller = weakref.ref(plant.app.plant.controllers["Oven"])
                await plant.reload(lambda file: file["lines"].pop(0))
                await plant.shows("Lines.two.Connected", UNKNOWN)
            assert times_open(bus.port) == opened
            await until(lambda: gc.collect() >= 0 and controller() is None)


async def test_a_write_under_way_ends_and_those_that_waited_meet_the_new_limits():
    async with plant_of(line=PATIENT_LINE) as plant:
        requests = plant.app.plant.controllers["A"].requests
        async with held(plant.bus, is_write, plant.write("A.Setpoint", 500.0)) as first:
            waiting = [await arrived(plant, plant.write("A.Setpoint", v)) for v in (400.0, 200.0)]
            reloading = asyncio.ensure_future(
                plant.reload(changing("A", overrides={"Setpoint": {"max": 300}}))
            )
            await until(lambda: requests._queue.holds_requests)
        assert await asyncio.gather(first, *waiting) == ["Good", "BadOutOfRange", "Good"]
        assert written(plant.bus) == [(200, (5000,)), (200, (2000,))]
        await reloading


async def test_what_waited_for_one_unit_does_not_go_to_another_and_a_long_write_is_cut(monkeypatch):
    monkeypatch.setattr(lines, "WRITE_PATIENCE", 0)
    async with plant_of(line=PATIENT_LINE) as plant:
        queue = plant.app.plant.controllers["A"].requests._queue
        async with held(plant.bus, is_write, plant.write_many([("A.A", 1), ("A.C", 1)])) as first:
            second = await arrived(plant, plant.write("A.B", 2))
            reloading = asyncio.ensure_future(
                plant.reload(lambda f: (without_b(f), entry(f, "A").update(unit=2)))
            )
            await until(lambda: queue._turns[0].is_cut)
        assert (await first, await second) == (["Good", ABANDONED], ABANDONED)
        await reloading
        assert written(plant.bus) == [(201, (1,))]


@pytest.mark.parametrize("change", ["controller", "line"])
async def test_no_stop_is_lost_to_a_reload(change):
    async with plant_of() as plant:

        async def keep_reloading():
            for number in range(8):
                if change == "line":
                    await plant.reload(
                        lambda f, n=number: f["lines"][0].update(timeout=f"{2 + n}s")
                    )
                else:
                    await plant.reload(changing("A", overrides={"Setpoint": {"max": 100 + number}}))

        reloading, statuses = asyncio.ensure_future(keep_reloading()), []
        while not reloading.done():
            plant.devices["A"].poke(205, 1)
            statuses.append((await plant.call("A.Stop"), plant.devices["A"].peek(205)))
        await reloading
        assert set(statuses) == {("Good", 0)}


async def test_a_mistake_changes_nothing_and_is_logged_with_its_line(caplog):
    async with plant_of() as plant:
        plant.edit(lambda file: (without_b(file), entry(file, "A").update(unti=2)))
        result = await run(plant.config, "reload")
        line = plant.config.read_text().splitlines().index("    unti: 2") + 1
        assert result.returncode == 2
        assert f"gateway.yaml:{line}: unti" in result.stderr
        assert f"gateway.yaml:{line}: unti" in caplog.text
        await plant.shows("B.ProcessValue", 77.7)
        with pytest.raises(InputError):
            await plant.reload()


async def test_a_page_that_cannot_listen_undoes_the_whole_reload():
    async with plant_of(gateway={"web": {"listen": f"127.0.0.1:{free_port()}"}}) as plant:
        taken = plant.app.endpoint.removeprefix("opc.tcp://")
        with pytest.raises(BridgeError, match="already in use"):
            await plant.reload(lambda file: (without_b(file), file.update(web={"listen": taken})))
        assert len((await api(plant, "status"))["controllers"]) == 2
        await plant.shows("B.ProcessValue", 77.7)


async def test_the_history_and_the_page_come_and_go():
    async with plant_of() as plant:
        await plant.shows("A.ProcessValue", 25)
        sections = {"history": True, "web": {"listen": "127.0.0.1:0"}}
        assert await plant.reload(lambda file: file.update(sections)) == ["Add history", "Add web"]
        await plant.reload(lambda file: file.update(history={"retention": "1d"}))
        plant.devices["A"].poke(0, 260)
        await plant.shows("A.ProcessValue", 26)
        assert await plant.recorded("A.ProcessValue") == [25, 26]
        await plant.reload(without_b)
        assert [each["name"] for each in (await api(plant, "status"))["controllers"]] == ["A"]
        await plant.reload(lambda file: file.update(history=False, web={}))
        assert plant.app.page_url is None
        with pytest.raises(ua.uaerrors.BadHistoryOperationUnsupported):
            await plant.recorded("A.ProcessValue")


async def test_the_command_names_what_changes_and_what_needs_a_restart(monkeypatch):
    monkeypatch.setattr(reload, "WATCH_INTERVAL", 0.02)
    async with plant_of(gateway={"web": {"listen": "127.0.0.1:0"}}) as plant:
        plant.edit(lambda file: (without_b(file), file["server"].update(anonymous_role="viewer")))
        await until(lambda: plant.app.plant.file_difference)
        assert "Remove controller B" in (await api(plant, "status"))["file_difference"]
        assert "Remove controller B" in (await run(plant.config, "status")).stdout
        changes = ["Remove controller B", "Needs a restart: server.anonymous_role"]
        assert (await run(plant.config, "reload", "--dry-run")).stdout.splitlines()[:2] == changes
        await plant.shows("B.ProcessValue", 77.7)
        assert (await run(plant.config, "reload")).stdout.splitlines() == changes
        assert await plant.write("A.Setpoint", 5.0) == "Good"
        assert plant.app.plant.file_difference.endswith("restart: server.anonymous_role")
        await plant.audited(1)
        trail = map(json.loads, (plant.folder / "state/audit.log").read_text().splitlines())
        (line,) = [each for each in trail if each["action"] == "reload"]
        assert (line["user"][:6], line["new"], line["result"]) == ("local:", changes, "Good")


@pytest.mark.parametrize("key", ["unit", "timeout", "line"])
async def test_a_monitored_item_follows_a_controller_that_changed_but_kept_its_nodes(key):
    def change(file):
        if key == "unit":
            without_b(file)
            entry(file, "A")["unit"] = 2
        else:
            (file["lines"][0] if key == "line" else entry(file, "A"))["timeout"] = "2s"

    async with plant_of() as plant:
        await plant.good("A.ProcessValue")
        async with plant.watching("A.ProcessValue", "A.ProcessValue.EngineeringUnits") as seen:
            await plant.reload(change)
            device = plant.devices["B" if key == "unit" else "A"]
            device.poke(301, 1)
            device.poke(0, 1234)
            await until(lambda: seen["A.ProcessValue"][-1] == 123.4)
            await until(lambda: "°F" in str(seen["A.ProcessValue.EngineeringUnits"][-1]))


async def test_a_write_waits_for_the_check_of_its_controller_through_two_reloads(monkeypatch):
    checks = []

    async def verify(driver, operation):
        checks.append(done := asyncio.Event())
        await done.wait()

    def limit(highest):
        return changing("A", overrides={"Setpoint": {"max": highest}})

    async with plant_of() as plant:
        monkeypatch.setattr(Driver, "verify", verify)
        await plant.reload(limit(500))
        stopping = await arrived(plant, plant.call("A.Stop"))
        writing = await arrived(plant, plant.write("A.Setpoint", 400.0))
        requests, holds = plant.app.plant.controllers["A"].requests, []
        monkeypatch.setattr(requests, "hold", lambda: holds.append(Requests.hold(requests)))
        second = asyncio.ensure_future(plant.reload(limit(300)))
        await until(lambda: holds and checks)
        checks[0].set()
        await second
        await until(lambda: len(checks) == 2)
        assert not writing.done()
        checks[1].set()
        assert (await stopping, await writing) == ("Good", "BadOutOfRange")


async def test_a_reload_does_not_forget_a_run_that_may_still_take_effect():
    async with plant_of() as plant:
        plant.bus.inject(faults.AppliedLate(1.0), when=is_write)
        await plant.call("A.Run")
        await plant.reload(changing("A", timeout="2s"))
        assert await plant.call("A.Stop") == "Good"
        assert written(plant.bus) == [(205, (1,)), (205, (0,))]


async def test_a_driver_that_cannot_be_built_changes_nothing_and_is_audited(monkeypatch):
    async with plant_of() as plant:
        monkeypatch.setattr(Driver, "__init__", lambda *_: 1 / 0)
        with pytest.raises(ZeroDivisionError):
            await plant.reload(lambda f: (f.update(history={}), entry(f, "A").update(unit=3)))
        assert plant.app.plant.history is None
        await plant.shows("A.ProcessValue", 25)
        await until(lambda: "BadInternalError" in (plant.folder / "state/audit.log").read_text())


async def test_on_a_changed_line_the_controller_that_a_stop_waits_for_is_tried_first(monkeypatch):
    tried, go_on = [], asyncio.Event()

    async def verify(driver, operation):
        tried.append(driver.unit)
        await go_on.wait()

    devices = {name: Kiln(unit) for unit, name in enumerate("ABC", 1)}
    entries = {name: {"profile": "kiln.yaml"} for name in devices}
    async with Plant(devices, controllers=entries, files={"kiln.yaml": KILN}) as plant:
        monkeypatch.setattr(Driver, "verify", verify)
        await plant.reload(lambda file: file["lines"][0].update(timeout="2s"))
        await until(lambda: tried)
        stopping = await arrived(plant, plant.call("C.Stop"))
        go_on.set()
        assert await stopping == "Good"
        assert tried[:2] == [1, 3]


async def test_a_changed_line_does_not_get_the_last_reply_to_the_old_one(monkeypatch):
    monkeypatch.setattr("bridge.runtime.line._LAST_REPLY", 30)
    async with plant_of(line=PATIENT_LINE) as plant:
        plant.bus.inject(faults.Late(0.3), when=reads(0), times=None)
        await plant.read("A.ProcessValue", max_age=0)
        await plant.reload(lambda file: file["lines"][0].update(timeout="29s"))
        plant.bus.calm()
        await plant.good("A.ProcessValue")
        await plant.good("B.ProcessValue")
        assert plant.app.plant.lines["line1"].counters.discarded == 0
