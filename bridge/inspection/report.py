"""An inspection in words. What needs attention comes last, where a terminal still shows it."""

import statistics
from collections import defaultdict
from collections.abc import Iterator

from bridge.files.dump import RefusedRead
from bridge.inspection.assumptions import Verdict
from bridge.inspection.doubts import Doubt
from bridge.inspection.evidence import meaning
from bridge.inspection.examine import Inspection
from bridge.inspection.survey import address_text
from bridge.profile.schema import Definition
from bridge.runtime.index import position
from bridge.runtime.values import Value

_SHOWN_OF_A_KIND = 3


def register_rows(inspection: Inspection) -> list[tuple[str, ...]]:
    registers = sorted(inspection.evidence.registers, key=position)
    title = ("Table", "Address", "", "Raw", "Content", "Parameter", "Symbol", "Meaning")
    return [title, *map(_row, registers)]


def _row(value: Value) -> tuple[str, ...]:
    table, address = position(value)
    is_text = isinstance(value.content, str)
    return (
        *(table, f"0x{address:04X}", str(address)),
        # The words of a text would make the column too wide.
        " ".join(f"{word:04X}" for word in value.words[:4]) + "…" * (len(value.words) > 4),
        "" if is_text or value.content is None else str(value.content),
        *(value.parameter.path, value.parameter.definition.symbol),
        meaning(value) if value.words else "refused",
    )


def summary(inspection: Inspection) -> Iterator[str]:
    controller, evidence = inspection.controller, inspection.evidence
    link, profile = evidence.line.link, controller.layout.profile
    place = f"unit {controller.unit} on {link.port} at {link.serial}"
    yield f"{controller.name}: profile {profile.name}, {place}"
    count = len(evidence.registers)
    read = sum(evidence.survey.words_of(v.parameter, 0) is not None for v in evidence.registers)
    yield f"Read {read} of {count} values {inspection.route}."
    if times := [1000 * each for each in evidence.survey.turnarounds()]:
        yield (
            f"Turnaround: {statistics.median(times):.1f} ms (median of {len(times)} replies; "
            f"{min(times):.1f} to {max(times):.1f} ms)"
        )
    sections = {
        **{f"Assumptions. {each}": list(_findings(inspection, each)) for each in reversed(Verdict)},
        "Refused": list(_refusals(inspection)),
        "Looks wrong": list(_doubts(inspection)),
    }
    for heading, lines in sections.items():
        if lines:
            yield from ("", f"{heading}:", *(f"  {line}" for line in lines))
    yield ""
    yield "Nothing looks wrong." if inspection.fits else "The profile does not fit in all points."


def _findings(inspection: Inspection, verdict: Verdict) -> Iterator[str]:
    for assumption, finding in inspection.findings:
        if finding.verdict is verdict:
            yield f"{assumption.text}."
            yield from (f"    {each}" for each in finding.seen)
            remedy = finding.remedy or assumption.remedy
            if verdict is Verdict.CONTRADICTED:
                yield f"    Remedy: {remedy}"
            elif verdict is Verdict.COMPARE:
                yield f"    If it differs: {remedy}"


def _refusals(inspection: Inspection) -> Iterator[str]:
    """Of the profile's own addresses. Neighbours that were refused alike share a line."""
    survey, names = inspection.evidence.survey, defaultdict(list)
    for value in inspection.evidence.refused:
        names[position(value)].append(value.parameter.path)
    runs: list[list[RefusedRead]] = []
    for each in survey.refused():
        words, addresses = survey.words[each.table], range(each.address, each.address + each.count)
        if any((each.table, address) in names for address in addresses):
            last = runs[-1][-1] if runs else None
            if not last or (last.table, last.address + last.count, last.exception) != (
                each.table,
                each.address,
                each.exception,
            ):
                runs.append([])
            runs[-1].append(each)
        elif each.count > 1 and addresses[0] in words and addresses[-1] in words:
            cause = "in one read" if all(a in words for a in addresses) else "with its gaps"
            yield f"{_span([each])} {cause}; the gateway splits such a read by itself"
    for run in runs:
        addresses = range(run[0].address, run[-1].address + run[-1].count)
        paths = [path for address in addresses for path in names[run[0].table, address]]
        rest = f" and {len(paths) - _SHOWN_OF_A_KIND} more" * (len(paths) > _SHOWN_OF_A_KIND)
        yield f"{_span(run)}: {', '.join(paths[:_SHOWN_OF_A_KIND])}{rest}"


def _span(run: list[RefusedRead]) -> str:
    first, last = run[0], run[-1].address + run[-1].count - 1
    answer = "no reply" if first.exception is None else f"exception {first.exception:02X}"
    end = f" to {address_text(last)}" if last > first.address else ""
    return f"{answer} for {first.table} {address_text(first.address)}{end}"


def _doubts(inspection: Inspection) -> Iterator[str]:
    by_definition: defaultdict[Definition, list[Doubt]] = defaultdict(list)
    for doubt in inspection.doubts:
        by_definition[doubt.value.parameter.definition].append(doubt)
    for doubts in by_definition.values():
        for doubt in doubts[:_SHOWN_OF_A_KIND]:
            # With the wrong address, another order would only happen to look right.
            orders = "" if inspection.better_shifts else ", or ".join(doubt.other_orders)
            advice = f"; it would be {orders}" if orders else ""
            yield f"{doubt.value.parameter.path} {doubt.problem}{advice}"
        if len(doubts) > _SHOWN_OF_A_KIND:
            yield f"    and {len(doubts) - _SHOWN_OF_A_KIND} more like these"
    for shift in inspection.better_shifts:
        way, change = ("higher", "add 1 to") if shift > 0 else ("lower", "subtract 1 from")
        yield f"The map fits better one address {way}; {change} each address in the profile"
    if inspection.mismatch:
        yield f"{inspection.controller.name} {inspection.mismatch}"
        yield "Correct that first, and inspect again."
