"""What the server keeps about one client."""

import asyncio
import contextlib
import secrets
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from asyncua import ua

from bridge.roles import Role
from bridge.ua.stack import limits
from bridge.ua.stack.channel import Channel
from bridge.ua.stack.continuation import ContinuationPoints
from bridge.ua.stack.publisher import Publisher
from bridge.ua.stack.status import Code, ServiceError


@dataclass(frozen=True, slots=True)
class SessionUser:
    # None for an anonymous client.
    name: str | None
    # Asked anew each time, because users change while their sessions are open.
    role: Callable[[], Role]

    def __str__(self) -> str:
        return "anonymous" if self.name is None else self.name


NOBODY = SessionUser(None, lambda: Role.NONE)


class Session:
    def __init__(self, channel: Channel, asked: ua.CreateSessionParameters) -> None:
        self.session_id = ua.NodeId(ua.ByteString(secrets.token_bytes(16)), ua.Int16(1))
        self.token = ua.NodeId(ua.ByteString(secrets.token_bytes(32)))
        self.nonce = secrets.token_bytes(32)
        self.channel = channel
        self.application_uri: str = asked.ClientDescription.ApplicationUri or ""
        self.max_response_size: int = asked.MaxResponseMessageSize
        wish = asked.RequestedSessionTimeout / 1000 or limits.SESSION_TIMEOUT[1]
        self.timeout = limits.clamp(wish, limits.SESSION_TIMEOUT)
        self.last_used = time.monotonic()
        self.user = NOBODY
        self.last_role = Role.NONE
        self.publisher = Publisher(lambda: self.role, lambda: self.channel.is_open)
        self.browse_points: ContinuationPoints[Any] = ContinuationPoints()
        self.history_points: ContinuationPoints[Any] = ContinuationPoints()
        # Writes and calls queue here, and so keep the order in which they were sent.
        self.turn = asyncio.Lock()
        self._pending_requests = 0
        self._pending_operations = 0

    @property
    def is_activated(self) -> bool:
        return self.user is not NOBODY

    @property
    def role(self) -> Role:
        return self.user.role()

    @property
    def client(self) -> str:
        return f"{self.channel.peer} {self.application_uri[:200]}".rstrip()

    @property
    def identity(self) -> object:
        """Equal for two sessions only if they are proven to be the same client and user."""
        certificate = self.channel.policy.peer_certificate
        if self.user.name is None and not certificate:
            return self.token
        return self.user.name, certificate, self.application_uri

    @contextlib.contextmanager
    def pending(self, operations: int) -> Iterator[None]:
        """Count a request that waits for something slow, or refuse it if too many do."""
        if (
            self._pending_requests >= limits.PENDING_REQUESTS
            or self._pending_operations + operations > limits.PENDING_OPERATIONS
        ):
            raise ServiceError(Code.BadServerTooBusy)
        self._pending_requests += 1
        self._pending_operations += operations
        try:
            yield
        finally:
            self._pending_requests -= 1
            self._pending_operations -= operations
