"""The gateway file."""

from bridge.config.gateway import load_gateway, load_server
from bridge.config.settings import Gateway, HistorySettings, ServerSettings, WebSettings
from bridge.runtime.settings import ControllerSettings, LineSettings

__all__ = [
    "ControllerSettings",
    "Gateway",
    "HistorySettings",
    "LineSettings",
    "ServerSettings",
    "WebSettings",
    "load_gateway",
    "load_server",
]
