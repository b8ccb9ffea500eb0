"""A command as its handler in the gateway sees it."""

import asyncio
from collections.abc import Awaitable, Callable, Mapping
from contextlib import suppress
from typing import TypeAlias, TypeVar

from bridge.control.protocol import encode
from bridge.errors import InputError
from bridge.plant import Caller
from bridge.roles import Role
from bridge.status import Refusal, Status

T = TypeVar("T")


class Request:
    def __init__(
        self, arguments: Mapping[str, object], user: str, client: str, writer: asyncio.StreamWriter
    ) -> None:
        self.caller = Caller(user, client, lambda: Role.ENGINEER, check_waiting=self.check_waiting)
        # Set by Ctrl-C, by a closed socket, and when the gateway stops. The handler goes on, so
        # that it can say what was and was not done.
        self.cancelled = asyncio.Event()
        self._arguments = arguments
        self._writer = writer

    def check_waiting(self) -> None:
        if self.cancelled.is_set():
            raise Refusal(Status.CANCELLED, "the command was cancelled")

    def argument(self, name: str, kind: type[T], default: T | None = None) -> T:
        value = self._arguments.get(name)
        value = default if value is None else value
        if not isinstance(value, kind):
            raise InputError(f"the request needs '{name}' as {kind.__name__}")
        return value

    def texts(self, name: str) -> list[str]:
        values = self.argument(name, list, [])
        if not all(isinstance(each, str) for each in values):
            raise InputError(f"the request needs '{name}' as a list of texts")
        return values

    def progress(self, done: int, total: int, text: str = "") -> None:
        """Never waits. A client that is behind with reading misses it."""
        if not (self._writer.is_closing() or self._writer.transport.get_write_buffer_size()):
            self._writer.write(encode({"progress": [done, total, text]}))

    async def send(self, item: object) -> None:
        """One part of a long answer. Waits while the client does not read."""
        if not self._writer.is_closing():
            self._writer.write(encode({"item": item}))
            with suppress(OSError):  # The client has gone, which sets `cancelled`.
                await self._writer.drain()


# Returns the result, which must fit JSON. A BridgeError reaches the user with its exit status.
Handler: TypeAlias = Callable[[Request], Awaitable[object]]
