from dataclasses import replace

from bridge.inspection.assumptions import (
    Assumption,
    Family,
    Finding,
    Verdict,
    confirmed,
    contradicted,
    plausible,
    to_compare,
)
from bridge.inspection.doubts import doubt_about, in_order
from bridge.inspection.evidence import Evidence
from bridge.status import Status

_SAME_TEMPERATURE = 1.0  # The two are read at different moments.
_LONGEST_READ = 36


def _measured_value(evidence: Evidence) -> Finding | None:
    if found := plausible("ProcessValue", must_answer=True)(evidence):
        return found
    measured = evidence.values["Channel1.ProcessValue"]
    for sensor in evidence.find("Operational.Sensor?.Value"):
        own, other = measured.data, sensor.data
        if (
            isinstance(own, float)
            and isinstance(other, float)
            and own
            and abs(own - other) < _SAME_TEMPERATURE
        ):
            seen = f"the temperature agrees with {sensor.parameter.path}"
            humidity = to_compare([evidence.find("Channel2.ProcessValue")]).seen
            return Finding(Verdict.COMPARE, [seen, *humidity]) if humidity else confirmed(seen)
    return None


def _word_order(evidence: Evidence) -> Finding | None:
    times = evidence.find("*.TestTime", "*.TimeLeft", "*.TotalControlTime")
    for value in times:
        if (doubt := doubt_about(value)) and doubt.other_orders:
            return contradicted(f"{value.parameter.path} {doubt.problem}")
    for value in times:
        definition = value.parameter.definition
        swapped = replace(definition, word_order="low_first")
        if (
            value.words
            and definition.word_order == "high_first"
            and in_order(value, swapped) is None
        ):
            name = to_compare([evidence.find("*.ModelName")]).seen
            return confirmed("; ".join([f"{value.parameter.path} fits only this order", *name]))
    return None


def _longest_read(evidence: Evidence) -> Finding | None:
    longest = max(
        (read.count for read in evidence.survey.replies if evidence.answer(read)), default=0
    )
    return confirmed(f"it answered {longest}") if longest >= _LONGEST_READ else None


def _hidden_humidity(evidence: Evidence) -> Finding | None:
    if any(each.status is Status.OUT_OF_SERVICE for each in evidence.find("Channel2.ProcessValue")):
        return Finding(
            Verdict.COMPARE, ["the humidity is out of service; the panel should hide it"]
        )
    return None


def _fourth_sensor(evidence: Evidence) -> Finding:
    return to_compare([[each for each in evidence.find("*.Sensor4.Value") if each.unit == "°C"]])


FAMILY = Family(
    [
        Assumption(
            "The measured values are at 5321 and 5323",
            "`Channel1.ProcessValue: {address: 5330}` reads the dry bulb",
            ["Channel?.ProcessValue"],
            _measured_value,
        ),
        Assumption(
            "States 5, 6, 7 and 10 are Tuning, Interrupted, Ended and Completed",
            "copy the profile and correct `done` and `only_when`",
            ["Operational.State"],
            plausible("Operational.State"),
        ),
        Assumption("Running is false in the state Ended"),
        Assumption("A reset leads from Interrupted to Stopped"),
        Assumption(
            "32-bit values have the high word first, and text its first character high",
            "`TestTime: {word_order: low_first}`, and so for all 32-bit values",
            ["*.TestTime", "*.ModelName"],
            _word_order,
        ),
        Assumption("A read may have 36 registers", check=_longest_read),
        Assumption(
            "Setpoints may be written during a test, -200 to 250 °C and 0 to 100 %RH",
            "override `min` and `max`",
            check=plausible("Setpoint"),
        ),
        Assumption("Rows marked RAM keep their content without a save"),
        Assumption(
            "StartMode is 0 immediate and 1 scheduled",
            "only the labels are wrong",
            ["*.StartMode"],
            plausible("*.StartMode"),
        ),
        Assumption("1303 may be written only while stopped"),
        Assumption(
            "A humidity that the panel hides is no measurement",
            "read `Operational.Sensor4.Value`",
            check=_hidden_humidity,
        ),
        Assumption(
            "Sensor 4 is in °C under temperature-only control",
            '`Operational.Sensor4.Value: {unit: "%RH"}`',
            check=_fourth_sensor,
        ),
        Assumption(
            "There are 22 fault inputs, numbered as in the history",
            "only the numbers are wrong",
            ["Alarms.Fault*"],
        ),
        Assumption("Deleting a history record needs a save"),
        Assumption("InsertStep and CopySteps insert before the position"),
    ],
)
