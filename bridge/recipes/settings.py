"""Some or all of one controller's settings, as a file names them or as they were read."""

import json
import math
from dataclasses import dataclass, field

from bridge.files.document import Item
from bridge.plant import ControllerView
from bridge.profile.codec import Data
from bridge.profile.schema import Definition, Storage

NO_PROGRAM = ""


@dataclass(slots=True)
class Settings:
    controller: ControllerView
    values: dict[str, Data] = field(default_factory=dict)  # by their paths below the controller
    programs: dict[int, str] = field(default_factory=dict)  # JSON, or NO_PROGRAM
    has_all_programs: bool = False  # The controller has, or shall have, no others.
    serial_number: str = ""
    # Of those from a file: where each value and program stands, and the name that the file uses.
    origins: dict[str | int, Item] = field(default_factory=dict)
    name_in_file: str = ""


def has_programs(controller: ControllerView) -> bool:
    """Whether it keeps programs that only methods reach."""
    return controller.driver.programs is not None


def is_same(definition: Definition, one: Data | None, other: Data | None) -> bool:
    if isinstance(one, int | float) and isinstance(other, float):
        precision = 2e-7 if definition.type is Storage.FLOAT32 else 1e-14
        return math.isclose(one, other, rel_tol=precision)
    return one == other


def spelt(definition: Definition, data: Data) -> str:
    """As people read and type it."""
    if isinstance(data, bool):
        return str(data).lower()
    labels = dict(definition.enum.members) if definition.enum else {}
    return labels.get(data, str(data)) if isinstance(data, int) else str(data)


def steps_in(program: str) -> int:
    return len(json.loads(program).get("steps") or ()) if program else 0
