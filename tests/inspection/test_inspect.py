"""`inspect` on simulators that are like their profile, and on some that are not."""

import re
import struct
from dataclasses import replace
from pathlib import Path

import pytest
import yaml

from bridge.config import load_gateway
from bridge.errors import BridgeError, InputError
from bridge.files.dump import dump_text, load_dump
from bridge.inspection.assumptions import Verdict
from bridge.inspection.examine import examine
from bridge.inspection.families import FAMILIES as ASSUMED
from bridge.inspection.report import summary
from bridge.sim import FAMILIES, Frame, Kce, Registers, SerialBus, faults
from bridge.sim.device import RefusedError
from bridge.sim.replay import Replay
from bridge.wire import SerialFormat, Table
from tests.control.commands import run, started
from tests.plant import Plant

PROFILE = """
format: 1
name: meter
enums: {Mode: {0: Off, 1: Heat, 2: Cool}}
parameters:
  Mode: {address: 10, enum: Mode}
  Level: {address: 11, decimals: 1, unit: "%", min: 5, max: 100}
  Count: {address: 12, min: 1000, max: 2000}
  Flow: {address: 13, type: float32}
  Power: {address: 15, type: float32}
reserved: [{from: 18}]
"""
FLOW, POWER = (struct.unpack(">HH", struct.pack(">f", each)) for each in (23.5, 1200.0))
WORDS = (1, 505, 1500, *FLOW, *POWER)


def meter(words=WORDS, first=10, kind=Registers):
    return kind(1, holding=dict(enumerate(words, first)))


class Mute(Registers):
    """Keeps silent where others give exception 02."""

    def _read(self, table, addresses):
        try:
            return super()._read(table, addresses)
        except RefusedError:
            raise RefusedError(None) from None


def gateway_file(folder, port, controller, timeout="1s"):
    (folder / "meter.yaml").write_text(PROFILE)
    controller = {"name": "Unit", "unit": 1, "profile": "meter.yaml", **controller}
    line = {"name": "line", "port": port, "timeout": timeout, "controllers": [controller]}
    path = folder / "gateway.yaml"
    path.write_text(yaml.safe_dump({"server": {"state_dir": "state"}, "lines": [line]}))
    return path


@pytest.fixture
def inspect(tmp_path):
    """With no gateway running. Whatever it finds, it has written nothing."""

    async def inspect(device, prepare=lambda bus: None, timeout="300ms", **controller):
        with SerialBus([device], device.serial_format, wire_time=False) as bus:
            prepare(bus)
            config = gateway_file(tmp_path, bus.port, controller, timeout)
            (line,) = load_gateway(config).lines
            inspection = await examine(config, line, line.controllers[0])
        assert not any(frame.is_write for frame in bus.frames)
        return inspection, "\n".join(summary(inspection))

    return inspect


def family(name):
    channels = {"tx800": 2, "ai8x88": 2, "mmc": 4}.get(name)
    device = FAMILIES[name](unit=1, channels=channels, speed=0)
    if name == "kce":
        device.command_readable = True
    return device, {"profile": name, "channels": device.channels}


def contradictions(inspection):
    return [
        each.text for each, found in inspection.findings if found.verdict is Verdict.CONTRADICTED
    ]


@pytest.mark.parametrize("name", FAMILIES)
async def test_a_family_fits_its_profile_and_so_does_its_dump(inspect, tmp_path, name):
    device, entry = family(name)
    inspection, text = await inspect(device, **entry)
    assert inspection.fits, text
    assert not device.violations
    assert "Compare this value with the panel" in text
    assert "Confirmed" in text or name == "kce"  # Its simulator answers at both measured addresses.
    for assumption in ASSUMED[name].assumptions:
        assert all(map(inspection.evidence.find, assumption.compare)), assumption.text

    (path := tmp_path / "dump.json").write_text(dump_text(inspection.dump()))
    bus = SerialBus([replay := Replay(load_dump(path))], device.serial_format, wire_time=False)
    async with Plant({"Unit": replay}, controllers={"Unit": entry}, bus=bus) as plant:
        tags = plant.app.plant.controllers["Unit"].tags
        await plant.app.plant.read(tags.values(), patience=60)
        seen = {path: (each.data, each.status) for path, each in inspection.evidence.values.items()}
        assert {path: (each.data, each.status) for path, each in tags.items()} == seen


