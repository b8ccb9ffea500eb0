"""`ua-bridge user`: add, list and remove users."""

import argparse
import getpass
import sys

from bridge.access.users import MAX_PASSWORD_LENGTH, ROLES, UserFile, check_name
from bridge.cli import options
from bridge.config import load_server
from bridge.errors import InputError
from bridge.ua.security.certificates import as_ascii

_ACTIONS = {
    "add": "add a user, or give one a new role and password",
    "list": "show the users and their roles",
    "remove": "remove a user, open sessions included",
}
_SHORT_PASSWORD = 10
_STANDARD_PASSWORD = 64  # bytes, in the legacy token format; Part 4 of 1.05, 7.40.2.1


def configure(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(required=True, dest="action", metavar="ACTION")
    for name, summary in _ACTIONS.items():
        # With abbreviations, "--password" would pass for "--password-stdin".
        action = actions.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        if name != "list":
            action.add_argument("name", metavar="NAME")
        if name == "add":
            action.add_argument("--role", required=True, type=str.lower, choices=list(ROLES))
            action.add_argument(
                "--password-stdin",
                action="store_true",
                help="take the first line of standard input as the password, instead of asking",
            )
        options.add_config(action)


def main(arguments: argparse.Namespace) -> int:
    state_dir = load_server(arguments.config).state_dir
    file = UserFile(state_dir)
    users = file.load()  # Fails before anyone has typed a password.
    if arguments.action == "add":
        check_name(arguments.name)
        password = _piped_password() if arguments.password_stdin else _typed_password()
        new = file.add(arguments.name, ROLES[arguments.role], password)
        print(f"{'Added' if new else 'Changed'} {arguments.role} {arguments.name} in {state_dir}")
        if len(password) < _SHORT_PASSWORD:
            print("ua-bridge: warning: so short a password is easy to guess", file=sys.stderr)
        if len(password.encode(errors="replace")) > _STANDARD_PASSWORD:
            print(
                f"ua-bridge: warning: OPC UA allows a password of up to {_STANDARD_PASSWORD} bytes "
                "for this kind of login. The gateway accepts yours, but a client may not send it",
                file=sys.stderr,
            )
    elif arguments.action == "remove":
        file.remove(arguments.name)
        print(f"Removed {arguments.name}")
    elif users:
        for name, user in users.items():
            print(f"{name:<24} {user.role.name.lower()}")
    else:
        print(f"There are no users in {state_dir}", file=sys.stderr)
    return 0


def _piped_password() -> str:
    line = sys.stdin.buffer.readline(8 * MAX_PASSWORD_LENGTH)
    try:
        # In UTF-16, the line's last character may have been cut in two.
        return as_ascii(line).decode().partition("\n")[0].rstrip("\r\n\ufffd")
    except UnicodeDecodeError:
        raise InputError("the password on standard input is not UTF-8 text") from None


def _typed_password() -> str:
    if not sys.stdin.isatty():
        raise InputError("there is no terminal to ask for the password; use --password-stdin")
    try:
        password = getpass.getpass("Password: ")
        if getpass.getpass("Again: ") == password:
            return password
    except EOFError:
        raise InputError("no password was given") from None
    raise InputError("the two passwords differ; nothing was changed")
