"""What a list's columns mean: read where that is certain, and asked where it is not."""

import re
import shlex

import pytest

from bridge.importer.table import MAX_ROWS
from bridge.profile.load import load_profile

KEPWARE = (
    "Tag Name,Address,Data Type,Respect Data Type,Client Access,Scan Rate,Scaling,Raw Low,Raw High,"
    "Scaled Low,Scaled High,Scaled Data Type,Clamp Low,Clamp High,Eng Units,Description,"
    "Negate Value"
)
VOLTTRON = "Volttron Point Name,Units,Modbus Register,Writable,Point Address"


def listing(titles, *rows):
    """With a name and an address before the given cells."""
    lines = [f"R{number};{8 * number};{row}" for number, row in enumerate(rows)]
    return "\n".join([f"name;address;{titles}", *lines])


def keys(definition, expected):
    return {key: getattr(definition, key) for key in expected}


@pytest.mark.parametrize(
    ("titles", "cells", "flags", "expected"),
    [
        ("Division factor", "10", "", {"decimals": 1}),
        ("Scale (divide by)", "0.5", "", {"factor": 2}),
        ("Decimal point;R/W", "2;Read & Write", "", {"decimals": 2, "access": "rw"}),
        ("Faktor;Einheit;Datentyp", "0,1;h;DWORD", "", {"decimals": 1, "type": "uint32"}),
        ("功能码;倍率;小数位", "04;0.1;1", "", {"table": "input", "decimals": 1}),
        ("scale;offset", "0.5;-40", "", {"factor": 0.5, "offset": -40}),
        ("Offset", "100", "--column offset=Offset", {"offset": 100}),
        ("unit", "0,01 A", "", {"decimals": 2, "unit": "A"}),
        ("unit", "100ms", "--scale divide", {"factor": 100, "unit": "ms"}),
        ("unit", "°C/10", "", {"decimals": 1, "unit": "°C"}),
        ("unit", "bar (0.01)", "--scale divide", {"decimals": 2, "unit": "bar"}),
        ("unit", "°C x10", "--scale divide", {"decimals": 1, "unit": "°C"}),
        ("unit", "A·0.01", "", {"decimals": 2, "unit": "A"}),
        ("scale", "0.1x", "", {"decimals": 1}),
        ("scale", "1:10", "--scale divide", {"decimals": 1}),
        ("Format", "XXX.X", "--column decimals=Format", {"decimals": 1}),
        ("R", "0.0~400.0", "--column range=R", {"decimals": 1, "max": 400}),
        ("type;Range", "float;0.0~400.0", "", {"decimals": None}),
        ("decimals;Range", "1;0.0~400.0", "", {"decimals": 1}),
        ("unit", "1/min", "", {"decimals": None, "unit": "1/min"}),
        ("unit", "0=off 1=on", "", {"unit": None, "description": "0=off 1=on"}),
        ("Transform;Writable", "scale(10);TRUE", "", {"factor": 10, "access": "rw"}),
        ("Read only", "yes", "", {"access": "r"}),
        ("type;Bit no", "bool;3", "", {"bit": (3,), "kind": "boolean"}),
        ("FC;bit", "4.0;3.0", "", {"table": "input", "bit": (3,)}),
        ("type;bit", "u16;15-8", "", {"bit": (8,), "width": 8}),
        ("type;access", "s8;RW", "", {"type": "int16", "counts": (-128, 127)}),
        ("type;length", "string;6", "", {"type": "text", "length": 6}),
        ("type;Byte order", "f32;DCBA", "", {"word_order": "low_first", "byte_order": "low_first"}),
        ("FC", "03/06/10H", "", {"table": "holding", "access": "rw"}),
        ("FC", "0x01", "", {"table": "coil", "access": "r"}),
        ("Type;Format", "input;u32", "", {"table": "input", "type": "uint32"}),
        ("table", "MODBUS_INPUT_REGISTER", "", {"table": "input"}),
        ("table", "Holding Register (4x)", "", {"table": "holding"}),
        ("table", "3", "--translate table:3=input", {"table": "input"}),
        ("type", "", "--default type=bcd32", {"type": "bcd32"}),
        ("FC", "1", "--default type=u32 --default table=input", {"table": "coil", "type": "bool"}),
        ("min;max", "0;0", "", {"min": None, "max": None}),
        ("decimals;offset;max", "1;-40;900", "--limits raw", {"max": 50}),
        ("R", "20~90 (2,0~9,0 bar)", "--column range=R", {"decimals": 1, "max": 9, "unit": "bar"}),
    ],
)
def test_what_is_unambiguous_is_read(importer, titles, cells, flags, expected):
    assert keys(importer.one(listing(titles, cells), *flags.split()), expected) == expected


