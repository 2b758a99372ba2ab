"""What lowers a risk, closes an action or postpones one needs proof."""

import pytest
from sheets import lines, refused, text_file, workbook

TABLE = "| Failure mode | S | O | D |\n|-|-|-|-|\n| Drip | 5 | 3 | 4 |\n"
FIRST = "Failure mode,S,O,D,Action"
SECOND = "New S,New O,New D"
TODAY = ("--today", "2026-06-15")


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("\nA new leak was found: S=9, O=6, D=7.", 1),
        ("| <script> injection | 9 | 6 | 7 |", 1),
        ("\nThe drip (S=5, O=3, D=4) is the worst.", 0),
        ("\nFor example, S=9, O=6, D=7 gives 378.", 0),
    ],
)
def test_ratings_in_a_documents_text_count(fmea, text, code):
    assert fmea("check", text_file(TABLE + text, "a.md"), "--max-rpn", 100).code == code


def test_a_row_below_the_header_of_a_side_table_counts(fmea):
    header, gap = ["Failure mode", "S", "O", "D"], [""] * 6
    rows = [header, ["Drip", 5, 3, 4], [], [*gap, *header], ["Burst", 9, 9, 9]]
    assert fmea("check", workbook(rows), "--max-rpn", 100).code == 1


def test_signatures_are_no_risk(fmea):
    sheet = lines("Item,Failure mode,Effect,S,O,D", "Tap,Drip,Wet,5,3,4", "Prepared by: A,,Approved by: B,,,")
    assert fmea("check", sheet, "--max-rpn", 100).code == 0


@pytest.mark.parametrize(
    "row", ["Approved by the wrong person,Recall,Haste,,,", "Select lever jams,State lost,Write error,,,"]
)
def test_a_mode_that_opens_like_a_signature_or_a_hint_is_a_risk(fmea, row):
    sheet = lines("Failure mode,Effect,Cause,S,O,D", "Drip,Wet,Wear,5,3,4", "", row)
    assert fmea("check", sheet, "--max-rpn", 100).code == 1


@pytest.mark.parametrize(
    ("header", "cells", "code"),
    [
        ("Remarks", "New seal,", 0),
        ("Remarks", "New seal,Not started", 1),
        ("Remarks", "TODO: new seal,", 1),
        ("Remarks", "New seal (not yet implemented),", 1),
        ("Actions taken", "New seal,Rejected by management", 1),
    ],
)
def test_second_ratings_need_work_that_nothing_calls_unfinished(fmea, header, cells, code):
    sheet = lines(f"{FIRST},{header},{SECOND}", f"Drip,9,6,6,{cells},9,2,2")
    assert fmea("check", sheet, "--after-actions", "--max-rpn", 100, *TODAY).code == code


@pytest.mark.parametrize(("second", "code"), [("2,9,2", 0), ("5,9,4", 1)])
def test_raised_second_ratings_are_held_to_the_limit_as_they_are_typed(fmea, second, code):
    sheet = lines(f"{FIRST},Status,{SECOND}", f"Drip,5,3,4,New seal,Open,{second}")
    assert fmea("check", sheet, "--max-rpn", 100).code == code


def test_an_open_action_that_names_no_mode_may_be_any(fmea):
    sheets = {
        "FMEA": [f"{FIRST},{SECOND}".split(","), ["Drip", 9, 6, 6, "A-1", 9, 2, 2]],
        "Actions": [["Action", "Due date", "Status"], ["New seal", "2026-09-01", "Open"]],
    }
    assert fmea("check", workbook(sheets), "--after-actions", "--max-rpn", 100, *TODAY).code == 1


@pytest.mark.parametrize(
    ("cells", "code"),
    [
        ("Al 2026-03-01,,Open", 1),
        ("Al,,Open (due 2026-02-01)", 1),
        ("Al,,Open since 2026-02-01", 0),
        ("Al,25-11-28,Open", 1),
        ("Al,15-11-28,Open", 0),
        ("Al,15/03/2569,Open", 1),
    ],
)
def test_an_action_is_not_postponed_by_where_or_how_its_date_is_typed(fmea, cells, code):
    sheet = lines(f"{FIRST},Owner,Due date,Status", f"Drip,5,3,4,New seal,{cells}")
    assert fmea("check", sheet, "--no-overdue", *TODAY).code == code


@pytest.mark.parametrize("text", ["Detectability: 5 = easy to detect.", "Detection (1 = hardest to detect)."])
def test_a_hint_that_a_scale_runs_the_other_way_is_not_passed_over(text):
    assert refused(text_file(f"{text}\n\n{TABLE}", "a.md"))[0].code == "ambiguous-scale"


def test_columns_labelled_a_to_e_rate_nothing(fmea):
    weights = "\n\n| Need | A | B | C | D | E |\n|-|-|-|-|-|-|\n| Quiet | 9 | 8 | 1 | 2 | 9 |"
    assert fmea("check", text_file(TABLE + weights, "a.md"), "--max-rpn", 100).code == 0
