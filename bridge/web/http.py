"""Just enough HTTP: one GET or HEAD a connection, with a bound on all that a client can cost.

The pollers share this event loop. Owning the accept loop is what lets a flood of connections wait
in the kernel, and not in front of the next Modbus frame.
"""

import asyncio
import logging
import re
import socket
from collections.abc import Awaitable, Callable, Mapping
from dataclasses import dataclass
from http import HTTPStatus
from urllib.parse import parse_qsl

log = logging.getLogger(__name__)

MAX_CONNECTIONS = 64
MAX_HEAD = 16 * 1024  # Browsers send us the cookies of every other service on this host.
PATIENCE = 15.0  # for a whole exchange
_ACCEPT_PAUSE = 0.004
_READ_PAUSE = 0.02

_REQUEST_LINE = re.compile(rb"([A-Z]+) (?:http://[^/ ]+)?(/[!-~]*) HTTP/1\.[01]\r?\n")
_HOST = re.compile(rb"^host:([^\n]*)", re.IGNORECASE | re.MULTILINE)
_END_OF_HEAD = re.compile(rb"\n\r?\n")
_HEADERS = (
    "Allow: GET, HEAD\r\n"
    "Cache-Control: no-store\r\n"
    "Connection: close\r\n"
    "Content-Security-Policy: default-src 'none'; script-src 'self'; style-src 'self'; "
    "img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; "
    "frame-ancestors 'none'; require-trusted-types-for 'script'\r\n"
    "Cross-Origin-Resource-Policy: same-origin\r\n"
    "Referrer-Policy: no-referrer\r\n"
    "X-Content-Type-Options: nosniff\r\n"
)


@dataclass(frozen=True, slots=True)
class Response:
    body: bytes
    content_type: str = "text/plain; charset=utf-8"
    status: HTTPStatus = HTTPStatus.OK

    @classmethod
    def error(cls, status: HTTPStatus, reason: str = "") -> "Response":
        return cls(f"{reason or status.phrase}\n".encode(), status=status)

    @property
    def head(self) -> bytes:
        return (
            f"HTTP/1.1 {self.status.value} {self.status.phrase}\r\n{_HEADERS}"
            f"Content-Type: {self.content_type}\r\nContent-Length: {len(self.body)}\r\n\r\n"
        ).encode()


@dataclass(frozen=True, slots=True)
class Site:
    answer: Callable[[str, Mapping[str, str]], Awaitable[Response]]  # of a path and its query
    is_own_host: Callable[[str], bool]


async def listen(host: str, port: int) -> socket.socket:
    found = await asyncio.get_running_loop().getaddrinfo(host, port, type=socket.SOCK_STREAM)
    family, *_, address = min(found, key=lambda each: each[0])  # IPv4, where a name has both
    both = host == "::" and socket.has_dualstack_ipv6()
    listener = socket.create_server(address, family=family, dualstack_ipv6=both)
    listener.setblocking(False)
    return listener


async def serve(listener: socket.socket, site: Site) -> None:
    """Until cancelled."""
    connections: dict[asyncio.Task[None], socket.socket] = {}  # oldest first
    try:
        while True:
            try:
                client, _ = await asyncio.get_running_loop().sock_accept(listener)
            except OSError as error:
                log.debug("cannot accept a connection: %s", error)
                await asyncio.sleep(0.1)
                continue
            task = asyncio.create_task(_exchange(client, site))
            connections[task] = client
            task.add_done_callback(lambda ended: connections.pop(ended).close())
            # The oldest goes, so that idle connections cannot lock out the health probe.
            if len(connections) > MAX_CONNECTIONS:
                oldest = next(iter(connections))
                oldest.cancel()
                await asyncio.wait([oldest])
            await asyncio.sleep(_ACCEPT_PAUSE)
    finally:
        for task in connections:
            task.cancel()
        await asyncio.gather(*connections, return_exceptions=True)


async def _exchange(client: socket.socket, site: Site) -> None:
    loop = asyncio.get_running_loop()
    try:
        async with asyncio.timeout(PATIENCE):
            head = await _read_head(client)
            response = await _answer(head, site)
            body = b"" if head.startswith(b"HEAD ") else response.body
            await loop.sock_sendall(client, response.head + body)
            # Closing with input unread would reset the connection, and lose the response.
            client.shutdown(socket.SHUT_WR)
            while await loop.sock_recv(client, MAX_HEAD):
                await asyncio.sleep(10 * _READ_PAUSE)
    except OSError:  # Gone, or too slow: TimeoutError is one too.
        pass


async def _read_head(client: socket.socket) -> bytes:
    head = b""
    while part := await asyncio.get_running_loop().sock_recv(client, MAX_HEAD + 1 - len(head)):
        head += part
        if len(head) > MAX_HEAD or _END_OF_HEAD.search(head) or not head[:1].isupper():
            return head
        await asyncio.sleep(_READ_PAUSE + len(head) / MAX_HEAD)  # for those that send a byte a time
    raise ConnectionResetError


async def _answer(head: bytes, site: Site) -> Response:
    if not (request := _REQUEST_LINE.match(head)):
        return Response.error(HTTPStatus.BAD_REQUEST)
    if request[1] not in (b"GET", b"HEAD"):
        return Response.error(HTTPStatus.METHOD_NOT_ALLOWED, "This page is read-only")
    if len(head) > MAX_HEAD:
        return Response.error(HTTPStatus.REQUEST_HEADER_FIELDS_TOO_LARGE)
    # A browser always sends one. A simple probe may send none.
    if not all(site.is_own_host(host.decode("latin-1").strip()) for host in _HOST.findall(head)):
        return Response.error(
            HTTPStatus.FORBIDDEN,
            "This gateway does not know the name that you asked for it by. Use its address, or "
            "add the name to web.host_names in the gateway file",
        )
    path, _, query = request[2].decode().partition("?")
    try:
        fields = dict(parse_qsl(query, max_num_fields=16))
    except ValueError:
        return Response.error(HTTPStatus.BAD_REQUEST)
    try:
        return await site.answer(path, fields)
    except Exception:
        log.exception("cannot answer for %s", path)
        return Response.error(HTTPStatus.INTERNAL_SERVER_ERROR)
