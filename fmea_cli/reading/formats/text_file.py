"""Telling which format a file that is no workbook is in."""

from pathlib import Path

from fmea_cli.model.diagnostics import Diagnostic, refusal
from fmea_cli.model.patterns import regex
from fmea_cli.reading.formats import other_formats
from fmea_cli.reading.formats.delimited.reader import is_table, read_delimited
from fmea_cli.reading.formats.encoding import decode
from fmea_cli.reading.formats.grid import Grid
from fmea_cli.reading.formats.markup.markdown_syntax import has_html_table, has_table
from fmea_cli.reading.formats.other_formats import unsupported
from fmea_cli.reading.formats.suffixes import (
    DELIMITED_SUFFIXES,
    DOCUMENT_SUFFIXES,
    MARKDOWN_SUFFIXES,
    PAGE_SUFFIXES,
    WORKBOOK_SUFFIXES,
)

_PAGE_START = regex(r"(?is)(?:\s|<\?xml[^<>]*>|<!--.*?-->)*+<(?:!doctype\s+html|html|head|body)[\s>]")
_TABLE_START = regex(r"(?i)<table[\s>]")


def read_text_file(file: str, data: bytes, encoding: str | None) -> tuple[list[Grid], list[Diagnostic]]:
    opening = data[:200].removeprefix(b"\xef\xbb\xbf").lstrip().lower()
    if other := other_formats.by_signature(opening):
        raise unsupported(file, other)
    if opening.startswith(b"version https://git-lfs"):
        raise refusal("damaged-file", "this is only a Git LFS pointer. Run `git lfs pull`.", file)
    text, diagnostics = decode(file, data, encoding)
    return _read_text(file, text, Path(file).suffix.lower()), diagnostics


def _read_text(file: str, text: str, suffix: str) -> list[Grid]:
    is_fields = is_table(text)
    if _is_page(text, suffix, is_fields):
        from fmea_cli.reading.formats.markup.web_page import read_page

        grids = read_page(file, text)
        # A sign-in page saved under a worksheet's name must not pass for a file with nothing to check.
        if len(grids) == 1 and suffix in (*WORKBOOK_SUFFIXES, *DELIMITED_SUFFIXES):
            raise unsupported(file, other_formats.EMPTY_PAGE)
        return grids
    if has_table(text) or (suffix in MARKDOWN_SUFFIXES and (not is_fields or has_html_table(text))):
        return _read_markdown(file, text)
    if other := other_formats.by_syntax(text) or (None if is_fields else other_formats.by_name(suffix)):
        raise unsupported(file, other)
    if not is_fields and suffix not in DELIMITED_SUFFIXES and has_html_table(text):
        return _read_markdown(file, text)
    grid = read_delimited(file, text)
    if suffix in (*WORKBOOK_SUFFIXES, *DOCUMENT_SUFFIXES) and max(map(len, grid.rows), default=0) < 3:
        raise refusal("damaged-file", f"this is no {suffix} file. Restore it, or save it again.", file)
    return [grid]


def _is_page(text: str, suffix: str, is_fields: bool) -> bool:
    """Markdown may start with a tag, and a field of CSV may hold a whole table."""
    if "<" not in text:
        return False
    if _PAGE_START.match(text):
        return suffix not in MARKDOWN_SUFFIXES or not has_table(text)
    if suffix in MARKDOWN_SUFFIXES or has_table(text):
        return False
    start = text[:4096].lstrip()
    if start.startswith("<?xml") or not _TABLE_START.search(text):
        return suffix in PAGE_SUFFIXES and start.startswith("<")
    if start.startswith("<"):
        return not is_fields or suffix not in DELIMITED_SUFFIXES or bool(_TABLE_START.match(start))
    return not is_fields and suffix in (*PAGE_SUFFIXES, *WORKBOOK_SUFFIXES)


def _read_markdown(file: str, text: str) -> list[Grid]:
    from fmea_cli.reading.formats.markup.markdown import read_markdown

    return read_markdown(file, text)
