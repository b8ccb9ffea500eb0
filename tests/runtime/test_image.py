"""The image's shortcuts, against an image that looks at every value in every reply."""

import random

import pytest

from bridge.controllers import BUILT_IN, driver_for
from bridge.modbus import LinkSettings, Read
from bridge.runtime.extra_reads import ExtraReads
from bridge.runtime.image import Image
from bridge.runtime.index import ValueIndex
from bridge.runtime.memory import Memory
from bridge.runtime.planner import Planner
from bridge.status import Status
from bridge.wire import SerialFormat
from tests.kiln import PROFILE
from tests.layouts import built_in, layout_of

LINK = LinkSettings("/dev/null", SerialFormat(9600))


class ThoroughImage(Image):
    def _renew(self, block, words):
        block.reply.words = ()
        return super()._renew(block, words)

    def _take(self, *arguments):
        super()._take(*arguments)
        return True

    def absorb(self, read, words, confirmed_from=None):
        self._consulted = set(self.index.values.values())
        self._is_settled = False
        super().absorb(read, words, confirmed_from)
        if not self._is_settled:
            self._settle([])

    def _settle(self, touched, scales=(), changed=(), reviews_held=True):
        self._is_settled = True
        super()._settle(touched, scales, changed)


class Seen:
    """An image, and all that others can learn of it."""

    def __init__(self, kind, layout, folder):
        index, self.extra, self.news = ValueIndex("Oven", layout), ExtraReads(), []
        memory = Memory(folder / "memory.json", layout.profile.name)
        driver = driver_for(layout)(layout, 1, index.values, memory)
        self.image = kind(index, self.extra, driver.lookup, self._publish, self._fail)
        self.values = index.values

    def _publish(self, changed, rescaled):
        self.news.append((_paths(changed), _paths(rescaled)))

    def _fail(self, error):
        raise error

    def state(self):
        values = {
            path: (v.status, v.data, v.content, v.reply.number, v.shown and v.shown.number)
            for path, v in self.values.items()
        }
        news, self.news = self.news, []
        return values, news, _paths(self.extra.urgent), _paths(self.extra.wanted)


def _paths(values):
    return {each.parameter.path for each in values}


def _steps(dice, layout, registers):
    """Mostly polls of words that drift; now and then all else that can happen to an image."""
    planner = Planner(layout, LINK)
    process = [each for each in registers if each.is_process]
    polls = planner.plan(each.parameter for each in process)
    everything = planner.plan(each.parameter for each in registers)
    memory = {}

    def reply(read):
        places = [(read.table, read.address + offset) for offset in range(read.count)]
        for place in dice.sample(places, min(dice.choice([0, 0, 1, 3]), read.count)):
            drifted = memory.get(place, 0) + 1
            memory[place] = drifted if drifted > 50 else dice.choice([0, 0, 1, 2, 100, 0x7FFF])
        most = 2 if read.table.holds_bits else 0x10000
        words = tuple(memory.get(place, 0) % most for place in places)
        return lambda seen: seen.image.absorb(read, words)

    def mishap(read, path):
        return dice.choice(
            [
                lambda seen: seen.image.missed(read, Status.OFFLINE),
                lambda seen: seen.image.refused(read),
                lambda seen: seen.image.forget_refusals(),
                lambda seen: seen.image.mark_stale([seen.values[path]]),
                lambda seen: seen.image.pin(seen.values[path], 0),
            ]
        )

    for count in (0, 1, 0):
        barred = _paths(dice.sample(registers, count))
        yield lambda seen, barred=barred: seen.image.reset(
            Status.WAITING, [seen.values[path] for path in barred]
        )
        yield from map(reply, everything)
        for _ in range(60):
            yield from map(reply, polls)
            one = dice.choice(dice.choice([process, registers])).parameter
            alone = Read(one.definition.table, one.address, one.definition.words)
            read = dice.choice([alone, dice.choice(polls), dice.choice(everything)])
            yield mishap(read, one.path) if dice.random() < 0.3 else reply(read)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("family", [*BUILT_IN, "kiln"])
def test_the_shortcuts_change_nothing_that_is_shown_or_read(tmp_path, family, seed):
    if family == "kiln":
        layout = layout_of(tmp_path, PROFILE)
    else:
        layout = built_in(family, built_in(family).profile.channels[0])
    quick, thorough = (Seen(kind, layout, tmp_path) for kind in (Image, ThoroughImage))
    good = 0
    for step in _steps(random.Random(seed), layout, quick.image.index.registers):
        step(quick)
        step(thorough)
        assert quick.state() == thorough.state()
        good += any(v.is_process and v.status is Status.GOOD for v in quick.values.values())
    assert good > 100
