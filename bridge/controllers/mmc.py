"""MMC: a channel's mode costs a frame to read, so it is polled only while it may change."""

from collections.abc import Mapping, Sequence

from bridge.profile.layout import Layout
from bridge.runtime.driver import Driver
from bridge.runtime.memory import Memory
from bridge.runtime.values import Value

_STANDBY = 0
_ENDS_BY_ITSELF = (2, 3, 5, 7)  # the two tunes, the program and the delayed start
_WATCHED = ("Operational.Mode", "Operational.StatusWord", "Output", "Operational.CoolingOutput")


class Mmc(Driver):
    def __init__(
        self, layout: Layout, unit: int, values: Mapping[str, Value], memory: Memory
    ) -> None:
        super().__init__(layout, unit, values, memory)
        self._status_words: dict[Value, int | None] = {}
        self._channels = [
            [values[f"Channel{channel}.{name}"] for name in _WATCHED]
            for channel in range(1, layout.channels + 1)
        ]

    def watched(self) -> Sequence[Value]:
        modes = []
        for mode, word, heating, cooling in self._channels:
            state, code = word.code, mode.code
            is_news = state != self._status_words.get(word)
            self._status_words[word] = state
            was_started = code == _STANDBY and bool(heating.code or cooling.code)
            if not mode.is_process and (is_news or was_started or code in _ENDS_BY_ITSELF):
                modes.append(mode)
        return modes


DRIVER = Mmc
