"""Registers as a profile that a person would have written."""

import json
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal

from bridge.importer.register import Register
from bridge.profile.codec import MAX_DECIMALS
from bridge.profile.schema import FORMAT, Order, Storage
from bridge.wire import Table

_WIDTH = 110
_ALWAYS_DOUBLE = ("ProcessValue", "Setpoint", "Output")
_YAML_WORDS = ("y", "n", "yes", "no", "on", "off", "true", "false", "null")


def render(
    name: str, registers: Sequence[Register], word_order: Order, comments: Sequence[str]
) -> str:
    channels = max(register.channel for register in registers)
    strides = _strides(registers, channels)
    lines = [*(f"# {comment}" for comment in comments), f"format: {FORMAT}", f"name: {_text(name)}"]
    if channels:
        lines.append(f"channels: {channels}")
    functions = {code for each in registers if each.place.words == 1 for code in each.functions}
    if 16 in functions and 6 not in functions:
        lines.append("frames: {write_function: 16}")
    if any(register.place.needs_word_order for register in registers):
        lines.append(f"defaults: {{word_order: {word_order}}}")
    if single := [each for each in registers if not each.channel or each.name not in strides]:
        lines += ["", "parameters:"]
        for each in single:
            lines += _entry("  ", each.path, _keys(each))
    if strides:
        [(usual, _)] = Counter(strides.values()).most_common(1)
        lines += ["", "groups:", "  Channel:", f"    stride: {usual}", "    parameters:"]
        for each in registers:
            if each.channel == 1 and (stride := strides.get(each.name)):
                lines += _entry("      ", each.name, _keys(each, 0 if stride == usual else stride))
    return "\n".join(lines) + "\n"


def shortened(register: Register, length: int) -> Register:
    listed_as = register.listed_as if len(register.listed_as) <= length else register.name
    return replace(register, description=register.description[:length].strip(), listed_as=listed_as)


def _strides(registers: Sequence[Register], channels: int) -> dict[str, int]:
    """Of the names that every channel has alike, at even steps."""
    by_name = defaultdict(list)
    for register in sorted(registers, key=lambda each: each.channel):
        if register.channel:
            by_name[register.name].append(register)
    strides = {}
    for name, (first, *others) in by_name.items():
        stride = others[0].place.address - first.place.address if others else first.place.words
        if len(others) != channels - 1:
            continue
        places = (
            replace(first.place, address=first.place.address + stride * n)
            for n in range(1, channels)
        )
        expected = [_keys(replace(first, place=place)) for place in places]
        if stride > 0 and expected == [_keys(each) for each in others]:
            strides[name] = stride
    return strides


def _keys(register: Register, stride: int = 0) -> dict[str, str]:
    place, quantity = register.place, register.quantity
    has_limits = not place.is_boolean and place.type is not Storage.TEXT
    is_byte = place.width and place.bit is None
    word_order, byte_order = place.order or ("", "")
    keys = {
        "address": str(place.address),
        "stride": str(stride or ""),
        "table": "" if place.table is Table.HOLDING else place.table,
        "type": "" if place.type is Storage.INT16 else place.type,
        "length": str(place.words) if place.type is Storage.TEXT else "",
        "word_order": word_order if place.type.words > 1 else "",
        "byte_order": byte_order if byte_order == "low_first" else "",
        "bit": "" if place.bit is None else str(place.bit),
        "width": "" if place.bit is None or place.width == 1 else str(place.width),
        "access": "rw" if register.writable else "",
        **_scale(register),
        "offset": _number(quantity.offset or None),
        "unit": _text(quantity.unit),
        "min": _number(quantity.min) if has_limits else "",
        "max": _number(quantity.max) if has_limits else "",
        "counts": str(list(place.holds or ())) if is_byte and register.writable else "",
        "symbol": _text(register.listed_as) if _lost_signs(register) else "",
        "description": _text(register.description),
    }
    return {key: text for key, text in keys.items() if text}


def _lost_signs(register: Register) -> bool:
    return register.listed_as.replace(" ", "").casefold() != register.name.casefold()


def _scale(register: Register) -> dict[str, str]:
    place, scale = register.place, register.quantity.scale
    if scale == 1:
        is_whole = place.holds and not place.is_boolean and not register.quantity.unit
        return {"decimals": "0"} if is_whole and register.name in _ALWAYS_DOUBLE else {}
    for decimals in range(1, MAX_DECIMALS + 1):
        if scale.scaleb(decimals) == 1:
            return {"decimals": str(decimals)}
    return {"factor": _number(scale)}


def _number(number: Decimal | None) -> str:
    return "" if number is None else repr(float(number)).removesuffix(".0")


def _text(text: str) -> str:
    """In quotes unless every YAML reader takes it for text as it stands."""
    is_plain = re.fullmatch(r"(°|[^\W\d_])[\w °./()-]*", text) and text.lower() not in _YAML_WORDS
    return text if is_plain or not text else json.dumps(text, ensure_ascii=False)


def _entry(indent: str, name: str, keys: Mapping[str, str]) -> Iterator[str]:
    """One line, or two with the description on its own."""
    start = f"{indent}{_text(name)}: {{"
    *others, last = (f"{key}: {text}" for key, text in keys.items())
    line = f"{start}{', '.join([*others, last])}}}"
    if len(line) <= _WIDTH or "description" not in keys:
        yield line
    else:
        yield f"{start}{', '.join(others)},"
        yield f"{indent}    {last}}}"
