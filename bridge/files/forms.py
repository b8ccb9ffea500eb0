"""The forms that values have in our files. A form both reads a value and describes it for editors.

A loader declares its keys once, with a form and a description each. It reads files with that
declaration, and `ua-bridge schema` prints it. Rules that join several keys stay with the loader.
"""

import functools
import os
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Generic, NoReturn, TypeVar

from bridge.files.document import BYTES, SECONDS, Item

T = TypeVar("T")
R = TypeVar("R")
Word = TypeVar("Word", bound=str)


@dataclass(frozen=True, slots=True)
class Form(Generic[T]):
    read: Callable[[Item], T]
    schema: Mapping[str, Any]  # in JSON Schema

    def then(self, convert: Callable[[T], R]) -> "Form[R]":
        """Goes on with the value. `convert` may raise ValueError with the remedy."""

        def read(item: Item) -> R:
            value = self.read(item)
            try:
                return convert(value)
            except ValueError as error:
                item.fail(str(error))

        return Form(read, self.schema)

    def where(self, is_right: Callable[[T], object], problem: str, **schema: object) -> "Form[T]":
        """One more rule, and what JSON Schema can say of it. `{!r}` stands for the value."""

        def read(item: Item) -> T:
            value = self.read(item)
            if not is_right(value):
                item.fail(problem.format(value))
            return value

        return Form(read, {**self.schema, **schema})

    @property
    def unread(self) -> "Form[Item]":
        """Gives the item itself, for a value that can be judged only once others are known."""
        return Form(lambda item: item, self.schema)


@dataclass(frozen=True, slots=True)
class Key:
    form: Form[Any]
    description: str
    required: bool = False
    default: object = None  # as it would stand in the file

    @property
    def schema(self) -> dict[str, Any]:
        default = {} if self.default in (None, {}, []) else {"default": self.default}
        return {"description": self.description, **default, **self.form.schema}


class Given(dict[str, Any]):
    """The values of a mapping's keys, read. A key that is absent has its default, if it has one."""

    def __init__(self, owner: Item, keys: Mapping[str, Key], origins: dict[str, Item]) -> None:
        super().__init__({name: keys[name].form.read(item) for name, item in origins.items()})
        self.owner = owner
        self._origins = origins

    def __missing__(self, name: str) -> NoReturn:
        _missing(self.owner, name)

    def origin(self, name: str) -> Item:
        """Where the key stands; if it is absent, where its mapping does."""
        return self._origins.get(name) or Item(self.owner.path, self.owner.line, name, "")

    def fail(self, name: str, problem: str) -> NoReturn:
        self.origin(name).fail(problem)

    def pick(self, *names: str) -> dict[str, Any]:
        return {name: self[name] for name in names if name in self}


def _missing(owner: Item, name: str) -> NoReturn:
    owner.fail(f"the key '{name}' is missing; add it")


def keys(table: Mapping[str, Key]) -> Form[Given]:
    """A mapping with these keys, in any letter case."""
    required = [name for name, key in table.items() if key.required]
    defaults = {name: key.default for name, key in table.items() if key.default is not None}
    names = {name.lower(): name for name in table}

    def read(item: Item) -> Given:
        origins = {names[name]: each for name, each in item.fields(names).items()}
        for name, default in defaults.items():
            content = default if isinstance(default, dict | list) else str(default)
            origins.setdefault(name, Item(item.path, item.line, name, content))
        for name in required:
            if name not in origins:
                _missing(item, name)
        return Given(item, table, origins)

    schema = {
        "type": "object" if required else ["object", "null"],
        "properties": {name: key.schema for name, key in table.items()},
        "additionalProperties": False,
    }
    return Form(read, schema | ({"required": required} if required else {}))


# An editor takes `name: 12` for a number, and we for text.
_SCALARS = ["string", "number", "boolean"]
TEXT = Form(Item.text, {"type": _SCALARS, "minLength": 1})
TEXT_OR_EMPTY = Form(lambda item: item.text(empty=True), {"type": [*_SCALARS, "null"]})
BOOLEAN = Form(Item.boolean, {"type": "boolean"})
NUMBER = Form(Item.number, {"type": "number"})
CODE = Form(Item.code, {"type": ["integer", "boolean"]})


def _quantity(units: Iterable[str]) -> dict[str, str]:
    any_case = re.sub("[a-z]", lambda letter: f"[{letter[0]}{letter[0].upper()}]", "|".join(units))
    return {"type": "string", "pattern": rf"^[0-9]+(\.[0-9]+)? *({any_case})$"}


def _path(item: Item) -> Path:
    return item.path.absolute().parent / os.path.expanduser(item.text())  # noqa: PTH111


SIZE = Form(Item.byte_count, _quantity(BYTES))
PATH = Form(_path, TEXT.schema)  # from the file's own folder


