"""A whole gateway on simulated controllers, seen through a real OPC UA client.

    oven = FAMILIES["tx800"](unit=1, channels=4, speed=0)
    async with Plant({"Oven": oven}) as plant:
        assert await plant.write("Oven.Channel1.Setpoint", 150.0) == "Good"
        assert await plant.call("Oven.Channel1.Stop") == "Good"
        await plant.shows("Oven.Channel1.Running", False)

Paths are NodeIds without `ns=2;s=`, and statuses are their names.
"""

import asyncio
import json
import tempfile
from collections import defaultdict
from contextlib import AsyncExitStack, asynccontextmanager
from datetime import UTC, datetime
from pathlib import Path

import yaml
from asyncua import Client, ua

from bridge.app import running
from bridge.config import load_gateway
from bridge.sim import FAMILIES, SerialBus
from bridge.wire import SerialFormat
from tests.waiting import until

CACHED = float(2**31 - 1)  # a MaxAge that never goes to the controller


def node_id(path):
    return ua.NodeId(path, 2)


def shown(reading):
    """The value if it is Good, else the name of its status."""
    return reading.Value.Value if reading.StatusCode.value == 0 else reading.StatusCode.name


class Session:
    """One client. `Plant` is one too; `plant.session()` gives further ones."""

    def __init__(self, client=None):
        self.client = client

    async def read_many(self, paths, max_age=CACHED):
        nodes = [ua.ReadValueId(node_id(path), ua.AttributeIds.Value) for path in paths]
        both = ua.TimestampsToReturn.Both
        return await self.client.uaclient.read(ua.ReadParameters(max_age, both, nodes))

    async def read(self, path, max_age=CACHED):
        """The DataValue, from the cache unless `max_age` (ms) says otherwise."""
        return (await self.read_many([path], max_age))[0]

    async def fresh(self, path):
        """What the controller says now: see `shown`."""
        return shown(await self.read(path, max_age=0))

    async def shows(self, path, expected):
        """Wait until the cache holds this Good value, or the status of this name."""
        seen = None

        async def matches():
            nonlocal seen
            seen = shown(await self.read(path))
            return seen == expected

        try:
            await until(matches)
        except AssertionError:
            raise AssertionError(f"{path} shows {seen!r}, not {expected!r}") from None

    async def good(self, path):
        """Wait until the value is Good, and return it."""

        async def reading():
            value = await self.read(path, max_age=60_000)
            return value.StatusCode.value == 0 and value

        return (await until(reading)).Value.Value

    async def unit(self, path):
        return (await self.good(f"{path}.EngineeringUnits")).DisplayName.Text

    async def write_many(self, pairs):
        """One Write request. A value is a Variant, or a Python value whose type is guessed."""
        writes = [
            ua.WriteValue(node_id(path), ua.AttributeIds.Value, Value=ua.DataValue(_variant(value)))
            for path, value in pairs
        ]
        return [each.name for each in await self.client.uaclient.write(ua.WriteParameters(writes))]

    async def write(self, path, value):
        return (await self.write_many([(path, value)]))[0]

    async def invoke(self, path, *arguments):
        """Call a method on its own object. Returns the status and the outputs."""
        owner = node_id(path.rpartition(".")[0])
        request = ua.CallMethodRequest(owner, node_id(path), list(map(_variant, arguments)))
        (result,) = await self.client.uaclient.call([request])
        return result.StatusCode.name, [each.Value for each in result.OutputArguments or []]

    async def call(self, path, *arguments):
        return (await self.invoke(path, *arguments))[0]

    @asynccontextmanager
    async def watching(self, *paths, interval=0):
        """Subscribe. Gives, by path, the growing list of all that was reported: see `shown`."""
        reports = defaultdict(list)

        class Handler:
            def datachange_notification(self, node, value, data):
                reports[node.nodeid.Identifier].append(shown(data.monitored_item.Value))

        subscription = await self.client.create_subscription(50, Handler())
        nodes = [self.client.get_node(node_id(path)) for path in paths]
        await subscription.subscribe_data_change(nodes, queuesize=100, sampling_interval=interval)
        await until(lambda: len(reports) == len(set(paths)))
        try:
            yield reports
        finally:
            await subscription.delete()


