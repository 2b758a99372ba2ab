"""Inverted factors, zeros, letters, words and codes."""

import pytest
from sheets import codes, lines, notices, order, ratings, refused, text_file, workbook

HEAD = "Failure mode,Severity,Occurrence"


@pytest.mark.parametrize(
    "header",
    [
        "Severity (1 = worst; 4 = best)",
        "Severity 1 (catastrophic) to 4 (negligible)",
        "Severity (1-4; 1 is the worst)",
        "Severity (high=1; low=4)",
        "Schwere (1 = katastrophal; 4 = gering)",
        "Severity (4 = least severe)",
    ],
)
def test_a_header_may_put_the_worst_first(header):
    sheet = lines(f"Failure mode,{header},Occurrence", "Fire,1,2", "Scuff,4,2")
    assert (ratings(sheet), codes(sheet)[0]) == ({"Fire": (4, 2), "Scuff": (1, 2)}, "reversed-scale")


@pytest.mark.parametrize(
    ("worst", "least"),
    [
        ("I", "IV"),
        ("Cat I", "Cat IV"),
        (("Category I (Catastrophic)"), "Category IV (Minor)"),
        ("I - Fatal", "IV - Slight"),
        ("1 (Catastrophic)", "4 (Negligible)"),
        ("1 - Loss of life", "4 - Minor damage"),
        ("Critical (1)", "Low (4)"),
        ("1 Catastrophic", "4 Minor"),
    ],
)
def test_categories_count_from_the_worst(worst, least):
    assert ratings(lines(HEAD, f"Scuff,{least},2", f"Fire,{worst},2")) == {"Fire": (4, 2), "Scuff": (1, 2)}


def test_categories_that_say_otherwise():
    assert order(lines(HEAD, "Scuff,I - Negligible,2", "Fire,IV - Catastrophic,2")) == ["Fire", "Scuff"]
    assert order(lines(HEAD, "Scuff,1 - Minor,2", "Fire,4 - Catastrophic,2")) == ["Fire", "Scuff"]


def test_a_legend_may_put_the_worst_first():
    key = "Severity\n1,Loss of life\n2,Critical damage\n3,Marginal damage\n4,No damage"
    assert ratings(workbook({"FMEA": f"{HEAD}\nScuff,4,2\nFire,1,2", "Key": key})) == {
        "Fire": (4, 2),
        "Scuff": (1, 2),
    }


@pytest.mark.parametrize(
    "words", [("Very high", "Moderate", "Very low"), ("Remote", "Some", "Certain to escape")]
)
def test_the_words_of_a_detection_legend_do_not_turn_it_round(words):
    key = "Detection\n" + "\n".join(f"{at},{word}" for at, word in enumerate(words, 1))
    assert ratings(workbook({"FMEA": f"{HEAD},Detection\nFire,5,2,3", "Key": key})) == {"Fire": (5, 2, 3)}


def test_detection_that_rises_with_ease():
    assert ratings(lines(f"{HEAD},Detection (1 = hard; 5 = easy)", "Fire,5,2,1")) == {"Fire": (5, 2, 5)}


@pytest.mark.parametrize(
    ("text", "flag"),
    [
        ("Failure mode,Severity category,Occurrence\nFire,1,2\nScuff,4,2", "--scale S=4-1"),
        (f"{HEAD},Detectability (1=low; 5=high)\nFire,5,2,1", "--scale D=5-1"),
        (f"{HEAD},Detection (1 = hard; 5 = easy),RPN\nFire,5,2,3,30", "--scale D=5-1"),
    ],
)
def test_where_both_directions_remain_the_flags_are_named(text, flag):
    [fault] = refused(text_file(text))
    assert (fault.code, flag in fault.message) == ("ambiguous-scale", True)
    assert order(text_file(text), scale=flag.split()[1])[0] == "Fire"


