"""The journal: events in the file, and the alarms that still need attention."""

import json
import logging
import sqlite3
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, replace

from bridge.events import AlarmChange, AlarmState, Event, EventKind
from bridge.history.samples import EARLIEST, LATEST, microseconds
from bridge.history.sql import number
from bridge.status import Status

log = logging.getLogger(__name__)

_STATUSES = {status.code: status for status in Status}
#: Of a row, with what SQLite and the index add.
_SIZE = "(length(CAST(json AS BLOB)) + length(source) + length(topic) + 100)"


@dataclass(frozen=True, slots=True)
class EventQuery:
    """Events from `since` on and before `until`, in microseconds since 1970."""

    since: int = EARLIEST
    until: int = LATEST
    source: str = ""  # a controller with its channels, or one channel; empty for all
    newest_first: bool = False
    delivered: int = 0  # how many events at the range's first time an earlier page had

    def matches(self, event: Event) -> bool:
        is_inside = not self.source or f"{event.source}.".startswith(f"{self.source}.")
        return is_inside and self.since <= microseconds(event.time) < self.until

    def after(self, events: Sequence[Event]) -> "EventQuery":
        """The query for what follows these, which are the first of its answer."""
        if not events:
            return self
        times = [microseconds(event.time) for event in events]
        last, delivered = times[-1], times.count(times[-1])
        if last == (self.until - 1 if self.newest_first else self.since):
            delivered += self.delivered
        if self.newest_first:
            return replace(self, until=last + 1, delivered=delivered)
        return replace(self, since=last, delivered=delivered)


def topic(event: Event) -> str:
    return event.alarm_path or event.source


def page(
    query: EventQuery, most: int, stored: list[Event], unwritten: Iterable[Event] = ()
) -> tuple[list[Event], EventQuery | None]:
    """One page of the answer, and the query for the rest. `stored` is from `select`."""
    found = sorted([*stored, *filter(query.matches, unwritten)], key=lambda e: microseconds(e.time))
    found = (found[::-1] if query.newest_first else found)[query.delivered :]
    return found[:most], query.after(found[:most]) if len(found) > most else None


def select(sql: sqlite3.Connection, query: EventQuery, most: int) -> list[Event]:
    """Enough for a page of `most` events, oldest first."""
    order = "DESC" if query.newest_first else "ASC"
    rows = sql.execute(
        "SELECT CAST(json AS BLOB) FROM events WHERE time >= ?1 AND time < ?2 "
        "AND (?3 = '' OR substr(source || '.', 1, length(?3) + 1) = ?3 || '.') "
        f"ORDER BY time {order}, rowid {order}",
        (query.since, query.until, query.source),
    )
    found: list[Event] = []
    for (text,) in rows:
        found += _decoded(text)
        if len(found) > query.delivered + most:
            break
    rows.close()
    return found[::-1] if query.newest_first else found


def standing_alarms(sql: sqlite3.Connection) -> list[Event]:
    rows = sql.execute("SELECT CAST(json AS BLOB) FROM alarms")
    return [event for (text,) in rows for event in _decoded(text)]


class Journal:
    """Adds events, and keeps them within their share. The caller holds the transaction."""

    def __init__(self, sql: sqlite3.Connection) -> None:
        self._sql = sql
        self._size = self._size_after(0)

    def add(self, events: Sequence[Event], alarms: Mapping[str, Event | None]) -> None:
        """`alarms` has the last event of each alarm that changed."""
        if events:
            last = number(self._sql, "SELECT ifnull(max(rowid), 0) FROM events")
            rows = [(microseconds(e.time), e.source, topic(e), _encoded(e)) for e in events]
            self._sql.executemany("INSERT INTO events VALUES (?, ?, ?, ?)", rows)
            self._size += self._size_after(last)
        for path, event in alarms.items():
            if event and event.alarm and event.alarm.needs_attention:
                self._sql.execute("REPLACE INTO alarms VALUES (?, ?)", (path, _encoded(event)))
            else:
                self._sql.execute("DELETE FROM alarms WHERE topic = ?", (path,))

    def trim(self, share: int) -> None:
        """The topics that take the most room lose their oldest events first.

        So an alarm that chatters pushes out only its own past.
        """
        if self._size <= share:
            return
        self._sql.execute(
            f"""DELETE FROM events WHERE rowid IN (SELECT id FROM (
                SELECT id, sum(size) OVER (ORDER BY depth, id DESC) AS total FROM (
                    SELECT rowid AS id, {_SIZE} AS size,
                        row_number() OVER (PARTITION BY topic ORDER BY rowid DESC) AS depth
                    FROM events)
            ) WHERE total > ?)""",
            (share * 0.95,),
        )
        self._size = self._size_after(0)

    def _size_after(self, rowid: int) -> int:
        return number(
            self._sql, f"SELECT ifnull(sum({_SIZE}), 0) FROM events WHERE rowid > ?", rowid
        )


def _encoded(event: Event) -> str:
    alarm = None
    if event.alarm:
        usual = asdict(AlarmState("", ""))
        alarm = {key: value for key, value in asdict(event.alarm).items() if value != usual[key]}
        if "quality" in alarm:
            alarm["quality"] = event.alarm.quality.code
    fields = event.kind, event.source, event.message, event.severity, alarm, event.time
    return json.dumps([*fields, event.id.hex(), event.change], separators=(",", ":"))


def _decoded(text: bytes) -> list[Event]:
    """The event, or none if its row is damaged."""
    try:
        kind, source, message, severity, fields, time, event_id, change = json.loads(text)
        alarm = None
        if fields is not None:
            quality = _STATUSES[fields.get("quality", 0)]
            alarm = AlarmState(**{"name": "", "input": "", **fields, "quality": quality})
        rest = float(time), bytes.fromhex(event_id), change and AlarmChange(change)
        return [Event(EventKind(kind), source, message, severity, alarm, *rest)]
    except (ValueError, TypeError, LookupError, AttributeError) as error:
        log.error("An event in the journal is damaged, and is left out: %s", error)
        return []
