"""The `server` section. Commands that must start fast read only this, so it imports little."""

import os
import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlsplit

from bridge.files.document import Fields, Item, load_document
from bridge.roles import Role

SECTIONS = ("server", "history", "web", "mqtt", "recipes", "lines")
_KEYS = (
    *("name", "endpoint", "state_dir", "allow_unencrypted", "anonymous_role"),
    *("host_names", "certificate", "private_key", "application_uri"),
)


@dataclass(frozen=True, slots=True)
class ServerSettings:
    state_dir: Path
    name: str = "gateway"
    endpoint: str = "opc.tcp://0.0.0.0:4840"
    allow_unencrypted: bool = False
    anonymous_role: Role = Role.NONE
    host_names: tuple[str, ...] = ()
    certificate: Path | None = None
    private_key: Path | None = None
    application_uri: str | None = None


def load_server(path: Path) -> ServerSettings:
    """Only the `server` section, so that no other mistake keeps anyone from being locked out."""
    root = load_document(path)
    found = [item for key, item in root.mapping().items() if key.lower() == "server"]
    if len(found) != 1:  # A misspelt `server` must not pass for the default state folder.
        found = [root.fields(SECTIONS).section("server")]
    return read_server(found[0])


def checked_endpoint(text: str) -> str:
    """The endpoint URL with its port. Raises ValueError with the remedy."""
    try:
        url = urlsplit(text)
        if url.scheme == "opc.tcp" and url.hostname and not url.username and " " not in text:
            return text if url.port is not None else f"opc.tcp://{url.netloc}:4840{url.path}"
    except ValueError:
        pass
    raise ValueError(f"{text!r} is not an endpoint; write it like opc.tcp://0.0.0.0:4840")


def read_name(item: Item) -> str:
    name = unicodedata.normalize("NFC", item.text())  # As a client's keyboard would type it.
    if "." in name:
        item.fail(f"{name!r} has a dot, which separates the levels of a NodeId; use '_' or '-'")
    if not re.fullmatch(r"\w[\w -]{0,63}", name):
        item.fail(
            f"{name!r} is not a name; use up to 64 letters, digits, spaces, '_' and '-', "
            "and start with a letter or digit"
        )
    return name


def read_server(item: Item) -> ServerSettings:
    fields = item.fields(_KEYS)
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
