"""What only looks like a mode, a severity or a scale."""

import pytest
from sheets import codes, lines, markdown, order, ratings, refused, scores, text_file, workbook

import fmea_cli

HEAD = "Item,Failure mode,Effect,S,Cause,O,D"
ROWS = "Kiln,Rust,Stain,6,Damp,2,3\nFan,Stall,Heat,9,Dust,4,2"
REAL, READ = f"{HEAD}\n{ROWS}", {"Rust": (6, 2, 3), "Stall": (9, 4, 2)}


@pytest.mark.parametrize(
    "text",
    [
        "- **Severity**: harm to the user (1-10)\n- **Occurrence**: how often (1-10)\n- **Detection**: how "
        "hidden (1-10)",
        "- Severity: 10 = deadly, 1 = unnoticed\n- Occurrence: 10 = daily, 1 = never",
        markdown("Factor,Range,Means\nSeverity,1-10,Harm\nOccurrence,1-10,Odds\nDetection,1-10,Stealth"),
        markdown("Factor,Act from\nSeverity,9\nOccurrence,7\nDetection,8"),
        markdown("Figure,Value\nMean severity,7.5\nMean occurrence,3"),
        "```\nFailure mode: <what>\nSeverity: 5\nOccurrence: 5\n```",
        "```\n" + markdown(f"{HEAD}\nPart,Some mode,x,9,y,9,9") + "```",
    ],
)
def test_an_account_of_the_ratings_is_no_mode(text):
    assert (
        ratings(text_file(f"# Oven\n\n## Before you start\n\n{text}\n\n## Risks\n\n{markdown(REAL)}", "a.md"))
        == READ
    )


@pytest.mark.parametrize("title", ["**{1}**", "{0}. {1}", "**Failure mode {0}: {1}**", "**FM-{0}: {1}**"])
def test_lists_under_bold_or_numbered_titles(title):
    cards = (
        f"{title.format(at, mode)}\n\n" + "- Severity: {}\n- Occurrence: {}\n- Detection: {}\n".format(*own)
        for at, (mode, own) in enumerate(READ.items(), 1)
    )
    assert ratings(text_file("# Oven\n\n" + "\n".join(cards), "a.md")) == READ


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("Previous severity", ("10", "10")),
        ("Cost impact", ("1500", "320")),
        ("Severity weight", ("0.4", "0.6")),
        ("Schedule impact (days)", ("8", "10")),
        ("致命度", ("36", "72")),
    ],
)
def test_no_second_severity(header, cells):
    rows = (f"{row},{cell}" for row, cell in zip(ROWS.splitlines(), cells, strict=True))
    assert ratings(lines(f"{HEAD},{header}", *rows)) == READ


def test_a_product_is_no_severity_and_a_category_does_not_mirror_one():
    assert scores(
        lines("Risk,Likelihood,Impact,Risk severity", "Late,2,4,8", "Bugs,3,1,3", "Fire,2,5,10")
    ) == {"M1": 8, "M2": 3, "M3": 10}
    assert (
        ratings(lines("Failure mode,S,O,D,RPN,Severity class", "Rust,6,2,3,36,III", "Stall,9,4,2,72,I"))
        == READ
    )


def test_severities_by_their_kind_of_harm():
    book = workbook(
        "Failure mode,Severity,,O,D\n,People,Equipment,,\nRust,1,6,2,3\nStall,9,3,4,2", merges=["B1:C1"]
    )
    assert ratings(book) == READ
    assert ratings(lines("Failure mode,Safety,Environment,O,D", "Rust,1,6,2,3", "Stall,9,3,4,2")) == READ
    assert (
        ratings(lines("Failure mode,Criticality,Likelihood,Observability", "Rust,6,2,3", "Stall,9,4,2"))
        == READ
    )
    assert (
        refused(lines("Failure mode,Safety severity,Cost severity,O", "Rust,1,66,2", "Stall,9,3,4"))[0].cell
        == "C2"
    )


def test_earlier_ratings_give_way_and_answers_are_none():
    assert (
        ratings(lines("Failure mode,Prior S,Prior O,Prior D,S,O,D", "Rust,9,9,9,6,2,3", "Stall,9,9,9,9,4,2"))
        == READ
    )
    assert ratings(lines("Failure mode,Severity,Probability,Detectability", "Rust,6,2,Y", "Stall,9,4,N")) == {
        "Rust": (6, 2),
        "Stall": (9, 4),
    }


@pytest.mark.parametrize(
    ("header", "cells"), [("S/O/D", ("6/2/3", "9/4/2")), ("RPN (S×O×D)", ("6×2×3 = 36", "72 (9 x 4 x 2)"))]
)
def test_all_ratings_in_one_cell(header, cells):
    assert ratings(lines(f"Failure mode,{header}", f"Rust,{cells[0]}", f"Stall,{cells[1]}")) == READ


