"""NodeSet2 files (OPC 10000-6, annex F).

Written as text: a large plant has over 100,000 nodes, and what they share is rendered only once.
"""

import functools
import io
from collections import defaultdict
from collections.abc import Iterator, Sequence
from xml.sax.saxutils import escape, quoteattr

from asyncua import ua
from asyncua.ua.object_ids import ObjectIdNames

from bridge.ua.export import xml_values
from bridge.ua.model import Model, ids, namespaces
from bridge.ua.model.ids import Id, standard
from bridge.ua.model.namespaces import Namespace
from bridge.ua.nodes import Attributes, Node, Reference

_OPENING = """<?xml version="1.0" encoding="utf-8"?>
<UANodeSet xmlns="http://opcfoundation.org/UA/2011/03/UANodeSet.xsd" \
xmlns:uax="http://opcfoundation.org/UA/2008/02/Types.xsd">
"""
_INSTANCE_CLASSES = (ua.NodeClass.Object, ua.NodeClass.Variable, ua.NodeClass.Method)


def exported(model: Model) -> list[int]:
    """Our namespaces, each after those that it builds on. DI is the OPC Foundation's to ship."""
    ours = [index for index in model.by_index if index != ids.DI]
    return sorted(ours, key=lambda index: (index == ids.INSTANCES, index))


def file_name(namespace: Namespace) -> str:
    return namespace.uri.removeprefix("urn:").replace(":", ".") + ".NodeSet2.xml"


def whole(model: Model) -> bytes:
    return _Writer(model, exported(model), [ids.DI]).file()


def part(model: Model, index: int) -> bytes:
    """One namespace. A type namespace comes out the same whichever gateway it is taken from."""
    if index == ids.INSTANCES:
        required = exported(model)[:-1]
    else:
        required = [] if index == ids.TYPES else [ids.TYPES]
    return _Writer(model, [index], [ids.DI, *required]).file()


