"""The MonitoredItem service set."""

from asyncua import ua

from bridge.ua.stack.attributes import check_timestamps
from bridge.ua.stack.event_filter import FilterError
from bridge.ua.stack.events import EventHub, EventItem
from bridge.ua.stack.ids import Attribute
from bridge.ua.stack.item import MonitoredItem
from bridge.ua.stack.request import Request, for_each, require, statuses
from bridge.ua.stack.session import Session
from bridge.ua.stack.status import GOOD, Code, ServiceError
from bridge.ua.stack.subscription import Registry, Subscription
from bridge.ua.stack.value_item import Sampler, ValueItem


class ItemServices:
    def __init__(self, registry: Registry, sampler: Sampler, hub: EventHub) -> None:
        self._registry = registry
        self._sampler = sampler
        self._hub = hub

    def _new_item(self, subscription: Subscription, wanted: ua.ReadValueId) -> MonitoredItem:
        if wanted.AttributeId == Attribute.EventNotifier:
            return EventItem(subscription, self._hub, self._sampler.reader.locate(wanted))
        return ValueItem(subscription, self._sampler, wanted)

    async def create(
        self, session: Session, request: Request, asked: ua.CreateMonitoredItemsParameters
    ) -> ua.CreateMonitoredItemsResponse:
        subscription = session.publisher.subscription(asked.SubscriptionId)
        check_timestamps(asked.TimestampsToReturn)
        self._registry.make_room(items=len(asked.ItemsToCreate))

        def create(wanted: ua.MonitoredItemCreateRequest) -> ua.MonitoredItemCreateResult:
            item = self._new_item(subscription, wanted.ItemToMonitor)
            try:
                verdict = item.configure(wanted.RequestedParameters, asked.TimestampsToReturn)
            except FilterError as error:
                return ua.MonitoredItemCreateResult(error.status, FilterResult=error.result)
            item_id = subscription.add(item)
            item.set_mode(wanted.MonitoringMode)
            return ua.MonitoredItemCreateResult(
                GOOD, item_id, item.interval * 1000, item.queue_size, verdict
            )

        results = await for_each(asked.ItemsToCreate, create, ua.MonitoredItemCreateResult)
        return ua.CreateMonitoredItemsResponse(Results=results)

    async def modify(
        self, session: Session, request: Request, asked: ua.ModifyMonitoredItemsParameters
    ) -> ua.ModifyMonitoredItemsResponse:
        subscription = session.publisher.subscription(asked.SubscriptionId)
        check_timestamps(asked.TimestampsToReturn)

        def modify(wanted: ua.MonitoredItemModifyRequest) -> ua.MonitoredItemModifyResult:
            item = subscription.item(wanted.MonitoredItemId)
            try:
                verdict = item.configure(wanted.RequestedParameters, asked.TimestampsToReturn)
            except FilterError as error:
                return ua.MonitoredItemModifyResult(error.status, FilterResult=error.result)
            return ua.MonitoredItemModifyResult(
                GOOD, item.interval * 1000, item.queue_size, verdict
            )

        results = await for_each(asked.ItemsToModify, modify, ua.MonitoredItemModifyResult)
        return ua.ModifyMonitoredItemsResponse(Results=results)

    async def set_mode(
        self, session: Session, request: Request, asked: ua.SetMonitoringModeParameters
    ) -> ua.SetMonitoringModeResponse:
        subscription = session.publisher.subscription(asked.SubscriptionId)
        results = await statuses(
            asked.MonitoredItemIds,
            lambda item_id: subscription.item(item_id).set_mode(asked.MonitoringMode),
        )
        return ua.SetMonitoringModeResponse(Parameters=ua.SetMonitoringModeResult(results))

    async def set_triggering(
        self, session: Session, request: Request, asked: ua.SetTriggeringParameters
    ) -> ua.SetTriggeringResponse:
        subscription = session.publisher.subscription(asked.SubscriptionId)
        require(asked.LinksToAdd or asked.LinksToRemove)
        links = subscription.triggers.setdefault(subscription.item(asked.TriggeringItemId), set())

        def unlink(item_id: int) -> None:
            if item_id not in links:
                raise ServiceError(Code.BadMonitoredItemIdInvalid)
            links.remove(item_id)

        def link(item_id: int) -> None:
            subscription.item(item_id)
            links.add(item_id)

        result = ua.SetTriggeringResult()
        if asked.LinksToRemove:
            result.RemoveResults = await statuses(asked.LinksToRemove, unlink)
        if asked.LinksToAdd:
            result.AddResults = await statuses(asked.LinksToAdd, link)
        return ua.SetTriggeringResponse(Parameters=result)

    async def delete(
        self, session: Session, request: Request, asked: ua.DeleteMonitoredItemsParameters
    ) -> ua.DeleteMonitoredItemsResponse:
        subscription = session.publisher.subscription(asked.SubscriptionId)
        results = await statuses(asked.MonitoredItemIds, subscription.remove)
        return ua.DeleteMonitoredItemsResponse(Results=results)
