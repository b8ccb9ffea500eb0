import re
from pathlib import Path

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from bridge.config import load_gateway
from bridge.config.report import report
from bridge.errors import InputError
from bridge.modbus import Rs485
from bridge.roles import Role
from bridge.wire import SerialFormat

FILE = """\
lines:
  - name: line1
    port: /dev/ttyUSB0
    controllers:
      - name: Oven1
        profile: tx800
        unit: 1
        channels: 4
"""
SECOND = "      - {name: Oven2, profile: tx800, unit: 2, channels: 2}\n"
SECOND_LINE = FILE.removeprefix("lines:\n").replace("line1", "line2").replace("Oven1", "Oven2")


def load(folder, text, encoding="utf-8"):
    path = folder / "gateway.yaml"
    path.write_bytes(text.encode(encoding))
    return load_gateway(path)


def on_line(setting):
    return FILE.replace("    controllers:", f"    {setting}\n    controllers:")


def test_the_defaults_are_closed_and_the_factory_serial_settings(tmp_path, monkeypatch):
    monkeypatch.setenv("STATE_DIRECTORY", "/var/lib/x")
    gateway = load(tmp_path, FILE)
    server, (line,) = gateway.server, gateway.lines
    assert (server.allow_unencrypted, server.anonymous_role) == (False, Role.NONE)
    assert (server.name, server.state_dir) == ("gateway", Path("/var/lib/x"))
    assert (gateway.history.retention, gateway.web) == (7 * 86400, None)
    assert line.link.serial == SerialFormat(9600, "none", 1)
    assert (line.link.timeout, line.process_period, line.settings_period) == (0.3, 0.5, 30)


@pytest.mark.parametrize(
    ("text", "mode"),
    [
        ("false", None),
        ("true", Rs485()),
        ("{rts: low, rts_before: 2ms, rts_after: 0ms}", Rs485("low", 0.002, 0)),
    ],
)
def test_rs485_is_a_switch_or_its_choices(tmp_path, text, mode):
    assert load(tmp_path, on_line(f"rs485: {text}")).lines[0].link.rs485 == mode


def test_check_warns_of_serial_settings_that_the_profile_does_not_list(tmp_path):
    text = on_line("baud: 115200\n    parity: even") + "        timeout: 1500ms\n"
    lines = "\n".join(report(load(tmp_path, text)))
    assert "Warning: Oven1 may not do `baud: 115200`; its profile lists 9600, 1200" in lines
    assert "Warning: Oven1 may not do `parity: even`; its profile lists none." in lines
    assert "4 channels, timeout 1500 ms" in lines and "is valid" in lines


