"""What a comparison or a restore found and did, for people and as JSON."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, field

from bridge.profile.codec import Data
from bridge.recipes.comparison import Comparison, Difference
from bridge.recipes.settings import spelt, steps_in
from bridge.status import Status

# After these, the controller may hold neither the old value nor the new one.
_IN_DOUBT = (Status.UNCONFIRMED, Status.INTERNAL_ERROR, Status.DEVICE_FAILURE, Status.CLAMPED)


@dataclass(slots=True)
class Report:
    comparisons: Sequence[Comparison] = ()
    status: Status = Status.GOOD
    reason: str = ""
    overwritten: list[str] = field(default_factory=list)  # the files that hold the old values

    @property
    def differences(self) -> list[Difference]:
        return [each for found in self.comparisons for each in found.differences.values()]

    @property
    def notes(self) -> list[str]:
        return [note for found in self.comparisons for note in found.notes]

    @property
    def tally(self) -> str:
        written = [_is_written(each) for each in self.differences]
        counts = {"written": True, "not written": False, "in doubt": None}
        parts = (f"{written.count(v)} {name}" for name, v in counts.items() if v in written)
        return ", ".join(parts) or "nothing written"

    def as_json(self) -> dict[str, object]:
        is_equal = all(map(_is_written, self.differences))
        return {
            "status": self.status.spelling,
            "reason": self.reason,
            "matches": self.status is Status.GOOD and is_equal,
            "summary": self.tally,
            "differences": list(map(_described, self.differences)),
            "notes": self.notes,
            "overwritten": self.overwritten,
        }


def _is_written(difference: Difference) -> bool | None:
    """None: it is in doubt, or it has changed to something else."""
    if (outcome := difference.outcome) is None:
        return False
    may_be_half_written = isinstance(difference.key, int) and outcome.status is Status.ABANDONED
    was_turned_down = outcome.status is Status.DEVICE_FAILURE and outcome.before is not None
    if was_turned_down and outcome.after == outcome.before:
        return False
    if outcome.status in _IN_DOUBT or may_be_half_written:
        return None
    return outcome.status is Status.GOOD


def _described(difference: Difference) -> dict[str, object]:
    outcome = difference.outcome
    return {
        "path": difference.path,
        "held": _plain(difference, difference.held),
        "wanted": _plain(difference, difference.wanted),
        "held_text": _text(difference, difference.held, difference.held_unit),
        "wanted_text": _text(difference, difference.wanted, difference.wanted_unit),
        "written": _is_written(difference),
        "status": outcome.status.spelling if outcome else None,
        "reason": outcome.reason if outcome else "",
    }


def _plain(difference: Difference, data: Data | None) -> object:
    if isinstance(difference.key, int):
        return json.loads(str(data)) if data else None
    return data


def _text(difference: Difference, data: Data | None, unit: str) -> str:
    if isinstance(difference.key, int):
        return f"{steps_in(str(data))} steps" if data else "no program"
    if data is None:
        return "no value"
    definition = difference.controller.layout.parameters[difference.key].definition
    return f"{spelt(definition, data)} {unit}".rstrip()
