"""`ua-bridge reload`."""

import argparse

from bridge.cli import options
from bridge.control.client import ask


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--dry-run", action="store_true", help="only print what would change")
    options.add_config(parser)


def main(arguments: argparse.Namespace) -> int:
    changes = ask(arguments.config, "reload", {"dry_run": arguments.dry_run})
    print(*changes or ["The gateway runs what the file says."], sep="\n")
    if changes and arguments.dry_run:
        print("This was a dry run; nothing was changed.")
    return 0
