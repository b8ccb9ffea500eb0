import re

import pytest

from bridge.errors import InputError
from bridge.files.document import load_document
from bridge.profile.expand import expand
from bridge.profile.keys import OVERRIDES
from bridge.profile.scale import factory_limits, factory_unit
from tests.layouts import built_in, layout_of

GO = "\ncommands: {{Go: {{write: A, value: {}}}}}"


def test_groups_repeat_with_their_strides_and_share_words(tmp_path):
    layout = layout_of(
        tmp_path,
        """
channels: 3
groups:
  Channel:
    stride: 0x80
    parameters:
      Fault: {address: 0x600, stride: 1, bit: [8, 0]}
    groups:
      Program.Segment: {count: 2, first: 0, stride: 5, parameters: {Time: {address: 0x40}}}
""",
    )
    places = {path: (each.address, each.bit) for path, each in layout.parameters.items()}
    assert [places[f"Channel{n}.Fault"] for n in (1, 2, 3)] == [(0x600, 8), (0x600, 0), (0x601, 8)]
    assert places["Channel3.Program.Segment1.Time"] == (0x145, None)


@pytest.mark.parametrize(
    ("channels", "setpoint", "derivative", "ramp", "decimal_point"),
    [  # Of the last channel, from the manual's four tables.
        (2, 0x4005, 0x4013, 0x403B, 0x403F),
        (4, 0x400B, 0x4027, 0x4077, 0x407B),
        (6, 0x4011, 0x403B, 0x40B3, 0x40B7),
        (8, 0x4017, 0x404F, 0x40EF, 0x40F3),
    ],
)
def test_the_tx800_map_is_whole(channels, setpoint, derivative, ramp, decimal_point):
    parameters = built_in("tx800", channels).parameters
    names = ["Setpoint", "Tuning.DerivativeTime", "Configuration.RampRate"]
    assert [parameters[f"Channel{channels}.{n}"].address for n in names] == [
        setpoint,
        derivative,
        ramp,
    ]
    assert parameters["Configuration.DecimalPoint"].address == decimal_point
    addresses = {each.address for each in parameters.values()} - {None}
    assert addresses == set(range(0x4000, decimal_point + 3))


WRITTEN_ELSEWHERE = """
channels: 2
groups:
  Channel:
    stride: 4
    parameters:
      A: {address: 0, table: input, write_address: 100, type: int32, access: rw}
      B: {address: 2, table: input, access: rw}
"""


def overridden(folder, text):
    (folder / "overrides.yaml").write_text(text)
    overrides = OVERRIDES.read(load_document(folder / "overrides.yaml"))
    return expand(layout_of(folder, WRITTEN_ELSEWHERE).profile, 2, overrides=overrides)


@pytest.mark.parametrize(
    ("overrides", "places"),
    [
        ("", [(0, 100), (4, 104)]),
        ("A: {write_address: 200}", [(0, 200), (4, 204)]),
        ("Channel2.A: {write_address: 200}", [(0, 100), (4, 200)]),
        ("Channel2.A: {address: 50, write_address: 60}\nA: {write_address: 8}", [(0, 8), (50, 12)]),
    ],
)
def test_a_write_address_moves_with_its_copy_and_is_never_read(tmp_path, overrides, places):
    layout = overridden(tmp_path, overrides)
    both = [layout.parameters[f"Channel{n}.A"] for n in (1, 2)]
    assert [(each.address, each.write_address) for each in both] == places
    written = [("holding", at + word, at + word) for _, at in places for word in (0, 1)]
    assert list(layout.forbidden) == written


@pytest.mark.parametrize(
    ("overrides", "message"),
    [
        ("A: {address: 20}", "give 'write_address' too"),
        ("A: {type: int64}", "not as long as"),
        ("B: {write_address: 20}", "cannot make a read-only register writable"),
    ],
)
def test_an_override_cannot_send_a_write_astray(tmp_path, overrides, message):
    with pytest.raises(InputError, match=message):
        overridden(tmp_path, overrides)


