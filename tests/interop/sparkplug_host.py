"""A Sparkplug host that reads with Eclipse Tahu's codec, and checks the rules on each message."""

import asyncio
import json
import time
from pathlib import Path

from tests.mqtt.broker import Listener
from tests.waiting import until

CODEC = Path(__file__).with_name("sparkplug_codec.js")


def now():
    return time.time_ns() // 1_000_000


class Host(Listener):
    """`heard` has each message as kind, device and payload. Its metrics all have their names."""

    async def __aenter__(self):
        pipe = asyncio.subprocess.PIPE
        self._codec = await asyncio.create_subprocess_exec(
            "node", CODEC, stdin=pipe, stdout=pipe, limit=2**24
        )
        self._asking = asyncio.Lock()
        self.heard, self.broken_rules = [], []
        self._born, self._seq, self._bd_seq, self._times = {}, None, None, {}
        return await super().__aenter__()

    async def __aexit__(self, *_):
        await super().__aexit__()
        self._codec.stdin.close()
        await self._codec.wait()
        assert not self.broken_rules

    async def _ask(self, line):
        async with self._asking:
            self._codec.stdin.write(f"{line}\n".encode())
            return (await self._codec.stdout.readline()).decode()

    async def note(self, message):
        _, _, kind, *names = message.topic.value.split("/")
        if not names or kind.endswith("CMD"):
            return
        text = await self._ask(message.payload.hex())
        payload = json.loads(text, object_hook=lambda o: int(o["long"]) if "long" in o else o)
        device = names[1] if names[1:] else None
        try:
            assert (message.qos, message.retain) == (int(kind == "NDEATH"), False)
            self._follow(kind, device, payload, payload.setdefault("metrics", []))
        except (AssertionError, KeyError) as error:
            self.broken_rules.append((error, kind, device, payload))
        self.heard.append((kind, device, payload))

    def _follow(self, kind, device, payload, metrics):
        if kind == "NDEATH":
            assert "seq" not in payload and [each["name"] for each in metrics] == ["bdSeq"]
            assert not self._born or metrics[0]["value"] == self._bd_seq
            self._born = {}
            return
        assert payload["seq"] == (0 if kind == "NBIRTH" else (self._seq + 1) % 256)
        self._seq = payload["seq"]
        if kind == "NBIRTH":
            self._born, self._bd_seq = {None: {}}, metrics[0]["value"]
        assert None in self._born, "the node is not born"
        if kind == "DDEATH":
            del self._born[device]
        elif kind.endswith("BIRTH"):
            self._born[device] = {each["alias"]: each for each in metrics if "alias" in each}
            aliases = [alias for own in self._born.values() for alias in own]
            assert len(aliases) == len(set(aliases))
        for metric in metrics:
            if kind.endswith("DATA"):
                declared = self._born[device][metric["alias"]]
                assert "name" not in metric and metric["type"] == declared["type"]
                metric["name"] = declared["name"]
            properties = metric.pop("properties", {})
            metric |= {key: each["value"] for key, each in properties.items()}
            assert (metric["value"] is None) == (metric.get("Quality") == 0)
            if not metric.get("isHistorical"):
                assert metric["timestamp"] >= self._times.get((device, metric["name"]), 0)
                self._times[device, metric["name"]] = metric["timestamp"]

    def all(self, kind, device=None):
        """Of each such message, the metrics by name."""
        return [
            {metric["name"]: metric for metric in payload["metrics"]}
            for *source, payload in self.heard
            if source == [kind, device]
        ]

    def readings(self, device, name):
        own = (payload["metrics"] for _, source, payload in self.heard if source == device)
        return [metric for metrics in own for metric in metrics if metric["name"] == name]

    async def shows(self, device, name, value):
        """Wait until this is its last live value, and return the metric."""

        def last():
            live = [each for each in self.readings(device, name) if not each.get("isHistorical")]
            return live and live[-1]["value"] == value and live[-1]

        return await until(last)

    async def send(self, topic, *metrics, age=0, retain=False):
        payload = json.dumps({"timestamp": now() - age * 1000, "metrics": metrics})
        await self.publish(
            f"spBv1.0/Plant1/{topic}", bytes.fromhex(await self._ask(payload)), retain
        )

    async def state(self, online, timestamp):
        payload = json.dumps({"online": online, "timestamp": timestamp})
        await self.publish("spBv1.0/STATE/scada", payload, retain=True)
