"""The recipe that was last applied, and whether the controllers still hold it."""

import asyncio
import json
import logging
import zlib
from collections.abc import Iterator

from bridge.files.folder import Folder
from bridge.plant import Plant, worst
from bridge.recipes.comparison import differs, without_calibration
from bridge.recipes.load import SettingsFile
from bridge.recipes.settings import Settings
from bridge.status import Status

log = logging.getLogger(__name__)

FILE_NAME = "recipe.json"
FORMAT = 1
# The recipe's values are polled this often, and a long one's more slowly.
_POLL_INTERVAL, _VALUES_A_SECOND = 2.0, 100


class ActiveRecipe:
    def __init__(self, plant: Plant) -> None:
        self.name = ""
        self._plant = plant
        self._folder: Folder | None = Folder(plant.gateway.server.state_dir)
        self._settings: list[Settings] = []  # Empty while its file is bad or gone.
        self._polled: set[str] = set()
        # Reading a program takes writes, so programs are not polled. These were last seen equal.
        self._equal_programs: set[str] = set()
        self._saving = asyncio.Lock()
        self._load(self._folder)

    @property
    def paths(self) -> set[str]:
        """Of the values that `matches` rests on."""
        return self._polled

    @property
    def matches(self) -> tuple[Status, bool | None]:
        """Against the file as it is now. One value that differs settles it."""
        statuses = set()
        for settings in self._settings:
            controller = settings.controller
            if self._plant.controllers.get(controller.name) is not controller:
                return Status.WAITING, None
            for path in settings.values:
                statuses.add(status := worst([controller.tags[path].status]))
                if status is Status.GOOD and differs(settings, path):
                    return Status.GOOD, False
        if not self._settings or not self._equal_programs.issuperset(self._programs()):
            return Status.GOOD, False
        status = worst(statuses)
        is_equal = not any(differs(each, path) for each in self._settings for path in each.values)
        return status, is_equal if status.has_value else None

    def follow(self, file: SettingsFile | None) -> None:
        self._settings = list(map(without_calibration, file.controllers if file else ()))
        paths = {f"{each.controller.name}.{p}" for each in self._settings for p in each.values}
        for path in self._polled - paths:
            self._plant.demand(self, path, None)
        for path in paths:
            self._plant.demand(self, path, max(_POLL_INTERVAL, len(paths) / _VALUES_A_SECOND))
        self._polled = paths

    async def note(self, name: str, file: SettingsFile, are_programs_equal: bool) -> None:
        """After it was applied or compared."""
        before = self.name, self._equal_programs
        self.name = name
        self.follow(file)
        self._equal_programs = set(self._programs()) if are_programs_equal else set()
        if before != (self.name, self._equal_programs):
            await self._save()

    def _programs(self) -> Iterator[str]:
        """A mark for each. It changes with the file, and with each change through the gateway."""
        for settings in self._settings:
            if rules := settings.controller.driver.programs:
                for number, program in settings.programs.items():
                    versions = zlib.crc32(program.encode()), rules.revision(number)
                    yield f"{settings.controller.name} {number} {versions}"

    def _load(self, folder: Folder) -> None:
        try:
            if content := folder.read(FILE_NAME):
                stored = json.loads(content)
                if stored["format"] > FORMAT:
                    self._folder = None
                    raise ValueError("it is from a newer ua-bridge, and is left alone")
                self._equal_programs = set(stored["equal_programs"])
                self.name = str(stored["active"])
        except (OSError, ValueError, KeyError, TypeError) as error:
            log.warning("The active recipe is not known: %s: %s", folder.path / FILE_NAME, error)

    async def _save(self) -> None:
        async with self._saving:
            programs = sorted(self._equal_programs)
            text = json.dumps({"format": FORMAT, "active": self.name, "equal_programs": programs})
            try:
                if self._folder:
                    await asyncio.to_thread(self._folder.write, FILE_NAME, text.encode())
            except OSError as error:
                log.warning("The active recipe will not outlive a restart: %s", error)
