import asyncio
from uuid import UUID

import pytest
from asyncua import ua

from bridge.ua.stack import UaEvent, limits
from tests.ua.stack.feed import Feed, field
from tests.ua.stack.gate import Gate, secure_client
from tests.ua.stack.plant import Code, Id, Type, call, new_client, nid, serving

Op = ua.FilterOperator
TOO_HOT = "Oven.Zone.TooHot"
START, END = ua.NodeId(Id.RefreshStartEventType), ua.NodeId(Id.RefreshEndEventType)
ALARM = ua.NodeId(Id.OffNormalAlarmType)


def alarm(severity=700, source="Oven.Zone"):
    fields = {"Severity": ua.Variant(severity, Type.UInt16), "ActiveState/Id": ua.Variant(True)}
    return UaEvent(ALARM, nid(source), fields, nid(TOO_HOT))


def news(severity):
    fields = {"Severity": ua.Variant(severity, Type.UInt16)}
    return UaEvent(ua.NodeId(Id.BaseEventType), nid("Kiln"), fields)


def element(operator, *operands):
    """Text names a field; an Operand stands for itself; anything else is a literal."""

    def operand(given):
        if isinstance(given, str):
            return field(given)
        is_ready = isinstance(given, ua.ElementOperand | ua.LiteralOperand)
        return given if is_ready else ua.LiteralOperand(ua.Variant(given))

    return ua.ContentFilterElement(operator, [operand(each) for each in operands])


RETAINED = [alarm(700), alarm(800, "Kiln")]


@pytest.fixture
async def feed(client):
    return await Feed.open(client)


async def test_an_event_travels_up_its_notifiers_and_nowhere_else(plant, feed):
    notifiers = [nid("Oven.Zone"), nid("Oven"), nid("Kiln"), ua.NodeId(Id.Server)]
    for handle, notifier in enumerate(notifiers):
        await feed.watch_events("EventId", notifier=notifier, ClientHandle=handle)
    plant.emit(alarm())
    seen = await feed.drain()
    assert [each.ClientHandle for each in seen] == [0, 1, 3]
    assert len({each.EventFields[0].Value for each in seen}) == 1


async def test_selected_fields_are_given_filled_in_or_null(plant, feed):
    of_alarms = field("Severity")
    of_alarms.TypeDefinitionId = ua.NodeId(Id.AlarmConditionType)
    await feed.watch_events("SourceName", "ActiveState/Id", "ConditionId", "Unheard", of_alarms)
    plant.emit(alarm())
    plant.emit(news(1))
    assert await feed.events() == [
        ["Zone", True, nid(TOO_HOT), None, 700],
        ["Kiln", None, None, None, None],
    ]


ONE, TWO = ua.ElementOperand(1), ua.ElementOperand(2)
IS_CONDITION = element(Op.OfType, ua.NodeId(Id.ConditionType))


@pytest.mark.parametrize(
    ("where", "expected"),
    [
        ([IS_CONDITION], [700]),
        ([element(Op.Not, ONE), IS_CONDITION], [100, 900]),
        ([element(Op.Equals, "Severity", 900.0)], [900]),
        ([element(Op.GreaterThan, "Severity", 700)], [900]),
        ([element(Op.GreaterThanOrEqual, "Severity", 700)], [700, 900]),
        ([element(Op.LessThan, "Severity", 700)], [100]),
        ([element(Op.LessThanOrEqual, "Severity", 700)], [100, 700]),
        ([element(Op.Between, "Severity", 100, 700)], [100, 700]),
        ([element(Op.InList, "EventType", START, ALARM)], [700]),
        ([element(Op.IsNull, "ActiveState/Id")], [100, 900]),
        ([element(Op.Or, ONE, TWO), IS_CONDITION, element(Op.Equals, "Severity", 100)], [100, 700]),
        ([element(Op.And, ONE, TWO), IS_CONDITION, element(Op.Equals, "Severity", 100)], []),
        ([element(Op.Not, ONE), element(Op.Equals, "ActiveState/Id", False)], [700]),
        ([element(Op.LessThan, "SourceName", 5)], []),
    ],
)
async def test_a_where_clause_picks_its_events(plant, feed, where, expected):
    assert (await feed.watch_events("Severity", where=where)).StatusCode.is_good()
    for event in (news(100), alarm(700), news(900)):
        plant.emit(event)
    assert [severity for [severity] in await feed.events()] == expected


