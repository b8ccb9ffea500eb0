import asyncio
import hashlib
import json
import os
import shutil
import subprocess
import sys
import threading

import pytest

from bridge.access import throttle, users
from bridge.access.logins import Logins
from bridge.app import running
from bridge.config import load_gateway
from bridge.roles import Role
from tests.kiln import kiln_plant
from tests.released.surface import FOLDER
from tests.ua.security.helpers import PASSWORD, PEER, application
from tests.waiting import until

NOBODY = 65534
as_root = pytest.mark.skipif(os.geteuid() != 0, reason="only root can give files away")


async def test_a_first_start_says_how_to_add_a_user(caplog):
    async with kiln_plant() as plant:
        assert "user add" not in caplog.text
        await plant.stop()
        plant.config.write_text(plant.config.read_text().replace("engineer", "none"))
        async with running(load_gateway(plant.config)):
            assert f"ua-bridge user add NAME --role engineer --config {plant.config}" in caplog.text


async def test_only_the_right_password_logs_in_and_none_is_kept_or_logged(site, caplog, capsys):
    logins = Logins(site.state)
    assert site.add_user() == 0
    assert (await logins.log_in("ann", PASSWORD, PEER))() is Role.OPERATOR
    for name, password in [
        ("ann", PASSWORD + "x"),
        ("ann", ""),
        ("admin", ""),
        (PASSWORD, "\ud800"),
    ]:
        assert await logins.log_in(name, password, PEER) is None
    site.command("user", "list")
    output = capsys.readouterr().out
    assert output.splitlines()[-1].split() == ["ann", "operator"]
    assert PASSWORD not in caplog.text + output + (site.state / "users.json").read_text()


@pytest.mark.parametrize(
    "change",
    [
        lambda site: site.command("user", "remove", "ann"),
        lambda site: site.add_user(password="new"),
    ],
    ids=["removed", "new password"],
)
async def test_a_change_ends_an_open_login_and_no_other(site, change):
    site.add_user("ann")
    site.add_user("bob", "viewer")
    logins = Logins(site.state)
    ann, bob = [await logins.log_in(name, PASSWORD, PEER) for name in ("ann", "bob")]
    assert change(site) == 0
    await until(lambda: ann() is Role.NONE)
    assert bob() is Role.VIEWER


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
async def test_a_password_reads_the_same_however_it_was_saved_or_typed(site, encoding):
    site.add_user(password=" Gru\u0308ße 炉 \r\n".encode(encoding))
    assert await Logins(site.state).log_in("ann", " Grüße 炉 ", PEER)


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda text: text[:60], "is damaged"),
        (lambda text: "", "is damaged"),
        (lambda text: "[]", "is damaged"),
        (lambda text: text.replace("operator", "root"), "is damaged"),
        (lambda text: text.replace('"scrypt": "', '"scrypt": "", "x": "'), "is damaged"),
        (lambda text: text.replace('"cost"', '"x"'), "is damaged"),
        (lambda text: text.replace("32768", "32769"), "is damaged"),
        (lambda text: text.replace("32768", str(2**30)), "is damaged"),
        (lambda text: text.replace('"p": 1', '"p": 1.0'), "is damaged"),
        (lambda text: text.replace('"version": 2', '"version": 3'), "newer ua-bridge"),
    ],
)
async def test_an_unreadable_users_file_lets_nobody_in_and_is_kept(
    site, caplog, capsys, damage, message
):
    site.add_user()
    logins = Logins(site.state)
    role = await logins.log_in("ann", PASSWORD, PEER)
    file = site.state / "users.json"
    whole = file.read_text()
    file.write_text(damage(whole))
    assert await logins.log_in("ann", PASSWORD, PEER) is None
    assert role() is Role.NONE
    assert caplog.text.count(message) == 1
    assert [site.add_user("bob"), site.command("user", "remove", "ann")] == [2, 2]
    assert message in capsys.readouterr().err
    assert file.read_text() == damage(whole)


async def test_users_of_the_first_release_keep_working_when_the_cost_is_raised(site, monkeypatch):
    site.state.mkdir()
    file = site.state / "users.json"
    shutil.copy(FOLDER / "0.1.0/state/users.json", file)
    before = json.loads(file.read_text())["users"]
    monkeypatch.setattr(users, "COST", users.Cost(n=2**16, r=8, p=1))
    logins = Logins(site.state)
    anna = await logins.log_in("anna", "correct horse", PEER)
    assert site.add_user("bob") == 0
    after = json.loads(file.read_text())
    assert after["version"] == 2
    assert after["users"].pop("bob")["cost"]["n"] == 2**16
    cost = {"cost": {"n": 2**15, "r": 8, "p": 1}}
    assert after["users"] == {name: entry | cost for name, entry in before.items()}
    assert await logins.log_in("bob", PASSWORD, PEER)
    assert await logins.log_in("anna", "correct horse", PEER)
    assert anna() is Role.OPERATOR


@pytest.mark.parametrize(
    ("password", "warns"), [("x" * 64, False), ("x" * 65, True), ("炉" * 22, True)]
)
async def test_a_password_past_the_standards_length_works_with_a_warning(
    site, capsys, password, warns
):
    assert site.add_user(password=password) == 0
    assert ("64 bytes" in capsys.readouterr().err) == warns
    assert await Logins(site.state).log_in("ann", password, PEER)


