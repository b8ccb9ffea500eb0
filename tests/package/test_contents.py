"""What `make deb` puts into the packages."""

import re
import subprocess
from importlib.metadata import distributions
from pathlib import Path

import pytest
from packaging.utils import canonicalize_name

LOCK = Path(__file__).parents[2] / "packaging/requirements.lock"
ELF_MACHINES = {"amd64": 62, "arm64": 183}


@pytest.mark.parametrize("architecture", ELF_MACHINES)
def test_a_package_holds_the_locked_libraries_and_their_notices(build, architecture, tmp_path):
    package = build(architecture)
    assert package.stat().st_size <= 15_000_000
    subprocess.run(["dpkg-deb", "--raw-extract", package, tmp_path], check=True)
    assert f"\nArchitecture: {architecture}\n" in (tmp_path / "DEBIAN/control").read_text()
    assert {each.read_bytes()[18] for each in tmp_path.rglob("*.so")} == {
        ELF_MACHINES[architecture]
    }

    libraries = list(distributions(path=[str(tmp_path / "usr/lib/ua-bridge")]))
    locked = dict(re.findall(r"^(\S+)==(\S+)", LOCK.read_text(), re.M))
    assert {canonicalize_name(each.name): each.version for each in libraries} == locked
    notices = (tmp_path / "usr/share/doc/ua-bridge/copyright").read_text()
    assert all(f"\n{each.name} {each.version}\nLicence: " in notices for each in libraries)
    assert "GNU LESSER GENERAL PUBLIC LICENSE" in notices
