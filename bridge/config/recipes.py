"""The `recipes` section of the gateway file."""

import os
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from bridge.files.document import Item

RECIPES = "Recipes"  # the object's name, and the start of its members' paths
KEYS = {"folder": "Where the recipes are, as NAME.yaml. A relative path starts at the gateway file"}


@dataclass(frozen=True, slots=True)
class RecipeSettings:
    folder: Path


def read_recipes(item: Item, controllers: Iterable[str]) -> RecipeSettings | None:
    if not (fields := item.fields(KEYS)):
        return None
    if RECIPES in controllers:
        item.fail(f"this section needs the name {RECIPES}; rename the controller that has it")
    folder = os.path.expanduser(fields["folder"].text())  # noqa: PTH111
    return RecipeSettings(item.path.absolute().parent / folder)
