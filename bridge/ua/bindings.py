"""What a live node stands for. The model sets these, and the live server acts on them."""

from dataclasses import dataclass
from enum import Enum, auto


class Aspect(Enum):
    # Of a parameter; the key is its path below the controller.
    VALUE = auto()
    UNIT = auto()  # EngineeringUnits, where other registers decide it
    RANGE = auto()  # EURange, where other registers decide it
    # Of a command; the key is its path below the controller.
    METHOD = auto()
    TWIN = auto()
    # The key is the browse name.
    IDENTITY = auto()  # a DI property that the profile reads from registers
    CONTROLLER = auto()  # DeviceHealth, UnsavedChanges, and those under Diagnostics
    LINE = auto()
    RECIPES = auto()  # a member of the object `Recipes`; it has no owner


@dataclass(frozen=True, slots=True)
class Binding:
    aspect: Aspect
    owner: str  # the name of the controller, or of the line
    key: str
