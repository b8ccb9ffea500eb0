"""The profile keys that other makers' devices need, through a client and a pseudo-terminal."""

import pytest
from asyncua import ua

from bridge.cli import main
from bridge.sim import Registers, faults
from bridge.wire import Table
from tests.plant import Plant

PROFILE = """
frames: {write_function: 16, settle: 5s}
defaults: {access: rw}
parameters:
  Inlet: {address: 0, type: uint16, decimals: 1, offset: -40, unit: °C, max: 100}
  Swapped: {address: 1, type: int32, byte_order: low_first}
  Energy: {address: 4, type: uint64, unit: Wh, history: true}
  Balance: {address: 8, type: int64, word_order: low_first}
  Ratio: {address: 12, type: float64, factor: 2}
  Timer: {address: 16, type: bcd16}
  Batch: {address: 17, type: bcd32, decimals: 2}
  Target: {address: 5, table: input, write_address: 3}
  Trim: {address: 19}
commands:
  Stop: {write: Target, value: 0}
"""
OVERRIDES = {"Trim": {"type": "bcd16", "byte_order": "low_first", "offset": -50}}
WORDS = [635, 0x0100, 0x0200, 0, 0xFFFF, 0xFFFF, 0xFFFF, 0xFFFD, 1, 0, 0, 0x8000, 0x3FF8, 0, 0, 0]
WORDS += [0x0930, 0x0012, 0x3456, 0x5500]


class Meter(Registers):
    """Knows no function 6, and shows holding register 3 in input register 5."""

    functions = (3, 4, 16)

    def _write(self, table, frame):
        super()._write(table, frame)
        self.poke(5, self.peek(3), Table.INPUT)
        return True


@pytest.fixture(scope="module")
async def plant():
    devices = {"Meter": Meter(1, dict(enumerate(WORDS)), {5: 0})}
    entry = {"profile": "meter.yaml", "overrides": OVERRIDES}
    async with Plant(devices, controllers={"Meter": entry}, files={"meter.yaml": PROFILE}) as plant:
        yield plant


@pytest.mark.parametrize(
    ("name", "kind", "before", "written", "address", "words"),
    [
        ("Inlet", "Double", 23.5, -39.9, 0, (1,)),
        ("Swapped", "Int32", 0x10002, -2, 1, (0xFFFF, 0xFEFF)),
        ("Energy", "UInt64", 2**64 - 3, 2**63 + 1, 4, (0x8000, 0, 0, 1)),
        ("Balance", "Int64", 1 - 2**63, 2**53 + 1, 8, (1, 0, 0, 0x20)),
        ("Ratio", "Double", 3.0, -4.0, 12, (0xC000, 0, 0, 0)),
        ("Timer", "UInt16", 930, 1245, 16, (0x1245,)),
        ("Batch", "Double", 1234.56, 999999.99, 17, (0x9999, 0x9999)),
        ("Target", "Int16", 0, 77, 3, (77,)),
        ("Trim", "Double", 5.0, 73.0, 19, (0x2301,)),
    ],
)
async def test_each_is_read_and_written(plant, name, kind, before, written, address, words):
    path, variant_type = f"Meter.{name}", ua.VariantType[kind]
    assert await plant.good(path) == before
    assert (await plant.read(path)).Value.VariantType is variant_type
    assert await plant.write(path, ua.Variant(written, variant_type)) == "Good"
    sent = [frame for frame in plant.bus.frames if frame.is_write][-1]
    assert (sent.address, tuple(sent.words)) == (address, words)
    assert await plant.fresh(path) == written


async def test_a_command_goes_to_the_write_address_which_is_never_read(plant):
    assert await plant.write("Meter.Target", 5) == "Good"
    assert await plant.call("Meter.Stop") == "Good"
    assert plant.devices["Meter"].peek(3) == 0
    reads = [frame for frame in plant.bus.frames if frame.function == 3]
    assert reads and not [each for each in reads if 0 <= 3 - each.address < each.count]


async def test_limits_hold_after_the_offset(plant):
    for value in (-40.1, 100.1):
        assert await plant.write("Meter.Inlet", value) == "BadOutOfRange"


async def test_invalid_bcd_is_bad_until_it_is_written_over(plant):
    plant.devices["Meter"].poke(16, 0x12A4)
    assert await plant.fresh("Meter.Timer") == "BadOutOfRange"
    assert await plant.write("Meter.Timer", 10_000) == "BadOutOfRange"
    assert await plant.write("Meter.Timer", 930) == "Good"
    assert await plant.fresh("Meter.Timer") == 930


async def test_a_write_may_take_the_settling_time_to_show(plant):
    plant.bus.inject(faults.AppliedLate(0.5), when=lambda frame: frame.is_write)
    assert await plant.write("Meter.Target", 12) == "Good"


async def test_check_and_the_exports_take_them(plant, capsys):
    assert main(["check", str(plant.config)]) == 0
    for name in ("nodes.xml", "tags.csv"):
        assert main(["export", str(plant.config), "-o", str(plant.folder / name)]) == 0
    nodes = (plant.folder / "nodes.xml").read_text(encoding="utf-8")
    assert "written at holding register 3" in nodes
    assert ">inf<" not in nodes
    assert "Meter.Energy,Energy,UInt64,rw,Wh" in (plant.folder / "tags.csv").read_text("utf-8")
