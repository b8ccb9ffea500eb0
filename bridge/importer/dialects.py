"""Lists that other programs write. Their columns have fixed meanings."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal

from bridge.importer.choices import Choices
from bridge.importer.findings import BadCell
from bridge.importer.numbers import read_number
from bridge.importer.table import Exact, Row, word

Cells = Mapping[str, str]


@dataclass(frozen=True, slots=True)
class Dialect:
    titles: str = ""  # of its own columns, as `word` gives them. The first marks the dialect.
    # From a row's cells by role and its own cells by title: the cells to read in their place.
    rewrite: Callable[[Cells, Cells], Cells] = lambda cells, own: {}
    columns: Mapping[str, str] = field(default_factory=dict)  # role -> title
    presets: Choices = field(default_factory=Choices)
    assumption: str = ""

    def preset(self, choices: Choices) -> Choices:
        return replace(
            choices,
            addresses=choices.addresses or self.presets.addresses,
            word_order=choices.word_order or self.presets.word_order,
        )


def _kepware(cells: Cells, own: Cells) -> Cells:
    types = {"long": "int32", "bcd": "bcd16", "char": "int8"}
    changed = {"type": types.get(word(cells["type"]), cells["type"]), "scale": ""}
    if word(cells["scale"]) in ("", "none"):
        return changed
    if word(cells["scale"]) != "linear" or own.get("negatevalue") == "1":
        raise BadCell("a profile has only linear scaling that is not negated")
    try:
        ends = ("rawlow", "rawhigh", "scaledlow", "scaledhigh")
        raw_low, raw_high, low, high = (read_number(own.get(end, ""), "point") for end in ends)
        factor = (high - low) / (raw_high - raw_low)
    except (BadCell, ArithmeticError):
        raise BadCell("linear scaling needs a raw and a scaled range") from None

    def exact(number: Decimal) -> str:
        return Exact(f"{number:f}")

    return changed | {
        "scale": f"scale({factor:f})",
        "offset": exact(low - raw_low * factor),
        "min": exact(low) if own.get("clamplow") == "1" else "",
        "max": exact(high) if own.get("clamphigh") == "1" else "",
    }


def _volttron(cells: Cells, own: Cells) -> Cells:
    """Its driver takes what is not writable from the input tables."""
    tables = ("discrete", "coil") if word(cells["type"]) == "bool" else ("input", "holding")
    return {"table": cells["table"] or tables[cells["access"] == "rw"]}


_DIALECTS = (
    Dialect(
        "respectdatatype scanrate rawlow rawhigh scaledlow scaledhigh scaleddatatype clamplow "
        "clamphigh negatevalue",
        _kepware,
        presets=Choices(addresses="reference", word_order="low_first"),
        assumption="Kepware's list does not hold the device's settings. Unless a flag says "
        "otherwise, its defaults are taken: 400001 is address 0 (--base), bits count from 0, and "
        "the low word comes first (--word-order).",
    ),
    Dialect(
        "volttronpointname unitsdetails",
        _volttron,
        {"address": "pointaddress", "type": "modbusregister"},
        assumption="As in VOLTTRON, what is not writable is taken from the input tables.",
    ),
)


def dialect_of(header: Row) -> Dialect:
    titles = set(map(word, header.cells))
    for dialect in _DIALECTS:
        if titles >= {dialect.titles.split()[0], *dialect.columns.values()}:
            return dialect
    return Dialect()
