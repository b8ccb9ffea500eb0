"""The keys of a parameter, of an override and of a command."""

import re
from typing import Any, get_args

from bridge.files import forms
from bridge.files.document import Item
from bridge.files.forms import BOOLEAN, CODE, NUMBER, TEXT, TEXT_OR_EMPTY, Form, Given, Key
from bridge.profile import purposes
from bridge.profile.codec import MAX_DECIMALS
from bridge.profile.schema import Argument, ArgumentType, Command, Lookup, Order, Override, Storage
from bridge.roles import Role
from bridge.status import Status
from bridge.wire import Table

_NAME = re.compile(r"\w{1,80}(\.\w{1,80})*")
_CONTENTS = (-(2**63), 2**64 - 1)

ADDRESS = forms.integer(0, 0xFFFF)
TABLE = forms.choice(Table)
WRITING_ROLE = forms.meaning({"operator": Role.OPERATOR, "engineer": Role.ENGINEER})
_ORDER = forms.choice(get_args(Order))
_FAULT = forms.meaning(
    {
        "sensor_failure": Status.SENSOR_FAILURE,
        "out_of_range": Status.OUT_OF_RANGE,
        "out_of_service": Status.OUT_OF_SERVICE,
        "device_failure": Status.DEVICE_FAILURE,
    }
)
_CONDITIONS = forms.named(forms.one_or_more(CODE).then(frozenset)).then(forms.pairs)
_COUNTS = forms.list_of(forms.integer(*_CONTENTS)).where(
    lambda ends: len(ends) == 2 and ends[0] <= ends[1],
    "give the lowest and the highest content of the register, like [0, 9999]",
    minItems=2,
    maxItems=2,
)
_FACTOR = NUMBER.where(
    lambda factor: 1e-12 <= factor <= 1e12, "give a positive number, like 0.25", exclusiveMinimum=0
)


def checked_name(item: Item) -> str:
    if not _NAME.fullmatch(item.key):
        item.fail("use letters, digits and underscores in a name, and dots between its levels")
    return item.key


def _lookup(name: str, constant: Form[Any], needs_map: bool = True) -> Form[Lookup]:
    """Its answers are constants of this form, or further lookups."""

    def build(given: Given) -> Lookup:
        if "logic" in given:
            return Lookup(logic=given["logic"], default=given.get("else"))
        answers = given["map"] if needs_map else given.get("map")
        return Lookup(given["from"], given.get("via", ""), (), answers, given.get("else"))

    lookup: Form[Lookup] = forms.shared(f"{name}_lookup", lambda: keys.then(build))
    answer = forms.either(lookup, constant)
    keys = forms.keys(
        {
            "from": Key(TEXT, "The parameter whose content gives the answer"),
            "via": Key(TEXT, "The parameter that holds which copy of a group `from` stands in"),
            "map": Key(forms.numbered(answer).then(forms.pairs), "The answer for each code"),
            "else": Key(answer, "The answer for any other code"),
            "logic": Key(TEXT, "The method of the profile's Python that gives the answer"),
        }
    )
    return lookup


_PLACES = forms.integer(0, MAX_DECIMALS)
_DECIMALS = forms.either(_lookup("decimals", _PLACES, needs_map=False), _PLACES)
_UNIT = forms.either(_lookup("unit", TEXT_OR_EMPTY), TEXT_OR_EMPTY)
_QUALITY = forms.one_or_more(_lookup("quality", _FAULT))
_SENTINELS = forms.numbered(_FAULT, *_CONTENTS).then(forms.pairs)

