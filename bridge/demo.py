"""A whole plant with no hardware: each family simulated on a pseudo-terminal of its own."""

import shlex
import socket
import tempfile
from contextlib import ExitStack, suppress
from functools import partial
from pathlib import Path

import yaml

from bridge.app import Running, serve
from bridge.config import load_gateway
from bridge.sim import FAMILIES, Controller, Kce, SerialBus, Us9256p

_PAGE_PORT = 8484
# Name, profile, channels, labels.
_CONTROLLERS = (
    ("Oven1", "tx800", 4, ("Preheat", "Soak", "Cure", "Cool-down")),
    ("HotRunner", "ai8x88", 8, ("Sprue", "Manifold")),
    ("Extruder", "mmc", 4, ("Feed", "Compression", "Metering", "Die")),
    ("Kiln", "kce", 1, ()),
    ("Chamber", "us9256p", 2, ("Temperature", "Humidity")),
)
# For Oven1: the setpoints, and the integral time of the curing zone.
_RECIPES = {"Epoxy": ((80, 120, 150, 60), 240), "PowderCoat": ((120, 180, 200, 80), 180)}


def run_demo(endpoint: str, page: str | None) -> None:
    """It runs from an ordinary gateway file, in a folder that goes when the demo ends."""
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="ua-bridge-demo-")))
        lines = []
        for name, profile, channels, labels in _CONTROLLERS:
            device = FAMILIES[profile](unit=1, channels=channels)
            _switch_on(device)
            bus = stack.enter_context(SerialBus([device], device.serial_format))
            controller = {"name": name, "profile": profile, "unit": 1, "channels": channels}
            controller["labels"] = dict(enumerate(labels, 1))
            lines.append({"name": profile, "port": bus.port, "controllers": [controller]})
        server = {"name": "demo", "endpoint": endpoint, "state_dir": "state"}
        gateway = {
            "server": {**server, "allow_unencrypted": True, "anonymous_role": "engineer"},
            "web": {"listen": page or f"127.0.0.1:{_PAGE_PORT if _is_free(_PAGE_PORT) else 0}"},
            "recipes": {"folder": "recipes"},
            "lines": lines,
        }
        _write_recipes(folder / "recipes")
        path = folder / "gateway.yaml"
        path.write_text(yaml.safe_dump(gateway, sort_keys=False), encoding="utf-8")
        serve(load_gateway(path), partial(_greet, path))


def _write_recipes(folder: Path) -> None:
    folder.mkdir()
    for name, (setpoints, integral_time) in _RECIPES.items():
        values = {f"Channel{n}.Setpoint": each for n, each in enumerate(setpoints, 1)}
        values["Channel3.Tuning.IntegralTime"] = integral_time
        oven = {"profile": "tx800", "values": values}
        recipe = {"format": 1, "role": "operator", "controllers": {"Oven1": oven}}
        text = yaml.safe_dump(recipe, sort_keys=False)
        (folder / f"{name}.yaml").write_text(text, encoding="utf-8")


def _switch_on(device: Controller) -> None:
    if isinstance(device, Kce):
        device.command_readable = True
    elif isinstance(device, Us9256p):
        device.poke(500, 1)  # The start key on its panel.


def _is_free(port: int) -> bool:
    try:
        socket.create_server(("127.0.0.1", port)).close()
    except OSError:
        return False
    return True


def _greet(config: Path, app: Running) -> None:
    names = ", ".join(f"{name} ({profile})" for name, profile, _, _ in _CONTROLLERS)
    greeting = (
        f"\nSimulating {names}.\n"
        f"  Endpoint     {app.endpoint}  (security None, anonymous)\n"
        f"  Status page  {app.page_url}\n"
        "  Read         ns=2;s=Oven1.Channel1.ProcessValue\n"
        "  Write        ns=2;s=Oven1.Channel1.Setpoint\n"
        "  Call         ns=2;s=Oven1.Channel1.StartAutoTune\n"
        f"  Recipes      {' and '.join(_RECIPES)}, for Oven1; call Recipes.Apply with one\n"
        "For commands such as 'ua-bridge status', in another terminal:\n"
        f"  export UA_BRIDGE_CONFIG={shlex.quote(str(config))}\n"
        "Ctrl-C stops it.\n"
    )
    with suppress(BrokenPipeError):  # Clients are served whether or not this is read.
        print(greeting, flush=True)
