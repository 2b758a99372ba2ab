"""Fuzzy inference, the priority for monitoring, the built-in rule tables and the tolerance."""

import random
from collections import Counter
from itertools import product

import pytest
from sheets import SAMPLES, lines, notices, ranks, refused, scores, text_file

import fmea_cli

HEAD, MSR = "ID,Failure mode,S,O,D", "ID,Failure mode,S,Frequency (F),Monitoring (M)"
TRIPLES = list(product(range(1, 11), repeat=3))
FUZZY = {"rules": "fuzzy-example", "scale": "1-10"}


def every_triple(header):
    return lines(header, *(f"{s}-{o}-{d},Mode {s} {o} {d},{s},{o},{d}" for s, o, d in TRIPLES))


def test_fuzzy_blends_the_rules():
    found = scores(SAMPLES / "brake-line.csv")
    assert (found["F1"], found["F2"]) == (1, 1000)
    assert [found["F3"], found["F6"]] == pytest.approx([261.190476, 295.158730])
    assert [*found["F8"], *found["F10"]] == pytest.approx([313.333333, 600, 212.5, 925])


def test_a_missing_rule_gives_an_interval():
    text_file("range: 0-100\nrules: [{S: 1-5, O: 1-5, score: 10}, {S: 6-10, O: 6-10, score: 80}]", "r.yaml")
    sheet = lines("ID,Failure mode,S,O", "A,Leak,8,3", "B,Jam,5.5,3", "C,Hum,1,1")
    assert scores(sheet, "fuzzy", rules="r.yaml", scale="1-10") == {"A": (10, 80), "B": (10, 45), "C": 10}


def test_fuzzy_explains_its_weights_and_is_monotone(fmea):
    [step] = fmea("explain", SAMPLES / "brake-line.csv", "F3", "-f", "json").json["items"][0]["working"]
    assert sum(float(row[-1]) for row in step["rows"]) == pytest.approx(1, abs=0.005)
    assert all(row[4].startswith("rule ") for row in step["rows"])
    assert fmea("audit", "-m", "fuzzy", "--rules", "fuzzy-example", "--scale", "1-10").code == 0


def test_fuzzy_refuses_classes_and_a_rule_that_cuts_a_band():
    sheet = lines(HEAD, "A,Leak,3,3,3")
    assert "gives classes" in refused(sheet, "fuzzy", rules="medical-device", scale="1-5")[0].message
    text_file("rules: [{S: 1-3, score: 1}, {S: 4-10, score: 2}]", "r.yaml")
    assert "cuts through" in refused(sheet, "fuzzy", rules="r.yaml", scale="kerk")[0].message


def test_layers_give_kerks_own_ranks_and_are_not_independent(fmea):
    expected = [11, 10, 9, 8, 8, 7, 7, 6, 7, 5, 4, 4, 2, 3, 1]
    assert ranks(SAMPLES / "kerk.csv", order="layers") == {
        f"F{at}": rank for at, rank in enumerate(expected, 1)
    }
    sheet = lines("ID,Failure mode,Score", "A,a,4-9", "B,b,5-6", "C,c,4-10")
    [violation] = fmea("audit", sheet, "-m", "given", "--order", "layers", "-f", "json").json["violations"]
    assert (violation["principle"], violation["items"]) == ("independence", ["A", "B", "C"])


def test_the_table_for_monitoring_has_its_published_counts():
    monitoring, design = scores(every_triple(MSR), "msr"), scores(every_triple(HEAD), "ap")
    assert Counter(monitoring.values()) == {3: 518, 2: 118, 1: 364}
    assert sum(monitoring[name] != design[name] for name in design) == 283
    assert sum(monitoring[f"10-{f}-{m}"] < monitoring[f"9-{f}-{m}"] for s, f, m in TRIPLES if s == 1) == 12


def test_monitoring_bounds_hold_for_every_filling():
    exact, chance = scores(every_triple(MSR), "msr"), random.Random(1)
    ranges = [[sorted(chance.choices(range(1, 11), k=2)) for _ in range(3)] for _ in range(200)]
    rows = (
        f"R{at},Mode {at}," + ",".join(f"{low}..{high}" for low, high in ends)
        for at, ends in enumerate(ranges)
    )
    found = {item.id: tuple(item.score) for item in fmea_cli.rank(lines(MSR, *rows), "msr")}
    for at, ends in enumerate(ranges):
        classes = [
            exact["{}-{}-{}".format(*levels)] for levels in product(*(range(a, b + 1) for a, b in ends))
        ]
        assert found[f"R{at}"] == (min(classes), max(classes))


def test_a_monitoring_sheet_is_judged_by_its_own_table(fmea):
    # H for monitoring, and L by the table for design and process.
    sheet = lines(MSR + ",AP", "A,Stuck,9,2,2,H")
    assert "msr" in refused(sheet, "ap")[0].message
    assert fmea("check", sheet).code == 0
    assert fmea("check", sheet, "--max-ap", "M").code == 1
    assert "msr" in fmea_cli.compare(sheet).rankings
    assert "F low" in fmea("rank", sheet, "-m", "msr", "-f", "csv").out
    assert "ap-mismatch" in fmea("check", lines(MSR + ",AP", "A,Stuck,9,2,2,L")).out
    assert notices(lines(HEAD, "A,Stuck,9,2,2"), "msr") == [("guessed-column", None)]


