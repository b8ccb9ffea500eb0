"""The single-loop controller with the "KCE" legacy protocol, in its Modbus mode.

Where the manual is silent, this is assumed. A new decimal point rescales the temperature settings,
and a new unit converts only the measured value. 0x00FE cannot be read. Starting a program also
switches control on. With the on/off switch disabled, it reads 0 and control stays on. PRON 0 runs
both groups. Alarm modes 1 to 6 and 12 to 16 are those usual in its class.
"""

from collections.abc import Sequence

from bridge.errors import InputError
from bridge.sim.controller import HIDDEN, Controller, signed
from bridge.sim.device import BAD_ADDRESS, BAD_VALUE, RefusedError
from bridge.sim.process import Ramps, above, below, clamp, slew, to_celsius, to_fahrenheit
from bridge.wire import SerialFormat, Table

PV, OUTPUT, PROGRAM_SV, OBIT, COMMAND, VERSION = 0x80, 0x88, 0x98, 0xF0, 0xFE, 0xFF
_OUTPUT_COPIES = (0x92, 0x95)
OFF, ON, START, STOP, HOLD, SKIP = range(6)
BROKEN = 0x7FFF  # The manual does not say. This is outside the -1999 to 9999 of a real value.

# Eight segments of SV, TM, OUT and EV. PRON chooses which of two groups shows here.
_WINDOW = range(15, 47)
_HEAD = "SV OUTP AT ALA1 ALA2 ALA3 RATE RAMP OUTL OUTH SV1 STRI PRON SET TIMR"
_MIDDLE = "P1 I1 D1 DB1 ATL CY1 HYS1 P2 I2 D2 CY2 HYS2 GAP1 GAP2 LCK INPT INLO INHI DP"
_ALARMS = "PVLO PVHI 2NLO 2NHI A1D1 A1T1 A2D2 A2T2 A3D3 A3T3 HYSA"
_CALIBRATION = "LO01 HI01 LO02 HI02 LO03 HI03 RY WT"
# Registers 66 to 93, by the manual's long table and by its index.
LAYOUTS = {
    "table": f"CF {_ALARMS} STAL {_CALIBRATION} ID STOP BAUD SVOS PVOS PVHS SF",
    "index": f"{_ALARMS} {_CALIBRATION} STAL ID STOP BAUD SVOS PVOS CF SF PVHS",
}
_TAIL = "HC AS FILT SET1 SET2 SET3 SET4 SET5 SET6 SET7 SET8 SET9 SET0 INP2 OUTY"

_READ_ONLY = ("SET", "TIMR", "ID", "STOP", "BAUD")
_DISPLAY = (-1999, 9999)
# Each of the four hex digits is 0 or 1.
# The factory leaves SET4's ones digit at 0. Here it is 1, so that control can be switched off.
_DIGITS = {
    "LCK": 0, "SET1": 0x0110, "SET2": 0x0100, "SET3": 0, "SET4": 0x1101, "SET5": 0,
    "SET6": 0x1011, "SET7": 0x1000, "SET8": 0, "SET9": 0, "SET0": 0x1000, "STAL": 0,
}  # fmt: skip
# Factory value, lowest and highest. The rest are 0, and take what the display can show.
_SETTINGS = {
    "SV": (300, *_DISPLAY), "OUTP": (1000, 0, 1000), "AT": (0, 0, 1), "ALA1": (100, *_DISPLAY),
    "OUTH": (1000, *_DISPLAY), "STRI": (1, 1, 8), "PRON": (1, 0, 2),
    "P1": (30, 0, 2000), "I1": (120, 0, 3600), "D1": (30, 0, 900), "DB1": (1000, 0, 1000),
    "CY1": (15, 0, 150), "HYS1": (0, 0, 1000),
    "P2": (30, 0, 2000), "I2": (120, 0, 3600), "D2": (30, 0, 900),
    "CY2": (15, 0, 150), "HYS2": (0, 0, 1000),
    "INPT": (1, 0, 0x37), "INHI": (5157, 0, 9999), "DP": (1, 0, 3), "CF": (0, 0, 2),
    "PVHI": (4000, *_DISPLAY), "2NLO": (-45, *_DISPLAY), "2NHI": (2180, *_DISPLAY),
    "A1D1": (11, 0, 19), "A2D2": (0, 0, 19), "A3D3": (0, 0, 19),
    "A1T1": (0, 0, 9959), "A2T2": (0, 0, 9959), "A3T3": (0, 0, 9959), "HYSA": (0, 0, 9999),
    "LO01": (210, 0, 9999), "HI01": (3690, 0, 9999), "LO02": (40, 0, 9999),
    "HI02": (2660, 0, 9999), "LO03": (569, 0, 9999), "HI03": (3623, 0, 9999), "RY": (5, 5, 9999),
    "SF": (1000, 0, 5000), "HC": (0, 0, 1), "AS": (0, 0, 6), "FILT": (20, 0, 5000),
    "INP2": (0, 0, 5), "OUTY": (0, 0, 5),
    **{name: (word, 0, 0x1111) for name, word in _DIGITS.items()},
}  # fmt: skip
_FOLLOW_DP = ("SV", "SV1", "ALA1", "ALA2", "ALA3", "ATL", "PVLO", "PVHI", "HYSA", "SVOS", "PVOS")
# Target and time, so that there is a program to start.
_FACTORY_PROGRAM = ((800, 10), (800, 20), (400, 10))