def test_types_in_their_usual_spellings(importer):
    spellings = {
        "int16": ["Signed 16-bit", "int16_t", "S16", ">h", "16位有符号整数"],
        "uint16": ["UINT", "16 bit unsigned integer", "WORD", ">H", "u8"],
        "uint64": ["U64", "QWord"],
        "float32": ["SINGLE", "32-bit float", "REAL"],
        "float64": ["Double", "LREAL"],
    }
    pairs = [(text, kind) for kind, texts in spellings.items() for text in texts]
    found = importer.parameters(listing("type", *dict(pairs)))
    assert [each.definition.type for each in found.values()] == [kind for _, kind in pairs]


@pytest.mark.parametrize(
    ("title", "cells", "role"),
    [
        ("Mnożnik", ["0.1", "0.01", "10"], "scale"),
        ("Potenz", ["-1", "0", "-2"], "scale"),
        ("Step", ["1", "1", "0,5"], "scale"),
        ("", ["1", "10", "100"], "scale"),
        ("Tipo di dato", ["float", "INT", "u16"], "type"),
        ("Category", ["input", "holding", "coil"], "table"),
        ("Код", ["4", "3", "3"], "function"),
        ("Eenheid", ["V", "0.1 A", "W"], "unit"),
        ("Accès", ["R", "R/W", "R"], "access"),
        ("Décimales", ["1", "0", "2"], "decimals"),
        ("Cifre", ["1", "0", "2"], "decimals"),
        ("Pt", ["1", "1", "1"], "decimals"),
        ("桁", ["1", "as the input", "0"], "decimals"),
        ("Format", ["XXX.X", "XXXX", "XXXX"], "decimals"),
        ("Делитель", ["10", "100", "1"], "divisor"),
        ("K", ["2", "16", "256"], "divisor"),
        ("Rapporto", ["1:10", "1:10", "1:1"], "scale"),
        ("Value (0.1 °C)", ["235", "300", "17"], "scale"),
        ("Taille", ["16", "32", "16"], "type"),
        ("Dato", ["Entero 32 bits", "Flotante", "Entero"], "type"),
        ("Setting range", ["-199.9 to 999.9", "0~9999", "0~1"], "range"),
        ("Offset", ["0", "8", "16"], "offset"),
        ("PLC", ["30001", "40009", "40017"], "address"),
        ("Values", ["", "0~500 (0~50 °C)", ""], "range"),
    ],
)
def test_a_column_that_may_change_values_stops_until_it_is_settled(importer, title, cells, role):
    table = listing(f"{title};unit", *(f"{cell};V" for cell in cells))
    said = importer.refusal(table)
    assert f"--column {role}={shlex.quote(title or '3')}" in said
    flag = shlex.split(re.search("--ignore .*", said)[0])
    assert len(importer.parameters(table, *flag)) == 3


def test_harmless_columns_need_no_flag(importer):
    table = listing(
        "Page;Default;Remarks;Lfd;Function", "3;0.1;new;1;Sets it", "4;10;in 0.1 K;2;Off"
    )
    assert [each.decimals for each in importer.parameters(table).values()] == [None, None]
    assert "hints at a scale: row 3" in importer.said


