import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

from bridge import __version__
from tests.package.gateway import CONFIG, Gateway
from tests.package.machine import booted

CHECKOUT = Path(__file__).parents[2]
RELEASE_0_1_0 = "6db2696"


@pytest.fixture(scope="session")
def media(tmp_path_factory):
    """What an engineer carries to the gateway, which sees it as /media."""
    folder = tmp_path_factory.mktemp("media")
    folder.chmod(0o755)
    return folder


@pytest.fixture(scope="session")
def build(media):
    def package(architecture):
        path = media / f"ua-bridge_{__version__}_{architecture}.deb"
        if not shutil.which("dpkg-deb"):
            pytest.skip("needs dpkg-deb")
        if not path.exists():
            script = CHECKOUT / "packaging/build_deb.py"
            subprocess.run([sys.executable, script, architecture, "--output", media], check=True)
        return path

    return package


@pytest.fixture(scope="session")
def apt_install(build):
    """The command that installs the package."""
    native = subprocess.getoutput("dpkg --print-architecture")
    return f"apt-get install --yes /media/{build(native).name}"


@pytest.fixture(scope="session")
def old_installer(media):
    """The command that runs install.sh of release 0.1.0."""
    archive = subprocess.run(["git", "archive", RELEASE_0_1_0], cwd=CHECKOUT, capture_output=True)
    if archive.returncode:
        pytest.skip(f"this checkout lacks the history of release 0.1.0, commit {RELEASE_0_1_0}")
    (media / "old").mkdir()
    subprocess.run(["tar", "-x", "-C", media / "old"], input=archive.stdout, check=True)
    return offline_installer(media / "old")


@pytest.fixture(scope="session")
def installer(media):
    """The command that runs install.sh of this checkout."""
    for name in ("bridge", "config", "systemd"):
        shutil.copytree(CHECKOUT / name, media / "new" / name)
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(CHECKOUT / name, media / "new")
    return offline_installer(media / "new")


@pytest.fixture
async def old_gateway(tmp_path, media, old_installer):
    """Release 0.1.0 with a user, a trusted client and some history."""
    (tmp_path / "root").mkdir()
    async with booted(tmp_path / "root", media) as machine:
        await machine.run(old_installer)
        gateway = Gateway(machine, tmp_path, flags=f"--config {CONFIG}")  # It had no default.
        await gateway.plug_in_the_oven()
        await gateway.list_the_oven()
        await gateway.let_ann_in()
        await gateway.write_setpoint(150.0)
        yield gateway


def offline_installer(checkout):
    """The machine has no network, so a folder of wheels is its package index."""
    project = tomllib.loads((checkout / "pyproject.toml").read_text())
    needs = *project["project"]["dependencies"], *project["build-system"]["requires"]
    download = sys.executable, "-m", "pip", "download", "--quiet", "--only-binary=:all:"
    options = "--python-version=3.11", "--dest", checkout.parent / "wheels"
    subprocess.run([*download, *options, *needs], check=True)
    return f"PIP_NO_INDEX=1 PIP_FIND_LINKS=/media/wheels /media/{checkout.name}/systemd/install.sh"
