"""Trends and the journal from the history, as JSON for the page's script and as CSV."""

import csv
import io
import math
import time
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime

from bridge.events import AlarmChange, Event
from bridge.files.spreadsheet import as_cell
from bridge.plant import Tag
from bridge.plant.history import (
    OUTLINE_PERIOD,
    SECOND,
    EventQuery,
    HistoryStore,
    Point,
    microseconds,
)
from bridge.web.faces import Face
from bridge.web.views import with_lists

LONGEST_SPAN = 7 * 86400
EVENTS_SHOWN = 200
EVENTS_IN_CSV = 20_000
_DEFAULT_SPAN = 600
_PERIODS = (2, 5, 10, 15, 20, 30, 60, 120)  # and then the multiples of the outline's
#: The most points of a chart: one face's, and each of several. With the latter, a day is thinned
#: from the outlines.
_WIDEST, _WIDEST_OF_SEVERAL = 2000, 300


@dataclass(frozen=True, slots=True)
class Trend:
    """Points are numbered by their period since 1970."""

    faces: Sequence[Face]
    period: int  # seconds
    length: int  # the points of the whole span
    numbers: range  # of the points that it has
    points: Mapping[str, list[Point]]  # by path; a tag that is not in the history has none

    def of(self, tag: Tag) -> list[Point]:
        return self.points.get(tag.path) or [Point(None, None, None)] * len(self.numbers)


async def read_trend(
    store: HistoryStore | None, faces: Sequence[Face], span: int, width: int, since: int
) -> Trend:
    """The last `span` seconds in at most `width` points, or those from number `since` on."""
    span = min(span or _DEFAULT_SPAN, LONGEST_SPAN)
    widest = _WIDEST if len(faces) == 1 else _WIDEST_OF_SEVERAL
    least, coarse = span / min(width or _WIDEST_OF_SEVERAL, widest), OUTLINE_PERIOD // SECOND
    period = next((p for p in _PERIODS if p >= least), math.ceil(least / coarse) * coarse)
    length, end = math.ceil(span / period), int(time.time() // period) + 1
    numbers = range(since if end - length < since <= end else end - length, end)
    step = period * SECOND
    starts = range(numbers.start * step, numbers.stop * step, step)
    paths = [tag.path for face in faces for tag in face.trended if tag.parameter.in_history]
    points = await store.trend(paths, starts) if store and starts else {}
    return Trend(faces, period, length, numbers, points)


def trend_json(trend: Trend) -> Iterator[str]:
    """`first` is 0 where the answer has the whole span. The last point may still change."""
    numbers = trend.numbers
    first = numbers.start if len(numbers) < trend.length else 0
    head = {"first": first, "next": numbers.stop, "period": trend.period, "length": trend.length}

    def lists(field: str) -> Iterator[object]:
        for face in trend.faces:
            yield [[getattr(point, field) for point in trend.of(tag)] for tag in face.trended]

    yield from with_lists(
        head, faces=lists("last"), least=lists("least"), greatest=lists("greatest")
    )


def trend_csv(trend: Trend) -> Iterator[str]:
    yield "\ufeff" + _csv([("time", "path", "least", "greatest", "unit")])
    times = [_time(number * trend.period, "seconds") for number in trend.numbers]
    for tag in (tag for face in trend.faces for tag in face.trended):
        if tag.path in trend.points:
            yield _csv(
                (start, tag.path, point.least, point.greatest, tag.unit)
                for start, point in zip(times, trend.of(tag), strict=True)
            )


async def read_journal(
    store: HistoryStore | None, span: int, most: int
) -> tuple[list[Event], bool]:
    """The newest events of the last `span` seconds, or of all time, and whether there are more."""
    if not store:
        return [], False
    since = microseconds(time.time() - min(span, LONGEST_SPAN)) if span else 0
    events, rest = await store.read_events(EventQuery(since, newest_first=True), most)
    return events, rest is not None


def journal_json(events: Sequence[Event], has_more: bool) -> Iterator[str]:
    rows = ({"id": event.id.hex(), "time": event.time, **_row(event)} for event in events)
    return with_lists({"more": has_more}, events=rows)


def journal_csv(events: Sequence[Event], has_more: bool) -> Iterator[str]:
    titles = ("time", "source", "change", "message", "severity", "user", "comment")
    yield "\ufeff" + _csv([titles])
    for event in events:
        yield _csv([(_time(event.time, "milliseconds"), *_row(event).values())])
    if has_more:
        yield _csv([("", "", "", "Older events are left out; see ua-bridge alarms", "", "", "")])


def _row(event: Event) -> dict[str, object]:
    alarm = event.alarm
    is_by_user = alarm and event.change in (AlarmChange.ACKNOWLEDGED, AlarmChange.COMMENTED)
    change = str(event.change or event.kind)
    if alarm and event.change is AlarmChange.QUALITY:
        change = "readable" if alarm.quality.has_value else "unreadable"
    return {
        "source": event.source,
        "change": change,
        "message": event.message,
        "severity": event.severity,
        "user": alarm.user if alarm and is_by_user else "",
        "comment": alarm.comment if alarm and is_by_user else "",
    }


def _time(unix_time: float, precision: str) -> str:
    return datetime.fromtimestamp(unix_time, UTC).isoformat(timespec=precision)


def _csv(rows: Iterable[Iterable[object]]) -> str:
    text = io.StringIO()
    csv.writer(text).writerows(map(as_cell, row) for row in rows)
    return text.getvalue()
