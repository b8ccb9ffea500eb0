import math
import random
import time

import pytest

from bridge.history import GAP, OUTLINE_PERIOD, SECOND, Point, blocks
from tests.history.helpers import GOOD, PV, SETPOINT, running

START = round(time.time()) // 3600 * 3600 - 86400
FAILURE = 0x808C_0000
FLAG = "Oven1.Channel1.Running"


def plainly(samples, start, end):
    before = [each for each in samples if each[0] < start][-1:] or [(0, None, GAP)]
    inside = before + [each for each in samples if start <= each[0] < end]
    good = [value for _, value, status in inside if status == GOOD and math.isfinite(value)]
    last = good[-1] if len(good) == len(inside) else None
    return Point(min(good, default=None), max(good, default=None), last)


@pytest.fixture(scope="module")
async def recorded(tmp_path_factory):
    """Two hours with spikes and faults; the last part is not sealed, and its end not written."""
    chance = random.Random(1)
    odd = [(999.9, GOOD), (-50.0, GOOD), (None, FAILURE), (20.0, 0x408F_0000), (math.inf, GOOD)]
    noise = [(chance.randrange(1400, 1600) / 10, GOOD) for _ in range(1000)]
    samples = {
        PV: [(START + n, *chance.choice(noise + odd)) for n in range(7200)],
        SETPOINT: [(START - 9999, 150.0, GOOD), (START + 4000, 160.0, GOOD)],
        FLAG: [(START - 9999, True, GOOD)],
    }
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(blocks, "BLOCK_SAMPLES", 1000)
        async with running(tmp_path_factory.mktemp("trend")) as history:
            changes = sorted((s[0], path, *s[1:]) for path, own in samples.items() for s in own)
            for first in range(0, len(changes), 700):
                await history._commit()
                await history._in_thread(history._archive.tidy)
                history.record_all([(p, t, v, s) for t, p, v, s in changes[first : first + 700]])
            yield history, samples


@pytest.mark.parametrize("period", [45, OUTLINE_PERIOD // SECOND, 2 * OUTLINE_PERIOD // SECOND])
@pytest.mark.parametrize("since", [-1800, 1800])
async def test_a_trend_has_the_extremes_and_the_gaps_of_all_samples(recorded, period, since):
    history, samples = recorded
    starts = range(START + since, START + 7200, period)
    asked = range(starts.start * SECOND, starts.stop * SECOND, period * SECOND)
    found = await history.trend([*samples, "Never.Recorded"], asked)
    assert found.pop("Never.Recorded") == [Point(None, None, None)] * len(starts)
    assert found == {
        path: [plainly(own, start, start + period) for start in starts]
        for path, own in samples.items()
    }


async def test_a_trend_never_mixes_celsius_and_fahrenheit(tmp_path):
    async with running(tmp_path) as history:
        history.record_unit(PV, "°C")
        history.record(PV, time.time() - 5, 100.0, GOOD)
    async with running(tmp_path) as history:
        history.record_unit(PV, "°F")
        history.record(PV, now := time.time(), 212.0, GOOD)
        starts = range((int(now) - 9) * SECOND, (int(now) + 9) * SECOND, SECOND)
        points = (await history.trend([PV], starts))[PV]
    assert {each.least for each in points} == {None, 212.0}
