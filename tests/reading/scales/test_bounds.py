"""The bounds that a header, a legend or the text around a table states."""

import pytest
from sheets import codes, lines, markdown, ratings, refused, text_file, workbook

HEAD = "Failure mode,Severity,Occurrence,Detection"
TABLE = f"{HEAD}\nRust,3,2,2\nStall,,,\nDrift,1,3,1"


def tops(source, **options):
    """How high a mode that nobody rated may be."""
    return tuple(high for _, high in ratings(source, **options)["Stall"])


@pytest.mark.parametrize(
    "stated",
    [
        " (1-5)",
        " [1–5]",
        " 1..5",
        " (1 to 5)",
        "\n1-5",
        " (1 bis 5)",
        " (1 à 5)",
        " (5-1)",
        " (/5)",
        " (out of 5)",
        "（1～5）",
        " (1=low; 5=high)",
        " (1 = none - 5 = worst)",
        " (low=1; high=5)",
        " 1 (low) to 5 (high)",
        " (5-point scale)",
        " (5 = worst)",
    ],
)
def test_headers(stated):
    header = ",".join(["Failure mode", *(f'"{factor}{stated}"' for factor in HEAD.split(",")[1:])])
    assert tops(text_file(TABLE.replace(HEAD, header))) == (5, 5, 5)


@pytest.mark.parametrize(
    "noise", ["3. {}", "{} 2024", "{} (step 5)", "{} (1 in 5)", "{} (see 4.1-4.3)", "{} (1-10)"]
)
def test_numbers_in_a_header_that_are_no_bounds(noise):
    header = ",".join(["Failure mode", *map(noise.format, HEAD.split(",")[1:])])
    assert tops(text_file(TABLE.replace(HEAD, header))) == (10, 10, 10)


def test_each_factor_has_its_own():
    assert tops(text_file(TABLE.replace(HEAD, "Failure mode,S (1-4),O (1-6),D (1-3)"))) == (4, 6, 3)
    assert tops(text_file(TABLE.replace(HEAD, "Failure mode,S (1-4),O,D"))) == (4, 10, 10)
    assert tops(text_file(TABLE.replace(HEAD, "Failure mode,S (1-4),O (1-4),D"))) == (4, 4, 4)


def test_a_row_of_units_and_denominators():
    assert tops(text_file(TABLE.replace(HEAD, f"{HEAD}\n,1-5,1-5,1-5"))) == (5, 5, 5)
    assert tops(lines(HEAD, "Rust,3/5,2/5,2/5", "Stall,,,")) == (5, 5, 5)


def levels(top, form="{0},Level {1}", step=1):
    return "\n".join(form.format(at, "abcdefghij"[at - 1] * 3) for at in range(1, top + 1)[::step])


LEGENDS = {
    "stacked": "\n\n".join(f"{name} scale\nScore,Meaning\n{levels(5)}" for name in HEAD.split(",")[1:]),
    "falling": "\n\n".join(f"{name},Rank\n{levels(5, 'Kind {1},{0}', -1)}" for name in HEAD.split(",")[1:]),
    "one column of levels": "Rating,Severity,Occurrence,Detection\n"
    + levels(5, "{0},Harm {1},Rate {1},Test {1}"),
    "side by side": "S,Meaning,,O,Meaning,,D,Meaning\n"
    + levels(5, "{0},Harm {1},,{0},Rate {1},,{0},Test {1}"),
    "along rows": "Level,1,2,3,4,5\n" + "\n".join(f"{name},aa,bb,cc,dd,ee" for name in HEAD.split(",")[1:]),
    "in one cell each": "\n".join(f"{name}\n{levels(5, '{0} = kind {1}')}" for name in HEAD.split(",")[1:]),
    "by factor": "Factor,Score,Meaning\n"
    + "\n".join(levels(5, name + ",{0},Kind {1}") for name in HEAD.split(",")[1:]),
    "bands": "\n".join(f"{name}\n1,Slight\n2-3,Some\n4-5,Much" for name in HEAD.split(",")[1:]),
    "german": "\n\n".join(f"{name}\n{levels(5)}" for name in ("Bedeutung", "Auftreten", "Entdeckung")),
    "ranges": "Severity,1-5\nOccurrence,1-5\nDetection,1-5",
    "ranges with their meaning": "\n".join(f"{name},1-5,What it tells" for name in HEAD.split(",")[1:]),
    "codes after the words": "\n\n".join(
        f"{name} table,Code\n{levels(5, 'Kind {1},{0}')}" for name in HEAD.split(",")[1:]
    ),
    "a sentence": "All three factors are scored from 1 to 5.",
}


