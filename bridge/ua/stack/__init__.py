"""The OPC UA server. It serves `Node` records and knows nothing of controllers.

From asyncua come the binary codec, the secure channel with its cryptography, and the standard
nodes. The services are written here, because asyncua's own need a heavy object for every node,
serve one request at a time, and leave out much of Part 4. See docs/services.md.
"""

from bridge.ua.stack.contracts import (
    Action,
    Backend,
    Changed,
    GoodValue,
    Guard,
    History,
    Result,
    StackSettings,
    UaEvent,
)
from bridge.ua.stack.server import UaServer

__all__ = [
    "Action",
    "Backend",
    "Changed",
    "GoodValue",
    "Guard",
    "History",
    "Result",
    "StackSettings",
    "UaEvent",
    "UaServer",
]
