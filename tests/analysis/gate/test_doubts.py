"""No rule that leaves a row or a table out can cause a false pass."""

import random
from math import prod

import pytest
from sheets import codes, lines, markdown, ratings, refused, text_file, workbook
from verdicts import check, findings, messages

import fmea_cli
from fmea_cli.analysis.gate.verdict import findings_of
from fmea_cli.config.options import resolve_settings
from fmea_cli.reading import survey
from fmea_cli.reading.accounts import settle_accounts
from fmea_cli.reading.formats.grid import Grid
from fmea_cli.reading.joining import read_tables
from fmea_cli.reading.loader import worksheet_of
from fmea_cli.reading.modes import left_out
from fmea_cli.reading.tables import found

HEAD = "Item,Failure mode,Effect,Cause,S,O,D"
SAFE = f"{HEAD}\nOven,Door warps,Heat loss,Age,5,2,3\nFan,Belt slips,No draught,Oil,6,3,2"
FIRE = "Burner,Flame spreads,Fire,Soot,9,6,6"
LIMIT = ("--max-rpn", 100)
ROW_KINDS = [kind for kind in vars(left_out).values() if isinstance(kind, left_out.RowKind)]
TABLE_KINDS = [found.ANALYSIS, found.EXAMPLE, found.LEGEND, found.SUMMARY, found.AFTER, found.UNRATED]


def random_sheets(chance):
    """Grids of modes with one to three causes, and the highest RPN that any mode has or may have."""
    grids, worst = [], 0
    for sheet in range(chance.randint(1, 3)):
        rows = [HEAD.split(",")]
        for _ in range(chance.randint(2, 5)):
            mode = chance.choice(["Pin", "Cam", "Rod", "Hub"]) + chance.choice([" bends", " wears", " jams"])
            if any(row[1] == mode for row in rows):
                continue
            causes = chance.sample(["Dust", "Heat", "Load", "Salt"], chance.randint(1, 3))
            rated = [[chance.randint(1, 7) for _ in "SOD"] for _ in causes]
            if len(rows) > 1 and chance.random() < 0.05:
                causes, rated = causes[:1], [["", "", ""]]
            for at, (cause, cells) in enumerate(zip(causes, rated, strict=True)):
                rows.append(["", "" if at else mode, "" if at else "Stops", cause, *cells])
            worst = max(
                worst, prod(max(cell or 10 for cell in column) for column in zip(*rated, strict=True))
            )
        grids.append(Grid(f"Line {sheet}", rows, range(1, len(rows) + 1)))
    return grids, worst


@pytest.mark.parametrize("seed", range(80))
def test_whatever_rows_and_tables_are_taken_for(monkeypatch, seed):
    chance = random.Random(seed)
    grids, worst = random_sheets(chance)
    row_kinds = {}

    def any_row_kind(row, rows):
        kind = chance.choice(ROW_KINDS) if row.at and chance.random() < 0.4 else None
        return row_kinds.setdefault((rows.block.grid, rows.number(row.at)), kind)

    def any_table_kinds(tables, *_):
        names = [found.ANALYSIS, *chance.choices(TABLE_KINDS, k=len(tables) - 1)]
        return {table: found.TableKind(name, "by chance") for table, name in zip(tables, names, strict=True)}

    monkeypatch.setattr(left_out, "_kind", any_row_kind)
    monkeypatch.setattr(left_out.Rows, "unusual", property(lambda rows: range(rows.size)))
    monkeypatch.setattr(survey, "table_kinds", any_table_kinds)
    settings = resolve_settings(None, {})
    surveyed = survey.survey({"a.xlsx": grids}, settings)
    worksheet = worksheet_of(surveyed, [])

    def fails(limit):
        found = findings_of(worksheet, resolve_settings(None, {"max_rpn": limit}))
        return any(finding.diagnostic.level == "error" for finding in found)

    assert fails(worst - 1)
    accounts = settle_accounts(surveyed, read_tables(surveyed))
    for grid in grids:
        entries = accounts.of_rows(grid)
        assert sorted(entries) == list(grid.row_numbers)
        ranked = {
            number
            for mode in worksheet.modes
            if mode.table.sheet == grid.sheet
            for number in mode.row_numbers
        }
        assert {number for number, entry in entries.items() if entry.account == "ranked"} == ranked


