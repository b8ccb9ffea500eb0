"""Feeds the history with the changes of the tags that it keeps."""

from collections.abc import Sequence

from bridge.history import HistoryStore
from bridge.plant.subscribers import Subscriber
from bridge.plant.views import ControllerView, Tag
from bridge.status import Status


class Recorder(Subscriber):
    def __init__(self, store: HistoryStore) -> None:
        self._store = store
        self._latest: dict[str, float] = {}

    def tags_changed(self, controller: ControllerView, tags: Sequence[Tag]) -> None:
        for tag in tags:
            if tag.parameter.in_history:
                path = tag.path
                # A change of quality alone happens now, whenever the value itself was read.
                is_news = tag.status is Status.GOOD and tag.time > self._latest.get(path, 0)
                time = self._latest[path] = tag.time if is_news else tag.changed_at
                number = float(tag.data) if isinstance(tag.data, int | float) else None
                self._store.record(path, time, number, tag.status.code)
