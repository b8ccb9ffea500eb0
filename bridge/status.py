"""How far a value can be trusted, and how a write or a command ended."""

from enum import Enum

from bridge.errors import BridgeError


class Status(Enum):
    """Every front end spells a status as OPC UA does, and the history stores OPC UA's code."""

    GOOD = "Good", 0x0000_0000

    # Of a value.
    WAITING = "BadWaitingForInitialData", 0x8032_0000  # it or its scale is not read yet
    STALE = "UncertainNoCommunicationLastUsableValue", 0x408F_0000  # the last poll failed
    OFFLINE = "BadNoCommunication", 0x8031_0000
    SENSOR_FAILURE = "BadSensorFailure", 0x808C_0000
    OUT_OF_RANGE = "BadOutOfRange", 0x803C_0000
    OUT_OF_SERVICE = "BadOutOfService", 0x808D_0000  # the input is switched off
    MISCONFIGURED = "BadConfigurationError", 0x8089_0000  # refused, or not as the file says
    DEVICE_FAILURE = "BadDeviceFailure", 0x808B_0000
    INTERNAL_ERROR = "BadInternalError", 0x8002_0000  # a mistake in our own code

    # Of a write or a command, besides those above.
    CLAMPED = "GoodClamped", 0x0030_0000
    WRONG_TYPE = "BadTypeMismatch", 0x8074_0000
    INVALID_ARGUMENT = "BadInvalidArgument", 0x80AB_0000
    UNKNOWN_PATH = "BadNodeIdUnknown", 0x8034_0000
    NOT_WRITABLE = "BadNotWritable", 0x803B_0000
    NOT_EXECUTABLE = "BadNotExecutable", 0x8111_0000
    ACCESS_DENIED = "BadUserAccessDenied", 0x801F_0000
    LOCKED = "BadRequestNotAllowed", 0x80E4_0000  # acknowledged, but nothing changed
    INVALID_STATE = "BadInvalidState", 0x80AF_0000
    BUSY = "BadResourceUnavailable", 0x8004_0000  # the controller said so
    OVERLOADED = "BadTooManyOperations", 0x8010_0000  # too many operations wait
    NOT_DELIVERED = "BadCommunicationError", 0x8005_0000  # no reply, and nothing changed
    UNCONFIRMED = "BadTimeout", 0x800A_0000  # sent, and what came of it could not be read
    ABANDONED = "BadOperationAbandoned", 0x80B3_0000  # a Stop went ahead of it
    # Not sent before the caller's deadline. The third item keeps it apart from UNCONFIRMED.
    EXPIRED = "BadTimeout", 0x800A_0000, "not sent"
    CANCELLED = "BadRequestCancelledByClient", 0x802C_0000
    CALLER_GONE = "BadSecureChannelClosed", 0x8086_0000

    # Of an acknowledgement.
    UNKNOWN_EVENT = "BadEventIdUnknown", 0x809A_0000
    ALREADY_ACKNOWLEDGED = "BadConditionBranchAlreadyAcked", 0x80CF_0000

    __hash__ = object.__hash__  # Enum's own is slow.

    def __init__(self, spelling: str, code: int, *_: str) -> None:
        self.spelling = spelling
        self.code = code
        self.is_good = spelling.startswith("Good")
        self.has_value = spelling == "Good" or spelling.startswith("Uncertain")


class Refusal(BridgeError):
    """A write or a command that did not reach its aim."""

    def __init__(self, status: Status, reason: str) -> None:
        super().__init__(reason)
        self.status = status
