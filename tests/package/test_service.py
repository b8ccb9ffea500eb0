"""The package on a fresh machine, under real systemd."""

import json
import re

import pytest
from asyncua import Client, ua

from tests.package.gateway import CONFIG, ENDPOINT, SETPOINT, STATE, Gateway
from tests.package.machine import booted
from tests.ua.security.helpers import PASSWORD
from tests.waiting import until


@pytest.fixture(scope="module")
async def gateway(tmp_path_factory, media, apt_install):
    """Installed, found running and closed, and then set up."""
    async with booted(tmp_path_factory.mktemp("root"), media) as machine:
        await machine.run(apt_install)
        gateway = Gateway(machine, tmp_path_factory.mktemp("client"))
        assert await machine.service("SubState") == "running"
        assert await machine.service("UnitFileState") == "enabled"
        with machine.network():  # At once: apt has waited until the service was ready.
            endpoints = await Client(ENDPOINT, timeout=60).connect_and_get_server_endpoints()
        assert ua.MessageSecurityMode.None_ not in {each.SecurityMode for each in endpoints}
        logins = {token.TokenType for each in endpoints for token in each.UserIdentityTokens}
        assert logins == {ua.UserTokenType.UserName}
        assert "ua-bridge user add" in await gateway.journal()

        await gateway.list_the_oven()
        await gateway.let_ann_in()
        async with gateway.session() as session:
            await session.shows(SETPOINT, "BadNoCommunication")
        await gateway.plug_in_the_oven()
        yield gateway


async def test_an_encrypted_write_is_audited_and_kept_in_history(gateway):
    await gateway.write_setpoint(150.0)
    assert (await gateway.setpoint_history())[-1] == 150.0
    await gateway.machine.run("systemctl restart ua-bridge")
    lines = map(json.loads, gateway.machine.path(f"{STATE}/audit.log").read_text().splitlines())
    [write] = [each for each in lines if each.get("new") == 150.0]
    assert (write["user"], write["result"]) == ("ann", "Good")
    journal = await gateway.journal()
    assert "Deactivated successfully" in journal
    assert "ua-bridge cert trust" in journal
    assert PASSWORD not in journal
    assert "Traceback" not in journal


async def test_a_write_from_the_command_line_reaches_the_controller(gateway):
    async with gateway.session() as session:
        await session.good(SETPOINT)
        assert "Good" in await gateway.machine.run(f"ua-bridge set {SETPOINT} 170")
        assert await session.fresh(SETPOINT) == 170.0
    await until(lambda: "local:root" in gateway.machine.path(f"{STATE}/audit.log").read_text())


async def test_a_reload_applies_the_file_or_fails_and_changes_nothing(gateway):
    machine, original = gateway.machine, gateway.config.read_text()
    pid = await machine.service("MainPID")
    limited = original.replace("channels: 2}", "channels: 2, overrides: {Setpoint: {max: 200}}}")
    async with gateway.session() as session:
        gateway.config.write_text(limited)
        await machine.run("systemctl reload ua-bridge")
        await session.good(SETPOINT)
        assert await session.write(SETPOINT, 210.0) == "BadOutOfRange"

        gateway.config.write_text(original + "misspelt: 1\n")
        await machine.run("systemctl reload ua-bridge", status=1)
        assert "misspelt" in await gateway.journal()
        assert await session.write(SETPOINT, 210.0) == "BadOutOfRange"

        gateway.config.write_text(original)
        await machine.run("systemctl reload ua-bridge")
    await gateway.write_setpoint(210.0)
    assert await machine.service("MainPID") == pid


async def test_the_install_compiles_the_bytecode_that_the_service_cannot_write(gateway):
    libraries = gateway.machine.path("/usr/lib/ua-bridge")
    assert len(list(libraries.rglob("*.pyc"))) == len(list(libraries.rglob("*.py"))) > 0


async def test_the_watchdog_is_fed_and_replaces_a_gateway_that_hangs(gateway):
    machine = gateway.machine
    async with gateway.unit_changed("WatchdogSec=4", "RestartSec=0"):
        await machine.run("systemctl restart ua-bridge")
        pid = await machine.service("MainPID")
        beats = set()

        async def is_fed():
            beats.add(await machine.service("WatchdogTimestampMonotonic"))
            return len(beats) > 2  # Readiness counts as one.

        await until(is_fed)
        assert await machine.service("MainPID") == pid
        await machine.run(f"kill -STOP {pid}")

        async def is_replaced():
            return await machine.service("MainPID") not in (pid, "0")

        await until(is_replaced)
    assert "Watchdog timeout" in await gateway.journal()
    await machine.run("systemctl start ua-bridge")  # Waits for the start that is under way.
    assert await machine.service("NRestarts") == "1"


async def test_a_mistake_in_the_gateway_file_is_named_and_not_retried(gateway):
    good = gateway.config.read_text()
    gateway.config.write_text(good + "bogus: 1\n")
    await gateway.machine.run("systemctl restart ua-bridge", status=1)
    gateway.config.write_text(good)
    assert await gateway.machine.service("SubState") == "failed"  # Not "auto-restart".
    assert "bogus" in await gateway.journal()
    await gateway.machine.run("systemctl start ua-bridge")


async def test_a_run_with_sudo_leaves_the_state_to_the_service(gateway):
    machine = gateway.machine
    await machine.run(
        f"systemctl stop ua-bridge; rm -r {STATE}/history*\n"
        f"systemd-run --unit by-hand --service-type notify -E SUDO_UID=1000 ua-bridge run {CONFIG}"
    )
    await gateway.write_setpoint(160.0)
    assert await machine.run(f"find {STATE} ! -user ua-bridge -o -perm /077") == ""
    await machine.run("systemctl stop by-hand; systemctl start ua-bridge")
    assert (await gateway.setpoint_history())[-1] == 160.0


async def test_the_installer_does_not_hide_the_package(gateway, installer):
    assert re.search("package .* is installed", await gateway.machine.run(installer, status=1))
