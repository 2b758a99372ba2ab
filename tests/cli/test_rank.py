"""`rank`, `explain`, `scales` and `new`, as a user runs them."""

import os
import pty
import sys
from pathlib import Path

import openpyxl
import pytest
from rich.cells import cell_len
from sheets import FLAT, SAMPLES, lines, process, scores, text_file

from fmea_cli.cli.new import sample_names

MURRAY = SAMPLES / "murray.xlsx"


def test_json_follows_the_contract(fmea):
    done = fmea("rank", MURRAY, "--format", "json")
    assert done.code == 0
    assert (
        done.json.items()
        >= {"schema": 1, "method": "rpn", "order": "interval", "by": "mode", "scale": "murray"}.items()
    )
    assert done.json["items"][0].items() >= {
        "rank": 1, "id": "F22", "item": "Wetness probe", "mode": "Misses precipitation",
        "sheet": "FMEA", "rows": [23],
        "ratings": {"severity": [4, 4], "occurrence": [1, 5], "detection": [1, 5]},
        "score": [4, 100], "place_range": [1, 21],
    }.items()  # fmt: skip
    assert (
        done.json["diagnostics"][1].items()
        >= {"level": "warning", "code": "missing-rating", "cell": "G23"}.items()
    )
    assert "header in row 1, S in E, O in G, D in I" in done.err


@pytest.mark.parametrize("width", [60, 80, 160])
def test_the_table_fits(fmea, monkeypatch, width):
    monkeypatch.setenv("COLUMNS", str(width))
    out = fmea("rank", MURRAY).out
    assert max(map(cell_len, out.splitlines())) <= width
    assert "1–5*" in out and "4–100" in out


def test_a_very_narrow_terminal_cuts_no_number(fmea, monkeypatch):
    monkeypatch.setenv("COLUMNS", "20")
    assert "4–100" in fmea("rank", MURRAY).out


def test_a_terminal_shows_the_top_and_a_pipe_everything(fmea, monkeypatch):
    sheet = lines(FLAT, *(f"F{n},Fault {n},{n % 10 + 1},2,3" for n in range(50)))
    assert fmea("rank", sheet).out.count("Fault") == 50
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    assert "10 more" in fmea("rank", sheet).out
    assert fmea("rank", sheet, "--all").out.count("Fault") == 50
    assert len(fmea("rank", sheet, "--top", 3, "-f", "json").json["items"]) == 3


def test_a_long_table_that_is_piped_has_one_line_a_row(fmea, monkeypatch):
    monkeypatch.delenv("COLUMNS")
    sheet = lines(FLAT, *(f"F{n},{'A long fault ' * 9}{n},5,2,3" for n in range(401)))
    assert len(fmea("rank", sheet).out.splitlines()) == 2 + 401


@pytest.mark.parametrize(("variables", "has_colour"), [({}, True), ({"NO_COLOR": "1"}, False)])
def test_colour_on_a_terminal(variables, has_colour):
    reader, terminal = pty.openpty()
    environment = (
        {key: value for key, value in os.environ.items() if key != "NO_COLOR"} | {"TERM": "xterm"} | variables
    )
    process("rank", SAMPLES / "cooling-fan.csv", stdout=terminal, env=environment)
    assert (b"\x1b[" in os.read(reader, 10_000)) == has_colour
    os.close(reader), os.close(terminal)


def test_a_closed_pipe_is_quiet():
    reader, writer = os.pipe()
    os.close(reader)
    done = process("rank", SAMPLES / "calixto.csv", stdout=writer)
    os.close(writer)
    assert (done.returncode, len(done.stderr.splitlines())) == (0, 1)


def test_an_ascii_terminal():
    done = process("rank", lines(FLAT, "A,泄漏,7,,3"), env=os.environ | {"PYTHONIOENCODING": "ascii"})
    assert done.returncode == 0
    assert b"21-210" in done.stdout


@pytest.mark.parametrize(
    "arguments",
    [
        ["rank"],
        ["rnak"],
        ["rank", "absent.csv"],
        ["rank", "."],
        ["rank", MURRAY, "--top", "none"],
        ["rank", MURRAY, "--format", "xlsx"],
        ["rank", MURRAY, "-o", "out.pdf"],
        ["rank", MURRAY, "-o", "out.csv", "-f", "json"],
        ["rank", MURRAY, "--weights", "S>O>D"],
        ["rank", MURRAY, "--column", "colour=A"],
        ["explain", MURRAY, "F99"],
        ["scales", "nonesuch"],
        ["new", "sheet.pdf"],
        ["new", "sheet.csv", "--sample", "nonesuch"],
    ],
)
def test_bad_usage_is_exit_2_on_stderr(fmea, arguments):
    done = fmea(*arguments)
    assert (done.code, done.out) == (2, "")
    assert "error" in done.err.lower()


