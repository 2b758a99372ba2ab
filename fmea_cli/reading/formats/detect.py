"""Opening a file and telling its format by its content."""

import sys
from pathlib import Path

from fmea_cli.model import limits
from fmea_cli.model.diagnostics import Diagnostic, refusal
from fmea_cli.reading.formats import delimited, markdown
from fmea_cli.reading.formats.encoding import decode
from fmea_cli.reading.formats.grid import Grid

STDIN = "-"
_ZIP, _COMPOUND_FILE = b"PK", b"\xd0\xcf\x11\xe0"
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
MARKDOWN_SUFFIXES = (".md", ".markdown")
SUFFIXES = (*WORKBOOK_SUFFIXES, ".csv", ".tsv", *MARKDOWN_SUFFIXES)
_OTHER_FORMATS = {
    b"%pdf": "a PDF",
    b"<?xml": "XML",
    b"<html": "a web page",
    b"<!doctype html": "a web page",
    b"<table": "a web page",
    b"{\\rtf": "an RTF document",
    b"\x89png": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"\x1f\x8b": "a gzip archive",
}


def read_grids(file: str, encoding: str | None) -> tuple[list[Grid], list[Diagnostic]]:
    data = _read_bytes(file)
    if not data.strip():
        raise refusal("damaged-file", "the file is empty. Save or export it again.", file)
    if data.startswith(_COMPOUND_FILE) or (data.startswith(_ZIP) and data[2:3] < b"\x09"):
        from fmea_cli.reading.formats.workbook import read_workbook

        return read_workbook(file, data, is_zip=data.startswith(_ZIP)), []
    opening = data[:200].removeprefix(b"\xef\xbb\xbf").lstrip().lower()
    for start, kind in _OTHER_FORMATS.items():
        if opening.startswith(start):
            message = f"this is {kind}, not a worksheet. Save the table as .xlsx or CSV from a spreadsheet."
            raise refusal("unsupported-format", message, file)
    if opening.startswith(b"version https://git-lfs"):
        raise refusal("damaged-file", "this is only a Git LFS pointer. Run `git lfs pull`.", file)
    text, diagnostics = decode(file, data, encoding)
    if markdown.has_table(text):
        return markdown.read_tables(file, text), diagnostics
    if Path(file).suffix.lower() in MARKDOWN_SUFFIXES and not delimited.is_table(text):
        return [], diagnostics
    grid = delimited.read_delimited(file, text)
    if Path(file).suffix.lower() in WORKBOOK_SUFFIXES and max(map(len, grid.rows), default=0) < 3:
        raise refusal("damaged-file", "this is not a workbook. Restore it, or save it again.", file)
    return [grid], diagnostics


def _read_bytes(file: str) -> bytes:
    try:
        with open(sys.stdin.fileno() if file == STDIN else file, "rb", closefd=file != STDIN) as stream:
            data = bytearray()
            while len(data) <= limits.FILE_BYTES and (chunk := stream.read(4 * limits.MEGABYTE)):
                data += chunk
    except FileNotFoundError:
        raise refusal("unreadable-file", "there is no such file. Check the path.", file) from None
    except IsADirectoryError:
        raise refusal("unreadable-file", "this is a folder. Use `fmea batch` for folders.", file) from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise refusal("unreadable-file", f"cannot be read: {reason}.", file) from None
    if len(data) > limits.FILE_BYTES:
        raise limits.too_large(file, "the file is too large", limits.megabytes(limits.FILE_BYTES))
    return bytes(data)