class Kce(Controller):
    serial_format = SerialFormat(9600, "odd")
    max_read = 8
    max_write = 8
    channel_counts = (1,)
    usual_channels = 1

    def __init__(
        self, unit: int = 1, channels: int | None = None, speed: float = 1.0, layout: str = "table"
    ) -> None:
        if layout not in LAYOUTS:
            raise InputError(f"the layout is {' or '.join(LAYOUTS)}, not {layout!r}")
        self.layout = layout
        self.command_readable = False
        """Whether 0x00FE reads as 0 or 1, for off or on. The manual does not say."""
        self.pv_address = PV
        """Where a master finds the measured value: the manual's long table says 0x81."""
        rest = f"{_MIDDLE} {LAYOUTS[layout]} {_TAIL}".split()
        self._names = dict(enumerate(_HEAD.split())) | dict(enumerate(rest, _WINDOW.stop))
        self._at = {name: address for address, name in self._names.items()}
        super().__init__(unit, channels, speed)

    def _lay_out(self) -> None:
        for address, name in self._names.items():
            factory, low, high = _SETTINGS.get(name, (0, *_DISPLAY))
            self._define(address, factory, low, high, "r" if name in _READ_ONLY else "rw")
        self._words[self._at["ID"]] = self.unit
        for row in range(16):
            target, time = _FACTORY_PROGRAM[row] if row < len(_FACTORY_PROGRAM) else (0, 0)
            self._define(HIDDEN + 4 * row, target, *_DISPLAY)
            self._define(HIDDEN + 4 * row + 1, time, 0, 9959)
            self._define(HIDDEN + 4 * row + 2, 1000, 0, 0xFFFF)
            self._define(HIDDEN + 4 * row + 3, 0, 0, 0xFFFF)
        for address in (PV, OUTPUT, *_OUTPUT_COPIES, PROGRAM_SV, OBIT):
            self._define(address, access="r")
        self._define(COMMAND, ON, OFF, SKIP)
        self._define(VERSION, 900, access="r")

    def _power_on(self) -> None:
        self._eeprom.pop(COMMAND, None)
        self._words[COMMAND] = ON
        self._program: Ramps | None = None
        self._held = False
        self._working: float | None = None
        self._alarms = [False] * 3
        self._was_clear = [False] * 3
        self._set(self._at["AT"], bool(self._setting("SET7") & 0x0100))

    def _setting(self, name: str) -> int:
        return self._get(self._at[name])

    def _keeps_writes(self) -> bool:
        return bool(self._setting("SET9") & 0x1000)

    def _read(self, table: Table, addresses: range) -> Sequence[int]:
        if COMMAND in addresses and not self.command_readable:
            raise RefusedError(BAD_ADDRESS)
        if self.pv_address != PV and PV in addresses:
            raise RefusedError(BAD_ADDRESS)
        self._aliases[self.pv_address] = PV
        words = super()._read(table, addresses)
        if COMMAND in addresses and not self._has_switch():
            return [OFF if at == COMMAND else w for at, w in zip(addresses, words, strict=True)]
        return words

    def _has_switch(self) -> bool:
        return bool(self._setting("SET4") & 0x0001)

    def _accept(self, address: int, word: int) -> int:
        name = self._names.get(address)
        if name in _DIGITS and word & ~0x1111:
            raise RefusedError(BAD_VALUE)
        if name == "SV" and not self._setting("PVLO") <= signed(word) <= self._setting("PVHI"):
            raise RefusedError(BAD_VALUE)
        return super()._accept(address, word)

    def _enter(self, address: int, word: int) -> None:
        if address == COMMAND:
            self._command(word)
            return
        if address == self._at["DP"]:
            scaled = (*(self._at[name] for name in _FOLLOW_DP), *range(HIDDEN, HIDDEN + 64, 4))
            self._move_point(scaled, word - self._get(address))
            self._working = None
        super()._enter(address, word)
        if not self._has_switch():
            self._words[COMMAND] = ON
        if address == self._at["SET9"]:
            self._persist(address)  # Or switching the saving off could never be saved.

    def _command(self, command: int) -> None:
        if command in (OFF, ON) and not self._has_switch():
            return
        if command in (OFF, ON, START):
            self._words[COMMAND] = OFF if command == OFF else ON
        if command in (OFF, STOP):
            self._program, self._held = None, False
        elif command == START:
            self._program, self._held = self._program or Ramps(self._measured()), False
        elif command == HOLD:
            self._held = self._program is not None
        elif command == SKIP and self._program:
            self._program.skip()

    def _sense(self, address: int, number: int) -> None:
        if address == PV:
            self._loops[0].value = self._celsius(number)

    def _scale(self) -> float:
        return 10.0 ** min(self._words[self._at["DP"]], 3)

    def _measured(self) -> int:
        celsius = self._loops[0].value
        degrees = to_fahrenheit(celsius) if self._setting("CF") == 1 else celsius
        return round(degrees * self._scale()) + self._setting("PVOS")

    def _celsius(self, counts: float) -> float:
        degrees = (counts - self._setting("PVOS")) / self._scale()
        return to_celsius(degrees) if self._setting("CF") == 1 else degrees

    def _update(self, seconds: float) -> None:
        setting, loop, on = self._setting, self._loops[0], self._words[COMMAND] == ON
        group = HIDDEN + (len(_WINDOW) if setting("PRON") == 2 else 0)
        self._aliases = {address: group + n for n, address in enumerate(_WINDOW)}
        if tuned := loop.tune(seconds, on and setting("AT")):
            for name, value in zip(("P1", "I1", "D1"), tuned, strict=True):
                self._set(self._at[name], value * (3 if name == "P1" else 1))
            self._set(self._at["AT"], 0)
        measured = self._measured()
        setpoint, limit = self._run_program(seconds, group) or self._ramp(seconds, measured)
        if on and not loop.broken:
            aim = setpoint + setting("SVOS") - (setting("ATL") if setting("AT") else 0)
            most = clamp(min(limit, setting("OUTP"), setting("OUTH")), 0, 1000) / 10
            least = clamp(setting("OUTL") / 10, 0, most)
            loop.regulate(self._celsius(aim), least, most, bool(setting("HC")))
        else:
            loop.drive(0)
        alarms = [self._alarm(number, measured, setpoint) for number in (3, 2, 1)]
        lamps = (False, loop.output, False, self._program, *alarms, setting("AT"))
        self._show(OBIT, sum(1 << n for n, lit in enumerate(lamps) if lit))
        self._show(PV, BROKEN if loop.broken else clamp(measured, -32768, 32767))
        self._show(PROGRAM_SV, setpoint)
        for address in (OUTPUT, *_OUTPUT_COPIES):
            self._show(address, loop.output * 10)

    def _ramp(self, seconds: float, measured: int) -> tuple[float, int]:
        target, rate = self._setting("SV"), self._setting("RAMP")
        start = measured if self._working is None else self._working
        self._working = slew(start, target, rate * seconds / 60) if rate > 0 else target
        return self._working, 1000

    def _run_program(self, seconds: float, group: int) -> tuple[float, int] | None:
        """The running program's setpoint and output limit. PRON 0 runs both groups."""
        rows = range(group, group + (32 if self._setting("PRON") else 64), 4)
        tick = 1 if self._setting("SET9") & 0x0010 else 60  # TM is mm.ss or hh.mm.
        times = (divmod(self._get(row + 1), 100) for row in rows)
        segments = [
            (self._get(row), (60 * large + small) * tick)
            for row, (large, small) in zip(rows, times, strict=True)
        ]
        program = self._program
        if program and not program.run(0 if self._held else seconds, segments):
            repeats = self._setting("SET8") & 0x0001
            program = Ramps(program.setpoint)
            if not (repeats and program.run(0, segments)):
                program, self._held = None, False
            self._program = program
        left = round((segments[program.index][1] - program.elapsed) / tick) if program else 0
        self._show(self._at["SET"], (group - HIDDEN) // 4 + program.index if program else 0)
        self._show(self._at["TIMR"], left // 60 * 100 + left % 60)
        return (program.setpoint, self._words[rows[program.index] + 2] & 0x3FF) if program else None

    def _alarm(self, number: int, measured: int, setpoint: float) -> bool:
        """The manual's figure of the modes is lost but for 8, 11 and 18. The rest are those usual
        in this class of controller: 1 to 6 are 11 to 16 that wait until they were once clear."""
        mode, limit = self._setting(f"A{number}D{number}"), self._setting(f"ALA{number}")
        state = self._setting("HYSA"), self._alarms[number - 1]
        deviation = measured - setpoint
        met = {
            1: above(deviation, limit, *state),
            2: below(deviation, -abs(limit), *state),
            3: above(abs(deviation), limit, *state),
            4: below(abs(deviation), limit, *state),
            5: above(measured, limit, *state),
            6: below(measured, limit, *state),
            8: self._loops[0].broken == (mode == 8),
        }.get(mode % 10, False)
        self._was_clear[number - 1] |= not met
        self._alarms[number - 1] = met and (mode > 6 or self._was_clear[number - 1])
        return self._alarms[number - 1]
