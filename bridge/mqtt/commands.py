"""Commands from the broker: is each one fresh, and for a published tag? The door does the rest."""

import asyncio
import math
import time
from collections import deque
from collections.abc import Callable, Iterator, Sequence

from bridge.config.mqtt import MqttSettings
from bridge.log_limit import LogLimit
from bridge.mqtt.feed import Feed
from bridge.mqtt.messages import MetricWrite, MetricWrites
from bridge.plant import AuditRecord, Caller, Outcome, Plant, SetValue
from bridge.roles import Role
from bridge.status import Refusal, Status

USER = "mqtt"
MAX_WRITES = 200  # in one message
MAX_AGE = 5.0  # on arrival
MAX_DELAY = 10.0  # from being sent to the last frame that writes
MAX_UNANSWERED = 1000  # writes; twice as many for a Stop


class Commands:
    """Those of one connection."""

    def __init__(
        self, plant: Plant, settings: MqttSettings, feed: Feed, has_rival: Callable[[], bool]
    ) -> None:
        """`has_rival` tells whether a second gateway seems to have our name."""
        self._has_rival = has_rival
        self._plant, self._settings, self._feed = plant, settings, feed
        self._online_since = math.inf
        self._is_closed = False
        self._unanswered = 0
        self._audit_limit = LogLimit()
        self._results: deque[tuple[MetricWrites, Sequence[Outcome]]] = deque()

    def open(self) -> None:
        """The gateway is about to say that it is there. What was sent earlier has waited."""
        self._online_since = min(self._online_since, math.floor(time.time() * 1000) / 1000)

    def close(self) -> None:
        """What has not reached its controller yet is given up, unless it is a Stop."""
        self._is_closed = True

    def accept(self, command: MetricWrites, topic: str, is_retained: bool) -> bool:
        """Returns False if too many others wait for their result. Then it gets none."""
        request = [SetValue(write.path, write.data) for write in command.writes]
        is_stop = all(map(self._plant.is_stop, request))
        if self._unanswered >= MAX_UNANSWERED * (2 if is_stop else 1):
            return False
        self._unanswered += len(request)
        try:
            age = self._check(command.writes, is_retained)
            if self._has_rival() and not is_stop:
                reason = "a second gateway seems to have this name, so it may be meant for that one"
                raise Refusal(Status.INVALID_STATE, reason)
        except Refusal as refusal:
            self._refuse(command, topic, refusal)
            return True

        def note(work: asyncio.Future[list[Outcome]]) -> None:
            if not work.cancelled():
                self._results.append((command, work.result()))

        role = self._settings.role
        if is_stop:  # Once accepted, it is never given up half-way.
            caller = Caller(USER, topic, lambda: role)
        else:
            deadline = time.monotonic() + MAX_DELAY - max(age, 0)
            caller = Caller(USER, topic, lambda: role, deadline, self._check_connected)
        self._plant.submit(caller, request).add_done_callback(note)
        return True

    def take_results(self) -> Iterator[tuple[MetricWrites, Sequence[Outcome]]]:
        for _ in range(len(self._results)):
            command, outcomes = self._results.popleft()
            self._unanswered -= len(outcomes)
            yield command, outcomes

    def _check(self, writes: Sequence[MetricWrite], is_retained: bool) -> float:
        """Returns the age of the oldest. Raises Refusal for the whole message."""
        if self._settings.role < Role.OPERATOR:
            raise Refusal(Status.ACCESS_DENIED, "commands over MQTT are off; see `role` in `mqtt`")
        if is_retained:
            raise Refusal(Status.EXPIRED, "a retained command is never carried out")
        age = max(self._age(write) for write in writes)
        for write in writes:
            if not self._feed.metric(write.path):
                reason = f"{write.path} is not published; see `tags` and `role` in `mqtt`"
                raise Refusal(Status.UNKNOWN_PATH, reason)
        return age

    def _age(self, write: MetricWrite) -> float:
        if write.sent_at is None:
            remedy = "give ISO 8601 with a time zone, or milliseconds since 1970"
            raise Refusal(Status.INVALID_ARGUMENT, f"it has no time, so it may be old; {remedy}")
        age = time.time() - write.sent_at
        if abs(age) > MAX_AGE:
            when = f"{abs(age):.0f} s {'old' if age > 0 else 'ahead'}"
            raise Refusal(Status.EXPIRED, f"it is {when}; if it was just sent, a clock is wrong")
        if write.sent_at < self._online_since:
            raise Refusal(Status.EXPIRED, "it was sent while the gateway was offline")
        return age

    def _check_connected(self) -> None:
        if self._is_closed:
            raise Refusal(Status.CALLER_GONE, "the connection to the broker has ended")

    def _refuse(self, command: MetricWrites, topic: str, refusal: Refusal) -> None:
        outcome = Outcome()
        outcome.refuse(refusal)
        self._results.append((command, [outcome] * len(command.writes)))
        # While commands are off, no client of the broker may push real lines out of the trail.
        if self._settings.role < Role.OPERATOR and not self._audit_limit.allows(topic):
            return
        for write in command.writes:
            node, result = f"ns=2;s={write.path}", outcome.status.spelling
            self._plant.audit(
                AuditRecord(USER, topic, "write", node, None, write.data, result, outcome.reason)
            )
