"""Audit events and lines for sessions, logins and refused clients, with a limit for strangers."""

import logging
import time
from collections import Counter
from contextlib import suppress
from typing import Any

from asyncua import ua

from bridge.log_limit import LogLimit
from bridge.plant import AuditRecord
from bridge.roles import Role
from bridge.ua.security import certificates as certs
from bridge.ua.security.certificates import CertificateRefused
from bridge.ua.stack import limits
from bridge.ua.stack.audit import audit_fields
from bridge.ua.stack.channel import Channel
from bridge.ua.stack.contracts import Backend, UaEvent
from bridge.ua.stack.events import EventHub
from bridge.ua.stack.ids import SERVER, Id, standard
from bridge.ua.stack.request import Request
from bridge.ua.stack.session import Session
from bridge.ua.stack.status import GOOD, Code, ServiceError, status

log = logging.getLogger(__name__)

_Type = ua.VariantType
_CERTIFICATE_EVENTS = {
    Code.BadCertificateUntrusted: Id.AuditCertificateUntrustedEventType,
    Code.BadCertificateTimeInvalid: Id.AuditCertificateExpiredEventType,
    Code.BadCertificateIssuerTimeInvalid: Id.AuditCertificateExpiredEventType,
    Code.BadCertificateRevoked: Id.AuditCertificateRevokedEventType,
    Code.BadCertificateIssuerRevoked: Id.AuditCertificateRevokedEventType,
    Code.BadCertificateRevocationUnknown: Id.AuditCertificateRevokedEventType,
    Code.BadCertificateUseNotAllowed: Id.AuditCertificateMismatchEventType,
    Code.BadCertificateIssuerUseNotAllowed: Id.AuditCertificateMismatchEventType,
    Code.BadCertificateUriInvalid: Id.AuditCertificateDataMismatchEventType,
}
_REFUSAL_SEVERITY = 500


