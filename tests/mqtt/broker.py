"""Real Mosquitto on loopback, a link to it that can be cut, and a client that keeps all it gets."""

import asyncio
import getpass
import json
import os
import shutil
import socket
import subprocess
import tempfile
from contextlib import AsyncExitStack, asynccontextmanager, suppress
from pathlib import Path

import aiomqtt
import pytest

from bridge.plant.history import status_name
from tests.waiting import free_port, until

MOSQUITTO = shutil.which("mosquitto", path=f"{os.environ['PATH']}:/usr/sbin")
needs_mosquitto = pytest.mark.skipif(
    not MOSQUITTO and not os.environ.get("CI"), reason="mosquitto is not installed"
)


class Mosquitto:
    """`options` are lines of its configuration, and `users` gives each one's password."""

    def __init__(self, *options, users=None):
        self.port = free_port()
        self.url = f"mqtt://127.0.0.1:{self.port}"
        self._options, self._users = options, users

    async def __aenter__(self):
        self._folder = tempfile.TemporaryDirectory()
        self._config = Path(self._folder.name, "mosquitto.conf")
        lines = [f"user {getpass.getuser()}", f"listener {self.port} 127.0.0.1", *self._options]
        if self._users:
            passwords = self._config.with_name("passwords")
            passwords.touch()
            for login in self._users.items():
                subprocess.run(["mosquitto_passwd", "-b", passwords, *login], check=True)
            lines.append(f"password_file {passwords}")
        lines += [f"allow_anonymous {str(not self._users).lower()}", "set_tcp_nodelay true"]
        self._config.write_text("\n".join(lines) + "\n")
        await self.start()
        return self

    async def __aexit__(self, *_):
        self.kill()
        self._folder.cleanup()

    async def start(self):
        self.process = subprocess.Popen([MOSQUITTO, "-c", self._config], stderr=subprocess.DEVNULL)

        def accepts():
            assert self.process.poll() is None, f"mosquitto refused {self._config.read_text()}"
            with socket.socket() as probe:
                return probe.connect_ex(("127.0.0.1", self.port)) == 0

        await until(accepts)

    def kill(self):
        self.process.kill()
        self.process.wait()


class Link:
    """A TCP relay to a broker. With `is_old`, it refuses MQTT 5 as a broker of 3.1.1 does."""

    def __init__(self, broker, is_old=False):
        self._broker, self._is_old = broker, is_old
        self._flowing = asyncio.Event()
        self._flowing.set()
        self._writers, self._dead = [], set()
        self._is_cut = False

    async def __aenter__(self):
        self._server = await asyncio.start_server(self._serve, "127.0.0.1", 0)
        self.url = f"mqtt://127.0.0.1:{self._server.sockets[0].getsockname()[1]}"
        return self

    async def __aexit__(self, *_):
        self._server.close()
        self._flowing.set()
        self.close()

    def close(self):
        """Both ends are told, and new connections are closed too."""
        self._is_cut = True
        for writer in self._writers:
            writer.transport.abort()

    def cut_in_silence(self):
        """All that the present connections carry is lost for good, and neither end is told."""
        self._is_cut = True
        self._dead.update(self._writers)

    def stall(self):
        """Nothing is lost, but all waits."""
        self._flowing.clear()

    def mend(self):
        self._is_cut = False
        self._flowing.set()

    async def _serve(self, reader, writer):
        with suppress(OSError):
            first = await reader.read(65536)
            if self._is_old and b"MQTT\x05" in first:
                writer.write(b"\x20\x02\x00\x01")
            elif not self._is_cut:
                far_reader, far_writer = await asyncio.open_connection(
                    "127.0.0.1", self._broker.port
                )
                self._writers += writer, far_writer
                far_writer.write(first)
                await asyncio.gather(self._pass(reader, far_writer), self._pass(far_reader, writer))
                return
        writer.close()

    async def _pass(self, reader, writer):
        with suppress(OSError):
            while chunk := await reader.read(65536):
                await self._flowing.wait()
                if writer not in self._dead:
                    writer.write(chunk)
        if writer not in self._dead:
            writer.close()


class Listener:
    """Subscribes to everything, and connects again by itself."""

    def __init__(self, broker, retry=0.05):
        self.messages = []
        self._broker, self._retry = broker, retry
        self._client = None

    async def __aenter__(self):
        self._task = asyncio.create_task(self._listen())
        await until(lambda: self._client)
        return self

    async def __aexit__(self, *_):
        while not self._task.done():  # aiomqtt can swallow a cancellation.
            self._task.cancel()
            await asyncio.wait([self._task], timeout=0.1)

    async def _listen(self):
        while True:
            with suppress(aiomqtt.MqttError):
                async with aiomqtt.Client("127.0.0.1", self._broker.port) as client:
                    await client.subscribe("#", qos=1)
                    self._client = client
                    async for message in client.messages:
                        await self.note(message)
            self._client = None
            await asyncio.sleep(self._retry)

    async def note(self, message):
        self.messages.append(message)

    async def publish(self, topic, payload, retain=False):
        await until(lambda: self._client)
        await self._client.publish(topic, payload, qos=1, retain=retain)

    def payloads(self, topic):
        return [each.payload for each in self.messages if each.topic.value == topic]

    def entries(self, topic):
        """Of the JSON format."""
        return [entry for payload in self.payloads(topic) for entry in json.loads(payload)]


@asynccontextmanager
async def publishing(make_plant, listener=Listener, history=False, is_old=False, **mqtt):
    """Gives a plant named gw1, with its `.broker`, the `.link` to it, and a `.listener`."""
    async with AsyncExitStack() as stack:
        broker = await stack.enter_async_context(Mosquitto())
        link = await stack.enter_async_context(Link(broker, is_old))
        heard = await stack.enter_async_context(listener(broker))
        section = {"broker": link.url, "group": "Plant1", "replay_delay": "1h", **mqtt}
        gateway = {"server": {"name": "gw1"}, "history": history, "mqtt": section}
        plant = await stack.enter_async_context(make_plant(gateway=gateway))
        plant.broker, plant.link, plant.listener = broker, link, heard
        yield plant


async def recorded(plant, path):
    """Its samples in the history, from the first Good one: milliseconds, value and status."""
    samples = [each async for page in plant.app.plant.history.samples([path]) for each in page]
    first = next(index for index, each in enumerate(samples) if each.status == 0)
    return {(each.time // 1000, each.value, status_name(each.status)) for each in samples[first:]}


async def measure(plant, *values):
    """Let the kiln measure each of these in turn."""
    for value in values:
        plant.devices["Kiln"].poke(0, value * 10)
        await plant.shows("Kiln.ProcessValue", value)
