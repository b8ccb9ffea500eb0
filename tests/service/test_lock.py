import re
import tomllib
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

CHECKOUT = Path(__file__).parents[2]
LOCK = (CHECKOUT / "packaging/requirements.lock").read_text()


def test_the_lock_file_pins_every_dependency_with_a_hash():
    pinned = dict(re.findall(r"^(\S+)==(\S+) \\\n +--hash=sha256:", LOCK, re.M))
    project = tomllib.loads((CHECKOUT / "pyproject.toml").read_text())["project"]
    for needed in map(Requirement, project["dependencies"]):
        version = pinned.get(canonicalize_name(needed.name))
        assert version and version in needed.specifier, f"{needed}: run make lock"


def test_the_lock_file_names_no_download_address():
    assert not re.search("://|index|find-links", LOCK)
