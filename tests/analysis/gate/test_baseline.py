import json
import shutil
from pathlib import Path

import pytest
from sheets import FLAT, TREE, lines, text_file, workbook
from verdicts import check, diagnostics, findings, messages, statuses

from fmea_cli.analysis.gate.baseline import Known, Record, baseline_text, read_baseline
from fmea_cli.model import limits

HEADER = "ID,Item,Failure mode,S,O,D"
RATED = [FLAT, "A,Leak,9,4,3", "B,Jam,3,,3"]
UNRATED_AND_LOST = [("unchecked-risk", "C2"), ("unchecked-risk", "C3"), ("lost-worksheet", None)]
LIMIT = ("--max-rpn", 100)
USE = ("--baseline", "fmea-baseline.json")
STORED = Path(__file__).with_name("stored")


@pytest.fixture
def change(fmea):
    """Accepts one state of a worksheet, and checks another. A state is a list of lines, or sheets."""

    def write(state):
        if isinstance(state, dict):
            return workbook({name: "\n".join([HEADER, *rows]) for name, rows in state.items()})
        return lines(*([] if "Failure mode" in state[0] or state[0][:3] == "ID," else [HEADER]), *state)

    def run(before, after, *flags):
        assert check(fmea, write(before), *(flags or LIMIT), "--write-baseline").code == 0
        return check(fmea, write(after), *(flags or LIMIT), *USE)

    return run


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
    assert [entry["file"] for entry in json.loads(Path("fmea-baseline.json").read_text())["findings"]] == [
        "a.csv",
        "b.csv",
    ]
    assert fmea("check", "a.csv", "--baseline", "b.csv", "--write-baseline").code == 2
    assert Path("b.csv").read_text().startswith("ID")


@pytest.mark.parametrize(
    ("row", "is_accepted"),
    [
        ("9,Valve,Fails to open,6,6,6", True),
        (",VALVE,fails  to open,6,6,6", True),
        ("4,Vavle,Fails to open.,6,6,6", True),
        ("5,Vavle,Fails to open,6,6,6", False),
        ("4,Valve,Fails to close,6,6,6", False),
        ("4,Valve,Fails to open fully,6,6,6", False),
        ("4,Hatch,Fails to open,6,6,6", False),
        ("4,Valve,Fails to open,6,5,7", True),
        ("4,Valve,Fails to open,7,5,6", False),
        ("4,Valve,Fails to open,6,4,9", False),
        ("4,Valve,Fails to open,6,6,7", False),
        ("4,Valve,Fails to open,6,,6", False),
    ],
)
def test_only_the_same_mode_and_no_worse_is_excused(change, row, is_accepted):
    done = change(["1,Pipe,Drips,1,1,1", "4,Valve,Fails to open,6,6,6"], ["1,Pipe,Drips,1,1,1", row])
    assert findings(done) == [("max-rpn", "C3")] * (not is_accepted)
    assert len(messages(done, "baselined")) == is_accepted


@pytest.mark.parametrize(
    ("ratings", "words"),
    [("8,8,2", None), ("8,9,4", "with O 8."), ("8,6,1", None), ("8,4,6", None), ("9,8,1", "with S 8.")],
)
def test_worse_within_one_priority(change, ratings, words):
    done = change(["1,Pipe,Bursts,8,8,4"], [f"1,Pipe,Bursts,{ratings}"], "--max-ap", "L")
    assert [text.partition("The baseline has it ")[2] for text in messages(done, "max-ap")] == [words] * bool(
        words
    )


def test_a_limit_on_severity_minds_no_other_rating(change):
    assert change(["1,Pipe,Bursts,9,2,2"], ["1,Pipe,Bursts,9,8,8"], "--max-severity", 8).code == 0


def test_a_score_by_one_method_excuses_none_by_another(fmea):
    check(fmea, lines(*RATED[:2]), "--max-score", 2, "--write-baseline")
    assert check(fmea, "sheet.csv", "--max-score", 2, "-m", "er", *USE).code == 1


def test_a_mended_mode_does_not_pass_its_record_to_a_namesake(change):
    done = change(["1,Pipe,Leak,6,6,6", "2,Pipe,Leak,1,1,1"], ["1,Pipe,Leak,1,1,1", "2,Pipe,Leak,6,6,6"])
    assert findings(done) == [("max-rpn", "C3")]
    assert "Leak (max-rpn)" in messages(done, "stale-baseline")[0]


def test_namesakes_stay_accepted_when_renumbered_and_sorted(change):
    before = ["1,Pipe,Leak,1,1,1", "2,Pipe,Leak,6,6,6", "3,Pipe,Leak,6,8,6"]
    done = change(before, ["7,Pipe,Leak,6,5,6", "8,Pipe,Leak,1,1,1", "9,Pipe,Leak,6,7,6"])
    assert (done.code, messages(done, "stale-baseline")) == (0, [])


