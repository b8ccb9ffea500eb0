from bridge.inspection.assumptions import (
    Assumption,
    Family,
    Finding,
    confirmed,
    contradicted,
    one_place,
    plausible,
    to_compare,
)
from bridge.inspection.evidence import Evidence
from bridge.modbus import Read
from bridge.wire import Table

_LIVE_TABLES = {"input": Read(Table.INPUT, 0x1130, 1), "holding": Read(Table.HOLDING, 0x1130, 1)}
_FLAGS = {"first": 0x110E, "second": 0x1331}
_EXAMPLE_PV = Read(Table.INPUT, 0x1000, 1)
_WIDE_SECOND_PV = 0x11B0
_INVERTED, _HOLD = 8, 6


def _live_table(evidence: Evidence) -> Table:
    return evidence.values["Channel1.ProcessValue"].parameter.definition.table


def _measured_value(evidence: Evidence) -> Finding | None:
    is_refused = evidence.values["Channel1.ProcessValue"] in evidence.refused
    is_nowhere = all(
        evidence.word(each.address, each.table) is None for each in _LIVE_TABLES.values()
    )
    if is_refused and is_nowhere and evidence.answer(_EXAMPLE_PV):
        return contradicted("0x1130 is refused, and input 0x1000 answers")
    return None


def _stride(evidence: Evidence) -> Finding:
    first, second, *_ = measured = evidence.find("ProcessValue")
    far = evidence.word(_WIDE_SECOND_PV, _live_table(evidence))
    if first.content and not second.content and far and evidence.layout.channels <= 8:
        return contradicted(f"channel 2 has nothing at 0x1140, and 0x11B0 holds {far}")
    return to_compare([measured[1:]])


def _alarm_flags(evidence: Evidence) -> Finding | None:
    places = {name: Read(_live_table(evidence), address, 1) for name, address in _FLAGS.items()}
    return one_place("alarm_flags", places)(evidence)


def _flag_sense(evidence: Evidence) -> Finding:
    kinds, flags = evidence.find("Alarms.Alarm*.Type"), evidence.find("Alarms.Alarm*.Active")
    pairs = zip(kinds, flags, strict=True)
    return to_compare([[flag for kind, flag in pairs if (kind.code or 0) >= _INVERTED]])


def _hold(evidence: Evidence) -> Finding | None:
    for mode, step in zip(evidence.find("*.Mode"), evidence.find("Program.Step"), strict=True):
        if mode.code == _HOLD and step.code is not None:
            seen = f"{step.parameter.path} is 0x{step.code:02X} in a hold"
            return confirmed(seen) if step.code == 0x60 else contradicted(seen)
    return None


FAMILY = Family(
    [
        Assumption(
            "The option live_table names the table of the registers from 0x1100 up",
            "`options: {live_table: holding}`, or input",
            ["ProcessValue"],
            one_place("live_table", _LIVE_TABLES),
        ),
        Assumption(
            "Measured values start at 0x1130",
            "`ProcessValue: {address: 0x1000, table: input, stride: 1}`",
            ["Channel1.ProcessValue"],
            _measured_value,
        ),
        Assumption(
            "Live values lie 0x10 apart",
            "`ProcessValue: {stride: 0x80}`, and so for the others",
            check=_stride,
        ),
        Assumption(
            "The option alarm_flags names the place of the alarm flags",
            "`options: {alarm_flags: second}`, or first",
            ["Alarms.Alarm*.Active"],
            _alarm_flags,
        ),
        Assumption(
            "A flag is 1 on alarm, also for the inverted types",
            "use types 0 to 7",
            check=_flag_sense,
        ),
        Assumption(
            "ALPV is the source channel, counted from 1",
            "`Alarms.Alarm3.Limit: {decimals: 1, unit: °C}`, and its `Hysteresis`",
            ["*.SourceChannel", "Alarms.Alarm*.Limit"],
            plausible("*.SourceChannel"),
        ),
        Assumption(
            "Outputs and their limits are tenths of a percent",
            "`Output: {decimals: 0}`, and so on",
            ["Output", "*.OutputHighLimit"],
            plausible("Output", "*.OutputHighLimit"),
        ),
        Assumption(
            "Ramp rate, offsets, linear scale, hystereses and targets follow the decimal point",
            "`RampRate: {decimals: 0}`, and so on",
            ["*.RampRate", "*.SensorOffset", "*.ScaleHigh", "Tuning.Hysteresis", "*.Target"],
        ),
        Assumption(
            "Integral and derivative times are whole seconds",
            "`Tuning.IntegralTime: {decimals: 1}`, and so on",
            ["Tuning.IntegralTime", "Tuning.DerivativeTime"],
        ),
        Assumption(
            "The input filter is in tenths of a second",
            "`InputFilter: {decimals: 0}`",
            ["*.InputFilter"],
        ),
        Assumption(
            "RT, SP and ST are ramp time, target and soak time; times are in units of PTME",
            '`RampTime: {unit: ""}`, and so on',
            ["*.RampTime", "*.SoakTime"],
        ),
        Assumption(
            "PID values, hystereses and times hold 0 to 30000",
            "override `counts`",
            check=plausible("Tuning.*", "Program.Segment*Time"),
        ),
        Assumption(
            "Tuning shows PID set 1", "see `Tuning.Set2` to `Set4`", ["Tuning.ProportionalBand"]
        ),
        Assumption(
            "WKNO has the error above the step, and its steps start at 0x050x",
            "correct a copy of the profile",
            ["*.Error", "Program.Step"],
            plausible("*.Error"),
        ),
        Assumption("A hold shows as 0x060x", "use `Program.Held`", check=_hold),
        Assumption("Mode 6 holds a program, and mode 5 resumes it"),
        Assumption("The mode is saved with the other settings"),
        Assumption("A new controller has °C, no decimals and a range of 0 to 1000"),
    ],
    other_reads=[
        _EXAMPLE_PV,
        *(
            Read(table, address, 1)
            for table in (Table.INPUT, Table.HOLDING)
            for address in (0x1130, _WIDE_SECOND_PV, *_FLAGS.values())
        ),
    ],
)
