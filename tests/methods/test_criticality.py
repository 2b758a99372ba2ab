"""The criticality analysis of MIL-STD-1629A."""

import random
from itertools import product
from math import inf

import openpyxl
import pytest
from sheets import SAMPLES, codes, lines, order, refused, scores

import fmea_cli
from fmea_cli.ranking.orders import ORDERS

HEAD = "Item,Failure mode,Severity class,β,α,Failure rate (FIT),Operating time"
SAMPLE = SAMPLES / "actuator.csv"


def cm(*rows, head=HEAD, **options):
    found = fmea_cli.rank(lines(head, *rows), "criticality", **options)
    return {item.mode: pytest.approx(tuple(end * 1e9 for end in item.score)) for item in found}


def test_the_standards_example(fmea):
    assert scores(SAMPLE)["1.1"] == 1.08e-6
    totals = fmea("rank", SAMPLE, "-f", "json").json["item_criticality"]
    assert [(total["category"], total["cr"]) for total in totals if total["item"] == "Relief valve"] == [
        ("II", [1.8e-6, 1.8e-6]),
        ("IV", [3.6e-6, 3.6e-6]),
    ]


@pytest.mark.parametrize("ordering", [name for name in ORDERS if name != "minimax-regret"])
def test_the_category_ranks_before_the_number(ordering):
    sheet = lines(
        HEAD, "A,Hums,IV,1,1,900,9", "B,Bursts,I,0.1,1,1,1", "C,Sticks,II,1,1,5,1", "D,Leaks,II,1,1,7,1"
    )
    assert order(sheet, "criticality", order=ordering) == ["Bursts", "Leaks", "Sticks", "Hums"]


def test_blanks_have_their_own_bounds(fmea):
    assert cm("A,Leaks,II,,0.5,8,1", "B,Jams,II,1,1,,2", "C,Hums,II,0,1,,") == {
        "Leaks": (0, 4),
        "Jams": (0, inf),
        "Hums": (0, 0),
    }
    assert fmea("rank", "sheet.csv", "-m", "criticality", "-f", "json").json["items"][0]["score"] == [0, None]
    for name in ("out.xlsx", "out.html", "out.md", "out.csv"):
        assert fmea("rank", "sheet.csv", "-m", "criticality", "-o", name).code == 0
    assert fmea("gaps", "sheet.csv", "-m", "criticality", "-f", "json").json["gaps"][0]["factor"] == "rate"
    limit = ("check", "sheet.csv", "-m", "criticality", "--max-score", 1)
    assert fmea(*limit).code == 1
    assert fmea(*limit, "--write-baseline").code == 0
    assert fmea(*limit, "--baseline", "fmea-baseline.json").code == 0


@pytest.mark.parametrize(
    ("header", "cell", "per_hour"),
    [
        ("Failure rate", "5e-6", 5e-6),
        ("λp (per million hours)", "5", 5e-6),
        ("Failure rate (×10⁻⁷/h)", "5", 5e-7),
        ("Failure rate (per 1M hours)", "5", 5e-6),
        ("Failure rate (%/1000 h)", "5", 5e-5),
        ("Failure rate (per 100,000 h)", "5", 5e-5),
        ("Ausfallrate (pro Jahr)", "0.876", 1e-4),
        ("Tasa de fallos (por millón de horas)", "5", 5e-6),
        ("Failure rate (per million hours)", "20 FIT", 2e-8),
    ],
)
def test_rates_in_their_units(header, cell, per_hour):
    sheet = lines(f'ID,Failure mode,Severity class,β,α,"{header}",t', f"A,Leaks,II,1,1,{cell},1")
    assert scores(sheet, "criticality")["A"] == pytest.approx(per_hour)


@pytest.mark.parametrize(
    ("header", "cell", "hours"),
    [
        ("Mission time (days)", "2", 48),
        ("Operating time (hours/year)", "90", 90),
        ("t", '"1,500"', 1500),
        ("t", "30 min", 0.5),
    ],
)
def test_times_in_their_units(header, cell, hours):
    assert cm(f"A,Leaks,II,1,1,1,{cell}", head=HEAD.replace("Operating time", header)) == {
        "Leaks": (hours, hours)
    }


