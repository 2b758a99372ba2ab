"""Actions: their owners, dates and states, and the limits on them."""

import csv
from datetime import date

import pytest
from sheets import SAMPLES, lines, workbook
from verdicts import check, findings, messages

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
    def gate(row, *flags):
        return fmea("check", lines(f"{HEAD},Action,Status", row), "--require-action-from", 100, *flags).code

    assert [gate(row) for row in ("Leak,5,5,4,,", "Leak,5,5,3,,", "Leak,5,,3,,", "Leak,5,5,4,Guard,")] == [
        1,
        0,
        1,
        0,
    ]
    assert [gate(f"Leak,5,5,4,{text}") for text in ("À définir,", "0,", "Guard,Cancelled")] == [1, 1, 1]
    assert gate("Leak,5,5,5,,", "--write-baseline") == 0
    assert [gate(row, "--baseline", "fmea-baseline.json") for row in ("Leak,5,5,5,,", "Leak,5,9,5,,")] == [
        0,
        1,
    ]


JOINT = "Action,Responsibility & target date"


@pytest.mark.parametrize(
    ("state", "texts"),
    [
        (
            "done",
            ["Completed on 9 Jan 2026", "Done and verified", "3 of 3 done", "조치완료", "対応済み", "Close"],
        ),
        (
            "dropped",
            ["N/A", "Accepted risk", "Closed - won't fix", "Cancelled; too dear", "해당 없음", "不适用"],
        ),
        (
            "overdue",
            [
                *("Finished 2 of 5", "Done in August", "Closed for line 2", "Done; trial failed", "Done 9/1"),
                *(
                    "Complete 2026-08-01",
                    "Erledigt bis auf Prüfung",
                    "Pending",
                    "TBD",
                    "Not cancelled",
                    "Scrapped parts being counted",
                    "No action taken",
                ),
            ],
        ),
    ],
)
def test_a_status_closes_only_with_nothing_left_over(actions, state, texts):
    assert actions(PLAN, *(f"Guard,Design,2026-01-10,{text}" for text in texts)) == [state] * len(texts)


@pytest.mark.parametrize(
    ("header", "cells", "state"),
    [
        ("Status,Audit status", "In work,Closed", "overdue"),
        ("Status,Audit status", "Closed,Awaited", "overdue"),
        ("Status,Audit status", ",Closed", "overdue"),
        ("Status,Audit status", "Closed,n/a", "done"),
        ("Status,Progress %", "Closed,60", "overdue"),
        ("Status,Progress %", ",100", "done"),
        ("Status,Progress %", "Cancelled,0", "dropped"),
        ("Status,Actions taken", "Closed,Trial unsuccessful", "overdue"),
        ("Status,Actions taken", "Closed,Replaced the failed relay", "done"),
        ("Status,Actions taken", "Closed,Done; next audit 2027-01-04", "done"),
        ("Actions taken", "New guard installed", "done"),
        ("Actions taken", "Interlock 2026-02-01", "overdue"),
        ("Actions taken", "Interlock 2026-09-01", "overdue"),
        ("Actions taken", "Spoke to the supplier", "overdue"),
        ("Actions taken", "Open - mailed 2026-02-01", "overdue"),
        ("Actions taken", "Fitted on 2 of 6 lines", "overdue"),
        ("Action taken and completion date", "Welded 2026-02-01", "done"),
        ("Completion date", "summer", "overdue"),
        ("Target date", "2026-12-01", "overdue"),
    ],
)
def test_every_column_must_agree(actions, header, cells, state):
    assert actions(f"Action,Due date,{header}", f"Guard,2026-01-10,{cells}") == [state]


