"""The nodes of namespace 0, as records.

asyncua ships them as a program that calls `add_nodes` and `add_references`. Nearly all of its
start time goes into its own node store, so the program is run against a collector instead.
"""

import functools
from collections import defaultdict
from dataclasses import dataclass, fields, replace
from operator import attrgetter
from typing import Any

from asyncua import ua

from bridge.ua.library import standard_model_parts
from bridge.ua.nodes import Attributes, Node, Reference
from bridge.ua.stack.ids import HAS_MODELLING_RULE, HAS_TYPE_DEFINITION, Id, standard

# Optional parts of the Server object that we do not implement, and so do not show.
_LEFT_OUT = (
    Id.Locations,
    Id.Aliases,
    Id.Dictionaries,
    Id.Quantities,
    Id.DefaultHAConfiguration,
    Id.DefaultHEConfiguration,
    Id.PublishSubscribe,
    Id.Resources,
    Id.ServerConfiguration,
    Id.ServerLog,
    Id.Server_UrisVersion,
    Id.Server_EstimatedReturnTime,
    Id.Server_LocalTime,
    Id.Server_SetSubscriptionDurable,
    Id.Server_RequestServerStateChange,
    Id.Server_ServerCapabilities_RoleSet,
    Id.Server_ServerCapabilities_OperationLimits_MaxNodesPerHistoryUpdateData,
    Id.Server_ServerCapabilities_OperationLimits_MaxNodesPerHistoryUpdateEvents,
    Id.Server_ServerCapabilities_OperationLimits_MaxNodesPerNodeManagement,
    Id.Server_ServerDiagnostics_SamplingIntervalDiagnosticsArray,
    Id.Server_ServerRedundancy_RedundantServerArray,
    Id.OPCUANamespaceMetadata_DefaultRolePermissions,
    Id.OPCUANamespaceMetadata_DefaultUserRolePermissions,
    Id.OPCUANamespaceMetadata_DefaultAccessRestrictions,
)
# asyncua marks every reference type and variable type as abstract. Only these are.
_ABSTRACT = {
    Id.References,
    Id.NonHierarchicalReferences,
    Id.HierarchicalReferences,
    Id.HasChild,
    Id.Aggregates,
    Id.BaseVariableType,
    Id.ArrayItemType,
    Id.BitFieldType,
    Id.CartesianCoordinatesType,
    Id.DiscreteItemType,
    Id.FrameType,
    Id.OrientationType,
    Id.ServerVendorCapabilityType,
    Id.VectorType,
}
# asyncua declares these variables and variable types as String, an audit event's OldValue and
# NewValue among them. The official model has BaseDataType.
_OF_ANY_TYPE = {
    *(62, 63, 68, 2102, 2103, 2129, 2137, 2365, 2372, 2379, 2387, 2388, 2756, 2763, 2777, 2778),
    *(3720, 3724, 3746, 3750, 3754, 9002, 11487, 11562, 12021, 12029, 12047, 12057, 12068, 12502),
    *(14418, 14595, 15014, 15038, 15040, 15392, 15393, 15490, 16309, 17503, 17576, 17579, 17582),
    *(17632, 17706, 17710, 18077, 19306, 19821, 19823, 21097, 23844, 23999, 24019, 25684, 32433),
}
_content = attrgetter(*(field.name for field in fields(Attributes)))


@dataclass(frozen=True, slots=True)
class BaseModel:
    nodes: dict[ua.NodeId, Node]
    # A reference type without one is symmetric.
    inverse_names: dict[ua.NodeId, str]


class _Collector:
    def __init__(self) -> None:
        self.nodes: dict[ua.NodeId, Node] = {}
        self.inverse_names: dict[ua.NodeId, str] = {}
        self._by_name: dict[str, list[Attributes]] = defaultdict(list)

    def add_nodes(self, items: list[Any]) -> None:
        for item in items:
            node_id = _shared(item.RequestedNewNodeId)
            given = item.NodeAttributes
            parent = _optional(item.ParentNodeId)
            self.nodes[node_id] = Node(
                node_id, parent, self._once(_attributes(item)), given.Description.Text or ""
            )
            if item.NodeClass == ua.NodeClass.ReferenceType and given.InverseName.Text:
                self.inverse_names[node_id] = given.InverseName.Text

    def add_references(self, items: list[Any]) -> None:
        """asyncua adds a reference only after both its nodes."""
        for item in items:
            kind = _shared(item.ReferenceTypeId)
            source, target = self.nodes[item.SourceNodeId], self.nodes[item.TargetNodeId]
            parent, child = (source, target) if item.IsForward else (target, source)
            is_implied = child.parent is parent.node_id and child.attributes.reference_type is kind
            if kind is HAS_MODELLING_RULE:
                ruled = replace(source.attributes, modelling_rule=target.node_id)
                source.attributes = self._once(ruled)
            elif kind is not HAS_TYPE_DEFINITION and not is_implied:
                source.references += (Reference(kind, target.node_id, item.IsForward),)

    def _once(self, attributes: Attributes) -> Attributes:
        """An equal object that another node has already, or else this one."""
        namesakes, content = self._by_name[attributes.display_name], _content(attributes)
        for each in namesakes:
            if _content(each) == content:
                return each
        namesakes.append(attributes)
        return attributes

    def leave_out(self) -> None:
        children = defaultdict(list)
        for node in self.nodes.values():
            children[node.parent].append(node.node_id)
        doomed = [standard(identifier) for identifier in _LEFT_OUT]
        while doomed:
            doomed += children[self.nodes.pop(doomed.pop()).node_id]
        for node in self.nodes.values():
            node.references = tuple(each for each in node.references if each.target in self.nodes)


@functools.cache
def base_model() -> BaseModel:
    """Shared by all servers of a process: never change it."""
    collector = _Collector()
    for add_part in standard_model_parts():
        add_part(collector)
    collector.leave_out()
    return BaseModel(collector.nodes, collector.inverse_names)


def _shared(node_id: Any) -> ua.NodeId:
    return standard(node_id.Identifier)


def _optional(node_id: Any) -> ua.NodeId | None:
    return standard(node_id.Identifier) if node_id.Identifier else None


def _attributes(item: Any) -> Attributes:
    given = item.NodeAttributes
    is_abstract = getattr(given, "IsAbstract", False)
    if item.NodeClass in (ua.NodeClass.ReferenceType, ua.NodeClass.VariableType):
        is_abstract = item.RequestedNewNodeId.Identifier in _ABSTRACT
    data_type = _optional(given.DataType) if hasattr(given, "DataType") else None
    if item.RequestedNewNodeId.Identifier in _OF_ANY_TYPE:
        data_type = standard(Id.BaseDataType)
    value = getattr(given, "Value", None)
    if isinstance(value, list):
        value = ua.Variant(value)
    return Attributes(
        node_class=item.NodeClass,
        browse_name=item.BrowseName,
        display_name=given.DisplayName.Text,
        reference_type=_shared(item.ReferenceTypeId),
        type_definition=_optional(item.TypeDefinition),
        data_type=data_type,
        value_rank=getattr(given, "ValueRank", ua.ValueRank.Scalar),
        array_dimensions=tuple(getattr(given, "ArrayDimensions", None) or ()),
        value=None if value is None or value.Value is None else value,
        event_notifier=item.RequestedNewNodeId.Identifier == Id.Server,
        is_abstract=is_abstract,
    )
