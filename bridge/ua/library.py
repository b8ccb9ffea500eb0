"""Loading no more of asyncua than a server of our own needs. It saves about 20 MB."""

import importlib.util
import itertools
import sys
from collections.abc import Callable, Iterator
from datetime import UTC
from importlib.machinery import PathFinder
from pathlib import Path
from types import ModuleType


def skip_unused_modules() -> None:
    """For a process that only serves, before it imports asyncua.

    The `__init__` of these packages does nothing but import asyncua's client and server, with
    their XML and PubSub. Empty packages take their place, from which modules import as usual.
    """
    for name in ("asyncua", "asyncua.common"):
        if name not in sys.modules and (spec := importlib.util.find_spec(name)):
            sys.modules[name] = importlib.util.module_from_spec(spec)
    # The standard nodes take only the time zone UTC from this, which brings 2 MB of modules.
    zones = ModuleType("dateutil.tz")
    vars(zones)["tzutc"] = lambda: UTC
    sys.modules.setdefault(zones.__name__, zones)


def standard_model_parts() -> Iterator[Callable[[object], None]]:
    """The functions that make namespace 0, in order.

    Imported, their code would stay in memory. Here each is loaded when it is due, and then freed.
    """
    package = Path(sys.modules["asyncua"].__path__[0], "server", "standard_address_space")
    for number in itertools.count(1):
        spec = PathFinder.find_spec(f"standard_address_space_services_{number}", [str(package)])
        if spec is None or spec.loader is None:
            return
        module = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
        yield getattr(module, f"create_standard_address_space_Services_{number}")
        vars(module).clear()  # A function and its module hold each other.
