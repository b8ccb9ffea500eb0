"""What a row says of its value's scale, unit and limits."""

import re
from decimal import Decimal

from bridge.importer import scales
from bridge.importer.cells import Cells
from bridge.importer.header import SCALE_ROLES
from bridge.importer.numbers import read_number
from bridge.importer.register import Place, Quantity
from bridge.importer.table import Exact
from bridge.profile.schema import Storage

_ROUNDING = Decimal("1e-6")  # of one step, in a scale such as 100/4095


def read_quantity(cells: Cells, place: Place | None) -> Quantity:
    """Without a place the row is bad already, and this only adds its other problems."""
    choices, findings = cells.choices, cells.findings
    names_states = place is not None and place.is_boolean and "/" in cells["unit"]  # On / Off
    unit, in_unit = "", None
    if not names_states and not scales.is_prose(cells["unit"]):
        unit, in_unit = cells.read("unit", lambda t: scales.read_unit(t, choices)) or ("", None)
    span = cells.read("range", lambda text: scales.read_range(text, choices))
    scale = _scale(cells, place, {"unit": in_unit, "range": span.scale if span else None})
    lacks_scale = (
        scale == 1
        and not any(cells[role] for role in SCALE_ROLES)
        and not (place is None or place.type.is_float)
    )
    if lacks_scale and span and span.decimals and not span.scale:
        findings.assume("Scaled by the decimals of the range", cells.row)
        scale, lacks_scale = Decimal(1).scaleb(-span.decimals), False
    offset = cells.read("offset", lambda text: read_number(text, choices.decimal_mark))
    if offset and scale != 1:
        findings.assume("An offset is added after the scale, in real units.")
    prose = " ".join([cells["name"], cells["description"], cells["unit"], cells.remarks])
    if scale == 1 and scales.SCALE_IN_PROSE.search(prose):
        findings.assume("Not scaled, though the text hints at a scale", cells.row)

    offset = offset or Decimal(0)
    low, high = (cells.read(end, lambda text: _limit(text, cells, unit)) for end in ("min", "max"))
    is_raw = choices.limits == "raw"
    if span and low is None and high is None:
        low, high, is_raw = span.low, span.high, is_raw and span.scale is None
    if lacks_scale and any(end != round(end) for end in (low, high) if end and not offset):
        cells.ask(
            "a limit has decimals, but the row has no scale; "
            "give one, as with --default decimals=1, or a type such as float32"
        )
    if low == high == 0:
        findings.assume("Limits of 0 to 0 are taken as no limits.")
        low = high = None
    if is_raw:
        low, high = (None if end is None else end * scale + offset for end in (low, high))
    quantity = Quantity(scale, offset, unit or (span.unit if span else ""), low, high)
    if place and not cells.is_bad and (low, high) != (None, None):
        _check_limits(cells, place, quantity, is_settled=bool(span and span.scale))
    return quantity


def _scale(cells: Cells, place: Place | None, others: dict[str, Decimal | None]) -> Decimal:
    """A row may give its scale in several ways, if they agree."""
    choices = cells.choices
    stated = {
        "scale": cells.read("scale", lambda text: scales.read_scale(text, choices)),
        "divisor": cells.read("divisor", lambda text: scales.read_divisor(text, choices)),
    }
    if (
        stated["scale"] not in (None, 1)
        and not choices.scale
        and re.match(r"[\d.,]+$", cells["scale"])
    ):
        cells.findings.assume(
            "A scale below 1 is taken to multiply. If not so, use --scale divide."
        )
    given = {role: each for role, each in (stated | others).items() if each is not None}
    decimals = cells.read("decimals", scales.read_decimals)
    scale = next(iter(given.values()), Decimal(1).scaleb(-(decimals or 0)))
    disagree = list(given) if len(set(given.values())) > 1 else []
    if decimals is not None and decimals != max(-int(scale.normalize().as_tuple().exponent), 0):
        disagree = [*given, "decimals"]
    if disagree and not cells.is_bad:
        cells.ask(
            f"the {' and the '.join(disagree)} give different scales; "
            "correct one, or leave a column out with --ignore TITLE"
        )
    elif decimals and not given and place and place.type.is_float:
        cells.ask(
            "the decimals of a float could be its scale or only how it is shown; "
            "empty the cell, or leave the column out with --ignore TITLE"
        )
    return scale


def _limit(text: str, cells: Cells, unit: str) -> Decimal:
    if re.fullmatch("0x[0-9a-f]{1,16}", text, re.IGNORECASE):
        return Decimal(int(text, 16))
    if not isinstance(text, Exact):
        text = text.removesuffix(cells["unit"] if unit else "").removesuffix(unit).rstrip("° ")
    elif text.endswith("%"):
        text = Exact(text.removesuffix(unit))
    return read_number(text, cells.choices.decimal_mark)


def _check_limits(cells: Cells, place: Place, quantity: Quantity, is_settled: bool) -> None:
    is_scaled = quantity.scale != 1 or bool(quantity.offset)
    is_open = is_scaled and not is_settled and cells.choices.limits is None
    if is_open:
        cells.findings.assume("Limits are taken in real units. If not so, use --limits raw.")
    if not (holds := (0, 1) if place.type is Storage.BOOL else place.holds):
        return
    low, high = (end * quantity.scale + quantity.offset for end in holds)
    slack = quantity.scale * _ROUNDING
    for key, limit in (("min", quantity.min), ("max", quantity.max)):
        if limit is None or low - slack <= limit <= high + slack:
            continue
        held = f"{place.width} bits hold" if place.width else f"{place.type} holds"
        problem = f"{key} {limit:f} is outside what {held} at this scale, {low:f} to {high:f}; "
        if is_open and holds[0] <= limit <= holds[1]:
            cells.ask(problem + "if limits are not in real units, say --limits raw", "raw limits")
        elif not cells["type"]:
            cells.ask(problem + "give the type, as with --default type=uint16", "no type")
        else:
            cells.refuse(problem + "check the type", "limits")
