"""The samples in the file: batches are added, sealed into large blocks, read, and trimmed."""

import json
import logging
import math
import sqlite3
from collections import defaultdict
from collections.abc import Iterable, Mapping
from contextlib import closing
from datetime import UTC, datetime
from itertools import chain
from typing import NamedTuple

from bridge.history.block import DamagedBlock, pack, unpack
from bridge.history.samples import GAP, GROUP_SIZE, SECOND, Column
from bridge.history.selection import Selection
from bridge.history.sql import UNSEALED, Damaged, error_code, number
from bridge.history.trend import OUTLINE_PERIOD, outline

log = logging.getLogger(__name__)

#: A group is sealed once it has this many samples. More would pack no better, and need memory.
BLOCK_SAMPLES = 40_000
#: Sealing all groups is spread over this many batches, so that it holds up nothing else.
_SEALING_BATCHES = 16
#: Samples of a variable in a period of the outline, which keeps about three of them.
_WORTH_AN_OUTLINE = 30
_PLACE = "rowid, group_id, first, last"


class _Place(NamedTuple):
    table: str
    rowid: int
    group: int
    first: int
    last: int


class Blocks:
    """The caller holds the transaction."""

    def __init__(self, sql: sqlite3.Connection) -> None:
        self._sql = sql
        self._reported: set[_Place] = set()

    def add(self, table: str, columns: Mapping[int, Column], running: int | None) -> None:
        """Store a block for each group, in `batches` or in `blocks`."""
        groups: dict[int, dict[int, Column]] = defaultdict(dict)
        for variable in sorted(columns):
            groups[variable // GROUP_SIZE][variable] = columns[variable]
        for group, members in groups.items():
            times = list(chain.from_iterable(column.times for column in members.values()))
            first, last, thinned = min(times), max(times), None
            periods = last // OUTLINE_PERIOD - first // OUTLINE_PERIOD + 1
            if table == "blocks" and len(times) > _WORTH_AN_OUTLINE * periods * len(members):
                thinned = pack({v: outline(each, OUTLINE_PERIOD) for v, each in members.items()})
            self._sql.execute(
                f"INSERT INTO {table} VALUES (?, ?, ?, ?, ?, ?, ?)",
                (group, running, first, last, len(times), thinned, pack(members)),
            )

    def seal(self, older_than: int, most_bytes: int) -> None:
        """Seal groups that have waited since a running time, are large, or fill `batches`."""
        groups = self._sql.execute(
            f"SELECT group_id, min(running), max(running), total(count) FROM {UNSEALED} "
            "GROUP BY group_id ORDER BY 2"
        ).fetchall()
        if not all(isinstance(each, int) for row in groups for each in row[:3]):
            raise Damaged("a row is not a batch")
        size = number(self._sql, "SELECT ifnull(sum(length(data)), 0) FROM batches")
        due = [
            (group, newest)
            for group, oldest, newest, count in groups
            if oldest <= older_than or count >= BLOCK_SAMPLES or size > most_bytes
        ]
        if size < 2 * most_bytes:
            del due[math.ceil(len(groups) / _SEALING_BATCHES) :]
        for group, newest in due:
            self._seal_group(group, newest)
        if due:
            # Deleting a group's own rows from among the others would rewrite every page.
            self._sql.execute(
                "DELETE FROM batches WHERE running < "
                f"(SELECT ifnull(min(running), 1e99) FROM {UNSEALED})"
            )

    def trim_oldest(self, older_than: int) -> bool:
        """Delete the block that was recorded first, if that was by this running time.

        Each variable keeps the sample that was in force at the cut: a setpoint may be a year old.
        """
        oldest = self._places("WHERE running <= ? ORDER BY running, last LIMIT 1", older_than)
        if not oldest:
            return False
        places = self._places("WHERE running IS NULL AND +group_id = ?", oldest[0].group) + oldest
        in_force = {
            variable: Column(times[-1:], values[-1:], statuses[-1:])
            for place in places
            for variable, (times, values, statuses) in self._columns(place).items()
        }
        self._sql.executemany("DELETE FROM blocks WHERE rowid = ?", [(p.rowid,) for p in places])
        self._reported -= set(places)
        self.add("blocks", in_force, None)
        return True

    def select(self, selection: Selection, paths: Mapping[int, str]) -> None:
        """Feed a selection with the samples of these variables."""
        groups = json.dumps(list({variable // GROUP_SIZE for variable in paths}))
        where = "WHERE group_id IN (SELECT value FROM json_each(?1)) AND last >= ?2 AND first < ?3"
        order = "last DESC" if selection.newest_first else "first"
        is_coarse = selection.period > 0 and selection.period % OUTLINE_PERIOD == 0
        part = "ifnull(outline, data)" if is_coarse else "data"
        sources = [("blocks", "blocks"), ("batches", UNSEALED)]
        for table, source in sources[::-1] if selection.newest_first else sources:
            rows = self._sql.execute(
                f"SELECT {_PLACE} FROM {source} {where} ORDER BY {order}, running",
                (groups, selection.since, selection.until),
            )
            with closing(rows):
                for row in rows:
                    place = _place(table, row)
                    if place.first >= selection.until or place.last < selection.since:
                        break
                    for variable, column in self._columns(place, paths, part).items():
                        selection.add(paths[variable], column)

    def _seal_group(self, group: int, running: int) -> None:
        rows = self._sql.execute(f"SELECT {_PLACE} FROM {UNSEALED} WHERE group_id = ?", (group,))
        parts: dict[int, list[Column]] = defaultdict(list)
        for row in sorted(rows):
            for variable, column in self._columns(_place("batches", row)).items():
                parts[variable].append(column)
        joined = {
            variable: Column(*(list(chain(*each)) for each in zip(*columns, strict=True)))
            for variable, columns in parts.items()
        }
        self.add("blocks", joined, running)
        self._sql.execute("REPLACE INTO sealed VALUES (?, ?)", (group, running))

    def _places(self, condition: str, argument: int) -> list[_Place]:
        rows = self._sql.execute(f"SELECT {_PLACE} FROM blocks {condition}", (argument,))
        return [_place("blocks", row) for row in rows]

    def _columns(
        self, place: _Place, wanted: Iterable[int] | None = None, part: str = "data"
    ) -> dict[int, Column]:
        """A damaged block reads as a gap in each variable of its group."""
        try:
            return unpack(self._data(place, part), wanted)
        except DamagedBlock as damage:
            if place not in self._reported:
                self._reported.add(place)
                log.error(
                    "The history's block from %s to %s is damaged (%s). It reads as a gap",
                    *(_shown(place.first), _shown(place.last), damage),
                )
        if wanted is None:
            wanted = [variable for (variable,) in self._sql.execute("SELECT id FROM variables")]
        gap = Column([place.first], [None], [GAP])
        return {variable: gap for variable in wanted if variable // GROUP_SIZE == place.group}

    def _data(self, place: _Place, part: str) -> bytes:
        statement = f"SELECT CAST({part} AS BLOB) FROM {place.table} WHERE rowid = ?"
        try:
            row = self._sql.execute(statement, (place.rowid,)).fetchone()
        except sqlite3.DatabaseError as error:
            if error_code(error) != sqlite3.SQLITE_CORRUPT:
                raise
            raise DamagedBlock("its pages cannot be read") from error
        return bytes(row[0] or b"") if row else b""


def _place(table: str, row: tuple[int, int, int, int]) -> _Place:
    if not all(isinstance(each, int) for each in row):
        raise Damaged("a row is not a block")
    return _Place(table, *row)


def _shown(time: int) -> str:
    try:
        return f"{datetime.fromtimestamp(time / SECOND, UTC):%Y-%m-%d %H:%M:%S} UTC"
    except (ValueError, OverflowError):
        return "an unknown time"