def test_each_record_excuses_one_finding(change):
    rows = [TREE, "A,Leak,e,2,c,,k,2", ",,,,d,2,k,2"]
    done = change(rows, [*rows, ",,,,f,,k,2"], "--no-missing")
    assert findings(done) == [("missing-rating", "F4")]


def test_an_id_decides_alone_without_mode_text(change):
    assert change(["ID,S,O,D", "R1,6,6,6", "R2,1,1,1"], ["ID,S,O,D", "R2,1,1,1", "R1,6,6,5"]).code == 0
    assert change(["ID,S,O,D", "R1,6,6,6", "R2,1,1,1"], ["ID,S,O,D", "R3,6,6,6", "R2,1,1,1"]).code == 1


def test_actions_are_known_by_their_cause(change):
    before = [TREE, "A,Leak,e,6,Seal wears,6,k,6", ",,,,Bolt loose,1,k,6"]
    flags = (*LIMIT, "--by", "action")
    assert change(before, [TREE, "A,Leak,e,6,Bolt loose,1,k,6", ",,,,Seal waers,5,k,6"], *flags).code == 0
    assert change(before, [TREE, "A,Leak,e,6,Seal wears,1,k,6", ",,,,Bolt loose,6,k,6"], *flags).code == 1


def test_an_inconsistent_effect_stays_accepted_when_rows_are_sorted(change):
    rows = ["A,Leak,Wet,7,c,2,k,2", "B,Drip,Wet,3,c,2,k,2"]
    assert change([TREE, *rows], [TREE, *rows[::-1]], "--strict").code == 0


BAD, GOOD, OTHER = "1,Pipe,Leak,6,6,6", "1,Pipe,Leak,1,1,1", "2,Fan,Hum,1,1,1"


@pytest.mark.parametrize(
    ("before", "after", "errors"),
    [
        ({"East": [BAD], "West": [GOOD]}, {"West": [BAD], "East": [GOOD]}, [("max-rpn", "West")]),
        ({"East": [BAD]}, {"East": [GOOD], "Copy": [BAD]}, [("max-rpn", "Copy")]),
        ({"East": [BAD], "West": [GOOD]}, {"West": [BAD]}, [("max-rpn", "West"), ("lost-worksheet", "East")]),
        ({"East": [BAD], "West": [OTHER]}, {"East": [BAD]}, [("lost-worksheet", "West")]),
        ({"East": [BAD]}, {"North": [OTHER]}, [("lost-worksheet", "East")]),
        ({"East": [BAD], "West": [OTHER]}, {"W": [OTHER], "E": [BAD]}, []),
        ({"East": [GOOD], "West": [BAD]}, {"E": [GOOD], "W": [BAD]}, []),
        ({"East": [GOOD], "West": [BAD]}, {"E": [BAD], "W": [GOOD]}, [("max-rpn", "E")]),
    ],
)
def test_sheets(change, before, after, errors):
    done = change(before, after)
    assert [(note["code"], note["sheet"]) for note in diagnostics(done) if note["level"] == "error"] == errors


def test_a_renamed_sheet_is_named(change):
    [message] = messages(change({"East": [BAD]}, {"Orient": [BAD]}), "stale-baseline")
    assert message.startswith("the sheet 'East' is now 'Orient'")
    assert messages(change({"East": [BAD]}, {"North": [OTHER]}), "stale-baseline") == []


def test_a_known_sheet_cannot_be_hidden(fmea):
    sheets = {"East": f"{HEADER}\n{OTHER}", "West": f"{HEADER}\n{GOOD}"}
    check(fmea, workbook(sheets), *LIMIT, "--write-baseline")
    assert findings(check(fmea, workbook(sheets, hidden=["West"]), *LIMIT, *USE)) == [
        ("lost-worksheet", None)
    ]


def test_a_skipped_sheet_is_not_taken_as_renamed(fmea):
    check(fmea, workbook({"East": f"{HEADER}\n{GOOD}"}), *LIMIT, "--write-baseline")
    book = workbook({"East": f"{HEADER}\n1,Pipe,Leak,,,\n2,Pipe,Jam,,,", "West": f"{HEADER}\n{OTHER}"})
    assert findings(check(fmea, book, *LIMIT, *USE)) == UNRATED_AND_LOST


