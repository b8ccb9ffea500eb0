"""Namespace 0, as a client reads it, held against the official NodeSet.

`latest-nodesets` is the release of node-opcua's NodeSets with the same version of the standard as
our model. node-opcua itself needs an older one.
"""

from pathlib import Path
from xml.etree import ElementTree

import pytest
from asyncua import ua

from bridge.sim import FAMILIES
from bridge.ua.stack.base_model import base_model
from tests.plant import Plant
from tests.ua.model.graph import browse_all, differences

NODESET = Path(__file__).parent / "node_modules/latest-nodesets/nodesets/Opc.Ua.NodeSet2.xml"
Id = ua.ObjectIds
# By attribute: the node classes that have it, and the default of a NodeSet file.
ATTRIBUTES = {
    "DataType": (("Variable", "VariableType"), "i=24"),
    "ValueRank": (("Variable", "VariableType"), "-1"),
    "ArrayDimensions": (("Variable", "VariableType"), ""),
    "EventNotifier": (("Object",), "0"),
    "IsAbstract": (("ObjectType", "VariableType", "ReferenceType", "DataType"), "false"),
    "Symmetric": (("ReferenceType",), "false"),
}


class Official:
    def __init__(self):
        root = ElementTree.parse(NODESET).getroot()
        self.version = root.find("{*}Models/*").get("Version")
        self.aliases = {each.get("Alias"): each.text for each in root.findall("{*}Aliases/*")}
        self.nodes = {self.number(each.get("NodeId")): each for each in root.findall("*[@NodeId]")}
        self.references = set()
        for number, node in self.nodes.items():
            for each in node.findall("{*}References/*"):
                reference = number, self.number(each.get("ReferenceType")), self.number(each.text)
                self.references.add(reference[:: -1 if each.get("IsForward") == "false" else 1])
        self.supertypes = {
            sub: base for base, kind, sub in self.references if kind == Id.HasSubtype
        }
        self.encodings = {
            source: target
            for source, kind, target in self.references
            if kind == Id.HasEncoding and self.nodes[target].get("BrowseName") == "Default Binary"
        }

    def number(self, text):
        return int(self.aliases.get(text, text).removeprefix("i="))

    def attributes(self, number):
        """Each as the file spells it."""
        node = self.nodes[number]
        node_class = node.tag.partition("}UA")[2]
        found = {
            "NodeClass": str(ua.NodeClass[node_class].value),
            "BrowseName": node.get("BrowseName").removeprefix("0:"),
            "DisplayName": node.findtext("{*}DisplayName"),
            "Description": node.findtext("{*}Description", ""),
        }
        for name, (classes, default) in ATTRIBUTES.items():
            if node_class in classes:
                found[name] = self.aliases.get(node.get(name), node.get(name, default))
        if node_class == "ReferenceType":
            found["InverseName"] = node.findtext("{*}InverseName", "")
        return found

    def fields(self, number):
        """With those of the supertypes, which a file does not repeat."""
        inherited = self.fields(self.supertypes[number]) if number in self.supertypes else []
        return inherited + self.nodes[number].findall("{*}Definition/{*}Field")

    def definition(self, number):
        fields = self.fields(number)
        if self.supertypes[number] == Id.Enumeration or self.is_option_set(number):
            return [(each.get("Name"), int(each.get("Value"))) for each in fields]
        flags = {name for each in fields for name, text in each.items() if text == "true"}
        kind = {"IsOptional": 1, "AllowSubTypes": 3}[flags.pop()] if flags else 0
        is_abstract = self.nodes[number].get("IsAbstract") == "true"
        encoding = 0 if is_abstract else self.encodings[number]
        return [(encoding, self.supertypes[number], kind), *map(self._structure_field, fields)]

    def is_option_set(self, number):
        return self.nodes[number].find("{*}Definition").get("IsOptionSet") == "true"

    def _structure_field(self, field):
        return (
            field.get("Name"),
            self.number(field.get("DataType", "i=24")),
            int(field.get("ValueRank", -1)),
            "true" in (field.get("IsOptional"), field.get("AllowSubTypes")),
        )


