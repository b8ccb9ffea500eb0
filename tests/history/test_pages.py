"""The samples of many variables in pages, from the gateway's store and from the file alone."""

import random
import subprocess
import sys
import time

import pytest

from bridge.history import SECOND, HistoryFile, Unavailable, blocks
from tests.history.helpers import FILE, GOOD, PV, running

START = round(time.time()) - 10_000
PATHS = [f"Oven{n // 10}.Channel{n % 10}.Output" for n in range(70)]


@pytest.fixture
async def recorded(tmp_path, monkeypatch):
    """Samples in blocks, in batches and in memory; and how many of them are on the disk."""
    monkeypatch.setattr(blocks, "BLOCK_SAMPLES", 500)
    monkeypatch.setattr("bridge.history.store.COMMIT_INTERVAL", 3600)
    chance, expected = random.Random(1), []
    async with running(tmp_path) as history:
        for second in range(100):
            if second % 10 == 9:
                await history._commit()
                await history._in_thread(history._archive.tidy)
                written = len(expected)
            for path in sorted(chance.sample(PATHS, 40)):
                value = chance.choice([second / 10, 2**64 - 1 - second, True])
                history.record(path, START + second, value, GOOD)
                expected.append(((START + second) * SECOND, path, value, GOOD))
        yield history, expected, written


def check(pages, expected, size):
    found = [each for page in pages for each in page]
    assert [each.time for each in found] == [each[0] for each in expected]
    assert sorted(found) == expected
    assert all(0 < sum(each.time < page[-1].time for each in page) + 1 <= size for page in pages)


@pytest.mark.parametrize("size", [1, 333, 20_000])
async def test_all_samples_come_in_time_order_with_the_unwritten_ones(recorded, size):
    history, expected, _ = recorded
    since = (START + 17) * SECOND
    pages = [page async for page in history.samples(since=since, page=size)]
    check(pages, [each for each in expected if each[0] >= since], size)


async def test_the_file_can_be_read_beside_the_gateway_and_without_it(recorded, tmp_path):
    history, expected, written = recorded
    some, until = [*PATHS[5::9], "No.Such.Path"], (START + 50) * SECOND
    with HistoryFile(tmp_path) as file:
        assert file.paths() == PATHS
        check(list(file.samples(page=700)), expected[:written], 700)
        wanted = [each for each in expected if each[1] in some and each[0] < until]
        check(list(file.samples(some, until=until, page=50)), wanted, 50)
        assert file.in_force(wanted[-1][1], until) == wanted[-1]
    await history.stop()
    before = (tmp_path / FILE).read_bytes()
    with HistoryFile(tmp_path) as file:
        check(list(file.samples()), expected, 20_000)
    assert (tmp_path / FILE).read_bytes() == before
    with pytest.raises(Unavailable, match="not running"):
        await anext(history.samples([PV]))


def test_a_file_that_cannot_be_read_says_why(tmp_path):
    with pytest.raises(Unavailable, match="there is no history in"):
        HistoryFile(tmp_path)
    (tmp_path / FILE).write_text("not a database " * 100)
    with HistoryFile(tmp_path) as file, pytest.raises(Unavailable, match="not a database"):
        file.paths()


def test_reading_does_not_load_opc_ua():
    code = "import sys, bridge.plant.history; sys.exit('asyncua' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
