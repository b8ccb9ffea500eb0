"""The Vertex MMC. Settings are holding registers and stay in RAM until coil 0 saves them.

Where the manual is silent, this is assumed. A new decimal point rescales the temperature settings,
and a new unit converts only the measured value. ALPV counts channels from 1. The flags show the
alarm, not its contact. A power cut, or a write to its ALFU or ALMD, clears a latched alarm. A
program ends in standby.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from bridge.sim.controller import Controller, signed
from bridge.sim.device import BAD_ADDRESS, BAD_VALUE, RefusedError
from bridge.sim.frames import Frame
from bridge.sim.process import Loop, Ramps, above, below, clamp, slew, to_celsius, to_fahrenheit
from bridge.wire import SerialFormat, Table

# Within a channel's 0x80 settings.
SV, RAMP, SOFT, HOUT, COUT, RUN, PB1, TI1, TD1 = range(9)
TYPE, SCAL, SCAH, CUT, UNIT, DP, ACT, LOLT, HILT, FILT, PTME, EROP, SPOF, PVOF = range(0x24, 0x32)
OUT1_HIGH, OUT1_LOW, BAND, SEGMENTS, END = 0x36, 0x37, 0x3F, 0x40, 0x68
# Within an alarm's eight settings, and within a channel's 0x10 live values.
ALARMS, ALPV, ALSP, ALHY, ALFU, ALMD, ALDT = 0x1000, *range(6)
LIVE, PV, OUT1, OUT2, FLAG, WKNO = 0x1130, *range(5)
ALARM_FLAGS = ((0x110E, 0x110F), (0x1331, 0x1333))
ANALOGUE, CURRENT, DIGITAL = 0x1335, 0x133F, 0x1349
_INPUTS_FROM = 0x1100
_EXAMPLE_PV = 0x1000  # The manual's FC04 example reads channel 1 here.

STANDBY, AUTOMATIC, TUNING, TUNING_LOW, MANUAL, PROGRAM, HOLD, DELAYED = range(8)
OPEN_INPUT, OVER_RANGE, UNDER_RANGE, IN_SEGMENT, HELD = 0x1000, 0x5000, 0x6000, 0x0500, 0x0600

_WIDE = (-30000, 30000)
# Factory value, lowest and highest. The manual gives no range for the rest.
_SETTINGS = {
    SV: (1000, *_WIDE),
    **dict.fromkeys((RAMP, SOFT, SCAL), (0, 0, 30000)),
    **dict.fromkeys((HOUT, COUT, OUT1_LOW, 0x3C), (0, 0, 1000)),
    **dict.fromkeys((OUT1_HIGH, 0x3B), (1000, 0, 1000)),
    **dict.fromkeys((0x33, 0x38), (1, -5, 60)),
    **dict.fromkeys((0x34, 0x39), (8000, 0, 8000)),
    **dict.fromkeys((0x35, 0x3A), (0, 0, 8000)),
    **dict.fromkeys((CUT, EROP), (0, 0, 3)),
    **dict.fromkeys((ACT, PTME), (1, 0, 1)),
    **dict.fromkeys((SPOF, PVOF), (0, *_WIDE)),
    RUN: (AUTOMATIC, 0, 7),
    TYPE: (1, 0, 13),
    SCAH: (1000, 0, 30000),
    UNIT: (0, 0, 2),
    DP: (1, 0, 3),
    LOLT: (-500, *_WIDE),
    HILT: (13700, *_WIDE),
    FILT: (0, 0, 999),
}
_FACTORY = {
    **{pid + n: word for pid in (PB1, 0x10, 0x17, 0x1E) for n, word in enumerate((100, 240, 60))},
    # Two segments of RT, SP and ST, so that there is a program to start.
    **dict(enumerate((10, 1500, 20, 0, 0, 10, 800, 10), SEGMENTS)),
}
_FOLLOW_DP = (
    *(SV, RAMP, 0x0C, 0x0D, 0x0E, 0x0F, 0x16, 0x1D, LOLT, HILT, SPOF, PVOF, BAND),
    *range(SEGMENTS + 1, END, 5),
)
# Degrees Celsius for each sensor type. The types after these are linear signals.
_RANGES = (
    (-50, 1000), (-50, 1370), (-270, 400), (-50, 950), (0, 1800), (-50, 1750), (-50, 1750),
    (-50, 1300), (-50, 1800), (-200, 850), (-200, 600),
)  # fmt: skip


@dataclass(slots=True)
class _Alarm:
    on: bool = False
    was_clear: bool = False
    met_for: float = 0.0


class Mmc(Controller):
    serial_format = SerialFormat(9600, "none", 2)
    functions = (3, 4, 5, 6, 16)
    channel_counts = range(4, 33)
    usual_channels = 8
    reserved = tuple(range(alarm + 6, alarm + 8) for alarm in range(ALARMS, _INPUTS_FROM, 8))

    def _lay_out(self) -> None:
        for index in range(self.channels):
            for offset in range(END):
                factory, *limits = _SETTINGS.get(offset, (_FACTORY.get(offset, 0), -0x8000, 0x7FFF))
                self._define(0x80 * index + offset, factory, limits[0], limits[1])
            for offset in range(5):
                self._define(LIVE + 0x10 * index + offset, access="r")
        for number in range(32):
            base = ALARMS + 8 * number
            self._define(base + ALPV, number % self.channels + 1)
            for offset in (ALSP, ALHY, ALDT):
                self._define(base + offset)
            self._define(base + ALFU, 0, 0, 15)
            self._define(base + ALMD, 0, 0, 3)
        for address in (*ALARM_FLAGS[0], *ALARM_FLAGS[1], *range(ANALOGUE, DIGITAL + 1)):
            self._define(address, access="r")

    def _power_on(self) -> None:
        self._uptime = 0.0
        self._alarms = [_Alarm() for _ in range(32)]
        self._programs: dict[int, Ramps] = {}
        self._working: dict[int, float] = {}

    def _keeps_writes(self) -> bool:
        return False

    def _read(self, table: Table, addresses: range) -> Sequence[int]:
        if table is Table.INPUT and addresses == range(_EXAMPLE_PV, _EXAMPLE_PV + 1):
            addresses = range(LIVE, LIVE + 1)
        if any((table is Table.INPUT) != (addresses[end] >= _INPUTS_FROM) for end in (0, -1)):
            raise RefusedError(BAD_ADDRESS)
        return super()._read(table, addresses)

    def _write(self, table: Table, frame: Frame) -> bool:
        if table is not Table.COIL:
            return super()._write(table, frame)
        if frame.address:
            raise RefusedError(BAD_ADDRESS, "the only coil is 0")
        if frame.words[0]:
            self._save_all()
        return True

    def _accept(self, address: int, word: int) -> int:
        if address < ALARMS:
            base, offset, number = address & ~0x7F, address & 0x7F, signed(word)
            kind = self._words[base + TYPE]
            sensor = kind < len(_RANGES)
            if offset == SV and not self._get(base + LOLT) <= number <= self._get(base + HILT):
                raise RefusedError(BAD_VALUE)
            if offset == DP and sensor and number > 1:
                raise RefusedError(BAD_VALUE)
            if offset in (LOLT, HILT) and sensor:
                low, high = (self._counts(base, celsius) for celsius in _RANGES[kind])
                if not low <= number <= high:
                    raise RefusedError(BAD_VALUE)
        return super()._accept(address, word)

    def _enter(self, address: int, word: int) -> None:
        if address >= ALARMS:
            if address % 8 in (ALFU, ALMD):
                self._alarms[(address - ALARMS) // 8] = _Alarm()
        elif address & 0x7F == DP:
            base = address - DP
            self._move_point((base + offset for offset in _FOLLOW_DP), word - self._get(address))
            self._working.pop(base // 0x80, None)
        super()._enter(address, word)

    def _sense(self, address: int, number: int) -> None:
        index, offset = divmod(address - LIVE, 0x10)
        if offset == PV and 0 <= index < self.channels:
            base = 0x80 * index
            self._loops[index].value = self._celsius(base, number - self._get(base + PVOF))

    def _counts(self, base: int, celsius: float) -> int:
        degrees = to_fahrenheit(celsius) if self._words[base + UNIT] == 1 else celsius
        return round(degrees * 10.0 ** min(self._words[base + DP], 3))

    def _celsius(self, base: int, counts: float) -> float:
        degrees = counts / 10.0 ** min(self._words[base + DP], 3)
        return to_celsius(degrees) if self._words[base + UNIT] == 1 else degrees

    def _time_unit(self, base: int) -> int:
        return 60 if self._words[base + PTME] else 1

    def _update(self, seconds: float) -> None:
        self._uptime += seconds
        readings = [self._run_channel(loop, seconds) for loop in self._loops]
        flags = sum(self._run_alarm(number, readings, seconds) << number for number in range(32))
        for low, high in ALARM_FLAGS:
            self._show(low, flags & 0xFFFF)
            self._show(high, flags >> 16)
        for loop in self._loops[:10]:
            self._show(CURRENT + loop.number, loop.output)

    def _run_channel(self, loop: Loop, seconds: float) -> tuple[int, float]:
        """Returns the measured value and the working setpoint, in counts."""
        get, base = self._get, 0x80 * loop.number
        measured = self._counts(base, loop.value) + get(base + PVOF)
        if get(base + TYPE) >= len(_RANGES):
            measured = max(measured, get(base + LOLT)) if get(base + CUT) & 1 else measured
            measured = min(measured, get(base + HILT)) if get(base + CUT) & 2 else measured
        error = OPEN_INPUT if loop.broken else 0
        if not error and not get(base + LOLT) <= measured <= get(base + HILT):
            error = OVER_RANGE if measured > get(base + HILT) else UNDER_RANGE
        if tuned := loop.tune(seconds, get(base + RUN) in (TUNING, TUNING_LOW)):
            for offset, value in ((PB1, tuned[0] * 10), (TI1, tuned[1]), (TD1, tuned[2])):
                self._set(base + offset, value)
            self._set(base + RUN, AUTOMATIC)
        setpoint, progress = self._setpoint(loop.number, measured, seconds)
        mode, soft, cooling = get(base + RUN), get(base + SOFT), 0
        if mode == STANDBY or (mode == DELAYED and self._uptime < soft):
            loop.drive(0)
        elif mode == MANUAL:
            loop.drive(get(base + HOUT) / 10)
            cooling = get(base + COUT)
        elif error:
            loop.drive(100 * (get(base + EROP) & 1))
            cooling = 1000 if get(base + EROP) & 2 else 0
        else:
            aim = setpoint * (0.9 if mode == TUNING_LOW else 1) + get(base + SPOF)
            most = get(base + OUT1_HIGH) / 10 * (self._uptime / soft if self._uptime < soft else 1)
            celsius = self._celsius(base, aim - get(base + PVOF))
            loop.regulate(celsius, get(base + OUT1_LOW) / 10, most, not get(base + ACT))
        live = LIVE + 0x10 * loop.number
        self._show(live + PV, clamp(measured, -32768, 32767))
        self._show(live + OUT1, loop.output * 10)
        self._show(live + OUT2, cooling)
        self._show(live + WKNO, error | progress)
        return measured, setpoint

    def _setpoint(self, index: int, measured: int, seconds: float) -> tuple[float, int]:
        """The working setpoint, and the program's part of WKNO."""
        get, base = self._get, 0x80 * index
        mode = get(base + RUN)
        if mode == PROGRAM:
            program = self._programs.setdefault(index, Ramps(measured))
            if program.run(seconds, self._segments(base)):
                return program.setpoint, IN_SEGMENT | program.index << 4
            self._set(base + RUN, mode := STANDBY)
        if mode == HOLD:
            held = self._programs.get(index)
            return held.setpoint if held else get(base + SV), HELD
        self._programs.pop(index, None)
        if mode == STANDBY or not get(base + RAMP):
            self._working.pop(index, None)
            return get(base + SV), 0
        most = get(base + RAMP) * seconds / self._time_unit(base)
        self._working[index] = slew(self._working.get(index, measured), get(base + SV), most)
        return self._working[index], 0

    def _segments(self, base: int) -> list[tuple[float, float]]:
        """A ramp and a soak for each. STAT, STAR, BAND, SF and LN are not described."""
        return [
            (self._get(row + 1), self._get(row + time) * self._time_unit(base))
            for row in range(base + SEGMENTS, base + END, 5)
            for time in (0, 2)
        ]

    def _run_alarm(self, number: int, readings: list[tuple[int, float]], seconds: float) -> bool:
        get, base, alarm = self._get, ALARMS + 8 * number, self._alarms[number]
        function = self._words[base + ALFU] % 8  # From 8 up, only the contact is inverted.
        if function < 2 or not 0 <= (index := get(base + ALPV) - 1) < self.channels:
            return function == 1
        measured, setpoint = readings[index]
        limit, state = get(base + ALSP), (get(base + ALHY), alarm.on)
        deviation = measured - setpoint
        met = (
            above(measured, limit, *state),
            below(measured, limit, *state),
            above(deviation, limit, *state),
            below(deviation, -abs(limit), *state),
            above(abs(deviation), limit, *state),
            below(abs(deviation), limit, *state),
        )[function - 2]
        alarm.was_clear |= not met
        alarm.met_for = alarm.met_for + seconds if met else 0.0
        due = met and alarm.met_for >= get(base + ALDT) * self._time_unit(0x80 * index)
        standby, latching = get(base + ALMD) & 1, bool(get(base + ALMD) & 2)
        alarm.on = (due and (alarm.was_clear or not standby)) or (alarm.on and latching)
        return alarm.on