@pytest.mark.parametrize("name", ["East", "Su\u0308d"])
def test_a_sheet_that_lost_its_header_is_not_taken_as_renamed(fmea, name):
    check(fmea, workbook({name: f"{HEADER}\n{GOOD}"}), *LIMIT, "--write-baseline")
    done = check(fmea, workbook({name: BAD, "West": f"{HEADER}\n{OTHER}"}), *LIMIT, *USE)
    assert ("lost-worksheet", None) in findings(done) and not messages(done, "stale-baseline")


def test_a_sheet_that_is_not_chosen_excuses_nothing_in_its_copy(fmea):
    check(fmea, workbook({"East": f"{HEADER}\n{BAD}"}), *LIMIT, "--write-baseline")
    book = workbook(dict.fromkeys(["East", "Copy"], f"{HEADER}\n{BAD}"))
    assert findings(check(fmea, book, *LIMIT, *USE, "--sheet", "Copy")) == [("max-rpn", "C2")]


def test_an_example_does_not_stand_in_for_a_deleted_sheet(change):
    done = change({"Pump": [GOOD], "Example": [OTHER]}, {"Example": [OTHER]})
    assert [note["sheet"] for note in diagnostics(done) if note["code"] == "lost-worksheet"] == ["Pump"]


@pytest.mark.parametrize(
    ("factors", "words"),
    [
        ("S (1-5),O,D", "severity 1-10 is now 1-5"),
        ("Severity (1 = worst; 5 = best),O,D", "severity 1-10 is now 5-1"),
        ("S (1-10),O (1-10),D (1-10)", None),
    ],
)
def test_ratings_are_accepted_only_on_their_own_scale(fmea, change, factors, words):
    done = change(["1,Pipe,Leak,5,4,4"], [f"ID,Item,Failure mode,{factors}", "1,Pipe,Leak,5,4,4"])
    assert findings(done) == [("different-scales", None)] * bool(words)
    assert all(f": {words}. " in text for text in messages(done, "different-scales"))
    assert check(fmea, "sheet.csv", *LIMIT, "--write-baseline").code == 0


@pytest.mark.parametrize(("names", "lost"), [("Bob Cy", "Ann"), ("Anne Bob Cy", ""), ("Ann Bob Cy Di", "")])
def test_a_known_member_cannot_drop_out(change, names, lost):
    before, after = (
        [f"Member,{HEADER}", *(f"{name},{GOOD}" for name in team.split())] for team in ("Ann Bob Cy", names)
    )
    done = change(before, after)
    assert findings(done) == [("lost-worksheet", None)] * bool(lost)
    assert all(f"ratings by {lost}, which" in text for text in messages(done, "lost-worksheet"))


def test_a_members_sheet_is_missed_once(change):
    done = change({"QA": [GOOD], "RD": [GOOD], "Ops": [GOOD]}, {"QA": [GOOD], "RD": [GOOD]}, "--team")
    assert [note["sheet"] for note in diagnostics(done) if note["level"] == "error"] == ["Ops"]


def test_a_nearer_config_does_not_hide_the_baseline_in_silence(fmea, plant):
    text_file(f"baseline: {USE[1]}", "fmea.yaml")
    text_file("scale: 1-10", "yard/fmea.yaml")
    assert "so baseline of fmea.yaml" in messages(check(fmea, "."), "shadowed-config")[0]


def test_one_sheet_can_be_checked_and_accepted_alone(fmea):
    book = workbook({"East": f"{HEADER}\n{BAD}", "West": f"{HEADER}\n{BAD}"})
    check(fmea, book, *LIMIT, "--write-baseline")
    whole = Path("fmea-baseline.json").read_text()
    done = check(fmea, book, *LIMIT, *USE, "--sheet", "East")
    assert (done.code, messages(done, "stale-baseline")) == (0, [])
    check(fmea, book, *LIMIT, "--sheet", "East", "--write-baseline")
    assert Path("fmea-baseline.json").read_text() == whole
    check(fmea, workbook({"East": f"{HEADER}\n{BAD}"}), *LIMIT, "--write-baseline")
    assert "West" not in Path("fmea-baseline.json").read_text()


def test_a_teams_baseline_outlives_the_order_of_its_sheets(change):
    assert change({"QA": [BAD], "RD": [BAD]}, {"RD": [BAD], "QA": [BAD]}, *LIMIT, "--team").code == 0


def test_a_known_factor_cannot_drop_out(change):
    done = change([HEADER, GOOD], ["ID,Item,Failure mode,S,O", "1,Pipe,Leak,9,9"], "--max-rpn", 90)
    assert done.code == 1 and "--column detection=" in messages(done, "lost-worksheet")[0]


@pytest.fixture
def plant(fmea):
    for name in ("plant/a.csv", "plant/hall/b.csv", "yard/c.csv"):
        lines(HEADER, GOOD, name=name)
    assert check(fmea, "plant", "yard", *LIMIT, "--write-baseline").code == 0