def test_a_bad_name_or_password_adds_nobody(site):
    for name in ["", " ann", "a\nb", "x" * 65, "Anonymous"]:
        assert site.add_user(name) == 2
    for password in ["", "x" * 1025, b"\xe4\xf6\n"]:
        assert site.add_user(password=password) == 2
    assert site.command("user", "add", "ann", "--role", "viewer") == 2  # No terminal to ask on.
    assert site.command("user", "remove", "ann") == 2
    with pytest.raises(SystemExit):
        site.command("user", "add", "ann", "--role", "viewer", "--password", stdin=b"secret\n")
    assert not (site.state / "users.json").exists()


async def test_commands_run_at_once_lose_no_user_and_never_load_asyncua(site, capsys):
    script = "import sys, bridge.cli as c; sys.exit(c.main() or 'asyncua' in sys.modules)"

    def add(name):
        words = ["user", "add", name, "--role", "viewer", "--password-stdin", "--config"]
        command = [sys.executable, "-c", script, *words, site.config]
        subprocess.run(command, input=PASSWORD.encode(), check=True)

    await asyncio.gather(*(asyncio.to_thread(add, name) for name in "abc"))
    site.command("user", "list")
    assert capsys.readouterr().out.split()[::2] == ["a", "b", "c"]


async def test_every_name_costs_one_hash_and_never_on_the_event_loop(site, monkeypatch):
    site.add_user()
    logins = Logins(site.state)
    calls, scrypt = [], hashlib.scrypt

    def spy(password, *, salt, **cost):
        calls.append((threading.get_ident(), len(salt), cost))
        return scrypt(password, salt=salt, **cost)

    monkeypatch.setattr(hashlib, "scrypt", spy)
    await asyncio.gather(
        logins.log_in("ann", "wrong", "127.0.0.2:1"),
        logins.log_in("who", "wrong", "127.0.0.3:1"),
    )
    known, unknown = calls
    assert known == unknown
    assert known[0] != threading.get_ident()


async def test_a_guesser_waits_while_the_real_user_gets_in(site, monkeypatch):
    monkeypatch.setattr(throttle, "FIRST_DELAY", 3600)
    monkeypatch.setattr(throttle, "MAX_DELAY", 3600)
    site.add_user("ann")
    site.add_user("bob")
    logins = Logins(site.state)
    guesses = [
        asyncio.create_task(logins.log_in("ann", f"guess {n}", f"127.0.0.2:{n}")) for n in range(20)
    ]
    await until(lambda: sum(guess.done() for guess in guesses) >= throttle.FREE_FAILURES)
    assert await logins.log_in("ann", PASSWORD, "127.0.0.3:1")
    assert await logins.log_in("bob", PASSWORD, "127.0.0.2:1")
    assert sum(guess.done() for guess in guesses) == throttle.FREE_FAILURES
    for guess in guesses:
        guess.cancel()


async def test_the_delay_grows_to_a_cap_and_the_right_password_ends_it(monkeypatch):
    slowed, delays = throttle.LoginThrottle(), []
    for _ in range(7):
        delays.append(slowed.delay("host", "ann"))
        with monkeypatch.context() as patch:
            patch.setattr(throttle, "MAX_DELAY", 0)
            async with slowed.attempt("host", "ann"):
                pass
    assert delays == [0, 0, 0, 0.5, 1, 2, 2]
    slowed.succeeded("host", "ann")
    assert slowed.delay("host", "ann") == 0


async def test_trying_many_names_slows_the_address_too():
    slowed = throttle.LoginThrottle()
    for n in range(15):
        async with slowed.attempt("host", f"user{n}"):
            pass
    assert (slowed.delay("host", "new"), slowed.delay("other", "new")) == (0.5, 0)


async def test_all_files_are_private(site):
    site.add_user()
    site.trust(application().der)
    await site.start()
    assert {each.stat().st_mode & 0o777 for each in [site.state, *site.state.rglob("*")]} == {
        0o600,
        0o700,
    }


@as_root
def test_commands_run_with_sudo_leave_files_of_the_service(site):
    site.state.mkdir()
    os.chown(site.state, NOBODY, NOBODY)
    client = application()
    site.add_user()
    site.trust(client.der)
    site.command("cert", "revoke", client.thumbprint)
    site.command("cert", "renew")
    owners = [(each.stat().st_uid, each.stat().st_gid) for each in site.state.rglob("*")]
    assert owners == [(NOBODY, NOBODY)] * 8


@pytest.mark.parametrize("link", ["users.json", "pki", "pki/trusted"])
def test_a_link_in_the_state_folder_is_not_followed(site, capsys, link):
    outside = site.folder / "outside"
    outside.mkdir()
    (site.state / link).parent.mkdir(parents=True)
    if link == "users.json":
        (site.state / link).symlink_to(outside / link)
        assert site.add_user() == 1
    else:
        (site.state / link).symlink_to(outside)
        assert site.command("cert", "trust", site.file(application().der)) == 1
    assert "cannot use" in capsys.readouterr().err
    assert not list(outside.iterdir())


@pytest.mark.parametrize("mistake", ["lines: [{nmae: a}]", "lnies: []", "history: {max_size: 1}"])
def test_a_mistake_elsewhere_in_the_file_keeps_nobody_from_being_locked_out(site, mistake):
    client = application()
    site.add_user()
    site.trust(client.der)
    site.config.write_text(f"server: {{state_dir: state}}\n{mistake}\n")
    assert site.command("user", "remove", "ann") == 0
    assert site.command("cert", "revoke", client.thumbprint) == 0


def test_a_misspelt_server_section_is_not_taken_for_the_default(site, capsys):
    site.config.write_text("sever: {state_dir: state}\n")
    assert site.command("user", "list") == 2
    assert "did you mean server?" in capsys.readouterr().err
