"""The command's end of the socket."""

import json
import os
import signal
import socket
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from bridge.config import load_server
from bridge.control.protocol import FORMAT, MAX_REQUEST, encode, socket_address
from bridge.errors import BridgeError, InputError


class NoGateway(BridgeError):
    """Nothing listens on the socket, so nothing was sent."""


def ask(
    config: Path,
    command: str,
    arguments: Mapping[str, object] | None = None,
    *,
    on_item: Callable[[Any], None] = lambda item: None,
    on_progress: Callable[[int, int, str], None] = lambda done, total, text: None,
    writes: bool = False,
) -> Any:
    """Run a command in the gateway, and return its result. Raises the handler's BridgeError.

    If it `writes`, the first Ctrl-C only calls back what is not yet sent, and the result still
    comes and tells what was done.
    """
    server = load_server(config)
    request = encode(
        {
            "format": FORMAT,
            "command": command,
            "arguments": arguments or {},
            "config": os.path.realpath(config),
            "endpoint": server.endpoint,
            "sudo_user": os.environ.get("SUDO_USER"),
        }
    )
    if len(request) > MAX_REQUEST:
        raise InputError(f"the request is longer than {MAX_REQUEST} bytes")
    with socket.socket(socket.AF_UNIX) as connection:
        _connect(connection, server.state_dir, config)
        with _interrupt_cancels(connection, writes):
            with suppress(ConnectionError):  # Then the gateway has said why, or has gone.
                connection.sendall(request)
            for message in _messages(connection):
                if "progress" in message:
                    on_progress(*message["progress"])
                elif "item" in message:
                    on_item(message["item"])
                elif "error" in message:
                    kind = InputError if message["exit_status"] == 2 else BridgeError
                    raise kind(message["error"])
                else:
                    return message["result"]
    doubt = "; read the values to see what was written" if writes else ""
    raise BridgeError(f"the gateway went away before it had answered{doubt}")


def _connect(connection: socket.socket, state_dir: Path, config: Path) -> None:
    try:
        with socket_address(state_dir) as address:
            connection.connect(address)
    except (FileNotFoundError, ConnectionRefusedError):
        raise NoGateway(
            f"no gateway is running for {config} (its state folder is {state_dir})"
        ) from None
    except OSError as error:
        remedy = "; use sudo" if isinstance(error, PermissionError) else ""
        raise BridgeError(
            f"cannot reach the gateway through {state_dir}: {error.strerror}{remedy}"
        ) from None


def _messages(connection: socket.socket) -> Iterator[dict[str, Any]]:
    with connection.makefile("rb") as lines, suppress(ConnectionResetError):
        yield from (json.loads(line) for line in lines if line.endswith(b"\n"))


@contextmanager
def _interrupt_cancels(connection: socket.socket, wanted: bool) -> Iterator[None]:
    if not wanted or threading.current_thread() is not threading.main_thread():
        yield
        return

    def cancel(*_: object) -> None:
        signal.signal(signal.SIGINT, usual)
        with suppress(OSError):
            connection.shutdown(socket.SHUT_WR)

    usual = signal.getsignal(signal.SIGINT)
    signal.signal(signal.SIGINT, cancel)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, usual)
