"""Leaves, branches, modes and actions."""

import pytest
from sheets import FLAT, TREE, brief, lines, notices, ratings, scores, workbook

import fmea_cli
from fmea_cli.model.unrated import once_a_mode


def rows(source, **options):
    return sorted(item.rows for item in fmea_cli.rank(source, **options))


def test_a_branch_is_its_highest_leaf():
    sheet = lines(TREE, "F4,Bursts,e,7,c,7,k,1", ",,f,4,d,8,l,3", ",,g,6,e,5,m,2")
    assert ratings(sheet) == {"Bursts": (7, 8, 3)}


def test_text_with_no_rating_is_a_missing_leaf_and_nothing_is_no_leaf():
    sheet = lines(TREE, "A,Bursts,e,7,c,4,k,1", ",,f,,,,l,3", "B,Leaks,,,c,2,k,2")
    assert ratings(sheet) == {"Bursts": ((7, 10), 4, 3), "Leaks": ((1, 10), 2, 2)}
    assert notices(sheet) == [("missing-rating", "D3"), ("missing-rating", "D4")]


def test_inheriting_stays_within_a_mode():
    sheet = lines(TREE, "A,Bursts,e,7,c,4,k,1", ",,f,,d,5,l,3", "B,Leaks,g,,c,2,k,2")
    assert ratings(sheet, blank="inherit") == {"Bursts": (7, 5, 3), "Leaks": ((1, 10), 2, 2)}
    assert ("inherited-rating", "D3") in notices(sheet, blank="inherit")


def test_distributions_take_their_max_pair_by_pair():
    sheet = lines(FLAT, 'A,Leak,"2: 50%, 8: 50%",1,1', ",,5,,")
    assert scores(sheet) == {"A": 6.5}


def test_a_merged_cell_counts_once_for_every_row():
    text = f'{TREE}\nA,Leak,e,"2: 50%, 8: 50%",c,2,k,2\n,,,,d,3,l,1\nB,Jam,,,c,1,k,1'
    sheet = workbook(text, merges=["A2:A3", "B2:B3", "C2:C4", "D2:D4"])
    assert ratings(sheet) == {"Leak": (5, 3, 2), "Jam": (5, 1, 1)}


def test_a_rating_assigned_by_hand_replaces_the_reduction():
    sheet = lines(TREE + ",Assigned S", "A,Leak,e,7,c,2,k,2,5", ",,f,,,,,,", "B,Jam,e,7,c,2,k,2,")
    assert ratings(sheet) == {"Leak": (5, 2, 2), "Jam": (7, 2, 2)}
    assert notices(sheet) == []


def test_an_action_takes_the_modes_rating_where_it_has_no_leaf():
    sheet = lines(TREE, "A,Leak,e,7,c,2,k,2", ",,,,d,5,l,3", ",,f,9,,,m,")
    assert scores(sheet, by="action") == {"A.1": 28, "A.2": 135, "A.3": (45, 450)}


def test_a_row_that_only_continues_merges_joins_the_action_above():
    text = f"{TREE},Recommended action\nA,Leak,e,7,c,2,k,2,Seal\n,,,,,,,,Test\nB,Jam,e,7,c,1,k,1,"
    sheet = workbook(text, merges=[f"{column}2:{column}3" for column in "ABCDEFGH"])
    assert rows(sheet, by="action") == [(2, 3), (4,)]


def test_repeating_the_mode_and_item_continues_a_mode_and_another_item_does_not():
    header = "Item,Failure mode,S,O,D"
    sheet = lines(header, "Pump,Leak,2,2,2", "pump ,LEAK,3,1,1", "Valve,Leak,4,4,4", "Pump,Leak,1,5,1")
    assert rows(sheet) == [(2, 3, 5), (4,)]
    assert notices(sheet) == [("joined-rows", "B2")]


@pytest.mark.parametrize("header", ["Function", "Location", "Category", "Operating mode"])
def test_other_texts_left_of_the_mode_tell_like_modes_apart(header):
    sheet = lines(
        f"Item,{header},Failure mode,S,O,D",
        *("Pump,Oil,Leak,2,2,2", "Pump,,Leak,3,1,1", "Pump,Water,Leak,4,4,4", ",Steam,,1,1,1", ",,Jam,1,1,1"),
    )
    found = [(item.item, item.rows) for item in fmea_cli.rank(sheet)]
    assert found == [("Pump / Water", (4, 5)), ("Pump / Oil", (2, 3)), ("Pump", (6,))]
    assert rows(sheet, column="item=A") == [(2, 3, 4, 5), (6,)]


