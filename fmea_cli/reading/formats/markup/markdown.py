"""Markdown: a grid for each table, and one for the text around them. Rows are numbered by their lines."""

import re
from collections.abc import Sequence

from fmea_cli.model.patterns import regex
from fmea_cli.reading.formats.document import Document, Text
from fmea_cli.reading.formats.grid import Grid, check_size
from fmea_cli.reading.formats.markdown_syntax import RULE, has_html_table, split_row
from fmea_cli.reading.formats.markup.markdown_inline import plain
from fmea_cli.reading.formats.markup.markdown_lines import Line, shown_lines

_TABLE_TAG = regex(r"<(/?)table\b", re.IGNORECASE)
_ROW_TAG = regex(r"</?t[rdh]\b", re.IGNORECASE)
_HEADING = regex(r" {0,3}(#{1,6})(?![#\d])|\s*<h([1-6])\b[^<>]*>", re.IGNORECASE)
_UNDERLINE = regex(r" {0,3}(?:(=+)|-{2,})\s*")
_BULLETS = regex(r"(?:\s*(?:>(?![=\d])|[-*+•]\s))*\s*")
_NO_TEXT = regex(r"[-*_=\s]*|\[[^\]^]+\]:\s*(?:<|#|\w+://).*")


def read_markdown(file: str, text: str) -> list[Grid]:
    check_size(file, text.count("\n"), 1)
    lines = [*shown_lines(text), Line(0, "")]
    document = Document(file)
    tables: list[tuple[str, bool, dict[int, list[Text]]]] = []
    is_open, at = False, 0
    front_matter = _front_matter(lines)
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
            from fmea_cli.reading.formats.markup.web_page import add_fragment

            add_fragment(document, block)
            at += len(block) - 1
        else:
            _add_prose(document, line, "" if at <= front_matter else following)
    for heading, is_quoted, rows in tables:
        document.add_table(rows, "markdown", heading, is_quoted=is_quoted)
    return document.grids()


def _front_matter(lines: Sequence[Line]) -> int:
    """How many lines it takes."""
    if lines[0].text.rstrip() != "---":
        return 0
    return next((at for at in range(1, len(lines)) if lines[at].text.rstrip() in ("---", "...")), 0)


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


def _add_prose(document: Document, line: Line, following: str) -> None:
    text, level = line.text, 0
    if line.is_code:
        document.add_prose(Text(text.lstrip("# \t")), 0, line.number)
        return
    if _NO_TEXT.fullmatch(text):
        return
    if heading := _HEADING.match(text):
        level = len(heading[1]) if heading[1] else int(heading[2])
        text = re.sub(r"\s#+$", "", text[heading.end() :].strip())
    else:
        text = _BULLETS.sub("", text, 1)
        if text == line.text and (underline := _UNDERLINE.fullmatch(following)):
            level = 1 if underline[1] else 2
    document.add_prose(plain(text), level, line.number)
