"""One connection to the broker, and why it failed, in words. Only this module knows aiomqtt."""

import asyncio
import logging
import math
import ssl
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from typing import Any, NoReturn

import aiomqtt
from paho.mqtt.client import Client as PahoClient
from paho.mqtt.client import MQTTMessage
from paho.mqtt.packettypes import PacketTypes
from paho.mqtt.properties import Properties
from paho.mqtt.reasoncodes import ReasonCode
from paho.mqtt.subscribeoptions import SubscribeOptions

from bridge.config.mqtt import MqttSettings
from bridge.config.mqtt_files import read_password, tls_context
from bridge.errors import BridgeError
from bridge.mqtt.messages import Message
from bridge.mqtt_state import MqttState

#: With MQTT 5, the broker keeps larger packets from us.
MAX_PACKET = 1024 * 1024
_CONNECT_PATIENCE = 5.0

# MQTT 5's reason codes. paho gives those of 3.1.1 in the same numbers.
_UNSPECIFIED, _WRONG_VERSION, _WRONG_PASSWORD, _NOT_AUTHORIZED = 0x80, 0x84, 0x86, 0x87
_KEEP_ALIVE_PASSED, _TAKEN_OVER = 0x8D, 0x8E
# OpenSSL's codes for a certificate that no known authority has signed.
_UNKNOWN_AUTHORITY = (2, 18, 19, 20, 21)
# The libraries log what we report ourselves.
_SILENT = logging.Logger("aiomqtt", logging.CRITICAL)


class BrokerError(BridgeError):
    """There is no connection, or no longer."""


class Closed(BrokerError):
    """The other end closed a working connection, and gave no reason."""


class TakenOver(BrokerError):
    """Another client has connected with our identifier."""


class OldBroker(BrokerError):
    """It does not know MQTT 5."""


class BrokerConnection:
    """Its calls wait without limit. `ended` and `ping` tell when to give them up."""

    def __init__(
        self, client: "_Client", settings: MqttSettings, uses_version_5: bool, state: MqttState
    ) -> None:
        self._client, self._settings, self._uses_version_5 = client, settings, uses_version_5
        self._state = state

    async def publish(self, message: Message) -> None:
        """Returns once the socket has taken it, so nothing piles up in the library."""
        await self._client.publish(*message)
        self._state.messages += 1
        self._state.payload_bytes += len(message.payload)

    async def subscribe(self, topic: str) -> bool:
        """Returns whether the broker allows it."""
        if self._uses_version_5:  # Only then is a retained message marked as such at all times.
            options = SubscribeOptions(qos=1, retainAsPublished=True)
            (answer,) = await self._client.subscribe(topic, options=options)
        else:
            (answer,) = await self._client.subscribe(topic, qos=1)
        return not (isinstance(answer, ReasonCode) and answer.is_failure)

    async def ping(self) -> None:
        """Returns once the broker has all that was sent before. Raises BrokerError."""
        try:
            async with asyncio.timeout(self._settings.keep_alive):
                # The library does not tell of a PINGRESP. This is answered too, and does nothing.
                await self._client.unsubscribe("ping")
        except TimeoutError:
            raise BrokerError(_silence(self._settings)) from None

    async def ended(self) -> NoReturn:
        """Raises BrokerError once the connection has ended."""
        reason = await self._client.ending()
        if reason == _TAKEN_OVER:
            raise TakenOver("the broker gave the connection to another client")
        if reason == _KEEP_ALIVE_PASSED:
            raise BrokerError(_silence(self._settings))
        if reason in (None, 0, _UNSPECIFIED):
            raise Closed("the connection was closed")
        raise BrokerError(f"the broker ended the connection: {reason}")

    async def disconnect(self) -> None:
        """After this, the broker does not publish the will."""
        await self._client.__aexit__(None, None, None)


@asynccontextmanager
async def connected(
    settings: MqttSettings,
    identifier: str,
    will: Message,
    uses_version_5: bool,
    state: MqttState,
    receive: Callable[[Message], None],
    on_open: Callable[[], None],
) -> AsyncIterator[BrokerConnection]:
    """Raises BrokerError, or InputError for a file. `on_open` tells that a CONNECT was sent."""
    password, context = await asyncio.to_thread(
        lambda: (read_password(settings), tls_context(settings))
    )
    properties = Properties(PacketTypes.CONNECT)  # type: ignore[no-untyped-call]
    properties.MaximumPacketSize = MAX_PACKET
    version: dict[str, Any] = (
        {"protocol": aiomqtt.ProtocolVersion.V5, "clean_start": True, "properties": properties}
        if uses_version_5
        else {"clean_session": True}
    )
    client = _Client(
        receive,
        hostname=settings.broker.host,
        port=settings.broker.port,
        username=settings.username,
        password=password,
        tls_context=context,
        identifier=identifier,
        will=aiomqtt.Will(*will),
        keepalive=math.ceil(settings.keep_alive),
        timeout=math.inf,  # Its own timeouts can swallow a cancellation.
        logger=_SILENT,
        **version,
    )
    try:
        try:
            async with asyncio.timeout(max(settings.keep_alive, _CONNECT_PATIENCE)):
                await client.__aenter__()
        except (aiomqtt.MqttError, TimeoutError) as error:
            raise _why_not_connected(settings, client.socket_error or error) from None
        finally:
            if client.was_opened:
                on_open()
        yield BrokerConnection(client, settings, uses_version_5, state)
    except aiomqtt.MqttError:
        raise Closed("the connection was closed") from None
    finally:
        client.close()


