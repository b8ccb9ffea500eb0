"""The whole gateway, with its default security, as node-opcua's client finds it."""

import json
import re
from datetime import UTC, datetime, timedelta
from functools import partial
from itertools import chain

import pytest

from bridge.cli import main
from tests.interop.client import CONTROLLERS, eventually, node_id, strangers
from tests.interop.client_crawl import Crawl
from tests.interop.test_nodeset import OFFICIAL
from tests.ua.model.graph import BASE, breaches, differences, read_nodesets
from tests.waiting import until

POLICIES = ["Basic256Sha256", "Aes128_Sha256_RsaOaep", "Aes256_Sha256_RsaPss"]
OURS = "urn:ua-bridge:"
INSTANCES = f"{OURS}instances:gateway|s="
SERVER, REFRESH_START, REFRESH_END = "ns=0;i=2253", "ns=0;i=2787", "ns=0;i=2788"
PAGE = 20


@pytest.fixture(scope="module")
async def site(tmp_path_factory):
    """Takes the two through the first connection, and notes what each step's refusal was."""
    async with strangers(tmp_path_factory.mktemp("site")) as (gateway, client):
        refusals = [await client.refusal()]
        own = gateway.folder / "state/pki/own/certificate.der"
        await client.ask("trust", own.read_bytes().hex())
        once = {"connectionStrategy": {"maxRetry": 0}}
        # node-opcua only logs the reason that a server gives for closing the channel.
        logged = len(client.log)
        refusals.append(await client.refusal(**once) and client.log[logged:])
        hint = await until(lambda: re.search(r"ua-bridge (cert trust \w{40})", gateway.log))
        await gateway.admin(*hint[1].split())
        await eventually(lambda: client.refusal(**once), lambda refusal: refusal is None)
        yield gateway, client, refusals


@pytest.fixture(scope="module")
def gateway(site):
    return site[0]


@pytest.fixture(scope="module")
def client(site):
    return site[1]


@pytest.fixture
async def session(client, gateway):
    async with client.session() as session:
        for name in CONTROLLERS:
            await session.shows(f"{name}.Diagnostics.Online", True)
        yield session
    assert "Traceback" not in gateway.log


@pytest.fixture
def oven(gateway):
    return gateway.devices["Oven"]


@pytest.fixture(scope="module")
async def crawl(client):
    async with client.session() as session:
        return Crawl(await session.ask("crawl", PAGE))


# Connecting


def test_each_side_refuses_the_other_until_it_trusts_it(site):
    by_client, by_gateway = site[2]
    assert "BadCertificateUntrusted" in by_client
    assert "BadCertificateUntrusted" in by_gateway


@pytest.mark.parametrize("policy", POLICIES)
async def test_each_policy_carries_a_login_a_new_token_a_write_and_its_report(client, policy):
    value = 61.0 + POLICIES.index(policy)
    async with client.session(policy=policy, tokenRenewalInterval=500) as session:
        await session.shows("Oven.Diagnostics.Online", True)
        item = await session.watch("Oven.Channel2.Setpoint")
        await eventually(lambda: session.ask("state"), lambda state: state["renewals"])
        assert await session.write("Oven.Channel2.Setpoint", value) == "Good"
        await item.reaches(value)


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"policy": "None"}, "End point must exist"),
        ({"user": None}, "Cannot find ANONYMOUS user token policy"),
        ({"password": "wrong"}, "BadUserAccessDenied"),
    ],
)
async def test_there_is_no_way_in_without_encryption_and_a_password(client, options, reason):
    assert reason in await client.refusal(**options)


async def test_a_viewer_is_told_that_it_may_not_write_and_cannot(client, session, oven):
    before = oven.writes.total
    async with client.session("viewer") as viewer:
        for who, level in ((session, 0b111), (viewer, 0b101)):
            assert await who.read("Oven.Channel1.Setpoint", "UserAccessLevel") == level
        assert await viewer.read("Oven.Channel1.Stop", "UserExecutable") is False
        assert await viewer.write("Oven.Channel1.Setpoint", 99.0) == "BadUserAccessDenied"
        assert await viewer.call("Oven.Channel1.Stop") == ["BadUserAccessDenied", []]
    assert oven.writes.total == before


# The address space


