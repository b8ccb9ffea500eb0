"""Output for people: aligned tables, and progress."""

import sys
import unicodedata
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager


def table(rows: Iterable[Sequence[object]], right: Collection[int] = ()) -> str:
    """Aligned columns, without the empty ones. Those numbered in `right` align to the right."""
    cells = [[printable(str(cell)) for cell in row] for row in rows]
    widths = [max(map(_width, column)) for column in zip(*cells, strict=True)]

    def padded(column: int, cell: str) -> str:
        padding = " " * (widths[column] - _width(cell))
        return padding + cell if column in right else cell + padding

    return "\n".join(
        "  ".join(padded(*each) for each in enumerate(row) if widths[each[0]]).rstrip()
        for row in cells
    )


def printable(text: str) -> str:
    """Keeps a comment or a controller's text from steering the terminal."""
    return "".join(each if each.isprintable() else " " for each in text)


def _width(text: str) -> int:
    return len(text) + sum(unicodedata.east_asian_width(each) in "WF" for each in text)


@contextmanager
def progress_bar() -> Iterator[Callable[[int, int, str], None]]:
    """Gives an `on_progress` for `ask`. It shows only on a terminal, and only for long work."""
    with ExitStack() as stack:
        if not sys.stderr.isatty():
            yield lambda done, total, text: None
            return
        from tqdm import tqdm  # Late: it is slow to import.

        layout = "{l_bar}{bar}| {remaining} left"
        bar = stack.enter_context(tqdm(total=1, delay=0.5, leave=False, bar_format=layout))

        def show(done: int, total: int, text: str) -> None:
            bar.total = total
            bar.set_description_str(text, refresh=False)
            bar.update(done - bar.n)

        yield show
