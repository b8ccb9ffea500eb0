"""The JSON format, and the rules for commands that both formats share."""

import json
import time
from datetime import UTC, datetime
from functools import partial

import aiomqtt
import pytest

from bridge.mqtt import commands, json_format
from bridge.plant.readings import as_json
from tests.holding import PATIENT_LINE, held
from tests.kiln import is_write, kiln_plant, written
from tests.mqtt.broker import Listener, measure, needs_mosquitto, publishing
from tests.waiting import until

pytestmark = [needs_mosquitto, pytest.mark.usefixtures("short_waits")]

NODE, KILN = "Plant1/gw1", "Plant1/gw1/Kiln"
json_plant = partial(publishing, kiln_plant, format="json")


def latest(plant, name):
    own = [each for each in plant.listener.entries(KILN) if each["path"] == f"Kiln.{name}"]
    return (own[-1]["value"], own[-1]["status"]) if own else None


def now():
    return datetime.now(UTC).isoformat()


async def command(plant, retain=False, **entry):
    """The status and the reason."""
    await until(lambda: plant.app.mqtt.publishing)
    before = len(plant.listener.entries(f"{KILN}/result"))
    payload = json.dumps({"path": "Setpoint", "value": 150, "time": now()} | entry)
    await plant.listener.publish(f"{KILN}/set", payload, retain)
    (result,) = await until(lambda: plant.listener.entries(f"{KILN}/result")[before:])
    assert result.get("id") == entry.get("id")
    return result["status"], result["reason"]


async def test_a_subscriber_sees_values_faults_and_whether_the_gateway_is_there():
    async with json_plant() as plant:
        await until(lambda: latest(plant, "Setpoint") == (100, "Good"))
        await measure(plant, 26, 27, 28)
        await until(lambda: latest(plant, "ProcessValue") == (28, "Good"))
        entries = plant.listener.entries(KILN)
        measured = [each for each in entries if each["path"] == "Kiln.ProcessValue"]
        assert [each["value"] for each in measured[-3:]] == [26, 27, 28]
        stamp = datetime.fromisoformat(measured[-1].pop("time"))
        assert abs(stamp.timestamp() - time.time()) < 60
        assert measured[-1] == {
            "path": "Kiln.ProcessValue",
            "value": 28,
            "unit": "°C",
            "status": "Good",
        }
        names = {each["path"].removeprefix("Kiln.") for each in entries}
        assert names == {
            *("ProcessValue", "Setpoint", "Output", "SensorFault", "Alarms.Door", "AlarmActive")
        }

        plant.devices["Kiln"].poke(100, 1)
        await until(lambda: latest(plant, "ProcessValue") == (None, "BadSensorFailure"))
        async with Listener(plant.broker) as late:
            assert await until(lambda: late.payloads(NODE)) == [b"online"]
        await plant.stop()
        await until(lambda: plant.listener.payloads(NODE) == [b"online", b"offline"])
        async with Listener(plant.broker) as late:
            assert await until(lambda: late.payloads(NODE)) == [b"offline"]


async def test_an_entry_is_as_from_the_get_command():
    async with json_plant(tags=["*.Mode"]) as plant:
        await until(lambda: latest(plant, "Mode") == (0, "Good"))
        entry, own = plant.listener.entries(KILN)[-1], as_json(plant.app.plant.tag("Kiln.Mode"))
        assert entry.pop("time") <= own.pop("time") and entry == own


async def test_a_late_subscriber_gets_the_values_that_do_not_change(monkeypatch):
    monkeypatch.setattr(json_format, "REPEAT_PERIOD", 0.3)
    async with json_plant(tags=["*.Setpoint"]) as plant:
        await until(lambda: latest(plant, "Setpoint") == (100, "Good"))
        async with Listener(plant.broker) as late:
            first = (await until(lambda: late.entries(KILN)))[0]
            assert (first["path"], first["value"]) == ("Kiln.Setpoint", 100)


@pytest.mark.parametrize("role", [{}, {"role": "viewer"}])
async def test_commands_are_off_unless_the_role_allows_them(role):
    async with json_plant(**role) as plant:
        assert (await command(plant))[0] == "BadUserAccessDenied"
        assert (await plant.audited(1))[0]["user"] == "mqtt"
        assert not written(plant.bus)


async def test_a_command_goes_through_the_door():
    async with json_plant(role="operator", tags=["*.Setpoint", "*.A", "*.Commands.*"]) as plant:
        assert await command(plant, id=7) == ("Good", "")
        assert await command(plant, path="Kiln.Commands.Run", value=True) == ("Good", "")
        status, reason = await command(plant, value=1300, time=time.time() * 1000)
        assert status == "BadOutOfRange" and "1200" in reason
        assert (await command(plant, value=None))[0] == "BadTypeMismatch"
        assert (await command(plant, path="A"))[0] == "BadUserAccessDenied"
        assert (await command(plant, path="Output"))[0] == "BadNodeIdUnknown"
        assert written(plant.bus) == [(200, (1500,)), (205, (1,))]
        first = (await plant.audited(6))[0]
        assert (first["user"], first["client"]) == ("mqtt", f"{KILN}/set")
        assert (first["node"], first["old"], first["new"]) == ("ns=2;s=Kiln.Setpoint", 100, 150)


async def test_a_command_that_may_be_old_is_never_carried_out():
    async with json_plant(role="engineer") as plant:
        for entry, expected in (
            ({"time": (time.time() - 60) * 1000}, "s old"),
            ({"time": (time.time() + 600) * 1000}, "s ahead"),
            ({"time": None}, "no time"),
            ({"time": datetime.now().isoformat()}, "time zone"),
            ({"retain": True}, "retained"),
        ):
            status, reason = await command(plant, **entry)
            assert status.startswith("Bad") and expected in reason
        assert len(await plant.audited(5)) == 5
        assert not written(plant.bus)


