"""`ua-bridge simulate` as a user runs it, read by libmodbus."""

import contextlib
import os
import re
import shutil
import signal
import subprocess
import sys

import pytest

from bridge.sim import TcpBus
from tests.sim.master import ExceptionReply, Master

COMMAND = [sys.executable, "-m", "bridge", "simulate"]
needs_mbpoll = pytest.mark.skipif(
    not shutil.which("mbpoll") and not os.environ.get("CI"), reason="mbpoll is not installed"
)


@contextlib.contextmanager
def simulating(*arguments):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen([*COMMAND, *arguments], **pipes) as process:
        try:
            yield process, process.stdout.readline().strip()
        finally:
            process.terminate()


def mbpoll(options, *rest):
    command = ["mbpoll", "-1", "-0", "-o", "10", *options.split(), *rest]
    output = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    return [int(word) for word in re.findall(r"^\[\d+\]:\s+(\d+)", output, re.MULTILINE)]


@needs_mbpoll
def test_mbpoll_reads_and_writes_all_five_families():
    with simulating("tx800:1:8", "mmc:2:32", "ai8x88", "kce", "us9256p", "--speed=0") as (_, port):
        line = "-b 9600 -P none"
        assert mbpoll(f"{line} -a 1 -r 0x4000 -c 8", port) == [25] * 8
        assert mbpoll(f"{line} -a 2 -r 0x1320 -t 3", port) == [250]
        assert mbpoll(f"{line} -a 3 -r 0x853", port) == [8848]
        assert mbpoll(f"{line} -a 5 -r 2300 -c 2", port) == [400, 600]
        mbpoll(f"{line} -a 4 -r 0", port, "1234")
        assert mbpoll(f"{line} -a 4 -r 0", port) == [1234]


@needs_mbpoll
def test_mbpoll_reads_over_modbus_tcp():
    with simulating("tx800", "--tcp", "0") as (_, port):
        assert mbpoll(f"-m tcp -p {port.split(':')[-1]} -r 8", "127.0.0.1") == [100]


@pytest.mark.parametrize("stop", [signal.SIGTERM, signal.SIGINT])
def test_a_signal_removes_the_link_and_prints_what_the_master_did(tmp_path, stop):
    link = tmp_path / "ttySIM"
    with simulating("kce", "--link", str(link)) as (process, port):
        assert port == str(link)
        with Master(port) as master, pytest.raises(ExceptionReply):
            master.block(0, 9)
        process.send_signal(stop)
        assert process.wait() == 0
        assert "9 in one frame, the limit is 8" in process.stderr.read()
    assert not link.is_symlink()


def test_a_fault_can_be_asked_for():
    options = ["tx800", "--tcp", "0", "--framing", "rtu", "--fault", "refuse", "--fault-rate", "1"]
    with simulating(*options) as (_, port), Master(port) as master, pytest.raises(ExceptionReply):
        master.read(0)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("tx900", "'tx900' is not one of tx800, ai8x88"),
        ("tx800:one", "is not FAMILY[:UNIT[:CHANNELS]]"),
        ("tx800:0", "tx800:0: a unit is 1 to 255"),
        ("mmc:1:33", "can be 4 to 32, not 33"),
        ("kce:2 mmc:2", "two controllers have unit 2"),
        ("kce --speed nan", "must be 0 to 10000"),
        ("kce --fault gremlins", "use all, bad-crc"),
        ("kce --tcp 0 --fault bad-crc", "not a fault of tcp framing"),
        ("kce --link missing/tty", "cannot make the link missing/tty: No such file"),
    ],
)
def test_a_mistake_is_named_without_a_traceback(arguments, cause, tmp_path):
    done = subprocess.run(
        [*COMMAND, *arguments.split()], capture_output=True, text=True, cwd=tmp_path
    )
    assert (done.returncode, done.stdout) == (2, "")
    assert cause in done.stderr
    assert "Traceback" not in done.stderr


def test_a_tcp_port_in_use_is_named():
    with TcpBus([]) as bus:
        done = subprocess.run([*COMMAND, "kce", f"--tcp={bus.tcp_port}"], capture_output=True)
    assert done.returncode == 1
    assert b"Address already in use" in done.stderr
