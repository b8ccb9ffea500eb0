"""`ua-bridge inspect`."""

import argparse
import asyncio
import sys
from contextlib import ExitStack
from pathlib import Path

from bridge.cli import options
from bridge.cli.output import progress_bar, table, writing_to
from bridge.config import load_gateway
from bridge.control.paths import select_one
from bridge.files.dump import dump_text


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("controller", metavar="CONTROLLER", help="its name in the gateway file")
    parser.add_argument(
        "-o", "--output", type=Path, metavar="DUMP", help="save its answers for simulate --dump"
    )
    options.add_config(parser)


def main(arguments: argparse.Namespace) -> int:
    # Late, so that --help does not wait for the Modbus library.
    from bridge.inspection.examine import examine
    from bridge.inspection.report import register_rows, summary

    lines = load_gateway(arguments.config).lines
    places = {each.name: (line, each) for line in lines for each in line.controllers}
    place = places[select_one(arguments.controller, places, "controller")]
    with ExitStack() as stack:
        # The file first, so that a wrong name shows before minutes of reading.
        file = arguments.output and stack.enter_context(
            writing_to(arguments.output, arguments.config)
        )
        with progress_bar() as progress:
            inspection = asyncio.run(examine(arguments.config, *place, progress))
        if file:
            file.write(dump_text(inspection.dump()).encode())
    report = table(register_rows(inspection), right=(2, 4)), "", *summary(inspection)
    print(*report, sep="\n", file=sys.stderr if str(arguments.output) == "-" else sys.stdout)
    return 0 if inspection.fits else 1
