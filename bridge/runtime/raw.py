"""Reading any address of a controller, to see what it answers. Nothing here can write."""

from dataclasses import dataclass

from bridge.modbus import ExceptionReply, GatewayGaveUp, Link, NoReply, Read, Unit, wire_time
from bridge.profile.codec import Words

# Illegal function, address or count: controllers differ in which one they give.
REFUSAL_CODES = (1, 2, 3)


@dataclass(frozen=True, slots=True)
class RawReply:
    """With neither words nor an exception code, the controller kept silent."""

    words: Words = ()
    exception: int | None = None
    turnaround: float | None = None  # seconds that it took to begin a reply with words


async def read_raw(link: Link, unit: Unit, read: Read) -> RawReply:
    """One try. Raises ModbusError where the failure says nothing about these addresses."""
    try:
        words = await link.transact(unit, read)
    except ExceptionReply as error:
        if not error.sent:
            raise
        return RawReply(exception=error.code)
    except NoReply as error:
        if not error.sent or type(error) not in (NoReply, GatewayGaveUp):
            raise
        return RawReply()
    serial = link.settings.serial
    on_wire = wire_time(read, serial) + serial.silent_interval
    return RawReply(words, turnaround=max(link.last_exchange_time - on_wire, 0.0))
