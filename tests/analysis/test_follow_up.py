"""Actions: their owners, dates and states, and the limits on them."""

import csv
from datetime import date

import pytest
from sheets import SAMPLES, lines, workbook

HEAD, TODAY = "Failure mode,S,O,D", ("--today", "2026-03-15")
PLAN = "Action,Owner,Due date,Status"
PUMP = SAMPLES / "infusion-pump.csv"


@pytest.fixture
def actions(fmea):
    def read(header, *rows, keys=("state",)):
        sheet = lines(f"{HEAD},{header}", *(f"Mode {at},5,5,5,{row}" for at, row in enumerate(rows)))
        found = [
            tuple(map(one.get, keys)) for one in fmea("actions", sheet, *TODAY, "-f", "json").json["actions"]
        ]
        return [one[0] for one in found] if len(keys) == 1 else found

    return read


@pytest.mark.parametrize(
    ("state", "texts"),
    [
        (
            "done",
            [
                "Closed",
                "Completed as planned",
                "Closed late",
                "✓",
                "100%",
                "erledigt",
                "Terminé",
                "已完成",
                "Выполнено",
            ],
        ),
        ("dropped", ["Cancelled", "Not needed", "verworfen", "取消"]),
        (
            "overdue",
            [
                "Open",
                "Not done",
                "Half done",
                "Being implemented",
                "1 of 3 done",
                "80%",
                "Done?",
                "OK to start",
                "Verification rejected",
                "wird umgesetzt",
                "部分完成",
                "Kısmen tamamlandı",
                "",
            ],
        ),
    ],
)
def test_states(actions, state, texts):
    assert actions(PLAN, *(f"Guard,Design,2026-01-10,{text}" for text in texts)) == [state] * len(texts)


def test_with_no_status_what_was_taken_tells(actions):
    rows = (
        f"Guard,Design 2026-01-10,{taken}"
        for taken in ("Guard fitted", "Not implemented", "None yet", "Postponed")
    )
    header = "Recommended action,Responsibility & target completion date,Actions taken"
    assert actions(header, *rows, keys=("owner", "state")) == [
        ("Design", "done"),
        *[("Design", "overdue")] * 3,
    ]


@pytest.mark.parametrize(
    "header",
    [
        "Action to be taken,Owner,Date to be completed",
        "Next steps,Who,Deadline",
        "Remedial idea,Responsible,Target date",
        "Empfohlene Maßnahme,Name des Verantwortlichen,Geplantes Fertigstellungsdatum",
        "Acciones a ser tomadas,Responsable,Fecha límite",
        "建议采取的措施,负责人,目标完成日期",
    ],
)
def test_headers(actions, header):
    assert actions(header, "Fit a guard,Design,2026-01-10", keys=("action", "owner", "state")) == [
        ("Fit a guard", "Design", "overdue")
    ]


def test_which_date_counts(actions):
    assert actions("Action,Due date,Revised due date", "Guard,2026-01-10,2026-06-01", "Fuse,2026-01-10,") == [
        "open",
        "overdue",
    ]
    assert actions("Action,Due date,Date added", "Guard,2026-01-10,2025-12-01") == ["overdue"]
    rows = "Guard,2026-01-10,2026-02-01", "Fuse,2026-01-10,2026-04-01"
    assert actions("Action,Target date,Completion date", *rows) == ["done", "overdue"]
    assert actions("Action 1,Due 1,Action 2,Due 2", "Guard,2026-12-01,Fuse,2026-01-10") == ["open", "overdue"]
    assert actions(PLAN, "Guard,Design,2026-03-15,", "Fuse,Design,2026-03-14,", "Lid,Design,,Overdue") == [
        "open",
        "overdue",
        "overdue",
    ]


@pytest.mark.parametrize(
    ("typed", "days"),
    [
        (["03/04/2026", "13/04/2026"], ["2026-04-03", "2026-04-13"]),
        (["03/04/2026", "04/13/2026"], ["2026-03-04", "2026-04-13"]),
        (["04/03/2026"], ["2026-03-04"]),
        (["03.04.2026"], ["2026-04-03"]),
        (["03.04.2026", "03.27.2026"], ["2026-03-04", "2026-03-27"]),
        (["15 März 2026", "1 juil. 2026", "2026年1月5日"], ["2026-03-15", "2026-07-01", "2026-01-05"]),
        (["Feb 2026", "Q1 2026", "KW 12/26", "soon"], ["2026-02-28", "2026-03-31", "2026-03-22", None]),
    ],
)
def test_dates(actions, typed, days):
    assert actions("Action,Due date", *(f"Guard,{text}" for text in typed), keys=("due",)) == days


