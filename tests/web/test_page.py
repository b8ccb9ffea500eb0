import asyncio
import contextlib
import csv
import io
import random
import socket
from urllib.parse import urlsplit

import pytest
from prometheus_client.parser import text_string_to_metric_families

from bridge.config import WebSettings
from bridge.errors import BridgeError
from bridge.sim import FAMILIES
from bridge.web import StatusPage, http
from tests.kiln import kiln_plant
from tests.plant import Plant
from tests.waiting import until
from tests.web.plants import MARKUP, api, fetch, small_plant


@pytest.fixture(scope="module")
async def plant():
    async with small_plant() as plant:
        yield plant


async def controller(plant, name):
    return next(
        each for each in (await api(plant, "status"))["controllers"] if each["name"] == name
    )


async def samples(plant, name, **labels):
    families = text_string_to_metric_families((await fetch(plant, "metrics"))[2])
    found = [each for family in families for each in family.samples]
    return [
        s for s in found if s.name == f"ua_bridge_{name}" and labels.items() <= s.labels.items()
    ]


async def connect(plant):
    return await asyncio.open_connection("127.0.0.1", urlsplit(plant.app.page_url).port)


async def exchange(plant, request):
    reader, writer = await connect(plant)
    with contextlib.closing(writer):
        writer.write(request)
        return await reader.read()


async def set_temperature(plant, channel, celsius):
    plant.devices["Oven"].set_temperature(channel, celsius)
    await plant.shows(f"Oven.Channel{channel}.ProcessValue", celsius)


async def test_a_broken_sensor_has_no_number_on_the_page_or_in_the_metrics(plant):
    where = {"controller": "Oven", "channel": "3", "parameter": "ProcessValue"}
    await set_temperature(plant, 3, 181)
    [sample] = await samples(plant, "value", **where)
    assert (sample.value, sample.labels["unit"]) == (181, "°C")

    plant.devices["Oven"].break_sensor(3)
    await plant.shows("Oven.Channel3.ProcessValue", "BadSensorFailure")
    oven = await controller(plant, "Oven")
    reading = oven["faces"][2]["readings"][0]
    assert (reading["quality"], reading["text"], reading["unit"]) == ("bad", "Sensor fault", "")
    assert (oven["health"], oven["reason"]) == ("off_spec", "Channel3.ProcessValue: sensor fault")
    assert "Channel3.SensorFault" in [alarm["path"] for alarm in oven["alarms"]]
    assert await samples(plant, "value", **where) == []
    assert [each.value for each in await samples(plant, "value_good", **where)] == [0]
    alarms = await samples(plant, "alarm_active", channel="3", parameter="SensorFault")
    assert [each.value for each in alarms] == [1]
    plant.devices["Oven"].break_sensor(3, False)


async def test_a_label_with_quotes_and_backslashes_survives_a_prometheus_parser(plant):
    assert {each.labels["label"] for each in await samples(plant, "value_good", channel="2")} == {
        MARKUP
    }


async def test_a_controller_without_channels_shows_its_own_numbers(plant):
    await plant.shows("Meter.Level", 1.25)
    [face] = (await controller(plant, "Meter"))["faces"]
    shown = [(each["name"], each["text"], each["unit"]) for each in face["readings"]]
    assert shown == [("Level", "1.25", "m"), ("Valve", "3.91", "%"), ("Relay", "false", "")]
    rows = (await api(plant, "parameters?controller=Meter"))["parameters"]
    assert {row["name"]: row["text"] for row in rows}["Mode"] == "Filling"


async def test_every_parameter_is_listed_with_a_node_id_that_the_server_knows(plant):
    routes = [f"parameters?controller=Oven&channel={channel}" for channel in range(5)]
    nodes = [row["node"] for route in routes for row in (await api(plant, route))["parameters"]]
    assert len(set(nodes)) == len(plant.app.plant.controllers["Oven"].tags)
    names = await plant.client.read_attributes([plant.client.get_node(each) for each in nodes], 3)
    assert [name.Value.Value.Name for name in names] == [n.rpartition(".")[2] for n in nodes]


