"""The far end of a line, for tests that must say byte by byte what comes back.

It frames without the product's code. Holding register `a` of unit `u` starts out as `1000 u + a`.
"""

import asyncio
import contextlib
import os
import struct
import time
import tty

from bridge.modbus.bus import Bus


def crc(body):
    value = 0xFFFF
    for byte in body:
        value ^= byte
        for _ in range(8):
            value = value >> 1 ^ (0xA001 if value & 1 else 0)
    return bytes(body) + value.to_bytes(2, "little")


def registers(*words, function=3):
    return struct.pack(f">BB{len(words)}H", function, 2 * len(words), *words)


class Asked:
    """One request as the peer saw it."""

    def __init__(self, peer, frame):
        self.peer, self.frame, self.at = peer, frame, time.monotonic()
        body = frame[6:] if peer.kind == "tcp" else frame[:-2]
        self.unit, self.function, self.address, self.count = struct.unpack(">BBHH", body[:6])
        if self.function in (3, 4):
            first = 1000 * self.unit + self.address
            self.pdu = registers(*range(first, first + self.count), function=self.function)
        else:
            self.pdu = body[1:6]

    def reply(self, pdu=None, unit=None):
        """The right reply as a frame, or the given one in the same wrapping."""
        body = bytes([self.unit if unit is None else unit]) + (pdu or self.pdu)
        if self.peer.kind == "tcp":
            return self.frame[:4] + len(body).to_bytes(2, "big") + body
        return crc(body)

    def refusal(self, code):
        return self.reply(bytes([self.function | 0x80, code]))


class Peer:
    """Answers each request with what the next entry of `script`, or else `usual`, makes of it."""

    def __init__(self, kind, path):
        self.kind, self.path = kind, path
        self.asked = []
        self.script = []
        self.usual = Asked.reply
        self.frames_heard = self.bytes_sent = self.connections = 0
        self.last_sent = None
        self._writer = self._master = self._server = None
        self._tcp_port = 0

    async def start(self):
        if self.kind == "pty":
            self._master, self._slave = os.openpty()
            tty.setraw(self._slave)
            self.path.symlink_to(os.ttyname(self._slave))
            asyncio.get_running_loop().add_reader(
                self._master, lambda: self._heard(os.read(self._master, 4096))
            )
            self.port = str(self.path)
        else:
            self._server = await asyncio.start_server(self._serve, "127.0.0.1", self._tcp_port)
            self._tcp_port = self._server.sockets[0].getsockname()[1]
            self.port = f"{self.kind}://127.0.0.1:{self._tcp_port}"

    def stop(self):
        if self._master is not None:
            asyncio.get_running_loop().remove_reader(self._master)
            os.close(self._master)
            os.close(self._slave)
            self.path.unlink()
        for end in (self._server, self._writer):
            if end is not None:
                end.close()
        self._writer = self._master = self._server = None

    def hang_up(self):
        self._writer.close()

    def send(self, data):
        self.last_sent = time.monotonic()
        self.bytes_sent += len(data)
        if self._master is not None:
            os.write(self._master, data)
        elif self._writer is not None:
            self._writer.write(data)

    @property
    def writes(self):
        return [asked for asked in self.asked if asked.function > 4]

    async def _serve(self, reader, writer):
        self._writer = writer
        self.connections += 1
        with contextlib.suppress(ConnectionError), contextlib.closing(writer):
            while data := await reader.read(4096):
                self._heard(data)

    def _heard(self, frame):
        self.frames_heard += 1
        asked = Asked(self, frame)
        asked.silence = asked.at - (self.last_sent or 0)
        self.asked.append(asked)
        if answer := (self.script.pop(0) if self.script else self.usual)(asked):
            self.send(answer)


def silent(asked):
    return None


@contextlib.asynccontextmanager
async def another_master(bus, unit, address, period):
    """A second client of a simulated converter, which keeps reading one register."""
    reader, writer = await asyncio.open_connection("127.0.0.1", bus.tcp_port)

    async def poll():
        while not reader.at_eof():
            writer.write(crc(struct.pack(">BBHH", unit, 3, address, 1)))
            await asyncio.sleep(period)

    polling = asyncio.create_task(poll())
    try:
        yield
    finally:
        polling.cancel()
        writer.transport.abort()


def patient_bus(peer):
    """A Bus whose timeout waits for bytes in transit, so that a busy machine cannot cause one."""

    class PatientBus(Bus):
        def connection_made(self, transport):
            super().connection_made(transport)
            self.frames_sent, self.bytes_heard = peer.frames_heard, peer.bytes_sent

        def send(self, exchange):
            self.frames_sent += 1
            super().send(exchange)

        def data_received(self, data):
            self.bytes_heard += len(data)
            super().data_received(data)

        def _time_out(self):
            if (self.frames_sent, self.bytes_heard) == (peer.frames_heard, peer.bytes_sent):
                super()._time_out()
            elif self._exchange:
                self._end_at(max(self._ends_at, time.monotonic() + 0.005))

    return PatientBus
