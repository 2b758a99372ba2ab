from dataclasses import replace

import pytest
from sheets import FLAT, SAMPLES, TREE, lines, text_file, workbook
from verdicts import check, findings, messages

from fmea_cli import Diagnostic, FmeaError, load
from fmea_cli.analysis.gate.checks import find_findings
from fmea_cli.analysis.gate.finding import Finding, one_for_each_cause
from fmea_cli.config.options import with_options
from fmea_cli.output.formats.html.charts import ranking_figures
from fmea_cli.ranking.ranker import rank_worksheet

RATED = [FLAT + ",Recommended action", "A,Leak,9,4,3,Seal it", "B,Jam,3,,3,TBD"]


@pytest.mark.parametrize(
    ("flags", "expected"),
    [
        ([], []),
        (["--max-rpn", 108], []),
        (["--max-rpn", 107], [("max-rpn", "B2")]),
        (["--max-rpn", 50], [("max-rpn", "B2"), ("max-rpn", "B3")]),
        (["--max-rpn", 50, "--allow-uncertain"], [("max-rpn", "B2")]),
        (["--max-severity", 8], [("max-severity", "B2")]),
        (["--max-ap", "m"], [("max-ap", "B2")]),
        (["-m", "ap", "--max-score", "M"], [("max-score", "B2")]),
        (["-m", "rpc", "--max-score", "L3"], []),
        (["--no-missing"], [("missing-rating", "D3")]),
        (["--strict"], [("missing-rating", "D3")]),
        (["--require-action"], [("no-action", "F3")]),
    ],
)
def test_limits(fmea, flags, expected):
    done = fmea("check", lines(*RATED), *flags, "-f", "json")
    assert (done.code, findings(done)) == (int(bool(expected)), expected)


def test_limits_from_the_config_and_the_words_for_a_straddle(fmea):
    text_file("max-rpn: 50", "fmea.yaml")
    assert "RPN 9–90 may exceed the limit of 50" in fmea("check", lines(*RATED)).out


def test_the_samples_are_clean(fmea):
    done = fmea("check", SAMPLES, "-f", "json")
    assert done.code == 0
    assert {code for code, _ in findings(done, "warning")} == {"missing-rating", "skipped-sheet"}


def test_typed_results_must_follow_from_the_ratings(fmea):
    sheet = lines(
        TREE + ",RPN,AP",
        "A,Leak,e,9,c,4,k,3,108,H",
        ",,f,2,d,2,l,2,36,L",
        ",,,,e,3,m,2,54,L",
        "B,Jam,g,5,c,2,k,2,21,H",
        "C,Rust,h,5,c,,k,2,0,",
    )
    done = fmea("check", sheet, "-f", "json")
    assert (done.code, findings(done)) == (1, [("rpn-mismatch", "I5"), ("ap-mismatch", "J5")])


def test_lint_warnings_fail_only_when_strict(fmea):
    sheet = lines(
        TREE + ",Action,New S,New O,New D", "A,Leak,Wet,7,c,2,k,2,x,7,3,2", "A,Jam,wet,5,c,2,k,2,,,,"
    )
    done = fmea("check", sheet, "-f", "json")
    expected = [("duplicate-id", "A3"), ("inconsistent-severity", "D3"), ("worse-after-action", "K2")]
    assert (done.code, findings(done, "warning")) == (0, expected)
    assert findings(fmea("check", sheet, "--strict", "-f", "json")) == expected


@pytest.mark.parametrize(
    "arguments",
    [
        ["absent.csv"],
        ["."],
        [SAMPLES / "murray.csv", "--max-ap", "M"],
        [SAMPLES, "--max-rpn", "many"],
        [SAMPLES / "murray.csv", "--beta", "1"],
        [SAMPLES, "--baseline", "absent.json"],
    ],
)
def test_what_cannot_be_checked_is_exit_2(fmea, arguments):
    assert fmea("check", *arguments).code == 2


def test_a_value_equal_to_the_limit_is_no_certain_excess(fmea):
    done = check(fmea, lines(FLAT, "A,Leak,5,4-6,5"), "--max-rpn", 100, "--allow-uncertain")
    assert (done.code, findings(done, "warning")) == (0, [("max-rpn", "B2")])
    assert messages(done, "max-rpn")[0].endswith("`fmea gaps` lists them.")