def test_a_bad_cell_is_named_with_its_value_and_the_fix(fmea):
    done = fmea("rank", lines(FLAT, "A,Leak,12,3,3"))
    assert done.code == 2
    assert "sheet.csv, cell C2: severity '12' is off the scale 1–10. Correct the cell" in done.err


def test_a_bug_is_a_message_and_no_traceback(fmea, monkeypatch):
    monkeypatch.delenv("FMEA_DEBUG")
    monkeypatch.setattr("fmea_cli.library.rank_worksheet", lambda *_: 1 / 0)
    done = fmea("rank", MURRAY)
    assert done.code == 2
    assert "internal-error" in done.err


def test_explain_shows_the_tree_its_cells_and_the_order(fmea):
    out = fmea("explain", SAMPLES / "calixto.xlsx", "f4").out
    for words in ("8 (G7)", "† 168", "S 7 in E6, O 8 in G7, D 3 in I7", "at 42: its score is higher"):
        assert words in out
    [item] = fmea("explain", SAMPLES / "calixto.xlsx", "f4", "-f", "json").json["items"]
    assert (item["nested"], item["reduced"]) == ("[[7, 4, 6], [7, 8, 5], [1, 3, 2]]", "[7, 8, 3]")
    items = fmea("explain", MURRAY, "-f", "json").json["items"]
    assert [item["next"]["relation"] for item in items[:3]] == ["equivalence", "containment", "strong"]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["fishing-vessel.csv", "FM1"], "37.72–51.16%"),
        (["fishing-vessel-team.csv", "FM1"], "TM3 (weight 0.2)"),
        (["circuit-breaker.csv", "F1"], "Effective weight"),
        (["cooling-fan.csv", "a2"], "decides"),
        (["stamatis.csv", "F11", "-m", "ap"], "(S 7–8, O 2–3, D 5–10 gives M)"),
        (["kerk.csv", "F1"], "E2"),
    ],
)
def test_explain_shows_each_methods_working(fmea, arguments, words):
    assert words in fmea("explain", SAMPLES / arguments[0], *arguments[1:]).out


def test_scales(fmea):
    names = {scale["name"] for scale in fmea("scales", "-f", "json").json["scales"]}
    sources = {"murray", "stamatis", "calixto", "guimaraes", "kerk", "seven-terms"}
    assert names == {"traditional", *sources, "aiag-4", "mil-std-1629a", "ecss"}
    assert "2–5" in fmea("scales", "kerk").out


@pytest.mark.parametrize("suffix", ["xlsx", "csv"])
def test_a_copy_of_each_sample_ranks_as_the_sample_does(fmea, suffix):
    text_file("# Ours\nmax-rpn: 100", "fmea.yaml")
    for name in sample_names():
        assert fmea("new", f"my {name}.{suffix}", "--sample", name).code == 0
        assert scores(f"my {name}.{suffix}") == scores(SAMPLES / f"{name}.csv")
    assert Path("fmea.yaml").read_text().startswith("# Ours\nmax-rpn: 100\n")


def test_a_blank_worksheet_has_drop_downs_and_ranks_once_filled(fmea):
    assert fmea("new", "pump.xlsx", "--scale", "1-5").code == 0
    book = openpyxl.load_workbook("pump.xlsx")
    assert book.sheetnames == ["FMEA", "Scale"]
    assert [rule.formula1 for rule in book["FMEA"].data_validations.dataValidation] == ['"1,2,3,4,5"'] * 3
    book["FMEA"].append(["A", "Pump", "Leak", "Wet", 4, "Wear", None, "Look", 2])
    book.save("pump.xlsx")
    assert scores("pump.xlsx") == {"A": (8, 40)}
    assert fmea("new", "pump.xlsx").code == 2


@pytest.mark.parametrize("command", ["rank", "explain", "gaps", "inspect"])
@pytest.mark.parametrize("forces_colour", ["", "1"])
def test_no_text_is_taken_for_markup(fmea, monkeypatch, command, forces_colour):
    monkeypatch.setenv("FORCE_COLOR", forces_colour)
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.delenv("NO_COLOR", raising=False)
    done = fmea(command, lines(FLAT, "A,[/b]:fire:[red],7,,3", name="[bold].csv"))
    assert "[/b]:fire:[red]" in done.out and "[bold].csv" in done.err + done.out
    assert ("\x1b[" in done.out) == bool(forces_colour)


def test_a_long_explanation_ends_as_it_began(fmea):
    rows = (f"F{at},Leak,{2 + at % 8},3,4" for at in range(60))
    sections = fmea("explain", lines(FLAT, *rows)).out.split("Rank ")[1:]
    shapes = ([line[:8] for line in section.splitlines() if "── " in line] for section in sections)
    first, *_, last = shapes
    assert first == last != []
