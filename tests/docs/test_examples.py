"""The commands and files of the task pages, run as they are printed, against simulators.

tests/control runs the README's example against the demo.
"""

import asyncio
import os
import re
import shlex
import signal
import sys
from pathlib import Path
from subprocess import PIPE

import pytest
import yaml

from bridge.config import load_gateway
from bridge.sim import FAMILIES, SerialBus
from tests.docs.pages import blocks
from tests.plant import Plant
from tests.ua.security.helpers import PASSWORD, application, authority

# These need a whole machine or the demo. tests/package and .ci/run cover what is ours in them.
NOT_RUN = ("make ", "apt ", "sudoedit ", "systemctl ", "journalctl ", "systemd/", ".venv/")
TASK_PAGES = [
    "install",
    "configuration",
    "scan",
    "inspect",
    "security",
    "commands",
    "settings",
    "reload",
    "history",
    "alarms",
    "export",
    "ignition",
    "troubleshooting",
]


def commands(page):
    lines = (line for block in blocks(page, "sh") for line in block.splitlines())
    plain = (line.partition(" #")[0].strip().removeprefix("sudo ") for line in lines)
    return [line for line in plain if not line.startswith(NOT_RUN)]


@pytest.fixture(scope="module")
async def plant():
    """What the pages speak of: an oven, a chamber, the recipe Epoxy and some certificates."""
    devices = {
        "Oven1": FAMILIES["tx800"](unit=1, channels=2, speed=0),
        "Chamber": FAMILIES["us9256p"](unit=2, speed=0),
    }
    (recipe,) = blocks("docs/settings.md", "yaml")
    sections = {"history": True, "recipes": {"folder": "recipes"}}
    line = {"baud": 9600, "parity": "none", "stop_bits": 1, "poll": {"process": "500ms"}}
    files = {"recipes/Epoxy.yaml": recipe}
    async with Plant(devices, line=line, gateway=sections, files=files) as plant:
        issuer = authority()
        (plant.folder / "plant-ca.pem").write_bytes(issuer.pem)
        (plant.folder / "plant-ca.crl").write_bytes(issuer.revocation_list())
        (plant.folder / "old-client.der").write_bytes(application().der)
        yield plant


@pytest.fixture(scope="module")
def new_line():
    """What the pages call /dev/ttyUSB0. Gives it with flags that keep a scan short."""
    oven = FAMILIES["tx800"](unit=1, channels=2, speed=0)
    with SerialBus([oven], oven.serial_format, wire_time=False) as bus:
        yield f"{bus.port} --baud 9600 --parity none --units 1 --timeout 1000"


async def run(plant, line):
    """Answers what the command asks, and ends one that would serve for ever."""
    typed = "y\n"
    if " user add " in line:
        line, typed = f"{line} --password-stdin", f"{PASSWORD}\n"
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    environment = {**os.environ, "PATH": path, "UA_BRIDGE_CONFIG": str(plant.config)}
    process = await asyncio.create_subprocess_shell(
        f"exec {line}", cwd=plant.folder, env=environment, stdin=PIPE, stdout=PIPE, stderr=PIPE
    )
    if " simulate " in line and await process.stdout.readline():
        process.send_signal(signal.SIGINT)
    output, errors = await process.communicate(typed.encode())
    assert process.returncode == 0, f"{line}\n{output.decode()}{errors.decode()}"
    return output.decode()


async def test_the_readme_leads_from_a_scan_to_a_running_controller(new_line):
    scan, reload, inspect = commands("README.md")
    async with Plant({"Old": FAMILIES["tx800"](unit=1, channels=2, speed=0)}) as plant:
        found = yaml.safe_load(await run(plant, scan.replace("/dev/ttyUSB0", new_line)))
        plant.edit(lambda file: file.update(found))
        await run(plant, reload)
        assert "Nothing looks wrong" in await run(plant, inspect)
        assert await plant.good("Unit1.Channel1.Setpoint") == 100


@pytest.mark.parametrize("page", TASK_PAGES)
async def test_every_command_of_a_page_succeeds(plant, new_line, page):
    client = application()
    (rejected := plant.folder / "state/pki/rejected").mkdir(exist_ok=True)
    (rejected / f"{client.thumbprint}.der").write_bytes(client.der)
    stand_ins = {
        "/dev/ttyUSB0": new_line,
        "/tmp/ttySIM": shlex.quote(str(plant.folder / "ttySIM")),
        "THUMBPRINT": client.thumbprint,
    }
    lines = commands(f"docs/{page}.md")
    assert lines
    for line in lines:
        await run(plant, re.sub("|".join(stand_ins), lambda found: stand_ins[found[0]], line))


@pytest.mark.parametrize(
    ("page", "section"), [("mqtt", "mqtt"), ("status-page", "web"), ("history", "history")]
)
def test_a_section_that_a_page_shows_is_valid(tmp_path, page, section):
    file = tmp_path / "gateway.yaml"
    file.write_text(
        blocks("docs/configuration.md", "yaml")[0] + blocks(f"docs/{page}.md", "yaml")[0]
    )
    assert getattr(load_gateway(file), section)
