"""The gateway as a Sparkplug edge node: through Mosquitto, and read by npm's sparkplug-payload."""

from functools import partial

import pytest

from bridge.sim import FAMILIES, faults
from tests.interop.sparkplug_host import Host, now
from tests.kiln import PROFILE, Kiln, kiln_plant, written
from tests.mqtt.broker import measure, needs_mosquitto, publishing, recorded
from tests.mqtt.conftest import short_waits  # noqa: F401
from tests.plant import Plant
from tests.waiting import until

pytestmark = [needs_mosquitto, pytest.mark.usefixtures("short_waits")]

edge_node = partial(publishing, kiln_plant, Host)
REBIRTH = {"name": "Node Control/Rebirth", "type": "Boolean", "value": True}


def pick(metric, *keys):
    return tuple(metric.get(key) for key in keys)


async def has_every_sample(plant):
    wanted = {sample[:2] for sample in await recorded(plant, "Kiln.ProcessValue")}

    def heard():
        readings = plant.listener.readings("Kiln", "ProcessValue")
        return {pick(each, "timestamp", "value") for each in readings}

    await until(lambda: wanted <= heard())


async def test_births_have_types_units_ranges_and_quality():
    kiln = Kiln()
    for address, word in {202: 0xFFFE, 205: 2, 206: 0xFFFF, 207: 0xFFFF, 208: 0x4F4B}.items():
        kiln.poke(address, word)
    profile = PROFILE.replace("  C: {address: 203}", "  Big: {address: 500, type: uint64}")
    profile = profile.replace("write: 3", "write: 4")
    for address in range(500, 504):
        kiln.poke(address, 0xFFFF)
    files = {"controllers": {"Kiln": {"profile": "kiln.yaml"}}, "files": {"kiln.yaml": profile}}
    make = partial(Plant, {"Kiln": kiln}, **files)
    async with publishing(make, Host, tags="all", role="operator") as plant:
        host = plant.listener
        await until(lambda: any("engHigh" in e for e in host.readings("Kiln", "Setpoint")))
        await plant.read_many([f"Kiln.{path}" for path in ("B", "Total", "Big", "Name")], 0)
        await host.send("NCMD/gw1", REBIRTH)
        await until(lambda: len(host.all("NBIRTH")) == 2)
        await until(lambda: [k for k, *_ in host.heard if "BIRTH" in k][-1] == "DBIRTH")
        first, second = host.all("NBIRTH")
        assert pick(first["bdSeq"], "type", "alias") == ("Int64", None)
        assert first["bdSeq"]["value"] == second["bdSeq"]["value"]
        assert pick(first[REBIRTH["name"]], "type", "value", "alias") == ("Boolean", False, None)
        birth = host.all("DBIRTH", "Kiln")[-1]
        keys = "value", "engUnit", "engLow", "engHigh", "Quality", "readOnly"
        assert pick(birth["Setpoint"], *keys) == (100, "°C", 0, 1200, 192, False)
        assert birth["A"]["readOnly"] and birth["ProcessValue"]["readOnly"]
        for name, expected in {
            "ProcessValue": ("Double", 25),
            "B": ("Int32", -2),
            "Mode": ("Int32", 2),
            "Total": ("Int64", 2**32 - 1),
            "Big": ("UInt64", 2**64 - 1),
            "Name": ("String", "OK"),
            "Alarms/Door": ("Boolean", False),
            "Commands/Run": ("Boolean", False),
        }.items():
            assert pick(birth[name], "type", "value") == expected
        assert "Commands/SaveToEeprom" not in birth

        kiln.poke(301, 1)
        await plant.fresh("Kiln.Unit")
        await until(lambda: host.all("DBIRTH", "Kiln")[-1]["Setpoint"]["engUnit"] == "°F")


async def test_changes_go_by_exception_and_a_bad_value_is_null():
    async with edge_node() as plant:
        host, kiln = plant.listener, plant.devices["Kiln"]
        await host.shows("Kiln", "Setpoint", 100)
        await measure(plant, 24)
        await host.shows("Kiln", "ProcessValue", 24)
        before = len(host.all("DDATA", "Kiln"))
        await measure(plant, 26, 27)
        await host.shows("Kiln", "ProcessValue", 27)
        assert {name for each in host.all("DDATA", "Kiln")[before:] for name in each} == {
            "ProcessValue"
        }
        kiln.poke(100, 1)
        bad = await host.shows("Kiln", "ProcessValue", None)
        assert pick(bad, "Quality", "Status") == (0, "BadSensorFailure")
        kiln.poke(100, 0)
        await host.shows("Kiln", "ProcessValue", 27)
        assert host.readings("Kiln", "ProcessValue")[-1]["Quality"] == 192
        await plant.stop()
        await until(lambda: host.heard[-1][0] == "NDEATH")
        await plant.start()
        await until(lambda: len(host.all("NBIRTH")) == 2)
        assert [each["bdSeq"]["value"] for each in host.all("NBIRTH")] == [0, 1]
        assert len(host.all("NDEATH")) == 1


async def test_the_sequence_number_wraps():
    async with edge_node(role="operator") as plant:
        host = plant.listener
        await host.shows("Kiln", "Setpoint", 100)
        for _ in range(2):
            await host.send("DCMD/gw1/Kiln", *[{"name": "X", "type": "Int32", "value": 1}] * 150)
        await until(lambda: len(host.all("NDATA")) == 300)
        assert host.heard[-1][2]["seq"] < 100


