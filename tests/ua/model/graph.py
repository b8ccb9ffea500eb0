"""An address space as plain data, read from NodeSet files or through a client, to compare the two.

NodeIds and browse names carry their namespace's URI, so indexes do not matter.
"""

import re
from collections import defaultdict
from dataclasses import dataclass, field, is_dataclass
from datetime import datetime
from xml.etree import ElementTree

from asyncua import ua

BASE = "http://opcfoundation.org/UA/"
DI = "http://opcfoundation.org/UA/DI/"
HAS_MODELLING_RULE, HAS_TYPE_DEFINITION, HAS_SUBTYPE, HAS_PROPERTY, HAS_COMPONENT = (
    f"{BASE}|i={number}" for number in (37, 40, 45, 46, 47)
)
MANDATORY = f"{BASE}|i=78"


@dataclass
class Graph:
    nodes: dict = field(default_factory=dict)  # NodeId: attributes
    values: dict = field(default_factory=dict)  # of the variables that have one
    references: set = field(default_factory=set)  # source, type, target

    def of(self, prefix):
        """The nodes of the namespaces that start so, and the references that touch them."""
        nodes = {key: node for key, node in self.nodes.items() if key.startswith(prefix)}
        values = {key: value for key, value in self.values.items() if key in nodes}
        references = {r for r in self.references if r[0] in nodes or r[2] in nodes}
        return Graph(nodes, values, references)


def differences(one, other):
    """The first few: pytest's own comparison of thousands of nodes takes minutes."""
    if isinstance(one, set):
        return sorted(one ^ other)[:5]
    keys = sorted(one.keys() | other.keys())
    return [(k, one.get(k), other.get(k)) for k in keys if one.get(k) != other.get(k)][:5]


def read_nodesets(*paths):
    graph = Graph()
    for path in paths:
        _File(ElementTree.parse(path).getroot()).add_to(graph)
    return graph


class _File:
    def __init__(self, root):
        self.root = root
        self.uris = [BASE, *(uri.text for uri in root.findall("{*}NamespaceUris/{*}Uri"))]
        self.aliases = {each.get("Alias"): each.text for each in root.findall("{*}Aliases/*")}

    def node_id(self, text):
        index, rest = re.fullmatch(
            r"(?:ns=(\d+);)?([is]=.+)", self.aliases.get(text, text)
        ).groups()
        return f"{self.uris[int(index or 0)]}|{rest}"

    def add_to(self, graph):
        for element in self.root.findall("*[@NodeId]"):
            key = self.node_id(element.get("NodeId"))
            assert key not in graph.nodes
            graph.nodes[key] = self.attributes(element)
            if (value := element.find("{*}Value/*")) is not None:
                graph.values[key] = self.value(value)
            for each in element.findall("{*}References/*"):
                reference = key, self.node_id(each.get("ReferenceType")), self.node_id(each.text)
                graph.references.add(reference[:: -1 if each.get("IsForward") == "false" else 1])

    def attributes(self, element):
        get, node_class = element.get, _name(element).removeprefix("UA")
        index, name = re.fullmatch(r"(?:(\d+):)?(.+)", get("BrowseName")).groups()
        node = {
            "NodeClass": node_class,
            "BrowseName": f"{self.uris[int(index or 0)]}|{name}",
            "DisplayName": element.findtext("{*}DisplayName"),
            "Description": element.findtext("{*}Description", ""),
        }
        if node_class == "Object":
            node["EventNotifier"] = int(get("EventNotifier", 0))
        elif node_class == "Method":
            node["Executable"] = get("Executable") != "false"
        elif node_class == "Variable":
            node["DataType"] = self.node_id(get("DataType", "i=24"))
            node["ValueRank"] = int(get("ValueRank", -1))
            node["AccessLevel"] = int(get("AccessLevel", 1))
            node["Historizing"] = get("Historizing") == "true"
        else:
            node["IsAbstract"] = get("IsAbstract") == "true"
        if node_class == "DataType":
            fields = element.findall("{*}Definition/{*}Field")
            node["DataTypeDefinition"] = [[int(f.get("Value", -1)), f.get("Name")] for f in fields]
        return node

    def value(self, element):
        name, text = _name(element), element.text or ""
        if name.startswith("ListOf") or name == "ArrayDimensions":
            return [self.value(item) for item in element]
        if name == "ExtensionObject":
            return {_name(each): self.value(each) for each in element.find("{*}Body/*")}
        if name in ("LocalizedText", "DisplayName", "Description"):
            return element.findtext("{*}Text", "")
        if name == "DataType":
            return self.node_id(element.findtext("{*}Identifier"))
        if name in ("Low", "High", "UnitId", "ValueRank", "Value", "Int32", "UInt32"):
            return float(text)
        return text == "true" if name == "Boolean" else text


def _name(element):
    return element.tag.partition("}")[2]


_COMMON = ("NodeClass", "BrowseName", "DisplayName", "Description")
_ATTRIBUTES = {
    ua.NodeClass.Object: (*_COMMON, "EventNotifier"),
    ua.NodeClass.Method: (*_COMMON, "Executable"),
    ua.NodeClass.Variable: (
        *_COMMON,
        "DataType",
        "ValueRank",
        "AccessLevel",
        "Historizing",
        "Value",
    ),
    ua.NodeClass.ObjectType: (*_COMMON, "IsAbstract"),
    ua.NodeClass.DataType: (*_COMMON, "IsAbstract", "DataTypeDefinition"),
}


