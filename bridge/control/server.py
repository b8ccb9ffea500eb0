"""The gateway's end of the socket. It knows no command."""

import asyncio
import fcntl
import json
import logging
import os
import pwd
import socket
import struct
from collections.abc import Mapping
from contextlib import ExitStack, suppress
from pathlib import Path

from bridge.control.protocol import FORMAT, MAX_REQUEST, SOCKET_NAME, encode, socket_address
from bridge.control.request import Handler, Request
from bridge.errors import BridgeError, InputError

log = logging.getLogger(__name__)

_LOCK_NAME = "control.lock"
_REQUEST_PATIENCE = 10.0
_CLOSING_PATIENCE = 2.0


class ControlServer:
    def __init__(
        self, state_dir: Path, config: Path | None, endpoint: str, commands: Mapping[str, Handler]
    ) -> None:
        self._state_dir = state_dir
        self._config = os.path.realpath(config) if config else None
        self._endpoint = endpoint
        self._commands = commands
        self._cleanup = ExitStack()
        self._connections: set[asyncio.Task[None]] = set()
        self._requests: set[Request] = set()

    async def start(self) -> None:
        """The plant matters more than the commands, so a failure here is only logged."""
        try:
            server = await asyncio.start_unix_server(
                self._connected, sock=self._bind(), limit=MAX_REQUEST
            )
        except OSError as error:
            self._cleanup.close()
            cause = "another gateway uses it" if isinstance(error, BlockingIOError) else error
            log.warning(
                "Commands such as 'status' cannot reach this gateway through %s: %s. "
                "Give it a server.state_dir of its own",
                self._state_dir,
                cause,
            )
        else:
            self._cleanup.callback(server.close)

    async def stop(self) -> None:
        with suppress(OSError):
            self._cleanup.close()
        for request in self._requests:
            request.cancelled.set()
        if self._connections:
            _, late = await asyncio.wait(self._connections, timeout=_CLOSING_PATIENCE)
            for task in late:
                task.cancel()
            await asyncio.gather(*late, return_exceptions=True)

    def _bind(self) -> socket.socket:
        self._state_dir.mkdir(0o700, parents=True, exist_ok=True)
        lock = os.open(
            self._state_dir / _LOCK_NAME, os.O_RDONLY | os.O_CREAT | os.O_NOFOLLOW, 0o644
        )
        self._cleanup.callback(os.close, lock)
        fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        path = self._state_dir / SOCKET_NAME
        path.unlink(missing_ok=True)  # With the lock ours, it was left by a gateway that died.
        listener = self._cleanup.enter_context(socket.socket(socket.AF_UNIX))
        os.fchmod(listener.fileno(), 0o600)  # Linux gives the file this mode from its start.
        with socket_address(self._state_dir) as address:
            listener.bind(address)
        self._cleanup.callback(path.unlink, missing_ok=True)
        return listener

    def _connected(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        task = asyncio.create_task(self._serve(reader, writer))
        self._connections.add(task)
        task.add_done_callback(self._connections.discard)

    async def _serve(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        try:
            try:
                end = encode({"result": await self._run(reader, writer)})
            except BridgeError as error:
                end = encode({"error": str(error), "exit_status": error.exit_status})
            except Exception as error:
                log.exception("A command failed")
                end = encode({"error": f"a mistake in the gateway: {error!r}", "exit_status": 1})
            if not writer.is_closing():
                writer.write(end)
            writer.close()
            with suppress(OSError):
                await writer.wait_closed()
        except asyncio.CancelledError:
            writer.transport.abort()
            raise

    async def _run(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> object:
        user, client = _peer(writer)
        message = await _read_request(reader)
        # Two gateway files can name one state folder. A write must not reach the other plant.
        if message.get("config") != self._config and message.get("endpoint") != self._endpoint:
            raise BridgeError(
                f"the gateway that uses {self._state_dir} runs from another file, {self._config}"
            )
        command, arguments = message.get("command"), message.get("arguments", {})
        if not isinstance(command, str) or command not in self._commands:
            raise InputError("the running gateway does not know this command")
        if not isinstance(arguments, dict):
            raise InputError("the request's arguments are not a JSON object")
        if sudo_user := message.get("sudo_user"):
            client += f", sudo by {sudo_user!s:.64}"
        request = Request(arguments, user, client, writer)
        watcher = asyncio.create_task(_cancel_at_end(reader, request))
        self._requests.add(request)
        try:
            return await self._commands[command](request)
        finally:
            self._requests.discard(request)
            watcher.cancel()


def _peer(writer: asyncio.StreamWriter) -> tuple[str, str]:
    """The user and the client for the audit trail, as the kernel knows them."""
    layout = struct.Struct("iII")
    connection = writer.get_extra_info("socket")
    pid, uid, _ = layout.unpack(
        connection.getsockopt(socket.SOL_SOCKET, socket.SO_PEERCRED, layout.size)
    )
    if uid not in (0, os.geteuid()):
        raise BridgeError("only root and the gateway's own user may give commands; use sudo")
    try:
        name = pwd.getpwuid(uid).pw_name
    except KeyError:
        name = str(uid)
    return f"local:{name}", f"process {pid}"


async def _read_request(reader: asyncio.StreamReader) -> dict[str, object]:
    try:
        async with asyncio.timeout(_REQUEST_PATIENCE):
            message = json.loads(await reader.readuntil())
    except asyncio.LimitOverrunError:
        raise InputError(f"the request is longer than {MAX_REQUEST} bytes") from None
    except (OSError, EOFError):
        raise InputError("no whole request came") from None
    except (ValueError, RecursionError):
        raise InputError("the request is not JSON") from None
    if not isinstance(message, dict) or message.get("format") != FORMAT:
        raise InputError("the running gateway is of another release than this command; restart it")
    return message


async def _cancel_at_end(reader: asyncio.StreamReader, request: Request) -> None:
    with suppress(OSError):
        await reader.read(1)
    request.cancelled.set()
