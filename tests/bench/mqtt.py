"""What MQTT costs a gateway and a broker, and whether ten gateways lose a sample in an outage."""

import asyncio
import json
import subprocess
import time
from contextlib import ExitStack

from bridge.plant.history import SECOND, HistoryFile
from tests.bench.figures import MEASURES, print_table
from tests.bench.plant import Plant, Process
from tests.bench.size import USUAL
from tests.interop.sparkplug_host import CODEC
from tests.mqtt.broker import Listener, Mosquitto

_WATCHED, _OUTAGE, _GATEWAYS = 60, 30, 10
_SUBSCRIBER_RETRY = 15  # as Node-RED's


class _Publishing(Plant):
    def __init__(self, name, broker, **mqtt):
        super().__init__(USUAL)
        self.name = name
        self._section = {"broker": broker.url, "group": "Plant", **mqtt}

    def _file(self):
        content = super()._file()
        content["server"]["name"] = self.name
        return content | {"mqtt": self._section}


async def _start(stack, plants):
    return [await asyncio.to_thread(stack.enter_context, each.gateway()) for each in plants]


def _size(messages):
    """With the topic and MQTT's header, without TCP and TLS."""
    return sum(len(each.payload) + len(each.topic.value) + 6 for each in messages)


def cost():
    """Three equal plants run side by side, so that other load weighs on each alike."""
    broker, formats = Mosquitto(), ("sparkplug", "json")
    plants = [_Publishing(each, broker, format=each, replay_delay="0s") for each in formats]
    with ExitStack() as stack:
        plants = [stack.enter_context(each) for each in (Plant(USUAL), *plants)]
        print_table(MEASURES, asyncio.run(_cost(broker, plants)))


async def _cost(broker, plants):
    async with broker, Listener(broker) as listener:
        with ExitStack() as stack:
            processes = await _start(stack, plants)
            await asyncio.sleep(35)  # The first sweep of the settings brings new births.
            before, skipped = [each.cpu_time for each in processes], len(listener.messages)
            await asyncio.sleep(_WATCHED)
            watched = listener.messages[skipped:]
            times = [each.cpu_time - then for each, then in zip(processes, before, strict=True)]
            memories = [each.peak_megabytes for each in processes]
    rows = [("without MQTT", f"{100 * times[0] / _WATCHED:.1f}%, {memories[0]:.0f} MB")]
    for plant, cpu, memory in zip(plants[1:], times[1:], memories[1:], strict=True):
        own = [each for each in watched if plant.name in each.topic.value]
        traffic = f"{len(own) / _WATCHED:.1f} messages, {_size(own) / _WATCHED / 1000:.2f} kB"
        rows += [
            (f"{plant.name}: more of a core", f"{100 * (cpu - times[0]) / _WATCHED:.1f}%"),
            (f"{plant.name}: more memory", f"{memory - memories[0]:.1f} MB"),
            (f"{plant.name}: each second", traffic),
        ]
    values = sum(len(json.loads(each.payload)) for each in watched if "json" in each.topic.value)
    births = {m.topic.value: m for m in listener.messages if "BIRTH" in m.topic.value}
    return [
        *rows,
        ("values each second", f"{values / _WATCHED:.0f}"),
        ("all births of one gateway", f"{_size(births.values()) / 1000:.0f} kB"),
    ]


def outage():
    _decoded([])  # Fail now if `make interop` has not installed the decoder.
    broker = Mosquitto()
    with ExitStack() as stack:
        plants = [stack.enter_context(_Publishing(f"gw{n}", broker)) for n in range(_GATEWAYS)]
        print_table(MEASURES, asyncio.run(_outage(broker, plants)))


async def _outage(broker, plants):
    async with broker, Listener(broker, _SUBSCRIBER_RETRY) as listener:
        with ExitStack() as stack:
            processes = await _start(stack, plants)
            await asyncio.sleep(40)
            broker.kill()
            killed_at = time.time()
            await asyncio.sleep(_OUTAGE)
            await broker.start()
            back_at = time.time()
            await asyncio.sleep(_SUBSCRIBER_RETRY + 45)
            own = Process(broker.process.pid, 0)
            share = 100 * own.cpu_time / (time.time() - back_at)
            load = f"{share:.1f}% of a core, {own.peak_megabytes:.0f} MB"
            memory = max(each.peak_megabytes for each in processes)
            until = time.time() - 5
            await asyncio.to_thread(stack.close)
    live, replayed, replay_ended = _decoded(listener.messages)
    wanted = {sample for plant in plants for sample in _recorded(plant, until)}
    in_outage = sum(killed_at < sample[2] / 1000 < back_at for sample in wanted)
    missing = wanted - live - replayed
    return [
        ("samples recorded; of them in the outage", f"{len(wanted)}; {in_outage}"),
        ("samples missing", len(missing)),
        ("came only by replay", len(wanted & replayed - live)),
        ("came twice", len(wanted & replayed & live)),
        ("last replay ended, after the broker's return", f"{replay_ended - back_at:.0f} s"),
        ("peak memory of a gateway", f"{memory:.0f} MB"),
        ("the broker, since its return", load),
    ]


def _decoded(messages):
    """By npm's sparkplug-payload: the live samples, the historical ones, and when those ended."""
    own = [each for each in messages if each.topic.value.split("/")[2] in ("DBIRTH", "DDATA")]
    lines = "".join(f"{each.payload.hex()}\n" for each in own)
    output = subprocess.run(
        ["node", CODEC], input=lines, text=True, capture_output=True, check=True
    )
    paths, live, replayed, replay_ended = {}, set(), set(), 0
    for message, line in zip(own, output.stdout.splitlines(), strict=True):
        node, device = message.topic.value.split("/")[3:]
        payload = json.loads(line, object_hook=lambda o: int(o["long"]) if "long" in o else o)
        for metric in payload["metrics"]:
            key = node, metric["alias"]
            if "name" in metric:
                paths[key] = f"{device}.{metric['name'].replace('/', '.')}"
            sample = node, paths[key], metric["timestamp"], metric["value"]
            (replayed if metric.get("isHistorical") else live).add(sample)
            if metric.get("isHistorical"):
                replay_ended = payload["timestamp"] / 1000
    return live, replayed, replay_ended


def _recorded(plant, until):
    with HistoryFile(plant.folder / "state") as history:
        for page in history.samples(until=int(until * SECOND)):
            yield from ((plant.name, each.path, each.time // 1000, each.value) for each in page)
