"""How a line is reached."""

from dataclasses import dataclass
from typing import Literal
from urllib.parse import urlsplit

from bridge.wire import SerialFormat, SerialFraming

Framing = SerialFraming | Literal["tcp"]
RtsLevel = Literal["high", "low"]

LONGEST_RTS_DELAY = 0.1  # The kernel's limit, in seconds.
_FORMS = "write a device path such as /dev/ttyUSB0, rtu+tcp://host:4001 or tcp://host:502"


@dataclass(frozen=True, slots=True)
class Rs485:
    """How the kernel switches the transmitter. None keeps what the board has set."""

    rts: RtsLevel | None = None
    """The level of RTS while sending."""
    rts_before: float | None = None
    """Seconds from switching on to the first byte."""
    rts_after: float | None = None
    """Seconds from the last byte to switching off."""


@dataclass(frozen=True, slots=True)
class LinkSettings:
    port: str
    """A device path, rtu+tcp://host:port or tcp://host:port."""
    serial: SerialFormat
    """Behind a TCP converter this is the converter's setting, used to count wire time."""
    timeout: float = 0.3
    """Seconds to wait for a reply, on top of the frames' own wire time."""
    gap: float = 0
    """Least silence before a request, in seconds. The silent interval always applies."""
    echo: bool = False
    """Whether the adapter hears its own transmission."""
    rs485: Rs485 | None = None
    """Have the kernel switch the transmitter. An error on a port that cannot."""
    low_latency: bool = True
    """Ask a USB adapter to pass bytes on at once. Skipped on a port that cannot."""

    @property
    def framing(self) -> Framing:
        """Of the bytes that we send. A Modbus TCP gateway frames them anew for its serial line."""
        address = parse_port(self.port)
        return "tcp" if address and address.framing == "tcp" else self.serial.framing


@dataclass(frozen=True, slots=True)
class TcpAddress:
    host: str
    port: int
    framing: Literal["rtu", "tcp"]
    """RTU for a transparent converter, TCP for a Modbus TCP gateway."""


def parse_port(text: str) -> TcpAddress | None:
    """Return where to connect, or None for a device path. Raise ValueError if it is neither."""
    if not text or text != text.strip() or not text.isprintable():
        raise ValueError(f"{text!r} is not a port: {_FORMS}")
    scheme, separator, _ = text.partition("://")
    if not separator:
        # Paths under /dev/serial/by-path hold colons too, but never before the first slash.
        if ":" in text.partition("/")[0]:
            raise ValueError(f"{text!r} looks like a network address: {_FORMS}")
        return None
    scheme = scheme.lower()
    if scheme not in ("rtu+tcp", "tcp"):
        raise ValueError(f"{scheme}:// is not a kind of port: {_FORMS}")
    example = f"{scheme}://192.168.1.20:{502 if scheme == 'tcp' else 4001}"
    try:
        url = urlsplit(text)
        host, port = url.hostname, url.port
        (host or "").encode("idna")
    except ValueError:
        host = port = None
    if not host or " " in host or not port:
        raise ValueError(f"{text!r} needs a host and a port from 1 to 65535, as in {example}")
    if url.path.strip("/") or url.query or url.fragment or "@" in url.netloc:
        raise ValueError(f"{text!r} must hold only a host and a port, as in {example}")
    return TcpAddress(host, port, "tcp" if scheme == "tcp" else "rtu")
