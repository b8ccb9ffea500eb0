"""The little that the gateway remembers about a controller across its own restarts."""

import asyncio
import json
import logging
import time
from pathlib import Path

from bridge.files.atomic import replace_file

log = logging.getLogger(__name__)

FORMAT = 1


class Memory:
    """Whole numbers by name. Trouble with the file is logged, and never holds up a command."""

    def __init__(self, path: Path, profile: str) -> None:
        self._path: Path | None = path
        self._profile = profile
        self._numbers: dict[str, int] = {}
        self._saved: dict[str, int] = {}
        self._saving = asyncio.Lock()
        self._tasks: set[asyncio.Task[None]] = set()
        try:
            self._load(path)
        except FileNotFoundError:
            pass
        except OSError as error:
            self._give_up(error.strerror)

    def _load(self, path: Path) -> None:
        try:
            stored = json.loads(path.read_bytes())
            if stored["format"] > FORMAT:
                self._give_up("it was written by a newer ua-bridge")
            elif stored["profile"] == self._profile:
                self._numbers = {name: int(number) for name, number in stored["numbers"].items()}
                self._saved = dict(self._numbers)
        except (ValueError, KeyError, TypeError, AttributeError):
            aside = path.replace(path.with_name(f"{path.name}.damaged-{int(time.time())}"))
            log.warning("%s is damaged; set aside as %s", path, aside.name)

    def _give_up(self, reason: str | None) -> None:
        log.warning(
            "%s is left alone, so nothing is remembered past a restart: %s", self._path, reason
        )
        self._path = None

    def get(self, name: str) -> int | None:
        return self._numbers.get(name)

    def put(self, name: str, number: int) -> None:
        """Saved soon. To be sure that it is, await `save`."""
        if self._numbers.get(name) != number:
            self._numbers[name] = number
            task = asyncio.create_task(self.save())
            self._tasks.add(task)
            task.add_done_callback(self._tasks.discard)

    async def try_to_save(self, patience: float) -> None:
        """For what must not wait for a slow disk."""
        if self._tasks:
            await asyncio.wait(self._tasks, timeout=patience)

    async def save(self) -> None:
        async with self._saving:
            numbers = dict(self._numbers)
            if self._path is None or numbers == self._saved:
                return
            try:
                await asyncio.to_thread(self._write, self._path, numbers)
                self._saved = numbers
            except OSError as error:
                log.warning("%s cannot be saved: %s", self._path, error.strerror)

    def _write(self, path: Path, numbers: dict[str, int]) -> None:
        stored = {"format": FORMAT, "profile": self._profile, "numbers": numbers}
        path.parent.mkdir(parents=True, exist_ok=True)
        replace_file(path, json.dumps(stored, indent=1).encode())