def test_every_run_states_its_limits(fmea):
    text_file("files:\n  b.csv: {max-severity: 9, method: rpc, max-score: L8, strict: yes}", "fmea.yaml")
    lines(FLAT, "A,Leak,2,2,2", "B,Jam,2,2,2", name="a.csv")
    lines(FLAT, "A,Leak,2,2,2", name="b.csv")
    assert fmea("check", ".").out.splitlines() == [
        "Limits on 2 modes in a.csv: none.",
        "Limits on 1 mode in b.csv: severity 9, score L8 by rpc, warnings fail.",
        "2 files: 2 passed.",
    ]


@pytest.mark.parametrize(
    ("flags", "is_reported"),
    [
        (["--max-rpn", 1000], True),
        (["--max-rpn", 999], False),
        (["--max-rpn", 130, "--scale", "1-5"], True),
        (["--max-severity", 10], True),
        (["--max-ap", "H"], True),
        (["-m", "er", "--max-score", 80], True),
        (["-m", "rpc", "--logic", "max-min", "--importance", "S=6,O=6,D=6", "--max-score", "L6"], True),
        (["-m", "given", "--max-score", 5000], False),
    ],
)
def test_a_limit_that_nothing_can_exceed(fmea, flags, is_reported):
    sheet = lines(FLAT + ",Score", "A,Leak,3,3,3,27")
    text_file("scale: 1-10", "fmea.yaml")
    expected = [("unreachable-limit", None)] * is_reported
    assert findings(check(fmea, sheet, *flags), "warning") == expected
    assert check(fmea, sheet, *flags, "--strict", "--write-baseline").code == is_reported


def test_a_column_that_may_be_the_lost_factor_fails_until_it_is_settled(fmea):
    sheet = lines("Failure mode,S,O,Zq", "Burst,8,7,9", "Drip,2,3,4", "Hum,1,2,6")
    assert findings(check(fmea, sheet, "--max-rpn", 60, "--write-baseline")) == [("unused-column", None)]
    assert findings(check(fmea, sheet, "--max-rpn", 60, "--column", "D=D")) == [("max-rpn", "A2")]


def test_an_unused_set_of_lower_ratings_is_only_noted(fmea):
    sheet = lines("Failure mode,QA,,,Design,,", ",S,O,D,S,O,D", "Leak,8,5,5,6,4,5")
    done = check(fmea, sheet)
    assert done.code == 0 and ("not-rerated", None) in findings(done, "note")


def without(factor, **options):
    worksheet = load(lines(FLAT, "A,Leak,9,2,4"))
    kept = tuple(name for name in worksheet.factors if name != factor)
    return rank_worksheet(replace(worksheet, factors=kept), with_options(worksheet.settings, options))


def test_limits_where_a_factor_has_no_column():
    with pytest.raises(FmeaError, match="no severity"):
        find_findings(without("severity", max_severity=8))

    def found(factor, **options):
        return [
            (finding.diagnostic.level, finding.diagnostic.code)
            for finding in find_findings(without(factor, **options))
            if finding.diagnostic.level != "note"
        ]

    assert found("occurrence", max_rpn=100) == [("error", "unreachable-limit")]
    assert found("detection", max_rpn=100) == [("warning", "unreachable-limit")]
    assert found("occurrence", max_severity=10) == [("warning", "unreachable-limit")]
    assert found("severity", max_rpn=7) == [("error", "max-rpn")]
    assert found("occurrence", max_ap="M") == [("error", "max-ap")]
    assert [figure.title for figure in ranking_figures(without("severity"))][-1] == "Occurrence by detection"


@pytest.mark.parametrize("flag", [("--max-rpn", 5), ("--max-severity", 5), ("--max-ap", "L")])
def test_a_limit_on_ratings_needs_ratings(fmea, flag):
    done = check(fmea, lines("Failure mode,Score", "Leak,2", "Jam,3"), "-m", "given", *flag)
    assert done.code == 2 and "no ratings" in messages(done, "bad-option")[0]


