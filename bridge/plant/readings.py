"""A value at one moment, in the form that scripts get it."""

from bridge.plant.views import Tag
from bridge.status import Status
from bridge.times import iso_time


def as_json(tag: Tag) -> dict[str, object]:
    """An enumeration's value is its code, and `label` has its name."""
    reading = reading_json(tag.path, tag.data, tag.unit, tag.status, tag.time)
    if enumeration := tag.parameter.definition.enum:
        reading["label"] = next((n for code, n in enumeration.members if code == tag.data), None)
    return reading


def reading_json(
    path: str, value: object, unit: str | None, status: Status, time: float
) -> dict[str, object]:
    return {
        "path": path,
        "value": value,
        "unit": unit or None,
        "status": status.spelling,
        "time": iso_time(time),
    }
