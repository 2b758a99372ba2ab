"""Whatever can shrink what is checked fails, or is named."""

import os
import re
from pathlib import Path

import pytest
import yaml
from sheets import FLAT, ROOT, lines, text_file, workbook
from verdicts import check, diagnostics, findings, messages, statuses

BAD, GOOD = (FLAT, "A,Leak,7,7,7"), (FLAT, "A,Leak,2,2,2")


@pytest.mark.parametrize("name", ["text", "json", "markdown", "junit", "sarif", "github"])
def test_every_format_names_the_limits_and_what_was_skipped(fmea, name):
    workbook({"Open": "\n".join(GOOD), "Shelved": "Notes"}, "p/a.xlsx", hidden=["Shelved"])
    text_file("Name,Price", "p/prices.csv")
    lines(*BAD, name="p/.attic/b.csv")
    done = fmea("check", "p", "--max-rpn", 77, "-f", name)
    assert done.code == 0
    assert [word for word in ("Shelved", "prices.csv", ".attic", "RPN 77") if word not in done.out] == []


def test_what_a_search_passes_over(fmea):
    lines(*GOOD, name="p/a.csv")
    for name in ("p/.b.csv", "p/~$c.xlsx", "p/d.numbers", "p/.git/e.csv", "p/photo.png"):
        lines(*BAD, name=name)
    text_file("Rank,Score low,Score high\n1,2,3", "p/ranked.csv")
    Path("p/away").symlink_to("nowhere")
    os.mkfifo("p/pipe.csv")
    done = check(fmea, "p", "--max-rpn", 99, "--strict")
    assert (done.code, statuses(done)) == (0, [("p/a.csv", "passed")])
    assert sorted(text.removeprefix("passed over as ") for text in messages(done, "skipped-file")) == [
        "a broken link: p/away.",
        "a format that is not read: p/d.numbers.",
        "a lock file: p/~$c.xlsx.",
        "an export of fmea: p/ranked.csv.",
        "hidden: p/.b.csv.",
        "no plain file: p/pipe.csv.",
    ]
    assert "lock file" in messages(check(fmea, "p/a.csv", "p/~$c.xlsx"), "skipped-file")[0]
    assert check(fmea, "p/a.csv", "p/~$gone.xlsx").code == check(fmea, "p/ranked.csv", "p").code == 2


def test_linked_folders_are_followed_once_and_a_file_goes_by_its_own_path(fmea):
    lines(*GOOD, name="p/real/a.csv")
    lines(*BAD, name="far/b.csv")
    for link, target in {
        "p/alias": "real",
        "p/far": "../far",
        "p/real/loop": "..",
        "p/c.csv": "real/a.csv",
    }.items():
        Path(link).symlink_to(target)
    assert statuses(check(fmea, "p", "--max-rpn", 99)) == [
        ("p/far/b.csv", "failed"),
        ("p/real/a.csv", "passed"),
    ]


def test_a_place_with_no_worksheet_is_named(fmea):
    lines(*GOOD, name="p/a.csv")
    text_file("Name,Price", "q/prices.csv")
    done = check(fmea, "p", "q")
    assert (done.code, messages(done, "no-worksheets")) == (
        0,
        ["no worksheet was found in q. Check the path."],
    )
    assert check(fmea, "p", "q", "--strict").code == check(fmea, "p", "r/*.csv").code == 2


def test_patterns_that_no_shell_expanded(fmea):
    lines(*BAD, name="p [old]/Mu\u0308hle/a.csv")
    for path in ("p [old]/*/*.csv", "p*/M\u00fchle/?.csv", "p [old]/M\u00fchle/a.csv"):
        assert check(fmea, path, "--max-rpn", 99).code == 1
    lines(*GOOD, name="p [old]/Mu\u0308hle/b.csv")
    text_file("junk", "p [old]/Mu\u0308hle/~$b.csv")
    assert fmea("rank", "p*/*/*.csv", "--team", "-f", "json").json["members"] == {"a": 0.5, "b": 0.5}
    assert [fmea(name, "p*/*/*.csv", "--team").code for name in ("gaps", "explain", "audit", "diff")] == [
        0
    ] * 4


