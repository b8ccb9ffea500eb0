import csv
import io
import re
import unicodedata
from pathlib import Path

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from bridge.importer.table import MAX_ROWS, tidy

CLEAN = """\
name,address,type,access,scale,unit,min,max,description
Process value,0,int16,R,0.1,°C,,,Température mesurée
Setpoint,0x10,int16,R/W,0.1,°C,-50.5,1200,Größe
"""
SEMICOLONS = CLEAN.replace(",", ";").replace(".", ",")
SAVED = {
    "semicolons and decimal commas": SEMICOLONS,
    "excel's separator line": "sep=;\n" + SEMICOLONS,
    "windows-1252": SEMICOLONS.replace("\n", "\r\n").encode("cp1252"),
    "utf-8 with a mark": CLEAN.encode("utf-8-sig"),
    "utf-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 without a mark": CLEAN.encode("utf-16-be"),
    "decomposed accents": unicodedata.normalize("NFD", CLEAN),
    "a title": '"Kiln" registers, by name; rev. 2\n\n' + CLEAN,
    "empty rows": CLEAN.replace("\n", "\n,,,,\n \n"),
    "stray spaces": CLEAN.replace(",", "\xa0 , ").replace("Größe", '"Größe" '),
    "a separator ends each row": CLEAN.replace("\n", ",\n"),
    "the header again": CLEAN + CLEAN.splitlines()[0],
    "a comment": CLEAN + "# end of list\n",
    "other case": CLEAN.replace("name,address", "NAME,Address").replace("int16,R/W", "INT16,rw"),
    "other order": "\n".join(",".join(line.split(",")[::-1]) for line in CLEAN.splitlines()),
    "typeset signs": CLEAN.replace("-50", "−50")
    .replace("1200", "１２００ °C")
    .replace(",,,", ",-,-,"),
    "thousands": SEMICOLONS.replace("1200", "1.200"),
}


@pytest.mark.parametrize("saved", SAVED.values(), ids=SAVED)
def test_a_list_as_people_save_it_gives_the_same_profile(importer, saved):
    assert importer.text(saved) == importer.text(CLEAN)


def test_the_example_in_the_docs_gives_the_profile_shown_there(importer):
    page = (Path(__file__).parents[2] / "docs" / "import.md").read_text(encoding="utf-8")
    table, profile = (re.search(f"```{kind}\n(.*?)```", page, re.S)[1] for kind in ("csv", "yaml"))
    importer.table = importer.table.with_name("kiln.csv")
    assert importer.text(table) == profile


@pytest.mark.parametrize(
    ("text", "encoding"), [("当前温度测量值", "gbk"), ("目前溫度設定值", "big5")]
)
def test_chinese_code_pages_are_recognised(importer, text, encoding):
    definition = importer.one(f"name,address,unit,description\nPV,0,℃,{text}\n".encode(encoding))
    assert (definition.unit, definition.description) == ("°C", text)
    assert "--encoding" in importer.said


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *[("度", "big5"), ("秒", "gbk"), ("Kp比例", "gbk"), ("Уставка", "cp1251")],
        *[("状态", "gbk"), ("模式", "gbk")],  # also valid UTF-8
        ("Ti积分", "gbk"),
    ],
)
def test_a_code_page_that_the_text_does_not_show_must_be_named(importer, text, encoding):
    content = f"name,address,description\nPV,0,{text}\n".encode(encoding)
    assert "--encoding" in importer.refusal(content)
    assert importer.one(content, "--encoding", encoding).description == text


@pytest.mark.parametrize(
    ("text", "flags", "table", "address"),
    [
        ("16", "", "holding", 16),
        ("0x10", "", "holding", 16),
        ("0010H", "", "holding", 16),
        ("0007", "", "holding", 7),
        ("16384", "", "holding", 16384),
        ("16.0", "", "holding", 16),
        ("16", "--base 1", "holding", 15),
        ("0010", "--addresses hex", "holding", 16),
        ("0010", "--addresses decimal", "holding", 10),
        ("1E3", "--addresses hex", "holding", 0x1E3),
        ("40001", "--addresses decimal", "holding", 40001),
        ("40001", "--addresses reference", "holding", 0),
        ("40001", "--addresses reference --base 0", "holding", 1),
        ("465536", "--addresses reference", "holding", 65535),
        ("30011", "--addresses reference", "input", 10),
    ],
)
def test_addresses(importer, text, flags, table, address):
    definition = importer.one(f"name,address,type\nA,{text},int16", *flags.split())
    assert (definition.table, definition.address) == (table, address)


