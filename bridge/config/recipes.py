"""The `recipes` section of the gateway file."""

from dataclasses import dataclass
from pathlib import Path

from bridge.files import forms
from bridge.files.forms import PATH, Key

RECIPES = "Recipes"  # the object's name, and the start of its members' paths


@dataclass(frozen=True, slots=True)
class RecipeSettings:
    folder: Path


RECIPE_SETTINGS = forms.keys(
    {"folder": Key(PATH, "Where the recipes are, each as NAME.yaml", required=True)}
).then(lambda given: RecipeSettings(**given))