def test_a_chosen_direction():
    sheet = lines("Failure mode,Severity (1 = worst),Occurrence", "Fire,1-2,2")
    assert ratings(sheet, scale="5-1") == {"Fire": ((4, 5), 4)}
    assert (ratings(sheet, scale="1-5"), codes(sheet, scale="1-5")[0]) == (
        {"Fire": ((1, 2), 2)},
        "reversed-scale",
    )
    text_file("scale: 1-5", "fmea.yaml")
    assert refused(sheet)[0].code == "reversed-scale"
    text_file("scale: S=5-1,O=1-5", "fmea.yaml")
    assert ratings(sheet) == {"Fire": ((4, 5), 2)}


def test_a_scale_file_may_count_from_the_worst():
    text_file("bounds: 1-5\nseverity:\n  bounds: 3-1\n  levels: [{rating: 1, label: Grave}]", "own.yaml")
    assert ratings(lines(HEAD, "Fire,Grave,2", "Scuff,3,2"), scale="own.yaml") == {
        "Fire": (3, 2),
        "Scuff": (1, 2),
    }


def test_only_the_zeros_that_a_row_multiplies_are_meant():
    sheet = lines(f"{HEAD},Detection,RPN", "A,7,0,3,0", "B,0,4,4,0", "C,9,0,,0", "D,9,0,0,0", "E,9,0,3,")
    found = ratings(sheet)
    assert [found[name][:2] for name in "ABCDE"] == [(7, 0), (0, 4), *[(9, (1, 10))] * 3]
    assert codes(sheet).count("meant-zero") == 1


def test_a_zero_that_the_legend_has():
    sheet = lines("Failure mode,Severity (0-3),Occurrence (0-3)", "Hum,0,3", "Fire,3,")
    assert ratings(sheet) == {"Hum": (0, 3), "Fire": (3, (0, 3))}


@pytest.mark.parametrize(
    ("legend", "expected"),
    [
        ("A,Frequent\nB,Probable\nC,Occasional\nD,Remote\nE,Improbable", (5, 2)),
        ("E,Almost certain\nD,Likely\nC,Possible\nB,Unlikely\nA,Rare", (1, 4)),
        ("A - happens daily\nB - happens often\nC - seldom\nD - never seen", (4, 1)),
        ("A,Kind one,10\nB,Kind two,7\nC,Kind three,4\nD,Kind four,1", (10, 1)),
    ],
)
def test_letters_take_the_order_of_their_legend(legend, expected):
    found = ratings(workbook({"FMEA": f"{HEAD}\nFire,9,A\nJam,9,D", "Levels": f"Likelihood\n{legend}"}))
    assert (found["Fire"][1], found["Jam"][1]) == expected


@pytest.mark.parametrize("more", [{}, {"Levels": "Likelihood\nA,Kind one\nB,Kind two\nC,Kind three"}])
def test_letters_whose_order_nothing_shows(more):
    assert "--scale" in refused(workbook({"FMEA": f"{HEAD}\nFire,9,A\nJam,9,C", **more}))[0].message


@pytest.mark.parametrize(
    "words",
    [
        "Very low,Low,Medium,High,Very high",
        "VL,L,M,H,VH",
        "très faible,faible,moyenne,élevée,très élevée",
        "muy baja,baja,media,alta,muy alta",
        ("zeer laag,laag,gemiddeld,hoog,zeer hoog"),
        "çok düşük,düşük,orta,yüksek,çok yüksek",
        ("очень низкая,низкая,средняя,высокая,очень высокая"),
        "很低,低,中,高,很高",
        "🟢 very low,low,**Medium**,HIGH,🔴 Very High",
    ],
)
def test_plain_words_are_bands_and_easy_detection_is_low(words):
    sheet = lines(
        f"{HEAD},Detectability", *(f"m{at},{word},{word},{word}" for at, word in enumerate(words.split(",")))
    )
    bands = [(1, 2), (3, 4), (5, 6), (7, 8), (9, 10)]
    assert ratings(sheet) == {f"m{at}": (band, band, bands[4 - at]) for at, band in enumerate(bands)}
    assert ratings(sheet, scale="1-5") == {f"m{at}": (at + 1, at + 1, 5 - at) for at in range(5)}


