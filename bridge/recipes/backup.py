"""Reading all of a controller's settings."""

from collections.abc import Sequence

from bridge.plant import ControllerView
from bridge.profile.codec import Data
from bridge.recipes.job import Job, listed
from bridge.recipes.settings import Settings, has_programs
from bridge.status import Refusal, Status


async def back_up(
    job: Job, controllers: Sequence[ControllerView], with_programs: bool = True
) -> tuple[list[Settings], list[str]]:
    """Returns the settings, and notes for the user. Raises Refusal unless all could be read."""
    job.work_on(controllers)
    found, notes, failures = [], [], []
    for controller in controllers:
        paths = [path for path, each in controller.layout.parameters.items() if each.in_backup]
        try:
            unscaled = await job.read_all(controller, paths)
            settings = Settings(controller, _values(controller, paths))
            settings.serial_number = await read_serial_number(job, controller)
            if with_programs and has_programs(controller):
                settings.programs = await job.read_programs(controller, None)
                settings.has_all_programs = True
        except Refusal as refusal:
            job.check()
            failures.append(refusal)
            continue
        if unscaled:
            names = listed([tag.path for tag in unscaled])
            notes.append(f"Left out, since the other settings give them no scale: {names}.")
        if settings.values or settings.has_all_programs:
            found.append(settings)
        else:
            notes.append(f"{controller.name} has no settings.")
    if failures:
        raise Refusal(failures[0].status, "\n".join(map(str, failures)))
    if not found:
        raise Refusal(Status.INVALID_ARGUMENT, "there are no settings to back up")
    return found, notes


async def read_serial_number(job: Job, controller: ControllerView) -> str:
    """Empty if the controller does not tell it."""
    paths = controller.layout.profile.identity.get("SerialNumber", ())
    if await job.read(controller, paths):
        return ""
    return "-".join(map(str, _values(controller, paths).values()))


def _values(controller: ControllerView, paths: Sequence[str]) -> dict[str, Data]:
    return {path: data for path in paths if (data := controller.tags[path].data) is not None}
