"""What a gateway file says."""

import shlex
from dataclasses import dataclass
from pathlib import Path

from bridge.config.mqtt import MqttSettings
from bridge.config.recipes import RecipeSettings
from bridge.config.server import ServerSettings as ServerSettings
from bridge.runtime.settings import ControllerSettings, LineSettings


@dataclass(frozen=True, slots=True)
class HistorySettings:
    retention: float = 7 * 86400.0
    max_size: int = 256_000_000


@dataclass(frozen=True, slots=True)
class WebSettings:
    host: str
    port: int
    host_names: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Gateway:
    server: ServerSettings
    lines: tuple[LineSettings, ...]
    history: HistorySettings | None = HistorySettings()
    web: WebSettings | None = None
    mqtt: MqttSettings | None = None
    recipes: RecipeSettings | None = None
    path: Path | None = None

    @property
    def controllers(self) -> list[ControllerSettings]:
        return [controller for line in self.lines for controller in line.controllers]


def command_line(words: str, config: Path | None) -> str:
    """A command to suggest in the log, ready to be pasted."""
    return (
        f"ua-bridge {words} --config {shlex.quote(str(config.absolute())) if config else 'CONFIG'}"
    )
