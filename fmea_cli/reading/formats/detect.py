"""Opening a file and telling its format by its content."""

import re
import sys
from pathlib import Path

from fmea_cli.model import limits
from fmea_cli.model.diagnostics import Diagnostic, refusal
from fmea_cli.reading.formats import delimited, markdown, other_formats
from fmea_cli.reading.formats.encoding import decode
from fmea_cli.reading.formats.grid import Grid
from fmea_cli.reading.formats.other_formats import unsupported

STDIN = "-"
_ZIP, _COMPOUND_FILE = b"PK", b"\xd0\xcf\x11\xe0"
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
MARKDOWN_SUFFIXES = (".md", ".markdown")
SUFFIXES = (*WORKBOOK_SUFFIXES, ".csv", ".tsv", *MARKDOWN_SUFFIXES)
_PAGE_SUFFIXES = (".html", ".htm", ".xhtml")
_PAGE_START = re.compile(r"(?is)(?:\s|<\?xml[^<>]*>|<!--.*?-->)*+<(?:!doctype\s+html|html|head|body)[\s>]")
_TABLE_START = re.compile(r"(?i)<table[\s>]")


def read_grids(file: str, encoding: str | None) -> tuple[list[Grid], list[Diagnostic]]:
    data = _read_bytes(file)
    if not data.strip():
        raise refusal("damaged-file", "the file is empty. Save or export it again.", file)
    if data.startswith(_COMPOUND_FILE) or (data.startswith(_ZIP) and data[2:3] < b"\x09"):
        from fmea_cli.reading.formats.workbook import read_workbook

        return read_workbook(file, data, is_zip=data.startswith(_ZIP)), []
    opening = data[:200].removeprefix(b"\xef\xbb\xbf").lstrip().lower()
    if other := other_formats.by_signature(opening):
        raise unsupported(file, other)
    if opening.startswith(b"version https://git-lfs"):
        raise refusal("damaged-file", "this is only a Git LFS pointer. Run `git lfs pull`.", file)
    text, diagnostics = decode(file, data, encoding)
    return _read_text(file, text, Path(file).suffix.lower()), diagnostics


def _read_text(file: str, text: str, suffix: str) -> list[Grid]:
    is_fields = delimited.is_table(text)
    if _is_page(text, suffix, is_fields):
        from fmea_cli.reading.formats.web_page import read_page

        grids = read_page(file, text)
        # A sign-in page saved under a worksheet's name must not pass for a file with nothing to check.
        if len(grids) == 1 and suffix in SUFFIXES:
            raise unsupported(file, other_formats.EMPTY_PAGE)
        return grids
    if markdown.has_table(text) or (suffix in MARKDOWN_SUFFIXES and not is_fields):
        return markdown.read_markdown(file, text)
    if other := other_formats.by_syntax(text) or (
        None if is_fields else other_formats.by_hints(text, suffix)
    ):
        raise unsupported(file, other)
    if not is_fields and suffix not in SUFFIXES and markdown.has_html_table(text):
        return markdown.read_markdown(file, text)
    grid = delimited.read_delimited(file, text)
    if suffix in WORKBOOK_SUFFIXES and max(map(len, grid.rows), default=0) < 3:
        raise refusal("damaged-file", "this is not a workbook. Restore it, or save it again.", file)
    return [grid]


def _is_page(text: str, suffix: str, is_fields: bool) -> bool:
    """Markdown may start with a tag, and a field of CSV may hold a whole table."""
    if "<" not in text:
        return False
    if _PAGE_START.match(text):
        return suffix not in MARKDOWN_SUFFIXES or not markdown.has_table(text)
    if suffix in MARKDOWN_SUFFIXES or markdown.has_table(text):
        return False
    start = text[:4096].lstrip()
    if start.startswith("<?xml") or not _TABLE_START.search(text):
        return suffix in _PAGE_SUFFIXES and start.startswith("<")
    if start.startswith("<"):
        return not is_fields or suffix not in (".csv", ".tsv") or bool(_TABLE_START.match(start))
    return not is_fields and suffix in (*_PAGE_SUFFIXES, *WORKBOOK_SUFFIXES)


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
