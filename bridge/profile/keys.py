"""The keys of a parameter, of an override and of a command."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any, get_args

from bridge.files.document import Fields, Item
from bridge.profile import purposes
from bridge.profile.codec import MAX_DECIMALS, content_range
from bridge.profile.schema import (
    Answer,
    Argument,
    ArgumentType,
    Command,
    Conditions,
    Definition,
    Enumeration,
    Kind,
    Lookup,
    Order,
    Override,
    Storage,
)
from bridge.roles import Role
from bridge.status import Status
from bridge.wire import Table

_NAME = re.compile(r"\w{1,80}(\.\w{1,80})*")
_CONTENTS = (-(2**63), 2**64 - 1)
_FAULTS = {
    "sensor_failure": Status.SENSOR_FAILURE,
    "out_of_range": Status.OUT_OF_RANGE,
    "out_of_service": Status.OUT_OF_SERVICE,
    "device_failure": Status.DEVICE_FAILURE,
}


def checked_name(item: Item) -> str:
    if not _NAME.fullmatch(item.key):
        item.fail("use letters, digits and underscores in a name, and dots between its levels")
    return item.key


def _address(item: Item) -> int:
    return item.integer(0, 0xFFFF)


def _table(item: Item) -> Table:
    return item.choice(list(Table))


def _order(item: Item) -> Order:
    order: Order = item.choice(get_args(Order))
    return order


def _role(item: Item) -> Role:
    return Role[item.choice(["operator", "engineer"]).upper()]


def _fault(item: Item) -> Status:
    return _FAULTS[item.choice(_FAULTS)]


def _sentinels(item: Item) -> tuple[tuple[int, Status], ...]:
    return tuple((content, _fault(fault)) for content, fault in item.numbered(*_CONTENTS).items())


def _conditions(item: Item) -> Conditions:
    return tuple(
        (name, frozenset(code.code() for code in codes.one_or_more()))
        for name, codes in item.mapping().items()
    )


def _counts(item: Item) -> tuple[int, int]:
    ends = [end.integer(*_CONTENTS) for end in item.items()]
    if len(ends) != 2 or ends[0] > ends[1]:
        item.fail("give the lowest and the highest content of the register, like [0, 9999]")
    return ends[0], ends[1]


def _factor(item: Item) -> float:
    if not 1e-12 <= item.number() <= 1e12:
        item.fail("give a positive number, like 0.25")
    return item.number()


def _answer(item: Item, constant: Callable[[Item], Answer]) -> Answer:
    return _lookup(item, constant) if item.is_mapping else constant(item)


def _lookup(item: Item, constant: Callable[[Item], Answer]) -> Lookup:
    fields = item.fields(["from", "via", "map", "else", "logic"])
    default = _answer(fields["else"], constant) if "else" in fields else None
    if "logic" in fields:
        return Lookup(logic=fields.text("logic"), default=default)
    answers = None
    if "map" in fields or constant is not _decimals:
        codes = fields["map"].numbered()
        answers = tuple((code, _answer(answer, constant)) for code, answer in codes.items())
    return Lookup(fields["from"].text(), fields.text("via"), answers=answers, default=default)


def _decimals(item: Item) -> int:
    return item.integer(0, MAX_DECIMALS)


_PARAMETER: dict[str, Callable[[Item], object]] = {
    "symbol": Item.text,
    "description": Item.text,
    "address": _address,
    "write_address": _address,
    "table": _table,
    "row": _address,
    "stride": _address,
    "type": lambda item: item.choice(list(Storage)),
    "length": lambda item: item.integer(1, 125),
    "word_order": _order,
    "byte_order": _order,
    "bit": lambda item: tuple(bit.integer(0, 63) for bit in item.one_or_more()),
    "digit": lambda item: item.integer(0, 9),
    "width": lambda item: item.integer(1, 32),
    "when": _conditions,
    "channels_in_use": Item.text,
    "invert": Item.boolean,
    "decimals": partial(_answer, constant=_decimals),
    "factor": _factor,
    "offset": Item.number,
    "unit": partial(_answer, constant=partial(Item.text, empty=True)),
    "sentinels": _sentinels,
    "quality": lambda item: tuple(_lookup(each, _fault) for each in item.one_or_more()),
    "factory": Item.code,
    "alarm": Item.text,
    "severity": lambda item: item.integer(1, 1000),
    "access": lambda item: item.choice(["r", "rw"]),
    "poll": lambda item: item.choice(["process", "settings"]),
    "role": _role,
    "min": Item.number,
    "max": Item.number,
    "counts": _counts,
    "time_digits": Item.boolean,
    "min_from": partial(Item.text, empty=True),
    "max_from": partial(Item.text, empty=True),
    "only_when": _conditions,
    "needs_save": Item.boolean,
    "always_send": Item.boolean,
    "history": Item.boolean,
    "backup": Item.boolean,
    "calibration": Item.boolean,
    "lock": Item.boolean,
}
_OVERRIDABLE = (
    *("min", "max", "counts", "min_from", "max_from", "address", "stride", "table"),
    *("bit", "decimals", "factor", "unit", "word_order", "poll", "access", "history", "backup"),
    *("type", "byte_order", "offset", "write_address", "calibration", "lock"),
)
_COMMAND: dict[str, Callable[[Item], object]] = {
    "description": Item.text,
    "role": _role,
    "stops": Item.boolean,
    "write": Item.text,
    "address": _address,
    "table": _table,
    "stride": _address,
    "value": Item.code,
    "each": Item.text,
    "logic": Item.text,
    "done": _conditions,
    "only_when": _conditions,
    "confirm": lambda item: item.duration(high=30),
    "inputs": lambda item: tuple(map(_argument, item.mapping().values())),
    "outputs": lambda item: tuple(map(_argument, item.mapping().values())),
}


def _read(fields: Fields, keys: Mapping[str, Callable[[Item], object]]) -> dict[str, Any]:
    return {key: keys[key](item) for key, item in fields.items() if key in keys}


def read_settings(
    item: Item, enumerations: Mapping[str, Enumeration], scales: Mapping[str, dict[str, Any]]
) -> dict[str, Any]:
    """A parameter's keys, as fields of a Definition."""
    fields = item.fields([*_PARAMETER, "enum", "scale"])
    settings = _read(fields, _PARAMETER)
    if "enum" in fields:
        settings["enum"] = enumerations[fields["enum"].choice(enumerations)]
    if "scale" in fields:
        settings["scale"] = fields["scale"].choice(scales)
        return scales[settings["scale"]] | settings
    return settings


