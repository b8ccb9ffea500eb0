"""The model as the tag exports see it: variables by path, each with its unit and range."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from asyncua import ua
from asyncua.ua.object_ids import ObjectIdNames

from bridge.ua.model import Model, ids
from bridge.ua.nodes import Node


@dataclass(frozen=True, slots=True)
class ExportedTag:
    path: tuple[str, ...]  # below the node that it was asked of
    node: Node
    unit: str
    limits: tuple[float, float] | None


class Tree:
    def __init__(self, model: Model) -> None:
        self.nodes = {node.node_id: node for node in model.nodes}
        self._children: dict[ua.NodeId | None, list[Node]] = defaultdict(list)
        for node in model.nodes:
            self._children[node.parent].append(node)

    def tags(self, owner: ua.NodeId, path: tuple[str, ...] = ()) -> Iterator[ExportedTag]:
        """The variables of a controller, a channel, a line or a type. Channels are not entered."""
        for node in self._children.get(owner, ()):
            own = node.attributes
            below = (*path, own.browse_name.Name)
            if own.node_class is ua.NodeClass.Variable:
                yield self._tag(below, node)
            elif own.type_definition == ids.FUNCTIONAL_GROUP_TYPE:
                yield from self.tags(node.node_id, below)

    def _tag(self, path: tuple[str, ...], node: Node) -> ExportedTag:
        unit, limits = "", None
        for child in self._children.get(node.node_id, ()):
            value = child.attributes.value.Value if child.attributes.value else None
            if isinstance(value, ua.EUInformation):
                unit = value.DisplayName.Text or ""
            elif isinstance(value, ua.Range):
                limits = value.Low, value.High
        return ExportedTag(path, node, unit, limits)

    def data_type(self, node: Node) -> tuple[str, list[ua.EnumField]]:
        """Its name, and its members if it is an enumeration."""
        data_type = node.attributes.data_type or ua.NodeId()
        if data_type not in self.nodes:
            return ObjectIdNames[int(str(data_type.Identifier))], []
        own = self.nodes[data_type].attributes
        fields = own.definition.Fields if isinstance(own.definition, ua.EnumDefinition) else []
        return own.browse_name.Name, fields
