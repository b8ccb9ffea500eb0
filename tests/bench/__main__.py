"""The tables of docs/performance.md: python -m tests.bench [SECTION...] [--against COMMIT]

Linux only. The figures mean little unless the machine is otherwise idle.
"""

import argparse
import os
import platform
import re
import time
from contextlib import ExitStack
from importlib.metadata import version
from pathlib import Path

from tests.bench import capacity, changes, history, mqtt, settings, size, wire
from tests.bench.trees import WORKING_TREE, checked_out

SECTIONS = {
    "cycle": wire.cycle,
    "others": wire.others,
    "loaded": wire.loaded,
    "write": wire.write,
    "stop": changes.stop,
    "reload": changes.reload,
    "backup": settings.backup,
    "latency": size.latency,
    "usual": size.usual,
    "large": size.large,
    "start": size.start,
    "first": size.first,
    "capacity": capacity.capacity,
    "history": history.history,
    "mqtt": mqtt.cost,
    "outage": mqtt.outage,
}
_COMPARING = ("latency", "usual", "large")


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.bench")
    parser.add_argument("sections", nargs="*", metavar="SECTION", help=", ".join(SECTIONS))
    parser.add_argument(
        "--against", metavar="COMMIT", help=f"run this commit too, in {', '.join(_COMPARING)}"
    )
    arguments = parser.parse_args()
    names = arguments.sections or list(SECTIONS)
    if unknown := [name for name in names if name not in SECTIONS]:
        parser.error(f"there is no section {unknown[0]}; choose from {', '.join(SECTIONS)}")
    model = re.search(r"(?im)^model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    print(
        f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores, "
        f"Linux {platform.release()}, Python {platform.python_version()}, "
        f"asyncua {version('asyncua')}, pymodbus {version('pymodbus')}\n"
    )
    began = time.monotonic()
    with ExitStack() as stack:
        trees = [WORKING_TREE]
        if arguments.against:
            trees.append(stack.enter_context(checked_out(arguments.against)))
        for name in names:
            seconds, load = time.monotonic() - began, os.getloadavg()[0]
            print(f"## {name} (at {seconds:.0f} s, load {load:.2f})\n")
            if name in _COMPARING:
                SECTIONS[name](trees)
            else:
                SECTIONS[name]()
    print(f"Took {time.monotonic() - began:.0f} s; load {os.getloadavg()[0]:.2f}")


if __name__ == "__main__":
    main()
