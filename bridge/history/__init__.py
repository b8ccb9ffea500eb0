"""Samples in SQLite."""

from bridge.history.archive import Unavailable
from bridge.history.raw import Query, query_for
from bridge.history.samples import Sample
from bridge.history.store import HistoryStore

__all__ = ["HistoryStore", "Query", "Sample", "Unavailable", "query_for"]