def test_the_crawl_came_in_pages(crawl):
    pages = [node["pages"] for node in crawl.nodes.values()]
    assert max(map(max, pages)) == PAGE
    assert max(map(len, pages)) > 10


def test_no_reference_is_bad(crawl):
    assert list(crawl.bad_references())[:20] == []


def test_no_mandatory_attribute_is_null(crawl):
    assert list(crawl.null_attributes())[:20] == []


def test_each_value_has_the_declared_type_and_rank(crawl):
    assert list(crawl.mistyped_values())[:20] == []


def test_each_instance_has_the_mandatory_members_of_its_type(crawl):
    assert list(breaches(crawl.graph))[:20] == []


def test_the_checks_above_notice_a_damaged_node(crawl):
    key = f"{INSTANCES}Oven.Channel1.Setpoint"
    node = crawl.nodes[key]
    damage = {
        "attributes": node["attributes"] | {"ValueRank": 1, "AccessLevel": None},
        "references": [each for each in node["references"] if each["IsForward"]],
        "variant": [12, False],
    }
    damaged = Crawl(crawl.nodes | {key: node | damage})
    assert list(damaged.bad_references()) == [
        f"{key} lacks the way back to {INSTANCES}Oven.Channel1"
    ]
    assert list(damaged.null_attributes()) == [f"{key} has no AccessLevel"]
    assert len(list(damaged.mistyped_values())) == 2


def test_standard_variables_are_declared_as_in_the_official_model(crawl):
    official = read_nodesets(OFFICIAL / "Opc.Ua.NodeSet2.xml").nodes
    # asyncua's copy is of a later version, where these are ExpandedNodeIds.
    changed = {f"{BASE}|i=23994", f"{BASE}|i=23995"}
    names = {"Variable": ("DataType", "ValueRank"), "VariableType": ("IsAbstract",)}
    keys = (official.keys() & crawl.nodes.keys()) - changed
    assert len(keys) > 4000

    def declared(nodes):
        return {k: [nodes[k][a] for a in names.get(nodes[k]["NodeClass"], ())] for k in keys}

    assert differences(declared(crawl.graph.nodes), declared(official)) == []


def test_it_finds_all_that_the_export_holds(crawl, gateway, tmp_path):
    """Nodes, references, enumerations' definitions, units, ranges and method arguments."""
    assert main(["export", str(gateway.config), "-o", str(tmp_path / "plant.xml")]) == 0
    written, found = read_nodesets(tmp_path / "plant.xml"), crawl.graph.of(OURS)
    assert found.nodes.keys() == written.nodes.keys()
    shared = {k: {a: found.nodes[k][a] for a in node} for k, node in written.nodes.items()}
    assert differences(shared, written.nodes) == []
    assert differences(found.references, written.references) == []
    # An instance's units and ranges follow its controller, and an empty text may come as null.
    fixed = {k: v for k, v in written.values.items() if v != "" and not k.startswith(INSTANCES)}
    assert differences({key: found.values.get(key) for key in fixed}, fixed) == []


async def test_units_ranges_enumerations_and_arguments_decode(session):
    unit = await session.good("Oven.Channel1.ProcessValue.EngineeringUnits")
    assert (unit["DisplayName"], unit["UnitId"]) == ("°C", int.from_bytes(b"CEL"))
    await session.shows("Chamber.Channel2.Setpoint.EURange", {"Low": 0, "High": 100})
    state_type = await session.read("Chamber.Operational.State", "DataType")
    fields = (await session.read(state_type, "DataTypeDefinition"))["Fields"]
    names = {each["Value"]: each["Name"] for each in fields}
    assert names[await session.good("Chamber.Operational.State")] == "Stopped"
    arguments = await session.read("Chamber.WriteProgram.InputArguments")
    assert [(each["Name"], each["DataType"], each["ValueRank"]) for each in arguments] == [
        ("Number", "ns=0;i=5", -1),
        ("Program", "ns=0;i=12", -1),
    ]


async def test_a_browse_path_leads_to_its_node_id(session):
    found = await session.ask("resolve", "/3:DeviceSet/2:Oven/4:Channel2/4:Setpoint")
    assert found == ["ns=2;s=Oven.Channel2.Setpoint"]


# Values and methods


