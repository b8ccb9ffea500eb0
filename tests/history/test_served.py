"""The history and the journal of a whole gateway, through a real client."""

from datetime import UTC, datetime, timedelta

import pytest
from asyncua import ua

from bridge.sim import FAMILIES, Registers
from bridge.ua import history as ua_history
from bridge.ua import model
from bridge.ua.stack import limits
from tests.plant import Plant, node_id
from tests.ua.test_alarms import SERVER, events_of, note, states
from tests.waiting import until

DEVICE_SET = model.ids.DEVICE_SET
FIELDS = [
    *(
        "Message",
        "Time",
        "SourceNode",
        "ActiveState/Id",
        "AckedState/Id",
        "Comment",
        "ClientUserId",
    ),
    *("EnabledState/EffectiveDisplayName", "ActiveState/EffectiveDisplayName"),
    *(f"{name}State/TransitionTime" for name in ("Enabled", "Active", "Acked")),
    *(f"{name}/SourceTimestamp" for name in ("Quality", "LastSeverity", "Comment")),
]
EARLY, LATE = datetime(2000, 1, 1, tzinfo=UTC), datetime(2200, 1, 1, tzinfo=UTC)
UNSET = ua.get_win_epoch()


def oven_plant():
    oven = FAMILIES["tx800"](unit=1, channels=2, speed=0)
    return Plant({"Oven": oven}, gateway={"history": True})


async def heat(plant, channel, is_hot):
    plant.devices["Oven"].set_temperature(channel, 200 if is_hot else 100)
    await plant.shows(f"Oven.Channel{channel}.AlarmActive", is_hot)


def operand(path):
    names = [ua.QualifiedName(name) for name in path.split("/")]
    return ua.SimpleAttributeOperand(ua.NodeId(ua.ObjectIds.BaseEventType), names, 13)


async def read_events(plant, source, start=EARLY, end=LATE, count=0, where=()):
    """The pages of events, or the name of the status that refuses them."""
    chosen = ua.EventFilter(list(map(operand, FIELDS)), ua.ContentFilter(list(where)))
    details, pages, point = ua.ReadEventDetails(count, start, end, chosen), [], None
    while True:
        result = await plant.client.get_node(source).history_read(details, point)
        if result.StatusCode.is_bad():
            return result.StatusCode.name
        rows = [[field.Value for field in each.EventFields] for each in result.HistoryData.Events]
        pages.append([dict(zip(FIELDS, row, strict=True)) for row in rows])
        if not (point := result.ContinuationPoint):
            return pages


async def retained(plant):
    async with events_of(plant, DEVICE_SET) as (events, refresh):
        await refresh()
        end = ua.NodeId(ua.ObjectIds.RefreshEndEventType)
        await until(lambda: any(each["EventType"] == end for each in events))
    return {each["SourceNode"].Identifier: each for each in events if each["Retain"]}


@pytest.fixture(scope="module")
async def plant():
    """Channel 1's alarm came and was acknowledged. Channel 2's came and went three times."""
    async with oven_plant() as plant:
        await heat(plant, 1, True)
        assert await note(plant, (await retained(plant))["Oven.Channel1"], "Door shut") == "Good"
        for is_hot in (True, False) * 3:
            await heat(plant, 2, is_hot)
        yield plant


async def test_each_notifier_has_the_events_below_it(plant):
    sources = [SERVER, DEVICE_SET, *map(node_id, ["Oven", "Oven.Channel1", "Oven.Channel2"])]
    for source, count in zip(sources, [8, 8, 8, 2, 6], strict=True):
        assert [len(page) for page in await read_events(plant, source)] == [count]
        notifier = await plant.client.get_node(source).read_attribute(ua.AttributeIds.EventNotifier)
        assert notifier.Value.Value == 5
    refused = await read_events(plant, node_id("Oven.Channel1.Setpoint"))
    assert refused == "BadHistoryOperationUnsupported"


async def test_a_condition_has_its_times_and_who_acknowledged_it(plant):
    [[raised, seen]] = await read_events(plant, node_id("Oven.Channel1"))
    assert None not in seen.values()
    assert (seen["Comment"].Text, seen["ClientUserId"]) == ("Door shut", "anonymous")
    assert seen["EnabledState/EffectiveDisplayName"].Text == "Active, acknowledged"
    assert seen["ActiveState/TransitionTime"] <= raised["Time"] < seen["AckedState/TransitionTime"]
    assert seen["AckedState/TransitionTime"] == seen["Comment/SourceTimestamp"] <= seen["Time"]
    assert raised["Time"] - timedelta(minutes=5) < seen["EnabledState/TransitionTime"]
    assert seen["EnabledState/TransitionTime"] <= seen["Quality/SourceTimestamp"] <= raised["Time"]


