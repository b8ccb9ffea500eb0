from bridge.inspection.assumptions import (
    Assumption,
    Family,
    Finding,
    answers_at,
    confirmed,
    contradicted,
    plausible,
    to_compare,
)
from bridge.inspection.evidence import Evidence
from bridge.runtime.values import Value
from bridge.wire import SerialFormat

_TUNE_MODE, _STOPPED = 1, 9655
_ONLY_THESE = "only these values are wrong"


def _channels(evidence: Evidence) -> list[str]:
    return [f"Channel{number}" for number in range(1, evidence.layout.channels + 1)]


def _linear_inputs(evidence: Evidence) -> Finding:
    return to_compare([[each for each in evidence.find("Setpoint") if each.unit == ""]])


def _resistance_inputs(evidence: Evidence) -> Finding:
    measured: dict[int, list[Value]] = {21: [], 22: [], 23: []}
    for channel in _channels(evidence):
        group = evidence.values[f"{channel}.Configuration.InputGroup"].code
        for kind in evidence.find(f"Configuration.InputGroup{group}.InputType"):
            if kind.code in measured:
                measured[kind.code].append(evidence.values[f"{channel}.ProcessValue"])
    return to_compare(list(measured.values()))


def _tuning_bit(evidence: Evidence) -> Finding | None:
    agree = [
        evidence.values[f"{channel}.AutoTuning"].data is (mode == _TUNE_MODE)
        for channel in _channels(evidence)
        if evidence.values[f"{channel}.Running"].data
        if (mode := evidence.values[f"{channel}.Operational.Mode"].code) is not None
    ]
    if agree and all(agree):
        return confirmed("it agrees with the mode of every running channel")
    if agree and not any(agree):
        return contradicted("it disagrees with the mode of every running channel")
    return None


def _run_state(evidence: Evidence) -> Finding | None:
    state = evidence.values["Operational.RunState"].code
    if state not in (None, _STOPPED) and any(each.data for each in evidence.find("Output")):
        return confirmed(f"an output is on with Srun {state}")
    return None


FAMILY = Family(
    [
        Assumption(
            "The factory setting is 9600 8N1",
            "set `baud` and `parity` on the line",
            check=answers_at(SerialFormat(9600)),
        ),
        Assumption(
            "Linear inputs, unlisted input types and channels that are off are in tenths",
            "give `decimals` and `unit` to `scales.measured`, `scales.band` and `scales.input`",
            check=_linear_inputs,
        ),
        Assumption(
            "The ramp rates are in the measured value's scale",
            "`RampUpRate: {decimals: 0}`, and `RampDownRate`",
            ["*.RampUpRate"],
        ),
        Assumption(
            "The deviation limits and EHYS are in the measured value's scale",
            "`DeviationHighLimit: {decimals: 1}`, and so on",
            ["*.DeviationHighLimit", "*.ControlHysteresis"],
        ),
        Assumption(
            "The control period is in tenths of a second",
            "`CycleTime: {decimals: 2}`",
            ["*.CycleTime"],
            plausible("*.CycleTime"),
        ),
        Assumption(
            "Input types 21 and 23 are in tenths, and 22 is as the option type22_decimals says",
            "`options: {type22_decimals: 1}`, or 2",
            check=_resistance_inputs,
        ),
        Assumption(
            "The tuning bit is 0 while tuning",
            "copy the profile and drop `invert` from `AutoTuning`",
            ["AutoTuning"],
            _tuning_bit,
        ),
        Assumption(
            "Any content of Srun but 9655 runs",
            "write `Operational.RunState` instead of calling `Run`",
            ["*.RunState"],
            _run_state,
        ),
        Assumption(
            "D is unsigned, up to 655.35 s", "`DerivativeTime: {max: 327.6}`", ["*.DerivativeTime"]
        ),
        Assumption("Any of the 96 channels can lead a cascade"),
        Assumption(
            "Pn starts at 0x02A0, and ScL at 0x0804",
            "`ScaleLow: {address: ...}`",
            ["*.ScaleLow"],
            plausible("*.Pn", "*.ScaleLow", must_answer=True),
        ),
        Assumption(
            "Group values without a printed range hold -9990 to 32000",
            "override `counts`",
            check=plausible(
                "Configuration.*putGroup?.*Limit*", "Configuration.*putGroup?.Ramp*", "*.Hysteresis"
            ),
        ),
        Assumption(
            "ALCH has the last channel in its two low digits, and the first above them",
            _ONLY_THESE,
            ["*.FirstChannel", "*.LastChannel"],
            plausible("*.FirstChannel", "*.LastChannel"),
        ),
        Assumption("EAF's sampling time is in its two low bits", _ONLY_THESE, ["*.SamplingTime"]),
        Assumption("Loc.6 locks function 06, and Loc.7 function 16"),
        Assumption(
            "The correction table starts with d1 at 0x0898",
            "only the numbering is wrong",
            ["*.Correction.Entry1.d"],
        ),
    ]
)
