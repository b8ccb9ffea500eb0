"""Status codes, and the exception that carries one to the client."""

import functools

from asyncua import ua
from asyncua.ua.status_codes import StatusCodes

from bridge.errors import BridgeError

Code = StatusCodes


@functools.cache
def status(code: int) -> ua.StatusCode:
    """A shared object: never change it."""
    return ua.StatusCode(ua.UInt32(code))


GOOD = status(Code.Good)


class ServiceError(BridgeError):
    """Refuses a request, or one operation of it."""

    def __init__(self, code: int, reason: str = "") -> None:
        self.status = status(code)
        self.reason = reason
        super().__init__(reason or self.status.name)
