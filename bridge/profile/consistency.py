"""Whether the keys of one parameter fit together, as written and after an override."""

from dataclasses import replace
from typing import Any

from bridge.profile.codec import content_range
from bridge.profile.schema import Definition, Kind, Override, Storage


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
