"""Which files an export makes, and putting them in place."""

from pathlib import Path

from bridge.config.settings import Gateway
from bridge.errors import BridgeError, InputError
from bridge.files.atomic import output_file
from bridge.ua.export import nodeset
from bridge.ua.export.ignition import ignition_tags
from bridge.ua.export.tag_list import tag_list
from bridge.ua.model import Model, build_model
from bridge.ua.model.ids import INSTANCES

FORMATS = {"nodeset": ".xml", "csv": ".csv", "ignition": ".json"}
STANDARD_OUTPUT = Path("-")


def export(
    gateway: Gateway,
    path: Path,
    form: str | None = None,
    split: bool = False,
    connection: str | None = None,
) -> list[Path]:
    """Write the files and return their paths. Without a `form`, the path's ending decides."""
    by_ending = (name for name, ending in FORMATS.items() if path.suffix.lower() == ending)
    form = form or next(by_ending, "nodeset")
    if split and (form != "nodeset" or path == STANDARD_OUTPUT):
        raise InputError("--split makes several NodeSet files; give a folder, and no other format")
    if connection is not None and form != "ignition":
        raise InputError("--connection is Ignition's name for this server; add --format ignition")

    model = build_model(gateway)
    if split:
        files = _split(model, path)
    elif form == "nodeset":
        files = {path: nodeset.whole(model)}
    elif form == "csv":
        files = {path: tag_list(gateway, model)}
    else:
        files = {path: ignition_tags(gateway, model, connection or gateway.server.name)}

    try:
        for target in files:
            _check(target, gateway, may_lack_folder=split and target.parent == path)
        for target, content in files.items():
            _write(target, content)
    except OSError as error:
        raise BridgeError(f"cannot write {target}: {error.strerror}") from None
    return [target for target in files if target != STANDARD_OUTPUT]


def _split(model: Model, path: Path) -> dict[Path, bytes]:
    """`path` is the folder; or the instances' file, and the types go beside it."""
    is_file = path.suffix.lower() == FORMATS["nodeset"]
    files = {}
    for index in nodeset.exported(model):
        target = (path.parent if is_file else path) / nodeset.file_name(model.by_index[index])
        files[path if is_file and index == INSTANCES else target] = nodeset.part(model, index)
    return files


def _check(path: Path, gateway: Gateway, may_lack_folder: bool) -> None:
    if path == STANDARD_OUTPUT:
        return
    folder = path.parent.parent if may_lack_folder and not path.parent.exists() else path.parent
    if not folder.is_dir():
        raise InputError(f"there is no folder {folder}; create it or choose another")
    if path.is_dir():
        raise InputError(f"{path} is a folder; give a file's name")
    layouts = {controller.layout for controller in gateway.controllers}
    sources = {each.definition.origin.path for one in layouts for each in one.parameters.values()}
    if path.exists() and any(
        source and path.samefile(source) for source in {gateway.path, *sources}
    ):
        raise InputError(f"the export is made from {path}; choose another name")


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(exist_ok=True)
    with output_file(path) as file:
        file.write(content)