@pytest.mark.parametrize("name", CONTROLLERS)
async def test_each_make_reports_its_temperature_and_takes_a_setpoint(session, gateway, name):
    device = gateway.devices[name]
    measured = await session.watch(f"{name}.Channel1.ProcessValue")
    device.set_temperature(1, 43)
    await measured.reaches(43)
    before = device.writes.total
    assert await session.write(f"{name}.Channel1.Setpoint", 57.0) == "Good"
    assert device.writes.total == before + 1
    assert device.writes[-1].word in (57, 570)
    assert await session.read(f"{name}.Channel1.Setpoint") == 57


@pytest.mark.parametrize(
    ("value", "data_type", "status"),
    [(1e6, "Double", "BadOutOfRange"), ("70", "String", "BadTypeMismatch"), (70, "Int32", "Good")],
)
async def test_a_write_gets_its_status(session, oven, value, data_type, status):
    before = oven.writes.total
    assert await session.write("Oven.Channel2.Setpoint", value, data_type) == status
    assert oven.writes.total - before == (status == "Good")


@pytest.mark.parametrize("kind", ["Absolute", "Percent"])
async def test_a_deadband_hides_small_steps_but_not_their_sum_or_a_fault(session, oven, kind):
    path = "Oven.Channel2.ProcessValue"
    oven.set_temperature(2, 30)
    await session.shows(path, 30)
    span = await session.good(f"{path}.EURange")
    size = 5 if kind == "Absolute" else 500 / (span["High"] - span["Low"])
    every, filtered = await session.watch(path), await session.watch(path, [kind, size])
    for value in (32, 34, 36, 38):
        oven.set_temperature(2, value)
        await every.reaches(value)
    oven.break_sensor(2)
    try:
        assert await filtered.reaches("BadSensorFailure") == [30, 36, "BadSensorFailure"]
    finally:
        oven.break_sensor(2, False)


async def test_a_method_and_its_boolean_twin_stop_and_run_a_channel(session):
    await session.shows("Oven.Channel2.Running", True)
    running = await session.watch("Oven.Channel2.Running")
    assert await session.call("Oven.Channel2.Stop") == ["Good", []]
    await running.reaches(False)
    assert await session.call("Oven.Channel2.StartAutoTune") == ["BadInvalidState", []]
    assert await session.write("Oven.Channel2.Commands.Run", True, "Boolean") == "Good"
    await running.reaches(True)


async def test_a_program_goes_into_the_chamber_and_comes_back(session, gateway):
    steps = [{"temperature": 85.5, "humidity": 60, "minutes": 90}]
    program = json.dumps({"steps": steps})
    assert await session.call("Chamber.WriteProgram", 12, program) == ["Good", []]
    assert gateway.devices["Chamber"].programs[12].steps[0][:4] == (855, 600, 1, 30)
    status, (text, steps_before) = await session.call("Chamber.ReadProgram", 12)
    assert (status, steps_before) == ("Good", 0)
    (step,) = json.loads(text)["steps"]
    assert steps[0].items() <= step.items()
    assert await session.call("Chamber.ListPrograms") == ["Good", [[12]]]
    assert await session.call("Chamber.WriteProgram", 12, "{") == ["BadInvalidArgument", []]


# Alarms and history


async def test_an_alarm_arrives_is_refreshed_and_is_acknowledged(client, session, gateway):
    extruder = gateway.devices["Extruder"]
    events = await session.watch_events(SERVER)
    extruder.break_sensor(3)
    raised = await events.event(SourceNode=node_id("Extruder.Channel3"), Severity=800)
    assert [raised[f] for f in ("ActiveState.Id", "AckedState.Id", "Retain")] == [True, False, True]
    condition = {"ConditionId": raised["ConditionId"]}

    async with client.session("viewer") as viewer:
        late = await viewer.watch_events("Extruder")
        assert await viewer.ask("refresh") == "Good"
        await late.event(EventType=REFRESH_END)
        first, *listed, _ = await late.reports()
        assert first["EventType"] == REFRESH_START
        assert raised in listed
        note = (raised["ConditionId"], raised["EventId"], "Kabel prüfen")
        assert await viewer.ask("acknowledge", *note) == "BadUserAccessDenied"

    before = extruder.writes.total
    assert await session.ask("comment", *note[:2], "Unterwegs") == "Good"
    await events.event(**condition, AckedState_Id=False, Comment="Unterwegs")
    assert await session.ask("acknowledge", *note) == "Good"
    acked = await events.event(**condition, AckedState_Id=True)
    assert (acked["Comment"], acked["ClientUserId"]) == ("Kabel prüfen", "engineer")
    extruder.break_sensor(3, False)
    await events.event(**condition, ActiveState_Id=False, Retain=False)
    assert extruder.writes.total == before


