"""The lines of the gateway file, and their controllers."""

import os
from collections.abc import Callable, Hashable, Iterable, Sequence
from pathlib import Path
from typing import TypeVar, get_args

from bridge.config.server import NAME
from bridge.controllers import BUILT_IN, driver_for, profile_path
from bridge.files import forms
from bridge.files.document import Item, suggest
from bridge.files.forms import BOOLEAN, TEXT, Given, Key
from bridge.modbus.settings import LONGEST_RTS_DELAY, LinkSettings, Rs485, RtsLevel, parse_port
from bridge.profile.expand import expand
from bridge.profile.keys import OVERRIDES
from bridge.profile.layout import Layout
from bridge.profile.load import BAUD, MAX_CHANNELS, PARITY, STOP_BITS, load_profile
from bridge.profile.schema import Profile, SerialChoices
from bridge.runtime.settings import ControllerSettings, LineSettings
from bridge.wire import Parity, SerialFormat, SerialFraming

Setting = TypeVar("Setting")

_MAX_LABEL = 200
_LABEL = TEXT.where(
    lambda label: len(label) <= _MAX_LABEL,
    f"longer than {_MAX_LABEL} characters; shorten it",
    maxLength=_MAX_LABEL,
)
_TIMEOUT = forms.duration(0.005, 30)
# What is unread here depends on the profile.
_CONTROLLER = forms.keys(
    {
        "name": Key(NAME, "The first part of its NodeIds", required=True),
        "profile": Key(TEXT, f"{', '.join(BUILT_IN)}, or the path of your own", required=True),
        "unit": Key(forms.integer(0, 255).unread, "Its Modbus address", required=True),
        "channels": Key(forms.integer(0, MAX_CHANNELS).unread, "How many it has"),
        "labels": Key(forms.numbered(_LABEL).unread, "Display names by channel", default={}),
        "read_only": Key(BOOLEAN, "Refuse every write and method", default=False),
        "options": Key(forms.named(TEXT).unread, "Choices that the profile offers", default={}),
        "overrides": Key(OVERRIDES, "Corrections and tighter limits, by parameter", default={}),
        "timeout": Key(_TIMEOUT, "In place of the line's, for a slow controller"),
    }
)
_CONTROLLERS = forms.list_of(_CONTROLLER).where(
    bool, "the list is empty; add a controller or remove the line", minItems=1
)
_RS485 = forms.switchable(
    forms.keys(
        {
            "rts": Key(forms.choice(get_args(RtsLevel)), "The level of RTS while sending"),
            "rts_before": Key(forms.duration(0, LONGEST_RTS_DELAY), "From RTS to the first bit"),
            "rts_after": Key(forms.duration(0, LONGEST_RTS_DELAY), "From the last bit to RTS"),
        }
    ).then(lambda given: Rs485(given.get("rts"), given.get("rts_before"), given.get("rts_after"))),
    on_if_empty=False,
)
_POLL = forms.keys(
    {
        "process": Key(forms.duration(), "Of measured values and states", default="500ms"),
        "settings": Key(forms.duration(), "Of settings", default="30s"),
    }
)
LINE = forms.keys(
    {
        "name": Key(NAME, "Its diagnostics stand under Lines.<name>", required=True),
        "port": Key(TEXT, "A serial device, rtu+tcp://host:4001 or tcp://host:502", required=True),
        "baud": Key(BAUD, "If absent, the profiles' factory value"),
        "parity": Key(PARITY, "If absent, the profiles' factory value"),
        "stop_bits": Key(STOP_BITS, "If absent, the profiles' factory value"),
        "data_bits": Key(forms.integer(7, 8), "7 needs `framing: ascii`", default=8),
        "framing": Key(forms.choice(get_args(SerialFraming)), "Modbus RTU or ASCII", default="rtu"),
        "timeout": Key(_TIMEOUT, "For a reply, on top of the wire time", default="300ms"),
        "gap": Key(forms.duration(high=5), "The least silence before a request", default="0ms"),
        "echo": Key(BOOLEAN, "The adapter hears its own transmission", default=False),
        "rs485": Key(_RS485, "The kernel switches the transmitter", default=False),
        "low_latency": Key(BOOLEAN, "Ask a USB adapter to pass bytes on at once", default=True),
        "poll": Key(_POLL, "The poll periods; 0ms is as fast as the line goes", default={}),
        "controllers": Key(_CONTROLLERS, "The controllers on this line", required=True),
    }
)


def read_lines(lines: Iterable[Given], known: Iterable[Layout] = ()) -> tuple[LineSettings, ...]:
    """Layouts and profiles that have not changed are the very objects that are `known`."""
    return tuple(map(_Reader(known).line, lines))


