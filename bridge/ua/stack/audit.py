"""An audit event for every write and call, and a line for those that the plant has not seen."""

from collections.abc import Iterable
from datetime import UTC, datetime

from asyncua import ua

from bridge.plant import AuditRecord
from bridge.roles import Role
from bridge.ua.stack.contracts import Backend, Result, UaEvent
from bridge.ua.stack.events import EventHub
from bridge.ua.stack.ids import SERVER, Id, standard
from bridge.ua.stack.request import Request
from bridge.ua.stack.session import Session

_Type = ua.VariantType
_LONGEST = 1_000


def audit_fields(server_id: str, request: Request | None) -> dict[str, ua.Variant]:
    """What every audit event has."""
    entry_id = request.header.AuditEntryId if request else None
    return {
        "ActionTimeStamp": ua.Variant(datetime.now(UTC)),
        "ServerId": ua.Variant(server_id),
        "ClientAuditEntryId": ua.Variant((entry_id or "")[:_LONGEST], _Type.String),
    }


class Trail:
    """The audit of one request. It notes the user now, as the session may end meanwhile."""

    def __init__(
        self, backend: Backend, hub: EventHub, server_id: str, session: Session, request: Request
    ) -> None:
        self._backend = backend
        self._hub = hub
        self._client = session.client
        self.user = str(session.user)
        self._common = {
            **audit_fields(server_id, request),
            "ClientUserId": ua.Variant(self.user),
            "ClientApplicationUri": ua.Variant(session.application_uri),
        }

    def write(self, wanted: ua.WriteValue, result: Result, is_recorded: bool) -> None:
        new = _bounded(wanted.Value.Value or ua.Variant())
        if not is_recorded:
            self._record("write", wanted.NodeId, new.Value, result)
        fields = {
            "SourceName": ua.Variant("Attribute/Write"),
            "AttributeId": ua.Variant(wanted.AttributeId, _Type.UInt32),
            "IndexRange": _bounded(ua.Variant(wanted.IndexRange, _Type.String)),
            "OldValue": result.old or ua.Variant(),
            "NewValue": new,
        }
        self._emit(
            Id.AuditWriteUpdateEventType, wanted.NodeId, "write", wanted.NodeId, fields, result
        )

    def call(
        self, wanted: ua.CallMethodRequest, method_id: ua.NodeId, result: Result, is_recorded: bool
    ) -> None:
        """`method_id` is the method that was meant: the object's own, if it has one."""
        arguments = [_bounded(each) for each in (wanted.InputArguments or ())[:_LONGEST]]
        # A standard method serves many objects, so there the object says more.
        if method_id.NamespaceIndex == 0 and (method := self._hub.space.get(method_id)):
            action, node_id = f"call {method.attributes.display_name}", wanted.ObjectId
        else:
            action, node_id = "call", method_id
        if not is_recorded:
            self._record(action, node_id, _values(arguments), result)
        fields = {
            "SourceName": ua.Variant("Attribute/Call"),
            "MethodId": ua.Variant(method_id, _Type.NodeId),
            "StatusCodeId": ua.Variant(result.status),
            "InputArguments": ua.Variant(arguments, _Type.Variant),
            "OutputArguments": ua.Variant(list(result.outputs), _Type.Variant),
        }
        self._emit(Id.AuditUpdateMethodEventType, wanted.ObjectId, action, node_id, fields, result)

    def unread_request(self, is_write: bool, result: Result) -> None:
        """A request that was refused whole, before its operations were known."""
        action = "write" if is_write else "call"
        self._record(action, SERVER, None, result)
        kind = Id.AuditWriteUpdateEventType if is_write else Id.AuditUpdateMethodEventType
        self._emit(kind, SERVER, action, SERVER, {}, result)

    def _record(self, action: str, node_id: ua.NodeId, new: object, result: Result) -> None:
        node, status = node_id.to_string()[:_LONGEST], result.status.name
        self._backend.audit(
            AuditRecord(self.user, self._client, action, node, None, new, status, result.reason)
        )

    def _emit(
        self,
        kind: int,
        source: ua.NodeId,
        action: str,
        subject: ua.NodeId,
        fields: dict[str, ua.Variant],
        result: Result,
    ) -> None:
        if not self._hub.items:
            return
        parts = self.user, f"{action} {subject.to_string()[:_LONGEST]}", result.status.name
        message = ": ".join(filter(None, [*parts, result.reason]))
        fields |= self._common
        fields["Status"] = ua.Variant(result.status.is_good())
        fields["Message"] = ua.Variant(ua.LocalizedText(message))
        source = source if self._hub.space.get(source) else SERVER
        self._hub.emit(UaEvent(standard(kind), source, fields), Role.ENGINEER)


def _values(arguments: Iterable[ua.Variant]) -> list[object]:
    values = (each.Value for each in arguments)
    return [each.Text if isinstance(each, ua.LocalizedText) else each for each in values]


def _bounded(value: ua.Variant) -> ua.Variant:
    """What a client sent goes into queues and logs, and must stay small there."""
    if not value.is_array and value.VariantType.value <= _Type.Double:
        return value
    shown = repr(value.Value)
    is_plain = value.VariantType.value <= _Type.LocalizedText
    return value if is_plain and len(shown) <= _LONGEST else ua.Variant(shown[:_LONGEST])
