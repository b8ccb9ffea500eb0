"""A profile as it is written: each register once, however many channels repeat it.

keys.py and load.py describe every key; docs/profiles.md explains the main ones.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from fractions import Fraction
from functools import cached_property
from pathlib import Path
from typing import Literal, TypeAlias

from bridge.files.document import Item
from bridge.roles import Role
from bridge.status import Status
from bridge.wire import Parity, Table

FORMAT = 1
CHANNEL = "Channel"

Order = Literal["high_first", "low_first"]
_WORDS = {"32": 2, "64": 4}


class Storage(StrEnum):
    """How the controller stores a value."""

    INT16 = "int16"
    UINT16 = "uint16"
    INT32 = "int32"
    UINT32 = "uint32"
    INT64 = "int64"
    UINT64 = "uint64"
    FLOAT32 = "float32"
    FLOAT64 = "float64"
    BCD16 = "bcd16"
    BCD32 = "bcd32"
    BOOL = "bool"
    TEXT = "text"

    @property
    def words(self) -> int:
        return _WORDS.get(self[-2:], 1)

    @property
    def is_float(self) -> bool:
        return self.startswith("float")

    @property
    def is_bcd(self) -> bool:
        return self.startswith("bcd")


class Kind(StrEnum):
    """What a client sees."""

    NUMBER = "number"
    INTEGER = "integer"
    ENUMERATION = "enumeration"
    BOOLEAN = "boolean"
    TEXT = "text"


class Aim(StrEnum):
    """What a command does to the control loops below it. The value is the name that it has."""

    RUN = "Run"
    STOP = "Stop"
    START_PROGRAM = "Program.Start"
    START_TUNE = "StartAutoTune"
    RESET_ALARMS = "ResetAlarms"


@dataclass(frozen=True, slots=True)
class Enumeration:
    name: str
    members: tuple[tuple[int, str], ...]


@dataclass(frozen=True, slots=True)
class Lookup:
    """An answer that depends on what another register holds, or on the profile's Python."""

    source: str = ""
    # With `via`, `source` stands in a repeated group, and `via` holds the number of the copy.
    via: str = ""
    copies: tuple[tuple[int, str], ...] = ()
    # None: the answer is the register's own content.
    answers: "tuple[tuple[int, Answer], ...] | None" = None
    default: "Answer" = None
    logic: str = ""


Answer: TypeAlias = int | str | Status | Lookup | None

# Each named parameter holds one of the codes given with it.
Conditions: TypeAlias = tuple[tuple[str, frozenset[int]], ...]


@dataclass(frozen=True, eq=False)
class Definition:
    """One row of a manual's register table. What each reply needs of it is worked out once."""

    name: str
    origin: Item
    symbol: str = ""
    description: str = ""

    # Where it sits. No address: a Boolean derived from other parameters.
    address: int | None = None
    write_address: int | None = None
    table: Table = Table.HOLDING
    row: int = 0
    stride: int | None = None
    type: Storage = Storage.INT16
    length: int = 1
    word_order: Order = "high_first"
    byte_order: Order = "high_first"
    bit: tuple[int, ...] = ()
    digit: int | None = None
    width: int = 1
    when: Conditions = ()
    channels_in_use: str = ""  # `when` fails on a channel past the count that this one holds
    invert: bool = False

    # What it means.
    enum: Enumeration | None = None
    scale: str = ""  # the entry of `scales` that it took
    decimals: Answer = None
    factor: float = 1.0
    offset: float = 0.0
    unit: Answer = None
    sentinels: tuple[tuple[int, Status], ...] = ()
    quality: tuple[Lookup, ...] = ()
    factory: int | None = None
    alarm: str = ""
    severity: int = 700

    # How it is used.
    access: Literal["r", "rw"] = "r"
    poll: Literal["process", "slow", "settings"] | None = None
    role: Role | None = None
    min: float | None = None
    max: float | None = None
    counts: tuple[int, int] | None = None
    time_digits: bool = False  # The last two digits are minutes or seconds: 130 is 01.30.
    # None: the other limit of a pair, if it is one; see `purposes`.
    min_from: str | None = None
    max_from: str | None = None
    only_when: Conditions = ()
    needs_save: bool = True
    always_send: bool = False
    # None: its purpose decides.
    history: bool | None = None
    backup: bool | None = None
    calibration: bool = False  # set in the factory for this one unit
    lock: bool = False  # It can keep other settings from being changed.

    @cached_property
    def words(self) -> int:
        return self.length if self.type is Storage.TEXT else self.type.words

    @property
    def has_limits(self) -> bool:
        return self.min is not None or self.max is not None

    @cached_property
    def is_field(self) -> bool:
        """Takes only part of its word."""
        return bool(self.bit) or self.digit is not None

    @cached_property
    def exact_scale(self) -> tuple[int, int, int]:
        """Factor and offset as whole numbers, and the denominator that they share."""
        factor, offset = Fraction(repr(self.factor)), Fraction(repr(self.offset))
        below = factor.denominator * offset.denominator
        return int(factor * below), int(offset * below), below

    @cached_property
    def kind(self) -> Kind:
        if self.type is Storage.TEXT:
            return Kind.TEXT
        if self.enum:
            return Kind.ENUMERATION
        one_bit = self.table.holds_bits or (self.bit and self.width == 1)
        if self.address is None or self.type is Storage.BOOL or one_bit:
            return Kind.BOOLEAN
        return Kind.NUMBER if self.has_scale or self.type.is_float else Kind.INTEGER

    @property
    def has_scale(self) -> bool:
        return (self.decimals, self.unit, self.factor, self.offset) != (None, None, 1, 0)

    @cached_property
    def is_unscaled_int64(self) -> bool:
        """Stays an integer even with a unit, since a Double would lose its last digits."""
        is_scaled = self.decimals or self.factor != 1 or self.offset
        return self.type in (Storage.INT64, Storage.UINT64) and not is_scaled

    @property
    def write_table(self) -> Table:
        """With a `write_address`, an input is set through a holding register or a coil."""
        if self.write_address is None:
            return self.table
        return Table.COIL if self.table.holds_bits else Table.HOLDING

    @cached_property
    def writable(self) -> bool:
        return self.access == "rw" and self.address is not None and self.write_table.writable

    @cached_property
    def is_process(self) -> bool:
        """Unless the profile says, what nobody can write is taken to change by itself."""
        if self.poll:
            return self.poll != "settings"
        return not self.writable and self.type is not Storage.TEXT


