"""`ua-bridge scan` against the simulators, as a user runs it."""

import subprocess
import sys

import pytest

from bridge.cli import main
from bridge.config import load_gateway
from bridge.modbus import Rs485
from bridge.sim import FAMILIES, Registers, SerialBus, TcpBus, faults
from bridge.sim.device import RefusedError
from bridge.wire import SerialFormat, Table

PLAIN = SerialFormat(9600)
# Every unit asked for is there, so a generous timeout costs nothing on a quiet machine.
PATIENT = ("--timeout", "2000")
FORBIDDEN = {
    "ai8x88": [
        *(range(0x04E0, 0x0600), range(0x06F0, 0x0800), range(0x0838, 0x0840)),
        *(range(0x0861, 0x0890), range(0x0900, 0x10000)),
    ],
    "us9256p": [
        [100, 500, 501, 502, 503, 2402, 2403, 2600, 2601, 2604, 2607, 2741],
        [4500, 4572, 4573, 4600, 5112, 5200],
    ],
    "mmc": [range(0x1006, 0x1100, 8), range(0x1007, 0x1100, 8)],
    "kce": [[0xFE]],
    "tx800": [],
}


@pytest.fixture(autouse=True)
def no_pauses(monkeypatch):
    """These waits are for real controllers and converters. One test keeps them."""
    monkeypatch.setattr("bridge.scan.reader._GAP", 0)
    monkeypatch.setattr("bridge.scan.reader._WARM_UP", 0)


@pytest.fixture
def scan(capsys, tmp_path):
    class Outcome:
        def __init__(self, bus, *arguments):
            self.status = main(["scan", bus.port, *arguments])
            self.text, self.errors = capsys.readouterr()
            self.comments = " ".join(
                line.lstrip("# ") for line in self.text.splitlines() if line.startswith("#")
            )
            assert not any(frame.is_write for frame in bus.frames)
            if self.status == 0:
                (tmp_path / "gateway.yaml").write_text(self.text)
                (self.line,) = load_gateway(tmp_path / "gateway.yaml").lines
                self.found = {
                    each.unit: (each.layout.profile.name, each.layout.channels)
                    for each in self.line.controllers
                }

    return Outcome


def make(family, unit=1, channels=None, **options):
    return FAMILIES[family](unit=unit, channels=channels, speed=0, **options)


def line_of(*devices, serial=PLAIN, strict=False):
    return SerialBus(devices, serial, wire_time=False, strict_format=strict)


def only(serial, units="1"):
    return ("--baud", str(serial.baud), "--parity", serial.parity, "--units", units, *PATIENT)


def assert_nothing_forbidden_was_read(bus, family):
    for frame in bus.frames:
        for address in range(frame.address, frame.address + frame.count):
            assert not any(address in block for block in FORBIDDEN[family]), frame


class Zeros(Registers):
    """Answers every address that it does not hold with 0."""

    def __init__(self, unit, holding=None, input=None):
        super().__init__(unit, holding, input)
        self.gaps_allowed = True


def answering_everything(device):
    """A copy of the device that refuses nothing."""

    def words(table, addresses):
        for address in addresses:
            try:
                yield address, device._read(table, range(address, address + 1))[0]
            except RefusedError:
                continue

    holding = dict(words(Table.HOLDING, [*range(0x1600), *range(0x4000, 0x4100)]))
    inputs = dict(words(Table.INPUT, range(0x1100, 0x1400))) if 4 in device.functions else {}
    return Zeros(device.unit, holding, inputs)


MODELS = [
    *(("tx800", channels) for channels in (2, 4, 6, 8)),
    *(("ai8x88", channels) for channels in (1, 8, 96)),
    *(("mmc", channels) for channels in (4, 20, 32)),
    ("kce", 1),
    ("us9256p", 2),
]


@pytest.mark.parametrize("manner", ["strict", "zeros in gaps", "zeros everywhere"])
@pytest.mark.parametrize(("family", "channels"), MODELS)
def test_each_model_is_found_and_its_file_loads(scan, family, channels, manner):
    device = make(family, 3, channels)
    serial = device.serial_format
    device.gaps_allowed = manner != "strict"
    if manner == "zeros everywhere":
        device = answering_everything(device)
    with line_of(device, serial=serial) as bus:
        result = scan(bus, *only(serial, "3"))
    assert result.found == {3: (family, channels)}
    assert (result.line.link.port, result.line.link.serial) == (bus.port, serial)
    assert all("silence" in violation for violation in device.violations)  # See no_pauses.
    assert_nothing_forbidden_was_read(bus, family)