@pytest.mark.parametrize("name", FAMILIES)
def test_each_assumption_of_a_family_s_page_has_its_check(name):
    page = Path(f"docs/controllers/{name}.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| ", page.partition("## Assumptions")[2], re.M)
    assert len(ASSUMED[name].assumptions) >= len(rows) - 1 > 0


@pytest.mark.parametrize("name", FAMILIES)
def test_each_remedy_is_valid_in_a_gateway_file(tmp_path, name):
    remedies = " ".join(each.remedy for each in ASSUMED[name].assumptions)
    entry = {**family(name)[1], "options": {}, "overrides": {}}
    for text in re.findall(r"`([\w.]+: \{[^`]*\})`", remedies.replace("...", "0x0804")):
        ((key, value),) = yaml.load(text, yaml.BaseLoader).items()
        entry["options" if key == "options" else "overrides"] |= (
            value if key == "options" else {key: value}
        )
    assert entry["overrides"]
    load_gateway(gateway_file(tmp_path, "/dev/ttyUSB0", entry))


async def test_a_wrong_channel_count_or_layout_is_named(inspect):
    _, text = await inspect(FAMILIES["tx800"](1, 4, 0), profile="tx800", channels=2)
    assert "set channels: 4" in text
    inspection, text = await inspect(Kce(1, None, 0, "index"), profile="kce")
    assert "set options: {layout: index}" in text
    assert not inspection.fits
    assert not inspection.findings


async def changed_copy(inspect, name, change):
    """A family's registers, changed, with all other addresses refused."""
    device, entry = family(name)
    dump = (await inspect(device, **entry))[0].dump()
    change(dump.registers)
    return Replay(replace(dump, refused=())), entry


async def test_a_contradiction_names_the_option_that_settles_it(inspect):
    def move_to_holding(registers):
        live = registers.pop(Table.INPUT)
        registers[Table.HOLDING] |= {a: word for a, word in live.items() if a > 0x1100}

    device, entry = await changed_copy(inspect, "mmc", move_to_holding)
    inspection, text = await inspect(device, **entry)
    assert len(contradictions(inspection)) == 1, contradictions(inspection)
    assert "Remedy: `options: {live_table: holding}`" in text
    inspection, text = await inspect(device, **entry, options={"live_table": "holding"})
    assert inspection.fits, text


async def test_a_kce_with_another_measured_address_and_no_readable_switch(inspect):
    def change(registers):
        holding = registers[Table.HOLDING]
        holding[0x81] = holding.pop(0x80)
        del holding[0xFE]

    device, entry = await changed_copy(inspect, "kce", change)
    _, text = await inspect(device, **entry)
    assert "Remedy: `options: {pv_address: 0x81}`" in text
    assert "Remedy: `options: {switch: write_only}`" in text
    options = {"pv_address": "0x81", "switch": "write_only"}
    inspection, text = await inspect(device, **entry, options=options)
    assert inspection.fits, text


@pytest.mark.parametrize(
    ("name", "words", "contradicted"),
    [
        ("tx800", {0x4012: 999}, "On the two-channel model D is at 0x4012"),
        ("ai8x88", {0x06C0: 0}, "The tuning bit is 0 while tuning"),
        ("us9256p", {2305: 600, 2306: 0}, "32-bit values have the high word first"),
        ("kce", {78: 1111}, "STAL is four hexadecimal digits"),
    ],
)
async def test_an_assumption_is_contradicted(inspect, name, words, contradicted):
    device, entry = await changed_copy(inspect, name, lambda r: r[Table.HOLDING].update(words))
    (found,) = contradictions((await inspect(device, **entry))[0])
    assert found.startswith(contradicted)


async def test_codes_limits_and_word_order(inspect):
    inspection, text = await inspect(meter((7, 1001, 1500, *FLOW[::-1], *POWER[::-1])))
    assert "Mode holds 7, which is no code of Mode" in text
    assert "Level is 100.1, outside its limits of 5 to 100" in text
    assert "it would be 23.5 with `Flow: {word_order: low_first}`" in text
    assert "Count" not in text
    assert not inspection.better_shifts


@pytest.mark.parametrize(("first", "way"), [(9, "lower"), (11, "higher")])
@pytest.mark.parametrize("gaps_allowed", [False, True])
async def test_a_map_that_is_off_by_one(inspect, first, way, gaps_allowed):
    device = meter(first=first)
    device.gaps_allowed = gaps_allowed
    inspection, text = await inspect(device)
    assert len(inspection.better_shifts) == 1
    assert f"fits better one address {way}" in text


