"""A mistake in our own code, such as in a driver or a subscriber. It costs one controller."""

import logging
import math
import time
import traceback

log = logging.getLogger(__name__)

FIRST_PAUSE, LONGEST_PAUSE = 1.0, 60.0


class Failures:
    def __init__(self, controller: str) -> None:
        self.present = ""  # the failure from which the controller has not recovered yet
        self.retry_at = -math.inf
        self._controller = controller
        self._pause = 0.0
        self._logged: set[tuple[object, ...]] = set()

    def note(self, error: Exception) -> None:
        now = time.monotonic()
        if now > self.retry_at + 2 * LONGEST_PAUSE:  # It had worked for a long time.
            self._pause, self._logged = 0.0, set()
        if not self.present:
            self._pause = min(max(2 * self._pause, FIRST_PAUSE), LONGEST_PAUSE)
            self.retry_at = now + self._pause
        self.present = f"internal error: {error!r}"
        last = traceback.extract_tb(error.__traceback__)[-1]
        if (place := (type(error), last.filename, last.lineno)) not in self._logged:
            self._logged.add(place)
            message = "%s: internal error. Its values are Bad until a retry succeeds"
            log.error(message, self._controller, exc_info=error)
