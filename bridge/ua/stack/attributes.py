"""The attributes of a node, as one user sees them."""

import re
from collections.abc import Callable
from dataclasses import replace
from datetime import UTC

from asyncua import ua

from bridge.roles import Role
from bridge.ua.nodes import Node
from bridge.ua.stack.base_model import base_model
from bridge.ua.stack.contracts import Backend
from bridge.ua.stack.definitions import definition_of
from bridge.ua.stack.ids import Attribute, Id, standard
from bridge.ua.stack.methods import is_executable, least_role
from bridge.ua.stack.server_object import ServerObject
from bridge.ua.stack.space import AddressSpace
from bridge.ua.stack.status import Code, ServiceError

_A = Attribute
_Class = ua.NodeClass
_Type = ua.VariantType
_Stamps = ua.TimestampsToReturn

_COMMON = {
    *(_A.NodeId, _A.NodeClass, _A.BrowseName, _A.DisplayName, _A.Description),
    *(_A.WriteMask, _A.UserWriteMask),
}
_TYPED = {*_COMMON, _A.Value, _A.DataType, _A.ValueRank, _A.ArrayDimensions}
_ACCESS = {_A.AccessLevel, _A.UserAccessLevel, _A.AccessLevelEx}
_ATTRIBUTES = {
    _Class.Object: {*_COMMON, _A.EventNotifier},
    _Class.Variable: {*_TYPED, *_ACCESS, _A.MinimumSamplingInterval, _A.Historizing},
    _Class.Method: {*_COMMON, _A.Executable, _A.UserExecutable},
    _Class.ObjectType: {*_COMMON, _A.IsAbstract},
    _Class.VariableType: {*_TYPED, _A.IsAbstract},
    _Class.ReferenceType: {*_COMMON, _A.IsAbstract, _A.Symmetric, _A.InverseName},
    _Class.DataType: {*_COMMON, _A.IsAbstract, _A.DataTypeDefinition},
}
_DIMENSION = re.compile(r"([0-9]{1,10})(?::([0-9]{1,10}))?")


class AttributeReader:
    def __init__(
        self,
        space: AddressSpace,
        backend: Backend,
        server: ServerObject,
        has_history: Callable[[], bool],
    ) -> None:
        self._space = space
        self._backend = backend
        self._server = server
        self._has_history = has_history

    def locate(self, wanted: ua.ReadValueId) -> Node:
        """The node, if it has the attribute in the encoding asked for."""
        node = self._space.find(wanted.NodeId)
        check_attribute(node, wanted.AttributeId)
        if wanted.DataEncoding.Name:
            is_structure = self._space.is_subtype(node.attributes.data_type, standard(Id.Structure))
            if wanted.AttributeId != _A.Value or not is_structure:
                raise ServiceError(Code.BadDataEncodingInvalid)
            if wanted.DataEncoding != ua.QualifiedName("Default Binary"):
                raise ServiceError(Code.BadDataEncodingUnsupported)
        return node

    def value(self, node: Node) -> ua.DataValue:
        held = self._server.value(node) if node.binding is None else self._backend.value(node)
        code = held.StatusCode
        variant = None if code is not None and code.is_bad() else held.Value
        return ua.DataValue(variant, code, held.SourceTimestamp, ua.DateTime.now(UTC))

    def read(self, node: Node, attribute: int, role: Role) -> ua.DataValue:
        if attribute == _A.Value:
            return self.value(node)
        return ua.DataValue(
            self._variant(node, attribute, role), ServerTimestamp=ua.DateTime.now(UTC)
        )

    def has_history(self, node: Node) -> bool:
        return self._has_history() and node.attributes.historizing

    def has_event_history(self, node: Node) -> bool:
        is_instance = node.attributes.modelling_rule is None
        return self._has_history() and node.attributes.event_notifier and is_instance

    def _notifier(self, node: Node) -> int:
        return (
            ua.EventNotifier.SubscribeToEvents.mask * node.attributes.event_notifier
            | ua.EventNotifier.HistoryRead.mask * self.has_event_history(node)
        )

    def _access_level(self, node: Node, writable: bool) -> int:
        return (
            ua.AccessLevel.CurrentRead.mask
            | ua.AccessLevel.CurrentWrite.mask * writable
            | ua.AccessLevel.HistoryRead.mask * self.has_history(node)
        )

    def _variant(self, node: Node, attribute: int, role: Role) -> ua.Variant:
        given = node.attributes
        match attribute:
            case _A.NodeId:
                return ua.Variant(node.node_id, _Type.NodeId)
            case _A.NodeClass:
                return ua.Variant(given.node_class, _Type.Int32)
            case _A.BrowseName:
                return ua.Variant(given.browse_name, _Type.QualifiedName)
            case _A.DisplayName:
                return _text(given.display_name)
            case _A.Description:
                return _text(node.description)
            case _A.WriteMask | _A.UserWriteMask:
                return ua.Variant(0, _Type.UInt32)
            case _A.IsAbstract:
                return ua.Variant(given.is_abstract, _Type.Boolean)
            case _A.Symmetric:
                return ua.Variant(node.node_id not in base_model().inverse_names, _Type.Boolean)
            case _A.InverseName:
                return _text(base_model().inverse_names.get(node.node_id, ""))
            case _A.EventNotifier:
                return ua.Variant(self._notifier(node), _Type.Byte)
            case _A.DataType:
                return ua.Variant(given.data_type or standard(Id.BaseDataType), _Type.NodeId)
            case _A.ValueRank:
                return ua.Variant(given.value_rank, _Type.Int32)
            case _A.ArrayDimensions:
                lengths = list(given.array_dimensions) or [0] * given.value_rank or None
                return ua.Variant(lengths, _Type.UInt32, is_array=True)
            case _A.AccessLevel:
                return ua.Variant(self._access_level(node, given.writable), _Type.Byte)
            case _A.AccessLevelEx:
                return ua.Variant(self._access_level(node, given.writable), _Type.UInt32)
            case _A.UserAccessLevel:
                allowed = is_writable(node) and role >= given.role
                return ua.Variant(self._access_level(node, allowed), _Type.Byte)
            case _A.MinimumSamplingInterval:
                return ua.Variant(0.0, _Type.Double)
            case _A.Historizing:
                return ua.Variant(self.has_history(node), _Type.Boolean)
            case _A.Executable:
                return ua.Variant(given.writable or is_executable(self._space, node), _Type.Boolean)
            case _A.UserExecutable:
                allowed = is_executable(self._space, node) and role >= least_role(self._space, node)
                return ua.Variant(allowed, _Type.Boolean)
            case _A.DataTypeDefinition:
                return ua.Variant(definition_of(node), _Type.ExtensionObject)
        raise ServiceError(Code.BadAttributeIdInvalid)


