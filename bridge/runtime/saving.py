"""Whether a controller's RAM holds anything that its EEPROM lacks."""

import time
from collections.abc import Callable, Iterable, Mapping

from bridge.profile.codec import Content
from bridge.profile.layout import Layout
from bridge.runtime.memory import Memory
from bridge.runtime.values import Value
from bridge.status import Refusal, Status

_UNSAVED = "unsaved"
# A save with no change in sight may still be needed, for a change on the panel. This many are
# sent, and then one in each interval: a looping client needs 19 years for a million.
SPARE_SAVES, SPARE_SAVE_INTERVAL = 5, 600.0


def setting_of(values: Mapping[str, Value], value: Value) -> str:
    """Its path, and what selects it where several settings share one register."""
    selectors = (str(values[path].code) for path, _ in value.parameter.only_when)
    return " ".join([value.parameter.path, *selectors])


class Saving:
    def __init__(self, layout: Layout, memory: Memory, on_change: Callable[[], None]) -> None:
        self.is_current = False  # We saved, and have seen no change since.
        self._spares_back_at = 0.0  # when all spare saves are available again
        self._can_save = layout.save_command is not None
        self._memory = memory
        self._on_change = on_change
        self._seen: dict[Value, Content] = {}

    @property
    def unsaved_changes(self) -> bool:
        return bool(self._memory.get(_UNSAVED))

    def note_write(self, value: Value | None = None) -> None:
        """Something was written through us, or may have been."""
        if self._can_save and (value is None or value.parameter.definition.needs_save):
            self.is_current = False
            self._set_unsaved(True)

    def permit_save(self) -> None:
        if not self.is_current:
            return
        now = time.monotonic()
        back_at = max(self._spares_back_at, now) + SPARE_SAVE_INTERVAL
        if (wait := back_at - now - SPARE_SAVES * SPARE_SAVE_INTERVAL) > 0:
            raise Refusal(
                Status.BUSY,
                "not sent, to spare the EEPROM: no change was seen since the last saves; "
                f"try again once a setting has changed, or in {wait:.0f} s",
            )
        self._spares_back_at = back_at

    def is_in_ram_only(self, setting: str) -> bool:
        """Whether it was last written while the layout's `keep_switch` was off."""
        return bool(self._memory.get(f"{_UNSAVED} {setting}"))

    def note_in_ram_only(self, setting: str, is_so: bool) -> None:
        if is_so != self.is_in_ram_only(setting):
            self._memory.put(f"{_UNSAVED} {setting}", int(is_so))

    def note_save(self) -> None:
        self.is_current = True
        self._set_unsaved(False)

    def observe(self, values: Iterable[Value]) -> None:
        """A tune or the front panel changes RAM too."""
        for value in values if self._can_save else ():
            definition, content = value.parameter.definition, value.content
            if definition.writable and definition.needs_save and content is not None:
                self.is_current &= self._seen.get(value, content) == content
                self._seen[value] = content

    def _set_unsaved(self, unsaved: bool) -> None:
        if unsaved != self.unsaved_changes:
            self._memory.put(_UNSAVED, int(unsaved))
            self._on_change()
