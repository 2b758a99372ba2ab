import multiprocessing
import ntpath
import os
from pathlib import Path
from types import SimpleNamespace

import openpyxl
import pytest
from sheets import FLAT, lines, text_file, workbook
from verdicts import statuses

from fmea_cli.analysis.gate import batch, verdict
from fmea_cli.analysis.gate.discovery import Found, find_files
from fmea_cli.analysis.gate.verdict import Job
from fmea_cli.config import paths
from fmea_cli.output import folder_export


@pytest.fixture
def plant():
    workbook(f"{FLAT}\nA,Leak,4,,2", "plant/pump.xlsx")
    lines(FLAT, "B,Jam,2,2,2", name="plant/pump.csv")
    lines(FLAT, "C,Hum,4,,2", name="plant/hall/fan.csv")
    text_file("scale: 1-5", "plant/hall/fmea.yaml")
    text_file('# Notes\n\nNo table, "just words.', "plant/README.md")
    for passed_over in ("plant/~$pump.xlsx", "plant/.git/old.csv", "plant/photo.png"):
        text_file("junk", passed_over)
    return [
        ("plant/README.md", "skipped"),
        ("plant/hall/fan.csv", "passed"),
        ("plant/pump.csv", "passed"),
        ("plant/pump.xlsx", "passed"),
    ]


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_folder_with_each_files_own_settings(fmea, plant, jobs):
    done = fmea("batch", "plant", "plant/pump.csv", "-j", jobs, "-f", "json")
    assert (done.code, statuses(done)) == (0, plant)
    assert [file["top"]["score"] for file in done.json["files"][1:]] == [[8, 40], [8, 8], [8, 80]]
    assert [file["missing"] for file in done.json["files"][1:]] == [1, 0, 1]


def test_patterns(fmea, plant):
    assert statuses(fmea("batch", "plant/**/*.csv", "-f", "json")) == plant[1:3]


def test_one_bad_file_stops_no_other(fmea, plant):
    Path("plant/broken.xlsx").write_bytes(b"PK\x03\x04")
    done = fmea("batch", "plant", "-j", 2, "-f", "json")
    assert (done.code, statuses(done)) == (2, [plant[0], ("plant/broken.xlsx", "error"), *plant[1:]])


def test_findings_are_exit_1_and_no_worksheet_exit_2(fmea, plant):
    assert fmea("batch", "plant", "--max-rpn", 50).code == 1
    assert fmea("batch", "plant/*.md").code == fmea("batch", "plant/README.md").code == 2


def test_exports_mirror_the_folders_and_are_passed_over_next_time(fmea, plant):
    for _ in range(2):
        assert statuses(fmea("batch", "plant", "-o", "plant/out", "-j", 2, "-f", "json")) == plant
    written = sorted(path.relative_to("plant/out").as_posix() for path in Path("plant/out").rglob("*.*"))
    assert written == [
        "hall/fan.ranked.xlsx",
        "pump.csv.ranked.xlsx",
        "pump.xlsx.ranked.xlsx",
        "summary.xlsx",
    ]
    assert openpyxl.load_workbook("plant/out/summary.xlsx")["Summary"].max_row == 5


def test_a_worksheet_in_the_way_of_an_export_is_kept(fmea, plant):
    before = Path(workbook(f"{FLAT}\nA,Leak,4,2,2", "plant/summary.xlsx")).read_bytes()
    assert fmea("batch", "plant", "-o", "plant").code == 2
    assert Path("plant/summary.xlsx").read_bytes() == before


@pytest.mark.parametrize("name", ["out.csv", "out.md", "out.json", "out.html"])
def test_a_summary_as_one_file(fmea, plant, name):
    assert fmea("batch", "plant", "-o", name).code == 0
    assert "fan.csv" in Path(name).read_text("utf-8")


def test_no_two_exports_share_a_name(fmea):
    for name in ("p/fan.csv", "p/fan.tsv", "p/fan.csv.md", "p/FAN.csv"):
        lines(FLAT, "A,Hum,2,2,2", name=name)
    assert fmea("batch", "p", Path("p/fan.tsv").absolute(), "-o", "out", "--export-format", "csv").code == 0
    assert len({path.name.lower() for path in Path("out").glob("*.csv")}) == 4


def test_paths_on_two_drives(monkeypatch):
    for module in (folder_export, paths):
        monkeypatch.setattr(module, "os", SimpleNamespace(path=ntpath))
    files = [r"C:\plant\a.csv", r"D:\plant\a.csv"]
    assert list(folder_export._export_names([], files).values()) == [r"C\plant\a", r"D\plant\a"]
    assert paths.relative(files[1], r"C:\plant").replace("\\", "/") == "D:/plant/a.csv"


def test_no_more_workers_than_windows_allows(monkeypatch):
    monkeypatch.setattr(batch, "_in_parallel", lambda files, job, workers: workers)
    assert batch.run_batch([Found("a.csv", True)] * 100, Job({}), 96) == 61


def test_no_worksheet_writes_no_summary(fmea):
    text_file("Name,Price", "p/prices.csv")
    assert fmea("batch", "p", "-o", "out").code == 2
    assert not Path("out").exists()


@pytest.mark.skipif(multiprocessing.get_start_method() != "fork", reason="the workers must inherit the patch")
def test_a_worker_that_dies_loses_only_its_own_file(monkeypatch):
    load_files, parent = verdict.load_files, os.getpid()

    def load(files, settings):
        return os._exit(1) if files == ["5.csv"] and os.getpid() != parent else load_files(files, settings)

    monkeypatch.setattr(verdict, "load_files", load)
    files = [Found(lines(FLAT, "A,Hum,2,2,2", name=f"{at}.csv"), True) for at in range(16)]
    results = list(batch.run_batch(files, Job({}), 2))
    assert [result.status for result in results] == ["passed"] * 5 + ["error"] + ["passed"] * 10
    assert results[5].diagnostics[0].level == "error"


@pytest.mark.parametrize(
    ("allowed", "present", "spare", "expected"),
    [(3, 8, 1, 3), (None, 4, 1, 4), (None, None, 1, None), (3, 8, 0, None), (1, 8, 1, None)],
)
def test_large_batches_take_a_worker_for_each_core(monkeypatch, allowed, present, spare, expected):
    system = SimpleNamespace(path=os.path, cpu_count=lambda: present)
    if allowed:
        system.sched_getaffinity = {0: range(allowed)}.get
    monkeypatch.setattr(batch, "os", system)
    monkeypatch.setattr(batch, "_in_parallel", lambda files, job, workers: [workers])
    monkeypatch.setattr(batch, "judge", lambda job, found: None)
    Path("a.csv").write_bytes(b" " * (100_000 + spare))
    files = [Found(name, True) for name in ("a.csv", *"bcdefgh")]
    assert next(iter(batch.run_batch(files, Job({})))) == expected


def test_files_are_found_in_order_and_named_unless_they_changed():
    names = [text_file("Name,Price", name) for name in ("b.csv", "a.csv")]
    assert find_files(names).files == [Found("a.csv", True), Found("b.csv", True)]


def test_a_top_score_that_is_on_no_row_is_marked(fmea):
    lines("Failure mode,S,Cause,O,D", "Leak,7,Wear,4,1", ",,Frost,1,4", name="p/a.csv")
    lines(FLAT, "A,Hum,2,2,2", name="p/b.csv")
    summary = fmea("batch", "p").out
    assert "† 112" in summary and "† 8" not in summary and "† is on no row" in summary
    assert "†" not in fmea("batch", "p/b.csv").out
