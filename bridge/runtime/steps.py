"""The writes and calls of a request, and what came of each."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from bridge.profile.codec import Data
from bridge.profile.schema import Command
from bridge.runtime.values import Value
from bridge.status import Refusal, Status


@dataclass(slots=True)
class Outcome:
    status: Status = Status.UNCONFIRMED
    reason: str = ""  # in words; empty for a plain Good
    # What the controller held, as read for this write. None: it was not read.
    before: Data | None = None
    after: Data | None = None
    outputs: tuple[object, ...] = ()  # of a call
    is_final: bool = False

    def succeed(self) -> None:
        self.status, self.reason, self.is_final = Status.GOOD, "", True

    def refuse(self, refusal: Refusal) -> None:
        self.status, self.reason, self.is_final = refusal.status, str(refusal), True


@dataclass(slots=True, eq=False)
class Change:
    value: Value
    data: Data
    outcome: Outcome = field(default_factory=Outcome)


@dataclass(slots=True, eq=False)
class Call:
    command: Command
    inputs: Sequence[object] = ()
    outcome: Outcome = field(default_factory=Outcome)


Step: TypeAlias = Change | Call
