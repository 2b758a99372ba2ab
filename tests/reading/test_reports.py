"""Reports that hold more than the analysis: plans, counts, matrices, and the top risks once more."""

import pytest
from sheets import lines, markdown, order, ratings, refused, text_file, workbook

import fmea_cli

HEAD = "ID,Failure mode,Effect,Cause,S,O,D"
TABLE = f"{HEAD}\nK-1,Door seal hardens,Heat loss,Age,6,2,3\nK-2,Blower bearing seizes,Fire,Dust,9,4,2"
READ = {"Door seal hardens": (6, 2, 3), "Blower bearing seizes": (9, 4, 2)}
SMALL = "Failure mode,S,O,D\nRust,3,1,2\nStall,2,3,3"
CARD = "### K-{}: {}\n\n- Effect: bad\n{}\n\n"
LISTED = "- Severity: {}\n- Occurrence: {}\n- Detection: {}"


def report(rest, table=TABLE):
    return text_file(f"# Kiln\n\n## Analysis\n\n{markdown(table)}\n{rest}", "a.md")


def cards(form=LISTED, rest=""):
    own = (CARD.format(at, mode, form.format(*own)) for at, (mode, own) in enumerate(READ.items(), 1))
    return text_file(f"# Kiln\n\n{''.join(own)}{rest}", "a.md")


OTHER_SCALES = [
    "## Key\n\n" + markdown("Prio,Meaning\n1,Critical\n2,Major\n3,Minor"),
    "## Tally\n\n" + markdown("Severity,How many\nCritical,1\nMajor,2\nMinor,3"),
    "## Plan\n\n" + markdown("Sprint,Task,Impact\n1,Reseal,High\n2,Oil,Medium\n3,Paint,Low"),
    "Fixes are rated for effort: 1 = high, 3 = low.",
    "Supplier maturity score: higher is better.",
    "Detection: 1 = cannot be missed, 10 = silent",
    "Detection: a lower number means higher odds, which is better.",
]


@pytest.mark.parametrize("text", OTHER_SCALES)
def test_other_scales_mirror_nothing(text):
    assert ratings(report(text)) == READ
    assert ratings(report(text, SMALL)) == {"Rust": (3, 1, 2), "Stall": (2, 3, 3)}


def test_a_legend_that_the_ratings_outgrow_mirrors_nothing():
    assert ratings(report(markdown("Severity,Means\n1,Critical\n2,Major\n3,Minor"))) == READ


def test_one_slip_on_a_mirrored_scale_is_an_error():
    rows = [f"Mode {name},{severity},2" for name, severity in zip("abcdef", (1, 2, 3, 4, 2, 7), strict=True)]
    [fault] = refused(lines('Failure mode,"Severity (1 = worst, 4 = best)",O', *rows))
    assert (fault.code, fault.cell) == ("off-scale", "B7")


def test_a_direction_of_nothing_certain_is_asked_for():
    assert refused(report("Our vendor score: higher is better."))[0].code == "ambiguous-scale"
    assert order(report("All ratings: 1 = worst")) == list(READ)


@pytest.mark.parametrize(
    "form",
    [
        "- RPN: 99 (S={}, O={}, D={})",
        "- S/O/D: {}/{}/{}",
        "**S** {} · **O** {} · **D** {}",
        "- Severity ({}): it burns\n- Occurrence ({}): in summer\n- Detection ({}): by smell",
        "- Detection: by smell\n" + LISTED,
        LISTED + "\n- Note: S=1, O=1 was proposed",
    ],
)
def test_ways_to_write_a_card(form):
    assert ratings(cards(form)) == READ


@pytest.mark.parametrize("label", ["Residual", "After the fix", "Target"])
def test_second_ratings_on_one_line(label):
    assert ratings(cards(f"{LISTED}\n- {label}: S=5, O=1, D=1")) == READ
    assert set(ratings("a.md", after_actions=True).values()) == {(5, 1, 1)}


def test_labels_and_remarks_may_differ_between_cards():
    last = "- Severity (S): 4\n- Likelihood: 1 (once in 20 years)\n- Detection: 2"
    assert ratings(cards(rest=CARD.format(3, "Lamp", last))) == READ | {"Lamp": (4, 1, 2)}


@pytest.mark.parametrize(
    "rest",
    [
        "## Heat map\n\n" + markdown("Severity / Likelihood,Low,High\nHigh,K-2,\nLow,K-1,"),
        "## On the whole\n\n- Severity: High\n- Likelihood: Low",
    ],
)
def test_sections_that_are_no_cards(rest):
    assert ratings(cards(rest=rest)) == READ


