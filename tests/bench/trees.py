"""The source trees whose gateways are measured: the working tree, and a commit beside it."""

import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple


class Tree(NamedTuple):
    name: str
    folder: Path


WORKING_TREE = Tree("Working tree", Path(__file__).parents[2])


@contextmanager
def checked_out(commit):
    """A copy of the commit. It runs with this interpreter and these libraries."""
    command = ["git", "archive", "--end-of-options", commit]
    archive = subprocess.run(command, cwd=WORKING_TREE.folder, capture_output=True, check=False)
    if archive.returncode:
        raise SystemExit(f"cannot check out {commit}: {archive.stderr.decode().strip()}")
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["tar", "-x", "-C", folder], input=archive.stdout, check=True)
        yield Tree(commit, Path(folder))
