"""Arguments that several commands take."""

import argparse
import os
import re
from pathlib import Path

_SYSTEM_CONFIG = "/etc/ua-bridge/gateway.yaml"


def add_config(parser: argparse.ArgumentParser, positional: bool = False) -> None:
    """`arguments.config` becomes the path of the gateway file."""
    parser.add_argument(
        "config" if positional else "--config",
        nargs="?" if positional else None,
        type=Path,
        default=Path(os.environ.get("UA_BRIDGE_CONFIG") or _SYSTEM_CONFIG),
        metavar="CONFIG",
        help=f"the gateway file (default: $UA_BRIDGE_CONFIG, else {_SYSTEM_CONFIG})",
    )


def add_json(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON, for scripts")


def allow_negative_values(parser: argparse.ArgumentParser) -> None:
    """argparse takes -5.5 for a value, but -5,5 for an unknown flag."""
    parser._negative_number_matcher = re.compile(r"-[.,]?\d")
