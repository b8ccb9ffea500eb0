"""The `ua-bridge` command.

Each command is a module here with `configure(parser)` and `main(arguments) -> int`. Only the
module of the command that was asked for is imported, so the others' libraries cost nothing.
"""

import argparse
import importlib
import io
import os
import sys
from collections.abc import Sequence

from bridge import __version__
from bridge.errors import BridgeError

COMMANDS = {
    "demo": "serve all five controllers, simulated, on loopback with no login",
    "run": "run the gateway",
    "reload": "make the running gateway take up changes of its file and profiles",
    "check": "validate a gateway file; show each line's reads and predicted load",
    "status": "show the lines, controllers and clients of the running gateway",
    "get": "read values afresh from the running gateway",
    "set": "write one value",
    "call": "call a method, such as Stop",
    "alarms": "show the active alarms, or the journal",
    "history": "write recorded values as CSV",
    "backup": "save the controllers' settings to a file",
    "diff": "compare the controllers with a backup or a recipe",
    "restore": "write what differs from a backup or a recipe",
    "inspect": "check a controller's profile against the real controller; only reads",
    "simulate": "simulate controllers on a pseudo-terminal, for any Modbus master",
    "export": "write the plant's model as a NodeSet, a tag list or Ignition tags",
    "scan": "find the controllers on a port and print a gateway file",
    "profile": "turn a register list in CSV or xlsx into a profile",
    "schema": "print a JSON Schema for editing gateway files, profiles or settings files",
    "user": "add, list and remove users",
    "cert": "trust, list and revoke client certificates; renew the server's",
}


def main(argv: Sequence[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):  # Names may not fit the locale.
        sys.stdout.reconfigure(errors="backslashreplace")
    words = list(sys.argv[1:] if argv is None else argv)
    parser = argparse.ArgumentParser(
        prog="ua-bridge", description="An OPC UA server for Modbus RTU temperature controllers."
    )
    parser.add_argument("--version", action="version", version=f"ua-bridge {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary)
        if words[:1] == [name]:
            module = importlib.import_module(f"bridge.cli.{name}")
            module.configure(command)
            command.set_defaults(main=module.main)
    arguments = parser.parse_args(words)
    try:
        status = int(arguments.main(arguments))
        print(end="", flush=True)  # A reader that has left shows here, not at the exit.
        return status
    except BridgeError as error:
        print(f"ua-bridge: {error}", file=sys.stderr)
        return error.exit_status
    except BrokenPipeError:  # As after `| head`. What is still buffered has nowhere to go.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except KeyboardInterrupt:
        return 130
