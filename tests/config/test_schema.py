"""The schemas for editors say what the loaders do."""

import contextlib
import copy
import functools
import io
import json
import random
import re
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft7Validator

from bridge.cli import main
from bridge.config import load_gateway
from bridge.config.gateway import GATEWAY
from bridge.config.server import SECTIONS
from bridge.errors import InputError
from bridge.profile.load import load_profile
from tests.recipes.plants import SettingsPlant, device

ROOT = Path(__file__).parents[2]
KINDS = ["gateway", "profile", "settings"]
EXAMPLES = [*ROOT.glob("config/**/*.yaml"), *ROOT.glob("bridge/controllers/*.yaml")]

WHOLE_GATEWAY = """
server: {name: a, endpoint: "opc.tcp://h", state_dir: s, allow_unencrypted: true,
    anonymous_role: viewer, host_names: [a], certificate: c, private_key: k,
    application_uri: "urn:a"}
history: {retention: 1d, max_size: 2MB}
web: {listen: "h:1"}
mqtt: {broker: "mqtts://b", group: g, format: sparkplug, primary_host: p, tags: ["*"],
    role: operator, username: u, password_file: p, ca: c, certificate: c, private_key: k,
    verify: true, keep_alive: 5s, replay_delay: 1s, replay_rate: 100}
recipes: {folder: r}
lines:
- name: l
  port: /dev/null
  baud: 9600
  parity: even
  stop_bits: 1
  data_bits: 7
  framing: ascii
  timeout: 1s
  gap: 1ms
  echo: true
  rs485: {rts: low, rts_before: 1ms, rts_after: 1ms}
  low_latency: false
  poll: {process: 1s, settings: 2s}
  controllers:
  - {name: A, profile: p.yaml, unit: 1, channels: 2, labels: {1: x}, read_only: true,
      options: {lay: b}, overrides: {Setpoint: {max: 5}}, timeout: 1s}
  - {name: B, profile: p.yaml, unit: 3, channels: 1}
"""
WHOLE_PROFILE = """
format: 1
name: kiln
version: 1.0.1
manufacturer: E
model: m
description: d
channels: {min: 1, max: 2, default: 2}
units: {min: 2, max: 9}
serial: {baud: [9600], parity: even, stop_bits: 1}
frames: {read: 32, write: 16, gap: 1ms, turnaround: 1ms, span_gaps: false, write_function: 16,
    settle: 1s}
reserved: [{from: 5, to: 6, table: input}]
enums: {Mode: {0: A, 1: B}}
scales: {t: {decimals: {from: DP}, unit: {from: DP, via: X, map: {0: C, 1: {logic: a, else: b}},
    else: ""}, factor: 2, offset: 1}}
identity: {Model: [DP], SerialNumber: DP}
options: {lay: {a: , b: {DP: {address: 3, max: 4}}}}
defaults: {poll: settings}
parameters:
  DP: {address: 1, access: rw, min: 0, max: 1, factory: 1, counts: [0, 5], role: operator,
      only_when: {DP: [1]}, type: uint16}
groups:
  Channel:
    stride: 16
    parameters:
      PV: {address: 0, scale: t, sentinels: {5: sensor_failure}, quality: {from: DP,
          map: {1: out_of_range}}}
      Hi: {address: 2, bit: 0, alarm: T, severity: 5}
      Mode: {address: 4, enum: Mode}
    groups: {Seg: {count: 2, first: 0, description: x}}
    commands:
      Run: {write: Mode, value: 1, done: {Hi: true}, confirm: 1s, table: coil}
      Go: {logic: go, inputs: {a: {type: text, description: b, array: true}}}
"""
SMALL_PROFILE = """
channels: [1, 2]
options: {lay: {a: , b: }}
groups: {Channel: {parameters: {Setpoint: {address: 1, access: rw}}}}
"""
RECIPE = "format: 1\ncontrollers: {Oven: {profile: tx800, values: {Channel1.Setpoint: 150.0}}}"


@functools.cache
def printed(kind):
    with contextlib.redirect_stdout(io.StringIO()) as output:
        assert main(["schema", kind]) == 0
    return output.getvalue()


@functools.cache
def validator(kind):
    return Draft7Validator(json.loads(printed(kind)))


def mistakes(kind, text):
    as_json = json.loads(json.dumps(yaml.safe_load(text)))  # An editor's keys are all text.
    return [error.message for error in validator(kind).iter_errors(as_json)]


def places(content, above=()):
    """The path of every value, at any depth."""
    keys = range(len(content)) if isinstance(content, list) else content
    for key in keys if isinstance(content, dict | list) else ():
        yield *above, key
        yield from places(content[key], (*above, key))