@pytest.mark.parametrize(
    ("method", "limit", "code"),
    [
        ("rpc", "L0", 2),
        ("rpc", "1", 1),
        ("rpc", "10", 0),
        ("rpc", "11", 2),
        ("rpc", "2.5", 2),
        ("rpn", "H", 2),
    ],
)
def test_a_score_limit_is_in_the_methods_terms(fmea, method, limit, code):
    done = check(fmea, lines(FLAT, "A,Leak,3,3,3"), "-m", method, "--max-score", limit)
    assert (done.code, len(messages(done, "bad-option"))) == (code, code == 2)


def test_a_further_factor_is_no_part_of_the_rpn(fmea):
    sheet = lines(FLAT + ",Cost", "A,Leak,3,4,5,9")
    done = check(fmea, sheet, "-m", "mixture", "--factor", "Cost", "--max-rpn", 59, "--max-severity", 3)
    assert messages(done, "max-rpn") == ["A (Leak): RPN 60 exceeds the limit of 59."]
    assert findings(done) == [("max-rpn", "B2")]


def test_a_missing_detection_column_is_missing_only_beside_one_that_is_there(fmea):
    short = "Failure mode,S,O\nLeak,2,2"
    assert check(fmea, text_file(short), "--no-missing").code == 0
    book = workbook({"Old": short, "New": f"{FLAT}\nA,Jam,2,2,2"})
    assert findings(check(fmea, book, "--no-missing")) == [("no-detection", None)]


def test_one_finding_for_an_effect_with_many_severities(fmea):
    rows = [f"F{at},Fault {at},Line stops,{4 + at % 2},c,2,k,2" for at in range(9)]
    done = check(
        fmea, lines(TREE, *rows, "G,Hum,Noise,3,c,2,k,2", "H,Buzz,noise,3,c,2,k,2", "I,x,Noise,,c,2,k,2")
    )
    assert messages(done, "inconsistent-severity") == [
        "the effect 'Line stops' has severity 4 in D2, D4, D6 and 2 more; 5 in D3, D5, D7 and 1 more. "
        "Rate it the same."
    ]


def test_a_placeholder_is_no_effect(fmea):
    assert findings(check(fmea, lines(TREE, "A,a,TBD,2,c,2,k,2", "B,b,TBD,3,c,2,k,2")), "warning") == []


def test_one_finding_for_each_other_cause(fmea):
    rows = [f"{name},Fault {at},2,3,{at + 1},{at + 50}" for at, name in enumerate("ABBBCDEFGHIJ")][:9]
    done = check(fmea, lines(FLAT + ",RPN", *rows), "--require-action", "--column", "id=A")
    assert findings(done) == [("no-action", "B2"), ("rpn-mismatch", "F2")]
    assert "--column action=LETTER. Likewise in B3, " in messages(done, "no-action")[0]
    assert messages(done, "duplicate-id") == [
        "the ID B also names the mode in row 3. Give each mode its own. Likewise in A5."
    ]


def test_a_few_wrong_products_are_each_reported(fmea):
    rows = [f"F{at},Fault {at},2,3,4,{25 if at < 5 else 24}" for at in range(10)]
    assert len(findings(check(fmea, lines(FLAT + ",RPN", *rows)))) == 5


def test_rises_after_the_action(fmea):
    sheet = lines(
        TREE + ",RPN,Action,New S,New O,New D,New RPN",
        "A,Leak,e,5,c,2,k,2,20,x,6,2,2,24",
        ",,,,d,2,k,2,20,x,6,2,2,24",
        "B,Jam,f,5,c,2,k,2,20,x,,,,21",
        "C,Hum,g,5,c,2,k,2,20,x,,,,20",
        "D,Rust,h,5,c,2,k,2,20,x,5,22,2,",
    )
    done = check(fmea, sheet)
    assert messages(done, "worse-after-action") == [
        "A (Leak): severity rises from 5 to 6 after the action. Likewise in K3.",
        "B (Jam): the RPN rises from 20 to 21 after the action.",
    ]
    assert findings(done) == [("off-scale", "L6")]
    lenient = check(fmea, sheet, "--after-actions", "--on-invalid", "missing")
    assert len(messages(lenient, "off-scale")) == 1


