"""A controller that answers as a real one did, from its dump."""

from collections.abc import Sequence

from bridge.files.dump import Dump
from bridge.sim.device import RefusedError
from bridge.sim.registers import Registers
from bridge.wire import Table


class Replay(Registers):
    """Nothing changes by itself. It keeps what is written, and refuses what the dump lacks."""

    def __init__(self, dump: Dump) -> None:
        tables = (Table.HOLDING, Table.INPUT, Table.COIL, Table.DISCRETE)
        # On a serial line, unit 0 is the broadcast.
        super().__init__(dump.unit or 1, *map(dump.registers.get, tables))
        self._refused_reads = dump.refused

    def _read(self, table: Table, addresses: range) -> Sequence[int]:
        for refused in self._refused_reads:
            if refused.is_within(table, addresses.start, len(addresses)):
                raise RefusedError(refused.exception)
        return super()._read(table, addresses)
