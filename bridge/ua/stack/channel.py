"""One TCP connection and its secure channel: bytes in, whole requests out."""

# asyncua's cryptography has no annotations.
# mypy: allow-untyped-calls

import asyncio
import itertools
import secrets
import struct
import time
from datetime import UTC, datetime, timedelta
from typing import Any

from asyncua import ua
from asyncua.common.connection import SecureConnection, TransportLimits
from asyncua.crypto.security_policies import SecurityPolicy, SecurityPolicyNone
from asyncua.ua import ua_binary

from bridge.ua.stack import limits
from bridge.ua.stack.codec import StrictBuffer, decode_small
from bridge.ua.stack.endpoints import Endpoints
from bridge.ua.stack.status import Code, ServiceError

_Kind: Any = ua.MessageType  # Plain bytes, which asyncua annotates as instances of the class.
_HEADER = struct.Struct("<3scI")
_SMALLEST_CHUNK = 8192
# Headers, padding and signature of a chunk, rounded up.
_CHUNK_OVERHEAD = 96
_AT_ONCE = 0.001  # seconds in which a chunk is read that was there already
_WRONG_KEY = (
    "the client's first message cannot be decrypted or verified. Let the client fetch the server's "
    "certificate again, and check that its own key belongs to its own certificate"
)
# A client that outlives a restart must not find its old id in use.
_channel_ids = itertools.count(secrets.randbelow(2**30) + 1)


class _Connection(SecureConnection):
    def select_policy(self, uri: str, peer_certificate: bytes | None, mode: Any = None) -> None:
        """`Channel` has chosen already. asyncua would fall back on None, and trust anyone."""

    def open(self, params: Any, server: Any) -> ua.OpenSecureChannelResult:
        # After two renewals with no request between, asyncua would issue one token id twice.
        if self.next_security_token.TokenId:
            self.revolve_tokens()
        return super().open(params, server)

    def retire_expired_token(self) -> None:
        """asyncua keeps the old token until the client uses the new, however late that is."""
        old = self.security_token
        if self.next_security_token.TokenId and (
            datetime.now(UTC) - old.CreatedAt > timedelta(milliseconds=old.RevisedLifetime)
        ):
            self.revolve_tokens()