async def test_an_offline_controller_gives_its_reason_and_leaves_the_probe_healthy(plant):
    plant.devices["Meter"].online = False
    await plant.shows("Meter.Level", "BadNoCommunication")
    meter = await controller(plant, "Meter")
    assert (meter["health"], meter["alarmsUnknown"]) == ("offline", True)
    assert "unit 2" in meter["reason"]
    assert await samples(plant, "value", controller="Meter") == []
    assert (await samples(plant, "controller_timeouts_total", controller="Meter"))[0].value > 0
    assert (await fetch(plant, "healthz"))[::2] == (200, "ok\n")
    plant.devices["Meter"].online = True
    await plant.shows("Meter.Level", 1.25)


async def test_the_probe_fails_and_names_the_line_whose_poll_has_hung(plant, monkeypatch):
    monkeypatch.setattr(plant.app.plant.lines["line1"], "is_polling", lambda: False)
    assert (await fetch(plant, "healthz"))[::2] == (503, "the poll has hung on line1\n")


async def test_a_trend_is_there_before_any_page_asks(plant):
    await set_temperature(plant, 4, 77)

    async def shows_it():
        measured, _setpoint = (await api(plant, "trend?controller=Oven"))["faces"][3]
        return len(measured) > 1 and measured[-1] == 77

    await until(shows_it)


async def table(plant, route):
    _, headers, text = await fetch(plant, f"api/{route}")
    assert headers["Content-Type"].startswith("text/csv")
    return list(csv.DictReader(io.StringIO(text.removeprefix("\ufeff"))))


