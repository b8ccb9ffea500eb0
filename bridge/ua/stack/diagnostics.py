"""What `ServerDiagnostics` shows: the server's counters, and who is connected."""

import dataclasses
import time
from collections import Counter
from collections.abc import Callable
from datetime import UTC, timedelta
from typing import Any

from asyncua import ua

from bridge.ua.stack.request import Request
from bridge.ua.stack.session import Session
from bridge.ua.stack.sessions import Sessions
from bridge.ua.stack.status import Code
from bridge.ua.stack.subscription import Registry

_SUMMARY = "Server_ServerDiagnostics_ServerDiagnosticsSummary"
_SESSIONS = "Server_ServerDiagnostics_SessionsDiagnosticsSummary_SessionDiagnosticsArray"
_SECURITY_REFUSALS = {
    Code.BadApplicationSignatureInvalid,
    Code.BadCertificateInvalid,
    Code.BadCertificateUriInvalid,
    Code.BadIdentityChangeNotSupported,
    Code.BadIdentityTokenInvalid,
    Code.BadIdentityTokenRejected,
    Code.BadNonceInvalid,
    Code.BadSecurityChecksFailed,
    Code.BadSecurityPolicyRejected,
    Code.BadUserAccessDenied,
}


class Diagnostics:
    def __init__(self, sessions: Sessions, registry: Registry) -> None:
        self._sessions = sessions
        self._registry = registry
        # By their names in the summary.
        self._rejected: Counter[str] = Counter()

    def count_request(self, service: str, request: Request) -> None:
        if session := self._sessions.sender(request):
            session.requests[service] += 1

    def count_refusal(self, service: str, request: Request, reason: ua.StatusCode) -> None:
        is_security = reason.value in _SECURITY_REFUSALS
        self._rejected.update(RejectedRequestsCount=1, SecurityRejectedRequestsCount=is_security)
        if service in ("CreateSession", "ActivateSession"):
            self._rejected.update(RejectedSessionCount=1, SecurityRejectedSessionCount=is_security)
        if session := self._sessions.sender(request):
            session.refusals[service] += 1
            session.security_refusals += is_security

    def variables(self) -> dict[str, Callable[[], ua.Variant]]:
        """How to read each, by the name of its NodeId."""

        def counter(name: str) -> Callable[[], ua.Variant]:
            return lambda: ua.Variant(getattr(self._summary(), name), ua.VariantType.UInt32)

        names = [each.name for each in dataclasses.fields(ua.ServerDiagnosticsSummaryDataType)]
        return {
            _SUMMARY: lambda: ua.Variant(self._summary()),
            **{f"{_SUMMARY}_{name}": counter(name) for name in names},
            _SESSIONS: lambda: ua.Variant(
                list(map(_describe, self._logged_in())), ua.VariantType.ExtensionObject
            ),
        }

    def _logged_in(self) -> list[Session]:
        return [session for session in self._sessions.all() if session.is_activated]

    def _summary(self) -> ua.ServerDiagnosticsSummaryDataType:
        subscriptions = self._registry.subscriptions.values()
        counts = {
            "CurrentSessionCount": len(self._logged_in()),
            "CumulatedSessionCount": self._sessions.login_count,
            "SessionTimeoutCount": self._sessions.timeout_count,
            "SessionAbortCount": self._sessions.abort_count,
            "CurrentSubscriptionCount": len(subscriptions),
            "CumulatedSubscriptionCount": self._registry.created_count,
            "PublishingIntervalCount": len({each.interval for each in subscriptions}),
            **self._rejected,
        }
        return ua.ServerDiagnosticsSummaryDataType(**{k: _uint32(n) for k, n in counts.items()})


def _describe(session: Session) -> ua.SessionDiagnosticsDataType:
    def counter(total: int, errors: int) -> ua.ServiceCounterDataType:
        return ua.ServiceCounterDataType(_uint32(total), _uint32(errors))

    services: dict[str, Any] = {
        f"{service}Count": counter(total, session.refusals[service])
        for service, total in session.requests.items()
        if f"{service}Count" in ua.SessionDiagnosticsDataType.__dataclass_fields__
    }
    subscriptions = session.publisher.subscriptions.values()
    idle = timedelta(seconds=time.monotonic() - session.last_used)
    return ua.SessionDiagnosticsDataType(
        SessionId=session.session_id,
        SessionName=session.name,
        ClientDescription=session.application,
        EndpointUrl=session.endpoint_url,
        ActualSessionTimeout=ua.Duration(session.timeout * 1000),
        MaxResponseMessageSize=_uint32(session.max_response_size),
        ClientConnectionTime=session.created,
        ClientLastContactTime=ua.UtcTime.now(UTC) - idle,
        CurrentSubscriptionsCount=_uint32(len(subscriptions)),
        CurrentMonitoredItemsCount=_uint32(sum(len(each.items) for each in subscriptions)),
        CurrentPublishRequestsInQueue=_uint32(session.publisher.waiting_requests),
        TotalRequestCount=counter(session.requests.total(), session.refusals.total()),
        UnauthorizedRequestCount=_uint32(session.security_refusals),
        **services,
    )


def _uint32(count: int) -> ua.UInt32:
    return ua.UInt32(count % 2**32)
