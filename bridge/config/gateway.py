"""The top of the gateway file: its sections, the history and the status page."""

from dataclasses import replace
from pathlib import Path
from urllib.parse import urlsplit

from bridge.config.lines import LINE, read_lines
from bridge.config.mqtt import MQTT, read_mqtt
from bridge.config.recipes import RECIPE_SETTINGS, RECIPES
from bridge.config.server import HOST_NAMES, SERVER
from bridge.config.settings import Gateway, HistorySettings, WebSettings
from bridge.files import forms
from bridge.files.document import load_document
from bridge.files.forms import SIZE, TEXT, Key


def listen_address(text: str) -> WebSettings:
    """Raises ValueError with the remedy."""
    try:
        url = urlsplit(f"//{text}")
        if url.hostname and url.port is not None and not url.path:
            return WebSettings(url.hostname, url.port)
    except ValueError:
        pass
    raise ValueError(f"{text!r} is not a host and port; write it like 127.0.0.1:8484")


_MAX_SIZE = SIZE.where(lambda size: size >= 10**6, "too small for a history; give at least 1MB")
_HISTORY = forms.keys(
    {
        "retention": Key(forms.duration(1, 36500 * 86400), "Older samples are deleted"),
        "max_size": Key(_MAX_SIZE, "Above this size, the oldest samples are deleted"),
    }
).then(lambda given: HistorySettings(**given))
_WEB = forms.keys(
    {
        "listen": Key(TEXT.then(listen_address), "Host and port: 127.0.0.1:8484", required=True),
        "host_names": Key(HOST_NAMES, "Further names under which the page may be asked for"),
    }
).then(lambda given: replace(given["listen"], **given.pick("host_names")))
# The names are also in `server.SECTIONS`, for the commands that must not load all this.
GATEWAY = forms.keys(
    {
        "server": Key(SERVER, "The OPC UA server", default={}),
        "history": Key(
            forms.switchable(_HISTORY, on_if_empty=True), "false turns it off", default=True
        ),
        "web": Key(forms.optional(_WEB), "The read-only status page", default={}),
        "mqtt": Key(forms.optional(MQTT), "Publishing to a broker", default={}),
        "recipes": Key(forms.optional(RECIPE_SETTINGS), "Recipes that clients apply", default={}),
        "lines": Key(forms.list_of(LINE), "The Modbus lines, one a port", required=True),
    }
)


def load_gateway(path: Path, running: Gateway | None = None) -> Gateway:
    """Raises InputError, naming file, line, key and remedy. Opens no port and creates no file."""
    given = GATEWAY.read(load_document(path))
    known = [each.layout for each in running.controllers] if running else []
    lines = read_lines(given["lines"], known)
    controllers = [each for line in lines for each in line.controllers]
    if given["recipes"] and any(each.name == RECIPES for each in controllers):
        given.fail(
            "recipes", f"this section needs the name {RECIPES}; rename the controller that has it"
        )
    return Gateway(
        lines=lines,
        mqtt=read_mqtt(given["mqtt"], controllers) if given["mqtt"] else None,
        path=path,
        **given.pick("server", "history", "web", "recipes"),
    )
