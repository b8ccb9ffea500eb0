"""Feeds the history with the changes of the tags that it keeps, and with all events."""

import time
from collections.abc import Iterable, Sequence

from bridge.events import Event
from bridge.history import HistoryStore
from bridge.plant.subscribers import Subscriber
from bridge.plant.views import ControllerView, Tag
from bridge.status import Status


class Recorder(Subscriber):
    def __init__(self, store: HistoryStore) -> None:
        self._store = store
        self._latest: dict[str, float] = {}

    def restate(self, controllers: Iterable[ControllerView]) -> None:
        """Record the present values, for a history that starts while the plant is running."""
        now, tags = time.time(), list(_kept(controllers))
        self._record_units(tags)
        self._latest |= {tag.path: now for tag in tags}
        self._store.record_all([(tag.path, now, tag.data, tag.status.code) for tag in tags])

    def tags_changed(self, controller: ControllerView, tags: Sequence[Tag]) -> None:
        latest, changes, good = self._latest, [], Status.GOOD
        for tag in tags:
            if tag.parameter.in_history:
                path, status, moment = tag.path, tag.status, tag.time
                # A change of quality alone happens now, whenever the value itself was read.
                if status is not good or moment <= latest.get(path, 0):
                    moment = tag.changed_at
                latest[path] = moment
                changes.append((path, moment, tag.data, status.code))
        if changes:
            self._store.record_all(changes)

    def scales_changed(self, controller: ControllerView, tags: Sequence[Tag]) -> None:
        self._record_units(tags)

    def _record_units(self, tags: Sequence[Tag]) -> None:
        for tag in tags:
            if tag.parameter.in_history and tag.unit is not None:
                self._store.record_unit(tag.path, tag.unit)

    def event_raised(self, event: Event) -> None:
        self._store.record_event(event)

    def controllers_changed(
        self, removed: Sequence[ControllerView], added: Sequence[ControllerView]
    ) -> None:
        self._store.end_values(tag.path for tag in _kept(removed))
        # An added controller may have been read already, before it became part of the plant.
        self.restate(added)


def _kept(controllers: Iterable[ControllerView]) -> Iterable[Tag]:
    return (tag for each in controllers for tag in each.tags.values() if tag.parameter.in_history)
