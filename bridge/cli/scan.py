"""`ua-bridge scan`."""

import argparse
import asyncio
import re
from typing import get_args

from bridge.errors import BridgeError
from bridge.modbus import Rs485, parse_port
from bridge.modbus.settings import LONGEST_RTS_DELAY, RtsLevel
from bridge.scan.report import gateway_file, usual_causes
from bridge.scan.sweep import Sweep, likely_formats, sweep
from bridge.wire import Parity


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "port", type=_port, metavar="PORT", help="/dev/ttyUSB0, rtu+tcp://host:4001, tcp://host:502"
    )
    parser.add_argument("--baud", type=_baud, metavar="N", help="default: 4800 to 115200 in turn")
    parser.add_argument(
        "--parity", type=str.lower, choices=get_args(Parity), help="default: each in turn"
    )
    parser.add_argument(
        "--units", type=_units, default="1-32", help="such as 1-8,17 (default: %(default)s)"
    )
    parser.add_argument(
        "--timeout",
        type=_timeout,
        metavar="MS",
        help="milliseconds to wait for each reply (default: 60, and 300 once a unit has answered)",
    )
    rs485 = parser.add_argument_group(
        "a board's own RS-485 port", "What is not given stays as the board has set it."
    )
    rs485.add_argument(
        "--rs485", action="store_true", help="have the kernel switch the transmitter"
    )
    rs485.add_argument(
        "--rts", type=str.lower, choices=get_args(RtsLevel), help="the level of RTS while sending"
    )
    rs485.add_argument("--rts-before", type=_delay, metavar="MS", help="delay before sending")
    rs485.add_argument("--rts-after", type=_delay, metavar="MS", help="delay after sending")


def main(arguments: argparse.Namespace) -> int:
    formats = likely_formats(arguments.baud, arguments.parity)
    choices = Rs485(arguments.rts, arguments.rts_before, arguments.rts_after)
    rs485 = choices if arguments.rs485 or choices != Rs485() else None
    survey = Sweep(arguments.port, arguments.units, formats, arguments.timeout, rs485)
    try:
        asyncio.run(sweep(survey))
    finally:  # After Ctrl-C or a pulled adapter too: what was found so far is worth having.
        text, controllers = gateway_file(survey)
        print(text, end="")
    if not controllers:
        raise BridgeError("found no controller that can be run" if text else usual_causes(survey))
    return 0


def _port(text: str) -> str:
    try:
        parse_port(text)
    except ValueError as error:
        raise argparse.ArgumentTypeError(str(error)) from None
    return text


def _number(text: str, low: int, high: int, what: str) -> int:
    if not re.fullmatch(r"[0-9]{1,9}", text.strip()) or not low <= int(text) <= high:
        raise argparse.ArgumentTypeError(f"{text!r} is not {what} from {low} to {high}")
    return int(text)


def _baud(text: str) -> int:
    return _number(text, 50, 4_000_000, "a baud rate")


def _timeout(text: str) -> float:
    return _number(text.removesuffix("ms"), 5, 30_000, "a number of milliseconds") / 1000


def _delay(text: str) -> float:
    longest = round(LONGEST_RTS_DELAY * 1000)
    return _number(text.removesuffix("ms"), 0, longest, "a number of milliseconds") / 1000


def _units(text: str) -> list[int]:
    units: set[int] = set()
    for part in text.split(","):
        first, dash, last = part.partition("-")
        low = _number(first, 1, 255, "a unit")
        units.update(range(low, _number(last, low, 255, "a unit") + 1) if dash else [low])
    return sorted(units)
