"""The gateway against pymodbus's own server: Modbus ASCII, and units 0 and 255 on Modbus TCP."""

import asyncio
import contextlib
import os
import tty
from types import SimpleNamespace

import pytest
from pymodbus import FramerType
from pymodbus.server import ModbusSerialServer, ModbusTcpServer
from pymodbus.simulator import DataType, SimData, SimDevice

from tests.plant import Plant

PROFILE = """
parameters:
  ProcessValue: {address: 0, decimals: 1}
  Setpoint: {address: 1, decimals: 1, access: rw}
  Total: {address: 2, type: uint32, access: rw}
  Absent: {address: 900}
"""


class Port(contextlib.nullcontext):
    """All that a plant needs of a bus."""

    def __init__(self, port):
        super().__init__()
        self.port = port


@contextlib.contextmanager
def null_modem():
    """Two pseudo-terminals, joined."""
    loop, pairs = asyncio.get_running_loop(), [os.openpty(), os.openpty()]
    for (near, far), (other, _) in zip(pairs, pairs[::-1], strict=True):
        tty.setraw(far)
        loop.add_reader(near, lambda near=near, other=other: os.write(other, os.read(near, 4096)))
    try:
        yield [os.ttyname(far) for _, far in pairs]
    finally:
        for near, far in pairs:
            loop.remove_reader(near)
            os.close(near)
            os.close(far)


@contextlib.asynccontextmanager
async def served(scheme, unit, on_packet):
    device = SimDevice(unit, [SimData(0, values=[235, 1000, 0, 7], datatype=DataType.REGISTERS)])
    options = {"framer": FramerType.SOCKET if scheme == "tcp" else FramerType.ASCII}
    options["trace_packet"] = on_packet
    with null_modem() as (ours, theirs):
        if scheme == "serial":
            server = ModbusSerialServer(device, port=theirs, baudrate=115200, **options)
        else:
            server = ModbusTcpServer(device, address=("127.0.0.1", 0), **options)
        await server.serve_forever(background=True)
        if scheme != "serial":
            ours = f"{scheme}://127.0.0.1:{server.transport.sockets[0].getsockname()[1]}"
        try:
            yield Port(ours)
        finally:
            await server.shutdown()


@pytest.mark.parametrize(
    ("scheme", "unit"), [("serial", 7), ("rtu+tcp", 7), ("tcp", 0), ("tcp", 255)]
)
async def test_reads_verified_writes_and_a_refusal(scheme, unit):
    heard = bytearray()

    def on_packet(sending, data):
        heard.extend(b"" if sending else data)
        return data

    line = {"framing": "ascii", "data_bits": 7, "parity": "even", "baud": 115200}
    async with (
        served(scheme, unit, on_packet) as port,
        Plant(
            {"Oven": SimpleNamespace(unit=unit)},
            controllers={"Oven": {"profile": "oven.yaml"}},
            files={"oven.yaml": PROFILE},
            line=line,
            bus=port,
        ) as plant,
    ):
        await plant.shows("Oven.ProcessValue", 23.5)
        await plant.shows("Oven.Absent", "BadConfigurationError")
        writes = [("Oven.Setpoint", 150.5), ("Oven.Total", 70000)]
        assert [await plant.write(*each) for each in writes] == ["Good", "Good"]
        assert [await plant.fresh(path) for path, _ in writes] == [150.5, 70000]
        assert await plant.good("Oven.Diagnostics.CrcErrors") == 0
    request = (
        bytes([unit]) + bytes.fromhex("06 0001 05E1") if scheme == "tcp" else b":0706000105E10C\r\n"
    )
    assert heard.count(request) == 1
