from bridge.inspection.assumptions import (
    Assumption,
    Family,
    Finding,
    Verdict,
    contradicted,
    one_place,
    plausible,
    to_compare,
)
from bridge.inspection.evidence import Evidence
from bridge.modbus import Read
from bridge.status import Status
from bridge.wire import Table

_MEASURED = {"0x80": Read(Table.HOLDING, 0x80, 1), "0x81": Read(Table.HOLDING, 0x81, 1)}
_HEX_DIGITS = 0x1111
_SWITCH = "Channel1.Operational.Switch"


def _switch(evidence: Evidence) -> Finding | None:
    switch = evidence.values[_SWITCH]
    if evidence.layout.options["switch"] == "write_only":
        return Finding(Verdict.OPEN)
    if switch in evidence.refused:
        return contradicted("0x00FE is refused")
    return None if switch.code in (0, 1) else contradicted(f"0x00FE holds {switch.code}")


def _input_error(evidence: Evidence) -> Finding | None:
    measured = evidence.values["Channel1.ProcessValue"]
    if measured.status is Status.OUT_OF_RANGE:
        return Finding(
            Verdict.COMPARE, [f"PV holds {measured.code}; the panel should show an error"]
        )
    return None


def _linear_unit(evidence: Evidence) -> Finding:
    return to_compare([[each for each in evidence.find("ProcessValue") if each.unit == ""]])


def _alarm_action(evidence: Evidence) -> Finding | None:
    for word in evidence.values["Channel1.Alarms.Alarm1Reversed"].words:
        if word & ~_HEX_DIGITS:
            return contradicted(f"STAL holds 0x{word:04X} ({word})")
    return None


FAMILY = Family(
    [
        Assumption(
            "The option pv_address names the place of the measured value",
            "`options: {pv_address: 0x81}`, or 0x80",
            ["ProcessValue"],
            one_place("pv_address", _MEASURED),
        ),
        Assumption(
            "A reading outside -1999 to 9999 counts is an input error",
            "`ProcessValue: {counts: [-1999, 18000]}`",
            check=_input_error,
        ),
        Assumption(
            "OBIT's bits 0 to 7 are OUT2, OUT1, manual, program, AL3, AL2, AL1 and tuning",
            "override, as in `Alarms.Alarm1: {bit: 4}`",
            ["*.Output1On", "Alarms.Alarm1", "Alarms.Alarm2", "Alarms.Alarm3", "AutoTuning"],
        ),
        Assumption("The program lamp stays lit during a hold, and command 2 resumes"),
        Assumption(
            "PRON selects the group that the segment registers show",
            "edit the second group on the panel",
            ["Program.Group", "Program.Segment1.Target"],
        ),
        Assumption(
            "DP applies to every input type, and to setpoints, limits, offsets and hystereses",
            "`options: {decimals: 1}` for all, or `Tuning.Hysteresis: {decimals: 1}`",
            ["Setpoint", "Tuning.Hysteresis", "*.SensorOffset", "Tuning.Gap", "*.WaitBand"],
        ),
        Assumption(
            "An alarm limit is a temperature",
            '`Alarm1Limit: {decimals: 2, unit: ""}`',
            ["*.Alarm?Limit"],
        ),
        Assumption(
            "Output, output limits, proportional bands and the dead-band time are tenths",
            "override `decimals`",
            ["Output", "*.OutputHighLimit", "*.ProportionalBand", "*.DeadBandTime"],
            plausible("Output", "*.OutputHighLimit", "*.ProportionalBand"),
        ),
        Assumption(
            "Alarm types are decimal, 0 to 19",
            "`Alarm1Type: {max: 31}`",
            ["*.Alarm?Type"],
            plausible("*.Alarm?Type"),
        ),
        Assumption(
            "OutputMode goes to 5",
            "it is shown as a number",
            ["*.OutputMode"],
            plausible("*.OutputMode"),
        ),
        Assumption(
            'The unit "A" is that of a linear input',
            "`ProcessValue: {unit: bar}`, and so on",
            check=_linear_unit,
        ),
        Assumption(
            "Times are stored as the panel's digits",
            "they are shown as stored",
            ["Program.Segment?.Time"],
            plausible("Program.Segment?.Time", "*.Alarm?Time"),
        ),
        Assumption(
            "STAL is four hexadecimal digits, and the low three reverse alarms 1 to 3",
            "`Alarm1Reversed: {access: r}`, and so for the other three",
            ["*.Alarm?Reversed"],
            _alarm_action,
        ),
        Assumption(
            "A segment's output limit is 10 low bits, and its event 6 high bits of the next word",
            "override `address` and `bit`",
            ["Program.Segment?.OutputLimit", "Program.Segment?.Event"],
            plausible("Program.Segment?.OutputLimit"),
        ),
        Assumption(
            "Where the manual gives no range, it is the display's",
            "override `min`, `max` or `counts`",
            check=plausible("*Filter", "Tuning.Gap*", "*Calibration"),
        ),
        Assumption(
            "DB-1 is at 0x0032, and no forced output",
            "`DeadBandTime: {access: r}`",
            ["*.DeadBandTime"],
        ),
        Assumption(
            "The on/off switch at 0x00FE can be read",
            "`options: {switch: write_only}`",
            ["Running"],
            _switch,
        ),
    ],
    other_reads=list(_MEASURED.values()),
    unreadable=lambda options: [_SWITCH] if options["switch"] == "write_only" else [],
)