@pytest.mark.parametrize(("span", "period"), [(3600, 30), (86400, 600), (604800, 4200)])
async def test_a_short_spike_and_a_short_fault_show_in_a_long_trend(plant, span, period):
    route = f"?controller=Oven&channel=1&span={span}&width=150"
    for degrees in (50, 199, 50):
        await set_temperature(plant, 1, degrees)
    plant.devices["Oven"].break_sensor(1)
    await plant.shows("Oven.Channel1.ProcessValue", "BadSensorFailure")
    plant.devices["Oven"].break_sensor(1, False)
    await plant.shows("Oven.Channel1.ProcessValue", 50)
    trend = await api(plant, f"trend{route}")
    [[last, _]], [[greatest, _]] = trend["faces"], trend["greatest"]
    assert (trend["period"], len(last), greatest[0]) == (period, span // period, None)
    assert 199 in greatest[-2:]
    assert None in last[-2:]
    rows = await table(plant, f"trend.csv{route}")
    assert len(rows) == 2 * len(last)
    spike = {"path": "Oven.Channel1.ProcessValue", "greatest": "199.0", "unit": "°C"}
    assert any(spike.items() <= row.items() for row in rows)
    later = await api(plant, f"trend{route}&since={trend['next'] - 1}")
    assert (later["first"], later["least"][0][1][0]) == (
        trend["next"] - 1,
        trend["least"][0][1][-1],
    )


async def test_a_trend_never_mixes_celsius_and_fahrenheit():
    async with small_plant() as plant:
        await set_temperature(plant, 1, 100)
        assert await plant.call("Oven.Stop") == "Good"
        assert await plant.write("Oven.Configuration.TemperatureUnit", 1) == "Good"
        await plant.shows("Oven.Channel1.ProcessValue", 212)

        async def drawn():
            return set((await api(plant, "trend?controller=Oven"))["least"][0][0]) - {None}

        assert await until(drawn) == {212}


async def test_the_journal_tells_who_acknowledged_and_keeps_a_comment_as_text(plant):
    plant.devices["Meter"].poke(0, 1)
    await plant.shows("Meter.Relay", True)
    alarms = plant.app.plant.alarms
    alarm = next(each for each in alarms.of("Meter") if each.state.active)
    alarms.comment(alarm.path, alarm.last_event.id, '=1+1,"\n', "", "anna", acknowledge=True)
    plant.devices["Meter"].poke(0, 0)
    await plant.shows("Meter.Relay", False)
    events = (await api(plant, "journal?span=3600"))["events"]
    rows = await table(plant, "journal.csv?span=3600")
    for found, comment in ((events, '=1+1,"\n'), (rows, "'=1+1,\"\n")):
        own = [(e["change"], e["user"], e["comment"]) for e in found if e["source"] == "Meter"]
        assert own[:3] == [
            ("cleared", "", ""),
            ("acknowledged", "anna", comment),
            ("raised", "", ""),
        ]


async def test_without_a_history_trends_and_the_journal_are_empty():
    oven = FAMILIES["tx800"](unit=1, channels=2, speed=0)
    async with Plant({"Oven": oven}, gateway={"web": {"listen": "127.0.0.1:0"}}) as plant:
        assert (await api(plant, "trend?controller=Oven"))["faces"] == [[[None] * 300] * 2] * 2
        assert await api(plant, "journal") == {"more": False, "events": []}


@pytest.mark.parametrize("method", ["POST", "PUT", "DELETE", "PATCH", "OPTIONS"])
async def test_only_reading_is_offered(plant, method):
    status, headers, _ = await fetch(plant, "api/status", method)
    assert (status, headers["Allow"]) == (405, "GET, HEAD")


async def test_head_gives_the_headers_alone_and_the_policy_is_strict(plant):
    head, _, body = (await exchange(plant, b"HEAD / HTTP/1.1\r\n\r\n")).partition(b"\r\n\r\n")
    assert (head[:12], body) == (b"HTTP/1.1 200", b"")
    assert b"default-src 'none'" in head
    assert b"unsafe" not in head


@pytest.mark.parametrize(
    ("request_", "status"),
    [
        (b"GET /healthz HTTP/1.0\n\n", 200),
        (b"GET /../page.py HTTP/1.1\r\n\r\n", 404),
        (b"GET /api/trend?controller=Nobody HTTP/1.1\r\n\r\n", 404),
        (b"GET /api/trend?controller=Oven&since=-%ff HTTP/1.1\r\n\r\n", 200),
        (
            b"GET /api/trend?controller=Oven&channel=9&span=999999999999&width=1 HTTP/1.1\r\n\r\n",
            200,
        ),
        (b"GET /api/journal.csv?span=999999999999999 HTTP/1.1\r\n\r\n", 200),
        (b"GET /api/parameters?controller=Oven&channel=999 HTTP/1.1\r\n\r\n", 200),
        (b"GET /?" + b"a=1&" * 100 + b" HTTP/1.1\r\n\r\n", 400),
        (b"GET / HTTP/1.1\r\nCookie: " + b"x" * http.MAX_HEAD, 431),
        (b"\x16\x03\x01 someone typed https", 400),
        (random.Random(1).randbytes(20_000), 400),
    ],
    ids=lambda each: repr(each)[:40],
)
async def test_an_odd_request_gets_a_plain_answer(plant, request_, status):
    assert (await exchange(plant, request_)).startswith(b"HTTP/1.1 %d " % status)


async def test_idle_connections_are_bounded_and_lock_out_neither_probe_nor_poll(plant, monkeypatch):
    monkeypatch.setattr(http, "PATIENCE", 3600)
    idle = [await connect(plant) for _ in range(http.MAX_CONNECTIONS + 20)]
    assert (await fetch(plant, "healthz"))[0] == 200
    await until(lambda: sum(reader.at_eof() for reader, _ in idle) >= 20)
    await set_temperature(plant, 1, 123)
    for _, writer in idle:
        writer.close()


async def test_a_client_that_never_finishes_its_request_is_dropped(plant, monkeypatch):
    monkeypatch.setattr(http, "PATIENCE", 0.2)
    with contextlib.suppress(ConnectionResetError):
        assert await exchange(plant, b"GET / HTTP/1.1\r\nHost") == b""


async def test_a_port_in_use_is_named_and_a_stopped_page_frees_its_port(plant):
    def page(port):
        web = WebSettings("127.0.0.1", port)
        return StatusPage(plant.app.plant, plant.app.recipes, plant.app.mqtt, web)

    await (first := page(0)).start()
    port = urlsplit(first.url).port
    with pytest.raises(BridgeError, match=f"127.0.0.1:{port}: Address already in use"):
        await page(port).start()
    await first.stop()
    socket.create_server(("127.0.0.1", port)).close()


async def test_trouble_with_the_history_is_shown():
    gateway = {"history": True, "web": {"listen": "127.0.0.1:0"}}
    async with kiln_plant(gateway=gateway) as plant:
        assert (await samples(plant, "history_problem"))[0].value == 0
        await plant.stop()
        (plant.folder / "state/history.sqlite3").write_bytes(b"no database" * 1000)
        await plant.start()
        assert "set aside" in (await api(plant, "status"))["history_problem"]
        assert (await samples(plant, "history_problem"))[0].value == 1
