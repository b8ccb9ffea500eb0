"""Who may apply a recipe, and for how long."""

import math
from dataclasses import replace

from bridge.plant import Caller
from bridge.profile.purposes import WRITE_PROGRAM
from bridge.recipes.comparison import without_calibration
from bridge.recipes.load import SettingsFile
from bridge.recipes.report import Report
from bridge.roles import Role
from bridge.status import Refusal, Status


class Applicant:
    def __init__(self, caller: Caller) -> None:
        self._caller = caller
        self._needed = Role.OPERATOR
        self._is_committed = False

    def require_role_for(self, file: SettingsFile) -> None:
        self._needed = file.role or _role_of_values(file)
        self._caller.check(self._needed)

    async def commit(self, planned: Report) -> None:
        """Half a recipe is worse than a late one, so from now on it outlasts the client's wait."""
        self._is_committed = True

    def at_the_door(self) -> Caller:
        """Whoever may apply the recipe may write its values. `_check` runs before each frame."""
        return replace(
            self._caller, role=lambda: Role.ENGINEER, deadline=math.inf, check_waiting=self._check
        )

    def _check(self) -> None:
        try:
            self._caller.check(self._needed)
        except Refusal as refusal:
            if not (self._is_committed and refusal.status in (Status.EXPIRED, Status.CALLER_GONE)):
                raise


def _role_of_values(file: SettingsFile) -> Role:
    roles = [Role.OPERATOR]
    for settings in map(without_calibration, file.controllers):
        layout = settings.controller.layout
        roles += (layout.parameters[path].role for path in settings.values)
        if settings.programs or settings.has_all_programs:
            roles.append(layout.commands[WRITE_PROGRAM].role)
    return max(roles)
