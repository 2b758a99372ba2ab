"""Which tables are the analysis."""

import pytest
from sheets import codes, markdown, ratings, refused, text_file, workbook

import fmea_cli

HEAD = "Failure mode,S,O,D"
REAL, READ = f"{HEAD}\nRust,6,2,3\nStall,9,4,2", {"Rust": (6, 2, 3), "Stall": (9, 4, 2)}
OTHER = f"{HEAD}\nBurnt toast,10,9,9"


@pytest.mark.parametrize(
    "name",
    [
        "Example",
        "FMEA example 2",
        "Sample PFMEA",
        "Beispiel",
        "Example - breakfast",
        "記入例",
        "Instructions",
        "How to use",
    ],
)
def test_examples_are_named_and_left_out(name):
    book = workbook({name: OTHER, "Pump": REAL})
    assert ratings(book) == READ
    assert [
        (one.level, one.sheet) for one in fmea_cli.load(book).diagnostics if one.code == "skipped-sheet"
    ] == [("warning", name)]
    assert list(ratings(book, sheet=name)) == ["Burnt toast"]


@pytest.mark.parametrize(
    "name", ["Sample preparation", "Guide rail", "Help desk", "After sales", "Top cover", "Post office"]
)
def test_names_that_only_sound_like_it(name):
    assert len(ratings(workbook({name: OTHER, "Pump": REAL}))) == 3


def test_an_example_by_its_title():
    assert ratings(workbook({"Sheet1": f"Worked example\n{OTHER}", "Sheet2": REAL})) == READ
    assert (
        ratings(text_file(f"## Example\n\n{markdown(OTHER)}\n## Pump\n\n{markdown(REAL)}", "sheet.md"))
        == READ
    )


def test_an_example_is_ranked_only_if_nobody_has_begun_the_analysis():
    book = workbook({"FMEA": HEAD, "Example": OTHER})
    assert (list(ratings(book)), codes(book)[0]) == (["Burnt toast"], "only-example")
    [fault] = refused(workbook({"FMEA": f"{HEAD}\nRust\nStall\nDrift", "Example": OTHER}))
    assert (fault.code, "--sheet 'Example'" in fault.message) == ("no-rated-rows", True)


def test_a_summary_is_not_ranked_twice():
    assert ratings(workbook({"Top risks": f"{HEAD}\nIt stalls,9,4,2", "Pump": REAL})) == READ
    full = "ID,Failure mode,Effect,S,O,D\nA,Rust,Ugly,6,2,3\nB,Stall,Stops,9,4,2"
    assert (
        ratings(
            text_file(f"{markdown(full)}\n## Next\n\n{markdown(HEAD + chr(10) + 'Stall,9,4,2')}", "sheet.md")
        )
        == READ
    )
    assert len(ratings(workbook({"Summary": OTHER, "Pump": REAL}))) == 3


def after_actions(fmea, sheet):
    return {
        item["mode"]: item["scores"]["after"][1]
        for item in fmea("diff", sheet, "--after-actions", "-f", "json").json["items"]
    }


@pytest.mark.parametrize(
    ("name", "second"),
    [
        ("Sheet2", "Failure mode,Residual S,Residual O,Residual D\nstall,9,1,2"),
        ("Sheet2", "Failure mode,Action,New occurrence\nStall,Bigger motor,1"),
        ("After mitigation", f"{HEAD}\nStall,9,1,2"),
        ("Neubewertung", "Fehlerart,B,A,E\nRust,6,2,3\nStall,9,1,2"),
    ],
)
def test_a_table_of_second_ratings(fmea, name, second):
    document = f"## Pump\n\n{markdown(REAL)}\n## {name}\n\n{markdown(second)}"
    for sheet in (workbook({name: second, "Pump": REAL}), text_file(document, "sheet.md")):
        assert (ratings(sheet), after_actions(fmea, sheet)) == (READ, {"Stall": 18, "Rust": 36})


def test_second_ratings_go_to_their_own_cause_and_by_id(fmea):
    first = "ID,Failure mode,S,Cause,O\nA,Stall,9,Dust,4\n,,,Heat,6\nB,Rust,2,Salt,2"
    book = workbook({"Pump": first, "Sheet2": "ID,Cause,New S,New O\nA,Heat,9,1"})
    assert after_actions(fmea, book) == {"Stall": 36, "Rust": 4}


def test_a_mode_that_only_the_second_table_has_is_not_lost():
    book = workbook(
        {"Pump": REAL, "Sheet2": "Failure mode,New S,New O,New D\nStall,9,1,2\nNew guard jams,5,5,5"}
    )
    assert ratings(book) == READ
    assert [mode.mode for doubts in fmea_cli.load(book).doubts for mode in doubts.modes] == ["New guard jams"]
