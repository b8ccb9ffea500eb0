"""What the runtime is told about its lines and controllers."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from bridge.modbus import LinkSettings, Read, Unit
from bridge.profile.layout import Layout
from bridge.runtime.driver import Driver
from bridge.wire import SerialFormat


@dataclass(frozen=True, slots=True)
class ControllerSettings:
    name: str
    unit: int
    layout: Layout
    driver: type[Driver] = Driver
    labels: Mapping[int, str] = field(default_factory=dict)
    read_only: bool = False
    timeout: float | None = None  # replaces the line's

    def modbus_unit(self, probes: tuple[Read, ...]) -> Unit:
        return Unit(self.unit, self.layout.profile.frames.gap, probes, self.timeout)

    def serial_warnings(self, serial: SerialFormat) -> list[str]:
        """Settings that its profile does not list. Firmware varies, so they may still work."""
        choices = self.layout.profile.serial
        return [
            f"{self.name} may not do `{key}: {value}`; its profile lists "
            + ", ".join(map(str, listed))
            for key, value, listed in (
                ("baud", serial.baud, choices.bauds),
                ("parity", serial.parity, choices.parities),
                ("stop_bits", serial.stop_bits, choices.stop_bits),
            )
            if listed and value not in listed
        ]

    def label(self, channel: int) -> str:
        return self.labels.get(channel, f"Channel{channel}")


@dataclass(frozen=True, slots=True)
class LineSettings:
    name: str
    link: LinkSettings
    controllers: tuple[ControllerSettings, ...]
    process_period: float = 0.5
    settings_period: float = 30.0

    @property
    def longest_timeout(self) -> float:
        return max([self.link.timeout, *(each.timeout or 0 for each in self.controllers)])
