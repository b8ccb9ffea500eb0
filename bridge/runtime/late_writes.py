"""Writes that were sent and have not shown yet.

Some controllers acknowledge a write and apply it much later. Until it shows, or some seconds have
passed, its register is in doubt: it is polled closely, and its old content proves nothing.
"""

import time
from collections.abc import Iterable
from dataclasses import dataclass

from bridge.profile.codec import Content
from bridge.runtime.values import Value

DOUBT_TIME = 3.0


@dataclass(slots=True, eq=False)
class SentWrite:
    register: Value
    content: Content | None  # None: any change counts as its effect
    until: float
    has_shown: bool = False


class LateWrites:
    def __init__(self, settle: float) -> None:
        self.doubt_time = DOUBT_TIME + settle
        self.sent: dict[Value, list[SentWrite]] = {}  # the oldest first

    @property
    def may_still_show(self) -> bool:
        now = time.monotonic()
        return any(each.until > now for sent in self.sent.values() for each in sent)

    def add(self, register: Value, content: Content | None) -> SentWrite:
        write = SentWrite(register, content, time.monotonic() + self.doubt_time)
        self.sent.setdefault(register, []).append(write)
        return write

    def discard(self, writes: Iterable[SentWrite]) -> None:
        """These are accounted for."""
        for write in writes:
            if write in (sent := self.sent.get(write.register, [])):
                sent.remove(write)

    def note_change(self, register: Value, content: Content) -> None:
        """A controller applies writes in order, so those before the one that shows are over."""
        sent = self.sent.get(register, [])
        for position, write in enumerate(sent):
            if write.content in (None, content):
                write.has_shown = True
                del sent[: position + 1]
                return

    def of(self, register: Value) -> list[SentWrite]:
        """Those that may still show. Only a reply from after their time ends the doubt."""
        return [each for each in self.sent.get(register, ()) if each.until > register.reply.clock]

    def in_doubt(self) -> list[Value]:
        self.sent = {register: sent for register in self.sent if (sent := self.of(register))}
        return list(self.sent)
