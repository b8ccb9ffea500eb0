"""A gateway with its status page on, and a client for it."""

import asyncio
import json
import urllib.error
import urllib.request

from bridge.sim import FAMILIES, Registers
from tests.plant import Plant
from tests.waiting import free_port

MARKUP = '<img src=x onerror="window.hacked=1"> \\ & 温度'
METER = """
parameters:
  Relay: {address: 0, type: bool, alarm: <b>Tripped</b>}
  Level: {address: 1, factor: 0.25, unit: m, description: <script>window.hacked=1</script>}
  Valve: {address: 2, factor: 0.00390625, unit: "%"}
  Mode: {address: 3, enum: Mode}
enums:
  Mode: {1: Filling}
"""


def small_plant(**web):
    """An oven with four channels, and a meter with a user's profile and no channel."""
    oven = FAMILIES["tx800"](unit=1, channels=4, speed=0)
    meter = Registers(2, holding={0: 0, 1: 5, 2: 1000, 3: 1})
    return Plant(
        {"Oven": oven, "Meter": meter},
        controllers={"Oven": {"labels": {2: MARKUP}}, "Meter": {"profile": "meter.yaml"}},
        files={"meter.yaml": METER},
        line={"timeout": "500ms"},
        gateway={"history": True, "web": {"listen": f"127.0.0.1:{free_port()}", **web}},
    )


async def fetch(plant, route, method="GET"):
    """The status, the headers and the text."""

    def request():
        opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        try:
            reply = opener.open(urllib.request.Request(plant.app.page_url + route, method=method))
        except urllib.error.HTTPError as error:
            reply = error
        with reply:
            return reply.status, reply.headers, reply.read().decode()

    return await asyncio.to_thread(request)


async def api(plant, route):
    return json.loads((await fetch(plant, f"api/{route}"))[2])
