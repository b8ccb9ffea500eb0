"""Any series of reloads ends in the address space of a fresh start on the last file."""

import random

import pytest
import yaml
from asyncua import ua

from bridge.app import running
from bridge.config import load_gateway
from tests.kiln import PROFILE

FAMILIES = [("tx800", 2), ("tx800", 4), ("ai8x88", 1), ("kce", 1), ("kiln.yaml", 0)]


def write_random_files(folder, dice):
    """The ports do not exist, which makes no difference to the nodes."""
    names, lines = dice.sample(["A", "B", "C", "D"], 4), []
    for name in dice.sample(["x", "y", "z"], dice.randint(0, 2)):
        controllers = []
        for unit in range(1, dice.randint(1, 2) + 1):
            profile, channels = dice.choice(FAMILIES)
            entry = {"name": names.pop(), "profile": profile, "unit": unit, "channels": channels}
            options = {
                "read_only": True,
                "overrides": {"Setpoint": {"max": dice.randint(1, 2) * 50}},
            }
            options |= {"labels": {1: dice.choice("PQ")}} if channels else {}
            controllers.append(entry | {k: v for k, v in options.items() if dice.random() < 0.3})
        serial = {"baud": dice.choice([9600, 19200]), "parity": "none", "stop_bits": 1}
        lines.append({"name": name, "port": f"absent-{name}", **serial, "controllers": controllers})
    server = {"endpoint": "opc.tcp://127.0.0.1:0", "state_dir": "state"}
    gateway = {"server": server, "history": dice.random() < 0.5, "lines": lines}
    (folder / "gateway.yaml").write_text(yaml.safe_dump(gateway))
    extra = dice.choice(["", "  Stop: {write: Mode, value: 0}\n"])
    (folder / "kiln.yaml").write_text(PROFILE + extra, encoding="utf-8")


def described(app):
    """Every node with its attributes and references. Indexes may differ, so it gives URIs."""
    space, reader = app.server._hub.space, app.server._sampler.reader
    uris = reader.value(space.find(ua.NodeId(ua.ObjectIds.Server_NamespaceArray))).Value.Value

    def spelt(node_id):
        return node_id and (uris[node_id.NamespaceIndex], node_id.Identifier)

    return {
        spelt(node.node_id): (
            *(uris[given.browse_name.NamespaceIndex], given.display_name, node.description),
            *(spelt(given.data_type), given.writable, given.role, reader.has_history(node)),
            *(node.binding, given.value if node.node_id.NamespaceIndex else None),
            {(spelt(e.reference_type), spelt(e.target.node_id), e.forward) for e in edges},
            all(space.get(each.target.node_id) is each.target for each in edges),
        )
        for root in space._nodes.values()
        for node in (root, *(root.subtree or ()))
        for given, edges in [(node.attributes, list(space.edges(node)))]
    }


@pytest.mark.parametrize("seed", range(4))
async def test_the_nodes_are_those_of_a_fresh_start(tmp_path, seed):
    dice, config = random.Random(seed), tmp_path / "gateway.yaml"
    write_random_files(tmp_path, dice)
    async with running(load_gateway(config)) as app:
        for _ in range(8):
            write_random_files(tmp_path, dice)
            await app.reloader.reload("test", "")
        reloaded = described(app)
    async with running(load_gateway(config)) as app:
        fresh = described(app)
    assert [
        key for key in fresh.keys() | reloaded.keys() if fresh.get(key) != reloaded.get(key)
    ] == []
