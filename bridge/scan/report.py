"""The gateway file for what a sweep found. What cannot run as found becomes a comment."""

import json
import textwrap
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path

from bridge.controllers import profile_path
from bridge.profile.load import load_profile
from bridge.profile.schema import Profile
from bridge.scan.families import Identity
from bridge.scan.sweep import FoundUnit, Sweep
from bridge.wire import SerialFormat

_HEADER = """\
# Written by ua-bridge scan. Name the controllers before clients bind to them: a name is part of
# every NodeId. Clients must log in; add a user with `ua-bridge user add`."""


def gateway_file(survey: Sweep) -> tuple[str, int]:
    """The text, and the number of controllers that it runs."""
    findings = sorted(survey.findings, key=lambda finding: finding.unit)
    serial = max(survey.formats, key=lambda serial: _merit(findings, serial))
    running: dict[int, Identity] = {}
    remarks: list[str] = []
    for finding in findings:
        obstacle = _obstacle(finding, serial)
        if not obstacle and finding.unit in running:
            obstacle = "another controller has the same unit address"
        if finding.identity and not obstacle:
            running[finding.unit] = finding.identity
        else:
            remarks += ["", *_left_out(finding, obstacle, survey.remote)]
    for heard_at, units in survey.noise.items():
        if unexplained := [unit for unit in units if all(f.unit != unit for f in findings)]:
            remarks += [
                "",
                *_comment(
                    f"Only garbled replies came from unit {', '.join(map(str, unexplained))}"
                    f"{'' if survey.remote else f' at {heard_at}'}. Two controllers may share an "
                    "address, or the line has a second master or no termination."
                ),
            ]
    lines = [_HEADER, *_line(survey, serial, running)] if running else []
    return "".join(f"{line}\n" for line in [*lines, *remarks]).lstrip(), len(running)


def usual_causes(survey: Sweep) -> str:
    """Why a sweep may have found nothing."""
    if survey.remote:
        settings = [
            "the converter's baud rate or parity differs from the controllers'",
            "the converter speaks the other protocol: try tcp:// for rtu+tcp://, or the reverse",
        ]
    else:
        bauds = ", ".join(map(str, sorted({serial.baud for serial in survey.formats})))
        settings = [
            f"the baud rate is none of {bauds}, or the parity was not tried (--baud, --parity)",
            "this is not the adapter's port: look in /dev/serial/by-id",
        ]
    causes = [
        "A and B are swapped, or the common ground is missing",
        "the controllers are off, or not set to Modbus RTU (on a KCE, St-6-2 must be 1)",
        "their unit addresses were not tried (--units 1-247)",
        *settings,
        "they answer slowly (--timeout 1000)",
    ]
    return f"nothing answers on {survey.port}. The usual causes:" + "".join(
        f"\n  - {cause}" for cause in causes
    )


@cache
def _profile(name: str) -> Profile:
    return load_profile(profile_path(name, Path()))


def _offers(identity: Identity, serial: SerialFormat) -> list[tuple[object, Sequence[object]]]:
    """Each serial setting, with what the family offers for it, factory value first."""
    choices = _profile(identity.profile).serial
    return [
        (serial.baud, choices.bauds),
        (serial.parity, choices.parities),
        (serial.stop_bits, choices.stop_bits),
    ]


def _merit(findings: Sequence[FoundUnit], serial: SerialFormat) -> tuple[int, ...]:
    """A port has one format: the one that runs the most controllers, nearest their manuals'."""
    running = [f.identity for f in findings if f.identity and not _obstacle(f, serial)]
    offers = [pair for each in running for pair in _offers(each, serial)]
    listed = sum(value in offer for value, offer in offers)
    factory = sum(value in offer[:1] for value, offer in offers)
    return len(running), listed, factory, sum(serial in finding.formats for finding in findings)


def _obstacle(finding: FoundUnit, serial: SerialFormat) -> str:
    """Why the finding cannot be a controller on a line in this format; empty if it can."""
    identity = finding.identity
    if identity is None:
        return finding.doubt
    if identity.missing:
        return identity.missing
    lowest, highest = _profile(identity.profile).units
    if not lowest <= finding.unit <= highest:
        return f"its profile allows units {lowest} to {highest} only"
    if serial not in finding.formats:
        return f"this line is at {serial}; set them alike, or give it a port of its own"
    return ""


def _line(survey: Sweep, serial: SerialFormat, running: dict[int, Identity]) -> Iterator[str]:
    # In the file, a relative path would start at the file's folder.
    port = survey.port if survey.remote else str(Path(survey.port).absolute())
    yield "lines:"
    yield "  - name: line1"
    yield f"    port: {json.dumps(port, ensure_ascii=False)}"
    if survey.remote:
        yield "    # Not measured: make these the converter's settings. They size the timeouts."
    yield f"    baud: {serial.baud}"
    yield f"    parity: {serial.parity}"
    yield f"    stop_bits: {serial.stop_bits}"
    if survey.timeout:
        yield f"    timeout: {round(survey.timeout * 1000)}ms"
    if survey.echo:
        yield "    echo: true"
    if rs485 := survey.rs485:
        chosen = [f"rts: {rs485.rts}"] if rs485.rts else []
        for key, delay in (("rts_before", rs485.rts_before), ("rts_after", rs485.rts_after)):
            chosen += [] if delay is None else [f"{key}: {round(delay * 1000)}ms"]
        yield f"    rs485: {{{', '.join(chosen)}}}" if chosen else "    rs485: true"
    yield "    controllers:"
    for unit, identity in running.items():
        yield from (f"      {line}" for line in _controller(unit, identity))


def _controller(unit: int, identity: Identity) -> Iterator[str]:
    yield f"- name: Unit{unit}"
    yield f"  profile: {identity.profile}"
    yield f"  unit: {unit}"
    if identity.note:
        yield f"  # {identity.note}"
    if identity.channels:
        yield f"  channels: {identity.channels}"
    if identity.options:
        options = ", ".join(f"{name}: {choice}" for name, choice in identity.options.items())
        yield f"  options: {{{options}}}"


def _left_out(finding: FoundUnit, obstacle: str, remote: bool) -> list[str]:
    where = f"Unit {finding.unit}" + ("" if remote else f" at {finding.formats[0]}")
    if finding.identity is None:
        head, details = f"{where} was not identified: {obstacle}.", finding.seen
    else:
        head = f"{where} is left out: {obstacle}."
        details = list(_controller(finding.unit, finding.identity))
    return [*_comment(head), *(f"#      {detail}" for detail in details)]


def _comment(text: str) -> list[str]:
    return textwrap.wrap(text, 100, initial_indent="# ", subsequent_indent="# ")
