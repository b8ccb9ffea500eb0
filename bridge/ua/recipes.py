"""What the variables of the object `Recipes` show."""

from asyncua import ua

from bridge.recipes import RecipeBook
from bridge.status import Status
from bridge.ua import readings
from bridge.ua.nodes import Node


def reading_of(book: RecipeBook, node: Node, name: str) -> ua.DataValue:
    if name == "Matches":
        status, matches = book.active.matches
        return readings.of_data(node, matches, status)
    data = {
        "Names": list(book.names),
        "Selected": book.selected,
        "Active": book.active.name,
        "Progress": book.progress,
        "LastResult": book.last_result,
        "ApplySelected": False,
    }
    return readings.of_data(node, data[name], Status.GOOD)
