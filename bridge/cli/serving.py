"""What `run` and `demo` share."""

import argparse
import signal
import sys

from bridge.service import configure_logging
from bridge.ua.library import skip_unused_modules


def add_logging_flags(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-v", "--verbose", action="store_true", help="log details")
    parser.add_argument("--trace", action="store_true", help="log every Modbus frame in hex")


def prepare(arguments: argparse.Namespace) -> None:
    configure_logging(arguments.verbose, arguments.trace)
    skip_unused_modules()
    # Until the event loop takes the signals over: a stop during start-up is a clean one too.
    for number in (signal.SIGTERM, signal.SIGINT):
        signal.signal(number, lambda *_: sys.exit(0))
    signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGHUP})  # A reload waits until it serves.
