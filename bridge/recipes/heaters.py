"""The settings that could make a controller heat although no run state is written.

The door refuses some of these too, but only once earlier values have been written.
"""

from collections.abc import Iterable

from bridge.plant import ControllerView
from bridge.profile.layout import ControlLoop, Parameter, Purpose
from bridge.profile.purposes import needs_stop
from bridge.recipes.job import Job, listed
from bridge.recipes.outlook import Outlook
from bridge.recipes.settings import Settings
from bridge.status import Refusal, Status


async def check_heaters(job: Job, wanted: Settings, paths: Iterable[str]) -> None:
    """Raises Refusal unless these values may be written in the controller's present state."""
    controller = wanted.controller
    before, after = Outlook(controller, {}), Outlook(controller, wanted.values)
    parameters = [controller.layout.parameters[path] for path in paths]
    upset = {loop: each for each in parameters for loop in _upset(controller, each, before, after)}
    if running := await running_loops(job, controller, list(upset)):
        names = listed([loop_name(controller, loop) for loop in running])
        raise Refusal(
            Status.INVALID_STATE,
            f"{upset[running[0]].path} must not change under a running heater; "
            f"call Stop first for {names}",
        )


async def running_loops(
    job: Job, controller: ControllerView, loops: list[ControlLoop]
) -> list[ControlLoop]:
    """Those not known to be stopped. A profile without a run state leaves only the output."""
    states = [path for loop in loops for path, _ in loop.stopped_when]
    unread = {tag.parameter.path for tag in await job.read(controller, states)}
    running, unknown = [], []
    for loop in loops:
        known = [(path, codes) for path, codes in loop.stopped_when if path not in unread]
        is_untold = loop.stopped_when and not (known or controller.driver.was_left_stopped)
        if is_untold or any(controller.tags[path].data not in codes for path, codes in known):
            running.append(loop)
        elif not known and _output(loop) in controller.tags:
            unknown.append(loop)
    await job.read_all(controller, map(_output, unknown))
    return running + [loop for loop in unknown if controller.tags[_output(loop)].data]


def loop_name(controller: ControllerView, loop: ControlLoop) -> str:
    return f"{controller.name}.Channel{loop.channel}" if loop.channel else controller.name


def _output(loop: ControlLoop) -> str:
    return f"Channel{loop.channel}.{Purpose.OUTPUT}" if loop.channel else Purpose.OUTPUT


def _upset(
    controller: ControllerView, parameter: Parameter, before: Outlook, after: Outlook
) -> list[ControlLoop]:
    """The loops that must be stopped while the parameter changes."""
    if not parameter.rescales:
        loops = controller.layout.loops if needs_stop(parameter) else ()
        return [loop for loop in loops if parameter.channel in (None, loop.channel)]
    upset = []
    for loop in controller.layout.loops:
        if loop.setpoint in parameter.rescales:
            setpoint = controller.layout.parameters[loop.setpoint]
            old, new = before.scale(setpoint), after.scale(setpoint)
            is_used = parameter.path in old.sources | new.sources
            if is_used and (needs_stop(parameter) or old.differs_from(new)):
                upset.append(loop)
    return upset
