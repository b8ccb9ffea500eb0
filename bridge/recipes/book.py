"""The recipes of a running plant: what the folder holds, and applying one."""

import asyncio
import json
import logging
from collections.abc import AsyncIterator, Coroutine, Sequence
from contextlib import ExitStack, asynccontextmanager, suppress
from dataclasses import replace
from pathlib import Path

from bridge.errors import InputError
from bridge.pacing import until_tick
from bridge.plant import (
    Caller,
    CallMethod,
    ControllerView,
    Outcome,
    Plant,
    SetValue,
    Subscriber,
    audit_record,
)
from bridge.recipes.active import ActiveRecipe
from bridge.recipes.applicant import Applicant
from bridge.recipes.job import Job, Phase
from bridge.recipes.load import SettingsFile
from bridge.recipes.restorer import Restorer, diff
from bridge.recipes.shelf import RecipeFile, find_recipe, list_recipes
from bridge.roles import Role
from bridge.status import Refusal, Status

log = logging.getLogger(__name__)

SCAN_INTERVAL = 1.0


class RecipeBook(Subscriber):
    """It is there without a `recipes` section too, since a reload may add one."""

    def __init__(self, plant: Plant) -> None:
        self.restorer = Restorer(plant.gateway.server.state_dir)
        self.active = ActiveRecipe(plant)
        self.names: list[str] = []  # without the bad files
        self.selected = ""
        self.progress = 0.0  # percent
        self._plant = plant
        self._result = ""
        self._problem = ""  # with a file, found after the last result
        self._problems: dict[RecipeFile, str] = {}  # of every file seen; empty for a good one
        self._reported: list[str] = []
        self._reloaded = asyncio.Event()
        self._tasks: set[asyncio.Task[Outcome]] = set()

    @property
    def is_on(self) -> bool:
        return self._plant.gateway.recipes is not None

    @property
    def last_result(self) -> str:
        return self._problem or self._result

    def overview(self) -> list[str]:
        """For `status`."""
        if not self.is_on:
            return []
        state = {True: "matches", False: "no longer matches", None: "cannot be compared now"}
        active = f"{self.active.name} is active and {state[self.active.matches[1]]}"
        first = (
            f"{len(self.names)} in the folder; {active if self.active.name else 'none is active'}"
        )
        return [first, *self.last_result.splitlines()[:1]]

    @asynccontextmanager
    async def watching(self) -> AsyncIterator[None]:
        """Follow the folder within the block. Leaving waits for a recipe that is under way."""
        await self._scan()
        unsubscribe = self._plant.subscribe(self)
        watch = asyncio.create_task(self._watch())
        try:
            yield
        finally:
            unsubscribe()
            watch.cancel()
            await asyncio.gather(watch, *self._tasks, return_exceptions=True)

    def controllers_changed(
        self, removed: Sequence[ControllerView], added: Sequence[ControllerView]
    ) -> None:
        self._reloaded.set()

    def submit(
        self, caller: Caller, request: Sequence[SetValue | CallMethod]
    ) -> asyncio.Future[list[Outcome]]:
        """As the door does, for members of the object `Recipes`. They are audited likewise."""
        return asyncio.shield(asyncio.gather(*(self._start(caller, each) for each in request)))

    def _start(self, caller: Caller, wanted: SetValue | CallMethod) -> asyncio.Task[Outcome]:
        outcome, work = Outcome(), None
        try:
            work = self._begin(caller, wanted, outcome)
        except (Refusal, InputError) as error:
            outcome.refuse(_as_refusal(error))
        task = asyncio.create_task(self._finish(caller, wanted, outcome, work))
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)
        return task

    def _begin(
        self, caller: Caller, wanted: SetValue | CallMethod, outcome: Outcome
    ) -> Coroutine[None, None, str] | None:
        """Does at once what a later request must find done. Returns the rest of the work."""
        member = wanted.path.partition(".")[2]
        caller.check(Role.VIEWER if member == "Compare" else Role.OPERATOR)
        match member, wanted:
            case "Compare", CallMethod(arguments=[str(name)]):
                return self._compare(caller, name)
            case "Apply", CallMethod(arguments=[str(name)]):
                return self._begin_apply(caller, name)
            case "Commands.ApplySelected", SetValue(data=int() | float() as data) if data in (0, 1):
                return self._begin_apply(caller, self.selected) if data else None
            case "Selected", SetValue(data=str(name)):
                # First, so that no ApplySelected after a wrong name applies the one before.
                outcome.before, self.selected = self.selected, ""
                self.selected = outcome.after = name and find_recipe(self._folder, name).name
                return None
            case "Selected", _:
                self.selected = ""
                raise Refusal(Status.WRONG_TYPE, "a text is needed")
        raise Refusal(Status.WRONG_TYPE, "true or false is needed")

    async def _finish(
        self,
        caller: Caller,
        wanted: SetValue | CallMethod,
        outcome: Outcome,
        work: Coroutine[None, None, str] | None,
    ) -> Outcome:
        try:
            outcome.outputs = (await work,) if work else ()
            if not outcome.is_final:
                outcome.succeed()
        except (Refusal, InputError) as error:
            outcome.refuse(_as_refusal(error))
        self._plant.audit(audit_record(caller, wanted, outcome))
        return outcome

    def _begin_apply(self, caller: Caller, name: str) -> Coroutine[None, None, str]:
        with ExitStack() as stack:
            stack.enter_context(self.restorer.turn("a recipe"))
            self.progress, self._problem, self._result = 0.0, "", f"Applying {name[:100]!r}"
            applicant = Applicant(caller)

            def show(done: int, total: int, phase: Phase) -> None:
                if phase is Phase.WRITING:  # The read-back makes it 100.
                    self.progress = float(99 * done // total)

            job = Job(self._plant, applicant.at_the_door(), show)
            return self._apply(stack.pop_all(), job, applicant, name)

    async def _apply(self, turn: ExitStack, job: Job, applicant: Applicant, name: str) -> str:
        with turn:
            try:
                name, file = await self._load(name)
                job.context = f"recipe {name}"
                applicant.require_role_for(file)
                report = await self.restorer.restore(job, file, before_writing=applicant.commit)
                if report.status is not Status.GOOD:
                    raise Refusal(report.status, f"{report.reason} ({report.tally})")
            except (Refusal, InputError) as error:
                refusal = _as_refusal(error)
                self._conclude(f"{name[:100]!r} failed, {refusal.status.spelling}: {refusal}")
                raise
            await self.active.note(name, file, are_programs_equal=True)
            self.progress = 100.0
            self._conclude(" ".join([f"{name!r} applied: {report.tally}.", *report.notes]))
            return json.dumps({"recipe": name, **report.as_json()})

    def _conclude(self, result: str) -> None:
        self._problem, self._result = "", result
        log.info("Recipe %s", result)

    async def _compare(self, caller: Caller, name: str) -> str:
        name, file = await self._load(name)
        report = await diff(Job(self._plant, replace(caller, context=f"compare {name}")), file)
        if name == self.active.name:
            are_equal = all(isinstance(each.key, str) for each in report.differences)
            await self.active.note(name, file, are_equal)
        return json.dumps({"recipe": name, **report.as_json()})

    @property
    def _folder(self) -> Path:
        if (section := self._plant.gateway.recipes) is None:
            raise Refusal(Status.UNKNOWN_PATH, "the gateway file has no recipes section")
        return section.folder

    async def _load(self, name: str) -> tuple[str, SettingsFile]:
        found = await asyncio.to_thread(find_recipe, self._folder, name)
        return found.name, await asyncio.to_thread(found.load, dict(self._plant.controllers))

    async def _watch(self) -> None:
        while True:
            with suppress(TimeoutError):
                async with asyncio.timeout(until_tick(SCAN_INTERVAL) if self.is_on else None):
                    await self._reloaded.wait()
            try:
                await self._scan()
            except Exception:
                log.exception("The recipes could not be looked through")

    async def _scan(self) -> None:
        known, problems = self._problems, []
        was_reloaded = self._reloaded.is_set()
        self._reloaded.clear()
        try:
            files = await asyncio.to_thread(list_recipes, self._folder) if self.is_on else {}
        except InputError as error:
            files, problems = {}, [str(error)]
        self._problems = {}
        for file in files.values():
            is_current = file in known and not was_reloaded
            self._problems[file] = known[file] if is_current else await self._examine(file)
        if self.active.name not in files:
            self.active.follow(None)
        self.names = [file.name for file, problem in self._problems.items() if not problem]
        self._report([*problems, *filter(None, self._problems.values())])

    async def _examine(self, file: RecipeFile) -> str:
        """Returns what is wrong with it."""
        loaded, problem = None, ""
        try:
            loaded = await asyncio.to_thread(file.load, dict(self._plant.controllers))
        except InputError as error:
            problem = str(error)
        if file.name == self.active.name:
            self.active.follow(loaded)
        return problem

    def _report(self, problems: list[str]) -> None:
        if self._problem not in problems:
            self._problem = ""
        for problem in problems:
            if problem not in self._reported:
                log.error("Not a recipe: %s", problem)
                self._problem = problem
        self._reported = problems


def _as_refusal(error: Refusal | InputError) -> Refusal:
    return error if isinstance(error, Refusal) else Refusal(Status.MISCONFIGURED, str(error))
