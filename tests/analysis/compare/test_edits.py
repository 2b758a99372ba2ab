"""The revision log of `diff OLD NEW`."""

from pathlib import Path

import openpyxl
import pytest
from sheets import lines, workbook

HEADER = "Failure mode,Effect,S,Cause,O,Prevention control,Detection control,D,Action,Owner,Due,Status"
WEAR = "Drip,Puddle,5,Wear,3,Grease,Look,4,New washer,Ann,2026-05-01,Open"
GRIT = "Drip,Puddle,5,Grit,2,Sieve,Look,4,,,,"


def diff(fmea, *rows, options=("-f", "json")):
    old, new = lines(HEADER, WEAR, GRIT, name="old.csv"), lines(HEADER, *rows, name="new.csv")
    return fmea("diff", old, new, *options)


@pytest.mark.parametrize(
    ("rows", "edits"),
    [
        ([GRIT.replace("Sieve", "SIEVE "), WEAR], []),
        ([WEAR.replace("Wear", "Age"), GRIT], [("cause", "Wear", "Age")]),
        ([WEAR, GRIT.replace("Puddle", "Flood")], [("effect", None, "Flood")]),
        ([WEAR, GRIT.replace("Look", "")], [("control", "Look", None)]),
        (
            [WEAR.replace("Grease,Look", ",Gauge"), GRIT],
            [("control", "Grease", None), ("control", "Look", "Gauge")],
        ),
        (
            [WEAR.replace("Ann,2026-05-01,Open", "Bo,2026-07-01,Done"), GRIT],
            [("owner", "Ann", "Bo"), ("due", "2026-05-01", "2026-07-01"), ("status", "Open", "Done")],
        ),
        (
            [WEAR.replace("New washer,Ann,2026-05-01,Open", ",,,"), GRIT],
            [
                ("action", "New washer", None),
                ("owner", "Ann", None),
                ("due", "2026-05-01", None),
                ("status", "Open", None),
            ],
        ),
    ],
)
def test_each_edit_is_listed(fmea, rows, edits):
    [item] = diff(fmea, *rows).json["items"]
    assert [(edit["field"], edit["old"], edit["new"]) for edit in item["edits"]] == edits
    assert item["change"] == ("edited" if edits else "unchanged")


@pytest.mark.parametrize("suffix", ["txt", "csv", "md", "html", "xlsx"])
def test_every_format_shows_an_edit(fmea, suffix):
    diff(fmea, WEAR.replace("Wear", "Limescale"), GRIT, options=("-o", f"log.{suffix}"))
    if suffix == "xlsx":
        assert list(openpyxl.load_workbook("log.xlsx")["Edits"].values)[1][3:] == (
            "cause",
            "Wear",
            "Limescale",
        )
    else:
        shown = [line for line in Path(f"log.{suffix}").read_text("utf-8").split("\n") if "Limescale" in line]
        assert any("Wear" in line for line in shown)


def test_a_control_is_followed_where_detection_is_not_rated(fmea):
    old, new = (
        lines("Failure mode,S,O,Current controls", f"Drip,5,3,{control}", name=f"{control}.csv")
        for control in ("Look", "Gauge")
    )
    [item] = fmea("diff", old, new, "-f", "json").json["items"]
    assert item["edits"] == [{"field": "control", "old": "Look", "new": "Gauge"}]


def test_a_doubt_is_named_only_if_it_is_new_or_changed(fmea):
    def revision(name, draft):
        header = "Failure mode,S,O,D\n"
        return workbook({"FMEA": header + "Drip,5,3,2\nHum,2,2,2", "Guidance": header + draft}, name)

    old, new = (
        revision("old.xlsx", "Crack,4,4,4\nSnap,3,3,3"),
        revision("new.xlsx", "Burst,9,9,9\nSnap,8,3,3\nCrack,4,4,4"),
    )
    found = fmea("diff", old, new, "-f", "json").json["diagnostics"]
    assert [note["cell"] for note in found if note["code"] == "unchecked-risk"] == ["A2", "A3"]


def test_a_rating_that_the_modes_highest_hides_is_a_change(fmea):
    [item] = diff(fmea, WEAR, GRIT.replace("Grit,2", "Grit,3")).json["items"]
    assert (item["change"], item["detail"], item["edits"]) == ("re-rated", "O 2 → 3 for 'Grit'", [])


def test_second_ratings_and_actions_taken_are_compared(fmea):
    header, row = "Failure mode,S,O,D,Action,Actions taken,New S,New O,New D", "Drip,5,3,4,Seal,{},5,{},4"
    old = lines(header, row.format("Fitted", 1), name="old.csv")
    new = lines(header, row.format("Fell off", 3), name="new.csv")
    [item] = fmea("diff", old, new, "-f", "json").json["items"]
    assert item["detail"] == "O after the action 1 → 3"
    assert [(edit["field"], edit["new"].endswith("Fell off")) for edit in item["edits"]] == [("status", True)]
