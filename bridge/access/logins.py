"""Letting users in by their passwords, as the users file changes."""

import asyncio
import logging
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

from bridge.access.throttle import LoginThrottle, host_of
from bridge.access.users import MAX_NAME_LENGTH, MAX_PASSWORD_LENGTH, NOBODY, User, UserFile
from bridge.errors import BridgeError, InputError
from bridge.log_limit import LogLimit
from bridge.roles import Role

log = logging.getLogger(__name__)


REFRESH_INTERVAL = 0.5


class Logins:
    def __init__(self, state_dir: Path) -> None:
        self._file = UserFile(state_dir)
        self._version: object = None
        self._users: dict[str, User] = {}
        self._fault = ""
        self._refresh_at = 0.0
        self._throttle = LoginThrottle()
        self._log_limit = LogLimit()
        # One hash at a time bounds the memory, and leaves a core for polling.
        self._hasher = ThreadPoolExecutor(1, "password")

    @property
    def none_added(self) -> bool:
        self._refresh()
        return not self._users and not self._fault

    def has_user(self, name: str) -> bool:
        return name in self._users

    def close(self) -> None:
        self._hasher.shutdown(wait=False, cancel_futures=True)

    def _refresh(self) -> None:
        """Take up changes on disk. Costs a few system calls if there are none."""
        self._refresh_at = time.monotonic() + REFRESH_INTERVAL
        version = self._file.version()
        if version == self._version:
            return
        try:
            self._users, self._version, self._fault = self._file.load(), version, ""
        except BridgeError as error:
            if str(error) != self._fault:
                log.error("Nobody can log in: %s", error)
            self._users, self._fault = {}, str(error)
            # Damage stays until the file changes. A failure to read it may pass by itself.
            self._version = version if isinstance(error, InputError) else None

    async def log_in(self, name: str, password: str, peer: str) -> Callable[[], Role] | None:
        """Returns how to ask for the user's role: NONE once removed or given a new password.

        `peer` is "host:port". After failures this takes seconds; it is safe to cancel.
        """
        # One character past each limit is enough to match nothing.
        name, password = name[: MAX_NAME_LENGTH + 1], password[: MAX_PASSWORD_LENGTH + 1]
        host = host_of(peer)
        async with self._throttle.attempt(host, name):
            self._refresh()
            user = self._users.get(name, NOBODY)
            loop = asyncio.get_running_loop()
            right = await loop.run_in_executor(self._hasher, user.has_password, password)
            role = partial(self._role_of, name, user.salt)
            if right and role() is not Role.NONE:
                self._throttle.succeeded(host, name)
                return role
        # An unknown name is not logged: it may be a password typed into the wrong box.
        cause = "unknown user" if user is NOBODY else f"wrong password for {name!r}"
        if self._log_limit.allows((host, cause)):
            log.warning("Refused a login from %s: %s", peer, cause)
        return None

    def _role_of(self, name: str, salt: bytes) -> Role:
        """The salt is new whenever the password is set, which ends old logins."""
        if time.monotonic() > self._refresh_at:
            self._refresh()
        user = self._users.get(name, NOBODY)
        return user.role if user.salt == salt else Role.NONE
