"""Headings, hints and notes are no modes; a mode that nobody rated is one."""

import pytest
from openpyxl.styles import Font
from sheets import codes, lines, markdown, notices, ratings, refused, styled, text_file, workbook

import fmea_cli

HEAD = "ID,Failure mode,Effect,S,O,D,RPN"
RUST, STALL = "F1,Rust,Ugly,6,2,3,36", "F2,Stall,Stops,9,4,2,72"
READ = {"Rust": (6, 2, 3), "Stall": (9, 4, 2)}


@pytest.mark.parametrize("heading", [",Motor:", ",DRIVE TRAIN", ",--- Motor ---", "\n,Motor", "Motor"])
def test_headings(heading):
    assert ratings(workbook(f"{HEAD}\n{RUST}\n{heading}\n{STALL}")) == READ


def test_headings_by_their_number_and_their_weight():
    assert ratings(workbook(f"{HEAD}\nF,Frame\n{RUST}\n{STALL}")) == READ
    plain = "Failure mode,S,O,D\nRust,6,2,3\n{},,,\nStall,9,4,2"
    assert ratings(text_file(markdown(plain.format("**Motor**")), "sheet.md")) == READ
    assert (
        ratings(
            styled(
                workbook(plain.format("Motor")), lambda sheet: setattr(sheet["A3"], "font", Font(bold=True))
            )
        )
        == READ
    )


@pytest.mark.parametrize(
    "hint",
    [
        "no.,way it fails,what the user sees,,,,product of the three",
        ",Describe the failure,List its effects",
        ",(short text),(as felt by the user)",
        ",What fails?,So what?,How bad?,How often?,How hidden?",
        ",Name the failure,State the effect,1-10,1-10,1-10",
        "Ex.,Flat tyre,Car stops,8,8,8,512",
        ",e.g. flat tyre,e.g. car stops,8,8,8,512",
    ],
)
def test_hints(hint):
    assert ratings(workbook(f"{HEAD}\n{hint}\n{RUST}\n{STALL}")) == READ


@pytest.mark.parametrize(
    "note",
    [
        ",Still to discuss:\n,Paint\n,Packaging",
        "\n,Ask the supplier about the coating",
        ",Note: ratings were agreed in March",
        ",Any RPN above 100 needs an action",
        "\n,This sheet was put together during the spring workshop with the supplier",
        "\n,,Check this again next year",
        ",https://example.org/fmea",
    ],
)
def test_notes_below_are_reported(note):
    sheet = workbook(f"{HEAD}\n{RUST}\n{STALL}\n{note}")
    assert ratings(sheet) == READ
    assert note.startswith("\n,,") or "skipped-row" in codes(sheet)


@pytest.mark.parametrize(
    "rows",
    [
        f"{RUST}\n{STALL}\n,Drift",
        f"{RUST}\n,Drift\n{STALL}",
        f"F0,Drift\n{RUST}\n{STALL}",
        f"{RUST}\n{STALL}\n\nF3,Drift",
        f"{RUST}\n{STALL}\n\n\n,Drift,Wanders",
        f"{RUST}\n{STALL}\n\n,Drift,,TBD,TBD,TBD",
        f"{RUST}\n\n{STALL}\n\n,Drift",
        f"F0,Drift,Wanders,,,,TBD\n{RUST}\n{STALL}",
        f"F0,Drift,Wanders,,,,Not rated\n{RUST}\n{STALL}",
        f"{RUST}\n{STALL}\nF3,ESD HIT",
    ],
)
def test_a_mode_that_nobody_rated_still_ranks(rows):
    ranking = fmea_cli.rank(workbook(f"{HEAD}\n{rows}"))
    assert (len(ranking), ranking.items[0].score) == (3, (1, 1000))


def test_a_struck_row_counts_and_is_reported():
    sheet = styled(
        workbook(f"{HEAD}\n{RUST}\n{STALL}"), lambda sheet: setattr(sheet["B3"], "font", Font(strike=True))
    )
    assert (ratings(sheet), notices(sheet)) == (READ, [("struck-through", "B3")])


def test_advice_on_a_shifted_row_fits_the_format():
    sheet = text_file(markdown("Failure mode,S,O,D\nIn | out,6,2,3\nStall,9,4,2"), "sheet.md")
    assert "\\|" in refused(sheet)[0].message


@pytest.mark.parametrize(
    ("action", "is_none"),
    [
        *(
            (text, True)
            for text in (
                "None",
                "nil",
                "No action required.",
                "none at this time",
                "Keine",
                "N/A.",
                "无",
                "TBD",
            )
        ),
        *(
            (text, False)
            for text in ("No sharp edges: deburr", "None of the seals may be reused", "Add a fuse")
        ),
    ],
)
def test_none_is_no_action(fmea, action, is_none):
    assert (
        fmea("check", lines("Failure mode,S,O,D,Action", f"Rust,6,2,3,{action}"), "--require-action").code
        == is_none
    )
