"""Asks every unit in every likely serial format, and identifies those that answer."""

import asyncio
import contextlib
import sys
from collections.abc import AsyncIterator, Sequence
from dataclasses import dataclass, field
from typing import NoReturn

from tqdm import tqdm

from bridge.modbus import (
    EchoHeard,
    Garbled,
    Link,
    LinkDown,
    LinkSettings,
    NoReply,
    Rs485,
    parse_port,
)
from bridge.scan.families import Identity, identify
from bridge.scan.reader import Unclear, UnitReader, connect, stranger
from bridge.wire import Parity, SerialFormat

_BAUDS = (9600, 19200, 38400, 115200, 57600, 4800)
_CHARACTERS: tuple[tuple[Parity, int], ...] = (("none", 1), ("none", 2), ("even", 1), ("odd", 1))
_QUICK = 0.06  # Seconds: a controller's turnaround and a USB adapter's 16 ms, with room to spare.
_PATIENT = 0.3
_LATE_UNITS = round(_PATIENT / _QUICK)


@dataclass
class FoundUnit:
    """One device that answered."""

    unit: int
    formats: list[SerialFormat]
    """Several, where the port or the device does not mind the difference."""
    identity: Identity | None = None
    doubt: str = ""
    """Why there is no identity."""
    seen: Sequence[str] = ()


@dataclass
class Sweep:
    port: str
    units: Sequence[int]
    formats: Sequence[SerialFormat]
    timeout: float | None = None
    """None for a quick first question and a patient second look."""
    rs485: Rs485 | None = None
    echo: bool = False
    findings: list[FoundUnit] = field(default_factory=list)
    noise: dict[SerialFormat, list[int]] = field(default_factory=dict)
    """The units that drew bytes, but never a valid reply."""

    @property
    def remote(self) -> bool:
        """Whether the serial format is a converter's business."""
        return parse_port(self.port) is not None


def likely_formats(baud: int | None, parity: Parity | None) -> list[SerialFormat]:
    return [
        SerialFormat(rate, *character)
        for rate in ([baud] if baud else _BAUDS)
        for character in _CHARACTERS
        if parity in (None, character[0])
    ]


async def sweep(survey: Sweep) -> None:
    """Fill in the survey's results. What was found stays there if the sweep is interrupted."""
    formats = survey.formats[:1] if survey.remote else survey.formats
    total = len(formats) * len(survey.units)
    with tqdm(total=total, file=sys.stderr, unit="unit", mininterval=0.5) as progress:
        sweeper = _Sweeper(survey, progress)
        for done, serial in enumerate(formats):
            progress.set_description(survey.port if survey.remote else str(serial))
            try:
                await sweeper.try_format(serial)
            except EchoHeard:
                survey.echo = True
                progress.n = done * len(survey.units)
                await sweeper.try_format(serial)


class _Sweeper:
    def __init__(self, survey: Sweep, progress: "tqdm[NoReturn]") -> None:
        self._survey = survey
        self._progress = progress
        self._known: dict[tuple[int, tuple[int, ...] | None], FoundUnit] = {}

    async def try_format(self, serial: SerialFormat) -> None:
        survey = self._survey
        patient = survey.timeout or _PATIENT
        quick = patient if survey.timeout or survey.remote else _QUICK
        async with self._link(serial, quick) as link:
            suspects = await self._call_roll(link)
        if suspects:
            async with self._link(serial, patient) as link:
                for address in suspects:
                    await self._examine(link, address)

    @contextlib.asynccontextmanager
    async def _link(self, serial: SerialFormat, timeout: float) -> AsyncIterator[Link]:
        survey = self._survey
        settings = LinkSettings(survey.port, serial, timeout, echo=survey.echo, rs485=survey.rs485)
        link = Link("scan", settings)
        try:
            await connect(link)
            yield link
        finally:
            await link.close()

    async def _call_roll(self, link: Link) -> list[int]:
        """The units that are worth a patient look."""
        units = self._survey.units
        suspects: set[int] = set()
        for index, address in enumerate(units):
            discarded = link.counters.discarded
            answer = await _knock(link, address)
            if answer is None or isinstance(answer, Garbled):
                suspects.add(address)
            if link.counters.discarded > discarded:
                # A slow unit's reply, which came while a later one was being asked.
                suspects.update(units[max(0, index - _LATE_UNITS) : index + 1])
            self._progress.update()
        discarded = link.counters.discarded
        await asyncio.sleep(max(0, _PATIENT - link.settings.timeout))
        if link.counters.discarded > discarded:
            suspects.update(units[-_LATE_UNITS:])
        return sorted(suspects)

    async def _examine(self, link: Link, address: int) -> None:
        survey, serial = self._survey, link.settings.serial
        if await _knock(link, address) and (failure := await _knock(link, address)):
            if isinstance(failure, Garbled):
                survey.noise.setdefault(serial, []).append(address)
            return
        reader = UnitReader(link, address)
        finding = FoundUnit(address, list(survey.formats) if survey.remote else [serial])
        signature = None
        try:
            signature = await reader.signature()
            known = self._known.get((address, signature))
            if known and known.identity:
                known.formats.append(serial)
                return
            finding.identity = await identify(reader)
        except Unclear as error:
            finding.doubt, finding.seen = str(error), reader.seen()
        self._record(finding, signature)

    def _record(self, finding: FoundUnit, signature: tuple[int, ...] | None) -> None:
        if known := self._known.get((finding.unit, signature)):
            if not finding.identity:
                known.formats += finding.formats
                return
            self._survey.findings.remove(known)
        self._known[finding.unit, signature] = finding
        self._survey.findings.append(finding)
        what = finding.identity.profile if finding.identity else "not identified"
        self._progress.write(f"unit {finding.unit}: {what}", file=sys.stderr)


async def _knock(link: Link, address: int) -> NoReply | None:
    """None if the unit answers, else how it failed to."""
    try:
        try:
            await link.probe(stranger(address))
        except LinkDown:
            await connect(link)  # A converter may drop the connection; a missing port fails here.
            await link.probe(stranger(address))
    except EchoHeard:
        raise
    except NoReply as error:
        return error
    return None
