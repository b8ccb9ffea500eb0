"""Reading a settings file, and finding what it names in the plant."""

import json
import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass

from bridge.errors import InputError
from bridge.files import forms
from bridge.files.document import Item, suggest
from bridge.files.forms import TEXT, TEXT_OR_EMPTY, Form, Key
from bridge.plant import ControllerView
from bridge.profile.codec import Data
from bridge.profile.keys import WRITING_ROLE
from bridge.profile.layout import Parameter
from bridge.profile.schema import Definition, Kind
from bridge.recipes.settings import NO_PROGRAM, Settings, has_programs
from bridge.roles import Role

FORMAT = 1
_MOST_MISTAKES = 10
_LAST_PROGRAM = 0xFFFF

# What is unread here is judged by the controller, and only if that controller is wanted.
_PROGRAM = Form(lambda item: item, {"type": "object", "required": ["steps"]})
_CONTROLLER = forms.keys(
    {
        "profile": Key(TEXT, "The controller must have this profile", required=True),
        "channels": Key(forms.integer(), "The controller must have this many channels"),
        "serial_number": Key(TEXT, "Of the unit that the values came from"),
        "values": Key(
            forms.named(TEXT_OR_EMPTY.unread), "In real units, by path below the controller"
        ),
        "programs": Key(
            forms.numbered(_PROGRAM, 0, _LAST_PROGRAM),
            "By number, as WriteProgram takes them. One with no steps is deleted",
        ),
        "other_programs": Key(forms.choice(["keep", "delete"]), "For programs that the file lacks"),
    }
)
_CONTROLLERS = forms.named(_CONTROLLER.unread).where(
    bool, "it is empty; name a controller", type="object", minProperties=1
)
_FORMAT = forms.integer(1).where(
    lambda version: version <= FORMAT,
    f"this ua-bridge reads format {FORMAT}; upgrade it",
    maximum=FORMAT,
)
SETTINGS = forms.keys(
    {
        "format": Key(_FORMAT, "The version of this file format", required=True),
        "role": Key(WRITING_ROLE, "Who may apply this recipe. Without it, the values decide"),
        "controllers": Key(_CONTROLLERS, "The settings of each controller, by name", required=True),
    }
)


@dataclass(frozen=True, slots=True)
class SettingsFile:
    controllers: list[Settings]
    role: Role | None = None


