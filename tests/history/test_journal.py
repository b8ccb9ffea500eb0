import random
import sqlite3
import time
from contextlib import closing
from dataclasses import replace

import pytest

from bridge.events import AlarmState, Event, EventKind
from bridge.history import EventQuery, HistoryFile, microseconds, unwritten
from bridge.status import Status
from tests.history.helpers import FILE, GOOD, PV, running

START = round(time.time()) - 100_000


def alarm(source, second=0, **state):
    state = AlarmState("Alarms.Alarm1", f"{source}.Alarms.Alarm1", **state)
    return Event(EventKind.CONTROLLER_ALARM, source, "Too hot", 500, state, START + second)


async def read(history, query, most=1000):
    found = []
    while query:
        events, query = await history.read_events(query, most)
        assert len(events) == most or not query
        found += events
    return found


async def flush(history):
    await history.flush()
    await history._in_thread(history._archive.tidy)


async def test_events_come_back_whole_and_standing_alarms_outlive_a_restart(tmp_path):
    seen = alarm(
        *("Oven1.Channel1", 0.1234567),
        active=True,
        active_changed_at=START - 0.5,
        acknowledged_changed_at=START,
        quality=Status.STALE,
        comment="Tür offen'); \0 \ud800",
        comment_locale="de",
        user="anna",
    )
    waiting = alarm("Oven1.Channel2", 1, acknowledged=False)
    tune = Event(EventKind.TUNE_ENDED, "Oven1.Channel1", "Tune ended", 100, time=START + 4)
    events = [seen, waiting, alarm("Oven2", 2, active=True), alarm("Oven2", 3), tune]
    async with running(tmp_path) as history:
        for event in events:
            history.record_event(event)
            await flush(history)
    with HistoryFile(tmp_path) as file:
        assert list(file.events(EventQuery(), page=3)) == [events[:3], events[3:]]
    async with running(tmp_path) as history:
        assert history.standing_alarms == [seen, waiting]


@pytest.mark.parametrize("most", [1, 2, 7])
async def test_pages_by_source_and_time_in_both_directions(tmp_path, most):
    chance = random.Random(most)
    sources = ["Oven1", "Oven1.Channel1", "Oven1.Channel10", "Oven10"]
    events = [alarm(chance.choice(sources), n // 5) for n in range(60)]
    async with running(tmp_path) as history:
        for number, event in enumerate(events):
            history.record_event(event)
            if number == 42:
                await flush(history)
        for source, members in [("", sources), ("Oven1", sources[:3]), (sources[1], sources[1:2])]:
            query = EventQuery(microseconds(START + 1), microseconds(START + 10), source)
            expected = [each for each in events[5:50] if each.source in members]
            assert await read(history, query, most) == expected
            assert await read(history, replace(query, newest_first=True), most) == expected[::-1]


@pytest.mark.parametrize("batch", [100, 10**6], ids=["on the disk", "in memory"])
async def test_neither_samples_nor_a_chattering_alarm_push_out_others(tmp_path, monkeypatch, batch):
    monkeypatch.setattr(unwritten, "MAX_EVENTS", 200)
    quiet = [alarm(f"Oven1.Channel{n}", n) for n in range(20)]
    chatter = [alarm("Oven2", 100 + n, active=n % 2 == 0) for n in range(2000)]
    chance = random.Random(1)
    async with running(tmp_path, max_size=600_000) as history:
        for number, event in enumerate(quiet + chatter):
            history.record_event(event)
            if number % batch == batch - 1:
                moments = range(START + number * 40, START + number * 40 + 4000)
                history.record_all([(PV, each, chance.random(), GOOD) for each in moments])
                await flush(history)
        kept = await read(history, EventQuery())
    assert 40 < len(kept) < 400
    assert kept == quiet + chatter[20 - len(kept) :]


async def test_a_damaged_event_costs_no_other(tmp_path, caplog):
    events = [alarm("Oven1", n) for n in range(3)]
    async with running(tmp_path) as history:
        for event in events:
            history.record_event(event)
    with closing(sqlite3.connect(tmp_path / FILE)) as sql, sql:
        sql.execute("UPDATE events SET json = x'ff00' WHERE rowid = 2")
    async with running(tmp_path) as history:
        assert await read(history, EventQuery(), 1) == events[::2]
    assert "damaged" in caplog.text
