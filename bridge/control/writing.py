"""`set` and `call`: one write or one method, through the door."""

import asyncio
from collections.abc import Collection

from bridge.control import paths
from bridge.control.catalogue import SELECTED, Catalogue
from bridge.control.request import Request
from bridge.control.text import parse_argument, parse_boolean, parse_value, show_value
from bridge.errors import InputError
from bridge.plant import CallMethod, Outcome, SetValue
from bridge.status import Status


async def set_value(catalogue: Catalogue, request: Request) -> object:
    text = request.argument("value", str)
    plant, twins = catalogue.plant, catalogue.twins()
    path = await _path(request, {*catalogue.readable(), *twins}, "value")
    tag = plant.tag(path)
    if tag is None and path not in twins and path != SELECTED:
        outcome = Outcome(Status.NOT_WRITABLE, "it is read-only")
    else:
        data = parse_value(tag, text) if tag else parse_boolean(text) if path in twins else text
        door = catalogue.book if catalogue.is_of_recipes(path) else plant
        (outcome,) = await door.submit(request.caller, [SetValue(path, data)])
    return {
        **_report(path, outcome),
        "before": None if outcome.before is None else show_value(outcome.before, tag),
        "after": None if outcome.after is None else show_value(outcome.after, tag),
        "unit": tag.unit if tag else None,
    }


async def call_method(catalogue: Catalogue, request: Request) -> object:
    texts = request.texts("arguments")
    methods = catalogue.methods()
    path = await _path(request, methods, "method")
    command = methods[path]
    if len(texts) != len(command.inputs):
        wanted = "".join(f"\n  {each.name}: {each.description}" for each in command.inputs)
        raise InputError(
            f"{path} takes{' these arguments:' + wanted if wanted else ' no arguments'}"
        )
    arguments = list(map(parse_argument, command.inputs, texts))
    door = catalogue.book if catalogue.is_of_recipes(path) else catalogue.plant
    (outcome,) = await door.submit(request.caller, [CallMethod(path, arguments)])
    outputs = zip(command.outputs, outcome.outputs, strict=False)
    return {**_report(path, outcome), "outputs": {each.name: value for each, value in outputs}}


async def _path(request: Request, known: Collection[str], kind: str) -> str:
    typed = request.argument("path", str)
    if typed in known:  # A Stop does not wait for a thread.
        return typed
    return await asyncio.to_thread(paths.select_one, typed, known, kind)


def _report(path: str, outcome: Outcome) -> dict[str, object]:
    return {"path": path, "status": outcome.status.spelling, "reason": outcome.reason}
