"""An alarm is the same for every front end."""

import pytest

from bridge.sim import Registers
from tests.plant import Plant
from tests.ua.stack.feed import Feed
from tests.waiting import until
from tests.web.plants import api, fetch

WAYS = {
    "sentinel": "ProcessValue: {address: 0, decimals: 1, sentinels: {32767: sensor_failure}}",
    "quality": "ProcessValue: {address: 1, quality: {from: Code, map: {32767: sensor_failure}}},"
    " Code: {address: 0}",
    "flag": "SensorFault: {address: 0, bit: 0}",
}


@pytest.mark.parametrize("way", WAYS)
async def test_a_sensor_fault_shows_everywhere_however_the_profile_tells_it(way):
    meter = Registers(1, holding={0: 250, 1: 250})
    async with Plant(
        {"M": meter},
        controllers={"M": {"profile": "m.yaml"}},
        files={"m.yaml": f"parameters: {{{WAYS[way]}}}"},
        gateway={"web": {"listen": "127.0.0.1:0"}},
    ) as plant:
        feed = await Feed.open(plant.client)
        await feed.watch_events("ConditionName", "ActiveState/Id")
        await plant.shows("M.AlarmActive", False)
        for content, active in ((32767, True), (250, False)):
            meter.poke(0, content)
            await plant.shows("M.AlarmActive", active)
            assert await until(feed.events) == [["SensorFault", active]]
            alarms = (await api(plant, "status"))["controllers"][0]["alarms"]
            assert [each["message"] for each in alarms] == ["Sensor fault"] * active
            sample = f'label="M",parameter="SensorFault"}} {active:d}'
            lines = (await fetch(plant, "metrics"))[2].splitlines()
            assert any(x.startswith("ua_bridge_alarm_active") and x.endswith(sample) for x in lines)
        meter.online = False
        await plant.shows("M.AlarmActive", "BadNoCommunication")
