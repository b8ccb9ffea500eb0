"""A controller's scales, limits and states as they would be if it held certain values."""

from collections.abc import Mapping
from dataclasses import dataclass

from bridge.plant import ControllerView
from bridge.profile import codec
from bridge.profile.codec import Data
from bridge.profile.layout import Parameter
from bridge.profile.scale import limits, resolve
from bridge.profile.schema import Answer, Kind
from bridge.status import Refusal


@dataclass(frozen=True, slots=True)
class Scaling:
    decimals: int | None  # None: nothing gives it a scale
    unit: str
    decimals_from: frozenset[str]
    unit_from: frozenset[str]

    @property
    def sources(self) -> frozenset[str]:
        return self.decimals_from | self.unit_from

    def differs_from(self, other: "Scaling") -> bool:
        return (self.decimals, self.unit) != (other.decimals, other.unit)


class Outlook:
    """What `values` does not name is as it was last read. Make a new one after a read."""

    def __init__(self, controller: ControllerView, values: Mapping[str, Data]) -> None:
        self._controller = controller
        self.parameters = controller.layout.parameters
        self._values = values
        self._scales: dict[Parameter, Scaling] = {}

    def value(self, path: str) -> Data | None:
        return self._values[path] if path in self._values else self._controller.tags[path].data

    def number(self, path: str) -> float | None:
        value = self.value(path) if path else None
        return None if isinstance(value, str) else value

    def code(self, path: str) -> int | None:
        """What the register would hold."""
        parameter = self.parameters[path]
        definition = parameter.definition
        if parameter.when:
            codes = [(self.code(each), allowed) for each, allowed in parameter.when]
            if any(code is None for code, _ in codes):
                return None
            return int(all(code in allowed for code, allowed in codes) != definition.invert)
        if (number := self.number(path)) is None:
            return None
        if definition.kind is not Kind.NUMBER:
            return int(number)
        try:
            return int(codec.to_content(definition, number, self.scale(parameter).decimals or 0))
        except Refusal:
            return None

    def scale(self, parameter: Parameter) -> Scaling:
        if parameter not in self._scales:
            decimals, decimals_from = self._answer(parameter, parameter.decimals or 0)
            unit, unit_from = self._answer(parameter, parameter.unit)
            if not (isinstance(decimals, int) and 0 <= decimals <= codec.MAX_DECIMALS):
                decimals = None
            self._scales[parameter] = Scaling(decimals, str(unit or ""), decimals_from, unit_from)
        return self._scales[parameter]

    def limits(self, parameter: Parameter) -> tuple[float, float]:
        low, high = self.number(parameter.min_from), self.number(parameter.max_from)
        return limits(parameter, self.scale(parameter).decimals or 0, low, high)

    def _answer(self, parameter: Parameter, question: Answer) -> tuple[Answer, frozenset[str]]:
        """Also gives the registers that it took."""
        consulted: set[str] = set()

        def note(path: str) -> None:
            consulted.add(path)
            for inner, _ in self.parameters[path].when:
                note(inner)

        def get(path: str) -> int | None:
            note(path)
            return self.code(path)

        driver = self._controller.driver
        answer = resolve(question, get, lambda name: driver.lookup(name, parameter, get))
        return answer, frozenset(consulted)
