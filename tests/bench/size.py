"""Start time, memory, CPU and latency, in a usual plant and in one ten times as large."""

import functools
import json
import time
from bisect import bisect_right
from collections import defaultdict
from statistics import mean, median

from tests.bench import floor, traced
from tests.bench.baselines import bare_server
from tests.bench.clients import subscribed
from tests.bench.figures import cycles, percentile, print_comparison, print_table, ratio
from tests.bench.lines import Line
from tests.bench.plant import Plant
from tests.bench.wire import AI, MMC

USUAL = [Line((("ai8x88", 48), ("mmc", 24), ("tx800", 8)), 38400)]
_PLAIN = Line((("ai8x88", 32), ("ai8x88", 36), ("mmc", 32)), 115200)
_MORE_MMC = Line((("ai8x88", 32), ("ai8x88", 30), ("mmc", 32), ("mmc", 6)), 115200)
LARGE = [_PLAIN, _PLAIN, _PLAIN, _MORE_MMC] * 2
_MEASURED = "ProcessValue"
_SETTINGS_PERIOD = 30  # Watching this long takes in a whole sweep.


def _seconds(value):
    return f"{value:.2f} s"


def _start(program):
    with program as process:
        return process.listening_in, process.peak_megabytes


def _starts(*programs):
    """The median start time and memory of each, taking turns. The first start is left out."""
    rounds = [[_start(program()) for program in programs] for _ in range(4)][1:]
    return [tuple(map(median, zip(*own, strict=True))) for own in zip(*rounds, strict=True)]


def start():
    with (
        Plant(USUAL) as usual,
        Plant(LARGE[:1]) as small,
        Plant(LARGE[:4]) as half,
        Plant(LARGE) as large,
    ):
        *ours, bare = _starts(
            usual.gateway, small.gateway, half.gateway, large.gateway, bare_server
        )
    names = ("usual", "100 channels", "400 channels", "large", "bare server")
    rows = (
        (name, ratio(seconds, bare[0], _seconds), f"{memory:.0f} MB")
        for name, (seconds, memory) in zip(names, (*ours, bare), strict=True)
    )
    print_table(("Plant", "Listening in, against a bare server", "Memory by then"), rows)


def _in_service(lines, clients, tree):
    with Plant(lines, tree=tree) as plant:
        _start(plant.gateway())  # Leaves the bytecode and the certificate.
        with plant.gateway() as process, subscribed(plant, clients) as received:
            time.sleep(3)
            before, cpu, began = received(), process.cpu_time, time.monotonic()
            time.sleep(_SETTINGS_PERIOD)
            cpu, ended = process.cpu_time - cpu, time.monotonic()
            values = min(new - old for new, old in zip(received(), before, strict=True))
            memory = process.peak_megabytes
        periods = [
            # The bare set, since two trees need not poll the same extras.
            cycles(
                [e for e in each.exchanges(began) if e.asked_at < ended],
                floor.polled(line, bare=True),
            )
            for line, each in zip(lines, plant.simulators, strict=True)
        ]
    seconds, every = ended - began, [each for line in periods for each in line]
    return [
        ("processor, of a core", cpu / seconds, "{:.1%}"),
        ("processor, for each change that a client gets", 1e6 * cpu / values, "{:.0f} µs"),
        ("peak memory", memory, "{:.0f} MB"),
        ("values that each client subscribes to", len(plant.process_values()), "{}"),
        ("changes a second that each client gets", values / seconds, "{:.0f}"),
        ("mean poll of the slowest line", 1000 * max(map(mean, periods)), "{:.1f} ms"),
        ("single polls, p99", 1000 * percentile(every, 99), "{:.0f} ms"),
    ]


def usual(trees):
    print_comparison(trees, functools.partial(_in_service, USUAL, 1))


def large(trees):
    print_comparison(trees, functools.partial(_in_service, LARGE, 3))


def _traced(plant, seconds, clients):
    """Each tree has a `traced` of its own, which knows the internals of that tree."""
    record = plant.folder / "record.json"
    with plant.gateway(traced.program(record)), subscribed(plant, clients):
        time.sleep(1)
        began = time.monotonic()
        time.sleep(seconds)
        ended = time.monotonic()
    found = json.loads(record.read_text(encoding="utf-8"))
    return found | {"queued": [each for each in found["queued"] if began < each[1] < ended]}


def _latencies(plant, queued):
    """For each queued value: since the reply that let it be shown, and since its own reply."""
    replies = defaultdict(list)
    for index, simulator in enumerate(plant.simulators):
        for exchange in simulator.exchanges():
            for register in exchange.request.registers if exchange.is_served else ():
                replies[index, register].append(exchange.replied_at)

    def last_reply(index, unit, parameter, before):
        times = replies[index, min(floor.registers_of(unit, parameter))]
        return times[bisect_right(times, before) - 1]

    values = plant.process_values()
    for path, moment in queued:
        own = last_reply(*values[path], moment)
        flag = values.get(path.replace(_MEASURED, "SensorFault"), values[path])
        yield moment - max(own, last_reply(*flag, moment)), moment - own


def latency(trees):
    def measure(tree):
        for name, lines, process, clients, seconds in (
            ("large plant, three clients", LARGE, "500ms", 3, _SETTINGS_PERIOD),
            ("usual plant", USUAL, "500ms", 1, 8),
            ("4 AI-8x88 flat out at 115200", [Line(AI, 115200)], "0ms", 1, 8),
        ):
            with Plant(lines, process, tree=tree) as plant:
                queued = _traced(plant, seconds, clients)["queued"]
                last, own = zip(*_latencies(plant, queued), strict=True)
            yield f"{name}: median", 1000 * median(last), "{:.1f} ms"
            yield f"{name}: p99", 1000 * percentile(last, 99), "{:.1f} ms"
            yield f"{name}: p99 from own reply", 1000 * percentile(own, 99), "{:.1f} ms"

    print_comparison(trees, measure)


def first():
    def row(name, line):
        with Plant([line]) as plant:
            found = _traced(plant, 3, 0)
            began = plant.simulators[0].exchanges()[0].asked_at
        least = floor.cycle_floor(line, floor.polled(line))
        moments = {path: found["first"][path] for path in plant.process_values()}
        all_good = max(good_at for _, good_at in moments.values())
        wait = max(good - scaled for path, (scaled, good) in moments.items() if _MEASURED in path)
        is_first = "yes" if all_good < found["sweep"] else "no"
        return name, is_first, f"{wait / least:.1f} cycles", _seconds(all_good - began)

    head = ("Plant", "Before the sweep", "Scale known to Good", "From first request")
    lines = {"usual plant": USUAL[0], "4 AI-8x88": Line(AI, 38400), "MMC": Line(MMC, 38400)}
    print_table(head, (row(*each) for each in lines.items()))
