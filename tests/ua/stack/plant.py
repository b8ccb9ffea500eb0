"""A small plant held in memory, and a real server and client around it."""

import asyncio
import contextlib
from datetime import UTC, datetime

import pytest
from asyncua import Client, ua
from asyncua.ua.ua_binary import struct_from_binary

from bridge.roles import Role
from bridge.ua.nodes import Attributes, Node, Reference
from bridge.ua.stack import Result, StackSettings, UaServer

Id = ua.ObjectIds
Code = ua.StatusCodes
Type = ua.VariantType
SERVER = ua.NodeId(Id.Server)
SERVER_URI = "urn:test:server"
SAID_AT = datetime(2024, 5, 1, tzinfo=UTC)


def nid(path):
    return ua.NodeId(path, 2)


def record(path, node_class, reference=Id.HasComponent, references=(), bound=False, **attributes):
    parent, _, name = path.rpartition(".")
    is_standard = name in ("EURange", "InputArguments", "Acknowledge", "Disable")
    browse_name = ua.QualifiedName(name, 0 if is_standard else 2)
    return Node(
        nid(path),
        nid(parent) if parent else ua.NodeId(Id.ObjectsFolder),
        Attributes(node_class, browse_name, name, ua.NodeId(reference), **attributes),
        references=references,
        binding=path if bound else None,
    )


def folder(path, notifier=None, kind=Id.BaseObjectType):
    references = (Reference(ua.NodeId(Id.HasNotifier), notifier, False),) if notifier else ()
    return record(
        path,
        ua.NodeClass.Object,
        references=references,
        type_definition=ua.NodeId(kind),
        event_notifier=bool(notifier),
    )


def variable(path, data_type=Id.Double, **attributes):
    return record(
        path,
        ua.NodeClass.Variable,
        bound="value" not in attributes,
        type_definition=ua.NodeId(Id.BaseDataVariableType),
        data_type=ua.NodeId(data_type),
        **attributes,
    )


def method(path, writable=True, role=Role.OPERATOR, bound=True):
    return record(path, ua.NodeClass.Method, bound=bound, writable=writable, role=role)


def plant_nodes():
    arguments = [
        ua.Argument("Segment", ua.NodeId(Id.UInt16)),
        ua.Argument("Target", ua.NodeId(Id.Double)),
    ]
    return [
        # Before its parent: the order must not matter.
        variable("Oven.Zone.Temperature", historizing=True),
        folder("Oven", SERVER),
        folder("Oven.Zone", nid("Oven")),
        folder("Kiln", SERVER),
        variable("Oven.Zone.Temperature.EURange", Id.Range, reference=Id.HasProperty),
        variable("Oven.Zone.Setpoint", writable=True, role=Role.OPERATOR),
        variable("Oven.Zone.Gain", writable=True, role=Role.ENGINEER),
        variable("Oven.Names", Id.String, value=ua.Variant(["ab", "cd", "ef"]), value_rank=1),
        method("Oven.Run"),
        method("Oven.Tune", role=Role.ENGINEER),
        method("Oven.Locked", writable=False),
        method("Oven.Jump"),
        variable(
            "Oven.Jump.InputArguments", Id.Argument, value=ua.Variant(arguments), value_rank=1
        ),
        folder("Oven.Zone.TooHot", kind=Id.AlarmConditionType),
        method("Oven.Zone.TooHot.Acknowledge", bound=False),
        method("Oven.Zone.TooHot.Disable", bound=False),
    ]


