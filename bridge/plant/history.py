"""What a front end may use of the history."""

from bridge.history import HistoryStore, Query, Sample, Unavailable, query_for

__all__ = ["HistoryStore", "Query", "Sample", "Unavailable", "query_for"]
