"""What stands below an object or a type, described once and stamped for each owner."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache

from asyncua import ua

from bridge.ua.bindings import Aspect, Binding
from bridge.ua.model import ids
from bridge.ua.nodes import Attributes, Node


@dataclass(frozen=True, slots=True)
class Member:
    path: str  # below its owner
    attributes: Attributes
    description: str = ""
    aspect: Aspect | None = None
    key: str = ""

    def node(self, node_id: ua.NodeId, parent: ua.NodeId, owner: str) -> Node:
        binding = self.aspect and Binding(self.aspect, owner, self.key)
        return Node(node_id, parent, self.attributes, self.description, (), binding)


def member(
    parent: str,
    attributes: Attributes,
    description: str = "",
    aspect: Aspect | None = None,
    key: str = "",
) -> Member:
    """A member named by its attributes, which is also its key unless another is given."""
    name = attributes.browse_name.Name
    return Member(
        f"{parent}.{name}" if parent else name, attributes, description, aspect, key or name
    )


def declared(members: Iterable[Member], rule: ua.NodeId = ids.MANDATORY) -> list[Member]:
    """The members as a type declares them: with a modelling rule, and nothing behind them."""
    with_rule = cache(lambda attributes: replace(attributes, modelling_rule=rule))
    return [Member(each.path, with_rule(each.attributes), each.description) for each in members]


def stamp(root: Node, members: Iterable[Member], owner: str = "") -> Iterator[Node]:
    """`root` and its members as nodes. A parent must come before its children."""
    yield root
    prefix, namespace = f"{root.node_id.Identifier!s}.", root.node_id.NamespaceIndex
    node_ids = {"": root.node_id}
    for each in members:
        node_ids[each.path] = node_id = ids.path_id(prefix + each.path, namespace)
        yield each.node(node_id, node_ids[each.path.rpartition(".")[0]], owner)


def named_node(attributes: Attributes, parent: ua.NodeId, description: str = "") -> Node:
    """A node at the start of a browse path, so its NodeId is its browse name."""
    name = attributes.browse_name
    return Node(ids.path_id(name.Name, name.NamespaceIndex), parent, attributes, description)
