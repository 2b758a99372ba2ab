"""Pipe tables in Markdown. Each table is a grid, numbered by its lines."""

import html
import re

from fmea_cli.reading.formats.grid import Grid, check_size

_RULE = re.compile(r"^(?=[^\r\n]*\|)(?=[^\r\n]*-)[-|: \t>]++\r?$", re.MULTILINE)
_CELL_END = re.compile(r"(?<!\\)\|")
_BREAK = re.compile(r"<br\s*/?>", re.IGNORECASE)
_WRAPPED = re.compile(r"(\*\*|__|\*|`)((?:(?!\1).)+)\1")
_ESCAPED = re.compile(r"\\([!-/:-@\[-`{-~])")


def has_table(text: str) -> bool:
    if "|" not in text:
        return False
    return any(len(_cells(rule[0])) > 1 for rule in _RULE.finditer(text))


def read_tables(file: str, text: str) -> list[Grid]:
    check_size(file, text.count("\n"), 1)
    tables: list[tuple[str, list[int]]] = []
    lines = re.split(r"\r\n?|\n", text)
    heading, is_open = "", False
    for number, line in enumerate(lines, 1):
        if _RULE.match(line):
            if number > 1 and "|" in lines[number - 2] and not is_open:
                tables.append((heading, [number - 1]))
                is_open = True
        elif tables and (line.lstrip().startswith("|") or (is_open and "|" in line)):
            # Rows after a blank line or a heading still belong to the table, unless they start a new one.
            if is_open or not _RULE.match(lines[number] if number < len(lines) else ""):
                tables[-1][1].append(number)
        else:
            is_open = False
            if line.startswith("#"):
                heading = line.strip("# \t")
    grids = []
    for heading, numbers in tables:
        rows = [_cells(lines[number - 1]) for number in numbers]
        check_size(file, len(rows), max(map(len, rows)))
        grids.append(Grid(None, rows, numbers, syntax="markdown", heading=heading))
    return grids


def _cells(line: str) -> list[str]:
    cells = _CELL_END.split(line.lstrip("> \t").rstrip().removeprefix("|"))
    if not cells[-1]:
        cells.pop()
    return [_plain(cell.strip()) for cell in cells]


def _plain(cell: str) -> str:
    if wrapped := _WRAPPED.fullmatch(cell):
        cell = wrapped[2]
    return html.unescape(_ESCAPED.sub(r"\1", _BREAK.sub("\n", cell)))
