"""Settings files: backup, diff, restore, and recipes. All goes through the plant's door."""

from bridge.recipes.book import RecipeBook

__all__ = ["RecipeBook"]
