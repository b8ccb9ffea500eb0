"""All that a command can name by its path."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from bridge.config.recipes import RECIPES
from bridge.plant import Plant, Tag, controller_facts, line_facts
from bridge.profile.codec import Data
from bridge.profile.schema import Argument
from bridge.recipes import RecipeBook
from bridge.status import Status

Fact: TypeAlias = Data | list[str] | None

SELECTED, _MATCHES = f"{RECIPES}.Selected", f"{RECIPES}.Matches"


class Method(NamedTuple):
    inputs: Sequence[Argument]
    outputs: Sequence[Argument]


_OF_RECIPES = Method([Argument("Name", "text", "The recipe")], [Argument("Report", "text", "JSON")])


@dataclass(frozen=True, slots=True)
class Catalogue:
    """Each answer is of the present plant, which a reload may change."""

    plant: Plant
    book: RecipeBook

    def readable(self) -> dict[str, None]:
        controllers = self.plant.controllers.items()
        tags = (f"{name}.{path}" for name, each in controllers for path in each.tags)
        return dict.fromkeys([*tags, *self.facts()])

    def facts(self) -> dict[str, Fact]:
        """The values that the gateway itself provides."""
        facts: dict[str, Fact] = {}
        for name, controller in self.plant.controllers.items():
            facts |= {f"{name}.Diagnostics.{k}": v for k, v in controller_facts(controller).items()}
            is_known = controller.online is not None
            facts[f"{name}.DeviceHealth"] = controller.health.name if is_known else None
            if controller.layout.save_command:
                facts[f"{name}.UnsavedChanges"] = controller.unsaved_changes
        for name, line in self.plant.lines.items():
            facts |= {f"Lines.{name}.{key}": value for key, value in line_facts(line).items()}
        if self.book.is_on:
            facts[SELECTED] = self.book.selected
            facts[_MATCHES] = self.book.active.matches[1]
            facts[f"{RECIPES}.Names"] = self.book.names
            facts[f"{RECIPES}.Active"] = self.book.active.name
            facts[f"{RECIPES}.Progress"] = self.book.progress
            facts[f"{RECIPES}.LastResult"] = self.book.last_result
        return facts

    def status_of(self, path: str, fact: Fact) -> Status:
        if path == _MATCHES:
            return self.book.active.matches[0]
        return Status.WAITING if fact is None else Status.GOOD

    def sources(self, path: str) -> list[Tag]:
        """What must be read afresh for the value at this path to be fresh."""
        paths = self.book.active.paths if path == _MATCHES else [path]
        return list(filter(None, map(self.plant.tag, paths)))

    def twins(self) -> set[str]:
        controllers = self.plant.controllers.items()
        twins = {f"{name}.{path}" for name, each in controllers for path in each.layout.twins}
        return twins | {f"{RECIPES}.Commands.ApplySelected"} if self.book.is_on else twins

    def methods(self) -> dict[str, Method]:
        methods = {
            f"{name}.{path}": Method(command.inputs, command.outputs)
            for name, controller in self.plant.controllers.items()
            for path, command in controller.layout.commands.items()
        }
        if self.book.is_on:
            methods |= dict.fromkeys((f"{RECIPES}.Apply", f"{RECIPES}.Compare"), _OF_RECIPES)
        return methods

    def is_of_recipes(self, path: str) -> bool:
        return self.book.is_on and path.startswith(f"{RECIPES}.")
