"""One subscription: its publishing cycle, keep-alive, lifetime and retransmission queue."""

import asyncio
import itertools
import math
import secrets
from collections.abc import Callable
from typing import Protocol

from asyncua import ua

from bridge.roles import Role
from bridge.ua.stack import limits, publish_codec
from bridge.ua.stack.item import Mode, MonitoredItem
from bridge.ua.stack.status import GOOD, Code, ServiceError, status
from bridge.ua.stack.value_item import ValueItem

_RETIRED_PER_TURN = 500


class Outlet(Protocol):
    """What a subscription needs of its session's publisher."""

    subscriptions: "dict[int, Subscription]"
    role: Callable[[], Role]
    is_connected: Callable[[], bool]

    def has_requests(self) -> bool: ...
    def serve(self) -> None: ...
    def announce(self, notice: bytes) -> None: ...
    def forget(self, subscription: "Subscription") -> None: ...


class Registry:
    """All subscriptions of a server, with or without a session."""

    def __init__(self) -> None:
        self.subscriptions: dict[int, Subscription] = {}
        self.item_count = 0
        self.created_count = 0
        # Clients offer their old ids after a restart, and must not hit another's.
        self.ids = itertools.count(secrets.randbelow(2**30) + 1)

    def make_room(self, subscriptions: int = 0, items: int = 0) -> bool:
        """What crashed clients have left behind gives way to clients that are here."""

        def fits() -> bool:
            return (
                len(self.subscriptions) + subscriptions <= limits.SUBSCRIPTIONS
                and self.item_count + items <= limits.MONITORED_ITEMS
            )

        for subscription in [] if fits() else list(self.subscriptions.values()):
            publisher = subscription.publisher
            if not fits() and (publisher is None or not publisher.is_connected()):
                subscription.leave(Code.BadTimeout)
                subscription.delete()
        return fits()