def test_nine_of_sixteen_cells_are_critical_for_ecss():
    cells = list(product(range(1, 5), repeat=2))
    sheet = lines(
        "ID,Failure mode,Severity category,PN", *(f"{c}-{p},Mode {c} {p},{c},{p}" for c, p in cells)
    )
    labels = {item.id: item.label for item in fmea_cli.rank(sheet, "rules", rules="ecss", scale="ecss")}
    critical = {f"{c}-{p}" for c, p in cells if c == 1 or (5 - c) * p >= 6}
    assert {name for name, label in labels.items() if label == "Critical"} == critical
    assert len(critical) == 9


@pytest.mark.parametrize("header", ["SN", "Severity No.", "Severity number (SN)"])
def test_a_severity_number_is_not_mirrored_again(header):
    assert scores(lines(f"ID,Failure mode,{header},Probability", "A,Short,4,2"), scale="ecss") == {"A": 8}


def test_a_file_wins_over_a_built_in_table_and_a_wrong_name_lists_them():
    sheet = lines(HEAD, "A,Leak,3,3,3")
    assert "--scale ecss" in refused(sheet, "rules", rules="ecss")[0].message
    assert "medical-device" in refused(sheet, "rules", rules="eccs")[0].message
    text_file("rules: [{S: 1-10, score: 7}]", "ecss")
    assert scores(sheet, "rules", rules="ecss") == {"A": 7}


@pytest.mark.parametrize("method", ["rpn", "ap", "rpc", "mixture", "er"])
def test_a_tolerance_is_the_same_as_typing_each_range(method):
    exact = lines(HEAD, "A,Leak,8,3,1", "B,Fire,10,,5", "C,Hum,2-3,2,9", name="exact.csv")
    typed = lines(HEAD, "A,Leak,7-9,2-4,1-2", "B,Fire,9-10,,4-6", "C,Hum,1-4,1-3,8-10")
    assert fmea_cli.rank(exact, method, tolerance=1).items == fmea_cli.rank(typed, method).items


def test_a_limit_must_hold_within_the_tolerance(fmea):
    sheet = lines(HEAD + ",RPN", "A,Leak,5,4,4,80")
    assert fmea("check", sheet, "--max-rpn", 150, "--tolerance", 1).code == 0
    outcome = fmea("check", sheet, "--max-rpn", 149, "--tolerance", 1)
    assert (outcome.code, "each rating may be 1 off" in outcome.out) == (1, True)
    assert "--tolerance" in refused(sheet, "given", tolerance=1)[0].message
    assert refused(sheet, tolerance=-1)[0].code == "bad-option"


def test_given_refuses_scores_that_fall_as_the_risk_rises():
    sheet = lines(
        "Failure mode,Severity (1 = worst; 5 = least),Likelihood (1 = most likely; 5 = least),RPN",
        "Fire,1,2,2",
        "Hum,5,4,20",
    )
    assert "lowest is the worst" in refused(sheet, "given")[0].message


def critical_modes(sheet, rules, **options):
    ranking = fmea_cli.rank(sheet, "rules", rules=rules, scale="ecss", **options)
    assert {item.label for item in ranking} == {"Critical", "Not critical"}
    return {item.id for item in ranking if item.label == "Critical"}


def test_the_critical_steps_of_a_process():
    cells = list(product(range(1, 5), repeat=3))
    sheet = lines(
        "ID,Failure mode,SN,PN,DN", *(f"P{s}{p}{d},Mode {s}{p}{d},{s},{p},{d}" for s, p, d in cells)
    )
    critical = {f"P{s}{p}{d}" for s, p, d in cells if s >= 3 or 4 in (p, d) or s * p * d >= 12}
    assert critical_modes(sheet, "ecss-process") == critical
    assert "--rules ecss-process" in refused(sheet, "rules", rules="ecss", scale="ecss")[0].message


def test_with_no_probabilities_a_single_point_failure_is_critical():
    rows = [
        f"F{cell},Valve {cell} sticks,No flow,{cell}"
        for cell in ("1R", "2SP", "2R", "2", "3SHSP", "3R", "4SP")
    ]
    sheet = lines("ID,Failure mode,Effect,Severity category", *rows, "F9,Hums,No thrust,2R", ",,Noise,4SP")
    assert (
        critical_modes(sheet, "ecss") == critical_modes(sheet, "ecss", by="row") == {"F1R", "F2SP", "F3SHSP"}
    )


def test_a_worksheet_with_no_suffixes_does_not_show_its_single_points():
    sheet = lines("ID,Failure mode,Severity category", "A,Leak,2", "B,Hum,4")
    assert scores(sheet, "rules", rules="ecss", scale="ecss") == {"A": (1, 2), "B": 1}


def test_the_fuzzy_example_needs_no_scale():
    sheet = lines(HEAD, "A,Leak,6,3,7", "B,Jam,9,8,2")
    assert scores(sheet, "fuzzy", rules="fuzzy-example") == scores(sheet, "fuzzy", **FUZZY)