def _text(text: str) -> ua.Variant:
    return ua.Variant(ua.LocalizedText(text), _Type.LocalizedText)


def is_writable(node: Node) -> bool:
    """A declaration in a type may say `writable`, but has nothing behind it to write to."""
    return node.attributes.writable and node.binding is not None


def has_attribute(node: Node, attribute: int) -> bool:
    lacks_definition = attribute == _A.DataTypeDefinition and definition_of(node) is None
    return attribute in _ATTRIBUTES[node.attributes.node_class] and not lacks_definition


def check_attribute(node: Node, attribute: int) -> None:
    if not has_attribute(node, attribute):
        raise ServiceError(Code.BadAttributeIdInvalid)


def check_timestamps(wanted: ua.TimestampsToReturn) -> None:
    if wanted == _Stamps.Invalid:
        raise ServiceError(Code.BadTimestampsToReturnInvalid)


def with_timestamps(value: ua.DataValue, wanted: ua.TimestampsToReturn) -> ua.DataValue:
    if wanted == _Stamps.Both:
        return value
    return ua.DataValue(
        value.Value,
        value.StatusCode,
        value.SourceTimestamp if wanted == _Stamps.Source else None,
        value.ServerTimestamp if wanted == _Stamps.Server else None,
    )


def parse_range(text: str | None) -> tuple[slice, ...]:
    """A NumericRange such as "2" or "0:3,1": a slice for each dimension."""
    slices = []
    for dimension in text.split(",", 8) if text else ():
        match = _DIMENSION.fullmatch(dimension)
        if match is None or (match[2] and int(match[2]) <= int(match[1])):
            raise ServiceError(Code.BadIndexRangeInvalid)
        slices.append(slice(int(match[1]), int(match[2] or match[1]) + 1))
    return tuple(slices)


def within_range(value: ua.DataValue, slices: tuple[slice, ...]) -> ua.DataValue:
    if not slices or value.Value is None or (value.StatusCode and value.StatusCode.is_bad()):
        return value
    try:
        return replace(
            value, Value=ua.Variant(_cut(value.Value.Value, slices), value.Value.VariantType)
        )
    except ServiceError as error:
        return replace(value, Value=None, StatusCode=error.status)


def _cut(whole: object, slices: tuple[slice, ...]) -> object:
    if not isinstance(whole, list | str | bytes) or not (part := whole[slices[0]]):
        raise ServiceError(Code.BadIndexRangeNoData)
    if len(slices) == 1:
        return part
    if not isinstance(part, list):
        raise ServiceError(Code.BadIndexRangeNoData)
    return [_cut(element, slices[1:]) for element in part]
