import argparse
from pathlib import Path

from bridge.config import load_gateway
from bridge.config.report import report
from bridge.history.forecast import forecast


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("config", type=Path, metavar="CONFIG", help="the gateway file")


def main(arguments: argparse.Namespace) -> int:
    gateway = load_gateway(arguments.config)
    *lines, verdict = report(gateway)
    print(*lines, forecast(gateway), "", verdict, sep="\n")
    return 0
