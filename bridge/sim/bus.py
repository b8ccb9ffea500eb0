"""A line with devices on it: who answers, when, and with which fault. One thread serves it."""

import bisect
import contextlib
import heapq
import itertools
import math
import os
import random
import select
import threading
import time
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Self

from bridge.errors import InputError
from bridge.sim.device import Device
from bridge.sim.faults import (
    Answer,
    AppliedLate,
    Echo,
    Fault,
    Late,
    Refuse,
    RequestLost,
    every_fault,
)
from bridge.sim.frames import Frame, Framing, GarbledError, first_request, refusal
from bridge.sim.log import Log
from bridge.wire import SerialFormat

# A sleep ends up to this late, so the rest of a wait is spent watching the clock.
_SPIN = 0.0003
# Half a request is forgotten after this long.
_STALE = 0.1
# Silence is not counted from a reply later than this: the master may rightly have given up.
_TIMELY = 0.02


@dataclass(slots=True)
class Peer:
    """An open descriptor with a master at its far end."""

    fd: int
    received: bytes = b""
    received_at: float = 0.0
    deaf_until: float = 0.0
    opened_at: float = 0.0
    open: bool = True


class _Sending(NamedTuple):
    due: float
    order: int
    peer: Peer
    data: bytes
    frame: Frame
    ends_exchange: bool


@dataclass(slots=True)
class _Injection:
    fault: Fault
    when: Callable[[Frame], object] | None
    times: int | None