def spelt(value):
    match value:
        case ua.NodeId():
            return value.to_string()
        case ua.QualifiedName():
            return value.Name
        case ua.LocalizedText():
            return value.Text or ""
        case list() | None:
            return ",".join(map(str, value or ()))
    return str(value).lower()


def plain(definition):
    if isinstance(definition, ua.EnumDefinition):
        return [(each.Name, each.Value) for each in definition.Fields]
    return definition and [
        (
            definition.DefaultEncodingId.Identifier,
            definition.BaseDataType.Identifier,
            definition.StructureType,
        ),
        *((x.Name, x.DataType.Identifier, x.ValueRank, x.IsOptional) for x in definition.Fields),
    ]


@pytest.fixture(scope="module")
def official():
    return Official()


@pytest.fixture(scope="module")
def ours():
    return {each.Identifier for each in base_model().nodes}


@pytest.fixture(scope="module")
async def session():
    async with Plant({"Oven": FAMILIES["tx800"](unit=1, channels=2, speed=0)}) as plant:
        yield plant.client.uaclient


async def read(session, wanted):
    """By node number and attribute name. A Bad value is None."""
    wanted, found = list(wanted), []
    for start in range(0, len(wanted), 2000):
        batch = wanted[start : start + 2000]
        reads = [ua.ReadValueId(ua.NodeId(number), ua.AttributeIds[name]) for number, name in batch]
        found += await session.read(ua.ReadParameters(NodesToRead=reads))
    return {key: each.Value and each.Value.Value for key, each in zip(wanted, found, strict=True)}


async def test_the_file_has_the_version_that_we_serve(session, official):
    version = Id.OPCUANamespaceMetadata_NamespaceVersion, "Value"
    assert await read(session, [version]) == {version: official.version}


def test_we_lack_only_instances_and_add_only_the_types_of_the_services(official, ours):
    lacking = {official.nodes[each].tag.partition("}")[2] for each in official.nodes.keys() - ours}
    assert lacking <= {"UAObject", "UAVariable", "UAMethod"}
    # The standard publishes those in a second file, which node-opcua does not ship.
    nodes = base_model().nodes
    for number in ours - official.nodes.keys():
        node = nodes[ua.NodeId(number)]
        lineage = node, nodes[node.parent]
        assert ua.NodeClass.DataType in {each.attributes.node_class for each in lineage}


async def test_each_node_has_its_official_attributes(session, official, ours):
    expected = {
        (number, name): text
        for number in ours & official.nodes.keys()
        for name, text in official.attributes(number).items()
    }
    assert len(expected) > 25_000
    served = {key: spelt(value) for key, value in (await read(session, expected)).items()}
    assert differences(served, expected) == []


async def test_each_node_has_its_official_references(session, official, ours):
    numbers = sorted(ours & official.nodes.keys())
    served = set()
    for start in range(0, len(numbers), 500):
        batch = numbers[start : start + 500]
        results = await browse_all(session, list(map(ua.NodeId, batch)))
        for number, found in zip(batch, results, strict=True):
            for each in found:
                if not each.NodeId.NamespaceIndex:
                    reference = number, each.ReferenceTypeId.Identifier, each.NodeId.Identifier
                    served.add(reference[:: 1 if each.IsForward else -1])

    def among(references, nodes=frozenset(numbers)):
        return {each for each in references if each[0] in nodes and each[2] in nodes}

    assert differences(among(served), among(official.references)) == []


async def test_each_structure_and_enumeration_has_its_official_definition(session, official, ours):
    # asyncua has no class for these two, and we use neither.
    without = {Id.NumberRange, Id.PortableNodeId}
    # These only group the others.
    without |= {Id.Structure, Id.Enumeration}
    expected = {
        (number, "DataTypeDefinition"): (
            None
            if number in without or node.find("{*}Definition") is None
            else official.definition(number)
        )
        for number, node in official.nodes.items()
        if node.tag.endswith("UADataType")
    }
    assert expected[Id.Range, "DataTypeDefinition"][1] == ("Low", Id.Double, -1, False)
    # The types of the services are read too, so that none of them can fail the request.
    others = [(number, "DataTypeDefinition") for number in ours - official.nodes.keys()]
    served = await read(session, [*expected, *others])
    assert differences({key: plain(served[key]) for key in expected}, expected) == []
