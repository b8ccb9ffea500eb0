"""Simulated controllers on a pseudo-terminal or on loopback TCP.

Each family is an independent reading of its manual, by raw address. It shares no code with the
gateway, so that the two cannot agree on a mistake.

    oven = FAMILIES["tx800"](unit=1, channels=8, speed=0)   # speed 0 freezes the process
    with SerialBus([oven], oven.serial_format, wire_time=False) as bus:
        ...                                                 # a master opens bus.port
        oven.set_temperature(3, 180.0)                      # channels count from 1
        bus.inject(faults.ReplyLost(), when=lambda frame: frame.is_write)

Devices (device.py, controller.py, registers.py); safe to use while a bus serves them
    FAMILIES[name](unit, channels, speed); .serial_format, .channel_counts
    Registers(unit, holding={address: word}, input=..., coils=..., discrete=...)
    peek(address[, table]) -> 0..65535, poke(address, word[, table])     the front panel
    set_temperature(channel, celsius), break_sensor(channel, broken=True), power_cycle()
    advance(seconds) lets simulated time pass at once, at speed 0 too; .speed can be changed
    Kce(layout="table" | "index"), .command_readable
    Us9256p.raise_alarm(1..22, heavy=True, persists=False), clear_alarm(number), .programs, .clock
    online, refused, gaps_allowed, needs_silence (seconds), eeprom_writes
    writes: Log[Write(address, word, table, function, time)], violations: Log[str]
    A Log is a list of the newest records, with .total for all there ever were.

Buses (bus.py, serial_bus.py, tcp_bus.py); context managers, or start() and close()
    SerialBus(devices, serial_format, link=None, turnaround=0.002, wire_time=True,
              strict_format=False); unplug(), plug(), stall()
    TcpBus(devices, framing="rtu" | "tcp", tcp_port=0, serial_format=None, deaf_for=0.0,
           gateway_code=None, idle_timeout=inf, shares_replies=False);
           unplug(), plug(), restart(), half_open(), connections
    port, devices (by unit), echo, silences, min_silence, garbled
    frames: Log[Frame(time, unit, function, address, count, words, is_write, raw, silence,
                      fault, reply, replied_at)]
    A reply ends exchange_time(request_bytes, reply_bytes) after its request was written:
    request + one silent interval + turnaround + reply. The master owes the second interval.

Faults (faults.py)
    bus.inject(fault, when=None, times=1)      times=None: until calm()
    bus.chaos(seed, rate, faults=None), bus.calm(), bus.injected (a Counter by name)
    Late(seconds), OtherUnit(), OtherFunction(), TooFew(), TooMany(), StaleTransaction(),
    NoiseBefore(byte), NoiseAfter(byte), Broadcast(), Bursts(splits), BadCrc(), CutOff(keep),
    Echo(), RequestLost(), ReplyLost(), Refuse(code), AppliedLate(seconds)
"""

from bridge.sim import faults
from bridge.sim.ai8x88 import Ai8x88
from bridge.sim.bus import Bus
from bridge.sim.controller import Controller
from bridge.sim.device import Device, Write
from bridge.sim.frames import Frame
from bridge.sim.kce import Kce
from bridge.sim.mmc import Mmc
from bridge.sim.registers import Registers
from bridge.sim.serial_bus import SerialBus
from bridge.sim.tcp_bus import TcpBus
from bridge.sim.tx800 import Tx800
from bridge.sim.us9256p import Us9256p

FAMILIES: dict[str, type[Controller]] = {
    "tx800": Tx800,
    "ai8x88": Ai8x88,
    "mmc": Mmc,
    "kce": Kce,
    "us9256p": Us9256p,
}

__all__ = [
    "FAMILIES",
    "Ai8x88",
    "Bus",
    "Controller",
    "Device",
    "Frame",
    "Kce",
    "Mmc",
    "Registers",
    "SerialBus",
    "TcpBus",
    "Tx800",
    "Us9256p",
    "Write",
    "faults",
]
