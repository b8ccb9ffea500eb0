"""From a profile to a layout: repeat the groups, apply the overrides, resolve the names."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from bridge.errors import InputError
from bridge.files.document import suggest
from bridge.profile import purposes
from bridge.profile.checks import check_layout
from bridge.profile.consistency import overridden
from bridge.profile.layout import Layout, Parameter, split_channel
from bridge.profile.names import Names
from bridge.profile.schema import (
    Command,
    Definition,
    Group,
    Override,
    Profile,
)
from bridge.wire import Table

MAX_PARAMETERS = 50_000


@dataclass(frozen=True, slots=True)
class _Copy:
    """One copy of a group."""

    group: Group
    prefix: str  # "Channel3.Program.Segment2."
    generic: str  # "Channel.Program.Segment."
    index: int  # from 0
    offset: int  # what the enclosing groups add to an address

    def address(self, first: int, stride: int | None, per_word: int = 1) -> int:
        step = self.group.stride if stride is None else stride
        return first + self.offset + self.index // per_word * step


@dataclass(frozen=True, slots=True)
class _Row:
    """One parameter, before it has its place."""

    copy: _Copy
    definition: Definition
    # The keys that an override gave for this copy alone. No stride is added to such an address.
    own_keys: frozenset[str] = frozenset()


def expand(
    profile: Profile,
    channels: int,
    options: Mapping[str, str] | None = None,
    overrides: Sequence[Override] = (),
) -> Layout:
    chosen = {name: next(iter(choices)) for name, choices in profile.options.items()}
    chosen |= options or {}
    by_options = [each for name, choice in chosen.items() for each in profile.options[name][choice]]
    copies = list(islice(_copies(_Copy(profile.root, "", "", 0, 0), channels), MAX_PARAMETERS))
    if len(copies) == MAX_PARAMETERS:
        raise InputError(f"profile {profile.name} has {MAX_PARAMETERS} groups or more; use fewer")
    rows = _rows(copies, channels)
    for override in [*by_options, *overrides]:
        _apply(override, rows)

    parameters = {path: _place(path, row, channels) for path, row in rows.items()}
    names = Names(parameters)
    for parameter in parameters.values():
        names.bind(parameter)
    commands: dict[str, Command] = {}
    for path, command in _commands(copies, channels, names):
        if commands.setdefault(path, command) is not command:
            command.origin.fail(f"{path} is defined twice; rename one")
    purposes.assign(parameters, commands.values())
    loops = tuple(purposes.control_loops(parameters, commands, channels))
    purposes.add_write_rules(parameters, loops)
    alarms = tuple(purposes.alarm_rules(parameters))
    purposes.add_alarm_summaries(parameters, alarms)
    layout = Layout(
        profile,
        channels,
        chosen,
        tuple(overrides),
        parameters,
        commands,
        {copy.prefix[:-1]: copy.group.description for copy in copies[1:]},
        (*profile.reserved, *_write_only(parameters.values(), commands.values())),
        alarms,
        purposes.tune_flags(parameters),
        purposes.twins(commands.values()),
        commands.get(purposes.SAVE_COMMAND),
        purposes.KEEP_SWITCH if purposes.KEEP_SWITCH in parameters else "",
        loops,
    )
    check_layout(layout)
    return layout


def _copies(copy: _Copy, channels: int) -> Iterator[_Copy]:
    yield copy
    for group in copy.group.groups:
        for index in range(channels if group.count is None else group.count):
            prefix = f"{copy.prefix}{group.name}{group.first + index}."
            inner = _Copy(
                group, prefix, f"{copy.generic}{group.name}.", index, copy.address(0, None)
            )
            yield from _copies(inner, channels)


def _rows(copies: Iterable[_Copy], channels: int) -> dict[str, _Row]:
    rows: dict[str, _Row] = {}
    for copy in copies:
        for definition in copy.group.definitions:
            path = copy.prefix + definition.name
            if path in rows:
                definition.origin.fail(f"{path} is defined twice; rename one")
            if len(rows) == MAX_PARAMETERS:
                definition.origin.fail(f"more than {MAX_PARAMETERS} parameters; use fewer copies")
            if (split_channel(path)[0] or 0) <= channels:
                rows[path] = _Row(copy, definition)
    return rows


def _apply(override: Override, rows: dict[str, _Row]) -> None:
    changed: dict[Definition, Definition] = {}
    paths = _targets(override, rows)
    # A limit meant for a chamber's temperature must not widen that of its humidity.
    only_narrows = len({rows[path].definition.unit for path in paths}) > 1
    for path in paths:
        row = rows[path]
        definition = row.definition
        if definition not in changed:
            own = _narrowing(override, definition) if only_narrows else override
            changed[definition] = overridden(definition, own)
        given = set(override.changes)
        own_keys = row.own_keys | given if path == override.name else row.own_keys - given
        rows[path] = _Row(row.copy, changed[definition], own_keys)


def _narrowing(override: Override, definition: Definition) -> Override:
    changes = dict(override.changes)
    for key, narrower, limit in (("min", max, definition.min), ("max", min, definition.max)):
        if isinstance(wanted := changes.get(key), float) and limit is not None:
            changes[key] = narrower(wanted, limit)
    return replace(override, changes=changes)


def _targets(override: Override, rows: Mapping[str, _Row]) -> list[str]:
    """A whole path, a scale, a path within every channel or copy, or an unambiguous last name."""
    if override.name in rows:
        return [override.name]
    if found := [p for p, row in rows.items() if override.name == f"scales.{row.definition.scale}"]:
        return found
    generic = {path: row.copy.generic + row.definition.name for path, row in rows.items()}
    short = {path: re.sub(r"^Channel\d*\.", "", name) for path, name in generic.items()}
    if found := [p for p in rows if override.name in (generic[p], short[p], split_channel(p)[1])]:
        return found
    found = [path for path in rows if generic[path].endswith(f".{override.name}")]
    if len(meanings := sorted({short[path] for path in found})) > 1:
        override.origin.fail(f"could mean {' or '.join(meanings)}; write one of them")
    if not found:
        known = [*short.values(), *(name.rpartition(".")[2] for name in short.values())]
        override.origin.fail(
            f"this controller has no such parameter; {suggest(override.name, known)}"
        )
    return found


def _place(path: str, row: _Row, channels: int) -> Parameter:
    copy, definition, bits = row.copy, row.definition, row.definition.bit
    if definition.address is None:
        return Parameter(path, definition, None)

    def place(key: str, first: int) -> int:
        if key in row.own_keys:
            return first
        return copy.address(first + definition.row * channels, definition.stride, len(bits) or 1)

    written_at = definition.write_address
    return Parameter(
        path,
        definition,
        place("address", definition.address),
        bits[copy.index % len(bits)] if bits else None,
        None if written_at is None else place("write_address", written_at),
    )


def _write_only(
    parameters: Collection[Parameter], commands: Iterable[Command]
) -> list[tuple[Table, int, int]]:
    """The addresses that are written, and that no parameter is read from."""
    written = {(each.table, each.address) for each in commands if each.address is not None}
    read: set[tuple[Table, int]] = set()
    for parameter in parameters:
        definition = parameter.definition
        for word in range(definition.words):
            if parameter.address is not None:
                read.add((definition.table, parameter.address + word))
            if parameter.write_address is not None:
                written.add((definition.write_table, parameter.write_address + word))
    return [(table, address, address) for table, address in sorted(written - read)]


def _commands(
    copies: Iterable[_Copy], channels: int, names: Names
) -> Iterator[tuple[str, Command]]:
    for copy in copies:
        for command in copy.group.commands:
            path, origin = copy.prefix + command.name, command.origin
            if (split_channel(path)[0] or 0) > channels:
                continue
            scope = path.rpartition(".")[0]
            target = command.write and names.find(command.write, scope, origin)
            done = names.conditions(command.done, scope, origin)
            if target and not done and command.value is not None:
                done = ((target, frozenset([command.value])),)
            address = (
                None if command.address is None else copy.address(command.address, command.stride)
            )
            only_when = names.conditions(command.only_when, scope, origin)
            yield (
                path,
                replace(
                    command,
                    name=path,
                    aim=purposes.aim_of(path),
                    write=target,
                    address=address,
                    done=done,
                    only_when=only_when,
                ),
            )
