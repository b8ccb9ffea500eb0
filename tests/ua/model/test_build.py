"""What the model says about a controller's registers."""

import pytest
from asyncua import ua

from bridge.controllers import BUILT_IN
from bridge.roles import Role
from bridge.ua.bindings import Aspect, Binding
from bridge.ua.export import nodeset
from bridge.ua.model import instance_id
from bridge.ua.model.ids import FIRST_PROFILE, INSTANCES
from tests.layouts import built_in
from tests.ua.model.gateways import every_make, model_of

KILN = """
model: K1
channels: [1, 2]
identity: {SerialNumber: Serial}
enums:
  Mode: {0: Idle, 1: Firing}
  Sparse: {1: One, 5: Five}
parameters:
  Serial: {address: 0, type: text, length: 4}
  Point: {address: 4, factory: 1, min: 0, max: 1}
  Degrees: {address: 5, factory: 1, enum: Mode}
  Hours: {address: 6, type: uint32, symbol: HR, description: Hours run}
  Offset: {address: 8, type: int32}
  Field: {address: 10, bit: 4, width: 4, table: input}
  Ratio: {address: 11, decimals: 2}
  Setpoint: {address: 12, access: rw, unit: K}
groups:
  Channel:
    parameters:
      ProcessValue:
        address: 20
        counts: [-500, 4000]
        decimals: {from: Point}
        unit: {from: Degrees, map: {0: °C, 1: °F}}
      Program.State: {address: 30, access: rw, enum: Sparse}
    commands:
      Program.Start: {write: Program.State, value: 5, role: operator}
  Zone: {count: 2, description: A zone, parameters: {Level: {address: 40}}}
commands:
  SaveToEeprom: {address: 50, value: 1}
"""


def instances(model):
    return {n.node_id.Identifier: n for n in model.nodes if n.node_id.NamespaceIndex == INSTANCES}


def kiln_model(folder, gateway=None, **keys):
    (folder / "kiln.yaml").write_text(KILN, encoding="utf-8")
    entry = {"profile": "kiln.yaml", "channels": 2, **keys}
    return model_of(folder, {"K": entry}, **gateway or {})


@pytest.fixture(scope="module")
def kiln(tmp_path_factory):
    return instances(kiln_model(tmp_path_factory.mktemp("kiln")))


@pytest.fixture(scope="module")
def plant(tmp_path_factory):
    return model_of(tmp_path_factory.mktemp("plant"), every_make())


def test_the_namespaces_stand_at_the_documented_indexes(plant):
    assert plant.namespaces == [
        "urn:ua-bridge:instances:gateway",
        "http://opcfoundation.org/UA/DI/",
        "urn:ua-bridge:types",
        *(f"urn:ua-bridge:types:{name}" for name in sorted(BUILT_IN)),
    ]
    assert instance_id("Oven1.Channel3.Setpoint").to_string() == "ns=2;s=Oven1.Channel3.Setpoint"


def test_a_node_id_is_the_browse_path(plant):
    for node in plant.nodes:
        if isinstance(path := node.node_id.Identifier, str):
            is_below = node.parent.NamespaceIndex and isinstance(node.parent.Identifier, str)
            is_member = is_below and node.attributes.node_class != ua.NodeClass.ObjectType
            above = f"{node.parent.Identifier}." if is_member else ""
            assert path == above + node.attributes.browse_name.Name


def test_the_channels_of_every_built_in_make_are_control_loops(plant):
    supertypes = {n.node_id: n.parent for n in plant.nodes}
    channels = [
        n for n in instances(plant).values() if n.node_id.Identifier[:-1].endswith(".Channel")
    ]
    types = {supertypes[n.attributes.type_definition].to_string() for n in channels}
    assert types == {"ns=4;s=ChannelType"}


@pytest.mark.parametrize("name", BUILT_IN)
def test_a_profiles_types_do_not_depend_on_how_a_site_uses_it(name, tmp_path):
    profile = built_in(name).profile
    plain = {"profile": name, "channels": profile.channels[0]}
    changed = {
        "profile": name,
        "channels": profile.channels[-1],
        "read_only": True,
        "options": {option: list(choices)[-1] for option, choices in profile.options.items()},
        "overrides": {"Channel1.Setpoint": {"max": 77, "unit": "K"}},
    }
    one, other = model_of(tmp_path, {"A": plain}), model_of(tmp_path, {"B": changed}, history=False)
    assert nodeset.part(one, FIRST_PROFILE) == nodeset.part(other, FIRST_PROFILE)


