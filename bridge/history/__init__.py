"""Samples and events in SQLite.

`HistoryStore` is the running gateway's. `HistoryFile` reads the same file from another process.
"""

from bridge.history.journal import EventQuery
from bridge.history.raw import Query, query_for
from bridge.history.reading import HistoryFile
from bridge.history.samples import (
    EARLIEST,
    GAP,
    LATEST,
    SECOND,
    PathSample,
    Sample,
    SampleValue,
    microseconds,
    status_name,
)
from bridge.history.sql import Unavailable
from bridge.history.store import HistoryStore
from bridge.history.trend import OUTLINE_PERIOD, Point

__all__ = [
    "EARLIEST",
    "GAP",
    "LATEST",
    "OUTLINE_PERIOD",
    "SECOND",
    "EventQuery",
    "HistoryFile",
    "HistoryStore",
    "PathSample",
    "Point",
    "Query",
    "Sample",
    "SampleValue",
    "Unavailable",
    "microseconds",
    "query_for",
    "status_name",
]
