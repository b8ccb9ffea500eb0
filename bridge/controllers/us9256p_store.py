"""The chamber's programs, reached through its windows: select, trigger, then read or write."""

from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager
from dataclasses import dataclass
from itertools import chain

from bridge.controllers.us9256p_program import (
    CAPACITY,
    HEADER_WORDS,
    LAST_PROGRAM,
    STEP_WORDS,
    Limits,
    Program,
    extremes,
    format_program,
    next_program,
    parse_program,
    whole,
)
from bridge.profile.codec import Words
from bridge.runtime.memory import Memory
from bridge.runtime.operation import Operation
from bridge.status import Refusal, Status

_SELECT, _COPY_FROM, _COPY_TO, _DELETE = 2400, 2401, 2402, 2403
_STEPS_BEFORE, _STEP_COUNT, _DIRECTORY = 2421, 2422, 2423
_HEADER = 2500
_LOAD, _INSERT, _COPY_RANGE, _COPY_STEPS, _DELETE_RANGE, _DELETE_STEPS = (
    *(2600, 2601, 2602, 2604, 2605, 2607),
)
_WINDOW, _STORE_COUNT, _STORE = 2620, 2740, 2741
_WINDOW_STEPS = 10
_PATIENCE = 1.0
_STEPS_USED = "Program.StepsUsed"


async def set_words(operation: Operation, address: int, words: Words) -> None:
    """Fill registers that a trigger will act on. They are read back only if the reply is lost."""
    if not await operation.send(address, words):
        await expect(operation, address, words, acknowledged=False)


async def expect(operation: Operation, address: int, words: Words, acknowledged: bool) -> None:
    async def holds() -> bool:
        return await operation.read(address, len(words)) == words

    await operation.confirm_that(holds, acknowledged, _PATIENCE)


