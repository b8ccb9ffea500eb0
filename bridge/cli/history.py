"""`ua-bridge history`."""

import argparse
import codecs
import csv
import sys
from collections.abc import Sequence
from pathlib import Path

from bridge.cli import options
from bridge.cli.output import progress_bar, writing_to
from bridge.cli.recorded import opened_history, time_range
from bridge.control import paths
from bridge.files.spreadsheet import as_cell
from bridge.history import GAP, SECOND, HistoryFile, PathSample, status_name
from bridge.times import iso_time


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "Example: ua-bridge history 'Oven1.*.ProcessValue' --since 8h -o shift.csv"
    add = parser.add_argument
    add("paths", nargs="+", metavar="PATH", help="* matches any text, dots too")
    add("--since", required=True, metavar="TIME", help="such as 8h, 7d or '2026-03-01 14:05'")
    add("--until", metavar="TIME", help="default: now")
    add("-o", "--output", type=Path, default=Path("-"), metavar="FILE")
    options.add_config(parser)


def main(arguments: argparse.Namespace) -> int:
    since, until = time_range(arguments)
    is_file = str(arguments.output) != "-"
    with opened_history(arguments.config) as (history, is_recording):
        selected = paths.select(arguments.paths, history.paths(), "history of")
        with writing_to(arguments.output, arguments.config) as file, progress_bar() as progress:
            if is_file:
                file.write(codecs.BOM_UTF8)  # Without it, Excel assumes a code page.
            writer = csv.writer(codecs.getwriter("utf-8")(file), lineterminator="\n")
            writer.writerow(("time", "path", "value", "status"))
            # After a crash, nothing in the file ends the last values.
            was_recording = is_recording or any(history.samples(None, since, page=1))
            first = _in_force(history, selected, since) if was_recording else []
            writer.writerows(map(_row, first))
            count = len(first)
            for page in history.samples(selected, since + 1, until):
                writer.writerows(map(_row, page))
                count += len(page)
                if is_file:
                    progress(page[-1].time - since, until - since, "Writing")
    if is_file:
        print(f"Wrote {count} rows to {arguments.output}", file=sys.stderr)
    return 0


def _in_force(history: HistoryFile, selected: Sequence[str], since: int) -> list[PathSample]:
    """Only changes are recorded. Without these, a setpoint that stood still would have no row."""
    found = filter(None, (history.in_force(path, since + 1) for path in selected))
    return [each._replace(time=since) for each in found if each.status != GAP]


def _row(sample: PathSample) -> tuple[object, ...]:
    value = str(sample.value).lower() if isinstance(sample.value, bool) else as_cell(sample.value)
    return iso_time(sample.time / SECOND), as_cell(sample.path), value, status_name(sample.status)
