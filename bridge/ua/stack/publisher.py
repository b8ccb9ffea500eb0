"""A session's Publish requests, shared out among its subscriptions."""

import asyncio
import time
from collections import deque
from collections.abc import Callable

from asyncua import ua

from bridge.roles import Role
from bridge.ua.stack import limits, publish_codec
from bridge.ua.stack.request import Request
from bridge.ua.stack.status import Code, ServiceError, status
from bridge.ua.stack.subscription import Subscription


class Publisher:
    def __init__(self, role: Callable[[], Role], is_connected: Callable[[], bool]) -> None:
        self.role = role
        self.is_connected = is_connected
        # The one served longest ago comes first.
        self.subscriptions: dict[int, Subscription] = {}
        # Each with the results of the acknowledgements that it brought.
        self._requests: deque[tuple[Request, list[ua.StatusCode]]] = deque()
        # The last words of subscriptions that have gone.
        self._notices: deque[bytes] = deque(maxlen=limits.SUBSCRIPTIONS_PER_SESSION)

    @property
    def waiting_requests(self) -> int:
        return len(self._requests)

    def subscription(self, subscription_id: int) -> Subscription:
        """One of this session's own. Another's is as unknown as one that does not exist."""
        subscription = self.subscriptions.get(subscription_id)
        if subscription is None:
            raise ServiceError(Code.BadSubscriptionIdInvalid)
        subscription.keep_living()
        return subscription

    def accept(self, request: Request, results: list[ua.StatusCode]) -> None:
        if len(self._requests) >= limits.PUBLISH_REQUESTS:
            self._requests.popleft()[0].refuse(status(Code.BadTooManyPublishRequests))
        self._requests.append((request, results))
        for subscription in self.subscriptions.values():
            subscription.keep_living()
        self.serve()

    def has_requests(self) -> bool:
        """Whether one can still be answered. Those that cannot are dropped."""
        while self._requests:
            request = self._requests[0][0]
            if request.channel.is_open and time.monotonic() < request.deadline:
                return True
            self._requests.popleft()
            request.refuse(status(Code.BadTimeout))
        return False

    def serve(self) -> None:
        """Answer one request, and come back for the next after the loop has turned."""
        if not self.has_requests():
            return
        if self._notices:
            result = self._notices.popleft()
        elif due := [each for each in self.subscriptions.values() if each.due]:
            key = max(due, key=lambda each: each.priority).subscription_id
            self.subscriptions[key] = self.subscriptions.pop(key)
            result = self.subscriptions[key].next_result()
        else:
            if not self.subscriptions:
                self.refuse_requests(status(Code.BadNoSubscription))
            return
        request, acknowledged = self._requests.popleft()
        handle = request.header.RequestHandle
        request.send(publish_codec.publish_response(handle, result, acknowledged))
        subscriptions = self.subscriptions.values()
        if self._notices or not subscriptions or any(each.due for each in subscriptions):
            asyncio.get_running_loop().call_soon(self.serve)

    def announce(self, notice: bytes) -> None:
        self._notices.append(notice)

    def forget(self, subscription: Subscription) -> None:
        del self.subscriptions[subscription.subscription_id]
        asyncio.get_running_loop().call_soon(self.serve)

    def refuse_requests(self, reason: ua.StatusCode) -> None:
        while self._requests:
            self._requests.popleft()[0].refuse(reason)

    def role_changed(self) -> None:
        for subscription in self.subscriptions.values():
            for item in subscription.value_items():
                item.role_changed()

    def close(self, keep_subscriptions: bool) -> None:
        self.refuse_requests(status(Code.BadSessionClosed))
        for subscription in list(self.subscriptions.values()):
            if keep_subscriptions:
                subscription.join(None)
            else:
                subscription.delete()
