from pathlib import Path

import pytest
from sheets import lines, ratings, text_file, workbook

ROWS = "Failure mode,S,O,D,RPN,Action,S,O,D\nRust,6,2,3,36,Paint,6,1,3\n\nNote: a draft"


def test_it_shows_tables_columns_rows_and_the_scale(fmea):
    book = workbook(
        {"Cover": "Pump", "FMEA": f"Pump\n{ROWS}", "Example": ROWS, "Key": "Ratings run from 1 to 6"}
    )
    found = fmea("inspect", book, "-f", "json").json
    table, example = found["tables"]
    assert (table["sheet"], table["header_rows"], example["kind"]) == ("FMEA", [2], "example")
    roles = {column["letter"]: column["role"] for column in table["columns"]}
    assert [roles[letter] for letter in "ABEFH"] == ["mode", "severity", "rpn", "action", "after-occurrence"]
    assert "B × C × D gives E" in table["columns"][1]["why"]
    assert [(row["row"], row["kind"]) for row in table["left_out"]] == [(4, "blank"), (5, "notes")]
    assert (found["scale"]["name"], found["scale"]["source"]) == ("1-6", "the legend on sheet 'Key'")
    assert [sheet["use"] for sheet in found["sheets"]] == ["no table", "analysis", "example", "no table"]
    assert "left out as an example" in fmea("inspect", book).out


@pytest.mark.parametrize(
    "text", ["Vika,Va,Es\nRust,6,2", "Failure mode,S,Es,O\nRust,66,2,2", "Vika,Va,Es\nRust,zork,blip"]
)
def test_it_works_on_a_file_that_is_refused(fmea, text):
    sheet = text_file(text)
    assert "fmea inspect" in fmea("rank", sheet).err
    done = fmea("inspect", sheet)
    assert (done.code, " Es " in done.out, "refuses" in done.out) == (0, True, True)
    assert (fmea("inspect", sheet, "--save").code, Path("fmea.yaml").exists()) == (2, False)


def test_saving_keeps_comments_and_other_entries(fmea):
    before = '# Our limits\nmax-rpn: 500  # agreed\nfiles:\n  "other.csv": {top: 3}\nstrict: no\n'
    Path("fmea.yaml").write_text(before)
    sheet = text_file(ROWS, "line/a [1].csv")
    for _ in range(2):
        assert fmea("inspect", sheet, "--save", "--scale", "1-7", "--blank", "inherit").code == 0
    saved = Path("fmea.yaml").read_text()
    assert set(before.splitlines()) < set(saved.splitlines())
    assert (saved.count("Failure mode"), "[O]#2" in saved) == (1, True)
    text_file("X," + ROWS.replace("\n", "\n,").replace("6,2,3", "6,,3"), sheet)
    assert ratings(sheet) == {"Rust": (6, (1, 7), 3)}


def test_a_pinned_column_that_is_gone_is_an_error(fmea):
    assert fmea("inspect", lines("Failure mode,S,O,D", "Rust,6,2,3"), "--save").code == 0
    lines("Failure mode,S,O,Cost", "Rust,6,2,3")
    lines("Failure mode,S,O,D", "Rust,6,2,3", name="other.csv")
    assert (fmea("rank", "sheet.csv").code, fmea("check", ".").code) == (2, 2)


def test_one_sheet_that_loses_a_pinned_column_is_an_error(fmea):
    sheets = {name: f"Vika,Va,Es\n{name},6,2" for name in "AB"}
    assert fmea("inspect", workbook(sheets), "--column", "mode=Vika,S=Va,O=Es", "--save").code == 0
    assert len(ratings("sheet.xlsx")) == 2
    assert fmea("rank", workbook(sheets | {"B": "Vika,Va,Zork\nB,9,9"})).code == 2


def test_a_stated_scale_is_pinned_with_its_direction_and_its_letters(fmea):
    key = "Likelihood\nA,Frequent\nB,Occasional\nC,Rare"
    book = workbook({"FMEA": "Failure mode,Severity (1 = worst; 4 = least),Likelihood\nFire,1,A", "Key": key})
    assert fmea("inspect", book, "--save").code == 0
    assert ("S=4-1" in Path("fmea.yaml").read_text(), ratings(book)) == (True, {"Fire": (4, 3)})
