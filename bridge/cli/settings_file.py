"""What `diff` and `restore` share: their arguments, and the table of differences."""

import argparse
from pathlib import Path
from typing import Any

from bridge.cli import options
from bridge.cli.output import printable, table
from bridge.files.document import SETTINGS_LIMITS
from bridge.files.text import decode, read_bytes

_RESULTS = {True: "written", False: "NOT written", None: "IN DOUBT"}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="a backup or a recipe")
    parser.add_argument(
        "--map",
        action="append",
        default=[],
        metavar="OLD=NEW",
        help="use what the file has for OLD on the controller NEW; repeatable",
    )
    parser.add_argument(
        "--only",
        action="append",
        default=[],
        metavar="NAME",
        help="take only this controller from the file; repeatable",
    )
    parser.add_argument(
        "--calibration",
        action="store_true",
        help="include the factory calibration; only for the very unit that the file came from",
    )
    options.add_json(parser)
    options.add_config(parser)


def request_for(arguments: argparse.Namespace) -> dict[str, object]:
    """The file is read here, since the gateway's user may not be allowed to."""
    path = arguments.file
    return {
        "text": decode(read_bytes(path, SETTINGS_LIMITS.size), path),
        "path": str(path),
        **{key: getattr(arguments, key) for key in ("map", "only", "calibration")},
    }


def print_differences(differences: list[dict[str, Any]], with_results: bool = False) -> None:
    heading = ("Setting", "Before", "File", "Result", "")
    rows = [heading if with_results else ("Setting", "Controller", "File", "", "")]
    for each in differences:
        result = _RESULTS[each["written"]] if with_results else ""
        reason = f"{each['status']}: {each['reason']}" if each["reason"] else ""
        rows.append((each["path"], each["held_text"], each["wanted_text"], result, reason))
    if differences:
        print(table(rows))


def print_notes(notes: list[str]) -> None:
    for note in notes:
        print(printable(note))
