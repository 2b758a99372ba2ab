"""The marks of a table in Markdown. Every text file is searched for them."""

import re

from fmea_cli.model.patterns import regex

RULE = regex(r"^(?=[^\r\n]*\|)(?=[^\r\n]*-)[-|: \t>]++\r?$", re.MULTILINE)
_CELL_END = regex(r"(?<!\\)\|")
_HTML_TABLE = regex(r"^[ \t>]*(?:<[^<>]*>[^<>|`\n]*)*?<table[\s>]", re.IGNORECASE | re.MULTILINE)


def has_table(text: str) -> bool:
    return "|" in text and any(len(split_row(rule[0])) > 1 for rule in RULE.finditer(text))


def has_html_table(text: str) -> bool:
    return "<" in text and bool(_HTML_TABLE.search(text))


def split_row(line: str) -> list[str]:
    cells = _CELL_END.split(line.lstrip("> \t").rstrip().removeprefix("|"))
    if not cells[-1]:
        cells.pop()
    return [cell.strip() for cell in cells]