@pytest.mark.parametrize("layout", ["table", "index"])
@pytest.mark.parametrize("unit", [1, 2, 200])
def test_the_kce_layout_is_found(scan, layout, unit):
    device = make("kce", unit, layout=layout)
    if layout == "index":
        device.poke(87, min(unit, 5))  # STOP, where the other layout has the ID.
    with line_of(device, serial=device.serial_format) as bus:
        result = scan(bus, *only(device.serial_format, str(unit)))
    assert f"options: {{layout: {layout}}}" in result.text
    assert result.found == {unit: ("kce", 1)}


@pytest.mark.parametrize(("refused", "chosen"), [({0x80}, "0x81"), ({0x80, 0x81}, "0x80")])
def test_a_kce_that_refuses_its_measured_value_is_identified_with_a_note(scan, refused, chosen):
    device = make("kce", 2)
    device.refused = refused
    with line_of(device, serial=device.serial_format) as bus:
        result = scan(bus, *only(device.serial_format, "2"))
    assert result.found == {2: ("kce", 1)}
    assert "# it refuses 0x80" in result.text
    assert result.line.controllers[0].layout.options["pv_address"] == chosen


def test_a_chamber_whose_date_is_not_set_is_identified_with_a_note(scan):
    device = make("us9256p")
    for address in (5100, 5101, 5102):
        device.poke(address, 0)
    with line_of(device, serial=device.serial_format) as bus:
        result = scan(bus, *only(device.serial_format))
    assert result.found == {1: ("us9256p", 2)}
    assert "# its date is not set" in result.text


def test_a_kce_that_fits_both_layouts_is_not_guessed(scan):
    device = make("kce", 2, layout="index")
    device.poke(87, 2)
    device.poke(68, 9000)
    with line_of(device, serial=device.serial_format) as bus:
        result = scan(bus, *only(device.serial_format, "2"))
    assert result.status == 1
    assert "both register layouts fit" in result.comments and "profile: kce" in result.comments


@pytest.mark.parametrize("word", [None, 0, 1, 2, 50, 0xFFFF])
def test_a_stranger_becomes_a_comment_with_what_was_seen(scan, word):
    holding = {} if word is None else dict.fromkeys(range(0x4100), word)
    with line_of(Registers(1, holding, holding), make("tx800", 2, 4)) as bus:
        result = scan(bus, *only(PLAIN, "1-2"), "--timeout", "300")
    assert result.found == {2: ("tx800", 4)}
    assert "Unit 1 at 9600 8N1 was not identified" in result.comments
    assert f"holding 0x0840: {'exception 02' if word is None else word}" in result.comments


def test_what_may_be_an_ai8x88_is_read_no_further(scan):
    device = make("ai8x88")
    device.poke(0x0840, 7)
    with line_of(device) as bus:
        result = scan(bus, *only(PLAIN))
    assert result.status == 1 and "may be an ai8x88" in result.comments
    assert_nothing_forbidden_was_read(bus, "ai8x88")


@pytest.mark.parametrize("fault", [faults.BadCrc(), faults.Refuse(6), faults.Refuse(4)])
def test_a_bad_line_does_not_rule_an_ai8x88_out(scan, fault):
    with line_of(make("ai8x88")) as bus:
        bus.inject(fault, when=lambda frame: frame.address == 0x0840, times=None)
        result = scan(bus, *only(PLAIN))
    assert result.status == 1 and "was not identified" in result.comments
    assert_nothing_forbidden_was_read(bus, "ai8x88")


def test_a_controller_that_meets_unknown_addresses_with_silence_is_found(scan):
    with line_of(make("tx800", 1, 8)) as bus:
        bus.inject(faults.RequestLost(), when=lambda frame: frame.address == 0x0840, times=None)
        assert scan(bus, *only(PLAIN), "--timeout", "300").found == {1: ("tx800", 8)}


def test_baud_rate_and_parity_are_found(scan):
    serial = SerialFormat(38400, "odd")
    with line_of(make("kce", 2), serial=serial, strict=True) as bus:
        result = scan(bus, "--units", "2", "--timeout", "200")
    assert result.line.link.serial == serial
    assert "24/24" in result.errors


