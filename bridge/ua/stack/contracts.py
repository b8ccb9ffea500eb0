"""What the rest of the gateway gives to the stack."""

from collections.abc import Awaitable, Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Protocol, TypeAlias

from asyncua import ua
from cryptography.hazmat.primitives.asymmetric.rsa import RSAPrivateKey

from bridge.plant import AuditRecord, Caller
from bridge.plant.history import Sample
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
class UaEvent:
    event_type: ua.NodeId
    source: ua.NodeId
    # By browse path, such as "Severity" or "ActiveState/Id". The stack adds what is missing of
    # BaseEventType; an event that is to be acknowledged brings its own "EventId".
    fields: Mapping[str, ua.Variant]
    condition_id: ua.NodeId | None = None


@dataclass(frozen=True, slots=True)
class Result:
    """Of one write or call."""

    status: ua.StatusCode
    reason: str = ""
    old: ua.Variant | None = None
    outputs: Sequence[ua.Variant] = ()
    argument_results: Sequence[ua.StatusCode] = ()


# A variable with the value to write, or a method with arguments that fit its InputArguments.
Action: TypeAlias = tuple[Node, ua.Variant | Sequence[object]]
# The quick form of a Good scalar: its type, itself and its SourceTimestamp as Unix time.
GoodValue: TypeAlias = tuple[ua.VariantType, object, float]
# Takes the nodes that have changed. For one without its quick form, the stack asks for the value.
Changed: TypeAlias = Callable[[Iterable[tuple[Node, GoodValue | None]]], None]


class Backend(Protocol):
    """The plant, for the nodes that have a binding. The stack has checked a request's shape."""

    def subscribe(self, changed: Changed, emit: Callable[[UaEvent], None]) -> Callable[[], None]:
        """`changed` is told of the nodes in demand. Returns the way to unsubscribe."""

    def demand(self, node: Node, interval: float | None) -> None:
        """The shortest interval in seconds at which any client samples the node; None for none."""

    def value(self, node: Node) -> ua.DataValue:
        """The cached value, with its status and SourceTimestamp."""

    def good_value(self, node: Node) -> GoodValue | None:
        """None: ask `value`."""

    async def refresh(self, nodes: Sequence[Node], max_age: float) -> None:
        """Read afresh those older than `max_age` seconds. Gives up by itself, and never raises."""

    def submit(self, caller: Caller, actions: Sequence[Action]) -> Awaitable[list[Result]]:
        """Queue them now. The plant checks the caller, and audits them."""

    def is_stop(self, action: Action) -> bool: ...

    def audit(self, record: AuditRecord) -> None:
        """For what the stack does or refuses by itself."""

    async def log_in(self, name: str, password: str, peer: str) -> Callable[[], Role] | None:
        """Returns how to ask for the user's present role."""

    def has_user(self, name: str) -> bool: ...

    def retained_conditions(self) -> Iterable[UaEvent]:
        """The last event of each condition that still wants attention."""

    def comment(
        self,
        condition_id: ua.NodeId,
        event_id: bytes,
        comment: ua.LocalizedText,
        user: str,
        acknowledge: bool,
    ) -> Result:
        """The stack has checked the role and the arguments, but not `condition_id`."""


class History(Protocol):
    """A read gives one page and the `resume` for the next, if any. It may raise ServiceError."""

    @property
    def is_on(self) -> bool: ...

    async def read_raw(
        self, node: Node, details: ua.ReadRawModifiedDetails, resume: object | None
    ) -> tuple[list[Sample], object | None]:
        """Up to `limits.HISTORY_VALUES`."""

    def data_value(self, node: Node, sample: Sample) -> ua.DataValue:
        """With both timestamps. The stack encodes the Good floats of a Double by itself."""

    async def read_events(
        self,
        node: Node,
        details: ua.ReadEventDetails,
        passes: Callable[[UaEvent], bool],
        resume: object | None,
    ) -> tuple[list[UaEvent], object | None]:
        """Up to `limits.HISTORY_EVENTS` that pass."""


class Guard(Protocol):
    """Which applications may connect. `peer` is the client's address, as host:port."""

    @property
    def certificate(self) -> bytes:
        """The server's own, in DER."""

    @property
    def private_key(self) -> RSAPrivateKey: ...

    def check_client(self, certificate_der_chain: bytes, peer: str, /) -> None:
        """Raise `CertificateRefused` unless the certificate is trusted."""

    def still_trusted(self, certificate: bytes, /) -> bool:
        """Asked for every request, with the bytes that `check_client` accepted."""
