import json
import logging
from datetime import UTC, datetime

from hypothesis import given
from hypothesis import strategies as st

from bridge.access import audit
from bridge.access.audit import AuditRecord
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
