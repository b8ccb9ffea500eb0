"""`ua-bridge alarms`."""

import argparse
from typing import Any

from bridge.cli import options
from bridge.cli.output import local_time, print_json, table
from bridge.control.alarms import event_json
from bridge.control.client import ask
from bridge.errors import InputError


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--since", metavar="TIME", help="show the journal from then on, such as 8h or 2026-03-01")
    add("--until", metavar="TIME", help="with --since; default: now")
    options.add_json(parser)
    options.add_config(parser)


def main(arguments: argparse.Namespace) -> int:
    if arguments.since is not None:
        events, nothing = _journal(arguments), "The journal has no event in that time."
    elif arguments.until:
        raise InputError("--until needs --since")
    else:
        events = sorted(ask(arguments.config, "alarms"), key=lambda each: each["time"])
        nothing = "No alarm is active."
    if arguments.json:
        print_json(events)
    elif events:
        print(table([("Time", "Severity", "Path", "State", "Message"), *map(_row, events)], (1,)))
    else:
        print(nothing)
    return 0


def _journal(arguments: argparse.Namespace) -> list[dict[str, Any]]:
    # Late: only the journal needs the history's libraries.
    from bridge.cli.recorded import opened_history, time_range
    from bridge.history import EventQuery

    query = EventQuery(*time_range(arguments))
    with opened_history(arguments.config) as (history, _):
        return [event_json(event) for page in history.events(query) for event in page]


def _row(event: dict[str, Any]) -> tuple[object, ...]:
    standing = "acknowledged" if event["acknowledged"] else "not acknowledged"
    state = [] if event["active"] is None else [event["change"] or standing]
    if event["status"] not in (None, "Good"):
        state.append(event["status"])
    remark = ": ".join(filter(None, (event["user"], event["comment"])))
    message = f"{event['message']} [{remark}]" if remark else event["message"]
    return local_time(event["time"]), event["severity"], event["path"], ", ".join(state), message