class Mistakes:
    """Collects a file's mistakes, so that they can be corrected together."""

    def __init__(self) -> None:
        self._found: list[str] = []

    @contextmanager
    def collecting(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self._found.append(str(error))
            if len(self._found) >= _MOST_MISTAKES:
                raise InputError("\n".join([*self._found, "There may be more."])) from None

    def raise_any(self) -> None:
        if self._found:
            raise InputError("\n".join(self._found))


def read_settings(
    root: Item,
    controllers: Mapping[str, ControllerView],
    renames: Mapping[str, str] | None = None,
    only: Collection[str] = (),
) -> SettingsFile:
    """Checks names and types. `renames` and `only` use the names that stand in the file."""
    if version := next((v for key, v in root.mapping().items() if key.lower() == "format"), None):
        _FORMAT.read(version)  # First, since a newer format has other keys.
    given = SETTINGS.read(root)
    sections = given["controllers"]
    in_file = _Names(sections, "controller in the file")
    in_plant = _Names(controllers, "controller")
    targets = {in_file.find(old): new for old, new in (renames or {}).items()}
    chosen = {in_file.find(name) for name in only} or set(sections)
    found: dict[str, Settings] = {}
    mistakes = Mistakes()
    for name, section in sections.items():
        if name in chosen:
            target = in_plant.find(targets.get(name, name), None if name in targets else section)
            if target in found:
                section.fail(
                    f"{target} would also get the settings of {found[target].name_in_file}"
                )
            found[target] = _settings(section, controllers[target], mistakes)
    mistakes.raise_any()
    return SettingsFile(list(found.values()), given.get("role"))


def find_controllers(
    names: Collection[str], controllers: Mapping[str, ControllerView]
) -> list[ControllerView]:
    """In the plant's order. No name means all."""
    wanted = set(map(_Names(controllers, "controller").find, names))
    return [each for name, each in controllers.items() if name in wanted or not wanted]


class _Names:
    """A name may be in the wrong letter case where only one fits."""

    def __init__(self, known: Collection[str], kind: str) -> None:
        self._known = known
        self._kind = kind
        self._by_case: dict[str, list[str]] = {}
        for name in known:
            self._by_case.setdefault(name.casefold(), []).append(name)

    def find(self, name: str, origin: Item | None = None) -> str:
        fitting = [name] if name in self._known else self._by_case.get(name.casefold(), [])
        if len(fitting) == 1:
            return fitting[0]
        problem = f"there is no such {self._kind}; {suggest(name, self._known)}"
        if origin:
            origin.fail(problem)
        raise InputError(f"{name}: {problem}")


def _settings(section: Item, controller: ControllerView, mistakes: Mistakes) -> Settings:
    given, layout = _CONTROLLER.read(section), controller.layout
    if given["profile"].casefold() != layout.profile.name.casefold():
        given.fail("profile", f"{controller.name} has the profile {layout.profile.name}")
    if given.get("channels", layout.channels) != layout.channels:
        given.fail("channels", f"{controller.name} has {layout.channels} channels")
    about_programs = given.pick("programs", "other_programs")
    for key in about_programs:
        if not has_programs(controller):
            given.fail(key, f"{controller.name} keeps no such programs; remove the key")
    settings = Settings(
        controller,
        has_all_programs=given.get("other_programs") == "delete",
        name_in_file=section.key,
        **given.pick("serial_number"),
    )
    paths = _Names(layout.parameters, "setting")
    for key, item in given.get("values", {}).items():
        with mistakes.collecting():
            path = paths.find(key, item)
            if (first := settings.origins.setdefault(path, item)) is not item:
                item.fail(f"repeated key, first on line {first.line}; keep one")
            settings.values[path] = _value(item, layout.parameters[path])
    for number, item in given.get("programs", {}).items():
        with mistakes.collecting():
            settings.programs[number], settings.origins[number] = _program(item), item
    if not about_programs and not given["values"]:
        given.fail("values", "it is empty; name a value")
    return settings


def _value(item: Item, parameter: Parameter) -> Data:
    definition = parameter.definition
    if not definition.writable:
        item.fail("it is read-only; remove the line")
    if parameter.is_run_state:
        item.fail("it is never restored, since it could start a heater or a tune; remove the line")
    if not parameter.in_backup:
        item.fail("it is no setting that a backup holds; remove the line")
    text = item.text(empty=definition.kind is Kind.TEXT)
    match definition.kind:
        case Kind.TEXT:
            return str(item.content).rstrip()
        case Kind.BOOLEAN:
            return text == "1" if text in ("0", "1") else item.boolean()
        case Kind.ENUMERATION:
            return _code(item, definition)
    if definition.kind is Kind.NUMBER and not definition.is_unscaled_int64:
        return item.number()
    whole = Item(item.path, item.line, item.key, re.sub(r"(?<=\d)\.0*$", "", text))
    return whole.integer(-(2**63), 2**64 - 1)


def _code(item: Item, definition: Definition) -> int:
    members = definition.enum.members if definition.enum else ()
    codes = {label: code for code, label in members}
    if item.text() not in codes and re.match(r"[-+]?\d", item.text()):
        return item.integer()
    return codes[_Names(codes, "choice").find(item.text(), item)]


def _program(item: Item) -> str:
    if not item.is_mapping:
        item.fail("give its steps; to delete a program, write {steps: []}")
    program = _as_json(item)
    return NO_PROGRAM if program == {"steps": []} else json.dumps(program)


def _as_json(item: Item) -> object:
    if isinstance(item.content, dict):
        return {key: _as_json(each) for key, each in item.content.items()}
    if isinstance(item.content, list):
        return list(map(_as_json, item.content))
    if not (text := item.text(empty=True)):
        return None
    if text.isalpha():
        return item.boolean()
    return item.integer() if text.isdecimal() else item.number()
