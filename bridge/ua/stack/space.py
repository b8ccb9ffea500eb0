"""The address space: an index over the records, which are never copied."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence, Set
from typing import NamedTuple

from asyncua import ua

from bridge.errors import BridgeError
from bridge.ua.nodes import Node, Subtree
from bridge.ua.stack.base_model import base_model
from bridge.ua.stack.ids import HAS_MODELLING_RULE, HAS_SUBTYPE, HAS_TYPE_DEFINITION
from bridge.ua.stack.status import Code, ServiceError


class Edge(NamedTuple):
    """A reference as seen from one of its ends."""

    reference_type: ua.NodeId
    target: Node
    forward: bool


class AddressSpace:
    def __init__(self, nodes: Iterable[Node]) -> None:
        self._nodes: dict[ua.NodeId, Node] = {}
        # By the namespace and the identifier of the root.
        self._subtrees: dict[tuple[int, object], Subtree] = {}
        self._children: dict[Node, list[Node]] = defaultdict(list)
        self._edges: dict[Node, list[Edge]] = defaultdict(list)
        self._lineages: dict[ua.NodeId, tuple[ua.NodeId, ...]] = {}
        self.change(set(), [*base_model().nodes.values(), *nodes])

    def change(self, removed: Set[Node], added: Sequence[Node]) -> set[Node]:
        """Returns the nodes that are gone, with those of their subtrees that are in use.

        A node goes with all that is below it. Whatever refers to it must go too.
        """
        self._lineages.clear()
        for node in removed:
            del self._nodes[node.node_id]
            self._subtrees.pop((node.node_id.NamespaceIndex, node.node_id.Identifier), None)
        parents = {node.parent for node in removed}
        gone = {*removed, *(each for n in removed if n.subtree for each in n.subtree.in_use())}
        neighbours: set[Node] = set()
        for node in gone:
            self._children.pop(node, None)
            neighbours.update(edge.target for edge in self._edges.pop(node, ()))
        for parent in parents:
            if kept := self.get(parent):
                self._children[kept] = [c for c in self._children[kept] if c not in gone]
        for node in neighbours - gone:
            self._edges[node] = [each for each in self._edges[node] if each.target not in gone]
        for node in added:
            if self._nodes.setdefault(node.node_id, node) is not node:
                raise BridgeError(f"Two nodes have the NodeId {node.node_id.to_string()}")
            if node.subtree:
                self._subtrees[node.node_id.NamespaceIndex, node.node_id.Identifier] = node.subtree
        for node in added:
            if node.parent is not None:
                self._children[self._named_by(node, node.parent)].append(node)
            for reference in node.references:
                kind, target = reference.reference_type, self._named_by(node, reference.target)
                self._edges[node].append(Edge(kind, target, reference.forward))
                self._edges[target].append(Edge(kind, node, not reference.forward))
        return gone

    def _named_by(self, node: Node, node_id: ua.NodeId) -> Node:
        target = self.get(node_id)
        if target is None:
            raise BridgeError(
                f"{node.node_id.to_string()} refers to {node_id.to_string()}, which does not exist"
            )
        return target

    def get(self, node_id: ua.NodeId | None) -> Node | None:
        if node_id is None:
            return None
        if isinstance(node_id.Identifier, str):
            root, _, path = node_id.Identifier.partition(".")
            if path and (subtree := self._subtrees.get((node_id.NamespaceIndex, root))):
                return subtree.get(path)
        return self._nodes.get(node_id)

    def find(self, node_id: ua.NodeId) -> Node:
        node = self.get(node_id)
        if node is None:
            raise ServiceError(Code.BadNodeIdUnknown)
        return node

    def children(self, node: Node) -> list[Node]:
        return node.subtree.children(node) if node.subtree else self._children.get(node, [])

    def child(self, node: Node, browse_name: ua.QualifiedName) -> Node | None:
        named = (each for each in self.children(node) if each.attributes.browse_name == browse_name)
        return next(named, None)

    def edges(self, node: Node) -> Iterable[Edge]:
        """All references, each once. A type does not list its instances, which Part 3 allows."""
        if node not in self._edges:
            return self._implied_edges(node)
        return dict.fromkeys([*self._implied_edges(node), *self._edges[node]])

    def _implied_edges(self, node: Node) -> Iterator[Edge]:
        attributes = node.attributes
        for kind, target_id, forward in (
            (attributes.reference_type, node.parent, False),
            (HAS_TYPE_DEFINITION, attributes.type_definition, True),
            (HAS_MODELLING_RULE, attributes.modelling_rule, True),
        ):
            if target := self.get(target_id):
                yield Edge(kind, target, forward)
        for child in self.children(node):
            yield Edge(child.attributes.reference_type, child, True)

    def lineage(self, type_id: ua.NodeId | None) -> tuple[ua.NodeId, ...]:
        """A type and its supertypes, nearest first. Empty for an unknown one."""
        if type_id is None:
            return ()
        if known := self._lineages.get(type_id):
            return known
        node = self._nodes.get(type_id)
        if node is None:
            return ()
        above = self.lineage(node.parent) if node.attributes.reference_type == HAS_SUBTYPE else ()
        self._lineages[type_id] = (type_id, *above)
        return self._lineages[type_id]

    def is_subtype(self, type_id: ua.NodeId | None, supertype: ua.NodeId) -> bool:
        return supertype in self.lineage(type_id)
