"""The socket stays harmless, whatever is at its other end or in its place."""

import asyncio
import json
import socket
import stat
from contextlib import asynccontextmanager

import pytest

from bridge.control.client import NoGateway
from bridge.control.protocol import FORMAT, MAX_REQUEST, SOCKET_NAME, encode
from bridge.control.server import ControlServer
from bridge.errors import BridgeError
from tests.control.commands import ask
from tests.waiting import until


@asynccontextmanager
async def gateway(folder, name="gateway", port=4840, **commands):
    """A socket with a command that gives its name. Gives the gateway file."""

    async def who(request):
        return name

    config, endpoint = folder / f"{name}.yaml", f"opc.tcp://127.0.0.1:{port}"
    config.write_text(f"server: {{state_dir: ., endpoint: '{endpoint}'}}\nlines: mistake")
    server = ControlServer(folder, config, endpoint, {"who": who, **commands})
    await server.start()
    try:
        yield config
    finally:
        await server.stop()


async def test_a_stale_socket_is_replaced_by_a_private_one(tmp_path):
    with socket.socket(socket.AF_UNIX) as dead:
        dead.bind(str(tmp_path / SOCKET_NAME))
    (config := tmp_path / "gateway.yaml").write_text("server: {state_dir: .}")
    with pytest.raises(NoGateway):
        await ask(config, "who")
    async with gateway(tmp_path):
        assert await ask(config, "who") == "gateway"
        assert stat.S_IMODE((tmp_path / SOCKET_NAME).stat().st_mode) == 0o600
    assert not (tmp_path / SOCKET_NAME).exists()


async def test_a_long_state_path_works(tmp_path):
    (folder := tmp_path / ("long" * 50)).mkdir()
    async with gateway(folder) as config:
        assert await ask(config, "who") == "gateway"


async def test_a_second_gateway_takes_no_socket_and_its_commands_reach_no_other(tmp_path, caplog):
    async with gateway(tmp_path, "first") as first:
        async with gateway(tmp_path, "second", 4841) as second:
            assert "another gateway uses it" in caplog.text
            with pytest.raises(BridgeError, match=r"runs from another file, .*first\.yaml"):
                await ask(second, "who")
        assert await ask(first, "who") == "first"


async def test_a_bad_request_gets_an_error(tmp_path):
    async def counted(request):
        return request.argument("count", int), request.texts("paths")

    async with gateway(tmp_path, counted=counted) as config:
        valid = {"format": FORMAT, "config": str(config), "command": "counted"}
        changes = [{"format": 2}, {"command": []}, {"arguments": []}, {"arguments": {"count": "1"}}]
        changes.append({"arguments": {"count": 1, "paths": [1]}})
        requests = [b"\n", b"\xff\xfe\x00\n", b"[]\n", b"{", b"[" * 100_000 + b"\n"]
        requests += [b" " * (MAX_REQUEST + 1), *(encode(valid | each) for each in changes)]
        for request in requests:
            reader, writer = await asyncio.open_unix_connection(tmp_path / SOCKET_NAME)
            writer.write(request)
            writer.write_eof()
            assert json.loads(await reader.readline())["exit_status"] == 2, request[:80]
            writer.close()
        assert await ask(config, "who") == "gateway"


async def test_a_reader_that_stops_reading_holds_up_only_its_own_command(tmp_path):
    sent = []

    async def endless(request):
        while True:
            sent.append(request)
            await request.send("x" * 1_000_000)

    with socket.socket(socket.AF_UNIX) as stalled:
        async with gateway(tmp_path, endless=endless) as config:
            stalled.connect(str(tmp_path / SOCKET_NAME))
            stalled.sendall(encode({"format": FORMAT, "config": str(config), "command": "endless"}))
            await until(lambda: sent)
            assert await ask(config, "who") == "gateway"
        assert len(sent) == 1
