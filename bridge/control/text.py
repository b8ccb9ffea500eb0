"""Values as people type them and read them."""

import re
from datetime import UTC, datetime

from bridge.errors import InputError
from bridge.files.document import suggest
from bridge.plant import Tag
from bridge.profile.codec import Data
from bridge.profile.schema import Argument, Enumeration, Kind
from bridge.times import parse_time

_BOOLEANS = {
    **dict.fromkeys(("true", "on", "yes", "1"), True),
    **dict.fromkeys(("false", "off", "no", "0"), False),
}
_WHOLE_RANGES = {"int32": range(-(2**31), 2**31), "uint16": range(2**16), "uint32": range(2**32)}


def parse_value(tag: Tag, text: str) -> Data:
    definition = tag.parameter.definition
    if definition.enum:
        return _parse_code(definition.enum, text)
    if definition.kind is Kind.TEXT:
        return text
    return parse_boolean(text) if definition.kind is Kind.BOOLEAN else parse_number(text)


def parse_argument(argument: Argument, text: str) -> object:
    match argument.type:
        case "text":
            return text
        case "bool":
            return parse_boolean(text)
        case "time":
            return datetime.fromtimestamp(parse_time(text), UTC)
        case "double":
            return float(parse_number(text))
    number, allowed = parse_number(text), _WHOLE_RANGES[argument.type]
    if not isinstance(number, int) or number not in allowed:
        raise InputError(f"{argument.name} is a whole number from {allowed[0]} to {allowed[-1]}")
    return number


def parse_boolean(text: str) -> bool:
    if (value := _BOOLEANS.get(text.strip().lower())) is None:
        raise InputError(f"{text!r} is neither on nor off; use on, off, true or false")
    return value


def parse_number(text: str) -> int | float:
    """With a decimal point or a decimal comma. A whole number keeps all its digits."""
    text = text.strip().replace("\N{MINUS SIGN}", "-")
    if re.fullmatch(r"[-+]?[1-9]\d{0,2},\d{3}", text):
        meanings = text.replace(",", ""), text.replace(",", ".")
        raise InputError(f"{text} is ambiguous; write {' or '.join(meanings)}")
    if re.fullmatch(r"[-+]?\d{1,40}", text, re.ASCII):
        return int(text)
    if re.fullmatch(r"0[xX][0-9a-fA-F]{1,16}", text):
        return int(text, 16)
    if re.fullmatch(r"[-+]?(\d{1,40}([.,]\d*)?|[.,]\d+)([eE][-+]?\d{1,2})?", text, re.ASCII):
        return float(text.replace(",", "."))
    raise InputError(f"{text!r} is not a number; write it like 150 or 150.5, without a unit")


def _parse_code(enumeration: Enumeration, text: str) -> int:
    text, members = text.strip(), enumeration.members
    codes = {code for code, label in members if label == text}
    codes = codes or {code for code, label in members if label.casefold() == text.casefold()}
    if not codes and re.fullmatch(r"-?\d{1,10}", text, re.ASCII):
        return int(text)
    if len(codes) != 1:
        labels = [label for _, label in members]
        raise InputError(f"{text!r} is not one of its choices; {suggest(text, labels)}")
    return codes.pop()


def show_value(data: Data | None, tag: Tag | None = None) -> str:
    """With as many decimals as the controller's panel has, and without the unit."""
    if data is None:
        return "-"
    if isinstance(data, bool):
        return str(data).lower()
    if tag and tag.parameter.definition.enum and isinstance(data, int):
        return dict(tag.parameter.definition.enum.members).get(data, str(data))
    if tag and isinstance(data, float) and float(fixed := f"{data:.{tag.decimals or 0}f}") == data:
        return fixed
    return str(data)
