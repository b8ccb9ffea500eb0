"""What `history` and `alarms --since` share."""

import argparse
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from bridge.config import load_server
from bridge.control.client import NoGateway, ask
from bridge.errors import InputError
from bridge.history import HistoryFile, microseconds
from bridge.times import parse_time


def time_range(arguments: argparse.Namespace) -> tuple[int, int]:
    """From `--since` and `--until`, in the history's unit."""
    since = parse_time(arguments.since)
    until = min(parse_time(arguments.until or "now"), time.time())
    if since >= until:
        raise InputError("--since must be in the past, and before --until")
    return microseconds(since), microseconds(until)


@contextmanager
def opened_history(config: Path) -> Iterator[tuple[HistoryFile, bool]]:
    """The file, with all that a running gateway has recorded so far; and whether one records."""
    try:
        is_recording = ask(config, "flush_history")
        if not is_recording:
            print("ua-bridge: warning: the history is switched off", file=sys.stderr)
    except NoGateway:
        is_recording = False
    with HistoryFile(load_server(config).state_dir) as file:
        yield file, is_recording
