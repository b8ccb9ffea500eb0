"""A profile's YAML file: its top level and its groups."""

import re
from pathlib import Path
from typing import Any, get_args

from bridge.files import forms
from bridge.files.document import PROFILE_LIMITS, load_document
from bridge.files.forms import BOOLEAN, TEXT, Form, Given, Key
from bridge.profile import keys
from bridge.profile.consistency import checked
from bridge.profile.layout import split_channel
from bridge.profile.schema import (
    CHANNEL,
    FORMAT,
    Definition,
    Enumeration,
    Frames,
    Group,
    Profile,
    SerialChoices,
)
from bridge.wire import Parity, Table

MAX_CHANNELS = 256
BAUD = forms.integer(50, 4_000_000)
PARITY = forms.choice(get_args(Parity))
STOP_BITS = forms.integer(1, 2)


def _ends(what: str, lowest: int, highest: int) -> dict[str, Key]:
    end = forms.integer(lowest, highest)
    return {
        "min": Key(end, f"The lowest {what}", required=True),
        "max": Key(end.unread, f"The highest {what}", required=True),
    }


def _channel_span(given: Given) -> tuple[tuple[int, ...], int | None]:
    low, high = given["min"], given["max"].integer(given["min"], MAX_CHANNELS)
    default = given["default"].integer(low, high) if "default" in given else None
    return tuple(range(low, high + 1)), default


def _channel_list(listed: tuple[int, ...]) -> tuple[tuple[int, ...], int | None]:
    counts = tuple(sorted(set(listed)))
    return counts, counts[0] if len(counts) == 1 else None


def _reserved(given: Given) -> tuple[Table, int, int]:
    first = given["from"]
    return given["table"], first, given["to"].integer(first, 0xFFFF) if "to" in given else first


# The possible counts, and the one to take where the gateway file gives none.
_CHANNELS = forms.either(
    forms.keys(
        {
            **_ends("count", 1, MAX_CHANNELS),
            "default": Key(forms.integer(1, MAX_CHANNELS).unread, "If the gateway file gives none"),
        }
    ).then(_channel_span),
    forms.one_or_more(forms.integer(0, MAX_CHANNELS)).then(_channel_list),
)
_UNITS = forms.keys(_ends("address", 0, 255)).then(
    lambda given: (given["min"], given["max"].integer(given["min"], 255))
)
_SERIAL = forms.keys(
    {
        "baud": Key(forms.one_or_more(BAUD), "The baud rates", required=True),
        "parity": Key(forms.one_or_more(PARITY), "The parities", required=True),
        "stop_bits": Key(forms.one_or_more(STOP_BITS), "The numbers of stop bits", required=True),
    }
).then(lambda given: SerialChoices(given["baud"], given["parity"], given["stop_bits"]))
_FRAMES = forms.keys(
    {
        "read": Key(forms.integer(1, Frames().read), "The most registers in one read"),
        "write": Key(forms.integer(1, Frames().write), "The most registers in one write"),
        "gap": Key(forms.duration(high=5), "The least silence before a request"),
        "turnaround": Key(forms.duration(high=5), "The time to answer, for predicting the load"),
        "span_gaps": Key(BOOLEAN, "Whether a read may include undocumented addresses"),
        "write_function": Key(forms.meaning({"6": 6, "16": 16}), "For a single register"),
        "settle": Key(forms.duration(high=30), "How long a write may take to show"),
    }
).then(lambda given: Frames(**given))
_RESERVED = forms.keys(
    {
        "from": Key(keys.ADDRESS, "The first address", required=True),
        "to": Key(keys.ADDRESS.unread, "The last address"),
        "table": Key(keys.TABLE, "Their Modbus table", default="holding"),
    }
).then(_reserved)
_MEMBER_NAMES = forms.numbered(TEXT, high=2**31 - 1).where(
    lambda names: names and len(set(names.values())) == len(names),
    "give each code a name of its own",
    type="object",
    minProperties=1,
)
_ENUMERATION = Form(
    lambda item: Enumeration(
        members=tuple(sorted(_MEMBER_NAMES.read(item).items())), name=keys.checked_name(item)
    ),
    _MEMBER_NAMES.schema,
)
_IDENTITY = forms.keys(
    {
        name: Key(forms.one_or_more(TEXT), "The parameter that holds it, or several to join")
        for name in (
            *("Model", "SerialNumber"),
            *("SoftwareRevision", "HardwareRevision", "DeviceRevision"),
        )
    }
).then(dict)
_OPTION = forms.named(keys.OVERRIDES).where(
    bool, "list the option's choices, the default first", type="object", minProperties=1
)

