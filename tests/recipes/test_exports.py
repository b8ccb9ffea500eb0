"""The object `Recipes` in the exports, and in the demo."""

import json
import re

from asyncua import Client

from bridge.cli import main
from tests.plant import Session
from tests.processes import serving
from tests.ua.model.gateways import write_gateway
from tests.waiting import until

OVEN = {"Oven": {"profile": "tx800", "channels": 2}}


def test_the_exports_have_the_object_only_with_the_section(tmp_path):
    def exported(kind, **keys):
        config, path = write_gateway(tmp_path, OVEN, **keys), tmp_path / kind
        assert main(["export", str(config), "--format", kind, "-o", str(path)]) == 0
        return path.read_text(encoding="utf-8")

    section = {"recipes": {"folder": "recipes"}}
    for kind in ("nodeset", "csv", "ignition"):
        assert "s=Recipes.Commands.ApplySelected" in exported(kind, **section)
        assert "Recipes" not in exported(kind)
    folder = json.loads(exported("ignition", **section))["tags"][1]["tags"][-1]
    tags = {each["name"]: each for each in folder["tags"]}
    assert (tags["Names"]["dataType"], tags["Names"]["readOnly"]) == ("StringArray", True)
    assert (tags["Selected"]["dataType"], tags["Selected"]["readOnly"]) == ("String", False)


async def test_the_demo_applies_both_of_its_recipes(tmp_path):
    local = ("--endpoint", "opc.tcp://127.0.0.1:0", "--web", "127.0.0.1:0")
    async with serving(tmp_path, "demo", *local) as (demo, output):
        endpoint = (await until(lambda: re.search(r"Endpoint +(\S+)", output())))[1]
        async with Client(endpoint, timeout=60, watchdog_intervall=60) as client:
            session = Session(client)
            await session.shows("Oven1.Diagnostics.Online", True)
            assert await session.good("Recipes.Names") == ["Epoxy", "PowderCoat"]
            for name, cure in (("Epoxy", 150), ("PowderCoat", 200)):
                assert await session.call("Recipes.Apply", name) == "Good"
                assert await session.good("Oven1.Channel3.Setpoint") == cure
        demo.terminate()
        await demo.wait()