@pytest.mark.parametrize("name", ["fmea.yml", ".fmea.yaml", "FMEA.yaml", "fmea.yaml.txt", "p/fmea.yml"])
def test_misnamed_settings_are_refused(fmea, name):
    text_file("# Ours\nmax-rpn: 99", name)
    done = check(fmea, lines(*BAD, name="p/a.csv"))
    assert done.code == 2 and "Rename it" in messages(done, "bad-config")[0]
    assert [check(fmea, "p", *flags).code for flags in (["--config", name], ["--no-config"])] == [1, 0]


def test_a_second_settings_file_is_refused_but_a_workflow_is_none(fmea):
    text_file("scale: 1-10", "fmea.yaml")
    text_file("max-rpn: 99", "fmea.yml")
    assert "Move them" in fmea("rank", lines(*BAD)).err
    text_file("on: [push]\njobs:\n  fmea: {strict: true}", "fmea.yml")
    assert check(fmea, "sheet.csv").code == 0


def test_settings_behind_a_broken_link_are_refused(fmea):
    Path("fmea.yaml").symlink_to("nowhere")
    assert check(fmea, lines(*BAD)).code == 2


@pytest.mark.parametrize(
    ("inner", "flags", "is_named"),
    [
        ("scale: 1-10", [], True),
        ("max-rpn: 500", [], False),
        ("max-rpn:", [], False),
        ("scale: 1-10", ["--max-rpn", 500], False),
        ("scale: 1-10", ["--config", "p/fmea.yaml"], False),
    ],
)
def test_limits_that_a_nearer_config_hides(fmea, inner, flags, is_named):
    text_file("strict: no\nfiles:\n  'p/*': {max-rpn: 99}\n  'q/*': {max-ap: M}", "fmea.yaml")
    text_file(inner, "p/fmea.yaml")
    lines(*BAD, name="p/a.csv")
    lines(*GOOD, name="q/a.csv")
    done = check(fmea, "p", "q", *flags)
    assert (done.code, findings(done, "warning")) == (0, [("shadowed-config", None)] * is_named)
    assert all("so max-rpn of fmea.yaml" in text for text in messages(done, "shadowed-config"))
    assert check(fmea, "p", *flags, "--strict").code == is_named


@pytest.mark.parametrize("place", [".", "p/a.csv"])
@pytest.mark.parametrize(
    ("entry", "code", "count"),
    [
        ("'pp/*.csv': {max-ap: L}", 1, 1),
        ("'pp/*.csv': {scale: 1-5}", 0, 1),
        ("'q/*.csv': {max-ap: L}", 0, 0),
        ("'Mu\u0308hle.csv': {max-ap: L}", 0, 0),
    ],
)
def test_a_pattern_that_matches_nothing(fmea, place, entry, code, count):
    text_file(f"files:\n  {entry}", "fmea.yaml")
    lines(*GOOD, name="p/a.csv")
    lines(*GOOD, name="q/m\u00fchle.csv")
    done = check(fmea, place)
    assert (done.code, len(messages(done, "unused-pattern"))) == (code, count)


def test_a_config_from_elsewhere_finds_its_files_here(fmea):
    text_file("files:\n  b.csv: {max-ap: L}", "ci/settings.yaml")
    lines(*GOOD, name="b.csv")
    assert check(fmea, lines(*GOOD), "--config", "ci/settings.yaml").code == 0


@pytest.mark.parametrize(
    ("pattern", "name", "status"),
    [
        ("p/b.csv", "b.csv", "error"),
        ("b.*", "b.csv", "error"),
        ("b.*", "b.md", "skipped"),
        ("p/", "b.csv", "skipped"),
        ("*.csv", "b.csv", "skipped"),
        ("?.csv", "b.csv", "skipped"),
    ],
)
def test_a_file_that_the_config_names_must_be_a_worksheet(fmea, pattern, name, status):
    text_file(f"files:\n  '{pattern}': {{scale: 1-10}}", "fmea.yaml")
    lines(*GOOD, name="p/a.csv")
    text_file("Lost its header", f"p/{name}")
    assert statuses(check(fmea, "p"))[1] == (f"p/{name}", status)


