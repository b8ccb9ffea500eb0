"""Ignition 8's tag JSON: a user-defined type (UDT) for each of our types, and their instances."""

import json
from collections.abc import Iterable, Iterator, Mapping

from asyncua import ua

from bridge.config.recipes import RECIPES
from bridge.config.settings import Gateway
from bridge.profile.codec import content_range
from bridge.profile.expand import expand
from bridge.profile.layout import Layout, Parameter
from bridge.profile.schema import Kind
from bridge.ua.export.tree import ExportedTag, Tree
from bridge.ua.model import Model, ids, instance_id, namespaces

Json = dict[str, object]
Members = Mapping[tuple[str, ...], Json]

# The file cannot define a tag group. The user makes the second one; see docs/ignition.md.
_PROCESS_GROUP, _SETTINGS_GROUP = "Default", "Settings"
# Ignition's integers are signed.
_DATA_TYPES = {
    "Boolean": "Boolean",
    "Double": "Float8",
    "Duration": "Float8",
    "String": "String",
    "UInt32": "Int8",
    "Int64": "Int8",
    "UInt64": "Int8",
}
_OTHER_INTEGERS = "Int4"


def ignition_tags(gateway: Gateway, model: Model, connection: str) -> bytes:
    types = _Types(Tree(model), {"Connection": connection, "Gateway": gateway.server.name})
    folders = []
    for controller in gateway.controllers:
        name, layout = controller.name, controller.layout
        instances = [types.instance(name, "", layout)]
        for number in range(1, layout.channels + 1):
            instances.append(types.instance(name, f"Channel{number}", layout))
        folders.append(_folder(name, instances))
    if gateway.recipes:
        folders.append(types.plain_folder(RECIPES))
    # Definitions first, as an instance cannot be made before its type.
    tags = [_folder("_types_", types.definitions()), _folder(gateway.server.name, folders)]
    provider = {"name": "", "tagType": "Provider", "tags": tags}
    return json.dumps(provider, indent=2).encode() + b"\n"


class _Types:
    """A UDT is made from our type, so gateways can share it. A site's changes go on instances."""

    def __init__(self, tree: Tree, parameters: Mapping[str, str]) -> None:
        self._tree = tree
        self._parameters = parameters
        self._used: dict[str, Members] = {}

    def instance(self, controller: str, channel: str, layout: Layout) -> Json:
        """Of a channel, or with none, of the controller itself."""
        path = f"{controller}.{channel}" if channel else controller
        node = self._tree.nodes[instance_id(path)]
        type_id = node.attributes.type_definition or ua.NodeId()
        type_name = self._tree.nodes[type_id].attributes.browse_name.Name
        if type_name not in self._used:
            plain = expand(layout.profile, layout.channels)
            self._used[type_name] = {
                tag.path: self._member(tag, _parameter(plain, channel, tag))
                for tag in self._declared(type_id)
            }
        declared = self._used[type_name]
        overrides = {}
        for tag in self._tree.tags(node.node_id):
            if tag.path in declared:
                settings = self._settings(tag, _parameter(layout, channel, tag))
                if own := {k: v for k, v in settings.items() if v != declared[tag.path].get(k)}:
                    overrides[tag.path] = own
        return {
            "name": channel or "Controller",
            "tagType": "UdtInstance",
            "typeId": type_name,
            "parameters": self._with(path, node.attributes.display_name),
            "tags": _nested(overrides),
        }

    def plain_folder(self, name: str) -> Json:
        """For an object that there is only one of, and that so needs no UDT."""
        uri = namespaces.of_instances(self._parameters["Gateway"]).uri
        members = {
            tag.path: {
                **self._member(tag, None),
                "opcServer": self._parameters["Connection"],
                "opcItemPath": f"nsu={uri};s={name}.{'.'.join(tag.path)}",
            }
            for tag in self._tree.tags(instance_id(name))
        }
        return _folder(name, _nested(members))

    def definitions(self) -> list[Json]:
        return [
            {
                "name": name,
                "tagType": "UdtType",
                "parameters": self._with("", ""),
                "tags": _nested(members),
            }
            for name, members in sorted(self._used.items())
        ]

    def _declared(self, type_id: ua.NodeId | None) -> Iterator[ExportedTag]:
        """The mandatory variables of a type, inherited ones first. DI's properties are left out."""
        if type_id is None or type_id.NamespaceIndex < ids.TYPES:
            return
        yield from self._declared(self._tree.nodes[type_id].parent)
        for tag in self._tree.tags(type_id):
            if tag.node.attributes.modelling_rule == ids.MANDATORY:
                yield tag

    def _member(self, tag: ExportedTag, parameter: Parameter | None) -> Json:
        uri = namespaces.of_instances("{Gateway}").uri
        return {
            "valueSource": "opc",
            "opcServer": _bound("{Connection}"),
            "opcItemPath": _bound(f"nsu={uri};s={{Path}}.{'.'.join(tag.path)}"),
            "documentation": tag.node.description,
            **self._settings(tag, parameter),
        }

    def _settings(self, tag: ExportedTag, parameter: Parameter | None) -> Json:
        """What an override or `read_only` can change."""
        data_type = self._tree.data_type(tag.node)[0]
        if data_type == "Number" and parameter:
            data_type = _wide_enough(parameter)
        is_setting = parameter and not parameter.definition.is_process
        settings: Json = {
            "dataType": _DATA_TYPES.get(data_type, _OTHER_INTEGERS),
            "tagGroup": _SETTINGS_GROUP if is_setting else _PROCESS_GROUP,
            "readOnly": not tag.node.attributes.writable,
        }
        if tag.node.attributes.value_rank == ua.ValueRank.OneDimension:
            settings["dataType"] = f"{settings['dataType']}Array"
        if tag.limits:
            settings |= {"engUnit": tag.unit, "engLow": tag.limits[0], "engHigh": tag.limits[1]}
        return settings

    def _with(self, path: str, label: str) -> Json:
        values = {**self._parameters, "Path": path, "Label": label}
        return {name: {"dataType": "String", "value": value} for name, value in values.items()}


def _parameter(layout: Layout, channel: str, tag: ExportedTag) -> Parameter | None:
    return layout.parameters.get(".".join(filter(None, (channel, *tag.path))))


def _wide_enough(parameter: Parameter) -> str:
    """Our types declare only `Number` where an override can change the data type."""
    definition = parameter.definition
    if definition.kind is Kind.NUMBER and not definition.is_unscaled_int64:
        return "Double"
    return "Int64" if content_range(definition)[1] >= 2**31 else "Int32"


def _bound(text: str) -> Json:
    return {"bindType": "parameter", "binding": text}


def _folder(name: str, tags: Iterable[Json]) -> Json:
    return {"name": name, "tagType": "Folder", "tags": list(tags)}


def _nested(members: Members) -> list[Json]:
    levels: dict[str, dict[tuple[str, ...], Json]] = {}
    for path, member in members.items():
        levels.setdefault(path[0], {})[path[1:]] = member
    return [
        {"name": name, "tagType": "AtomicTag", **below[()]}
        if () in below
        else _folder(name, _nested(below))
        for name, below in levels.items()
    ]
