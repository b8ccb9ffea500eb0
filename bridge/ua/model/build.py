"""The whole model of a gateway."""

import functools
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

from bridge.config import ControllerSettings, LineSettings
from bridge.config.recipes import RECIPES
from bridge.config.settings import Gateway
from bridge.profile.layout import Layout
from bridge.profile.schema import CHANNEL, Profile
from bridge.ua.model import attributes, common, di, diagnostics, ids, namespaces, recipes
from bridge.ua.model.ids import INSTANCES, Id, instance_id, standard
from bridge.ua.model.members import named_node, stamp
from bridge.ua.model.namespaces import Namespace
from bridge.ua.model.profile_types import ProfileTypes
from bridge.ua.model.registers import Registers
from bridge.ua.model.subtree import ControllerNodes, MemberIndex
from bridge.ua.nodes import Node, Reference

LINES = "Lines"


@dataclass(frozen=True)
class Model:
    by_index: dict[int, Namespace]
    # By what they were built from. Each part begins with its root, and a controller's is only that.
    parts: Mapping[Hashable, list[Node]]

    @functools.cached_property
    def nodes(self) -> list[Node]:
        """All, those of subtrees too. A parent comes before its children."""
        parts = self.parts.values()
        return [each for part in parts for node in part for each in (node, *(node.subtree or ()))]

    @property
    def namespaces(self) -> list[str]:
        """The URIs in the order of their indexes; for a gateway, from index 2."""
        return [self.by_index[index].uri for index in sorted(self.by_index)]


def build_types(profiles: Iterable[Profile]) -> Model:
    """The types alone, as they are in any gateway with these profiles."""
    by_index = {ids.DI: namespaces.DI, ids.TYPES: namespaces.COMMON}
    nodes = _common_types()
    in_order = sorted(set(profiles), key=lambda each: each.name)
    for index, profile in enumerate(in_order, ids.FIRST_PROFILE):
        by_index[index] = namespaces.of_profile(profile)
        nodes += _profile_types(ProfileTypes(profile, index), by_index[index])
    return Model(by_index, {"types": nodes})


def build_model(gateway: Gateway, earlier: Model | None = None) -> Model:
    """An `earlier` model of this gateway gives its namespace indexes, and its unchanged parts."""
    instances = namespaces.of_instances(gateway.server.name)
    by_index = dict(earlier.by_index) if earlier else {}
    by_index |= {ids.DI: namespaces.DI, ids.TYPES: namespaces.COMMON, INSTANCES: instances}
    known = earlier.parts if earlier else {}
    parts: dict[Hashable, list[Node]] = {}

    def add(key: Hashable, build: Callable[..., Iterable[Node]], *arguments: object) -> None:
        parts[key] = known.get(key) or list(build(*arguments))

    @functools.cache
    def types(profile: Profile) -> ProfileTypes:
        return ProfileTypes(profile, indexes[profile])

    @functools.cache
    def members(layout: Layout, read_only: bool) -> MemberIndex:
        own, history = types(layout.profile), gateway.history is not None
        registers = Registers(layout, own.namespace, own.channel_type, read_only, history)
        return MemberIndex(
            [
                *di.identity(layout.profile),
                di.DEVICE_HEALTH,
                *own.told_apart(registers.members()),
                *diagnostics.of_controller(),
            ]
        )

    def controller_nodes(controller: ControllerSettings) -> Iterator[Node]:
        layout = controller.layout
        return _controller(controller, types(layout.profile), members(layout, controller.read_only))

    add("common types", _common_types)
    indexes: dict[Profile, int] = {}
    profiles = {controller.layout.profile for controller in gateway.controllers}
    for profile in sorted(profiles, key=lambda each: each.name):
        namespace = namespaces.of_profile(profile)
        same = (index for index, each in by_index.items() if each.uri == namespace.uri)
        index = indexes[profile] = next(same, max(by_index) + 1)
        by_index[index] = namespace
        add(profile, lambda p, n: _profile_types(types(p), n), profile, namespace)
    add("instances", namespaces.metadata, instances, INSTANCES)
    for each in gateway.controllers:
        add((each.name, each.layout, each.read_only, *each.labels.items()), controller_nodes, each)
    add(LINES, _lines_folder)
    for line in gateway.lines:
        add((LINES, line.name), _line, line)
    if gateway.recipes:
        add(RECIPES, recipes.nodes)
    return Model(by_index, parts)


def _common_types() -> list[Node]:
    return [*di.nodes(), *namespaces.metadata(namespaces.COMMON, ids.TYPES), *common.nodes()]


def _profile_types(types: ProfileTypes, namespace: Namespace) -> list[Node]:
    return [*namespaces.metadata(namespace, types.namespace), *types.nodes()]


def _controller(
    controller: ControllerSettings, types: ProfileTypes, members: MemberIndex
) -> Iterator[Node]:
    name, layout = controller.name, controller.layout
    own = attributes.component(name, types.controller_type, INSTANCES, notifier=True)
    root = named_node(own, ids.DEVICE_SET, layout.profile.description)
    channels = {f"{CHANNEL}{n}": controller.label(n) for n in range(1, layout.channels + 1)}
    root.references = (
        Reference(ids.HAS_NOTIFIER, standard(Id.Server), forward=False),
        Reference(ids.HAS_NOTIFIER, ids.DEVICE_SET, forward=False),
        *(Reference(ids.HAS_NOTIFIER, instance_id(f"{name}.{path}")) for path in channels),
    )
    root.subtree = ControllerNodes(name, members, channels)
    yield root


def _lines_folder() -> Iterator[Node]:
    own = attributes.component(LINES, standard(Id.FolderType), INSTANCES)
    own = replace(own, reference_type=ids.ORGANIZES)
    yield named_node(own, standard(Id.ObjectsFolder), "The Modbus lines")


def _line(line: LineSettings) -> Iterator[Node]:
    own = attributes.component(line.name, common.LINE_TYPE, INSTANCES)
    own = replace(own, reference_type=ids.ORGANIZES)
    root = Node(instance_id(f"{LINES}.{line.name}"), instance_id(LINES), own)
    return stamp(root, diagnostics.of_line(), line.name)