_GROUP: Form[Given] = forms.shared("group", lambda: forms.keys(_COUNTED | _REPEATED))
_MEMBERS = {
    "defaults": Key(keys.PARAMETER, "Keys for each register that lacks its own", default={}),
    "parameters": Key(
        forms.each_named(keys.PARAMETER), "By name; a dot makes a folder", default={}
    ),
    "commands": Key(forms.each_named(keys.COMMAND), "The methods, by name", default={}),
    "groups": Key(forms.each_named(_GROUP), "Members that repeat, by name", default={}),
}
_COUNTED: dict[str, Key] = {
    "count": Key(forms.integer(1, 1000), "The number of copies", required=True),
    "first": Key(forms.integer(0, 1000), "The number of the first copy"),
}
_REPEATED: dict[str, Key] = {
    "stride": Key(keys.ADDRESS, "The distance between the addresses of its copies"),
    "description": Key(TEXT, "A line of text for clients"),
    **_MEMBERS,
}
_TOP_GROUPS = forms.each_named(_GROUP, {CHANNEL: Key(forms.keys(_REPEATED), "One copy a channel")})
PROFILE = forms.keys(
    {
        "format": Key(forms.integer(FORMAT, FORMAT), "The version of this file format"),
        "name": Key(TEXT, "Names the namespace of its types. Without it, the file's name does"),
        "version": Key(TEXT, "The model version of that namespace"),
        "manufacturer": Key(TEXT, "Shown on the controller"),
        "model": Key(TEXT, "Shown on the controller"),
        "description": Key(TEXT, "Shown on the controller"),
        "logic": Key(TEXT, "The built-in family whose Python this profile uses"),
        "channels": Key(_CHANNELS, "How many it can have: a count, a list, or a span", default=0),
        "units": Key(_UNITS, "The Modbus addresses that it can have"),
        "serial": Key(_SERIAL, "The serial settings that it offers, the factory's first"),
        "frames": Key(_FRAMES, "The size and timing of the frames that it takes"),
        "reserved": Key(forms.list_of(_RESERVED), "Addresses that no read may touch"),
        "enums": Key(
            forms.named(_ENUMERATION), "For each name, the label of each code", default={}
        ),
        "scales": Key(forms.named(keys.SCALE), "Scales for parameters to share", default={}),
        "identity": Key(_IDENTITY, "Where the controller tells what it is"),
        "options": Key(forms.named(_OPTION), "For each option, its choices with their overrides"),
        **_MEMBERS,
        "groups": Key(_TOP_GROUPS, "Members that repeat, by name", default={}),
    }
)


def load_profile(path: Path, earlier: Profile | None = None) -> Profile:
    """Returns the `earlier` reading of this file itself, if the file still says the same."""
    root = load_document(path, PROFILE_LIMITS)
    digest = hash(repr(root.plain()))
    if earlier and earlier.digest == digest:
        return earlier
    # Before anything else, since a later format may have keys that this one does not know.
    if (declared := root.mapping().get("format")) and declared.integer() != FORMAT:
        declared.fail(f"this ua-bridge reads profile format {FORMAT}; upgrade it")
    given = PROFILE.read(root)
    name = given.get("name", path.stem)
    if not re.fullmatch(r"[\w-]{1,64}", name):
        given.fail("name", "give the profile a name of letters, digits, '_' and '-'")
    channels, default_channels = given["channels"]
    members = _group(given, "", 1, {}, given)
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
        model=given.get("model", name),
        channels=channels,
        default_channels=default_channels,
        enumerations=tuple(given["enums"].values()),
        **given.pick("version", "manufacturer", "description", "logic", "units", "serial"),
        **given.pick("frames", "reserved", "identity", "options"),
    )


def _group(
    given: Given, name: str, count: int | None, inherited: dict[str, Any], top: Given
) -> Group:
    defaults = inherited | _settings(given["defaults"], top)
    return Group(
        name=name,
        count=count,
        first=given.get("first", 1),
        stride=given.get("stride", 1),
        description=given.get("description", ""),
        definitions=tuple(_definition(each, defaults, top) for each in given["parameters"]),
        commands=given["commands"],
        groups=tuple(
            _group(each, keys.checked_name(each.owner), each.get("count"), defaults, top)
            for each in given["groups"]
        ),
    )


def _definition(given: Given, defaults: dict[str, Any], top: Given) -> Definition:
    own = _settings(given, top)
    settings = own if "when" in own else defaults | own  # Defaults are about registers.
    return checked(Definition(keys.checked_name(given.owner), given.owner, **settings))


def _settings(given: Given, top: Given) -> dict[str, Any]:
    """A parameter's keys, with the enumeration and the scale that it names."""
    settings = dict(given)
    if "enum" in given:
        settings["enum"] = top["enums"][given.origin("enum").choice(top["enums"])]
    if "scale" in given:
        settings["scale"] = given.origin("scale").choice(top["scales"])
        return dict(top["scales"][settings["scale"]]) | settings
    return settings