# Each is the field of that name in a Definition.
_PARAMETER = {
    "symbol": Key(TEXT, "Its symbol in the manual"),
    "description": Key(TEXT, "A line of text for clients"),
    "address": Key(ADDRESS, "Of the first copy, as sent on the wire, from 0"),
    "write_address": Key(ADDRESS, "Where it is written, if not where it is read"),
    "table": Key(TABLE, "The Modbus table that it is read from"),
    "row": Key(ADDRESS, "Adds this many times the channel count to the address"),
    "stride": Key(ADDRESS, "The distance between its copies, in place of the group's"),
    "type": Key(forms.choice(Storage), "How the controller stores it"),
    "length": Key(forms.integer(1, 125), "Of text, in registers of two characters"),
    "word_order": Key(_ORDER, "Of the words of a number"),
    "byte_order": Key(_ORDER, "Of the two bytes of each word"),
    "bit": Key(forms.one_or_more(forms.integer(0, 63)), "A field's lowest bit, or each copy's"),
    "digit": Key(forms.integer(0, 9), "A field's lowest decimal digit; 0 is the ones"),
    "width": Key(forms.integer(1, 32), "Of a field, in bits or digits"),
    "when": Key(_CONDITIONS, "In place of an address: true when these parameters hold these codes"),
    "channels_in_use": Key(TEXT, "With `when`: the parameter that counts the working channels"),
    "invert": Key(BOOLEAN, "Turns a Boolean over"),
    "decimals": Key(_DECIMALS, "The number of decimal places, or a lookup"),
    "factor": Key(_FACTOR, "value = content * factor / 10^decimals + offset"),
    "offset": Key(NUMBER, "Added after the factor and the decimals"),
    "unit": Key(_UNIT, "The engineering unit, or a lookup"),
    "sentinels": Key(_SENTINELS, "Contents that mean a fault, not a value"),
    "quality": Key(_QUALITY, "Lookups that give a fault from another register"),
    "factory": Key(CODE, "Its content on a new controller"),
    "alarm": Key(TEXT, "Makes a Boolean an alarm with this message"),
    "severity": Key(forms.integer(1, 1000), "Of the alarm"),
    "access": Key(forms.choice(["r", "rw"]), "Whether it can be written"),
    "poll": Key(forms.choice(["process", "slow", "settings"]), "Which poll period it has"),
    "role": Key(WRITING_ROLE, "Who may write it"),
    "min": Key(NUMBER, "The lowest value that may be written, in real units"),
    "max": Key(NUMBER, "The highest value that may be written, in real units"),
    "counts": Key(_COUNTS, "The lowest and highest content, whatever the decimal point"),
    "time_digits": Key(BOOLEAN, "The last two digits are minutes or seconds, and end at 59"),
    "min_from": Key(TEXT_OR_EMPTY, "The parameter that holds the controller's own low limit"),
    "max_from": Key(TEXT_OR_EMPTY, "The parameter that holds the controller's own high limit"),
    "only_when": Key(_CONDITIONS, "These parameters must hold these codes for a write"),
    "needs_save": Key(BOOLEAN, "Whether a write sets UnsavedChanges"),
    "always_send": Key(BOOLEAN, "Send a write even if the value is already there"),
    "history": Key(BOOLEAN, "Whether it is kept in the history"),
    "backup": Key(BOOLEAN, "Whether it is part of a backup"),
    "calibration": Key(BOOLEAN, "Set in the factory; restored only to its own unit"),
    "lock": Key(BOOLEAN, "It can lock other settings, so it is restored last"),
    "enum": Key(TEXT, "Makes it this enumeration of `enums`"),
    "scale": Key(TEXT, "Takes decimals, factor, offset and unit from this entry of `scales`"),
}
_OVERRIDABLE = (
    *("min", "max", "counts", "min_from", "max_from", "address", "stride", "table"),
    *("bit", "decimals", "factor", "unit", "word_order", "poll", "access", "history", "backup"),
    *("type", "byte_order", "offset", "write_address", "calibration", "lock"),
)
PARAMETER = forms.shared("parameter", lambda: forms.keys(_PARAMETER))
SCALE = forms.keys({name: _PARAMETER[name] for name in ("decimals", "factor", "offset", "unit")})
OVERRIDES = forms.each_named(
    forms.keys({name: _PARAMETER[name] for name in _OVERRIDABLE}).then(
        lambda given: Override(checked_name(given.owner), given.owner, dict(given))
    )
)

_ARGUMENTS = forms.each_named(
    forms.keys(
        {
            "type": Key(forms.choice(get_args(ArgumentType)), "Its data type", required=True),
            "description": Key(TEXT, "A line of text for clients", required=True),
            "array": Key(BOOLEAN, "Whether it is a list of such values"),
        }
    ).then(lambda given: Argument(checked_name(given.owner), **given))
)
# Each is the field of that name in a Command.
_COMMAND = {
    "description": Key(TEXT, "A line of text for clients"),
    "role": Key(WRITING_ROLE, "Who may call it"),
    "stops": Key(BOOLEAN, "It goes ahead of all that waits, and cancels what could start again"),
    "write": Key(TEXT, "The parameter that `value` is sent to"),
    "address": Key(ADDRESS, "The write-only address that `value` is sent to"),
    "table": Key(TABLE, "Of that address: holding or coil"),
    "stride": Key(ADDRESS, "The distance between that address's copies"),
    "value": Key(CODE, "The content to send"),
    "each": Key(TEXT, "The command to run on every channel"),
    "logic": Key(TEXT, "The method of the profile's Python to call"),
    "done": Key(_CONDITIONS, "These parameters hold these codes once the aim is met"),
    "only_when": Key(_CONDITIONS, "These parameters must hold these codes beforehand"),
    "confirm": Key(forms.duration(high=30), "How long `done` may take"),
    "inputs": Key(_ARGUMENTS, "With `logic`: its arguments, by name"),
    "outputs": Key(_ARGUMENTS, "With `logic`: its results, by name"),
}


def _command(given: Given) -> Command:
    item = given.owner
    name = checked_name(item)
    command = Command(name, item, **purposes.command_defaults(name) | given)
    ways = given.pick("write", "address", "each")
    if len(ways) > 1 or not (ways or command.logic):
        item.fail("give one of 'write', 'address' and 'each'")
    if not command.logic and not command.each and command.value is None:
        item.fail("give the 'value' to send")
    if not command.logic and (command.inputs or command.outputs):
        item.fail("only a command with 'logic' has inputs and outputs")
    if not command.table.writable:
        given.fail("table", "a command writes to holding or coil")
    if not -0x8000 <= (command.value or 0) <= 0xFFFF:
        given.fail("value", "does not fit in one register")
    return command


COMMAND = forms.shared("command", lambda: forms.keys(_COMMAND).then(_command))
