"""The nodes of OPC 10000-100 (Devices) that we build on, with their official NodeIds."""

from collections.abc import Iterator
from dataclasses import replace

from asyncua import ua

from bridge.profile.schema import Profile
from bridge.ua.bindings import Aspect
from bridge.ua.model import attributes, ids, namespaces
from bridge.ua.model.ids import DI, Id, numeric_id, standard
from bridge.ua.model.members import Member, member
from bridge.ua.nodes import Node, Reference

# DeviceType's mandatory properties.
_IDENTITY = (
    ("Manufacturer", 6003, ids.TEXT, "Who makes the controller"),
    ("Model", 6004, ids.TEXT, "The controller's model"),
    ("SerialNumber", 6001, ids.STRING, "Empty if the controller does not tell"),
    ("HardwareRevision", 6008, ids.STRING, "Empty if the controller does not tell"),
    ("SoftwareRevision", 6007, ids.STRING, "Empty if the controller does not tell"),
    ("DeviceRevision", 6006, ids.STRING, "Empty if the controller does not tell"),
    ("DeviceManual", 6005, ids.STRING, "Where to find the manual; empty if not known"),
    ("RevisionCounter", 6002, standard(Id.Int32), "Changes of configuration; -1 if not counted"),
)
_HEALTH = ("NORMAL", "FAILURE", "CHECK_FUNCTION", "OFF_SPEC", "MAINTENANCE_REQUIRED")

DEVICE_HEALTH = member(
    "",
    attributes.variable("DeviceHealth", ids.DEVICE_HEALTH_ENUMERATION, namespace=DI),
    "The controller's state in the terms of NAMUR NE 107",
    Aspect.CONTROLLER,
)


def identity(profile: Profile) -> Iterator[Member]:
    known = {
        "Manufacturer": ua.LocalizedText(profile.manufacturer),
        "Model": ua.LocalizedText(profile.model),
    }
    for name, _, data_type, description in _IDENTITY:
        value = ua.Variant(known.get(name, ""))
        if name == "RevisionCounter":
            value = ua.Variant(-1, ua.VariantType.Int32)
        aspect = Aspect.IDENTITY if name in profile.identity else None
        yield member("", attributes.prop(name, data_type, value, DI), description, aspect)


def nodes() -> Iterator[Node]:
    device_set = attributes.component("DeviceSet", standard(Id.BaseObjectType), DI, notifier=True)
    device_set = replace(device_set, reference_type=ids.ORGANIZES)
    root = Node(ids.DEVICE_SET, standard(Id.ObjectsFolder), device_set, "All controllers")
    root.references = (Reference(ids.HAS_NOTIFIER, standard(Id.Server), forward=False),)
    yield root

    parent = standard(Id.BaseObjectType)
    for name, number in (
        ("TopologyElementType", 1001),
        ("ComponentType", 15063),
        ("DeviceType", 1002),
    ):
        yield Node(numeric_id(number, DI), parent, attributes.object_type(name, DI, abstract=True))
        parent = numeric_id(number, DI)
    for name, number, data_type, _ in _IDENTITY:
        own = replace(attributes.prop(name, data_type, namespace=DI), modelling_rule=ids.MANDATORY)
        yield Node(numeric_id(number, DI), ids.DEVICE_TYPE, own)
    health = replace(DEVICE_HEALTH.attributes, modelling_rule=ids.OPTIONAL)
    yield Node(numeric_id(6208, DI), ids.DEVICE_TYPE, health)

    group_type = attributes.object_type("FunctionalGroupType", DI)
    yield Node(ids.FUNCTIONAL_GROUP_TYPE, standard(Id.FolderType), group_type)

    codes, labels = attributes.enumeration("DeviceHealthEnumeration", DI, [*enumerate(_HEALTH)])
    yield Node(ids.DEVICE_HEALTH_ENUMERATION, standard(Id.Enumeration), codes)
    yield Node(numeric_id(6450, DI), ids.DEVICE_HEALTH_ENUMERATION, labels)

    metadata = replace(namespaces.metadata_object(namespaces.DI, DI), node_id=numeric_id(15001, DI))
    yield metadata
    described = namespaces.metadata_properties(namespaces.DI, [ua.IdType.Numeric], ["1:2147483647"])
    for number, own in enumerate(described, 15002):
        yield Node(numeric_id(number, DI), metadata.node_id, own)
