"""The plant's tags and diagnostics as OPC UA data values."""

import time
from datetime import UTC, timedelta
from functools import lru_cache
from typing import cast

from asyncua import ua
from asyncua.ua.object_ids import ObjectIds

from bridge.plant import ControllerView, Health, LineView, Tag, controller_facts, line_facts, worst
from bridge.status import Status
from bridge.ua.bindings import Aspect, Binding
from bridge.ua.model import engineering_units
from bridge.ua.nodes import Attributes, Node
from bridge.ua.stack import GoodValue
from bridge.ua.statuses import CODES

_NULL = ua.Variant()
_EPOCH = ua.DateTime.fromtimestamp(0, UTC)
_GOOD = Status.GOOD  # Looking up a member of an Enum is slow.
# DI's DeviceHealthEnumeration.
_HEALTH = {Health.NORMAL: 0, Health.FAILURE: 1, Health.OFF_SPEC: 3, Health.MAINTENANCE_REQUIRED: 4}


def sources(controller: ControllerView, binding: Binding) -> list[Tag]:
    """What must be read afresh for a node to be fresh."""
    if binding.aspect is Aspect.VALUE:
        return [controller.tags[binding.key]]
    if binding.aspect is Aspect.IDENTITY:
        return [controller.tags[p] for p in controller.layout.profile.identity[binding.key]]
    if binding.aspect not in (Aspect.UNIT, Aspect.RANGE):
        return []
    tag = controller.tags[binding.key]
    limits = (tag.parameter.min_from, tag.parameter.max_from)
    ends = [controller.tags[path] for path in limits if path and binding.aspect is Aspect.RANGE]
    return [tag, *ends]  # A tag is read with its scale.


def of_value(node: Node, tag: Tag) -> ua.DataValue:
    return _reading(variant(node, tag.data), tag.status, tag.time)


def good_value(node: Node, tag: Tag) -> GoodValue | None:
    if tag.status is not _GOOD or tag.data is None:
        return None
    return variant_type(node.attributes), tag.data, tag.time


def of_unit(tag: Tag) -> ua.DataValue:
    if tag.unit is None:
        status = tag.scale_status
        return _reading(_NULL, Status.MISCONFIGURED if status.has_value else status)
    return _reading(ua.Variant(engineering_units(tag.unit), ua.VariantType.ExtensionObject))


def of_range(controller: ControllerView, tag: Tag) -> ua.DataValue:
    if (limits := tag.limits) is None:
        return _reading(_NULL, Status.OFFLINE if controller.online is False else Status.WAITING)
    return _reading(ua.Variant(ua.Range(*map(float, limits)), ua.VariantType.ExtensionObject))


def of_identity(node: Node, controller: ControllerView, name: str) -> ua.DataValue:
    parts = [controller.tags[path] for path in controller.layout.profile.identity[name]]
    status = worst(part.status for part in parts)
    if not status.has_value:
        return _reading(_NULL, status)
    text = "-".join(str(part.data) for part in parts)
    return _reading(variant(node, ua.LocalizedText(text) if name == "Model" else text), status)


def of_controller(node: Node, controller: ControllerView, name: str) -> ua.DataValue:
    if name == "UnsavedChanges":
        return _reading(variant(node, controller.unsaved_changes))
    if name != "DeviceHealth":
        return _reading(variant(node, controller_facts(controller)[name]))
    if controller.online is None:
        return _reading(_NULL, Status.WAITING)
    return _reading(variant(node, _HEALTH[controller.health]))


def of_line(node: Node, line: LineView, name: str) -> ua.DataValue:
    return _reading(variant(node, line_facts(line)[name]))


def of_data(node: Node, data: object, status: Status) -> ua.DataValue:
    return _reading(variant(node, data), status)


def of_twin() -> ua.DataValue:
    return _reading(ua.Variant(False))


def variant(node: Node, data: object) -> ua.Variant:
    return _NULL if data is None else ua.Variant(data, variant_type(node.attributes))


@lru_cache(maxsize=4096)  # Bounded, since each reload brings new attributes.
def variant_type(attributes: Attributes) -> ua.VariantType:
    data_type = attributes.data_type
    if data_type is None or data_type.NamespaceIndex:  # Ours and DI's are all enumerations.
        return ua.VariantType.Int32
    if data_type.Identifier == ObjectIds.Duration:
        return ua.VariantType.Double
    return ua.VariantType(cast(int, data_type.Identifier))


def _reading(held: ua.Variant, status: Status = Status.GOOD, when: float = 0.0) -> ua.DataValue:
    return ua.DataValue(held, CODES[status], SourceTimestamp=_stamp(when or time.time()))


@lru_cache(maxsize=16)  # The values of one reply share their time.
def _stamp(when: float) -> ua.DateTime:
    return _EPOCH + timedelta(microseconds=round(when * 1_000_000))  # as the history rounds it
