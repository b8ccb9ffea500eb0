"""The gateway's part in `inspect`: one raw read a request."""

from dataclasses import asdict

from bridge.control.request import Request
from bridge.errors import InputError
from bridge.plant import Plant
from bridge.wire import Table

_MOST_REGISTERS, _MOST_BITS = 125, 2000


async def read_raw(plant: Plant, request: Request) -> object:
    name = request.argument("controller", str)
    # The command has read the gateway file itself, and the file may have been changed.
    running = [
        (each.name, each.settings.unit, line.settings.link.port)
        for line in plant.lines.values()
        for each in line.controllers
    ]
    if (name, request.argument("unit", int), request.argument("port", str)) not in running:
        raise InputError(f"the running gateway has no {name} at that port and unit; reload it")
    table = {each.value: each for each in Table}.get(request.argument("table", str))
    address, count = request.argument("address", int), request.argument("count", int)
    most = _MOST_BITS if table and table.holds_bits else _MOST_REGISTERS
    if table is None or not 1 <= count <= most or not 0 <= address <= 0x10000 - count:
        raise InputError("that is no valid Modbus read")
    return asdict(await plant.read_raw(name, table, address, count))
