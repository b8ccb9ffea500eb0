import asyncio
from datetime import UTC, datetime

import pytest
from asyncua import ua

from bridge.plant.history import Sample, microseconds
from bridge.ua.stack import limits
from tests.ua.stack.plant import (
    SAID_AT,
    Code,
    Id,
    ask,
    new_client,
    nid,
    read,
    refused,
    serving,
    value_of,
)
from tests.waiting import until

A = ua.AttributeIds
Stamps = ua.TimestampsToReturn
TEMPERATURE, SETPOINT = "Oven.Zone.Temperature", "Oven.Zone.Setpoint"
STATE = value_of(ua.NodeId(Id.Server_ServerStatus_State))


async def test_a_read_refreshes_its_live_values_together(plant, client):
    wanted = [TEMPERATURE, SETPOINT, TEMPERATURE, "Oven.Names", "Nowhere"]
    name = value_of("Oven.Zone.Gain", A.DisplayName)
    await read(client, *map(value_of, wanted), name, MaxAge=250)
    assert plant.refreshes == [([TEMPERATURE, SETPOINT], 0.25)]


async def test_the_greatest_max_age_is_served_from_the_cache(plant, client):
    [value] = await read(client, value_of(TEMPERATURE), MaxAge=2**31 - 1)
    assert (value.Value.Value, plant.refreshes) == (20.0, [])


async def test_a_slow_read_lets_the_keep_alive_pass_and_returns_the_fresh_value(plant, client):
    plant.gate.clear()
    reading = asyncio.create_task(read(client, value_of(TEMPERATURE)))
    await until(lambda: plant.refreshes)
    assert (await read(client, STATE))[0].Value.Value == ua.ServerState.Running
    plant.set(TEMPERATURE, 21.5)
    plant.gate.set()
    assert (await reading)[0].Value.Value == 21.5


@pytest.mark.parametrize(
    ("stamps", "source", "server"),
    [
        (Stamps.Source, SAID_AT, False),
        (Stamps.Server, None, True),
        (Stamps.Both, SAID_AT, True),
        (Stamps.Neither, None, False),
    ],
)
async def test_only_the_timestamps_asked_for_come_back(client, stamps, source, server):
    [value] = await read(client, value_of(TEMPERATURE), TimestampsToReturn=stamps)
    assert (value.SourceTimestamp, value.ServerTimestamp is not None) == (source, server)


async def test_a_bad_value_carries_no_number(plant, client):
    plant.set(TEMPERATURE, 3276.7, Code.BadSensorFailure)
    [value] = await read(client, value_of(TEMPERATURE))
    assert (value.StatusCode.name, value.Value.Value) == ("BadSensorFailure", None)


@pytest.mark.parametrize(
    ("wanted", "expected"),
    [
        (value_of("Oven.Names", IndexRange="1"), ["cd"]),
        (value_of("Oven.Names", IndexRange="1:9"), ["cd", "ef"]),
        (value_of("Oven.Names", IndexRange="0:1,1"), ["b", "d"]),
        (value_of("Oven.Names", IndexRange="3"), "BadIndexRangeNoData"),
        (value_of("Oven.Names", IndexRange="2:1"), "BadIndexRangeInvalid"),
        (value_of("Oven.Names", IndexRange="-1"), "BadIndexRangeInvalid"),
        (value_of(TEMPERATURE, IndexRange="0"), "BadIndexRangeNoData"),
        (
            value_of(TEMPERATURE, DataEncoding=ua.QualifiedName("Default XML")),
            "BadDataEncodingInvalid",
        ),
        (value_of("Nowhere"), "BadNodeIdUnknown"),
        (value_of("Oven"), "BadAttributeIdInvalid"),
        (value_of("Oven", 99), "BadAttributeIdInvalid"),
    ],
)
async def test_each_operation_has_its_own_result(client, wanted, expected):
    [value] = await read(client, wanted)
    assert (value.Value.Value or value.StatusCode.name) == expected


async def test_a_malformed_read_is_refused_whole(client):
    with refused("BadMaxAgeInvalid"):
        await read(client, STATE, MaxAge=-1)
    with refused("BadTimestampsToReturnInvalid"):
        await read(client, STATE, TimestampsToReturn=Stamps.Invalid)
    with refused("BadNothingToDo"):
        await read(client)
    with refused("BadTooManyOperations"):
        await read(client, *[STATE] * (limits.OPERATIONS + 1))


