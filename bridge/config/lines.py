"""The lines of the gateway file, and their controllers."""

import os
from collections.abc import Callable, Hashable, Iterable, Sequence
from pathlib import Path
from typing import TypeVar, get_args

from bridge.config.server import read_name
from bridge.controllers import BUILT_IN, driver_for, profile_path
from bridge.files.document import Fields, Item, suggest
from bridge.modbus.settings import LONGEST_RTS_DELAY, LinkSettings, Rs485, RtsLevel, parse_port
from bridge.profile.expand import expand
from bridge.profile.keys import OVERRIDES
from bridge.profile.layout import Layout
from bridge.profile.load import load_profile
from bridge.profile.schema import Profile, SerialChoices
from bridge.runtime.settings import ControllerSettings, LineSettings
from bridge.wire import Parity, SerialFormat, SerialFraming

Setting = TypeVar("Setting")

_LINE_KEYS = (
    *("name", "port", "baud", "parity", "stop_bits", "data_bits", "framing", "timeout", "gap"),
    *("echo", "rs485", "low_latency", "poll", "controllers"),
)
_CONTROLLER_KEYS = (
    *("name", "profile", "unit", "channels", "labels", "read_only", "options", "overrides"),
    "timeout",
)
_MAX_LABEL = 200


def read_lines(item: Item, known: Iterable[Layout] = ()) -> tuple[LineSettings, ...]:
    """Layouts and profiles that have not changed are the very objects that are `known`."""
    reader = _Reader(known)
    return tuple(reader.line(entry.fields(_LINE_KEYS)) for entry in item.items())


class _Reader:
    def __init__(self, known: Iterable[Layout]) -> None:
        self._taken: dict[Hashable, Item] = {}
        self._profiles: dict[Path, Profile] = {}
        self._layouts = list(dict.fromkeys(known))
        self._known_profiles = {each.profile.path: each.profile for each in self._layouts}

    def line(self, fields: Fields) -> LineSettings:
        name = read_name(fields["name"])
        self._claim(("line", name.casefold()), fields["name"], "give each line its own name")
        port = self._port(fields["port"])
        entries = [entry.fields(_CONTROLLER_KEYS) for entry in fields["controllers"].items()]
        if not entries:
            fields["controllers"].fail("the list is empty; add a controller or remove the line")
        controllers = tuple(self._controller(entry, name, port) for entry in entries)
        link = LinkSettings(
            port,
            _serial(fields, controllers),
            timeout=_timeout(fields) or 0.3,
            gap=_duration(fields, "gap", 0, high=5),
            echo=fields.flag("echo"),
            rs485=_rs485(fields.section("rs485")),
            low_latency=fields.flag("low_latency", True),
        )
        poll = fields.section("poll").fields(["process", "settings"])
        return LineSettings(
            name,
            link,
            controllers,
            _duration(poll, "process", 0.5),
            _duration(poll, "settings", 30),
        )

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

    def _controller(self, fields: Fields, line: str, port: str) -> ControllerSettings:
        name = read_name(fields["name"])
        if name == "Lines":
            fields["name"].fail("the lines' diagnostics stand under this name; choose another")
        self._claim(("name", name.casefold()), fields["name"], "give each controller its own name")
        profile = self._profile(fields["profile"])
        unit = _unit(fields["unit"], profile, port)
        self._claim(("unit", line, unit), fields["unit"], "give each controller its own unit")
        layout = self._layout(fields, profile)
        return ControllerSettings(
            name=name,
            unit=unit,
            layout=layout,
            driver=driver_for(layout),
            labels=_labels(fields.section("labels"), layout.channels),
            read_only=fields.flag("read_only"),
            timeout=_timeout(fields),
        )

    def _profile(self, item: Item) -> Profile:
        path = profile_path(item.text(), item.path.absolute().parent).resolve()
        if path not in self._profiles:
            if not path.is_file():
                remedy = suggest(item.text(), BUILT_IN)
                item.fail(f"no built-in profile has this name and {path} is no file; {remedy}")
            profile = load_profile(path, self._known_profiles.get(path))
            if any(other.name == profile.name for other in self._profiles.values()):
                item.fail(f"two profiles are named {profile.name}; change 'name' in {path}")
            self._profiles[path] = profile
        return self._profiles[path]

    def _layout(self, fields: Fields, profile: Profile) -> Layout:
        """Controllers that are set up alike share one layout."""
        channels = _channels(fields, profile)
        chosen = fields.section("options").fields([name.lower() for name in profile.options])
        options = {
            name: chosen[name.lower()].choice(choices)
            if name.lower() in chosen
            else next(iter(choices))
            for name, choices in profile.options.items()
        }
        overrides = OVERRIDES.read(fields.section("overrides"))
        wanted = profile, channels, options, overrides
        for layout in self._layouts:
            if (layout.profile, layout.channels, layout.options, layout.overrides) == wanted:
                return layout
        self._layouts.append(expand(*wanted))
        return self._layouts[-1]