@pytest.mark.parametrize(
    ("cell", "owner", "state"),
    [
        ("Closed 2/19/26", None, "done"),
        ("Tooling: done 2026-02-19", "Tooling", "done"),
        ("A. Roe (completed 19 Feb 2026)", "A. Roe", "done"),
        ("Tooling 2026-02-19 closed", "Tooling", "done"),
        ("Closed 2026-02-19 Tooling", "Tooling", "done"),
        ("Tooling - cancelled", "Tooling", "dropped"),
        ("Shift (B) 2026-02-19", "Shift (B)", "overdue"),
        ("Team X 2026-02-19", "Team X", "overdue"),
        ("Closed loop group 2026-02-19", "Closed loop group", "overdue"),
        ("Tooling to be completed 2026-02-19", "Tooling", "overdue"),
        ("Tooling largely done 2026-02-19", "Tooling largely done", "overdue"),
        ("홍길동 2026.02.19", "홍길동", "overdue"),
    ],
)
def test_a_state_beside_a_date_is_no_owner(actions, cell, owner, state):
    [(name, found)] = actions(JOINT, f"Guard,{cell}", keys=("owner", "state"))
    assert (name or None, found) == (owner, state)


@pytest.mark.parametrize(
    "cell",
    [
        *(
            "Juniors 10/29",
            "Octane lab 3/28",
            "QA March 11/30",
            "QA KW 27/28",
            "QA CW 14/33",
            "Cell 2 May 28",
        ),
        *("QA next month", "QA 2/1 and RD 2027-01-04"),
    ],
)
def test_no_year_is_guessed(fmea, cell):
    done = check(fmea, lines(f"{HEAD},{JOINT}", f"Leak,5,5,5,Guard,{cell}"), "--no-overdue", *TODAY)
    assert findings(done) == [("unknown-date", "F2")]


@pytest.mark.parametrize(
    "typed",
    [
        *("4th of March 2026", "Mar 4 2026", "4-Mar-26", "04 Mar 26", "4 de marzo de 2026", "4 марта 2026"),
        *("4. März 2026", "20260304", "2026-03-04 08:30", "2026. 3. 4.", "2026년 3월 4일", "46085"),
    ],
)
def test_ways_to_write_a_day(actions, typed):
    assert actions("Action,Due date", f"Guard,{typed}", keys=("due",)) == ["2026-03-04"]


@pytest.mark.parametrize(
    ("header", "done", "nothing"),
    [
        ("Maßnahme,Zuständig,Fällig,Stand", "erledigt", "nicht zutreffend"),
        ("Action,Pilote,Délais,État", "soldé", "non applicable"),
        ("Ação,Responsável,Prazo,Situação", "concluída", "não se aplica"),
        ("Azione,Responsabile,Scadenza,Stato", "chiusa", "non applicabile"),
        ("Działanie,Odpowiedzialny,Termin,Stan", "wykonano", "nie dotyczy"),
        ("Actie,Eigenaar,Streefdatum,Status", "gereed", "niet van toepassing"),
        ("Åtgärd,Ansvarig,Måldatum,Status", "klar", "ej tillämpligt"),
        ("Önlem,Sorumlu,Hedef tarih,Durum", "tamamlandı", "uygulanamaz"),
        ("Мероприятия,Исполнитель,Срок,Статус", "выполнено", "не применимо"),
        ("措施,负责人,预计完成时间,状态", "已完成", "不适用"),
        ("対策,担当,納期,進捗", "完了", "該当なし"),
        ("권고 조치사항,담당자,완료예정일,진행현황", "완료", "해당사항 없음"),
        ("개선 대책,책임자,목표일자,상태", "종결", "해당없음"),
        ("Action,Action owner / due date,Target date,Status", "done", "nil"),
        ("recommendedAction,actionOwner,dueDate,actionStatus", "done", "none"),
    ],
)
def test_every_language(actions, header, done, nothing):
    rows = ("Guard,RD,2026-01-10,", f"Fuse,RD,2026-01-10,{done}", f"{nothing},,,")
    assert actions(header, *rows, keys=("owner", "state")) == [("RD", "overdue"), ("RD", "done")]


def test_a_ditto_is_the_cell_above(actions):
    rows = ("Guard,RD,2026-01-10,Done", "ditto,〃,〃,Open")
    assert actions(PLAN, *rows, keys=("action", "owner", "state"))[1] == ("Guard", "RD", "overdue")