def test_factory_settings_give_a_unit_and_a_range():
    layout = built_in("tx800")
    setpoint = layout.parameters["Channel1.Setpoint"]
    assert (factory_unit(layout, setpoint), factory_limits(layout, setpoint)) == ("°C", (0, 300))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("format: 2\nnews: 1", "own.yaml:1: format: this ua-bridge reads profile format 1"),
        ("parameters: {A: {address: 1, type: bcd16}, B: {when: {A: 1}}}", "A is a bcd16"),
        ("frames: {write_function: 5}", "use one of 6, 16"),
        ("units: {min: 0, max: 256}", "use 0 to 255"),
        ("parameters: {A: {address: 1, type: bcd16, bit: 0}}", "BCD takes whole registers"),
        ("parameters: {A: {address: 1, bit: 0, offset: 1}}", "a boolean has no"),
        ("parameters: {A: {address: 1, type: int64, write_address: 0xFFFD}}", "past address"),
        ("name: x", "has no registers"),
        ("parameters: {A: {adress: 1}}", "adress: unknown key; did you mean address?"),
        ("parameters: {A: {}}", "either an 'address' or a 'when'"),
        ("parameters: {A: {address: 0010}}", "could be decimal, octal or hex"),
        ("parameters: {A: {address: 1, bit: 16}}", "does not fit"),
        ("parameters: {A: {address: 1, bit: 1, unit: s}}", "a boolean has no decimals"),
        ("parameters: {A: {address: 1, min: 2, max: 1}}", "min 2 is above max 1"),
        ("parameters: {A: {address: 1, enum: Mode}}", "'Mode' is not known"),
        ("parameters: {A: {address: 1, decimals: {from: B}}}", "no parameter is named B"),
        ("parameters: {A: {address: 0xFFFF, type: int32}}", "past address 0xFFFF"),
        ("parameters: {A: {address: 1}}\nreserved: [{from: 0, to: 4}]", "reserved address 1"),
        ("parameters: {A: {address: 1}, A.B: {address: 2}}", "nothing can stand below it"),
        ("parameters: {Diagnostics: {address: 1}}", "uses this name itself"),
        ("parameters: {AlarmActive: {address: 1}}", "has a Boolean of this name"),
        ("parameters: {A: {address: 1, bit: 0, width: 2}}" + GO.format(4), "holds 0 to 3"),
        ("parameters: {A: {address: 1, table: input}}" + GO.format(1), "not a holding register"),
        ("parameters: {A: {address: 1, type: float32}}" + GO.format(1), "name a whole-number"),
        ("parameters: {A: {address: 1}}\ncommands: {Stop: {each: Stop}}", "needs channels"),
        (
            "enums: {E: {0: X}}\nparameters: {A: {address: 1, type: uint32, enum: E}}",
            "fit an int32",
        ),
        ("channels: 1\nparameters: {Channel01.A: {address: 1}}", "are the channels"),
        ("parameters: {A b: {address: 1}}", "use letters, digits and underscores"),
        ("parameters: {Channel2.A: {address: 1}}\nchannels: 1", "allow for it under 'channels'"),
        ("parameters: {A: {when: {A: 1}}, B: {address: 1}}", "must name registers"),
        ("groups: {Channel: {parameters: {A: {address: 1}}}}", "'channels' is missing"),
        ("parameters: {A: {address: 1}}\ncommands: {Go: {write: A}}", "give the 'value'"),
        (
            "groups: {A: {count: 999, groups: {B: {count: 999, groups: {C: {count: 999}}}}}}",
            "fewer",
        ),
    ],
)
def test_a_mistake_in_a_profile_is_named(tmp_path, text, message):
    with pytest.raises(InputError, match=re.escape(message)):
        layout_of(tmp_path, text)
