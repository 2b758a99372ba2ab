"""Adding our columns to a pipe table."""

import re
from collections.abc import Mapping

from fmea_cli.model.cells import cell_text
from fmea_cli.output.annotate.panels import panels_by_row, place_panels
from fmea_cli.output.annotate.results import Value
from fmea_cli.output.annotate.tables import RankedGrid
from fmea_cli.output.annotate.text_lines import TextLines
from fmea_cli.reading.formats.markup.markdown_syntax import RULE, split_row

# A bar in a comment ends no cell.
_BAR_OR_COMMENT = re.compile(r"<!--.*?-->|(?<!\\)\|")
_MARKUP = re.compile(r"[\\|*_`~<\[&]")


def annotate_markdown(text: TextLines, ranked: RankedGrid) -> None:
    grid, panels = ranked.grid, place_panels(ranked)
    by_row = panels_by_row(panels)
    headers = (pair for panel in panels for pair in zip(panel.columns, panel.headers, strict=True))
    widths = {column: len(header) for column, header in headers}
    lines = [grid.lines.get(number, number) for number in grid.row_numbers]
    for number, line, row in zip(grid.row_numbers, lines, grid.rows, strict=True):
        values: dict[int, Value] = dict.fromkeys(ranked.earlier.cells.get(number, ()), "")
        values |= {column: "" for column in widths if not any(row[column : column + 1])}
        for panel in by_row.get(number, ()):
            values |= {column: value for column, _, value in panel.cells(number)}
        cells = {
            column: text.writable(_MARKUP.sub(r"\\\g<0>", cell_text(value))).ljust(widths.get(column, 0))
            for column, value in values.items()
        }
        text.replace(line, line, _with_cells(text.text(line, line), len(row), cells, ""))
    for line in range(lines[0], lines[-1]):
        if RULE.match(rule := text.text(line, line)):
            size = len(split_row(rule))
            dashes = {column: "-" * widths.get(column, 3) for column in range(size, max(widths) + 1)}
            text.replace(line, line, _with_cells(rule, size, dashes, "---") if dashes else rule)


def _with_cells(line: str, size: int, cells: Mapping[int, str], filler: str) -> str:
    """`size` is how many cells the line has."""
    bars = [found.start() for found in _BAR_OR_COMMENT.finditer(line) if found[0] == "|"]
    pieces = [line[start + 1 : end] for start, end in zip([-1, *bars], [*bars, len(line)], strict=True)]
    first = 0 if _BAR_OR_COMMENT.sub("", pieces[0]).strip("> \t") else 1
    opening, inner, closing = pieces[:first], pieces[first : first + size], pieces[first + size :]
    if not closing and inner:
        inner[-1] = inner[-1].rstrip() + " "
    inner += [f" {filler} "] * (max(cells, default=0) + 1 - len(inner))
    for column, cell in cells.items():
        inner[column] = f" {cell} "
    return "|".join((*opening, *inner, *(closing or [""])))
