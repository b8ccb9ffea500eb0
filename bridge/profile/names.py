"""The names by which parameters and commands refer to other parameters."""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import cache

from bridge.files.document import Item, suggest
from bridge.profile.layout import Parameter, split_channel
from bridge.profile.load import MAX_CHANNELS
from bridge.profile.schema import Answer, Conditions, Kind, Lookup


@cache  # Each takes 4 kB, and all layouts need the same ones.
def _counts_from(channel: int) -> frozenset[int]:
    return frozenset(range(channel, MAX_CHANNELS + 1))


class Names:
    """Resolves a name as seen from a path: the nearest enclosing level that has it wins."""

    def __init__(self, parameters: Mapping[str, Parameter]) -> None:
        self._parameters = parameters
        self._bound: dict[tuple[int, str], Lookup] = {}
        self._copies: dict[str, tuple[tuple[int, str], ...]] = {}

    def bind(self, parameter: Parameter) -> None:
        d, scope = parameter.definition, parameter.path.rpartition(".")[0]
        parameter.decimals = self._answer(d.decimals, scope, d.origin)
        parameter.unit = self._answer(d.unit, scope, d.origin)
        parameter.quality = tuple(self._lookup(each, scope, d.origin) for each in d.quality)
        parameter.min_from, parameter.max_from = (
            self.find(name, scope, d.origin, whole=False) if name else ""
            for name in (d.min_from, d.max_from)
        )
        parameter.only_when = self.conditions(d.only_when, scope, d.origin)
        when = self.conditions(d.when, scope, d.origin)
        if d.channels_in_use:
            enough = _counts_from(parameter.channel or 1)
            when += ((self.find(d.channels_in_use, scope, d.origin), enough),)
        # A derived value that is bound already cannot lead back to this one.
        named = (self._parameters[path] for path, _ in when)
        if any(each.address is None and not each.when for each in named):
            d.origin.fail("'when' must name registers, or derived values that are defined earlier")
        parameter.when = when

    def find(self, name: str, scope: str, origin: Item, whole: bool = True) -> str:
        while (path := f"{scope}.{name}" if scope else name) not in self._parameters:
            if not scope:
                known = {split_channel(each)[1] for each in self._parameters}
                origin.fail(f"no parameter is named {name}; {suggest(name, sorted(known))}")
            scope = scope.rpartition(".")[0]
        definition = self._parameters[path].definition
        if definition.kind is Kind.TEXT:
            origin.fail(f"{name} is text; name a number")
        # Invalid BCD has no code, and what depends on it would be Good and wrong.
        if whole and (definition.type.is_float or definition.type.is_bcd):
            origin.fail(f"{name} is a {definition.type}; name a whole-number register")
        return path

    def conditions(self, conditions: Conditions, scope: str, origin: Item) -> Conditions:
        return tuple((self.find(name, scope, origin), codes) for name, codes in conditions)

    def _answer(self, answer: Answer, scope: str, origin: Item) -> Answer:
        return self._lookup(answer, scope, origin) if isinstance(answer, Lookup) else answer

    def _lookup(self, lookup: Lookup, scope: str, origin: Item) -> Lookup:
        key = id(lookup), scope
        if key not in self._bound:
            bound = replace(lookup, default=self._answer(lookup.default, scope, origin))
            if lookup.answers and any(isinstance(each, Lookup) for _, each in lookup.answers):
                answers = [(c, self._answer(each, scope, origin)) for c, each in lookup.answers]
                bound = replace(bound, answers=tuple(answers))
            if lookup.via:
                via = self.find(lookup.via, scope, origin)
                bound = replace(bound, via=via, copies=self._copies_of(lookup.source, origin))
            elif not lookup.logic:
                bound = replace(bound, source=self.find(lookup.source, scope, origin))
            self._bound[key] = bound
        return self._bound[key]

    def _copies_of(self, name: str, origin: Item) -> tuple[tuple[int, str], ...]:
        """`InputGroup.InputType` gives (1, "InputGroup1.InputType") and so on."""
        if name not in self._copies:
            pattern = re.compile(r"(\d+)?\.".join(map(re.escape, name.split("."))))
            matches = filter(None, map(pattern.fullmatch, self._parameters))
            self._copies[name] = tuple((int(m[m.lastindex]), m[0]) for m in matches if m.lastindex)
        if not self._copies[name]:
            origin.fail(f"with 'via', {name} must name a group and one of its parameters")
        return self._copies[name]