async def crawl(session, uris, prefixes):
    """All nodes of the namespaces that start with `prefixes`, found by browsing from the root."""
    graph, classes = Graph(), {}
    seen = {ua.NodeId(ua.ObjectIds.RootFolder)}
    waiting = list(seen)
    while waiting:
        batch, waiting = waiting[:500], waiting[500:]
        for node_id, found in zip(batch, await browse_all(session, batch), strict=True):
            for each in found:
                other = ua.NodeId(each.NodeId.Identifier, each.NodeId.NamespaceIndex)
                reference = tuple(_plain(x, uris) for x in (node_id, each.ReferenceTypeId, other))
                graph.references.add(reference[:: 1 if each.IsForward else -1])
                is_wanted = reference[2].startswith(prefixes)
                # Of the standard model, the variables and methods lead to nothing of ours.
                is_end = each.NodeClass in (ua.NodeClass.Variable, ua.NodeClass.Method)
                if other not in seen and (is_wanted or not is_end):
                    seen.add(other)
                    waiting.append(other)
                    if is_wanted:
                        classes[other] = each.NodeClass
    wanted = [(node_id, name) for node_id, kind in classes.items() for name in _ATTRIBUTES[kind]]
    for start in range(0, len(wanted), 2000):
        batch = wanted[start : start + 2000]
        reads = [ua.ReadValueId(node_id, ua.AttributeIds[name]) for node_id, name in batch]
        results = await session.read(ua.ReadParameters(float(2**31 - 1), NodesToRead=reads))
        for (node_id, name), result in zip(batch, results, strict=True):
            key, value = _plain(node_id, uris), _plain(result.Value and result.Value.Value, uris)
            if name != "Value":
                value = classes[node_id].name if name == "NodeClass" else value
                graph.nodes.setdefault(key, {})[name] = value
            elif value is not None:
                graph.values[key] = value
    return graph


async def browse_all(session, node_ids):
    everything = {"ReferenceTypeId": ua.NodeId(), "ResultMask": ua.BrowseResultMask.All}
    wanted = [ua.BrowseDescription(n, ua.BrowseDirection.Both, **everything) for n in node_ids]
    found = []
    for result in await session.browse(ua.BrowseParameters(NodesToBrowse=wanted)):
        result.StatusCode.check()
        found.append(list(result.References))
        while result.ContinuationPoint:
            more = ua.BrowseNextParameters(False, [result.ContinuationPoint])
            (result,) = await session.browse_next(more)
            found[-1] += result.References
    return found


def _plain(value, uris):
    match value:
        case ua.NodeId(Identifier=identifier):
            kind = "s" if isinstance(identifier, str) else "i"
            return f"{uris[value.NamespaceIndex]}|{kind}={identifier}"
        case ua.QualifiedName():
            return f"{uris[value.NamespaceIndex]}|{value.Name}"
        case ua.LocalizedText():
            return value.Text or ""
        case datetime():
            return value.strftime("%Y-%m-%dT%H:%M:%SZ")
        case list():
            return [_plain(item, uris) for item in value]
        case ua.EnumDefinition():
            return [[each.Value, each.Name] for each in value.Fields]
        case _ if is_dataclass(value):
            return {name: _plain(getattr(value, name), uris) for name in value.__dataclass_fields__}
    return value


def breaches(graph):
    """Where an object lacks a mandatory member of its type, or a member or a subtype's member
    contradicts its declaration."""
    children, single = defaultdict(dict), defaultdict(dict)
    for source, kind, target in graph.references:
        if kind in (HAS_COMPONENT, HAS_PROPERTY) and target in graph.nodes:
            children[source][graph.nodes[target]["BrowseName"]] = target
        elif kind == HAS_SUBTYPE:
            single[kind][target] = source
        else:
            single[kind][source] = target
    rules, definitions = single[HAS_MODELLING_RULE], single[HAS_TYPE_DEFINITION]

    def lineage(type_id):
        return [type_id, *lineage(single[HAS_SUBTYPE].get(type_id))] if type_id else []

    def check(owner, declaration, is_instance):
        for name, declared in children[declaration].items():
            if (own := children[owner].get(name)) is None:
                if is_instance and rules.get(declared) == MANDATORY:
                    yield f"{owner} lacks {name}"
                continue
            mine, theirs = graph.nodes[own], graph.nodes[declared]
            if (
                mine["NodeClass"] != theirs["NodeClass"]
                or theirs.get("DataType") not in [None, *lineage(mine.get("DataType"))]
                or definitions.get(declared) not in [None, *lineage(definitions.get(own))]
            ):
                yield f"{own} contradicts {declared}"
            yield from check(own, declared, is_instance)

    for key, node in graph.nodes.items():
        if node["NodeClass"] == "ObjectType":
            for supertype in lineage(key)[1:]:
                yield from check(key, supertype, is_instance=False)
        elif key not in rules:
            for type_id in lineage(definitions.get(key)):
                yield from check(key, type_id, is_instance=True)
