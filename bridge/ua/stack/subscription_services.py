"""The Subscription service set."""

from asyncua import ua

from bridge.pacing import paced
from bridge.ua.stack import limits, publish_codec
from bridge.ua.stack.request import Request, for_each, statuses
from bridge.ua.stack.session import Session
from bridge.ua.stack.status import GOOD, Code, ServiceError, status
from bridge.ua.stack.subscription import Registry, Subscription


class SubscriptionServices:
    def __init__(self, registry: Registry) -> None:
        self._registry = registry

    def stop(self) -> None:
        for subscription in list(self._registry.subscriptions.values()):
            subscription.delete()

    async def create(
        self, session: Session, request: Request, asked: ua.CreateSubscriptionParameters
    ) -> ua.CreateSubscriptionResponse:
        _check_room(session)
        if not self._registry.make_room(subscriptions=1):
            raise ServiceError(Code.BadTooManySubscriptions)
        subscription = Subscription(self._registry, asked)
        subscription.owner = session.identity
        subscription.join(session.publisher)
        result = ua.CreateSubscriptionResult(subscription.subscription_id, *_revised(subscription))
        return ua.CreateSubscriptionResponse(Parameters=result)

    async def modify(
        self, session: Session, request: Request, asked: ua.ModifySubscriptionParameters
    ) -> ua.ModifySubscriptionResponse:
        subscription = session.publisher.subscription(asked.SubscriptionId)
        subscription.configure(asked)
        result = ua.ModifySubscriptionResult(*_revised(subscription))
        return ua.ModifySubscriptionResponse(Parameters=result)

    async def set_publishing_mode(
        self, session: Session, request: Request, asked: ua.SetPublishingModeParameters
    ) -> ua.SetPublishingModeResponse:
        def switch(subscription_id: int) -> None:
            session.publisher.subscription(subscription_id).enabled = bool(asked.PublishingEnabled)

        results = await statuses(asked.SubscriptionIds, switch)
        return ua.SetPublishingModeResponse(Parameters=ua.SetPublishingModeResult(results))

    async def delete(
        self, session: Session, request: Request, asked: ua.DeleteSubscriptionsParameters
    ) -> ua.DeleteSubscriptionsResponse:
        results = await statuses(
            asked.SubscriptionIds, lambda each: session.publisher.subscription(each).delete()
        )
        return ua.DeleteSubscriptionsResponse(Results=results)

    async def publish(
        self, session: Session, request: Request, asked: ua.PublishParameters
    ) -> None:
        own = session.publisher.subscriptions
        results = [
            own[each.SubscriptionId].acknowledge(each.SequenceNumber)
            if each.SubscriptionId in own
            else status(Code.BadSubscriptionIdInvalid)
            for each in asked.SubscriptionAcknowledgements
        ]
        session.publisher.accept(request, results)

    async def republish(
        self, session: Session, request: Request, asked: ua.RepublishParameters
    ) -> None:
        subscription = session.publisher.subscription(asked.SubscriptionId)
        message = subscription.unacknowledged.get(asked.RetransmitSequenceNumber)
        if message is None:
            raise ServiceError(Code.BadMessageNotAvailable)
        request.send(publish_codec.republish_response(request.header.RequestHandle, message))

    async def transfer(
        self, session: Session, request: Request, asked: ua.TransferSubscriptionsParameters
    ) -> ua.TransferSubscriptionsResponse:
        taken: dict[Subscription, None] = {}

        def take_over(subscription_id: int) -> ua.TransferResult:
            subscription = self._registry.subscriptions.get(subscription_id)
            if subscription is None:
                raise ServiceError(Code.BadSubscriptionIdInvalid)
            if subscription.owner != session.identity:
                raise ServiceError(Code.BadUserAccessDenied)
            if subscription.publisher is not session.publisher:
                _check_room(session)
                subscription.leave(Code.GoodSubscriptionTransferred)
                subscription.join(session.publisher)
            taken[subscription] = None
            return ua.TransferResult(GOOD, list(subscription.unacknowledged))

        results = await for_each(asked.SubscriptionIds, take_over, ua.TransferResult)
        if asked.SendInitialValues:
            for subscription in taken:
                await resend_values(subscription)
        return ua.TransferSubscriptionsResponse(Parameters=ua.TransferSubscriptionsResult(results))


async def resend_values(subscription: Subscription) -> None:
    async for item in paced(subscription.value_items()):
        item.resend()


def _check_room(session: Session) -> None:
    if len(session.publisher.subscriptions) >= limits.SUBSCRIPTIONS_PER_SESSION:
        raise ServiceError(Code.BadTooManySubscriptions)


def _revised(subscription: Subscription) -> tuple[float, int, int]:
    return subscription.interval * 1000, subscription.lifetime_count, subscription.keep_alive_count
