"""The DataTypeDefinition of a data type.

asyncua's standard nodes have none. Its classes for the wire hold the same facts, so a definition is
made from the class when a client asks for it. That costs nothing at the start.
"""

import dataclasses
import enum
import re
from typing import Any, cast

from asyncua import ua
from asyncua.ua import uaprotocol_auto

from bridge.ua.nodes import Node
from bridge.ua.stack.ids import NULL, Id, standard

# How asyncua annotates a field. `type[...]` allows subtypes.
_ANNOTATION = re.compile(
    r"(?P<array>list\[)?(?P<subtypes>type\[)?ua\.(?P<name>\w+)\]*(?P<optional> \| None)?"
)
# From Boolean to Enumeration. Some of their classes look like structures.
_BUILT_IN = range(Id.Boolean, Id.Enumeration + 1)
_DATA_TYPE_NAMES = {"Variant": "BaseDataType", "ExtensionObject": "Structure"}


def definition_of(node: Node) -> ua.EnumDefinition | ua.StructureDefinition | None:
    if node.node_id.NamespaceIndex:
        return node.attributes.definition
    if node.node_id.Identifier in _BUILT_IN:
        return None
    name = node.attributes.display_name.replace("3D", "ThreeD")
    kind: Any = getattr(uaprotocol_auto, name, None) or getattr(ua, name, object)
    if issubclass(kind, enum.Enum):
        return _enumeration(kind)
    if getattr(kind, "data_type", None) != node.node_id:  # A simple type, such as Duration.
        return None
    # asyncua regroups the fields of a request or a response, and adds a TypeId.
    if any(field.name == "TypeId" for field in dataclasses.fields(kind)):
        return None
    return _structure(node, kind)


def _enumeration(kind: type[enum.Enum]) -> ua.EnumDefinition:
    fields = []
    for python_name, member in kind.__members__.items():
        name = python_name.removesuffix("_")  # As in None_.
        # An option set names the number of each bit.
        value = member.value.bit_length() - 1 if issubclass(kind, enum.Flag) else member.value
        fields.append(ua.EnumField(Value=value, DisplayName=ua.LocalizedText(name), Name=name))
    return ua.EnumDefinition(fields)


def _structure(node: Node, kind: type) -> ua.StructureDefinition:
    fields = []
    structure_type = ua.StructureType.Structure
    for field in dataclasses.fields(kind):
        # asyncua takes every field of this name for a mask. The one in the standard is a String.
        annotation = "ua.String" if field.name == "Encoding" else str(field.type).strip("'\"")
        match = _ANNOTATION.fullmatch(annotation)
        assert match, annotation
        if match["optional"]:
            structure_type = ua.StructureType.StructureWithOptionalFields
        elif match["subtypes"]:
            structure_type = ua.StructureType.StructureWithSubtypedValues
        data_type = _DATA_TYPE_NAMES.get(match["name"], match["name"])
        fields.append(
            ua.StructureField(
                Name=field.name.removesuffix("_"),
                DataType=standard(getattr(Id, data_type)),
                ValueRank=ua.Int32(1 if match["array"] else -1),
                ArrayDimensions=[ua.UInt32(0)] if match["array"] else [],
                # Part 3 gives this flag both meanings.
                IsOptional=cast(ua.Boolean, bool(match["optional"] or match["subtypes"])),
            )
        )
    encoding = getattr(Id, f"{kind.__name__}_Encoding_DefaultBinary", 0)  # A few have only JSON.
    return ua.StructureDefinition(
        DefaultEncodingId=NULL if node.attributes.is_abstract else standard(encoding),
        BaseDataType=node.parent or NULL,
        StructureType=structure_type,
        Fields=fields,
    )
