"""Opening a history and reading it the way the HistoryRead service does."""

from contextlib import asynccontextmanager
from datetime import UTC, datetime

from asyncua import ua

from bridge.config import HistorySettings
from bridge.history import HistoryStore
from bridge.ua.history import HistoryReads
from bridge.ua.nodes import Node

GOOD = ua.StatusCodes.Good
GAP = ua.StatusCodes.BadDataLost
PV = "Oven1.Channel1.ProcessValue"
SETPOINT = "Oven1.Channel1.Setpoint"
FILE = "history.sqlite3"


@asynccontextmanager
async def running(folder, **settings):
    history = HistoryStore(folder, HistorySettings(**settings))
    await history.start()
    try:
        yield history
    finally:
        await history.stop()


def node(name):
    return Node(ua.NodeId(name, 2), None, None)


def details(start, end, count=0, bounds=False):
    start, end = (
        ua.get_win_epoch() if each is None else datetime.fromtimestamp(each, UTC)
        for each in (start, end)
    )
    return ua.ReadRawModifiedDetails(False, start, end, count, bounds)


async def pages(history, name, request, **options):
    """Each reply as a list of (time, value, status)."""
    replies, resume = [], None
    while True:
        status, values, resume = await HistoryReads(history).read_raw(
            node(name), request, resume, **options
        )
        assert status.name == ("Good" if values else "GoodNoData")
        replies.append(
            [(v.SourceTimestamp.timestamp(), v.Value.Value, v.StatusCode.value) for v in values]
        )
        if resume is None:
            return replies


async def everything(history, name=PV):
    return [each for page in await pages(history, name, details(1, 2**33)) for each in page]


async def values(history, name=PV):
    """The values in order, with "gap" for each gap."""
    return [
        "gap" if status == GAP else value for _, value, status in await everything(history, name)
    ]