@pytest.mark.parametrize(
    "remark", ["1 decimal place", "235 = 23.5 °C", "一位小数", "放大10倍", "Faktor 10", "x0.1"]
)
def test_a_scale_in_a_remark_is_pointed_out(importer, remark):
    importer.text(listing("Remarks", remark))
    assert "hints at a scale: row 2" in importer.said


@pytest.mark.parametrize(
    "top",
    ["All values in 0.1 °C\nname,address", "name,address,Unit (x0.1)", "name,address\nIn x10,"],
)
def test_a_scale_in_a_title_is_pointed_out(importer, top):
    importer.text(f"{top}\nA,1")
    assert "title or heading hints at a scale" in importer.said


@pytest.mark.parametrize("unit", ["10^-1 °C", "1E-1 V", "°C (1 decimal)", "XXX.X °C"])
def test_a_unit_with_a_scale_that_is_not_understood_is_refused(importer, unit):
    assert "seems to hold a scale" in importer.refusal(listing("unit", unit))


@pytest.mark.parametrize(
    ("titles", "rows", "remedy"),
    [
        ("scale", ["10", "0.1"], "--scale divide"),
        ("scale", ["-1", "1"], "powers of ten"),
        ("unit", ["°C x10", "V"], "--scale divide"),
        ("scale;decimals", ["0.1;2", "1;0"], "give different scales"),
        ("scale;unit", ["1;0.1 A", "1;A"], "give different scales"),
        ("type;decimals", ["float;1", "int16;1"], "only how it is shown"),
        ("type;bit", ["bool;16", "bool;1"], "count from 0"),
        ("scale;max", ["0.1;9999", "0.1;5"], "--limits raw"),
        ("min;max", ["-199.9;999.9", "0;5"], "has decimals, but the row has no scale"),
        ("max", ["65535", "5"], "--default type=uint16"),
        ("scale", ["0;1", "1"], "more cells than the header"),
    ],
)
def test_a_question_about_the_list_cannot_be_skipped(importer, titles, rows, remedy):
    assert remedy in importer.refusal(listing(titles, *rows), "--skip-bad-rows")


def test_skipping_leaves_out_both_rows_of_an_overlap_and_says_so(importer):
    table = (
        "name,address,type,length\nA,0,int32,2\nB,1,int16,1\nC,2,int16,1\nD,3,int16,2\nE,5,long,2"
    )
    assert "--skip-bad-rows" in importer.refusal(table)
    assert list(importer.parameters(table, "--skip-bad-rows")) == ["C"]
    assert "Left out 4 bad rows" in importer.output.read_text()


def test_equal_problems_share_a_line(importer):
    said = importer.refusal(listing("type", *["INT"] * 500, "long"))
    assert len(said.splitlines()) == 3
    assert "--translate type:INT=MEANING. Also rows 3-501" in said


def test_one_column_can_have_two_roles(importer):
    flags = "--column type=Code --column scale=Code --translate type:2=u16 --translate scale:2=0.1"
    definition = importer.one(listing("Code", "2"), *flags.split())
    assert (definition.type, definition.decimals) == ("uint16", 1)


def test_headings_name_tables_and_reserved_rows_are_left_out(importer):
    table = "name,address\nInput registers (FC04),\nA,0\nFans,\nB,1\nReserved,2\nreserved,3\n"
    found = importer.parameters(table + "# Function 03\nC,0\nHolding time,\nD,1")
    assert [each.definition.table for each in found.values()] == ["input"] * 2 + ["holding"] * 2
    assert "headings: rows 4, 10" in importer.said


def test_parts_of_a_register_may_stand_beside_the_whole(importer):
    table = "name,address,type\nAll,3,word\nLow,3,byte\nHigh,3.b8,4bit\nFlag,3.15,bool"
    assert "already belongs" in importer.refusal(table + "\nAgain,3.11,bool")
    found = [(each.bit, each.definition.width) for each in importer.parameters(table).values()]
    assert found == [(None, 1), (0, 8), (8, 4), (15, 1)]


