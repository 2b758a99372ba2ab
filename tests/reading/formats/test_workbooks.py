"""What workbooks hold besides plain values, and workbooks that are put together oddly."""

import re
import struct
from datetime import date, datetime
from pathlib import Path
from zipfile import ZipFile

import openpyxl
import pytest
import xlsxwriter
import xlwt
from fuzz_seeds import xlsb
from sheets import FLAT, cells, ods, patched, ratings, refused, workbook, xls

from fmea_cli.reading.formats.detect import read_grids

SHEET = "xl/worksheets/sheet1.xml"
TEXT = f"{FLAT}\nA,Leak,7,2,3\nB,Jam,6,4,5"
RATED = {"Leak": (7, 2, 3), "Jam": (6, 4, 5)}
FORMATTED = [
    (9, "d-mmm", 9),
    (60, "yyyy-mm-dd", 60),
    (180, "m/d/yy h:mm", 180),
    (0, "mmm-yy", 0),
    (6.5, "d-mmm", 6.5),
    (8, "h:mm", 8),
    (0.0625, "h:mm", "01:30:00"),
    (1.25, "[h]:mm", "30:00:00"),
    (20000, '0 "days"', 20000),
    (0.02, "0.0%", 0.02),
    (3, '0"%"', 3),
]


def grid(name):
    return read_grids(name, None)[0][0]


def marks(name):
    return [set(found) for found in grid(name).marks]


def formatted_xlsx(is_1904):
    with xlsxwriter.Workbook("a.xlsx", {"date_1904": is_1904}) as book:
        sheet = book.add_worksheet()
        for at, (value, code, _) in enumerate([*FORMATTED, (45000, 14, None)]):
            sheet.write(0, at, value, book.add_format({"num_format": code}))
    return "a.xlsx"


def formatted_xls(is_1904):
    book = xlwt.Workbook()
    book.dates_1904 = is_1904
    sheet = book.add_sheet("FMEA")
    for at, (value, code, _) in enumerate([*FORMATTED, (45000, "M/D/YY", None)]):
        sheet.write(0, at, value, xlwt.easyxf(num_format_str=code))
    book.save("a.xls")
    return "a.xls"


@pytest.mark.parametrize(("is_1904", "day"), [(False, date(2023, 3, 15)), (True, date(2027, 3, 16))])
@pytest.mark.parametrize("write", [formatted_xlsx, formatted_xls])
def test_numbers_dates_and_times(write, is_1904, day):
    found = grid(write(is_1904))
    assert found.rows == [[*(cell for *_, cell in FORMATTED), day]]
    assert list(found.marks.percent) == [(1, 9)]


def ods_of(row, before="", columns=""):
    def change(xml):
        head = xml[: xml.index(b">")].decode()
        head += ' xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0"'
        head += ' xmlns:fo="urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0">'
        table = f"<table:table>{columns}<table:table-row>{row}</table:table-row></table:table>"
        return f"{head}{before}{table}</office:document-content>".encode()

    return patched(ods([]), "content.xml", change)


@pytest.mark.parametrize(
    ("settings", "nine"),
    [("", "1900-01-08"), ('<table:null-date table:date-value="1904-01-01"/>', "1904-01-10")],
)
def test_ods_numbers_in_a_date_format(settings, nine):
    cell = '<table:table-cell office:value-type="date" office:date-value="{}"/>'.format
    assert grid(ods_of(cell(nine) + cell("2024-05-04"), settings)).rows == [[9, datetime(2024, 5, 4)]]


def test_ods_marks():
    styles = (
        '<style:style style:name="b"><style:text-properties fo:font-weight="bold"/></style:style>'
        '<style:style style:name="s" style:parent-style-name="b">'
        '<style:text-properties style:text-line-through-style="solid"/></style:style>'
    )
    columns = (
        '<table:table-column table:default-cell-style-name="b"/>'
        '<table:table-column table:visibility="collapse" table:number-columns-repeated="2"/>'
    )
    cell = "<table:table-cell {}><text:p>{}</text:p></table:table-cell>".format
    row = (
        cell("", "a")
        + cell('table:style-name="s"', "b")
        + cell("", '<text:span text:style-name="s">c</text:span> d')
        + cell('office:value-type="percentage" office:value="0.02"', "2%")
    )
    assert marks(ods_of(row, styles, columns)) == [{1, 2}, {(1, 1)}, {(1, 0), (1, 1)}, {(1, 3)}]


@pytest.mark.parametrize("options", [{}, {"constant_memory": True}], ids=["shared", "inline"])
def test_xlsx_marks(options):
    with xlsxwriter.Workbook("a.xlsx", options) as book:
        sheet = book.add_worksheet()
        bold, struck, red = map(book.add_format, ({"bold": 1}, {"font_strikeout": 1}, {"color": "red"}))
        sheet.set_column("B:D", None, None, {"hidden": True, "level": 1})
        sheet.set_column("F:F", 0)
        sheet.write("A1", "a", bold)
        sheet.write("B1", 4, struck)
        sheet.write_blank("C1", None, struck)
        sheet.write_rich_string("D1", "old", red, " new", struck)
        sheet.write_rich_string("E1", struck, "all", struck, " gone")
        sheet.write("XFD90000", "far", bold)
    assert marks("a.xlsx") == [{1, 2, 3, 5}, {(1, 1), (1, 4)}, {(1, 0), (90000, 16383)}, set()]


