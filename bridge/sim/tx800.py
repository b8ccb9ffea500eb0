"""The TX-800 series. Three maps lead to the same values; the fixed one at 0 holds them here.

Where the manual is silent, this is assumed. A new decimal point rescales the temperature settings,
and a new unit converts only the measured value. The manual's ranges are counts. Outside RL to RH
the measured value is a sentinel. Every write goes to the EEPROM.
"""

from bridge.sim.controller import Controller, signed
from bridge.sim.device import BAD_VALUE, RefusedError
from bridge.sim.process import Loop, above, below, to_celsius, to_fahrenheit

# The fixed map: eight addresses a parameter, one for each channel.
(
    PV, SV, OUT, ALM1, SST, P, TI, TD, HY, AR, ATU, AT, SA, AL1, AH1, FH1,
    ALM2, AL2, AH2, FH2, EA, FILT, PB, SVH, SVL, RH, RL, OPH, OPL, BUF, BUT, SPR,
) = range(0, 0x100, 8)  # fmt: skip

_BY_CHANNEL = 0x1000
_COMPACT = 0x4000
_LED = -1  # Only the compact map has it.
_COMPACT_ORDER = (
    PV, _LED, SV, AL1, AH1, AL2, AH2, P, TI, TD, PB, FH1, FH2, SA, EA,
    SST, ATU, AT, HY, AR, OPH, OPL, FILT, SVH, SVL, RH, RL, BUF, BUT, SPR,
)  # fmt: skip

# Factory value, lowest and highest, in counts.
_SETTINGS = {
    SV: (100, -500, 4000),
    SST: (1, 0, 1),
    P: (30, 0, 9999),
    TI: (240, 0, 9999),
    TD: (60, 0, 9999),
    HY: (2, -0x8000, 0x7FFF),
    AR: (100, 0, 100),
    ATU: (100, 0, 100),
    AT: (0, 0, 1),
    SA: (1, 0, 66),
    AL1: (50, -500, 4000),
    AH1: (50, -500, 4000),
    FH1: (4, -500, 4000),
    AL2: (50, -500, 4000),
    AH2: (50, -500, 4000),
    FH2: (4, -500, 4000),
    EA: (11, 0, 111),
    FILT: (125, 0, 250),
    PB: (0, -500, 4000),
    SVH: (300, -500, 4000),
    SVL: (0, -500, 4000),
    RH: (1300, -500, 4000),
    RL: (-50, -500, 4000),
    OPH: (100, 30, 100),
    OPL: (0, 0, 30),
    BUF: (20, 0, 30),
    BUT: (0, 0, 9999),
    SPR: (0, 0, 9999),
}
# T, SN, UINT, DP, STDT and PHOF follow the compact map's last channel.
_COMMON = ((3, 1, 100), (3, 0, 18), (0, 0, 1), (0, 0, 1), (15, 0, 250), (0, -0x8000, 0x7FFF))
_FOLLOW_DP = (SV, P, AL1, AH1, AL2, AH2, PB, SVH, SVL, RH, RL)

INPUT_ERROR, OVER_RANGE, UNDER_RANGE = 15555, 18888, -16666


