"""Exports: what they hold, that text stays text, and that nothing is lost."""

import csv
import io
import os
import resource
from pathlib import Path

import openpyxl
import pytest
from sheets import FLAT, SAMPLES, lines, process, refused

TRICKY = [
    "=1+2",
    "@SUM(A1)",
    "[red]hot[/red]",
    "\x1b[31mred",
    "a | b",
    "<b>&amp;",
    "#N/A",
    "_x0041_",
    "two\nlines",
]


@pytest.fixture
def tricky():
    with open("sheet.csv", "w", newline="") as stream:
        rows = ([f"F{at}", text, 10 - at, 2, 2, text] for at, text in enumerate(TRICKY))
        csv.writer(stream).writerows([[*FLAT.split(","), "=Remark"], *rows])
    return "sheet.csv"


def test_the_workbook_is_fit_to_hand_over(fmea):
    assert fmea("rank", SAMPLES / "murray.xlsx", "-o", "out.xlsx").code == 0
    book = openpyxl.load_workbook("out.xlsx")
    sheet = book["Ranking"]
    first = {header.value: cell for header, cell in zip(*sheet[1:2], strict=True)}
    assert [first[name].value for name in ("ID", "O low", "O high", "Score high", "Missing")] == [
        "F22",
        1,
        5,
        100,
        "O, D",
    ]
    assert first["Cause"].value == "Probe turned, covered or dead"
    assert first["O low"].fill.fgColor.rgb.endswith("FFF2CC") and first["S low"].fill.fill_type is None
    assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("A2", sheet.dimensions)
    assert len(book["Chart"]._charts) == 1
    remarks = [cell.value for cell in book["Settings and warnings"]["B"]]
    assert "murray (1–5)" in remarks and any("G23" in remark for remark in remarks)


def test_csv_has_numbers_and_nothing_a_spreadsheet_takes_for_a_date(fmea):
    rows = list(csv.DictReader(io.StringIO(fmea("rank", SAMPLES / "calixto.csv", "-f", "csv").out)))
    assert [rows[1][name] for name in ("ID", "Score low", "Rows")] == ["F4", "168", "6 to 8"]


def test_text_stays_text_in_a_workbook(fmea, tricky):
    fmea("rank", tricky, "-o", "out.xlsx")
    book = openpyxl.load_workbook("out.xlsx")
    assert {cell.data_type for sheet in book for row in sheet for cell in row} == {"s", "n"}
    assert [cell.value for cell in book["Ranking"]["D"][1:5]] == [
        "=1+2",
        "@SUM(A1)",
        "[red]hot[/red]",
        "\\x1b[31mred",
    ]


def test_text_stays_text_in_csv_json_markdown_and_on_the_terminal(fmea, tricky):
    modes = [
        row["Failure mode"] for row in csv.DictReader(io.StringIO(fmea("rank", tricky, "-f", "csv").out))
    ]
    assert modes == ["'=1+2", "'@SUM(A1)", *TRICKY[2:]]
    assert [item["mode"] for item in fmea("rank", tricky, "-f", "json").json["items"]] == TRICKY
    markdown = fmea("rank", tricky, "-f", "md").out
    assert "a \\| b" in markdown and "&lt;b&gt;&amp;amp;" in markdown and "two lines" in markdown
    for command in ("rank", "explain", "diff"):
        out = fmea(command, tricky).out
        assert "[red]hot[/red]" in out and "\x1b" not in out


@pytest.mark.parametrize("suffix", ["xlsx", "csv", "md"])
@pytest.mark.parametrize("command", ["rank", "diff", "gaps"])
def test_an_export_is_never_ranked_again(fmea, command, suffix):
    assert fmea(command, SAMPLES / "murray.csv", "-o", f"out.{suffix}").code == 0
    assert refused(f"out.{suffix}")[0].code == "own-export"


@pytest.mark.parametrize("link", [None, os.symlink, os.link])
def test_an_input_is_never_overwritten(fmea, link):
    sheet = lines(FLAT, "A,Leak,7,2,3")
    before = Path(sheet).read_bytes()
    if link:
        link(sheet, "other.csv")
    for command in ("rank", "batch"):
        assert fmea(command, sheet, "-o", "other.csv" if link else f"./{sheet}").code == 2
    assert Path(sheet).read_bytes() == before


def test_an_interrupt_leaves_the_earlier_file(fmea, monkeypatch):
    def interrupt(_):
        raise KeyboardInterrupt

    Path("out.csv").write_text("earlier")
    monkeypatch.setattr(os, "fsync", interrupt)
    assert fmea("rank", SAMPLES / "murray.csv", "-o", "out.csv").code == 130
    assert (os.listdir(), Path("out.csv").read_text()) == (["out.csv"], "earlier")


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
def test_a_full_disk_leaves_the_earlier_file(name):
    Path(name).write_text("earlier")
    done = process(
        "rank", SAMPLES / "murray.csv", "-o", name,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500)),
    )  # fmt: skip
    assert done.returncode == 2
    assert b"cannot-write" in done.stderr and b"Traceback" not in done.stderr
    assert (os.listdir(), Path(name).read_text()) == ([name], "earlier")
