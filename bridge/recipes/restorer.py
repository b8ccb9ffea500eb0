"""The whole course of a restore, for a command and for a recipe alike."""

import asyncio
from collections.abc import Awaitable, Callable, Collection, Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from functools import partial
from pathlib import Path

from bridge.files.folder import Folder
from bridge.recipes.comparison import compare
from bridge.recipes.dump import dump_settings
from bridge.recipes.job import Job, listed
from bridge.recipes.load import SettingsFile
from bridge.recipes.plan import make_plans
from bridge.recipes.report import Report
from bridge.recipes.restore import Restore
from bridge.recipes.settings import Settings
from bridge.status import Refusal, Status


async def diff(job: Job, file: SettingsFile, with_calibration: bool = False) -> Report:
    job.work_on(each.controller for each in file.controllers)
    return Report([await compare(job, each, with_calibration) for each in file.controllers])


async def preview(job: Job, file: SettingsFile, with_calibration: bool = False) -> Report:
    """All that a restore does before its first write."""
    return Report([plan.comparison for plan in await make_plans(job, file, with_calibration)])


class Restorer:
    def __init__(self, state_dir: Path) -> None:
        self._folder = Folder(state_dir) / "overwritten"
        self._under_way = ""

    @contextmanager
    def turn(self, what: str) -> Iterator[None]:
        """Hold this around `restore`. Two at once could leave a mixture of both files."""
        if self._under_way:
            raise Refusal(Status.BUSY, f"{self._under_way} is under way; try again after it")
        self._under_way = what
        try:
            yield
        finally:
            self._under_way = ""

    async def restore(
        self,
        job: Job,
        file: SettingsFile,
        *,
        with_calibration: bool = False,
        save: bool = False,
        keeps_old_values: bool = False,
        approved: Collection[str] | None = None,
        before_writing: Callable[[Report], Awaitable[None]],
    ) -> Report:
        """Raises only before the first write. `approved` are the paths that the user was shown."""
        plans = await make_plans(job, file, with_calibration)
        report = Report([plan.comparison for plan in plans])
        if approved is not None and (new := {d.path for d in report.differences} - set(approved)):
            reason = (
                f"nothing was written, since {listed(sorted(new))} changed meanwhile; try again"
            )
            raise Refusal(Status.INVALID_STATE, reason)
        job.check()
        await before_writing(report)
        keep = partial(self._keep, report) if keeps_old_values else _keep_nothing
        try:
            await Restore(job, plans, keep).run(save)
        except Refusal as refusal:
            report.status, report.reason = refusal.status, str(refusal)
        return report

    async def _keep(self, report: Report, settings: list[Settings]) -> None:
        name = f"{datetime.now(UTC):%Y%m%dT%H%M%S.%fZ}.yaml"
        try:
            await asyncio.to_thread(self._folder.write, name, dump_settings(settings).encode())
        except OSError as error:
            reason = f"the old values cannot be saved in {self._folder.path}: {error.strerror}"
            raise Refusal(Status.BUSY, reason) from None
        report.overwritten.append(str(self._folder.path / name))


async def _keep_nothing(settings: list[Settings]) -> None:
    """The audit trail has the old values too."""
