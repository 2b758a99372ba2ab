"""What readers get: items, the mark on an RPN, the report's first screen, the workbook and the terminal."""

import re
from html import unescape
from pathlib import Path

import openpyxl
import pytest
from rich.cells import cell_len
from sheets import SAMPLES, lines, process, refused, styled, text_file, workbook

import fmea_cli
from fmea_cli.model import limits

ITEMS = (
    "Item,Failure mode,S,O,D",
    "Pump,Leak,8,2,2",
    "Pump,Jam,2,9,3",
    "Motor,Short,5,4,3",
    "Motor,Leak,2,,4",
)


def page_text(outcome):
    return unescape(re.sub(r"\s+", " ", re.sub("<[^>]+>", " ", outcome.out.partition("<main>")[2])))


def test_an_item_has_the_highest_of_its_modes(fmea):
    sheet = lines(*ITEMS)
    assert [(item.item, item.mode, item.score) for item in fmea_cli.rank(sheet, by="item")] == [
        ("Motor", "Leak", (60, 80)),
        ("Pump", "Jam", (54, 54)),
    ]
    assert (
        "--column item"
        in refused(lines("Failure mode,S,O", "Leak,2,2", name="bare.csv"), by="item")[0].message
    )


def test_ranking_by_item_hides_no_mode_from_the_gate(fmea):
    sheet = lines(*ITEMS)
    assert [
        fmea(name, sheet, "--by", "item").code for name in ("check", "gaps", "diff", "actions", "audit")
    ] == [2] * 5
    assert fmea("batch", sheet, "--by", "item", "--max-severity", 7).code == 1
    text_file("by: item", "fmea.yaml")
    assert fmea("check", sheet, "--max-severity", 7).code == 1


def test_an_rpn_above_each_of_its_rows_is_marked(fmea):
    sheet = lines("Failure mode,S,O,D", "Leak,8,3,2", ",,2,5", "Jam,6,3,3", ",,2,2", "Hum,2,2,2")
    table = fmea("rank", sheet).out
    assert re.findall(r"† (\d+)", table) == ["120"]
    assert "on no row" in table
    exported = fmea("rank", sheet, "-f", "csv").out.splitlines()[1:]
    assert ["different rows" in line for line in exported] == [True, False, False]


@pytest.mark.parametrize("by", ["mode", "action"])
@pytest.mark.parametrize(("typed", "marked"), [("", ["140"]), ("140", [])])
def test_a_borrowed_rating_is_marked_unless_the_row_shows_the_score(fmea, by, typed, marked):
    sheet = lines(
        "Failure mode,Effect,S,O,D,RPN", "Leak,Wet,4,5,4,80", f",Fire,7,,,{typed}", "Hum,Din,2,2,2,8"
    )
    assert re.findall(r"† (\d+)", fmea("rank", sheet, "--by", by).out) == marked


def test_an_inverted_rating_shows_what_was_typed(fmea):
    assert re.search(
        r"Bursts +4 \(I\)", fmea("rank", lines("Failure mode,Severity,O", "Bursts,I,2", "Hums,IV,2")).out
    )


def test_explain_finds_modes_by_their_words(fmea):
    def found(*names):
        return [
            (item["item"], item["mode"])
            for item in fmea("explain", "sheet.csv", *names, "-f", "json").json["items"]
        ]

    lines(*ITEMS)
    assert found("leak") == [("Motor", "Leak"), ("Pump", "Leak")]
    assert found("pump lea", "M3") == [("Motor", "Short"), ("Pump", "Leak")]
    assert fmea("explain", "sheet.csv", "M33").code == 2


@pytest.mark.parametrize("command", ["rank", "diff", "batch", "actions"])
def test_a_report_shows_no_absolute_path(fmea, command):
    Path("secret & co").mkdir()
    sheet = Path(lines(*ITEMS, name="secret & co/pump.csv")).resolve()
    text_file("max-rpn: 9999", "secret & co/fmea.yaml")
    page = fmea(command, sheet, "-f", "html").out
    assert "pump.csv" in page
    assert "secret" not in page
    assert Path.cwd().name not in page


