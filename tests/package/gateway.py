"""What an engineer does on a machine after the install, as docs/install.md says."""

import re
from contextlib import asynccontextmanager
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest
from asyncua import Client, ua
from asyncua.crypto.security_policies import SecurityPolicyBasic256Sha256

from tests.plant import Session, node_id
from tests.ua.security.helpers import PASSWORD, application

MANUAL = (Path(__file__).parents[2] / "docs/install.md").read_text()
CONFIG = "/etc/ua-bridge/gateway.yaml"
STATE = "/var/lib/ua-bridge"
ENDPOINT = "opc.tcp://127.0.0.1:4840"
SETPOINT = "Oven1.Channel1.Setpoint"
LINES = """lines:
  - name: line1
    port: /run/oven/tty
    timeout: 1s
    controllers: [{name: Oven1, profile: tx800, unit: 1, channels: 2}]
"""


class Gateway:
    def __init__(self, machine, folder, flags=""):
        self.machine = machine
        self.config = machine.path(CONFIG)
        self._flags = flags
        self._party = application()
        self._client_files = folder / "client.der", folder / "client.pem"
        self._client_files[0].write_bytes(self._party.der)
        self._client_files[1].write_bytes(self._party.key_bytes())

    async def documented(self, start, **options):
        """Run the manual's command that starts so."""
        [line] = re.findall(f"^sudo (ua-bridge {start}.*)", MANUAL, re.M)
        line = line.replace("THUMBPRINT", self._party.thumbprint)
        return await self.machine.run(f"{line} {self._flags}", **options)

    async def list_the_oven(self):
        self.config.write_text(self.config.read_text().replace("lines: []\n", LINES))
        await self.machine.run("systemctl restart ua-bridge")

    async def plug_in_the_oven(self):
        await self.machine.run(
            "systemd-run --unit oven --uid ua-bridge --property RuntimeDirectory=oven "
            "ua-bridge simulate tx800:1:2 --speed 0 --no-wire-time --link /run/oven/tty"
        )

    async def let_ann_in(self):
        await self.documented("user add", typed=[PASSWORD, PASSWORD])
        refusal = "BadCertificateUntrusted|BadSecurityChecks"
        with pytest.raises(ua.UaStatusCodeError, match=refusal):
            async with self.session():
                pass
        thumbprint = self._party.thumbprint
        assert re.search(f"^rejected +{thumbprint}", await self.documented("cert list"), re.M)
        await self.documented("cert trust")

    @asynccontextmanager
    async def session(self):
        with self.machine.network():
            client = Client(ENDPOINT, timeout=60, watchdog_intervall=60)
            client.application_uri = "urn:test"
            client.set_user("ann")
            client.set_password(PASSWORD)
            await client.set_security(SecurityPolicyBasic256Sha256, *map(str, self._client_files))
            async with client:
                yield Session(client)

    async def write_setpoint(self, value):
        async with self.session() as session:
            await session.good(SETPOINT)
            assert await session.write(SETPOINT, value) == "Good"

    async def setpoint_history(self):
        """The Good values, without the repeat that each start of the service makes."""
        now = datetime.now(UTC)
        async with self.session() as session:
            history = await session.client.get_node(node_id(SETPOINT)).read_raw_history(
                now - timedelta(hours=1), now, return_bounds=False
            )
        return list(dict.fromkeys(x.Value.Value for x in history if x.StatusCode.is_good()))

    async def journal(self):
        return await self.machine.run("journalctl --sync; journalctl --unit ua-bridge -o cat")

    async def program(self):
        """The file that the service runs, with its links resolved."""
        pid = await self.machine.service("MainPID")
        words = self.machine.path(f"/proc/{pid}/cmdline").read_text().split("\0")
        return await self.machine.run(f"realpath {words[words.index('run') - 1]}")

    @asynccontextmanager
    async def unit_changed(self, *lines):
        """As with `systemctl edit`."""
        file = self.machine.path("/etc/systemd/system/ua-bridge.service.d/override.conf")
        file.parent.mkdir(exist_ok=True)
        file.write_text("\n".join(["[Service]", *lines, ""]))
        await self.machine.run("systemctl daemon-reload")
        try:
            yield
        finally:
            file.unlink()
            await self.machine.run("systemctl daemon-reload")

    def only_starting(self, program):
        """Within the block, any other version fails to start."""
        return self.unit_changed(
            f"ExecStartPre=/usr/bin/test /usr/local/bin/ua-bridge -ef {program}"
        )
