"""Input past a limit is refused, and odd but ordinary input is ranked, both under a cap on memory."""

import json
import resource
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
from sheets import FLAT, lines, patched, process, refused, text_file, workbook

import fmea_cli
from fmea_cli.model import limits

SHEET = "xl/worksheets/sheet1.xml"
TEXT = f"Item,{FLAT}\nPump,A,Leak,7,2,3\n,B,Jam,4,5,6"


def capped(*arguments):
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))
        resource.setrlimit(resource.RLIMIT_CPU, (60, 60))

    return process("rank", *arguments, "--format", "json", preexec_fn=cap)


def assert_refused(done, words=b"the limit is"):
    assert done.returncode == 2
    assert words in done.stderr


@pytest.mark.parametrize(
    "ending",
    [
        b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>',
        b'<row r="1048576"><c r="XFD1048576" s="0"/></row></sheetData>',
        b'</sheetData><mergeCells><mergeCell ref="A2:A1048576"/></mergeCells>',
    ],
)
def test_far_cells_and_endless_merges_are_ordinary(ending):
    done = capped(patched(workbook(TEXT), SHEET, lambda xml: xml.replace(b"</sheetData>", ending)))
    items = json.loads(done.stdout)["items"]
    assert [(item["item"], item["rows"], item["score"][0]) for item in items] == [
        ("Pump", [3], 120),
        ("Pump", [2], 42),
    ]


def test_a_file_too_large():
    with open("sheet.csv", "wb") as stream:
        stream.truncate(8 * limits.FILE_BYTES)
    assert_refused(capped("sheet.csv"))


def test_a_workbook_that_unpacks_too_large():
    with ZipFile(workbook(TEXT), "a", ZIP_DEFLATED) as archive:
        archive.writestr("xl/filler.xml", b" ")
        archive.filelist[-1].file_size = limits.UNPACKED_BYTES
    assert_refused(capped("sheet.xlsx"))


@pytest.mark.parametrize(
    "rest",
    ["\nA" * (limits.ROWS + 1), "\n" * (20 * limits.ROWS), ",x" * limits.COLUMNS],
    ids=["rows", "blank rows", "columns"],
)
def test_too_many_rows_or_columns(rest):
    Path("sheet.csv").write_text(FLAT + rest + "\nA,Leak,7,2,3")
    assert_refused(capped("sheet.csv"))


def test_a_team_too_large():
    rows = [f"A,Leak,7,2,3,Rater {number}" for number in range(limits.MEMBERS + 1)]
    assert len(fmea_cli.load(lines(f"{FLAT},Member", *rows[1:])).members) == limits.MEMBERS
    assert refused(lines(f"{FLAT},Member", *rows))[0].code == "too-large"
    assert not fmea_cli.load("sheet.csv", column={"member": "none"}).members


@pytest.mark.parametrize(
    "text",
    [
        "# " + "x" * limits.YAML_BYTES,
        "scale: " + "[" * 30 + "]" * 30,
        "a0: &a0 [x, x]\n" + "\n".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]" for n in range(1, 60)),
    ],
    ids=["size", "nesting", "aliases"],
)
def test_yaml_past_its_limits(text):
    text_file(text, "fmea.yaml")
    assert "the limit is" in refused(lines(FLAT, "A,Leak,7,2,3"))[0].message


def test_yaml_nested_without_end():
    text_file("scale: " + "[" * 100_000, "fmea.yaml")
    assert_refused(capped(lines(FLAT, "A,Leak,7,2,3")), b"nest")
