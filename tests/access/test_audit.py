import json
import logging
from contextlib import suppress
from datetime import UTC, datetime

from asyncua import Client, ua
from hypothesis import given
from hypothesis import strategies as st

from bridge.access import audit
from bridge.access.audit import AuditRecord
from bridge.access.users import UserFile
from bridge.roles import Role
from tests.kiln import kiln_plant
from tests.waiting import until


def record(new, user="ann"):
    return AuditRecord(user, "127.0.0.1:1", "write", "Oven1.Channel1.Setpoint", 100.0, new, "Good")


async def test_a_record_is_one_line_in_the_log_and_in_the_file(tmp_path, caplog):
    caplog.set_level(logging.INFO)
    trail = audit.AuditTrail(tmp_path)
    trail.start()
    before = datetime.now(UTC).replace(microsecond=0)
    trail.add(record(150.5))
    trail.stop()
    [line] = (tmp_path / "audit.log").read_text().splitlines()
    assert [each for each in caplog.messages if "Setpoint" in each] == [f"audit {line}"]
    fields = json.loads(line)
    assert before <= datetime.fromisoformat(fields.pop("time")) <= datetime.now(UTC)
    assert fields == {"version": 1, **vars(record(150.5))}


@given(
    user=st.text(st.characters(), max_size=50),
    value=st.recursive(st.none() | st.floats() | st.binary() | st.text(), st.lists),
)
def test_no_text_or_value_breaks_the_line(user, value):
    line = audit._line(record(value, user))
    assert line.isprintable()
    assert json.loads(line, parse_constant=int)["user"] == json.loads(json.dumps(user))


def test_a_huge_value_is_cut_short():
    assert len(audit._line(record(["x" * 10**5] * 10**5))) < 2500


async def test_the_files_are_bounded_and_keep_the_newest(tmp_path, monkeypatch):
    monkeypatch.setattr(audit, "FILE_SIZE", 1000)
    monkeypatch.setattr(audit, "_MAX_BATCH", 2)
    trail = audit.AuditTrail(tmp_path)
    trail.start()
    for n in range(100):
        trail.add(record(n))
    trail.stop()
    files = sorted(tmp_path.glob("audit.log*"), reverse=True)
    assert len(files) == 1 + audit.OLD_FILES
    assert all(file.stat().st_size <= 1000 for file in files)
    kept = [json.loads(line)["new"] for file in files for line in file.read_text().splitlines()]
    assert kept == list(range(100 - len(kept), 100))


async def test_a_file_that_cannot_be_written_is_reported_once_and_tried_again(tmp_path, caplog):
    caplog.set_level(logging.INFO)
    file = tmp_path / "audit.log"
    file.mkdir(parents=True)
    trail = audit.AuditTrail(tmp_path)
    trail.start()
    for n in range(3):
        trail.add(record(n))
    await until(lambda: "Audit lines go to this log only" in caplog.text)
    file.rmdir()
    file.write_text('{"half a li')
    trail.add(record(3))
    trail.stop()
    assert caplog.text.count("Setpoint") == 4
    assert sum(each.levelno == logging.ERROR for each in caplog.records) == 1
    assert json.loads(file.read_text().splitlines()[-1])["new"] == 3


def test_logins_push_out_no_write_and_strangers_no_login_even_across_restarts(
    tmp_path, monkeypatch
):
    monkeypatch.setattr(audit, "FILE_SIZE", 10_000)
    monkeypatch.setattr(audit, "_MAX_BATCH", 10)

    def login(user, result, action="login"):
        return AuditRecord(user, "127.0.0.1:1", action, "", None, None, result)

    def written(pattern):
        files = tmp_path.glob(pattern)
        return [json.loads(line) for file in files for line in file.read_text().splitlines()]

    strangers = [login("", "Bad", "connect"), login("ann", "Bad"), login("anonymous", "Good")]
    for n in range(20):
        trail = audit.AuditTrail(tmp_path)
        trail.start()
        for each in [record(f'{n} "action": "login"'), login("ann", "Good"), *strangers * 20]:
            trail.add(each)
        trail.stop()
    main = written("audit.log")
    assert sum(each["action"] == "write" for each in main) == 20
    assert {each["result"] for each in main} == {"Good", "Bad"}
    logins = [
        (each["user"], each["action"], each["result"]) for each in main + written("logins.log")
    ]
    assert logins.count(("ann", "login", "Good")) == 20
    assert len(list(tmp_path.glob("strangers.log*"))) == 1 + audit.OLD_FILES


async def test_a_login_and_a_wrong_password_are_in_the_file_but_no_unknown_name():
    async with kiln_plant() as plant:
        state = plant.folder / "state"
        UserFile(state).add("ann", Role.VIEWER, "secret")
        for name, password in [("ann", "secret"), ("ann", "wrong"), ("secret", "ann")]:
            client = Client(plant.app.endpoint, timeout=60)
            client.set_user(name)
            client.set_password(password)
            with suppress(ua.uaerrors.BadUserAccessDenied):
                async with client:
                    pass
        await plant.stop()
        text = (state / "audit.log").read_text()
    assert "secret" not in text
    assert [(each["user"], each["result"]) for each in map(json.loads, text.splitlines())] == [
        ("anonymous", "Good"),
        ("ann", "Good"),
        ("ann", "BadUserAccessDenied"),
        ("", "BadUserAccessDenied"),
    ]
