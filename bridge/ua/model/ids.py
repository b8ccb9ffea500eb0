"""Namespace indexes, and the NodeIds that the model is built from."""

import functools
from typing import cast

from asyncua import ua
from asyncua.ua.object_ids import ObjectIds

Id = ObjectIds

INSTANCES = 2
DI = 3
TYPES = 4
FIRST_PROFILE = 5


@functools.cache
def standard(identifier: int) -> ua.NodeId:
    return numeric_id(identifier, 0)


def numeric_id(identifier: int, namespace: int) -> ua.NodeId:
    return ua.NodeId(ua.Int32(identifier), ua.Int16(namespace))


def path_id(path: str, namespace: int) -> ua.NodeId:
    # Casts, since a real ua.String takes twice the memory.
    return ua.NodeId(cast(ua.String, path), cast(ua.Int16, namespace))


def instance_id(path: str) -> ua.NodeId:
    """The NodeId of a browse path such as `Oven1.Channel3.Setpoint`."""
    return path_id(path, INSTANCES)


HAS_COMPONENT = standard(Id.HasComponent)
HAS_NOTIFIER = standard(Id.HasNotifier)
HAS_PROPERTY = standard(Id.HasProperty)
HAS_SUBTYPE = standard(Id.HasSubtype)
ORGANIZES = standard(Id.Organizes)

MANDATORY = standard(Id.ModellingRule_Mandatory)
OPTIONAL = standard(Id.ModellingRule_Optional)
PLACEHOLDER = standard(Id.ModellingRule_OptionalPlaceholder)

BOOLEAN = standard(Id.Boolean)
DOUBLE = standard(Id.Double)
STRING = standard(Id.String)
TEXT = standard(Id.LocalizedText)

DEVICE_SET = numeric_id(5001, DI)
DEVICE_TYPE = numeric_id(1002, DI)
FUNCTIONAL_GROUP_TYPE = numeric_id(1005, DI)
DEVICE_HEALTH_ENUMERATION = numeric_id(6244, DI)