@pytest.mark.parametrize("place", [".", "plant", "plant/**/*.csv", "plant/*", "**/*.csv"])
@pytest.mark.parametrize("text", [None, BAD, "Rank,Score low,Score high\n1,2,3"])
def test_a_known_file_cannot_drop_out(fmea, plant, place, text):
    text_file(text, "plant/hall/b.csv") if text else Path("plant/hall/b.csv").unlink()
    done = check(fmea, place, *LIMIT, *USE)
    assert (done.code, len(messages(done, "lost-worksheet"))) == (2, 1)
    assert ("plant/hall/b.csv", "error") in statuses(done) and ("lost-worksheet", None) in findings(done)
    assert not any("plant/" in text for text in messages(done, "skipped-file"))
    renewed = check(fmea, place, *LIMIT, "--write-baseline")
    assert renewed.code == 0 and "no longer knows plant/hall/b.csv" in renewed.err
    assert sorted(read_baseline("fmea-baseline.json")) == ["plant/a.csv", "yard/c.csv"]


@pytest.mark.parametrize("place", ["yard", "plant/*.csv", "plant/a.csv"])
def test_a_file_outside_the_run_is_not_missed(fmea, plant, place):
    Path("plant/hall/b.csv").unlink()
    done = check(fmea, place, *LIMIT, *USE)
    assert done.code == 0
    assert ["plant/hall/b.csv" in text for text in messages(done, "skipped-file")] == [True]


def test_files_that_are_named_bring_no_note_on_the_others(fmea, plant):
    assert messages(check(fmea, "plant/a.csv", *USE), "skipped-file") == []


def test_a_folder_with_a_baseline_of_its_own_cannot_be_emptied(fmea, plant):
    text_file("baseline: known.json", "yard/fmea.yaml")
    check(fmea, "yard", "--write-baseline")
    Path("yard/c.csv").unlink()
    assert statuses(check(fmea, "."))[-1] == ("yard/c.csv", "error")
    check(fmea, ".", "--write-baseline")
    assert read_baseline("yard/known.json") == {}


def test_a_run_that_reads_nothing_writes_nothing(fmea):
    Path("empty").mkdir()
    assert check(fmea, "empty", "--write-baseline").code == 2
    assert not Path("fmea-baseline.json").exists()


def test_a_file_that_cannot_be_read_keeps_its_entries(fmea, plant):
    text_file(f"{HEADER}\n1,Pipe,Leak,66,1,1", "yard/c.csv")
    assert check(fmea, ".", "--write-baseline").code == 2
    assert read_baseline("fmea-baseline.json")["yard/c.csv"].sheets == ("",)


def test_accents_in_a_files_name(fmea):
    check(fmea, lines(HEADER, BAD, name="p/S\u00e4ge.csv"), *LIMIT, "--write-baseline")
    Path("p/S\u00e4ge.csv").rename("p/Sa\u0308ge.csv")
    assert check(fmea, "p", *LIMIT, *USE).code == 0


@pytest.mark.parametrize("version", [1, 2, 3])
def test_stored_baselines(fmea, version):
    shutil.copytree(STORED, "kiln")
    flags = ("kiln", "--max-rpn", 120, "--max-ap", "L", "--strict")
    done = check(fmea, *flags, "--baseline", f"kiln/version-{version}.json")
    assert (done.code, len(messages(done, "baselined"))) == (0, 7)
    assert any(f"version {version}" in note for note in messages(done, "stale-baseline")) == (version < 3)
    check(fmea, *flags, "--write-baseline", f"kiln/version-{version}.json")
    assert Path(f"kiln/version-{version}.json").read_bytes() == (STORED / "version-3.json").read_bytes()


def test_version_1_knows_no_sheets_and_excuses_no_reused_id(fmea):
    entry = {
        "file": "sheet.xlsx",
        "code": "max-rpn",
        "item": "Pipe",
        "mode": "Leak",
        "id": "1",
        "value": [216, 216],
    }
    text_file(json.dumps({"version": 1, "findings": [entry]}), "fmea-baseline.json")
    assert check(fmea, workbook({"A": f"{HEADER}\n{OTHER}", "B": f"{HEADER}\n{BAD}"}), *LIMIT, *USE).code == 0
    done = check(fmea, workbook(f"{HEADER}\n1,Pipe,Fire,6,6,6"), *LIMIT, *USE)
    assert (done.code, len(messages(done, "stale-baseline"))) == (1, 1)