async def test_events_are_read_by_the_rules_of_raw_values(plant):
    [whole] = await read_events(plant, SERVER)
    third, sixth = whole[2]["Time"], whole[5]["Time"]
    for asked, expected in [
        ((EARLY, LATE, 3), [whole[:3], whole[3:6], whole[6:]]),
        ((LATE, EARLY, 4), [whole[:3:-1], whole[3::-1]]),
        ((third, sixth, 0), [whole[2:5]]),
        ((sixth, third, 0), [whole[5:2:-1]]),
        ((third, third, 0), [[whole[2]]]),
        ((third, UNSET, 2), [whole[2:4]]),
        ((UNSET, third, 2), [whole[2:0:-1]]),
        ((UNSET, third, 0), [whole[:2]]),
        ((LATE, UNSET, 1), [[]]),
        ((third, UNSET, 0), "BadHistoryOperationInvalid"),
    ]:
        assert await read_events(plant, SERVER, *asked) == expected


@pytest.mark.parametrize("count", [0, 1, 2])
async def test_a_filter_holds_across_pages_of_the_journal(plant, monkeypatch, count):
    [whole] = await read_events(plant, SERVER)
    monkeypatch.setattr(limits, "HISTORY_EVENTS", 1)
    monkeypatch.setattr(ua_history, "_PAGES_A_REPLY", 2)
    operands = [operand("ActiveState/Id"), ua.LiteralOperand(ua.Variant(False))]
    where = [ua.ContentFilterElement(ua.FilterOperator.Equals, operands)]
    pages = await read_events(plant, SERVER, EARLY, UNSET if count else LATE, count, where)
    assert [each for page in pages for each in page] == whole[3::2][: count or None]
    where = [ua.ContentFilterElement(ua.FilterOperator.Equals, operands[:1])]
    assert await read_events(plant, SERVER, where=where) == "BadEventFilterInvalid"


async def test_alarms_stand_after_a_restart_as_they_were_left():
    async with oven_plant() as plant:
        await heat(plant, 1, True)
        await heat(plant, 2, True)
        await heat(plant, 2, False)
        before = await retained(plant)
        assert await note(plant, before["Oven.Channel1"], "Door shut") == "Good"
        await plant.restart()
        await plant.shows("Oven.Channel1.AlarmActive", True)
        await plant.shows("Oven.Channel2.AlarmActive", False)
        after = await retained(plant)
        assert states(after["Oven.Channel1"]) == (True, True, True)
        assert after["Oven.Channel1"]["Comment"].Text == "Door shut"
        assert states(after["Oven.Channel2"]) == (False, False, True)
        assert await note(plant, before["Oven.Channel2"], "By the old EventId") == "Good"

        # The controller is renamed, so the alarm that still stands is no longer there.
        await plant.stop()
        plant.config.write_text(plant.config.read_text().replace("name: Oven", "name: Kiln"))
        plant.wait = False
        await plant.start()
        [journal] = await read_events(plant, SERVER)
        last = [each for each in journal if each["SourceNode"] == node_id("Oven.Channel1")][-1]
        assert (last["ActiveState/Id"], last["AckedState/Id"]) == (False, True)


async def test_alarms_that_changed_while_the_history_was_off_stand_rightly_too():
    async with oven_plant() as plant:
        await heat(plant, 1, True)
        await plant.reload(lambda file: file.update(history=False))
        assert await read_events(plant, SERVER) == "BadHistoryOperationUnsupported"
        assert await note(plant, (await retained(plant))["Oven.Channel1"], "") == "Good"
        for channel, is_hot in ((1, False), (2, True), (2, False)):
            await heat(plant, channel, is_hot)
        await plant.reload(lambda file: file.update(history=True))
        await plant.restart()
        assert list(await retained(plant)) == ["Oven.Channel2"]


METER = """
parameters:
  Energy: {address: 0, type: uint64, history: true}
  Balance: {address: 4, type: int64, history: true}
  Mode: {address: 8, enum: Mode, history: true}
  Door: {address: 9, bit: 0, history: true}
  ProcessValue: {address: 10, history: false}
enums:
  Mode: {0: Idle, 7: Busy}
"""


async def test_each_kind_of_value_is_served_in_its_own_type():
    meter = Registers(1, dict(enumerate([0xFFFF] * 4 + [0x8000, 0, 0, 1, 7, 1, 20])))
    entry = {"Meter": {"profile": "meter.yaml"}}
    options = {"files": {"meter.yaml": METER}, "gateway": {"history": True}}
    async with Plant({"Meter": meter}, controllers=entry, **options) as plant:
        expected = {"Energy": 2**64 - 1, "Balance": -(2**63) + 1, "Mode": 7, "Door": True}
        for name, value in expected.items():
            await plant.shows(f"Meter.{name}", value)
        live = [(await plant.read(f"Meter.{name}")).Value for name in expected]
        await plant.restart()
        for name, variant in zip(expected, live, strict=True):
            node = plant.client.get_node(node_id(f"Meter.{name}"))
            first, *_ = await node.read_raw_history(None, LATE, return_bounds=False)
            assert first.Value == variant
        with pytest.raises(ua.uaerrors.BadHistoryOperationUnsupported):
            await plant.client.get_node(node_id("Meter.ProcessValue")).read_raw_history(EARLY, LATE)
