"""`ua-bridge diff`."""

import argparse

from bridge.cli import settings_file
from bridge.cli.output import print_json, progress_bar
from bridge.control.client import ask


def configure(parser: argparse.ArgumentParser) -> None:
    settings_file.add_arguments(parser)


def main(arguments: argparse.Namespace) -> int:
    request = settings_file.request_for(arguments)
    with progress_bar() as show:
        report = ask(arguments.config, "diff", request, on_progress=show)
    if arguments.json:
        print_json(report)
    else:
        settings_file.print_differences(report["differences"])
        settings_file.print_notes(report["notes"])
        print(f"Differences: {len(report['differences']) or 'none'}")
    return 0 if report["matches"] else 1