def test_a_row_with_a_date_has_an_action_that_is_still_to_be_written(fmea):
    sheet = lines(f"{HEAD},{PLAN}", "Leak,5,5,5,TBD,RD,2026-01-10,", "Jam,4,4,4,None,,,n/a")
    assert findings(check(fmea, sheet, "--no-overdue", *TODAY)) == [("overdue", "G2")]
    assert findings(check(fmea, sheet, "--require-action")) == [("no-action", "E2"), ("no-action", "E3")]


def test_an_open_action_with_no_date_is_noted(fmea):
    sheet = lines(f"{HEAD},{PLAN}", "Leak,5,5,5,Guard,RD,,Open", "Jam,4,4,4,Oil,RD,,Done")
    done = check(fmea, sheet, "--no-overdue", *TODAY)
    assert (done.code, messages(done, "no-due-date")) == (
        0,
        ["1 open action with no date can never be overdue: E2."],
    )


ANALYSIS = "ID,Item,Failure mode,S,O,D\nF1,Fan,Blade cracks,8,3,4\nF2,Fan,Motor hums,3,3,3"


@pytest.mark.parametrize(
    ("listed", "mode"),
    [
        ("Failure mode,Action,Due date,Status\nblade cracks,Thicken it,{},Open", "Blade cracks"),
        ("No.,FMEA ref,Action,Who,When\n1,F2,Balance it,RD,{}", "Motor hums"),
        ("Failure ID,Task,Owner,Target\nF1,Thicken it,RD,{}", "Blade cracks"),
        ("Failure mode,Action,Due date\nCord frays,Sleeve it,{}", None),
        ("Action,Deadline\nTrain the crew,{}", None),
        ("Topic,Person,Due\nTrain the crew,RD,{}", None),
        ("Review of the fan\n\nAction,Owner,Date\nSleeve it,RD,2027-01-04\n\nTrain the crew,RD,{}", None),
    ],
)
def test_a_table_of_actions_is_followed(fmea, listed, mode):
    for day, code in (("2026-01-10", 1), ("2026-12-10", 0)):
        book = workbook({"Fan": ANALYSIS, "Sheet2": listed.format(day)})
        done = check(fmea, book, "--no-overdue", *TODAY)
        assert (done.code, len(messages(done, "overdue"))) == (code, code)
    result = fmea("actions", book, *TODAY, "-f", "json").json
    assert [action["mode"] for action in result["actions"]] == [mode] * bool(mode)
    assert bool(result["unplaced"]) == (not mode)
    for name in ("table", "csv", "html"):
        assert "2026-12-10" in fmea("actions", book, *TODAY, "-f", name).out


def test_a_table_of_actions_below_the_analysis(fmea):
    book = workbook(f"{ANALYSIS}\n\nAction,Owner,Due date\nTrain the crew,RD,2026-01-10")
    assert ("overdue", "C6") in findings(check(fmea, book, "--no-overdue", *TODAY))


def test_an_action_beside_unused_second_ratings_is_followed(fmea):
    rows = ("Motor hums,Oil,2027-01-04,3,1,1", "Cord frays,Sleeve,2026-01-10,1,1,1")
    second = "\n".join(["Failure mode,Action,Due date,New S,New O,New D", *rows])
    done = check(fmea, workbook({"Fan": ANALYSIS, "Sheet2": second}), "--no-overdue", *TODAY)
    assert ("overdue", "C3") in findings(done)


@pytest.mark.parametrize(
    ("name", "text", "code"),
    [
        ("Action log", "Mitä,Kuka,Milloin\nTrain the crew,RD,2026-12-10", 1),
        ("Sheet2", "Action,Owner\nTrain the crew,RD", 1),
        ("Example", "Action,Owner,Due date\nTrain the crew,RD,2020-01-10", 0),
        ("History", "Rev,Date,Responsible,Change\nA,2020-01-10,RD,First issue", 0),
        ("Cover", "Owner:,RD,Due date:,2020-01-10", 0),
    ],
)
def test_other_sheets_fail_only_if_they_may_hide_an_action(fmea, name, text, code):
    book = workbook({"Fan": ANALYSIS, name: text})
    assert fmea("check", book, "--no-overdue", *TODAY).code == code
    assert fmea("check", book, "--no-overdue", *TODAY, "--sheet", "Fan").code == 0
