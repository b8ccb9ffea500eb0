"""The last minutes of each channel, so that a page has a trend as soon as it opens."""

import asyncio
import math
import time
from array import array
from collections.abc import Sequence

from bridge.plant import ControllerView, Plant, Subscriber, Tag
from bridge.status import Status
from bridge.web.faces import Overview

PERIOD = 2.0
LENGTH = 300


class Trends(Subscriber):
    """A ring of samples for each value. Sample number `n` is at `n % LENGTH`; NaN is a gap."""

    def __init__(self, overviews: Sequence[Overview]) -> None:
        self.count = 0
        self.cleared_at = 0  # the last sample before which some ring was emptied
        values = [value for each in overviews for face in each.faces for value in face.trended]
        self._rings = {value: _empty() for value in values}
        self._units: dict[Tag, str | None] = {}
        self._interrupted: set[Tag] = set()

    def tags_changed(self, controller: ControllerView, values: Sequence[Tag]) -> None:
        """A fault that comes and goes between two samples leaves a gap too."""
        for value in values:
            if value.status is not Status.GOOD and value in self._rings:
                self._interrupted.add(value)

    def sample(self, gap: bool = False) -> None:
        for value, ring in self._rings.items():
            number = math.nan
            if value.status is Status.GOOD and isinstance(value.data, int | float):
                if self._units.setdefault(value, value.unit) != value.unit:
                    self._units[value], ring[:] = value.unit, _empty()  # °C became °F
                    self.cleared_at = self.count
                if not gap and value not in self._interrupted:
                    number = value.data
            ring[self.count % LENGTH] = number
        self._interrupted.clear()
        self.count += 1

    def since(self, value: Tag, first: int) -> list[float | None]:
        """The samples from number `first` on, as far as they are kept."""
        ring = self._rings[value]
        numbers = (ring[n % LENGTH] for n in range(max(first, self.count - LENGTH, 0), self.count))
        return [None if math.isnan(number) else number for number in numbers]

    async def keep_sampling(self, plant: Plant) -> None:
        unsubscribe = plant.subscribe(self)
        due = time.monotonic()
        try:
            while True:
                self.sample(gap=time.monotonic() > due + PERIOD)  # Held up: nothing is known.
                due += PERIOD
                await asyncio.sleep(max(due - time.monotonic(), 0))
        finally:
            unsubscribe()


def _empty() -> "array[float]":
    return array("d", [math.nan]) * LENGTH