@pytest.mark.parametrize("legend", LEGENDS.values(), ids=LEGENDS)
def test_legends_on_another_sheet_above_and_below(legend):
    assert tops(workbook({"Pump": TABLE, "Sheet2": legend})) == (5, 5, 5)
    assert tops(workbook(f"{legend}\n\n\n{TABLE}")) == (5, 5, 5)
    below = workbook(f"{TABLE}\n\nLegend\n{legend}")
    assert (tops(below), set(ratings(below))) == ((5, 5, 5), {"Rust", "Stall", "Drift"})


def test_a_legend_beside_the_table():
    beside = [
        "Rating,Severity,Occurrence,Detection",
        *levels(4, "{0},Harm {1},Rate {1},Test {1}").split("\n"),
    ]
    rows = [*TABLE.split("\n"), ",,,"]
    assert tops(workbook("\n".join(map(",,".join, zip(rows, beside, strict=True))))) == (4, 4, 4)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Each factor is rated on a scale of 1 to 5.", (5, 5, 5)),
        ("Scoring: S, O and D from 1 (best) to 5 (worst).", (5, 5, 5)),
        ("Severity (1-4), Occurrence (1-5), Detection (1-3)", (4, 5, 3)),
        ("- **Severity (S):** 1-5\n- **Occurrence (O):** 1-5\n- **Detection (D):** 1-5", (5, 5, 5)),
        ("- Severity: 1 = slight, 2 = some, 3 = much, 4 = grave\n- Likelihood of detection: 1-3", (4, 10, 3)),
        (
            "".join((f"## {name}\n\n{levels(5, '- {0}: kind {1}')}\n\n") for name in HEAD.split(",")[1:]),
            (5, 5, 5),
        ),
        (
            "".join(
                (f"## {name}\n\n{markdown('Score,Meaning' + chr(10) + levels(5))}\n")
                for name in HEAD.split(",")[1:]
            ),
            (5, 5, 5),
        ),
        ("Severity 1-3 needs no action.", (10, 10, 10)),
        ("It took 1-5 days. The RPN runs from 1 to 1000. Risk classes are scored 1-3.", (10, 10, 10)),
        ("1. List the modes\n2. Rate the severity\n3. Rate the occurrence\n4. Act", (10, 10, 10)),
    ],
)
def test_the_text_around_a_table(text, expected):
    assert tops(text_file(f"# Pump\n\n{text}\n\n## Analysis\n\n{markdown(TABLE)}", "sheet.md")) == expected


@pytest.mark.parametrize(
    "other",
    [
        "Rev,Change\n1,First issue\n2,Severity lowered\n3,New mode",
        "How to rate\nStep,What to do\n1,List the modes\n2,Rate them\n3,Act",
        "Severity,Count\n1,4\n2,0\n3,7",
        "RPN class,Response\n1,Accept\n2,Review\n3,Act",
        "Severity\n1,Slight\n3,Some\n9,Much",
    ],
)
def test_numbered_lists_that_are_no_legend(other):
    assert tops(workbook({"Pump": TABLE, "Sheet2": other})) == (10, 10, 10)


def test_a_flag_or_the_config_wins():
    sheet = text_file(TABLE.replace(HEAD, "Failure mode,S (1-5),O (1-5),D (1-5)"))
    assert tops(sheet, scale="1-7") == (7, 7, 7)
    text_file("scale: traditional", "fmea.yaml")
    assert tops(sheet) == (10, 10, 10)


def test_ratings_that_contradict_the_bounds_bring_the_default():
    sheet = lines("Failure mode,S (1-5),O (1-5),D (1-5)", "Rust,8,2,2", "Stall,,,")
    assert (tops(sheet), codes(sheet)[0]) == ((10, 10, 10), "scale-mismatch")
    assert refused(lines("Failure mode,S (1-5),O (1-5),D (1-5)", "Rust,18,2,2"))[0].code == "off-scale"


def test_action_priority_needs_ten_points():
    assert refused(workbook({"Pump": TABLE, "Key": LEGENDS["stacked"]}), "ap")[0].code == "not-applicable"


def test_sheets_on_different_scales_are_not_ranked_together():
    book = workbook(
        {name: f"Failure mode,S ({ends}),O\n{name},2,2" for name, ends in (("A", "1-5"), ("B", "1-10"))}
    )
    [fault] = refused(book)
    assert (fault.code, "--sheet" in fault.message) == ("ambiguous-scale", True)
    assert ratings(book, sheet="A") == {"A": (2, 2)}