@pytest.mark.parametrize(
    "rest",
    [
        "## Look here first\n\n" + markdown("Issue,S,O,D\nBearing seized,9,4,2"),
        "### 1. Blower bearing seizes (RPN 72)\n\n- Cause: dust\n" + LISTED.format(9, 4, 2),
        "### Urgent: the blower (K-2)\n\n- Cause: dust\n" + LISTED.format(9, 4, 2),
    ],
)
def test_top_risks_in_other_words_count_once(rest):
    assert ratings(report(rest)) == READ


@pytest.mark.parametrize(
    "rest",
    [
        markdown("ID,Countermeasure,S,O,D,New RPN\nK-2,Filter,9,1,2,18"),
        "## Residual risk\n\n" + markdown("Failure mode,S,O,D\nBearing seizes,9,1,2"),
        "## Residual risk\n\n" + markdown("Failure mode,S,O,D\nK-2 blower,9,1,2"),
        "## Action 1: Filter\n\n- Addresses: K-2\n- New severity: 9\n- New occurrence: 1\n- New detection: 2",
    ],
)
def test_second_ratings_in_other_words(rest):
    assert ratings(report(rest)) == READ
    assert ratings("a.md", after_actions=True)["Blower bearing seizes"] == (9, 1, 2)


def test_a_denied_wording_is_another_mode():
    rest = "## Residual risk\n\n" + markdown(
        "Failure mode,S,O,D\nDoor seal hardens,6,1,1\nK-1 door,6,1,1\nNo blower bearing seizes,1,1,1"
    )
    assert ratings(report(rest), after_actions=True)["Blower bearing seizes"] == (9, 4, 2)


def test_second_ratings_under_the_same_header():
    later = f"{HEAD}\nK-2,Blower bearing seizes,Fire,Dust,9,1,2"
    book = workbook(f"{TABLE}\n,\nAfter the actions\n{later}")
    assert ratings(book) == READ
    assert ratings(book, after_actions=True)["Blower bearing seizes"] == (9, 1, 2)


@pytest.mark.parametrize("name", ["Post-firing", "Backup", "Top flue", "EG loop"])
def test_a_part_with_a_misleading_name_is_ranked(name):
    other = f"{HEAD}\nK-1,Door seal hardens,Smoke,Acid,8,5,3\nK-2,Damper sticks,Soot,Tar,9,4,2"
    assert len(fmea_cli.rank(workbook({"Main": TABLE, name: other}))) == 4


def test_copies_on_other_sheets_count_once():
    assert ratings(workbook({"FMEA": TABLE, "Sheet2": "Failure mode,S,O,D\nDoor seal hardens,6,2,3"})) == READ
    head, first, second = TABLE.split("\n")
    parts = {"Door": f"{head}\n{first}", "Blower": f"{head}\n{second}", "Combined": TABLE}
    assert ratings(workbook(parts)) == READ


@pytest.mark.parametrize(
    "row",
    [
        "Kiln,Cracks,Leak,e.g. frost,7,7,7",
        "Sync,Delete before upload ends,Loss,Race,7,7,7",
        "Examples,Out of date,Doubt,Drift,7,7,7",
        "Web,HTTP 404,Doubt,Drift,,,",
        "Key,Snaps,Locked out,Wear,,,",
    ],
)
@pytest.mark.parametrize("place", [0, 5])
def test_rows_that_only_sound_like_hints(row, place):
    rows = [f"Fan,Mode {name},x,y,2,2,2" for name in "abcde"]
    rows.insert(place, row)
    assert row.split(",")[1] in order(lines("Item,Failure mode,Effect,Cause,S,O,D", *rows))


def test_column_numbers_under_an_id():
    assert ratings(text_file(TABLE.replace("\n", "\n1,2,3,4,5,6,7\n", 1))) == READ


def test_scores_beside_their_words():
    sheet = lines("Failure mode,Severity,Score,Likelihood,Score", "Rust,High,7,Low,3", "Stall,Low,4,High,8")
    assert ratings(sheet) == {"Rust": (7, 3), "Stall": (4, 8)}


@pytest.mark.parametrize("header", ["FM,Failure mode", "Risk,Description", "Issue key,Summary"])
def test_codes_are_ids_beside_words(header):
    ranking = fmea_cli.rank(lines(f"{header},S,O,D", "R1,Lid rusts,6,2,3", "R2,Fan stalls,9,4,2"))
    assert [(item.id, item.mode) for item in ranking] == [("R2", "Fan stalls"), ("R1", "Lid rusts")]


def test_a_count_for_each_year_gives_way_to_the_rating():
    sheet = lines("Failure mode,Frequency (per year),S,O,D", "Rust,1,6,2,3", "Stall,7,9,4,2")
    assert ratings(sheet) == {"Rust": (6, 2, 3), "Stall": (9, 4, 2)}


