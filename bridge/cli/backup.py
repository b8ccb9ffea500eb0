"""`ua-bridge backup`."""

import argparse
import sys
from pathlib import Path

from bridge.cli import options
from bridge.cli.output import printable, progress_bar, writing_to
from bridge.control.client import ask
from bridge.errors import BridgeError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("controllers", nargs="*", metavar="CONTROLLER", help="default: all")
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="FILE")
    parser.add_argument("--no-programs", action="store_true", help="leave chamber programs out")
    options.add_config(parser)


def main(arguments: argparse.Namespace) -> int:
    path = arguments.output
    request = {"controllers": arguments.controllers, "programs": not arguments.no_programs}
    with writing_to(path, arguments.config) as file:
        try:
            with progress_bar() as show:
                backup = ask(arguments.config, "backup", request, on_progress=show)
        except BridgeError as error:
            raise type(error)(f"{error}\n{path} was not written") from None
        file.write(backup["text"].encode())
    for name, values, programs in backup["counts"]:  # Not to stdout, which may be the file.
        more = f", {programs} programs" if programs else ""
        print(f"{name}: {values} values{more}", file=sys.stderr)
    for note in backup["notes"]:
        print(printable(note), file=sys.stderr)
    return 0
