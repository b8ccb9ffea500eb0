"""The top of the gateway file: its sections, the history and the status page."""

from pathlib import Path
from urllib.parse import urlsplit

from bridge.config.lines import read_lines
from bridge.config.mqtt import read_mqtt
from bridge.config.recipes import read_recipes
from bridge.config.server import SECTIONS, read_server
from bridge.config.settings import Gateway, HistorySettings, WebSettings
from bridge.files.document import Item, load_document

_LEAST_HISTORY = 1_000_000


def load_gateway(path: Path, running: Gateway | None = None) -> Gateway:
    """Raises InputError, naming file, line, key and remedy. Opens no port and creates no file."""
    fields = load_document(path).fields(SECTIONS)
    server = read_server(fields.section("server"))
    lines = read_lines(
        fields["lines"], [each.layout for each in running.controllers] if running else ()
    )
    controllers = [each for line in lines for each in line.controllers]
    return Gateway(
        server=server,
        lines=lines,
        history=_history(fields.section("history")),
        web=_web(fields.section("web")),
        mqtt=read_mqtt(fields.section("mqtt"), controllers),
        recipes=read_recipes(fields.section("recipes"), (each.name for each in controllers)),
        path=path,
    )


def listen_address(text: str) -> WebSettings:
    """Raises ValueError with the remedy."""
    try:
        url = urlsplit(f"//{text}")
        if url.hostname and url.port is not None and not url.path:
            return WebSettings(url.hostname, url.port)
    except ValueError:
        pass
    raise ValueError(f"{text!r} is not a host and port; write it like 127.0.0.1:8484")


def _history(item: Item) -> HistorySettings | None:
    defaults = HistorySettings()
    if item.content and not item.is_mapping:
        return defaults if item.boolean() else None
    fields = item.fields(["retention", "max_size"])
    size = fields["max_size"].byte_count() if "max_size" in fields else defaults.max_size
    if size < _LEAST_HISTORY:
        fields["max_size"].fail("too small for a history; give at least 1MB")
    if "retention" not in fields:
        return HistorySettings(max_size=size)
    return HistorySettings(fields["retention"].duration(1, 36500 * 86400), size)


def _web(item: Item) -> WebSettings | None:
    fields = item.fields(["listen"])
    try:
        return listen_address(fields.text("listen")) if fields else None
    except ValueError as error:
        fields["listen"].fail(str(error))
