"""Whether a controller's RAM holds anything that its EEPROM lacks."""

from collections.abc import Callable, Iterable

from bridge.profile.codec import Content
from bridge.profile.layout import Layout
from bridge.runtime.memory import Memory
from bridge.runtime.values import Value

_UNSAVED = "unsaved"


class Saving:
    def __init__(self, layout: Layout, memory: Memory, on_change: Callable[[], None]) -> None:
        # We saved, and have seen no change since: another save would only wear the EEPROM.
        self.is_current = False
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