def test_a_pattern_whose_only_file_is_no_worksheet_fails(fmea):
    text_file("files:\n  'q/*': {max-rpn: 99}", "fmea.yaml")
    lines(*GOOD, name="p/a.csv")
    text_file("A,Leak,7,7,7", "q/b.csv")
    assert findings(check(fmea, ".")) == [("unused-pattern", None)]


@pytest.fixture
def hook(fmea):
    """Runs the hook as pre-commit does, with the changed files that its pattern selects."""
    [entry] = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text())

    def run(*changed, flags=()):
        assert all(re.search(entry["files"], name) for name in changed)
        return fmea(*entry["entry"].split()[1:], *flags, "-f", "json", *changed)

    return run


def test_the_hook_skips_what_a_search_skips(hook):
    text_file("max-rpn: 99", "fmea.yaml")
    names = [
        text_file("Name,Price", "fmea/prices.csv"),
        text_file("Rank,Score low,Score high\n1,2,3", "fmea/ranked.csv"),
        text_file("# Notes", "fmea/README.md"),
        lines(*BAD, name="fmea/.attic/a.csv"),
        text_file("jobs: {}", ".github/workflows/fmea.yml"),
    ]
    lines(*BAD, name="fmea/pump.csv")
    assert hook(*names).code == hook(names[1]).code == 0
    assert hook(*names, "fmea/pump.csv").code == 1
    assert hook("fmea/absent.csv").code == 2


@pytest.mark.parametrize("changed", ["fmea.yaml", "fmea/ours.yaml", "fmea-baseline.json"])
def test_the_hook_checks_what_changed_settings_govern(hook, changed):
    text_file("{}", changed)
    text_file("max-rpn: 99", "fmea.yaml")
    lines(*BAD, name="plant/pump.csv")
    assert statuses(hook(changed)) == [("plant/pump.csv", "failed")]


@pytest.mark.parametrize("name", ["ci/baseline.json", ".ci/baseline.json"])
def test_the_hook_checks_what_a_changed_baseline_knows(fmea, hook, name):
    check(fmea, lines(*BAD, name="plant/pump.csv"), "--write-baseline", name)
    assert hook(name, flags=["--max-rpn", 99, "--baseline", name]).code == 1


def test_a_link_that_is_named_or_broken_must_be_a_worksheet(fmea):
    lines(*GOOD, name="p/a.csv")
    text_file("Name,Price", "p/prices.csv")
    for link, target in {"p/z.csv": "a.csv", "link.csv": "p/prices.csv"}.items():
        Path(link).symlink_to(target)
    assert statuses(check(fmea, "p", "link.csv")) == [("link.csv", "error"), ("p/a.csv", "passed")]
    Path("p/a.csv").unlink()
    assert ("p/z.csv", "error") in statuses(check(fmea, "p"))


def test_a_config_stands_for_its_folder(fmea):
    text_file("max-rpn: 99", "p/fmea.yaml")
    lines(*BAD, name="p/a.csv")
    assert statuses(check(fmea, "p/fmea.yaml")) == [("p/a.csv", "failed")]
    assert statuses(check(fmea, "p/q/fmea.yaml")) == [("p/q/fmea.yaml", "error")]


def test_changed_files_above_hidden_or_absent(fmea, monkeypatch):
    lines(*BAD, name="a.csv")
    lines(*BAD, name="p/.attic/b.csv")
    text_file("{}", "q/fmea.json")
    monkeypatch.chdir("p")
    done = check(fmea, "--changed", "../a.csv", ".attic/b.csv", "absent.txt", "../q/fmea.json")
    assert statuses(done) == [("../a.csv", "passed"), ("absent.txt", "error")]
    assert messages(done, "skipped-file") == ["passed over as hidden: .attic/b.csv."]
    assert messages(done, "no-worksheets") == []


KNOWN = ("--baseline", "known.json")


