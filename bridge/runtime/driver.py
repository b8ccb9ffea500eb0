"""What a controller family can add in Python to its YAML map."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from bridge.profile.layout import Layout, Parameter
from bridge.profile.scale import Getter
from bridge.profile.schema import Answer
from bridge.runtime.memory import Memory
from bridge.runtime.operation import Operation
from bridge.runtime.values import Value


@dataclass(frozen=True, slots=True)
class Mismatch:
    """The controller is not what the gateway file says. These are neither read nor written."""

    reason: str  # for the log: what was seen, and the remedy
    paths: Sequence[str]


class Driver:
    """One instance serves one controller. The base class adds nothing.

    A command with `logic: x` runs `async def command_x(self, operation, command, *inputs)`, which
    returns the command's outputs as a tuple, or None, and raises Refusal if it fails.
    A Stop may run while another command still reads back, unless that one is in a window.
    """

    def __init__(
        self, layout: Layout, unit: int, values: Mapping[str, Value], memory: Memory
    ) -> None:
        self.layout = layout
        self.unit = unit
        self.values = values
        self.memory = memory

    async def verify(self, operation: Operation) -> Mismatch | None:
        """Runs each time the controller is reached, before any value is read. Must not write."""
        return None

    def lookup(self, name: str, parameter: Parameter, get: Getter) -> Answer:
        """Answers `{logic: name}`. It is asked again when anything that it got changes."""
        return None

    def watched(self) -> Sequence[Value]:
        """Settings to read in the coming process poll, because they may change by themselves."""
        return ()

    def changed(self, values: Sequence[Value]) -> Sequence[Value]:
        """Told of each change of a value or its status. Returns the registers that it outdates."""
        return ()