def at(content, path):
    return functools.reduce(lambda part, key: part[key], path, content)


@pytest.mark.parametrize("kind", KINDS)
def test_the_schema_is_valid_and_describes_every_key(kind):
    schema = validator(kind).schema
    Draft7Validator.check_schema(schema)
    keys = [path for path in places(schema) if path[-2:-1] == ("properties",)]
    assert len(keys) > 5
    assert [path for path in keys if not at(schema, path).get("description")] == []


@pytest.mark.parametrize("kind", KINDS)
def test_the_shipped_schema_is_current(kind):
    shipped = (ROOT / f"config/{kind}.schema.json").read_text()
    assert shipped == printed(kind), "run 'make schemas'"


def test_the_quick_commands_know_the_same_sections():
    assert tuple(GATEWAY.schema["properties"]) == SECTIONS


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.name)
def test_an_example_names_its_schema_and_fits_it(path):
    text = path.read_text(encoding="utf-8")
    schema = path.parent / re.match(r"# yaml-language-server: \$schema=(.*)", text)[1]
    assert schema.resolve().parent == ROOT.resolve() / "config"
    assert mistakes(schema.name.removesuffix(".schema.json"), text) == []


@pytest.mark.parametrize("name", ["systemd/gateway.yaml", "tests/released/0.1.0/gateway.yaml"])
def test_the_other_gateway_files_fit(name):
    assert mistakes("gateway", (ROOT / name).read_text(encoding="utf-8")) == []


async def test_a_backup_with_programs_fits():
    async with SettingsPlant({"Chamber": device("us9256p", 2)}) as plant:
        program = json.dumps({"steps": [{"temperature": 20.5, "minutes": 1}]})
        assert await plant.call("Chamber.WriteProgram", 1, program) == "Good"
        text = (await plant.backup()).read_text(encoding="utf-8")
    assert "steps" in text
    assert mistakes("settings", text) == []


@pytest.mark.parametrize(
    ("kind", "right", "wrong"),
    [
        ("gateway", "baud:", "buad:"),
        ("gateway", "baud: 9600", "baud: 5"),
        ("gateway", "parity: even", "parity: mark"),
        ("gateway", "gap: 1ms", "gap: 1"),
        ("gateway", "2MB", "2 floppies"),
        ("gateway", "unit: 3, ", ""),
        ("gateway", "echo: true", "echo: maybe"),
        ("gateway", "{1: x}", "{first: x}"),
        ("gateway", "{max: 5}", "{alarm: hot}"),
        ("gateway", "group: g, ", ""),
        ("profile", "format: 1", "format: 2"),
        ("profile", "address: 4", "address: 0x10000"),
        ("profile", "type: uint16", "type: word"),
        ("profile", "count: 2, ", ""),
        ("profile", "stride: 16", "count: 16"),
        ("profile", "logic: a, else: b", "logic: a, otherwise: b"),
        ("profile", "[0, 5]", "[0]"),
        ("settings", "format: 1", "format: 2"),
        ("settings", "profile: tx800, ", ""),
        ("settings", "values", "value"),
        ("settings", "150.0", "[150.0]"),
    ],
)
def test_a_mistake_is_found(kind, right, wrong):
    text = {"gateway": WHOLE_GATEWAY, "profile": WHOLE_PROFILE, "settings": RECIPE}[kind]
    assert mistakes(kind, text) == []
    assert mistakes(kind, text.replace(right, wrong))


@pytest.mark.parametrize(
    ("kind", "load", "text"),
    [("gateway", load_gateway, WHOLE_GATEWAY), ("profile", load_profile, WHOLE_PROFILE)],
    ids=["gateway", "profile"],
)
def test_the_schema_refuses_nothing_that_loads(tmp_path, kind, load, text):
    (tmp_path / "p.yaml").write_text(SMALL_PROFILE)
    file, whole, dice = tmp_path / "file.yaml", yaml.safe_load(text), random.Random(1)
    values = [None, "word", 0, 1, 2, 0.5, True, False, "1MS", {}, [1], ["word"]]
    changes = [(path, value) for path in places(whole) for value in values]
    loaded = 0
    for (*above, key), value in dice.sample(changes, 250):
        changed = copy.deepcopy(whole)
        at(changed, above)[key] = value
        file.write_text(yaml.safe_dump(changed))
        with contextlib.suppress(InputError):
            load(file)
            loaded += 1
            assert mistakes(kind, file.read_text()) == [], (above, key, value)
    assert loaded > 20