class Plant(Session):
    """One line with these devices, by controller name.

    `controllers` (by name), `line` and `gateway` add keys to the gateway file. A device of no
    built-in family needs a `profile` there; `files` are written beside the gateway file. Unless a
    `bus` is given, which the plant starts and closes, the line is a pseudo-terminal without wire
    time. With `wait`, entering waits until each controller is online.
    """

    def __init__(
        self,
        devices,
        *,
        controllers=None,
        line=None,
        gateway=None,
        files=None,
        bus=None,
        wait=True,
        more_lines=(),
    ):
        super().__init__()
        self.devices = devices
        self.bus = bus
        self._controllers = controllers or {}
        self._line = line or {}
        self._gateway = gateway or {}
        self._files = files or {}
        self._more_lines = more_lines
        self.wait = wait
        self._cleanup = AsyncExitStack()

    async def __aenter__(self):
        async with self._cleanup as cleanup:
            self.folder = Path(cleanup.enter_context(tempfile.TemporaryDirectory()))
            devices = list(self.devices.values())
            if self.bus is None:
                serial = getattr(devices[0], "serial_format", SerialFormat(9600))
                self.bus = SerialBus(devices, serial, link=self.folder / "tty", wire_time=False)
            cleanup.enter_context(self.bus)
            for name, text in self._files.items():
                (self.folder / name).parent.mkdir(exist_ok=True)
                (self.folder / name).write_text(text, encoding="utf-8")
            self.config = self.folder / "gateway.yaml"
            self.config.write_text(yaml.safe_dump(self._file(), sort_keys=False), encoding="utf-8")
            self._task = None
            cleanup.push_async_callback(self.stop)
            await self.start()
            self._cleanup = cleanup.pop_all()
        return self

    async def __aexit__(self, *_):
        await self._cleanup.aclose()

    async def start(self):
        """Start the gateway from `self.config`, and connect. `self.app` is the running one."""
        ready, self._stopping = asyncio.Event(), asyncio.Event()

        async def serve():
            async with running(load_gateway(self.config)) as self.app:
                ready.set()
                await self._stopping.wait()

        self._task = asyncio.create_task(serve())
        await until(lambda: ready.is_set() or self._task.done(), timeout=120)
        if self._task.done():
            task, self._task = self._task, None
            await task
        self.client = Client(self.app.endpoint, timeout=60, watchdog_intervall=60)
        await self.client.connect()
        for name in self.devices if self.wait else ():
            await self.shows(f"{name}.Diagnostics.Online", True)

    async def stop(self):
        """Stop the gateway. The simulators and the state folder stay."""
        task, self._task = self._task, None
        if task:
            try:
                await self.client.disconnect()
            finally:
                self._stopping.set()
                await task

    async def audited(self, count):
        """The audit lines of writes and calls, once there are so many."""

        def lines():
            file = self.folder / "state/audit.log"
            whole = file.read_text().split("\n")[:-1] if file.exists() else []
            found = [
                each
                for each in map(json.loads, whole)
                if each["action"].startswith(("write", "call"))
            ]
            return len(found) >= count and found

        return await until(lines)

    def edit(self, change):
        """Let `change` work on the content of the gateway file, and save that."""
        change(file := yaml.safe_load(self.config.read_text(encoding="utf-8")))
        self.config.write_text(yaml.safe_dump(file, sort_keys=False), encoding="utf-8")

    async def reload(self, change=lambda file: None):
        self.edit(change)
        return await self.app.reloader.reload("test", "")

    async def recorded(self, path):
        """The history of a variable, without the samples from before a first reading."""
        span = datetime(2020, 1, 1, tzinfo=UTC), datetime(2100, 1, 1, tzinfo=UTC)
        node = self.client.get_node(node_id(path))
        history = map(shown, await node.read_raw_history(*span, return_bounds=False))
        return [each for each in history if each != "BadWaitingForInitialData"]

    def end_gateway(self):
        """As SIGTERM does, with the client still connected."""
        self._stopping.set()

    async def restart(self):
        await self.stop()
        await self.start()

    @asynccontextmanager
    async def session(self):
        async with Client(self.app.endpoint, timeout=60, watchdog_intervall=60) as client:
            yield Session(client)

    def _file(self):
        server = {
            "endpoint": "opc.tcp://127.0.0.1:0",
            "state_dir": "state",
            "allow_unencrypted": True,
            "anonymous_role": "engineer",
        }
        # A long timeout, so that a busy machine is not taken for a silent controller.
        line = {"name": "line1", "port": str(self.bus.port), "timeout": "1s"}
        line["poll"] = {"process": "50ms", "settings": "30s"}
        line["controllers"] = [
            {"name": name, **_entry(device), **self._controllers.get(name, {})}
            for name, device in self.devices.items()
        ]
        gateway = {
            "history": False,
            **self._gateway,
            "lines": [line | self._line, *self._more_lines],
        }
        return gateway | {"server": server | self._gateway.get("server", {})}


def _entry(device):
    for name, family in FAMILIES.items():
        if isinstance(device, family):
            return {"profile": name, "unit": device.unit, "channels": device.channels}
    return {"unit": device.unit}


def _variant(value):
    return value if isinstance(value, ua.Variant) else ua.Variant(value)
