"""What the rest of the gateway gives to the stack."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Protocol

from asyncua import ua
from cryptography.hazmat.primitives.asymmetric.rsa import RSAPrivateKey

from bridge.access.audit import AuditRecord
from bridge.access.logins import Login
from bridge.roles import Role
from bridge.ua.nodes import Node


@dataclass(frozen=True, slots=True)
class StackSettings:
    endpoint: str
    # Also the URI of namespace 1.
    application_uri: str
    application_name: str
    # The URIs of namespaces 2 and up.
    namespaces: Sequence[str] = ()
    allow_unencrypted: bool = False
    anonymous_role: Role = Role.NONE


@dataclass(frozen=True, slots=True)
class Event:
    event_type: ua.NodeId
    source: ua.NodeId
    # By browse path, such as "Severity" or "ActiveState/Id". The stack adds what is missing of
    # BaseEventType; an event that is to be acknowledged brings its own "EventId".
    fields: Mapping[str, ua.Variant]
    condition_id: ua.NodeId | None = None


class Conditions(Protocol):
    """The alarms. The stack has checked the role and the arguments, but not `condition_id`."""

    def retained(self) -> Iterable[Event]:
        """The last event of each condition that still wants attention."""

    def acknowledge(
        self, condition_id: ua.NodeId, event_id: bytes, comment: ua.LocalizedText, user: str
    ) -> ua.StatusCode: ...

    def add_comment(
        self, condition_id: ua.NodeId, event_id: bytes, comment: ua.LocalizedText, user: str
    ) -> ua.StatusCode: ...


class History(Protocol):
    async def read_raw(
        self, node: Node, details: ua.ReadRawModifiedDetails, resume: object | None
    ) -> tuple[ua.StatusCode, list[ua.DataValue], object | None]:
        """Up to `limits.HISTORY_VALUES`, and the `resume` of the next page if there is one."""


class Guard(Protocol):
    """Who may come in. `peer` is the client's address, as host:port."""

    @property
    def certificate(self) -> bytes:
        """The server's own, in DER."""

    @property
    def private_key(self) -> RSAPrivateKey: ...

    def check_client(self, certificate_der_chain: bytes, peer: str, /) -> None:
        """Raise `CertificateRefused` unless the certificate is trusted."""

    def still_trusted(self, certificate: bytes, /) -> bool:
        """Asked for every request, with the bytes that `check_client` accepted."""

    async def log_in(self, name: str, password: str, peer: str, /) -> Login | None: ...

    def role_of(self, login: Login, /) -> Role:
        """Asked for every request. NONE once the user is removed or has a new password."""

    def audit(self, record: AuditRecord, /) -> None: ...
