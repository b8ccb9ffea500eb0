"""Why a request got no usable reply, in words that say what to do. No I/O."""

from bridge.modbus.bus import Exchange
from bridge.modbus.errors import Garbled, NoReply
from bridge.modbus.frames import Query, crc_holds
from bridge.modbus.requests import Read, Write
from bridge.modbus.scanner import Found
from bridge.wire import SerialFormat

_DAMAGE = {
    "rtu": "was damaged (bad CRC)",
    "ascii": "was damaged (bad LRC, or not Modbus ASCII)",
    "tcp": "is not a Modbus TCP frame",
}


def no_reply(exchange: Exchange, serial: SerialFormat) -> NoReply:
    query, result, received = exchange.query, exchange.result, exchange.received
    if result.found is not Found.NOTHING:
        # The scanner cuts a frame where its byte count says, and some units get that count wrong.
        whole = received.removeprefix(query.frame) if result.echoed else received
        if query.framing == "rtu" and whole[:2] == query.reply.head[:2] and crc_holds(whole):
            return _wrong_length(query, whole)
        fault = "was cut off" if result.found is Found.PART else _DAMAGE[query.framing]
        return Garbled(
            f"the reply from unit {query.unit} {fault}; check that it is set to {serial}, "
            "the termination, and that no two units share an address"
        )
    if result.foreign:
        return _other_frame(query, result.foreign[-1])
    advice = f"check its power, wiring and address, and that it is set to {serial}"
    if result.echoed and isinstance(query.request, Write):
        advice = "if reads work and the adapter does not echo, remove `echo: true`"
    return NoReply(f"no reply from unit {query.unit} in {exchange.timeout * 1000:g} ms; {advice}")


def _other_frame(query: Query, frame: bytes) -> Garbled:
    is_tcp = query.framing == "tcp"
    unit, function = frame[6:8] if is_tcp else frame[:2]
    if function & 0x7F == query.shape[0] and (not is_tcp or frame[:2] == query.frame[:2]):
        if unit != query.unit:
            cause = (
                f"the gateway changes unit ids: correct its mapping, or try `unit: {unit}`"
                if is_tcp
                else "that unit may be late (raise `timeout`), or the line has another master"
            )
            return Garbled(
                f"unit {query.unit} was asked, but the reply has another unit id, {unit}; {cause}"
            )
        if isinstance(query.request, Read) or len(frame) != query.reply.size:
            return _wrong_length(query, frame)
    return Garbled(
        f"unit {query.unit} did not answer, but another frame came ({frame[:9].hex(' ').upper()}); "
        "a reply may be late (raise `timeout`), or the line has another master"
    )


def _wrong_length(query: Query, frame: bytes) -> Garbled:
    fault = f"{len(frame)} bytes, not {query.reply.size}"
    if len(frame) == query.reply.size:
        fault = "its byte count does not fit its data"
    return Garbled(
        f"the reply from unit {query.unit} is undamaged but has the wrong length ({fault}); "
        "compare the profile's `frames` and register types with the manual"
    )
