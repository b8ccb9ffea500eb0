import asyncio

import pytest
from asyncua import ua

from bridge.ua.stack import limits
from tests.ua.stack.feed import Feed
from tests.ua.stack.gate import Gate, secure_client
from tests.ua.stack.plant import (
    Code,
    Id,
    Type,
    call,
    method,
    new_client,
    read,
    record,
    refused,
    serving,
    value_of,
    write,
)
from tests.waiting import until

A = ua.AttributeIds
SETPOINT, GAIN = "Oven.Zone.Setpoint", "Oven.Zone.Gain"
STATE = value_of(ua.NodeId(Id.Server_ServerStatus_State))


async def test_the_writes_of_a_request_reach_the_backend_together(plant, client):
    results = await write(
        client, (SETPOINT, ua.Variant(5, Type.Int16)), ("Nowhere", 1), (GAIN, 2.5)
    )
    assert results == ["Good", "BadNodeIdUnknown", "Good"]
    assert plant.writes == [[(SETPOINT, 5), (GAIN, 2.5)]]


@pytest.mark.parametrize(
    ("path", "value", "more", "expected"),
    [
        (SETPOINT, [1.0], {}, "BadTypeMismatch"),
        (SETPOINT, ua.Variant([], Type.Double), {}, "BadTypeMismatch"),
        (SETPOINT, None, {}, "BadTypeMismatch"),
        (
            SETPOINT,
            ua.DataValue(1.0, ua.StatusCode(Code.BadSensorFailure)),
            {},
            "BadWriteNotSupported",
        ),
        (SETPOINT, 1.0, {"IndexRange": "0"}, "BadWriteNotSupported"),
        (SETPOINT, ua.LocalizedText("x"), {"attribute": A.DisplayName}, "BadNotWritable"),
        (SETPOINT, 1.0, {"attribute": A.Executable}, "BadAttributeIdInvalid"),
        ("Oven.Zone.Temperature", 1.0, {}, "BadNotWritable"),
        ("Oven.Run", True, {}, "BadAttributeIdInvalid"),
        (ua.NodeId(Id.Server_ServerDiagnostics_EnabledFlag), True, {}, "BadNotWritable"),
    ],
)
async def test_a_write_of_the_wrong_shape_sends_nothing(plant, client, path, value, more, expected):
    assert await write(client, (path, value), **more) == [expected]
    assert plant.writes == []


async def test_a_slow_write_delays_neither_keep_alive_nor_publishing(plant, client):
    feed = await Feed.open(client)
    plant.gate.clear()
    writing = asyncio.create_task(write(client, (SETPOINT, 1.0)))
    await until(lambda: plant.writes)
    await feed.watch(GAIN)
    assert await feed.values() == [20.0]
    assert (await read(client, STATE))[0].StatusCode.is_good()
    plant.gate.set()
    assert await writing == ["Good"]


async def test_a_small_request_does_not_overtake_a_large_one(plant, client):
    await asyncio.gather(write(client, *[(SETPOINT, 1.0)] * 2000), write(client, (SETPOINT, 2.0)))
    assert [len(each) for each in plant.writes] == [2000, 1]


async def test_a_flood_of_writes_is_refused_and_the_keep_alive_is_not(plant, client, monkeypatch):
    monkeypatch.setattr(limits, "PENDING_OPERATIONS", 3)
    plant.gate.clear()
    writing = asyncio.create_task(write(client, *[(SETPOINT, 1.0)] * 3))
    await until(lambda: plant.writes)
    with refused("BadServerTooBusy"):
        await write(client, (SETPOINT, 2.0))
    assert (await read(client, STATE))[0].StatusCode.is_good()
    plant.gate.set()
    await writing
    assert await write(client, (SETPOINT, 3.0)) == ["Good"]


@pytest.mark.parametrize(
    "arguments",
    [(3, 150), (3.0, 150.0), (ua.Variant(3, Type.Int32), ua.Variant(150, Type.Float))],
)
async def test_a_method_takes_any_number_that_fits_exactly(plant, client, arguments):
    result = await call(client, "Oven", "Oven.Jump", *arguments)
    assert [each.Value for each in result.OutputArguments] == [1]
    assert repr(plant.calls) == "[('Oven.Jump', [3, 150.0])]"


@pytest.mark.parametrize(
    ("arguments", "verdicts"),
    [
        ((1.5, 1), ["BadTypeMismatch", "Good"]),
        ((70_000, 1), ["BadOutOfRange", "Good"]),
        ((-1, 1), ["BadOutOfRange", "Good"]),
        ((float("nan"), 1), ["BadOutOfRange", "Good"]),
        ((True, "1"), ["BadTypeMismatch", "BadTypeMismatch"]),
        ((None, [1.0]), ["BadTypeMismatch", "BadTypeMismatch"]),
        ((1, 2**53 + 1), ["Good", "BadTypeMismatch"]),
    ],
)
async def test_an_argument_that_does_not_fit_is_named(plant, client, arguments, verdicts):
    result = await call(client, "Oven", "Oven.Jump", *arguments)
    assert result.StatusCode.name == "BadInvalidArgument"
    assert [each.name for each in result.InputArgumentResults] == verdicts
    assert plant.calls == []


