"""The file that says where the next replay starts."""

import json
import time

import pytest

from bridge.mqtt import progress
from bridge.mqtt.progress import Progress


def loaded(folder, has_primary_host=False):
    found = Progress(folder, has_primary_host)
    found.load()
    return found


@pytest.mark.parametrize(("has_primary_host", "margin"), [(False, 10), (True, 100)])
def test_only_what_was_sent_well_before_an_answer_counts(tmp_path, has_primary_host, margin):
    own = loaded(tmp_path, has_primary_host)
    start, before = own.delivered, time.monotonic()
    own.note_sent(start + 1)
    own.confirm(before + margin - 1)
    assert own.delivered == start
    own.confirm(time.monotonic() + margin + 0.001)
    assert own.delivered == start + 1


async def test_the_file_is_written_at_the_start_then_rarely_and_at_the_end(tmp_path):
    own = loaded(tmp_path)
    own.delivered, own.bd_seq = 5, 255
    await own.tick()
    own.delivered = 6
    await own.tick()
    stored = json.loads((tmp_path / "mqtt.json").read_text())
    assert stored == {"format": 1, "delivered": 5, "bd_seq": 255}
    await own.save()
    assert (loaded(tmp_path).delivered, loaded(tmp_path).bd_seq) == (6, 255)


async def test_a_clock_that_is_set_back_takes_the_start_of_the_replay_along(tmp_path):
    own = loaded(tmp_path)
    own.delivered += 3600 * progress.SECOND
    await own.tick()
    assert json.loads((tmp_path / "mqtt.json").read_text())["delivered"] < time.time() * 1e6


@pytest.mark.parametrize("content", [b"", b"[1]", b"\xff", b'{"format": 1, "delivered": "x"}'])
def test_a_damaged_file_loses_no_sample(tmp_path, content, caplog):
    (tmp_path / "mqtt.json").write_bytes(content)
    assert loaded(tmp_path).delivered == 0 and "damaged" in caplog.text


async def test_the_file_of_a_newer_release_is_left_alone(tmp_path, caplog):
    (tmp_path / "mqtt.json").write_text('{"format": 2}')
    await loaded(tmp_path).tick()
    assert (tmp_path / "mqtt.json").read_text() == '{"format": 2}' and "newer" in caplog.text
