"""What one server takes on. docs/services.md lists the main ones. Times are in seconds."""

CHUNK_SIZE = 65_535
MESSAGE_SIZE = 8 * 1024 * 1024
# One operation of a request, such as a value to write or an event filter.
OPERATION_SIZE = 128 * 1024
# Before a login, so that a stranger can make us neither store nor decrypt much.
HANDSHAKE_SIZE = 16 * 1024
STRANGER_MESSAGE_SIZE = 64 * 1024

CONNECTIONS = 200
HANDSHAKE_TIME = 10.0
LOGIN_TIME = 60.0
CHANNEL_LIFETIME = (1.0, 3600.0)

# Audits in one period of refusals, and as many of clients with neither certificate nor password.
STRANGER_AUDITS = 30
STRANGER_AUDITS_PER_HOST = 10
STRANGER_AUDIT_PERIOD = 60.0

SESSIONS = 100
SESSION_TIMEOUT = (1.0, 3600.0)

# In one request. Ignition sends up to 8,192.
OPERATIONS = 10_000
CALLS = 1_000
HISTORY_NODES = 50
# Of one node in one response. With the above, a full response stays within MESSAGE_SIZE.
HISTORY_VALUES = 5_000
HISTORY_EVENTS = 500
# Of one session, waiting for the controllers or the history.
PENDING_REQUESTS = 500
PENDING_OPERATIONS = 60_000

REFERENCES_PER_NODE = 1_000
REFERENCES_PER_RESPONSE = 100_000
PATH_LENGTH = 64
CONTINUATION_POINTS = 100

SUBSCRIPTIONS = 500
SUBSCRIPTIONS_PER_SESSION = 100
PUBLISHING_INTERVAL = (0.05, 3600.0)
LONGEST_KEEP_ALIVE = 1200.0
LONGEST_LIFETIME = 3600.0
PUBLISH_REQUESTS = 128
RETRANSMISSIONS = 64
# A message is built in one go, so these bound how long the pollers wait for it.
VALUES_PER_MESSAGE = 500
EVENTS_PER_MESSAGE = 50

MONITORED_ITEMS = 250_000
SAMPLING_INTERVAL = (0.05, 3600.0)
VALUE_QUEUE = 1_000
EVENT_QUEUE = (1_000, 10_000)
SELECT_CLAUSES = 512
WHERE_ELEMENTS = 64
WHERE_OPERANDS = 1_024


def clamp(value: float, bounds: tuple[float, float]) -> float:
    """The nearest value within the bounds; the lower one for NaN."""
    low, high = bounds
    return min(value, high) if value >= low else low
