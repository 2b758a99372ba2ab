"""Copies of xlsx and xlsm workbooks."""

import io
import re
from pathlib import Path
from xml.etree import ElementTree
from zipfile import ZipFile

import openpyxl
import pytest
import xlsxwriter
from sheets import ROOT, cells, workbook

TABLE = "Failure mode,S,Cause,O,D\nDrip,7,Gasket,2,3\n,,Thread,4,3\nStall,9,Grit,,4\nHum,2,Wear,2,2"
OURS = ["fmea rank", "fmea score", "fmea place range", "fmea note"]
RESULTS = [OURS, [2, 84, "1–2", None], [None] * 4, [1, "36–360", "1–2", "Settle O in D4"], [3, 8, None, None]]
SHEET, STYLES = "xl/worksheets/sheet1.xml", "xl/styles.xml"
PICTURE = ROOT / "docs/ranking.png"


def decorated(decorate, name="own.xlsx"):
    with xlsxwriter.Workbook(name) as book:
        sheet = book.add_worksheet("FMEA")
        for row, values in enumerate(cells(TABLE)):
            sheet.write_row(row, 0, values)
        decorate(book, sheet)
    return name


def parts(file):
    with ZipFile(file) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def repacked(content, name="edited.xlsx"):
    with ZipFile(name, "w") as archive:
        for part, data in content.items():
            archive.writestr(part, data)
    return name


def page(file, name="FMEA"):
    return openpyxl.load_workbook(file)[name]


def values(file, first_column, name="FMEA"):
    return [list(row[first_column:]) for row in page(file, name).iter_rows(values_only=True)]


def shaded(file, name="FMEA"):
    groups = page(file, name).conditional_formatting
    return [
        str(group.sqref) for group in groups if any("fmea" in "".join(rule.formula) for rule in group.rules)
    ]


def chart(book):
    columns = book.add_chart({"type": "column"})
    columns.add_series({"values": "=FMEA!$B$2:$B$5"})
    return columns


def test_results_are_numbers_where_they_are_settled(annotate):
    copy = annotate(workbook(TABLE))
    assert values(copy, 5) == RESULTS
    assert shaded(copy) == ["D4"]
    assert openpyxl.load_workbook(copy, read_only=True).active.calculate_dimension() == "A1:I5"


def test_everything_else_survives(annotate):
    def decorate(book, sheet):
        sheet.write("F1", "RPN")
        sheet.write_formula("F2", "=B2*D2*E2", None, 42)
        sheet.merge_range("A2:A3", "Drip", book.add_format({"border": 1}))
        sheet.data_validation("B2:B5", {"validate": "list", "source": list(range(1, 11))})
        sheet.write_comment("C2", "Ask Ann")
        sheet.insert_image("A8", PICTURE, {"x_scale": 0.1, "y_scale": 0.1})
        sheet.freeze_panes(1, 1)
        book.add_worksheet("Charts").insert_chart("B2", chart(book))
        book.add_vba_project(io.BytesIO(b"macros"), is_stream=True)

    original = decorated(decorate, "own.xlsm")
    before, after = parts(original), parts(annotate(original))
    assert list(after) == list(before)
    assert {name for name in before if before[name] != after[name]} == {SHEET, STYLES}
    assert {"xl/vbaProject.bin", "xl/charts/chart1.xml", "xl/media/image1.png"} < set(after)
    ours = rb'<c r="[G-J]\d"[^>]*(/>|(?<!/)>.*?</c>)|<cols>.*</cols>|<conditionalFormatting.*Formatting>'
    hints = rb' spans="[^"]*"|<dimension[^>]*>'
    assert re.sub(ours + b"|" + hints, b"", after[SHEET]) == re.sub(hints, b"", before[SHEET])


@pytest.mark.parametrize(
    ("decorate", "first"),
    [
        (lambda book, sheet: sheet.write("G3", "ask Ann"), "H"),
        (lambda book, sheet: sheet.write("G30", "a footnote"), "H"),
        (lambda book, sheet: sheet.write("J3", "far enough"), "F"),
        (lambda book, sheet: sheet.write_formula("G3", '=""', None, ""), "H"),
        (lambda book, sheet: sheet.merge_range("G2:H3", "", book.add_format()), "I"),
        (lambda book, sheet: sheet.merge_range("A9:M9", "Approved", book.add_format()), "F"),
        (lambda book, sheet: sheet.write_comment("H2", "ask Ann"), "I"),
        (lambda book, sheet: sheet.data_validation("G2:G5", {"validate": "list", "source": ["y", "n"]}), "H"),
        (lambda book, sheet: sheet.add_sparkline("F2", {"range": "D2:E2"}), "G"),
        (lambda book, sheet: sheet.insert_chart("G2", chart(book)), "O"),
        (lambda book, sheet: sheet.insert_textbox("G2", "Draft", {"width": 128}), "I"),
        (lambda book, sheet: sheet.set_column("F:XFD", None, None, {"hidden": True}), "F"),
    ],
)
@pytest.mark.filterwarnings("ignore:Sparkline")
def test_our_columns_pass_what_stands_to_the_right(annotate, decorate, first):
    sheet = page(annotate(decorated(decorate)))
    assert (sheet[f"{first}1"].value, sheet[f"{first}4"].value) == ("fmea rank", 1)
    assert not sheet.column_dimensions[first].hidden


