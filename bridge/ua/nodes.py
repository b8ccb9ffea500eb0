"""One description of a node, from which the live server, the NodeSet and the tag list are made.

A large plant has over 100,000 nodes. So those below a controller exist only while they are in use,
and what many nodes have in common stands in one `Attributes` that they share.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Protocol

from asyncua import ua

from bridge.roles import Role


@dataclass(frozen=True, slots=True, eq=False)
class Attributes:
    """All about a node but its identity and its place. Fields of other node classes are unused."""

    node_class: ua.NodeClass
    browse_name: ua.QualifiedName
    display_name: str
    # From the parent to this node: HasComponent, HasProperty, Organizes or HasSubtype.
    reference_type: ua.NodeId
    type_definition: ua.NodeId | None = None
    modelling_rule: ua.NodeId | None = None
    data_type: ua.NodeId | None = None
    value_rank: int = ua.ValueRank.Scalar
    # The greatest length of each dimension. Empty where none is known.
    array_dimensions: tuple[int, ...] = ()
    # The constant value; for a bound variable, what an export shows.
    value: ua.Variant | None = None
    # AccessLevel has CurrentWrite; for a method, Executable.
    writable: bool = False
    # The least role that may write the variable or call the method.
    role: Role = Role.ENGINEER
    historizing: bool = False
    event_notifier: bool = False
    is_abstract: bool = False
    definition: ua.EnumDefinition | ua.StructureDefinition | None = None


@dataclass(frozen=True, slots=True)
class Reference:
    """A reference besides those that `parent` and `Attributes` imply. The inverse is implied."""

    reference_type: ua.NodeId
    target: ua.NodeId
    forward: bool = True


class Subtree(Protocol):
    """The nodes below a root, each made when it is asked for.

    A node's NodeId is the root's, a dot and a path. While anything holds the node, asking again
    gives the same object.
    """

    def get(self, path: str) -> "Node | None": ...
    def children(self, node: "Node") -> "list[Node]": ...
    def in_use(self) -> "list[Node]": ...
    def __iter__(self) -> "Iterator[Node]":
        """All of them, a parent before its children."""


@dataclass(slots=True, eq=False, weakref_slot=True)
class Node:
    node_id: ua.NodeId
    parent: ua.NodeId | None
    attributes: Attributes
    description: str = ""
    references: tuple[Reference, ...] = ()
    # What a live variable or a method stands for. The stack only asks whether there is one: the
    # Backend serves a node with a binding, and any other is constant.
    binding: object = None
    # That it is the root of, or belongs to.
    subtree: Subtree | None = None
