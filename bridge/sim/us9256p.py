"""The US-9256P-ACCU3 climate chamber. Channel 1 is temperature; channel 2 is humidity, in %RH.

Where the manual is silent, this is assumed. A write that the state forbids gives exception 03, but
the targets at 2300 and 2301 may change during a test. A command that does not fit the state is
acknowledged and ignored. Registers marked RAM outlast a power cut. Either reset ends an
interruption, once no heavy alarm is left. Setpoints run from -200 to 250 °C.
"""

import math
import struct
from collections.abc import Iterable
from datetime import datetime, timedelta

from bridge.errors import InputError
from bridge.sim import us9256p_map as at
from bridge.sim.controller import Controller
from bridge.sim.device import BAD_VALUE, RefusedError
from bridge.sim.frames import Frame
from bridge.sim.process import AMBIENT, Loop, clamp
from bridge.sim.us9256p_programs import Editor, Program, walk
from bridge.sim.us9256p_run import Leg, Run
from bridge.wire import SerialFormat, Table

STOPPED, RUNNING, HELD, SCHEDULED, WAITING, TUNING, INTERRUPTED, ENDED = range(8)
COMPLETED = 10
_CONTROLLING = (RUNNING, HELD, WAITING, TUNING)


class Us9256p(Controller):
    serial_format = SerialFormat(19200, "even")
    max_read = 36
    channel_counts = (2,)
    usual_channels = 2

    def _lay_out(self) -> None:
        for address, row in at.REGISTERS.items():
            self._define(address, *row)
        self._words[at.UNIT] = self.unit
        text = b"US-9256P-ACCU3".ljust(20, b"\0") + b"SIMULATOR".ljust(20, b"\0")
        self._words.update(enumerate(struct.unpack(">20H", text), at.MODEL))
        self.programs: dict[int, Program] = {}
        self.clock = datetime.now()
        self._editor = Editor(self.programs, self._words)
        self._state = self._before_tuning = STOPPED
        self._run: Run | None = None
        self._alarms: dict[int, bool] = {}
        self._causes: set[int] = set()
        self._past_alarms: set[int] = set()
        self._history: list[tuple[int, ...]] = []
        self._powered_for = self._controlled_for = 0.0

    def raise_alarm(self, number: int, heavy: bool = True, persists: bool = False) -> None:
        """Trip contact alarm 1 to 22. A heavy one interrupts the test. It shows until it is reset;
        if it `persists`, no reset works before `clear_alarm`."""
        if not 1 <= number <= 22:
            raise InputError(f"the chamber's alarms are 1 to 22, not {number}")
        with self._lock:
            self._catch_up()
            self._alarms[number] = heavy
            self._past_alarms.add(number)
            if persists:
                self._causes.add(number)
            self._history = [(number - 1, *self._time(), int(heavy)), *self._history[:19]]
            if heavy and self._state not in (STOPPED, COMPLETED):
                self._state = INTERRUPTED
            self._update(0)

    def clear_alarm(self, number: int) -> None:
        """Take away the cause. The alarm still needs its reset."""
        with self._lock:
            self._causes.discard(number)

    def _power_on(self) -> None:
        self._eeprom = {address: self._eeprom[address] for address in at.IN_EEPROM}
        self._words.update((a, at.REGISTERS[a][0]) for a in at.CLEARED_AT_POWER_ON)
        self._editor.enter(at.SELECT, 0)
        if self._state in _CONTROLLING:
            restart = self._words[at.RESTART_MODE]
            self._words[at.POWER_FAILURE] = restart + 1
            if restart == 0:
                self._state = INTERRUPTED
            elif restart == 1:
                self._begin()
            elif self._state == TUNING:
                self._state = self._before_tuning

    def _keeps_writes(self) -> bool:
        return False

    def _write(self, table: Table, frame: Frame) -> bool:
        new = dict(enumerate(frame.words, frame.address))
        high, low = (new.get(a, self._words[a]) for a in (at.TEST_TIME, at.TEST_TIME + 1))
        if new.keys() & {at.TEST_TIME, at.TEST_TIME + 1} and high << 16 | low > at.LONGEST_TEST:
            raise RefusedError(BAD_VALUE)
        return super()._write(table, frame)

    def _accept(self, address: int, word: int) -> int:
        state = self._state
        if (
            (address in at.ONLY_WHILE_STOPPED and state != STOPPED)
            or (address in (at.SLOPE, at.SLOPE + 1) and state in (RUNNING, SCHEDULED, ENDED))
            or (address in (at.HISTORY_DELETE, at.HISTORY_LOAD) and word >= len(self._history))
        ):
            raise RefusedError(BAD_VALUE)
        if word == at.EMPTY_STEP and address in range(at.STEPS, at.STORE_COUNT, 12):
            return word
        if at.SELECT <= address <= at.STORE:
            in_use = state != STOPPED and self._words[at.PROGRAM_MODE]
            self._editor.check(address, word, self._program_number() if in_use else None)
        return super()._accept(address, word)

    def _enter(self, address: int, word: int) -> None:
        super()._enter(address, word)
        if at.START_STOP <= address <= at.TUNE:
            self._operate(address, word)
        elif at.SELECT <= address <= at.STORE:
            self._editor.enter(address, word)
        elif address == at.SAVE:
            self._save_all()
        elif address in (at.RESET_ALARMS, at.RESET_POWER):
            if address == at.RESET_POWER:
                self._words[at.POWER_FAILURE] = 0
            else:
                self._alarms = {n: heavy for n, heavy in self._alarms.items() if n in self._causes}
                self._past_alarms = set(self._alarms)
            self._shown.clear()
            if self._state == INTERRUPTED and not any(self._alarms.values()):
                self._state = STOPPED
        elif address == at.HISTORY_LOAD:
            self._words[at.HISTORY_SHOWN] = word
            self._words.update(enumerate(self._history[word], at.HISTORY))
        elif address == at.HISTORY_DELETE:
            del self._history[word]
            self._save_all()
        elif address == at.SET_CLOCK:
            year, month, day, hour, minute, second = self._block(at.NEW_CLOCK, 6)
            try:
                self.clock = datetime(2000 + year, month, day, hour, minute, second)
            except ValueError:
                raise RefusedError(BAD_VALUE) from None
        elif address == at.RESET_HOURS:
            self._powered_for = 0.0

    def _operate(self, address: int, word: int) -> None:
        """All but the skip are toggles. One that does not fit the state is just acknowledged."""
        state, words = self._state, self._words
        in_program = words[at.PROGRAM_MODE] and state in (RUNNING, WAITING)
        if address == at.START_STOP and state == STOPPED:
            if not (any(loop.broken for loop in self._in_use()) or any(self._alarms.values())):
                self._begin()
                if words[at.SCHEDULE] and self._state == RUNNING:
                    self._state = SCHEDULED
        elif address == at.START_STOP and state != INTERRUPTED:
            self._state = STOPPED
        elif address == at.HOLD and (in_program or state == HELD):
            self._state = RUNNING if state == HELD else HELD
        elif address == at.SKIP and in_program and self._run:
            self._run.next_step()
        elif address == at.TUNE and state == TUNING:
            self._state = self._before_tuning
        elif address == at.TUNE and state in _CONTROLLING and 1 <= word <= len(self._in_use()):
            self._state, self._before_tuning = TUNING, state
            words[at.TUNED_CHANNEL] = word - 1

    def _begin(self) -> None:
        in_program = self._words[at.PROGRAM_MODE]
        steps = walk(self.programs, self._words[at.PROGRAM_TO_RUN]) if in_program else iter(())
        self._run = run = Run([loop.value for loop in self._loops], self._fixed_leg(), steps)
        if in_program:
            run.next_step()
            run.total = 0
        self._state = STOPPED if run.over else RUNNING

    def _fixed_leg(self) -> Leg:
        timed, high, low, wait, hours, minutes = self._block(at.TIMED, 6)
        return Leg(
            [self._get(at.TARGET + n) / 10 for n in (0, 1)],
            60 * (high << 16 | low) if timed else math.inf,
            (wait, wait),
            3600 * hours + 60 * minutes,
            [word / 10 for word in self._block(at.SLOPE, 2)],
        )

    def _in_use(self) -> list[Loop]:
        return self._loops[: 1 if self._words[at.TEMPERATURE_ONLY] else 2]

    def _program_number(self) -> int:
        position = self._run and self._run.position
        return position.program if position else self._words[at.PROGRAM_TO_RUN]

    def _block(self, first: int, count: int) -> list[int]:
        return [self._words[address] for address in range(first, first + count)]

    def _time(self) -> tuple[int, ...]:
        return self.clock.year % 100, *self.clock.timetuple()[1:6]

    def _sense(self, address: int, number: int) -> None:
        if address in (at.TEMPERATURE, at.HUMIDITY):
            self._loops[address == at.HUMIDITY].value = number / 100
        elif address == at.STATE:
            if number in _CONTROLLING and self._run is None:
                self._begin()
            self._state, self._before_tuning = number, RUNNING

    def _update(self, seconds: float) -> None:
        before = self._time()[1:5]
        self.clock += timedelta(seconds=seconds)
        self._powered_for += seconds
        if self._state == SCHEDULED:
            start = tuple(self._block(at.SCHEDULE_TIME, 4))
            if before <= start <= self._time()[1:5]:
                self._begin()
        self._progress(seconds)
        run = self._run if self._state in _CONTROLLING else None
        for loop in self._loops:
            n = loop.number
            if run and loop in self._in_use() and not loop.broken and (run.leg.targets[n] or not n):
                loop.regulate(run.setpoints[n], cooling=run.setpoints[n] < AMBIENT)
            else:
                loop.drive(0)
        self._show_test(self._run)
        self._show_process()

    def _progress(self, seconds: float) -> None:
        run, words = self._run, self._words
        for loop in self._loops:
            if loop.tune(seconds, self._state == TUNING and words[at.TUNED_CHANNEL] == loop.number):
                self._state = self._before_tuning
                self._save_all()
        if self._state in _CONTROLLING:
            self._controlled_for += seconds
        if run and self._state in (RUNNING, WAITING):
            if run.position is None:
                run.leg = self._fixed_leg()
            bands = [word / 10 for word in self._block(at.WAIT_BAND, 2)]
            run.advance(seconds, [loop.value for loop in self._loops], bands)
            self._state = ENDED if run.over else WAITING if run.waiting else RUNNING
        if self._state == ENDED:
            back, low, high = self._block(at.END_MODE, 3)
            if not back or low <= 10 * self._loops[0].value <= high:
                self._state = COMPLETED
        if self._state == STOPPED:
            self._run = None

    def _show_all(self, first: int, values: Iterable[float]) -> None:
        for address, value in enumerate(values, first):
            self._show(address, value)

    def _show_test(self, run: Run | None) -> None:
        leg, position = run.leg if run else self._fixed_leg(), run and run.position
        temperature, humidity = run.setpoints if run else leg.targets
        dry = self._words[at.TEMPERATURE_ONLY]
        left = math.ceil(run.left / 60) if run and math.isfinite(run.left) else 0
        repeats = [0] * 17
        if position:
            repeats = [*self.programs.get(position.program, Program()).settings[:16], 0]
            repeats[0], repeats[16] = position.cycles_left, position.repeating
            repeats[1:16:3] = position.repeats_left
        self._show_all(
            at.STATE,
            (
                *(self._state, self._words[at.PROGRAM_MODE], dry or not leg.targets[1]),
                *(self._program_number(), position.step if position else 0),
                *(100 * temperature, 100 * humidity),
                0 if dry else 100 * _wet_bulb(temperature, humidity),
                *(100 * target for target in leg.targets),
                *_long(self._controlled_for / 60),
                *_long(left),
                0,
                *repeats,
            ),
        )
        self._show_all(at.TUNED_CHANNEL + 1, (dry, dry, *_long(run.total / 60 if run else 0)))

    def _show_process(self) -> None:
        heat, damp = self._loops
        temperature, humidity = clamp(heat.value, -220, 270), clamp(damp.value, 0, 100)
        dry, wet, relative = (
            100 * value for value in (temperature, _wet_bulb(temperature, humidity), humidity)
        )
        sensors = (dry, wet, dry, relative, dry)
        self._show_all(at.TEMPERATURE, (dry, wet, relative))
        self._show_all(at.SENSORS, sensors)
        self._show_all(at.COUNTS, (0x8000 + value for value in sensors))
        self._show_all(at.SENSOR_ERRORS, (heat.broken, damp.broken))
        broken = any(loop.broken for loop in self._in_use())
        self._show_all(at.SENSOR_BREAK, (heat.broken, damp.broken, broken))
        # Below ambient it is the refrigerator that works, and its drive has no register.
        heater, steam = (loop.output if loop.target > AMBIENT else 0 for loop in self._loops)
        self._show_all(at.ANALOGUE_OUT, (heater, steam, (temperature + 220) / 4.9, humidity))
        self._show_all(at.PID_OUT, (heater, heater, steam, steam))
        for first, numbers in ((at.ALARMS, self._alarms), (at.PAST_ALARMS, self._past_alarms)):
            self._show_all(first, _long(sum(1 << number - 1 for number in numbers)))
        self._show(at.HEAVY_ALARM, any(self._alarms.values()))
        self._show(at.HISTORY_COUNT, len(self._history))
        self._show_all(at.CLOCK, self._time())
        hours, seconds = divmod(int(self._powered_for), 3600)
        self._show_all(at.HOURS, (hours // 24 % 2000, hours % 24, seconds))


def _long(value: float) -> tuple[int, int]:
    return divmod(int(value), 0x10000)


def _wet_bulb(celsius: float, humidity: float) -> float:
    """Roughly, as near room temperature."""
    return celsius - (100 - humidity) * 0.14
