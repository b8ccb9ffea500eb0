"""Tells the five families apart by what their registers hold.

That an address answers proves nothing, since some devices answer every address with zeros. Each
test therefore looks for values that must agree: the unit's own address, two maps of the same
settings, limits in order.

A unit is never asked for an address that a family it may belong to forbids:

- AI-8x88: everything from 0x0900, and four ranges below. It is ruled out first.
- US-9256P: the write-only commands, from 100 and 500-503 up.
- MMC: the reserved words among the alarms at 0x1000-0x10FF.
- KCE: the command word 0x00FE.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

from bridge.scan.reader import Unclear, UnitReader
from bridge.wire import Table


@dataclass(frozen=True)
class Identity:
    profile: str
    channels: int | None = None
    """None where the family has a fixed number, or where `missing` says that it was not found."""
    options: Mapping[str, str] = field(default_factory=dict)
    note: str = ""
    missing: str = ""
    """What could not be found out, without which the controller must not be run."""


async def identify(unit: UnitReader) -> Identity:
    """Raises Unclear unless exactly one family fits."""
    if yudian := await _ai8x88(unit):
        return yudian
    fits = [found for test in (_kce, _tx800, _us9256p, _mmc) if (found := await test(unit))]
    if not fits:
        raise Unclear("it answers like none of the five families")
    if len(fits) > 1:
        raise Unclear("it answers like " + " and like ".join(fit.profile for fit in fits))
    return await _with_mmc_channels(unit) if fits[0].profile == "mmc" else fits[0]


def _signed(word: int) -> int:
    return word - 0x10000 if word & 0x8000 else word


def _rising(low: int, high: int) -> bool:
    return _signed(low) < _signed(high)


async def _ai8x88(unit: UnitReader) -> Identity | None:
    """None only if the unit is certainly something else."""
    if not (words := await unit.read(0x0840, 5)):
        return None
    address, baud, _, _, loops = words
    own_address, has_loops = address == unit.address, 1 <= loops <= 96
    if baud not in (48, 96, 144, 192, 288, 384, 576, 1152) or not (own_address or has_loops):
        return None
    if not own_address:
        raise Unclear(f"it may be an ai8x88, but its Addr is {address}, so it was read no further")
    if not has_loops:
        return Identity("ai8x88", missing=f"its number of loops (Ctn) is {loops}; add `channels`")
    return Identity("ai8x88", loops)


async def _kce(unit: UnitReader) -> Identity | None:
    if not (link := await unit.read(86, 4)) or unit.address not in link[:2]:
        return None
    inputs, switches = await unit.read(61, 8), await unit.read(101, 6)
    if not inputs or not switches:
        return None
    lock, input_type, _, _, decimals, *limits = inputs
    # LCK and SET5 to SET0 are four hex digits of 0 or 1.
    if any(word & ~0x1111 for word in (lock, *switches)) or input_type > 0x37 or decimals > 3:
        return None
    # In the long table, PVLO, PVHI, ID, STOP and BAUD all lie one address higher. The ID alone
    # does not settle it: units 1 to 5 can equal the code in STOP.
    layouts = [
        name
        for name, at in (("table", 1), ("index", 0))
        if link[at] == unit.address and link[at + 1] <= 5 and _rising(*limits[at : at + 2])
    ]
    if len(layouts) > 1:
        advice = "add `options: {layout: table}` or `index`, whichever shows the panel's PVHI"
        return Identity("kce", missing=f"both register layouts fit; {advice}")
    if not layouts:
        return None
    options = {"layout": layouts[0]}
    if await unit.read(0x80):
        return Identity("kce", options=options)
    if await unit.read(0x81):
        note = "it refuses 0x80, so the measured value is read at 0x81; compare it with the panel"
        return Identity("kce", options=options | {"pv_address": "0x81"}, note=note)
    note = "it refuses 0x80 and 0x81, so ProcessValue needs an override of its address"
    return Identity("kce", options=options, note=note)


_TX800_ROWS = {0xD8: 20, 0x20: 15, 0x08: 2, 0x28: 7, 0x30: 8, 0x48: 19, 0xB8: 23}
"""OPH, SST, SV, P, I, AR and SVH of channel 1: address in the fixed map, row in the compact one."""


async def _tx800(unit: UnitReader) -> Identity | None:
    """The compact map's stride is the channel count, so only one count mirrors the fixed map."""
    most_output, switch = await unit.read(0xD8), await unit.read(0x20)
    if not most_output or not 30 <= most_output[0] <= 100 or switch not in ((0,), (1,)):
        return None
    counts = [2, 4, 6, 8]
    for address, row in _TX800_ROWS.items():
        fixed = await unit.read(address)
        counts = [n for n in counts if fixed and await unit.read(0x4000 + row * n) == fixed]
        if not counts:
            return None
    if len(counts) > 1:
        return Identity("tx800", missing="several channel counts fit; add `channels`")
    return Identity("tx800", counts[0])


async def _us9256p(unit: UnitReader) -> Identity | None:
    # Its RS-485 port has the address in 50; its RS-232 port is always unit 1, as 51 shows.
    if not (ports := await unit.read(50, 2)) or ports[1] != 1 or unit.address not in ports:
        return None
    cycles, state = await unit.read(1200, 2), await unit.read(5500, 2)
    if not cycles or not state or not (date := await unit.read(5101, 2)):
        return None
    has_date = 1 <= date[0] <= 12 and 1 <= date[1] <= 31
    fits = (
        all(1 <= seconds <= 99 for seconds in cycles)
        and state[0] in (*range(8), 10)
        and state[1] <= 1
        and await unit.read(5321) is not None
        and len({*ports, *cycles, *state, *date}) > 1
    )
    note = "" if has_date else "its date is not set; call SetClock"
    return Identity("us9256p", note=note) if fits else None


async def _mmc(unit: UnitReader) -> Identity | None:
    """Of the five, only the MMC has input registers."""
    fits = await _has_mmc_channel(unit, 1) and await unit.read(0x1130, 5, Table.INPUT)
    return Identity("mmc") if fits else None


async def _has_mmc_channel(unit: UnitReader, channel: int) -> bool:
    base = 0x80 * (channel - 1)
    # Two reads, since a KCE takes no more than eight registers at once.
    if not (first := await unit.read(base + 0x24, 7)):
        return False
    if not (second := await unit.read(base + 0x2B, 5)):
        return False
    kind, _, _, cut, degrees, decimals, action = first
    low, high, _, minutes, on_error = second
    codes = ((kind, 13), (cut, 3), (degrees, 2), (decimals, 3), (action, 1), (minutes, 1))
    return all(code <= most for code, most in (*codes, (on_error, 3))) and _rising(low, high)


async def _with_mmc_channels(unit: UnitReader) -> Identity:
    """No register holds the count. Channels come in modules of four."""
    fitted = [last for last in range(4, 33, 4) if await _has_mmc_channel(unit, last - 3)]
    count = fitted[-1]
    note = ""
    if absent := [f"{last - 3}-{last}" for last in range(4, count, 4) if last not in fitted]:
        note = f"channels {', '.join(absent)} hold no settings; their modules may be missing"
    elif count == 32:
        note = "all 32 channels hold settings; lower `channels` if fewer modules are fitted"
    return Identity("mmc", count, note=note)
