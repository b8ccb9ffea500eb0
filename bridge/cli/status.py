"""`ua-bridge status`."""

import argparse
from datetime import timedelta
from typing import Any

from bridge.cli import options
from bridge.cli.output import print_json, table
from bridge.control.client import ask


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_json(parser)
    options.add_config(parser)


def main(arguments: argparse.Namespace) -> int:
    status = ask(arguments.config, "status")
    if arguments.json:
        print_json(status)
        return 0
    lines = [("Line", "Port", "State", "Load", "Cycle", "Requests", "Failed", "Last error")]
    controllers = [("Controller", "Line", "Unit", "Profile", "State", "Alarms", "Last error")]
    sections = [
        (heading if number == 0 else "", text)
        for heading, texts in status["sections"].items()
        for number, text in enumerate(texts)
    ]
    uptime = timedelta(seconds=status["uptime"])
    print(
        f"{status['name']}: ua-bridge {status['version']}, up {uptime}",
        table([*lines, *map(_line, status["lines"])], right=(3, 4, 5, 6)),
        table([*controllers, *map(_controller, status["controllers"])], right=(2, 5)),
        table(sections),
        sep="\n\n",
    )
    return 0


def _line(line: dict[str, Any]) -> tuple[object, ...]:
    return (
        *(line["Name"], line["Port"], "open" if line["Connected"] else "closed"),
        *(f"{line['Load']:.0f}%", f"{line['CycleTime']:.0f} ms", line["Requests"]),
        *(line["Timeouts"] + line["CrcErrors"], line["LastError"]),
    )


def _controller(controller: dict[str, Any]) -> tuple[object, ...]:
    state = ["online" if controller["Online"] else "offline"]
    if controller["Online"] and controller["Health"] != "normal":
        state.append(controller["Health"].replace("_", " "))
    if controller["UnsavedChanges"]:
        state.append("unsaved changes")
    return (
        *(controller[key] for key in ("Name", "Line", "Unit", "Profile")),
        *(", ".join(state), controller["ActiveAlarms"], controller["LastError"]),
    )
