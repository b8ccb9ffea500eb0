"""One controller's registers: a profile for a channel count, with options and overrides applied."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum

from bridge.events import EventKind
from bridge.profile.schema import (
    CHANNEL,
    Answer,
    Command,
    Conditions,
    Definition,
    Lookup,
    Override,
    Profile,
)
from bridge.roles import Role
from bridge.status import Status
from bridge.wire import Table


class Purpose(StrEnum):
    """The part that a parameter plays in its control loop. The value is the name that it has."""

    PROCESS_VALUE = "ProcessValue"
    SETPOINT = "Setpoint"
    OUTPUT = "Output"
    RUNNING = "Running"
    AUTO_TUNING = "AutoTuning"


@dataclass(frozen=True, slots=True)
class AlarmRule:
    """One alarm of a controller or a channel."""

    path: str  # below the controller
    input: str  # the path of the parameter that raises it
    kind: EventKind
    message: str
    severity: int
    # None: the input is a Boolean. Else the alarm is active while the input has this status.
    fault: Status | None = None


@dataclass(slots=True, eq=False)
class Parameter:
    """One variable. Its references to other parameters are whole paths."""

    path: str  # below the controller: "Channel3.Tuning.IntegralTime"
    definition: Definition
    address: int | None  # None: derived from `when` or `any_of`
    bit: int | None = None
    write_address: int | None = None  # None: where it is read
    decimals: Answer = None
    unit: Answer = None
    quality: tuple[Lookup, ...] = ()
    min_from: str = ""
    max_from: str = ""
    only_when: Conditions = ()
    when: Conditions = ()
    any_of: tuple[AlarmRule, ...] = ()
    # What it is for; see `purposes`.
    purpose: Purpose | None = None
    role: Role = Role.ENGINEER  # the least that may write it
    in_history: bool = False
    is_run_state: bool = False  # Writing it may start a heater or a tune.
    in_backup: bool = False
    # The setpoints whose decimals or unit it sets. It may not change those under a running loop.
    rescales: tuple[str, ...] = ()
    # A setpoint's `min` and `max` also bind its sum with the offset that shifts it.
    shifted_by: str = ""
    shifts: tuple[str, ...] = ()

    @property
    def is_calibration(self) -> bool:
        return self.definition.calibration

    @property
    def is_lock(self) -> bool:
        return self.definition.lock

    @property
    def channel(self) -> int | None:
        return split_channel(self.path)[0]

    @property
    def name(self) -> str:
        """The path below its channel."""
        return split_channel(self.path)[1]


@dataclass(frozen=True, slots=True)
class ControlLoop:
    """The parts of one channel, or of a controller without channels. Empty: it has no such part."""

    channel: int | None
    process_value: str
    sensor_fault: str
    setpoint: str
    targets: tuple[str, ...]  # of its program's segments
    scale_sources: tuple[str, ...]  # the registers that the setpoint's decimals and unit come from
    stopped_when: Conditions
    tuning: str
    # Where a tune is asked for in a register of its own, the request outlasts a stop.
    tune_request: Conditions
    stop_tune: str  # the command that takes the request back


@dataclass(frozen=True, slots=True, eq=False)
class Layout:
    profile: Profile
    channels: int
    options: Mapping[str, str]
    overrides: tuple[Override, ...]  # the site's
    parameters: Mapping[str, Parameter]
    commands: Mapping[str, Command]
    # The copies of repeated groups, with the group's description: "Channel3.Program.Segment2".
    copies: Mapping[str, str]
    # Never read: reserved and write-only addresses, each as table, first and last.
    forbidden: tuple[tuple[Table, int, int], ...]
    alarms: tuple[AlarmRule, ...]
    tune_flags: tuple[str, ...]  # the paths of the Booleans that are true during a tune
    twins: Mapping[str, str]  # the path of each method's Boolean twin, to that of the method
    save_command: Command | None  # copies the controller's RAM to its EEPROM
    keep_switch: str  # the path of a Boolean without which writes stay in RAM, or empty
    loops: tuple[ControlLoop, ...]

    def loops_of(self, command: Command) -> list[ControlLoop]:
        channel = split_channel(command.name)[0]
        return [each for each in self.loops if channel in (None, each.channel)]


def split_channel(path: str) -> tuple[int | None, str]:
    """`Channel3.Setpoint` gives (3, "Setpoint"); a path of the controller's own (None, path)."""
    head, _, rest = path.partition(".")
    number = head.removeprefix(CHANNEL)
    if number != head and number.isascii() and number.isdigit():
        return int(number), rest
    return None, path