class SessionAudit:
    """A stranger is refused, or has shown neither a trusted certificate nor a password."""

    def __init__(self, backend: Backend, hub: EventHub, server_id: str) -> None:
        self._backend = backend
        self._hub = hub
        self._server_id = server_id
        self._log_limit = LogLimit()
        self._period_began = time.monotonic()
        # In this period: by host and whether it was a refusal, and what was past the limit.
        self._audited: Counter[tuple[str, bool]] = Counter()
        self._left_out: Counter[str] = Counter()

    def created(self, session: Session, request: Request) -> None:
        if self._is_audited(session):
            fields = _session_fields(session) | _certificate_fields(session.channel)
            fields["RevisedSessionTimeout"] = ua.Variant(session.timeout * 1000)
            message = f"{session.client}: session created"
            kind = Id.AuditCreateSessionEventType
            self._emit(kind, "Session/CreateSession", message, GOOD, fields, request)

    def logged_in(self, session: Session, request: Request) -> None:
        if self._is_audited(session):
            self._login(session, request, str(session.user), GOOD, "")

    def ended(self, session: Session, cause: str) -> None:
        """`cause` is as Part 5 names it: CloseSession, Timeout or Terminated."""
        if self._is_audited(session):
            user = str(session.user) if session.is_activated else ""
            message = _sentence(user, session.client, f"session ended ({cause})")
            fields = _session_fields(session) | {"ClientUserId": ua.Variant(user)}
            self._emit(Id.AuditSessionEventType, f"Session/{cause}", message, GOOD, fields)

    def login_refused(
        self, session: Session, request: Request, token: Any, error: ServiceError
    ) -> None:
        if error.status.value != Code.BadUserAccessDenied:  # `Logins` logs those.
            self._log(request.channel, error)
        if self._has_room(request.channel, is_refusal=True):
            # An unknown name is left out: it may be a password typed into the wrong box.
            name = token.UserName if isinstance(token, ua.UserNameIdentityToken) else None
            user = name if name and self._backend.has_user(name) else ""
            self._login(session, request, user, error.status, error.reason)

    def session_refused(self, request: Request, error: ServiceError) -> None:
        channel = request.channel
        self._log(channel, error)
        if self._has_room(channel, is_refusal=True):
            message = self._refused(channel, error.status, error.reason)
            if error.status.value in _CERTIFICATE_EVENTS:
                self._emit_for_certificate(channel.certificate_chain, message, error.status)
            kind, fields = Id.AuditCreateSessionEventType, _certificate_fields(channel)
            self._emit(kind, "Session/CreateSession", message, error.status, fields, request)

    def channel_refused(self, channel: Channel, error: ServiceError) -> None:
        self._log(channel, error)
        if self._has_room(channel, is_refusal=True):
            message = self._refused(channel, error.status, error.reason)
            kind, source = Id.AuditOpenSecureChannelEventType, "SecureChannel/OpenSecureChannel"
            self._emit(kind, source, message, error.status, {})

    def certificate_refused(self, channel: Channel, refusal: CertificateRefused) -> None:
        """The guard has logged it, with the command that trusts it."""
        if self._has_room(channel, is_refusal=True):
            chain = channel.asked_security.SenderCertificate if channel.asked_security else None
            result = status(getattr(Code, refusal.status))
            reason = _sentence(f"certificate {_thumbprint(chain)}".rstrip(), str(refusal))
            self._emit_for_certificate(chain, self._refused(channel, result, reason), result)

    def sweep(self) -> None:
        if time.monotonic() - self._period_began >= limits.STRANGER_AUDIT_PERIOD:
            self.end_period()

    def end_period(self) -> None:
        """Say how much was left out, so that a flood does not look like a few mistakes."""
        if self._left_out:
            host = self._left_out.most_common(1)[0][0]
            reason = f"{self._left_out.total()} more were not audited, most of them from {host}"
            result = status(Code.BadTooManyOperations)
            self._record("", host, AuditRecord.CONNECT, result, reason)
            self._emit(Id.AuditSecurityEventType, "Server", f"Connections: {reason}", result, {})
        self._period_began = time.monotonic()
        self._audited.clear()
        self._left_out.clear()

    def _is_audited(self, session: Session) -> bool:
        is_known = session.channel.is_encrypted or session.user.name is not None
        return is_known or self._has_room(session.channel, is_refusal=False)

    def _has_room(self, channel: Channel, is_refusal: bool) -> bool:
        """Counts one more. Refusals count apart, so that anonymous clients do not hide them."""
        of_all_hosts = sum(n for (_, refusal), n in self._audited.items() if refusal == is_refusal)
        if (
            of_all_hosts >= limits.STRANGER_AUDITS
            or self._audited[channel.host, is_refusal] >= limits.STRANGER_AUDITS_PER_HOST
        ):
            self._left_out[channel.host] += 1
            return False
        self._audited[channel.host, is_refusal] += 1
        return True

    def _log(self, channel: Channel, error: ServiceError) -> None:
        if self._log_limit.allows((channel.host, error.status.value)):
            cause = _sentence(error.status.name, error.reason)
            log.warning("Refused a client at %s: %s", channel.peer, cause)

    def _login(
        self, session: Session, request: Request, user: str, result: ua.StatusCode, reason: str
    ) -> None:
        # The request's own address: a session may be asked for from another connection.
        client = f"{request.channel.peer} {session.application.ApplicationUri}".rstrip()
        self._record(user, client, AuditRecord.LOGIN, result, reason)
        fields = _session_fields(session) | {"ClientUserId": ua.Variant(user)}
        message = _sentence(user, f"login from {client}", result.name, reason)
        kind = Id.AuditActivateSessionEventType
        self._emit(kind, "Session/ActivateSession", message, result, fields, request)

    def _refused(self, channel: Channel, result: ua.StatusCode, reason: str) -> str:
        """Records the line, and returns the message for the events."""
        self._record("", channel.peer, AuditRecord.CONNECT, result, reason)
        return _sentence(channel.peer, result.name, reason)

    def _record(
        self, user: str, client: str, action: str, result: ua.StatusCode, reason: str
    ) -> None:
        self._backend.audit(AuditRecord(user, client, action, "", None, None, result.name, reason))

    def _emit_for_certificate(
        self, chain: bytes | None, message: str, result: ua.StatusCode
    ) -> None:
        kind = _CERTIFICATE_EVENTS.get(result.value, Id.AuditCertificateInvalidEventType)
        fields = {"Certificate": ua.Variant(chain, _Type.ByteString)}
        self._emit(kind, "Security/Certificate", message, result, fields)

    def _emit(
        self,
        kind: int,
        source_name: str,
        message: str,
        result: ua.StatusCode,
        fields: dict[str, ua.Variant],
        request: Request | None = None,
    ) -> None:
        fields = audit_fields(self._server_id, request) | fields
        fields["SourceName"] = ua.Variant(source_name)
        fields["Message"] = ua.Variant(ua.LocalizedText(message))
        fields["Status"] = ua.Variant(result.is_good())
        fields["StatusCodeId"] = ua.Variant(result)
        if not result.is_good():
            fields["Severity"] = ua.Variant(_REFUSAL_SEVERITY, _Type.UInt16)
        self._hub.emit(UaEvent(standard(kind), SERVER, fields), Role.ENGINEER)


def _sentence(*parts: str) -> str:
    return ": ".join(filter(None, parts))


def _session_fields(session: Session) -> dict[str, ua.Variant]:
    return {
        "SessionId": ua.Variant(session.session_id, _Type.NodeId),
        "SecureChannelId": ua.Variant(str(session.channel.channel_id)),
        "ClientApplicationUri": ua.Variant(session.application.ApplicationUri, _Type.String),
    }


def _certificate_fields(channel: Channel) -> dict[str, ua.Variant]:
    return {
        "ClientCertificate": ua.Variant(channel.certificate_chain, _Type.ByteString),
        "ClientCertificateThumbprint": ua.Variant(_thumbprint(channel.certificate_chain)),
    }


def _thumbprint(chain: bytes | None) -> str:
    with suppress(ValueError):
        return certs.thumbprint(certs.parse_chain(bytes(chain or b""))[0])
    return ""
