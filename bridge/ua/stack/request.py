"""A service request, and the way back to its sender."""

import math
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Protocol, TypeVar

from asyncua import ua
from asyncua.ua.ua_binary import struct_to_binary

from bridge.pacing import paced
from bridge.ua.stack.channel import Channel
from bridge.ua.stack.status import Code, ServiceError, status

T = TypeVar("T")
R = TypeVar("R")


class Response(Protocol):
    ResponseHeader: ua.ResponseHeader


@dataclass(slots=True, eq=False)
class Request:
    channel: Channel
    request_id: int
    header: ua.RequestHeader
    on_refusal: Callable[["Request", ua.StatusCode], None]
    received: float = field(default_factory=time.monotonic)
    # The session's own limit on a response; 0 for none.
    max_response_size: int = 0
    is_cancelled: bool = False

    @property
    def deadline(self) -> float:
        """When the client gives up waiting, by `time.monotonic`."""
        patience: float = self.header.TimeoutHint / 1000
        return self.received + patience if patience else math.inf

    def send(self, body: bytes) -> None:
        if self.channel.fits(len(body)) and not 0 < self.max_response_size < len(body):
            self.channel.send(self.request_id, body)
        else:
            self.refuse(status(Code.BadResponseTooLarge))

    def refuse(self, reason: ua.StatusCode) -> None:
        self.on_refusal(self, reason)
        header = ua.ResponseHeader(RequestHandle=self.header.RequestHandle, ServiceResult=reason)
        self.channel.send(self.request_id, struct_to_binary(ua.ServiceFault(ResponseHeader=header)))


def require(operations: Sequence[object]) -> None:
    if not operations:
        raise ServiceError(Code.BadNothingToDo)


async def for_each(
    operations: Sequence[T], perform: Callable[[T], R], refused: Callable[[ua.StatusCode], R]
) -> list[R]:
    """The results of a request's operations. A ServiceError costs only its own operation."""
    require(operations)
    results = []
    async for operation in paced(operations):
        try:
            results.append(perform(operation))
        except ServiceError as error:
            results.append(refused(error.status))
    return results


async def statuses(operations: Sequence[T], perform: Callable[[T], object]) -> list[ua.StatusCode]:
    """For operations whose only result is a status."""

    def attempt(operation: T) -> ua.StatusCode:
        perform(operation)
        return status(Code.Good)

    return await for_each(operations, attempt, lambda reason: reason)