@pytest.mark.parametrize(
    "text",
    [
        "Severity runs from 1 (most severe) to 4 (least severe).",
        "Severity: S1 (critical), S2 (major), S3 (minor), S4 (cosmetic)",
        "Smaller severity ratings are worse.",
        markdown("Severity,Means\n1,Loss of life\n2,Loss of mission\n3,Delay\n4,No effect"),
    ],
)
def test_words_around_the_table_state_the_direction(text):
    table = markdown("Failure mode,Severity,Likelihood\nHum,4,3\nFire,1,3")
    assert order(text_file(f"{text}\n\n## Risks\n\n{table}", "a.md")) == ["Fire", "Hum"]


def test_the_sheets_own_results_show_its_scale():
    head = "Failure mode,S,O,D,RPN"
    assert scores(lines(head, "Rust,4,3,1,60", "Stall,4,3,5,12", "Hum,2,2,2,16")) == {
        "M1": 60,
        "M2": 12,
        "M3": 16,
    }
    assert refused(lines(head, "Rust,4,3,2,6", "Stall,4,3,4,3", "Hum,5,4,2,10"))[0].code == "ambiguous-scale"
    rows = "Rust,High,Low,High,9", "Stall,High,Medium,Low,6", "Hum,Low,Low,Medium,2"
    assert scores(lines(head, *rows)) == {"M1": 9, "M2": 6, "M3": 2}
    assert "unconfirmed-columns" in codes(
        lines("Failure mode,S,O,D,Users,RPN", "a b,2,2,2,3,24", "c d,3,2,2,2,24", "e f,4,1,2,5,40")
    )


def test_words_with_a_remark_or_a_stated_sense():
    table = markdown(
        "Failure mode,Severity,Likelihood,Detection\nRust,High (data loss),Low,Low\nStall,High,Low - rare "
        "event,High"
    )
    assert order(text_file(table, "a.md")) == ["Rust", "Stall"]
    assert order(text_file(f"Detection: High = hard to find.\n\n{table}", "a.md")) == ["Stall", "Rust"]


def test_a_category_is_not_the_mode():
    sheet = lines(
        "Hazard,Hazardous situation,Severity,Probability", "Electrical,Live part,5,1", "Electrical,Static,1,5"
    )
    assert ratings(sheet) == {"Live part": (5, 1), "Static": (1, 5)}


@pytest.mark.parametrize("names", [("As is", "To be"), ("Vorher", "Nachher"), ("Initial", "Final")])
def test_a_pair_of_sheets_before_and_after(names):
    book = workbook(dict(zip(names, (REAL, REAL.replace(",4,2", ",1,2")), strict=True)))
    assert ratings(book) == READ
    assert ratings(book, after_actions=True)["Stall"] == (9, 1, 2)


def test_a_list_of_actions_with_lower_ratings_is_after_them():
    plan = markdown("Failure mode,Action,S,O,D\nStall,Filter,9,1,2")
    sheet = text_file(f"{markdown(REAL)}\n## What we will do\n\n{plan}", "a.md")
    assert (ratings(sheet), ratings(sheet, after_actions=True)["Stall"]) == (READ, (9, 1, 2))


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("Sorted", REAL),
        ("Oven (old)", REAL.replace(",4,2", ",9,9")),
        ("Chart", "ID,S,O,D\n1,6,2,3\n2,9,4,2"),
        ("Lookup", "Effect,S,Cause,O,D,AP\nVery high,9-10,Often,8-10,7-10,H\nLow,2-3,Seldom,2-3,1,L"),
    ],
)
def test_copies_and_lookup_tables_are_left_out(name, text):
    book = workbook({"Oven": REAL, name: text})
    assert ratings(book) == READ
    assert [one.sheet for one in fmea_cli.load(book).diagnostics if one.code == "skipped-sheet"] == [name]


@pytest.mark.parametrize(
    "row",
    [
        "Toaster (example),Burns,Smoke,9,Timer,9,9",
        "Delete this row,Burns,Smoke,9,Timer,9,9",
        "[Part],[What fails],[Effect],1,[Cause],1,1",
        "Lid,N/A,-,-,-,-,-",
    ],
)
def test_a_first_row_that_is_no_mode(row):
    assert ratings(lines(HEAD, row, ROWS)) == READ


@pytest.mark.parametrize(
    "foot",
    [
        "\n,Open risks,2",
        "\nTeam,Role\nQuality,Lead",
        "Form 12,Internal,,,,,Page 1 of 1",
        "Prepared by: QA,Approved by: R&D,,Date:",
        "\nRevision,Description,Author,Date\n1,First,QA,2026-01-02",
    ],
)
def test_a_footer_is_no_mode(foot):
    assert ratings(text_file(f"{REAL}\n{foot}")) == READ


def test_a_product_settles_no_limit_on_one_factor(fmea):
    sheet = lines("Failure mode,Xx,Yy,Zz,RPN", "Rust,6,2,3,36", "Stall,9,4,2,72")
    assert fmea("check", sheet, "--max-rpn", 72).code == 0
    assert fmea("check", sheet, "--max-severity", 9).code == 2
