"""Ranking and gating after the actions."""

import openpyxl
import pytest
from sheets import FLAT, TREE, lines, notices, scores, text_file, workbook
from verdicts import check, findings

import fmea_cli
from fmea_cli.model.residual import is_forecast

SECOND = TREE + ",Action,New S,New O,New D"
REVISED = TREE + ",RPN,Action,Revised RPN"


def after(*rows, method="rpn", **options):
    return scores(lines(*rows), method, after_actions=True, **options)


def around(fmea, *rows, flags=()):
    done = fmea("diff", lines(*rows), "--after-actions", *flags, "-f", "json")
    return {one["id"]: (one["scores"]["before"][1], one["scores"]["after"][1]) for one in done.json["items"]}


def test_rerating_clears_a_finding_and_can_raise_one(fmea):
    sheet = lines(SECOND, "A,Leak,e,7,c,,k,7,Seal,,2,2", "B,Jam,f,4,c,4,k,4,Oil,,9,")
    gate = (sheet, "--max-rpn", 99, "--no-missing")
    before = [("missing-rating", "F2"), ("max-rpn", "B2"), ("unchecked-risk", "B3")]
    assert findings(check(fmea, *gate)) == before
    assert findings(check(fmea, *gate, "--after-actions")) == [("max-rpn", "B3")]
    text_file("after-actions: true", "fmea.yaml")
    assert fmea("batch", *gate, "-f", "json").json["files"][0]["top"]["score"] == [144, 144]
    assert fmea("diff", sheet, "--after-actions", "-f", "json").json["items"][0]["scores"]["before"] == [
        49,
        490,
    ]


def test_a_missing_rating_that_is_not_rerated_stays_missing():
    sheet = lines(SECOND, "A,Leak,e,7,c,,k,7,Seal,,,2")
    assert notices(sheet, after_actions=True) == [("missing-rating", "F2")]


def test_a_worksheet_with_no_second_ratings_is_as_it_was(fmea):
    done = fmea("rank", lines(FLAT, "A,Leak,2,3,4"), "--after-actions", "-f", "json")
    assert (done.json["items"][0]["score"], done.json["after_actions"]) == ([24, 24], True)
    assert "1 risk not yet re-rated" in done.err


def test_explain_gaps_and_exports_give_the_second_cells(fmea):
    sheet = lines(SECOND, "A,Leak,e,7,c,,k,7,Seal,,2,2-4", "B,Jam,f,4,c,4,k,4,Oil,,3,")
    tree = fmea("explain", sheet, "A", "--after-actions", "-f", "json").json["items"][0]["tree"]
    assert [node["children"][0]["cell"] for node in tree.values()] == ["D2", "K2", "L2"]
    assert [gap["cell"] for gap in fmea("gaps", sheet, "--after-actions", "-f", "json").json["gaps"]] == [
        "L2"
    ]
    fmea("rank", sheet, "--after-actions", "-o", "out.xlsx")
    assert "Seal" in [cell.value for cell in openpyxl.load_workbook("out.xlsx").active[2]]


def test_an_inherited_rating_masks_no_new_one():
    rows = (
        SECOND,
        "A,Leak,e,8,c,2,k,2,Guard,3,,",
        ",,,,d,2,k,2,,,,",
        ",,e,,f,2,k,2,,,,",
        "B,Jam,e,,c,1,k,1,,,,",
    )
    assert after(*rows, blank="inherit") == {"A": 12, "B": 8}


def test_a_merged_rating_stays_for_the_row_that_is_not_rerated():
    book = workbook(f"{SECOND}\nA,Leak,e,8,c,6,k,2,Seal,,1,\n,,,,d,,k,2,,,,", merges=["F2:F3"])
    assert scores(book, after_actions=True) == {"A": 96}


