import datetime
import io
import zipfile

import pytest
from openpyxl import Workbook

from bridge.importer.workbook import MAX_UNPACKED

SHEET = "xl/worksheets/sheet1.xml"
HEADER = ["Name", "Address", "Scale", "Max", "Unit", "Channel"]


def workbook(*rows, styles=None, merged=(), **other_sheets):
    book = Workbook()
    for row in rows:
        book.active.append(row)
    for cell, style in (styles or {}).items():
        book.active[cell].number_format = style
    for cells in merged:
        book.active.merge_cells(cells)
    for title, other_rows in other_sheets.items():
        sheet = book.create_sheet(title)
        for row in other_rows:
            sheet.append(row)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def patched(content, old, new):
    """With the first sheet's XML as another program would have written it."""
    saved = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source:
        assert old in source.read(SHEET)
        with zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED) as target:
            for name in source.namelist():
                part = source.read(name)
                target.writestr(name, part.replace(old, new, 1) if name == SHEET else part)
    return saved.getvalue()


def test_numeric_cells_give_the_same_profile_as_csv(importer):
    rows = [["Kiln"], [], HEADER, ["PV", 16.0, 0.1, 1.125, "°C"], [], ["SV", "0x11", "0,1", 400]]
    table = "name,address,scale,max,unit\nPV,16,0.1,1.125,°C\nSV,17,0.1,400"
    assert importer.text(workbook(*rows)) == importer.text(table)


def test_cells_are_read_as_the_spreadsheet_shows_them(importer):
    content = workbook(HEADER, ["Out", 10, 1, 0.8, "%"], styles={"B2": "0000", "D2": "0%"})
    assert "'0010' could be decimal or hex" in importer.refusal(content)
    definition = importer.one(content, "--addresses", "hex")
    assert (definition.address, definition.max) == (16, 80)


def test_what_a_spreadsheet_made_of_an_address_is_a_bad_row(importer):
    rows = [["A", 1000], ["B", datetime.date(2024, 1, 2)], ["C", "#REF!"], ["D", 1.5]]
    said = importer.refusal(
        workbook(HEADER, *rows, styles={"B2": "0.00E+00"}), "--addresses", "hex"
    )
    assert "4 bad rows" in said


def test_a_formula_counts_by_its_result_and_is_a_bad_row_without_one(importer):
    content = workbook(HEADER, ["A", 1, "=1/10"])
    assert "row 2: the scale is a formula without a result" in importer.refusal(content)
    empty = b"<v />" if b"<v />" in zipfile.ZipFile(io.BytesIO(content)).read(SHEET) else b"<v></v>"
    assert importer.one(patched(content, empty, b"<v>0.1</v>")).decimals == 1
    assert importer.one(patched(content, b'r="C2"', b'r="C2" t="str"')).decimals is None


def test_a_merged_cell_counts_for_each_of_its_rows(importer):
    content = workbook(HEADER, ["A", 1, 0.1, None, None, 1], ["B", 2], merged=["C2:C3", "F2:F3"])
    found = {path: each.decimals for path, each in importer.parameters(content).items()}
    assert found == {"Channel1.A": 1, "Channel1.B": 1}


def test_the_one_sheet_with_a_list_is_found_and_two_need_the_flag(importer):
    assert importer.one(workbook(["Cover"], Map=[HEADER, ["A", 1]])).name == "A"
    content = workbook(HEADER, ["A", 1], Other=[HEADER, ["B", 2]])
    assert "--sheet" in importer.refusal(content)
    assert "it has 'Sheet', 'Other'" in importer.refusal(content, "--sheet", "Third")
    assert importer.one(content, "--sheet", "other").name == "B"


def test_rows_past_a_wrongly_declared_size_are_read(importer):
    content = patched(workbook(HEADER, ["A", 1], ["B", 2]), b'ref="A1:F3"', b'ref="A1:A1"')
    assert list(importer.parameters(content)) == ["A", "B"]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (b"<sheetData>", b"<sheetData>" + b" " * MAX_UNPACKED, "unpacks to more than"),
        (b'<row r="2"', b'<row r="999999999999"', "limit of 20000 rows"),
        (b"<worksheet", b'<!DOCTYPE w [<!ENTITY a "aaaa">]><worksheet', "not a readable xlsx"),
        (b"</sheetData>", b"", "not a readable xlsx"),
    ],
    ids=["zip bomb", "far row", "entities", "damaged"],
)
def test_a_huge_or_damaged_workbook_is_refused(importer, old, new, cause):
    assert cause in importer.refusal(patched(workbook(HEADER, ["A", 1]), old, new))


def test_empty_rows_do_not_count_towards_the_limit(importer):
    content = workbook(HEADER, ["A", 1], styles={"A1048576": "0.00"})
    assert importer.one(content).name == "A"


def test_a_heading_merged_across_the_sheet_names_the_table(importer):
    content = workbook(["Input registers"], HEADER, ["A", 1], merged=["A1:F1"])
    assert importer.one(content).table == "input"


def test_a_workbook_cut_short_is_refused(importer):
    assert "not a readable xlsx" in importer.refusal(workbook(HEADER, ["A", 1])[:-100])