@pytest.mark.parametrize(
    ("header", "rising"),
    [
        ("Severity", "Negligible,Minor,Moderate,Major,Critical,Catastrophic"),
        ("Severity", "Low,Medium,High,Critical"),
        ("Likelihood", "Improbable,Remote,Occasional,Probable,Frequent"),
        ("Likelihood", "Rare,Unlikely,Possible,Likely,Almost certain"),
        ("Detection", "Easy,Moderate,Hard,Impossible"),
        ("Detection difficulty", "Low,Medium,High"),
    ],
)
def test_ladders_of_words_rise(header, rising):
    others = [name for name in ("Severity", "Likelihood") if name != header]
    sheet = lines(
        ",".join(["Failure mode", header, *others]),
        *(f"m {word},{word}" + ",5" * len(others) for word in rising.split(",")),
    )
    assert order(sheet) == [f"m {word}" for word in rising.split(",")[::-1]]


def test_words_follow_their_legend_and_among_numbers_the_default_scale():
    key = "Severity\n1,Nuisance\n2,Outage\n3,Wreck"
    assert ratings(workbook({"FMEA": f"{HEAD}\nFire,wreck,2\nHum,Nuisance,2", "Key": key})) == {
        "Fire": (3, 2),
        "Hum": (1, 2),
    }
    assert ratings(lines(HEAD, "Fire,High,2", "Hum,3,2")) == {"Fire": (7, 2), "Hum": (3, 2)}


@pytest.mark.parametrize(
    "cell",
    [
        "7/10",
        "7 / 10",
        "7 out of 10",
        "S7",
        "S=7",
        "Level 7",
        ("7 (fire in 2 bays)"),
        "7 – smoke",
        "7/10 (smoke)",
        "7 Serious",
    ],
)
def test_a_rating_with_trimmings(cell):
    assert ratings(lines(HEAD, f"Fire,{cell},2", "Hum,3,2"))["Fire"] == (7, 2)


@pytest.mark.parametrize("cell", ["7/8", "P1", "SEV1", "7 (8)", "3 per year"])
def test_trimmings_that_may_change_the_meaning_are_refused(cell):
    assert refused(lines(HEAD, f"Fire,{cell},2", "Hum,3,2", "Jam,4,4"))[0].cell == "B2"


def test_coded_levels_may_start_at_zero():
    sheet = lines("Failure mode,Severity,Exposure,Controllability", "Swerve,S3,E4,C3", "Chime,S0,E4,C1")
    assert ratings(sheet) == {"Swerve": (3, 4, 3), "Chime": (0, 4, 1)}
    assert ("meant-zero", "B3") in notices(sheet)


def test_an_arrow_gives_the_rating_after_the_action(fmea):
    sheet = lines(HEAD, "Fire,9,6 → 2", "Hum,3,2")
    assert fmea("diff", sheet, "--after-actions", "-f", "json").json["items"][0]["scores"] == {
        "before": [54, 54],
        "after": [18, 18],
    }


def test_remarks_on_rows_turn_no_scale_round():
    sheet = lines(HEAD, "Drip,2 (high pressure side),2", "Fire,9 (small tank),2")
    assert ratings(sheet) == {"Drip": (2, 2), "Fire": (9, 2)}


def test_one_numeral_among_numbers_is_a_slip():
    [fault] = refused(lines(HEAD, "Fire,9,2", "Jam,6,2", "Scuff,I,2"))
    assert (fault.code, fault.cell) == ("unknown-rating", "B4")


@pytest.mark.parametrize(
    ("severity", "key"),
    [
        ("1", "Severity: 1 = nobody would call this critical at all"),
        ("1 (critical)", "Nothing"),
    ],
)
def test_a_hint_that_1_is_the_worst_is_no_proof(severity, key):
    highest = 9 if "(" in severity else 4
    book = workbook({"FMEA": f"{HEAD}\nScuff,{severity},2\nFire,{highest},2", "Key": key})
    assert refused(book)[0].code == "ambiguous-scale"
    assert order(book, scale="1-10") == ["Fire", "Scuff"]
