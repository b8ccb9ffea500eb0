"""One Modbus line: transports, framing and transactions. Knows no profile.

`Link` is the way in. Beneath it, `backlog` and `other_master` decide whose reply a frame can be,
`connection` keeps the port open, `bus` times one request and its reply, `scanner` cuts frames out
of bytes, and `serial_port` and `tcp_port` carry the bytes.
"""

from typing import TYPE_CHECKING

from bridge.modbus.counters import Counters
from bridge.modbus.errors import (
    Busy,
    EchoHeard,
    ExceptionReply,
    Garbled,
    GatewayGaveUp,
    LinkDown,
    ModbusError,
    NoReply,
)
from bridge.modbus.requests import Read, Request, Unit, Write, wire_time
from bridge.modbus.settings import LinkSettings, Rs485, TcpAddress, parse_port

__all__ = [
    "Busy",
    "Counters",
    "EchoHeard",
    "ExceptionReply",
    "Garbled",
    "GatewayGaveUp",
    "Link",
    "LinkDown",
    "LinkSettings",
    "ModbusError",
    "NoReply",
    "Read",
    "Request",
    "Rs485",
    "TcpAddress",
    "Unit",
    "Write",
    "parse_port",
    "wire_time",
]

if TYPE_CHECKING:
    from bridge.modbus.link import Link
else:

    def __getattr__(name: str) -> type:
        """Import `Link` on first use, so that reading a gateway file loads no Modbus library."""
        if name != "Link":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from bridge.modbus.link import Link

        return Link