def test_xls_marks_and_errors():
    book = xlwt.Workbook()
    sheet, struck = book.add_sheet("FMEA"), xlwt.easyxf("font: struck_out on")
    sheet.col(1).hidden, sheet.col(3).width = True, 0
    sheet.write(0, 0, "a", xlwt.easyxf("font: bold on"))
    sheet.write(0, 1, True, struck)
    sheet.write_rich_text(0, 2, ["old", (" new", xlwt.Font())], struck)
    sheet.row(0).set_cell_error(3, "#REF!")
    book.save("a.xls")
    assert grid("a.xls").rows == [["a", "TRUE", "old new", "#REF!"]]
    assert marks("a.xls") == [{1, 3}, {(1, 1)}, {(1, 0)}, set()]


def test_xlsb():
    Path("a.xlsb").write_bytes(xlsb(cells(TEXT.replace("Jam,6", "Jam,")), [(1, 2, 2, 2)]))
    assert ratings("a.xlsb") == {"Leak": (7, 2, 3), "Jam": (7, 4, 5)}
    Path("a.xlsb").write_bytes(xlsb([[(9, 1), (45000, 1), (0.02, 2)]], hidden=(1, 2)))
    assert grid("a.xlsb").rows == [[9, date(2023, 3, 15), 0.02]]
    assert marks("a.xlsb") == [{1, 2}, {(1, 2)}, {(1, 0), (1, 1)}, {(1, 2)}]


def test_a_placeholder_is_no_saved_value_but_a_calculated_zero_is():
    with xlsxwriter.Workbook("a.xlsx") as book:
        sheet = book.add_worksheet()
        for row, severity in enumerate((0, 4)):
            sheet.write_row(row, 0, [severity, f"=A{row + 1}+1"])
            sheet.write_formula(row, 2, f"=A{row + 1}*2", None, 2 * severity)
    assert grid("a.xlsx").rows == [[0, "=A1+1", 0], [4, "=A2+1", 8]]
    patched("a.xlsx", "xl/workbook.xml", lambda xml: xml.replace(b' fullCalcOnLoad="1"', b""))
    assert grid("a.xlsx").rows == [[0, 0, 0], [4, 0, 8]]


@pytest.mark.parametrize("error", ["#DIV/0!", "#SPILL!"])
@pytest.mark.parametrize(
    "change",
    [
        lambda xml: xml,
        lambda xml: xml.replace(b'"', b"'"),
        lambda xml: re.sub(rb' r="\w+"', b"", xml),
        lambda xml: re.sub(rb'<c( r="\w+")([^>]*)>', rb"<c\n\2\1>", xml),
        lambda xml: re.sub(rb"<(/?)(?=\w)", rb"<\1x:", xml).replace(b"xmlns=", b"xmlns:x="),
    ],
    ids=["plain", "single quotes", "no addresses", "address last", "prefixes"],
)
def test_errors_formulas_and_styles_however_the_xml_is_written(change, error):
    book = openpyxl.Workbook()
    book.active.append(["a", 1, True])
    book.active.append([9, "#N/A", "=B1"])
    book.active["A2"].number_format, book.active["A2"].font = "d-mmm", openpyxl.styles.Font(strike=True)
    book.save("a.xlsx")
    found = grid(patched("a.xlsx", SHEET, lambda xml: change(xml.replace(b"#N/A", error.encode()))))
    assert found.rows == [["a", 1, "TRUE"], [9, error, "=B1"]]
    assert list(found.marks.struck) == [(2, 0)]


@pytest.mark.parametrize(
    "names",
    [
        {"workbook.xml": "main.xml"},
        {"worksheets/sheet1.xml": "Tab 1.dat"},
        {"sharedStrings.xml": "text/Words.xml", "xl/": "book/"},
        {"sheet1.xml": "Sheet1.XML"},
    ],
)
def test_unusual_part_names(names):
    def renamed(data):
        for old, new in names.items():
            data = data.replace(old.encode(), new.encode())
        return data

    with ZipFile(workbook(TEXT)) as source, ZipFile("a.xlsx", "w") as target:
        for part in source.namelist():
            target.writestr(
                renamed(part.encode()).decode(), renamed(source.read(part)).replace(b"Tab 1", b"Tab%201")
            )
    assert ratings("a.xlsx") == RATED


@pytest.mark.parametrize("link", ["", "rId77"])
def test_only_a_hidden_sheet_may_have_no_part(link):
    def listed(state):
        sheet = f'<sheets><sheet name="Module1" sheetId="9" state="{state}" r:id="{link}"/>'.encode()
        return patched(workbook(TEXT), "xl/workbook.xml", lambda xml: xml.replace(b"<sheets>", sheet))

    assert ratings(listed("veryHidden")) == RATED
    assert refused(listed("visible"))[0].code == "damaged-file"


def test_an_xls_whose_directory_is_not_sorted():
    data = bytearray(Path(xls(cells(TEXT))).read_bytes())
    at = data.index("Workbook".encode("utf-16-le"))
    # A short name belongs to the left of a long one.
    data[at + 128 : at + 256] = "A".encode("utf-16-le").ljust(64, b"\0") + struct.pack(
        "<HBB3i36xiQ", 4, 2, 1, -1, -1, -1, -2, 0
    )
    struct.pack_into("<i", data, at + 72, 2)
    Path("a.xls").write_bytes(data)
    assert ratings("a.xls") == RATED


def test_an_xls_with_a_cell_beyond_the_last_column_is_damaged():
    book = Path(xls(cells("Failure mode,S,O,D\nRust,6,2,3")))
    first_text = b"\xfd\x00\x0a\x00\x01\x00"
    book.write_bytes(book.read_bytes().replace(first_text + b"\0\0", first_text + b"\xff\xff"))
    assert refused(book)[0].code == "damaged-file"
