"""After any outage, a subscriber ends with every sample of the history."""

import json
import signal
import time
from datetime import datetime
from functools import partial

import pytest

from bridge.mqtt import feed, progress, session
from tests.control.commands import ask
from tests.kiln import kiln_plant
from tests.mqtt.broker import Listener, measure, needs_mosquitto, publishing, recorded
from tests.waiting import until
from tests.web.plants import fetch

pytestmark = [needs_mosquitto, pytest.mark.usefixtures("short_waits")]

NODE, KILN, MEASURED = "Plant1/gw1", "Plant1/gw1/Kiln", "Kiln.ProcessValue"
recording = partial(publishing, kiln_plant, format="json", history=True, replay_delay="0s")


def measured(plant):
    return [each for each in plant.listener.entries(KILN) if each["path"] == MEASURED]


def replayed(plant):
    return [each["value"] for each in measured(plant) if each.get("historical")]


async def has_every_sample(plant):
    def heard():
        return {
            (round(datetime.fromisoformat(e["time"]).timestamp() * 1000), e["value"], e["status"])
            for e in measured(plant)
        }

    wanted = await recorded(plant, MEASURED)
    await until(lambda: wanted <= heard())
    await until(lambda: plant.app.mqtt.backlog == 0)


async def is_live(plant, value):
    await measure(plant, value)
    await until(lambda: value in [e["value"] for e in measured(plant) if "historical" not in e])


async def test_a_link_that_dies_in_silence_loses_nothing():
    async with recording(keep_alive="1s") as plant:
        await is_live(plant, 26)
        plant.link.cut_in_silence()
        await measure(plant, 27, 28)  # These go out, and never arrive.
        await until(lambda: not plant.app.mqtt.connected)
        await measure(plant, 29, 30)
        await until(lambda: plant.app.mqtt.backlog > 1)
        plant.link.mend()
        await has_every_sample(plant)
        assert replayed(plant)[-4:] == [27, 28, 29, 30]
        # The will of the dead connection does not come after the new one's birth.
        assert plant.listener.payloads(NODE)[-2:] == [b"offline", b"online"]


async def test_live_values_go_first_and_the_replay_is_paced():
    values = [26, 27, 28] * 3
    async with recording(replay_rate=40) as plant:
        await is_live(plant, 25)
        plant.link.close()
        await measure(plant, *values, 29)
        earlier, plant.listener.messages = plant.listener.messages, []
        plant.link.mend()
        await until(lambda: 29 in replayed(plant))
        assert (measured(plant)[0]["value"], measured(plant)[0].get("historical")) == (29, None)
        assert replayed(plant)[-10:] == [*values, 29]
        lists = map(json.loads, plant.listener.payloads(KILN))
        assert max(len(each) for each in lists if each[0].get("historical")) == 2
        plant.listener.messages += earlier
        await has_every_sample(plant)


async def test_a_replay_waits_for_a_slow_link():
    async with recording(replay_rate=40) as plant:
        await is_live(plant, 25)
        plant.link.close()
        await measure(plant, *[26, 27] * 5, 28)
        plant.link.mend()
        await until(lambda: plant.app.mqtt.publishing)
        plant.link.stall()
        await measure(plant, *[29, 30] * 8, 31)
        plant.link.mend()
        await has_every_sample(plant)
        order = [(each["value"], each.get("historical")) for each in measured(plant)]
        assert order.index((31, None)) < order.index((28, True))


async def test_a_subscriber_that_comes_back_after_the_gateway_misses_nothing():
    async with recording(partial(Listener, retry=1), replay_delay="3s") as plant:
        await is_live(plant, 26)
        plant.broker.kill()
        await measure(plant, 27)
        await plant.broker.start()
        await measure(plant, 28, 29, 30)
        await has_every_sample(plant)


async def test_an_outage_that_outlasts_a_restart_loses_nothing_and_repeats_little(monkeypatch):
    monkeypatch.setattr(progress, "SAVE_PERIOD", 0)
    async with recording(keep_alive="1s") as plant:
        await is_live(plant, 26)
        sent_at, file = time.time() * 1e6, plant.folder / "state/mqtt.json"
        await until(lambda: json.loads(file.read_text())["delivered"] > sent_at)
        plant.link.close()
        await measure(plant, 27, 28)
        await plant.restart()
        await measure(plant, 29)
        earlier, plant.listener.messages = plant.listener.messages, []
        plant.link.mend()
        await until(lambda: 29 in replayed(plant))
        assert replayed(plant)[:2] == [27, 28]
        assert "BadDataLost" in [each["status"] for each in measured(plant)]
        plant.listener.messages += earlier
        await has_every_sample(plant)


async def test_a_frozen_broker_holds_up_neither_polling_nor_a_stop_of_the_gateway(monkeypatch):
    monkeypatch.setattr(session, "GOODBYE_PATIENCE", 0.2)
    async with recording(keep_alive="10min") as plant:
        await is_live(plant, 26)
        plant.broker.process.send_signal(signal.SIGSTOP)
        await measure(plant, 27, 28)
        assert await plant.write("Kiln.Setpoint", 150.0) == "Good"
        await plant.stop()
        plant.broker.kill()
        await plant.broker.start()
        async with Listener(plant.broker) as plant.listener:
            await plant.start()
            await has_every_sample(plant)


async def test_changes_that_find_no_room_come_from_the_history(monkeypatch, caplog):
    with monkeypatch.context() as patch:
        patch.setattr(feed, "MAX_WAITING", -1000)
        async with recording() as plant:
            await until(lambda: plant.app.mqtt.publishing)
            await measure(plant, 27, 28, 29)
            patch.undo()
            await has_every_sample(plant)
            assert "does not keep up" in caplog.text and 28 in replayed(plant)


async def test_status_the_page_and_the_metrics_show_the_connection_and_the_backlog():
    async def shown():
        page = json.loads((await fetch(plant, "api/status"))[2])["mqtt"]
        lines = (await fetch(plant, "metrics"))[2].splitlines()
        prefix = "ua_bridge_mqtt_"
        own = (line.removeprefix(prefix).split("{} ") for line in lines if line.startswith(prefix))
        return page, {name: float(number) for name, number in own}

    async with recording() as plant:
        await plant.reload(lambda file: file.update(web={"listen": "127.0.0.1:0"}))
        await is_live(plant, 26)
        await has_every_sample(plant)
        page, numbers = await shown()
        assert (page["connected"], page["backlog"], page["problem"]) == (True, 0, "")
        assert numbers["connected"] == 1 and numbers["sent_bytes_total"] > 100
        status = await ask(plant.config, "status")
        assert status["sections"]["MQTT"] == [f"connected to {plant.link.url}, backlog 0 s"]

        plant.link.close()
        await until(lambda: not plant.app.mqtt.connected and plant.app.mqtt.backlog > 0)
        page, numbers = await shown()
        assert not page["connected"] and "closed" in page["problem"]
        assert numbers["connected"] == 0 and numbers["backlog_seconds"] > 0
