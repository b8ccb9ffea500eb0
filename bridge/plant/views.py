"""What a front end may see of a tag, a controller and a line. It only reads these."""

from collections.abc import Mapping, Sequence
from typing import Protocol

from bridge.config import ControllerSettings, LineSettings
from bridge.modbus import Counters
from bridge.profile.codec import Data
from bridge.profile.layout import Layout, Parameter
from bridge.profile.scale import Getter
from bridge.profile.schema import Answer
from bridge.runtime.controller import Health
from bridge.runtime.driver import ProgramRules
from bridge.status import Status


class Tag(Protocol):
    controller: str
    parameter: Parameter
    data: Data | None  # None under a status without a value
    status: Status
    changed_at: float  # Unix time of the last change of `data` or `status`

    @property
    def path(self) -> str:
        """Such as `Oven1.Channel3.Setpoint`."""

    @property
    def time(self) -> float:
        """When the controller last said `data`; without data, when the status was set."""

    @property
    def read_at(self) -> float:
        """When the oldest reply that it rests on came, by `time.monotonic`."""

    @property
    def unit(self) -> str | None:
        """Empty if it has none; None until it is known, and then `scale_status` says why."""

    @property
    def decimals(self) -> int | None: ...
    @property
    def scale_status(self) -> Status: ...
    @property
    def limits(self) -> tuple[float, float] | None:
        """The range that a write must keep to; None until it is known."""


class DriverView(Protocol):
    """What a family knows without using the line."""

    @property
    def programs(self) -> ProgramRules | None: ...
    @property
    def was_left_stopped(self) -> bool: ...
    def lookup(self, name: str, parameter: Parameter, get: Getter) -> Answer: ...


class ControllerView(Protocol):
    name: str
    settings: ControllerSettings
    layout: Layout
    online: bool | None  # None until the first try
    cycle_time: float | None
    counters: Counters

    @property
    def tags(self) -> Mapping[str, Tag]:
        """By their paths below the controller."""

    @property
    def health(self) -> Health: ...
    @property
    def last_error(self) -> str: ...
    @property
    def mismatch(self) -> str: ...
    @property
    def unsaved_changes(self) -> bool: ...
    @property
    def driver(self) -> DriverView: ...
    def is_in_ram_only(self, path: str) -> bool:
        """Whether it was last written while the layout's `keep_switch` was off."""


class LineView(Protocol):
    name: str
    settings: LineSettings
    load: float
    cycle_time: float | None

    @property
    def controllers(self) -> Sequence[ControllerView]: ...
    @property
    def last_error(self) -> str: ...
    @property
    def connected(self) -> bool: ...
    @property
    def counters(self) -> Counters: ...
    def is_polling(self) -> bool: ...


def controller_facts(controller: ControllerView) -> dict[str, Data]:
    """What stands under a controller's `Diagnostics`, by name."""
    return {"Online": bool(controller.online), **_common_facts(controller)}


def line_facts(line: LineView) -> dict[str, Data]:
    """What stands under `Lines.<name>`, by name."""
    return {"Connected": line.connected, "Load": round(100 * line.load, 1), **_common_facts(line)}


def _common_facts(owner: ControllerView | LineView) -> dict[str, Data]:
    counters = owner.counters
    return {
        "LastError": owner.last_error,
        "Requests": counters.requests,
        "Timeouts": counters.timeouts,
        "CrcErrors": counters.crc_errors,
        "Exceptions": counters.exceptions,
        "Discarded": counters.discarded,
        "CycleTime": round(1000.0 * (owner.cycle_time or 0), 1),
    }
