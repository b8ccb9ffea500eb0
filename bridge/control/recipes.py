"""The gateway's side of `backup`, `diff` and `restore`. The command reads and writes the files."""

import asyncio
from dataclasses import replace
from pathlib import Path

from bridge.control.request import Handler, Request
from bridge.errors import InputError
from bridge.files.document import SETTINGS_LIMITS, parse_document
from bridge.plant import Plant
from bridge.recipes import RecipeBook
from bridge.recipes.backup import back_up
from bridge.recipes.dump import dump_settings
from bridge.recipes.job import Job
from bridge.recipes.load import SettingsFile, find_controllers, read_settings
from bridge.recipes.restorer import diff, preview


class SettingsCommands:
    def __init__(self, plant: Plant, book: RecipeBook) -> None:
        self._plant = plant
        self._restorer = book.restorer

    def handlers(self) -> dict[str, Handler]:
        return {
            "backup": self._backup,
            "diff": self._diff,
            "preview": self._preview,
            "restore": self._restore,
        }

    async def _backup(self, request: Request) -> object:
        controllers = find_controllers(request.texts("controllers"), self._plant.controllers)
        with_programs = request.argument("programs", bool, True)
        found, notes = await back_up(self._job(request, "backup"), controllers, with_programs)
        counts = [(each.controller.name, len(each.values), len(each.programs)) for each in found]
        text = await asyncio.to_thread(dump_settings, found)
        return {"text": text, "counts": counts, "notes": notes}

    async def _diff(self, request: Request) -> object:
        job, file = self._job(request, "diff"), await self._file(request)
        return (await diff(job, file, request.argument("calibration", bool, False))).as_json()

    async def _preview(self, request: Request) -> object:
        job, file = self._job(request, "restore"), await self._file(request)
        return (await preview(job, file, request.argument("calibration", bool, False))).as_json()

    async def _restore(self, request: Request) -> object:
        job = self._job(request, "restore")
        with self._restorer.turn("a restore"):
            report = await self._restorer.restore(
                job,
                await self._file(request),
                with_calibration=request.argument("calibration", bool, False),
                save=request.argument("save", bool, False),
                keeps_old_values=True,
                before_writing=lambda planned: request.send(planned.as_json()),
                approved=request.texts("approved")
                if request.argument("asked", bool, False)
                else None,
            )
        return report.as_json()

    def _job(self, request: Request, command: str) -> Job:
        context = f"{command} {Path(request.argument('path', str, '')).name}".rstrip()
        return Job(self._plant, replace(request.caller, context=context), request.progress)

    async def _file(self, request: Request) -> SettingsFile:
        text, path = request.argument("text", str), Path(request.argument("path", str))
        renames, only = _renames(request.texts("map")), request.texts("only")
        controllers = dict(self._plant.controllers)

        def read() -> SettingsFile:
            root = parse_document(text, path, SETTINGS_LIMITS)
            return read_settings(root, controllers, renames, only)

        return await asyncio.to_thread(read)


def _renames(pairs: list[str]) -> dict[str, str]:
    renames: dict[str, str] = {}
    for pair in pairs:
        old, _, new = (each.strip() for each in pair.partition("="))
        if not (old and new):
            raise InputError(f"--map {pair}: write it like Oven1=Oven2")
        if renames.setdefault(old, new) != new:
            raise InputError(f"--map {pair}: {old} is mapped twice; restore once for each")
    return renames
