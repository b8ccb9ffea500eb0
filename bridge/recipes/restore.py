"""Carrying out checked plans: write what differs, stage by stage, and read everything back."""

import math
import time
from collections.abc import Awaitable, Callable, Iterable, Sequence

from bridge.plant import CallMethod, Outcome, SetValue
from bridge.profile.purposes import DELETE_PROGRAM, WRITE_PROGRAM
from bridge.recipes.comparison import Difference, difference, differs
from bridge.recipes.heaters import check_heaters
from bridge.recipes.job import Job, Phase, listed
from bridge.recipes.order import EARLY_STAGES, Stage
from bridge.recipes.outlook import Outlook
from bridge.recipes.plan import Plan
from bridge.recipes.settings import Settings, steps_in
from bridge.status import Refusal, Status

# Other clients' writes wait while one of our requests is under way. So each is sized to take about
# a second, and what it has not sent after four goes into the next.
_REQUEST_TIME, _LONGEST_REQUEST = 1.0, 4.0
_FIRST_SIZE, _LARGEST_SIZE = 4, 128


class Restore:
    """Ends at the first request that fails. Each difference then has its outcome, or none."""

    def __init__(
        self, job: Job, plans: Sequence[Plan], keep: Callable[[list[Settings]], Awaitable[None]]
    ) -> None:
        """`keep` gets what is about to be overwritten."""
        self._job = job
        self._plans = plans
        self._keep = keep
        self._written = 0

    async def run(self, save: bool) -> None:
        """Raises Refusal unless the controllers hold the file in the end."""
        if overwritten := [p.overwritten for p in self._plans if p.comparison.differences]:
            await self._keep([each for each in overwritten if each.values or each.programs])
        try:
            for plan in self._plans:
                if plan.comparison.differences:
                    await self._write_programs(plan)
                    await self._write_values(plan)
                    await self._read_back(plan)
            for plan in self._plans if save else ():
                await self._save(plan)
        finally:
            for plan in self._plans:
                plan.comparison.notes += _about_ram(plan)

    async def _write_programs(self, plan: Plan) -> None:
        """The driver reads each one back. Those that make room go first."""
        name = plan.comparison.controller.name
        programs = [d for key, d in plan.comparison.differences.items() if isinstance(key, int)]
        for each in sorted(programs, key=lambda d: steps_in(str(d.wanted)) - steps_in(str(d.held))):
            call = CallMethod(f"{name}.{WRITE_PROGRAM}", (each.key, each.wanted))
            if not each.wanted:
                call = CallMethod(f"{name}.{DELETE_PROGRAM}", (each.key,))
            (each.outcome,) = await self._job.submit([call])
            self._count([each])

    async def _write_values(self, plan: Plan) -> None:
        wanted, order = plan.comparison.wanted, plan.order
        is_outdated = False  # A new scale or selection may change any other value.
        for stage in EARLY_STAGES:
            paths = [path for path in wanted.values if order.early_stage(path) is stage]
            if is_outdated:
                await self._job.read_all(wanted.controller, paths)
            if due := _due(plan, paths):
                await self._write_stage(plan, due)
                is_outdated = True
        later = [path for path in wanted.values if not order.early_stage(path)]
        if is_outdated:
            await self._job.read_all(wanted.controller, later)
        due = _due(plan, later)
        await self._keep_selected(plan, due)
        for _, paths in order.stages(due):
            await self._write_stage(plan, paths)

    async def _keep_selected(self, plan: Plan, due: list[str]) -> None:
        """Values behind a selector could not be read before it was written."""
        tags, order = plan.comparison.controller.tags, plan.order
        selectors = {
            key
            for key in plan.comparison.differences
            if isinstance(key, str) and order.early_stage(key) is Stage.SELECTOR
        }
        if selected := [p for p in due if selectors & dict(tags[p].parameter.only_when).keys()]:
            held = {p: data for p in (*selectors, *selected) if (data := tags[p].data) is not None}
            await self._keep([Settings(plan.comparison.controller, held)])

    async def _write_stage(self, plan: Plan, paths: list[str]) -> None:
        waiting = [plan.comparison.differences[path] for path in paths]
        size = _FIRST_SIZE
        while waiting:
            sent, waiting = waiting[:size], waiting[size:]
            # Someone may have called Run since the plan was made.
            await check_heaters(self._job, plan.comparison.wanted, [str(d.key) for d in sent])
            began = time.monotonic()
            outcomes = await self._job.submit(
                [SetValue(each.path, each.wanted) for each in sent],
                _LONGEST_REQUEST if len(sent) > 1 else math.inf,
            )
            for each, outcome in zip(sent, outcomes, strict=True):
                if outcome.status is not Status.EXPIRED or len(sent) == 1:
                    each.outcome = outcome
            late = [each for each in sent if not each.outcome]
            self._count([each for each in sent if each.outcome])
            fitting = int(len(sent) * _REQUEST_TIME / max(time.monotonic() - began, 1e-3))
            size = 1 if late else max(min(fitting, 2 * size, _LARGEST_SIZE), 1)
            waiting = late + waiting

    def _count(self, sent: Sequence[Difference]) -> None:
        for each in sent:
            if each.outcome and each.outcome.status is not Status.GOOD:
                self._job.check()  # A Stop or a cancel is the better reason.
                raise _failure(each.path, each.outcome)
        self._written += len(sent)
        total = sum(len(plan.comparison.differences) for plan in self._plans)
        self._job.progress(self._written, total, Phase.WRITING)

    async def _read_back(self, plan: Plan) -> None:
        wanted = plan.comparison.wanted
        await self._job.read_all(wanted.controller, wanted.values)
        if wrong := _due(plan, wanted.values):
            for each in map(plan.comparison.differences.__getitem__, wrong):
                held = wanted.controller.tags[str(each.key)].data
                each.outcome = Outcome(Status.DEVICE_FAILURE, f"it reads back as {held}")
            names = listed([plan.comparison.differences[path].path for path in wrong])
            raise Refusal(Status.DEVICE_FAILURE, f"read back differently in the end: {names}")

    async def _save(self, plan: Plan) -> None:
        wanted, controller = plan.comparison.wanted, plan.comparison.controller
        layout = controller.layout
        request: list[SetValue | CallMethod] = []
        if layout.save_command:
            request.append(CallMethod(f"{controller.name}.{layout.save_command.name}"))
        elif layout.keep_switch:
            await self._job.read_all(controller, [layout.keep_switch])
            if not controller.tags[layout.keep_switch].data:
                reason = f"{controller.name} cannot save while {layout.keep_switch} is false"
                raise Refusal(Status.INVALID_STATE, reason)
            # Equal values too, if they were written while the switch was off.
            in_ram = filter(controller.is_in_ram_only, wanted.values)
            request += (SetValue(f"{controller.name}.{p}", wanted.values[p]) for p in in_ram)
        for part in request:
            (outcome,) = await self._job.submit([part])
            if outcome.status is not Status.GOOD:
                raise _failure(part.path, outcome)
        if layout.save_command:
            plan.comparison.notes.append(f"{controller.name} has saved its settings.")


def _due(plan: Plan, paths: Iterable[str]) -> list[str]:
    """Those that differ by what was last read. The plan's differences follow that."""
    wanted, differences = plan.comparison.wanted, plan.comparison.differences
    after, due = Outlook(wanted.controller, wanted.values), []
    for path in paths:
        if differs(wanted, path):
            due.append(path)
            if path not in differences:
                differences[path] = difference(wanted, path, after)
        elif path in differences and not differences[path].outcome:
            del differences[path]
    return due


def _failure(path: str, outcome: Outcome) -> Refusal:
    status = Status.OUT_OF_RANGE if outcome.status is Status.CLAMPED else outcome.status
    return Refusal(status, f"{path}: {outcome.reason}")


def _about_ram(plan: Plan) -> list[str]:
    controller = plan.comparison.controller
    layout = controller.layout
    warning = f"{controller.name} holds the values in RAM only, so a power cut loses them."
    if layout.save_command and controller.unsaved_changes:
        return [f"{warning} To keep them, call {controller.name}.{layout.save_command.name}."]
    if layout.keep_switch and any(map(controller.is_in_ram_only, plan.comparison.wanted.values)):
        return [f"{warning} To keep them, restore with {layout.keep_switch} true and --save."]
    return []