@pytest.mark.parametrize(
    ("operator", "value", "literal", "passes"),
    [
        (Op.Equals, ua.LocalizedText("Too hot", "en"), "Too hot", True),
        (Op.Equals, ua.LocalizedText("Too hot", "en"), "too hot", False),
        (Op.Equals, ua.LocalizedText("Too hot", "en"), ua.LocalizedText("Too hot"), True),
        (Op.Equals, ua.LocalizedText(None, "en"), "", True),
        (Op.Equals, "Too hot", ua.LocalizedText("Too hot", "de"), True),
        (Op.LessThan, ua.LocalizedText("A"), "B", True),
        (Op.Equals, ua.QualifiedName("Oven", 2), "Oven", True),
        (Op.Equals, nid("Oven"), nid("Oven").to_string(), True),
        (Op.GreaterThan, 700, "80", True),  # As text, it would be less.
        (Op.GreaterThan, 700, "eighty", False),
        (Op.Equals, 1.5, "1.5", True),
        (Op.Equals, True, "TRUE", True),
        (Op.Equals, False, "no", False),
        (Op.Equals, ua.StatusCode(Code.BadTimeout), Code.BadTimeout, True),
        (Op.Equals, UUID(int=5), str(UUID(int=5)), True),
        (Op.Equals, ua.LocalizedText("700"), 700, False),  # Only a String converts to a number.
    ],
)
async def test_operands_of_two_types_are_converted(plant, feed, operator, value, literal, passes):
    where = element(operator, "Message", ua.LiteralOperand(ua.Variant(literal)))
    await feed.watch_events("Severity", where=[where])
    event = news(100)
    event.fields["Message"] = ua.Variant(value)
    plant.emit(event)
    assert await feed.events() == [[100]] * passes


@pytest.mark.parametrize(
    ("where", "expected"),
    [
        (element(Op.Like, "SourceName", 1), "BadFilterOperatorUnsupported"),
        (element(Op.Not, ua.ElementOperand(0)), "BadFilterOperandInvalid"),
        (element(Op.Equals, 1), "BadFilterOperandCountMismatch"),
        (element(Op.OfType, nid("Nowhere")), "BadFilterOperandInvalid"),
    ],
)
async def test_a_where_clause_that_cannot_work_is_refused(feed, where, expected):
    result = await feed.watch_events("Severity", where=[where])
    assert result.StatusCode.is_bad()
    assert result.FilterResult.WhereClauseResult.ElementResults[0].StatusCode.name == expected


async def test_an_object_that_is_no_notifier_is_refused(feed):
    result = await feed.watch_events("Severity", notifier=nid(TOO_HOT))
    assert result.StatusCode.name == "BadNotReadable"


async def test_lost_events_are_announced(plant, feed):
    await feed.watch_events("EventType", QueueSize=1)
    for _ in range(limits.EVENT_QUEUE[0] + 5):
        plant.emit(alarm())
    overflow = ua.NodeId(Id.EventQueueOverflowEventType)
    assert await feed.events() == [[overflow]] + [[ALARM]] * limits.EVENT_QUEUE[0]


async def test_a_refresh_brackets_the_retained_conditions_for_the_caller_only(plant, client, feed):
    plant.retained = RETAINED
    await feed.watch_events("EventType", notifier=nid("Oven"), where=[IS_CONDITION])
    refresh = (Id.ConditionType, Id.ConditionType_ConditionRefresh, feed.id)
    async with new_client(plant) as other:
        bystander = await Feed.open(other)
        await bystander.watch_events("EventType", where=[IS_CONDITION])
        assert (await call(other, *refresh)).StatusCode.name == "BadSubscriptionIdInvalid"
        assert (await call(client, *refresh)).StatusCode.is_good()
        assert await feed.events() == [[START], [ALARM], [END]]
        assert await bystander.events() == []


async def test_one_item_can_be_refreshed_alone(plant, client, feed):
    plant.retained = RETAINED
    await feed.watch_events("EventType", where=[IS_CONDITION])
    item = await feed.watch_events("EventType", where=[IS_CONDITION], ClientHandle=8)
    refresh = (Id.ConditionType, Id.ConditionType_ConditionRefresh2, feed.id)
    await call(client, *refresh, item.MonitoredItemId)
    assert [each.ClientHandle for each in await feed.drain()] == [8] * 4
    assert (await call(client, *refresh, 99)).StatusCode.name == "BadMonitoredItemIdInvalid"


async def test_operators_acknowledge_and_comment_and_nobody_disables():
    async with serving(guard=Gate()) as plant:
        plant.retained = RETAINED
        arguments = (b"id", ua.LocalizedText("seen"))
        methods = [
            Id.AcknowledgeableConditionType_Acknowledge,
            f"{TOO_HOT}.Acknowledge",
            Id.ConditionType_AddComment,
        ]

        async def outcomes(user):
            async with secure_client(plant, user) as client:
                results = [await call(client, TOO_HOT, each, *arguments) for each in methods]
                for each in (Id.ConditionType_Disable, f"{TOO_HOT}.Disable"):
                    assert (await call(client, TOO_HOT, each)).StatusCode.name == "BadNotExecutable"
            return [result.StatusCode.name for result in results]

        assert await outcomes("vera") == ["BadUserAccessDenied"] * 3
        assert await outcomes("otto") == ["Good", "Good", "BadEventIdUnknown"]
    said = (nid(TOO_HOT), b"id", "seen", "otto")
    assert plant.comments == [("acknowledge", *said), ("acknowledge", *said), ("comment", *said)]


async def test_a_refresh_never_follows_a_live_event_with_an_older_state(plant, client, feed):
    def retained():
        asyncio.get_running_loop().call_soon(plant.emit, alarm(1))
        return [news(100)] * 3000 + [alarm(700)]

    plant.retained_conditions = retained
    await feed.watch_events("Severity", where=[IS_CONDITION])
    await call(client, Id.ConditionType, Id.ConditionType_ConditionRefresh, feed.id)
    assert (await feed.events())[1:-1] == [[1]]
