"""`ua-bridge get`."""

import argparse
from typing import Any

from bridge.cli import options
from bridge.cli.output import local_time, print_json, progress_bar, table
from bridge.control.client import ask
from bridge.errors import BridgeError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "Example: ua-bridge get 'Oven1.*.ProcessValue'"
    parser.add_argument("paths", nargs="+", metavar="PATH", help="* matches any text, dots too")
    parser.add_argument("--watch", action="store_true", help="go on printing what changes")
    options.add_json(parser)
    options.add_config(parser)


def main(arguments: argparse.Namespace) -> int:
    request = {"paths": arguments.paths, "watch": arguments.watch}
    if arguments.watch:
        try:
            ask(arguments.config, "get", request, on_item=_Printer(arguments).show)
        except KeyboardInterrupt:  # The usual way to end it.
            return 0
        raise BridgeError("the gateway has stopped")
    items: list[dict[str, Any]] = []
    with progress_bar() as progress:
        ask(arguments.config, "get", request, on_item=items.extend, on_progress=progress)
    _Printer(arguments).show(items)
    return 0 if all(each["is_read"] for each in items) else 1


class _Printer:
    def __init__(self, arguments: argparse.Namespace) -> None:
        self._as_json, self._is_watching = arguments.json, arguments.watch
        self._widths: list[int] = []

    def show(self, items: list[dict[str, Any]]) -> None:
        if self._as_json:
            print_json([each["reading"] for each in items], None if self._is_watching else 2)
        else:
            print(table(map(self._row, items), right=(2,), widths=self._widths), flush=True)

    def _row(self, item: dict[str, Any]) -> tuple[str, ...]:
        reading = item["reading"]
        time = local_time(reading["time"]) if self._is_watching else ""
        return time, reading["path"], item["text"], reading["unit"] or "", reading["status"]
