"""Which method a call means, who may call it, and whether the arguments fit."""

import struct
from typing import Any

from asyncua import ua
from asyncua.ua.ua_binary import Primitives1

from bridge.roles import Role
from bridge.ua.nodes import Node
from bridge.ua.stack.ids import CONDITION_TYPE, Id, standard
from bridge.ua.stack.space import AddressSpace
from bridge.ua.stack.status import Code, ServiceError

ACKNOWLEDGE = standard(Id.AcknowledgeableConditionType_Acknowledge)
ADD_COMMENT = standard(Id.ConditionType_AddComment)
REFRESH = standard(Id.ConditionType_ConditionRefresh)
REFRESH_ITEM = standard(Id.ConditionType_ConditionRefresh2)
GET_MONITORED_ITEMS = standard(Id.Server_GetMonitoredItems)
RESEND_DATA = standard(Id.Server_ResendData)

# The methods that the stack answers itself, with the least role for each.
_BUILT_IN = {
    ACKNOWLEDGE: Role.OPERATOR,
    ADD_COMMENT: Role.OPERATOR,
    REFRESH: Role.VIEWER,
    REFRESH_ITEM: Role.VIEWER,
    GET_MONITORED_ITEMS: Role.VIEWER,
    RESEND_DATA: Role.VIEWER,
}
_OF_CONDITIONS = {"Acknowledge": ACKNOWLEDGE, "AddComment": ADD_COMMENT}
_OF_ANY_CONDITION = {
    *_OF_CONDITIONS.values(),
    standard(Id.ConditionType_Enable),
    standard(Id.ConditionType_Disable),
}
_Type = ua.VariantType
_NUMBERS = range(_Type.SByte, _Type.Double + 1)


def _declaration(space: AddressSpace, method: Node) -> Node:
    """The standard method that a condition's own copy stands for; else the method itself."""
    standard_id = _OF_CONDITIONS.get(method.attributes.browse_name.Name)
    owner = space.get(method.parent)
    if standard_id and owner and space.is_subtype(owner.attributes.type_definition, CONDITION_TYPE):
        return space.find(standard_id)
    return method


def is_executable(space: AddressSpace, method: Node) -> bool:
    if _declaration(space, method).node_id in _BUILT_IN:
        return True
    return method.attributes.writable and method.binding is not None


def least_role(space: AddressSpace, method: Node) -> Role:
    return _BUILT_IN.get(_declaration(space, method).node_id, method.attributes.role)


def resolve(space: AddressSpace, object_id: ua.NodeId, method_id: ua.NodeId) -> Node:
    """The method of that object. Part 4 lets a client name it by its declaration in the type."""
    method = space.get(method_id)
    if method is not None and method_id in _OF_ANY_CONDITION:
        return method  # A condition need not be a node, so `Conditions` judges the object.
    owner = space.find(object_id)
    if method is None or method.attributes.node_class != ua.NodeClass.Method:
        raise ServiceError(Code.BadMethodInvalid)
    if method.parent == object_id:
        return _declaration(space, method)
    if method.parent in space.lineage(owner.attributes.type_definition):
        own = space.child(owner, method.attributes.browse_name)
        if own is not None and own.attributes.node_class == ua.NodeClass.Method:
            return own
    raise ServiceError(Code.BadMethodInvalid)


def declared_arguments(space: AddressSpace, method: Node) -> list[ua.Argument]:
    declared = space.child(method, ua.QualifiedName("InputArguments"))
    if declared is None or declared.attributes.value is None:
        return []
    return list(declared.attributes.value.Value)


def fit_argument(space: AddressSpace, declared: ua.Argument, given: ua.Variant) -> object:
    """The value in the declared type. Scripts send whichever numeric type their language has."""
    if declared.ValueRank != ua.ValueRank.Any and given.is_array != (declared.ValueRank >= 0):
        raise ServiceError(Code.BadTypeMismatch)
    lineage = space.lineage(declared.DataType)
    if standard(Id.Enumeration) in lineage:
        lineage = space.lineage(standard(Id.Int32))
    # A built-in type has the same number as a DataType and in a Variant.
    wanted = next((kind for kind in _Type if standard(kind) in lineage), None)
    if wanted == given.VariantType == _Type.String and given.Value is None:
        return ""  # An empty field of a client's dialog.
    if declared.DataType in space.lineage(standard(given.VariantType.value)):
        return given.Value
    if wanted == given.VariantType:
        return given.Value
    if wanted == _Type.LocalizedText and given.VariantType == _Type.Null:
        return ua.LocalizedText()  # How some clients say "no comment".
    if wanted and wanted in _NUMBERS and given.VariantType in _NUMBERS and not given.is_array:
        return _exactly(given.Value, wanted)
    raise ServiceError(Code.BadTypeMismatch)


def _exactly(number: Any, wanted: ua.VariantType) -> object:
    layout = getattr(Primitives1, wanted.name).format
    try:
        converted = float(number) if wanted in (_Type.Float, _Type.Double) else int(number)
        (held,) = struct.unpack(layout, struct.pack(layout, converted))
    except (struct.error, OverflowError, ValueError):
        raise ServiceError(Code.BadOutOfRange) from None
    if held != number:
        raise ServiceError(Code.BadTypeMismatch)
    return held
