"""Writing a settings file. The same settings always give the same text, one value a line."""

import json
import re
from collections.abc import Iterable, Iterator

from bridge.plant import Tag
from bridge.profile.codec import Data
from bridge.recipes.load import FORMAT
from bridge.recipes.settings import Settings, spelt

_PLAIN = re.compile(r"(?!(?:yes|no|on|off|true|false|null)$)[a-z][\w.-]*", re.IGNORECASE | re.ASCII)


def dump_settings(controllers: Iterable[Settings]) -> str:
    lines = [f"format: {FORMAT}", "controllers:"]
    for settings in controllers:
        lines.append(f"  {_text(settings.controller.name)}:")
        lines += (f"    {line}" for line in _section(settings))
    return "\n".join(lines) + "\n"


def _section(settings: Settings) -> Iterator[str]:
    controller, layout = settings.controller, settings.controller.layout
    yield f"profile: {_text(layout.profile.name)}"
    if layout.channels:
        yield f"channels: {layout.channels}"
    if settings.serial_number:
        yield f"serial_number: {_text(settings.serial_number)}"
    if settings.values:
        yield "values:"
    for path in layout.parameters:
        if path in settings.values:
            yield f"  {_text(path)}: {_value(controller.tags[path], settings.values[path])}"
    if settings.programs:
        yield "programs:"
    for number, program in sorted(settings.programs.items()):
        yield f"  {number}:"
        yield from (f"    {line}" for line in _program(program))
    if settings.has_all_programs:  # Last, so that a file that was cut off deletes nothing.
        yield "other_programs: delete"


def _value(tag: Tag, data: Data) -> str:
    definition = tag.parameter.definition
    text = spelt(definition, data)
    if isinstance(data, str) or (definition.enum and text != str(data)):
        text = _text(text)
    remark = "calibration" if tag.parameter.is_calibration else tag.unit
    return f"{text}  # {remark}" if remark else text


def _program(program: str) -> Iterator[str]:
    fields = json.loads(program) if program else {"steps": []}
    fields.pop("format", None)
    for key, value in fields.items():
        if value and isinstance(value, list):
            yield f"{key}:"
            yield from (f"  - {_flow(each)}" for each in value)
        else:
            yield f"{key}: {_flow(value)}"


def _flow(value: object) -> str:
    return json.dumps(value).replace('"', "")  # A program's only texts are its keys.


def _text(text: str) -> str:
    """Quoted unless every YAML reader takes it for text."""
    return text if _PLAIN.fullmatch(text) else json.dumps(text, ensure_ascii=False)