class Store:
    """Serves one operation, so no other client's sequence comes between its frames."""

    def __init__(self, operation: Operation, memory: Memory) -> None:
        self._operation = operation
        self._memory = memory

    async def numbers(self) -> list[int]:
        words = await self._operation.read(_DIRECTORY, LAST_PROGRAM // 16 + 1)
        return [n for n in range(LAST_PROGRAM + 1) if words[n // 16] >> n % 16 & 1]

    async def require_runnable(self, number: int) -> None:
        if self._memory.get(_incomplete(number)):
            raise Refusal(
                Status.INVALID_STATE, f"program {number} was left half changed; write it again"
            )
        if number not in await self.numbers():
            raise Refusal(Status.INVALID_STATE, f"program {number} has no steps")

    async def read(self, number: int) -> Program:
        count = await self._select(number)
        header = await self._operation.read(_HEADER, HEADER_WORDS)
        steps: list[Words] = []
        for first in range(0, count, _WINDOW_STEPS):
            acknowledged = await self._operation.send(_LOAD, (first,))
            await self._operation.confirm((), acknowledged, 0)  # Old steps look just like new ones.
            length = STEP_WORDS * min(_WINDOW_STEPS, count - first)
            words = await self._operation.read(_WINDOW, length)
            steps += (words[start : start + STEP_WORDS] for start in range(0, length, STEP_WORDS))
        if (await self._word(_SELECT), await self._word(_STEP_COUNT)) != (number, count):
            raise Refusal(Status.BUSY, "someone else used the program window meanwhile")
        return Program(header, tuple(steps))

    async def steps_before_selected(self) -> int:
        return await self._word(_STEPS_BEFORE)

    async def write(self, number: int, program: Program) -> None:
        await self._require_idle(number)
        await self._require_room(len(program.steps), replaced=number)
        count = await self._select(number)
        extreme = extremes(program.steps)
        await self._try_out([*extreme, *program.steps[len(extreme) : _WINDOW_STEPS]])
        async with self._changing(number, program.steps, program.header, replaces=True):
            if count:
                await self._trigger(_DELETE, number, 0)
            for first in range(0, len(program.steps), _WINDOW_STEPS):
                steps = program.steps[first : first + _WINDOW_STEPS]
                await self._store(steps, first, first + len(steps))
            await set_words(self._operation, _HEADER, program.header)

    async def delete(self, number: int) -> None:
        await self._require_idle(number)
        if await self._select(number):
            self._count_change(number)
            await self._trigger(_DELETE, number, 0)
            await self._operation.codes(_STEPS_USED)
        self._memory.put(_incomplete(number), 0)

    async def copy(self, source: int, target: int) -> None:
        await self._require_idle(target)
        await self.require_runnable(source)
        program = await self.read(source)
        if target in (source, next_program(program.header)):
            raise Refusal(Status.INVALID_ARGUMENT, "the target is the source, or the source's next")
        await self._require_room(len(program.steps), replaced=target)
        await self._select(target)
        await set_words(self._operation, _COPY_FROM, (source,))
        async with self._changing(target, program.steps, program.header, replaces=True):
            await self._trigger(_COPY_TO, target, len(program.steps))

    async def insert_step(self, number: int, position: int, step: Words) -> None:
        steps = await self._open(number)
        whole(position, "Position", 0, len(steps))
        await self._require_room(1)
        await self._try_out([step])
        async with self._changing(number, (*steps[:position], step, *steps[position:])):
            if position < len(steps):  # Storing just past the end appends by itself.
                await self._trigger(_INSERT, position, len(steps) + 1)
            await self._store([step], position, len(steps) + 1)

    async def copy_steps(self, number: int, first: int, last: int, position: int) -> None:
        steps = await self._open(number)
        copied = steps[_span(steps, first, last)]
        whole(position, "Position", 0, len(steps))
        await self._require_room(len(copied))
        await set_words(self._operation, _COPY_RANGE, (first, last))
        async with self._changing(number, (*steps[:position], *copied, *steps[position:])):
            await self._trigger(_COPY_STEPS, position, len(steps) + len(copied))

    async def delete_steps(self, number: int, first: int, last: int) -> None:
        kept = list(await self._open(number))
        del kept[_span(kept, first, last)]
        await set_words(self._operation, _DELETE_RANGE, (first, last))
        async with self._changing(number, kept):
            await self._trigger(_DELETE_STEPS, 1, len(kept))

    def _count_change(self, number: int) -> None:
        self._memory.put(_revision(number), (self._memory.get(_revision(number)) or 0) + 1)

    async def _word(self, address: int) -> int:
        return (await self._operation.read(address))[0]

    async def _select(self, number: int) -> int:
        """Returns how many steps the program has."""
        # Sent even if it is selected already, since that is what refreshes the windows.
        acknowledged = await self._operation.send(_SELECT, (number,))
        await expect(self._operation, _SELECT, (number,), acknowledged)
        count = await self._word(_STEP_COUNT)
        if count > CAPACITY:
            raise Refusal(Status.DEVICE_FAILURE, f"program {number} claims {count} steps")
        return count

    async def _open(self, number: int) -> tuple[Words, ...]:
        await self._require_idle(number)
        return (await self.read(number)).steps

    async def _trigger(self, address: int, value: int, steps_after: int) -> None:
        acknowledged = await self._operation.send(address, (value,))
        await expect(self._operation, _STEP_COUNT, (steps_after,), acknowledged)

    async def _store(self, steps: Sequence[Words], position: int, steps_after: int) -> None:
        with self._operation.window():
            await set_words(self._operation, _WINDOW, tuple(chain(*steps)))
            await set_words(self._operation, _STORE_COUNT, (len(steps),))
            await self._trigger(_STORE, position, steps_after)

    async def _try_out(self, steps: Sequence[Words]) -> None:
        """Neither the chamber's limits nor its longest frame can be read, so offer it a window."""
        words = tuple(chain(*steps))
        try:
            acknowledged = await self._operation.send(_WINDOW, words)
            await expect(self._operation, _WINDOW, words, acknowledged)
        except Refusal as refusal:
            raise Refusal(
                refusal.status,
                f"the program is unchanged, since a trial frame of {len(words)} registers with "
                f"its extreme steps failed: {refusal}",
            ) from None

    async def _require_idle(self, number: int) -> None:
        """Refuse a program that the test under way is running, or will go on to."""
        state, is_program, selected, current = await self._operation.codes(
            "Operational.State", "Operational.ActiveMode", "Program.Number", "Program.CurrentNumber"
        )
        if not state or not is_program:
            return
        in_use, ahead = {selected, current}, [selected, current]
        while ahead and number not in in_use:
            await self._select(ahead.pop())
            following = next_program(await self._operation.read(_HEADER, HEADER_WORDS))
            if following is not None and following not in in_use:
                in_use.add(following)
                ahead.append(following)
        if number in in_use:
            raise Refusal(Status.INVALID_STATE, f"the test under way uses program {number}")

    async def _require_room(self, steps: int, replaced: int | None = None) -> None:
        free = CAPACITY - (await self._operation.codes(_STEPS_USED))[0]
        if steps > free and replaced in await self.numbers():
            free += await self._select(replaced or 0)
        if steps > free:
            raise Refusal(Status.OUT_OF_RANGE, f"{steps} steps do not fit; {free} are free")

    @asynccontextmanager
    async def _changing(
        self,
        number: int,
        steps: Sequence[Words],
        header: Words | None = None,
        replaces: bool = False,
    ) -> AsyncIterator[None]:
        """Read the program back afterwards. Until that succeeds, the gateway will not start it."""
        self._operation.turn.check()
        was_incomplete = self._memory.get(_incomplete(number)) or 0
        self._memory.put(_incomplete(number), 1)
        self._count_change(number)
        await self._memory.save()
        try:
            yield
            held = await self.read(number)
            if held != Program(header or held.header, tuple(steps)):
                raise Refusal(Status.DEVICE_FAILURE, "it reads back differently")
            await self._operation.codes(_STEPS_USED)
        except Refusal as refusal:
            # Any other status would tell the client that the program is as it was.
            silent = refusal.status in (Status.OFFLINE, Status.UNCONFIRMED, Status.NOT_DELIVERED)
            status = Status.UNCONFIRMED if silent else Status.DEVICE_FAILURE
            raise Refusal(
                Status.ABANDONED if refusal.status is Status.ABANDONED else status,
                f"program {number} may be half changed, so write it again: {refusal}",
            ) from None
        self._memory.put(_incomplete(number), 0 if replaces else was_incomplete)


@dataclass(slots=True)
class Rules:
    """The driver's ProgramRules."""

    limits: Limits
    memory: Memory
    capacity: int = CAPACITY

    def checked(self, number: int, text: str) -> str:
        number = whole(number, "a program's number", 0, LAST_PROGRAM)
        return format_program(parse_program(text, number, self.limits))

    def is_half_written(self, number: int) -> bool:
        return bool(self.memory.get(_incomplete(number)))

    def revision(self, number: int) -> int:
        return self.memory.get(_revision(number)) or 0


def _revision(number: int) -> str:
    return f"program {number} revision"


def _incomplete(number: int) -> str:
    return f"program {number} incomplete"


def _span(steps: Sequence[Words], first: int, last: int) -> slice:
    whole(first, "First", 0, len(steps) - 1)
    return slice(first, whole(last, "Last", first, len(steps) - 1) + 1)