@pytest.mark.parametrize(
    ("folder", "place"),
    [
        ("p [old]", "p [old]"),
        ("real", "link"),
        ("Mu\u0308hle", "M\u00fchl?/*"),
        ("M\u00fchle", "Mu\u0308hl?/*"),
    ],
)
def test_a_known_file_is_missed_however_its_place_is_written(fmea, folder, place):
    kept, lost = (lines(*GOOD, name=f"{folder}/{name}.csv") for name in "ab")
    Path("link").symlink_to(folder)
    check(fmea, folder, *KNOWN, "--write-baseline")
    Path(lost).unlink()
    assert [status for _, status in statuses(check(fmea, place, *KNOWN))] == ["passed", "error"]
    assert check(fmea, kept, *KNOWN, "--strict").code == 0


def test_a_pattern_with_its_accents_apart_misses_a_known_file(fmea):
    lines(*GOOD, name="Mu\u0308hle/a.csv")
    lost = lines(*GOOD, name="Mu\u0308hle/b.csv")
    check(fmea, ".", *KNOWN, "--write-baseline")
    os.chdir("Mu\u0308hle")
    Path("..", lost).unlink()
    assert check(fmea, "*.csv", "--baseline", "../known.json").code == 2


def test_settings_under_two_names_are_reported_once(fmea):
    text_file("files:\n  gone.csv: {scale: 1-5}\n  lost.csv: {strict: true}", "fmea.yaml")
    lines(*GOOD, name="a.csv")
    found = diagnostics(check(fmea, "a.csv", Path(lines(*GOOD, name="p/b.csv")).absolute()))
    assert [
        (note["level"], note["message"].partition(". ")[0]) for note in found if note["level"] != "note"
    ] == [
        ("warning", "the pattern 'gone.csv' matches no worksheet"),
        ("error", "the pattern 'lost.csv' matches no worksheet, so its strict checks nothing"),
    ]


def test_a_file_outside_its_folder_does_not_use_a_pattern(fmea):
    text_file("files:\n  b.csv: {max-ap: L}", "p/fmea.yaml")
    lines(*GOOD, name="b.csv")
    assert findings(check(fmea, lines(*GOOD, name="p/a.csv"))) == [("unused-pattern", None)]


def test_hidden_limits_are_listed_in_order(fmea):
    text_file("strict: true\nmax-rpn: 9\nno-missing: true\nmax-ap: L\nmax-severity: 3", "fmea.yaml")
    text_file("scale: 1-10", "p/fmea.yaml")
    [message] = messages(check(fmea, lines(*GOOD, name="p/a.csv")), "shadowed-config")
    assert "so max-ap, max-rpn, max-severity, no-missing, strict of" in message


def test_a_pattern_passes_over_what_a_folder_would(fmea):
    lines(*GOOD, name="p/a.csv")
    text_file("junk", "p/~$a.csv")
    text_file("junk", "p/photo.png")
    done = check(fmea, "./p/*")
    assert statuses(done) == [("p/a.csv", "passed")]
    assert messages(done, "skipped-file") == ["passed over as a lock file: p/~$a.csv."]


def test_a_folder_that_cannot_be_listed_is_an_error(fmea, monkeypatch):
    for name in ("p/a.csv", "p/shut/b.csv"):
        lines(*GOOD, name=name)
    listdir = os.listdir
    monkeypatch.setattr(os, "listdir", lambda path: listdir("absent" if path == "p/shut" else path))
    assert statuses(check(fmea, "p")) == [("p/a.csv", "passed"), ("p/shut", "error")]


def test_a_folder_goes_by_its_own_name_before_a_link_to_it(fmea):
    lines(*GOOD, name="p/hall/a.csv")
    for link in ("p/annex", "p/wing"):
        Path(link).symlink_to("hall")
    assert statuses(check(fmea, "p")) == [("p/hall/a.csv", "passed")]


def test_the_hook_works_in_a_checkout_under_a_hidden_folder(fmea):
    file = Path(lines(*BAD, name=".cache/repo/a.csv")).absolute()
    assert check(fmea, "--changed", file, "--max-rpn", 99).code == 1