class Bus(ABC):
    port: str

    def __init__(
        self,
        devices: Iterable[Device],
        framing: Framing,
        timing: SerialFormat | None,
        turnaround: float,
    ) -> None:
        self.devices: dict[int, Device] = {}
        for device in devices:
            if self.devices.setdefault(device.unit, device) is not device:
                raise InputError(f"two controllers have unit {device.unit}")
        self.framing = framing
        self.turnaround = turnaround
        self.echo = False
        self.shares_replies = False
        self.gateway_code: int | None = None
        self.frames: Log[Frame] = Log()
        self.garbled = 0
        self.silences = 0
        self.min_silence = float("inf")
        self.injected: Counter[str] = Counter()
        self.unapplied: list[tuple[float, Frame]] = []
        """Writes that were acknowledged and are yet to be carried out, with their due times."""
        self._timing = timing
        self._peers: dict[int, Peer] = {}
        self._outbox: list[_Sending] = []
        self._order = itertools.count()
        self._busy_until: dict[int, float] = {}
        self._latest: Frame | None = None
        self._quiet_since: float | None = None
        self._lock = threading.RLock()
        self._injections: list[_Injection] = []
        self._chaos: Callable[[], Fault | None] | None = None
        self._serving: tuple[threading.Thread, int] | None = None

    def __enter__(self) -> Self:
        self.start()
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def start(self) -> None:
        if self._serving is None:
            self._open()
            stopped, stop = os.pipe()
            thread = threading.Thread(target=self._serve, args=[stopped], name="sim", daemon=True)
            self._serving = thread, stop
            thread.start()

    def close(self) -> None:
        """Take the port away. The devices keep their state, and `start` brings it back."""
        if self._serving is not None:
            (thread, stop), self._serving = self._serving, None
            os.write(stop, b".")
            thread.join()
            os.close(stop)
            self._shut()
            for peer in list(self._peers.values()):
                self._drop(peer)
            self._outbox.clear()
            self._busy_until.clear()
            self._quiet_since = None

    plug = start
    unplug = close

    def inject(
        self, fault: Fault, when: Callable[[Frame], object] | None = None, times: int | None = 1
    ) -> None:
        """Spoil the next `times` requests that `when` is true of; with None, all of them."""
        self._check(fault)
        with self._lock:
            self._injections.append(_Injection(fault, when, times))

    def chaos(
        self, seed: int, rate: float, faults: Sequence[Fault] | None = None, timeout: float = 0.3
    ) -> None:
        """Spoil this share of requests. Without `faults`, all kinds; late means past `timeout`."""
        for fault in faults or ():
            self._check(fault)
        dice = random.Random(seed)

        def draw() -> Fault | None:
            if dice.random() >= rate:
                return None
            return dice.choice(faults or every_fault(self.framing, dice, timeout))

        self._chaos = draw

    def calm(self) -> None:
        with self._lock:
            self._injections.clear()
            self._chaos = None

    def exchange_time(self, request_bytes: int, reply_bytes: int) -> float:
        """From the request's first byte to the reply's last. A unit knows that a request has
        ended only after a silent interval, and its turnaround comes on top of that."""
        if self._timing is None:
            return 0.0
        wire = self._wire_time(request_bytes + reply_bytes)
        return wire + self._timing.silent_interval + self.turnaround

    @abstractmethod
    def _open(self) -> None: ...

    @abstractmethod
    def _shut(self) -> None:
        """Undo `_open`, but for the peers."""

    @abstractmethod
    def _watched(self) -> list[int]: ...

    @abstractmethod
    def _readable(self, fd: int, now: float) -> None: ...

    def _reaches_devices(self, frame: Frame) -> bool:
        return True

    def _close_idle(self, now: float) -> float:
        """Drop the peers that have been idle too long. Return when to look again."""
        return math.inf

    def _apply_due(self, now: float) -> float:
        """Carry out the late writes that are due. Return when the next one is."""
        while self.unapplied and self.unapplied[0][0] <= now:
            frame = self.unapplied[0][1]
            self.devices[frame.unit].respond(frame)
            del self.unapplied[0]
        return self.unapplied[0][0] if self.unapplied else math.inf

    def _check(self, fault: Fault) -> None:
        if self.framing not in fault.framings:
            raise InputError(f"{type(fault).__name__} cannot happen with {self.framing} framing")

    def _wire_time(self, size: int) -> float:
        return size * self._timing.character_time if self._timing else 0.0

    def _serve(self, stopped: int) -> None:
        outbox = self._outbox
        while True:
            now = time.monotonic()
            due = outbox[0].due - _SPIN if outbox else math.inf
            due = min(due, self._apply_due(now), self._close_idle(now))
            wait = max(0.0, due - now) if due < math.inf else None
            if wait is not None and wait > 0.02:
                wait *= 0.9  # The kernel lets a long sleep run a thousandth over.
            # select, because poll and epoll round a wait to milliseconds.
            ready = select.select([stopped, *self._watched()], [], [], wait)[0]
            now = time.monotonic()
            if stopped in ready:
                os.close(stopped)
                return
            for fd in ready:
                self._readable(fd, now)
            while outbox and outbox[0].due - _SPIN <= time.monotonic():
                self._send(heapq.heappop(outbox))

    def _send(self, sending: _Sending) -> None:
        while (now := time.monotonic()) < sending.due:
            pass
        if not sending.peer.open or now < sending.peer.deaf_until:
            return
        frame = sending.frame
        frame.reply += sending.data
        frame.replied_at = now
        timely = sending.ends_exchange and frame is self._latest and now < sending.due + _TIMELY
        self._quiet_since = now if timely else None
        for peer in self._peers.values() if self.shares_replies else [sending.peer]:
            # The master may have gone, or not read. A wire would lose the bytes too.
            with contextlib.suppress(OSError):
                if now >= peer.deaf_until:
                    os.write(peer.fd, sending.data)

    def _drop(self, peer: Peer) -> None:
        peer.open = False
        del self._peers[peer.fd]
        os.close(peer.fd)

    def _receive(self, peer: Peer, data: bytes, now: float) -> None:
        if now < peer.deaf_until:
            return
        if self.framing == "rtu" and now - peer.received_at > _STALE:
            peer.received = b""
        peer.received += data
        peer.received_at = now
        try:
            while frame := first_request(self.framing, peer.received, now):
                peer.received = peer.received[len(frame.raw) :]
                self._handle(peer, frame)
        except GarbledError:
            self.garbled += 1
            peer.received = b""

    def _handle(self, peer: Peer, frame: Frame) -> None:
        if self._quiet_since is not None:
            frame.silence = frame.time - self._quiet_since
            self.silences += 1
            self.min_silence = min(self.min_silence, frame.silence)
        self._latest, self._quiet_since = frame, None
        frame.fault = fault = self._fault_for(frame)
        if self.echo or isinstance(fault, Echo):
            self._queue(frame.time + self._wire_time(len(frame.raw)), peer, frame.raw, frame, False)
        pdu = self._ask(frame, fault) if self._reaches_devices(frame) else None
        if pdu is not None:
            self._schedule(peer, Answer(self.framing, frame, pdu), fault or Fault())
        self.frames.add(frame)

    def _fault_for(self, frame: Frame) -> Fault | None:
        with self._lock:
            for injection in self._injections:
                if injection.times != 0 and (injection.when is None or injection.when(frame)):
                    if injection.times is not None:
                        injection.times -= 1
                    fault: Fault | None = injection.fault
                    self._injections = [i for i in self._injections if i.times != 0]
                    break
            else:
                fault = self._chaos() if self._chaos else None
        if fault:
            self.injected[type(fault).__name__] += 1
        return fault

    def _ask(self, frame: Frame, fault: Fault | None) -> bytes | None:
        if isinstance(fault, RequestLost):
            return None
        if frame.unit == 0:
            for listener in list(self.devices.values()):
                if listener.online and frame.is_write:
                    listener.respond(frame)
            return None
        device = self.devices.get(frame.unit)
        too_soon = device and frame.silence is not None and frame.silence < device.needs_silence
        if device is None or not device.online or too_soon:
            return refusal(frame.function, self.gateway_code) if self.gateway_code else None
        if isinstance(fault, Refuse):
            return fault.pdu(frame)
        dues = [due for due, earlier in self.unapplied if earlier.unit == frame.unit]
        if isinstance(fault, AppliedLate):
            dues.append(frame.time + fault.seconds)
        if dues and frame.is_write:
            bisect.insort(self.unapplied, (max(dues), frame), key=lambda late: late[0])
            return frame.pdu[:5]
        return device.respond(frame)

    def _schedule(self, peer: Peer, answer: Answer, fault: Fault) -> None:
        frame = answer.request
        # Behind a TCP gateway the wire carries RTU frames, which are four bytes shorter.
        extra = 4 if self.framing == "tcp" else 0
        busy_until = self._busy_until.get(frame.unit, 0.0)
        timely = busy_until <= frame.time and not isinstance(fault, Late)
        due = max(
            frame.time + self.exchange_time(len(frame.raw) - extra, 0),
            busy_until + self.exchange_time(0, 0),
        )
        pieces = fault.pieces(answer)
        for number, (pause, data) in enumerate(pieces, 1):
            due += pause + self._wire_time(max(0, len(data) - extra))
            self._queue(due, peer, data, frame, timely and number == len(pieces))
            self._busy_until[frame.unit] = due

    def _queue(self, due: float, peer: Peer, data: bytes, frame: Frame, last: bool) -> None:
        heapq.heappush(self._outbox, _Sending(due, next(self._order), peer, data, frame, last))