@pytest.mark.parametrize(
    "entry",
    [
        '"value": [1]', '"value": [-Infinity, 1]',
        '"value": [1, NaN]', '"value": [1, Infinity]', '"value": ["a", "b"]', '"detail": 3',
        '"ratings": {"severity": null}', '"ratings": 3', '"colour": "red"', '"until": "soon"', '"until": 3',
        '"reason": 3', '"causes": ["Wear"]', '"causes": {"Wear": NaN}', '"causes": null', '"terms": 1',
    ],
)  # fmt: skip
def test_a_damaged_baseline_is_refused(fmea, entry):
    text_file(f'{{"version": 2, "findings": [{{"file": "sheet.csv", "code": "max-rpn", {entry}}}]}}', USE[1])
    assert findings(check(fmea, lines(*RATED), *USE)) == [("bad-baseline", None)]


def test_a_later_version_is_refused_and_an_empty_file_written_over(fmea):
    text_file('{"version": 4, "findings": []}', USE[1])
    assert check(fmea, lines(*RATED), *USE).code == check(fmea, "sheet.csv", "--write-baseline").code == 2
    Path(USE[1]).write_text("")
    assert [check(fmea, "sheet.csv", *flags).code for flags in (USE, ["--write-baseline"])] == [2, 0]


def test_a_score_with_no_upper_bound_reads_back():
    known = {"a.csv": Known((Record("max-score", value=(2, float("inf"))),), ("",), ("severity",))}
    assert "Infinity" not in baseline_text(known)
    assert read_baseline(text_file(baseline_text(known), "b.json")) == known


def test_actions_keep_their_modes_id(change):
    before, after = ([TREE, f"A,{mode},e,6,Seal,6,k,6", ",,,,Bolt,6,k,6"] for mode in ("Laeks", "Leaks"))
    assert change(before, after, *LIMIT, "--by", "action").code == 0


def test_namesakes_that_are_as_they_were_pair_with_their_own_records(change):
    rows = [TREE, "A,Leak,e,9,Wear,9,k,9", ",,,8,Wear,10,k,10"]
    assert (
        change(
            rows, [TREE, "A,Leak,e,8,Wear,10,k,10", ",,,9,Wear,9,k,9"], "--max-ap", "M", "--by", "action"
        ).code
        == 0
    )
    assert change(rows, [TREE, "A,Leak,e,8,Wear,10,k,10"], "--max-ap", "M", "--by", "action").code == 0


@pytest.mark.parametrize("header", ["ID,S,O,D", "Failure mode,S,O,D"])
def test_a_sheet_is_renamed_only_if_its_accepted_modes_are_there(fmea, header):
    check(fmea, workbook({"East": f"{header}\nR1,6,6,6"}), *LIMIT, "--write-baseline")
    assert check(fmea, workbook({"North": f"{header}\nR1,6,6,6"}), *LIMIT, *USE).code == 0
    assert check(fmea, workbook({"North": f"{header}\nR2,1,1,1"}), *LIMIT, *USE).code == 1
    mended = check(fmea, workbook({"East": f"{header}\nR1,1,1,1"}), *LIMIT, *USE)
    assert "no longer needs R1 (max-rpn)" in messages(mended, "stale-baseline")[0]


def test_a_file_that_the_baseline_never_knew_may_be_anything(fmea, plant):
    text_file("Name,Price", "plant/prices.csv")
    assert check(fmea, "plant", *USE).code == 0


def test_a_deep_pattern_also_misses_a_file_at_its_top(fmea, plant):
    Path("plant/a.csv").unlink()
    assert check(fmea, "plant/**/*.csv", *USE).code == 2


def test_a_fault_names_the_file_that_has_it(fmea):
    def files(*flags):
        return [note["file"] for note in diagnostics(check(fmea, lines(*RATED), *flags))]

    assert files("--baseline", "absent.json") == ["absent.json"]
    assert files("--beta", 1) == ["sheet.csv"]
    text_file("method: xyz", "fmea.yaml")
    assert files("--beta", 1) == ["fmea.yaml"]


def test_one_baseline_under_two_names_is_written_once(fmea):
    text_file("baseline: ../known.json", "east/fmea.yaml")
    text_file("baseline: ../known.json", "west/fmea.yaml")
    text_file("colour: red", "north/fmea.yaml")
    for folder in ("east", "west", "north"):
        lines(*RATED, name=f"{folder}/a.csv")
    assert check(fmea, ".", "--write-baseline").code == 2
    assert sorted(read_baseline("known.json")) == ["east/a.csv", "west/a.csv"]


