"""One inspection, from the first read to the findings."""

import statistics
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from bridge import __version__
from bridge.config import ControllerSettings, LineSettings
from bridge.files.dump import Dump
from bridge.inspection.assumptions import Assumption, Family, Finding, Verdict
from bridge.inspection.doubts import Doubt, doubts_in, fits_better
from bridge.inspection.evidence import Evidence
from bridge.inspection.families import FAMILIES
from bridge.inspection.routes import route_to
from bridge.inspection.survey import Survey
from bridge.times import iso_time


@dataclass(frozen=True, slots=True)
class Inspection:
    controller: ControllerSettings
    route: str
    evidence: Evidence
    mismatch: str
    doubts: Sequence[Doubt]
    better_shifts: Sequence[int]
    findings: Sequence[tuple[Assumption, Finding]]

    @property
    def fits(self) -> bool:
        is_contradicted = any(each.verdict is Verdict.CONTRADICTED for _, each in self.findings)
        return not (self.mismatch or self.doubts or self.evidence.refused or is_contradicted)

    def dump(self) -> Dump:
        survey, layout = self.evidence.survey, self.controller.layout
        about = {
            "controller": self.controller.name,
            "profile": f"{layout.profile.name} {layout.profile.version}",
            "channels": str(layout.channels),
            **layout.options,
            "time": iso_time(time.time()),
            "made_by": f"ua-bridge {__version__}",
        }
        turnaround = statistics.median(survey.turnarounds() or [0])
        serial = self.evidence.line.link.serial
        return Dump(about, self.controller.unit, serial, turnaround, survey.words, survey.refused())


async def examine(
    config: Path,
    line: LineSettings,
    controller: ControllerSettings,
    on_progress: Callable[[int, int, str], None] = lambda done, total, text: None,
) -> Inspection:
    family = FAMILIES.get(controller.layout.profile.logic, Family(()))
    unreadable = family.unreadable(controller.layout.options)
    async with route_to(config, line, controller) as (route, route_text):
        survey = Survey(route, controller.layout, line.link, on_progress)
        await survey.read_map()
        evidence = Evidence(survey, line, controller, unreadable)
        mismatch, doubts = await evidence.mismatch(), doubts_in(evidence)
        for read in filter(survey.may_read, family.other_reads):
            await survey.read(read)
        better_shifts = []
        # Addresses that no profile lists are read only where there is a reason.
        for shift in (-1, 1) if (doubts or evidence.refused) and not mismatch else ():
            await survey.read_map(shift)
            if fits_better(evidence, Evidence(survey, line, controller, unreadable, shift)):
                better_shifts.append(shift)
    # With the wrong map, a verdict would be about other registers.
    findings = [] if mismatch else [(each, each.settle(evidence)) for each in family.assumptions]
    return Inspection(controller, route_text, evidence, mismatch, doubts, better_shifts, findings)
