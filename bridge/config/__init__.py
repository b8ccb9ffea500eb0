"""The gateway file."""

from importlib import import_module
from typing import TYPE_CHECKING

from bridge.config.server import ServerSettings, load_server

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

if TYPE_CHECKING:
    from bridge.config.gateway import load_gateway
    from bridge.config.settings import Gateway, HistorySettings, WebSettings
    from bridge.runtime.settings import ControllerSettings, LineSettings
else:

    def __getattr__(name: str) -> object:
        """Import the rest on first use, so that `load_server` does not load the runtime."""
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        module = "gateway" if name == "load_gateway" else "settings"
        return getattr(import_module(f"{__name__}.{module}"), name)
