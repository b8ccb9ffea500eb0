from bridge.inspection.assumptions import (
    Assumption,
    Family,
    Finding,
    Verdict,
    answers_at,
    confirmed,
    contradicted,
    plausible,
)
from bridge.inspection.evidence import Evidence
from bridge.modbus import Read
from bridge.wire import SerialFormat, Table

_FIXED_D = Read(Table.HOLDING, 0x38, 2)
_LABEL = "only the label is wrong"


def _derivative_time(evidence: Evidence) -> Finding | None:
    own = tuple(word for each in evidence.find("Tuning.DerivativeTime") for word in each.words)
    fixed = evidence.answer(_FIXED_D)
    if evidence.layout.channels != 2:
        return Finding(Verdict.OPEN)
    if fixed and own != fixed:
        return contradicted(f"the compact map has {own}, and the fixed map {fixed}")
    return confirmed(f"the fixed map has {fixed} too") if any(fixed) else None


FAMILY = Family(
    [
        Assumption(
            "The factory baud rate is 9600",
            "set `baud` on the line",
            check=answers_at(SerialFormat(9600)),
        ),
        Assumption(
            "Setpoints, the proportional band and limits follow the decimal point",
            "override, as in `ProportionalBand: {decimals: 0}`",
            ["Setpoint", "*.ProportionalBand", "*.Alarm1HighLimit", "*.SetpointHighLimit"],
        ),
        Assumption(
            "So does the sensor offset", "`SensorOffset: {decimals: 1}`", ["*.SensorOffset"]
        ),
        Assumption(
            "The alarm hystereses and the display damping are always tenths",
            "`Alarm1Hysteresis: {decimals: 0}`",
            ["*.Alarm1Hysteresis", "*.DisplayDamping"],
        ),
        Assumption(
            "Ranges such as -500 to 4000 are register contents, whatever the decimal point",
            "`SetpointHighLimit: {counts: [-500, 13000]}`",
            check=plausible("*.Setpoint*Limit", "Alarms.*Limit"),
        ),
        Assumption(
            "RH and RL have the range of the setpoint limits",
            "override `counts`",
            check=plausible("*.Range*Limit"),
        ),
        Assumption(
            "On the two-channel model D is at 0x4012",
            "`DerivativeTime: {address: 0x38}` reads the fixed map",
            ["*.DerivativeTime"],
            _derivative_time,
        ),
        Assumption("Alarm type 6 is the absolute low alarm", _LABEL, ["*.Alarm1Type"]),
        Assumption("The ones digit of EA is for alarm 2", _LABEL, ["*.Alarm2AtPowerOn"]),
        Assumption("STDT is the display suppression", _LABEL, ["*.DisplayDamping"]),
        Assumption("AT stays set through a stop"),
        Assumption("Each write may wear the EEPROM"),
    ],
    other_reads=[_FIXED_D],
)