class _Writer:
    def __init__(self, model: Model, own: Sequence[int], required: Sequence[int]) -> None:
        self._own = [model.by_index[index] for index in own]
        self._required = [model.by_index[index] for index in required]
        self._indexes = {index: number for number, index in enumerate([0, *own, *required])}
        self._nodes = [node for node in model.nodes if node.node_id.NamespaceIndex in own]
        self._has_history = any(node.attributes.historizing for node in self._nodes)
        self._aliases: dict[str, str] = {}
        self._shared = functools.cache(self._render_shared)
        # Importers differ in which end of a reference they expect it at, so both get it.
        self._incoming: dict[ua.NodeId, list[Reference]] = defaultdict(list)
        for node in self._nodes:
            for each in _outgoing(node):
                opposite = Reference(each.reference_type, node.node_id, not each.forward)
                self._incoming[each.target].append(opposite)

    def file(self) -> bytes:
        body = io.BytesIO()
        for node in self._nodes:
            body.write(self._node(node).encode())
        head = "".join(self._head())  # Only now are the aliases known.
        return b"".join([head.encode(), body.getbuffer(), b"</UANodeSet>\n"])

    def _head(self) -> Iterator[str]:
        yield _OPENING
        yield "  <NamespaceUris>\n"
        for namespace in [*self._own, *self._required]:
            yield f"    <Uri>{escape(namespace.uri)}</Uri>\n"
        yield "  </NamespaceUris>\n  <Models>\n"
        # The first model states what the whole file requires. asyncua refuses a file that names
        # a required model twice, or one that the file itself holds.
        yield f"    <Model {_model(self._own[0])}>\n"
        for required in [namespaces.BASE, *self._required]:
            yield f"      <RequiredModel {_model(required)} />\n"
        yield "    </Model>\n"
        for namespace in self._own[1:]:
            yield f"    <Model {_model(namespace)} />\n"
        yield "  </Models>\n  <Aliases>\n"
        for alias, node_id in sorted(self._aliases.items()):
            yield f'    <Alias Alias="{alias}">{node_id}</Alias>\n'
        yield "  </Aliases>\n"

    def _node(self, node: Node) -> str:
        own = node.attributes
        tag, settings, typing, content = self._shared(own)
        parent = ""
        if node.parent and own.node_class in _INSTANCE_CLASSES:
            parent = f' ParentNodeId="{self._id(node.parent)}"'
        description = ""
        if node.description:
            description = f"    <Description>{escape(node.description)}</Description>\n"
        references = [*_outgoing(node), *self._incoming.get(node.node_id, ())]
        return (
            f'  <{tag} NodeId="{self._id(node.node_id)}"{parent} {settings}>\n'
            f"    <DisplayName>{escape(own.display_name)}</DisplayName>\n{description}"
            f"    <References>\n{typing}{''.join(map(self._reference, references))}"
            f"    </References>\n{content}  </{tag}>\n"
        )

    def _render_shared(self, own: Attributes) -> tuple[str, str, str, str]:
        """The element's name, its XML attributes, the typing references, and what follows them."""
        index = self._indexes[own.browse_name.NamespaceIndex]
        name = quoteattr(f"{index}:{own.browse_name.Name}" if index else own.browse_name.Name)
        settings = [f'{key}="{value}"' for key, value in self._settings(own)]
        typing = (
            (Id.HasTypeDefinition, own.type_definition),
            (Id.HasModellingRule, own.modelling_rule),
        )
        references = [Reference(standard(kind), target) for kind, target in typing if target]
        content = ""
        if own.value is not None:
            content = f"    <Value>{xml_values.encode(own.value, self._id)}</Value>\n"
        if isinstance(own.definition, ua.EnumDefinition):
            fields = "".join(
                f'      <Field Name={quoteattr(field.Name)} Value="{field.Value}" />\n'
                for field in own.definition.Fields
            )
            content = f"    <Definition Name={name}>\n{fields}    </Definition>\n"
        return (
            f"UA{own.node_class.name}",
            " ".join([f"BrowseName={name}", *settings]),
            "".join(map(self._reference, references)),
            content,
        )

    def _settings(self, own: Attributes) -> Iterator[tuple[str, object]]:
        """The XML attributes that differ from the schema's defaults."""
        if own.is_abstract:
            yield "IsAbstract", "true"
        if own.event_notifier:
            has_journal = self._has_history and own.modelling_rule is None
            journal = ua.EventNotifier.HistoryRead.mask * has_journal
            yield "EventNotifier", ua.EventNotifier.SubscribeToEvents.mask | journal
        if own.node_class is ua.NodeClass.Method and not own.writable:
            yield from [("Executable", "false"), ("UserExecutable", "false")]
        if own.data_type is None:
            return
        yield "DataType", self._alias(own.data_type)
        if own.value_rank != ua.ValueRank.Scalar:
            yield from [("ValueRank", int(own.value_rank)), ("ArrayDimensions", 0)]
        if own.writable or own.historizing:
            level = (
                ua.AccessLevel.CurrentRead.mask
                | ua.AccessLevel.CurrentWrite.mask * own.writable
                | ua.AccessLevel.HistoryRead.mask * own.historizing
            )
            yield from [("AccessLevel", level), ("UserAccessLevel", level)]
        if own.historizing:
            yield "Historizing", "true"

    def _reference(self, reference: Reference) -> str:
        kind = self._alias(reference.reference_type)
        direction = "" if reference.forward else ' IsForward="false"'
        target = self._id(reference.target)
        return f'      <Reference ReferenceType="{kind}"{direction}>{target}</Reference>\n'

    def _alias(self, node_id: ua.NodeId) -> str:
        if node_id.NamespaceIndex or not isinstance(node_id.Identifier, int):
            return self._id(node_id)
        alias: str = ObjectIdNames[node_id.Identifier]
        if alias not in self._aliases:
            self._aliases[alias] = self._id(node_id)
        return alias

    def _id(self, node_id: ua.NodeId) -> str:
        index, identifier = self._indexes[node_id.NamespaceIndex], node_id.Identifier
        if isinstance(identifier, str):
            text = "s=" + escape(identifier).replace('"', "&quot;")
        else:
            text = f"i={identifier!s}"
        return f"ns={index};{text}" if index else text


def _outgoing(node: Node) -> list[Reference]:
    above = [Reference(node.attributes.reference_type, node.parent, False)] if node.parent else []
    return [*above, *node.references]


def _model(namespace: Namespace) -> str:
    return (
        f"ModelUri={quoteattr(namespace.uri)} Version={quoteattr(namespace.version)} "
        f'PublicationDate="{xml_values.timestamp(namespace.published)}"'
    )
