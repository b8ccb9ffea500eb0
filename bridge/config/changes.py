"""What differs between two readings of a gateway file, in words."""

from collections.abc import Iterator, Mapping
from dataclasses import fields
from typing import Any

from bridge.config.settings import Gateway
from bridge.runtime.settings import ControllerSettings, LineSettings


def restart_keys(old: Gateway, new: Gateway) -> list[str]:
    """Those that differ, and that only a restart takes up."""
    return [f"server.{key}" for key in _differing(_keys(old.server), _keys(new.server))]


def changes(old: Gateway, new: Gateway) -> list[str]:
    """Those that a reload takes up."""
    before, after = _parts(old), _parts(new)
    found = [f"Remove {name}" for name in before if name not in after]
    for name, keys in after.items():
        if name not in before:
            found.append(f"Add {name}")
        elif differing := _differing(before[name], keys):
            found.append(f"Change {name}: {', '.join(differing)}")
    return found


def _parts(gateway: Gateway) -> dict[str, dict[str, object]]:
    parts = {}
    for line in gateway.lines:
        parts[f"line {line.name}"] = _line_keys(line)
        for controller in line.controllers:
            parts[f"controller {controller.name}"] = _controller_keys(controller, line)
    return parts | dict(_sections(gateway))


def _sections(gateway: Gateway) -> Iterator[tuple[str, dict[str, object]]]:
    for name, section in _keys(gateway).items():
        if section is not None and name not in ("server", "lines", "path"):
            yield name, _keys(section)


def _line_keys(line: LineSettings) -> dict[str, object]:
    keys = _keys(line.link) | _keys(line.link.serial)
    del keys["serial"]
    return keys | {"poll.process": line.process_period, "poll.settings": line.settings_period}


def _controller_keys(controller: ControllerSettings, line: LineSettings) -> dict[str, object]:
    keys, layout = _keys(controller), controller.layout
    del keys["layout"], keys["driver"]
    return keys | {
        "line": line.name,
        "profile": layout.profile,
        "channels": layout.channels,
        "options": layout.options,
        "overrides": layout.overrides,
    }


def _keys(settings: Any) -> dict[str, object]:
    return {field.name: getattr(settings, field.name) for field in fields(settings)}


def _differing(before: Mapping[str, object], after: Mapping[str, object]) -> list[str]:
    return [key for key in after if before[key] != after[key]]
