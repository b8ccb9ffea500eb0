"""The tables of release 0.1.0, which had a row for each sample: reading and converting them.

`samples` is ordered by variable and time, and `recent` has the rows not yet sorted into it. `marks`
pairs running times with clock times. An integer value counts thousandths.

Each step of the conversion moves some rows into a block, in one transaction. So every sample is
in exactly one place at any moment, and the file needs no room for a second copy.
"""

import sqlite3
from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

from bridge.history.blocks import Blocks
from bridge.history.samples import GAP, GROUP_SIZE, LATEST, SECOND, SLACK, Column, Sample
from bridge.history.selection import Selection
from bridge.history.sql import number

_ROWS = "SELECT variable, time, value, status FROM"
_LONGEST_BLOCK = 3600 * SECOND


def select_sorted(sql: sqlite3.Connection, selection: Selection, paths: Mapping[int, str]) -> None:
    order = "DESC" if selection.newest_first else "ASC"
    for variable, path in paths.items():
        rows = sql.execute(
            f"{_ROWS} samples WHERE variable = ? AND time >= ? AND time < ? "
            f"ORDER BY time {order} LIMIT ?",
            (variable, selection.since, selection.until, selection.limit),
        )
        for column in _columns(rows).values():
            selection.add(path, column)


def select_recent(sql: sqlite3.Connection, selection: Selection, paths: Mapping[int, str]) -> None:
    span = selection.since, selection.until
    rows = sql.execute(f"{_ROWS} recent WHERE time >= ? AND time < ?", span)
    for variable, column in _columns(row for row in rows if row[0] in paths).items():
        selection.add(paths[variable], column)


def begin_conversion(sql: sqlite3.Connection, blocks: Blocks) -> None:
    """Convert `recent`, and note which values the last run left standing."""
    sql.execute("REPLACE INTO marks SELECT running, time FROM last_batch")
    sql.execute(
        "INSERT INTO held SELECT id FROM variables WHERE ?1 != (SELECT status FROM samples "
        "WHERE variable = id AND time <= (SELECT time + ?2 FROM last_batch) ORDER BY time DESC)",
        (GAP, SLACK),
    )
    recent = _columns(sql.execute(f"{_ROWS} recent ORDER BY rowid"))
    sql.executemany("REPLACE INTO held VALUES (?)", [(variable,) for variable in recent])
    ended = [(variable,) for variable, column in recent.items() if column.statuses[-1] == GAP]
    sql.executemany("DELETE FROM held WHERE variable = ?", ended)
    sql.execute("DROP TABLE recent")
    blocks.add("blocks", recent, number(sql, "SELECT running FROM last_batch"))


def convert_some(sql: sqlite3.Connection, blocks: Blocks, depth: int) -> bool:
    """Convert up to `depth` samples of each variable of one group. False once all is done."""
    row = sql.execute("SELECT variable FROM samples WHERE variable < 1e9 LIMIT 1").fetchone()
    if not (row and isinstance(row[0], int)):
        sql.execute("DROP TABLE samples")
        sql.execute("DROP TABLE marks")
        return False
    start = row[0] // GROUP_SIZE * GROUP_SIZE
    members = range(start, start + GROUP_SIZE)
    nth = "SELECT time FROM samples WHERE variable = ? ORDER BY time LIMIT 1 OFFSET ?"
    ends = [
        time + ahead
        for offset, ahead in ((0, _LONGEST_BLOCK), (depth - 1, 0))
        for variable in members
        for (time,) in sql.execute(nth, (variable, offset))
        if isinstance(time, int) and time < LATEST
    ]
    part = f"samples WHERE variable IN {tuple(members)}"
    if ends:  # Or only rows with a spoilt time are left.
        part += f" AND time <= {min(ends)}"
    columns = _columns(sql.execute(f"{_ROWS} {part}"))
    sql.execute(f"DELETE FROM {part}")  # First, so that the block can take its pages.
    if columns:
        last = max(column.times[-1] for column in columns.values())
        mark = "SELECT running FROM marks ORDER BY time < ?1, abs(time - ?1) LIMIT 1"
        blocks.add("blocks", columns, number(sql, mark, last))
    return True


def _columns(rows: Iterable[Any]) -> dict[int, Column]:
    """A row with a spoilt value or status reads as a gap. One with a spoilt key is left out."""
    samples: dict[int, list[Sample]] = defaultdict(list)
    for variable, time, value, status in rows:
        if not (type(variable) is type(time) is int and -SLACK < time < LATEST):
            continue
        if isinstance(value, str | bytes) or type(status) is not int or not 0 <= status < 2**32:
            value, status = None, GAP
        samples[variable].append(
            Sample(time, value / 1000 if type(value) is int else value, status)
        )
    return {variable: Column.of(own) for variable, own in samples.items()}
