"""One record and one standard event for every write and call, done or refused."""

from collections.abc import Iterable
from datetime import UTC, datetime

from asyncua import ua

from bridge.access.audit import AuditRecord
from bridge.roles import Role
from bridge.ua.stack.contracts import Event, Guard
from bridge.ua.stack.events import EventHub
from bridge.ua.stack.ids import SERVER, Id, standard
from bridge.ua.stack.request import Request
from bridge.ua.stack.session import Session

_Type = ua.VariantType
_LONGEST = 1_000


class Trail:
    """The audit of one request. It notes the user now, as the session may end meanwhile."""

    def __init__(
        self, guard: Guard | None, hub: EventHub, server_id: str, session: Session, request: Request
    ) -> None:
        self._guard = guard
        self._hub = hub
        self._client = session.client
        self.user = str(session.user)
        self._common = {
            "ActionTimeStamp": ua.Variant(datetime.now(UTC)),
            "ServerId": ua.Variant(server_id),
            "ClientAuditEntryId": ua.Variant(
                (request.header.AuditEntryId or "")[:_LONGEST], _Type.String
            ),
            "ClientUserId": ua.Variant(self.user),
            "ClientApplicationUri": ua.Variant(session.application_uri),
        }

    def write(self, wanted: ua.WriteValue, old: ua.Variant, result: ua.StatusCode) -> None:
        new = _bounded(wanted.Value.Value or ua.Variant())
        self._record("write", wanted.NodeId, old.Value, new.Value, result)
        fields = {
            "SourceName": ua.Variant("Attribute/Write"),
            "AttributeId": ua.Variant(wanted.AttributeId, _Type.UInt32),
            "IndexRange": _bounded(ua.Variant(wanted.IndexRange, _Type.String)),
            "OldValue": old,
            "NewValue": new,
        }
        self._emit(Id.AuditWriteUpdateEventType, wanted.NodeId, fields, result)

    def call(
        self, wanted: ua.CallMethodRequest, method_id: ua.NodeId, result: ua.CallMethodResult
    ) -> None:
        """`method_id` is the method that was meant: the object's own, if it has one."""
        arguments = [_bounded(each) for each in (wanted.InputArguments or ())[:_LONGEST]]
        # A standard method serves many objects, so there the object says more.
        if method_id.NamespaceIndex == 0 and (method := self._hub.space.get(method_id)):
            action, node_id = f"call {method.attributes.display_name}", wanted.ObjectId
        else:
            action, node_id = "call", method_id
        self._record(action, node_id, None, _values(arguments), result.StatusCode)
        fields = {
            "SourceName": ua.Variant("Attribute/Call"),
            "MethodId": ua.Variant(wanted.MethodId, _Type.NodeId),
            "StatusCodeId": ua.Variant(result.StatusCode),
            "InputArguments": ua.Variant(arguments, _Type.Variant),
            "OutputArguments": ua.Variant(result.OutputArguments, _Type.Variant),
        }
        self._emit(Id.AuditUpdateMethodEventType, wanted.ObjectId, fields, result.StatusCode)

    def unread_request(self, is_write: bool, result: ua.StatusCode) -> None:
        """A request that was refused whole, before its operations were known."""
        self._record("write" if is_write else "call", SERVER, None, None, result)
        kind = Id.AuditWriteUpdateEventType if is_write else Id.AuditUpdateMethodEventType
        self._emit(kind, SERVER, {}, result)

    def _record(
        self, action: str, node_id: ua.NodeId, old: object, new: object, result: ua.StatusCode
    ) -> None:
        if self._guard is not None:
            node = node_id.to_string()[:_LONGEST]
            self._guard.audit(
                AuditRecord(self.user, self._client, action, node, old, new, result.name)
            )

    def _emit(
        self, kind: int, node_id: ua.NodeId, fields: dict[str, ua.Variant], result: ua.StatusCode
    ) -> None:
        if not self._hub.items:
            return
        message = f"{self.user}: {node_id.to_string()[:_LONGEST]}: {result.name}"
        fields |= self._common
        fields["Status"] = ua.Variant(result.is_good())
        fields["Message"] = ua.Variant(ua.LocalizedText(message))
        source = node_id if self._hub.space.get(node_id) else SERVER
        self._hub.emit(Event(standard(kind), source, fields), Role.ENGINEER)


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