def _silence(settings: MqttSettings) -> str:
    return f"the broker has not answered for {settings.keep_alive:g} s"


def _why_not_connected(settings: MqttSettings, error: Exception) -> BrokerError:
    if isinstance(error, aiomqtt.MqttCodeError):
        if error.rc == _WRONG_VERSION:
            return OldBroker("the broker does not know this version of MQTT")
        if error.rc not in (_WRONG_PASSWORD, _NOT_AUTHORIZED):
            return BrokerError(f"the broker refused the connection: {error.rc}")
        if not settings.username:
            return BrokerError("the broker wants a login; set `username` and `password_file`")
        return BrokerError(f"the broker refused the user {settings.username} or its password")
    if isinstance(error, ssl.SSLCertVerificationError):
        if error.verify_code in _UNKNOWN_AUTHORITY:
            remedy = "set `ca` to the certificate of the authority that signed it"
            return BrokerError(f"the broker's certificate is from an unknown authority; {remedy}")
        return BrokerError(f"the broker's certificate is refused: {error.verify_message}")
    if isinstance(error, TimeoutError):
        return BrokerError("the broker does not answer")
    if isinstance(error, ssl.SSLError | ConnectionResetError | aiomqtt.MqttError):
        if not settings.broker.uses_tls:
            remedy = "if that goes on, it may need mqtts://"
            return BrokerError(f"the broker closed the connection at once; {remedy}")
        cause = (
            "refuse our `certificate`" if settings.certificate else "need a client `certificate`"
        )
        return BrokerError(f"the broker ended TLS; it may {cause}, or have no TLS on this port")
    return BrokerError(f"the broker cannot be reached: {getattr(error, 'strerror', '') or error}")


class _Client(aiomqtt.Client):
    """Adds what aiomqtt lacks. It builds on the internals of the pinned version."""

    def __init__(self, receive: Callable[[Message], None], **options: Any) -> None:
        super().__init__(**options)
        self._receive = receive
        self._is_opening = self._is_closed = self.was_opened = False
        self.socket_error: OSError | None = None

    async def ending(self) -> int | ReasonCode | None:
        await asyncio.wait([self._disconnected])
        error = self._disconnected.exception()
        if error and not isinstance(error, aiomqtt.MqttError | OSError):
            raise error
        return error.rc if isinstance(error, aiomqtt.MqttCodeError) else None

    def close(self) -> None:
        """aiomqtt leaves the socket open unless the broker answers, or if it is cancelled."""
        self._is_closed = True
        if not self._is_opening:  # Not at once, since the thread may have left work on the socket.
            self._loop.call_soon(self._client._sock_close)
        if self._disconnected.done():
            self._disconnected.exception()  # Or asyncio would log it.

    def _client_connect(self) -> None:
        """Runs in a thread, which goes on after a cancellation."""
        self._is_opening = True
        try:
            super()._client_connect()
            self.was_opened = True
        except OSError as error:  # aiomqtt keeps only its text.
            self.socket_error = error
            raise
        finally:
            self._is_opening = False
            if self._is_closed:
                self._loop.call_soon_threadsafe(self.close)

    def _on_socket_register_write(self, client: PahoClient, userdata: Any, sock: Any) -> None:
        """aiomqtt may watch a socket that has closed, whose number a serial port can have by then.

        And a CONNECT sent after `close` would take the connection from our successor.
        """

        def watch() -> None:
            if not self._is_closed and (number := sock.fileno()) >= 0:
                self._loop.add_writer(number, client.loop_write)

        self._loop.call_soon_threadsafe(watch)

    def _on_disconnect(self, *arguments: Any, **options: Any) -> None:
        """aiomqtt would go on waiting for a CONNACK."""
        if self._connected.cancelled():
            return
        if not self._connected.done():
            self._connected.set_exception(aiomqtt.MqttError("closed before CONNACK"))
        super()._on_disconnect(*arguments, **options)

    def _on_message(self, client: PahoClient, userdata: Any, message: MQTTMessage) -> None:
        """At once, not through aiomqtt's queue, where a command could wait unseen."""
        self._receive(Message(message.topic, bytes(message.payload), message.qos, message.retain))