async def test_a_lost_controller_dies_and_its_samples_are_still_replayed():
    make = partial(kiln_plant, line={"timeout": "200ms"})
    async with publishing(make, Host, history=True, replay_delay="0s") as plant:
        host = plant.listener
        await host.shows("Kiln", "ProcessValue", 25)
        plant.bus.inject(faults.RequestLost(), times=None)
        await until(lambda: host.all("DDEATH", "Kiln"))
        last = host.readings("Kiln", "ProcessValue")[-2:]
        assert [pick(each, "value", "Quality") for each in last] == [(25, 500), (None, 0)]
        plant.bus.calm()
        await host.shows("Kiln", "ProcessValue", 25)

        plant.link.close()
        await until(lambda: host.all("NDEATH"))
        await measure(plant, 26, 27)
        plant.bus.inject(faults.RequestLost(), times=None)
        await plant.shows("Kiln.Diagnostics.Online", False)
        plant.link.mend()
        await has_every_sample(plant)
        await until(lambda: host.heard[-1][:2] == ("DDEATH", "Kiln"))
        assert host.all("DBIRTH", "Kiln")[-1]["ProcessValue"]["value"] is None


async def test_the_primary_host_misses_nothing():
    async with edge_node(history=True, primary_host="scada", replay_delay="0s") as plant:
        host = plant.listener
        await host.state(False, 1000)
        await until(lambda: "waiting for the primary host scada" in plant.app.mqtt.problem)
        await measure(plant, 26)
        assert not host.heard
        await host.state(True, 2000)
        await has_every_sample(plant)

        await host.state(False, 1999)  # The will of an earlier connection.
        await measure(plant, 27)
        await host.shows("Kiln", "ProcessValue", 27)
        assert not host.all("NDEATH")

        # The host has died in silence, and is back before the broker has noticed.
        host.heard.clear()
        await host.state(True, 3000)
        await has_every_sample(plant)

        await host.state(False, 3000)
        await until(lambda: host.all("NDEATH"))
        await measure(plant, 28, 29)
        assert host.heard[-1][0] == "NDEATH"
        host.heard.clear()
        await host.state(True, now())
        await has_every_sample(plant)
        assert host.all("NBIRTH")[0]["bdSeq"]["value"] == 1
        first, *later = host.readings("Kiln", "ProcessValue")
        assert first["value"] == 29 and not first.get("isHistorical")
        assert [each["value"] for each in later if each.get("isHistorical")][-2:] == [28, 29]


async def test_a_command_by_name_or_alias_is_carried_out_and_answered():
    ovens = {name: FAMILIES["tx800"](unit=n, channels=2, speed=0) for n, name in enumerate("AB", 1)}
    async with publishing(partial(Plant, ovens), Host, role="operator") as plant:
        host = plant.listener
        await until(lambda: host.all("DBIRTH", "A") and host.all("DBIRTH", "B"))
        alias = host.all("DBIRTH", "A")[0]["Channel2/Setpoint"]["alias"]

        async def result(device, metric, **options):
            before = len(host.all("NDATA"))
            await host.send(f"DCMD/gw1/{device}", metric, **options)
            (own,) = await until(lambda: host.all("NDATA")[before:])
            return [own[f"Last Command/{name}"]["value"] for name in ("Path", "Status", "Reason")]

        by_alias = {"alias": alias, "type": "Double", "value": 80}
        assert (await result("B", by_alias))[1] == "BadNodeIdUnknown"
        assert "60 s old" in (await result("A", by_alias, age=60))[2]
        assert "retained" in (await result("A", by_alias, retain=True))[2]
        assert (await result("A", by_alias | {"value": None}))[1] == "BadTypeMismatch"
        assert not written(plant.bus)
        assert await result("A", by_alias) == ["A.Channel2.Setpoint", "Good", ""]
        await host.shows("A", "Channel2/Setpoint", 80)
        for kind, value in (("Int16", 81), ("Int64", 82), ("UInt32", 83), ("Float", 84)):
            by_name = {"name": "Channel1/Setpoint", "type": kind, "value": value}
            assert (await result("B", by_name))[1] == "Good"
            await plant.shows("B.Channel1.Setpoint", value)
        stop = {"name": "Channel1/Commands/Stop", "type": "Boolean", "value": True}
        assert (await result("B", stop))[1] == "Good"
        await host.shows("B", "Channel1/Running", False)
        assert {line["user"] for line in await plant.audited(10)} == {"mqtt"}

        for topic in ("Plant1/DCMD/gw1/A", "Plant1/NCMD/gw1"):
            await host.publish(f"spBv1.0/{topic}", b"\x12\xff")
        await until(lambda: plant.app.mqtt.dropped == 2)


async def test_a_reload_brings_new_births_with_the_same_aliases():
    make = partial(kiln_plant, {"Kiln": Kiln(1), "Old": Kiln(2)})
    async with publishing(make, Host, role="operator") as plant:
        host = plant.listener
        await until(lambda: host.all("DBIRTH", "Kiln") and host.all("DBIRTH", "Old"))

        def change(file):
            kiln, old = file["lines"][0]["controllers"]
            kiln["read_only"], old["name"] = True, "New"

        await plant.reload(change)
        await host.shows("New", "Setpoint", 100)
        assert len(host.all("DDEATH", "Old")) == 1 and not host.all("NDEATH")
        before, *_, after = host.all("DBIRTH", "Kiln")
        assert before["Setpoint"]["alias"] == after["Setpoint"]["alias"]
        assert (before["Setpoint"]["readOnly"], after["Setpoint"]["readOnly"]) == (False, True)
        assert before.keys() - after.keys() == {"Commands/Run"}
