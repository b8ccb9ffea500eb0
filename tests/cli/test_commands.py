"""The commands as a user runs them: separate processes, their output and their exit status."""

import os
import re
import signal
import subprocess
import sys
from pathlib import Path
from urllib.request import urlopen

import pytest
from asyncua import Client

from bridge.sim import FAMILIES, SerialBus
from tests.plant import Session
from tests.processes import COMMAND, command, serving
from tests.waiting import free_port, until

LINE = """
  - name: {name}
    port: {name}
    controllers:
      - {{name: {name}1, profile: tx800, unit: 1, channels: 8}}
      - {{name: {name}2, profile: tx800, unit: 2, channels: 8}}
"""


def test_check_shows_the_reads_and_warns_of_a_period_that_cannot_be_met(tmp_path):
    path = tmp_path / "gateway.yaml"
    path.write_text("lines:" + LINE.format(name="A") + "    poll: {process: 100ms}")
    result = command("check", path)
    assert (result.returncode, result.stderr) == (0, "")
    # 45 characters at 9600 baud, 3.6 ms and 20 ms of silence, and 5 ms of turnaround.
    assert "    process: 1 read, 76 ms: holding:0x4000+16\n" in result.stdout
    assert "  Process cycle: 151 ms, every 100 ms\n" in result.stdout
    assert "Warning: the process period of 100 ms cannot be met. Raise it to 200ms" in result.stdout
    assert f"Warning: {tmp_path}/A does not exist now" in result.stdout
    assert result.stdout.endswith("is valid: 1 line, 2 controllers, 16 channels.\n")


def test_a_name_that_the_locale_lacks_is_still_printed(tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", "ascii")
    (path := tmp_path / "gateway.yaml").write_text("lines:" + LINE.format(name="Öfen"), "utf-8")
    assert "Line \\xd6fen:" in command("check", path).stdout


def unread(*words):
    """Starts a command whose standard output has lost its reader, as after `| head`."""
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer) as pipe:
        return subprocess.Popen([*COMMAND, *words], stdout=pipe, stderr=subprocess.PIPE, text=True)


def test_a_reader_that_leaves_ends_a_command_quietly(tmp_path):
    (tmp_path / "gateway.yaml").write_text("lines:" + LINE.format(name="A"))
    process = unread("check", tmp_path / "gateway.yaml")
    assert (process.communicate()[1], process.returncode) == ("", 141)


def test_the_demo_outlives_the_reader_of_its_greeting():
    endpoint = f"opc.tcp://127.0.0.1:{free_port()}"
    with unread("demo", "--endpoint", endpoint, "--web", "127.0.0.1:0") as process:
        try:
            assert any("Serving" in line for line in process.stderr)
        finally:
            process.terminate()
        rest = process.stderr.read()
    assert "Stopped" in rest
    assert "BrokenPipeError" not in rest


async def test_a_sighup_during_the_start_is_a_reload_once_ready(tmp_path):
    server = f"server: {{endpoint: 'opc.tcp://127.0.0.1:{free_port()}', state_dir: state}}\n"
    path = tmp_path / "gateway.yaml"
    path.write_text(server + "lines:" + LINE.format(name="A"))
    edited = server + "lines:" + LINE.format(name="A") + LINE.format(name="B")
    # The state folder is looked at just after the file was read.
    program = f"""
import os, pathlib, signal, sys
from bridge import cli
from bridge.cli import run
def edit_and_signal(folder):
    pathlib.Path("gateway.yaml").write_text({edited!r})
    os.kill(os.getpid(), signal.SIGHUP)
run.become_owner_of = edit_and_signal
cli.main(sys.argv[1:])
"""
    async with serving(tmp_path, "run", path, program=[sys.executable, "-c", program]) as (_, log):
        await until(lambda: "B2" in log())


def test_the_example_file_is_valid_and_fits_its_lines():
    result = command("check", "config/gateway.yaml")
    assert result.returncode == 0
    assert "cannot be met" not in result.stdout


@pytest.mark.parametrize("name", ["check", "run"])
def test_a_mistake_gives_status_2_and_one_line(tmp_path, name):
    (path := tmp_path / "gateway.yaml").write_text("linez: []")
    result = command(name, path)
    assert result.returncode == 2
    assert result.stderr == f"ua-bridge: {path}:1: linez: unknown key; did you mean lines?\n"