def test_the_workbook_reads_like_a_worksheet(fmea):
    fmea(
        "rank",
        lines("Failure mode,S,O,D,Action,S,O,D", "Leak,8,,2,Seal,8,1,2", "Jam,3,2,2,,,,"),
        "-o",
        "out.xlsx",
    )
    sheet = openpyxl.load_workbook("out.xlsx")["Ranking"]
    shown = {
        cell.value: below.value
        for cell, below in zip(sheet[1], sheet[2], strict=True)
        if not sheet.column_dimensions[cell.column_letter].hidden
    }
    assert list(shown.items())[3:8] == [
        ("S (ranked)", 8),
        ("O (ranked)", "1–10*"),
        ("D (ranked)", 2),
        ("Score", "16–160"),
        ("Place range", 1),
    ]
    assert shown["O after actions"] == 1
    assert (sheet.freeze_panes, sheet.print_title_rows, sheet.page_setup.orientation) == (
        "A2",
        "$1:$1",
        "landscape",
    )


def test_the_workbook_keeps_within_excels_limits(fmea, monkeypatch):
    sheet = lines("Item,Failure mode,S,O,D", "🔥" * 20_000 + ",a,9,9,9", "b,b,2,2,2", "c,c,1,1,1")
    ranking = fmea_cli.rank(sheet)
    monkeypatch.setattr("fmea_cli.cli.rank.rank", lambda *_, **__: ranking)
    monkeypatch.setattr(limits, "ROWS", 3)
    fmea("rank", sheet, "-o", "out.xlsx")
    book = openpyxl.load_workbook("out.xlsx")
    assert all(page.max_row <= 3 for page in book)
    assert [row[3] for name in ("Ranking", "Ranking (2)") for row in list(book[name].values)[1:]] == [*"abc"]
    assert len(book["Ranking"]["C2"].value.encode("utf-16-le")) == 2 * 32_767


@pytest.mark.parametrize("width", [30, 60, 100])
def test_no_table_is_wider_than_the_terminal(fmea, monkeypatch, width):
    monkeypatch.setenv("COLUMNS", str(width))
    long = lines(
        "Failure mode,S,O,D",
        *(f"密封圈在高温下失效并且泄漏 {at} under a heavy load,5,,5" for at in range(20)),
    )
    for command in (
        ("rank", SAMPLES / "fishing-vessel-team.csv"),
        ("rank", SAMPLES / "actuator.csv"),
        ("actions", SAMPLES / "infusion-pump.csv"),
        ("diff", SAMPLES / "stamatis.csv"),
        ("rank", long),
    ):
        assert max(map(cell_len, fmea(*command).out.splitlines())) <= width, command


def test_the_shell_completes_a_command():
    words = {"_FMEA_COMPLETE": "complete_bash", "COMP_WORDS": "fmea an", "COMP_CWORD": "1"}
    assert process(env=words).stdout.split() == [b"annotate"]


def test_the_workbook_keeps_its_columns_places_and_its_numbers(fmea):
    def as_percent(sheet):
        sheet["E2"].number_format = "0%"

    book = workbook([["Failure mode", "S", "O", "D", "Scrap"], ["Leak", 8, 2, 2, 0.25]])
    fmea("rank", styled(book, as_percent), "-o", "out.xlsx")
    header, row = openpyxl.load_workbook("out.xlsx")["Ranking"].values
    assert header[4:7] == ("S low", "S high", "O low")
    assert row[header.index("Scrap")] == 0.25


@pytest.mark.parametrize(
    ("header", "rows", "options", "words"),
    [
        ("Action,Due", ["Fix,soon", "Mend,2099-01-01"], [], "Open · no clear date"),
        ("Action,Due,Status", ["Fix,2020-01-01,cancelled", "Mend,,open"], [], "Open · no date"),
        ("Action,New RPN", ["Fix,20", "Mend,6"], ["--after-actions"], "Revised RPN as typed"),
    ],
)
def test_the_first_screen_claims_no_more_than_the_sheet(fmea, header, rows, options, words):
    sheet = lines(f"Failure mode,S,O,D,{header}", f"Leak,9,8,9,{rows[0]}", f"Jam,2,2,2,{rows[1]}")
    assert words in " ".join(page_text(fmea("rank", sheet, "-f", "html", *options)).split())


def test_a_teams_reason_is_that_of_the_highest_rating(fmea):
    sheet = lines("Failure mode,Member,Effect,S,O,D", "Leak,Design,Drip,2,3,3", "Leak,Service,Fire,10,3,3")
    assert "Fire (Service: 10)" in page_text(fmea("rank", sheet, "-f", "html"))
