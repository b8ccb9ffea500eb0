"""Telling the front ends what changes."""

from collections.abc import Callable, Sequence

from bridge.events import Event
from bridge.plant.views import ControllerView, Tag


class Subscriber:
    """Told from within the poll, so it must be quick. Override what you need.

    If it raises, the controller that the news was about has Bad values until a retry succeeds.
    """

    def tags_changed(self, controller: ControllerView, tags: Sequence[Tag]) -> None:
        """Their data or their status is new. Those of one reply come together."""

    def scales_changed(self, controller: ControllerView, tags: Sequence[Tag]) -> None:
        """Their unit or their limits may be new. Comes before `tags_changed`."""

    def state_changed(self, controller: ControllerView) -> None:
        """`online` or `unsaved_changes` is new."""

    def event_raised(self, event: Event) -> None:
        """An alarm has changed, or a tune has started or ended."""

    def controllers_changed(
        self, removed: Sequence[ControllerView], added: Sequence[ControllerView]
    ) -> None:
        """After a reload; lines may have changed too. A changed controller is in both lists.

        The tags of a removed controller say nothing any more, and must be dropped.
        """


class Subscribers:
    def __init__(self) -> None:
        self._all: list[Subscriber] = []

    def add(self, subscriber: Subscriber) -> Callable[[], None]:
        def remove() -> None:
            self._all = [each for each in self._all if each is not subscriber]

        self._all = [*self._all, subscriber]  # A new list, since `tell` may be using the old one.
        return remove

    def tell(self, news: Callable[[Subscriber], None]) -> None:
        """One that raises does not keep the news from the others. Its error is raised last."""
        failure = None
        for subscriber in self._all:
            try:
                news(subscriber)
            except Exception as error:
                failure = failure or error
        if failure:
            raise failure