async def test_a_bad_line_does_not_pass_for_a_refusal(inspect):
    def spoil(bus):
        for fault in (faults.ReplyLost(), faults.BadCrc(), faults.Refuse(6)):
            bus.inject(fault, when=lambda frame: frame.count == len(WORDS))

    inspection, text = await inspect(meter(), spoil)
    assert inspection.fits, text
    assert not inspection.dump().refused

    (absent := meter()).online = False
    with pytest.raises(BridgeError, match="cannot read holding 0x000A"):
        await inspect(absent, timeout="50ms")


async def test_silence_is_found_and_served_again(inspect, tmp_path):
    device = meter(kind=Mute, words=WORDS[:-2])
    inspection, text = await inspect(device, timeout="200ms")
    assert "no reply for holding 0x000F (15) to 0x0010 (16): Power" in text
    (path := tmp_path / "dump.json").write_text(dump_text(inspection.dump()))
    replay = Replay(load_dump(path))
    for address, count in ((10, 3), (15, 2), (13, 4)):
        request = Frame(0, 1, struct.pack(">BHH", 3, address, count), b"")
        assert replay.respond(request) == device.respond(request)


async def test_a_limit_on_length_is_found_and_served_again(inspect):
    (device := meter()).max_read = 4
    inspection, text = await inspect(device)
    assert inspection.fits
    assert "exception 03 for holding 0x000C (12) to 0x0010 (16) in one read" in text
    assert (await inspect(Replay(inspection.dump())))[0].dump().refused == inspection.dump().refused


async def test_the_command_goes_through_the_gateway_and_simulate_serves_its_dump(tmp_path):
    device, dump = meter(), tmp_path / "dump.json"
    device.refused.add(12)
    bus = SerialBus([device], SerialFormat(9600), turnaround=0.03)
    entry, files = {"Meter": {"profile": "meter.yaml"}}, {"meter.yaml": PROFILE}
    line = {"poll": {"process": "2s"}}
    async with Plant(
        {"Meter": device}, controllers=entry, line=line, files=files, bus=bus
    ) as plant:
        result = await run(plant.config, "inspect", "meter", "-o", dump)
        plant.edit(lambda file: file["lines"][0]["controllers"][0].update(unit=2))
        assert "reload it" in (await run(plant.config, "inspect", "Meter")).stderr
    assert result.returncode == 1, result.stderr
    rows = [" ".join(line.split()) for line in result.stdout.splitlines()]
    assert "holding 0x000B 11 01F9 505 Level 50.5 %" in rows
    assert "Read 4 of 5 values through the running gateway." in rows
    assert "exception 02 for holding 0x000C (12): Count" in rows
    assert not any(
        frame.is_write or 18 in range(frame.address, frame.address + frame.count)
        for frame in bus.frames
    )
    assert load_dump(dump).turnaround >= 0.029

    async with started(dump, "simulate", "--dump", dump) as simulator:
        port = (await simulator.stdout.readline()).decode().strip()
        again = await run(gateway_file(tmp_path, port, {}), "inspect", "Unit")
        simulator.terminate()
        await simulator.wait()
    assert again.stdout.split("\n\n")[0] == result.stdout.split("\n\n")[0]
    assert "directly" in again.stdout


DUMP = """{"format": 1, "unit": 1, "turnaround_ms": 2, "refused": [],
 "serial": {"baud": 9600, "parity": "none", "stop_bits": 1, "data_bits": 8, "framing": "rtu"},
 "registers": [{"table": "holding", "address": 5, "words": [1, 65535]}]}
"""


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_dump_of_format_1_loads_however_it_was_saved(tmp_path, encoding):
    (path := tmp_path / "dump").write_text(DUMP, encoding=encoding, newline="\r\n")
    assert load_dump(path).registers == {Table.HOLDING: {5: 1, 6: 65535}}


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"format": 1', '"format": 2, "new": 1', "newer ua-bridge"),
        (DUMP, "", "not a dump"),
        ("65535", "65536", ":3: words: 65536 is out of range"),
        ('"address": 5', '"address": 65535', "goes past"),
        ("]}]}", "]}", "not valid"),
    ],
)
def test_a_damaged_dump_is_refused(tmp_path, old, new, message):
    (path := tmp_path / "dump").write_text(DUMP.replace(old, new))
    with pytest.raises(InputError, match=message):
        load_dump(path)
