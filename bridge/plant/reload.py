"""Reading the gateway file again while the plant runs, and applying the difference."""

import asyncio
import logging
from collections.abc import AsyncIterator, Awaitable, Callable, Sequence
from contextlib import asynccontextmanager, suppress
from dataclasses import replace

from bridge.access.audit import AuditRecord
from bridge.config import Gateway, load_gateway
from bridge.config.changes import changes, restart_keys
from bridge.errors import BridgeError
from bridge.pacing import until_tick
from bridge.plant.plant import Plant
from bridge.status import Status

log = logging.getLogger(__name__)

WATCH_INTERVAL = 2.0


class Reloader:
    def __init__(
        self,
        plant: Plant,
        followers: Sequence[Callable[[Gateway], Awaitable[None]]],
    ) -> None:
        """Each follower gets ready for a new file before the plant changes.

        If one raises, those before it get the old file again, and the plant stays as it is.
        """
        self._plant = plant
        self._followers = followers
        self._turn = asyncio.Lock()
        self._tasks: set[asyncio.Task[list[str]]] = set()
        self._read: Gateway = plant.gateway  # the last valid reading

    async def reload(self, user: str, client: str, dry_run: bool = False) -> list[str]:
        """Returns what changes, a line each. Raises BridgeError, and then nothing has changed."""
        # A caller that goes away must not leave a reload half done.
        return await asyncio.shield(self._start(user, client, dry_run))

    def reload_soon(self) -> None:
        """For SIGHUP. The log tells what came of it."""
        self._start("system", "SIGHUP", dry_run=False)

    def _start(self, user: str, client: str, dry_run: bool) -> asyncio.Task[list[str]]:
        self._tasks.add(task := asyncio.create_task(self._reload(user, client, dry_run)))
        task.add_done_callback(self._ended)
        return task

    def _ended(self, task: asyncio.Task[list[str]]) -> None:
        self._tasks.discard(task)
        if not task.cancelled() and not isinstance(error := task.exception(), BridgeError | None):
            log.error("The reload failed", exc_info=error)

    @asynccontextmanager
    async def running(self) -> AsyncIterator[None]:
        """Within the block, `plant.file_difference` is kept current. No reload outlasts it."""
        watching = asyncio.create_task(self._watch_file())
        try:
            yield
        finally:
            watching.cancel()
            await self._turn.acquire()
            for task in self._tasks:
                task.cancel()

    async def _watch_file(self) -> None:
        seen = None
        while True:
            await asyncio.sleep(until_tick(WATCH_INTERVAL))
            if (version := self._file_version()) != seen:
                seen = version
                async with self._turn:
                    with suppress(BridgeError):
                        await self._load()

    async def _reload(self, user: str, client: str, dry_run: bool) -> list[str]:
        async with self._turn:
            old = self._plant.gateway

            def audit(status: Status, found: list[str], reason: str = "") -> None:
                record = user, client, "reload", str(old.path), None, found, status.spelling, reason
                self._plant.audit(AuditRecord(*record))

            try:
                new = await self._load()
                found = changes(old, new)
                if not dry_run:
                    await self._apply(replace(new, server=old.server))
            except Exception as error:
                if not dry_run:
                    log.error("Not reloaded, and nothing has changed: %s", error)
                    is_ours = not isinstance(error, BridgeError)
                    audit(
                        Status.INTERNAL_ERROR if is_ours else Status.MISCONFIGURED, [], str(error)
                    )
                raise
            found += [f"Needs a restart: {key}" for key in restart_keys(old, new)]
            if not dry_run:
                self._note_difference()
                audit(Status.GOOD, found)
                for line in found or ["Nothing has changed"]:
                    log.info("Reload: %s", line)
            return found

    async def _apply(self, new: Gateway) -> None:
        ready = []
        try:
            for follow in self._followers:
                await follow(new)
                ready.append(follow)
            await self._plant.change(new)
        except Exception:
            for follow in ready:
                await follow(self._plant.gateway)
            raise

    async def _load(self) -> Gateway:
        running = self._plant.gateway
        if running.path is None:
            raise BridgeError("this gateway was not started from a file")
        try:
            self._read = await asyncio.to_thread(load_gateway, running.path, running)
        except BridgeError as error:
            self._plant.file_difference = f"The gateway file has a mistake: {error}"
            raise
        self._note_difference()
        return self._read

    def _note_difference(self) -> None:
        running, difference = self._plant.gateway, ""
        if found := changes(running, self._read):
            difference = (
                f"The gateway file differs from what runs. A reload would: {'; '.join(found)}"
            )
        elif keys := restart_keys(running, self._read):
            difference = (
                f"The gateway file differs from what runs. Needs a restart: {', '.join(keys)}"
            )
        self._plant.file_difference = difference

    def _file_version(self) -> object:
        profiles = {each.layout.profile.path for each in self._read.controllers}
        versions = {}
        for path in filter(None, [self._read.path, *profiles]):
            with suppress(OSError):
                status = path.stat()
                versions[path] = status.st_ino, status.st_size, status.st_ctime_ns
        return versions