@pytest.mark.parametrize(
    ("row", "cell"),
    [
        ("II,1,1,-5,1", "F2"),
        ("II,1,1.3,5,1", "E2"),
        ("VII,1,1,5,1", "C2"),
        ('II,1,1,"1,200",1', "F2"),
        ("II,1,1,5,2 moons", "G2"),
    ],
)
def test_a_bad_cell_is_named(row, cell):
    sheet = lines(HEAD, f"A,Leaks,{row}", "B,Jams,I,1,1,5,1")
    assert [note.cell for note in refused(sheet, "criticality")] == [cell]


def test_what_does_not_apply_is_refused_with_the_way_out(fmea):
    sheet = lines(HEAD, "A,Leaks,II,1,0.7,5,1", "A,Jams,I,1,0.6,5,1")
    assert "shares-over-1" in codes(sheet, "criticality")
    assert "criticality" in refused(sheet)[0].message
    assert "--order" in refused(sheet, "criticality", order="minimax-regret")[0].message
    assert "--max-score" in fmea("check", sheet, "-m", "criticality", "--max-rpn", 9).out
    assert (
        "unit"
        in refused(lines(HEAD.replace("FIT", "per 7 furlongs"), "A,Leaks,II,1,1,5,1"), "criticality")[
            0
        ].message
    )
    assert "--column rate" in refused(lines("Failure mode,S,O", "Leak,2,2"), "criticality")[0].message


def test_the_rows_of_a_mode_add_up_within_a_category(fmea):
    assert cm("A,Sticks,II,0.4,1,10,1", ",,II,0.5,,,", ",,IV,0.1,,,") == {"Sticks": (9, 9)}
    assert cm("A,Seizes,II,1,0.3,10,1", ",,II,1,0.3,10,1", "A,Leaks,II,1,0.4,10,1")["Seizes"] == (6, 6)
    assert cm("A,Seizes,II,1,0.6,10,1", ",,II,1,0.6,10,1", "A,Leaks,II,1,0.4,10,1")["Seizes"] == (6, 6)
    sheet = lines(HEAD, "A,Seizes,I,0.001,1,10,1", ",,II,0.999,,,")
    assert fmea("check", sheet, "-m", "criticality", "--max-score", "1e-9").code == 1


def test_bounds_hold_for_every_category_that_a_blank_could_be():
    chance, numerals = random.Random(2), ("I", "II", "III", "IV")
    for _ in range(12):
        rows = [(chance.choice(("?", *numerals)), beta) for beta in chance.sample(range(1, 10), 3)]
        fillings = [
            [category for category, _ in rows],
            *product(*(numerals if typed == "?" else [typed] for typed, _ in rows)),
        ]
        text = (
            f"P{at},Mode {at},{category},0.{beta},1,10,1"
            for at, categories in enumerate(fillings)
            for category, (_, beta) in zip(categories, rows, strict=True)
        )
        found = {
            item.mode: item.score
            for item in fmea_cli.rank(lines(HEAD, *text), "criticality", scale="mil-std-1629a")
        }
        low, high = found.pop("Mode 0")
        assert all(low <= score.low <= high for score in found.values())


def test_a_team_is_pooled():
    rows = ("A,Leaks,II,1,1,4,1,Design", "A,Leaks,II,1,1,8,1,Test")
    assert cm(*rows, head=HEAD + ",Member") == {"Leaks": (6, 6)}


def test_item_criticality_and_the_matrix_are_in_each_output(fmea):
    fmea("rank", SAMPLE, "-o", "out.xlsx")
    rows = list(openpyxl.load_workbook("out.xlsx")["Criticality matrix"].values)
    assert rows[0] == ("Cm", "Category IV", "Category III", "Category II", "Category I")
    assert rows[1:3] == [("from 1e-5", "2.3", "2.2", None, "2.1"), ("from 1e-6", "1.3", None, "1.1", None)]
    for name in ("table", "html"):
        text = fmea("rank", SAMPLE, "-f", name).out
        assert "Item criticality" in text
        assert "Criticality matrix" in text