def test_a_rating_assigned_by_hand_gives_way_to_a_second_one():
    header = "ID,Failure mode,S,O,Overall O,D,Action,New S,New O,New D"
    rows = (header, "A,Leak,5,4,9,2,Seal,,2,", "B,Jam,5,4,9,2,Oil,,,1")
    assert after(*rows, column="assigned-occurrence=E") == {"A": 20, "B": 45}


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ("90,x,300", "90,x,200", (90, 300)),
        ("90,x,20", "90,,", (90, 90)),
        ("90,x,20", "90,x,30", (90, 30)),
        ("90,x,20", ",,", (90, 90)),
        ("90,x,90", "90,x,90", (405, 405)),
        ("405,x,40", ",,", (405, 40)),
        ("405,,", ",x,40", (90, 90)),
    ],
)
def test_a_revised_rpn_is_compared_like_with_like(fmea, first, second, expected):
    rows = (REVISED, f"A,Leak,e,5,c,9,k,2,{first}", f",,,,d,2,l,9,{second}", "B,Jam,f,2,c,2,k,2,8,,0")
    assert around(fmea, *rows) == {"A": expected, "B": (8, 8)}
    assert after(*rows)["A"] == expected[1]


def test_a_row_with_only_a_new_rpn_is_rerated_beside_rows_with_new_ratings(fmea):
    rows = (
        TREE + ",RPN,Action,New S,New O,New D,New RPN",
        "A,Leak,e,8,c,5,k,5,200,Seal,8,2,2,32",
        "B,Jam,f,8,c,5,k,5,200,Oil,,,,48",
        "C,Hum,g,2,c,2,k,2,8,,,,,",
    )
    assert around(fmea, *rows) == {"A": (200, 32), "B": (200, 48), "C": (8, 8)}
    assert after(*rows, method="given") == {"A": 32, "B": 48, "C": 8}
    assert findings(check(fmea, "sheet.csv", "--after-actions", "-m", "er", "--max-rpn", 40)) == [
        ("max-rpn", "B3")
    ]
    assert findings(check(fmea, "sheet.csv", "--after-actions", "-m", "ap"), "warning") == [
        ("not-rerated", None)
    ]
    item = fmea("explain", "sheet.csv", "B", "--after-actions", "-f", "json").json["items"][0]
    assert item["working"][0]["rows"] == [["3", "48", "N3"]]


def test_a_revised_rpn_that_is_no_number_stops_the_run(fmea):
    sheet = lines(
        REVISED, "A,Leak,e,5,c,9,k,2,90,x,lower", "B,Jam,f,2,c,2,k,2,8,x,4", "C,x,g,2,c,2,k,2,8,x,4"
    )
    assert "cell K2" in fmea("rank", sheet, "--after-actions", "--column", "after-rpn=K").err


def test_a_row_with_a_rating_of_its_own_inherits_no_new_one():
    rows = (SECOND, "A,Leak,e,2,c,8,k,2,Guard,,1,", ",,,,d,5,k,2,,,,", ",,,,f,,k,2,,,,")
    assert after(*rows, blank="inherit") == {"A": 20}


def test_a_new_distribution_counts_once_for_the_rows_that_inherit_it():
    rows = (SECOND, 'A,Leak,e,1,c,8,k,1,Guard,,"2: 50%, 4: 50%",', ",,,,d,,k,1,,,,")
    assert after(*rows, blank="inherit") == {"A": 3}


def test_an_action_with_no_leaf_takes_its_modes_new_rating():
    assert after(SECOND, "A,Leak,e,8,c,2,k,2,Guard,3,,", ",,,,d,1,k,2,,,,", by="action") == {
        "A.1": 12,
        "A.2": 6,
    }


def test_one_rerated_row_outdates_a_rating_assigned_to_the_branch():
    rows = (
        "ID,Failure mode,S,O,Overall O,D,Action,New S,New O,New D",
        "A,Leak,5,4,9,2,Seal,,2,",
        ",,5,3,,2,,,,",
    )
    assert after(*rows, column="assigned-occurrence=E") == {"A": 30}


