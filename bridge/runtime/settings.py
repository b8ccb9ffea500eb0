"""What the runtime is told about its lines and controllers."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from bridge.modbus import LinkSettings, Read, Unit
from bridge.profile.layout import Layout
from bridge.runtime.driver import Driver


@dataclass(frozen=True, slots=True)
class ControllerSettings:
    name: str
    unit: int
    layout: Layout
    driver: type[Driver] = Driver
    labels: Mapping[int, str] = field(default_factory=dict)
    read_only: bool = False

    def modbus_unit(self, probes: tuple[Read, ...]) -> Unit:
        return Unit(self.unit, self.layout.profile.frames.gap, probes)

    def label(self, channel: int) -> str:
        return self.labels.get(channel, f"Channel{channel}")


@dataclass(frozen=True, slots=True)
class LineSettings:
    name: str
    link: LinkSettings
    controllers: tuple[ControllerSettings, ...]
    process_period: float = 0.5
    settings_period: float = 30.0
