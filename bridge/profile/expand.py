"""From a profile to a layout: repeat the groups, apply the overrides, resolve the names."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from bridge.errors import InputError
from bridge.files.document import suggest
from bridge.profile import keys, purposes
from bridge.profile.checks import check_layout
from bridge.profile.layout import Layout, Parameter, split_channel
from bridge.profile.names import Names
from bridge.profile.schema import (
    Command,
    Definition,
    Group,
    Override,
    Profile,
)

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

    parameters = {path: _place(path, *row, channels) for path, row in rows.items()}
    names = Names(parameters)
    for parameter in parameters.values():
        names.bind(parameter)
    commands: dict[str, Command] = {}
    for path, command in _commands(copies, channels, names):
        if commands.setdefault(path, command) is not command:
            command.origin.fail(f"{path} is defined twice; rename one")
    purposes.assign(parameters, commands.values())
    alarms = tuple(purposes.alarm_rules(parameters))
    purposes.add_alarm_summaries(parameters, alarms)
    write_only = [
        (c.table, c.address, c.address) for c in commands.values() if c.address is not None
    ]
    readable = {(p.definition.table, p.address) for p in parameters.values()}
    layout = Layout(
        profile,
        channels,
        chosen,
        parameters,
        commands,
        {copy.prefix[:-1]: copy.group.description for copy in copies[1:]},
        (*profile.reserved, *(span for span in write_only if span[:2] not in readable)),
        alarms,
        purposes.tune_flags(parameters),
        commands.get(purposes.SAVE_COMMAND),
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


def _rows(copies: Iterable[_Copy], channels: int) -> dict[str, tuple[_Copy, Definition]]:
    rows: dict[str, tuple[_Copy, Definition]] = {}
    for copy in copies:
        for definition in copy.group.definitions:
            path = copy.prefix + definition.name
            if path in rows:
                definition.origin.fail(f"{path} is defined twice; rename one")
            if len(rows) == MAX_PARAMETERS:
                definition.origin.fail(f"more than {MAX_PARAMETERS} parameters; use fewer copies")
            if (split_channel(path)[0] or 0) <= channels:
                rows[path] = copy, definition
    return rows


def _apply(override: Override, rows: dict[str, tuple[_Copy, Definition]]) -> None:
    changed: dict[Definition, Definition] = {}
    paths = _targets(override, rows)
    # A limit meant for a chamber's temperature must not widen that of its humidity.
    only_narrows = len({rows[path][1].unit for path in paths}) > 1
    for path in paths:
        copy, definition = rows[path]
        if definition not in changed:
            own = _narrowing(override, definition) if only_narrows else override
            changed[definition] = keys.overridden(definition, own)
        if path == override.name and "address" in override.changes:
            copy = replace(copy, index=copy.index % max(len(definition.bit), 1), offset=0)
        rows[path] = copy, changed[definition]


def _narrowing(override: Override, definition: Definition) -> Override:
    changes = dict(override.changes)
    for key, narrower, limit in (("min", max, definition.min), ("max", min, definition.max)):
        if isinstance(wanted := changes.get(key), float) and limit is not None:
            changes[key] = narrower(wanted, limit)
    return replace(override, changes=changes)


def _targets(override: Override, rows: Mapping[str, tuple[_Copy, Definition]]) -> list[str]:
    """A whole path, a path within every channel or copy, or a last name that only one row has."""
    if override.name in rows:
        return [override.name]
    generic = {path: copy.generic + definition.name for path, (copy, definition) in rows.items()}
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


def _place(path: str, copy: _Copy, definition: Definition, channels: int) -> Parameter:
    if definition.address is None:
        return Parameter(path, definition, None)
    bits = definition.bit
    first = definition.address + definition.row * channels
    address = copy.address(first, definition.stride, len(bits) or 1)
    return Parameter(path, definition, address, bits[copy.index % len(bits)] if bits else None)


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
                    write=target,
                    address=address,
                    done=done,
                    only_when=only_when,
                ),
            )