def test_a_drawing_that_is_anchored_by_its_size_is_passed(annotate):
    book = openpyxl.load_workbook(workbook(TABLE))
    bars = openpyxl.chart.BarChart()
    bars.width = 4
    book.active.add_chart(bars, "G2")
    book.save("own.xlsx")
    assert page(annotate("own.xlsx"))["J1"].value == "fmea rank"


def test_cells_look_like_their_neighbours_but_are_no_dates(annotate):
    def decorate(book, sheet):
        sheet.write("F1", "Due", book.add_format({"bold": True, "bg_color": "#112233", "rotation": 90}))
        sheet.write_column("F2", [46000] * 4, book.add_format({"border": 1, "num_format": "yyyy-mm-dd"}))
        sheet.set_column("E:Z", 5)

    sheet = page(annotate(decorated(decorate)))
    header, rank, blank = sheet["G1"], sheet["G2"], sheet["J3"]
    assert (header.font.b, header.fill.fgColor.rgb, header.alignment.textRotation) == (True, "FF112233", 0)
    assert (rank.value, rank.border.left.style, blank.border.left.style) == (2, "thin", "thin")
    groups = [(group.min, group.max, group.width > 10) for group in sheet.column_dimensions.values()]
    assert groups == [(5, 6, False), *((at, at, True) for at in range(7, 11)), (11, 26, False)]


def test_a_merged_neighbour_lends_the_look_of_its_first_cell(annotate):
    book = openpyxl.load_workbook(workbook(TABLE, merges=["E2:E3"]))
    book.active["E2"].fill = openpyxl.styles.PatternFill("solid", fgColor="FF112233")
    book.save("own.xlsx")
    assert page(annotate("own.xlsx"))["F3"].fill.fgColor.rgb == "FF112233"


def prefixed(xml):
    return re.sub(rb"<(/?)(?=\w)", rb"<\1x:", xml).replace(b"xmlns=", b"xmlns:x=")


@pytest.mark.parametrize(
    "edit",
    [
        prefixed,
        lambda xml: re.sub(rb' r="\w+"', b"", xml.replace(b'<c r="E4"', b'<c/><c r="E4"').replace(
            b'<c r="C3"', b'<c/><c/><c r="C3"')),
        lambda xml: re.sub(rb"<(c|row|xf|font)\b", rb"\n  <\1", xml).replace(b'"', b"'"),
        lambda xml: re.sub(rb"<(dimension|dxfs)[^>]*/>", b"", xml),
        lambda xml: xml.replace(b'<row r="3"', b'<!-- <row r="9"> --><row r="3"'),
    ],
    ids=["prefixes", "no addresses", "indented", "no optional elements", "comments"],
)  # fmt: skip
def test_unusual_xml(annotate, edit):
    content = parts(decorated(lambda *_: None))
    copy = annotate(repacked(content | {part: edit(content[part]) for part in (SHEET, STYLES)}))
    assert values(copy, 5) == RESULTS
    assert shaded(copy) == ["D4"]


def test_a_workbook_without_styles_gets_its_ranks(annotate):
    content = parts(decorated(lambda *_: None))
    del content[STYLES]
    assert b"fmea rank" in parts(annotate(repacked(content)))[SHEET]


def test_shared_formulas_and_inline_text_are_untouched(annotate):
    additions = (
        b'<c r="F2"><f t="shared" ref="F2:F3" si="0">D2*E2</f><v>6</v></c>',
        b'<c r="F3"><f t="shared" si="0"/><v>12</v></c>'
        b'<c r="G3" t="inlineStr"><is><t>a &lt;c&gt;</t></is></c>',
    )
    content = parts(decorated(lambda *_: None))
    for number, added in enumerate(additions, 3):
        following = b'</row><row r="%d"' % number
        content[SHEET] = content[SHEET].replace(following, added + following)
    copy = annotate(repacked(content))
    assert all(added in parts(copy)[SHEET] for added in additions)
    assert values(copy, 7) == RESULTS


def test_shading_outranks_the_users_rules_and_goes_once_settled(annotate):
    def decorate(book, sheet):
        sheet.conditional_format("D2:D5", {"type": "3_color_scale"})
        sheet.autofilter("A1:E5")
        sheet.data_validation("B2:B5", {"validate": "list", "source": [1, 2]})

    copy = annotate(decorated(decorate))
    names = [element.tag.partition("}")[2] for element in ElementTree.fromstring(parts(copy)[SHEET])]
    assert names[-5:-1] == ["autoFilter", "conditionalFormatting", "conditionalFormatting", "dataValidations"]
    book = openpyxl.load_workbook(copy)
    rules = {str(group.sqref): group.rules[0] for group in book.active.conditional_formatting}
    assert rules["D4"].priority < rules["D2:D5"].priority
    assert rules["D4"].dxf.fill.bgColor.rgb == "FFFFD966"
    book.active["D4"] = 1
    book.save("settled.xlsx")
    settled = annotate("settled.xlsx")
    assert [str(group.sqref) for group in page(settled).conditional_formatting] == ["D2:D5"]
    assert values(settled, 5)[3] == [2, 36, None, None]


