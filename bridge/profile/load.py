"""A profile's YAML file, read into the schema."""

import re
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, get_args

from bridge.files.document import PROFILE_LIMITS, Fields, Item, load_document
from bridge.profile import keys
from bridge.profile.layout import split_channel
from bridge.profile.schema import (
    CHANNEL,
    FORMAT,
    Definition,
    Enumeration,
    Frames,
    Group,
    Override,
    Profile,
    SerialChoices,
)
from bridge.wire import Parity, Table

MAX_CHANNELS = 256
_MEMBERS = ("defaults", "parameters", "commands", "groups")
_KEYS = (
    *("format", "name", "version", "manufacturer", "model", "description", "logic", "channels"),
    *("units", "serial", "frames", "reserved", "enums", "scales", "identity", "options", *_MEMBERS),
)
_IDENTITY = ("Model", "SerialNumber", "SoftwareRevision", "HardwareRevision", "DeviceRevision")


def load_profile(path: Path, earlier: Profile | None = None) -> Profile:
    """Returns the `earlier` reading of this file itself, if the file still says the same."""
    root = load_document(path, PROFILE_LIMITS)
    digest = hash(repr(root.plain()))
    if earlier and earlier.digest == digest:
        return earlier
    # Before anything else, since a later format may have keys that this one does not know.
    if (declared := root.mapping().get("format")) and declared.integer() != FORMAT:
        declared.fail(f"this ua-bridge reads profile format {FORMAT}; upgrade it")
    fields = root.fields(_KEYS)
    name = fields.text("name", path.stem)
    if not re.fullmatch(r"[\w-]{1,64}", name):
        fields.section("name").fail("give the profile a name of letters, digits, '_' and '-'")
    enumerations = {
        key: _enumeration(item) for key, item in fields.section("enums").mapping().items()
    }
    scales = {
        key: keys.read_scale(item) for key, item in fields.section("scales").mapping().items()
    }
    channels, default_channels = (
        _channels(fields["channels"]) if "channels" in fields else ((0,), 0)
    )
    members = _GroupReader(enumerations, scales).group(fields, "", 1, {})
    numbered = [split_channel(each.name)[0] or 0 for each in members.definitions]
    if max(numbered, default=0) > channels[-1]:
        root.fail(f"Channel{max(numbered)} has parameters; allow for it under 'channels'")
    if channels == (0,) and any(group.count is None for group in members.groups):
        root.fail("the key 'channels' is missing; say how many the controller can have")
    return Profile(
        name=name,
        path=path.resolve(),
        root=members,
        digest=digest,
        version=fields.text("version", "1.0.0"),
        manufacturer=fields.text("manufacturer"),
        model=fields.text("model", name),
        description=fields.text("description"),
        logic=fields.text("logic"),
        channels=channels,
        default_channels=default_channels,
        units=_units(fields["units"]) if "units" in fields else (1, 247),
        serial=_serial(fields["serial"]) if "serial" in fields else SerialChoices(),
        frames=_frames(fields.section("frames")),
        reserved=tuple(map(_reserved, fields["reserved"].items())) if "reserved" in fields else (),
        enumerations=tuple(enumerations.values()),
        identity=_identity(fields.section("identity")),
        options={key: _choices(item) for key, item in fields.section("options").mapping().items()},
    )


