"""`set` and `call`: one write or one method, through the door."""

import asyncio
from collections.abc import Collection

from bridge.control import paths
from bridge.control.reading import readable_paths
from bridge.control.request import Request
from bridge.control.text import parse_argument, parse_boolean, parse_value, show_value
from bridge.errors import BridgeError, InputError
from bridge.plant import CallMethod, Outcome, Plant, SetValue
from bridge.status import Status


async def set_value(plant: Plant, request: Request) -> object:
    text = request.argument("value", str)
    twins = {f"{name}.{t}" for name, each in plant.controllers.items() for t in each.layout.twins}
    path = await _path(request, {*readable_paths(plant), *twins}, "value")
    tag = plant.tag(path)
    if tag is None and path not in twins:
        raise BridgeError(f"{Status.NOT_WRITABLE.spelling}: it is read-only")
    data = parse_value(tag, text) if tag else parse_boolean(text)
    (outcome,) = await plant.submit(request.caller, [SetValue(path, data)])
    return {
        **_report(path, outcome),
        "before": None if outcome.before is None else show_value(outcome.before, tag),
        "after": None if outcome.after is None else show_value(outcome.after, tag),
        "unit": tag.unit if tag else None,
    }


async def call_method(plant: Plant, request: Request) -> object:
    texts = request.texts("arguments")
    methods = {
        f"{name}.{path}": command
        for name, controller in plant.controllers.items()
        for path, command in controller.layout.commands.items()
    }
    path = await _path(request, methods, "method")
    command = methods[path]
    if len(texts) != len(command.inputs):
        wanted = "".join(f"\n  {each.name}: {each.description}" for each in command.inputs)
        raise InputError(
            f"{path} takes{' these arguments:' + wanted if wanted else ' no arguments'}"
        )
    arguments = list(map(parse_argument, command.inputs, texts))
    (outcome,) = await plant.submit(request.caller, [CallMethod(path, arguments)])
    outputs = zip(command.outputs, outcome.outputs, strict=False)
    return {**_report(path, outcome), "outputs": {each.name: value for each, value in outputs}}


async def _path(request: Request, known: Collection[str], kind: str) -> str:
    typed = request.argument("path", str)
    if typed in known:  # A Stop does not wait for a thread.
        return typed
    return await asyncio.to_thread(paths.select_one, typed, known, kind)


def _report(path: str, outcome: Outcome) -> dict[str, object]:
    return {"path": path, "status": outcome.status.spelling, "reason": outcome.reason}
