"""Keeping a stranger, or a fault that repeats, from filling the log."""

import time
from collections.abc import Hashable


class LogLimit:
    """Lets each subject be logged once a minute, and only so many subjects."""

    PERIOD = 60.0
    SUBJECTS = 20

    def __init__(self) -> None:
        self._logged: dict[Hashable, float] = {}

    def allows(self, subject: Hashable) -> bool:
        now = time.monotonic()
        self._logged = {key: at for key, at in self._logged.items() if now - at < self.PERIOD}
        if subject in self._logged or len(self._logged) >= self.SUBJECTS:
            return False
        self._logged[subject] = now
        return True
