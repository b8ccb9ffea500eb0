"""The page on loopback answers only to the gateway's own names."""

import asyncio
import contextlib
import socket
from urllib.parse import urlsplit

import pytest

from bridge.config import ServerSettings, WebSettings
from bridge.web.hosts import host_check
from tests.web.plants import small_plant


@pytest.fixture(scope="module")
async def plant():
    async with small_plant() as plant:
        yield plant


async def get(plant, headers, route="/api/status"):
    """The status and the whole response."""
    reader, writer = await asyncio.open_connection("127.0.0.1", urlsplit(plant.app.page_url).port)
    with contextlib.closing(writer):
        writer.write(f"GET {route} HTTP/1.1\r\n{headers}\r\n".encode())
        response = (await reader.read()).decode()
    return int(response.split()[1]), response


@pytest.mark.parametrize(
    "host",
    ["localhost", "LocalHost.:9000", "127.0.0.1:1", "[::1]", "[::1]:80", socket.gethostname()],
)
async def test_the_gateways_own_names_and_any_address_are_answered(plant, host):
    assert (await get(plant, f"Host: {host}\r\n"))[0] == 200


@pytest.mark.parametrize(
    "headers",
    [
        "Host: other.example:8484\r\n",
        "hOST:localhost.other.example\r\n",
        "Host: 127.0.0.1.other.example\r\n",
        "Host: localhost\r\nHost: other.example\r\n",
        "Host: 炉\r\n",
    ],
)
@pytest.mark.parametrize("route", ["/", "/api/status", "/metrics"])
async def test_another_name_is_refused_with_the_key_that_adds_it(plant, headers, route):
    status, response = await get(plant, headers, route)
    assert status == 403
    assert "web.host_names" in response
    assert "Oven" not in response


async def test_a_reload_adds_a_name_and_takes_it_away(plant):
    await plant.reload(lambda file: file["web"].update(host_names=["Ovens.example"]))
    assert (await get(plant, "Host: ovens.example:443\r\n"))[0] == 200
    await plant.reload(lambda file: file["web"].pop("host_names"))
    assert (await get(plant, "Host: ovens.example:443\r\n"))[0] == 403


@pytest.mark.parametrize(("names", "is_answered"), [((), True), (("ovens.example",), False)])
def test_off_loopback_names_are_checked_only_if_some_are_listed(tmp_path, names, is_answered):
    server = ServerSettings(tmp_path, host_names=("gw1.example",))
    is_own = host_check(WebSettings("0.0.0.0", 8484, names), server, "0.0.0.0")
    assert is_own("other.example") == is_answered
    assert is_own("gw1.example")