class Subscription:
    def __init__(self, registry: Registry, asked: ua.CreateSubscriptionParameters) -> None:
        self._registry = registry
        self.subscription_id = next(registry.ids)
        registry.subscriptions[self.subscription_id] = self
        registry.created_count += 1
        self.publisher: Outlet | None = None
        # The `Session.identity` that may take it over.
        self.owner: object = None
        self.enabled = bool(asked.PublishingEnabled)
        self.items: dict[int, MonitoredItem] = {}
        self._item_ids = itertools.count(1)
        # The items that have something to report, oldest first.
        self.ready: dict[MonitoredItem, None] = {}
        self.triggers: dict[MonitoredItem, set[int]] = {}
        self.unacknowledged: dict[int, bytes] = {}
        self._sequence_number = 1
        # A message is owed, and waits for a Publish request.
        self.due = False
        self.is_deleted = False
        self._timer: asyncio.TimerHandle | None = None
        self.configure(asked)
        self._silent_cycles = self.keep_alive_count  # The first cycle always says something.

    @property
    def role(self) -> Role:
        return self.publisher.role() if self.publisher else Role.NONE

    def configure(
        self, asked: ua.CreateSubscriptionParameters | ua.ModifySubscriptionParameters
    ) -> None:
        wish = asked.RequestedPublishingInterval / 1000
        self.interval = limits.clamp(wish, limits.PUBLISHING_INTERVAL)
        longest = int(limits.LONGEST_KEEP_ALIVE / self.interval)
        self.keep_alive_count = max(1, min(asked.RequestedMaxKeepAliveCount or 3, longest))
        longest = int(limits.LONGEST_LIFETIME / self.interval)
        self.lifetime_count = max(
            3 * self.keep_alive_count, min(asked.RequestedLifetimeCount, longest)
        )
        self._max_notifications = asked.MaxNotificationsPerPublish or math.inf
        self.priority: int = asked.Priority
        self.keep_living()
        self._schedule()

    def keep_living(self) -> None:
        self._lonely_cycles = 0

    def _schedule(self) -> None:
        if self._timer is not None:
            self._timer.cancel()
        self._timer = asyncio.get_running_loop().call_later(self.interval, self._cycle)

    def _cycle(self) -> None:
        self._schedule()
        self._silent_cycles += 1
        self._lonely_cycles += 1
        if self.publisher and self.publisher.has_requests():
            self.keep_living()
        if self._lonely_cycles >= self.lifetime_count:
            self.leave(Code.BadTimeout)
            self.delete()
        elif self.has_news or self._silent_cycles >= self.keep_alive_count:
            self.due = True
            if self.publisher:
                self.publisher.serve()

    @property
    def has_news(self) -> bool:
        return self.enabled and bool(self.ready)

    def trigger(self, item: MonitoredItem) -> None:
        for item_id in self.triggers[item]:
            linked = self.items.get(item_id)
            if linked is not None and linked.queue:
                self.ready[linked] = None

    def next_result(self) -> bytes:
        """Notifications if there are any, else a keep-alive, which uses up no number."""
        number, kept = self._sequence_number, self.unacknowledged
        if self.has_news:
            message = kept[number] = publish_codec.message(number, self._collect())
            self._sequence_number = number % (2**32 - 1) + 1
            if len(kept) > limits.RETRANSMISSIONS:
                del kept[next(iter(kept))]
        else:
            message = publish_codec.message(number, [])
        self._silent_cycles = 0
        self.due = self.has_news
        return publish_codec.result(self.subscription_id, kept, self.due, message)

    def _collect(self) -> list[bytes]:
        values: list[bytes] = []
        events: list[bytes] = []
        room, ready = int(min(self._max_notifications, limits.VALUES_PER_MESSAGE)), self.ready
        for item in list(itertools.islice(ready, room)):
            # Not isinstance, which is slow for an abstract class.
            if type(item) is ValueItem:
                values += (taken := item.take(room))
            elif len(events) < limits.EVENTS_PER_MESSAGE:
                events += (taken := item.take(min(room, limits.EVENTS_PER_MESSAGE - len(events))))
            else:
                continue
            del ready[item]
            if item.queue:
                ready[item] = None
            if not (room := room - len(taken)):
                break
        data = [publish_codec.data_changes(values)] if values else []
        return [*data, publish_codec.events(events)] if events else data

    def acknowledge(self, sequence_number: int) -> ua.StatusCode:
        known = self.unacknowledged.pop(sequence_number, None) is not None
        return GOOD if known else status(Code.BadSequenceNumberUnknown)

    def add(self, item: MonitoredItem) -> int:
        if self.is_deleted:
            raise ServiceError(Code.BadSubscriptionIdInvalid)
        if self._registry.item_count >= limits.MONITORED_ITEMS:
            raise ServiceError(Code.BadTooManyMonitoredItems)
        self._registry.item_count += 1
        item_id = next(self._item_ids)
        self.items[item_id] = item
        return item_id

    def item(self, item_id: int) -> MonitoredItem:
        if self.is_deleted or item_id not in self.items:
            raise ServiceError(Code.BadMonitoredItemIdInvalid)
        return self.items[item_id]

    def remove(self, item_id: int) -> None:
        self._retire(self.item(item_id))
        del self.items[item_id]
        self._registry.item_count -= 1

    def _retire(self, item: MonitoredItem) -> None:
        item.set_mode(Mode.Disabled)
        self.triggers.pop(item, None)

    def value_items(self) -> list[ValueItem]:
        return [item for item in self.items.values() if isinstance(item, ValueItem)]

    def join(self, publisher: Outlet | None) -> None:
        """Go over to a session, or to none."""
        was, self.publisher = self.publisher, publisher
        if was is not None:
            was.forget(self)
        if publisher is not None:
            publisher.subscriptions[self.subscription_id] = self
            self.keep_living()
        if not self.is_deleted and (was is None) != (publisher is None):
            for item in self.value_items():
                item.review_demand()

    def leave(self, reason: int) -> None:
        """Tell the session why this subscription is about to be taken from it."""
        if self.publisher is not None:
            notice = publish_codec.status_change(reason)
            message = publish_codec.message(self._sequence_number, [notice])
            self.publisher.announce(publish_codec.result(self.subscription_id, [], False, message))

    def delete(self) -> None:
        self.is_deleted = True
        del self._registry.subscriptions[self.subscription_id]
        self._registry.item_count -= len(self.items)
        if self._timer is not None:
            self._timer.cancel()
        self.join(None)
        self._retire_some()

    def _retire_some(self) -> None:
        for _ in range(min(len(self.items), _RETIRED_PER_TURN)):
            self._retire(self.items.popitem()[1])
        if self.items:
            asyncio.get_running_loop().call_soon(self._retire_some)
