"""A request as bytes, and what its reply must look like. The only module that uses pymodbus.

Its client and its `handleFrame` are left alone: they take a late reply, a reply of the wrong
length and an adapter's echo for success.
"""

import struct
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import NamedTuple

from pymodbus.framer import FramerAscii, FramerRTU, FramerSocket
from pymodbus.pdu import DecodePDU, ModbusPDU, bit_message, register_message

from bridge.modbus.requests import Read, Request, Write, data_size
from bridge.modbus.settings import Framing
from bridge.wire import SerialFraming, Table

_RTU = FramerRTU(DecodePDU(is_server=False))
_ASCII = FramerAscii(DecodePDU(is_server=False))
_TCP = FramerSocket(DecodePDU(is_server=False))
_READS: dict[Table, type[ModbusPDU]] = {
    Table.COIL: bit_message.ReadCoilsRequest,
    Table.DISCRETE: bit_message.ReadDiscreteInputsRequest,
    Table.HOLDING: register_message.ReadHoldingRegistersRequest,
    Table.INPUT: register_message.ReadInputRegistersRequest,
}


class Pattern(NamedTuple):
    """A frame that begins with `head` and has `size` bytes in all; in ASCII, once decoded."""

    head: bytes
    size: int


@dataclass(frozen=True, slots=True)
class Query:
    """One request to one unit, framed."""

    unit: int
    request: Request
    framing: Framing
    frame: bytes
    shape: bytes
    """All that the reply repeats of the request. For a read that is only function and length."""
    reply: Pattern
    refusal: Pattern

    def words(self, reply: bytes) -> tuple[int, ...]:
        """The data in a frame that fits `self.reply`."""
        if isinstance(self.request, Write):
            return ()
        start, count = len(self.reply.head), self.request.count
        if self.request.table.holds_bits:
            return tuple(reply[start + bit // 8] >> bit % 8 & 1 for bit in range(count))
        return _registers(count).unpack_from(reply, start)

    def exception_code(self, refusal: bytes) -> int:
        """The code in a frame that fits `self.refusal`."""
        return refusal[len(self.refusal.head)]


@cache
def _registers(count: int) -> struct.Struct:
    return struct.Struct(f">{count}H")


@lru_cache(maxsize=512)  # Many replies are the same as in the last cycle.
def crc_holds(frame: bytes) -> bool:
    return FramerRTU.compute_CRC(frame) == 0  # The CRC over a frame and its own CRC is zero.


def decode_ascii(frame: bytes) -> bytes | None:
    """Unit, PDU and LRC of a frame of hex pairs between colon and CR LF. None if the LRC fails."""
    _, unit, _, pdu = _ASCII.decode(frame)
    return bytes([unit]) + pdu + bytes([int(frame[-4:-2], 16)]) if pdu else None


@lru_cache(maxsize=4096)
def serial_query(unit: int, request: Request, framing: SerialFraming = "rtu") -> Query:
    if unit == 0:
        raise ValueError("on a serial line unit 0 is a broadcast, which every unit would obey")
    framer, check_size = (_RTU, 2) if framing == "rtu" else (_ASCII, 1)
    pdu = _pdu(unit, request)
    shape, size = _reply_shape(pdu, request)
    reply = Pattern(bytes([unit]) + shape, 1 + size + check_size)
    refusal = Pattern(bytes([unit, pdu.function_code | 0x80]), 3 + check_size)
    return Query(unit, request, framing, framer.buildFrame(pdu), shape, reply, refusal)


def tcp_query(unit: int, request: Request, transaction: int) -> Query:
    pdu = _pdu(unit, request)
    pdu.transaction_id = transaction
    shape, size = _reply_shape(pdu, request)

    def pattern(head: bytes, size: int) -> Pattern:
        return Pattern(struct.pack(">HHHB", transaction, 0, 1 + size, unit) + head, 7 + size)

    refusal = pattern(bytes([pdu.function_code | 0x80]), 2)
    return Query(unit, request, "tcp", _TCP.buildFrame(pdu), shape, pattern(shape, size), refusal)


def _reply_shape(pdu: ModbusPDU, request: Request) -> tuple[bytes, int]:
    """The known beginning of the reply's PDU, and that PDU's size."""
    if isinstance(request, Read):
        size = data_size(request.table, request.count)
        return bytes([pdu.function_code, size & 0xFF]), 2 + size
    return bytes([pdu.function_code]) + pdu.encode()[:4], 5


def _pdu(unit: int, request: Request) -> ModbusPDU:
    table, address = request.table, request.address
    count = request.count if isinstance(request, Read) else len(request.words)
    if not 0 <= address < address + count <= 0x10000:
        raise ValueError(f"{request} is empty or outside the address space")
    if isinstance(request, Read):
        return _READS[table](unit, address=address, count=count)
    largest = 1 if table.holds_bits else 0xFFFF
    fits = data_size(table, count) <= 246 and all(0 <= word <= largest for word in request.words)
    if not (table.writable and fits):
        raise ValueError(f"{request} is not a write that Modbus can carry")
    if table.holds_bits:
        bits = [bool(word) for word in request.words]
        if request.is_single:
            return bit_message.WriteSingleCoilRequest(unit, address=address, bits=bits)
        return bit_message.WriteMultipleCoilsRequest(dev_id=unit, address=address, bits=bits)
    words = request.words
    if request.is_single:
        return register_message.WriteSingleRegisterRequest(unit, address=address, registers=words)
    return register_message.WriteMultipleRegistersRequest(unit, address=address, registers=words)
