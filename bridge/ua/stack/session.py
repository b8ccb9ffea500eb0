"""What the server keeps about one client."""

import asyncio
import contextlib
import secrets
import time
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import UTC
from typing import Any

from asyncua import ua

from bridge.plant import Caller
from bridge.roles import Role
from bridge.status import Refusal, Status
from bridge.ua.stack import limits
from bridge.ua.stack.channel import Channel
from bridge.ua.stack.continuation import ContinuationPoints
from bridge.ua.stack.publisher import Publisher
from bridge.ua.stack.request import Request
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
        self.name = _short(asked.SessionName)
        self.endpoint_url = _short(asked.EndpointUrl)
        self.application = ua.ApplicationDescription(
            ApplicationUri=_short(self.application_uri),
            ProductUri=_short(asked.ClientDescription.ProductUri),
            ApplicationName=ua.LocalizedText(_short(asked.ClientDescription.ApplicationName.Text)),
            ApplicationType=asked.ClientDescription.ApplicationType,
        )
        self.created = ua.UtcTime.now(UTC)
        # By the name of the service.
        self.requests: Counter[str] = Counter()
        self.refusals: Counter[str] = Counter()
        self.security_refusals = 0
        self.max_response_size: int = asked.MaxResponseMessageSize
        wish = asked.RequestedSessionTimeout / 1000 or limits.SESSION_TIMEOUT[1]
        self.timeout = limits.clamp(wish, limits.SESSION_TIMEOUT)
        self.last_used = time.monotonic()
        self.user = NOBODY
        self.last_role = Role.NONE
        self.publisher = Publisher(lambda: self.role, lambda: self.channel.is_open)
        self.browse_points: ContinuationPoints[Any] = ContinuationPoints()
        self.history_points: ContinuationPoints[Any] = ContinuationPoints()
        # Held while a write or a call is checked, so that they reach the plant in their order.
        self.arrival = asyncio.Lock()
        self.cancellable: list[Request] = []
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
        return f"{self.channel.peer} {self.application.ApplicationUri}".rstrip()

    @property
    def identity(self) -> object:
        """Equal for two sessions only if they are proven to be the same client and user."""
        certificate = self.channel.policy.peer_certificate
        if self.user.name is None and not certificate:
            return self.token
        return self.user.name, certificate, self.application_uri

    def caller(self, request: Request) -> Caller:
        """A client that has given up believes that nothing happened, so nothing more may."""
        sender = self.user

        def role() -> Role:
            return min(sender.role(), self.role) if self.is_activated else sender.role()

        def check_waiting() -> None:
            if request.is_cancelled:
                raise Refusal(Status.CANCELLED, "the client cancelled the request")
            if not (self.is_activated and request.channel.is_open):
                raise Refusal(Status.CALLER_GONE, "the client's session or connection has ended")

        return Caller(str(sender), self.client, role, request.deadline, check_waiting)

    def has_room(self, operations: int) -> bool:
        return (
            self._pending_requests < limits.PENDING_REQUESTS
            and self._pending_operations + operations <= limits.PENDING_OPERATIONS
        )

    @contextlib.contextmanager
    def pending(self, operations: int, must_pass: bool = False) -> Iterator[None]:
        """Count a request that waits for something slow, or refuse it if too many do."""
        if not (must_pass or self.has_room(operations)):
            raise ServiceError(Code.BadServerTooBusy)
        self._pending_requests += 1
        self._pending_operations += operations
        try:
            yield
        finally:
            self._pending_requests -= 1
            self._pending_operations -= operations


def _short(text: str | None) -> ua.String:
    """A client's own text, cut to a length that others can be shown."""
    return ua.String((text or "")[:200])
