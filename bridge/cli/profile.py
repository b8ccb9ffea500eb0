"""`ua-bridge profile import`: a register list in CSV or xlsx becomes a profile."""

import argparse
from pathlib import Path
from typing import get_args

from bridge.importer import Choices, choices, import_table
from bridge.importer.header import ROLES
from bridge.importer.table import tidy
from bridge.profile.schema import Order


def configure(parser: argparse.ArgumentParser) -> None:
    summary = "write a profile from a list with the columns name and address"
    actions = parser.add_subparsers(required=True, metavar="ACTION")
    action = actions.add_parser("import", help=summary, description=summary)
    action.add_argument("table", type=Path, metavar="TABLE", help="a CSV or xlsx file")
    action.add_argument(
        "-o", "--output", type=Path, required=True, metavar="PROFILE", help="the YAML file to write"
    )
    action.add_argument("--force", action="store_true", help="replace PROFILE if it exists")
    action.add_argument(
        "--skip-bad-rows", action="store_true", help="import the good rows, and list the others"
    )
    action.add_argument(
        "--rename", action="store_true", help="add the address to a repeated or unusable name"
    )
    repeatable = action.add_argument_group(
        "columns and cells", f"Each flag may be repeated. The roles are {', '.join(ROLES)}."
    )
    for flag, read, metavar, text in (
        ("--column", _role_and_text, "ROLE=TITLE", "read this column, given by title or number"),
        ("--ignore", tidy, "TITLE", "leave this column out"),
        ("--default", _role_and_text, "ROLE=TEXT", "for empty cells, as in type=float32"),
        ("--translate", _translation, "ROLE:TEXT=MEANING", "as in type:INT=int16"),
    ):
        repeatable.add_argument(
            flag, action="append", default=[], type=read, metavar=metavar, help=text
        )
    settle = action.add_argument_group("where the list does not say").add_argument
    settle(
        "--addresses",
        choices=get_args(choices.AddressStyle),
        help="what an address without 0x or H is; a reference is 40001 for the first holding one",
    )
    settle(
        "--base",
        type=int,
        choices=(0, 1),
        help="the list's number for address 0 on the wire (default: 0, and 1 for references)",
    )
    settle("--decimal-mark", choices=get_args(choices.DecimalMark), help="for numbers like 1,200")
    settle("--scale", choices=get_args(choices.ScaleMeaning), help="what a scale of 10 does")
    settle(
        "--limits",
        choices=get_args(choices.LimitUnits),
        help="whether min and max are in real units, or as the register holds them (default: real)",
    )
    settle(
        "--word-order",
        choices=get_args(Order),
        help="of 32 and 64 bits (default: high_first)",
    )
    settle("--encoding", help="of a CSV file, such as cp1252, gbk or big5")
    settle("--sheet", metavar="NAME", help="of an xlsx file")


def _role_and_text(argument: str, separator: str = "=") -> tuple[str, str]:
    role, found, text = argument.partition(separator)
    if not found or role.lower() not in ROLES:
        roles = ", ".join(ROLES)
        raise argparse.ArgumentTypeError(f"start with a role and '{separator}'; the roles: {roles}")
    return role.lower(), tidy(text)


def _translation(argument: str) -> tuple[tuple[str, str], str]:
    role, rest = _role_and_text(argument, ":")
    text, found, meaning = rest.rpartition("=")
    if not found:
        raise argparse.ArgumentTypeError("write it like type:INT=int16")
    return (role, text.strip().casefold()), meaning.strip()


def main(arguments: argparse.Namespace) -> int:
    chosen = Choices(
        addresses=arguments.addresses,
        base=arguments.base,
        decimal_mark=arguments.decimal_mark,
        scale=arguments.scale,
        limits=arguments.limits,
        word_order=arguments.word_order,
        encoding=arguments.encoding,
        sheet=arguments.sheet,
        columns=dict(arguments.column),
        ignored=arguments.ignore,
        defaults=dict(arguments.default),
        translations=dict(arguments.translate),
        rename=arguments.rename,
        skip_bad_rows=arguments.skip_bad_rows,
    )
    print("\n".join(import_table(arguments.table, arguments.output, chosen, arguments.force)))
    return 0
