"""Finds the reply among the bytes that came after a request. No I/O, no clock, no state.

Frames are cut by their length and not by silence, because USB adapters and TCP converters deliver
in bursts. The scanner never hunts through bytes that it cannot explain: they may be the register
data of a damaged frame, and register data can spell anything, a valid frame included. A reply
counts only if all before it is whole frames, our own echo, or what a transmitter leaves when it
switches on: one stray byte, or a run of 00 and FF. ASCII needs no such care: data cannot spell the
colon that begins a frame.
"""

import re
from enum import Enum, auto
from functools import cached_property
from typing import NamedTuple

from bridge.modbus.frames import Pattern, Query, crc_holds, decode_ascii
from bridge.modbus.settings import Framing
from bridge.wire import SerialFraming

IDLE_BYTES = b"\x00\xff"
_ASCII_FRAME = re.compile(rb":(?:[0-9A-Fa-f]{2}){3,}\r\n")
_ASCII_PART = re.compile(rb":[0-9A-Fa-f]*\r?")


class Found(Enum):
    NOTHING = auto()
    """No byte that belongs to a reply, so far."""
    PART = auto()
    """The beginning of a frame."""
    DAMAGE = auto()
    """Bytes that are no frame. More bytes cannot change this."""
    REPLY = auto()
    REFUSAL = auto()
    ECHO = auto()
    FOREIGN = auto()
    """A whole frame that is not the reply. Like ECHO, it is passed over and never the result."""

    @cached_property
    def is_answer(self) -> bool:
        return self is Found.REPLY or self is Found.REFUSAL


class Scan(NamedTuple):
    found: Found
    frame: bytes = b""
    """The reply or the refusal."""
    echoed: bool = False
    foreign: tuple[bytes, ...] = ()
    rest: bytes = b""
    """What came after the reply or the refusal."""


def scan(query: Query, data: bytes, *, may_echo: bool) -> Scan:
    """Look at all bytes received since `query` was sent.

    An echo can be a valid reply byte for byte, and for functions 5 and 6 it always is. With
    `may_echo`, the first copy of the request is taken for the echo.
    """
    if query.framing == "ascii":
        return _scan_ascii(query, data, may_echo)
    head, size = query.reply
    is_alone = len(data) == size and data.startswith(head) and not may_echo  # as nearly always
    if is_alone and (query.framing == "tcp" or crc_holds(data)):
        return Scan(Found.REPLY, data)
    echoed = False
    foreign: tuple[bytes, ...] = ()
    while True:
        found, start, end = _next_frame(query, data, may_echo and not echoed)
        if found is Found.ECHO:
            echoed = True
        elif found is Found.FOREIGN:
            foreign += (data[start:end],)
        elif found.is_answer and query.framing == "tcp" and (fault := _tcp_rest(query, data[end:])):
            return Scan(fault, b"", echoed, foreign)
        else:
            return Scan(found, data[start:end], echoed, foreign, data[end:] if end else b"")
        data = data[end:]


def whole_frames(framing: SerialFraming, data: bytes) -> tuple[list[bytes], bytes]:
    """The requests and replies anywhere in bytes that nobody waits for, and what follows the last.

    This does hunt, so what it finds may serve as a warning, and never as a value.
    """
    if framing == "ascii":
        frames = [each for text in _ASCII_FRAME.findall(data) if (each := decode_ascii(text))]
        return frames, data.rpartition(b"\n")[2]
    frames, start, end = [], 0, 0
    while start < len(data):
        rest = data[start:]
        for size in (_rtu_size(rest), _rtu_request_size(rest)):
            if size and size <= len(rest) and crc_holds(rest[:size]):
                frames.append(rest[:size])
                end = start + size
                break
        start = max(start + 1, end)
    return frames, data[end:]


