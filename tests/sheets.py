"""Making small worksheets, and reading results briefly."""

import csv
import io
import subprocess
import sys
from pathlib import Path
from textwrap import dedent
from xml.sax.saxutils import escape
from zipfile import ZipFile

import openpyxl
import pytest
import xlwt

import fmea_cli

ROOT = Path(__file__).parent.parent
SAMPLES = ROOT / "sample_worksheets"
TREE = "ID,Failure mode,Effect,S,Cause,O,Control,D"
FLAT = "ID,Failure mode,S,O,D"


def text_file(text, name="sheet.csv", encoding="utf-8"):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_bytes((dedent(text).strip("\n") + "\n").encode(encoding))
    return name


def lines(*rows, name="sheet.csv"):
    return text_file("\n".join(rows), name)


def cells(text):
    """CSV text as rows, with whole numbers as numbers."""
    rows = csv.reader(io.StringIO(dedent(text).strip("\n")))
    return [[int(cell) if cell.isdigit() else cell or None for cell in row] for row in rows]


def workbook(sheets, name="sheet.xlsx", merges=(), hidden=()):
    """`sheets` is CSV text, rows, or either by sheet name. Merges apply to the first sheet."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in (sheets if isinstance(sheets, dict) else {"FMEA": sheets}).items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if title in hidden else "visible"
        for row in cells(rows) if isinstance(rows, str) else rows:
            sheet.append(row)
    for merge in merges:
        book.worksheets[0].merge_cells(merge)
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    book.save(name)
    return name


def _spans(merges):
    bounds = map(openpyxl.utils.range_boundaries, merges)
    return {(top - 1, left - 1): (bottom - top + 1, right - left + 1) for left, top, right, bottom in bounds}


def xls(rows, name="sheet.xls", merges=()):
    book = xlwt.Workbook()
    sheet, spans = book.add_sheet("FMEA"), _spans(merges)
    for r, row in enumerate(rows):
        for c, value in enumerate(row):
            if (r, c) in spans:
                sheet.write_merge(r, r + spans[r, c][0] - 1, c, c + spans[r, c][1] - 1, value)
            elif value is not None:
                sheet.write(r, c, value)
    book.save(name)
    return name


def ods(rows, name="sheet.ods", merges=()):
    spans = _spans(merges)

    def cell(place, value):
        down, across = spans.get(place, (1, 1))
        kind = f'office:value-type="float" office:value="{value}"' if isinstance(value, int) else ""
        text = "" if value is None else f"<text:p>{escape(str(value))}</text:p>"
        size = f'table:number-rows-spanned="{down}" table:number-columns-spanned="{across}"'
        return f"<table:table-cell {kind} {size}>{text}</table:table-cell>"

    body = "".join(
        f"<table:table-row>{''.join(cell((r, c), value) for c, value in enumerate(row))}</table:table-row>"
        for r, row in enumerate(rows)
    )
    spaces = " ".join(
        f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text")
    )
    table = f'<table:table table:name="FMEA">{body}</table:table>'
    with ZipFile(name, "w") as archive:
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml", f"<office:document-content {spaces}>{table}</office:document-content>"
        )
    return name


def patched(name, part, change):
    """Rewrite one part of a zipped workbook."""
    with ZipFile(name) as archive:
        parts = {member: archive.read(member) for member in archive.namelist()}
    with ZipFile(name, "w") as archive:
        for member, content in parts.items():
            archive.writestr(member, change(content) if member == part else content)
    return name


def brief(interval):
    return interval.low if interval.low == interval.high else tuple(interval)


def ratings(source, **options):
    """Each item's ratings by its mode, else its ID; a known rating as a plain number."""
    ranking = fmea_cli.rank(source, **options)
    found = {item.mode or item.id: tuple(map(brief, item.ratings.values())) for item in ranking}
    assert len(found) == len(ranking)
    return found


def scores(source, *method, **options):
    return {item.id: brief(item.score) for item in fmea_cli.rank(source, *method, **options)}


def ranks(source, *method, **options):
    return {item.id: item.rank for item in fmea_cli.rank(source, *method, **options)}


def notices(source, *method, **options):
    found = fmea_cli.rank(source, *method, **options).diagnostics
    return [(note.code, note.cell) for note in found if note.code != "layout"]


def refused(source, *method, **options):
    with pytest.raises(fmea_cli.FmeaError) as raised:
        fmea_cli.rank(source, *method, **options)
    return raised.value.diagnostics


def process(*arguments, **options):
    """Runs the command as a process of its own."""
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "timeout": 120} | options
    return subprocess.run([sys.executable, "-m", "fmea_cli", *map(str, arguments)], check=False, **options)


def markdown(text):
    """CSV text as a pipe table."""
    header, *rows = csv.reader(io.StringIO(dedent(text).strip("\n")))
    return "".join(f"| {' | '.join(row)} |\n" for row in (header, ["---"] * len(header), *rows))


def order(source, *method, **options):
    return [item.mode for item in fmea_cli.rank(source, *method, **options)]


def codes(source, *method, **options):
    return [code for code, _ in notices(source, *method, **options)]


def styled(name, change):
    """Call `change` with the first sheet of a workbook."""
    book = openpyxl.load_workbook(name)
    change(book.worksheets[0])
    book.save(name)
    return name