def test_references_name_the_tables_of_bits(importer):
    found = importer.parameters("name,address\nA,00017\nB,10001", "--addresses", "reference")
    places = [
        (each.definition.table, each.address, each.definition.kind) for each in found.values()
    ]
    assert places == [("coil", 16, "boolean"), ("discrete", 0, "boolean")]


def test_a_header_that_says_hex_settles_it(importer):
    assert importer.one("Name,Address (hex)\nA,10").address == 16


@pytest.mark.parametrize(
    ("row", "flag"),
    [
        ("40001;;", "--addresses reference"),
        ("300001;;", "--addresses reference"),
        ("10001;;", "--addresses reference"),
        ("0010;;", "--addresses hex"),
        ("001A;;", "--addresses hex"),
        ("1;10;", "--scale divide"),
        ("1;x10;", "--scale divide"),
        ("1;;1,200", "--decimal-mark"),
        ("1;;1.200", "--decimal-mark"),
    ],
)
def test_an_ambiguous_cell_stops_the_import_and_names_the_flag(importer, row, flag):
    assert re.search(f"row 2: .*{flag}", importer.refusal(f"name;address;scale;max\nA;{row}"))


@pytest.mark.parametrize(("mark", "limit"), [("point", 1200), ("comma", 1.2)])
def test_the_decimal_mark_is_settled_by_its_flag(importer, mark, limit):
    assert importer.one("name;address;type;max\nA;1;f32;1,200", "--decimal-mark", mark).max == limit


@pytest.mark.parametrize(
    ("scale", "flags", "decimals", "factor"),
    [
        ("0.1", "", 1, 1),
        ("0.001", "", 3, 1),
        ("1/100", "", 2, 1),
        ("0.25", "", None, 0.25),
        ("1", "", None, 1),
        ("10", "--scale divide", 1, 1),
        ("10", "--scale multiply", None, 10),
    ],
)
def test_scales(importer, scale, flags, decimals, factor):
    definition = importer.one(f"name,address,scale\nA,1,{scale}", *flags.split())
    assert (definition.decimals, definition.factor) == (decimals, factor)


def test_what_was_assumed_is_said_until_a_flag_settles_it(importer):
    table = "name,address,type,Default\nA,1,float32,3"
    assert importer.one(table).word_order == "high_first"
    assert all(each in importer.said for each in ("--word-order", "--base", "not read: Default"))
    assert importer.one(table, "--word-order", "low_first").word_order == "low_first"
    assert "--word-order" not in importer.said


@pytest.mark.parametrize(
    ("listed", "name"),
    [
        ("process value", "ProcessValue"),
        ("Alarm 1 (high)", "Alarm1High"),
        ("Max. temp", "MaxTemp"),
        ("Step 1.2", "Step1_2"),
        ("Tuning.P", "Tuning.P"),
        ("sv_high", "sv_high"),
        ("null", "null"),
        ("010", "010"),
        ("设定 值", "设定值"),
    ],
)
def test_names(importer, listed, name):
    assert list(importer.parameters(f"name,address\n{listed},1")) == [name]