async def test_history_comes_in_pages_both_ways(session):
    path, values = "Extruder.Channel2.Setpoint", [100, 101, 102, 103, 104, 105]
    for value in values:
        assert await session.write(path, value) == "Good"
    early, late = ((datetime.now(UTC) + timedelta(hours=h)).isoformat() for h in (-1, 1))
    forward = await session.ask("history", node_id(path), early, late, 2)
    backward = await session.ask("history", node_id(path), late, early, 2)
    assert backward[:3] == [[105, 104], [103, 102], [101, 100]]
    assert max(map(len, forward)) == 2
    assert list(chain(*forward)) == list(chain(*backward))[::-1]


async def test_the_journal_gives_the_events_as_they_were_sent(session, gateway):
    events = await session.watch_events("Extruder.Channel4")
    early, late = ((datetime.now(UTC) + timedelta(hours=h)).isoformat() for h in (0, 1))
    gateway.devices["Extruder"].break_sensor(4)
    raised = await events.event(Severity=800)
    assert await session.ask("acknowledge", raised["ConditionId"], raised["EventId"], "x") == "Good"
    gateway.devices["Extruder"].break_sensor(4, False)
    await events.event(Severity=800, Retain=False)
    sent = [each for each in await events.reports() if each["Severity"] == 800]
    assert sent[1]["AckedState.TransitionTime"] == sent[1]["Comment.SourceTimestamp"] is not None
    for source in (SERVER, node_id("Extruder"), node_id("Extruder.Channel4")):
        ask = partial(session.ask, "journal", source)
        assert await ask(early, late, 2, raised["EventType"]) == [sent[:2], sent[2:]]
        assert await ask(late, early, 0, raised["EventType"]) == [sent[::-1]]
    assert await session.ask(
        "journal", node_id("Chamber"), early, late, 0, raised["EventType"]
    ) == [[]]


# Losing the server


async def repaired(session, before):
    return await eventually(
        lambda: session.ask("state"),
        lambda state: state["repairs"] > before["repairs"] and not state["isReconnecting"],
    )


@pytest.mark.parametrize("transfer", [False, True], ids=["reactivated", "transferred"])
async def test_what_changed_during_a_cut_arrives_after_it(session, gateway, oven, transfer):
    oven.set_temperature(1, 50)
    await session.shows("Oven.Channel1.ProcessValue", 50)
    item = await session.watch("Oven.Channel1.ProcessValue")
    await item.reaches(50)
    before = await session.ask("state")
    gateway.relay.cut()
    for value in (51, 52, 53):
        oven.set_temperature(1, value)
        await gateway.has_polled("Oven")
    if transfer:
        await session.ask("forgetSession")
    gateway.relay.mend()
    # node-opcua sends Publish and Republish at once, so it may hand over one message twice.
    assert list(dict.fromkeys(await item.reaches(53))) == [50, 51, 52, 53]
    after = await repaired(session, before)
    assert after["subscription"] == before["subscription"]
    assert (after["session"] != before["session"]) == transfer
    assert await session.write("Oven.Channel1.Setpoint", 58.0) == "Good"


@pytest.mark.parametrize("kill", [False, True], ids=["stopped", "killed"])
async def test_values_and_alarms_flow_again_after_a_restart(session, gateway, oven, kill):
    oven.set_temperature(1, 44)
    item = await session.watch("Oven.Channel1.ProcessValue")
    events = await session.watch_events("Oven.Channel2")
    await item.reaches(44)
    before = await session.ask("state")
    writes = [device.writes.total for device in gateway.devices.values()]
    await gateway.stop(kill)
    oven.set_temperature(1, 45)
    await gateway.start()
    await item.reaches(45)
    assert (await repaired(session, before))["session"] != before["session"]
    oven.break_sensor(2)
    try:
        await events.event(Severity=800, ActiveState_Id=True)
    finally:
        oven.break_sensor(2, False)
    assert [device.writes.total for device in gateway.devices.values()] == writes
