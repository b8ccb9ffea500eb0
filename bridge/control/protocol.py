"""What goes over the socket: one request a connection, and one JSON object a line.

The client sends `{"format", "command", "arguments", "config", "endpoint", "sudo_user"}`. The
gateway answers with any number of `{"progress": [done, total, text]}` and `{"item": ...}`, and ends
with `{"result": ...}` or `{"error": text, "exit_status": number}`.

A client cancels by closing the socket. If it closes only its own direction, it still gets the end.
"""

import json
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

FORMAT = 1
SOCKET_NAME = "control.sock"
MAX_REQUEST = 32_000_000  # bytes; the largest settings file must fit

_MAX_ADDRESS = 107


def encode(message: dict[str, object]) -> bytes:
    return json.dumps(message, separators=(",", ":")).encode() + b"\n"


@contextmanager
def socket_address(state_dir: Path) -> Iterator[str]:
    """A name for the socket that fits into an address, however long the folder's path is."""
    if len(os.fsencode(state_dir / SOCKET_NAME)) <= _MAX_ADDRESS:
        yield str(state_dir / SOCKET_NAME)
        return
    folder = os.open(state_dir, os.O_PATH | os.O_DIRECTORY)
    try:
        yield f"/proc/self/fd/{folder}/{SOCKET_NAME}"
    finally:
        os.close(folder)
