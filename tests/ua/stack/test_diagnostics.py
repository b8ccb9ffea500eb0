import dataclasses

from asyncua import ua

from tests.ua.stack.feed import Feed
from tests.ua.stack.plant import Id, ask, log_in, new_client, read, refused, value_of
from tests.waiting import until

SUMMARY = "Server_ServerDiagnostics_ServerDiagnosticsSummary"
SESSIONS = "Server_ServerDiagnostics_SessionsDiagnosticsSummary_SessionDiagnosticsArray"


def variable(name):
    return ua.NodeId(getattr(Id, name))


async def value(client, name):
    [found] = await read(client, value_of(variable(name)))
    found.StatusCode.check()
    return found.Value.Value


async def counters(client):
    """Those that are not zero. The structure and its variables must agree."""
    summary = dataclasses.asdict(await value(client, SUMMARY))
    assert summary == {name: await value(client, f"{SUMMARY}_{name}") for name in summary}
    return {name: count for name, count in summary.items() if count}


async def test_the_summary_counts_sessions_and_subscriptions(plant, client):
    assert await value(client, "Server_ServerDiagnostics_EnabledFlag") is True
    other = await log_in(new_client(plant))
    await Feed.open(other)
    await Feed.open(other)
    totals = {"CumulatedSessionCount": 2, "CumulatedSubscriptionCount": 2}
    current = {"CurrentSessionCount": 2, "CurrentSubscriptionCount": 2}
    assert await counters(client) == {**totals, **current, "PublishingIntervalCount": 1}
    await other.disconnect()
    assert await counters(client) == {**totals, "CurrentSessionCount": 1}


async def test_the_summary_counts_refusals_and_timeouts(plant, client, monkeypatch):
    with refused("BadNothingToDo"):
        await read(client)
    stranger = new_client(plant)
    stranger.set_user("nobody")
    with refused("BadIdentityTokenRejected"):
        await stranger.connect()
    monkeypatch.setattr("bridge.ua.stack.limits.SESSION_TIMEOUT", (0.2, 0.2))
    (await log_in(new_client(plant))).disconnect_socket()
    await until(lambda: value(client, f"{SUMMARY}_SessionTimeoutCount"))
    assert await counters(client) == {
        "CurrentSessionCount": 1,
        "CumulatedSessionCount": 2,
        "SessionTimeoutCount": 1,
        "RejectedRequestsCount": 2,
        "SecurityRejectedRequestsCount": 1,
        "RejectedSessionCount": 1,
        "SecurityRejectedSessionCount": 1,
    }


async def test_each_client_is_listed_with_its_requests(plant, client):
    other = new_client(plant)
    other.name, other.description = "Panel 3", "x" * 5000
    await log_in(other)
    await (await Feed.open(other)).watch(variable("Server_ServerStatus_State"))
    await ask(other, "RegisterNodes", NodesToRegister=[variable("Server")])
    with refused("BadNothingToDo"):
        await ask(other, "RegisterNodes")
    _, listed = await value(client, SESSIONS)
    await other.disconnect()
    assert listed.ClientDescription.ApplicationName.Text == "Panel 3"
    assert listed.SessionName == "x" * 200
    assert (listed.CurrentSubscriptionsCount, listed.CurrentMonitoredItemsCount) == (1, 1)
    assert listed.RegisterNodesCount == ua.ServiceCounterDataType(TotalCount=2, ErrorCount=1)
    assert listed.TotalRequestCount == ua.ServiceCounterDataType(TotalCount=5, ErrorCount=1)
    assert listed.ClientConnectionTime <= listed.ClientLastContactTime
    assert len(await value(client, SESSIONS)) == 1


async def test_a_subscriber_sees_a_client_arrive(plant, client):
    feed = await Feed.open(client)
    await feed.watch(variable(f"{SUMMARY}_CurrentSessionCount"))
    assert await feed.values() == [1]
    async with new_client(plant):
        assert await until(feed.values) == [2]
