"""What a front end may use of the history."""

from bridge.history import (
    EARLIEST,
    GAP,
    LATEST,
    SECOND,
    EventQuery,
    HistoryFile,
    HistoryStore,
    PathSample,
    Query,
    Sample,
    SampleValue,
    Unavailable,
    microseconds,
    query_for,
    status_name,
)

__all__ = [
    "EARLIEST",
    "GAP",
    "LATEST",
    "SECOND",
    "EventQuery",
    "HistoryFile",
    "HistoryStore",
    "PathSample",
    "Query",
    "Sample",
    "SampleValue",
    "Unavailable",
    "microseconds",
    "query_for",
    "status_name",
]
