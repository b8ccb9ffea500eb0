"""The OPC UA server on a running plant."""

from collections.abc import AsyncIterator
from contextlib import AsyncExitStack, asynccontextmanager

from bridge.plant import Plant
from bridge.ua.history import HistoryReads
from bridge.ua.live import LiveSpace
from bridge.ua.model import build_model
from bridge.ua.security import Security
from bridge.ua.stack import StackSettings, UaServer


@asynccontextmanager
async def serving_ua(plant: Plant) -> AsyncIterator[UaServer]:
    gateway, server = plant.gateway, plant.gateway.server
    async with AsyncExitStack() as stack:
        security = Security(server, gateway.path)
        await security.start()
        stack.push_async_callback(security.stop)
        model = build_model(gateway)
        settings = StackSettings(
            endpoint=server.endpoint,
            application_uri=security.application_uri,
            application_name=f"ua-bridge {server.name}",
            namespaces=model.namespaces,
            allow_unencrypted=server.allow_unencrypted,
            anonymous_role=server.anonymous_role,
        )
        history = HistoryReads(plant)
        ua_server = UaServer(settings, model.nodes, LiveSpace(plant), security, history)
        del model  # The server has the nodes, and must be free to drop them.
        await ua_server.start()
        stack.push_async_callback(ua_server.stop)
        yield ua_server
