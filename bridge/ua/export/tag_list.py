"""The tag list: CSV with one row a variable, which Excel opens as it stands."""

import csv
import io
from collections.abc import Iterator, Mapping

from bridge.config import ControllerSettings
from bridge.config.recipes import RECIPES
from bridge.config.settings import Gateway
from bridge.files.spreadsheet import as_cell
from bridge.profile.layout import Layout
from bridge.ua.bindings import Aspect, Binding
from bridge.ua.export.tree import ExportedTag, Tree
from bridge.ua.model import Model, instance_id
from bridge.ua.model.build import LINES

# Scripts read these by name and by position: add new ones at the end.
COLUMNS = (
    *("node_id", "display_name", "data_type", "access", "unit", "symbol", "table", "address"),
    *("description", "line", "controller", "channel", "label", "min", "max", "values", "role"),
    "write_address",
)
Row = Mapping[str, object]


def tag_list(gateway: Gateway, model: Model) -> bytes:
    text = io.StringIO()
    writer = csv.DictWriter(text, COLUMNS)
    writer.writeheader()
    for row in _rows(gateway, Tree(model)):
        writer.writerow({column: as_cell(value) for column, value in row.items()})
    return text.getvalue().encode("utf-8-sig")  # Without the mark, Excel assumes a code page.


def _rows(gateway: Gateway, tree: Tree) -> Iterator[Row]:
    for line in gateway.lines:
        for controller in line.controllers:
            for row in _of_controller(controller, tree):
                yield {**row, "line": line.name, "controller": controller.name}
        for tag in tree.tags(instance_id(f"{LINES}.{line.name}")):
            yield {**_variable(tag, tree), "line": line.name}
    if gateway.recipes:
        yield from (_variable(tag, tree) for tag in tree.tags(instance_id(RECIPES)))


def _of_controller(controller: ControllerSettings, tree: Tree) -> Iterator[Row]:
    owners: dict[str, Row] = {controller.name: {}}
    for channel in range(1, controller.layout.channels + 1):
        place = {"channel": channel, "label": controller.label(channel)}
        owners[f"{controller.name}.Channel{channel}"] = place
    for path, owner in owners.items():
        for tag in tree.tags(instance_id(path)):
            yield {**_variable(tag, tree), **_register(tag, controller.layout), **owner}


def _variable(tag: ExportedTag, tree: Tree) -> Row:
    own = tag.node.attributes
    data_type, members = tree.data_type(tag.node)
    low, high = tag.limits or ("", "")
    return {
        "node_id": tag.node.node_id.to_string(),
        "display_name": own.display_name,
        "data_type": data_type,
        "access": "rw" if own.writable else "r",
        "unit": tag.unit,
        "description": tag.node.description,
        "min": low,
        "max": high,
        "values": ", ".join(f"{each.Value}={each.Name}" for each in members),
        "role": own.role.name.lower() if own.writable else "",
    }


def _register(tag: ExportedTag, layout: Layout) -> Row:
    binding = tag.node.binding
    if not isinstance(binding, Binding) or binding.aspect is not Aspect.VALUE:
        return {}
    parameter = layout.parameters[binding.key]
    row: dict[str, object] = {"symbol": parameter.definition.symbol}
    if parameter.address is not None:
        row |= {"table": parameter.definition.table.value, "address": parameter.address}
        row["write_address"] = parameter.write_address
    return row