def read_scale(item: Item) -> dict[str, Any]:
    return _read(item.fields(["decimals", "factor", "offset", "unit"]), _PARAMETER)


def read_overrides(item: Item) -> tuple[Override, ...]:
    return tuple(
        Override(checked_name(entry), entry, _read(entry.fields(_OVERRIDABLE), _PARAMETER))
        for entry in item.mapping().values()
    )


def overridden(definition: Definition, override: Override) -> Definition:
    changes: dict[str, Any] = dict(override.changes, origin=override.origin)
    if changes.get("access") == "rw" and not definition.writable:
        override.origin.fail("an override cannot make a read-only register writable")
    if "address" in changes:
        changes["row"] = 0
        if definition.write_address is not None and "write_address" not in changes:
            override.origin.fail("it is written at another address; give 'write_address' too")
    changed = replace(definition, **changes)
    if changed.writable and not definition.writable:
        override.origin.fail("an override cannot make a read-only register writable")
    if changed.words != definition.words:
        override.origin.fail(f"a {changed.type} is not as long as a {definition.type}")
    gains_scale = (definition.kind, changed.kind) == (Kind.INTEGER, Kind.NUMBER)
    if changed.kind is not definition.kind and not gains_scale:
        override.origin.fail(f"would change its type from {definition.kind} to {changed.kind}")
    return checked(changed)


def checked(definition: Definition) -> Definition:
    """Refuse keys that contradict each other, since one of them would be silently ignored."""
    d, fail = definition, definition.origin.fail
    if (d.address is None) != bool(d.when):
        fail("give either an 'address' or a 'when'")
    if d.channels_in_use and not d.when:
        fail("'channels_in_use' goes with a 'when'")
    if d.time_digits and (d.kind not in (Kind.INTEGER, Kind.NUMBER) or d.type.is_float):
        fail("'time_digits' needs a whole-number register")
    if d.write_address is not None and (d.when or d.row):
        fail("'write_address' needs a plain 'address', with no 'when' or 'row'")
    if d.enum and (d.type.is_float or content_range(d)[1] >= 2**31):
        fail("an enumeration must fit an int32; change the 'type'")
    if d.bit and d.digit is not None:
        fail("give either a 'bit' or a 'digit'")
    if d.type.is_bcd and (d.is_field or d.table.holds_bits):
        fail("BCD takes whole registers; for a part of one, use uint16 with 'bit' and 'width: 4'")
    if d.is_field and (d.type.is_float or d.type is Storage.TEXT or d.table.holds_bits):
        fail("only a whole-number register has bits and digits")
    if d.bit and max(d.bit) + d.width > 16 * d.words:
        fail(f"the field does not fit in a {d.type}; check 'bit' and 'width'")
    if d.table.holds_bits and d.words > 1:
        fail(f"a {d.table} holds one bit; use type bool")
    if d.kind is not Kind.NUMBER and d.has_scale:
        fail(f"a {d.kind} has no decimals, factor, offset or unit; remove them")
    if d.kind in (Kind.TEXT, Kind.BOOLEAN) and (d.min, d.max, d.counts) != (None, None, None):
        fail(f"a {d.kind} has no limits; remove them")
    if (d.alarm or d.invert) and d.kind is not Kind.BOOLEAN:
        fail("'alarm' and 'invert' need a Boolean; give a 'bit', a 'when' or type bool")
    if d.history and d.kind is Kind.TEXT:
        fail("the history keeps no text; remove 'history'")
    if d.min is not None and d.max is not None and d.min > d.max:
        fail(f"min {d.min:g} is above max {d.max:g}; correct one")
    return definition


def read_command(item: Item) -> Command:
    fields = item.fields(_COMMAND)
    name = checked_name(item)
    command = Command(name, item, **purposes.command_defaults(name) | _read(fields, _COMMAND))
    ways = [key for key in ("write", "address", "each") if key in fields]
    if len(ways) > 1 or not (ways or command.logic):
        item.fail("give one of 'write', 'address' and 'each'")
    if not command.logic and not command.each and command.value is None:
        item.fail("give the 'value' to send")
    if not command.logic and (command.inputs or command.outputs):
        item.fail("only a command with 'logic' has inputs and outputs")
    if not command.table.writable:
        fields["table"].fail("a command writes to holding or coil")
    if not -0x8000 <= (command.value or 0) <= 0xFFFF:
        fields["value"].fail("does not fit in one register")
    return command


def _argument(item: Item) -> Argument:
    fields = item.fields(["type", "description", "array"])
    kind: ArgumentType = fields["type"].choice(get_args(ArgumentType))
    return Argument(checked_name(item), kind, fields["description"].text(), fields.flag("array"))
