"""What can go wrong with one transaction. Each fault rewrites the answer that is about to go out.

A fault that forges a reply also changes its data, so that a master which takes it is found out.
"""

import random
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import ClassVar

from bridge.sim.frames import Frame, Framing, refusal, seal


@dataclass(frozen=True, slots=True)
class Answer:
    """The true reply to a request."""

    framing: Framing
    request: Frame
    pdu: bytes

    def sealed(self, unit: int | None = None, transaction: int | None = None) -> bytes:
        return seal(
            self.framing,
            self.request.unit if unit is None else unit,
            self.pdu,
            self.request.transaction if transaction is None else transaction,
        )

    @property
    def carries_data(self) -> bool:
        return self.pdu[0] in (1, 2, 3, 4)

    def forged(self) -> "Answer":
        if not self.carries_data:
            return self
        return replace(self, pdu=self.pdu[:2] + bytes(byte ^ 0x5A for byte in self.pdu[2:]))

    def resized(self, registers: int) -> "Answer":
        """A read with more or less data; a write acknowledged with another count or value."""
        pdu = self.forged().pdu
        if self.carries_data:
            size = max(0, pdu[1] + registers * (2 if pdu[0] > 2 else 1))
            pdu = bytes([pdu[0], size]) + pdu[2 : 2 + size].ljust(size, b"\x5a")
        elif len(pdu) == 5:
            pdu = pdu[:3] + ((int.from_bytes(pdu[3:]) + registers) & 0xFFFF).to_bytes(2)
        return replace(self, pdu=pdu)


Piece = tuple[float, bytes]
"""Bytes to send, after a pause in seconds."""


@dataclass(frozen=True)
class Fault:
    """No fault: the base of the others."""

    framings: ClassVar[tuple[Framing, ...]] = ("rtu", "tcp")

    def pieces(self, answer: Answer) -> list[Piece]:
        return [(0, answer.sealed())]


@dataclass(frozen=True)
class Late(Fault):
    """The unit answers in order, so its later requests wait. Other units go on answering."""

    seconds: float = 0.4

    def pieces(self, answer: Answer) -> list[Piece]:
        return [(self.seconds, answer.sealed())]


@dataclass(frozen=True)
class _Impostor(Fault):
    then_reply: bool = False
    """Whether the true reply follows the false one."""

    def false_reply(self, answer: Answer) -> bytes:
        raise NotImplementedError

    def pieces(self, answer: Answer) -> list[Piece]:
        false, true = self.false_reply(answer), answer.sealed()
        # An exception has no length to get wrong, and a unit does not answer twice.
        return [(0, false), (0.005, true)] if self.then_reply and false != true else [(0, false)]


class OtherUnit(_Impostor):
    def false_reply(self, answer: Answer) -> bytes:
        return answer.forged().sealed(unit=answer.request.unit % 247 + 1)


class OtherFunction(_Impostor):
    def false_reply(self, answer: Answer) -> bytes:
        other = {1: 2, 2: 1, 3: 4, 4: 3, 5: 6, 6: 16, 15: 16, 16: 6}.get(answer.pdu[0] & 0x7F, 6)
        pdu = bytes([answer.pdu[0] & 0x80 | other]) + answer.forged().pdu[1:]
        return replace(answer, pdu=pdu).sealed()


class TooFew(_Impostor):
    def false_reply(self, answer: Answer) -> bytes:
        return answer.resized(-1).sealed()


class TooMany(_Impostor):
    def false_reply(self, answer: Answer) -> bytes:
        return answer.resized(+1).sealed()


class StaleTransaction(_Impostor):
    framings = ("tcp",)

    def false_reply(self, answer: Answer) -> bytes:
        return answer.forged().sealed(transaction=(answer.request.transaction - 1) & 0xFFFF)


@dataclass(frozen=True)
class NoiseBefore(Fault):
    framings = ("rtu",)
    byte: int = 0x00

    def pieces(self, answer: Answer) -> list[Piece]:
        return [(0, bytes([self.byte]) + answer.sealed())]


@dataclass(frozen=True)
class NoiseAfter(Fault):
    framings = ("rtu",)
    byte: int = 0xFF

    def pieces(self, answer: Answer) -> list[Piece]:
        return [(0, answer.sealed() + bytes([self.byte]))]


class Broadcast(Fault):
    """Someone's broadcast is heard before the reply. No device acts on it."""

    framings = ("rtu",)

    def pieces(self, answer: Answer) -> list[Piece]:
        return [(0, seal("rtu", 0, bytes.fromhex("06 0001 1234"))), (0.005, answer.sealed())]


@dataclass(frozen=True)
class Bursts(Fault):
    """The reply as a USB adapter delivers it, cut before each of these byte positions."""

    splits: tuple[int, ...] = (3,)
    pause: float = 0.016

    def pieces(self, answer: Answer) -> list[Piece]:
        data = answer.sealed()
        cuts = sorted({0, len(data), *(split % len(data) for split in self.splits)})
        return [(self.pause if start else 0, data[start:end]) for start, end in pairwise(cuts)]


class BadCrc(Fault):
    """A bit of the last data byte flips on the way."""

    framings = ("rtu",)

    def pieces(self, answer: Answer) -> list[Piece]:
        data = bytearray(answer.sealed())
        data[-3] ^= 0x10
        return [(0, bytes(data))]


@dataclass(frozen=True)
class CutOff(Fault):
    keep: int = -3
    """How many bytes arrive; if negative, how many do not."""

    def pieces(self, answer: Answer) -> list[Piece]:
        data = answer.sealed()
        return [(0, data[: min(self.keep, len(data) - 1)])]


class Echo(Fault):
    """The adapter hears its own request, once. `bus.echo` makes it do so always."""

    framings = ("rtu",)


class RequestLost(Fault):
    """The unit never hears the request."""


class ReplyLost(Fault):
    """The unit carries the request out, and the master never hears so."""

    def pieces(self, answer: Answer) -> list[Piece]:
        return []


@dataclass(frozen=True)
class AppliedLate(Fault):
    """A write is acknowledged now and carried out later. Later writes wait behind it."""

    seconds: float = 0.7


@dataclass(frozen=True)
class Refuse(Fault):
    """An exception reply instead of carrying the request out. 6 is busy."""

    code: int = 6

    def pdu(self, request: Frame) -> bytes:
        return refusal(request.function, self.code)


def every_fault(framing: Framing, dice: random.Random, timeout: float = 0.3) -> list[Fault]:
    """Each kind of fault of the line that a framing can suffer, for a master with this timeout."""
    faults: list[Fault] = [Late(1.3 * timeout), Late(3 * timeout)]
    for impostor in (OtherUnit, OtherFunction, TooFew, TooMany, StaleTransaction):
        faults += [impostor(), impostor(then_reply=True)]
    for byte in (0x00, 0xFF):
        faults += [NoiseBefore(byte), NoiseAfter(byte)]
    faults += [Bursts(tuple(dice.sample(range(1, 256), cuts))) for cuts in (1, 1, 2, 3)]
    faults += [CutOff(dice.randint(1, 6)), CutOff(-dice.randint(1, 4))]
    faults += [Broadcast(), BadCrc(), Echo(), RequestLost(), ReplyLost()]
    faults += [Refuse(code) for code in (4, 6, 0x0A, 0x0B, 0x0C)]
    return [fault for fault in faults if framing in fault.framings]
