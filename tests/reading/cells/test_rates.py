"""Occurrence written as a rate."""

import pytest
from sheets import lines, ratings, refused, styled, text_file, workbook

HEAD = "Failure mode,Severity,Occurrence"


def occurrence(cell, **options):
    return ratings(lines(HEAD, f'Leak,1,"{cell}"'), **options)["Leak"][1]


@pytest.mark.parametrize(
    "cell",
    ["1 in 2,000", "1 in 2 000", "1/2000", "1:2000", "0.05%", "0,05 %", "500 ppm", "0.5 per 1000", "0.5‰"],
)
def test_one_rate_however_it_is_written(cell):
    assert (occurrence(cell), occurrence(cell, scale="aiag-4"), occurrence(cell, scale="guimaraes")) == (
        4,
        5,
        4,
    )


@pytest.mark.parametrize(
    ("scale", "expected"),
    [
        ("traditional", {"90%": 10, "1 in 50": (6, 7), "0%": 1}),
        ("stamatis", {"316 per 1000": 9, "32%": 10, "63 ppm": 3, "0.1 ppm": 1}),
        ("guimaraes", {"1 in 20000": 2, "1 in 20001": 1}),
        ("aiag-4", {"0.1 ppm": 2, "3%": (8, 9)}),
        ("mil-std-1629a", {"20%": 4, "21%": 5, "10%": (3, 4), "0.05": 3, "0.0009": 1}),
        ("ecss", {"1e-5": 1, "2e-5": 2, "0.1%": 2, "0.1": 3, "11%": 4}),
    ],
)
def test_anchors_bands_and_ends(scale, expected):
    assert {cell: occurrence(cell, scale=scale) for cell in expected} == expected


def test_a_tenth_is_a_rate_only_beside_other_rates():
    assert ratings(lines(HEAD, "A,1,1/10", "B,1,1/1000"), scale="aiag-4") == {"A": (1, 10), "B": (1, (5, 6))}
    assert ratings(lines(HEAD, "A,1,1/10", "B,1,7/10")) == {"A": (1, 1), "B": (1, 7)}


def as_percent(*cells):
    def change(sheet):
        for cell in cells:
            sheet[cell].number_format = "0%"

    return change


def test_a_percent_format_and_a_unit_in_the_header():
    rows = [HEAD.split(","), ["A", 1, 0.02], ["B", 1, 1], ["C", 1, 1]]
    assert ratings(styled(workbook(rows), as_percent("C2", "C3"))) == {
        "A": (1, (6, 7)),
        "B": (1, 10),
        "C": (1, 1),
    }
    assert refused(styled(workbook(rows), as_percent("C2", "B3")))[0].value == "100%"
    assert ratings(lines(f"{HEAD} (%)", "A,1,5")) == {"A": (1, 7)}
    assert ratings(lines(f"{HEAD} (ppm),RPN", "A,2,5,10")) == {"A": (2, 5)}


@pytest.mark.parametrize(
    ("cell", "scale"), [("2%", "murray"), ("2%", "1-10"), ("120%", None), ("-1%", None), ("0.02", None)]
)
def test_what_is_no_usable_rate(cell, scale):
    assert refused(lines(HEAD, f"Leak,1,{cell}"), scale=scale)[0].cell == "C2"


@pytest.mark.parametrize("rates", ["{2: often}", "{9: 1 in 2}", "{2: 1 in 10, 3: 1 in 100}"])
def test_bad_rates_in_a_scale(rates):
    text_file(f"bounds: 1-5\noccurrence:\n  rates: {rates}", "own.yaml")
    assert refused(lines(HEAD, "Leak,1,2"), scale="own.yaml")[0].code == "bad-scale"


@pytest.mark.parametrize(
    ("scale", "expected"),
    [
        ("aiag-4", {"≥ 100 per thousand": 10, "≤ 0.001 per 1000": 2, "≥2%": (8, 10), "<= 500 ppm": (2, 5)}),
        ("traditional", {"> 1 in 2": 10, "≤ 1 in 1,500,000": 1, "≥ 1 in 80": (6, 10), "1 sur 80": 6}),
        ("ecss", {"≤ 1E-5": 1, "> 0.1": 4, "≥ 0.1": (3, 4), "≤ 1e-3": (1, 2)}),
    ],
)
def test_a_bound_has_the_ratings_of_all_the_rates_that_it_allows(scale, expected):
    assert {cell: occurrence(cell, scale=scale) for cell in expected} == expected


@pytest.mark.parametrize(("other", "expected"), [("0.002", 4), ("5%", 4), ("3", 1)])
def test_1_is_a_certainty_among_probabilities_and_a_level_among_levels(other, expected):
    assert ratings(lines(HEAD, "A,2,1", f"B,2,{other}"), scale="ecss")["A"][1] == expected
