"""The object `Recipes`."""

from collections.abc import Iterator
from dataclasses import replace

from asyncua import ua

from bridge.config.recipes import RECIPES
from bridge.profile.schema import Argument
from bridge.roles import Role
from bridge.ua.bindings import Aspect
from bridge.ua.model import attributes, ids
from bridge.ua.model.common import COMMANDS
from bridge.ua.model.ids import INSTANCES, Id, standard
from bridge.ua.model.members import Member, member, named_node, stamp
from bridge.ua.nodes import Attributes, Node

_NAME = Argument("Name", "text", "One of Names")
REPORT = Argument("Report", "text", "JSON: the values that differed, and what came of each")
_METHODS = (
    ("Apply", Role.OPERATOR, "Write what differs from a recipe, and read it back"),
    ("Compare", Role.VIEWER, "Compare the controllers with a recipe"),
)


def nodes() -> Iterator[Node]:
    own = attributes.component(RECIPES, standard(Id.BaseObjectType), INSTANCES)
    own = replace(own, reference_type=ids.ORGANIZES)
    root = named_node(own, standard(Id.ObjectsFolder), "Sets of values, each for one product")
    return stamp(root, _members())


def _members() -> Iterator[Member]:
    names = attributes.variable("Names", ids.STRING)
    yield _live(replace(names, value_rank=ua.ValueRank.OneDimension), "The recipes in the folder")
    yield _live(_writable("Selected", ids.STRING), "The recipe that ApplySelected applies")
    for name, data_type, description in (
        ("Active", ids.STRING, "The recipe that was last applied"),
        ("Matches", ids.BOOLEAN, "The controllers still hold the active recipe"),
        ("LastResult", ids.STRING, "How the last recipe ended, or what is wrong with a file"),
    ):
        yield _live(attributes.variable(name, data_type), description)
    progress = attributes.variable("Progress", ids.DOUBLE, attributes.ANALOG_ITEM)
    yield _live(progress, "How much of the recipe has been written")
    yield member("Progress", attributes.unit_property("%"))
    yield member("Progress", attributes.range_property((0.0, 100.0)))
    for name, role, description in _METHODS:
        yield _live(attributes.method(name, True, role), description)
        yield member(name, attributes.arguments_property("InputArguments", (_NAME,)))
        yield member(name, attributes.arguments_property("OutputArguments", (REPORT,)))
    yield member("", attributes.group(COMMANDS), "For clients that only write tags")
    yield _live(_writable("ApplySelected", ids.BOOLEAN), "Writing true applies Selected", COMMANDS)


def _writable(name: str, data_type: ua.NodeId) -> Attributes:
    return attributes.variable(name, data_type, writable=True, role=Role.OPERATOR)


def _live(own: Attributes, description: str, parent: str = "") -> Member:
    return member(parent, own, description, Aspect.RECIPES)
