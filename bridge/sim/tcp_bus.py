"""A serial server or a Modbus TCP gateway, on loopback."""

import math
import os
import socket
from collections.abc import Iterable

from bridge.errors import BridgeError
from bridge.sim.bus import Bus, Peer
from bridge.sim.device import Device
from bridge.sim.frames import Framing
from bridge.wire import SerialFormat

_MOST_CONNECTIONS = 64


class TcpBus(Bus):
    """With a `serial_format`, the line behind it takes its wire time.

    A new connection is ignored for `deaf_for` seconds. With a `gateway_code` (0x0A or 0x0B), that
    exception stands in for a unit that does not answer. A connection without a request for
    `idle_timeout` seconds is closed. With `shares_replies`, every client gets every reply.
    """

    def __init__(
        self,
        devices: Iterable[Device],
        framing: Framing = "rtu",
        *,
        tcp_port: int = 0,
        serial_format: SerialFormat | None = None,
        turnaround: float = 0.002,
        deaf_for: float = 0.0,
        gateway_code: int | None = None,
        idle_timeout: float = math.inf,
        shares_replies: bool = False,
    ) -> None:
        super().__init__(devices, framing, serial_format, turnaround)
        self.tcp_port = tcp_port
        self.deaf_for = deaf_for
        self.gateway_code = gateway_code
        self.idle_timeout = idle_timeout
        self.shares_replies = shares_replies
        self.connections = 0
        """How many it has accepted so far."""

    def restart(self) -> None:
        self.close()
        self.start()

    def half_open(self) -> None:
        """The present connections stay open and never answer again. New ones work."""
        for peer in list(self._peers.values()):
            peer.deaf_until = math.inf

    def _open(self) -> None:
        try:
            self._listener = socket.create_server(("127.0.0.1", self.tcp_port))
        except OSError as error:
            reason = os.strerror(error.errno or 0)
            raise BridgeError(f"cannot listen on 127.0.0.1:{self.tcp_port}: {reason}") from None
        self._listener.setblocking(False)
        self.tcp_port = self._listener.getsockname()[1]
        scheme = "tcp" if self.framing == "tcp" else "rtu+tcp"
        self.port = f"{scheme}://127.0.0.1:{self.tcp_port}"

    def _shut(self) -> None:
        self._listener.close()

    def _watched(self) -> list[int]:
        return [*self._peers, self._listener.fileno()]

    def _close_idle(self, now: float) -> float:
        due = math.inf
        for peer in list(self._peers.values()):
            if (closing := max(peer.opened_at, peer.received_at) + self.idle_timeout) <= now:
                self._drop(peer)
            else:
                due = min(due, closing)
        return due

    def _readable(self, fd: int, now: float) -> None:
        if fd not in self._peers:
            self._accept(now)
            return
        try:
            data = os.read(fd, 4096)
        except OSError:
            data = b""
        if data:
            self._receive(self._peers[fd], data, now)
        else:
            self._drop(self._peers[fd])

    def _accept(self, now: float) -> None:
        try:
            connection = self._listener.accept()[0]
        except OSError:
            return
        if len(self._peers) >= _MOST_CONNECTIONS:
            connection.close()
            return
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        connection.setblocking(False)
        fd = connection.detach()
        self._peers[fd] = Peer(fd, deaf_until=now + self.deaf_for, opened_at=now)
        self.connections += 1
        self._quiet_since = None