@pytest.mark.parametrize("is_old", [False, True], ids=["MQTT 5", "MQTT 3.1.1"])
async def test_a_command_that_waited_out_an_outage_is_never_carried_out(is_old, monkeypatch):
    monkeypatch.setattr(commands, "MAX_AGE", 600)
    async with json_plant(role="engineer", is_old=is_old) as plant:
        await until(lambda: plant.app.mqtt.publishing)
        plant.link.close()
        await until(lambda: not plant.app.mqtt.connected)
        sent_at = now()
        for retain in (False, True):
            payload = json.dumps({"path": "Setpoint", "value": 150, "time": sent_at})
            await plant.listener.publish(f"{KILN}/set", payload, retain)
        plant.link.mend()
        (result,) = await until(lambda: plant.listener.entries(f"{KILN}/result"))
        assert "retained" in result["reason"]
        # As from a sender that kept it in a queue of its own.
        assert "offline" in (await command(plant, time=sent_at))[1]
        assert not written(plant.bus)
        assert await command(plant) == ("Good", "")


async def test_a_command_that_a_stalled_link_held_up_is_never_carried_out(monkeypatch):
    monkeypatch.setattr(commands, "MAX_AGE", 0.2)
    async with json_plant(role="engineer") as plant:
        await until(lambda: plant.app.mqtt.publishing)
        plant.link.stall()
        sent_at = time.time()
        payload = json.dumps({"path": "Setpoint", "value": 150, "time": sent_at * 1000})
        await plant.listener.publish(f"{KILN}/set", payload)
        await until(lambda: time.time() > sent_at + 0.3)
        plant.link.mend()
        (result,) = await until(lambda: plant.listener.entries(f"{KILN}/result"))
        assert result["status"] == "BadTimeout" and not written(plant.bus)


async def test_a_command_that_may_be_for_a_gateway_of_the_same_name_is_refused():
    async with json_plant(role="engineer") as plant:
        for count in (1, 2, 3):
            await until(lambda n=count: plant.listener.payloads(NODE).count(b"online") >= n)
            name = "ua-bridge:Plant1:gw1"
            async with aiomqtt.Client("127.0.0.1", plant.broker.port, identifier=name):
                pass
        await until(lambda: plant.listener.payloads(NODE).count(b"online") == 4)
        assert (await command(plant))[0] == "BadInvalidState" and not written(plant.bus)


@pytest.mark.parametrize("cause", ["BadSecureChannelClosed", "BadTimeout"])
async def test_a_command_that_waits_for_the_line_is_given_up(cause, monkeypatch):
    make = partial(kiln_plant, line=PATIENT_LINE)
    async with publishing(make, format="json", role="engineer") as plant:
        await until(lambda: plant.app.mqtt.publishing)
        async with held(plant.bus, is_write, plant.write("Kiln.A", 1)) as first:
            monkeypatch.setattr(commands, "MAX_DELAY", 0.1 if cause == "BadTimeout" else 600)
            payload = json.dumps({"path": "Setpoint", "value": 150, "time": now()})
            for each in (payload, "{"):  # The second shows that the first has arrived.
                await plant.listener.publish(f"{KILN}/set", each)
            await until(lambda: plant.app.mqtt.dropped)
            if cause == "BadTimeout":
                late = time.monotonic() + 0.1
                await until(lambda: time.monotonic() > late)
            else:
                plant.link.close()
                await until(lambda: not plant.app.mqtt.connected)
        assert await first == "Good"
        assert {line["result"] for line in await plant.audited(2)} == {"Good", cause}
        assert written(plant.bus) == [(201, (1,))]


async def test_malformed_and_oversized_payloads_are_dropped_and_counted():
    good = {"path": "Setpoint", "value": 150, "time": now()}
    payloads = [
        *(b"150", b"{", b"\xff\xfe\x00", b"[]", b"[" * 30_000, b'{"path": "Setpoint"}'),
        *(json.dumps(good | {"value": each}) for each in (float("nan"), 10**400)),
        json.dumps([good, 1]),
        json.dumps([good] * 201),
        json.dumps(good) + " " * 100_000,
    ]
    async with json_plant(role="engineer") as plant:
        await until(lambda: plant.app.mqtt.publishing)
        for payload in payloads:
            await plant.listener.publish(f"{KILN}/set", payload)
        assert await command(plant, value=120) == ("Good", "")
        assert plant.app.mqtt.dropped == len(payloads)
        assert written(plant.bus) == [(200, (1200,))]
        assert plant.listener.payloads(NODE) == [b"online"]


async def test_a_reload_starts_changes_and_ends_mqtt():
    async with json_plant() as plant:
        assert (await command(plant))[0] == "BadUserAccessDenied"
        assert await plant.reload() == []
        changes = await plant.reload(lambda file: file["mqtt"].update(role="operator"))
        assert changes == ["Change mqtt: role"]
        assert await command(plant) == ("Good", "")

        await plant.reload(lambda file: file["lines"][0]["controllers"][0].update(name="Oven"))
        await until(lambda: latest(plant, "Setpoint") == (None, "BadNodeIdUnknown"))
        await until(lambda: 150 in [e["value"] for e in plant.listener.entries(f"{NODE}/Oven")])

        assert await plant.reload(lambda file: file.pop("mqtt")) == ["Remove mqtt"]
        expected = [b"online", b"offline", b"online", b"online", b"offline"]
        await until(lambda: plant.listener.payloads(NODE) == expected)
        assert not plant.app.mqtt.broker
