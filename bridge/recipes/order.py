"""The order in which values can be written without passing through a harmful state."""

from collections import defaultdict
from collections.abc import Iterable
from enum import IntEnum, auto

from bridge.profile.layout import Parameter
from bridge.profile.purposes import is_input_type
from bridge.recipes.outlook import Outlook
from bridge.recipes.settings import Settings


class Stage(IntEnum):
    KEEP_ON = auto()  # the switch without which writes stay in RAM
    INPUT_TYPE = auto()
    UNIT = auto()
    DECIMALS = auto()
    SELECTOR = auto()  # what another value's `only_when` names
    # From here on, a write leaves all other values as they are.
    WIDER_LIMITS = auto()
    NARROWER_LIMITS = auto()
    LOWER_OFFSET = auto()  # so that setpoint plus offset is never above both its old and new sum
    REST = auto()
    HIGHER_OFFSET = auto()
    CUTTING_LIMITS = auto()  # These would have cut off a value before that was moved.
    KEEP_OFF = auto()
    LOCK = auto()


EARLY_STAGES = [stage for stage in Stage if stage <= Stage.SELECTOR]


class Order:
    def __init__(self, wanted: Settings, before: Outlook, after: Outlook) -> None:
        self._wanted = wanted
        self._layout = layout = wanted.controller.layout
        self._early: dict[str, Stage] = {}
        self._bounded: defaultdict[str, list[Parameter]] = defaultdict(list)  # by their limit
        scales = {
            outlook.scale(p) for outlook in (before, after) for p in layout.parameters.values()
        }
        for parameter in layout.parameters.values():
            self._early |= dict.fromkeys(dict(parameter.only_when), Stage.SELECTOR)
            if parameter.definition.writable:
                self._bounded[parameter.min_from].append(parameter)
                self._bounded[parameter.max_from].append(parameter)
        self._early |= {path: Stage.UNIT for each in scales for path in each.unit_from}
        self._early |= {path: Stage.DECIMALS for each in scales for path in each.decimals_from}
        self._early |= {
            p: Stage.INPUT_TYPE for p, e in layout.parameters.items() if is_input_type(e)
        }
        if wanted.values.get(layout.keep_switch):
            self._early[layout.keep_switch] = Stage.KEEP_ON

    def early_stage(self, path: str) -> Stage | None:
        """These do not depend on what the controller holds."""
        return self._early.get(path)

    def stages(self, paths: Iterable[str]) -> list[tuple[Stage, list[str]]]:
        """By what was last read. Within a stage, neighbours stay together to share frames."""
        stages: defaultdict[Stage, list[str]] = defaultdict(list)
        held = Outlook(self._wanted.controller, {})
        for path in sorted(paths, key=lambda path: self._layout.parameters[path].address or 0):
            stage = self._early.get(path) or self._later_stage(self._layout.parameters[path], held)
            stages[stage].append(path)
        return sorted(stages.items())

    def _later_stage(self, parameter: Parameter, held: Outlook) -> Stage:
        path = parameter.path
        if parameter.is_lock:
            return Stage.LOCK
        if path == self._layout.keep_switch:
            return Stage.KEEP_OFF
        old, new = held.number(path), self._wanted.values[path]
        if old is None or isinstance(new, str):
            return Stage.REST
        if bounded := self._bounded.get(path):
            if not any(_cuts_off(path, new, each, old) for each in bounded):
                return Stage.WIDER_LIMITS
            for each in bounded:
                values = held.value(each.path), self._wanted.values.get(each.path)
                if any(_cuts_off(path, new, each, value) for value in values):
                    return Stage.CUTTING_LIMITS
            return Stage.NARROWER_LIMITS
        if parameter.shifts:
            return Stage.LOWER_OFFSET if new < old else Stage.HIGHER_OFFSET
        return Stage.REST


def _cuts_off(limit: str, at: float, bounded: Parameter, value: object) -> bool:
    if not isinstance(value, int | float):
        return False
    return value < at if bounded.min_from == limit else value > at
