"""Collecting what a controller answers, and narrowing down what it refuses."""

import asyncio
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import replace

from bridge.errors import BridgeError, InputError
from bridge.files.dump import RefusedRead
from bridge.inspection.routes import Route
from bridge.modbus import LinkSettings, Read
from bridge.modbus.errors import BUSY
from bridge.profile.codec import Words
from bridge.profile.layout import Layout, Parameter
from bridge.runtime.planner import Planner
from bridge.runtime.raw import REFUSAL_CODES, RawReply
from bridge.wire import Table

_ATTEMPTS = 4
_PAUSE = 0.1


class Survey:
    def __init__(
        self,
        route: Route,
        layout: Layout,
        link: LinkSettings,
        on_progress: Callable[[int, int, str], None],
    ) -> None:
        self.words: defaultdict[Table, dict[int, int]] = defaultdict(dict)
        self.replies: dict[Read, RawReply] = {}
        self._route = route
        self._layout = layout
        self._link = link
        self._on_progress = on_progress

    def words_of(self, parameter: Parameter, shift: int = 0) -> Words | None:
        """None unless the controller gave them all."""
        known, first = self.words[parameter.definition.table], (parameter.address or 0) + shift
        addresses = range(first, first + parameter.definition.words)
        return tuple(known[a] for a in addresses) if all(a in known for a in addresses) else None

    def may_read(self, read: Read) -> bool:
        """Not what the profile marks as reserved or write-only."""
        last = read.address + read.count - 1
        return 0 <= read.address <= last <= 0xFFFF and not any(
            table is read.table and read.address <= high and low <= last
            for table, low, high in self._layout.forbidden
        )

    async def read_map(self, shift: int = 0) -> None:
        """Read every register of the layout, moved by `shift`, that is not known yet."""
        moved = {
            path: replace(each, address=each.address + shift)
            for path, each in self._layout.parameters.items()
            if each.address is not None and self.words_of(each, shift) is None
            if not shift or self.may_read(read_of(each, shift))
        }
        planner = Planner(replace(self._layout, parameters=moved), self._link)
        plan = planner.plan(moved.values())
        for number, read in enumerate(plan):
            self._on_progress(number, len(plan), "Trying other addresses" if shift else "Reading")
            await self._read_or_split(read, planner)

    async def _read_or_split(self, read: Read, planner: Planner) -> None:
        if not (await self.read(read)).words:
            for part in planner.parts(read):
                await self._read_or_split(part, planner)

    async def read(self, read: Read, again: bool = False) -> RawReply:
        if again or read not in self.replies:
            reply = self.replies[read] = await self._sure_reply(read)
            self.words[read.table].update(enumerate(reply.words, read.address))
        return self.replies[read]

    async def _sure_reply(self, read: Read) -> RawReply:
        """Silence or a fault counts only if it repeats; a bad line must not pass for a refusal.

        After a silence the link first probes the controller, and fails if that has gone.
        """
        unsure: list[RawReply] = []
        for _ in range(_ATTEMPTS):
            try:
                reply = await self._route(read)
            except InputError:
                raise
            except BridgeError as error:
                failure = str(error)
            else:
                if reply.words or reply.exception in REFUSAL_CODES or reply in unsure:
                    return reply
                if reply.exception != BUSY:
                    unsure.append(reply)
                failure = "the controller stays busy, or its replies keep changing"
            await asyncio.sleep(_PAUSE)
        raise BridgeError(f"cannot read {read.table} {address_text(read.address)}: {failure}")

    def refused(self) -> list[RefusedRead]:
        """The smallest refused reads. They explain the larger ones."""
        found: list[RefusedRead] = []
        answered = [read for read, reply in self.replies.items() if reply.words]
        for read, reply in sorted(self.replies.items(), key=lambda each: each[0].count):
            own = RefusedRead(read.table, read.address, read.count, reply.exception)
            # One half of a 32-bit value may be refused, though the whole is not.
            if not reply.words and not _includes(answered, [own]) and not _includes([read], found):
                found.append(own)
        return sorted(found, key=lambda each: (each.table, each.address))

    def turnarounds(self) -> list[float]:
        return [each.turnaround for each in self.replies.values() if each.turnaround is not None]


def _includes(reads: Iterable[Read], parts: list[RefusedRead]) -> bool:
    return any(part.is_within(r.table, r.address, r.count) for r in reads for part in parts)


def read_of(parameter: Parameter, shift: int = 0) -> Read:
    definition = parameter.definition
    return Read(definition.table, (parameter.address or 0) + shift, definition.words)


def address_text(address: int) -> str:
    return f"0x{address:04X} ({address})"
