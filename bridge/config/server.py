"""The `server` section. Commands that must start fast read only this, so it imports little."""

import os
import re
import unicodedata
from dataclasses import dataclass, replace
from pathlib import Path
from urllib.parse import urlsplit

from bridge.files import forms
from bridge.files.document import load_document
from bridge.files.forms import BOOLEAN, PATH, TEXT, Given, Key
from bridge.roles import Role

SECTIONS = ("server", "history", "web", "mqtt", "recipes", "lines")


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
        root.fields(SECTIONS)
    return SERVER.read(found[0] if found else replace(root, content=""))


def checked_endpoint(text: str) -> str:
    """The endpoint URL with its port. Raises ValueError with the remedy."""
    try:
        url = urlsplit(text)
        if url.scheme == "opc.tcp" and url.hostname and not url.username and " " not in text:
            return text if url.port is not None else f"opc.tcp://{url.netloc}:4840{url.path}"
    except ValueError:
        pass
    raise ValueError(f"{text!r} is not an endpoint; write it like opc.tcp://0.0.0.0:4840")


def _name(text: str) -> str:
    name = unicodedata.normalize("NFC", text)  # As a client's keyboard would type it.
    if "." in name:
        raise ValueError(
            f"{name!r} has a dot, which separates the levels of a NodeId; use '_' or '-'"
        )
    if not re.fullmatch(r"\w[\w -]{0,63}", name):
        raise ValueError(
            f"{name!r} is not a name; use up to 64 letters, digits, spaces, '_' and '-', "
            "and start with a letter or digit"
        )
    return name


def check_key_pair(given: Given) -> None:
    if ("certificate" in given) != ("private_key" in given):
        given.owner.fail("'certificate' and 'private_key' go together; give both or neither")


def _server(given: Given) -> ServerSettings:
    check_key_pair(given)
    if "state_dir" not in given:
        given["state_dir"] = _default_state_dir()
    return ServerSettings(**given)


def _default_state_dir() -> Path:
    if systemd := os.environ.get("STATE_DIRECTORY"):
        return Path(systemd.split(":")[0])
    return Path(os.environ.get("XDG_STATE_HOME") or Path.home() / ".local/state") / "ua-bridge"


NAME = TEXT.then(_name)
ROLE = forms.meaning({role.name.lower(): role for role in Role})
HOST_NAMES = forms.one_or_more(
    forms.matching(
        r"[\w.:-]{1,253}", "{!r} is not a host name or an address; write it like gw1.plant.local"
    )
)
_URI = forms.matching(r"[A-Za-z][\w+.-]*:[!-~]+", "not a URI; write it like urn:plant:gateway1")
SERVER = forms.keys(
    {
        "name": Key(NAME, "Part of the namespace URI, so keep it once clients are bound"),
        "endpoint": Key(TEXT.then(checked_endpoint), "Where to listen: opc.tcp://0.0.0.0:4840"),
        "state_dir": Key(PATH, "The folder for certificates, users and history"),
        "allow_unencrypted": Key(BOOLEAN, "Adds an endpoint without security"),
        "anonymous_role": Key(ROLE, "What a client may do without a login"),
        "host_names": Key(HOST_NAMES, "Further names and addresses for the certificate"),
        "certificate": Key(PATH, "The site's own, in place of a self-signed one"),
        "private_key": Key(PATH, "The key of that certificate"),
        "application_uri": Key(_URI, "The server's identity towards clients"),
    }
).then(_server)
