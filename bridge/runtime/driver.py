"""What a controller family can add in Python to its YAML map."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Protocol

from bridge.profile.layout import ControlLoop, Layout, Parameter
from bridge.profile.scale import Getter
from bridge.profile.schema import Answer, Command
from bridge.runtime.memory import Memory
from bridge.runtime.operation import Operation
from bridge.runtime.values import Value


@dataclass(frozen=True, slots=True)
class Mismatch:
    """The controller is not what the gateway file says. These are neither read nor written."""

    reason: str  # for the log: what was seen, and the remedy
    paths: Sequence[str]


class ProgramRules(Protocol):
    """Of a family whose programs only methods reach. None of this uses the line."""

    capacity: int  # steps, in all programs together

    def checked(self, number: int, text: str) -> str:
        """The JSON as ReadProgram would give it back. Raises Refusal where WriteProgram would."""

    def is_half_written(self, number: int) -> bool: ...
    def revision(self, number: int) -> int:
        """Rises with each change of the program through the gateway."""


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
        self.warning = ""  # about a setting of the controller; it shows as the last error

    @property
    def programs(self) -> ProgramRules | None:
        return None

    @property
    def was_left_stopped(self) -> bool:
        """For a controller that does not tell: our Stop worked, and no start was seen since."""
        return False

    async def verify(self, operation: Operation) -> Mismatch | None:
        """Runs each time the controller is reached, before any value is read. Must not write."""
        return None

    async def is_running(self, operation: Operation, loop: ControlLoop) -> bool | None:
        """True unless the loop is known to be stopped. None: the profile has no way to tell."""
        return not await operation.is_met(loop.stopped_when) if loop.stopped_when else None

    async def loops_started(self, operation: Operation, command: Command) -> list[ControlLoop]:
        """Those that a Run or a Program.Start would set heating to their setpoints."""
        return self.layout.loops_of(command)

    async def check_write(self, operation: Operation, value: Value, code: int) -> Command | None:
        """May refuse a write. Returns the command that it amounts to, whose checks then apply."""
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
