"""`ua-bridge set`."""

import argparse

from bridge.cli import options
from bridge.cli.output import print_outcome
from bridge.control.client import ask


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "Example: ua-bridge set Oven1.Channel1.Setpoint 150.5"
    parser.add_argument("path", metavar="PATH")
    parser.add_argument("value", metavar="VALUE", help="a number, on or off, or a choice's name")
    options.allow_negative_values(parser)
    options.add_json(parser)
    options.add_config(parser)


def main(arguments: argparse.Namespace) -> int:
    request = {"path": arguments.path, "value": arguments.value}
    outcome = ask(arguments.config, "set", request, writes=True)
    unit = f" {outcome['unit']}" if outcome["unit"] else ""
    details = []
    if outcome["after"] is not None:
        was = f" (was {outcome['before']}{unit})" if outcome["before"] is not None else ""
        details.append(f"{outcome['path']} = {outcome['after']}{unit}{was}")
    return print_outcome(outcome, details, arguments.json)
