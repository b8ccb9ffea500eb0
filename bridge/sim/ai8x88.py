"""The Yudian AI-8x88. Every unit has registers for 96 channels, whatever is wired.

Where the manual is silent, this is assumed. Channels that are not wired are closed (In = 0). Loc
itself can always be written. Writing 1 to an alarm bit does not set it. A tune without a sensor
heats at full power.
"""

from bridge.sim.controller import Controller
from bridge.sim.device import BAD_VALUE, RefusedError
from bridge.sim.frames import Frame
from bridge.sim.process import Loop, clamp, slew
from bridge.wire import Table

SP, P, TI, TD, IN, SC, ON, PN, AT, OP, HA, LA, SV = range(0, 0x4E0, 96)
PV, ALARMS, STATUS = 0x600, 0x680, 0x6C0
# Four groups of each.
INP, SCL, SCH, FIL, DHA, DLA, AAF, HYS, OPL, OPH, OHE, ACT, SRH, SRL = range(0x800, 0x838, 4)
(
    ADDR, BAUD, ADN, FUNC, CTN, SRUN, CTL, ALAL, ALCH, ALBT, AFA, AFB, AFC, NONC, EAF, EHYS,
    DPT, HOST, LOC, MODEL, SERIAL_HIGH, SERIAL_LOW,
) = range(0x840, 0x856)  # fmt: skip

PID, TUNING, ON_OFF, MANUAL, STOPPED = range(5)
ALL_STOPPED, STOP_AT_POWER_ON = 9655, 15
FULL, SWITCHED_ON = 25600, 25650

_WIDE = (-9990, 32000)
# Factory value, lowest and highest.
_CHANNEL = {
    SP: (1000, *_WIDE),
    P: (300, 0, 32000),
    TI: (1000, 0, 32000),
    TD: (2500, 0, 0xFFFF),
    IN: (0, 0, 9999),
    SC: (0, *_WIDE),
    ON: (0, 0, 9999),
    PN: (0, 0, 0),
    AT: (PID, 0, 299),
    OP: (0, 0, SWITCHED_ON),
    HA: (32000, *_WIDE),
    LA: (-9990, *_WIDE),
    SV: (0, *_WIDE),
}
_GROUP = {
    INP: (0, 0, 39),
    SCL: (0, *_WIDE),
    SCH: (10000, *_WIDE),
    FIL: (1, 0, 100),
    DHA: (32000, *_WIDE),
    DLA: (-9990, *_WIDE),
    AAF: (0, 0, 255),
    HYS: (20, 0, 32000),
    OPL: (0, 0, 100),
    OPH: (100, 0, 105),
    OHE: (32000, *_WIDE),
    ACT: (0, 0, 255),
    SRH: (0, 0, 32000),
    SRL: (0, 0, 32000),
}
_COMMON = {
    ADDR: (1, 0, 88),
    BAUD: (96, 48, 1152),
    ADN: (0, 0, 96),
    FUNC: (0, 0, 0x7FFF),
    CTN: (8, 1, 96),
    SRUN: (0, 0, 9999),
    CTL: (10, 2, 50),
    ALCH: (0, 0, 9999),
    EAF: (0, 0, 3),
    EHYS: (20, 0, 32000),
    DPT: (1, 0, 3),
    **dict.fromkeys((ALAL, ALBT, AFA, AFB, AFC, NONC, LOC), (0, 0, 255)),
}
_HUNDREDTHS = (13, 17, 18, 22)
# Degrees that each thermocouple can measure.
_RANGES = {
    0: (-200, 1300), 1: (-50, 1700), 2: (-50, 1700), 3: (-200, 350), 4: (0, 800), 5: (0, 1000),
    6: (200, 1800), 7: (0, 1300), 8: (0, 2300), 9: (0, 2300),
    13: (0, 300), 17: (0, 300), 18: (0, 300),
}  # fmt: skip