def test_a_word_for_a_revised_rpn_is_no_fault_where_there_are_second_ratings():
    rows = (SECOND + ",New RPN", "A,Leak,e,8,c,5,k,5,Seal,8,2,2,32", "B,Jam,f,2,c,2,k,2,,,,,later")
    assert after(*rows, column="after-rpn=M") == {"A": 32, "B": 8}


def test_a_revised_rpn_on_a_row_of_its_own_and_with_no_first_rpn(fmea):
    header, flags = TREE + ",Action,Revised RPN", ("--column", "after-rpn=J")
    rows = ("A,Leak,e,5,c,4,k,2,x,10", ",,,,,,,,y,", "B,Jam,f,5,c,4,k,2,x,10", ",,,,,,,,y,70")
    assert around(fmea, header, *rows, flags=flags) == {"A": (40, 10), "B": (40, 70)}


def test_a_teams_pooled_score_stands_before_a_revised_rpn(fmea):
    rows = ("ID,Failure mode,Member,S,O,D,Action,Revised RPN", "A,Leak,QA,8,5,5,x,50", ",,RD,4,5,5,x,40")
    assert around(fmea, *rows, flags=("--column", "after-rpn=H")) == {"A": (150, 50)}


def test_like_with_like_beside_a_sheet_with_no_revised_rpn(fmea):
    rows = f"{REVISED}\nA,Leak,e,5,c,9,k,2,90,x,30\n,,,,d,2,l,9,90,x,20"
    done = fmea(
        "diff", workbook({"One": rows, "Two": f"{FLAT}\nB,Jam,2,2,2"}), "--after-actions", "-f", "json"
    )
    assert done.json["items"][0]["scores"] == {"before": [90, 90], "after": [30, 30]}


def test_a_second_rating_with_no_first_column_is_left_out():
    assert after("ID,Failure mode,S,O,Action,New S,New O,New D", "A,Leak,5,4,x,5,2,9") == {"A": 10}


def test_a_second_rating_silences_only_a_missing_first_one():
    sheet = lines(SECOND, "A,Leak,e,7,c,0,k,7,Seal,,2,", "B,Jam,f,7,c,2,k,7,Oil,,1,")
    assert notices(sheet, after_actions=True) == notices(sheet) == [("zero-rating", "F2")]


PLANNED = "Failure mode,Cause,S,O,D,Action,Status"
GATE = ("--after-actions", "--max-rpn", 100, "--today", "2026-03-15")


def outcomes(fmea, sheet):
    """The top score in a ranking, and the exit codes of the gate without and with --allow-forecast."""
    top = fmea("rank", sheet, "--after-actions", "-f", "json").json["items"][0]["score"][1]
    return top, fmea("check", sheet, *GATE).code, fmea("check", sheet, *GATE, "--allow-forecast").code


RESULT, FORECAST, UNUSED = (32, 0, 0), (32, 1, 0), (200, 1, 1)


@pytest.mark.parametrize(("header", "second"), [("New S,New O,New D", "8,2,2"), ("Revised RPN", "32")])
@pytest.mark.parametrize(
    ("plan", "expected"),
    [
        ("Seal,Closed", RESULT),
        ("Seal,Under way", FORECAST),
        ("Seal,Amber", FORECAST),
        ("Seal,", FORECAST),
        ("Seal,Done 2999-01-01", FORECAST),
        ("Seal,Withdrawn", UNUSED),
        ("Seal,Project shelved", UNUSED),
        ("None,Closed", UNUSED),
        (",", UNUSED),
    ],
)
def test_lower_ratings_need_a_finished_action(fmea, header, second, plan, expected):
    sheet = lines(f"Failure mode,S,O,D,RPN,Action,Status,{header}", f"Leak,8,5,5,200,{plan},{second}")
    assert outcomes(fmea, sheet) == expected
    assert is_forecast(fmea_cli.load(sheet).modes[0]) == (expected == FORECAST)
    assert ("[forecast]" in fmea("rank", sheet, "--after-actions").err) == (expected == FORECAST)


