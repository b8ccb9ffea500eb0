"""Living under systemd: logs that suit the journal, readiness and the watchdog."""

import asyncio
import logging
import os
import socket
import sys
import traceback
from collections.abc import Callable

log = logging.getLogger(__name__)

# Both libraries log every request, and every mistake of a peer with a traceback. Whatever a user
# can act on, we report ourselves.
_NOISY = ("asyncua", "pymodbus")

# Logging level to syslog priority, gravest first.
_PRIORITIES = ((logging.CRITICAL, 2), (logging.ERROR, 3), (logging.WARNING, 4), (logging.INFO, 6))
_DEBUG_PRIORITY = 7


def printable(text: str) -> str:
    """Escape what could start a new line or steer a terminal."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else c.encode("unicode_escape").decode() for c in text)


class _Formatter(logging.Formatter):
    """One line a record, so that no client's text can pass for a record of ours."""

    default_msec_format = "%s.%03d"

    def __init__(self, journal: bool) -> None:
        super().__init__()
        self._journal = journal

    def format(self, record: logging.LogRecord) -> str:
        text = record.getMessage()
        if record.exc_info and record.exc_info[1]:
            text += "\n" + "".join(traceback.format_exception(record.exc_info[1])).rstrip()
        text = printable(text)
        if not self._journal:
            return f"{self.formatTime(record)} {record.levelname:<7} {text}"
        priority = next((p for level, p in _PRIORITIES if record.levelno >= level), _DEBUG_PRIORITY)
        return f"<{priority}>{text}"


def _stderr_is_journal() -> bool:
    # Children inherit the variable even when their output goes elsewhere, so compare the stream.
    try:
        stream = os.fstat(sys.stderr.fileno())
    except (OSError, ValueError):
        return False
    return os.environ.get("JOURNAL_STREAM") == f"{stream.st_dev}:{stream.st_ino}"


def configure_logging(verbose: bool, trace: bool) -> None:
    """Log to standard error. `verbose` adds details; `trace` adds the logger `bridge.trace`."""
    handler = logging.StreamHandler()
    handler.setFormatter(_Formatter(_stderr_is_journal()))
    root = logging.getLogger()
    for old in [h for h in root.handlers if isinstance(h.formatter, _Formatter)]:
        root.removeHandler(old)
    root.addHandler(handler)
    root.setLevel(logging.WARNING)
    logging.captureWarnings(True)
    logging.getLogger("bridge").setLevel(logging.DEBUG if verbose else logging.INFO)
    logging.getLogger("bridge.trace").setLevel(logging.DEBUG if trace else logging.INFO)
    for name in _NOISY:
        # Never lower: asyncua's own debug lines hold whole requests, with their passwords.
        logging.getLogger(name).setLevel(logging.WARNING if verbose else logging.CRITICAL)


def notify(message: str) -> None:
    """Tell systemd something, such as "READY=1". Does nothing outside systemd; never blocks."""
    address = os.environ.get("NOTIFY_SOCKET", "")
    if not address.startswith(("/", "@")):
        return
    if address.startswith("@"):
        address = "\0" + address[1:]
    try:
        with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as link:
            link.sendto(message.encode(errors="replace"), socket.MSG_DONTWAIT, address)
    except OSError as error:
        log.warning("Cannot notify systemd: %s", error)


async def feed_watchdog(is_polling: Callable[[], bool]) -> None:
    """Feed systemd's watchdog for as long as `is_polling()` holds. Returns at once without one."""
    microseconds = os.environ.get("WATCHDOG_USEC", "")
    ours = os.environ.get("WATCHDOG_PID") in (None, str(os.getpid()))
    if not (ours and microseconds.isdecimal() and int(microseconds)):
        return
    fed = True
    while True:
        was_fed, fed = fed, is_polling()
        if fed:
            notify("WATCHDOG=1")
        elif was_fed:
            log.error("Polling has stalled. Unless it resumes, systemd will restart the gateway")
        # A quarter of the limit, so that one missed beat is not fatal.
        await asyncio.sleep(int(microseconds) / 4e6)
