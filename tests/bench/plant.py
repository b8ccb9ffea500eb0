"""A gateway file, its simulated lines, and `ua-bridge run` as a process of its own."""

import os
import re
import signal
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path

import yaml

from bridge.controllers import profile_path
from tests.bench.floor import layout_of, polled, profile_of
from tests.bench.lines import simulated
from tests.bench.trees import WORKING_TREE
from tests.waiting import free_port

UA_BRIDGE = (sys.executable, "-m", "bridge")
NO_SWEEP = "1h"


class Process:
    def __init__(self, pid, listening_in):
        self.pid = pid
        self.listening_in = listening_in

    @property
    def cpu_time(self):
        fields = Path(f"/proc/{self.pid}/stat").read_text().rpartition(")")[2].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")

    @property
    def peak_megabytes(self):
        status = Path(f"/proc/{self.pid}/status").read_text()
        return int(re.search(r"VmHWM:\s*(\d+)", status)[1]) * 1024 / 1e6


@contextmanager
def server(command, port, tree=WORKING_TREE):
    """Start a program, and wait until it accepts connections on loopback."""
    # An installed package has its bytecode, as asyncua has here.
    environment = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}
    began = time.monotonic()
    with (
        tempfile.TemporaryFile("w+") as log,
        subprocess.Popen(
            command, cwd=tree.folder, env=environment, stdout=log, stderr=log
        ) as process,
    ):
        try:
            while not _accepts(port):
                if process.poll() is not None or time.monotonic() > began + 120:
                    log.seek(0)
                    raise RuntimeError(f"{command} did not start:\n{log.read()}")
                time.sleep(0.005)
            yield Process(process.pid, time.monotonic() - began)
        finally:
            process.terminate()
        if process.wait() not in (0, -signal.SIGTERM):
            log.seek(0)
            raise RuntimeError(f"{command} failed:\n{log.read()}")


def _accepts(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def controller_name(line_index, unit):
    return f"L{line_index}U{unit}"


class Plant:
    """History is on, as it is by default. Only the gateway comes from `tree`."""

    def __init__(self, lines, process="500ms", settings="30s", tree=WORKING_TREE):
        self._tree = tree
        self.lines = lines
        self._poll = {"process": process, "settings": settings}
        self._port = free_port()
        self.endpoint = f"opc.tcp://127.0.0.1:{self._port}"

    def __enter__(self):
        with ExitStack() as stack:
            self.folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
            self.ports = [str(self.folder / f"tty{n}") for n in range(len(self.lines))]
            self.simulators = [
                stack.enter_context(simulated(*each))
                for each in zip(self.lines, self.ports, strict=True)
            ]
            self.config = self.folder / "gateway.yaml"
            self.config.write_text(yaml.safe_dump(self._file()), encoding="utf-8")
            self._stack = stack.pop_all()
        return self

    def __exit__(self, *_):
        self._stack.close()

    def gateway(self, program=UA_BRIDGE):
        return server([*program, "run", self.config], self._port, self._tree)

    def skip_first_sweep(self):
        """Run without wire time until only process registers are asked for."""
        deadline = time.monotonic() + 120
        for simulator in self.simulators:
            simulator.keep_wire_time(False)
        for line, simulator in zip(self.lines, self.simulators, strict=True):
            registers, latest = polled(line), []
            while len(latest) < 70 or not all(registers & e.request.registers for e in latest):
                assert time.monotonic() < deadline, "the first sweep of settings never ended"
                time.sleep(0.25)
                latest = simulator.exchanges(time.monotonic() - 3)[-70:]
            simulator.keep_wire_time(True)

    def process_values(self):
        """By NodeId: the line's index, the unit and the parameter."""
        return {
            f"{controller_name(index, unit)}.{path}": (index, unit, parameter)
            for index, line in enumerate(self.lines)
            for unit, controller in enumerate(line.controllers, 1)
            for path, parameter in layout_of(*controller).parameters.items()
            if parameter.address is not None and parameter.definition.is_process
        }

    def _file(self):
        server = {
            "endpoint": self.endpoint,
            "state_dir": "state",
            "allow_unencrypted": True,
            "anonymous_role": "engineer",
        }
        return {"server": server, "lines": [self._line(*each) for each in enumerate(self.lines)]}

    def _line(self, index, line):
        controllers = [
            {
                "name": controller_name(index, unit),
                "profile": self._profile(family, line.baud),
                "unit": unit,
                "channels": channels,
            }
            for unit, (family, channels) in enumerate(line.controllers, 1)
        ]
        return {
            "name": f"line{index}",
            "port": self.ports[index],
            "baud": line.baud,
            "parity": line.serial.parity,
            "stop_bits": line.serial.stop_bits,
            "timeout": "300ms",
            "poll": dict(self._poll),
            "controllers": controllers,
        }

    def _profile(self, family, baud):
        """The built-in one, or a copy that allows a speed which the real controller lacks."""
        if baud in profile_of(family).serial.bauds:
            return family
        text = profile_path(family, None).read_text(encoding="utf-8")
        copy = self.folder / f"{family}.yaml"
        copy.write_text(text.replace("baud: [", f"baud: [{baud}, "), encoding="utf-8")
        return str(copy)
