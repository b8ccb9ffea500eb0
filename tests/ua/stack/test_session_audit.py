"""What the log, the audit trail and the audit events say of clients that connect."""

import pytest
from asyncua import ua
from asyncua.crypto import security_policies as policies

from bridge.roles import Role
from bridge.ua.stack import limits
from tests.ua.stack.feed import Feed
from tests.ua.stack.gate import PASSWORD, Gate, der, identity, secure_client
from tests.ua.stack.plant import Id, ask, new_client, open_channel, refused, serving
from tests.waiting import until

FIELDS = "EventType", "SourceName", "Status", "ClientUserId"


@pytest.fixture
async def guarded():
    async with serving(guard=Gate()) as plant:
        yield plant


@pytest.fixture
async def auditor(guarded):
    """The subscription of an engineer who logged in before the test began."""
    async with secure_client(guarded) as client:
        guarded.guard.records.clear()
        yield await Feed.open(client)


def lines(plant):
    return [(each.user, each.action, each.result) for each in plant.guard.records]


async def fails(client):
    with pytest.raises(ua.UaError):
        await client.connect()


async def without_security(plant):
    await fails(new_client(plant))


async def with_an_old_policy(plant):
    await fails(secure_client(plant, policy=policies.SecurityPolicyBasic256))


async def with_signing_only(plant):
    await fails(secure_client(plant, mode=ua.MessageSecurityMode.Sign))


async def without_a_user(plant):
    await fails(secure_client(plant, user=None))


async def with_another_uri(plant):
    client = secure_client(plant)
    client.application_uri = "urn:other\nforged line"
    await fails(client)


async def with_another_servers_certificate(plant):
    client = new_client(plant)
    client.security_policy = policies.SecurityPolicyBasic256Sha256(
        identity("urn:laptop")[0], *identity("urn:scada"), ua.MessageSecurityMode.SignAndEncrypt
    )
    client.uaclient.set_security(client.security_policy)
    await fails(client)


async def with_a_user_certificate(plant):
    client = await open_channel(secure_client(plant))
    await client.create_session()
    certificate, client.user_private_key = identity("urn:scada")
    with refused("BadIdentityTokenRejected"):
        await client.activate_session(certificate=certificate)
    client.disconnect_socket()


@pytest.mark.parametrize(
    ("connect", "remedy"),
    [
        (without_security, "or set server.allow_unencrypted"),
        (
            with_an_old_policy,
            "'Basic256' is not offered. Choose SignAndEncrypt in the client, with",
        ),
        (with_signing_only, "mode is not offered. Choose SignAndEncrypt"),
        (without_a_user, "or set server.anonymous_role"),
        (with_another_uri, "its certificate has 'urn:scada'. Set the client's URI"),
        (with_another_servers_certificate, "fetch the server's certificate again"),
        (with_a_user_certificate, "X509IdentityToken is not offered. Set a user and password"),
    ],
)
async def test_a_mistake_is_logged_once_with_its_remedy(guarded, caplog, connect, remedy):
    await connect(guarded)
    await connect(guarded)
    [line] = [each.message for each in caplog.records if each.name.startswith("bridge")]
    assert line.startswith("Refused a client at 127.0.0.1:")
    assert remedy in line
    assert line.isprintable()
    assert [remedy in each.reason for each in guarded.guard.records] == [True, True]


async def test_asking_for_the_endpoints_is_no_mistake(guarded, caplog):
    await new_client(guarded).connect_and_get_server_endpoints()
    assert "Refused" not in caplog.text
    assert lines(guarded) == []


async def test_a_session_raises_an_event_for_each_step(guarded, auditor):
    await auditor.watch_events(*FIELDS, "SessionId")
    async with secure_client(guarded, "otto"):
        (session,) = [each for each in guarded.server.sessions() if each.user.name == "otto"]
    name = session.session_id
    assert await auditor.events() == [
        [ua.NodeId(Id.AuditCreateSessionEventType), "Session/CreateSession", True, None, name],
        [
            ua.NodeId(Id.AuditActivateSessionEventType),
            "Session/ActivateSession",
            True,
            "otto",
            name,
        ],
        [ua.NodeId(Id.AuditSessionEventType), "Session/CloseSession", True, "otto", name],
    ]
    assert lines(guarded) == [("otto", "login", "Good")]
    assert guarded.guard.records[0].client.endswith(" urn:scada")


async def test_a_refused_login_names_only_a_user_that_exists(guarded, auditor, caplog):
    await auditor.watch_events(*FIELDS, "Message", "UserIdentityToken")
    await fails(secure_client(guarded, "otto", password="a wrong one"))
    await fails(secure_client(guarded, PASSWORD))
    events = await auditor.events()
    assert [each[3] for each in events if each[2] is False] == ["otto", ""]
    assert lines(guarded) == [(user, "login", "BadUserAccessDenied") for user in ("otto", "")]
    everything = f"{events} {guarded.guard.records} {caplog.text}"
    assert PASSWORD not in everything
    assert "a wrong one" not in everything


async def test_a_refused_certificate_is_in_the_event_and_only_engineers_see_it(guarded, auditor):
    async with secure_client(guarded, "otto") as operator:
        feeds = [auditor, await Feed.open(operator)]
        for feed in feeds:
            await feed.watch_events("EventType", "Status", "Certificate")
        await fails(secure_client(guarded, uri="urn:stranger"))
        assert [await feed.events() for feed in feeds] == [
            [[ua.NodeId(Id.AuditCertificateUntrustedEventType), False, der("urn:stranger")]],
            [],
        ]
    assert lines(guarded)[-1] == ("", "connect", "BadCertificateUntrusted")


@pytest.mark.parametrize("limit", ["STRANGER_AUDITS", "STRANGER_AUDITS_PER_HOST"])
async def test_many_refusals_are_counted_and_hide_no_login(guarded, auditor, monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 3)
    await auditor.watch_events("Status")
    stranger = await open_channel(new_client(guarded))
    for _ in range(50):
        with refused("BadSecurityPolicyRejected"):
            await ask(stranger, "CreateSession")
    async with secure_client(guarded, "otto"):
        monkeypatch.setattr(limits, "STRANGER_AUDIT_PERIOD", 0)
        await until(lambda: len(lines(guarded)) == 5)
    assert lines(guarded)[2:4] == [
        ("", "connect", "BadSecurityPolicyRejected"),
        ("otto", "login", "Good"),
    ]
    assert (
        guarded.guard.records[4].reason == "47 more were not audited, most of them from 127.0.0.1"
    )
    assert (await auditor.events()).count([False]) == 4
    await without_security(guarded)
    assert len(lines(guarded)) == 6


async def test_anonymous_clients_are_limited_too_and_hide_no_refusal(monkeypatch):
    monkeypatch.setattr(limits, "STRANGER_AUDITS", 3)
    async with serving(guard=Gate(), allow_unencrypted=True, anonymous_role=Role.VIEWER) as plant:
        for _ in range(3):
            async with new_client(plant):
                pass
        await fails(secure_client(plant, password="wrong"))
        assert lines(plant) == [
            ("anonymous", "login", "Good"),
            ("erin", "login", "BadUserAccessDenied"),
        ]
    assert plant.guard.records[-1].reason.startswith("6 more were not audited")
