"""Who may write, until when, and what the audit trail says of it."""

import asyncio

import pytest
from asyncua import Client, ua
from asyncua.ua.ua_binary import struct_from_binary

from bridge.access.users import UserFile
from bridge.roles import Role
from tests.holding import PATIENT_LINE, arrived, held
from tests.kiln import is_write, kiln_plant, reads, written
from tests.plant import Session, node_id
from tests.ua.stack.feed import Feed
from tests.ua.stack.plant import ask
from tests.waiting import until


@pytest.fixture
async def plant():
    async with kiln_plant(line=PATIENT_LINE) as plant:
        await plant.good("Kiln.Setpoint")
        yield plant


def write_request(path, value, diagnostics=0):
    request = ua.WriteRequest()
    request.RequestHeader.ReturnDiagnostics = diagnostics
    wanted = ua.WriteValue(node_id(path), ua.AttributeIds.Value, Value=ua.DataValue(value))
    request.Parameters.NodesToWrite = [wanted]
    return request


async def line_of(plant, path):
    """The audit line about this tag, once there is one."""
    count = 1
    while not (found := [x for x in await plant.audited(count) if x["node"] == f"ns=2;s={path}"]):
        count += 1
    (line,) = found
    return line


async def test_the_audit_line_has_the_values_read_before_and_after(plant):
    plant.devices["Kiln"].poke(200, 2000)  # on the panel; the cache still says 100.0
    plant.devices["Kiln"].ceiling = 3000
    assert await plant.write("Kiln.Setpoint", 800.0) == "GoodClamped"
    (line,) = await plant.audited(1)
    assert [line[key] for key in ("old", "new", "after")] == [200.0, 800.0, 300.0]


async def test_the_reason_is_in_the_audit_line_and_goes_to_a_client_that_asks(plant):
    async def answer(diagnostics):
        request = write_request("Kiln.Setpoint", 1300.0, diagnostics)
        data = await plant.client.uaclient.protocol.send_request(request)
        return struct_from_binary(ua.WriteResponse, data)

    reason = "the limits are 0 to 1200"
    assert not (await answer(0)).DiagnosticInfos
    response = await answer(0x3FF)
    (info,) = response.DiagnosticInfos
    table = response.ResponseHeader.StringTable
    assert [table[info.SymbolicId], table[info.LocalizedText]] == ["BadOutOfRange", reason]
    assert info.AdditionalInfo == reason
    assert [(x["result"], x["reason"]) for x in await plant.audited(2)] == [
        ("BadOutOfRange", reason)
    ] * 2


async def test_audit_events_name_the_method_and_the_value_that_was_replaced(plant):
    feed = await Feed.open(plant.client)
    await feed.watch_events("Message", "MethodId", "OldValue")
    plant.devices["Kiln"].poke(200, 2000)
    await plant.call("Kiln.Run")
    await plant.write("Kiln.Setpoint", 80.0)
    call, write = await feed.events()
    assert call[0].Text == "anonymous: call ns=2;s=Kiln.Run: Good"
    assert (call[1], write[2]) == (node_id("Kiln.Run"), 200.0)


@pytest.mark.parametrize(
    ("role", "allowed"), [("viewer", [0, 0, 0]), ("operator", [1, 1, 0]), ("engineer", [1, 1, 1])]
)
async def test_each_role_may_write_its_own(role, allowed):
    async with kiln_plant(gateway={"server": {"anonymous_role": role}}) as plant:
        wanted = [("Kiln.Setpoint", 5.0), ("Kiln.Commands.Run", True), ("Kiln.B", 7)]
        expected = ["Good" if each else "BadUserAccessDenied" for each in allowed]
        assert await plant.write_many(wanted) == expected
        assert [line["result"] for line in await plant.audited(3)] == expected
        assert len(written(plant.bus)) == sum(allowed)


async def test_one_callers_writes_and_calls_keep_their_order(plant):
    work = plant.write("Kiln.Mode", 2), plant.call("Kiln.Run"), plant.write("Kiln.Mode", 0)
    assert await asyncio.gather(*work) == ["Good"] * 3
    assert written(plant.bus) == [(205, (2,)), (205, (1,)), (205, (0,))]


async def test_a_write_that_waits_past_its_timeout_hint_is_not_sent(plant):
    async with held(plant.bus, is_write, plant.write("Kiln.A", 1)) as first:
        with pytest.raises((TimeoutError, AssertionError)):
            request = write_request("Kiln.B", 2)
            data = await plant.client.uaclient.protocol.send_request(request, timeout=0.05)
            assert struct_from_binary(ua.WriteResponse, data).Results[0].is_good()
        assert (await line_of(plant, "Kiln.B"))["result"] == "BadTimeout"
    assert (await first, written(plant.bus)) == ("Good", [(201, (1,))])


async def test_cancel_calls_back_a_write_that_waits(plant):
    request = write_request("Kiln.B", 2)
    async with held(plant.bus, is_write, plant.write("Kiln.A", 1)) as first:
        second = await arrived(plant, plant.client.uaclient.protocol.send_request(request, 60))
        handle = request.RequestHeader.RequestHandle
        assert (await ask(plant.client, "Cancel", RequestHandle=handle)).CancelCount == 1
        with pytest.raises(ua.uaerrors.BadRequestCancelledByClient):
            await second
    assert (await first, written(plant.bus)) == ("Good", [(201, (1,))])


@pytest.mark.parametrize("how", ["session closed", "connection lost", "user removed"])
async def test_a_caller_who_goes_during_the_fresh_read_writes_nothing(plant, how):
    users = UserFile(plant.folder / "state")
    users.add("erin", Role.ENGINEER, "secret")
    client = Client(plant.app.endpoint, timeout=60, watchdog_intervall=60)
    client.set_user("erin")
    client.set_password("secret")
    await client.connect()
    async with held(plant.bus, reads(202), Session(client).write("Kiln.B", 2)) as writing:
        if how == "session closed":
            await client.close_session()
        elif how == "connection lost":
            client.disconnect_socket()
        else:
            users.remove("erin")
        server = plant.app.server
        await until(
            lambda: sum(s.channel.is_open and bool(s.role) for s in server._sessions.all()) == 1
        )
    await asyncio.gather(writing, return_exceptions=True)
    client.disconnect_socket()
    expected = "BadUserAccessDenied" if how == "user removed" else "BadSecureChannelClosed"
    assert (await line_of(plant, "Kiln.B"))["result"] == expected
    assert written(plant.bus) == []


async def test_stopping_the_gateway_finishes_the_frame_under_way_and_audits_the_rest(plant):
    async with held(plant.bus, is_write, plant.write("Kiln.A", 1)) as first:
        second = await arrived(plant, plant.write("Kiln.B", 2))
        plant.end_gateway()
        assert await second == "BadOperationAbandoned"
    await asyncio.gather(first, return_exceptions=True)
    assert (await line_of(plant, "Kiln.A"))["result"] == "Good"
    assert written(plant.bus) == [(201, (1,))]