def test_the_title_of_the_addresses_is_heeded(importer):
    assert importer.one("Name,Address (1-based)\nA,1").address == 0
    assert importer.one("Name,Address_HEX,Address_DEC\nA,0010,16").address == 16
    assert "differ" in importer.refusal("Name,Address (hex),Address (dec)\nA,0010,17")


def test_a_missing_header_is_explained_and_can_be_given(importer):
    table = "Oven\nModbus address,Description,Unit\n7,Fan speed,%"
    assert re.search("row 2 .* 'name'.* --column name=Description", importer.refusal(table))
    assert importer.one(table, "--column", "name=description").name == "FanSpeed"
    bare = "0x00;Unit\n0x02;Amps\n0x04;Watts"
    assert "--column name=1" in importer.refusal("0x00;Volts")
    found = importer.parameters(bare, "--column", "name=2", "--column", "address=1")
    assert [each.address for each in found.values()] == [0, 2, 4]
    assert all(each in importer.said for each in ("steps of 2", "as int16", "as holding"))
    assert "names no column" in importer.refusal(listing("unit", "V"), "--ignore", "Page")


def test_renaming_changes_only_the_names_that_need_it(importer):
    table = "name,address\nFan,1\nfan,2\nModel,3\nPump,4"
    assert "--rename" in importer.refusal(table)
    names = ["Fan_holding1", "fan_holding2", "Model_holding3", "Pump"]
    assert list(importer.parameters(table, "--rename")) == names


def test_a_list_without_function_6_is_written_with_16(importer):
    importer.text(listing("Function code", "3/16"))
    assert load_profile(importer.output).frames.write_function == 16


@pytest.mark.parametrize(
    ("header", "row", "expected"),
    [
        (
            KEPWARE,
            "Level,300005,Word,1,RO,100,Linear,4000,20000,0,8,Float,0,1,m,,0",
            {"table": "input", "address": 4, "factor": 0.0005, "offset": -2, "max": 8, "unit": "m"},
        ),
        (
            KEPWARE,
            "Count,40003,Long,1,R/W,100,,,,,,,,,,,",
            {"address": 2, "type": "int32", "word_order": "low_first", "access": "rw"},
        ),
        (KEPWARE, "Door,400009.0,Boolean,1,RO,100,,,,,,,,,,,", {"address": 8, "bit": (0,)}),
        (VOLTTRON, "Flow,l/s,>f,FALSE,12", {"table": "input", "type": "float32", "address": 12}),
        (VOLTTRON, "Fan,On / Off,BOOL,TRUE,2", {"table": "coil", "access": "rw"}),
    ],
    ids=["scaled", "long", "bit", "volttron float", "volttron coil"],
)
def test_the_lists_of_other_programs(importer, header, row, expected):
    assert keys(importer.one(f"{header}\n{row}"), expected) == expected


@pytest.mark.parametrize(("scaling", "negate"), [("Square Root", 0), ("Linear", 1)])
def test_kepware_scaling_that_a_profile_lacks_is_refused(importer, scaling, negate):
    row = f"Flow,400001,Word,1,RO,100,{scaling},0,100,0,10,Float,0,0,,,{negate}"
    assert "only linear" in importer.refusal(f"{KEPWARE}\n{row}")


def test_the_longest_list_gives_a_profile_that_loads(importer):
    rows = (f"Zone {n}!,{n},u16,RW,0.5,-1,K,0,9,{'text ' * 8}" for n in range(MAX_ROWS - 1))
    header = "name,address,type,access,scale,offset,unit,min,max,description"
    importer.text("\n\n".join([header, *rows]))  # The import itself loads what it writes.
    assert "19999 registers" in importer.said
