"""The standard methods that the stack answers itself."""

from typing import Any

from asyncua import ua

from bridge.ua.stack import methods
from bridge.ua.stack.contracts import Backend, Result
from bridge.ua.stack.events import EventHub, EventItem
from bridge.ua.stack.item import Mode, MonitoredItem
from bridge.ua.stack.session import Session
from bridge.ua.stack.status import GOOD, Code, ServiceError
from bridge.ua.stack.subscription_services import resend_values


class BuiltInMethods:
    def __init__(self, hub: EventHub, backend: Backend) -> None:
        self._hub = hub
        self._backend = backend

    async def call(
        self, session: Session, object_id: ua.NodeId, method_id: ua.NodeId, arguments: list[Any]
    ) -> Result:
        if method_id in (methods.ACKNOWLEDGE, methods.ADD_COMMENT):
            event_id, comment, user = arguments[0] or b"", arguments[1], str(session.user)
            acknowledge = method_id == methods.ACKNOWLEDGE
            return self._backend.comment(object_id, event_id, comment, user, acknowledge)
        subscription = session.publisher.subscription(arguments[0])
        if method_id == methods.GET_MONITORED_ITEMS:
            handles = [item.client_handle for item in subscription.items.values()]
            lists = (list(subscription.items), handles)
            return Result(GOOD, outputs=[ua.Variant(each, ua.VariantType.UInt32) for each in lists])
        if method_id == methods.RESEND_DATA:
            await resend_values(subscription)
        elif method_id == methods.REFRESH:
            await self._refresh(list(subscription.items.values()))
        elif isinstance(item := subscription.item(arguments[1]), EventItem):
            await self._refresh([item])
        else:
            raise ServiceError(Code.BadMonitoredItemIdInvalid)
        return Result(GOOD)

    async def _refresh(self, items: list[MonitoredItem]) -> None:
        live = [
            each for each in items if isinstance(each, EventItem) and each.mode != Mode.Disabled
        ]
        if any(item.is_refreshing for item in live):
            raise ServiceError(Code.BadRefreshInProgress)
        await self._hub.refresh(live, self._backend.retained_conditions())