@pytest.mark.parametrize(
    ("wanted", "expected"),
    [
        (("Oven", "Oven.Jump", 1), "BadArgumentsMissing"),
        (("Oven", "Oven.Run", 1), "BadTooManyArguments"),
        (("Kiln", "Oven.Run"), "BadMethodInvalid"),
        (("Oven", "Oven.Names"), "BadMethodInvalid"),
        (("Nowhere", "Oven.Run"), "BadNodeIdUnknown"),
        (("Oven", "Oven.Locked"), "BadNotExecutable"),
    ],
)
async def test_a_wrong_call_runs_nothing(plant, client, wanted, expected):
    assert (await call(client, *wanted)).StatusCode.name == expected
    assert plant.calls == []


async def test_a_method_can_be_named_by_its_declaration_in_the_type():
    kind = record("OvenType", ua.NodeClass.ObjectType, Id.HasSubtype)
    kind.parent = ua.NodeId(Id.BaseObjectType)
    oven = record("Oven", ua.NodeClass.Object, type_definition=kind.node_id)
    nodes = [kind, method("OvenType.Run", bound=False), oven, method("Oven.Run")]
    async with serving(nodes) as plant, new_client(plant) as client:
        assert (await call(client, "Oven", "OvenType.Run")).StatusCode.is_good()
        on_the_type = await call(client, "OvenType", "OvenType.Run")
    assert on_the_type.StatusCode.name == "BadNotExecutable"
    assert plant.calls == [("Oven.Run", [])]


@pytest.fixture
async def guarded():
    gate = Gate()
    async with serving(guard=gate) as plant:
        yield plant, gate


def trail(gate):
    return [
        (r.user, r.action, r.node.partition(";s=")[2], r.old, r.new, r.result)
        for r in gate.records
        if r.action != "login"
    ]


@pytest.mark.parametrize(
    ("user", "allowed"), [("vera", [0, 0]), ("otto", [1, 0]), ("erin", [1, 1])]
)
async def test_each_user_is_told_and_given_the_rights_of_the_role(guarded, user, allowed):
    plant, _ = guarded
    expected = ["Good" if each else "BadUserAccessDenied" for each in allowed]
    async with secure_client(plant, user) as client:
        levels = await read(
            client, *(value_of(each, A.UserAccessLevel) for each in (SETPOINT, GAIN))
        )
        assert [each.Value.Value for each in levels] == [1 + 2 * each for each in allowed]
        methods = ("Oven.Run", "Oven.Tune")
        flags = await read(client, *(value_of(each, A.UserExecutable) for each in methods))
        assert [each.Value.Value for each in flags] == allowed
        assert [(await call(client, "Oven", each)).StatusCode.name for each in methods] == expected
    assert len(plant.calls) == sum(allowed)


async def test_what_never_reaches_the_plant_is_audited_by_the_stack(guarded):
    plant, gate = guarded
    async with secure_client(plant, "otto") as client:
        await write(client, (SETPOINT, 150.0), ("Nowhere", "x"))
        await call(client, "Oven", "Oven.Jump", 1, 2.0)
        await call(client, "Oven", "Oven.Tune")
        with refused("BadTooManyOperations"):
            await write(client, *[(SETPOINT, 1.0)] * (limits.OPERATIONS + 1))
    assert trail(gate) == [
        ("otto", "write", "Nowhere", None, "x", "BadNodeIdUnknown"),
        ("otto", "call", "Oven.Tune", None, [], "BadUserAccessDenied"),
        ("otto", "write", "", None, None, "BadTooManyOperations"),
    ]
    assert gate.records[0].client.startswith("127.0.0.1:")
    assert gate.records[0].client.endswith(" urn:scada")


async def test_only_engineers_see_audit_events(guarded):
    plant, _ = guarded
    async with secure_client(plant, "otto") as operator, secure_client(plant) as engineer:
        feeds = [await Feed.open(operator), await Feed.open(engineer)]
        for feed in feeds:
            await feed.watch_events("EventType", "ClientUserId", "Status", "NewValue")
        await write(operator, (SETPOINT, 150.0))
        await call(operator, "Oven", "Oven.Tune")
        assert await feeds[0].events() == []
        assert await feeds[1].events() == [
            [ua.NodeId(Id.AuditWriteUpdateEventType), "otto", True, 150.0],
            [ua.NodeId(Id.AuditUpdateMethodEventType), "otto", False, None],
        ]


async def test_a_failing_backend_is_never_reported_as_good(plant, client):
    plant.submit = None
    with refused("BadInternalError"):
        await write(client, (SETPOINT, 1.0))
