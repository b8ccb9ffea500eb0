"""The plainest Modbus master, on a simulator's real port."""

import contextlib
import os
import select
import socket
import struct

from bridge.sim import SerialBus
from bridge.sim.frames import seal


class ExceptionReply(Exception):
    """Its text is the exception code."""


def rtu(text, unit=1):
    return seal("rtu", unit, bytes.fromhex(text))


class Master:
    def __init__(self, port, unit=1):
        self.unit = unit
        if "://" in port:
            self.fd = socket.create_connection(("127.0.0.1", int(port.split(":")[-1]))).detach()
        else:
            self.fd = os.open(port, os.O_RDWR | os.O_NOCTTY)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        os.close(self.fd)

    def send(self, data):
        os.write(self.fd, data)

    def receive(self, size):
        data = b""
        while len(data) < size:
            assert select.select([self.fd], [], [], 30)[0], f"only {data.hex(' ')!r} came"
            more = os.read(self.fd, size - len(data))
            if not more:
                raise ConnectionResetError
            data += more
        return data

    def ask(self, pdu):
        self.send(seal("rtu", self.unit, pdu))
        head = self.receive(3)
        reply = head + self.receive(2 if head[1] & 0x80 else head[2] + 2 if head[1] < 5 else 5)
        assert reply == seal("rtu", self.unit, reply[1:-2])
        if head[1] & 0x80:
            raise ExceptionReply(head[2])
        return reply[1:-2]

    def block(self, address, count, function=3):
        pdu = self.ask(struct.pack(">BHH", function, address, count))
        return list(struct.unpack(f">{count}h", pdu[2:]))

    def read(self, address, function=3):
        return self.block(address, 1, function)[0]

    def write(self, address, *words):
        data = b"".join((word & 0xFFFF).to_bytes(2) for word in words)
        if len(words) == 1:
            self.ask(struct.pack(">BH", 6, address) + data)
        else:
            self.ask(struct.pack(">BHHB", 16, address, len(words), len(data)) + data)


@contextlib.contextmanager
def talking_to(device):
    with (
        SerialBus([device], device.serial_format, wire_time=False) as bus,
        Master(bus.port, device.unit) as master,
    ):
        yield master


def faults_of(device):
    """Violations other than haste, of which this master is always guilty."""
    return [violation for violation in device.violations if "silence" not in violation]