@pytest.mark.parametrize(
    ("first", "second", "rise"),
    [
        (("4-6", 2), ("7", ""), "from 4–6 to 7"),
        (("4-6", 2), ("5", ""), None),
        ((5, 2), ("4-7", ""), None),
        ((5, 2), ("", "3"), "from 2 to 3"),
        ((2, "4-6", ""), ("", "", 5), None),
        ((2, "4-6", ""), ("", "", 7), "from 6 to 7"),
    ],
)
def test_a_rise_is_one_that_is_sure(fmea, first, second, rise):
    rows = [f"A,Leak,3,{was},3,x,,{now}," for was, now in zip(first, second, strict=True)]
    book = workbook(
        {"One": "\n".join([FLAT + ",Action,New S,New O,New D", *rows]), "Two": f"{FLAT}\nB,Jam,2,2,2"}
    )
    expected = [f"A (Leak): occurrence rises {rise} after the action."] * bool(rise)
    assert messages(check(fmea, book), "worse-after-action") == expected


@pytest.mark.parametrize(
    ("first", "second", "count"), [(20, 21, 1), ("20-30", 25, 0), (20, "15-25", 0), (0, 25, 0), ("", 25, 0)]
)
def test_a_rise_of_the_rpn_alone(fmea, first, second, count):
    sheet = lines(FLAT + ",RPN,Action,Revised RPN", f"A,Leak,5,,2,{first},x,{second}", "B,Jam,2,2,2,8,x,4")
    done = check(fmea, sheet, "--column", "rpn=F", "--column", "after-rpn=H")
    assert (done.code, len(messages(done, "worse-after-action"))) == (0, count)


def test_a_merged_severity_is_one_cell_and_one_effect_column_is_enough(fmea):
    rows = ["A,a,Wet,,7,2,2", ",,Wet,,,3,2", "B,b,Wet,,5,2,2"]
    book = workbook("\n".join(["ID,Failure mode,Local effect,End effect,S,O,D", *rows]), merges=["E2:E3"])
    assert "severity 7 in E2; 5 in E4." in messages(check(fmea, book), "inconsistent-severity")[0]


@pytest.mark.parametrize(
    ("rows", "rise"),
    [
        (["A,Leak,5,2,2,x,21"], "20 to 21"),
        (["A,Leak,5,2,2,x,20"], None),
        (["A,Leak,5,2,2,x,30", "A,Leak,5,1-3,2,,"], None),
        (["A,Leak,5,,2,x,100"], None),
    ],
)
def test_a_rise_of_the_rpn_over_what_the_ratings_give(fmea, rows, rise):
    done = check(fmea, lines(FLAT + ",Action,Revised RPN", *rows))
    expected = [f"A (Leak): the RPN rises from {rise} after the action."] * bool(rise)
    assert (done.code, messages(done, "worse-after-action")) == (0, expected)


def test_how_to_mend_a_limit_that_nothing_can_reach(fmea):
    def advice(*rows):
        return messages(check(fmea, lines(*rows), "--max-rpn", 1000), "unreachable-limit")[0]

    assert advice(FLAT, "A,Leak,2,2,2").endswith("check the scale and the method.")
    assert "no column of occurrence" in advice("ID,Failure mode,Severity,Detection", "A,Leak,2,2")


def test_ids_are_duplicates_whatever_their_case(fmea):
    done = check(fmea, lines("ID,Item,Failure mode,S,O,D", "a,P,Leak,2,2,2", "A,Q,Jam,2,2,2"))
    assert findings(done, "warning") == [("duplicate-id", "A3")]


def test_findings_of_one_cause_in_one_cell_name_no_other(fmea):
    rows = [TREE, "A,Leak,e,5,c,2,k,2", "B,Jam,f,5,c,2,k,2"]
    done = check(fmea, lines(*rows), "--require-action")
    [message] = messages(done, "no-action")
    assert findings(done) == [("no-action", "B2")] and message.endswith("Likewise in B3.")
    first = Finding(Diagnostic("error", "no-action", "None.", cell="B2"), detail="first", cause=1)
    assert one_for_each_cause([first, first._replace(detail="second")]) == [first]


def test_a_merged_rise_is_reported_at_its_first_cell(fmea):
    rows = [TREE + ",Action,New S,New O,New D", "A,Leak,e,5,c,6,k,2,x,,4,", ",,,,d,2,k,2,x,,,"]
    assert messages(check(fmea, workbook("\n".join(rows), merges=["K2:K3"])), "worse-after-action") == []


