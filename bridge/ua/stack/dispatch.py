"""From a request's type to its service, and from the service's result to the wire."""

import asyncio
import functools
import logging
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from typing import Any

from asyncua import ua

from bridge.ua.stack import codec, limits
from bridge.ua.stack.audit import Trail
from bridge.ua.stack.channel import Channel
from bridge.ua.stack.contracts import Result
from bridge.ua.stack.diagnostics import Diagnostics
from bridge.ua.stack.ids import Id, standard
from bridge.ua.stack.request import Request, Response
from bridge.ua.stack.session import Session
from bridge.ua.stack.sessions import Sessions
from bridge.ua.stack.status import Code, ServiceError, status

log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class Service:
    # As in Part 4, such as "Read".
    name: str
    # Takes the session (if it needs one), the request and its parameters. Without a response, it
    # answers by itself.
    handler: Callable[..., Awaitable[Response | None]]
    needs_session: bool = True
    # It may wait for a controller or the disk, so the client's next request does not wait for it.
    is_slow: bool = False
    max_operations: int = limits.OPERATIONS


class Dispatcher:
    def __init__(
        self,
        services: list[Service],
        sessions: Sessions,
        diagnostics: Diagnostics,
        new_trail: Callable[[Session, Request], Trail],
    ) -> None:
        self._services = {
            standard(getattr(Id, f"{service.name}Request_Encoding_DefaultBinary")): service
            for service in services
        }
        self._sessions = sessions
        self._diagnostics = diagnostics
        self._new_trail = new_trail
        self.tasks: set[asyncio.Task[None]] = set()

    async def dispatch(self, channel: Channel, request_id: int, body: codec.StrictBuffer) -> None:
        kind, header = codec.decode_head(body)
        service = self._services.get(kind)
        name = service.name if service else "Unsupported"
        count_refusal = functools.partial(self._diagnostics.count_refusal, name)
        request = Request(channel, request_id, header, count_refusal)
        self._diagnostics.count_request(name, request)
        if service is None:
            request.refuse(status(Code.BadServiceUnsupported))
            return
        try:
            arguments = await self._arguments(service, request, body)
        except ServiceError as error:
            sender = self._sessions.sender(request)
            if service.name in ("Write", "Call") and sender and sender.is_activated:
                trail = self._new_trail(sender, request)
                trail.unread_request(service.name == "Write", Result(error.status, error.reason))
            request.refuse(error.status)
            return
        if service.is_slow:
            task = asyncio.create_task(_run(service, request, arguments))
            self.tasks.add(task)
            task.add_done_callback(self.tasks.discard)
        else:
            await _run(service, request, arguments)

    async def _arguments(
        self, service: Service, request: Request, body: codec.StrictBuffer
    ) -> list[Any]:
        if service.needs_session:
            self._sessions.authorize(request)  # Before any work is spent on decoding.
        if service.name == "CloseSession":
            return [request, codec.decode_small(ua.Boolean, body)]
        structure = getattr(ua, f"{service.name}Parameters")
        asked = await codec.decode(structure, body, service.max_operations)
        if service.needs_session:
            return [self._sessions.authorize(request), request, asked]
        return [request, asked]


async def _run(service: Service, request: Request, arguments: list[Any]) -> None:
    try:
        response = await service.handler(*arguments)
        if response is not None:
            response.ResponseHeader.RequestHandle = request.header.RequestHandle
            request.send(await codec.encode(response))
    except ServiceError as error:
        log.debug("%s from %s refused: %s", service.name, request.channel.peer, error)
        request.refuse(error.status)
    except Exception:
        log.exception("%s from %s failed", service.name, request.channel.peer)
        request.refuse(status(Code.BadInternalError))
