"""What `ua-bridge check` tells of a valid gateway file: each line's reads and predicted load."""

import math
import os
import textwrap
from collections.abc import Iterator
from pathlib import Path

from bridge.config.settings import Gateway
from bridge.modbus import Read, parse_port
from bridge.runtime.arbiter import SWEEP_SHARE
from bridge.runtime.planner import Planner, read_time
from bridge.runtime.settings import LineSettings

_SHOWN_READS = 12


def report(gateway: Gateway) -> Iterator[str]:
    for line in gateway.lines:
        yield f"Line {line.name}: {line.link.port}, {line.link.serial}"
        yield from _line(line)
        for controller in line.controllers:
            yield from (f"  Warning: {w}." for w in controller.serial_warnings(line.link.serial))
        yield from _port_warnings(line.link.port)
        yield ""
    channels = sum(controller.layout.channels for controller in gateway.controllers)
    counts = (len(gateway.lines), "line"), (len(gateway.controllers), "controller")
    parts = [_count(*each) for each in (*counts, (channels, "channel"))]
    yield f"{gateway.path} is valid: {', '.join(parts)}."


def _line(line: LineSettings) -> Iterator[str]:
    totals = {"process": 0.0, "settings": 0.0}
    for controller in line.controllers:
        layout = controller.layout
        planner = Planner(layout, line.link)
        channels = _count(layout.channels, "channel")
        timeout = f", timeout {_time(controller.timeout)}" if controller.timeout else ""
        unit = f"unit {controller.unit}"
        yield f"  {controller.name}: {layout.profile.name}, {unit}, {channels}{timeout}"
        for kind in totals:
            reads = planner.plan(
                parameter
                for parameter in layout.parameters.values()
                if parameter.definition.is_process == (kind == "process")
            )
            seconds = sum(read_time(layout, line.link, read) for read in reads)
            totals[kind] += seconds
            yield from textwrap.wrap(
                f"{kind}: {_count(len(reads), 'read')}, {_time(seconds)}{_list(reads)}",
                width=100,
                initial_indent=" " * 4,
                subsequent_indent=" " * 6,
            )
    yield from _load(line, totals["process"], totals["settings"])


def _load(line: LineSettings, process: float, settings: float) -> Iterator[str]:
    yield f"  Process cycle: {_time(process)}, {_period(line.process_period)}"
    yield f"  Settings sweep: {_time(settings)}, {_period(line.settings_period)}"
    process_load = process / line.process_period if line.process_period else 1.0
    settings_load = settings / line.settings_period if line.settings_period else 1.0
    yield f"  Predicted load: {process_load + settings_load if line.process_period else 1:.0%}"
    # On a full line the settings get their share, and slow the cycle by that much.
    cycle = process / (1 - min(settings_load, SWEEP_SHARE))
    if line.process_period and cycle > line.process_period:
        yield (
            f"  Warning: the process period of {_time(line.process_period)} cannot be met. Raise "
            f"it to {math.ceil(cycle * 10) * 100}ms, raise the baud rate, or split the line."
        )
    sweep = settings / max(1 - process_load, SWEEP_SHARE)
    if line.settings_period and sweep > line.settings_period:
        yield (
            f"  Warning: the settings period of {_time(line.settings_period)} cannot be met. "
            f"A sweep will take about {_time(sweep)}."
        )


def _port_warnings(port: str) -> Iterator[str]:
    if parse_port(port) is not None:
        return
    if not os.path.exists(port):  # noqa: PTH110 (Path.exists raises where a folder is closed)
        others = ", ".join(map(str, sorted(Path("/dev/serial/by-id").glob("*"))))
        yield f"  Warning: {port} does not exist now; the gateway will wait for it." + (
            f" Plugged in: {others}" if others else ""
        )
    elif not os.access(port, os.R_OK | os.W_OK):
        yield f"  Warning: this user may not open {port}. Add it to the dialout group."


def _list(reads: list[Read]) -> str:
    shown = [f"{read.table}:0x{read.address:04X}+{read.count}" for read in reads[:_SHOWN_READS]]
    more = f" and {len(reads) - len(shown)} more" if len(reads) > len(shown) else ""
    return f": {', '.join(shown)}{more}" if reads else ""


def _period(seconds: float) -> str:
    return f"every {_time(seconds)}" if seconds else "as often as the line allows"


def _time(seconds: float) -> str:
    return f"{seconds * 1000:.0f} ms" if seconds < 2 else f"{seconds:.1f} s"


def _count(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"
