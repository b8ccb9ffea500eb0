"""The server: its parts put together, started and stopped."""

import asyncio
import functools
from collections.abc import Callable, Iterable, Sequence

from asyncua import ua

from bridge.pacing import until_tick
from bridge.ua.nodes import Node
from bridge.ua.stack import limits
from bridge.ua.stack.attributes import AttributeReader
from bridge.ua.stack.audit import Trail
from bridge.ua.stack.built_in_methods import BuiltInMethods
from bridge.ua.stack.connections import Connections
from bridge.ua.stack.contracts import Backend, Guard, History, StackSettings
from bridge.ua.stack.diagnostics import Diagnostics
from bridge.ua.stack.dispatch import Dispatcher, Service
from bridge.ua.stack.endpoints import Endpoints
from bridge.ua.stack.events import EventHub
from bridge.ua.stack.item_services import ItemServices
from bridge.ua.stack.read_services import ReadServices
from bridge.ua.stack.server_object import ServerObject
from bridge.ua.stack.session import Session
from bridge.ua.stack.session_audit import SessionAudit
from bridge.ua.stack.sessions import Sessions
from bridge.ua.stack.space import AddressSpace
from bridge.ua.stack.subscription import Registry
from bridge.ua.stack.subscription_services import SubscriptionServices
from bridge.ua.stack.value_item import Sampler
from bridge.ua.stack.view_services import ViewServices
from bridge.ua.stack.write_services import WriteServices

_SWEEP_INTERVAL = 0.5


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
        self._backend = backend
        space = AddressSpace(nodes)
        endpoints = Endpoints(settings, guard)
        self._hub = EventHub(space)
        audit = SessionAudit(backend, self._hub, settings.application_uri)
        self._sessions = Sessions(settings, guard, backend, endpoints, audit)
        self._registry = registry = Registry()
        diagnostics = Diagnostics(self._sessions, registry)

        def has_history() -> bool:
            return history is not None and history.is_on

        self._server_object = ServerObject(space, settings, diagnostics.variables(), has_history)
        reader = AttributeReader(space, backend, self._server_object, has_history)
        self._sampler = Sampler(space, reader, backend)
        self._subscriptions = SubscriptionServices(registry)
        new_trail = functools.partial(Trail, backend, self._hub, settings.application_uri)
        services = _services(
            self._sessions,
            ViewServices(space),
            ReadServices(space, reader, backend, history),
            WriteServices(space, backend, BuiltInMethods(self._hub, backend), new_trail),
            self._subscriptions,
            ItemServices(registry, self._sampler, self._hub),
        )
        self._dispatcher = Dispatcher(services, self._sessions, diagnostics, new_trail)
        self._connections = Connections(endpoints, self._sessions, self._dispatcher)
        self._sweeper: asyncio.TimerHandle | None = None
        self._unsubscribe: Callable[[], None] = lambda: None

    async def start(self) -> None:
        self.endpoint = await self._connections.start(self.endpoint)
        self._unsubscribe = self._backend.subscribe(self._sampler.all_changed, self._hub.emit)
        self._sweep()

    async def stop(self) -> None:
        self._unsubscribe()
        if self._sweeper is not None:
            self._sweeper.cancel()
        await self._connections.stop()
        tasks = list(self._dispatcher.tasks)
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)
        for session in self._sessions.all():
            self._sessions.end(session)
        self._sessions.audit.end_period()
        self._subscriptions.stop()

    def sessions(self) -> list[Session]:
        return list(self._sessions.all())

    def change_nodes(
        self, removed: Sequence[list[Node]], added: Sequence[list[Node]], namespaces: Sequence[str]
    ) -> None:
        """Each list is a part of the model. `namespaces` may only have grown."""
        space = self._hub.space
        gone = space.change(
            {node for part in removed for node in part}, [node for part in added for node in part]
        )
        self._sampler.changed(self._server_object.set_namespaces(space, namespaces))
        for subscription in self._registry.subscriptions.values():
            for item in subscription.items.values():
                if item.node in gone or item.is_orphan:
                    item.move_to(space.get(item.node.node_id))
        verbs = ua.ModelChangeStructureVerbMask
        self._hub.model_changed(
            [
                ua.ModelChangeStructureDataType(root.node_id, type_id, ua.Byte(verb))
                for parts, verb in ((removed, verbs.NodeDeleted), (added, verbs.NodeAdded))
                for root, *_ in parts
                for type_id in [root.attributes.type_definition or ua.NodeId()]
            ]
        )

    def _sweep(self) -> None:
        self._sweeper = asyncio.get_running_loop().call_later(
            until_tick(_SWEEP_INTERVAL), self._sweep
        )
        self._sessions.sweep()
        self._connections.sweep()
        self._sampler.all_changed((node, None) for node in self._server_object.ticking)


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
        Service("Cancel", writes.cancel),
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