class _GroupReader:
    def __init__(
        self, enumerations: Mapping[str, Enumeration], scales: Mapping[str, dict[str, Any]]
    ) -> None:
        self._enumerations = enumerations
        self._scales = scales

    def group(
        self, fields: Fields, name: str, count: int | None, inherited: dict[str, Any]
    ) -> Group:
        defaults = inherited | self._settings(fields.section("defaults"))
        return Group(
            name=name,
            count=count,
            first=fields["first"].integer(0, 1000) if "first" in fields else 1,
            stride=fields["stride"].integer(0, 0xFFFF) if "stride" in fields else 1,
            description=fields.text("description"),
            definitions=tuple(
                self._definition(item, defaults)
                for item in fields.section("parameters").mapping().values()
            ),
            commands=tuple(map(keys.read_command, fields.section("commands").mapping().values())),
            groups=tuple(
                self._inner(item, defaults, at_root=not name)
                for item in fields.section("groups").mapping().values()
            ),
        )

    def _inner(self, item: Item, defaults: dict[str, Any], at_root: bool) -> Group:
        if at_root and item.key == CHANNEL:
            fields = item.fields(["stride", "description", *_MEMBERS])
            return self.group(fields, CHANNEL, None, defaults)
        fields = item.fields(["count", "first", "stride", "description", *_MEMBERS])
        count = fields["count"].integer(1, 1000)
        return self.group(fields, keys.checked_name(item), count, defaults)

    def _definition(self, item: Item, defaults: dict[str, Any]) -> Definition:
        own = self._settings(item)
        settings = own if "when" in own else defaults | own  # Defaults are about registers.
        return keys.checked(Definition(keys.checked_name(item), item, **settings))

    def _settings(self, item: Item) -> dict[str, Any]:
        return keys.read_settings(item, self._enumerations, self._scales)


def _enumeration(item: Item) -> Enumeration:
    members = {code: name.text() for code, name in item.numbered(high=2**31 - 1).items()}
    if not members or len(set(members.values())) != len(members):
        item.fail("give each code a name of its own")
    return Enumeration(keys.checked_name(item), tuple(sorted(members.items())))


def _span(fields: Fields, lowest: int, highest: int) -> tuple[int, int]:
    low = fields["min"].integer(lowest, highest)
    return low, fields["max"].integer(low, highest)


def _units(item: Item) -> tuple[int, int]:
    return _span(item.fields(["min", "max"]), 0, 255)


def _channels(item: Item) -> tuple[tuple[int, ...], int | None]:
    """The possible counts, and the one to take where the gateway file gives none."""
    if item.is_mapping:
        fields = item.fields(["min", "max", "default"])
        low, high = _span(fields, 1, MAX_CHANNELS)
        default = fields["default"].integer(low, high) if "default" in fields else None
        return tuple(range(low, high + 1)), default
    counts = tuple(sorted({count.integer(0, MAX_CHANNELS) for count in item.one_or_more()}))
    return counts, counts[0] if len(counts) == 1 else None


def _serial(item: Item) -> SerialChoices:
    """Each key lists what the controller offers, the factory setting first."""
    fields = item.fields(["baud", "parity", "stop_bits"])
    bauds = tuple(baud.integer(50, 4_000_000) for baud in fields["baud"].one_or_more())
    parities = tuple(each.choice(get_args(Parity)) for each in fields["parity"].one_or_more())
    stop_bits = tuple(bits.integer(1, 2) for bits in fields["stop_bits"].one_or_more())
    return SerialChoices(bauds, parities, stop_bits)


_FRAMES: dict[str, Callable[[Item], Any]] = {
    "read": lambda item: item.integer(1, Frames().read),
    "write": lambda item: item.integer(1, Frames().write),
    "gap": lambda item: item.duration(high=5),
    "turnaround": lambda item: item.duration(high=5),
    "span_gaps": Item.boolean,
    "write_function": lambda item: int(item.choice(["6", "16"])),
    "settle": lambda item: item.duration(high=30),
}


def _frames(item: Item) -> Frames:
    return Frames(**{key: _FRAMES[key](each) for key, each in item.fields(_FRAMES).items()})


def _reserved(item: Item) -> tuple[Table, int, int]:
    fields = item.fields(["from", "to", "table"])
    first = fields["from"].integer(0, 0xFFFF)
    last = fields["to"].integer(first, 0xFFFF) if "to" in fields else first
    return fields["table"].choice(list(Table)) if "table" in fields else Table.HOLDING, first, last


def _identity(item: Item) -> dict[str, tuple[str, ...]]:
    fields = item.fields([name.lower() for name in _IDENTITY])
    return {
        name: tuple(part.text() for part in fields[name.lower()].one_or_more())
        for name in _IDENTITY
        if name.lower() in fields
    }


def _choices(item: Item) -> dict[str, tuple[Override, ...]]:
    if not item.mapping():
        item.fail("list the option's choices, the default first")
    return {name: keys.read_overrides(choice) for name, choice in item.mapping().items()}
