"""Output for people: aligned tables, and progress."""

import json
import sys
import unicodedata
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from datetime import datetime
from pathlib import Path
from typing import Any, BinaryIO

from bridge.errors import BridgeError, InputError

_WIDEST_NUMBER = 20


def table(
    rows: Iterable[Sequence[object]], right: Collection[int] = (), widths: list[int] | None = None
) -> str:
    """Aligned columns, without the empty ones. Those numbered in `right` align to the right.

    For a table that is printed in parts, pass the same list as `widths` each time.
    """
    cells = [[printable(str(cell)) for cell in row] for row in rows]
    needed = [max(map(_width, column)) for column in zip(*cells, strict=True)]
    # One long text among numbers must not push them all to the right.
    needed = [min(each, _WIDEST_NUMBER) if n in right else each for n, each in enumerate(needed)]
    widths = [] if widths is None else widths
    widths[:] = map(max, needed, widths or needed)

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
        bar = None

        def show(done: int, total: int, text: str) -> None:
            nonlocal bar
            if not sys.stderr.isatty():
                return
            if bar is None:
                from tqdm import tqdm  # Late: it is slow to import.

                layout = "{l_bar}{bar}| {remaining} left"
                bar = stack.enter_context(tqdm(delay=0.2, leave=False, bar_format=layout))
            bar.total = total
            bar.set_description_str(text, refresh=False)
            bar.update(done - bar.n)

        yield show


def local_time(iso_time: str) -> str:
    return f"{datetime.fromisoformat(iso_time).astimezone():%Y-%m-%d %H:%M:%S}"


def print_json(content: object, indent: int | None = 2) -> None:
    print(json.dumps(content, indent=indent), flush=True)


@contextmanager
def writing_to(path: Path, config: Path) -> Iterator[BinaryIO]:
    """For `-o PATH`. A command that fails leaves the old file as it was."""
    from bridge.files.atomic import output_file  # Late: most commands write no file.

    try:
        if path.exists() and path.samefile(config):
            raise InputError(f"{path} is the gateway file; choose another name")
        with output_file(path) as file:
            yield file
    except BrokenPipeError:
        raise
    except OSError as error:
        is_mistake = isinstance(error, FileNotFoundError | IsADirectoryError | NotADirectoryError)
        kind = InputError if is_mistake else BridgeError
        raise kind(f"cannot write {path}: {error.strerror}") from None


def print_outcome(outcome: dict[str, Any], details: Sequence[str], as_json: bool) -> int:
    """Of a write or a call. Returns the exit status."""
    if as_json:
        print_json(outcome)
    else:
        print(": ".join(filter(None, (outcome["status"], outcome["reason"]))), *details, sep="\n")
    return 0 if outcome["status"].startswith("Good") else 1
