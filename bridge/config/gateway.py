"""The top of the gateway file: server, history and status page."""

import os
import re
from pathlib import Path
from urllib.parse import urlsplit

from bridge.config.lines import read_lines, read_name
from bridge.config.settings import Gateway, HistorySettings, ServerSettings, WebSettings
from bridge.files.document import Fields, Item, load_document
from bridge.roles import Role

_KEYS = ("server", "history", "web", "lines")
_SERVER_KEYS = (
    *("name", "endpoint", "state_dir", "allow_unencrypted", "anonymous_role"),
    *("host_names", "certificate", "private_key", "application_uri"),
)
_LEAST_HISTORY = 1_000_000


def load_gateway(path: Path, running: Gateway | None = None) -> Gateway:
    """Raises InputError, naming file, line, key and remedy. Opens no port and creates no file."""
    fields = load_document(path).fields(_KEYS)
    return Gateway(
        server=_server(fields.section("server").fields(_SERVER_KEYS)),
        lines=read_lines(
            fields["lines"], [each.layout for each in running.controllers] if running else ()
        ),
        history=_history(fields.section("history")),
        web=_web(fields.section("web")),
        path=path,
    )


def load_server(path: Path) -> ServerSettings:
    """Only the `server` section, so that no other mistake keeps anyone from being locked out."""
    root = load_document(path)
    found = [item for key, item in root.mapping().items() if key.lower() == "server"]
    if len(found) != 1:  # A misspelt `server` must not pass for the default state folder.
        found = [root.fields(_KEYS).section("server")]
    return _server(found[0].fields(_SERVER_KEYS))


def checked_endpoint(text: str) -> str:
    """The endpoint URL with its port. Raises ValueError with the remedy."""
    try:
        url = urlsplit(text)
        if url.scheme == "opc.tcp" and url.hostname and not url.username and " " not in text:
            return text if url.port is not None else f"opc.tcp://{url.netloc}:4840{url.path}"
    except ValueError:
        pass
    raise ValueError(f"{text!r} is not an endpoint; write it like opc.tcp://0.0.0.0:4840")


def listen_address(text: str) -> WebSettings:
    """Raises ValueError with the remedy."""
    try:
        url = urlsplit(f"//{text}")
        if url.hostname and url.port is not None and not url.path:
            return WebSettings(url.hostname, url.port)
    except ValueError:
        pass
    raise ValueError(f"{text!r} is not a host and port; write it like 127.0.0.1:8484")


def _server(fields: Fields) -> ServerSettings:
    defaults = ServerSettings(_file(fields, "state_dir") or _default_state_dir())
    try:
        endpoint = checked_endpoint(fields.text("endpoint", defaults.endpoint))
    except ValueError as error:
        fields["endpoint"].fail(str(error))
    if ("certificate" in fields) != ("private_key" in fields):
        fields.owner.fail("'certificate' and 'private_key' go together; give both or neither")
    role = defaults.anonymous_role
    if "anonymous_role" in fields:
        role = Role[fields["anonymous_role"].choice([each.name.lower() for each in Role]).upper()]
    hosts = fields["host_names"].one_or_more() if "host_names" in fields else []
    uri = fields.text("application_uri")
    if uri and not re.fullmatch(r"[A-Za-z][\w+.-]*:[!-~]+", uri, re.ASCII):
        fields["application_uri"].fail("not a URI; write it like urn:plant:gateway1")
    return ServerSettings(
        state_dir=defaults.state_dir,
        name=read_name(fields["name"]) if "name" in fields else defaults.name,
        endpoint=endpoint,
        allow_unencrypted=fields.flag("allow_unencrypted"),
        anonymous_role=role,
        host_names=tuple(map(_host_name, hosts)),
        certificate=_file(fields, "certificate"),
        private_key=_file(fields, "private_key"),
        application_uri=uri or None,
    )


def _host_name(item: Item) -> str:
    if not re.fullmatch(r"[\w.:-]{1,253}", item.text(), re.ASCII):
        item.fail(
            f"{item.text()!r} is not a host name or an address; write it like gw1.plant.local"
        )
    return item.text()


def _file(fields: Fields, key: str) -> Path | None:
    if key not in fields:
        return None
    return fields.owner.path.absolute().parent / os.path.expanduser(fields.text(key))  # noqa: PTH111


def _default_state_dir() -> Path:
    if systemd := os.environ.get("STATE_DIRECTORY"):
        return Path(systemd.split(":")[0])
    return Path(os.environ.get("XDG_STATE_HOME") or Path.home() / ".local/state") / "ua-bridge"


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
