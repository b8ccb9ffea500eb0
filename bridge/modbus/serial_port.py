"""A serial port as an asyncio transport that is locked and never blocks the event loop."""

import asyncio
import contextlib
import errno
import fcntl
import math
import os
import struct
import termios

import serial
from serial_asyncio import SerialTransport

from bridge.modbus.errors import LinkDown
from bridge.modbus.settings import LinkSettings, Rs485

_PARITIES = {"none": serial.PARITY_NONE, "even": serial.PARITY_EVEN, "odd": serial.PARITY_ODD}
_ABSENT = "is missing; check that the adapter is plugged in, and look in /dev/serial/by-id"
_IN_USE = "is busy: another program has locked it (a second ua-bridge, ModemManager, a terminal)"
_FORBIDDEN = (
    "is not permitted for this user; add the user to the dialout group "
    "(sudo usermod -aG dialout USER) and log in again"
)
_FENCED_OFF = (
    "is closed to this process by a device policy (Operation not permitted); under systemd, add "
    "`DeviceAllow=char-MAJOR rw` to the service, with the port's major number from `ls -l`"
)
_NO_PORT = "is not a serial port"
_CAUSES = {
    errno.ENOENT: _ABSENT,
    errno.ENODEV: _ABSENT,
    errno.ENXIO: _ABSENT,
    errno.EBUSY: _IN_USE,
    errno.EAGAIN: _IN_USE,
    errno.EACCES: _FORBIDDEN,
    errno.EPERM: _FENCED_OFF,
    errno.EISDIR: _NO_PORT,
    errno.ENOTTY: _NO_PORT,
}
# From the kernel's serial.h. The structure holds flags, two delays in milliseconds, and padding.
_GET_RS485, _SET_RS485 = 0x542E, 0x542F
_RS485 = struct.Struct("III20s")
_ENABLED, _HEARS_ITSELF = 0x01, 0x10
_RTS_FLAGS = {"high": 0x02, "low": 0x04}
_RTS_MASK = 0x06


async def open_serial(settings: LinkSettings, protocol: asyncio.Protocol) -> None:
    """Open the port and hand its transport to `protocol`."""
    loop = asyncio.get_running_loop()
    opening = loop.run_in_executor(None, _open, settings)
    try:
        port = await asyncio.shield(opening)
    except asyncio.CancelledError:
        # The thread cannot be stopped, and the port that it opens would stay locked.
        with contextlib.suppress(LinkDown):
            await asyncio.to_thread(_close, await opening)
        raise
    _Transport(loop, protocol, port)
    await asyncio.sleep(0)  # The transport has queued `connection_made`.


class _Port(serial.Serial):
    @property
    def is_pseudo_terminal(self) -> bool:
        return os.ttyname(self.fileno()).startswith("/dev/pts/")

    def _reconfigure_port(self, force_update: bool = False) -> None:
        """Configure once, on opening. pyserial-asyncio would do it twice more, in the loop."""
        if not force_update:
            return
        self.is_open = True  # For `fileno`. `open` sets it only after this method.
        try:
            super()._reconfigure_port(force_update)  # type: ignore[misc]
        except termios.error as error:
            # A pseudo-terminal has no parity bit, and always eight data bits. When that is the only
            # change asked for, as on every opening but the first, the C library reports failure.
            if error.args[0] != errno.EINVAL or not self.is_pseudo_terminal:
                raise
        finally:
            self.is_open = False


def _open(settings: LinkSettings) -> _Port:
    try:
        port = _Port(
            settings.port,
            baudrate=settings.serial.baud,
            bytesize=settings.serial.data_bits,
            parity=_PARITIES[settings.serial.parity],
            stopbits=settings.serial.stop_bits,
            timeout=0,
            write_timeout=0,
            exclusive=True,
        )
    except (OSError, termios.error, ValueError) as error:
        raise LinkDown(f"{settings.port} {_cause(error, settings)}", sent=False) from error
    with contextlib.suppress(OSError):
        # pyserial's lock binds only programs that ask for it; this one binds all but root. On a
        # pseudo-terminal it would outlive us.
        if not port.is_pseudo_terminal:
            fcntl.ioctl(port.fileno(), termios.TIOCEXCL)
    if settings.low_latency:
        with contextlib.suppress(ValueError, NotImplementedError):
            port.set_low_latency_mode(True)
    if settings.rs485:
        try:
            _switch_on_rs485(port.fileno(), settings.rs485, settings)
        except LinkDown:
            _close(port)
            raise
    return port


