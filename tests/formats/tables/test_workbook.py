import datetime
import io
import zipfile

import openpyxl
import pytest
from openpyxl.styles import Alignment, Font

from vdexserver.formats.tables.reader import read_table
from vdexserver.model.errors import TooLarge, Unreadable

HEADER = ["id", "parent", "en"]


def workbook(change=lambda book: None, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    change(book)
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def identifiers(content, sheet=None):
    return [entry.id for entry in read_table(content, "test.xlsx", sheet).entries]


def test_of_a_case_workbook_the_sheet_of_items_is_read():
    sheets = {
        "CF Doc": [["identifier", "creator", "title"], ["d", "A school", "Gardening"]],
        "CF Item": [["identifier", "fullStatement", "smartLevel"], ["a", "Soil", "1"], ["b", "Clay", "1.1"]],
    }
    assert identifiers(workbook(**sheets)) == ["a", "b"]


@pytest.mark.parametrize(
    ("value", "severity", "code"),
    [
        (7, "info", "converted-identifier"),
        (1.1, "warning", "converted-identifier"),
        (datetime.date(2024, 10, 1), "error", "converted-identifier"),
        (12345678901234567890, "error", "converted-identifier"),
        ("=A2+1", "error", "formula"),
        ("#N/A", "error", "formula"),
    ],
)
def test_an_identifier_that_is_not_text_is_reported_with_its_row(value, severity, code):
    content = workbook(Terms=[HEADER, ["1.10", None, "Top"], [], [value, "1.10", "Below"]])
    findings = read_table(content, "test.xlsx").findings
    assert [(each.severity, each.code, each.line) for each in findings] == [(severity, code, 4)]


@pytest.mark.parametrize(
    ("value", "pattern", "shown"),
    [
        (7, "000", "007"),
        (1234, "00", "1234"),
        (1.1, "0.00", "1.10"),
        (1.25, "0.0", "1.25"),
        (2.0, "General", "2"),
        (3, '0"º"', "3º"),
        (1210, '0"."00', "12.10"),
        (102, "00\\-00", "01-02"),
        (0.07, "0%", "7%"),
    ],
)
def test_numbers_are_read_as_their_format_shows_them(value, pattern, shown):
    content = workbook(
        lambda book: setattr(book["Terms"]["A2"], "number_format", pattern),
        Terms=[HEADER, [value, None, "A"]],
    )
    assert identifiers(content) == [shown]


@pytest.mark.parametrize(
    ("look", "change"),
    [
        ("hidden", lambda sheet: setattr(sheet.row_dimensions[3], "hidden", True)),
        ("struck through", lambda sheet: setattr(sheet["C3"], "font", Font(strike=True))),
        ("indented", lambda sheet: setattr(sheet["C3"], "alignment", Alignment(indent=1))),
    ],
)
def test_a_look_that_may_mean_something_is_reported(look, change):
    content = workbook(lambda book: change(book["Terms"]), Terms=[HEADER, ["a", None, "A"], ["b", None, "B"]])
    (finding,) = read_table(content, "test.xlsx").findings
    assert finding.message.startswith(f"Row 3 is {look}")


def test_a_merged_parent_holds_for_each_of_its_rows():
    rows = [["Curriculum"], HEADER, ["a", None, "A"], ["b", "a", "B"], ["c", None, "C"], ["d", None, "D"]]
    content = workbook(
        lambda book: [book["Terms"].merge_cells(each) for each in ("A1:C1", "B4:B5")], Terms=rows
    )
    assert [entry.parent for entry in read_table(content, "test.xlsx").entries] == [-1, 0, 0, -1]


def test_the_one_sheet_with_terms_is_found():
    assert identifiers(workbook(Cover=[["Read me first"]], Terms=[HEADER, ["a", None, "A"]])) == ["a"]


def test_of_several_sheets_with_terms_one_must_be_chosen():
    content = workbook(Old=[HEADER, ["a", None, "A"]], New=[HEADER, ["b", None, "B"]])
    with pytest.raises(Unreadable, match=r"'Old', 'New'.*--select"):
        identifiers(content)
    assert identifiers(content, "new") == ["b"]


def test_a_workbook_that_swells_when_unzipped_is_refused():
    stream = io.BytesIO(workbook(Terms=[HEADER]))
    with zipfile.ZipFile(stream, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", " " * 2**21)
    with pytest.raises(TooLarge, match="max_unzipped_mb"):
        read_table(stream.getvalue(), "test.xlsx", max_unzipped_mb=1)


def test_a_workbook_that_is_cut_short_is_refused():
    with pytest.raises(Unreadable, match="damaged"):
        identifiers(workbook(Terms=[HEADER])[:900])
