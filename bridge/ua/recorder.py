"""Feeds the history with the changes of the historizing variables."""

from collections.abc import Iterable, Mapping, Sequence

from bridge.plant.history import HistoryStore
from bridge.runtime.controller import Controller, Listener
from bridge.runtime.values import Value
from bridge.status import Status
from bridge.ua.bindings import Binding
from bridge.ua.nodes import Node
from bridge.ua.statuses import CODES


class Recorder(Listener):
    def __init__(
        self, store: HistoryStore, nodes: Iterable[Node], controllers: Mapping[str, Controller]
    ) -> None:
        self._store = store
        self._names = {
            controllers[node.binding.owner].values[node.binding.key]: str(node.node_id.Identifier)
            for node in nodes
            if node.attributes.historizing and isinstance(node.binding, Binding)
        }
        self._latest: dict[Value, float] = {}

    def values_changed(self, controller: Controller, values: Sequence[Value]) -> None:
        for value in values:
            if name := self._names.get(value):
                # A change of quality alone happens now, whenever the value itself was read.
                is_news = value.status is Status.GOOD and value.time > self._latest.get(value, 0)
                time = self._latest[value] = value.time if is_news else value.changed_at
                number = float(value.data) if isinstance(value.data, int | float) else None
                self._store.record(name, time, number, CODES[value.status].value)
