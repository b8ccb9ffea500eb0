"""The tag list and Ignition's tags."""

import codecs
import csv
import io
import json

import pytest

from bridge.config import load_gateway
from bridge.ua.bindings import Aspect
from bridge.ua.export.ignition import ignition_tags
from bridge.ua.export.tag_list import tag_list
from bridge.ua.model import build_model
from tests.ua.model.gateways import LABELS, every_make, write_gateway


@pytest.fixture(scope="module")
def gateway(tmp_path_factory):
    controllers = every_make()
    controllers["TX800"]["labels"] = {1: "-40 chamber", 2: "＝SUM(A1)"}
    controllers["TX800"]["overrides"] = {
        "InputFilter": {"decimals": 1, "unit": "s"},
        "Channel2.Setpoint": {"max": 250},
    }
    path = write_gateway(tmp_path_factory.mktemp("tags"), controllers, server={"name": "gw1"})
    return load_gateway(path)


@pytest.fixture(scope="module")
def model(gateway):
    return build_model(gateway)


def paths_of(model, *aspects):
    return {n.node_id.Identifier for n in model.nodes if n.binding and n.binding.aspect in aspects}


@pytest.fixture(scope="module")
def rows(gateway, model):
    content = tag_list(gateway, model)
    assert content.startswith(codecs.BOM_UTF8)
    listed = list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"), newline="")))
    by_path = {row["node_id"].removeprefix("ns=2;s="): row for row in listed}
    assert len(by_path) == len(listed)
    return by_path


def test_the_list_has_every_variable_and_no_other_node(rows, model):
    live = paths_of(model, Aspect.VALUE, Aspect.TWIN, Aspect.CONTROLLER, Aspect.LINE)
    assert live <= rows.keys()
    assert {path.partition(".")[2] for path in rows.keys() - live} == {
        *("Manufacturer", "Model", "SerialNumber", "DeviceManual", "RevisionCounter"),
        *("HardwareRevision", "SoftwareRevision", "DeviceRevision"),
    }


def test_a_row_tells_where_the_value_is_on_the_wire(rows):
    assert rows["炉 1.Channel2.Setpoint"] == {
        "node_id": "ns=2;s=炉 1.Channel2.Setpoint",
        "display_name": "Setpoint",
        "data_type": "Double",
        "access": "r",
        "unit": "°C",
        "symbol": "SV",
        "table": "holding",
        "address": "16393",
        "description": "Target temperature (SV, holding register 16393 = 0x4009)",
        "line": "to 炉 1",
        "controller": "炉 1",
        "channel": "2",
        "label": "预热区 °C",
        "min": "0.0",
        "max": "300.0",
        "values": "",
        "role": "",
        "write_address": "",
    }
    assert [rows["TX800.Channel1.Setpoint"][key] for key in ("access", "role")] == [
        "rw",
        "operator",
    ]
    assert rows["TX800.Configuration.TemperatureUnit"]["values"] == "0=Celsius, 1=Fahrenheit"
    assert rows["AI8X88.Channel1.Setpoint"]["address"] == "0"


@pytest.mark.parametrize("path", ["AlarmActive", "Commands.Run", "Diagnostics.Online"])
def test_a_value_with_no_register_has_no_address(rows, path):
    assert rows[f"TX800.{path}"]["table"] == rows[f"TX800.{path}"]["address"] == ""


def test_labels_stay_text_and_numbers_stay_numbers(rows):
    labels = [rows[f"炉 1.Channel{number}.Setpoint"]["label"] for number in LABELS]
    assert labels == [LABELS[1], LABELS[2], "'=1+1", LABELS[4]]
    assert rows["TX800.Channel1.Setpoint"]["label"] == "'-40 chamber"
    assert rows["TX800.Channel2.Setpoint"]["label"] == "'＝SUM(A1)"
    assert rows["TX800.Channel1.Configuration.SensorOffset"]["min"] == "-500.0"


def flattened(tags, above=""):
    for tag in tags:
        if tag["tagType"] == "Folder":
            yield from flattened(tag["tags"], f"{above}{tag['name']}/")
        else:
            yield above + tag["name"], tag


