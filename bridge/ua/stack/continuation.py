"""Continuation points: where a long answer left off."""

import secrets
from typing import Generic, TypeVar

from bridge.ua.stack import limits
from bridge.ua.stack.request import Request
from bridge.ua.stack.status import Code, ServiceError

T = TypeVar("T")


class ContinuationPoints(Generic[T]):
    def __init__(self) -> None:
        self._points: dict[bytes, tuple[Request, T]] = {}

    def keep(self, request: Request, state: T) -> bytes:
        """As Part 4 says, a new request may push out the points of earlier ones, not its own."""
        if len(self._points) >= limits.CONTINUATION_POINTS:
            oldest = next(iter(self._points))
            if self._points[oldest][0] is request:
                raise ServiceError(Code.BadNoContinuationPoints)
            del self._points[oldest]
        point = secrets.token_bytes(16)
        self._points[point] = (request, state)
        return point

    def take(self, point: bytes) -> T:
        if point not in self._points:
            raise ServiceError(Code.BadContinuationPointInvalid)
        return self._points.pop(point)[1]
