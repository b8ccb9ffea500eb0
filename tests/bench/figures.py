"""From exchanges to figures, and from figures to tables."""

import math
from itertools import pairwise

MEASURES = ("Measure", "Measured")


def cycles(exchanges, registers):
    """The length of each whole cycle. One that left a register unread is an error."""
    served = [each for each in exchanges if each.is_served]
    lowest = min(registers)
    # Settings may lie among the process registers, but are not read half as often.
    reads = [each.request for each in served if lowest in each.request.registers]
    first = max(set(reads), key=reads.count)
    starts = [index for index, each in enumerate(served) if each.request == first]
    assert len(starts) > 1, "no whole cycle was seen"
    for start, end in pairwise(starts):
        unread = registers.difference(*(each.request.registers for each in served[start:end]))
        assert not unread, f"a cycle left out {sorted(unread)}"
    return [served[end].asked_at - served[start].asked_at for start, end in pairwise(starts)]


def percentile(values, percent):
    return sorted(values)[math.ceil(len(values) * percent / 100) - 1]


def ms(seconds, decimals=0):
    return f"{seconds * 1000:.{decimals}f} ms"


def ratio(measured, reference, show=ms):
    return f"{measured / reference:.3f}x ({show(measured)} / {show(reference)})"


def print_comparison(trees, measure):
    """`measure(tree)` gives rows of a name, a number and its format. Two trees get a ratio."""

    def row(*figures):
        cells = [form.format(number) for _, number, form in figures]
        ratios = [f"{figures[0][1] / number:.2f}x" for _, number, _ in figures[1:]]
        return figures[0][0], *cells, *ratios

    head = ("Measure", *(tree.name for tree in trees), *["Ratio"] * (len(trees) - 1))
    print_table(head, map(row, *map(measure, trees)))


def print_table(head, rows):
    """Each row appears as soon as it is measured."""
    print(f"| {' | '.join(head)} |\n|{'---|' * len(head)}", flush=True)
    for row in rows:
        print(f"| {' | '.join(map(str, row))} |", flush=True)
    print()
