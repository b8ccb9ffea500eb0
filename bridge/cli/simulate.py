"""`ua-bridge simulate`: simulated controllers for any Modbus master."""

import argparse
import signal
import sys
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from bridge.errors import InputError
from bridge.files.dump import load_dump
from bridge.sim import FAMILIES, Bus, Device, SerialBus, TcpBus
from bridge.sim.choices import choose_faults, make_controllers, summary
from bridge.sim.kce import LAYOUTS
from bridge.sim.replay import Replay
from bridge.wire import SerialFormat

Number = TypeVar("Number", int, float)


def _within(kind: type[Number], low: Number, high: Number) -> Callable[[str], Number]:
    def number(text: str) -> Number:
        if not low <= kind(text) <= high:
            raise argparse.ArgumentTypeError(f"must be {low} to {high}, not {text}")
        return kind(text)

    return number


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "Example: ua-bridge simulate tx800:1:8 mmc:2:32 --baud 9600 --link /tmp/ttySIM"
    add = parser.add_argument
    add("controllers", nargs="*", metavar="FAMILY[:UNIT[:CHANNELS]]", help=", ".join(FAMILIES))
    add("--dump", action="append", type=Path, metavar="FILE", help="from inspect -o; repeatable")
    add("--speed", type=_within(float, 0, 10_000), default=1, help="of time; 0 freezes the process")
    add("--kce-layout", choices=LAYOUTS, default="table", help="default: table")
    add("--refuse-gaps", action="store_true", help="undocumented addresses give exception 02")

    line = parser.add_argument_group("line (by default, the first controller's factory settings)")
    place, add = line.add_mutually_exclusive_group().add_argument, line.add_argument
    place("--link", metavar="PATH", help="name of the port, a symbolic link")
    place("--tcp", type=_within(int, 0, 65535), metavar="PORT", help="on loopback; 0: any port")
    add("--framing", choices=("rtu", "tcp"), help="with --tcp; default: tcp")
    add("--baud", type=_within(int, 50, 4_000_000))
    add("--parity", choices=("none", "even", "odd"))
    add("--stop-bits", type=int, choices=(1, 2))
    add(
        "--turnaround", type=_within(float, 0, 10_000), metavar="MS", help="default: 2, or a dump's"
    )
    add("--no-wire-time", action="store_true", help="answer at once")
    add("--strict-format", action="store_true", help="ignore a master at another baud rate")

    add = parser.add_argument_group("faults").add_argument
    add("--fault", action="append", metavar="NAME", help="such as bad-crc, late or all; repeatable")
    add("--fault-rate", type=_within(float, 0, 1), default=0.1, help="default: 0.1 of requests")
    add("--seed", type=int, default=1, help="the same seed gives the same faults")
    add("--echo", action="store_true", help="the master hears every request of its own")


def main(arguments: argparse.Namespace) -> int:
    controllers = make_controllers(
        arguments.controllers, arguments.speed, arguments.kce_layout, not arguments.refuse_gaps
    )
    dumps = [load_dump(path) for path in arguments.dump or ()]
    if not (controllers or dumps):
        raise InputError("name a controller, such as tx800, or give --dump FILE")
    factory = controllers[0].serial_format if controllers else dumps[0].serial
    turnaround = dumps[0].turnaround if dumps else 0.002
    if arguments.turnaround is not None:
        turnaround = arguments.turnaround / 1000
    serial_format = SerialFormat(
        arguments.baud or factory.baud,
        arguments.parity or factory.parity,
        arguments.stop_bits or factory.stop_bits,
    )
    bus = _bus(arguments, [*controllers, *map(Replay, dumps)], serial_format, turnaround)
    bus.echo = arguments.echo
    if arguments.fault:
        faults = choose_faults(arguments.fault, bus.framing, arguments.seed)
        bus.chaos(arguments.seed, arguments.fault_rate, faults)

    stop = {signal.SIGINT, signal.SIGTERM, signal.SIGHUP}
    signal.pthread_sigmask(signal.SIG_BLOCK, stop)  # The bus's thread inherits this.
    with bus:
        units = ", ".join(str(unit) for unit in bus.devices)
        print(f"Units {units} at {serial_format}. Ctrl-C stops.", file=sys.stderr)
        print(bus.port, flush=True)
        signal.sigwait(stop)
    print(summary(bus), file=sys.stderr)
    return 0


def _bus(
    arguments: argparse.Namespace,
    controllers: list[Device],
    serial_format: SerialFormat,
    turnaround: float,
) -> Bus:
    wire_time = not arguments.no_wire_time
    if arguments.tcp is None:
        if arguments.framing == "tcp":
            raise InputError("--framing tcp needs --tcp PORT")
        return SerialBus(
            controllers,
            serial_format,
            arguments.link,
            turnaround=turnaround,
            wire_time=wire_time,
            strict_format=arguments.strict_format,
        )
    if arguments.strict_format:
        raise InputError("--strict-format is for a pseudo-terminal, not for --tcp")
    if arguments.echo and arguments.framing != "rtu":
        raise InputError("--echo over TCP needs --framing rtu")
    return TcpBus(
        controllers,
        arguments.framing or "tcp",
        tcp_port=arguments.tcp,
        serial_format=serial_format if wire_time else None,
        turnaround=turnaround,
    )
