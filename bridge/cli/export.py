"""`ua-bridge export`."""

import argparse
import sys
from pathlib import Path

from bridge.cli import options
from bridge.config import load_gateway


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_config(parser, positional=True)
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        required=True,
        metavar="PATH",
        help="the file to write, or - for standard output",
    )
    parser.add_argument(
        "--format",
        type=str.lower,
        choices=("nodeset", "csv", "ignition"),
        help="default: csv for a PATH in .csv, ignition for .json, else nodeset",
    )
    parser.add_argument(
        "--split", action="store_true", help="one NodeSet file a namespace, in the folder PATH"
    )
    parser.add_argument(
        "--connection",
        metavar="NAME",
        help="the name of the OPC connection in Ignition (default: the server's name)",
    )


def main(arguments: argparse.Namespace) -> int:
    gateway = load_gateway(arguments.config)
    # Only now, so that --help and a mistake in the file do not wait for the OPC UA library.
    from bridge.ua.export import export

    written = export(
        gateway, arguments.output, arguments.format, arguments.split, arguments.connection
    )
    for path in written:
        print(f"Wrote {path}", file=sys.stderr)
    return 0
