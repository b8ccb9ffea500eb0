"""The whole model of a gateway."""

import functools
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from bridge.config import ControllerSettings, LineSettings
from bridge.config.settings import Gateway
from bridge.profile.layout import Layout
from bridge.profile.schema import CHANNEL, Profile
from bridge.ua.model import attributes, common, di, diagnostics, ids, namespaces
from bridge.ua.model.ids import INSTANCES, Id, instance_id, standard
from bridge.ua.model.members import Member, named_node, stamp
from bridge.ua.model.namespaces import Namespace
from bridge.ua.model.profile_types import ProfileTypes
from bridge.ua.model.registers import Registers
from bridge.ua.nodes import Node, Reference

LINES = "Lines"


@dataclass(frozen=True, slots=True)
class Model:
    by_index: dict[int, Namespace]
    nodes: list[Node]  # A parent comes before its children.

    @property
    def namespaces(self) -> list[str]:
        """The URIs in the order of their indexes; for a gateway, from index 2."""
        return [self.by_index[index].uri for index in sorted(self.by_index)]


def build_types(profiles: Iterable[Profile]) -> Model:
    """The types alone, as they are in any gateway with these profiles."""
    return _types(_numbered(profiles))


def build_model(gateway: Gateway) -> Model:
    types = _numbered(controller.layout.profile for controller in gateway.controllers)

    @functools.cache
    def members(layout: Layout, read_only: bool) -> list[Member]:
        own = types[layout.profile]
        history = gateway.history is not None
        registers = Registers(layout, own.namespace, own.channel_type, read_only, history)
        return [
            *di.identity(layout.profile),
            di.DEVICE_HEALTH,
            *own.told_apart(registers.members()),
            *diagnostics.of_controller(),
        ]

    model = _types(types)
    model.by_index[INSTANCES] = namespace = namespaces.of_instances(gateway.server.name)
    model.nodes.extend(namespaces.metadata(namespace, INSTANCES))
    for controller in gateway.controllers:
        layout = controller.layout
        below = members(layout, controller.read_only)
        model.nodes.extend(_controller(controller, types[layout.profile], below))
    model.nodes.extend(_lines(gateway.lines))
    return model


def _numbered(profiles: Iterable[Profile]) -> dict[Profile, ProfileTypes]:
    in_order = enumerate(sorted(set(profiles), key=lambda each: each.name), ids.FIRST_PROFILE)
    return {profile: ProfileTypes(profile, index) for index, profile in in_order}


def _types(types: dict[Profile, ProfileTypes]) -> Model:
    by_index = {ids.DI: namespaces.DI, ids.TYPES: namespaces.COMMON}
    nodes = [*di.nodes(), *namespaces.metadata(namespaces.COMMON, ids.TYPES), *common.nodes()]
    for profile, own in types.items():
        by_index[own.namespace] = namespace = namespaces.of_profile(profile)
        nodes += [*namespaces.metadata(namespace, own.namespace), *own.nodes()]
    return Model(by_index, nodes)


def _controller(
    controller: ControllerSettings, types: ProfileTypes, members: Sequence[Member]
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
    labelled = (
        replace(each, attributes=replace(each.attributes, display_name=channels[each.path]))
        if each.path in channels
        else each
        for each in members
    )
    return stamp(root, labelled, name)


def _lines(lines: Iterable[LineSettings]) -> Iterator[Node]:
    own = attributes.component(LINES, standard(Id.FolderType), INSTANCES)
    folder = named_node(
        replace(own, reference_type=ids.ORGANIZES), standard(Id.ObjectsFolder), "The Modbus lines"
    )
    yield folder
    members = list(diagnostics.of_line())
    for line in lines:
        own = attributes.component(line.name, common.LINE_TYPE, INSTANCES)
        own = replace(own, reference_type=ids.ORGANIZES)
        root = Node(instance_id(f"{LINES}.{line.name}"), folder.node_id, own)
        yield from stamp(root, members, line.name)
