"""How a transaction can fail."""

from bridge.errors import BridgeError

BUSY = 0x06
GATEWAY_CODES = {
    0x0A: "it has no path to that unit; check its routing and serial port settings",
    0x0B: "the unit did not answer it; check the unit's power, wiring, address and baud rate",
}
_MEANINGS = {
    0x01: "function not supported",
    0x02: "illegal address",
    0x03: "illegal value",
    0x04: "device failure",
    0x05: "accepted, still working on it",
    BUSY: "busy",
    0x08: "memory parity error",
}


class ModbusError(BridgeError):
    """`sent` tells whether the request may have reached the unit. If not, it changed nothing."""

    def __init__(self, message: str, *, sent: bool = True) -> None:
        super().__init__(message)
        self.sent = sent


class LinkDown(ModbusError):
    """The port or the connection is not there."""


class HungUp(LinkDown):
    """The converter or gateway closed the connection."""


class NoReply(ModbusError):
    """No usable reply came. A write that was sent may or may not have been applied."""


class Garbled(NoReply):
    """Something came, but it was damaged, cut off or not the reply to this request."""


class AmbiguousReply(NoReply):
    """A reply came, but it may be one to another master."""


class EchoHeard(NoReply):
    """The adapter hears its own transmission, and the line is not set up for that."""


class GatewayGaveUp(NoReply):
    """A Modbus gateway answered in the unit's place, with exception 0A or 0B."""


class ExceptionReply(ModbusError):
    """The unit answered with the exception `code`."""

    def __init__(self, message: str, code: int, *, sent: bool = True) -> None:
        super().__init__(message, sent=sent)
        self.code = code


class Busy(ExceptionReply):
    """Exception 06: the same request may succeed later."""


def from_exception_code(unit: int, code: int) -> ModbusError:
    number = f"exception {code:02X}" + (f" hex, {code} decimal" if code > 9 else "")
    if code in GATEWAY_CODES:
        return GatewayGaveUp(
            f"the gateway gave up on unit {unit} (exception {code:02X}): {GATEWAY_CODES[code]}"
        )
    meaning = _MEANINGS.get(code, "see the controller's manual")
    kind = Busy if code == BUSY else ExceptionReply
    return kind(f"unit {unit} answered with {number} ({meaning})", code)
