"""An RS-485 line on a pseudo-terminal."""

import contextlib
import os
import secrets
import tempfile
import termios
import tty
from collections.abc import Iterable
from pathlib import Path

from bridge.errors import InputError
from bridge.sim.bus import Bus, Peer
from bridge.sim.device import Device
from bridge.sim.frames import Frame
from bridge.wire import SerialFormat

_CFLAG, _LFLAG, _SPEED = 2, 3, 5
_SPEEDS = {
    int(name[1:]): code
    for name, code in vars(termios).items()
    if name[0] == "B" and name[1:].isdigit()
}


class SerialBus(Bus):
    """`port` is a symbolic link, so that it outlasts `unplug` and `plug` as a udev name does."""

    def __init__(
        self,
        devices: Iterable[Device],
        serial_format: SerialFormat,
        link: str | Path | None = None,
        *,
        turnaround: float = 0.002,
        wire_time: bool = True,
        strict_format: bool = False,
    ) -> None:
        super().__init__(devices, "rtu", serial_format if wire_time else None, turnaround)
        self.serial_format = serial_format
        self.strict_format = strict_format
        self._link = Path(link or Path(tempfile.gettempdir(), f"ttySIM-{secrets.token_hex(4)}"))
        self.port = str(self._link)
        self._stalled: list[int] = []

    def stall(self) -> None:
        """The port stays open for its master, and never answers again. Opened anew, it works."""
        kept = [os.dup(fd) for fd in self._peers]
        stalled, self._stalled = self._stalled, []
        self.close()
        self._stalled = stalled + kept
        self.start()

    def _open(self) -> None:
        # The far end stays open here too, or this end would fail whenever no master has it.
        near, self._far = os.openpty()
        tty.setraw(self._far)
        os.set_blocking(near, False)
        self._terminal = Path(os.ttyname(self._far))
        try:
            if self._link.is_symlink() and self._link.readlink().parent == self._terminal.parent:
                self._link.unlink()  # Left by a simulator that was killed.
            self._link.symlink_to(self._terminal)
        except OSError as error:
            os.close(near)
            os.close(self._far)
            raise InputError(f"cannot make the link {self._link}: {error.strerror}") from None
        self._peers[near] = Peer(near)

    def _shut(self) -> None:
        with contextlib.suppress(OSError):
            if self._link.readlink() == self._terminal:
                self._link.unlink()
        os.close(self._far)
        while self._stalled:
            os.close(self._stalled.pop())

    def _watched(self) -> list[int]:
        return list(self._peers)

    def _readable(self, fd: int, now: float) -> None:
        with contextlib.suppress(BlockingIOError):
            self._receive(self._peers[fd], os.read(fd, 4096), now)

    def _reaches_devices(self, frame: Frame) -> bool:
        settings = termios.tcgetattr(self._far)
        if not settings[_LFLAG] & termios.ECHOK:
            # A pseudo-terminal drops the parity bit, and tcsetattr fails if that was the only
            # change asked for. This flag does nothing here, but gives the next opening a change.
            settings[_LFLAG] |= termios.ECHOK
            termios.tcsetattr(self._far, termios.TCSANOW, settings)
        if self.strict_format and not self._matches(settings[_SPEED], settings[_CFLAG]):
            return False
        device = self.devices.get(frame.unit)
        if device and frame.silence is not None:
            least = max(self.serial_format.silent_interval, device.asked_silence)
            if frame.silence < least:
                device.violations.add(
                    f"{frame.silence * 1000:.2f} ms of silence, less than {least * 1000:.2f} ms"
                )
        return True

    def _matches(self, speed: int, flags: int) -> bool:
        """A pseudo-terminal tells odd parity from the rest, but not even from none."""
        wanted = _SPEEDS.get(self.serial_format.baud)
        same_speed = speed == wanted if wanted else speed not in _SPEEDS.values()
        return same_speed and bool(flags & termios.PARODD) == (self.serial_format.parity == "odd")
