"""From release 0.1.0 to the package, and on to its removal, under real systemd."""

from tests.package.gateway import STATE


async def test_the_package_takes_over_upgrades_and_leaves_the_state_behind(
    old_gateway, apt_install
):
    gateway, machine = old_gateway, old_gateway.machine
    old = await gateway.program()
    config = gateway.config.read_text()
    identity = await machine.run(f"md5sum {STATE}/pki/own/*")

    async with gateway.only_starting(old):
        assert "the old one is back" in await machine.run(apt_install, status=100)
    assert await gateway.program() == old
    assert await machine.service("UnitFileState") == "enabled"

    assert "Took over" in await machine.run("dpkg --configure ua-bridge")
    assert await gateway.program() == "/usr/bin/ua-bridge"
    started_at_boot = "realpath -e /etc/systemd/system/multi-user.target.wants/ua-bridge.service"
    assert await machine.run(started_at_boot) == "/usr/lib/systemd/system/ua-bridge.service"
    assert await machine.run("find /opt /usr/local /etc/sysusers.d -name 'ua-bridge*'") == ""
    await gateway.write_setpoint(160.0)

    # dpkg takes the same steps for the same version as for a later one.
    pid = await machine.service("MainPID")
    gateway.config.write_text(config + "bogus: 1\n")
    assert "bogus" in await machine.run(f"{apt_install} --reinstall", status=100)
    assert await machine.service("MainPID") == pid
    gateway.config.write_text(config)
    await machine.run("dpkg --configure ua-bridge")
    assert await machine.service("MainPID") not in (pid, "0")
    assert gateway.config.read_text() == config
    assert await machine.run(f"md5sum {STATE}/pki/own/*") == identity
    assert (await gateway.setpoint_history())[-2:] == [150.0, 160.0]

    await machine.run("systemctl stop oven")
    assert STATE in await machine.run("apt-get remove --yes ua-bridge")
    assert await machine.service("ActiveState") == "inactive"
    checksums = f"find /etc/ua-bridge {STATE} -type f -exec md5sum {{}} +"
    kept = await machine.run(checksums)
    assert all(name in kept for name in ("gateway.yaml", "history", "users", "pki/own"))
    assert STATE in await machine.run("apt-get purge --yes ua-bridge")
    assert await machine.run(checksums) == kept
    places = "/usr/bin /usr/lib /usr/share /usr/share/doc /etc/systemd/system/multi-user.target*"
    assert "ua-bridge" not in await machine.run(f"ls {places}", status=None)
