import json
from pathlib import Path
from xml.etree import ElementTree

import pytest
from sheets import FLAT, SAMPLES, TREE, lines, text_file, workbook

RATED = [FLAT + ",Recommended action", "A,Leak,9,4,3,Seal it", "B,Jam,3,,3,TBD"]


def findings(done, level="error"):
    return [
        (one["code"], one["cell"])
        for file in done.json["files"]
        for one in file["diagnostics"]
        if one["level"] == level
    ]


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
    assert {code for code, _ in findings(done, "warning")} == {"missing-rating"}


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
        [SAMPLES, "--baseline", "absent.json"],
    ],
)
def test_what_cannot_be_checked_is_exit_2(fmea, arguments):
    assert fmea("check", *arguments).code == 2


@pytest.mark.parametrize(
    "flags", [["--write-baseline", "base.json"], ["--baseline", "base.json", "--write-baseline"]]
)
def test_a_baseline_excuses_only_what_it_knows(fmea, flags):
    header, gate = "Item,Failure mode,S,O,D", ["--max-rpn", 50, "--no-missing"]

    def check(*rows):
        return findings(fmea("check", lines(header, *rows), *gate, "--baseline", "base.json", "-f", "json"))

    assert fmea("check", lines(header, "Pump,Leak,9,4,3", "Pump,Jam,3,,3"), *gate, *flags).code == 0
    assert check("Fan,Hum,1,1,1", "Pump,Jam,3,,3", "Pump,Leak,9,3,3") == []
    assert check("Pump,Leak,9,5,3") == [("max-rpn", "B2")]
    assert check("Pump,Jam,3,9,3") == [("max-rpn", "B2")]
    assert check("Pump,Leak,9,4,3", "Fan,Leak,9,4,3") == [("max-rpn", "B3")]
    assert check("Pump,Jam,,1,3") == [("missing-rating", "C2")]


def test_a_baseline_of_version_1_holds_from_any_folder(fmea, monkeypatch):
    entry = {
        "file": "plant/a.csv",
        "code": "max-rpn",
        "mode": "Leak",
        "id": "A",
        "value": [108, 108],
        "certain": True,
    }
    text_file(json.dumps({"version": 1, "findings": [entry]}), "base.json")
    text_file("max-rpn: 100\nbaseline: base.json", "fmea.yaml")
    lines(*RATED, name="plant/a.csv")
    monkeypatch.chdir("plant")
    assert fmea("check", "a.csv").code == 0


def test_writing_a_baseline_keeps_other_files_and_replaces_nothing_else(fmea):
    for name in ("a.csv", "b.csv"):
        fmea("check", lines(*RATED, name=name), "--max-rpn", 100, "--write-baseline")
    assert [one["file"] for one in json.loads(Path("fmea-baseline.json").read_text())["findings"]] == [
        "a.csv",
        "b.csv",
    ]
    assert fmea("check", "a.csv", "--baseline", "b.csv", "--write-baseline").code == 2
    assert Path("b.csv").read_text().startswith("ID")


@pytest.fixture
def failing():
    return [
        workbook({"P&ID": [FLAT.split(","), ["A", "<a>]]> 100%\n::error::[x]", 9, 9, 9]]}, "a, b.xlsx"),
        "--max-rpn",
        1,
    ]


def test_junit(fmea, failing):
    text_file("Name,Price", "other/prices.csv")
    root = ElementTree.fromstring(fmea("check", *failing, "other", "absent.csv", "-f", "junit").out)
    assert [root.get(name) for name in ("tests", "failures", "errors")] == ["3", "1", "1"]
    assert "sheet 'P&ID', cell B2: A (<a>]]>" in root.find(".//failure").text


def test_sarif(fmea, failing):
    assert fmea("check", *failing, "-o", "out.sarif").code == 1
    log = json.loads(Path("out.sarif").read_text())
    [result] = log["runs"][0]["results"]
    assert (log["version"], result["ruleId"], result["level"]) == ("2.1.0", "max-rpn", "error")
    assert log["runs"][0]["tool"]["driver"]["rules"][result["ruleIndex"]]["id"] == "max-rpn"
    assert result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"] == "a%2C%20b.xlsx"
    assert result["locations"][0]["logicalLocations"][0]["fullyQualifiedName"] == "P&ID!B2"
    assert "\\[x\\]" in result["message"]["text"]


def test_github_annotations(fmea, failing):
    first, second, _ = fmea("check", *failing, lines(*RATED[:2]), "-f", "github").out.splitlines()
    assert first.startswith("::error file=a%2C b.xlsx,title=fmea max-rpn::") and "100%25" in first
    assert second.startswith("::error file=sheet.csv,line=2,")


def test_markdown(fmea, failing):
    assert "sheet 'P&amp;ID', cell B2: A (&lt;a&gt;" in fmea("check", *failing, "-f", "markdown").out