def test_the_element_below_belongs_to_the_cause():
    header = "Process step,Process work element,Failure mode,S,O,D"
    assert rows(lines(header, "Press,Machine,Leak,7,1,3", ",Operator,,,2,2", "Press,Air,Leak,7,1,1")) == [
        (2, 3, 4)
    ]


def test_another_id_is_another_mode():
    assert rows(lines(FLAT, "A,Leak,2,2,2", "B,Leak,3,3,3", "C,,4,4,4", "C,,1,1,1")) == [(2,), (3,), (4, 5)]


def test_a_numbering_of_steps_is_no_id():
    sheet = lines(
        "No.,Process step,Failure mode,S,O,D", "10,Cut,Burr,2,2,2", "10,Cut,Short,3,3,3", "20,Weld,Burr,4,4,4"
    )
    assert scores(sheet) == {"M1": 8, "M2": 27, "M3": 64}


def test_a_count_of_rows_does_not_split_a_mode():
    assert scores(lines("#,Failure mode,S,O,D", "1,Burr,2,2,2", "2,,3,1,1", "3,Short,4,4,4")) == {
        "1": 12,
        "3": 64,
    }


def test_ids_alone_are_enough():
    assert scores(lines("ID,S,O,D", "F1,2,3,4", "F2,,1,1")) == {"F1": 24, "F2": (1, 10)}


def test_generated_ids_avoid_the_worksheets_own():
    assert scores(lines(FLAT, "M1,Leak,2,2,2", ",Jam,3,3,3")) == {"M1": 8, "M2": 27}


def test_sections_keep_like_modes_apart_and_may_name_the_item():
    sheet = lines("Item,Failure mode,S,O,D", "Pump,,,,", ",Leak,2,2,2", "Valve,,,,", ",Leak,3,3,3")
    assert [(item.item, brief(item.score)) for item in fmea_cli.rank(sheet)] == [("Valve", 27), ("Pump", 8)]


def test_a_mode_with_no_rating_at_all_is_ranked_first():
    assert list(scores(lines(FLAT, "A,Leak,9,9,9", "B,Unknown so far,,,")).items()) == [
        ("B", (1, 1000)),
        ("A", 729),
    ]


CAUSES = "Failure mode,S,Cause,O,Control,D"


def test_a_new_cause_has_no_detection_until_it_is_rated():
    sheet = lines(CAUSES, "Leak,7,Wear,2,Test,2", ",,Frost,5,,", "Jam,4,Dust,2,Look,3")
    assert ratings(sheet)["Leak"] == (7, 5, (2, 10))
    assert notices(sheet) == [("missing-rating", "F3")]
    assert ratings(sheet, blank="inherit")["Leak"] == (7, 5, 2)


def test_detection_is_shared_where_the_table_rates_it_once_a_mode():
    sheet = lines(CAUSES, "Leak,7,Wear,2,Test,2", ",,Frost,5,,", "Jam,4,Dust,2,Look,3", ",,Ice,3,,")
    assert ratings(sheet) == {"Leak": (7, 5, 2), "Jam": (4, 3, 3)}


def test_a_row_that_adds_no_cause_lacks_no_detection():
    sheet = lines(CAUSES, "Leak,7,Wear,2,Test,2", ",8,,,,", ",9,Wear,2,,", ",,Frost,1,,", ",,,,Look,3")
    assert ratings(sheet) == {"Leak": (9, 2, 3)}


def test_an_unrated_mode_is_told_of_once_but_fails_cell_by_cell(fmea):
    sheet = lines(FLAT, "A,Leak,7,,", "B,Jam,,TBD,")
    shown = once_a_mode(fmea_cli.load(sheet).diagnostics)[1:]
    assert sorted(found.cell for found in shown) == ["C3", "D2", "E2"]
    assert "not rated: C3, D3, E3" in shown[0].message
    [checked] = fmea("check", sheet, "--no-missing", "-f", "json").json["files"]
    assert sum(found["level"] == "error" for found in checked["diagnostics"]) == 5