def test_namesakes_without_ids_pair_worst_with_worst(change):
    def rows(*ratings):
        return [
            TREE,
            *(f"{'A,Leak' if not at else ','},e,6,Wear,{one},k,6" for at, one in enumerate(ratings)),
        ]

    assert change(rows(5, 9), rows(4, 8), *LIMIT, "--by", "action").code == 0
    assert change(rows(9, 10), rows(8, 9.5), *LIMIT, "--by", "action", "-m", "ap").code == 0
    # Two records excuse no third finding.
    assert change(rows(5, 9), rows(5, 5, 5), *LIMIT, "--by", "action").code == 1


def test_an_unchanged_namesake_keeps_its_record_when_a_worse_one_goes(change):
    before = [TREE, "A,Leak,e,5,Wear,9,k,9", ",,f,9,Wear,4,k,4"]
    after = [TREE, "A,Leak,f,9,Wear,4,k,4"]
    assert change(before, after, *LIMIT, "--by", "action").code == 0


def test_a_record_without_a_score_excuses_none(fmea):
    entry = {"file": "sheet.csv", "code": "max-rpn", "mode": "Leak", "id": "A"}
    text_file(json.dumps({"version": 1, "findings": [entry]}), USE[1])
    assert findings(check(fmea, lines(*RATED[:2]), *LIMIT, *USE)) == [("max-rpn", "B2")]


def test_accents_in_a_sheets_name(fmea, change):
    apart, whole = "Su\u0308d", "S\u00fcd"
    done = change({apart: [BAD], "West": [OTHER]}, {whole: [BAD], "West": [OTHER]})
    assert (done.code, messages(done, "stale-baseline")) == (0, [])
    change({apart: [BAD], "West": [OTHER]}, {apart: [BAD], "West": [OTHER]})
    check(fmea, "sheet.xlsx", *LIMIT, "--sheet", "West", "--write-baseline")
    done = check(fmea, "sheet.xlsx", *LIMIT, *USE)
    assert (done.code, messages(done, "stale-baseline")) == (0, [])
    assert messages(check(fmea, "sheet.xlsx", *LIMIT, *USE, "--sheet", "West"), "stale-baseline") == []
    done = change({apart: [GOOD]}, {apart: ["1,Pipe,Leak,,,", "2,Pipe,Jam,,,"], "West": [OTHER]})
    assert findings(done) == UNRATED_AND_LOST


def test_names_that_an_older_release_wrote_with_their_accents_apart(fmea):
    name = "Sa\u0308ge.csv"
    entry = {"file": name, "code": "max-rpn", "mode": "Leak", "id": "A", "value": [108, 108]}
    sheet = {"file": name, "sheets": [""], "factors": ["severity", "occurrence", "detection"]}
    text_file(json.dumps({"version": 2, "worksheets": [sheet], "findings": [entry]}), USE[1])
    done = check(fmea, lines(*RATED[:2], name=name), *LIMIT, *USE)
    assert (done.code, len(messages(done, "baselined"))) == (0, 1)


def test_a_finding_about_no_mode_is_kept_by_its_sheet_and_follows_a_rename(fmea):
    def rows(second):
        return f"{TREE}\nA,Leak,Wet,7,c,2,k,2\nB,Drip,Wet,{second},c,2,k,2"

    def run(**sheets):
        return check(fmea, workbook({name: rows(top) for name, top in sheets.items()}), "--strict", *USE)

    check(fmea, workbook({"East": rows(3), "West": rows(7)}), "--strict", "--write-baseline")
    assert [run(East=3, West=7).code, run(East=7, West=3).code, run(Orient=3, West=7).code] == [0, 1, 0]
    [note] = [note for note in diagnostics(run(East=7, West=7)) if note["code"] == "stale-baseline"]
    assert note["level"] == "note" and "needs wet (inconsistent-severity)" in note["message"]


def test_a_finding_about_no_mode_does_not_prove_a_rename(fmea):
    def rows(first, rating):
        return f"{TREE}\n{first},Wet,7,c,{rating},k,9\nB,Drip,Wet,3,c,1,k,1"

    check(fmea, workbook({"East": rows("A,Leak", 9)}), *LIMIT, "--strict", "--write-baseline")
    done = check(fmea, workbook({"North": rows("C,Fire", 1)}), *LIMIT, "--strict", *USE)
    assert findings(done) == [("lost-worksheet", None)]


def test_a_baseline_and_its_files_may_be_reached_through_links(fmea):
    lines(HEADER, BAD, name="plant/hall/a.csv")
    lines(HEADER, GOOD, name="plant/hall/b.csv")
    Path("short").symlink_to("plant/hall")
    check(fmea, "short", *LIMIT, "--write-baseline", "short/known.json")
    assert sorted(read_baseline("plant/hall/known.json")) == ["a.csv", "b.csv"]
    Path("known.json").symlink_to("plant/hall/known.json")
    Path("plant/hall/b.csv").unlink()
    lines(HEADER, GOOD, name="plant/hall/c.csv")
    assert statuses(check(fmea, "plant", *LIMIT, "--baseline", "known.json")) == [
        ("plant/hall/a.csv", "passed"),
        ("plant/hall/b.csv", "error"),
        ("plant/hall/c.csv", "passed"),
    ]