class _Reader:
    def __init__(self, known: Iterable[Layout]) -> None:
        self._taken: dict[Hashable, Item] = {}
        self._profiles: dict[Path, Profile] = {}
        self._layouts = list(dict.fromkeys(known))
        self._known_profiles = {each.profile.path: each.profile for each in self._layouts}

    def line(self, given: Given) -> LineSettings:
        name, poll = given["name"], given["poll"]
        self._claim(("line", name.casefold()), given.origin("name"), "give each line its own name")
        port = self._port(given.origin("port"))
        controllers = tuple(self._controller(each, name, port) for each in given["controllers"])
        link = LinkSettings(
            port,
            _serial(given, controllers),
            **given.pick("timeout", "gap", "echo", "rs485", "low_latency"),
        )
        return LineSettings(name, link, controllers, poll["process"], poll["settings"])

    def _claim(self, key: Hashable, item: Item, remedy: str) -> None:
        if (first := self._taken.get(key)) is not None:
            item.fail(f"{item.text()} is already used on line {first.line}; {remedy}")
        self._taken[key] = item

    def _port(self, item: Item) -> str:
        port = item.text()
        try:
            remote = parse_port(port)
        except ValueError as error:
            item.fail(str(error))
        if remote is None:
            port = str(item.path.absolute().parent / port)
        same = (remote.host.lower(), remote.port) if remote else os.path.realpath(port)
        self._claim(("port", same), item, "put all controllers of one port on one line")
        return port

    def _controller(self, given: Given, line: str, port: str) -> ControllerSettings:
        name, origin = given["name"], given.origin("name")
        if name == "Lines":
            origin.fail("the lines' diagnostics stand under this name; choose another")
        self._claim(("name", name.casefold()), origin, "give each controller its own name")
        profile = self._profile(given.origin("profile"))
        unit = _unit(given["unit"], profile, port)
        self._claim(("unit", line, unit), given["unit"], "give each controller its own unit")
        layout = self._layout(given, profile)
        return ControllerSettings(
            name=name,
            unit=unit,
            layout=layout,
            driver=driver_for(layout),
            labels=forms.numbered(_LABEL, 1, layout.channels).read(given["labels"]),
            **given.pick("read_only", "timeout"),
        )

    def _profile(self, item: Item) -> Profile:
        path = profile_path(item.text(), item.path.absolute().parent).resolve()
        if path not in self._profiles:
            if not os.path.isfile(path):  # noqa: PTH113  Path.is_file raises for a long name.
                remedy = suggest(item.text(), BUILT_IN)
                item.fail(f"no built-in profile has this name and {path} is no file; {remedy}")
            profile = load_profile(path, self._known_profiles.get(path))
            if any(other.name == profile.name for other in self._profiles.values()):
                item.fail(f"two profiles are named {profile.name}; change 'name' in {path}")
            self._profiles[path] = profile
        return self._profiles[path]

    def _layout(self, given: Given, profile: Profile) -> Layout:
        """Controllers that are set up alike share one layout."""
        channels = _channels(given, profile)
        chosen = given["options"].fields([name.lower() for name in profile.options])
        options = {
            name: chosen[name.lower()].choice(choices)
            if name.lower() in chosen
            else next(iter(choices))
            for name, choices in profile.options.items()
        }
        wanted = profile, channels, options, given["overrides"]
        for layout in self._layouts:
            if (layout.profile, layout.channels, layout.options, layout.overrides) == wanted:
                return layout
        self._layouts.append(expand(*wanted))
        return self._layouts[-1]


def _unit(item: Item, profile: Profile, port: str) -> int:
    unit, address = item.integer(), parse_port(port)
    if unit in (0, 255) and address and address.framing == "tcp":
        return unit  # Modbus TCP's names for the device at that IP address itself.
    if unit == 0:
        item.fail(
            "on a serial line 0 is a broadcast, which every controller obeys and none answers; "
            "use the controller's own address. Unit 0 needs a tcp:// port"
        )
    return item.integer(*profile.units)


def _channels(given: Given, profile: Profile) -> int:
    counts = profile.channels
    if "channels" not in given and profile.default_channels is not None:
        return profile.default_channels
    is_span = len(counts) > 2 and len(counts) == counts[-1] - counts[0] + 1
    offered = f"{counts[0]} to {counts[-1]}" if is_span else " or ".join(map(str, counts))
    if "channels" not in given:
        given.owner.fail(f"the key 'channels' is missing; say how many it has: {offered}")
    channels: int = given["channels"].integer()
    if channels not in counts:
        given.fail("channels", f"a {profile.name} cannot have {channels}; use {offered}")
    return channels


def _serial(given: Given, controllers: Sequence[ControllerSettings]) -> SerialFormat:
    def setting(
        key: str, offered: Callable[[SerialChoices], Sequence[Setting]], usual: Setting
    ) -> Setting:
        offers = {c.name: each for c in controllers if (each := offered(c.layout.profile.serial))}
        factory = {offer[0]: name for name, offer in offers.items()}
        if key not in given and len(factory) > 1:
            clash = " and ".join(f"{value} for {name}" for value, name in factory.items())
            given.owner.fail(f"the factory '{key}' is {clash}; set them alike and add the key")
        chosen: Setting = given.get(key, next(iter(factory), usual))
        return chosen

    if given["data_bits"] == 7 and given["framing"] == "rtu":
        given.fail("data_bits", "Modbus RTU needs 8; for 7, add `framing: ascii`")
    parities: tuple[Parity, ...] = get_args(Parity)
    return SerialFormat(
        setting("baud", lambda offers: offers.bauds, 9600),
        setting("parity", lambda offers: offers.parities, parities[0]),
        setting("stop_bits", lambda offers: offers.stop_bits, 1),
        given["data_bits"],
        given["framing"],
    )
