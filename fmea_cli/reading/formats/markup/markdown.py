"""Markdown: a grid for each table, and one for the text around them. Rows are numbered by their lines."""

import re
from collections.abc import Sequence

from fmea_cli.model.patterns import regex
from fmea_cli.reading.formats.document import Document, Text
from fmea_cli.reading.formats.grid import Grid, check_size
from fmea_cli.reading.formats.markup.markdown_inline import plain
from fmea_cli.reading.formats.markup.markdown_lines import Line, shown_lines
from fmea_cli.reading.formats.markup.markdown_syntax import RULE, has_html_table, split_row
from fmea_cli.reading.formats.markup.web_page import add_fragment

_TABLE_TAG = regex(r"<(/?)table\b", re.IGNORECASE)
_ROW_TAG = regex(r"</?t[rdh]\b", re.IGNORECASE)
_HEADING_TAG = regex(r"\s*<h([1-6])\b", re.IGNORECASE)


def read_markdown(file: str, text: str) -> list[Grid]:
    check_size(file, text.count("\n"), 1)
    lines = [*shown_lines(text), Line(0)]
    document = Document(file)
    tables: list[tuple[str, bool, dict[int, list[Text]]]] = []
    is_open, at = False, 0
    while at < len(lines) - 1:
        line, following = lines[at], lines[at + 1].text
        at += 1
        if RULE.match(line.text):
            continue
        if "|" in line.text and not is_open and RULE.match(following):
            tables.append((document.heading, line.is_code, {}))
            is_open = True
        # Rows after a blank line or a heading still belong to the table, unless they start a new one.
        if tables and (line.text.lstrip().startswith("|") or (is_open and "|" in line.text)):
            tables[-1][2][document.number(line.number)] = list(map(plain, split_row(line.text)))
            continue
        is_open = False
        if block := _html_block(lines, at - 1):
            add_fragment(document, {line.number: line.text for line in block})
            at += len(block) - 1
        else:
            _add_prose(document, line)
    for heading, is_quoted, rows in tables:
        document.add_table(rows, "markdown", heading, is_quoted=is_quoted)
    return document.grids()


def _html_block(lines: Sequence[Line], first: int) -> Sequence[Line]:
    """The lines of the HTML table that starts here, unless it only frames pipe tables."""
    if lines[first].is_code or not has_html_table(lines[first].text + "\n"):
        return ()
    depth, last = 0, first
    for at in range(first, len(lines)):
        text = lines[at].text
        if RULE.match(text):
            return ()
        depth += sum(-1 if is_end else 1 for is_end in _TABLE_TAG.findall(text))
        if depth <= 0:
            return lines[first : at + 1]
        if _ROW_TAG.search(text) or _TABLE_TAG.search(text):
            last = at
    return lines[first : last + 1]


def _add_prose(document: Document, line: Line) -> None:
    if line.is_code:
        document.add_prose(Text(line.text.lstrip("# \t")), 0, line.number)
    else:
        tag = _HEADING_TAG.match(line.text)
        document.add_prose(plain(line.text.lstrip("• \t")), int(tag[1]) if tag else line.level, line.number)
