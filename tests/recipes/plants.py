"""Plants with settings files, and random settings for the simulators."""

import asyncio
import io
import json
from contextlib import redirect_stderr, redirect_stdout
from subprocess import CompletedProcess

import yaml

from bridge.cli import main
from bridge.profile import codec
from bridge.profile.scale import limits
from bridge.sim import FAMILIES
from tests.plant import Plant


def device(family, channels=None, unit=1):
    return FAMILIES[family](unit=unit, channels=channels, speed=0)


def settings_text(values, profile="tx800", name="Oven", top=None, **more):
    section = {"profile": profile, "values": values, **more}
    content = {"format": 1, **(top or {}), "controllers": {name: section}}
    return yaml.safe_dump(content, sort_keys=False)


class SettingsPlant(Plant):
    def file(self, values, profile="tx800", **more):
        path = self.folder / "settings.yaml"
        path.write_text(settings_text(values, profile, **more), encoding="utf-8")
        return path

    async def command(self, *words):
        """In a thread, since starting a process would take most of the time."""
        with redirect_stdout(io.StringIO()) as out, redirect_stderr(io.StringIO()) as error:
            status = await asyncio.to_thread(main, [*map(str, words), "--config", str(self.config)])
        return CompletedProcess(words, status, out.getvalue(), error.getvalue())

    async def backup(self, *words):
        done = await self.command("backup", *words, "-o", path := self.folder / "backup.yaml")
        assert done.returncode == 0, done.stderr
        return path

    async def restore(self, path, *words):
        """The report."""
        done = await self.command("restore", path, "--yes", "--json", *words)
        assert done.stdout, done.stderr
        report = json.loads(done.stdout)
        assert done.returncode == (0 if report["status"] == "Good" else 1)
        return report

    def parameters(self, name):
        return self.app.plant.controllers[name].layout.parameters

    def poke(self, path, content):
        """As on the panel. `content` is in counts."""
        name, _, below = path.partition(".")
        unit, parameter = self.devices[name], self.parameters(name)[below]
        addresses = range(parameter.address, parameter.address + parameter.definition.words)
        present = tuple(map(unit.peek, addresses))
        words = codec.pack(parameter.definition, parameter.bit, content, present)
        for address, word in zip(addresses, words, strict=True):
            unit.poke(address, word)

    def registers(self, name):
        """Every word that holds a setting."""
        return {
            address: self.devices[name].peek(address)
            for each in self.parameters(name).values()
            if each.in_backup
            for address in range(each.address, each.address + each.definition.words)
        }

    def written(self, name):
        """The paths of the registers that were written, in order."""
        paths = {p.address: path for path, p in self.parameters(name).items() if p.in_backup}
        return [paths.get(each.address, each.address) for each in self.devices[name].writes]


def scramble(plant, name, dice):
    """Give every setting a random content that the controller could hold."""
    parameters = {p: each for p, each in plant.parameters(name).items() if each.in_backup}
    layout = plant.app.plant.controllers[name].layout
    # On an AI-8x88, what channels of different decimals share has no scale.
    ai_types = dice.choice([(0, 1, 21, 25), (13, 17, 18)])
    choices = {
        "DecimalPoint": (0, 1),
        "SourceChannel": range(1, layout.channels + 1),
        "OnOffSwitchEnabled": (1,),  # Without it, a KCE cannot be stopped.
        "InputGroup": (1, 2, 3, 4),
        **({"InputType": ai_types} if layout.profile.name == "ai8x88" else {}),
    }
    contents = {}
    for path, parameter in parameters.items():
        last = path.rpartition(".")[2]
        allowed = choices.get(last) or _contents(parameter)
        if last.startswith("Setpoint") and last.endswith("Limit"):
            allowed = range(330, 401)  # within the range of every sensor, in every scale
        contents[path] = dice.choice(allowed)
    for path, low in parameters.items():
        if low.max_from and parameters[low.max_from].min_from == path:
            contents[path], contents[low.max_from] = sorted(
                [contents[path], contents[low.max_from]]
            )
    for path, each in parameters.items():
        if each.max_from and parameters[each.max_from].min_from != path:
            contents[path] = dice.randint(contents.get(each.min_from, 0), contents[each.max_from])
    # These two change other registers, so they go first.
    for path in sorted(contents, key=lambda p: not p.endswith(("DecimalPoint", "Program.Group"))):
        plant.poke(f"{name}.{path}", contents[path])


def _contents(parameter):
    definition = parameter.definition
    if definition.enum:
        return [code for code, _ in definition.enum.members]
    if definition.kind == "boolean":
        return (0, 1)
    if definition.time_digits:
        return range(60)
    decimals = parameter.decimals if isinstance(parameter.decimals, int) else 0
    low, high = (codec.to_content(definition, end, decimals) for end in limits(parameter, decimals))
    return range(max(low, -1999), min(high, 9999) + 1)
