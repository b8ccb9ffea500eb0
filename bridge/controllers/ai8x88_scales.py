"""AI-8x88: the scale of a setting that several channels share."""

from collections.abc import Iterable

from bridge.profile.layout import Layout, Parameter
from bridge.profile.scale import Getter, resolve
from bridge.profile.schema import Answer

_OUTPUT_GROUP = "Configuration.OutputGroup"
_NO_SCALE = -1  # None would fall back on the profile's `else`.


def shared_scale(layout: Layout, name: str, parameter: Parameter, get: Getter) -> Answer:
    """The scale of a shared value is that of the channels that use it."""
    measured = [
        layout.parameters[f"Channel{channel}.ProcessValue"]
        for channel in _users(layout, parameter, get)
        if get(f"Channel{channel}.Configuration.InputGroup")
    ]
    if name == "decimals":
        return _common((resolve(each.decimals, get) for each in measured), _NO_SCALE)
    unit = _common((resolve(each.unit, get) for each in measured), "")
    return f"{unit}/min" if unit and name == "rate_unit" else unit


def _users(layout: Layout, parameter: Parameter, get: Getter) -> list[int]:
    """The channels that use an output group's value, or the controller's extra hysteresis."""
    groups = {
        channel: f"{_OUTPUT_GROUP}{get(f'Channel{channel}.{_OUTPUT_GROUP}') or 1}."
        for channel in range(1, layout.channels + 1)
    }
    if parameter.path.startswith(_OUTPUT_GROUP):
        return [c for c, group in groups.items() if parameter.path.startswith(group)]
    choices = {c: f"{group}UseControlHysteresis" for c, group in groups.items()}
    known = layout.parameters
    return [c for c, choice in choices.items() if choice in known and get(choice)]


def _common(answers: Iterable[Answer], otherwise: Answer) -> Answer:
    """The one answer that all give; None if there are none."""
    distinct = {otherwise if answer is None else answer for answer in answers}
    return otherwise if len(distinct) > 1 else next(iter(distinct), None)