def test_a_date_cell_and_an_action_merged_over_two_modes(fmea):
    rows = [
        [*HEAD.split(","), "Action", "Due"],
        ["Leak", 5, 5, 5, "Guard", date(2026, 1, 2)],
        ["Jam", 4, 4, 4],
    ]
    result = fmea("actions", workbook(rows, merges=["E2:E3", "F2:F3"]), *TODAY, "-f", "json").json
    assert [(one["mode"], one["due"]) for one in result["actions"]] == [
        ("Leak", "2026-01-02"),
        ("Jam", "2026-01-02"),
    ]


def test_by_risk_and_by_owner_in_every_format(fmea):
    result = fmea("actions", PUMP, *TODAY, "-f", "json").json
    assert [(one["id"], one["state"], one["rerated"]) for one in result["actions"]] == [
        ("H1", "overdue", False),
        ("H3", "open", False),
        ("H2", "done", True),
        ("H4", "done", False),
    ]
    assert [one["id"] for one in result["without_action"]] == ["H5", "H6"]
    assert [(one["owner"], one["overdue"], one["not_rerated"]) for one in result["owners"]] == [
        ("Mechanics", 1, 0),
        ("Software", 0, 0),
        ("Electronics", 0, 1),
    ]
    rows = csv.DictReader(fmea("actions", PUMP, *TODAY, "-f", "csv").out.splitlines())
    assert [row["State"] for row in rows] == ["overdue", "open", "none", "done", "done", "none"]
    for name in ("table", "markdown", "html"):
        assert "1 overdue, 1 open, 2 done (1 not re-rated)" in fmea("actions", PUMP, *TODAY, "-f", name).out
    assert fmea("actions", PUMP, "-o", "list.xlsx").code == 0
    assert "own-export" in fmea("rank", "list.xlsx").err


def test_an_owner_is_found_by_whole_words(fmea):
    assert [
        one["id"] for one in fmea("actions", PUMP, "--owner", "software", "-f", "json").json["actions"]
    ] == ["H3", "H2"]
    outcome = fmea("actions", PUMP, "--owner", "soft")
    assert (outcome.code, "Mechanics" in outcome.err) == (2, True)


@pytest.mark.parametrize(
    ("header", "row", "code"),
    [
        (PLAN, "Guard,Design,2026-03-15,Open", 0),
        (PLAN, "Guard,Design,2026-03-14,Open", 1),
        (PLAN, "Guard,Design,2026-03-14,Done", 0),
        (PLAN, "Guard,Design,end of March,Open", 1),
        (PLAN, "Guard,Design,04/03/2026,Open", 1),
        ("Action,Owner", "Guard,Design", 1),
        ("Owner,Due date", "Design,2026-01-10", 1),
    ],
)
def test_the_gate_fails_on_what_is_or_may_be_late(fmea, header, row, code):
    sheet = lines(f"{HEAD},{header}", f"Leak,5,5,5,{row}")
    assert fmea("check", sheet, "--no-overdue", *TODAY).code == code
    assert fmea("check", sheet, "--no-overdue", *TODAY, "-f", "sarif").code == code
    assert fmea("check", sheet).code == 0


def test_high_risks_need_an_action(fmea):
    def check(row, *flags):
        return fmea("check", lines(f"{HEAD},Action,Status", row), "--require-action-from", 100, *flags).code

    assert [check(row) for row in ("Leak,5,5,4,,", "Leak,5,5,3,,", "Leak,5,,3,,", "Leak,5,5,4,Guard,")] == [
        1,
        0,
        1,
        0,
    ]
    assert [check(f"Leak,5,5,4,{text}") for text in ("À définir,", "0,", "Guard,Cancelled")] == [1, 1, 1]
    assert check("Leak,5,5,5,,", "--write-baseline") == 0
    assert [check(row, "--baseline", "fmea-baseline.json") for row in ("Leak,5,5,5,,", "Leak,5,9,5,,")] == [
        0,
        1,
    ]