def _scan_ascii(query: Query, data: bytes, may_echo: bool) -> Scan:
    echoed = False
    foreign: tuple[bytes, ...] = ()
    while (start := data.find(b":")) >= 0:
        match = _ASCII_FRAME.match(data, start)
        frame = match and decode_ascii(match[0])
        if not (match and frame):
            found = Found.PART if _ASCII_PART.fullmatch(data, start) else Found.DAMAGE
            return Scan(found, b"", echoed, foreign)
        data = data[match.end() :]
        is_copy = match[0] == query.frame
        if not (is_copy and may_echo and not echoed):
            for found, (head, size) in ((Found.REPLY, query.reply), (Found.REFUSAL, query.refusal)):
                if frame.startswith(head) and len(frame) == size:
                    return Scan(found, frame, echoed, foreign, data)
        if is_copy:
            echoed = True
        elif frame[:2] == query.reply.head[:2] and is_read_request("ascii", frame):
            return Scan(Found.DAMAGE, b"", echoed, foreign)  # Its reply could pass for ours.
        else:
            foreign += (frame,)
    # Noise may yet be followed by the reply.
    return Scan(Found.PART if data.strip(IDLE_BYTES) else Found.NOTHING, b"", echoed, foreign)


def is_read_request(framing: Framing, frame: bytes) -> bool:
    """A reply with three data bytes has the same size, but only bits give an odd number."""
    size = 8 if framing == "rtu" else 7
    return len(frame) == size and (frame[1] in (3, 4) or (frame[1] in (1, 2) and frame[2] != 3))


def _tcp_rest(query: Query, data: bytes) -> Found | None:
    """What is wrong with the bytes after a Modbus TCP reply, if anything.

    Such a reply has no CRC. If it was cut off, the next frame has filled it up, and the only sign
    is that the rest does not divide into frames.
    """
    while data:
        found, size = _foreign_frame(query, data)
        if found is not Found.FOREIGN:
            return found
        data = data[size:]
    return None


def _next_frame(query: Query, data: bytes, echo_first: bool) -> tuple[Found, int, int]:
    idle = len(data) - len(data.lstrip(IDLE_BYTES))
    # A lone stray byte may yet be followed by the reply.
    otherwise = Found.PART if len(data) == 1 else Found.DAMAGE
    for start in range(min(max(idle, 1) + 1, len(data))):
        found, size = _expected_frame(query, data[start:], echo_first)
        if found is Found.DAMAGE and start <= idle:
            found, size = _foreign_frame(query, data[start:])
        if found is Found.PART:
            otherwise = found
        elif found is not Found.DAMAGE:
            return found, start, start + size
    return Found.NOTHING if idle == len(data) else otherwise, 0, 0


def _expected_frame(query: Query, data: bytes, echo_first: bool) -> tuple[Found, int]:
    """The reply, refusal or echo that begins with the first byte of `data`, and its size."""
    echo = (Found.ECHO, Pattern(query.frame, len(query.frame)))
    answers = ((Found.REPLY, query.reply), (Found.REFUSAL, query.refusal))
    if query.framing == "tcp":
        candidates: tuple[tuple[Found, Pattern], ...] = answers
    else:
        candidates = (echo, *answers) if echo_first else (*answers, echo)
    for found, (head, size) in candidates:
        if data[: len(head)] == head[: len(data)]:
            if len(data) < size:
                return Found.PART, 0
            if query.framing == "tcp" or crc_holds(data[:size]):
                return found, size
    return Found.DAMAGE, 0


def _foreign_frame(query: Query, data: bytes) -> tuple[Found, int]:
    size = _rtu_size(data) if query.framing == "rtu" else _tcp_size(data)
    if size is None:
        return Found.DAMAGE, 0
    if len(data) < size:
        return Found.PART, 0
    if query.framing == "rtu" and not crc_holds(data[:size]):
        return Found.DAMAGE, 0
    return Found.FOREIGN, size


def _rtu_size(data: bytes) -> int | None:
    """The least size of the reply or broadcast that begins so; None if none does."""
    if len(data) < 3:
        return 5
    unit, function = data[0], data[1]
    if unit == 0:
        return _rtu_request_size(data) if function > 4 else None
    if function > 0x80:
        return 5
    if function in (1, 2, 3, 4):
        return 5 + data[2]
    return 8 if function in (5, 6, 8, 15, 16) else None


def _rtu_request_size(data: bytes) -> int | None:
    """The least size of the request that begins so; None if none does."""
    if len(data) < 2 or data[1] in (1, 2, 3, 4, 5, 6):
        return 8
    if data[1] in (15, 16):
        return 9 + data[6] if len(data) > 6 else 10
    return None


def _tcp_size(data: bytes) -> int | None:
    """The least size of the Modbus TCP frame that begins so; None if none does."""
    if len(data) < 6:
        return 8
    return 6 + data[5] if data[2:5] == b"\0\0\0" and data[5] >= 2 else None
