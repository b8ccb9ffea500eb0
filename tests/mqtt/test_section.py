"""The `mqtt` section, as `ua-bridge check` reads it."""

import subprocess
import sys

import pytest

from bridge.cli import main
from tests.kiln import PROFILE

LINES = "lines: [{name: l, port: tty, controllers: [{name: Kiln, profile: kiln.yaml, unit: 1}]}]"
USUAL = "broker: 'mqtts://127.0.0.1', group: G"


@pytest.fixture
def check(tmp_path, capsys):
    def run(keys, profile=PROFILE):
        (tmp_path / "kiln.yaml").write_text(profile, encoding="utf-8")
        (tmp_path / "gateway.yaml").write_text(f"{LINES}\nmqtt: {{{keys}}}\n")
        status = main(["check", str(tmp_path / "gateway.yaml")])
        return status, "".join(capsys.readouterr())

    return run


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ("group: G", "'broker' is missing"),
        ("broker: 'mqtt://127.0.0.1'", "'group' is missing"),
        ("broker: '127.0.0.1:1883', group: G", "write it like mqtts://"),
        ("broker: 'mqtt://127.0.0.1:99999', group: G", "write it like mqtts://"),
        ("broker: 'mqtt://a..b', group: G", "write it like mqtts://"),
        ("broker: 'mqtt://gw:secret@127.0.0.1', group: G", "'password_file'"),
        (f"{USUAL}, password: secret", "did you mean password_file?"),
        (f"{USUAL}, password_file: p", "needs a 'username'"),
        (f"{USUAL}/1", "has a '/'"),
        (f"{USUAL}, primary_host: 'a+'", "has a '+'"),
        (f"{USUAL}, primary_host: a, format: json", "only Sparkplug"),
        (f"{USUAL}, certificate: c", "go together"),
        (f"{USUAL}, role: admin", "use one of none, viewer"),
        (f"{USUAL}, tags: ['*.Setpoint', '*.Setpiont']", "'*.Setpiont' matches no tag"),
        ("broker: 'mqtt://127.0.0.1', group: G, ca: c", "without TLS"),
    ],
)
def test_a_mistake_is_named_with_its_line(check, keys, words):
    status, output = check(keys)
    assert status == 2 and "gateway.yaml:2: " in output and words in output
    assert "secret" not in output


def test_names_that_differ_only_in_case_are_refused_for_sparkplug(check):
    profile = PROFILE.replace("  B: {", "  GAIN: {")
    status, output = check(f"{USUAL}, tags: all", profile)
    assert status == 2 and "Kiln.GAIN and Kiln.Gain differ only in letter case" in output
    assert check(f"{USUAL}, tags: all, format: json", profile)[0] == check(USUAL, profile)[0] == 0


def test_check_says_what_is_published_and_what_will_not_work(check):
    status, output = check(f"{USUAL}, role: Operator, username: u, password_file: absent")
    assert status == 0
    assert "MQTT: mqtts://127.0.0.1:8883, sparkplug, as G/gateway" in output
    assert "Tags: 7, of which 3 are replayed. Commands: as operator." in output
    assert "absent: cannot be read" in output and "needs its own name" in output


def test_the_library_is_not_loaded_without_the_section():
    code = "import sys, bridge.app; sys.exit('aiomqtt' in sys.modules or 'paho' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
