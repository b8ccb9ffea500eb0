"""From release 0.1.0 to this one with install.sh, under real systemd."""


async def test_the_installer_upgrades_or_puts_the_old_version_back(old_gateway, installer):
    gateway, machine = old_gateway, old_gateway.machine
    old = await gateway.program()
    async with gateway.only_starting(old):
        assert "previous version is running again" in await machine.run(installer, status=1)
    assert await gateway.program() == old

    assert "is installed and running" in await machine.run(installer)
    assert await gateway.program() != old
    assert await machine.service("UnitFileState") == "enabled"
    await gateway.write_setpoint(160.0)
    assert (await gateway.setpoint_history())[-2:] == [150.0, 160.0]
