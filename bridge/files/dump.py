"""A dump: all that one controller answered to `inspect`. `simulate --dump` serves it."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import get_args

from bridge.files import forms
from bridge.files.document import PROFILE_LIMITS, load_document
from bridge.files.forms import Form, Key
from bridge.wire import Parity, SerialFormat, SerialFraming, Table

FORMAT = 1

_WORDS_A_ROW = 16


@dataclass(frozen=True, slots=True)
class RefusedRead:
    """Any read that includes all these addresses is refused."""

    table: Table
    address: int
    count: int
    exception: int | None  # None: the controller keeps silent

    def is_within(self, table: Table, address: int, count: int) -> bool:
        return table is self.table and address <= self.address <= address + count - self.count


@dataclass(frozen=True, slots=True)
class Dump:
    about: Mapping[str, str]  # for people: the controller, its profile, the time
    unit: int
    serial: SerialFormat
    turnaround: float  # seconds
    registers: Mapping[Table, Mapping[int, int]]
    refused: Sequence[RefusedRead]


_TABLE = Key(forms.choice(Table), "The Modbus table", required=True)
_ADDRESS = Key(forms.integer(0, 0xFFFF), "The first address, counted from 0", required=True)
_ROW = forms.keys(
    {
        "table": _TABLE,
        "address": _ADDRESS,
        "words": Key(forms.list_of(forms.integer(0, 0xFFFF)), "From there on", required=True),
    }
).where(lambda row: row["address"] + len(row["words"]) <= 0x10000, "it goes past address 65535")
_EXCEPTION = Form(lambda item: item.integer(0, 255) if item.content else None, {})
_REFUSED = forms.keys(
    {
        "table": _TABLE,
        "address": _ADDRESS,
        "count": Key(forms.integer(1, 2000), "How many addresses", required=True),
        "exception": Key(_EXCEPTION, "The code; null for no reply", required=True),
    }
).then(lambda given: RefusedRead(**given))
_SERIAL = forms.keys(
    {
        "baud": Key(forms.integer(50, 4_000_000), "Of the line", required=True),
        "parity": Key(forms.choice(get_args(Parity)), "Of the line"),
        "stop_bits": Key(forms.integer(1, 2), "Of the line"),
        "data_bits": Key(forms.integer(7, 8), "Of the line"),
        "framing": Key(forms.choice(get_args(SerialFraming)), "Of the line"),
    }
).then(lambda given: SerialFormat(**given))
_FORMAT = forms.integer(1).where(
    lambda version: version <= FORMAT, "this dump is from a newer ua-bridge; upgrade to read it"
)
_MILLISECONDS = forms.NUMBER.where(lambda time: 0 <= time <= 60_000, "use 0 to 60000")
_DUMP = forms.keys(
    {
        "format": Key(_FORMAT, "The version of this file format", required=True),
        "about": Key(forms.named(forms.TEXT_OR_EMPTY), "For people", default={}),
        "unit": Key(forms.integer(0, 255), "The controller's Modbus address", required=True),
        "serial": Key(_SERIAL, "The line's format", required=True),
        "turnaround_ms": Key(_MILLISECONDS, "The median", required=True),
        "registers": Key(forms.list_of(_ROW), "What it answered", required=True),
        "refused": Key(forms.list_of(_REFUSED), "What it refused", required=True),
    }
)


def load_dump(path: Path) -> Dump:
    """Raises InputError, naming file, line and key."""
    root = load_document(path, PROFILE_LIMITS)
    if not root.is_mapping or "format" not in root.mapping():
        root.fail("this is not a dump; make one with: ua-bridge inspect CONTROLLER -o FILE")
    _FORMAT.read(root.mapping()["format"])  # First, since a newer format has other keys.
    given = _DUMP.read(root)
    registers: dict[Table, dict[int, int]] = {}
    for row in given["registers"]:
        known = registers.setdefault(row["table"], {})
        for address, word in enumerate(row["words"], row["address"]):
            if address in known:
                row.fail("address", f"{address} is in an earlier row too; keep one")
            known[address] = word
    return Dump(
        turnaround=given["turnaround_ms"] / 1000,
        registers=registers,
        **given.pick("about", "unit", "serial", "refused"),
    )


def dump_text(dump: Dump) -> str:
    """JSON, with a line for each row of registers and for each refusal."""
    content = {
        "format": FORMAT,
        "about": dump.about,
        "unit": dump.unit,
        "serial": asdict(dump.serial),
        "turnaround_ms": round(dump.turnaround * 1000, 1),
        "registers": [row for each in dump.registers.items() for row in _rows(*each)],
        "refused": [asdict(each) for each in dump.refused],
    }
    entries = (f'\n  "{key}": {_json(value)}' for key, value in content.items())
    return "{" + ",".join(entries) + "\n}\n"


def _json(value: object) -> str:
    if value and isinstance(value, list):
        return "[" + ",".join(f"\n    {_json(each)}" for each in value) + "\n  ]"
    return json.dumps(value, ensure_ascii=False)


def _rows(table: Table, words: Mapping[int, int]) -> list[dict[str, object]]:
    rows: dict[int, list[int]] = {}
    first = 0
    for address in sorted(words):
        if address - 1 not in words or address - first == _WORDS_A_ROW:
            first = address
        rows.setdefault(first, []).append(words[address])
    return [{"table": table, "address": first, "words": row} for first, row in rows.items()]