def test_every_bad_row_is_reported_with_its_number(importer):
    rows = {
        "Good,0,,int32": None,
        "Overlap,1": "already belongs to row 3",
        "good,2": "as in row 3",
        "Good.Below,3": "not a folder",
        ",4": "name is missing",
        "NoAddress": "address is missing",
        "Far,65536": "past the last address",
        "Edge,65535,,float32": "past the last",
        "Type,5,,int24": "type 'int24' is not known",
        "Input,6,input,,RW": "cannot be written",
        "Coil,7,coil,int16": "single bits",
        "WriteOnly,8,,,W": "as a command",
        "Zero,9,,,,0": "positive number",
        "Crossed,10,,,,,5,1": "above max",
        "Raw,11,,,,0.1,0,9999": "real units",
        "NaN,12,,,,,nan": "not a number",
        "First,13,,,,,,,0": "channel '0'",
        "Model,14": "server uses",
        "Channel1,15": "column 'channel'",
        "+++,16": "no letter",
        "Shifted,17,,,,,0,5,1,": "more cells than the header",
        "Bit,18.0,,bool": "not an address",
        "AlsoGood,19,,,,,,,": None,
        '"Open,20': "quote is not closed",
    }
    header = "Title\nname,address,table,type,access,scale,min,max,channel\n"
    said = importer.refusal(header + "\n".join(rows))
    reported = dict(re.findall(r"^  row (\d+): (.*)", said, re.M))
    expected = {str(number): text for number, text in enumerate(rows.values(), 3) if text}
    assert reported.keys() == expected.keys()
    assert [row for row, text in expected.items() if text not in reported[row]] == []


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "header"),
        ("name,address\n", "no register"),
        ("name,address,Address\nA,1,2", "could both be"),
        ("name,address,precision\nA,1,2", "may change the values"),
        ("name,address\n" + "A,1\n" * MAX_ROWS, "limit"),
        ("x" * 5_000_000, "limit"),
        (b"\xd0\xcf\x11\xe0 an old workbook", "xls"),
    ],
    ids=lambda each: repr(each[:24]),
)
def test_a_file_that_is_no_list_is_refused_with_the_cause(importer, content, cause):
    assert cause in importer.refusal(content)


@pytest.mark.parametrize("encoding", ["klingon", "hex", "undefined"])
def test_an_unknown_encoding_is_refused(importer, encoding):
    assert f"--encoding {encoding}" in importer.refusal(CLEAN, "--encoding", encoding)


def test_neither_an_existing_profile_nor_the_list_is_lost(importer):
    importer.output.write_text("edited")
    assert importer.run(CLEAN) == 2
    assert "--force" in importer.said
    assert importer.run(CLEAN + "Bad", "--force") == 2
    assert importer.output.read_text() == "edited"
    importer.output = importer.table
    assert importer.run(CLEAN, "--force") == 2
    assert importer.table.read_text(encoding="utf-8") == CLEAN


@settings(max_examples=60)
@given(st.sampled_from(["no", "1e3", "null", "~", "a # b", "a: b", "{a}", "'", "\\"]) | st.text())
def test_text_stays_text_for_any_yaml_reader(importer, text):
    table = io.StringIO()
    rows = [["name", "address", "description"], ["A", "1", text]]
    csv.writer(table, quoting=csv.QUOTE_ALL).writerows(rows)
    expected = "" if tidy(text) in ("-", "/") else tidy(text)
    assert importer.one(table.getvalue(), "--encoding", "utf-8").description == expected
    written = yaml.safe_load(importer.output.read_text(encoding="utf-8"))
    assert written["parameters"]["A"].get("description", "") == expected


@settings(max_examples=80)
@given(st.data())
def test_folding_channels_never_moves_or_invents_a_register(importer, data):
    expected = {}
    channels = data.draw(st.integers(1, 4))
    for index, name in enumerate("ABC"):
        stride = data.draw(st.sampled_from([-4, 2, 16]))
        for channel in range(1, channels + 1):
            slip = data.draw(st.sampled_from([0, 0, 0, 0, 1, None]))
            if slip is not None or not expected:
                address = 100 * index + 20 + stride * channel + (slip or 0)
                expected[channel, name] = address, data.draw(st.sampled_from([9, 9, 9, 9, 5]))
    rows = [f"{c},{name},{address},{top}" for (c, name), (address, top) in expected.items()]
    table = "\n".join(["channel,name,address,max", *data.draw(st.permutations(rows))])
    found = {path: (p.address, p.definition.max) for path, p in importer.parameters(table).items()}
    assert found == {f"Channel{c}.{name}": place for (c, name), place in expected.items()}


@settings(max_examples=150)
@given(st.lists(st.text('019AHx,;."-/ e\n°\0', max_size=5), max_size=9))
def test_a_garbled_row_never_gives_a_traceback(importer, cells):
    status = importer.run(CLEAN + "Extra," + ",".join(cells), "--force")
    assert status == 0 or re.search(r"row \d+: ", importer.said)