@pytest.fixture(scope="module")
def ignition(gateway, model):
    return dict(flattened(json.loads(ignition_tags(gateway, model, "Plant OPC"))["tags"]))


@pytest.fixture(scope="module")
def opc_tags(ignition):
    """Each instance's members, with its overrides laid on its type and its parameters put in."""
    found = {}
    for path, instance in ignition.items():
        if instance["tagType"] == "UdtInstance":
            definition = ignition[f"_types_/{instance['typeId']}"]
            assert definition["tagType"] == "UdtType"
            assert definition["parameters"].keys() == instance["parameters"].keys()
            values = {name: each["value"] for name, each in instance["parameters"].items()}
            members = dict(flattened(definition["tags"]))
            for name, override in flattened(instance["tags"]):
                members[name] = members[name] | override
            for name, member in members.items():
                bound = {
                    k: member[k]["binding"].format(**values) for k in ("opcServer", "opcItemPath")
                }
                found[f"{path}/{name}"] = member | bound
    return found


def test_ignition_gets_a_tag_for_every_value_bound_by_namespace_uri(opc_tags, model):
    paths = paths_of(model, Aspect.VALUE, Aspect.TWIN, Aspect.CONTROLLER)
    expected = {f"nsu=urn:ua-bridge:instances:gw1;s={path}" for path in paths}
    assert {tag["opcItemPath"] for tag in opc_tags.values()} == expected
    assert {tag["opcServer"] for tag in opc_tags.values()} == {"Plant OPC"}


def test_ignitions_tags_agree_with_the_tag_list(opc_tags, rows):
    types = {"Double": "Float8", "Boolean": "Boolean", "Int16": "Int4", "UInt32": "Int8"}
    for tag in opc_tags.values():
        row = rows[tag["opcItemPath"].partition(";s=")[2]]
        assert tag["readOnly"] == (row["access"] == "r")
        assert (tag.get("engUnit", ""), str(tag.get("engHigh", ""))) == (row["unit"], row["max"])
        if row["data_type"] in types:
            assert tag["dataType"] == types[row["data_type"]]


def test_channels_of_one_make_share_a_type_and_keep_their_own_limits(ignition, opc_tags):
    one, other = ignition["gw1/炉 1/Channel2"], ignition["gw1/TX800/Channel2"]
    assert one["typeId"] == other["typeId"] == "Tx800ChannelType"
    assert one["parameters"]["Label"]["value"] == LABELS[2]
    assert [opc_tags[f"gw1/TX800/Channel{n}/Setpoint"]["engHigh"] for n in (1, 2)] == [300, 250]


def test_ignition_polls_settings_in_a_group_of_their_own(opc_tags):
    names = ("ProcessValue", "Running", "Setpoint", "Tuning/IntegralTime")
    groups = [opc_tags[f"gw1/TX800/Channel1/{name}"]["tagGroup"] for name in names]
    assert groups == ["Default", "Default", "Settings", "Settings"]


def test_ignitions_types_are_wide_enough_and_free_of_a_sites_overrides(tmp_path):
    (tmp_path / "meter.yaml").write_text("""
parameters:
  A: {address: 0, type: uint32, access: rw}
  B: {address: 2, type: int32}
  C: {address: 4, type: int64, unit: Wh}
  D: {address: 8, type: float64}
""")
    meter = {"profile": "meter.yaml", "overrides": {"A": {"decimals": 1, "poll": "process"}}}
    gateway = load_gateway(write_gateway(tmp_path, {"Meter": meter}))
    root = json.loads(ignition_tags(gateway, build_model(gateway), "OPC"))
    assert (root["name"], root["tagType"]) == ("", "Provider")
    udt, instance = (dict(flattened(tag["tags"])) for _, tag in flattened(root["tags"]))
    assert [udt[name]["dataType"] for name in "ABCD"] == ["Int8", "Int4", "Int8", "Float8"]
    assert list(instance) == ["A"]
    assert (udt["A"]["tagGroup"], instance["A"]["tagGroup"]) == ("Settings", "Default")
    assert instance["A"]["dataType"] == "Float8"
