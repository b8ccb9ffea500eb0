"""Build the Debian packages from the checkout and the lock file. `make deb` runs this.

Only wheels are unpacked and nothing is compiled, so any machine builds for every architecture.
"""

import argparse
import hashlib
import json
import os
import re
import runpy
import shutil
import subprocess
import sys
import tempfile
from importlib.metadata import Distribution, distributions
from pathlib import Path
from string import Template
from zipfile import ZipFile

PACKAGING = Path(__file__).resolve().parent
CHECKOUT = PACKAGING.parent
MACHINES = {"amd64": "x86_64", "arm64": "aarch64"}
# Those of Debian 12. debian/control names the same.
PYTHON = "3.11"
GLIBC_MINOR = 36

LIBRARIES = "usr/lib/ua-bridge"
DOCS = "usr/share/doc/ua-bridge"
# In the package, and in the checkout.
FILES = {
    f"{LIBRARIES}/bridge": "bridge",
    "usr/bin/ua-bridge": "packaging/debian/ua-bridge",
    "lib/systemd/system/ua-bridge.service": "systemd/ua-bridge.service",
    "usr/lib/sysusers.d/ua-bridge.conf": "systemd/ua-bridge.sysusers",
    "usr/share/ua-bridge/gateway.yaml": "systemd/gateway.yaml",
    f"{DOCS}/config": "config",
    f"{DOCS}/docs": "docs",
    f"{DOCS}/README.md": "README.md",
    f"{DOCS}/CONTRIBUTING.md": "CONTRIBUTING.md",
    f"{DOCS}/SECURITY.md": "SECURITY.md",
    **{f"DEBIAN/{name}": f"packaging/debian/{name}" for name in ("postinst", "prerm", "postrm")},
}
NOTICES_HEAD = f"""\
Third-party notices

This package holds the libraries below, unchanged, in /{LIBRARIES}. These notices cover
them, and not ua-bridge itself.

asyncua is under the GNU Lesser General Public License, version 3 or later. Its Python source is in
/{LIBRARIES}/asyncua, and you may change or replace it there. The texts of that licence and
of the GNU General Public License are LGPL-3 and GPL-3 in /usr/share/common-licenses, which also has
the common licences that a library only names.
"""
LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice|authors", re.IGNORECASE)


def download_wheels(architecture: str, folder: Path) -> list[Path]:
    """pip refuses any file whose hash is not in the lock file."""
    tags = ["manylinux2014", *(f"manylinux_2_{minor}" for minor in range(17, GLIBC_MINOR + 1))]
    subprocess.run(
        [
            *(sys.executable, "-m", "pip", "download", "--quiet", "--dest", folder),
            *("--require-hashes", "--no-deps", "--requirement", PACKAGING / "requirements.lock"),
            *("--only-binary", ":all:", "--python-version", PYTHON),
            *(f"--platform={tag}_{MACHINES[architecture]}" for tag in tags),
        ],
        check=True,
    )
    return sorted(folder.glob("*.whl"))


def notice(library: Distribution) -> str:
    about = library.metadata
    classifiers = [each for each in about.get_all("Classifier", []) if each.startswith("License")]
    licence = about.get("License-Expression") or about.get("License") or ", ".join(classifiers)
    author = about.get("Author") or about.get("Author-email") or "see its files"
    parts = ["=" * 100, f"{library.name} {library.version}\nLicence: {licence}\nAuthor: {author}"]
    for file in library.files or ():
        if not file.parts[0].endswith(".dist-info"):
            continue
        if LICENCE_FILE.search(str(file)):
            parts.append(f"--- {file.name} ---\n{file.read_text()}")
        elif file.parent.name == "sboms":
            parts.append(f"--- Compiled in, from {file.name} ---\n{components(file.read_text())}")
    return "\n\n".join(parts)


def components(bill_of_materials: str) -> str:
    """One line for each component of a CycloneDX file, with its licences."""
    lines = []
    for component in json.loads(bill_of_materials).get("components", []):
        licences = [
            each.get("expression") or each["license"].get("id") or each["license"]["name"]
            for each in component.get("licenses", [])
        ]
        lines.append(" ".join([component["name"], component.get("version", ""), *licences]))
    return "\n".join(lines)


def lay_out(root: Path, wheels: list[Path]) -> None:
    for wheel in wheels:
        with ZipFile(wheel) as archive:
            archive.extractall(root / LIBRARIES)
    for name, source in FILES.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        if (CHECKOUT / source).is_dir():
            no_bytecode = shutil.ignore_patterns("__pycache__")
            shutil.copytree(CHECKOUT / source, root / name, ignore=no_bytecode)
        else:
            shutil.copy(CHECKOUT / source, root / name)
    libraries = sorted(distributions(path=[str(root / LIBRARIES)]), key=lambda x: x.name.lower())
    notices = "\n\n".join([NOTICES_HEAD, *map(notice, libraries)])
    (root / DOCS / "copyright").write_text(notices, "utf-8")


def describe(root: Path, version: str, architecture: str) -> None:
    """Write the control files, and give all files modes that do not depend on the umask."""
    files = [each for each in sorted(root.rglob("*")) if each.is_file()]
    files = [each for each in files if each.parent != root / "DEBIAN"]
    control = Template((PACKAGING / "debian/control").read_text()).substitute(
        version=version,
        architecture=architecture,
        kilobytes=sum(each.stat().st_size // 1024 + 1 for each in files),
    )
    (root / "DEBIAN/control").write_text(control)
    sums = (f"{hashlib.md5(x.read_bytes()).hexdigest()}  {x.relative_to(root)}\n" for x in files)
    (root / "DEBIAN/md5sums").write_text("".join(sums))
    for path in (root, *root.rglob("*")):
        path.chmod(0o755 if path.is_dir() or os.access(path, os.X_OK) else 0o644)


def build(architecture: str, output: Path) -> Path:
    version = runpy.run_path(str(CHECKOUT / "bridge/__init__.py"))["__version__"]
    package = output / f"ua-bridge_{version}_{architecture}.deb"
    output.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        root = Path(scratch, "root")
        lay_out(root, download_wheels(architecture, Path(scratch, "wheels")))
        describe(root, version, architecture)
        # The default level of xz takes several times as long, for a tenth less.
        command = ["dpkg-deb", "--root-owner-group", "-Zxz", "-z1", "--build", root, package]
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return package


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("architectures", nargs="+", choices=MACHINES)
    parser.add_argument("--output", type=Path, default=CHECKOUT / "dist")
    arguments = parser.parse_args()
    for each in arguments.architectures:
        print(build(each, arguments.output))