def test_relative_paths_start_at_the_files_folder(tmp_path):
    text = FILE.replace("/dev/ttyUSB0", "tty") + "server: {state_dir: state}\nhistory: false"
    gateway = load(tmp_path, text)
    assert gateway.server.state_dir == tmp_path / "state"
    assert gateway.lines[0].link.port == str(tmp_path / "tty")
    assert gateway.history is None


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (on_line("baudrate: 9600"), ":4: baudrate: unknown key; did you mean baud?"),
        (on_line("port: /dev/x"), ":4: port: repeated key, first on line 3"),
        (on_line("Port: /dev/x"), ":4: Port: repeated key, first on line 3"),
        (on_line("data_bits: 7"), ":4: data_bits: Modbus RTU needs 8; for 7, add `framing: ascii`"),
        (on_line("rs485: {rts: up}"), ":4: rts: "),
        (on_line("rs485: {rts_after: 1s}"), ":4: rts_after: "),
        (on_line("parity: no"), ":4: parity: 'no' is not known; use one of none, even, odd"),
        (on_line("timeout: 300"), ":4: timeout: '300' is not a duration; give it a unit"),
        (on_line("poll: {process: 0,5s}"), ":4: 5s: unknown key"),
        (on_line("echo: maybe"), ":4: echo: 'maybe' is neither true nor false"),
        (on_line("gap:"), ":4: gap: has no value"),
        (FILE + SECOND.replace("unit: 2", "unit: 1"), ":9: unit: 1 is already used on line 7"),
        (FILE + SECOND.replace("Oven2", "oven1"), ":9: name: oven1 is already used on line 5"),
        (FILE + SECOND_LINE, ":10: port: /dev/ttyUSB0 is already used on line 3"),
        (FILE + SECOND_LINE.replace("/dev/", "/dev/../dev/"), "is already used on line 3"),
        (
            FILE + "      - {name: K, profile: kce, unit: 2}",
            "the factory 'parity' is none for Oven1",
        ),
        (FILE.replace("Oven1", "Oven.1"), ":5: name: 'Oven.1' has a dot"),
        (FILE.replace("Oven1", "Lines"), ":5: name: the lines' diagnostics"),
        (FILE.replace("unit: 1", "unit: 010"), ":7: unit: 010 could be decimal, octal or hex"),
        (FILE.replace("unit: 1", "unit: 0"), ":7: unit: on a serial line 0 is a broadcast"),
        (FILE.replace("unit: 1", "unit: 255"), ":7: unit: 255 is out of range; use 1 to 254"),
        (
            FILE.replace("unit: 1", "unit: 0").replace("/dev/ttyUSB0", "rtu+tcp://127.0.0.1:1"),
            ":7: unit: on a serial line 0 is a broadcast",
        ),
        (FILE.replace("unit: 1", "unit: 1:30"), ":7: unit: '1:30' is not a whole number"),
        (FILE.replace("        unit: 1\n", ""), ":5: controllers: the key 'unit' is missing"),
        (
            FILE.replace("channels: 4", "channels: 5"),
            ":8: channels: a tx800 cannot have 5; use 2 or",
        ),
        (FILE.replace("        channels: 4\n", ""), "the key 'channels' is missing"),
        (FILE.replace("tx800", "tx80"), "did you mean tx800?"),
        (FILE.replace("/dev/ttyUSB0", "udp://x:1"), ":3: port: udp:// is not a kind of port"),
        (FILE.replace("    port", "\tport"), ":3: not valid YAML"),
        (FILE.replace("port: ", "port:\xa0"), "use plain spaces, not tabs or non-breaking ones"),
        (FILE + "        labels: {5: Top}", ":9: labels: 5 is out of range; use 1 to 4"),
        (FILE + '        labels: {1: "a\\nb"}', "holds a line break"),
        (FILE + "        options: {layout: index}", ":9: layout: unknown key"),
        (FILE + "        overrides: {Setpont: {max: 1}}", "did you mean Setpoint?"),
        (FILE + "        overrides: {Setpoint: {max: .nan}}", ":9: max: '.nan' is not a number"),
        (FILE + "        overrides: {Output: {access: rw}}", "cannot make a read-only register"),
        (FILE + "        overrides: {Running: {decimals: 1}}", "a boolean has no decimals"),
        (FILE + "        overrides: {PHOF: {bit: 1}}", "from integer to boolean"),
        (FILE + "server: {endpoint: 'http://x'}", ":9: endpoint: 'http://x' is not an endpoint"),
        (FILE + "server: {certificate: a.pem}", "give both or neither"),
        (FILE + "web: {listen: 8484}", ":9: listen: '8484' is not a host and port"),
        (FILE + "history: {retention: 7}", ":9: retention: '7' is not a duration"),
        (FILE + "---\nlines: []", ":10: a second document starts here"),
        (FILE + "server: !!python/object:os.system x", ":9: server: tags are not read"),
        ("", ":1: the key 'lines' is missing"),
        ("[" * 30 + "]" * 30, "nested more than 24 deep"),
        ("[" * 100_000, ":1: "),
        ("#" * 3_000_000, "larger than the limit"),
        (
            "a0: &a0 [x, x, x, x, x, x, x, x, x]\n"
            + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12)),
            "counting aliases",
        ),
    ],
    ids=lambda value: value[:40],
)
def test_a_mistake_is_named_with_its_line_and_remedy(tmp_path, text, message):
    with pytest.raises(InputError, match=re.escape(message)):
        load(tmp_path, text)


