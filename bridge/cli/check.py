import argparse

from bridge.cli import options
from bridge.config import load_gateway
from bridge.config.mqtt_report import mqtt_report
from bridge.config.report import report
from bridge.history.forecast import forecast


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_config(parser, positional=True)


def main(arguments: argparse.Namespace) -> int:
    gateway = load_gateway(arguments.config)
    *lines, verdict = report(gateway)
    print(*lines, *mqtt_report(gateway), forecast(gateway), "", verdict, sep="\n")
    return 0
