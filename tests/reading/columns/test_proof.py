"""A choice of columns that lowers a risk needs proof."""

import pytest
from sheets import codes, lines, ratings, refused, styled, workbook

import fmea_cli

HEAD, ROWS = "Failure mode,S,O,D,RPN", ["Rust,6,5,4,120", "Stall,9,4,3,108", "Drift,3,7,5,105"]
FIRST = {"Rust": (6, 5, 4), "Stall": (9, 4, 3), "Drift": (3, 7, 5)}
LOWER = {"Rust": (6, 2, 2), "Stall": (9, 1, 2), "Drift": (3, 3, 1)}
SET = ["6,2,2", "9,1,2", "3,3,1"]


def widened(header, cells, head=HEAD):
    return lines(f"{head},{header}", *map(",".join, zip(ROWS, cells, strict=True)))


def behind_action(cells):
    return [f"Coat it,{more}" for more in cells]


@pytest.mark.parametrize(
    "header",
    [
        "Schedule impact",
        "Impact",
        "Severity",
        "Occurrences so far",
        "Number of occurrences after launch",
        "Audit frequency",
        "Target frequency",
        "New customer impact",
        "Final inspection detection count",
    ],
)
@pytest.mark.parametrize("between", ["", "Action,", "Action,New S,New O,New D,", "Action,S,O,D,RPN,"])
def test_a_lone_column_replaces_no_rating(header, between):
    sheet = widened(between + header, ["," * between.count(",") + value for value in "121"])
    assert ratings(sheet, after_actions=True) == FIRST


def test_unrelated_columns_make_no_set():
    sheet = widened("Action,Budget impact,Audit frequency,Smoke detection", behind_action(SET))
    assert ratings(sheet, after_actions=True) == FIRST


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("New S,New O,New D", SET),
        ("Action,S,O,D", behind_action(SET)),
        ("Action,Impact,Probability,Detection", behind_action(SET)),
        ("Action,S when done,O when done,D when done", behind_action(SET)),
        ("Action,Current S,Current O,Current D", behind_action(SET)),
        ("Action,O,D", behind_action(["2,2", "1,2", "3,1"])),
        ("S,O,D,RPN", ["6,2,2,24", "9,1,2,18", "3,3,1,9"]),
        ("O then,D now,RPN", ["2,2,24", "1,2,18", "3,1,9"]),
        ("Target S,Target O,Target D", SET),
        ("Target S,Target O,Target D,Residual S,Residual O,Residual D", [f"1,1,1,{more}" for more in SET]),
        ("Target S,Target O,Target D,Action,S,O,D", [f"1,1,1,Coat it,{more}" for more in SET]),
    ],
)
def test_proven_second_ratings(header, cells):
    sheet = widened(header, cells)
    assert (ratings(sheet), ratings(sheet, after_actions=True)) == (FIRST, LOWER)


@pytest.mark.parametrize(("header", "cells"), [("New S,New O", "6,2"), ("New O", "2")])
def test_second_initials_beside_first_words_add_no_detection(header, cells):
    sheet = lines(f"Failure mode,Severity,Occurrence,Action,{header}", f"Rust,6,5,Coat it,{cells}")
    assert (ratings(sheet), ratings(sheet, after_actions=True)) == ({"Rust": (6, 5)}, {"Rust": (6, 2)})


def test_an_rpn_of_the_second_set_alone_does_not_make_it_the_first():
    sheet = lines("Failure mode,S,O,D,S',O',D',RPN", "Rust,6,5,4,6,2,2,24")
    assert (ratings(sheet)["Rust"], ratings(sheet, after_actions=True)["Rust"]) == ((6, 5, 4), (6, 2, 2))
    worded = lines("Failure mode,Severity,Likelihood,S,O,RPN", "Rust,High,Low,7,3,21")
    assert ratings(worded) == {"Rust": (7, 3)}


def test_one_factor_may_be_rated_again_by_name():
    assert ratings(widened("Revised O", "213"), after_actions=True)["Rust"] == (6, 2, 4)


@pytest.mark.parametrize("word", ["Initial", "Original", "Previous", "Last year's", "2019"])
def test_earlier_ratings_are_never_second(word):
    cells = behind_action(["6,2,2,24", "9,1,2,18", "3,3,1,9"])
    sheet = widened(f"Action,{word} S,{word} O,{word} D,{word} RPN", cells)
    assert ratings(sheet, after_actions=True) == FIRST
    assert {item.score.high for item in fmea_cli.rank(sheet, after_actions=True)} == {120, 108, 105}


@pytest.mark.parametrize(("header", "top"), [("RPN", 30), ("RPN limit", 120), ("Original RPN", 120)])
def test_a_second_rpn_alone(header, top):
    sheet = widened(f"Action,{header}", behind_action(["30", "20", "10"]))
    assert fmea_cli.rank(sheet, after_actions=True).items[0].score.high == top


def test_an_unproven_set_is_named_with_its_flags():
    assert codes(widened("S,O,D", ["6,9,9", *SET[1:]])) == ["unused-column"]
    sheet = widened("S,O,D", SET)
    [doubt] = [found for found in fmea_cli.load(sheet).diagnostics if found.code == "not-rerated"]
    assert "--column after-severity=F --column after-occurrence=G" in doubt.message
    assert ratings(sheet, after_actions=True) == FIRST
    pins = "after-severity=F,after-occurrence=G,after-detection=H"
    assert (ratings(sheet, after_actions=True, column=pins), codes(sheet, column=pins)) == (LOWER, [])


