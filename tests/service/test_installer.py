"""The unit, and the installer on a temporary root.

A stand-in takes the place of pip, which is slow. tests/package runs both under real systemd.
"""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from bridge.config import load_gateway

SYSTEMD = Path(__file__).parents[2] / "systemd"
UNIT = SYSTEMD / "ua-bridge.service"

pytestmark = pytest.mark.skipif(
    not all(map(shutil.which, ["systemd-analyze", "systemd-sysusers", "systemctl"])),
    reason="needs systemd's tools",
)

PYTHON = f"""#!/bin/sh
case "$1 $2" in
    "-m venv") mkdir "$3/bin" && cp "$0" "$3/bin/python" ;;
    "-m pip")
        [ "$FAILING" != pip ] || exit 1
        printf '#!/bin/sh\\nexec "{sys.executable}" -m bridge "$@"\\n' >"${{0%/*}}/ua-bridge"
        chmod +x "${{0%/*}}/ua-bridge" ;;
esac
"""


class Machine:
    def __init__(self, folder):
        self.folder = folder
        self.root = folder / "a root"
        self.config = self.root / "etc/ua-bridge/gateway.yaml"
        self.state = self.root / "var/lib/ua-bridge"
        (folder / "python").write_text(PYTHON)
        (folder / "python").chmod(0o755)

    def install(self, failing=""):
        return subprocess.run(
            [SYSTEMD / "install.sh", "--root", self.root],
            env=os.environ | {"PYTHON": self.folder / "python", "FAILING": failing},
            capture_output=True,
            text=True,
        )

    @property
    def current(self):
        return str((self.root / "opt/ua-bridge/current").readlink())

    @property
    def releases(self):
        return {f"releases/{each.name}" for each in self.root.glob("opt/ua-bridge/releases/*")}


@pytest.fixture
def machine(tmp_path):
    machine = Machine(tmp_path)
    result = machine.install()
    assert result.returncode == 0, result.stderr
    return machine


def analyze(*words):
    return subprocess.run(["systemd-analyze", *words, UNIT], capture_output=True, text=True)


def test_systemd_finds_no_fault_in_the_unit():
    result = analyze("verify")
    assert result.returncode == 0
    assert "ua-bridge" not in result.stdout + result.stderr  # It also checks the machine's units.


def test_the_unit_is_well_confined_and_still_reaches_serial_ports():
    report = analyze("security", "--offline=true").stdout
    assert float(re.search(r"exposure level for \S+ ([\d.]+)", report)[1]) <= 2.5
    assert "Service potentially has access to hardware devices" in report
    assert all(f"char-{driver}:rw" in report for driver in ("188", "166", "tty*"))


def test_a_fresh_install_sets_up_a_closed_gateway_that_polls_nothing(machine):
    gateway = load_gateway(machine.config)
    assert (gateway.lines, gateway.server.state_dir) == ((), machine.state)
    assert not (gateway.server.allow_unencrypted or gateway.server.anonymous_role)
    units = machine.root / "etc/systemd/system"
    assert (units / UNIT.name).read_text() == UNIT.read_text()
    assert (units / "multi-user.target.wants" / UNIT.name).is_symlink()
    subprocess.run([machine.root / "usr/local/bin/ua-bridge", "--version"], check=True)

    assert re.search("^dialout:.*:ua-bridge$", (machine.root / "etc/group").read_text(), re.M)
    uid = int(re.search(r"^ua-bridge:x:(\d+)", (machine.root / "etc/passwd").read_text(), re.M)[1])
    assert machine.state.stat().st_uid == (os.geteuid() or uid)
    assert machine.state.stat().st_mode & 0o777 == 0o700


def test_an_upgrade_keeps_configuration_state_and_one_older_version(machine):
    edited = machine.config.read_text().replace("name: gateway", "name: plant7")
    machine.config.write_text(edited)
    (machine.state / "users.json").write_text("kept")
    assert machine.install().returncode == 0
    second = machine.current
    assert machine.install().returncode == 0
    assert machine.config.read_text() == edited
    assert (machine.state / "users.json").read_text() == "kept"
    assert machine.releases - {machine.current} == {second}


@pytest.mark.parametrize(("failing", "message"), [("pip", "untouched"), ("config", "bogus")])
def test_a_failed_upgrade_leaves_the_old_version(machine, failing, message):
    old = machine.current
    if failing == "config":
        machine.config.write_text(machine.config.read_text() + "bogus: 1\n")
    result = machine.install(failing)
    assert result.returncode == 1
    assert message in result.stderr
    assert (machine.current, machine.releases) == (old, {old})