async def test_a_request_of_ignitions_size_lets_the_loop_turn(plant, client):
    progress = set()

    async def poll():
        while True:
            progress.add(plant.looked_at)
            await asyncio.sleep(0)

    poller = asyncio.create_task(poll())
    values = await read(client, *[value_of(TEMPERATURE)] * 8192)
    poller.cancel()
    assert [value.Value.Value for value in values] == [20.0] * 8192
    assert progress - {0, 8192}


class Archive:
    """Two values a page."""

    is_on = True

    async def read_raw(self, node, details, resume):
        start = resume or 0
        samples = [Sample(microseconds(SAID_AT.timestamp()), float(n), 0) for n in range(5)]
        return samples[start : start + 2], start + 2 if start < 3 else None


@pytest.fixture
async def archived():
    async with serving(history=Archive()) as plant, new_client(plant) as client:
        yield plant, client


async def history(client, path=TEMPERATURE, point=None, details=None, **more):
    asked = {
        "HistoryReadDetails": details or ua.ReadRawModifiedDetails(False, SAID_AT),
        "NodesToRead": [ua.HistoryReadValueId(nid(path), ContinuationPoint=point)],
        "ReleaseContinuationPoints": False,
        **more,
    }
    return (await ask(client, "HistoryRead", **asked)).Results[0]


async def test_history_comes_page_by_page(archived):
    _, client = archived
    values = await client.get_node(nid(TEMPERATURE)).read_raw_history(SAID_AT, datetime.now(UTC))
    assert [value.Value.Value for value in values] == [0, 1, 2, 3, 4]


async def test_history_gives_the_timestamps_asked_for(archived):
    _, client = archived
    first = (await history(client, TimestampsToReturn=Stamps.Server)).HistoryData.DataValues[0]
    assert (first.SourceTimestamp, first.ServerTimestamp) == (None, SAID_AT)
    with refused("BadTimestampsToReturnInvalid"):
        await history(client, TimestampsToReturn=Stamps.Neither)


async def test_a_history_point_serves_one_session_and_one_node_once(archived):
    plant, client = archived
    points = [(await history(client)).ContinuationPoint for _ in range(3)]
    async with new_client(plant) as other:
        stolen = await history(other, point=points[0])
    assert (await history(client, point=points[0])).StatusCode.is_good()
    used = await history(client, point=points[0])
    released = await history(client, point=points[1], ReleaseContinuationPoints=True)
    assert released.StatusCode.is_good()
    assert not released.HistoryData
    gone = await history(client, point=points[1])
    misplaced = await history(client, SETPOINT, points[2])
    names = {each.StatusCode.name for each in (stolen, used, gone, misplaced)}
    assert names == {"BadContinuationPointInvalid"}


async def test_the_oldest_history_point_gives_way(archived, monkeypatch):
    _, client = archived
    monkeypatch.setattr(limits, "CONTINUATION_POINTS", 2)
    points = [(await history(client)).ContinuationPoint for _ in range(3)]
    assert (await history(client, point=points[0])).StatusCode.is_bad()
    assert (await history(client, point=points[2])).StatusCode.is_good()


@pytest.mark.parametrize(
    ("path", "details"),
    [
        (SETPOINT, None),
        (TEMPERATURE, ua.ReadRawModifiedDetails(True)),
        (TEMPERATURE, ua.ReadAtTimeDetails([SAID_AT])),
    ],
)
async def test_history_that_is_not_kept_is_refused(archived, path, details):
    result = await history(archived[1], path, details=details)
    assert result.StatusCode.name == "BadHistoryOperationUnsupported"


async def test_history_is_advertised_only_where_it_is_kept(archived, client):
    wanted = [
        value_of(TEMPERATURE, A.Historizing),
        value_of(TEMPERATURE, A.UserAccessLevel),
        value_of(SETPOINT, A.AccessLevel),
        value_of(ua.NodeId(Id.HistoryServerCapabilities_AccessHistoryDataCapability)),
    ]
    assert [each.Value.Value for each in await read(archived[1], *wanted)] == [True, 5, 3, True]
    assert [each.Value.Value for each in await read(client, *wanted)] == [False, 1, 3, False]


async def test_a_standard_structure_has_its_definition(client):
    definition = await client.get_node(ua.ObjectIds.Range).read_data_type_definition()
    assert [field.Name for field in definition.Fields] == ["Low", "High"]