def test_a_legend_behind_the_actions_is_no_second_set():
    rows = (f"Fault {level},9,8,7,Coat it,,{level},{level},{level}" for level in range(1, 6))
    sheet = lines("Failure mode,S,O,D,Action,,Severity,Occurrence,Detection", *rows)
    assert (set(ratings(sheet, after_actions=True).values()), codes(sheet)) == ({(9, 8, 7)}, [])


def hidden_first_set(header, cells):
    def hide(sheet):
        for letter in "BCDE":
            sheet.column_dimensions[letter].hidden = True

    rows = map(",".join, zip(ROWS, cells, strict=True))
    return styled(workbook("\n".join([f"{HEAD},{header}", *rows])), hide)


def test_hidden_ratings_give_way_to_lower_ones_only_on_proof():
    assert {fault.code for fault in refused(hidden_first_set("S,O,D", SET))} == {"ambiguous-columns"}
    assert ratings(hidden_first_set("S,O,D,RPN", ["6,2,2,24", "9,1,2,18", "3,3,1,9"])) == LOWER
    assert ratings(hidden_first_set("Action,S,O,D", behind_action(SET))) == FIRST
    assert ratings(hidden_first_set("Budget impact", "121")) == FIRST


def test_ratings_prior_to_the_actions_are_the_first():
    sheet = widened("Action,S,O,D", behind_action(SET), "Failure mode,Prior S,Prior O,Prior D,RPN")
    assert (ratings(sheet), ratings(sheet, after_actions=True)) == (FIRST, LOWER)


@pytest.mark.parametrize("occurrence", ["", "High"])
def test_a_loose_name_does_not_beat_the_factors_own(occurrence):
    sheet = lines("Failure mode,S,Occurrence,Audit frequency,D", f"Rust,6,{occurrence},1,4")
    assert refused(sheet)[0].code == "ambiguous-columns"


def test_a_word_says_more_than_its_initial():
    sheet = lines("Fehler,A=Auftreten,F=Folge,E=Entdeckung,RPZ", "Rost,2,9,3,54", "Riss,7,2,5,70")
    assert ratings(sheet) == {"Rost": (9, 2, 3), "Riss": (2, 7, 5)}


@pytest.mark.parametrize("blank", ["", "[open]", "TBD"])
def test_a_factor_that_is_not_filled_in_is_missing(blank):
    rows = (f"{mode},{s},{blank},{guess},{s * guess}" for mode, s, guess in [("Rust", 6, 2), ("Hum", 3, 5)])
    assert ratings(lines("Failure mode,S,O,Guess,RPN", *rows))["Rust"] == (6, (1, 10))


@pytest.mark.parametrize("header", ["occurrence_x_detection", "Detection guess"])
def test_no_estimate_stands_in_for_placeholders(header):
    rows = "Rust,6,TBD,TBD,2,12", "Hum,3,TBD,TBD,5,15"
    assert ratings(lines(f"Failure mode,S,O,D,{header},RPN", *rows))["Rust"] == (6, (1, 10), (1, 10))


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("Probability of occurrence", ("0.05", "0.3")),
        ("Probability", ("5%", "30%")),
        ("Probability", ("1 in 20", "1 in 3")),
        ("Probability (%)", ("5", "10")),
    ],
)
@pytest.mark.parametrize(("typed", "read"), [("3", 3), ("Low", (3, 4))])
def test_true_probabilities_give_way_to_the_rated_likelihood(header, cells, typed, read):
    rows = f"Rust,6,{cells[0]},{typed}", f"Stall,9,{cells[1]},{typed}"
    assert ratings(lines(f"Failure mode,Impact,{header},Likelihood", *rows))["Rust"] == (6, read)


MSR = "Failure mode,Severity,Cause,Frequency,Diagnostic monitoring,Monitoring,Severity after MSR"


def test_the_severity_after_msr_counts_only_where_monitoring_is_one():
    sheet = lines(
        MSR, "Pinch,10,Noise,4,Range check,1,5", "Creep,9,Drift,3,Timer,2,4", "Jam,8,Ice,2,Timer,1,"
    )
    read = {"Pinch": (5, 4, 1), "Creep": (9, 3, 2), "Jam": (8, 2, 1)}
    assert ratings(sheet) == ratings(sheet, after_actions=True) == read
    assert ratings(sheet, column="msr-severity=none")["Pinch"] == (10, 4, 1)
    assert ratings(sheet, tolerance=1)["Pinch"][0] == (9, 10)


def test_a_cause_that_is_not_caught_keeps_its_modes_severity():
    sheet = lines(MSR, "Pinch,10,Noise,4,Range check,1,5", ",,Short,2,Timer,6,")
    assert ratings(sheet) == {"Pinch": (10, 4, 6)}


def test_a_severity_after_msr_lowers_no_design_fmea():
    sheet = widened("Severity after MSR", "111")
    assert ratings(sheet, after_actions=True) == FIRST


def test_higher_ratings_that_are_not_used_fail_the_gate(fmea):
    assert fmea("check", widened("S,O,D", ["6,9,9", *SET[1:]]), "--max-rpn", 120).code == 1
    assert fmea("check", widened("S,O,D", SET), "--max-rpn", 120).code == 0