@pytest.mark.parametrize(
    ("name", "text", "cell"),
    [
        ("Guidance", f"{HEAD}\n{FIRE}", "B2"),
        ("Demo", f"{HEAD}\n{FIRE}", "B2"),
        ("Example of a kiln", f"{HEAD}\n{FIRE}", "B2"),
        ("Kiln (old)", SAFE.replace("6,3,2", "6,9,9"), "B3"),
        ("Revised", f"{SAFE}\nFan,Belt slips,No draught,Frost,6,9,9", "B3"),
        ("Next", f"{HEAD}\nBurner,Flame spreads,Fire,Soot", "B2"),
        ("Next", "Failure mode,S,O,D\nFlame spreads", "A2"),
        ("Next", "Failure mode,Effect,Cause\nFlame spreads,Fire,Soot", "A2"),
        ("Next", "Failure mode,Effect,Severity\nFlame spreads,Fire,9", "A2"),
        ("Next", "Failure mode,RPN\nFlame spreads,324", "A2"),
        ("Page 2", FIRE, "B1"),
    ],
)
def test_a_sheet_in_doubt_fails_until_it_is_settled(fmea, name, text, cell):
    book = workbook({"Kiln": SAFE, name: text})
    done = check(fmea, book, *LIMIT)
    assert (done.code, findings(done)) == (1, [("unchecked-risk", cell)])
    assert "--sheet" in messages(done, "unchecked-risk")[0]
    assert {"skipped-sheet", "skipped-row"} & set(codes(book))
    assert check(fmea, book).code == check(fmea, book, *LIMIT, "--sheet", "Kiln").code == 0
    assert check(fmea, book, *LIMIT, "--write-baseline", "b.json").code == 0
    assert check(fmea, book, *LIMIT, "--baseline", "b.json").code == 0


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("Example", f"{HEAD}\n{FIRE}"),
        ("FMEA example - toaster", f"{HEAD}\n{FIRE}"),
        ("Guidance", f"{HEAD}\nLamp,Dims,Dark,Age,2,2,2"),
        ("Step 4", "Failure mode,Effect,Cause,Severity\nDoor warps,Heat loss,Age,5"),
        ("Top risks", "Failure mode,RPN\nBelt slips,36"),
        ("Form", f"{HEAD}\nWhat is it?,How can it fail?,What does that do?,Why would it fail?,10,10,10"),
        ("Form", f"{HEAD}\n,Failure mode 1\n,Failure mode 2"),
        (
            "Scale",
            "Failure,Effect,Severity\n" + "\n".join(f"Kind {n},Harm {n},{n}" for n in range(10, 0, -1)),
        ),
        ("Matrix", "\n".join(f",Level {n},,,{n},{2 * n},{3 * n},{4 * n}" for n in (1, 2, 3))),
        ("Form", f"{HEAD}\n,Describe the failure,List its effects,,1-10,1-10,1-10\n,<mode>,<effect>"),
        ("Anchors", "Rating,Severity,Occurrence\n10,Hazardous,Very high\n6,Moderate,Moderate\n1,None,Remote"),
        ("Tasks", "Failure mode,Cause,Action,Owner\nBelt slips,Too much oil,Fit a shield,QA"),
        ("Changes", "Failure mode,Old RPN,New RPN\nBelt slips,240,36"),
        ("Log", "Revision,Change\n1,Critical failures added\n2,Minor edits"),
    ],
)
def test_what_is_surely_no_risk_or_within_the_limit_passes(fmea, name, text):
    assert check(fmea, workbook({"Kiln": SAFE, name: text}), *LIMIT).code == 0


