"""A layout's parameters and commands as members of a controller."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from asyncua import ua

from bridge.profile import codec
from bridge.profile.layout import Layout, Parameter, split_channel
from bridge.profile.scale import factory_limits, factory_unit
from bridge.profile.schema import CHANNEL, Command, Definition, Enumeration, Kind, Lookup
from bridge.ua.bindings import Aspect
from bridge.ua.model import attributes, diagnostics, ids
from bridge.ua.model.common import COMMANDS, COMMANDS_DESCRIPTION
from bridge.ua.model.ids import Id, standard
from bridge.ua.model.members import Member, member
from bridge.wire import Table

_PLAIN = {Kind.NUMBER: ids.DOUBLE, Kind.BOOLEAN: ids.BOOLEAN, Kind.TEXT: ids.STRING}
_TABLES = {
    Table.HOLDING: "holding register",
    Table.INPUT: "input register",
    Table.COIL: "coil",
    Table.DISCRETE: "discrete input",
}


def enumeration_name(enumeration: Enumeration) -> str:
    """The suffix keeps it apart from the object types, whatever the profile calls it."""
    return f"{enumeration.name}Enumeration"


@dataclass(frozen=True, slots=True)
class Registers:
    layout: Layout
    namespace: int  # of the profile's types
    channel_type: Callable[[int], ua.NodeId]
    read_only: bool = False
    history: bool = False
    # For a type, which stands for every address and has to allow for every override.
    declaring: bool = False

    def members(self) -> list[Member]:
        layout = self.layout
        leaves = [each for one in layout.parameters.values() for each in self._parameter(one)]
        leaves += [each for one in layout.commands.values() for each in self._command(one)]
        if layout.save_command:
            leaves.append(diagnostics.UNSAVED_CHANGES)
        found: dict[str, Member] = {}
        for channel in range(1, layout.channels + 1):
            self._add(self._level(f"{CHANNEL}{channel}"), found)
        for leaf in leaves:
            self._add(leaf, found)
        return list(found.values())

    def _add(self, new: Member, found: dict[str, Member]) -> None:
        parent = new.path.rpartition(".")[0]
        if parent and parent not in found:
            self._add(self._level(parent), found)
        found[new.path] = new

    def _level(self, path: str) -> Member:
        name = path.rpartition(".")[2]
        description = COMMANDS_DESCRIPTION if name == COMMANDS else self.layout.copies.get(path, "")
        channel, below = split_channel(path)
        if channel and not below:
            own = attributes.component(name, self.channel_type(channel), notifier=True)
            return Member(path, own, description)
        return Member(path, attributes.group(name), description)

    def _parameter(self, parameter: Parameter) -> Iterator[Member]:
        path, definition = parameter.path, parameter.definition
        is_number = definition.kind is Kind.NUMBER
        own = attributes.variable(
            path.rpartition(".")[2],
            self._data_type(definition),
            attributes.ANALOG_ITEM if is_number else attributes.DATA_VARIABLE,
            writable=definition.writable and not self.read_only,
            role=parameter.role,
            historizing=self.history and parameter.in_history,
        )
        yield Member(path, own, self._description(parameter), Aspect.VALUE, path)
        if not is_number:
            return
        if parameter.unit is not None:
            unit = attributes.unit_property(factory_unit(self.layout, parameter))
            varies = isinstance(parameter.unit, Lookup)
            yield member(path, unit, "", Aspect.UNIT if varies else None, path)
        limits = attributes.range_property(factory_limits(self.layout, parameter))
        varies = isinstance(parameter.decimals, Lookup) or bool(
            parameter.min_from or parameter.max_from
        )
        yield member(path, limits, "", Aspect.RANGE if varies else None, path)

    def _data_type(self, definition: Definition) -> ua.NodeId:
        if self.declaring and definition.kind is Kind.NUMBER and definition.words == 4:
            return standard(Id.Number)  # An override decides between Double and 64-bit integer.
        is_integer = definition.kind is Kind.NUMBER and definition.is_unscaled_int64
        if definition.kind in _PLAIN and not is_integer:
            return _PLAIN[definition.kind]
        if definition.enum:
            return ids.path_id(enumeration_name(definition.enum), self.namespace)
        if self.declaring:
            return standard(Id.Number)  # An override may give it a scale, and so make it a Double.
        low, high = codec.content_range(definition)
        if high > 0xFFFF_FFFF:
            return standard(Id.Int64 if low < 0 else Id.UInt64)
        if low < 0:
            return standard(Id.Int16 if high <= 0x7FFF else Id.Int32)
        return standard(Id.UInt16 if high <= 0xFFFF or definition.words == 1 else Id.UInt32)

    def _description(self, parameter: Parameter) -> str:
        definition = parameter.definition
        source = [definition.symbol] if definition.symbol else []
        if parameter.address is not None and not self.declaring:
            address = f"{_TABLES[definition.table]} {parameter.address} = 0x{parameter.address:04X}"
            source.append(_part_of_word(parameter) + address)
            if (written_at := parameter.write_address) is not None:
                source.append(f"written at {_TABLES[definition.write_table]} {written_at}")
        if not source:
            return definition.description
        return f"{definition.description} ({', '.join(source)})".lstrip()

    def _command(self, command: Command) -> Iterator[Member]:
        path, allowed = command.name, not self.read_only
        parent, _, name = path.rpartition(".")
        own = attributes.method(name, allowed, command.role)
        yield Member(path, own, command.description, Aspect.METHOD, path)
        if command.inputs:
            yield member(path, attributes.arguments_property("InputArguments", command.inputs))
        if command.outputs:
            yield member(path, attributes.arguments_property("OutputArguments", command.outputs))
        if not command.inputs and not command.outputs:
            twin = attributes.variable(name, ids.BOOLEAN, writable=allowed, role=command.role)
            beside = f"{parent}.{COMMANDS}" if parent else COMMANDS
            yield member(beside, twin, command.description, Aspect.TWIN, path)


def _part_of_word(parameter: Parameter) -> str:
    definition = parameter.definition
    what, first = ("digit", definition.digit) if parameter.bit is None else ("bit", parameter.bit)
    if first is None:
        return ""
    last = first + definition.width - 1
    return f"{what} {first} of " if first == last else f"{what}s {first}-{last} of "
