"""The nodes below a controller exist only while something holds them."""

import pytest

from bridge.errors import BridgeError
from bridge.sim import FAMILIES
from bridge.ua.model import diagnostics
from bridge.ua.model.subtree import MemberIndex
from tests.plant import Plant, node_id
from tests.waiting import until


async def test_a_node_is_kept_while_it_is_monitored_and_not_for_a_browse_or_a_read():
    async with Plant({"Oven": FAMILIES["tx800"](unit=1, channels=4, speed=0)}) as plant:
        subtree = plant.app.server._hub.space.find(node_id("Oven")).subtree

        def in_use():
            return {node.node_id.Identifier for node in subtree.in_use()}

        channels = {f"Oven.Channel{n}" for n in range(1, 5)}  # They are notifiers.
        assert len(await plant.client.get_node(node_id("Oven.Channel1")).get_children()) > 10
        await plant.good("Oven.Channel1.Setpoint")
        async with plant.watching("Oven.Channel2.Setpoint"):
            assert in_use() == {*channels, "Oven.Channel2.Setpoint"}
        await until(lambda: in_use() == channels)


def test_two_members_of_one_path_are_refused():
    with pytest.raises(BridgeError, match="Two nodes of a controller have the path Diagnostics"):
        MemberIndex([*diagnostics.of_controller(), *diagnostics.of_controller()])