ArgumentType = Literal["bool", "int32", "uint16", "uint32", "double", "text", "time"]


@dataclass(frozen=True, slots=True)
class Argument:
    name: str
    type: ArgumentType
    description: str
    array: bool = False


@dataclass(frozen=True, slots=True, eq=False)
class Command:
    """An aim, and how to reach it. In a layout, its names are whole paths."""

    name: str
    origin: Item
    role: Role
    aim: Aim | None = None  # set in a layout
    stops: bool = False  # It goes ahead of all else.
    description: str = ""
    # Send `value` to the parameter `write`, or to a write-only address,
    write: str = ""
    address: int | None = None
    table: Table = Table.HOLDING
    stride: int | None = None
    value: int | None = None
    # or run this command on every channel,
    each: str = ""
    # or call this method of the profile's driver.
    logic: str = ""
    done: Conditions = ()
    only_when: Conditions = ()
    confirm: float = 1.0
    inputs: tuple[Argument, ...] = ()
    outputs: tuple[Argument, ...] = ()


@dataclass(frozen=True, slots=True)
class Group:
    """Parameters that repeat: the channels, the alarms, a program's segments."""

    name: str
    count: int | None  # None: one copy a channel
    first: int
    stride: int
    description: str
    definitions: tuple[Definition, ...]
    commands: tuple[Command, ...]
    groups: "tuple[Group, ...]"


@dataclass(frozen=True, slots=True)
class Override:
    """New values for some of a definition's fields."""

    name: str
    origin: Item = field(compare=False)
    changes: Mapping[str, object]


@dataclass(frozen=True, slots=True)
class SerialChoices:
    """What the controller offers, the factory setting first. Empty: the profile does not say."""

    bauds: tuple[int, ...] = ()
    parities: tuple[Parity, ...] = ()
    stop_bits: tuple[int, ...] = ()


@dataclass(frozen=True, slots=True)
class Frames:
    read: int = 125
    write: int = 123
    gap: float = 0.0
    turnaround: float = 0.005  # only for predicting the load
    span_gaps: bool = True
    write_function: int = 6  # for a single register
    settle: float = 0.0  # how long a write may take to show, or the unit stay deaf after it


@dataclass(frozen=True, slots=True, eq=False)
class Profile:
    name: str
    path: Path
    root: Group
    digest: int = 0  # of what the file says, to tell within one run whether it has changed
    version: str = "1.0.0"
    manufacturer: str = ""
    model: str = ""
    description: str = ""
    logic: str = ""
    channels: tuple[int, ...] = (0,)
    default_channels: int | None = 0  # None: the gateway file must say
    units: tuple[int, int] = (1, 247)
    serial: SerialChoices = SerialChoices()
    frames: Frames = Frames()
    reserved: tuple[tuple[Table, int, int], ...] = ()  # first and last address
    enumerations: tuple[Enumeration, ...] = ()
    # DI property -> the parameters whose values, joined, give it.
    identity: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    # option -> choice -> what it changes. The first choice is the default.
    options: Mapping[str, Mapping[str, tuple[Override, ...]]] = field(default_factory=dict)
