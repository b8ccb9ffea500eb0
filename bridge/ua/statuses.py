"""The gateway's statuses as asyncua's objects."""

from asyncua import ua

from bridge.status import Status

CODES = {status: ua.StatusCode(ua.UInt32(status.code)) for status in Status}
