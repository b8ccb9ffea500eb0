"""Opening a history and reading it the way the HistoryRead service does."""

from contextlib import asynccontextmanager
from datetime import UTC, datetime
from types import SimpleNamespace
from unittest.mock import patch

from asyncua import ua

from bridge.config import HistorySettings
from bridge.history import SECOND, HistoryStore
from bridge.ua.history import HistoryReads
from bridge.ua.model import attributes
from bridge.ua.nodes import Node
from bridge.ua.stack import limits
from bridge.ua.stack.ids import Id, standard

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
    return Node(ua.NodeId(name, 2), None, attributes.variable("Value", standard(Id.Double)))


def reads(history):
    return HistoryReads(SimpleNamespace(history=history))


def details(start, end, count=0, bounds=False):
    start, end = (
        ua.get_win_epoch() if each is None else datetime.fromtimestamp(each, UTC)
        for each in (start, end)
    )
    return ua.ReadRawModifiedDetails(False, start, end, count, bounds)


async def pages(history, name, request, most=limits.HISTORY_VALUES):
    """Each reply as a list of (time, value, status)."""
    replies, resume, variable, service = [], None, node(name), reads(history)
    while True:
        with patch.object(limits, "HISTORY_VALUES", most):
            samples, resume = await service.read_raw(variable, request, resume)
        replies.append([(time / SECOND, value, status) for time, value, status in samples])
        if resume is None:
            return replies


async def everything(history, name=PV):
    return [each for page in await pages(history, name, details(1, 2**33)) for each in page]


async def values(history, name=PV):
    """The values in order, with "gap" for each gap."""
    return [
        "gap" if status == GAP else value for _, value, status in await everything(history, name)
    ]
