"""From the list's file to the profile's, all or nothing."""

import os
import re
import tempfile
from collections.abc import Sequence
from pathlib import Path

from bridge.errors import BridgeError, InputError
from bridge.files.atomic import replace_file
from bridge.files.document import PROFILE_LIMITS
from bridge.files.text import read_bytes
from bridge.importer.choices import Choices
from bridge.importer.clashes import check_names, check_places, renamed
from bridge.importer.columns import assign_columns
from bridge.importer.delimited import read_csv
from bridge.importer.dialects import dialect_of
from bridge.importer.findings import Findings
from bridge.importer.header import Sheet
from bridge.importer.register import Register
from bridge.importer.registers import read_registers
from bridge.importer.render import render, shortened
from bridge.importer.table import tidy
from bridge.importer.workbook import read_xlsx
from bridge.profile.expand import expand
from bridge.profile.load import load_profile

MAX_BYTES = 4 * 1024 * 1024


def import_table(table: Path, output: Path, choices: Choices, replace: bool = False) -> list[str]:
    """Write the profile. Returns what to tell the user: what was made, and what was assumed."""
    sheet, findings = _read_sheet(table, choices), Findings()
    dialect = dialect_of(sheet.header.row)
    choices = dialect.preset(choices)
    if dialect.assumption:
        findings.assume(dialect.assumption)
    registers = _good_registers(sheet, table, choices, findings)
    notes = list(findings.assumptions())
    if skipped := findings.bad_rows:
        notes += [f"Left out {_count(len(skipped), 'bad row')}:", *findings.problems()]
    name = re.sub(r"[^\w-]+", "_", output.stem)[:64] or "imported"

    def profile(registers: Sequence[Register]) -> bytes:
        comments = [f"Imported from {tidy(table.name)}.", *notes]
        return render(name, registers, choices.word_order or "high_first", comments).encode()

    content = profile(registers)
    for length in (200, 40, 0):
        if len(content) > PROFILE_LIMITS.size:
            notes = [note for note in notes if not note.startswith("Descriptions are cut")]
            notes.append(f"Descriptions are cut to {length} characters, to fit in a profile.")
            content = profile([shortened(each, length) for each in registers])
    _check_loads(content, table)
    _write(output, content, table, replace)
    if code_page := sheet.guessed_code_page:
        notes.append(f"The text is taken for {code_page}. If it looks wrong, use --encoding.")
    channels = max(register.channel for register in registers)
    counted = _count(len(registers), "register")
    return [f"Wrote {output}: {counted}, {_count(channels, 'channel')}.", *notes]


def _read_sheet(path: Path, choices: Choices) -> Sheet:
    content = read_bytes(path, MAX_BYTES)
    if content.startswith(b"PK\x03\x04"):
        return read_xlsx(content, path, choices)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(f"{path}: an old xls file, or one with a password; save it as plain xlsx")
    return read_csv(content, path, choices)


def _good_registers(
    sheet: Sheet, path: Path, choices: Choices, findings: Findings
) -> list[Register]:
    columns = assign_columns(sheet, choices, path)
    registers = read_registers(sheet, columns, choices, findings)
    if choices.rename:
        registers = renamed(registers, findings)
    check_places(registers, choices, findings)
    bad = findings.bad_rows
    check_names([each for each in registers if each.row not in bad], findings)
    if columns.unread:
        titles = (sheet.header.title(index)[:60] for index in columns.unread)
        findings.assume(f"Columns not read: {', '.join(titles)}.")
    bad = findings.bad_rows
    registers = [each for each in registers if each.row not in bad]
    may_skip = registers and not findings.is_ambiguous
    if bad and not (may_skip and choices.skip_bad_rows):
        first = f"{path}: {_count(len(bad), 'bad row')}; nothing was written"
        last = ["To import the other rows, use --skip-bad-rows."] if may_skip else []
        raise InputError("\n".join([first, *findings.problems(), *last]))
    if not registers:
        raise InputError(f"{path}: no register stands below the header")
    return registers


def _check_loads(content: bytes, table: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        draft = Path(folder) / "profile.yaml"
        draft.write_bytes(content)
        try:
            profile = load_profile(draft)
            expand(profile, profile.channels[-1])
        except InputError as error:
            reason = str(error).removeprefix(str(draft)).lstrip(":0123456789 ")
            raise InputError(f"{table}: makes no valid profile: {reason}") from None


def _write(output: Path, content: bytes, table: Path, replace: bool) -> None:
    try:
        if output.exists() and (output.samefile(table) or not output.is_file()):
            raise InputError(f"{output}: is the list itself, or no file; name another after -o")
        if os.path.lexists(output) and not replace:
            raise InputError(f"{output}: exists already; name another, or replace it with --force")
        replace_file(Path(os.path.realpath(output)), content)
    except OSError as error:
        failure = InputError if isinstance(error, FileNotFoundError) else BridgeError
        raise failure(f"{output}: cannot be written: {error.strerror}") from None


def _count(number: int, noun: str) -> str:
    return f"{number or 'no'} {noun}{'' if number == 1 else 's'}"
