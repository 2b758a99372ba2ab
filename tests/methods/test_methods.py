from collections import Counter
from itertools import product

import pytest
from sheets import FLAT, lines, notices, ranks, refused, scores, text_file

import fmea_cli

PARTIAL = """
    range: 0-100
    rules:
      - {S: 1-3, O: 1-3, D: 1-3, score: 10}
      - {S: 7-8, O: 7-8, D: 7-8, score: 80}
"""


def labels(sheet, method, **options):
    return {item.id: item.label for item in fmea_cli.rank(sheet, method, **options)}


def test_rpn_without_detection_is_severity_times_occurrence():
    sheet = lines("ID,Failure mode,S,O", "A,Leak,7,3")
    assert scores(sheet) == {"A": 21}
    assert notices(sheet) == [("no-detection", None)]


def test_fractions_that_should_tie_do():
    assert ranks(lines(FLAT, "A,a,1.1,2.2,3.3", "B,b,3.3,2.2,1.1")) == {"A": 1, "B": 1}


def test_action_priority_has_the_published_counts():
    sheet = lines(FLAT, *(f"{s}/{o}/{d},Fails,{s},{o},{d}" for s, o, d in product(range(1, 11), repeat=3)))
    found = labels(sheet, "ap")
    assert Counter(found.values()) == {"H": 318, "M": 214, "L": 468}
    assert [found[key] for key in ("9/4/1", "9/4/2", "9/2/5", "7/6/1", "4/8/5", "3/8/4")] == list("MHMMHL")


def test_action_priority_orders_a_class_by_severity_and_rounds_outward():
    sheet = lines(FLAT, "A,a,8,10,10", "B,b,9,4,2", "C,c,7,5.5,5", "D,d,9,,2")
    assert list(labels(sheet, "ap").items()) == [("B", "H"), ("A", "H"), ("C", "M–H"), ("D", "L–H")]


def test_action_priority_without_detection_is_a_range():
    assert labels(lines("ID,Failure mode,S,O", "A,a,9,3"), "ap") == {"A": "L–H"}


def test_a_partial_rule_table_gives_the_span_between_rules():
    sheet = lines(FLAT, "A,a,2,2,2", "B,b,5,5,5", "C,c,9,9,9", "D,d,9,1,1", "E,e,7,7,")
    expected = {"A": 10, "B": (10, 80), "C": (80, 100), "D": (10, 100), "E": (10, 100)}
    assert scores(sheet, "rules", rules=text_file(PARTIAL, "rules.yaml")) == expected


def test_a_rule_table_that_is_not_monotone_names_both_rules():
    rules = text_file(PARTIAL.replace("score: 80", "score: 5"), "rules.yaml")
    [fault] = refused(lines(FLAT, "A,a,2,2,2"), "rules", rules=rules)
    assert fault.code == "bad-rules"
    assert "rule 1" in fault.message and "rule 2" in fault.message


def test_rpc_logics_and_tie_break():
    sheet = lines(FLAT, "A,a,9,3,3", "B,b,9,9,3", "C,c,2,,5")
    assert labels(sheet, "rpc") == {"A": "L3", "B": "L3", "C": "L1–L2"}
    assert ranks(sheet, "rpc") == {"B": 1, "A": 2, "C": 3}
    assert scores(sheet, "rpc", logic="max-min", importance="S=4,O=8,D=2") == {"A": 4, "B": 8, "C": (2, 8)}


def test_mixture_with_no_curve_is_the_weighted_mean():
    sheet = lines(FLAT, "A,a,10,1,4")
    assert scores(sheet, "mixture", beta=0, gamma=0, weights="S=2,O=1,D=3")["A"] == pytest.approx(0.5)


def test_a_further_factor_counts_only_for_the_methods_that_take_it():
    sheet = lines(FLAT + ",Cost", "A,a,6,6,6,2", "B,b,6,6,6,")
    assert scores(sheet, "rpc", factor="cost") == {"A": 2, "B": (1, 6)}
    worksheet = fmea_cli.load(sheet, factor="Cost")
    assert scores(worksheet, "rpn") == {"A": 216, "B": 216}
    assert list(fmea_cli.rank(worksheet, "er").items[0].ratings) == [
        "severity",
        "occurrence",
        "detection",
        "Cost",
    ]


def test_given_needs_no_ratings_and_spans_the_other_scores_for_a_blank():
    sheet = lines("ID,Failure mode,Score", "A,a,94-179", 'B,b,"1,000"', "C,c,", "D,d,20")
    assert scores(sheet, "given") == {"A": (94, 179), "B": 1000, "C": (20, 1000), "D": 20}
    assert notices(sheet, "given") == [("missing-score", "C4")]
    assert "--method given" in refused(sheet)[0].message


@pytest.mark.parametrize(
    ("method", "options", "words"),
    [
        ("ap", {"scale": "1-5"}, "1–10"),
        ("rules", {}, "--rules"),
        ("given", {}, "--column score"),
        ("rpc", {"scale": "0-5.5"}, "whole levels"),
        ("rpc", {"importance": "S=11"}, "from 1 to 10"),
        ("rpc", {"importance": "X=1"}, "S, O, D"),
        ("rpc", {"factor": "Price"}, "Price"),
        ("er", {"weights": "S=0.5,O=0.5,D=0.5"}, "add up to 1.5"),
        ("er", {"weights": "S=0.1-0.2,O=0.1-0.2,D=0.1-0.2"}, "0.3–0.6"),
        ("er", {"weights": "S>O"}, "nothing is given for D"),
        ("mixture", {"beta": 1.7}, "from 0.7 to 1.6165"),
        ("mixture", {"gamma": 2}, "from 0 to 1"),
        ("mixture", {"weights": "S=huge,O=1,D=1"}, "very high"),
        ("rpn", {"beta": 1}, "--method mixture"),
        ("rpn", {"member_weights": "A=1"}, "no members"),
        ("rpn", {"order": "random"}, "minimax-regret"),
        ("best", {}, "mixture"),
    ],
)
def test_what_cannot_apply_says_why(method, options, words):
    assert words in refused(lines(FLAT, "A,a,4,3,2"), method, **options)[0].message


def test_small_ratings_warn_only_where_the_bounds_matter():
    assert notices(lines(FLAT, "A,a,4,3,2")) == []
    assert ("small-scale", None) in notices(lines(FLAT, "A,a,4,3,2"), "ap")
    assert ("small-scale", None) in notices(lines(FLAT, "A,a,4,,2"))
    assert ("small-scale", None) not in notices(lines(FLAT, "A,a,4,,2"), scale="1-10")
