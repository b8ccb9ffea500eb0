"""The connection to a serial converter or a Modbus TCP gateway."""

import asyncio
import os
import socket
import struct

from bridge.modbus.errors import LinkDown
from bridge.modbus.settings import TcpAddress

# The kernel gives up on a peer that has vanished after ten seconds, busy or idle. This also bounds
# how long it goes on retransmitting a write.
_OPTIONS = {"TCP_KEEPIDLE": 5, "TCP_KEEPINTVL": 2, "TCP_KEEPCNT": 3, "TCP_USER_TIMEOUT": 10_000}


async def open_tcp(address: TcpAddress, protocol: asyncio.Protocol, timeout: float) -> None:
    """Connect and hand the transport to `protocol`."""
    loop = asyncio.get_running_loop()
    try:
        async with asyncio.timeout(timeout):
            transport, _ = await loop.create_connection(
                lambda: protocol, address.host, address.port
            )
    except OSError as error:
        message = f"cannot connect to {address.host} port {address.port}: {_cause(error)}"
        raise LinkDown(message, sent=False) from error
    connection = transport.get_extra_info("socket")
    if transport.is_closing():
        return
    connection.setsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE, 1)
    # Closing resets the connection, so that the kernel never delivers a write afterwards.
    connection.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
    for name, value in _OPTIONS.items():
        if hasattr(socket, name):
            connection.setsockopt(socket.IPPROTO_TCP, getattr(socket, name), value)


def _cause(error: OSError) -> str:
    if isinstance(error, socket.gaierror):
        return "the host name is not known; check its spelling and the DNS settings"
    if isinstance(error, ConnectionRefusedError):
        return "refused; check the port number, and that no other master holds the connection"
    if isinstance(error, TimeoutError):
        return "no answer; check the converter's power, address and network cable"
    return os.strerror(error.errno) if error.errno else str(error)
