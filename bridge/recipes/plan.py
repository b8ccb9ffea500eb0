"""Checking all of a file against the controllers, before anything is written."""

from collections.abc import Iterator
from dataclasses import dataclass

from bridge.pacing import paced
from bridge.profile import codec
from bridge.profile.layout import Parameter
from bridge.profile.scale import beyond, excess
from bridge.recipes.comparison import Comparison, compare
from bridge.recipes.heaters import check_heaters, loop_name, running_loops
from bridge.recipes.job import Job, listed
from bridge.recipes.load import Mistakes, SettingsFile
from bridge.recipes.order import Order, Stage
from bridge.recipes.outlook import Outlook
from bridge.recipes.settings import Settings, is_same, spelt
from bridge.status import Refusal, Status


@dataclass(frozen=True, slots=True)
class Plan:
    """For one controller."""

    comparison: Comparison
    order: Order
    overwritten: Settings  # what it holds now, of all that may change


async def make_plans(job: Job, file: SettingsFile, with_calibration: bool = False) -> list[Plan]:
    """Raises InputError for a bad value, and Refusal for a controller that is not ready."""
    job.work_on((each.controller for each in file.controllers), ends_at_stop=True)
    mistakes = Mistakes()
    plans = [
        await _plan(job, await compare(job, each, with_calibration), mistakes)
        for each in file.controllers
    ]
    mistakes.raise_any()
    for plan in plans:
        await _check_state(job, plan.comparison)
    return plans


async def _plan(job: Job, comparison: Comparison, mistakes: Mistakes) -> Plan:
    wanted, controller = comparison.wanted, comparison.controller
    parameters = controller.layout.parameters
    changed = {key for key in comparison.differences if isinstance(key, str)}
    before, after, order = await _look_ahead(wanted)
    needed = {path for each in changed for path in _bearing_on(parameters[each])}
    if early := set(filter(order.early_stage, changed)):
        needed.update(path for path, each in parameters.items() if each.in_backup)
    await job.read(controller, needed - wanted.values.keys())
    if early:
        before, after, order = await _look_ahead(wanted)
    selectors = {path for path in early if order.early_stage(path) is Stage.SELECTOR}
    rescaled = [
        path
        for path, each in parameters.items()
        if early and each.in_backup and before.scale(each).differs_from(after.scale(each))
    ]
    selected = [
        path for path in wanted.values if selectors & dict(parameters[path].only_when).keys()
    ]
    touched = {*changed, *rescaled, *selected}
    targets = {path for loop in controller.layout.loops for path in loop.targets}
    async for path in paced(wanted.values):
        parameter = parameters[path]
        # What the controller holds already need not be valid, unless its limits change.
        if path in touched or changed & {parameter.min_from, parameter.max_from}:
            with mistakes.collecting():
                if problem := _problem(parameter, before, after, path in targets, path in touched):
                    wanted.origins[path].fail(problem)
    if unnamed := [f"{controller.name}.{p}" for p in rescaled if p not in wanted.values]:
        comparison.notes.append(
            f"The scale changes for values that the file does not name. Check them before you "
            f"call Run: {listed(unnamed)}."
        )
    if selected:
        comparison.notes.append(
            f"{listed(sorted(selectors))} selects other values. Those are then made as in the file."
        )
    held = {path: data for path in touched if (data := controller.tags[path].data) is not None}
    programs = {n: str(d.held) for n, d in comparison.differences.items() if isinstance(n, int)}
    return Plan(comparison, order, Settings(controller, held, programs))


async def _look_ahead(wanted: Settings) -> tuple[Outlook, Outlook, Order]:
    before, after = Outlook(wanted.controller, {}), Outlook(wanted.controller, wanted.values)
    async for parameter in paced(wanted.controller.layout.parameters.values()):
        before.scale(parameter)  # They remember it, so the polls do not wait for it all at once.
        after.scale(parameter)
    return before, after, Order(wanted, before, after)


def _bearing_on(parameter: Parameter) -> Iterator[str]:
    paths = parameter.min_from, parameter.max_from, parameter.shifted_by, *parameter.shifts
    return filter(None, (*paths, *dict(parameter.only_when)))


def _problem(
    parameter: Parameter, before: Outlook, after: Outlook, is_target: bool, may_be_written: bool
) -> str:
    definition, value = parameter.definition, after.value(parameter.path)
    assert value is not None
    if (decimals := after.scale(parameter).decimals) is None:
        return "the other settings give it no scale; remove the line"
    if not isinstance(value, str) and not definition.enum:
        low, high = after.limits(parameter)
        if is_target:  # An unused segment may lie below. It is written before the limit rises.
            low = min(low, before.limits(parameter)[0] if may_be_written else value)
        if not low <= value <= high:
            return f"{value:g} is out of range; use {low:g} to {high:g}"
    try:
        stored = codec.to_value(definition, codec.to_content(definition, value, decimals), decimals)
    except Refusal as refusal:
        return str(refusal)
    if not is_same(definition, stored, value):
        return f"the controller cannot hold {value}; the nearest is {stored}"
    return next(filter(None, _problems_of_sums(parameter, after)), "")


def _problems_of_sums(parameter: Parameter, after: Outlook) -> Iterator[str]:
    """A setpoint's `min` and `max` also bind its sum with its offset."""
    for path in parameter.shifts or ([parameter.path] if parameter.shifted_by else ()):
        setpoint = after.parameters[path]
        total = (after.number(path) or 0) + (after.number(setpoint.shifted_by) or 0)
        if excess(setpoint, total):
            yield beyond(setpoint, total)


async def _check_state(job: Job, comparison: Comparison) -> None:
    wanted, controller = comparison.wanted, comparison.controller
    if not comparison.differences:
        return
    if controller.settings.read_only:
        raise Refusal(Status.NOT_WRITABLE, f"{controller.name} is set to read_only")
    paths = [key for key in comparison.differences if isinstance(key, str)]
    after = Outlook(controller, wanted.values)
    for path in paths:
        for state, codes in after.parameters[path].only_when:
            if after.code(state) not in codes:
                tag, data = controller.tags[state], after.value(state)
                shown = "not known" if data is None else spelt(tag.parameter.definition, data)
                reason = f"{path} cannot be written while {tag.path} is {shown}"
                raise Refusal(Status.INVALID_STATE, reason)
    await check_heaters(job, wanted, paths)
    channels = {after.parameters[path].channel for path in paths}
    loops = [loop for loop in controller.layout.loops if channels & {None, loop.channel}]
    if running := await running_loops(job, controller, loops):
        names = listed([loop_name(controller, loop) for loop in running])
        comparison.notes.append(f"Not stopped, so new values act at once: {names}.")
