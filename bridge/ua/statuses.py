"""The gateway's statuses as asyncua's objects."""

from asyncua import ua
from asyncua.ua.status_codes import StatusCodes

from bridge.status import Status


def code(name: str) -> ua.StatusCode:
    return ua.StatusCode(getattr(StatusCodes, name))


CODES = {status: ua.StatusCode(ua.UInt32(status.code)) for status in Status}
