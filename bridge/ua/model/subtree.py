"""The nodes below a controller, made on demand from members that controllers share."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from weakref import WeakValueDictionary

from bridge.errors import BridgeError
from bridge.ua.model import ids
from bridge.ua.model.members import Member
from bridge.ua.nodes import Node


class MemberIndex:
    def __init__(self, members: Iterable[Member]) -> None:
        self.by_path: dict[str, Member] = {}
        self.by_parent: dict[str, list[Member]] = defaultdict(list)
        for each in members:
            if self.by_path.setdefault(each.path, each) is not each:
                raise BridgeError(f"Two nodes of a controller have the path {each.path}")
            self.by_parent[each.path.rpartition(".")[0]].append(each)


class ControllerNodes:
    """A `Subtree`. `labels` are the display names of some members, by their paths."""

    def __init__(self, name: str, members: MemberIndex, labels: Mapping[str, str]) -> None:
        self._name = name
        self._members = members
        self._labels = labels
        self._in_use: WeakValueDictionary[str, Node] = WeakValueDictionary()

    def get(self, path: str) -> Node | None:
        member = self._members.by_path.get(path)
        return self._node(member) if member else None

    def children(self, node: Node) -> list[Node]:
        path = str(node.node_id.Identifier).partition(".")[2]
        return list(map(self._node, self._members.by_parent.get(path, ())))

    def in_use(self) -> list[Node]:
        return list(self._in_use.values())

    def __iter__(self) -> Iterator[Node]:
        return map(self._node, self._members.by_path.values())

    def _node(self, member: Member) -> Node:
        if node := self._in_use.get(member.path):
            return node
        identifier = f"{self._name}.{member.path}"
        parent = ids.instance_id(identifier.rpartition(".")[0])
        node = member.node(ids.instance_id(identifier), parent, self._name)
        node.subtree = self
        if member.path in self._labels:
            node.attributes = replace(node.attributes, display_name=self._labels[member.path])
        self._in_use[member.path] = node
        return node