class Ai8x88(Controller):
    max_read = 32
    max_write = 16
    channel_counts = range(1, 97)
    usual_channels = 8
    clears_active_alarms = False
    """Whether a reset also clears an alarm whose cause persists, for one control period."""
    reserved = (
        range(0x4E0, 0x600),
        range(0x6F0, 0x800),
        range(0x838, 0x840),
        range(0x861, 0x890),
        range(0x900, 0x10000),
    )

    def _lay_out(self) -> None:
        for table, count in ((_CHANNEL, 96), (_GROUP, 4), (_COMMON, 1)):
            for base, setting in table.items():
                for address in range(base, base + count):
                    self._define(address, *setting)
        for index in range(96):
            self._define(PV + index, access="r")
            self._define(ALARMS + index // 2, 0, 0, 0xFFFF)
            self._define(STATUS + index // 2, 0x0101, access="r")
            self._words[IN + index] = int(index < self.channels)
        for address, word in ((HOST, 0), (MODEL, 8848), (SERIAL_HIGH, 2024)):
            self._define(address, word, access="r")
        self._define(SERIAL_LOW, self.unit, access="r")
        for address in range(0x898, 0x8FC):
            self._define(address)
        self._words.update({ADDR: self.unit, CTN: self.channels})

    def _power_on(self) -> None:
        for address in (*range(ALARMS, ALARMS + 48), *range(SV, SV + 96)):
            self._eeprom.pop(address, None)
        self._causes = [0] * 96
        self._latched = [0] * 96
        self._cleared: dict[int, tuple[int, float]] = {}  # by alarm word: bits, seconds left
        self._status = [1] * 96
        self._working: dict[int, float] = {}
        if self._words[SRUN] == STOP_AT_POWER_ON:
            self._set(SRUN, ALL_STOPPED)

    def _write(self, table: Table, frame: Frame) -> bool:
        lock = self._words[LOC]
        locked = lock & (0x40 if frame.function == 6 else 0x80) or (
            lock & 0x20 and 0x800 <= frame.address < 0x900
        )
        # Loc itself is taken to stay writable, or nothing but the panel could lift it.
        if locked and (frame.address, frame.count) != (LOC, 1):
            self._shun_reserved(range(frame.address, frame.address + frame.count))
            return False
        return super()._write(table, frame)

    def _accept(self, address: int, word: int) -> int:
        if PN <= address < AT and word:
            raise RefusedError(BAD_VALUE, "Pn must stay 0")
        if OP <= address < HA and self._words[address - OP + AT] != MANUAL:
            return self._words[address]
        if ALARMS <= address < STATUS:  # A 0 frees a latch. A 1 sets none.
            if self.clears_active_alarms:
                self._cleared[address] = ~word, self._words[CTL] / 10
            odd = 2 * (address - ALARMS)
            return word & (self._latched[odd] << 8 | self._latched[odd + 1])
        register = self._map[address]
        return round(clamp(register.number(word), register.low, register.high)) & 0xFFFF

    def _enter(self, address: int, word: int) -> None:
        super()._enter(address, word)
        if ALARMS <= address < STATUS:
            odd = 2 * (address - ALARMS)
            self._latched[odd : odd + 2] = divmod(word, 256)
            self._shown.pop(address, None)
        elif SV <= address < SV + 96:
            self._working[address - SV] = self._get(address)
            if not self._from_panel:
                self._shown.pop(address, None)

    def _sense(self, address: int, number: int) -> None:
        index = address - PV
        if 0 <= index < self.channels:
            scale = 100 if self._input_type(index) in _HUNDREDTHS else 10
            self._loops[index].value = (number - self._get(SC + index)) / scale

    def _input_type(self, index: int) -> int | None:
        group = self._words[IN + index] % 10
        return self._words[INP + group - 1] if 1 <= group <= 4 else None

    def _update(self, seconds: float) -> None:
        for loop in self._loops:
            self._run_channel(loop, seconds)
        alarms = [cause | latch for cause, latch in zip(self._causes, self._latched, strict=True)]
        self._cleared = {
            address: (bits, left - seconds)
            for address, (bits, left) in self._cleared.items()
            if left > seconds
        }
        for odd in range(0, self.channels, 2):
            cleared, _ = self._cleared.get(ALARMS + odd // 2, (0, 0))
            self._show(ALARMS + odd // 2, (alarms[odd] << 8 | alarms[odd + 1]) & ~cleared)
            self._show(STATUS + odd // 2, self._status[odd] << 8 | self._status[odd + 1])
        ports = sum(1 << loop.number for loop in self._loops[:8] if loop.output)
        self._show(HOST, (ports ^ 0xFF if self._words[AFC] & 0x20 else ports) | any(alarms) << 9)

    def _run_channel(self, loop: Loop, seconds: float) -> None:
        get, index = self._get, loop.number
        kind = self._input_type(index)
        scale = 100 if kind in _HUNDREDTHS else 10
        group = min(max(get(ON + index) % 10, 1), 4) - 1
        # A faulted input goes on giving a plausible number. A closed one gives its offset.
        measured, fault = get(SC + index), False
        if kind is not None:
            low, high = _RANGES.get(kind, (-999, 3200))
            measured += round(clamp(loop.value, low, high) * scale)
            fault = loop.broken or not low <= loop.value <= high
        mode = get(AT + index)
        if get(SRUN) == ALL_STOPPED or index >= get(CTN):
            mode = STOPPED
        if tuned := loop.tune(seconds, mode == TUNING):
            for base, factor, value in zip((P, TI, TD), (scale, 10, 100), tuned, strict=True):
                self._set(base + index, value * factor)
            self._set(AT + index, mode := PID)
        setpoint = self._setpoint(index, group, mode, measured, seconds)
        causes = self._causes[index] = fault | self._limits_broken(index, group, measured, setpoint)
        self._latched[index] |= causes & get(AAF + group)
        if index < get(CTN):  # The other channels are not worked on, so their status stays.
            self._status[index] = (mode != TUNING) | (mode == STOPPED) << 1

        action = get(ACT + group)
        if mode == STOPPED:
            loop.drive(0)
        elif mode == MANUAL:
            loop.drive(get(OP + index) / 256)
        elif 201 <= mode <= 216:
            loop.drive(clamp(get(OP + mode - 201) / 256 * get(P + index) / 1000, 0, 100))
        elif mode == TUNING and (fault or kind is None):
            loop.drive(100)  # The tune waits for a rise that it cannot see.
        elif fault or (action & 0x10 and causes & 2):
            loop.drive(get(OPL + group) if action & 4 else 0)
        else:
            least = 0 if action & 8 else get(OPL + group)
            most = min(get(OPH + group), 100) if measured < get(OHE + group) else 100
            loop.regulate((setpoint - get(SC + index)) / scale, least, most, bool(action & 1))
        output = loop.output * FULL / 100
        if mode == ON_OFF:
            calling = measured > setpoint if action & 1 else measured < setpoint
            output = SWITCHED_ON if calling and loop.output else 0
        self._show(PV + index, clamp(measured, -32768, 32767))
        self._show(SV + index, setpoint)
        self._show(OP + index, output)

    def _setpoint(self, index: int, group: int, mode: int, measured: int, seconds: float) -> float:
        get = self._get
        target = get(SP + index)
        if 101 <= mode <= 196 and target >= (floor := get(LA + index)):
            return floor + (target - floor) * get(OP + mode - 101) / FULL
        if mode == STOPPED:
            self._working.pop(index, None)  # The next start ramps from the measured value.
            return target
        working = self._working.get(index, measured)
        rate = get((SRH if target > working else SRL) + group)
        self._working[index] = slew(working, target, rate * seconds / 60) if rate else target
        return self._working[index]

    def _limits_broken(self, index: int, group: int, measured: int, setpoint: float) -> int:
        """Bits 1 to 4 of the alarm byte: HA, LA, dHA and dLA, as AFA defines them."""
        get, choice, deviation = self._get, self._words[AFA], measured - setpoint
        excesses = (
            (deviation if choice & 1 else measured) - get(HA + index),
            (get(LA + index) - (deviation if choice & 2 else measured))
            * (-1 if choice & 16 else 1),
            (measured if choice & 4 else deviation) - get(DHA + group),
            get(DLA + group) - (measured if choice & 8 else deviation),
        )
        before, hysteresis, bits = self._causes[index], get(HYS + group), 0
        for bit, excess in zip((2, 4, 8, 16), excesses, strict=True):
            if excess > (-hysteresis if before & bit else 0):
                bits |= bit
        return bits
