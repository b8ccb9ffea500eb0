"""The server: its parts put together, started and stopped."""

import asyncio
import contextlib
import functools
import gc
from collections.abc import Iterable, Iterator

from asyncua import ua

from bridge.ua.backend import Backend
from bridge.ua.nodes import Node
from bridge.ua.stack import limits
from bridge.ua.stack.attributes import AttributeReader
from bridge.ua.stack.audit import Trail
from bridge.ua.stack.built_in_methods import BuiltInMethods
from bridge.ua.stack.connections import Connections
from bridge.ua.stack.contracts import Conditions, Event, Guard, History, StackSettings
from bridge.ua.stack.dispatch import Dispatcher, Service
from bridge.ua.stack.endpoints import Endpoints
from bridge.ua.stack.events import EventHub
from bridge.ua.stack.item_services import ItemServices
from bridge.ua.stack.read_services import ReadServices
from bridge.ua.stack.request import Request
from bridge.ua.stack.server_object import ServerObject
from bridge.ua.stack.session import Session
from bridge.ua.stack.sessions import Sessions
from bridge.ua.stack.space import AddressSpace
from bridge.ua.stack.subscription import Registry
from bridge.ua.stack.subscription_services import SubscriptionServices
from bridge.ua.stack.value_item import Sampler
from bridge.ua.stack.view_services import ViewServices
from bridge.ua.stack.write_services import WriteServices

_SWEEP_INTERVAL = 0.5
_YOUNG_OBJECTS = 50_000


class UaServer:
    def __init__(
        self,
        settings: StackSettings,
        nodes: Iterable[Node],
        backend: Backend,
        guard: Guard | None = None,
        history: History | None = None,
    ) -> None:
        # After `start`, with the real port.
        self.endpoint = settings.endpoint
        with _collector_off():
            space = AddressSpace(nodes)
        self._server_object = ServerObject(space, settings, history is not None)
        reader = AttributeReader(space, backend, self._server_object, history is not None)
        self._sampler = Sampler(space, reader, backend)
        self._hub = EventHub(space)
        self._built_in = BuiltInMethods(self._hub)
        endpoints = Endpoints(settings, guard)
        self._sessions = Sessions(settings, guard, endpoints)
        registry = Registry()
        self._subscriptions = SubscriptionServices(registry)
        new_trail = functools.partial(Trail, guard, self._hub, settings.application_uri)
        services = _services(
            self._sessions,
            ViewServices(space),
            ReadServices(space, reader, backend, history),
            WriteServices(space, reader, backend, self._built_in, new_trail),
            self._subscriptions,
            ItemServices(registry, self._sampler, self._hub),
        )
        self._dispatcher = Dispatcher(services, self._sessions, new_trail)
        self._connections = Connections(endpoints, self._sessions, self._dispatcher)
        self._sweeper: asyncio.TimerHandle | None = None

    @property
    def conditions(self) -> Conditions | None:
        return self._built_in.conditions

    @conditions.setter
    def conditions(self, conditions: Conditions | None) -> None:
        self._built_in.conditions = conditions

    async def start(self) -> None:
        self.endpoint = await self._connections.start(self.endpoint)
        self._sweep()

    async def stop(self) -> None:
        if self._sweeper is not None:
            self._sweeper.cancel()
        await self._connections.stop()
        await asyncio.sleep(0)  # A task cancelled before its first step would audit nothing.
        tasks = list(self._dispatcher.tasks)
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)
        for session in self._sessions.all():
            self._sessions.end(session)
        self._subscriptions.stop()

    def changed(self, node: Node) -> None:
        """The bound value may have changed. Costs one look-up if nobody monitors it."""
        self._sampler.changed(node)

    def emit(self, event: Event) -> None:
        self._hub.emit(event)

    def _sweep(self) -> None:
        self._sweeper = asyncio.get_running_loop().call_later(_SWEEP_INTERVAL, self._sweep)
        self._sessions.sweep()
        self._connections.sweep()
        for node in self._server_object.ticking:
            self._sampler.changed(node)


@contextlib.contextmanager
def _collector_off() -> Iterator[None]:
    """The records live as long as the process. Scanning them would stall the pollers for 1 s."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
        gc.freeze()
        # Queued values come and go by the thousand. At the usual threshold they count as
        # survivors, and bring on full collections that stall every line for 100 ms.
        gc.set_threshold(_YOUNG_OBJECTS)
    finally:
        if was_enabled:
            gc.enable()


async def _cancel(session: Session, request: Request, asked: object) -> ua.CancelResponse:
    """Cancels nothing, and says so: a write that has begun cannot be called back."""
    return ua.CancelResponse()


def _services(
    sessions: Sessions,
    views: ViewServices,
    reads: ReadServices,
    writes: WriteServices,
    subscriptions: SubscriptionServices,
    items: ItemServices,
) -> list[Service]:
    """All that a client can ask for. Nothing here adds, deletes or alters a node."""
    return [
        Service("GetEndpoints", sessions.get_endpoints, needs_session=False),
        Service("FindServers", sessions.find_servers, needs_session=False),
        Service("CreateSession", sessions.create, needs_session=False),
        Service("ActivateSession", sessions.activate, needs_session=False),
        Service("CloseSession", sessions.close, needs_session=False),
        Service("Cancel", _cancel),
        Service("Browse", views.browse),
        Service("BrowseNext", views.browse_next),
        Service("TranslateBrowsePathsToNodeIds", views.translate),
        Service("RegisterNodes", views.register),
        Service("UnregisterNodes", views.unregister),
        Service("Read", reads.read, is_slow=True),
        Service(
            "HistoryRead", reads.read_history, is_slow=True, max_operations=limits.HISTORY_NODES
        ),
        Service("Write", writes.write, is_slow=True),
        Service("Call", writes.call, is_slow=True, max_operations=limits.CALLS),
        Service("CreateSubscription", subscriptions.create),
        Service("ModifySubscription", subscriptions.modify),
        Service("SetPublishingMode", subscriptions.set_publishing_mode),
        Service("DeleteSubscriptions", subscriptions.delete),
        Service("TransferSubscriptions", subscriptions.transfer),
        Service("Publish", subscriptions.publish),
        Service("Republish", subscriptions.republish),
        Service("CreateMonitoredItems", items.create),
        Service("ModifyMonitoredItems", items.modify),
        Service("SetMonitoringMode", items.set_mode),
        Service("SetTriggering", items.set_triggering),
        Service("DeleteMonitoredItems", items.delete),
    ]