class Plant:
    """The Backend. Clearing `gate` makes it as slow as a test needs."""

    def __init__(self, nodes, guard):
        self.nodes = {node.node_id.Identifier: node for node in nodes}
        self.values = {"Oven.Zone.Temperature.EURange": ua.DataValue(ua.Range(0.0, 200.0))}
        self.gate = asyncio.Event()
        self.gate.set()
        self.looked_at = 0
        self.refreshes, self.writes, self.calls = [], [], []
        self.demands = {}
        self.server = None
        self.guard = guard
        self.retained, self.comments = [], []

    def set(self, path, value, code=Code.Good, at=SAID_AT):
        self.values[path] = ua.DataValue(value, ua.StatusCode(code), at)
        self.changed([(self.nodes[path], None)])

    def value(self, node):
        self.looked_at += 1
        return self.values.get(node.binding) or ua.DataValue(20.0, SourceTimestamp=SAID_AT)

    def good_value(self, node):
        held = self.values.get(node.binding)
        if held is None or held.StatusCode.value or not held.SourceTimestamp or held.Value.is_array:
            return None
        self.looked_at += 1
        return held.Value.VariantType, held.Value.Value, held.SourceTimestamp.timestamp()

    async def refresh(self, nodes, max_age):
        self.refreshes.append(([node.binding for node in nodes], max_age))
        await self.gate.wait()

    def subscribe(self, changed, emit):
        self.changed, self.emit = changed, emit
        return lambda: None

    def submit(self, caller, actions):
        if any(caller.role() < node.attributes.role for node, _ in actions):
            return asyncio.sleep(
                0, [Result(ua.StatusCode(Code.BadUserAccessDenied))] * len(actions)
            )
        writes = [(node, given) for node, given in actions if isinstance(given, ua.Variant)]
        if writes:
            self.writes.append([(node.binding, value.Value) for node, value in writes])
        self.calls += [(n.binding, given) for n, given in actions if isinstance(given, list)]

        async def results():
            if actions:
                await self.gate.wait()
            for node, value in writes:
                self.set(node.binding, value)
            return [Result(ua.StatusCode(), outputs=[ua.Variant(len(self.calls))])] * len(actions)

        return results()

    def is_stop(self, action):
        return False

    def audit(self, record):
        if self.guard:
            self.guard.records.append(record)

    async def log_in(self, name, password, peer):
        return self.guard.log_in(name, password)

    def has_user(self, name):
        return bool(self.guard) and name in self.guard.users

    def retained_conditions(self):
        return self.retained

    def comment(self, condition_id, event_id, comment, user, acknowledge):
        action = "acknowledge" if acknowledge else "comment"
        self.comments.append((action, condition_id, event_id, comment.Text, user))
        return Result(ua.StatusCode(Code.Good if acknowledge else Code.BadEventIdUnknown))

    def demand(self, node, interval):
        if interval is None:
            del self.demands[node.binding]
        else:
            self.demands[node.binding] = interval


@contextlib.asynccontextmanager
async def serving(nodes=None, guard=None, history=None, **settings):
    plant = Plant(plant_nodes() if nodes is None else nodes, guard)
    settings = {
        "endpoint": "opc.tcp://127.0.0.1:0",
        "anonymous_role": Role.NONE if guard else Role.ENGINEER,
        **settings,
    }
    settings = StackSettings(
        application_uri=SERVER_URI, application_name="Test", namespaces=["urn:test"], **settings
    )
    plant.server = UaServer(settings, plant.nodes.values(), plant, guard, history)
    await plant.server.start()
    try:
        yield plant
    finally:
        await plant.server.stop()


def new_client(plant):
    # No watchdog: on a loaded machine it would hang up on a healthy server.
    return Client(plant.server.endpoint, timeout=60, watchdog_intervall=3600)


async def open_channel(client):
    await client.connect_socket()
    await client.send_hello()
    await client.open_secure_channel()
    return client


async def ask(client, service, **parameters):
    """Any service by its name in Part 4, for what the client has no call of its own."""
    request = getattr(ua, f"{service}Request")()
    request.Parameters = getattr(ua, f"{service}Parameters")(**parameters)
    data = await client.uaclient.protocol.send_request(request)
    response = struct_from_binary(getattr(ua, f"{service}Response"), data)
    return getattr(response, "Parameters", response)


def value_of(path, attribute=ua.AttributeIds.Value, **more):
    return ua.ReadValueId(nid(path) if isinstance(path, str) else path, attribute, **more)


async def write(client, *pairs, attribute=ua.AttributeIds.Value, **more):
    """The names of the results."""
    wanted = [
        ua.WriteValue(
            nid(path) if isinstance(path, str) else path,
            attribute,
            Value=value if isinstance(value, ua.DataValue) else ua.DataValue(value),
            **more,
        )
        for path, value in pairs
    ]
    return [each.name for each in (await ask(client, "Write", NodesToWrite=wanted)).Results]


async def call(client, owner, method, *arguments):
    owner, method = (nid(x) if isinstance(x, str) else ua.NodeId(x) for x in (owner, method))
    wanted = ua.CallMethodRequest(owner, method, [ua.Variant(each) for each in arguments])
    return (await ask(client, "Call", MethodsToCall=[wanted])).Results[0]


@contextlib.contextmanager
def refused(name):
    with pytest.raises(ua.UaStatusCodeError) as caught:
        yield
    assert ua.StatusCode(caught.value.code).name == name


async def read(client, *wanted, **more):
    asked = {"TimestampsToReturn": ua.TimestampsToReturn.Both, **more}
    return (await ask(client, "Read", NodesToRead=list(wanted), **asked)).Results


async def log_in(client):
    """Without the client's background tasks, for tests that cut the connection."""
    await open_channel(client)
    await client.create_session()
    await client.activate_session(client._username, client._password)
    return client


def borrow_session(client, other):
    """Make `client` present the session of `other`, as a client does after reconnecting."""
    client.uaclient.protocol.authentication_token = other.uaclient.protocol.authentication_token
    client._server_nonce, client._policy_ids = other._server_nonce, other._policy_ids
