"""What was stored by earlier releases still opens, and what scripts read from its exports is still there."""

import csv
import json
import shutil
from pathlib import Path

import openpyxl
import pytest
from sheets import ROOT, ratings, refused

STORED = ROOT / "tests" / "stored"


@pytest.fixture(autouse=True)
def stored(in_empty_folder):
    shutil.copytree(STORED / "version-1", ".", dirs_exist_ok=True)


def holds(new, old):
    if isinstance(old, dict):
        return all(key in new and holds(new[key], value) for key, value in old.items() if key != "message")
    if isinstance(old, list):
        return len(new) == len(old) and all(map(holds, new, old))
    return new == old


def test_settings_a_scale_and_rules_give_the_same_json(fmea):
    assert holds(
        fmea("rank", "press.csv", "-f", "json").json, json.loads(Path("press.ranked.json").read_text())
    )


def test_the_csv_is_the_same(fmea):
    expected = Path("press.ranked.csv").read_text("utf-8-sig")
    assert fmea("rank", "press.csv", "-f", "csv").out == expected


def test_the_workbook_has_every_column_under_its_header(fmea):
    fmea("rank", "press.csv", "-o", "now.xlsx")
    then, now = (
        {
            header: cells
            for header, *cells in zip(*openpyxl.load_workbook(name)["Ranking"].values, strict=True)
        }
        for name in ("press.ranked.xlsx", "now.xlsx")
    )
    assert {header: now[header] for header in then} == then
    assert refused("press.ranked.xlsx", config=False)[0].code == "own-export"


def test_the_templates_are_read_once_filled_in(fmea):
    row = ["F1", "Pump", "Leak", "Spill", 7, "Wear", 3, "Look", 4, "New seal", "Design", 7, 1, 4]
    book = openpyxl.load_workbook("template.xlsx")
    book["FMEA"].append(row)
    book.save("template.xlsx")
    with open("template.csv", "a", newline="") as stream:
        csv.writer(stream).writerow(row)
    for name in ("template.xlsx", "template.csv"):
        assert ratings(name) == {"Leak": (7, 3, 4)}
        assert ratings(name, after_actions=True) == {"Leak": (7, 1, 4)}
        assert fmea("actions", name, "-f", "json").json["actions"][0]["owner"] == "Design"


def test_a_pinned_reading_gives_the_same_json(fmea):
    shutil.copytree(STORED / "version-2", ".", dirs_exist_ok=True)
    expected = json.loads(Path("mixer.ranked.json").read_text("utf-8"))
    assert holds(fmea("rank", "mixer.csv", "-f", "json").json["items"], expected["items"])


def test_a_baseline_written_under_a_tolerance_accepts_what_it_did_and_no_more(fmea):
    shutil.copytree(STORED / "version-2", ".", dirs_exist_ok=True)
    sheet = Path("mixer.csv")
    assert fmea("check", sheet).code == 0
    sheet.write_text(sheet.read_text().replace("Overload,9,5,9", "Overload,9,6,9"))
    assert fmea("check", sheet).code == 1