def _duration(
    fields: Fields, key: str, default: float, low: float = 0, high: float = 86400
) -> float:
    return fields[key].duration(low, high) if key in fields else default


def _timeout(fields: Fields) -> float | None:
    return fields["timeout"].duration(0.005, 30) if "timeout" in fields else None


def _rs485(item: Item) -> Rs485 | None:
    if not item.is_mapping:
        return Rs485() if item.content and item.boolean() else None
    fields = item.fields(["rts", "rts_before", "rts_after"])
    levels: tuple[RtsLevel, ...] = get_args(RtsLevel)
    before, after = (
        fields[key].duration(0, LONGEST_RTS_DELAY) if key in fields else None
        for key in ("rts_before", "rts_after")
    )
    return Rs485(fields["rts"].choice(levels) if "rts" in fields else None, before, after)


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


def _channels(fields: Fields, profile: Profile) -> int:
    counts = profile.channels
    if "channels" not in fields and profile.default_channels is not None:
        return profile.default_channels
    is_span = len(counts) > 2 and len(counts) == counts[-1] - counts[0] + 1
    offered = f"{counts[0]} to {counts[-1]}" if is_span else " or ".join(map(str, counts))
    if "channels" not in fields:
        fields.owner.fail(f"the key 'channels' is missing; say how many it has: {offered}")
    if (channels := fields["channels"].integer()) not in counts:
        fields["channels"].fail(f"a {profile.name} cannot have {channels}; use {offered}")
    return channels


def _labels(item: Item, channels: int) -> dict[int, str]:
    labels = item.numbered(1, channels)
    for label in labels.values():
        if len(label.text()) > _MAX_LABEL:
            label.fail(f"longer than {_MAX_LABEL} characters; shorten it")
    return {channel: label.text() for channel, label in labels.items()}


def _serial(fields: Fields, controllers: Sequence[ControllerSettings]) -> SerialFormat:
    def setting(
        key: str,
        read: Callable[[Item], Setting],
        offered: Callable[[SerialChoices], Sequence[Setting]],
        usual: Setting,
    ) -> Setting:
        if key in fields:
            return read(fields[key])
        offers = {c.name: each for c in controllers if (each := offered(c.layout.profile.serial))}
        factory = {offer[0]: name for name, offer in offers.items()}
        if len(factory) > 1:
            clash = " and ".join(f"{value} for {name}" for value, name in factory.items())
            fields.owner.fail(f"the factory '{key}' is {clash}; set them alike and add the key")
        return next(iter(factory), usual)

    framings: tuple[SerialFraming, ...] = get_args(SerialFraming)
    framing = fields["framing"].choice(framings) if "framing" in fields else "rtu"
    data_bits = fields["data_bits"].integer(7, 8) if "data_bits" in fields else 8
    if data_bits == 7 and framing == "rtu":
        fields["data_bits"].fail("Modbus RTU needs 8; for 7, add `framing: ascii`")
    parities: tuple[Parity, ...] = get_args(Parity)
    return SerialFormat(
        setting("baud", lambda item: item.integer(50, 4_000_000), lambda s: s.bauds, 9600),
        setting("parity", lambda item: item.choice(parities), lambda s: s.parities, parities[0]),
        setting("stop_bits", lambda item: item.integer(1, 2), lambda s: s.stop_bits, 1),
        data_bits,
        framing,
    )
