"""The `mqtt` section of the gateway file, and which tags it publishes."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Literal
from urllib.parse import urlsplit

from bridge.config.server import ROLE, check_key_pair
from bridge.files import forms
from bridge.files.document import Item
from bridge.files.forms import BOOLEAN, PATH, TEXT, Form, Given, Key
from bridge.profile.purposes import common_face
from bridge.roles import Role
from bridge.runtime.settings import ControllerSettings

_PORTS = {"mqtt": 1883, "mqtts": 8883}
_HOST = re.compile(r"([\w-]{1,63}\.)*[\w-]{1,63}\.?|[0-9a-f:.]*:[0-9a-f:.]*", re.ASCII)
# Node-RED connects again every 15 s.
_SUBSCRIBERS_RETURN = 20.0


@dataclass(frozen=True, slots=True)
class Broker:
    host: str
    port: int
    uses_tls: bool

    def __str__(self) -> str:
        host = f"[{self.host}]" if ":" in self.host else self.host
        return f"{'mqtts' if self.uses_tls else 'mqtt'}://{host}:{self.port}"


@dataclass(frozen=True, slots=True)
class MqttSettings:
    """Each field is the key of that name. The password is not here, so nothing can show it."""

    broker: Broker
    group: str
    format: Literal["sparkplug", "json"] = "sparkplug"
    primary_host: str | None = None
    tags: Literal["common", "all"] | tuple[str, ...] = "common"
    role: Role = Role.NONE
    username: str | None = None
    password_file: Path | None = None
    ca: Path | None = None
    certificate: Path | None = None
    private_key: Path | None = None
    verify: bool = True
    keep_alive: float = 15.0
    replay_delay: float = _SUBSCRIBERS_RETURN
    replay_rate: int = 2000

    def published(self, controller: ControllerSettings) -> list[str]:
        """The paths below the controller: of tags, and of the twins that the role may write."""
        layout = controller.layout
        twins = [
            twin
            for twin, method in layout.twins.items()
            if layout.commands[method].role <= self.role and not controller.read_only
        ]
        paths = [*layout.parameters, *twins]
        if self.tags == "all":
            return paths
        if self.tags == "common":
            kept = (path for path, each in layout.parameters.items() if each.in_history)
            common = {*common_face(layout), *kept}
            return [path for path in paths if path in common]
        return [
            path
            for path in paths
            if any(fnmatchcase(f"{controller.name}.{path}", pattern) for pattern in self.tags)
        ]


def _broker(item: Item) -> Broker:
    # No message repeats the text, since it may hold a password.
    if not isinstance(item.content, str) or "@" in item.content:
        item.fail("give only the address here; use the keys 'username' and 'password_file'")
    problem = "not a broker's address; write it like mqtts://broker:8883 or mqtt://broker:1883"
    try:
        url = urlsplit(item.content.strip())
        host, port = url.hostname or "", url.port
    except ValueError:
        item.fail(problem)
    has_more = url.path.strip("/") or url.query or url.fragment
    if url.scheme not in _PORTS or not _HOST.fullmatch(host) or port == 0 or has_more:
        item.fail(problem)
    return Broker(host, port or _PORTS[url.scheme], url.scheme == "mqtts")


def _topic_level(text: str) -> str:
    if forbidden := re.search(r"[+/#]|^\$", text):
        raise ValueError(
            f"{text!r} has a '{forbidden[0]}', which has a meaning in a topic; use '_' or '-'"
        )
    if len(text) > 64:
        raise ValueError("too long; use up to 64 characters")
    return text


def _tags(item: Item) -> str | tuple[str, ...]:
    if isinstance(item.content, str) and item.text().lower() in ("common", "all"):
        return item.text().lower()
    return _PATTERNS.read(item)


_PATTERNS = forms.one_or_more(TEXT)
_BROKER = Form(_broker, {"type": "string", "pattern": "^mqtts?://[^@]+$"})
_TOPIC_LEVEL = TEXT.then(_topic_level)
MQTT = forms.keys(
    {
        "broker": Key(_BROKER, "mqtts://host:8883, or mqtt:// without TLS", required=True),
        "group": Key(_TOPIC_LEVEL, "Sparkplug's group, or the start of the topics", required=True),
        "format": Key(forms.choice(["sparkplug", "json"]), "Of the topics and payloads"),
        "primary_host": Key(_TOPIC_LEVEL, "The Sparkplug host to wait for"),
        "tags": Key(Form(_tags, _PATTERNS.schema), "What to publish: common, all, or patterns"),
        "role": Key(ROLE, "What commands from the broker may do"),
        "username": Key(TEXT, "For the broker"),
        "password_file": Key(PATH, "The file that holds the password"),
        "ca": Key(PATH, "The authority that issued the broker's certificate"),
        "certificate": Key(PATH, "The gateway's own, if the broker asks for one"),
        "private_key": Key(PATH, "The key of that certificate"),
        "verify": Key(BOOLEAN, "Whether the broker's certificate is checked"),
        "keep_alive": Key(forms.duration(1, 600), "The longest silence towards the broker"),
        "replay_delay": Key(forms.duration(0, 3600), "The wait before an outage is replayed"),
        "replay_rate": Key(forms.integer(10, 20_000), "Values a second in a replay"),
    }
)


def read_mqtt(given: Given, controllers: Sequence[ControllerSettings]) -> MqttSettings:
    if "primary_host" in given:  # It says when it is back.
        given.setdefault("replay_delay", 0.0)
    settings = MqttSettings(**given)
    _check_pairs(given, settings)
    if isinstance(settings.tags, tuple):
        _check_patterns(given.origin("tags"), controllers)
    if settings.format == "sparkplug":
        for controller in controllers:
            _check_letter_case(given.owner, controller.name, settings.published(controller))
    return settings


def _check_pairs(given: Given, settings: MqttSettings) -> None:
    check_key_pair(given)
    if settings.password_file and not settings.username:
        given.fail("password_file", "a password needs a 'username'; add it")
    if settings.primary_host and settings.format != "sparkplug":
        given.fail("primary_host", "only Sparkplug has a primary host; remove the key")
    if settings.ca and not settings.verify:
        given.fail("ca", "has no effect with 'verify: false'; remove one of the two")
    for key in ("ca", "certificate", "verify"):
        if key in given and not settings.broker.uses_tls:
            given.fail(key, "has no effect without TLS; start the broker's address with mqtts://")


def _check_patterns(item: Item, controllers: Sequence[ControllerSettings]) -> None:
    paths = [
        f"{controller.name}.{path}"
        for controller in controllers
        for path in (*controller.layout.parameters, *controller.layout.twins)
    ]
    for pattern in item.one_or_more():
        text = pattern.text()
        if not any(fnmatchcase(path, text) for path in paths):
            pattern.fail(
                f"{text!r} matches no tag; use common, all, or patterns like '*.ProcessValue'"
            )


def _check_letter_case(item: Item, controller: str, paths: Sequence[str]) -> None:
    seen: dict[str, str] = {}
    for path in paths:
        if (other := seen.setdefault(path.casefold(), path)) != path:
            item.fail(
                f"{controller}.{other} and {controller}.{path} differ only in letter case, which "
                "Sparkplug forbids; rename one in the profile, or leave one out with 'tags'"
            )
