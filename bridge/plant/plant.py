"""The plant's lines and controllers, and all that a front end can ask of them."""

import asyncio
import logging
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping

from bridge.access.audit import AuditTrail
from bridge.access.logins import Logins
from bridge.config import Gateway, HistorySettings
from bridge.config.settings import command_line
from bridge.history import HistoryStore
from bridge.modbus import Read
from bridge.plant.alarms import Alarms
from bridge.plant.door import Door
from bridge.plant.lines import Lines
from bridge.plant.recorder import Recorder
from bridge.plant.subscribers import Subscriber, Subscribers
from bridge.plant.views import ControllerView, LineView, Tag
from bridge.roles import Role
from bridge.runtime.controller import Controller
from bridge.runtime.raw import RawReply
from bridge.runtime.values import Value
from bridge.wire import Table

log = logging.getLogger(__name__)

READ_PATIENCE = 2.0


class Plant:
    """`open`, then start the front ends, then `poll`; in the end `finish`, stop them, `close`."""

    def __init__(self, gateway: Gateway) -> None:
        self.gateway = gateway
        self.file_difference = ""  # how the gateway file differs from `gateway`, if it does
        state_dir = gateway.server.state_dir
        self.history = HistoryStore(state_dir, gateway.history) if gateway.history else None
        self._trail = AuditTrail(state_dir)
        self._logins = Logins(state_dir)
        self._subscribers = Subscribers()
        self._lines = Lines(gateway.lines, state_dir, self._subscribers)
        self._controllers = self._lines.controllers
        self._demands: defaultdict[str, dict[object, float]] = defaultdict(dict)
        self._door = Door(self._controllers, self._trail.add)
        self.submit, self.is_stop = self._door.submit, self._door.is_stop
        self.stops: Mapping[str, int] = self._door.stops  # how many came for each controller
        self.audit = self._trail.add  # for what a front end does or refuses by itself
        self.log_in, self.has_user = self._logins.log_in, self._logins.has_user
        self.alarms = Alarms(lambda event: self._subscribers.tell(lambda s: s.event_raised(event)))
        self.subscribe(self.alarms)
        self._end_recording = self.subscribe(Recorder(self.history)) if self.history else None
        self.alarms.controllers_changed((), list(self._controllers.values()))

    @property
    def controllers(self) -> Mapping[str, ControllerView]:
        return self._controllers

    @property
    def lines(self) -> Mapping[str, LineView]:
        return self._lines.by_name

    def tag(self, path: str) -> Tag | None:
        return found[1] if (found := self._own(path)) else None

    async def read(
        self, tags: Iterable[Tag], max_age: float = 0.0, patience: float = READ_PATIENCE
    ) -> None:
        """Read afresh those older than `max_age` seconds, with their scales.

        It gives up after `patience` seconds. Each tag's `time` and `status` tell the rest.
        """
        wanted: defaultdict[Controller, list[Value]] = defaultdict(list)
        for tag in tags:
            if found := self._own(tag.path):
                wanted[found[0]].append(found[1])
        await asyncio.gather(*(c.refresh(own, max_age, patience) for c, own in wanted.items()))

    async def read_raw(self, controller: str, table: Table, address: int, count: int) -> RawReply:
        """One read in the background, past the profile. No tag hears of it. Raises BridgeError."""
        return await self._controllers[controller].read_raw(Read(table, address, count))

    def subscribe(self, subscriber: Subscriber) -> Callable[[], None]:
        """Returns the way to unsubscribe."""
        return self._subscribers.add(subscriber)

    def demand(self, owner: object, path: str, interval: float | None) -> None:
        """Poll a setting this often for `owner`, as far as the line has room. None ends that."""
        if path not in self._demands and (tag := self._own(path)) and _is_polled_anyway(tag[1]):
            return
        demands = self._demands[path]
        demands.pop(owner, None)
        if interval is not None:
            demands[owner] = interval
        elif not demands:
            del self._demands[path]
        self._pass_on_demand(path)

    def _pass_on_demand(self, path: str) -> None:
        if found := self._own(path):
            found[0].demand(found[1], min(self._demands.get(path, {}).values(), default=None))

    def _own(self, path: str) -> tuple[Controller, Value] | None:
        name, _, below = path.partition(".")
        controller = self._controllers.get(name)
        return (
            (controller, controller.tags[below])
            if controller and below in controller.tags
            else None
        )

    # For the application.

    async def open(self) -> None:
        self._trail.start()
        if self._logins.none_added and self.gateway.server.anonymous_role is Role.NONE:
            command = command_line("user add NAME --role engineer", self.gateway.path)
            log.warning("There is no user yet, so nobody can log in. Add one with: %s", command)
        if self.history:
            await self.history.start()
            self.alarms.restore(self.history.standing_alarms)

    def poll(self) -> None:
        self._lines.start()

    async def change(self, gateway: Gateway) -> None:
        """Become the plant that this file describes. See `Reloader`."""

        def on_switch(removed: list[Controller], added: list[Controller]) -> None:
            self.gateway = gateway
            names = tuple(f"{each.name}." for each in added)
            for path in [each for each in self._demands if each.startswith(names)]:
                self._pass_on_demand(path)
            try:
                self._subscribers.tell(lambda each: each.controllers_changed(removed, added))
            except Exception:
                log.exception("A front end could not follow the reload")

        plan = await self._lines.prepare(gateway.lines)
        await self._change_history(gateway.history)
        await self._lines.change(plan, on_switch)

    async def _change_history(self, settings: HistorySettings | None) -> None:
        if settings and self.history:
            self.history.set_limits(settings)
        elif settings:
            store = HistoryStore(self.gateway.server.state_dir, settings)
            await store.start()
            store.restate_alarms(
                a.last_event for a in self.alarms.needing_attention() if a.last_event
            )
            self.history, recorder = store, Recorder(store)
            self._end_recording = self.subscribe(recorder)
            recorder.restate(self._controllers.values())
        elif self.history and self._end_recording:
            self._end_recording()
            store, self.history = self.history, None
            await store.stop()

    async def finish(self) -> None:
        """Let the writes under way end on the wire, while their callers can still be answered."""
        await self._lines.stop()
        await self._door.close()

    async def close(self) -> None:
        await self._door.close()
        if self.history:
            await self.history.stop()
        self._logins.close()
        await asyncio.to_thread(self._trail.stop)


def _is_polled_anyway(value: Value) -> bool:
    return all(register.is_process for register in value.registers)
