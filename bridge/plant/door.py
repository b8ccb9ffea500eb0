"""The one way in for every write and call, whichever front end it comes from."""

import asyncio
import logging
import math
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import cast

from bridge.access.audit import AuditRecord
from bridge.pacing import paced
from bridge.profile import codec
from bridge.profile.codec import Data
from bridge.profile.schema import Command
from bridge.roles import Role
from bridge.runtime.controller import Controller
from bridge.runtime.requests import Sender
from bridge.runtime.steps import Call, Change, Outcome, Step
from bridge.status import Refusal, Status

log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class Caller:
    """Who asks, and until when they care. This is checked again before each frame that writes."""

    user: str
    client: str  # where the request came from
    role: Callable[[], Role]
    deadline: float = math.inf  # by `time.monotonic`
    # Raises Refusal once the caller has cancelled the request, or has gone.
    check_waiting: Callable[[], None] = lambda: None
    context: str = ""  # for the audit trail: what this is part of, such as a recipe
    in_background: bool = False  # Its frames let the polls go first.

    def check(self, needed: Role) -> None:
        if self.role() < needed:
            raise Refusal(Status.ACCESS_DENIED, f"this needs the role {needed.name.lower()}")
        self.check_waiting()
        if time.monotonic() > self.deadline:
            raise Refusal(Status.EXPIRED, "the caller's time ran out before it could be sent")


@dataclass(frozen=True, slots=True)
class SetValue:
    path: str  # of a tag, or of a method's Boolean twin
    data: object


@dataclass(frozen=True, slots=True)
class CallMethod:
    path: str
    arguments: Sequence[object] = ()  # in the types that the command declares


class Door:
    def __init__(
        self, controllers: Mapping[str, Controller], audit: Callable[[AuditRecord], None]
    ) -> None:
        # By controller, for work of many requests: a Stop cuts only the one under way.
        self.stops: Counter[str] = Counter()
        self._controllers = controllers
        self._audit = audit
        self._tasks: set[asyncio.Task[list[Outcome]]] = set()

    def is_stop(self, wanted: SetValue | CallMethod) -> bool:
        name, _, path = wanted.path.partition(".")
        if (controller := self._controllers.get(name)) is None:
            return False
        if isinstance(wanted, SetValue):
            path = controller.layout.twins.get(path, "") if wanted.data else ""
        return path in controller.layout.commands and controller.layout.commands[path].stops

    def submit(
        self, caller: Caller, request: Sequence[SetValue | CallMethod]
    ) -> asyncio.Future[list[Outcome]]:
        """Queue the request now, so that a caller's order is kept for each controller.

        The result has an outcome for each part. Cancelling it calls nothing back; use the `caller`
        for that.
        """
        outcomes = [Outcome() for _ in request]
        steps: defaultdict[Controller, list[Step]] = defaultdict(list)
        asked_for: dict[Step, SetValue | CallMethod] = {}
        needed, role = Role.VIEWER, caller.role()

        def admit(wanted: SetValue | CallMethod, outcome: Outcome) -> tuple[Controller, Step]:
            nonlocal needed
            controller, step, least = self._step(wanted, outcome)
            if role < least:
                caller.check(least)
            needed = max(needed, least)
            if isinstance(step, Change):
                step.data = codec.check_type(step.value.parameter.definition, step.data)
            return controller, step

        for wanted, outcome in zip(request, outcomes, strict=True):
            try:
                controller, step = admit(wanted, outcome)
                if isinstance(step, Change) or isinstance(wanted, CallMethod) or _is_true(wanted):
                    steps[controller].append(step)
                    asked_for[step] = wanted
                    if isinstance(step, Call) and step.command.stops:
                        self.stops[controller.name] += 1
                else:
                    outcome.succeed()
            except Refusal as refusal:
                outcome.refuse(refusal)
        sender = Sender(
            permit=lambda: caller.check(needed),
            revise=lambda step: admit(asked_for[step], step.outcome)[1],
            in_background=caller.in_background,
        )
        work = [task for each, own in steps.items() for task in each.submit(own, sender)]
        task = asyncio.create_task(self._finish(caller, request, outcomes, work))
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)
        return asyncio.shield(task)

    async def close(self) -> None:
        """Returns once every request has its audit lines."""
        await asyncio.gather(*self._tasks)

    def _step(
        self, wanted: SetValue | CallMethod, outcome: Outcome
    ) -> tuple[Controller, Step, Role]:
        name, _, path = wanted.path.partition(".")
        if (controller := self._controllers.get(name)) is None:
            raise Refusal(Status.UNKNOWN_PATH, "there is no such controller")
        layout, read_only = controller.layout, controller.settings.read_only
        if isinstance(wanted, CallMethod):
            command = _callable(layout.commands.get(path), wanted.arguments, read_only)
            return controller, Call(command, wanted.arguments, outcome), command.role
        value, twin = controller.tags.get(path), layout.twins.get(path)
        if not (value or twin):
            raise Refusal(Status.UNKNOWN_PATH, "there is no such tag")
        if read_only:
            raise Refusal(Status.NOT_WRITABLE, "the controller is set to read_only")
        if value is None:
            command = layout.commands[layout.twins[path]]
            return controller, Call(command, (), outcome), command.role
        if not value.parameter.definition.writable:
            raise Refusal(Status.NOT_WRITABLE, "it is read-only")
        return controller, Change(value, cast(Data, wanted.data), outcome), value.parameter.role

    async def _finish(
        self,
        caller: Caller,
        request: Sequence[SetValue | CallMethod],
        outcomes: list[Outcome],
        work: list[asyncio.Task[None]],
    ) -> list[Outcome]:
        if work:
            await asyncio.wait(work)
        async for wanted, outcome in paced(zip(request, outcomes, strict=True)):
            if not outcome.status.is_good and self.is_stop(wanted):
                log.warning("%s may not have stopped: %s", wanted.path, outcome.reason)
            self._audit(audit_record(caller, wanted, outcome))
        return outcomes


def audit_record(caller: Caller, wanted: SetValue | CallMethod, outcome: Outcome) -> AuditRecord:
    return AuditRecord(
        user=caller.user,
        client=caller.client,
        action="write" if isinstance(wanted, SetValue) else "call",
        node=f"ns=2;s={wanted.path}",
        old=outcome.before,
        new=wanted.data if isinstance(wanted, SetValue) else wanted.arguments,
        result=outcome.status.spelling,
        reason=outcome.reason,
        after=outcome.after,
        context=caller.context,
    )


def _callable(command: Command | None, arguments: Sequence[object], read_only: bool) -> Command:
    if command is None:
        raise Refusal(Status.UNKNOWN_PATH, "there is no such method")
    if read_only:
        raise Refusal(Status.NOT_EXECUTABLE, "the controller is set to read_only")
    if len(arguments) != len(command.inputs):
        names = ", ".join(each.name for each in command.inputs) or "no arguments"
        raise Refusal(Status.INVALID_ARGUMENT, f"it takes {names}")
    return command


def _is_true(twin: SetValue) -> bool:
    """True runs the method, and false does nothing."""
    if not isinstance(twin.data, int | float):
        raise Refusal(Status.WRONG_TYPE, "a Boolean is needed")
    if twin.data not in (0, 1):
        raise Refusal(Status.OUT_OF_RANGE, f"{twin.data} is neither true nor false")
    return bool(twin.data)
