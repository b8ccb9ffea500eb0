"""What programs can bind to: nodes, commands, flags, routes and metrics, one fact a line."""

import asyncio
import json
import re
import shutil
from contextlib import AsyncExitStack, asynccontextmanager
from pathlib import Path

from asyncua import Client, ua

from bridge.app import running
from bridge.config import load_gateway
from bridge.sim import FAMILIES, SerialBus
from tests.plant import Session
from tests.processes import command
from tests.web.plants import fetch

FOLDER = Path(__file__).parent
ROUTES = (
    *("", "healthz", "metrics", "api/status"),
    *("api/parameters?controller=Oven&channel=1", "api/trend?controller=Oven"),
)
_LATER_COPY = re.compile(r"(Channel|Segment|Alarm|Group|Point|Loop)(?!1\b)\d+\b(?=\.|$)")
_ATTRIBUTES = (ua.AttributeIds.DataType, ua.AttributeIds.AccessLevel)


def copy_of(release, folder):
    """The release's gateway file, beside a copy of the state folder that it wrote."""
    shutil.copytree(FOLDER / release, folder, dirs_exist_ok=True)
    return folder / "gateway.yaml"


@asynccontextmanager
async def serving(config, prepare=lambda devices: None):
    """A session with a gateway that runs this file. It has `app`, and the `devices` by name."""
    gateway = load_gateway(config)
    devices = {
        each.name: FAMILIES[each.layout.profile.name](1, channels=each.layout.channels, speed=0)
        for each in gateway.controllers
    }
    prepare(devices)
    async with AsyncExitStack() as stack:
        for line, device in zip(gateway.lines, devices.values(), strict=True):
            link = Path(line.link.port)
            stack.enter_context(
                SerialBus([device], device.serial_format, link=link, wire_time=False)
            )
        app = await stack.enter_async_context(running(gateway))
        client = Client(app.endpoint, timeout=60, watchdog_intervall=60)
        session = Session(await stack.enter_async_context(client))
        session.app, session.devices = app, devices
        for name in devices:
            await session.shows(f"{name}.Diagnostics.Online", True)
        yield session


async def nodes(session):
    """Of a repeated group, only the first copy is listed with its members."""
    client = session.client
    uris = [uri.rpartition("/UA/")[2] for uri in await client.get_namespace_array()]

    def spelt(node_id):
        return f"{uris[node_id.NamespaceIndex]}#{node_id.Identifier}".lstrip("#")

    facts, level = [], [ua.NodeId(5001, 3), ua.NodeId("Lines", 2)]
    while level:
        below = await asyncio.gather(
            *(client.get_node(each).get_children_descriptions() for each in level)
        )
        found = list({each.NodeId: each for part in below for each in part}.values())
        wanted = [ua.ReadValueId(each.NodeId, kind) for each in found for kind in _ATTRIBUTES]
        read = await client.uaclient.read(ua.ReadParameters(NodesToRead=wanted)) if found else []
        for each, data_type, access in zip(found, read[::2], read[1::2], strict=True):
            name = each.BrowseName
            fact = ["node", each.NodeId.to_string(), f"{uris[name.NamespaceIndex]}#{name.Name}"]
            fact.append(each.NodeClass.name)
            if each.NodeClass == ua.NodeClass.Object:
                fact.append(spelt(each.TypeDefinition))
            if each.NodeClass == ua.NodeClass.Variable:
                fact.append(spelt(data_type.Value.Value))
                if access.Value.Value & ua.AccessLevel.CurrentWrite.mask:
                    facts.append(f"writable\t{fact[1]}")
            if name.Name in ("InputArguments", "OutputArguments"):
                arguments = await client.get_node(each.NodeId).read_value()
                fact += [f"{a.Name}:{spelt(a.DataType)}:{a.ValueRank}" for a in arguments]
            facts.append("\t".join(fact))
        level = [each.NodeId for each in found if not _LATER_COPY.search(each.NodeId.Identifier)]
    return facts


async def routes(session):
    facts = []
    for route in ROUTES:
        status, headers, text = await fetch(session, route)
        facts.append(f"route\t/{route}\t{status}\t{headers.get_content_type()}")
        if route.startswith("api/"):
            facts += [f"key\t/{route}\t{key}" for key in _keys(json.loads(text))]
        if route == "metrics":
            facts += [f"metric\t{each}" for each in re.findall(r"^# TYPE (.*)", text, re.M)]
            for name, labels in re.findall(r"^(\w+)\{(.*)\}", text, re.M):
                facts += [f"label\t{name}\t{each}" for each in re.findall(r'(\w+)="', labels)]
    return facts


def _keys(document, above=""):
    if isinstance(document, dict):
        for key, value in document.items():
            yield above + key
            yield from _keys(value, f"{above}{key}.")
    elif isinstance(document, list):
        for item in document:
            yield from _keys(item, above)


def flags(words):
    """Those of one command, such as "user add"."""
    result = command(*words.split(), "--help")
    assert result.returncode == 0, result.stderr
    found = re.findall(r"(?<![\w-])--?[a-z][\w-]*", result.stdout.partition("options:")[2])
    return [f"flag\t{words}\t{flag}" for flag in found]