@pytest.mark.parametrize(
    ("header", "cells", "expected"),
    [
        ("", "", FORECAST),
        ("Status,", "Cancelled,", UNUSED),
        ("Action,", "Seal,", RESULT),
        ("Action,Actions taken,", "Seal,Parts on order,", FORECAST),
        ("Action,Actions taken,", "Seal,Pending,", FORECAST),
        ("Action,Actions taken,", "Seal,Viton lip,", RESULT),
    ],
)
def test_forms_that_lack_a_status_or_an_action(fmea, header, cells, expected):
    sheet = lines(f"Failure mode,S,O,D,{header}New S,New O,New D", f"Leak,8,5,5,{cells}8,2,2")
    assert outcomes(fmea, sheet) == expected


@pytest.mark.parametrize("plan", ["Seal,Open", "Seal,Cancelled", ","])
def test_a_rise_always_counts(fmea, plan):
    for header, second in (("New S,New O,New D", "4,4,9"), ("Revised RPN", "144")):
        sheet = lines(f"Failure mode,S,O,D,RPN,Action,Status,{header}", f"Leak,4,4,4,64,{plan},{second}")
        assert outcomes(fmea, sheet) == (144, 1, 1)


def test_what_is_not_credited_hides_no_first_rating(fmea):
    head = "Failure mode,S,O,D,RPN,Action,Status,Revised RPN"
    assert outcomes(fmea, lines(head, "Leak,8,5,5,20,Seal,Cancelled,32")) == UNUSED
    sheet = lines(f"{PLANNED},New S,New O,New D", "Leak,Wear,2,,2,Seal,Open,2,1,2")
    assert findings(check(fmea, sheet, *GATE, "--no-missing")) == [("missing-rating", "D2")]


@pytest.mark.parametrize(
    ("other", "expected"),
    [("Oil,Done", RESULT), ("Oil,Open", FORECAST), (",", FORECAST), ("Oil,Cancelled", UNUSED)],
)
def test_each_cause_needs_its_own_action(fmea, other, expected):
    rows = ("Leak,Wear,8,5,5,Seal,Done,8,2,2", f",Frost,8,5,5,{other},8,2,2")
    assert outcomes(fmea, lines(f"{PLANNED},New S,New O,New D", *rows)) == expected


def test_ratings_merged_over_two_actions_wait_for_both(fmea):
    rows = f"{PLANNED},New S,New O,New D\nLeak,Wear,8,5,5,Seal,Done,8,2,2\n,Frost,8,2,2,Oil,Open"
    assert outcomes(fmea, workbook(rows, merges=["H2:H3", "I2:I3", "J2:J3"])) == FORECAST


@pytest.mark.parametrize(
    ("causes", "named", "expected"),
    [
        (["Wear"], "Wear", RESULT),
        (["Wear"], "", RESULT),
        (["Wear"], "Frost", UNUSED),
        (["Wear", "Frost"], "Wear", UNUSED),
        (["Wear", "Frost"], "", FORECAST),
    ],
)
def test_another_table_covers_only_the_causes_that_it_names(fmea, causes, named, expected):
    first = "\n".join(["Failure mode,Cause,S,O,D", *(f"Leak,{cause},8,5,5" for cause in causes)])
    second = f"Failure mode,Cause,Action,Status,New S,New O,New D\nLeak,{named},Seal,Done,8,2,2"
    assert outcomes(fmea, workbook({"Pump": first, "Sheet2": second})) == expected


@pytest.mark.parametrize(("status", "expected"), [("Done", RESULT), ("Open", FORECAST), ("Rejected", UNUSED)])
def test_the_status_may_stand_in_a_list_of_actions(fmea, status, expected):
    first = "Failure mode,S,O,D,Action,New S,New O,New D\nLeak,8,5,5,Seal,8,2,2"
    listed = f"Failure mode,Action,Owner,Status\nLeak,Seal,RD,{status}"
    assert outcomes(fmea, workbook({"Pump": first, "Log": listed})) == expected
