"""`ua-bridge call`."""

import argparse

from bridge.cli import options
from bridge.cli.output import print_outcome
from bridge.control.client import ask


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "Example: ua-bridge call Oven1.Channel1.Stop"
    parser.add_argument("path", metavar="PATH")
    parser.add_argument("arguments", nargs="*", default=[], metavar="ARGUMENT")
    options.allow_negative_values(parser)
    options.add_json(parser)
    options.add_config(parser)


def main(arguments: argparse.Namespace) -> int:
    request = {"path": arguments.path, "arguments": arguments.arguments}
    outcome = ask(arguments.config, "call", request, writes=True)
    details = [f"{name} = {value}" for name, value in outcome["outputs"].items()]
    return print_outcome(outcome, details, arguments.json)