def _switch_on_rs485(port: int, wanted: Rs485, settings: LinkSettings) -> None:
    """pyserial would overwrite the polarity and the delays that the board has set."""
    try:
        flags, *delays, padding = _RS485.unpack(fcntl.ioctl(port, _GET_RS485, bytes(_RS485.size)))
        rts = _RTS_FLAGS[wanted.rts] if wanted.rts else flags & _RTS_MASK or _RTS_FLAGS["high"]
        flags &= ~(_RTS_MASK | _HEARS_ITSELF)
        flags |= _ENABLED | rts | (_HEARS_ITSELF if settings.echo else 0)
        chosen = (wanted.rts_before, wanted.rts_after)
        delays = [
            kept if seconds is None else math.ceil(round(seconds * 1000, 6))
            for kept, seconds in zip(delays, chosen, strict=True)
        ]
        taken = _RS485.unpack(fcntl.ioctl(port, _SET_RS485, _RS485.pack(flags, *delays, padding)))
    except OSError as error:
        raise LinkDown(
            f"{settings.port} has no kernel RS-485 mode; remove `rs485` "
            "(USB adapters switch direction by themselves)",
            sent=False,
        ) from error
    # The kernel drops what the port cannot do, and reports success.
    asked = {"rts": rts, "rts_before": delays[0], "rts_after": delays[1]}
    for (key, value), got in zip(asked.items(), (taken[0] & _RTS_MASK, *taken[1:3]), strict=True):
        if getattr(wanted, key) is not None and got != value:
            raise LinkDown(f"{settings.port} cannot do this `rs485.{key}`; remove it", sent=False)


def _cause(error: Exception, settings: LinkSettings) -> str:
    # pyserial wraps some errors in one without a number, and termios.error is no OSError.
    for candidate in (error, error.__context__):
        if candidate is not None and candidate.args and candidate.args[0] in _CAUSES:
            return _CAUSES[candidate.args[0]]
    return f"cannot be opened at {settings.serial}: {error}"


def _close(port: _Port) -> None:
    with contextlib.suppress(OSError, termios.error):
        if not port.is_pseudo_terminal:
            port.reset_output_buffer()  # Or the kernel waits up to 30 s for a stuck transmitter.
    with contextlib.suppress(OSError):
        port.close()


class _Transport(SerialTransport):  # type: ignore[misc]
    def __init__(
        self, loop: asyncio.AbstractEventLoop, protocol: asyncio.Protocol, port: _Port
    ) -> None:
        super().__init__(loop, protocol, port)
        self._fd = port.fileno()

    def write(self, data: bytes) -> None:
        """Send now or never. A frame queued for later would leave at an unknown time."""
        try:
            if os.write(self._fd, data) < len(data):
                raise OSError("the transmit buffer is full")
        except OSError as error:
            self._abort(error)

    def _read_ready(self) -> None:
        """pyserial reads through select(), which fails from file descriptor 1024 up."""
        try:
            data = os.read(self._fd, 4096)
        except BlockingIOError:
            return
        except OSError as error:
            self._abort(error)
            return
        if data:
            self._protocol.data_received(data)
        else:
            self._abort(None)

    def _call_connection_lost(self, error: Exception | None) -> None:
        """The original drains and closes the port inside the event loop."""
        self._protocol.eof_received()
        closing = self._loop.run_in_executor(None, _close, self.serial)
        closing.add_done_callback(lambda _: self._protocol.connection_lost(error))
