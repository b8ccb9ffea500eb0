"""The tables of docs/performance.md: python -m tests.bench [SECTION...]

Linux only. The figures mean little unless the machine is otherwise idle.
"""

import argparse
import os
import platform
import re
import time
from importlib.metadata import version
from pathlib import Path

from tests.bench import capacity, changes, history, size, wire

SECTIONS = {
    "cycle": wire.cycle,
    "others": wire.others,
    "loaded": wire.loaded,
    "write": wire.write,
    "stop": changes.stop,
    "reload": changes.reload,
    "latency": size.latency,
    "usual": size.usual,
    "large": size.large,
    "first": size.first,
    "capacity": capacity.capacity,
    "history": history.history,
}


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.bench")
    parser.add_argument("sections", nargs="*", metavar="SECTION", help=", ".join(SECTIONS))
    names = parser.parse_args().sections or list(SECTIONS)
    if unknown := [name for name in names if name not in SECTIONS]:
        parser.error(f"there is no section {unknown[0]}; choose from {', '.join(SECTIONS)}")
    model = re.search(r"(?im)^model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    print(
        f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores, "
        f"Linux {platform.release()}, Python {platform.python_version()}, "
        f"asyncua {version('asyncua')}, pymodbus {version('pymodbus')}\n"
    )
    began = time.monotonic()
    for name in names:
        print(f"## {name} (at {time.monotonic() - began:.0f} s, load {os.getloadavg()[0]:.2f})\n")
        SECTIONS[name]()
    print(f"Took {time.monotonic() - began:.0f} s; load {os.getloadavg()[0]:.2f}")


if __name__ == "__main__":
    main()