@pytest.mark.parametrize(
    ("path", "data_type"),
    [
        ("Serial", ua.ObjectIds.String),
        ("Point", ua.ObjectIds.Int16),
        ("Hours", ua.ObjectIds.UInt32),
        ("Offset", ua.ObjectIds.Int32),
        ("Field", ua.ObjectIds.UInt16),
        ("Ratio", ua.ObjectIds.Double),
        ("AlarmActive", ua.ObjectIds.Boolean),
        ("Degrees", "ModeEnumeration"),
    ],
)
def test_a_register_has_the_data_type_that_holds_it(kiln, path, data_type):
    assert kiln[f"K.{path}"].attributes.data_type.Identifier == data_type


def test_a_description_ends_with_symbol_and_address(kiln):
    assert kiln["K.Hours"].description == "Hours run (HR, holding register 6 = 0x0006)"
    assert kiln["K.Field"].description == "(bits 4-7 of input register 10 = 0x000A)"
    assert kiln["K.Zone2"].description == "A zone"


def test_a_unit_and_range_that_registers_decide_are_live_and_start_as_at_the_factory(kiln):
    unit, limits = (kiln[f"K.Channel2.ProcessValue.{p}"] for p in ("EngineeringUnits", "EURange"))
    assert unit.attributes.value.Value.DisplayName.Text == "°F"
    assert limits.attributes.value.Value == ua.Range(-50.0, 400.0)
    assert unit.binding == Binding(Aspect.UNIT, "K", "Channel2.ProcessValue")
    assert limits.binding == Binding(Aspect.RANGE, "K", "Channel2.ProcessValue")
    assert kiln["K.Setpoint.EngineeringUnits"].binding is None
    assert kiln["K.Setpoint.EURange"].binding is None
    assert "K.Ratio.EURange" in kiln
    assert "K.Ratio.EngineeringUnits" not in kiln


def test_only_the_identity_that_the_profile_reads_is_live(kiln):
    assert kiln["K.SerialNumber"].binding == Binding(Aspect.IDENTITY, "K", "SerialNumber")
    assert kiln["K.Model"].binding is None
    assert kiln["K.Model"].attributes.value.Value.Text == "K1"


def test_a_method_has_a_twin_beside_it_with_the_same_role(kiln):
    method, twin = kiln["K.Channel1.Program.Start"], kiln["K.Channel1.Program.Commands.Start"]
    assert twin.binding == Binding(Aspect.TWIN, "K", "Channel1.Program.Start")
    assert twin.attributes.role == method.attributes.role == Role.OPERATOR


def test_a_method_with_arguments_has_no_twin(plant):
    nodes = instances(plant)
    assert "US9256P.CopyProgram.InputArguments" in nodes
    assert "US9256P.Commands.CopyProgram" not in nodes


def test_unsaved_changes_comes_with_save_to_eeprom(kiln, plant):
    assert "K.UnsavedChanges" in kiln
    assert "TX800.UnsavedChanges" not in instances(plant)


def test_nothing_of_a_read_only_controller_can_be_written_or_called(kiln, tmp_path):
    assert any(node.attributes.writable for node in kiln.values())
    nodes = instances(kiln_model(tmp_path, read_only=True))
    assert not any(node.attributes.writable for node in nodes.values())


def test_history_is_offered_only_where_it_is_kept(kiln, tmp_path):
    def recorded(nodes):
        return {path for path, node in nodes.items() if node.attributes.historizing}

    assert recorded(kiln) == {"K.Setpoint", "K.Channel1.ProcessValue", "K.Channel2.ProcessValue"}
    assert recorded(instances(kiln_model(tmp_path, {"history": False}))) == set()


def test_events_travel_from_channel_to_controller_to_server(kiln):
    notifiers = [(each.target.to_string(), each.forward) for each in kiln["K"].references]
    assert notifiers == [
        ("i=2253", False),
        ("ns=3;i=5001", False),
        ("ns=2;s=K.Channel1", True),
        ("ns=2;s=K.Channel2", True),
    ]
    assert kiln["K"].attributes.event_notifier
    assert kiln["K.Channel2"].attributes.event_notifier


def test_controllers_alike_share_what_describes_them(tmp_path):
    entry = {"profile": "tx800", "channels": 2}
    nodes = instances(model_of(tmp_path, {"A": entry, "B": entry}))
    for path in "Channel2.Setpoint", "Channel2.Setpoint.EURange", "Diagnostics.Online", "Model":
        assert nodes[f"A.{path}"].attributes is nodes[f"B.{path}"].attributes
        assert nodes[f"A.{path}"].description is nodes[f"B.{path}"].description