@pytest.mark.parametrize("name", ["no", "1e3", "010", "true", "1_000", "0x1F", "2024-01-01"])
def test_names_and_labels_stay_as_typed(tmp_path, name):
    text = FILE.replace("Oven1", name) + f"        labels: {{1: {name}}}"
    (controller,) = load(tmp_path, text).controllers
    assert (controller.name, controller.labels) == (name, {1: name})


@pytest.mark.parametrize(
    ("encoding", "label"),
    [
        *[
            (each, "Größe 炉 °C")
            for each in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32")
        ],
        ("cp1252", "Größe 200 °C"),
        ("gbk", "预热区温度"),
        ("big5", "預熱區溫度"),
    ],
)
def test_a_file_saved_by_notepad_reads_like_a_clean_one(tmp_path, encoding, label):
    text = (FILE + f"        labels: {{1: {label}}}\n").replace("\n", "\r\n")
    assert load(tmp_path, text, encoding).controllers[0].labels == {1: label}


def test_a_name_with_a_separate_accent_is_the_same_name(tmp_path):
    assert load(tmp_path, FILE.replace("Oven1", "O\u0308fen")).controllers[0].name == "\xd6fen"


def test_a_code_page_that_cannot_be_told_is_not_guessed(tmp_path):
    with pytest.raises(InputError, match=r":9: not UTF-8.*save it as UTF-8"):
        load(tmp_path, FILE + "        labels: {1: Температура}", "cp1251")


def test_overrides_reach_every_channel_or_one(tmp_path):
    text = FILE + (
        "        overrides:\n"
        "          Setpoint: {max: 400}\n"
        "          Channel3.Setpoint: {max: 120, address: 0x10}\n"
        "          IntegralTime: {address: 0x30, stride: 2}\n"
    )
    first, second = load(tmp_path, text + SECOND).controllers
    setpoints = [first.layout.parameters[f"Channel{n}.Setpoint"] for n in (2, 3)]
    assert [(each.definition.max, each.address) for each in setpoints] == [
        (400, 0x4009),
        (120, 0x10),
    ]
    assert first.layout.parameters["Channel4.Tuning.IntegralTime"].address == 0x36
    assert second.layout.parameters["Channel1.Setpoint"].definition.max is None


def test_a_limit_for_a_chambers_temperature_does_not_widen_its_humidity(tmp_path):
    text = FILE.replace("tx800", "us9256p").replace(
        "channels: 4", "overrides: {Setpoint: {max: 150}}"
    )
    parameters = load(tmp_path, text).controllers[0].layout.parameters
    assert [parameters[f"Channel{n}.Setpoint"].definition.max for n in (1, 2)] == [150, 100]


def test_a_copy_of_a_profile_must_keep_what_its_logic_reads(tmp_path):
    original = Path("bridge/controllers/mmc.yaml").read_text("utf-8")
    (tmp_path / "own.yaml").write_text(original, "utf-8")
    text = FILE.replace("tx800", "own.yaml")
    assert load(tmp_path, text).controllers[0].driver.__name__ == "Mmc"
    (tmp_path / "own.yaml").write_text(original.replace("CoolingOutput", "Cooling"), "utf-8")
    with pytest.raises(InputError, match=r"needs the parameter \S*CoolingOutput"):
        load(tmp_path, text)


def paths_in(tree, path=()):
    yield path
    if isinstance(tree, dict | list):
        for key in tree if isinstance(tree, dict) else range(len(tree)):
            yield from paths_in(tree[key], (*path, key))


EXAMPLE = Path("config/gateway.yaml").read_text(encoding="utf-8")
ANYTHING = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=12),
    lambda inner: (
        st.lists(inner, max_size=2) | st.dictionaries(st.text(max_size=4), inner, max_size=2)
    ),
    max_leaves=3,
)


@settings(max_examples=150)
@given(st.sampled_from(list(paths_in(yaml.safe_load(EXAMPLE)))[1:]), ANYTHING)
def test_any_value_anywhere_loads_or_is_explained(tmp_path, path, value):
    holder = tree = yaml.safe_load(EXAMPLE)
    for key in path[:-1]:
        holder = holder[key]
    holder[path[-1]] = value
    try:
        load(tmp_path, yaml.safe_dump(tree))
    except InputError as error:
        assert re.match(r".*gateway\.yaml:\d+: ", str(error))
