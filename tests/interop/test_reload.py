"""A gateway process gets SIGHUP while node-opcua's client is subscribed."""

import signal

import yaml

from tests.interop.client import eventually, strangers
from tests.waiting import until

OVEN, KILN = "Oven.Channel1.Setpoint", "Kiln.Channel1.Setpoint"
MODEL_CHANGE = "ns=0;i=2133"


async def test_items_follow_their_nodes_and_the_others_do_not_blink(tmp_path):
    async with strangers(tmp_path) as (gateway, client):
        await client.ask("trust", (tmp_path / "state/pki/own/certificate.der").read_bytes().hex())
        once = {"connectionStrategy": {"maxRetry": 0}}
        await client.refusal(**once)
        rejected = await until(lambda: list((tmp_path / "state/pki/rejected").glob("*")))
        await gateway.admin("cert", "trust", rejected[0])
        await eventually(lambda: client.refusal(**once), lambda refusal: refusal is None)
        whole = gateway.config.read_text()
        file = yaml.safe_load(whole)
        file["lines"] = [line for line in file["lines"] if line["name"] != "ToKiln"]
        async with client.session() as session:
            values = [await session.good(path) for path in (OVEN, KILN)]
            oven, kiln = [await session.watch(path) for path in (OVEN, KILN)]
            events = await session.watch_events("i=2253")
            await kiln.reaches(values[1])
            before = await session.ask("state"), await session.read("i=2255")
            for text, shown in ((yaml.safe_dump(file), "BadNodeIdUnknown"), (whole, values[1])):
                gateway.config.write_text(text)
                gateway._process.send_signal(signal.SIGHUP)
                await kiln.reaches(shown)
            assert await events.event(EventType=MODEL_CHANGE)
            assert await session.write(KILN, 44.0) == "Good"
            await kiln.reaches(44)
            assert await oven.reports() == [values[0]]
            assert (await session.ask("state"), await session.read("i=2255")) == before
