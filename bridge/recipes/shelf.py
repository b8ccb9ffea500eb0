"""The folder of recipes. A name is only ever looked up in the listing, never joined to a path."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from bridge.errors import InputError
from bridge.files.document import SETTINGS_LIMITS, load_document, suggest
from bridge.plant import ControllerView
from bridge.recipes.load import SettingsFile, read_settings
from bridge.status import Refusal, Status

MOST_RECIPES = 1000
_SUFFIXES = (".yaml", ".yml")


@dataclass(frozen=True, slots=True)
class RecipeFile:
    path: Path
    version: tuple[int, ...]  # changes whenever the file does
    twin: str = ""  # another file that gives the same name

    @property
    def name(self) -> str:
        return self.path.stem

    def load(self, controllers: Mapping[str, ControllerView]) -> SettingsFile:
        """Raises InputError."""
        if not self.name.isprintable():
            raise InputError(f"{self.path.name!a}: the name is not plain UTF-8 text; rename it")
        if self.twin:
            raise InputError(f"{self.path}: {self.twin} has the same name; keep one")
        if not self.path.is_file():
            raise InputError(f"{self.path}: it is not a plain file")
        if not self.path.resolve().is_relative_to(self.path.parent.resolve()):
            raise InputError(
                f"{self.path}: it is a link that leads out of the folder; copy the file"
            )
        return read_settings(load_document(self.path, SETTINGS_LIMITS), controllers)


def list_recipes(folder: Path) -> dict[str, RecipeFile]:
    """By name, in order. Raises InputError."""
    try:
        paths = [p for p in folder.iterdir() if p.suffix.lower() in _SUFFIXES and p.name[0] != "."]
    except OSError as error:
        raise InputError(f"{folder}: the recipes cannot be listed: {error.strerror}") from None
    if len(paths) > MOST_RECIPES:
        raise InputError(f"{folder}: it has more than {MOST_RECIPES} recipes; move some away")
    found: dict[str, RecipeFile] = {}
    for path in sorted(paths, key=lambda each: (each.stem.casefold(), each.name)):
        version: tuple[int, ...] = ()
        with suppress(OSError):  # Loading it will say why.
            status = path.stat()
            version = status.st_ino, status.st_size, status.st_ctime_ns
        twin = found[path.stem].path.name if path.stem in found else ""
        found[path.stem] = RecipeFile(path, version, twin)
    return found


def find_recipe(folder: Path, name: str) -> RecipeFile:
    """The letter case may be wrong where only one fits. Raises InputError or Refusal."""
    files = list_recipes(folder)
    wanted = name.strip().casefold()
    fitting = [name] if name in files else [each for each in files if each.casefold() == wanted]
    if len(fitting) == 1:
        return files[fitting[0]]
    known = list(filter(str.isprintable, files))
    remedy = suggest(name[:100], known) if known else "the folder has none"
    raise Refusal(Status.INVALID_ARGUMENT, f"there is no recipe {name[:100]!r}; {remedy}")
