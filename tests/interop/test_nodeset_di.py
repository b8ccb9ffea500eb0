"""Our subset of DI, as a client finds it, held against the official file."""

from pathlib import Path

import pytest

from bridge.sim import FAMILIES
from tests.plant import Plant
from tests.ua.model.graph import BASE, DI, crawl, differences, read_nodesets

HERE = Path(__file__).parent
IS_SUBSET = f"{DI}|i=15005"
# A server decides which of its objects give events. Ours makes DeviceSet one of them.
DEVICE_SET = f"{DI}|i=5001"
SERVER_NOTIFIES = (f"{BASE}|i=2253", f"{BASE}|i=48", DEVICE_SET)


@pytest.fixture(scope="module")
def official():
    return read_nodesets(HERE / "node_modules/node-opcua-nodesets/nodesets/Opc.Ua.Di.NodeSet2.xml")


@pytest.fixture(scope="module")
async def served():
    async with Plant({"Oven": FAMILIES["tx800"](unit=1, channels=2, speed=0)}) as plant:
        graph = await crawl(plant.client.uaclient, await plant.client.get_namespace_array(), DI)
    return graph.of(DI)


def test_each_di_node_has_its_official_attributes(served, official):
    def attributes(graph):
        return {key: graph.nodes[key] | {"Description": ""} for key in served.nodes}

    assert {f"{DI}|i={n}" for n in (5001, 1001, 15063, 1002, 1005, 6244)} <= served.nodes.keys()
    expected = attributes(official)
    expected[DEVICE_SET]["EventNotifier"] = 1  # SubscribeToEvents
    assert differences(attributes(served), expected) == []


def test_each_di_node_has_its_official_references(served, official):
    def among_ours(graph):
        def is_served(key):
            return key in served.nodes or not key.startswith((DI, "urn:"))

        return {each for each in graph.references if is_served(each[0]) and is_served(each[2])}

    assert differences(among_ours(served), among_ours(official)) == [SERVER_NOTIFIES]


def test_each_di_value_is_official_but_for_the_mark_of_a_subset(served, official):
    expected = {key: official.values[key] for key in served.nodes if key in official.values}
    assert differences(served.values, expected | {IS_SUBSET: True}) == []
