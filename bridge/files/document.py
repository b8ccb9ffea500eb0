"""YAML read strictly, with the place of every value kept for error messages.

YAML's own typing is never used: it would turn `no` into false, `010` into 8 and `1e3` into a
number. A scalar stays text until the reader asks for it as the type that the key calls for.
"""

import difflib
import math
import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NoReturn, TypeVar

import yaml

from bridge.errors import InputError
from bridge.files.text import decode, read_bytes

MAX_DEPTH = 24

Choice = TypeVar("Choice", bound=str)

_QUANTITY = re.compile(r"(\d+(?:\.\d+)?) *([a-z]*)", re.ASCII)
SECONDS = {"ms": 0.001, "s": 1, "min": 60, "m": 60, "h": 3600, "d": 86400}
BYTES = {"kb": 10**3, "mb": 10**6, "gb": 10**9, "kib": 2**10, "mib": 2**20, "gib": 2**30}
_BOOLEANS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


@dataclass(frozen=True, slots=True)
class SizeLimits:
    size: int  # bytes
    items: int  # with every alias counted at its full size


USUAL_LIMITS = SizeLimits(2 * 1024 * 1024, 200_000)
PROFILE_LIMITS = SizeLimits(16 * 1024 * 1024, 400_000)  # The longest register list must fit.
SETTINGS_LIMITS = SizeLimits(24 * 1024 * 1024, 400_000)  # a backup of 100 large controllers


def suggest(word: str, known: Iterable[str]) -> str:
    """The remedy for an unknown word."""
    names = {name.lower(): name for name in known}
    if close := difflib.get_close_matches(word.lower(), names, n=1):
        return f"did you mean {names[close[0]]}?"
    shown = list(names.values())
    if not shown:
        return "remove it"
    return f"use one of {', '.join(shown[:24])}{', ...' if len(shown) > 24 else ''}"


@dataclass(slots=True, eq=False)
class Item:
    """One value of a document. Each accessor returns it as a type, or says what is wrong."""

    path: Path
    line: int
    key: str
    content: "str | list[Item] | dict[str, Item]"
    size: int = 1

    def fail(self, problem: str) -> NoReturn:
        key = self.key if self.key.isprintable() else repr(self.key)
        raise InputError(f"{self.path}:{self.line}: {key + ': ' if key else ''}{problem}")

    @property
    def is_mapping(self) -> bool:
        return isinstance(self.content, dict)

    def plain(self) -> object:
        """What it says, without its place. Comments and layout make no difference."""
        if isinstance(self.content, dict):
            return [(key, item.plain()) for key, item in self.content.items()]
        return self.content if isinstance(self.content, str) else [i.plain() for i in self.content]

    def text(self, empty: bool = False) -> str:
        if not isinstance(self.content, str):
            self.fail("give a single value here, not a list or further keys")
        text = self.content.strip()
        if not text and not empty:
            self.fail("has no value; give one or remove the key")
        if re.search("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", text):
            self.fail(f"{text!r} holds a line break or a control character; remove it")
        return text

    def integer(self, low: int = -(2**31), high: int = 2**32 - 1) -> int:
        text = self._digits()
        if not re.fullmatch(r"[-+]?(\d{1,20}|0[xX][0-9a-fA-F]{1,16})", text, re.ASCII):
            self.fail(f"{text!r} is not a whole number; write it like 16 or 0x10")
        number = int(text, 0)
        if not low <= number <= high:
            self.fail(f"{text} is out of range; use {low} to {high}")
        return number

    def number(self) -> float:
        text = self._digits()
        pattern = r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?"
        if not re.fullmatch(pattern, text, re.ASCII) or not math.isfinite(float(text)):
            self.fail(f"{text!r} is not a number; write it like 400 or 12.5")
        return float(text)

    def _digits(self) -> str:
        text = self.text()
        if re.match(r"[-+]?0\d", text):
            self.fail(f"{text} could be decimal, octal or hex; drop the leading zero or write 0x")
        return text

    def boolean(self) -> bool:
        text = self.text()
        if text.lower() not in _BOOLEANS:
            self.fail(f"{text!r} is neither true nor false; use one of the two")
        return _BOOLEANS[text.lower()]

    def code(self) -> int:
        """What a register holds: a whole number, or true or false for 1 or 0."""
        return int(self.boolean()) if self.text().isalpha() else self.integer()

    def duration(self, low: float = 0.0, high: float = 86400.0) -> float:
        seconds = self._quantity(SECONDS, "a duration; give it a unit, like 500ms, 30s or 7d")
        if not low <= seconds <= high:
            self.fail(f"{self.text()} is out of range; use {low:g}s to {high:.0f}s")
        return seconds

    def byte_count(self) -> int:
        return int(self._quantity(BYTES, "a size; give it a unit, like 256MB or 2GB"))

    def _quantity(self, units: dict[str, float] | dict[str, int], expected: str) -> float:
        match = _QUANTITY.fullmatch(self.text().lower())
        if not match or match[2] not in units or len(match[1]) > 15:
            self.fail(f"{self.text()!r} is not {expected}")
        return float(match[1]) * units[match[2]]

    def choice(self, choices: Collection[Choice]) -> Choice:
        text = self.text()
        matches = [choice for choice in choices if choice.lower() == text.lower()]
        if not matches:
            self.fail(f"{text!r} is not known; use one of {', '.join(choices) or '(none)'}")
        return matches[0]

    def items(self) -> "list[Item]":
        if not isinstance(self.content, list):
            self.fail("give a list here, each entry starting with '- '")
        return self.content

    def one_or_more(self) -> "list[Item]":
        if self.content == []:
            self.fail("the list is empty; give at least one value")
        return self.content if isinstance(self.content, list) else [self]

    def mapping(self) -> "dict[str, Item]":
        """Keys that the user chooses."""
        if self.content == "":
            return {}
        if not isinstance(self.content, dict):
            self.fail("give keys with values here, as in 'key: value'")
        return self.content

    def numbered(self, low: int = -(2**31), high: int = 2**32 - 1) -> "dict[int, Item]":
        """A mapping whose keys are whole numbers."""
        found: dict[int, Item] = {}
        for key, item in self.mapping().items():
            number = Item(self.path, item.line, self.key, key).integer(low, high)
            if found.setdefault(number, item) is not item:
                item.fail(f"{number} is given twice; keep one")
        return found

    def fields(self, known: Collection[str]) -> "dict[str, Item]":
        """Keys from a fixed set, in any letter case."""
        found: dict[str, Item] = {}
        for key, item in self.mapping().items():
            if key.lower() not in known:
                item.fail(f"unknown key; {suggest(key, known)}")
            if found.setdefault(key.lower(), item) is not item:
                item.fail(f"repeated key, first on line {found[key.lower()].line}; keep one")
        return found


