"""`ua-bridge restore`."""

import argparse
import sys
from typing import Any

from bridge.cli import settings_file
from bridge.cli.output import print_json, printable, progress_bar
from bridge.control.client import ask
from bridge.errors import BridgeError, InputError


def configure(parser: argparse.ArgumentParser) -> None:
    settings_file.add_arguments(parser)
    parser.add_argument("--dry-run", action="store_true", help="check and show, but write nothing")
    parser.add_argument("--yes", action="store_true", help="do not ask before writing")
    parser.add_argument("--save", action="store_true", help="end with SaveToEeprom")


def main(arguments: argparse.Namespace) -> int:
    if arguments.json and not (arguments.yes or arguments.dry_run):
        raise InputError("--json cannot ask; add --yes or --dry-run")
    request = settings_file.request_for(arguments) | {"save": arguments.save}
    shown: list[str] = []  # the notes so far

    def show_plan(plan: dict[str, Any]) -> None:
        if not arguments.json:
            _show_plan(plan)
            shown.extend(plan["notes"])

    if arguments.dry_run or not arguments.yes:
        with progress_bar() as show:
            plan = ask(arguments.config, "preview", request, on_progress=show)
        show_plan(plan)
        if arguments.json:
            print_json(plan)
        if arguments.dry_run or not (plan["differences"] or arguments.save):
            return 0
        _confirm("Write them?" if plan["differences"] else "Save to EEPROM?")
        request |= {"asked": True, "approved": [each["path"] for each in plan["differences"]]}
    on_plan = show_plan if arguments.yes else lambda plan: None
    with progress_bar() as show:
        report = ask(
            arguments.config, "restore", request, on_item=on_plan, on_progress=show, writes=True
        )
    if arguments.json:
        print_json(report)
    else:
        _show_result(report, shown)
    return 0 if report["status"] == "Good" else 1


def _show_plan(plan: dict[str, Any]) -> None:
    settings_file.print_differences(plan["differences"])
    settings_file.print_notes(plan["notes"])
    count = len(plan["differences"])
    print(f"To write: {count}" if count else "Nothing differs, so nothing is written.", flush=True)


def _confirm(question: str) -> None:
    try:
        answer = input(f"{question} [y/N] ")
    except EOFError:
        raise BridgeError("no answer came, so nothing was written; use --yes in scripts") from None
    if answer.strip().lower() not in ("y", "yes"):
        raise BridgeError("nothing was written")


def _show_result(report: dict[str, Any], notes_shown: list[str]) -> None:
    is_done = report["status"] == "Good"
    if not is_done:
        settings_file.print_differences(report["differences"], with_results=True)
    for path in report["overwritten"]:
        print(f"The old values are in {path}")
    settings_file.print_notes([note for note in report["notes"] if note not in notes_shown])
    if not is_done:
        print(
            f"ua-bridge: not finished, {report['status']}: {printable(report['reason'])}\n"
            f"{report['summary'].capitalize()}. Remove the cause, and restore again to finish.",
            file=sys.stderr,
        )
    elif report["differences"]:
        print(f"Done and read back: {report['summary']}.")
