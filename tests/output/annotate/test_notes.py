"""The lint's findings in the copy, the user's colour rules, and copies that the first release wrote."""

import csv
import re
import shutil
from pathlib import Path
from zipfile import ZipFile

import openpyxl
import pytest
import xlsxwriter
from sheets import cells, lines, scores

STORED = Path(__file__).with_name("stored")
ROWS = "Failure mode,S,Cause,O,D,RPN", "Drip,7,Gasket,2,3,42", ",,Thread,4,3,48", "Hum,2,Wear,2,2,8"


def last_cells(path):
    if path.suffix == ".csv":
        return [row[-2:] for row in csv.reader(path.read_text("utf-8").splitlines())][1:]
    return [[cell or "" for cell in row[-2:]] for row in openpyxl.load_workbook(path).active.values][1:]


def test_a_finding_stands_beside_its_row_until_it_is_mended(annotate):
    copy = annotate(lines(*ROWS))
    first, second, third = (note for _, note in last_cells(copy))
    assert (first, third) == ("", "")
    assert second.startswith("F3: the RPN is typed as 48, but 7 x 4 x 3 gives 84.")
    mended = lines(*copy.read_text().replace(",3,48,", ",3,84,").splitlines(), name="mended.csv")
    assert last_cells(annotate(mended)) == [["", ""]] * 3


@pytest.mark.parametrize("name", ["tap.csv", "tap.xlsx"])
def test_a_copy_of_the_first_release_reads_and_is_annotated_anew(annotate, name):
    shutil.copy(STORED / name, name)
    assert scores(name) == {"M2": (36, 360), "M1": 140, "M3": 8}
    drip, thread, stall, hum = last_cells(annotate(name))
    assert (drip[1], stall[1], hum) == ("Combines ratings from different rows", "Settle O in D4", ["", ""])
    assert thread[1].endswith("(rpn-mismatch)")


@pytest.mark.parametrize(
    ("area", "kind", "first", "areas"),
    [
        ("F2:M4", "3_color_scale", "G", "F2:F4 K2:M4"),
        ("A2:XFD4", "2_color_scale", "G", "A2:F4 K2:XFD4"),
        ("F2:H4", "data_bar", "G", "F2:F4"),
        ("G2:H4", "3_color_scale", "I", "G2:H4"),
    ],
)
def test_the_users_colour_rules_take_in_none_of_our_numbers(annotate, area, kind, first, areas):
    with xlsxwriter.Workbook("own.xlsx") as book:
        sheet = book.add_worksheet()
        for row, values in enumerate(cells("\n".join(ROWS))):
            sheet.write_row(row, 0, values)
        sheet.conditional_format(area, {"type": kind, "data_bar_2010": True})
    copy = annotate("own.xlsx")
    page = openpyxl.load_workbook(copy).active
    assert page[f"{first}1"].value == "fmea rank"
    assert [str(rules.sqref) for rules in page.conditional_formatting] == [areas]
    newer_kinds = re.findall(b"<xm:sqref>(.*?)<", ZipFile(copy).read("xl/worksheets/sheet1.xml"))
    assert newer_kinds == [areas.encode()] * (kind == "data_bar")
