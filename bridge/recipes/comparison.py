"""What a file wants of one controller, against what the controller holds."""

import json
from dataclasses import dataclass, field, replace

from bridge.errors import InputError
from bridge.pacing import paced
from bridge.plant import ControllerView, Outcome
from bridge.profile.codec import Data
from bridge.recipes.backup import read_serial_number
from bridge.recipes.job import Job, listed
from bridge.recipes.outlook import Outlook
from bridge.recipes.settings import NO_PROGRAM, Settings, is_same, steps_in
from bridge.status import Refusal


@dataclass(slots=True, eq=False)
class Difference:
    controller: ControllerView
    key: str | int  # the path of a value below the controller, or the number of a program
    held: Data | None  # None: it has no scale at present
    wanted: Data
    held_unit: str = ""
    wanted_unit: str = ""
    outcome: Outcome | None = None  # None: it was not sent

    @property
    def path(self) -> str:
        below = self.key if isinstance(self.key, str) else f"programs.{self.key}"
        return f"{self.controller.name}.{below}"


@dataclass(slots=True, eq=False)
class Comparison:
    wanted: Settings  # without what is not restored
    differences: dict[str | int, Difference] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)

    @property
    def controller(self) -> ControllerView:
        return self.wanted.controller


async def compare(job: Job, wanted: Settings, with_calibration: bool = False) -> Comparison:
    controller = wanted.controller
    if with_calibration:
        await _require_same_unit(job, wanted)
    await job.read_all(controller, wanted.values)
    comparison = Comparison(wanted if with_calibration else without_calibration(wanted))
    after, left = Outlook(controller, wanted.values), []
    async for path in paced(wanted.values):
        if differs(wanted, path):
            if path in comparison.wanted.values:
                comparison.differences[path] = difference(wanted, path, after)
            else:
                left.append(f"{controller.name}.{path}")
    if left:
        comparison.notes.append(f"Calibration differs, and is left alone: {listed(left)}.")
    if wanted.programs or wanted.has_all_programs:
        await _compare_programs(job, comparison)
    return comparison


def without_calibration(settings: Settings) -> Settings:
    parameters = settings.controller.layout.parameters
    kept = {p: data for p, data in settings.values.items() if not parameters[p].is_calibration}
    return replace(settings, values=kept)


def differs(wanted: Settings, path: str) -> bool:
    """By what was last read."""
    tag = wanted.controller.tags[path]
    return not is_same(tag.parameter.definition, tag.data, wanted.values[path])


def difference(wanted: Settings, path: str, after: Outlook) -> Difference:
    tag = wanted.controller.tags[path]
    units = tag.unit or "", after.scale(tag.parameter).unit
    return Difference(wanted.controller, path, tag.data, wanted.values[path], *units)


async def _compare_programs(job: Job, comparison: Comparison) -> None:
    wanted, controller = comparison.wanted, comparison.controller
    rules = controller.driver.programs
    assert rules is not None
    held = await job.read_programs(controller, None if wanted.has_all_programs else wanted.programs)
    for number in sorted({*held, *wanted.programs}):
        old, new = held.get(number, NO_PROGRAM), wanted.programs.get(number, NO_PROGRAM)
        # What the controller holds already need not be valid.
        if new and not (old and _content(old) == _content(new)):
            try:
                new = rules.checked(number, new)
            except Refusal as refusal:
                wanted.origins[number].fail(str(refusal))
        if _content(old) != _content(new) or (new and rules.is_half_written(number)):
            comparison.differences[number] = Difference(controller, number, old, new)
    if (steps := sum(map(steps_in, wanted.programs.values()))) > rules.capacity:
        raise InputError(f"{steps} program steps do not fit {controller.name}: {rules.capacity} do")


def _content(program: str) -> object:
    return {**json.loads(program), "format": None} if program else None


async def _require_same_unit(job: Job, wanted: Settings) -> None:
    name, refusal = wanted.controller.name, "calibration goes only to the unit that it came from"
    if wanted.name_in_file.casefold() != name.casefold():
        raise InputError(f"{refusal}, and that is {wanted.name_in_file}, not {name}")
    if wanted.serial_number:
        present = await read_serial_number(job, wanted.controller) or "not known"
        if present != wanted.serial_number:
            raise InputError(
                f"{refusal}, number {wanted.serial_number}; the number of {name} is {present}"
            )
