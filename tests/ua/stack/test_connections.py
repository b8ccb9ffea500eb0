import asyncio
import random
import struct
from urllib.parse import urlsplit

import pytest
from asyncua import ua
from asyncua.ua.ua_binary import struct_to_binary, uatcp_to_binary

from bridge.errors import BridgeError, InputError
from bridge.ua.stack import limits
from tests.ua.stack.plant import (
    ask,
    log_in,
    new_client,
    nid,
    open_channel,
    read,
    refused,
    serving,
    value_of,
    write,
)

SETPOINT = "Oven.Zone.Setpoint"
HELLO = uatcp_to_binary(b"HEL", ua.Hello())


async def dial(plant):
    return await asyncio.open_connection("127.0.0.1", urlsplit(plant.server.endpoint).port)


async def last_words(reader):
    """The status in the error message with which the server hangs up."""
    said = await reader.read()
    return ua.StatusCode(struct.unpack_from("<I", said, said.index(b"ERRF") + 8)[0]).name


async def send_body(client, body):
    """Send bytes as a request on the client's own channel, and return the service result."""
    protocol = client.uaclient.protocol
    protocol._request_id += 1
    answer = protocol._callbackmap[protocol._request_id] = asyncio.Future()
    protocol.transport.write(
        protocol._connection.message_to_binary(body, request_id=protocol._request_id)
    )
    return ua.StatusCode(struct.unpack_from("<I", bytes(await answer), 16)[0]).name


def write_request(client):
    request = ua.WriteRequest()
    request.RequestHeader.AuthenticationToken = client.uaclient.protocol.authentication_token
    request.Parameters.NodesToWrite = [ua.WriteValue(nid(SETPOINT), 13, Value=ua.DataValue(1.0))]
    return struct_to_binary(request)


async def test_a_port_in_use_is_named(plant):
    with pytest.raises(BridgeError, match=f"{plant.server.endpoint}: Address already in use"):
        async with serving(endpoint=plant.server.endpoint):
            pass


@pytest.mark.parametrize("url", ["http://127.0.0.1:0", "opc.tcp://", "opc.tcp://127.0.0.1:x"])
async def test_a_malformed_endpoint_is_named(url):
    with pytest.raises(InputError, match="not of the form"):
        async with serving(endpoint=url):
            pass


async def test_stopping_hangs_up_and_frees_the_port(plant):
    reader, _writer = await dial(plant)
    await log_in(new_client(plant))
    await plant.server.stop()
    assert await last_words(reader) == "BadShutdown"
    async with serving(endpoint=plant.server.endpoint) as again, new_client(again) as client:
        assert await write(client, (SETPOINT, 1.0)) == ["Good"]


@pytest.mark.parametrize(
    ("sent", "expected"),
    [
        (b"GET / HTTP/1.1\r\n\r\n", "BadTcpMessageTypeInvalid"),
        (b"HELF\xff\xff\xff\x7f", "BadTcpMessageTooLarge"),
        (b"HELF\0\0\0\0", "BadTcpMessageTooLarge"),
        (b"HELF\x09\0\0\0x", "BadDecodingError"),
        (uatcp_to_binary(b"HEL", ua.Hello(ReceiveBufferSize=0)), "BadTcpNotEnoughResources"),
        (HELLO + HELLO, "BadTcpMessageTypeInvalid"),
        (HELLO + b"MSGF\x18\0\0\0" + bytes(16), "BadTcpMessageTypeInvalid"),
    ],
)
async def test_garbage_gets_an_error_and_a_closed_connection(plant, sent, expected):
    reader, writer = await dial(plant)
    writer.write(sent)
    assert await last_words(reader) == expected
    writer.close()


async def test_a_silent_connection_is_closed(plant, monkeypatch):
    monkeypatch.setattr(limits, "HANDSHAKE_TIME", 0)
    reader, writer = await dial(plant)
    assert await last_words(reader) == "BadTimeout"
    writer.close()


async def test_idle_connections_neither_lock_out_nor_push_out_a_client(plant, client, monkeypatch):
    monkeypatch.setattr(limits, "CONNECTIONS", 5)
    idle = [await dial(plant) for _ in range(20)]
    async with new_client(plant) as newcomer:
        for each in (client, newcomer):
            assert await write(each, (SETPOINT, 1.0)) == ["Good"]
    assert await last_words(idle[0][0]) == "BadTcpServerTooBusy"
    for _, writer in idle:
        writer.close()


async def test_a_stranger_cannot_send_a_large_message(plant):
    stranger = await open_channel(new_client(plant))
    with pytest.raises((ua.uaerrors.BadRequestTooLarge, ConnectionError)):
        await ask(stranger, "GetEndpoints", EndpointUrl="x" * limits.STRANGER_MESSAGE_SIZE)


async def test_an_oversized_value_is_refused(plant, client):
    with refused("BadEncodingLimitsExceeded"):
        await write(client, (SETPOINT, "x" * limits.OPERATION_SIZE))
    assert plant.writes == []


async def test_a_response_too_large_for_the_client_is_a_fault(plant):
    client = new_client(plant)
    client.max_messagesize = 10_000
    async with client:
        with refused("BadResponseTooLarge"):
            await read(client, *[value_of(SETPOINT)] * 1000)


@pytest.mark.parametrize(
    "variant",
    [
        b"\x80\xff\xff\xff\x7f",
        b"\x8c\xff\xff\xff\x7f\xfc\xff\xff\xff",
        b"\xc6\0\0\0\0\x02\0\0\0\xe8\x03\0\0\xe8\x03\0\0",
        b"\x18" * 5000,
    ],
    ids=["endless nulls", "negative length", "empty matrix of a million", "deep nesting"],
)
async def test_a_small_value_cannot_keep_the_decoder_busy(plant, client, variant):
    body = write_request(client).replace(b"\x0b" + struct.pack("<d", 1.0), variant)
    assert await send_body(client, body) == "BadDecodingError"
    assert plant.writes == []


async def test_damaged_requests_are_answered_and_never_crash(plant, client, caplog):
    chance = random.Random(1)
    sound = write_request(client)
    start = sound.index(SETPOINT.encode()) - 11
    answers = set()
    for _ in range(500):
        body = bytearray(sound)
        for _ in range(chance.randint(1, 3)):
            body[chance.randrange(start, len(body))] = chance.randrange(256)
        answers.add(await send_body(client, bytes(body)))
    assert {"Good", "BadDecodingError"} <= answers
    assert "BadInternalError" not in answers
    assert not [record for record in caplog.records if record.name.startswith("bridge")]