def load_document(path: Path, limits: SizeLimits = USUAL_LIMITS) -> Item:
    return parse_document(decode(read_bytes(path, limits.size), path), path, limits)


def parse_document(text: str, path: Path, limits: SizeLimits) -> Item:
    """`path` is only for the messages."""
    try:
        events = yaml.parse(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        return _Builder(path, events, limits.items).document()
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line if error.problem_mark else 0
        remedy = "check the indentation, quotes and colons"
        if re.search("[\t\xa0\u3000]", "".join(text.split("\n")[max(line - 1, 0) : line + 1])):
            remedy = "use plain spaces, not tabs or non-breaking ones"
        raise InputError(f"{path}:{line + 1}: not valid YAML ({error.problem}); {remedy}") from None
    except yaml.YAMLError:
        raise InputError(f"{path}: holds control characters; save it as plain text") from None


class _Builder:
    def __init__(self, path: Path, events: Iterator[yaml.Event], most_items: int) -> None:
        self._most_items = most_items
        self._path = path
        self._events = events
        self._anchors: dict[str | None, Item] = {}

    def document(self) -> Item:
        root = None
        for event in self._events:
            if isinstance(event, yaml.NodeEvent):
                item = self._item(event, "", 0)
                if item.content == "":
                    continue
                if root:
                    item.fail("a second document starts here; remove the '---' above it")
                root = item
        return root or Item(self._path, 1, "", "")

    def _item(self, event: yaml.Event, key: str, depth: int) -> Item:
        item = Item(self._path, event.start_mark.line + 1 if event.start_mark else 1, key, "")
        if depth > MAX_DEPTH:
            item.fail(f"nested more than {MAX_DEPTH} deep; flatten it")
        if getattr(event, "tag", None):
            item.fail("tags are not read; remove the '!', or put the text in quotes")
        anchor = getattr(event, "anchor", None)
        if isinstance(event, yaml.AliasEvent):
            if anchor not in self._anchors:
                item.fail(f"*{anchor} names no finished anchor; define it above, or quote the text")
            item.content, item.size = self._anchors[anchor].content, self._anchors[anchor].size
            return item
        if isinstance(event, yaml.ScalarEvent):
            is_null = not event.style and event.value in ("~", "null", "Null", "NULL")
            item.content = "" if is_null else event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            item.content = [self._child(item, start, key, depth) for start in self._starts()]
        else:
            item.content = self._entries(item, depth)
        if anchor:
            self._anchors[anchor] = item
        return item

    def _entries(self, owner: Item, depth: int) -> dict[str, Item]:
        entries: dict[str, Item] = {}
        for start in self._starts():
            name = self._item(start, owner.key, depth + 1)
            entry = self._child(owner, next(self._events), name.text(), depth)
            entry.line = name.line
            if entries.setdefault(entry.key, entry) is not entry:
                entry.fail(f"repeated key, first on line {entries[entry.key].line}; keep one")
        return entries

    def _starts(self) -> Iterator[yaml.Event]:
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            yield event

    def _child(self, owner: Item, event: yaml.Event, key: str, depth: int) -> Item:
        child = self._item(event, key, depth + 1)
        owner.size += child.size
        if owner.size > self._most_items:
            child.fail(f"more than {self._most_items} values, counting aliases; use fewer")
        return child