class Tx800(Controller):
    functions = (3, 6, 8, 16)
    max_read = 19
    max_write = 17
    asked_silence = 0.020
    channel_counts = (2, 4, 6, 8)
    usual_channels = 8

    def _lay_out(self) -> None:
        count = self.channels
        for index in range(count):
            for row in range(32):
                address = 8 * row + index
                if 8 * row in _SETTINGS:
                    self._define(address, *_SETTINGS[8 * row])
                else:
                    self._define(address, access="r")
                self._aliases[_BY_CHANNEL + 0x20 * index + row] = address
            for row, base in enumerate(_COMPACT_ORDER):
                if base == _LED:
                    self._define(_COMPACT + row * count + index, access="r")
                else:
                    self._aliases[_COMPACT + row * count + index] = base + index
        common = _COMPACT + len(_COMPACT_ORDER) * count
        for address, setting in enumerate(_COMMON, common):
            self._define(address, *setting)
        self._fahrenheit, self._dp = common + 2, common + 3

    def _power_on(self) -> None:
        self._uptime = 0.0
        self._alarms = [[False, False] for _ in self._loops]
        self._was_clear = [[False, False] for _ in self._loops]
        for loop in self._loops:
            self._set(AT + loop.number, 0)

    def _accept(self, address: int, word: int) -> int:
        index = address - SV
        if 0 <= index < 8 and not self._get(SVL + index) <= signed(word) <= self._get(SVH + index):
            raise RefusedError(BAD_VALUE)
        return super()._accept(address, word)

    def _enter(self, address: int, word: int) -> None:
        if address == self._dp:
            scaled = (base + index for base in _FOLLOW_DP for index in range(self.channels))
            self._move_point(scaled, bool(word) - bool(self._words[address]))
        super()._enter(address, word)

    def _sense(self, address: int, number: int) -> None:
        if address < self.channels:
            self._loops[address].value = self._celsius(number - self._get(PB + address))

    def _counts_a_degree(self) -> int:
        return 10 if self._words[self._dp] else 1

    def _celsius(self, counts: float) -> float:
        degrees = counts / self._counts_a_degree()
        return to_celsius(degrees) if self._words[self._fahrenheit] else degrees

    def _update(self, seconds: float) -> None:
        self._uptime += seconds
        for loop in self._loops:
            self._control(loop, seconds)
            self._report(loop)

    def _control(self, loop: Loop, seconds: float) -> None:
        get, index = self._get, loop.number
        if tuned := loop.tune(seconds, get(AT + index) and get(SST + index)):
            self._set(P + index, tuned[0] * self._counts_a_degree())
            self._set(TI + index, tuned[1])
            self._set(TD + index, tuned[2])
            self._set(AT + index, 0)
        if loop.broken or not get(SST + index):
            loop.drive(0)
        elif self._uptime < get(BUT + index):
            loop.drive(get(BUF + index))
        else:
            setpoint = get(SV + index) * (get(ATU + index) / 100 if get(AT + index) else 1)
            celsius = self._celsius(setpoint - get(PB + index))
            loop.regulate(celsius, get(OPL + index), get(OPH + index), get(EA + index) >= 100)

    def _report(self, loop: Loop) -> None:
        get, index = self._get, loop.number
        fahrenheit = bool(self._words[self._fahrenheit])
        degrees = to_fahrenheit(loop.value) if fahrenheit else loop.value
        measured = round(degrees * self._counts_a_degree()) + get(PB + index)
        first, second = self._alarm(index, 0, measured), self._alarm(index, 1, measured)
        if loop.broken:
            measured = INPUT_ERROR
        elif measured > get(RH + index):
            measured = OVER_RANGE
        elif measured < get(RL + index):
            measured = UNDER_RANGE
        percent = round(loop.output)
        lamps = (percent, first, second, get(SST + index), get(AT + index), fahrenheit)
        bits = sum(1 << n for n, lit in enumerate((*lamps, get(self._dp))) if lit)
        self._show(PV + index, measured)
        self._show(OUT + index, percent > 0)
        self._show(ALM1 + index, first)
        self._show(ALM2 + index, second)
        self._show(_COMPACT + self.channels + index, percent << 8 | bits)

    def _alarm(self, index: int, which: int, measured: int) -> bool:
        get = self._get
        kind = get(SA + index) // 10**which % 10
        low, high, band = (AL2, AH2, FH2) if which else (AL1, AH1, FH1)
        low, high = get(low + index), get(high + index)
        state = get(band + index) * self._counts_a_degree() / 10, self._alarms[index][which]
        if kind <= 4:
            low, high = get(SV + index) - low, get(SV + index) + high
        if kind == 4:
            active = low <= measured <= high
        else:
            active = (kind in (1, 3, 5) and above(measured, high, *state)) or (
                kind in (2, 3, 6) and below(measured, low, *state)
            )
        # EA's tens digit is alarm 1's: with 0, what is already wrong at power-on raises nothing.
        self._was_clear[index][which] |= not active
        armed = self._was_clear[index][which] or get(EA + index) // 10 ** (1 - which) % 10 != 0
        self._alarms[index][which] = active and armed
        return active and armed
