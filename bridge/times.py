"""Times as scripts get them, and as people type them."""

import re
import time
from datetime import UTC, datetime

from bridge.errors import InputError

_SECONDS = {"s": 1, "min": 60, "m": 60, "h": 3600, "d": 86400}


def iso_time(unix_time: float) -> str:
    """In UTC, to the millisecond: 2026-03-01T14:05:00.250Z."""
    moment = datetime.fromtimestamp(unix_time, UTC)
    return moment.isoformat(timespec="milliseconds").replace("+00:00", "Z")


def parse_time(text: str) -> float:
    """The Unix time of `now`, of an age such as `8h`, or of a date. Without a zone it is local."""
    text = text.strip()
    if text.lower() == "now":
        return time.time()
    age = re.fullmatch(r"(\d{1,9}(?:[.]\d+)?) *([a-z]+)", text.lower(), re.ASCII)
    if age and age[2] in _SECONDS:
        return max(time.time() - float(age[1]) * _SECONDS[age[2]], 0)
    try:
        return datetime.fromisoformat(text.upper()).astimezone(UTC).timestamp()
    except (ValueError, OverflowError):
        raise InputError(
            f"{text!r} is not a time; write it like 30min, 8h, 7d or '2026-03-01 14:05'"
        ) from None