def test_a_second_rating_without_a_first_is_no_rise(fmea):
    sheet = lines(
        "ID,Failure mode,S,O,Action,New S,New O,New D,New RPN", "A,Leak,1,1,x,1,1,9,", "B,Jam,1,1,x,,,,9"
    )
    done = check(fmea, sheet)
    assert (done.code, messages(done, "worse-after-action")) == (0, [])


def test_a_rise_from_the_lowest_rpn(fmea):
    done = check(fmea, lines(FLAT + ",RPN,Action,Revised RPN", "A,Leak,1,1,1,1,x,2", "B,Jam,2,2,2,8,x,4"))
    assert findings(done, "warning") == [("worse-after-action", "H2")]


def mistyped(fmea, sheet, *flags):
    done = check(fmea, sheet, *flags)
    assert done.code < 2, done.out
    return [cell for code, cell in findings(done) if code.endswith("-mismatch")]


@pytest.mark.parametrize(
    ("ratings", "right", "wrong"),
    [
        ("3,3,3", ["27", "20-30"], ["26", "28", "27.4", "20-26", "28-30", "many"]),
        ("2.5,3,3", ["22", "22.5", "23"], ["21", "24"]),
        ("2-2.5,3,3", ["17.6", "23"], ["17", "24"]),
        ("2.5-3,3,3", ["22", "27.4"], ["21", "28"]),
        ("3,,3", ["", "0", "9", "90", "#VALUE!"], ["8", "91"]),
        ("3,3,3", [""], ["0"]),
    ],
)
def test_a_typed_rpn_may_be_rounded_or_a_range(fmea, ratings, right, wrong):
    for typed in (*right, *wrong):
        sheet = lines(FLAT + ",RPN", f"A,Leak,{ratings},{typed}", "B,Jam,2,2,2,8", "C,Hum,2,3,2,12")
        assert mistyped(fmea, sheet) == ["F2"] * (typed in wrong), typed


@pytest.mark.parametrize(
    ("results", "cells"),
    [
        # Each row's own product, or that with the mode's highest severity.
        ((12, 90, 28), []),
        ((42, 126, 28), []),
        # No other factor may be borrowed, and several results do not stand for the whole mode.
        ((36, 90, 28), ["I2"]),
        ((90, 90, 28), ["I2"]),
        # A single result: the worst row, or the highest of each factor.
        ((90, "", ""), []),
        ((378, "", ""), []),
        ((28, "", ""), ["I2"]),
        ((90, 90, 90), ["I2", "I4"]),
        ((108, 90, 28), ["I2"]),
    ],
)
def test_what_a_typed_rpn_may_stand_for(fmea, results, cells):
    rows = ["A,Leak,e,2,c,1,k,6", ",,f,5,d,9,l,2", ",,g,7,h,2,m,2"]
    rows = [f"{row},{typed}" for row, typed in zip(rows, results, strict=True)]
    others = [f"{at},Jam {at},,2,c,2,k,2,8" for at in range(4)]
    assert mistyped(fmea, lines(TREE + ",RPN", *rows, *others)) == cells


@pytest.mark.parametrize(("typed", "cells"), [(90, []), (91, ["I2"])])
def test_a_merged_rpn_is_one_result_for_its_rows(fmea, typed, cells):
    rows = [TREE + ",RPN", f"A,Leak,e,2,c,1,k,6,{typed}", ",,f,5,d,9,l,2,", "B,Jam,g,2,c,2,k,2,8"]
    assert mistyped(fmea, workbook("\n".join(rows), merges=["I2:I3"])) == cells


@pytest.mark.parametrize(
    ("first", "second", "cells"),
    [
        ("2,2,2,8", "5,2,2,20", []),
        ("2,2,2,20", "5,1,1,5", ["N2"]),
        ("2,3,2,30", "5,1,1,", []),
        ("2,3,2,84", "5,1,1,", ["N2"]),
        ("2,,2,999", "5,1,1,5", []),
    ],
)
def test_an_rpn_after_the_action_follows_from_the_second_ratings(fmea, first, second, cells):
    header = TREE + ",RPN,Action,New S,New O,New D,New RPN"
    rows = [
        f"A,Leak,e,7,c,4,k,3,84,x,{first}",
        f",,f,7,d,4,l,3,84,y,{second}",
        "B,Jam,g,2,c,2,k,2,8,z,2,1,2,4",
    ]
    assert mistyped(fmea, lines(header, *rows)) == cells