class Channel:
    def __init__(
        self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter, endpoints: Endpoints
    ) -> None:
        self._reader = reader
        self._writer = writer
        self._endpoints = endpoints
        self._limits = TransportLimits(max_message_size=0, max_chunk_count=0)
        self._connection = _Connection(SecurityPolicyNone(), self._limits)
        self._hello: ua.Hello | None = None
        address: tuple[str, int] = writer.get_extra_info("peername") or ("unknown", 0)
        self.host = address[0]
        self.peer = f"{address[0]}:{address[1]}"
        self.local_address: tuple[str, int] = writer.get_extra_info("sockname")[:2]
        # What the client has asked for, until the channel is open.
        self.asked_security: ua.AsymmetricAlgorithmHeader | None = None
        # As the client sent it: its certificate, perhaps followed by the issuers'.
        self.certificate_chain: bytes | None = None
        self.expires = time.monotonic() + limits.HANDSHAKE_TIME
        # Whether an activated session uses it, and when one last did.
        self.logged_in = False
        self.last_logged_in = time.monotonic()

    @property
    def policy(self) -> SecurityPolicy:
        return self._connection.security_policy

    @property
    def channel_id(self) -> int:
        return int(self._connection.security_token.ChannelId)

    @property
    def is_encrypted(self) -> bool:
        return self.certificate_chain is not None

    @property
    def is_open(self) -> bool:
        return not self._writer.is_closing()

    @property
    def requested_url(self) -> str | None:
        return self._hello.EndpointUrl if self._hello else None

    def get_new_channel_id(self) -> int:
        """What `SecureConnection.open` asks of a server."""
        return next(_channel_ids)

    async def receive(self) -> tuple[int, StrictBuffer] | None:
        """The id and body of the next service request; None when the client says goodbye."""
        size = 0
        while self.is_open:
            # A client that sends without reading must not fill our memory, nor hold the loop.
            await self._writer.drain()
            began = time.monotonic()
            kind, chunk = await self._read_chunk()
            if time.monotonic() < began + _AT_ONCE:
                await asyncio.sleep(0)
            size += len(chunk)
            if size > (limits.MESSAGE_SIZE if self.logged_in else limits.STRANGER_MESSAGE_SIZE):
                raise ServiceError(Code.BadRequestTooLarge)
            if kind == _Kind.SecureClose:
                break
            if kind == _Kind.Hello:
                self._greet(chunk)
            elif kind == _Kind.SecureOpen:
                self._open(chunk)
            elif message := self._decrypt(chunk):
                return message
            if chunk[3:4] != ua.ChunkType.Intermediate:
                size = 0
        return None

    async def _read_chunk(self) -> tuple[bytes, bytes]:
        header = await self._reader.readexactly(_HEADER.size)
        kind, chunk_type, size = _HEADER.unpack(header)
        if self._hello is None:
            expected = kind == _Kind.Hello
        elif kind in (_Kind.SecureMessage, _Kind.SecureClose):
            expected = self._connection.is_open()
        else:
            expected = kind == _Kind.SecureOpen
        is_service = kind == _Kind.SecureMessage
        if not expected or not (is_service or chunk_type == ua.ChunkType.Single):
            raise ServiceError(Code.BadTcpMessageTypeInvalid)
        largest = self._limits.max_recv_buffer if is_service else limits.HANDSHAKE_SIZE
        if not _HEADER.size < size <= largest:
            raise ServiceError(Code.BadTcpMessageTooLarge)
        return kind, header + await self._reader.readexactly(size - _HEADER.size)

    def _greet(self, chunk: bytes) -> None:
        # asyncua's own answer swaps the two buffer sizes, and accepts a size of 0.
        hello = self._hello = decode_small(ua.Hello, StrictBuffer(chunk, _HEADER.size))
        if min(hello.ReceiveBufferSize, hello.SendBufferSize) < _SMALLEST_CHUNK:
            raise ServiceError(
                Code.BadTcpNotEnoughResources, "Buffers must hold at least 8192 bytes"
            )
        self._limits.max_recv_buffer = min(hello.SendBufferSize, limits.CHUNK_SIZE)
        self._limits.max_send_buffer = min(hello.ReceiveBufferSize, limits.CHUNK_SIZE)
        answer = ua.Acknowledge(
            ReceiveBufferSize=ua.UInt32(self._limits.max_recv_buffer),
            SendBufferSize=ua.UInt32(self._limits.max_send_buffer),
            MaxMessageSize=ua.UInt32(limits.MESSAGE_SIZE),
            MaxChunkCount=ua.UInt32(limits.MESSAGE_SIZE // _SMALLEST_CHUNK),
        )
        self._writer.write(ua_binary.uatcp_to_binary(_Kind.Acknowledge, answer))

    def _decrypt(self, chunk: bytes) -> tuple[int, StrictBuffer] | None:
        """The message, if this chunk completes one."""
        data = StrictBuffer(chunk)
        try:
            header = ua_binary.header_from_binary(data)
            message = self._connection.receive_from_header_and_body(header, data)
        except Exception as error:  # Wrong key, signature, token or sequence number.
            reason = _WRONG_KEY if self.asked_security else ""
            raise ServiceError(Code.BadSecurityChecksFailed, reason) from error
        if message is None:
            return None
        return message.request_id(), StrictBuffer(bytes(message.body()))

    def _open(self, chunk: bytes) -> None:
        is_renewal = self._connection.is_open()
        if not is_renewal:
            after_channel_id = StrictBuffer(chunk, _HEADER.size + 4)
            security = decode_small(ua.AsymmetricAlgorithmHeader, after_channel_id)
            self.asked_security = security
            self._connection.security_policy = self._endpoints.admit(security, self.peer)
            if self.policy.Mode != ua.MessageSecurityMode.None_:
                self.certificate_chain = security.SenderCertificate
        message = self._decrypt(chunk)
        if message is None:
            raise ServiceError(Code.BadTcpMessageTypeInvalid)
        request_id, body = message
        request = decode_small(ua.OpenSecureChannelRequest, body)
        asked = request.Parameters
        if is_renewal != (asked.RequestType == ua.SecurityTokenRequestType.Renew):
            raise ServiceError(Code.BadRequestTypeInvalid)
        if asked.SecurityMode != self.policy.Mode:
            raise ServiceError(
                Code.BadSecurityModeRejected,
                f"the client's security mode is not offered. {self._endpoints.remedy}",
            )
        if len(asked.ClientNonce or b"") < self.policy.secure_channel_nonce_length:
            raise ServiceError(Code.BadNonceInvalid)
        wish = asked.RequestedLifetime / 1000 or limits.CHANNEL_LIFETIME[1]
        lifetime = limits.clamp(wish, limits.CHANNEL_LIFETIME)
        asked.RequestedLifetime = round(lifetime * 1000)
        self.expires = time.monotonic() + lifetime * 1.25 + limits.HANDSHAKE_TIME
        response = ua.OpenSecureChannelResponse(Parameters=self._connection.open(asked, self))
        response.ResponseHeader.RequestHandle = request.RequestHeader.RequestHandle
        self.send(request_id, ua_binary.struct_to_binary(response), _Kind.SecureOpen)
        self.asked_security = None

    def fits(self, size: int) -> bool:
        """Whether the client has said that it can take a message of this size."""
        assert self._hello is not None
        by_chunks = self._hello.MaxChunkCount * (self._limits.max_send_buffer - _CHUNK_OVERHEAD)
        return all(size <= limit for limit in (self._hello.MaxMessageSize, by_chunks) if limit)

    def send(self, request_id: int, body: bytes, kind: Any = _Kind.SecureMessage) -> None:
        if self.is_open:
            if kind == _Kind.SecureMessage:
                self._connection.retire_expired_token()
            self._writer.write(self._connection.message_to_binary(body, kind, request_id))

    def close(self, error: ServiceError | None = None) -> None:
        if error is not None and self.is_open:
            message = ua.ErrorMessage(error.status, ua.String(error))
            self._writer.write(ua_binary.uatcp_to_binary(_Kind.Error, message))
        # A plain close would wait for ever for a client that does not read.
        self._writer.transport.abort()
