"""A throw-away Debian machine: real systemd in namespaces of its own, with no network."""

import asyncio
import ctypes
import os
import pty
import signal
import subprocess
from contextlib import asynccontextmanager, contextmanager, suppress
from pathlib import Path

import pytest

from tests.waiting import until

BOOT = Path(__file__).with_name("boot.sh")
UNSHARE = ["unshare", "--mount", "--pid", "--net", "--uts", "--ipc", "--cgroup", "--kill-child"]
ENVIRONMENT = {
    "PATH": "/usr/local/bin:/usr/sbin:/usr/bin",
    "HOME": "/root",
    "LANG": "C.UTF-8",
    "DEBIAN_FRONTEND": "noninteractive",
}


class Machine:
    def __init__(self, pid, cgroup):
        self._pid = pid
        self._cgroup = cgroup

    def path(self, inside):
        """A file of the machine. An absolute link in the path would lead out of it."""
        return Path(f"/proc/{self._pid}/root{inside}")

    async def run(self, script, status=0, typed=()):
        """Run shell commands as root, answer their prompts, and return the rest of the output."""
        keyboard, terminal = pty.openpty()
        process = await asyncio.create_subprocess_exec(
            *in_cgroup(self._cgroup / "shell"),
            *("nsenter", "--all", "--target", str(self._pid), "sh", "-ec", script),
            env=ENVIRONMENT,
            stdin=terminal if typed else subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            start_new_session=True,
        )
        for answer in typed:
            await process.stdout.readuntil(b": ")
            os.write(keyboard, f"{answer}\n".encode())
        output = (await process.communicate())[0].decode()
        os.close(keyboard)
        os.close(terminal)
        assert status in (None, process.returncode), f"{script}\n{output}"
        return output.strip()

    async def service(self, name):
        """One of systemd's properties of the service."""
        return await self.run(f"systemctl show --value --property {name} ua-bridge")

    @contextmanager
    def network(self):
        """Within the block, this thread's new sockets are on the machine's loopback."""
        with Path("/proc/thread-self/ns/net").open() as own:
            with Path(f"/proc/{self._pid}/ns/net").open() as other:
                _enter(other)
            try:
                yield
            finally:
                _enter(own)


def _enter(namespace):
    if ctypes.CDLL(None, use_errno=True).setns(namespace.fileno(), 0):
        raise OSError(ctypes.get_errno(), "setns")


def in_cgroup(cgroup):
    """The words that run a command in this cgroup."""
    return ["sh", "-c", 'echo $$ >"$0/cgroup.procs" && exec "$@"', str(cgroup)]


def _new_cgroup():
    """A cgroup below our own. Skips the test on a machine that does not allow what we need."""
    if os.geteuid() != 0:
        pytest.skip("only root may make the namespaces for systemd")
    if not (Path("/lib/systemd/systemd").exists() and Path("/usr/bin/python3.11").exists()):
        pytest.skip("needs Debian 12 with its packages systemd and python3.11")
    trial = subprocess.run([*UNSHARE, "--mount-proc", "true"], capture_output=True, text=True)
    if trial.returncode:
        pytest.skip(f"namespaces are not allowed here: {trial.stderr.strip()}")
    mounts = [line.split() for line in Path("/proc/mounts").read_text().splitlines()]
    hierarchy = next((each[1] for each in mounts if each[2] == "cgroup2"), None)
    if hierarchy is None:
        pytest.skip("systemd needs a cgroup2 hierarchy, and none is mounted")
    own = Path("/proc/self/cgroup").read_text().rpartition("0::")[2].strip()
    cgroup = Path(f"{hierarchy}{own}/ua-bridge-test-{os.getpid()}")
    try:
        (cgroup / "shell").mkdir(parents=True)
    except OSError as error:
        pytest.skip(f"cgroups are not allowed here: {error}")
    return cgroup


@asynccontextmanager
async def booted(root, media):
    cgroup = _new_cgroup()
    boot = subprocess.Popen([*in_cgroup(cgroup), *UNSHARE, BOOT, root, media])
    children = Path(f"/proc/{boot.pid}/task/{boot.pid}/children")
    pid = None
    try:
        pid = int(await until(children.read_text))
        machine = Machine(pid, cgroup)

        def is_up():
            assert boot.poll() is None, "systemd did not boot"
            # Until the root has changed, the machine's paths are still those of the real one.
            marks = "/.layers", "/run/systemd/private", "/run/systemd/journal/stdout"
            with suppress(OSError):
                return all(machine.path(each).exists() for each in marks)

        await until(is_up, 60)
        try:
            yield machine
        finally:
            print(await machine.run("journalctl --lines 100", status=None))
    finally:
        if boot.poll() is None:
            os.kill(pid or boot.pid, signal.SIGKILL)  # With process 1, all the others end.
        boot.wait()
        for folder, _, _ in os.walk(cgroup, topdown=False):
            Path(folder).rmdir()