@pytest.mark.parametrize(
    "words", [["--help"], ["run", "--help"], ["scan", "--help"], ["check", "config/gateway.yaml"]]
)
def test_light_commands_do_not_import_the_opc_ua_stack(words):
    traced = [sys.executable, "-X", "importtime", "-m", "bridge", *words]
    imports = subprocess.run(traced, capture_output=True, text=True, check=True).stderr
    assert "bridge.cli" in imports
    assert "asyncua" not in imports


@pytest.mark.parametrize("stop", [signal.SIGTERM, signal.SIGINT])
async def test_run_polls_several_lines_picks_up_what_comes_late_and_stops_cleanly(tmp_path, stop):
    endpoint = f"opc.tcp://127.0.0.1:{free_port()}"
    (path := tmp_path / "gateway.yaml").write_text(
        f"server: {{endpoint: '{endpoint}', state_dir: state, allow_unencrypted: true, "
        f"anonymous_role: viewer}}\nlines:{LINE.format(name='A')}{LINE.format(name='B')}"
    )
    ovens = [FAMILIES["tx800"](unit=unit, channels=8, speed=0) for unit in (1, 2, 1, 2)]
    ovens[1].online = False
    first, second = (
        SerialBus(devices, ovens[0].serial_format, link=tmp_path / name)
        for name, devices in (("A", ovens[:2]), ("B", ovens[2:]))
    )
    with first:
        async with (
            serving(tmp_path, "run", str(path), "--trace") as (process, output),
            Client(endpoint, timeout=60) as client,
        ):
            session = Session(client)
            await session.shows("A1.Channel8.Setpoint", 100)
            for name in ("A2", "B1"):
                await session.shows(f"{name}.Channel8.Setpoint", "BadNoCommunication")
            ovens[1].online = True
            with second:
                for name in ("A2", "B1", "B2"):
                    await session.shows(f"{name}.Channel8.Setpoint", 100)
                process.send_signal(stop)
                assert await process.wait() == 0
    assert "01 03 40 00 00 10" in output()
    assert "Traceback" not in output()
    assert [oven.writes for oven in ovens] == [[]] * 4


async def test_the_demo_serves_all_five_and_a_client_can_set_tune_and_watch(tmp_path):
    endpoint = f"opc.tcp://127.0.0.1:{free_port()}"
    flags = "--endpoint", endpoint, "--web", "127.0.0.1:0"
    async with serving(tmp_path, "demo", *flags) as (process, output):
        await until(lambda: "Ctrl-C" in output())
        assert endpoint in output()
        measured, setpoint, tune, *_ = re.findall(r"ns=2;s=(\S+)", output())
        async with Client(endpoint, timeout=60) as client:
            session = Session(client)
            for name in ("Oven1", "HotRunner", "Extruder", "Kiln", "Chamber"):
                assert 0 < await session.good(f"{name}.Channel1.ProcessValue") < 300
            before = await session.good(measured)
            assert await session.write(setpoint, 250.0) == "Good"
            assert await session.call(tune) == "Good"
            await session.shows("Oven1.Channel1.AutoTuning", True)

            async def has_risen():
                return await session.good(measured) > before + 2

            await until(has_risen)
        with urlopen(re.search(r"http://\S+", output())[0] + "healthz") as page:
            assert page.status == 200
        process.send_signal(signal.SIGINT)
        assert await process.wait() == 0
    assert "WARNING" not in output().partition("Serving")[0]


def test_the_files_in_the_docs_are_valid(tmp_path):
    def example(page, index):
        return re.findall(r"```yaml\n(.*?)```", Path("docs", page).read_text("utf-8"), re.S)[index]

    (tmp_path / "kiln.yaml").write_text(example("profiles.md", 0), "utf-8")
    least = example("configuration.md", 0)
    overrides = "".join(f"        {line}\n" for line in example("configuration.md", 1).splitlines())
    own = "      - name: Kiln\n        profile: {}\n        unit: 2\n        channels: {}\n"
    for text in (
        least,
        least.rpartition("      - ")[0] + own.format("kiln.yaml", 2),
        least + own.format("tx800", 4) + overrides,
    ):
        (path := tmp_path / "gateway.yaml").write_text(text, "utf-8")
        assert command("check", path).stderr == ""