def integer(low: int = -(2**31), high: int = 2**32 - 1) -> Form[int]:
    schema = {"type": "integer", "minimum": low, "maximum": high}
    return Form(lambda item: item.integer(low, high), schema)


def duration(low: float = 0.0, high: float = 86400.0) -> Form[float]:
    return Form(lambda item: item.duration(low, high), _quantity(SECONDS))


def matching(pattern: str, problem: str) -> Form[str]:
    """ASCII text. The pattern must mean the same in JavaScript."""
    return TEXT.where(re.compile(pattern, re.ASCII).fullmatch, problem, pattern=f"^({pattern})$")


def choice(words: Iterable[Word]) -> Form[Word]:
    return meaning({word: word for word in words})


def meaning(by_word: Mapping[Word, T]) -> Form[T]:
    """One of these words, which stands for its value."""
    shown = [int(word) if word.isdecimal() else str(word) for word in by_word]
    return Form(lambda item: by_word[item.choice(by_word)], {"enum": shown})


def list_of(form: Form[T]) -> Form[tuple[T, ...]]:
    schema = {"type": "array", "items": form.schema}
    return Form(lambda item: tuple(map(form.read, item.items())), schema)


def one_or_more(form: Form[T]) -> Form[tuple[T, ...]]:
    schema = {"anyOf": [form.schema, {**list_of(form).schema, "minItems": 1}]}
    return Form(lambda item: tuple(map(form.read, item.one_or_more())), schema)


def named(form: Form[T], special: Mapping[str, Key] | None = None) -> Form[dict[str, T]]:
    """A mapping whose keys the user chooses. The `special` ones have forms of their own."""
    forms = {name: key.form for name, key in (special or {}).items()}

    def read(item: Item) -> dict[str, T]:
        return {name: forms.get(name, form).read(each) for name, each in item.mapping().items()}

    schema = {"type": ["object", "null"], "additionalProperties": form.schema}
    if special:
        schema["properties"] = {name: key.schema for name, key in special.items()}
    return Form(read, schema)


def each_named(form: Form[T], special: Mapping[str, Key] | None = None) -> Form[tuple[T, ...]]:
    """As `named`, for values that know their own names."""
    return named(form, special).then(lambda by_name: tuple(by_name.values()))


def pairs(mapping: Mapping[T, R]) -> tuple[tuple[T, R], ...]:
    """For `then`, where the result must be hashable."""
    return tuple(mapping.items())


def numbered(form: Form[T], low: int = -(2**31), high: int = 2**32 - 1) -> Form[dict[int, T]]:
    """A mapping whose keys are whole numbers."""
    whole = {"propertyNames": {"pattern": "^[-+]?([0-9]+|0[xX][0-9a-fA-F]+)$"}}
    return Form(
        lambda item: {number: form.read(each) for number, each in item.numbered(low, high).items()},
        {**named(form).schema, **whole},
    )


def either(mapping: Form[T], other: Form[R]) -> Form[T | R]:
    schema = {"anyOf": [{**mapping.schema, "type": "object"}, other.schema]}
    return Form(lambda item: mapping.read(item) if item.is_mapping else other.read(item), schema)


def optional(section: Form[T]) -> Form[T | None]:
    """None for a section that is empty, although it has required keys."""
    schema = {**section.schema, "type": ["object", "null"], "if": {"minProperties": 1}}
    schema["then"] = {"required": schema.pop("required")}
    return Form(lambda item: section.read(item) if item.mapping() else None, schema)


def switchable(section: Form[T], on_if_empty: bool) -> Form[T | None]:
    """A section, or true for its defaults, or false for None."""

    def read(item: Item) -> T | None:
        if item.is_mapping or (on_if_empty and not item.content):
            return section.read(item)
        return section.read(replace(item, content="")) if item.content and item.boolean() else None

    return Form(read, {**section.schema, "type": ["object", "boolean", "null"]})


@dataclass(frozen=True, slots=True)
class _Reference:
    name: str
    find: Callable[[], Form[Any]]


def shared(name: str, find: Callable[[], Form[T]]) -> Form[T]:
    """A form that stands in the schema once, under this name. It may contain itself."""
    found = functools.cache(find)
    return Form(lambda item: found().read(item), {"allOf": [_Reference(name, found)]})


def json_schema(title: str, form: Form[Any]) -> dict[str, Any]:
    """In draft 7, which most editors know."""
    definitions: dict[str, Any] = {}

    def resolved(part: Any) -> Any:
        if isinstance(part, _Reference):
            if part.name not in definitions:
                definitions[part.name] = {}  # Ends the recursion.
                definitions[part.name] = resolved(part.find().schema)
            return {"$ref": f"#/definitions/{part.name}"}
        if isinstance(part, dict):
            return {name: resolved(each) for name, each in part.items()}
        return list(map(resolved, part)) if isinstance(part, list) else part

    head = {"$schema": "http://json-schema.org/draft-07/schema#", "title": title}
    return {**head, **resolved(form.schema), "definitions": definitions}