def test_a_word_for_an_rpn_is_no_fault_while_a_rating_is_missing(fmea):
    rows = ["A,Leak,3,,3,later", *(f"{at},Jam {at},2,2,{at},{4 * at}" for at in range(1, 6))]
    assert mistyped(fmea, lines(FLAT + ",RPN", *rows)) == []


def test_a_mismatch_shows_the_rows_own_working(fmea):
    sheet = lines(TREE + ",RPN,AP", "A,Leak,e,2,c,3,k,4,25,H", ",,f,3,d,2,l,2,12,L", "B,Jam,g,2,c,2,k,2,8,L")
    done = check(fmea, sheet)
    assert "but 2 × 3 × 4 gives 24." in messages(done, "rpn-mismatch")[0]
    assert "but 2, 3, 4 gives L." in messages(done, "ap-mismatch")[0]


def test_a_mismatch_stays_accepted_in_another_case(fmea):
    check(fmea, lines(FLAT + ",AP", "A,Leak,2,2,2,H"), "--write-baseline")
    done = check(fmea, lines(FLAT + ",AP", "A,Leak,2,2,2,h"), "--baseline", "fmea-baseline.json")
    assert (done.code, len(messages(done, "baselined"))) == (0, 1)


def test_typed_results_are_held_only_to_what_can_give_them(fmea):
    two = lines("ID,Failure mode,S,O,RPN", "A,Leak,3,3,9", "B,Jam,2,2,4", "C,Hum,2,3,7")
    assert mistyped(fmea, two) == ["E4"]
    small = lines(FLAT + ",RPN,AP", "A,Leak,3,3,3,27,H", "B,Jam,2,2,2,8,H", "C,Hum,2,3,1,7,H")
    assert mistyped(fmea, small, "--scale", "1-5") == ["F4"]
    assert mistyped(fmea, lines("ID,Failure mode,RPN", "A,Leak,9"), "-m", "given") == []
    team = lines("ID,Failure mode,S (QA),S (RD),O (QA),O (RD),D (QA),D (RD),RPN", "A,Leak,2,4,2,4,2,4,27")
    assert mistyped(fmea, team) == []


def test_a_sheet_without_typed_results_hides_no_mismatch_in_another(fmea):
    rows = f"{FLAT},RPN\nA,Leak,2,2,2,8\nB,Jam,3,3,3,28\nC,Rust,2,3,2,12"
    assert mistyped(fmea, workbook({"One": f"{FLAT}\nD,Hum,2,2,2", "Two": rows})) == ["F3"]


@pytest.mark.parametrize(("wrong", "count"), [(4, 4), (5, 1)])
def test_a_column_that_is_mostly_wrong_is_one_finding(fmea, wrong, count):
    sheet = lines(FLAT + ",RPN", *(f"{at},Leak {at},2,2,{at + 2},99" for at in range(wrong)))
    assert len(mistyped(fmea, sheet)) == count


def test_an_example_does_not_pass_for_a_sheet_that_lost_its_header(fmea):
    example = "Failure mode,S,O,D\nToast,2,2,2"
    book = workbook({"Pump": "Leak,9,9,9", "Example": example})
    assert [fmea("check", book, "--max-rpn", 100, *flags).code for flags in ((), ("--sheet", "Example"))] == [
        1,
        0,
    ]
    assert fmea("check", workbook({"Example": example}), "--max-rpn", 100).code == 0


def test_a_revised_rpn_that_rose_fails_a_limit_that_needs_ratings(fmea):
    def check(revised):
        sheet = lines("Failure mode,S,O,D,RPN,New RPN", f"Leak,2,2,2,8,{revised}")
        return fmea("check", sheet, "--after-actions", "--max-severity", 8).code

    assert (check(4), check(1000)) == (0, 1)


def test_a_baseline_excuses_no_blank_that_could_turn_out_worse(fmea):
    def check(rows, *flags):
        limit = "-m", "er", "--scale", "1-5", "--max-score", 3.5, "--baseline", "b.json"
        return fmea("check", lines("Failure mode,S,O,D", *rows), *limit, *flags).code

    assert check(["Leak,5,4,5"], "--write-baseline") == 0
    assert [check([f"Leak,5,{occurrence},4"]) for occurrence in (4, 5, "3-5")] == [0, 1, 1]