def test_a_baseline_is_written_in_the_order_of_its_files(fmea):
    for name in ("b.csv", "a.csv"):
        check(fmea, lines(*RATED, name=name), "--write-baseline")
    assert [entry["file"] for entry in json.loads(Path(USE[1]).read_text())["worksheets"]] == [
        "a.csv",
        "b.csv",
    ]


@pytest.mark.parametrize(("spare", "errors"), [(0, []), (-1, [("too-large", None)])])
def test_a_baseline_has_a_limit_on_its_size(fmea, monkeypatch, spare, errors):
    check(fmea, lines(*RATED), "--write-baseline")
    monkeypatch.setattr(limits, "FILE_BYTES", Path(USE[1]).stat().st_size + spare)
    assert findings(check(fmea, "sheet.csv", *USE)) == errors


def test_a_known_example_is_not_taken_as_renamed(change):
    done = change({"Example": [BAD]}, {"Example": [BAD], "Pump": [OTHER]})
    assert findings(done) == [("lost-worksheet", None)]
    done = change({"Example": [BAD]}, {"Example": [BAD], "Sample": [OTHER]})
    assert (done.code, messages(done, "stale-baseline")) == (0, [])


def test_an_example_with_an_accent_does_not_stand_in_either(change):
    name = "Example Su\u0308d"
    assert findings(change({"Pump": [GOOD], name: [OTHER]}, {name: [OTHER]})) == [("lost-worksheet", None)]


def test_a_text_file_that_is_lost_names_no_sheet(fmea):
    check(fmea, lines(HEADER, BAD), *LIMIT, "--write-baseline")
    Path(workbook(f"{HEADER}\n{OTHER}")).replace("sheet.csv")
    found = diagnostics(check(fmea, "sheet.csv", *LIMIT, *USE))
    assert [note["sheet"] for note in found if note["code"] == "lost-worksheet"] == [None]


def test_known_files_that_a_search_leaves_out_are_named_once_and_in_order(fmea, plant):
    for name in "zyxw":
        check(fmea, lines(HEADER, GOOD, name=f"plant/{name}.csv"), "--write-baseline")
    text_file(f"baseline: ../{USE[1]}", "yard/fmea.yaml")
    [message] = messages(check(fmea, "yard", Path("yard/c.csv").absolute()), "skipped-file")
    assert "plant/a.csv, plant/hall/b.csv, plant/w.csv, plant/x.csv, plant/y.csv, plant/z.csv," in message


def test_a_warning_about_a_sheet_is_not_known_by_its_words(fmea):
    check(fmea, lines("ID,Failure mode,Severity", "A,Leak,2"), "--strict", "--write-baseline")
    assert [entry.detail for entry in read_baseline(USE[1])["sheet.csv"].records] == [""]


@pytest.mark.parametrize(
    ("ratings", "code"), [("9,9,9", 0), ("9,9,8", 0), ("9,10,9", 1), ("8,10,10", 1), ("10,10,10", 1)]
)
def test_a_tolerance_hides_no_rise(change, ratings, code):
    assert change(["1,Pipe,Leak,9,9,9"], [f"1,Pipe,Leak,{ratings}"], *LIMIT, "--tolerance", 1).code == code


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([",,,,Grit,3,k,5", ",,,,Age,1,k,5"], ""),
        ([",,,,Gritt,3,k,5", ",,,,Age,2,k,5", ",,,,Heat,2,k,5"], ""),
        ([",,,,,,Second check,4"], ""),
        ([",,,,Heat,3,k,5"], "without the cause 'Heat', which breaks the limit by itself."),
        ([",,,,Heat,4,k,"], "with a lower score."),
        ([",,,,Age,3,k,5"], "without the cause 'Age', which breaks the limit by itself."),
        ([",,,,Grit,4,k,5"], "with a lower score for the cause 'Grit'."),
    ],
)
def test_each_cause_over_the_limit_is_accepted_by_name(change, rows, words):
    first = [TREE, "A,Leak,e,8,Wear,4,k,5"]
    done = change([*first, ",,,,Grit,3,k,5", ",,,,Age,1,k,5"], [*first, *rows])
    assert "".join(error.partition("has it ")[2] for error in messages(done, "max-rpn")) == words
    assert done.code == bool(words)