def test_a_blank_that_cannot_change_the_score_is_not_shaded(annotate):
    assert shaded(annotate(workbook("Failure mode,S,Cause,O,D\nDrip,7,Gasket,10,3\n,,Thread,?,3"))) == []


def test_our_columns_stay_put_when_the_user_adds_to_their_right(annotate):
    book = openpyxl.load_workbook(annotate(workbook(TABLE)))
    book.active["J1"], book.active["J2"] = "Remark", "=F2"
    book.save("extended.xlsx")
    assert values(annotate("extended.xlsx"), 5)[:2] == [[*OURS, "Remark"], [*RESULTS[1], "=F2"]]


def test_stacked_tables_and_further_sheets_share_one_ranking(annotate):
    stacked = "Failure mode,S,O,D\nDrip,7,2,3\nHum,2,2,2\n\nFailure mode,Cause,S,O,D\nStall,Grit,9,4,4"
    original = workbook({"FMEA": stacked, "Fan": "Failure mode,S,O,D\nRattle,5,5,5", "Notes": "Ask Ann"})
    copy = annotate(original)
    assert [row[0] for row in values(copy, 5)] == ["fmea rank", 3, 4, None, "fmea rank", 1]
    assert values(copy, 4, "Fan")[1][0] == 2
    assert parts(copy)["xl/worksheets/sheet3.xml"] == parts(original)["xl/worksheets/sheet3.xml"]


def test_tables_side_by_side_fill_the_gap_and_text_stays_text(annotate):
    def row(left, right):
        return [*left, *[None] * 5, *right]

    header = ["Failure mode", "S", "O", "D"]
    copy = annotate(
        workbook([row(header, header), row(["+5 V <low> & _x0041", 7, 2, 3], ["Stall", 9, 4, 4])])
    )
    first = values(copy, 0)[1]
    assert (first[4:9], first[13:]) == (
        [2, 42, None, None, "+5 V <low> & _x0041"],
        [1, 144, None, None, "Stall"],
    )


def test_each_members_sheet_shows_the_teams_rank(annotate):
    sheets = {"Ann": "Drip,7,2,3\nStall,9,4,4", "Ben": "Stall,9,,4\nDrip,7,2,3"}
    copy = annotate(
        workbook({name: f"Failure mode,S,O,D\n{rows}" for name, rows in sheets.items()}), "--team"
    )
    assert [(row[0], row[3]) for row in values(copy, 4, "Ann")[1:]] == [(2, None), (1, "Settle O by Ben")]
    assert [(row[0], row[3]) for row in values(copy, 4, "Ben")[1:]] == [(1, "Settle O in C2"), (2, None)]
    assert (shaded(copy, "Ann"), shaded(copy, "Ben")) == ([], ["C2"])


@pytest.mark.parametrize(
    ("options", "score"), [(["-m", "ap"], "H"), (["--after-actions"], 18), (["--tolerance", "1"], "280–630")]
)
def test_the_score_is_that_of_the_options(annotate, options, score):
    original = workbook("Failure mode,S,O,D,New S,New O,New D\nDrip,9,8,6,9,1,2")
    assert values(annotate(original, *options), 8)[1][0] == score


@pytest.mark.parametrize(
    ("decorate", "what"),
    [
        (lambda book, sheet: sheet.autofilter("A1:E5"), ["filter"]),
        (lambda book, sheet: sheet.add_table("A2:E5", {"header_row": False}), ["filter"]),
        (lambda book, sheet: sheet.print_area("A1:E5"), ["print area"]),
        (lambda book, sheet: sheet.print_area("A1:K5"), []),
    ],
)
def test_a_filter_or_print_area_that_leaves_us_out_is_named(fmea, decorate, what):
    outcome = fmea("annotate", decorated(decorate), "-o", "copy.xlsx")
    assert re.findall("columns F to I are outside the (filter|print area)", outcome.err) == what
    assert Path("copy.xlsx").exists()


def test_a_table_and_formulas_over_our_columns_keep_them(annotate):
    def decorate(_, sheet):
        headers = [*cells(TABLE)[0], *OURS]
        sheet.add_table("A1:I5", {"columns": [{"header": header} for header in headers]})
        sheet.write_row("F2", [9, 9, 9])
        sheet.write_comment("F2", "Too low?")
        sheet.write_formula("I2", '=IF(F2<2,"top","")', None, "")
        sheet.write_formula("G6", "=SUM(G2:G5)", None, 9)

    rows = list(openpyxl.load_workbook(annotate(decorated(decorate))).active.values)
    assert [list(row[5:]) for row in rows] == [
        OURS,
        [2, 84, "1–2", '=IF(F2<2,"top","")'],
        *RESULTS[2:],
        [None, "=SUM(G2:G5)", None, None],
    ]
