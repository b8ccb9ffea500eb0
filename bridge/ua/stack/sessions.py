"""The discovery and session services, and the table of sessions."""

# asyncua's cryptography has no annotations.
# mypy: allow-untyped-calls

import logging
import secrets
import time

from asyncua import ua

from bridge.roles import Role
from bridge.ua.stack import limits, login
from bridge.ua.stack.channel import Channel
from bridge.ua.stack.contracts import Backend, Guard, StackSettings
from bridge.ua.stack.endpoints import Endpoints
from bridge.ua.stack.request import Request
from bridge.ua.stack.server_object import TRANSPORT
from bridge.ua.stack.session import NOBODY, Session
from bridge.ua.stack.session_audit import SessionAudit
from bridge.ua.stack.status import Code, ServiceError, status

log = logging.getLogger(__name__)


class Sessions:
    def __init__(
        self,
        settings: StackSettings,
        guard: Guard | None,
        backend: Backend,
        endpoints: Endpoints,
        audit: SessionAudit,
    ) -> None:
        self._settings = settings
        self._guard = guard
        self._backend = backend
        self._endpoints = endpoints
        self.audit = audit
        self._by_token: dict[ua.NodeId, Session] = {}
        self.login_count = self.timeout_count = self.abort_count = 0

    def all(self) -> list[Session]:
        return list(self._by_token.values())

    def _url(self, request: Request, asked: str | None) -> str:
        channel = request.channel
        return self._endpoints.url(asked or channel.requested_url, channel.local_address)

    async def get_endpoints(
        self, request: Request, asked: ua.GetEndpointsParameters
    ) -> ua.GetEndpointsResponse:
        if asked.ProfileUris and TRANSPORT not in asked.ProfileUris:
            return ua.GetEndpointsResponse()
        url = self._url(request, asked.EndpointUrl)
        return ua.GetEndpointsResponse(Endpoints=self._endpoints.describe(url))

    async def find_servers(
        self, request: Request, asked: ua.FindServersParameters
    ) -> ua.FindServersResponse:
        if asked.ServerUris and self._settings.application_uri not in asked.ServerUris:
            return ua.FindServersResponse()
        url = self._url(request, asked.EndpointUrl)
        return ua.FindServersResponse(Servers=[self._endpoints.application(url)])

    async def create(
        self, request: Request, asked: ua.CreateSessionParameters
    ) -> ua.CreateSessionResponse:
        channel = request.channel
        try:
            self._check_channel(channel, asked)
        except ServiceError as error:
            self.audit.session_refused(request, error)
            raise
        signature = ua.SignatureData()
        if channel.is_encrypted:
            policy = channel.policy
            signed = (policy.peer_certificate or b"") + asked.ClientNonce
            signature.Algorithm = policy.AsymmetricSignatureURI
            signature.Signature = policy.asymmetric_cryptography.signature(signed)
        self._make_room_to_wait(channel)
        session = Session(channel, asked)
        self._by_token[session.token] = session
        self.audit.created(session, request)
        result = ua.CreateSessionResult(
            SessionId=session.session_id,
            AuthenticationToken=session.token,
            RevisedSessionTimeout=session.timeout * 1000,
            ServerNonce=session.nonce,
            ServerCertificate=self._endpoints.certificate,
            ServerEndpoints=self._endpoints.describe(self._url(request, asked.EndpointUrl)),
            ServerSignature=signature,
            MaxRequestMessageSize=limits.MESSAGE_SIZE,
        )
        return ua.CreateSessionResponse(Parameters=result)

    def _check_channel(self, channel: Channel, asked: ua.CreateSessionParameters) -> None:
        if channel.is_encrypted:
            login.check_application(channel, asked)
        elif not self._endpoints.allow_unencrypted:
            raise ServiceError(
                Code.BadSecurityPolicyRejected,
                f"the client uses no security. {self._endpoints.remedy}, "
                "or set server.allow_unencrypted",
            )

    def _make_room_to_wait(self, channel: Channel) -> None:
        """Sessions that never log in push out each other, their own connection's first."""
        waiting = [session for session in self.all() if not session.is_activated]
        if len(waiting) >= limits.SESSIONS:
            self.end(next((each for each in waiting if each.channel is channel), waiting[0]))

    def _make_room_to_work(self) -> None:
        """A client that crashes again and again must not use up the sessions."""
        active = [session for session in self.all() if session.is_activated]
        if len(active) >= limits.SESSIONS:
            abandoned = [session for session in active if not session.channel.is_open]
            if not abandoned:
                raise ServiceError(
                    Code.BadTooManySessions,
                    f"{limits.SESSIONS} clients are logged in. Close one of them",
                )
            self.abort_count += 1
            self.end(min(abandoned, key=lambda session: session.last_used))

    async def activate(
        self, request: Request, asked: ua.ActivateSessionParameters
    ) -> ua.ActivateSessionResponse:
        session = self._find(request)
        try:
            await self._log_in(session, request, asked)
        except ServiceError as error:
            self.audit.login_refused(session, request, asked.UserIdentityToken, error)
            raise
        self.audit.logged_in(session, request)
        return ua.ActivateSessionResponse(Parameters=ua.ActivateSessionResult(session.nonce))

    async def _log_in(
        self, session: Session, request: Request, asked: ua.ActivateSessionParameters
    ) -> None:
        channel = request.channel
        is_moving = channel is not session.channel
        if is_moving and not (session.is_activated and _same_security(channel, session.channel)):
            raise ServiceError(Code.BadSecurityChecksFailed)
        nonce = session.nonce
        if channel.is_encrypted:
            login.check_signature(channel, nonce, asked.ClientSignature)
        user = await login.identify(
            asked.UserIdentityToken,
            channel,
            nonce,
            self._guard,
            self._backend,
            self._settings.anonymous_role,
        )
        # The session may have ended, or been activated elsewhere, while the hash was worked out.
        if self._find(request).nonce != nonce:
            raise ServiceError(Code.BadNonceInvalid)
        if is_moving and user.name != session.user.name:
            raise ServiceError(Code.BadIdentityChangeNotSupported)
        if not session.is_activated:
            self._make_room_to_work()
            self.login_count += 1
            session.last_role = user.role()
        if is_moving:
            session.publisher.refuse_requests(status(Code.BadSecureChannelIdInvalid))
        session.channel, session.user = channel, user
        session.nonce = secrets.token_bytes(len(nonce))
        session.last_used = time.monotonic()
        channel.logged_in = True
        for subscription in session.publisher.subscriptions.values():
            subscription.owner = session.identity

    async def close(self, request: Request, delete_subscriptions: bool) -> ua.CloseSessionResponse:
        session = self._find(request)
        if session.channel is not request.channel:
            raise ServiceError(Code.BadSecureChannelIdInvalid)
        self.end(session, "CloseSession", keep_subscriptions=not delete_subscriptions)
        return ua.CloseSessionResponse()

    def _find(self, request: Request) -> Session:
        session = self._by_token.get(request.header.AuthenticationToken)
        if session is None:
            raise ServiceError(Code.BadSessionIdInvalid)
        return session

    def authorize(self, request: Request) -> Session:
        """The session of a request that needs one."""
        session = self._find(request)
        if session.channel is not request.channel:
            raise ServiceError(Code.BadSecureChannelIdInvalid)
        if not session.is_activated:
            raise ServiceError(Code.BadSessionNotActivated)
        if self._is_revoked(session):
            raise ServiceError(Code.BadUserAccessDenied)
        session.last_used = time.monotonic()
        request.max_response_size = session.max_response_size
        return session

    def sender(self, request: Request) -> Session | None:
        """Who sent a request, whether or not it is allowed."""
        session = self._by_token.get(request.header.AuthenticationToken)
        return session if session and session.channel is request.channel else None

    def is_distrusted(self, channel: Channel) -> bool:
        chain = channel.certificate_chain
        return bool(chain and self._guard and not self._guard.still_trusted(chain))

    def _is_revoked(self, session: Session) -> bool:
        return session.role == Role.NONE or self.is_distrusted(session.channel)

    def sweep(self) -> None:
        """End the sessions that have timed out or lost their right to be here."""
        self.audit.sweep()
        now = time.monotonic()
        for session in self.all():
            idle = now - session.last_used
            if not session.is_activated:
                if idle > limits.LOGIN_TIME or not session.channel.is_open:
                    self.end(session)
            elif self._is_revoked(session):
                log.warning("Access of %r from %r was withdrawn", str(session.user), session.client)
                self.abort_count += 1
                self.end(session)
            elif idle > session.timeout:
                self.timeout_count += 1
                self.end(session, "Timeout", keep_subscriptions=True)
            elif (role := session.role) != session.last_role:
                session.last_role = role
                session.publisher.role_changed()

    def end(
        self, session: Session, cause: str = "Terminated", keep_subscriptions: bool = False
    ) -> None:
        """Subscriptions that are kept wait for a transfer until their own lifetime is over."""
        del self._by_token[session.token]
        session.publisher.close(keep_subscriptions)
        self.audit.ended(session, cause)
        session.user = NOBODY


def _same_security(one: Channel, other: Channel) -> bool:
    return (one.policy.URI, one.policy.peer_certificate) == (
        other.policy.URI,
        other.policy.peer_certificate,
    )