@pytest.mark.parametrize(
    "flags",
    [LIMIT, ("--max-ap", "L"), ("-m", "given", "--max-score", 100), ("-m", "er", "--max-score", 5)],
)
def test_a_new_cause_fails_under_any_limit(change, flags):
    rows = [f"{TREE},RPN", "A,Leak,e,8,Wear,6,k,5,240"]
    assert change(rows, rows, *flags).code == 0
    assert change(rows, [*rows, ",,,,Heat,6,k,5,240"], *flags).code == 1


def test_a_mode_that_was_over_the_limit_on_no_row_has_no_cause_accepted(change):
    rows = [TREE, "A,Leak,e,8,Wear,4,k,1", ",,,,Age,1,k,5"]
    assert change(rows, [*rows, ",,,,Heat,4,k,5"]).code == 1


def test_a_score_on_no_row_is_marked_whatever_the_method(fmea):
    sheet = lines(TREE, "A,Leak,e,8,Wear,4,k,1", ",,,,Age,1,k,5", "B,Jam,f,8,Grit,4,k,4")
    for method in ("rpn", "ap"):
        found = sorted(messages(check(fmea, sheet, *LIMIT, "-m", method), "max-rpn"))
        assert [message.count("†") for message in found] == [2, 0]
        assert found[0].endswith("it combines S 8 in D2, O 4 in F2, D 5 in H3.")


def accept(fmea, rows, *terms, today="2030-01-01"):
    return check(fmea, lines(HEADER, *rows), *LIMIT, "--write-baseline", "--today", today, *terms)


def terms_in_the_file():
    entries = json.loads(Path(USE[1]).read_text())["findings"]
    return {entry["mode"]: (entry.get("reason"), entry.get("until")) for entry in entries}


def test_an_acceptance_is_listed_until_its_last_day_and_then_fails(fmea):
    accept(fmea, [BAD], "--reason", "Deviation 12", "--until", "2030-06-30")
    done = check(fmea, "sheet.csv", *LIMIT, *USE, "--today", "2030-06-30")
    assert (done.code, messages(done, "baselined")) == (
        0,
        ["1 (Leak): RPN 216 exceeds the limit of 100. Accepted until 2030-06-30: Deviation 12."],
    )
    done = check(fmea, "sheet.csv", *LIMIT, *USE, "--today", "2030-07-01")
    assert done.code == 1 and "only until 2030-06-30: Deviation 12." in messages(done, "max-rpn")[0]


def test_entries_keep_their_terms_and_a_grown_one_its_end(fmea):
    accept(fmea, [BAD, "2,Fan,Hum,6,6,6"], "--reason", "First", "--until", "2030-06-30")
    accept(fmea, ["1,Pipe,Leak,6,6,5", "2,Fan,Hum,7,6,6", "3,Lid,Pops,6,6,6"], "--reason", "Second")
    grown, added = ("Second", "2030-06-30"), ("Second", None)
    assert terms_in_the_file() == {"Leak": ("First", "2030-06-30"), "Hum": grown, "Pops": added}


def test_only_a_new_end_renews_an_acceptance_that_has_lapsed(fmea):
    accept(fmea, [BAD], "--reason", "First", "--until", "2030-06-30")
    assert accept(fmea, [BAD], today="2030-07-01").code == 1
    assert accept(fmea, [BAD], "--until", "2030-12-31", today="2030-07-01").code == 0
    assert terms_in_the_file() == {"Leak": ("First", "2030-12-31")}


@pytest.mark.parametrize(
    "flags", [("--reason", "Why"), ("--until", "2030-01-01"), ("--write-baseline", "--until", "June")]
)
def test_terms_need_a_baseline_to_write_and_a_real_date(fmea, flags):
    done = fmea("check", lines(*RATED), *flags)
    assert (done.code, flags[-2] in done.err, Path(USE[1]).exists()) == (2, True, False)


def test_a_doubt_stays_accepted_until_it_grows_even_if_one_sheet_is_written_alone(fmea):
    def book(*rows):
        return workbook({"Pump": f"{HEADER}\n{OTHER}", "Instructions": "\n".join([HEADER, *rows])})

    assert [code for code, _ in findings(check(fmea, book(BAD), *LIMIT))] == ["unchecked-risk"]
    check(fmea, book(BAD), *LIMIT, "--write-baseline")
    check(fmea, book(BAD), *LIMIT, "--write-baseline", "--sheet", "Pump")
    assert check(fmea, book(BAD), *LIMIT, *USE).code == 0
    assert fmea("check", book(BAD), *LIMIT, *USE, "-f", "sarif").code == 0
    assert check(fmea, book("1,Pipe,Leak,6,7,6"), *LIMIT, *USE).code == 1
