import json
from pathlib import Path
from typing import get_args
from xml.etree import ElementTree

import pytest
from sheets import FLAT, TREE, lines, text_file, workbook

from fmea_cli.analysis.gate.batch import Run
from fmea_cli.analysis.gate.verdict import FileResult
from fmea_cli.config.yaml_file import read_bundled
from fmea_cli.model.diagnostics import Code, Diagnostic
from fmea_cli.output.formats import junit, sarif
from fmea_cli.output.formats.findings import line_number
from fmea_cli.output.views.batch import CheckView

RATED = [FLAT, "A,Leak,9,4,3"]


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
    assert [root.get(name) for name in ("tests", "failures", "errors")] == ["4", "1", "1"]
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
    first, second, *_ = fmea("check", *failing, lines(*RATED[:2]), "-f", "github").out.splitlines()
    assert first.startswith("::error file=a%2C b.xlsx,title=fmea max-rpn::") and "100%25" in first
    assert second.startswith("::error file=sheet.csv,line=2,")


def test_markdown(fmea, failing):
    assert "sheet 'P&amp;ID', cell B2: A (&lt;a&gt;" in fmea("check", *failing, "-f", "markdown").out


def scan(fmea, *arguments):
    return json.loads(fmea("check", *arguments, "--max-rpn", 50, "-f", "sarif").out)["runs"][0]


def fingerprints(fmea, *rows):
    results = scan(fmea, lines(FLAT, *rows))["results"]
    return [result["partialFingerprints"]["primaryLocationLineHash"] for result in results]


def test_a_fingerprint_follows_its_mode(fmea):
    leak, jam = fingerprints(fmea, "1,Leak,9,9,9", "2,Jam,5,5,5")
    assert fingerprints(fmea, "1,Hum,1,1,1", "2,Jam,9,9,8", "3,leak,5,5,5") == [jam, leak]
    assert fingerprints(fmea, "1,Fire,9,9,9") not in ([leak], [jam])
    first, second = fingerprints(fmea, "1,Leak,9,9,9", "2,Leak,5,5,5")
    assert fingerprints(fmea, "1,Leak,5,5,5", "2,Leak,9,9,9") == [second, first] != [first, first]


def test_every_code_has_a_description_and_help():
    texts = read_bundled(sarif.CODES)
    assert sorted(texts) == sorted(get_args(Code))
    assert all(sorted(text) == ["fix", "means"] and all(text.values()) for text in texts.values())


def test_a_result_with_no_file_has_a_location(fmea):
    Path("empty").mkdir()
    run = scan(fmea, "empty")
    assert run["results"][0]["locations"][0]["physicalLocation"]["artifactLocation"]["uri"] == "empty"
    assert run["tool"]["driver"]["rules"][0]["help"]["text"]
    assert not run["invocations"][0]["executionSuccessful"]


def test_paths_are_from_the_repositorys_root(fmea, monkeypatch):
    Path(".git").mkdir()
    lines(*RATED, name="plant/a.csv")
    Path("tools").mkdir()
    monkeypatch.chdir("tools")
    [result] = scan(fmea, "../plant")["results"]
    assert result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"] == "plant/a.csv"
    assert "file=plant/a.csv," in fmea("check", "../plant", "--max-rpn", 50, "-f", "github").out


def test_errors_are_kept_when_there_are_too_many_results(fmea, monkeypatch):
    monkeypatch.setattr(sarif, "MOST_RESULTS", 2)
    run = scan(fmea, lines(FLAT, "A,a,1,,1", "B,b,1,,1", "C,c,9,9,9"))
    assert [result["level"] for result in run["results"]] == ["error", "warning"]
    assert "2 of 3" in run["invocations"][0]["toolExecutionNotifications"][-1]["message"]["text"]


def test_an_annotation_gives_the_line_and_not_the_record():
    assert line_number(Diagnostic("error", "max-rpn", "", "a.csv", None, "B3", line=7)) == 7
    assert line_number(Diagnostic("error", "max-rpn", "", "a.csv", None, "B3")) == 3
    assert line_number(Diagnostic("error", "max-rpn", "", "a.xlsx", "FMEA", "B3")) is None


def test_a_fingerprint_goes_by_the_id_where_there_is_no_wording(fmea):
    first, second = (scan(fmea, lines("ID,S,O,D", f"{name},9,9,9"))["results"][-1] for name in ("R1", "R2"))
    assert first["partialFingerprints"] != second["partialFingerprints"]


def test_a_fingerprint_tells_sheets_apart_and_minds_no_case(fmea):
    def prints(sheets, *flags):
        return [result["partialFingerprints"] for result in scan(fmea, workbook(sheets), *flags)["results"]]

    uneven = f"{TREE}\nA,Leak,Wet,3,c,1,k,1\nB,Drip,Wet,2,c,1,k,1"
    assert prints({"East": uneven, "West": uneven})[1:] == prints({"West": uneven})
    lower, upper = (prints(f"{TREE}\nA,Leak,e,9,{cause},9,k,9", "--by", "action") for cause in ("ice", "ICE"))
    assert lower == upper != []


def test_junit_cases_of_one_code_and_cell_have_distinct_names():
    late = FileResult("a.csv", "failed", (Diagnostic("error", "overdue", "late"),) * 3)
    view = CheckView(Run(["a.csv"], [late], []))
    names = [case.get("name") for case in ElementTree.fromstring(junit.render(view)).iter("testcase")]
    assert names == ["overdue", "overdue (2)", "overdue (3)"]
