"""The columns that name and number the modes, and the sheet's own way of scoring."""

import pytest
from sheets import codes, lines

import fmea_cli


def names(*rows):
    return [(mode.id, mode.mode) for mode in fmea_cli.load(lines(*rows)).modes]


@pytest.mark.parametrize(
    ("header", "ids"),
    [
        ("", ("K1", "K2", "K4")),
        ("", ("1", "2", "5")),
        ("Tunnus", ("PUMP-R-01", "PUMP-R-02", "FAN-R-01")),
        ("Line no.", ("10", "20", "30")),
        ("Part ID", ("A1", "A2", "B1")),
    ],
)
def test_a_teams_own_ids_need_no_header(header, ids):
    modes = ("Rust", "Stall", "Drift")
    rows = (f"{name},Oven,{mode},6,2,3" for name, mode in zip(ids, modes, strict=True))
    assert names(f"{header},Item,Failure mode,S,O,D", *rows) == list(zip(ids, modes, strict=True))


def test_a_count_of_rows_with_no_header_splits_no_mode():
    rows = "1,Rust,Damp,6,2,3", "2,Rust,Salt,6,1,3", "3,Stall,Dust,9,4,2"
    assert names(",Failure mode,Cause,S,O,D", *rows) == [("M1", "Rust"), ("M2", "Stall")]


def test_a_last_column_of_references_is_no_id():
    rows = 'Rust,6,2,3,"1, 2"', 'Stall,9,4,2,"2, 5"'
    assert names("Failure mode,S,O,D,Reference", *rows) == [("M1", "Rust"), ("M2", "Stall")]


@pytest.mark.parametrize("header", ["WP", "Work package no.", "Paketti", ""])
@pytest.mark.parametrize("packages", [("1", "1", "2"), ("1.1", "1.2", "2.1"), ("WP1", "WP1", "WP2")])
def test_one_wording_under_two_work_packages_is_two_risks(header, packages):
    risks = ("Staff leave,2,2", "Late delivery,5,1", "Late delivery,1,5")
    sheet = lines(f"{header},Risk,Impact,Likelihood", *map(",".join, zip(packages, risks, strict=True)))
    assert [item.score.high for item in fmea_cli.rank(sheet)] == [5, 5, 4]


def test_beside_an_id_the_text_that_tells_the_rows_apart_names_them():
    rows = "ID,Osa,Vika,Syy,S,O,D", "A,Uuni,Ruostuu,Kosteus,6,2,3", "B,Uuni,Pysähtyy,Pöly,9,4,2"
    assert names(*rows) == [("A", "Ruostuu"), ("B", "Pysähtyy")]
    assert codes(lines(*rows)) == ["guessed-column"]


@pytest.mark.parametrize(
    ("header", "cells", "advice"),
    [
        ("D,Risk score", ("3,11", "2,15", "5,14"), "add --method given --column score=E."),
        ("D,RPN", ("3,11", "2,15", "5,14"), "add --method given --column score=E."),
        ("D,AP", ("3,L", "2,M", "5,L"), "add --method ap."),
        ("Monitoring,AP", ("3,L", "2,H", "5,H"), "add --method msr."),
        ("D,ASIL", ("3,A", "2,C", "5,QM"), "no built-in method follows."),
    ],
)
def test_a_sheet_that_scores_in_its_own_way_is_told_so(header, cells, advice):
    rows = map(",".join, zip(("Rust,6,2", "Stall,9,4", "Drift,2,7"), cells, strict=True))
    found = fmea_cli.rank(lines(f"Failure mode,S,O,{header}", *rows)).diagnostics
    assert [(note.level, note.message.endswith(advice)) for note in found[1:]] == [("note", True)]


def test_an_empty_column_of_priorities_is_no_other_method():
    assert codes(lines("Failure mode,S,O,D,AP", "Rust,6,2,3,")) == []


def test_whoever_asks_for_the_sheets_method_is_not_told_of_it(fmea):
    sheet = lines("Failure mode,S,O,D,AP", "Rust,6,2,3,L")
    assert "other-method" in fmea("rank", sheet).err
    assert "other-method" not in fmea("rank", sheet, "-m", "ap").err