@pytest.mark.parametrize(
    "rows",
    [
        "\nLegend\n,Flame spreads,,,9",
        ",Total,,,9,9,9",
        "\nTask,Who,,,Plan,Build,Test\n,Rig,,,9,9,9",
        "\n,,,,9,8,9",
    ],
)
def test_a_row_in_doubt_fails(fmea, rows):
    book = workbook(f"{SAFE}\n{rows}")
    assert len(ratings(book)) == 2
    assert [code for code, _ in findings(check(fmea, book, *LIMIT))] == ["unchecked-risk"]


def test_a_row_above_the_header_and_a_table_in_a_block_of_code_are_in_doubt(fmea):
    quoted = text_file(f"{markdown(SAFE)}\n```\n{markdown(HEAD + chr(10) + FIRE)}```", "a.md")
    for sheet in (workbook(f"{FIRE}\n\n{SAFE}"), quoted):
        assert [code for code, _ in findings(check(fmea, sheet, *LIMIT))] == ["unchecked-risk"]


@pytest.mark.parametrize(
    "limit",
    [
        ("--max-severity", 8),
        ("--max-ap", "M"),
        ("--max-score", 200),
        ("--no-missing",),
        ("--require-action-from", 200),
    ],
)
def test_every_limit_holds_for_a_doubt(fmea, limit):
    book = workbook({"Kiln": SAFE, "Guide": f"{HEAD}\nBurner,Flame spreads,Fire,Soot,9,,6"})
    assert findings(check(fmea, book, *limit)) == [("unchecked-risk", "B2")]


@pytest.mark.parametrize(
    "row",
    [
        "Gas,Ex. valve leaks,,,9,6,6",
        ",Total failure,,,9,6,6",
        ",Count error,,,9,6,6",
        "Drive,Frequency deviation,Equipment damage,Control failure,,,",
        "\n,,,,Severity,Occurrence,Detection\n,,,,1 is best,,\n\n" + FIRE,
        f"{HEAD}\n{FIRE}",
    ],
)
def test_what_is_plainly_a_row_is_ranked(row):
    head, *rows = SAFE.split("\n")
    assert len(ratings(lines(head, *rows, row, "Lid,Rattles,Noise,Play,2,2,2"))) == 4
    assert "\n" in row or len(ratings(lines(head, row, *rows))) == 3


@pytest.mark.parametrize(
    "total", ["Yhteensä,,7,6,5", "Subtotal,,7,6,5", ",Mean,1.75,1.5,1.25", "Keskiarvo,,1.75,1.5,1.25"]
)
def test_a_total_is_known_by_its_arithmetic(fmea, total):
    rows = [
        "Oven,Warps,2,1,1",
        "Oven,Rusts,1,2,1",
        "Oven,Hums,2,2,1",
        "Oven,Dims,2,1,2",
        total,
        "Fan,Slips,2,2,2",
    ]
    sheet = lines("Item,Failure mode,S,O,D", *rows)
    assert (ratings(sheet)["Dims"], len(ratings(sheet)), check(fmea, sheet, "--max-rpn", 8).code) == (
        (2, 1, 2),
        5,
        0,
    )


def test_a_side_table_or_a_stray_cell_does_not_stop_the_ranking(fmea):
    book = workbook(
        {"Kiln": f"{SAFE}\n\n,,,,,2026", "Costs": f"{HEAD}\nOven,Door warps,Scrap,Cost,500,40,30"}
    )
    assert (len(ratings(book)), codes(book)) == (2, ["skipped-sheet"])
    assert findings(check(fmea, book, *LIMIT)) == [("unchecked-risk", "B2")]


def test_going_on_is_advised_only_where_no_junk_would_come_first():
    assert "--on-invalid" in refused(lines(SAFE, "Lid,Rattles,Noise,Play,2,22,2"))[-1].message
    assert "--on-invalid" not in refused(lines(SAFE, ",Hours,,,20,22,24"))[-1].message


