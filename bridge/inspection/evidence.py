"""What the surveyed words mean, worked out by the same code as in the running gateway."""

import tempfile
from collections.abc import Collection
from fnmatch import fnmatchcase
from pathlib import Path
from typing import cast

from bridge.config import ControllerSettings, LineSettings
from bridge.control.text import show_value
from bridge.inspection.survey import Survey, read_of
from bridge.modbus import ExceptionReply, NoReply, Read
from bridge.profile.codec import Words
from bridge.runtime.contact import refusal_for
from bridge.runtime.extra_reads import ExtraReads
from bridge.runtime.image import Image
from bridge.runtime.index import ValueIndex
from bridge.runtime.memory import Memory
from bridge.runtime.operation import Operation
from bridge.runtime.planner import spans_of
from bridge.runtime.raw import RawReply
from bridge.runtime.values import Value
from bridge.status import Refusal, Status
from bridge.wire import Table

_ROUNDS = 4  # A value shows only once it has been read after all that its scale depends on.


class Evidence:
    """The controller's values as they would be with every address moved by `shift`."""

    def __init__(
        self,
        survey: Survey,
        line: LineSettings,
        controller: ControllerSettings,
        unreadable: Collection[str],
        shift: int = 0,
    ) -> None:
        self.survey, self.line, self.layout = survey, line, controller.layout
        index = ValueIndex(controller.name, controller.layout)
        self.values, self.registers = index.values, index.registers
        with tempfile.TemporaryDirectory() as folder:  # The state folder is the gateway's.
            memory = Memory(Path(folder, "none"), controller.layout.profile.name)
        self._driver = controller.driver(controller.layout, controller.unit, self.values, memory)
        unread = [v for v in self.registers if survey.words_of(v.parameter, shift) is None]
        self.refused = [
            v
            for v in unread
            if v.parameter.path not in unreadable
            and (not shift or survey.may_read(read_of(v.parameter, shift)))
        ]
        image = Image(index, ExtraReads(), self._driver.lookup, lambda *_: None, _raise)
        image.reset(Status.WAITING, unread)
        spans = spans_of(each.parameter for each in self.registers if each not in image.barred)
        for _ in range(_ROUNDS):
            for table, own in spans.items():
                for start, end in own:
                    words = tuple(survey.words[table][a + shift] for a in range(start, end))
                    image.absorb(Read(table, start, end - start), words)

    def find(self, *patterns: str) -> list[Value]:
        """By their paths, in which `*` matches any text. A channel need not be named."""
        return [
            value
            for pattern in patterns
            for path, value in self.values.items()
            if fnmatchcase(path, pattern) or fnmatchcase(value.parameter.name, pattern)
        ]

    def word(self, address: int, table: Table = Table.HOLDING) -> int | None:
        return self.survey.words[table].get(address)

    def answer(self, read: Read) -> Words:
        """To just this read; empty if there was none."""
        return self.survey.replies.get(read, RawReply()).words

    async def mismatch(self) -> str:
        """What the family's own check finds, which the gateway makes at each connection."""
        reads = _Reads(self.survey, self.layout.profile.frames.read)
        try:
            found = await self._driver.verify(cast(Operation, reads))
        except Refusal as refusal:
            return f"cannot be identified: {refusal}"
        return found.reason if found else ""


class _Reads:
    """The part of an Operation that `Driver.verify` uses. Its reads go into the dump too."""

    def __init__(self, survey: Survey, limit: int) -> None:
        self._survey = survey
        self._limit = limit

    async def read(self, address: int, count: int = 1, table: Table = Table.HOLDING) -> Words:
        words: Words = ()
        for start in range(address, address + count, self._limit):
            part = Read(table, start, min(self._limit, address + count - start))
            reply = await self._survey.read(part, again=True)
            if not reply.words:
                text, code = f"address {start} is refused", reply.exception
                raise refusal_for(NoReply(text) if code is None else ExceptionReply(text, code))
            words += reply.words
        return words


def meaning(value: Value) -> str:
    if value.data is None:
        return value.status.spelling
    return f"{show_value(value.data, value)} {value.unit or ''}".rstrip()


def _raise(error: Exception) -> None:
    raise error
