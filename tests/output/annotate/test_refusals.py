"""What cannot be annotated is refused with the way out, and nothing is written."""

import os
from pathlib import Path

import pytest
import xlwt
from sheets import cells, lines, text_file, workbook

TABLE = "Failure mode,S,O,D\nDrip,7,2,3\nStall,9,4,4"


def old_workbook():
    book = xlwt.Workbook()
    sheet = book.add_sheet("FMEA")
    for row, values in enumerate(cells(TABLE)):
        for column, value in enumerate(values):
            sheet.write(row, column, value)
    book.save("a.xls")
    return "a.xls"


def web_page():
    rows = "".join(f"<tr><td>{row.replace(',', '</td><td>')}</td></tr>" for row in TABLE.splitlines())
    return text_file(f"<html><table>{rows}</table></html>", "a.html")


@pytest.mark.parametrize(
    ("make", "advice"),
    [
        (old_workbook, "only xlsx and xlsm"),
        (web_page, "-o ranking.xlsx"),
        (
            lambda: lines("Failure mode,Drip,Stall", "Severity,7,9", "Occurrence,2,4", "Detection,3,4"),
            "columns",
        ),
        (lambda: workbook(TABLE + "\nSpares\nHum,2,2,2", merges=["A4:XFD4"]), "no 4 free columns"),
    ],
)
def test_a_refusal_names_the_way_out(fmea, make, advice):
    file = make()
    outcome = fmea("annotate", file, "-o", f"copy{Path(file).suffix}")
    assert outcome.code == 2
    assert advice in outcome.err and "fmea rank FILE -o" in outcome.err
    assert os.listdir() == [file]


def test_a_table_needs_a_header(fmea):
    roles = [f"--column={pin}" for pin in ("mode=A", "severity=B", "occurrence=C", "detection=D")]
    outcome = fmea("annotate", lines("Drip,7,2,3", "Stall,9,4,4"), "-o", "copy.csv", *roles)
    assert (outcome.code, "no header row" in outcome.err) == (2, True)


def test_the_input_is_never_overwritten(fmea):
    os.link(text_file(TABLE), "link.csv")
    for target in ("sheet.csv", "./sheet.csv", "link.csv"):
        assert "never overwritten" in fmea("annotate", "sheet.csv", "-o", target).err
    assert Path("sheet.csv").read_text() == TABLE + "\n"


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        (["sheet.csv", "-o", "copy.xlsx"], "must end in .csv"),
        (["sheet.csv", "-o", "-"], "a file to a file"),
        (["-", "-o", "copy.csv"], "a file to a file"),
        (["absent.csv", "-o", "copy.csv"], "no such file"),
        (["sheet.csv", "-o", "copy.csv", "--beta", "2"], "--beta"),
        (["sheet.csv"], "--output"),
    ],
)
def test_bad_usage(fmea, arguments, advice):
    text_file(TABLE)
    outcome = fmea("annotate", *arguments)
    assert outcome.code == 2 and advice in outcome.err
    assert os.listdir() == ["sheet.csv"]


def test_a_copy_that_would_be_read_differently_is_not_written(fmea, monkeypatch):
    monkeypatch.setattr(
        "fmea_cli.output.annotate.text_lines.TextLines.encoded", lambda _: TABLE[:-1].encode()
    )
    Path("copy.csv").write_text("earlier")
    outcome = fmea("annotate", text_file(TABLE), "-o", "copy.csv")
    assert outcome.code == 2 and "read differently" in outcome.err
    assert Path("copy.csv").read_text() == "earlier"