@pytest.mark.parametrize("name", ["Post-treatment", "After cooler", "Final inspection", "Backup blower"])
def test_a_later_step_with_like_modes_is_ranked(name):
    other = f"{HEAD}\nK-1,Door seal hardens,Smoke,Acid,5,2,3\nK-2,Blower bearing seizes,Soot,Tar,9,2,2"
    assert len(fmea_cli.rank(workbook({"Initial blower": TABLE, name: other}))) == 4


@pytest.mark.parametrize(
    "rows",
    [
        "#,Action,S,O,D\n1,Fit a filter,5,1,1",
        "Failure mode,S,O,D\nBearing hums,5,1,1\nDoor seal hardens,6,2,3",
        "Failure mode,S,O,D\nBlower is loud near K-2,5,1,1\nDoor seal hardens,6,2,3",
    ],
)
def test_second_ratings_of_no_sure_mode_lower_nothing(rows):
    sheet = report(f"## After mitigation\n\n{markdown(rows)}", TABLE.replace("K-1", "1"))
    assert ratings(sheet) == ratings(sheet, after_actions=True) == READ


def test_second_ratings_of_one_cause_leave_the_others():
    first = "Failure mode,Cause,S,O,D\nStall,Belt wear,9,3,3\n,Hose bursts,9,6,6"
    for cause in ("Wear of belt", "Old rubber"):
        second = markdown(f"Failure mode,Cause,S,O,D\nStall,{cause},9,1,1")
        assert ratings(report(f"## After mitigation\n\n{second}", first), after_actions=True) == {
            "Stall": (9, 6, 6)
        }


def test_second_ratings_go_to_the_table_that_their_title_names():
    one = markdown("Failure mode,Effect,S,O,D\nStall,Heat,9,4,2")
    other = markdown("Failure mode,S,O,D\nStall,9,1,1")
    sheet = text_file(f"## Fan A\n\n{one}\n## Fan B\n\n{one}\n## Fan B after mitigation\n\n{other}", "a.md")
    assert [item.score.high for item in fmea_cli.rank(sheet, after_actions=True)] == [72, 9]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("### Lamp\n\n- Severity: TBD\n- Occurrence: TBD\n- Detection: TBD", ((1, 10),) * 3),
        ("### Lamp\n\n- Effect: dark", ((1, 10),) * 3),
        ("### Lamp\n\n- Pre-mitigation: S=4, O=3, D=2", (4, 3, 2)),
        ("### Lamp\n\n" + LISTED.format(4, 3, 2) + "\n- Previous RPN: 1 (S=1, O=1, D=1)", (4, 3, 2)),
    ],
)
def test_no_card_is_lost(text, expected):
    assert ratings(cards(rest=text)) == READ | {"Lamp": expected}


def test_a_lone_card_beside_a_table_is_a_mode():
    card = "### Lamp\n\n- Mitigation: a guard\n" + LISTED.format(6, 2, 3)
    assert ratings(report(card)) == READ | {"Lamp": (6, 2, 3)}


def test_a_rank_is_no_rating():
    assert ratings(report("Note: Rank 1 = highest risk", SMALL)) == {"Rust": (3, 1, 2), "Stall": (2, 3, 3)}


@pytest.mark.parametrize(
    "text",
    [
        markdown("Incident severity,Means\n1,Critical\n2,Major\n3,Minor"),
        "## Severity\n\n" + markdown("Priority,Means\n1,Critical\n2,Major\n3,Minor"),
        "Severity follows the plant's classes, where 1 is the worst.",
    ],
)
def test_a_severity_that_counts_from_the_worst(text):
    assert order(report(text, "Failure mode,Severity,Likelihood\nRust,3,2\nStall,1,2")) == ["Stall", "Rust"]


def test_initial_and_revised_ratings_by_their_suffix():
    sheet = lines("Failure mode,Si,Oi,Di,Action,Sr,Or,Dr", "Rust,6,2,3,Paint,6,1,2")
    assert (ratings(sheet), ratings(sheet, after_actions=True)) == ({"Rust": (6, 2, 3)}, {"Rust": (6, 1, 2)})


def test_a_rating_with_its_rate_beside_it():
    sheet = lines("Failure mode,S,O,D", 'Rust,6,"4 - 1 in 2,000",3', "Stall,9,10 (> 1 in 2),2")
    assert ratings(sheet) == {"Rust": (6, 4, 3), "Stall": (9, 10, 2)}


def test_a_header_that_is_one_column_off_is_refused():
    header = "RPN,ID,Item,Failure mode,Severity classification,Failure effect probability (β),Failure rate"
    rows = "1.1,Valve,Sticks,II,0.5,30%,7.2", "1.2,Valve,Weeps,IV,1,20%,7.2"
    assert refused(lines(header, *rows))[0].level == "error"
