"""Arguments that several commands take."""

import argparse
import os
import re
from contextlib import suppress
from pathlib import Path

_SYSTEM_CONFIG = "/etc/ua-bridge/gateway.yaml"


def add_config(parser: argparse.ArgumentParser, positional: bool = False) -> None:
    """`arguments.config` becomes the path of the gateway file."""
    parser.add_argument(
        "config" if positional else "--config",
        nargs="?" if positional else None,
        type=_gateway_file,
        default=os.environ.get("UA_BRIDGE_CONFIG") or _SYSTEM_CONFIG,
        metavar="CONFIG",
        help=f"the gateway file (default: $UA_BRIDGE_CONFIG, else {_SYSTEM_CONFIG})",
    )


def _gateway_file(text: str) -> Path:
    with suppress(PermissionError):  # Reading the file will say so.
        if text == _SYSTEM_CONFIG and not Path(text).exists():
            raise argparse.ArgumentTypeError(
                f"there is no {text}; name your gateway file, or set UA_BRIDGE_CONFIG"
            )
    return Path(text)


def add_json(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON, for scripts")


def allow_negative_values(parser: argparse.ArgumentParser) -> None:
    """argparse takes -5.5 for a value, but -5,5 for an unknown flag."""
    parser._negative_number_matcher = re.compile(r"-[.,]?\d")
