"""The listening socket, and the connections that it has accepted."""

import asyncio
import logging
import os
import time
from collections import Counter
from urllib.parse import urlsplit

from bridge.errors import BridgeError, InputError
from bridge.ua.security.certificates import CertificateRefused
from bridge.ua.stack import limits
from bridge.ua.stack.channel import Channel
from bridge.ua.stack.dispatch import Dispatcher
from bridge.ua.stack.endpoints import Endpoints, format_url
from bridge.ua.stack.sessions import Sessions
from bridge.ua.stack.status import Code, ServiceError

log = logging.getLogger(__name__)

_DEFAULT_PORT = 4840


class Connections:
    def __init__(self, endpoints: Endpoints, sessions: Sessions, dispatcher: Dispatcher) -> None:
        self._endpoints = endpoints
        self._sessions = sessions
        self._dispatcher = dispatcher
        self._server: asyncio.Server | None = None
        self._channels: dict[Channel, asyncio.Task[None]] = {}

    async def start(self, url: str) -> str:
        """Listen, and return the URL with the port that it got."""
        try:
            parts = urlsplit(url)
            host, port = parts.hostname, _DEFAULT_PORT if parts.port is None else parts.port
        except ValueError:
            host = None
        if not host or parts.scheme != "opc.tcp":
            raise InputError(f"The endpoint {url!r} is not of the form opc.tcp://HOST:PORT")
        try:
            self._server = await asyncio.start_server(self._accept, host, port)
        except OSError as error:
            number = error.errno or 0  # Negative when the host name is unknown.
            cause = os.strerror(number) if number > 0 else error.strerror or error
            raise BridgeError(f"Cannot listen on {url}: {cause}") from error
        return format_url(host, self._server.sockets[0].getsockname()[1], parts.path)

    async def stop(self) -> None:
        if self._server is not None:
            self._server.close()
            self._server = None
        tasks = list(self._channels.values())
        for channel, task in self._channels.items():
            channel.close(ServiceError(Code.BadShutdown))
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)

    def _accept(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        channel = Channel(reader, writer, self._endpoints)
        if self._server is None or not self._make_room():
            channel.close(ServiceError(Code.BadTcpServerTooBusy))
            return
        task = self._channels[channel] = asyncio.create_task(self._serve(channel))
        task.add_done_callback(lambda _: self._channels.pop(channel))

    def _make_room(self) -> bool:
        """A newcomer pushes out the oldest stranger of the host that has the most."""
        connected = [channel for channel in self._channels if channel.is_open]
        if len(connected) < limits.CONNECTIONS:
            return True
        strangers = [channel for channel in connected if not channel.logged_in]
        if not strangers:
            return False
        counts = Counter(channel.host for channel in strangers)
        victim = max(strangers, key=lambda each: (not each.is_encrypted, counts[each.host]))
        victim.close(ServiceError(Code.BadTcpServerTooBusy))
        return True

    async def _serve(self, channel: Channel) -> None:
        try:
            while message := await channel.receive():
                await self._dispatcher.dispatch(channel, *message)
        except CertificateRefused as refusal:
            self._sessions.audit.certificate_refused(channel, refusal)
            channel.close(ServiceError(getattr(Code, refusal.status)))
        except ServiceError as error:
            if channel.asked_security:
                self._sessions.audit.channel_refused(channel, error)
            else:
                log.debug("Connection from %s refused: %s", channel.peer, error)
            channel.close(error)
        except (OSError, asyncio.IncompleteReadError):
            log.debug("Connection from %s lost", channel.peer)
        except Exception:
            log.exception("Connection from %s failed", channel.peer)
        finally:
            channel.close()

    def sweep(self) -> None:
        """Close the connections that have run out of time or trust."""
        now = time.monotonic()
        in_use = {session.channel for session in self._sessions.all() if session.is_activated}
        for channel in self._channels:
            channel.logged_in = channel in in_use
            if channel.logged_in:
                channel.last_logged_in = now
            if self._sessions.is_distrusted(channel):
                channel.close(ServiceError(Code.BadCertificateUntrusted))
            elif now > channel.expires or now > channel.last_logged_in + limits.LOGIN_TIME:
                channel.close(ServiceError(Code.BadTimeout))
