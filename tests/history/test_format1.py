"""A history of release 0.1.0 opens whole.

Its own HistoryStore (commit 6db2696) wrote format1.sqlite3.xz: 200 s of 40 variables, with thirds,
sensor failures, samples stamped ten years ahead, and rows in both `samples` and `recent`.
"""

import asyncio
import lzma
import resource
import sqlite3
import sys
from contextlib import closing
from pathlib import Path

import pytest

from bridge.history import GAP, HistoryFile, database, store
from tests.history.helpers import FILE, running
from tests.waiting import until

QUERY_OF_THE_OLD_MANUAL = """
    SELECT time, name, iif(typeof(value) = 'integer', value / 1000.0, value), status
    FROM (SELECT * FROM samples UNION ALL SELECT * FROM recent) JOIN variables ON id = variable
    ORDER BY time, name"""


@pytest.fixture
def expected(tmp_path, monkeypatch):
    monkeypatch.setattr(database, "CONVERSION_DEPTH", 40)
    monkeypatch.setattr(store, "REST", 0)
    packed = Path(__file__).with_name("format1.sqlite3.xz").read_bytes()
    (tmp_path / FILE).write_bytes(lzma.decompress(packed))
    with closing(sqlite3.connect(tmp_path / FILE)) as sql:
        rows = sql.execute(QUERY_OF_THE_OLD_MANUAL).fetchall()
    assert len(rows) > 15_000
    return rows


def without_gaps(pages):
    return sorted(each for page in pages for each in page if each.status != GAP)


def in_file(folder):
    with HistoryFile(folder) as file:
        return without_gaps(file.samples(page=6000))


def is_converted(history):
    return history._archive._database and not history._archive._database.is_converting


def test_it_can_be_read_without_being_changed(tmp_path, expected):
    before = (tmp_path / FILE).read_bytes()
    assert in_file(tmp_path) == expected
    assert (tmp_path / FILE).read_bytes() == before


async def test_all_samples_can_be_read_throughout_the_conversion(tmp_path, expected):
    reads = 0
    # A cap that the old file exceeds, as one does that has grown to its limit.
    async with running(tmp_path, max_size=300_000) as history:
        some = (await history.paths())[::9]
        theirs = [each for each in expected if each[1] in some]
        while not is_converted(history):
            assert without_gaps([page async for page in history.samples(some)]) == theirs
            reads += 1
        assert reads > 2
        gaps = [e.path async for page in history.samples() for e in page if e.status == GAP]
        assert sorted(gaps) == await history.paths()
    assert in_file(tmp_path) == expected
    assert (tmp_path / FILE).stat().st_size < 300_000


async def test_the_conversion_needs_no_room_for_a_copy(tmp_path, expected):
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    size = (tmp_path / FILE).stat().st_size
    resource.setrlimit(resource.RLIMIT_FSIZE, (size + 16_000, before[1]))
    try:
        async with running(tmp_path) as history:
            await until(lambda: is_converted(history))
            assert history.problem is None
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)
    assert in_file(tmp_path) == expected


# Each run is killed at a later statement than the last, inside transactions and between them.
KILLED_AGAIN_AND_AGAIN = """
import itertools, os, pathlib, signal, sqlite3, sys
from bridge.config import HistorySettings
from bridge.history import database

def connect(*arguments, connect=sqlite3.connect, **options):
    sql = connect(*arguments, **options)
    sql.set_trace_callback(lambda _: next(count) == fatal and os.kill(os.getpid(), signal.SIGKILL))
    return sql

sqlite3.connect, database.CONVERSION_DEPTH = connect, 40
for fatal in itertools.count(5, 7):
    count = itertools.count()
    if not os.fork():
        file = database.Database(pathlib.Path(sys.argv[1]), HistorySettings())
        while file.is_converting:
            file.convert_some()
        os._exit(0)
    status = os.wait()[1]
    if status != signal.SIGKILL:
        sys.exit(status or print(fatal // 7))
"""


async def test_kill_9_at_any_point_loses_and_doubles_nothing(tmp_path, expected):
    process = await asyncio.create_subprocess_exec(
        sys.executable,
        "-c",
        KILLED_AGAIN_AND_AGAIN,
        tmp_path / FILE,
        stdout=asyncio.subprocess.PIPE,
    )
    kills, _ = await process.communicate()
    assert int(kills) > 15
    assert in_file(tmp_path) == expected


async def test_a_spoilt_row_costs_no_other(tmp_path, expected):
    with closing(sqlite3.connect(tmp_path / FILE)) as sql, sql:
        sql.execute(
            "INSERT INTO samples VALUES (1, 'noon', 1, 0), (2, 5, x'00', 0), ('x', 5, 1, 0)"
        )
    async with running(tmp_path) as history:
        await until(lambda: is_converted(history))
    assert in_file(tmp_path) == expected