def test_inspect_shows_the_account_of_every_row(fmea):
    book = workbook(
        {"Kiln": f"Kiln\n{SAFE}", "Guide": f"{HEAD}\n{FIRE}", "Revised": SAFE.replace("6,3,2", "6,1,1")}
    )
    accounts = fmea("inspect", book, "-f", "json").json["accounts"]
    assert [(rows["sheet"], rows["account"], rows["rows"]) for rows in accounts] == [
        ("Kiln", "surely no risk", [1, 2]),
        ("Kiln", "ranked", [3, 4]),
        ("Guide", "surely no risk", [1]),
        ("Guide", "in doubt", [2]),
        ("Revised", "surely no risk", [1]),
        ("Revised", "second ratings", [2, 3]),
    ]
    assert len(fmea_cli.load(book).doubts) == 1


def test_a_row_with_only_a_further_date_is_followed(fmea):
    rows = "Leak,6,3,4,Seal,QA,2026-01-05,Done\n,,,,,RD,2026-02-05,Open"
    book = workbook(f"Failure mode,S,O,D,Action,Owner,Due date,Status\n{rows}")
    assert findings(check(fmea, book, "--no-overdue", "--today", "2026-06-01")) == [("overdue", "G3")]


@pytest.mark.parametrize(
    "foot",
    [
        "Prepared by,Checked by,Approved by\nQA,Design,Plant",
        ",Erstellt,Geprüft,Freigegeben\n,QS,Entwicklung,Werk",
        "No,Failure mode,Action,Owner,Status\n1,Belt slips,Fit a shield,QA,Open",
        "Rating,Severity,Occurrence,Detection\n10,Deadly,Daily,Hidden\n1,None,Never,Plain",
        "Risk matrix\n"
        + "\n".join(",".join(str(row * column or "S x O") for column in range(11)) for row in range(1, 11)),
        "Form 7,Internal,Not controlled,,,,Page 1 of 2",
    ],
)
def test_what_commonly_stands_under_a_table_passes(fmea, foot):
    book = workbook(f"{SAFE}\n\n\n{foot}")
    assert (len(ratings(book)), check(fmea, book, *LIMIT).code) == (2, 0)


@pytest.mark.parametrize(
    "header", ["S 2025,O 2025,D 2025,S 2026,O 2026,D 2026", "Initial S,Initial O,Initial D,New S,New O,New D"]
)
def test_a_higher_further_set_of_ratings_fails(fmea, header):
    sheet = lines(f"Failure mode,{header}", "Leak,5,3,4,9,9,9", "Jam,7,2,5,7,2,5")
    assert check(fmea, sheet, *LIMIT).code == 1


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("Action,Lage", "Add a sensor,offen"),
        ("Action,Implemented (Y/N)", "Add a sensor,N"),
        ("Action,Due date", "Add a sensor,2027-01-01"),
        ("Action,Actions taken", "Add a sensor,Nothing yet"),
        ("Action,Actions taken", "Add a sensor,Order placed 2026-02-01"),
        ("Action,Owner", "Risk accepted,QA"),
        ("Action,Owner", "None - too costly,"),
    ],
)
def test_unfinished_work_lowers_no_risk(fmea, header, cells):
    sheet = lines(f"Failure mode,S,O,D,{header},New S,New O,New D", f"Leak,9,8,7,{cells},9,2,2")
    assert check(fmea, sheet, *LIMIT, "--after-actions", "--today", "2026-06-01").code == 1


def test_an_action_of_no_mode_can_be_overdue(fmea):
    rows = "Pump,Leak,2,2,2,,\n\nGeneral actions:\nAll,,,,,Fit a cut-out,2026-03-01"
    book = workbook(f"Item,Failure mode,S,O,D,Action,Due date\n{rows}")
    assert findings(check(fmea, book, "--no-overdue", "--today", "2026-06-01")) == [("overdue", "G5")]


def test_a_remark_in_an_asian_script_may_hold_the_rating():
    assert ratings(lines("Failure mode,S,O", "Leak,6,3 (现为9)")) == {"Leak": (6, (3, 9))}
