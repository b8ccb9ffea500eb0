"""A front end that belongs to one section of the gateway file, and follows it through reloads."""

from collections.abc import Callable
from contextlib import AbstractAsyncContextManager, AsyncExitStack
from typing import Generic, TypeVar

from bridge.config import Gateway

Settings = TypeVar("Settings")
FrontEnd = TypeVar("FrontEnd")


class OptionalFrontEnd(Generic[Settings, FrontEnd]):
    def __init__(
        self,
        settings_of: Callable[[Gateway], Settings | None],
        serving: Callable[[Settings], AbstractAsyncContextManager[FrontEnd]],
    ) -> None:
        self.running: FrontEnd | None = None
        self._settings_of = settings_of
        self._serving = serving
        self._settings: Settings | None = None
        self._stack = AsyncExitStack()

    async def follow(self, gateway: Gateway) -> None:
        """Start, stop or restart it. If the new settings do not work, the old ones run again."""
        old, new = self._settings, self._settings_of(gateway)
        if new != old:
            try:
                await self._run(new)
            except Exception:
                await self._run(old)
                raise

    async def stop(self) -> None:
        await self._run(None)

    async def _run(self, settings: Settings | None) -> None:
        self.running = self._settings = None
        await self._stack.aclose()
        if settings is not None:
            self.running = await self._stack.enter_async_context(self._serving(settings))
        self._settings = settings
