"""The OPC UA server on a running plant."""

import asyncio
from collections.abc import AsyncIterator, Sequence
from contextlib import AsyncExitStack, asynccontextmanager
from dataclasses import replace

from bridge.config import Gateway, HistorySettings
from bridge.plant import ControllerView, Plant, Subscriber
from bridge.recipes import RecipeBook
from bridge.ua.history import HistoryReads
from bridge.ua.live import LiveSpace
from bridge.ua.model import Model, build_model
from bridge.ua.security import Security
from bridge.ua.stack import StackSettings, UaServer


class UaFrontEnd(Subscriber):
    def __init__(self, plant: Plant, book: RecipeBook, security: Security) -> None:
        server = plant.gateway.server
        self._model = self._next_model = _live_model(plant.gateway)
        settings = StackSettings(
            endpoint=server.endpoint,
            application_uri=security.application_uri,
            application_name=f"ua-bridge {server.name}",
            namespaces=self._model.namespaces,
            allow_unencrypted=server.allow_unencrypted,
            anonymous_role=server.anonymous_role,
        )
        history = HistoryReads(plant)
        nodes = [node for part in self._model.parts.values() for node in part]
        self.server = UaServer(settings, nodes, LiveSpace(plant, book), security, history)

    async def prepare(self, gateway: Gateway) -> None:
        """Build the nodes that a reload will need. They are served once the plant has changed."""
        self._next_model = await asyncio.to_thread(_live_model, gateway, self._model)

    def controllers_changed(
        self, removed: Sequence[ControllerView], added: Sequence[ControllerView]
    ) -> None:
        old, new = self._model.parts, self._next_model.parts
        self._model = self._next_model
        self.server.change_nodes(
            [part for key, part in old.items() if key not in new],
            [part for key, part in new.items() if key not in old],
            self._model.namespaces,
        )


def _live_model(gateway: Gateway, earlier: Model | None = None) -> Model:
    """A reload can switch the history on, so the stack decides whether a node has one."""
    return build_model(replace(gateway, history=HistorySettings()), earlier)


@asynccontextmanager
async def serving_ua(plant: Plant, book: RecipeBook) -> AsyncIterator[UaFrontEnd]:
    async with AsyncExitStack() as stack:
        security = Security(plant.gateway.server, plant.gateway.path)
        await security.start()
        stack.push_async_callback(security.stop)
        front_end = UaFrontEnd(plant, book, security)
        # Before the server subscribes, so that a reload changes the nodes before they are sampled.
        stack.callback(plant.subscribe(front_end))
        await front_end.server.start()
        stack.push_async_callback(front_end.server.stop)
        yield front_end
