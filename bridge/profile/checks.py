"""Mistakes that show only once a profile is laid out."""

from bridge.errors import InputError
from bridge.profile import codec, purposes
from bridge.profile.layout import Layout, Parameter, split_channel
from bridge.profile.schema import Command, Kind

# The address space puts these on every controller.
TAKEN_NAMES = frozenset(
    {"Diagnostics", "DeviceHealth", "UnsavedChanges", "Manufacturer", "Model", "SerialNumber"}
    | {"DeviceManual", "DeviceRevision", "SoftwareRevision", "HardwareRevision", "RevisionCounter"}
)
# And these wherever there are methods or alarms.
TAKEN_LEVELS = frozenset({"Commands", "Conditions"})


def check_layout(layout: Layout) -> None:
    profile, parameters = layout.profile, layout.parameters
    if not any(parameter.address is not None for parameter in parameters.values()):
        raise InputError(f"profile {profile.name} has no registers; add some under 'parameters'")
    origins = {path: parameter.definition.origin for path, parameter in parameters.items()}
    for path, command in layout.commands.items():
        if path in origins:
            command.origin.fail(f"{path} is also a parameter; rename one")
        origins[path] = command.origin
        _check_command(layout, command)
    for path, origin in origins.items():
        levels = path.split(".")
        if levels[0] in TAKEN_NAMES or not TAKEN_LEVELS.isdisjoint(levels):
            origin.fail("the server uses this name itself; choose another")
        if levels[0].startswith("Channel0") or not split_channel(path)[1]:
            origin.fail("Channel1, Channel2 and so on are the channels; choose another name")
        for depth in range(1, len(levels)):
            if (above := ".".join(levels[:depth])) in origins:
                origin.fail(f"{above} is a parameter or command, so nothing can stand below it")
    if (summary := parameters[purposes.ALARM_SUMMARY].definition).kind is not Kind.BOOLEAN:
        summary.origin.fail("every controller has a Boolean of this name; choose another")
    for parameter in parameters.values():
        _check_address(layout, parameter)
    for name, paths in profile.identity.items():
        if not all(path in parameters for path in paths):
            raise InputError(f"profile {profile.name}: identity {name} names no parameter")


def _check_command(layout: Layout, command: Command) -> None:
    if command.write and layout.parameters[command.write].address is None:
        command.origin.fail(f"{command.write} is not a register")
    if command.write:
        target_definition = layout.parameters[command.write].definition
        low, high = codec.content_range(target_definition)
        if not target_definition.write_table.writable:
            command.origin.fail(f"{command.write} is not a holding register or a coil")
        if not low <= (command.value or 0) <= high:
            command.origin.fail(f"{command.write} holds {low:g} to {high:g}; correct the 'value'")
    if command.each and not layout.channels:
        command.origin.fail("'each' needs channels")
    for channel in range(1, layout.channels + 1) if command.each else ():
        target = layout.commands.get(f"Channel{channel}.{command.each}")
        if target is None or target.each or target.inputs:
            command.origin.fail(f"channel {channel} has no plain command {command.each}")
    if (command.address or 0) > 0xFFFF:
        command.origin.fail(f"{command.name} lies past address 0xFFFF; check the stride")


def _check_address(layout: Layout, parameter: Parameter) -> None:
    if parameter.address is None:
        return
    definition, frames = parameter.definition, layout.profile.frames
    last = parameter.address + definition.words - 1
    if max(last, (parameter.write_address or 0) + definition.words - 1) > 0xFFFF:
        definition.origin.fail(f"{parameter.path} lies past address 0xFFFF; check the stride")
    if definition.words > (min(frames.read, frames.write) if definition.writable else frames.read):
        definition.origin.fail("is longer than a frame; raise the limits under 'frames'")
    for table, first, end in layout.forbidden:
        if table is definition.table and first <= last and parameter.address <= end:
            definition.origin.fail(
                f"{parameter.path} lies on reserved address {max(first, parameter.address)}"
            )