def test_a_controller_that_answers_in_a_format_that_its_manual_lacks_is_kept(scan):
    devices = make("tx800", 1, 8), make("mmc", 2, 8), make("us9256p", 3)
    with line_of(*devices) as bus:
        result = scan(bus, *only(PLAIN, "1-3"))
    assert result.found == {1: ("tx800", 8), 2: ("mmc", 8), 3: ("us9256p", 2)}
    assert result.line.controllers[2].serial_warnings(PLAIN)


def test_an_echoing_adapter_is_noticed(scan):
    with line_of(make("ai8x88", 1, 8)) as bus:
        bus.echo = True
        result = scan(bus, *only(PLAIN))
    assert result.found == {1: ("ai8x88", 8)} and result.line.link.echo


def test_a_unit_too_slow_for_the_quick_pass_is_found(scan, monkeypatch):
    monkeypatch.setattr("bridge.scan.sweep._PATIENT", 1.0)
    with line_of(make("kce", 2), serial=SerialFormat(9600, "odd")) as bus:
        bus.inject(faults.Late(0.1), when=lambda frame: frame.unit == 2)
        result = scan(bus, "--baud", "9600", "--parity", "odd", "--units", "2-3")
    assert result.found == {2: ("kce", 1)}


@pytest.mark.parametrize("framing", ["rtu", "tcp"])
def test_a_line_behind_a_converter_is_scanned(scan, framing):
    devices = make("ai8x88", 1, 32), make("mmc", 3, 12)
    with TcpBus(devices, framing, gateway_code=0x0B) as bus:
        result = scan(bus, "--units", "1-4", *PATIENT)
    assert result.found == {1: ("ai8x88", 32), 3: ("mmc", 12)}
    assert result.line.link.port == bus.port


def test_garbled_replies_are_reported(scan):
    with line_of(make("tx800")) as bus:
        bus.inject(faults.BadCrc(), times=None)
        result = scan(bus, *only(PLAIN))
    assert result.status == 1 and "Only garbled replies came from unit 1" in result.comments


def test_when_nothing_answers_the_usual_causes_are_named(scan):
    with line_of() as bus:
        result = scan(bus, "--baud", "9600", "--units", "1-2", "--timeout", "5")
    assert (result.status, result.text) == (1, "")
    assert "A and B are swapped" in result.errors


def test_a_missing_port_is_explained(tmp_path, capsys):
    assert main(["scan", str(tmp_path / "absent")]) == 1
    assert "is missing" in capsys.readouterr().err


@pytest.mark.parametrize(
    "arguments",
    [
        *(["--units", units] for units in ("0", "9-3", "1-256", "1-", "", "a", "1,,2")),
        *(["--baud", "fast"], ["--baud", "0"], ["--parity", "mark"], ["--timeout", "0.3"]),
    ],
)
def test_a_bad_argument_is_named(arguments, tmp_path, capsys):
    with pytest.raises(SystemExit, match="2"):
        main(["scan", str(tmp_path / "absent"), *arguments])
    assert f"argument {arguments[0]}" in capsys.readouterr().err


def test_the_command_keeps_the_tx800_silence_and_loads_no_opc_ua_stack():
    device = make("tx800", 1, 6)
    with line_of(device) as bus:
        command = [sys.executable, "-X", "importtime", "-m", "bridge", "scan", bus.port]
        run = subprocess.run([*command, *only(PLAIN)], capture_output=True, text=True, check=True)
    assert "channels: 6" in run.stdout
    assert "pymodbus" in run.stderr and "asyncua" not in run.stderr
    assert not [violation for violation in device.violations if "silence" in violation]


def test_the_rs485_choices_reach_the_port_and_the_file(scan, monkeypatch):
    """No pseudo-terminal has the kernel's RS-485 mode."""
    asked = set()
    monkeypatch.setattr(
        "bridge.modbus.serial_port._switch_on_rs485", lambda _, mode, __: asked.add(mode)
    )
    with line_of(make("tx800")) as bus:
        outcome = scan(bus, *only(PLAIN), "--rts", "low", "--rts-after", "2")
    assert asked == {outcome.line.link.rs485} == {Rs485("low", None, 0.002)}
