"""Telling the cells that an earlier run wrote from the user's own."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, partial
from typing import NamedTuple, get_args

from fmea_cli.analysis.explain.across_rows import ACROSS_ROWS
from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.diagnostics import Code
from fmea_cli.model.worksheet import annotation_places
from fmea_cli.output.annotate.results import FORECAST, MODE, NOTE, NOTE_OPENING, PLACES, RANK, SCORE
from fmea_cli.reading.formats.grid import Grid

_GAP = r"(?:[^,;]+ in \S*\d|(?:[^\s,;]+|the uncertain score)(?: by [^,;]+)?)"
_FIGURES = re.compile(r"[\d.,]+(?:(?:–| to )[\d.,]+)?")
_SAMPLE = 500
_NOTE = "|".join(
    (
        rf"{NOTE_OPENING}{_GAP}(?:, {_GAP})*(?: and [\d,]+ more)?",
        rf"\S+\d: .+ \((?:{'|'.join(get_args(Code))})\)",
        FORECAST,
        ACROSS_ROWS,
        # The wording of the first release.
        "Maxima of different rows",
    )
)
_OURS = {
    RANK: re.compile(r"\d+"),
    # A class may be any words, but no words follow a number.
    SCORE: re.compile(r"(?!\d[\d.,]*\s+(?!to )\W*[^\W\d]).+"),
    PLACES: re.compile(r"\d+(?:(?:–| to )\d+)?"),
    NOTE: re.compile(rf"(?:{_NOTE})(?:; (?:{_NOTE})){{0,3}}"),
    MODE: re.compile(".+"),
}

# The column of each of our headers.
Columns = Mapping[str, int]


class Earlier(NamedTuple):
    # The columns of our cells, by row number.
    cells: Mapping[int, Sequence[int]]
    # Our columns for each table, by the number of its header row.
    panels: Mapping[int, Sequence[Columns]]


def find_earlier(grid: Grid) -> Earlier:
    """By their values, since those alone survive every program that saves the file again."""
    cells: dict[int, list[int]] = {}
    panels: dict[int, list[Columns]] = {}
    current: list[Columns] = []
    figured = cache(partial(_holds_figures, grid))
    for number, row in zip(grid.row_numbers, grid.rows, strict=False):
        headed = _panels(row) if RANK in row or SCORE in row or NOTE in row else []
        ours = [at for panel in headed for at in panel.values()]
        current = [panel for panel in current if set(ours).isdisjoint(panel.values())]
        ours += [at for panel in current for at in _results(row, panel, figured)]
        current += headed
        if headed:
            panels[number] = [{name: grid.column_numbers[at] for name, at in new.items()} for new in headed]
        if ours:
            cells[number] = [grid.column_numbers[at] for at in ours]
    return Earlier(cells, panels)


def users_cells(grid: Grid, earlier: Earlier) -> Iterator[tuple[int, dict[int, Cell]]]:
    """Each row's number, with its filled cells by column."""
    for number, row in zip(grid.row_numbers, grid.rows, strict=False):
        cells = {column: cell for column, cell in zip(grid.column_numbers, row, strict=False) if cell != ""}
        for column in earlier.cells.get(number, ()):
            cells.pop(column, None)
        if cells:
            yield number, cells


def _panels(row: Sequence[Cell]) -> list[Columns]:
    """The user may have moved our columns apart. A header that comes again is the next table's."""
    found: list[dict[str, int]] = []
    for at in annotation_places(row):
        if not found or row[at] in found[-1]:
            found.append({})
        found[-1][str(row[at])] = at
    # A copy of one column is the user's.
    return [panel for at, panel in enumerate(found) if not at or len(panel) > 1]


def _holds_figures(grid: Grid, column: int) -> bool:
    """Scores are figures or classes, never both."""
    texts = (cell_text(row[column]) for row in grid.rows[:_SAMPLE] if column < len(row))
    return any(map(_FIGURES.fullmatch, texts))


def _results(row: Sequence[Cell], panel: Columns, figured: Callable[[int], bool]) -> list[int]:
    """A remark or a total that was typed under our headers is the user's."""
    texts = {header: cell_text(row[at]) for header, at in panel.items() if at < len(row)}
    fitting = {header for header, text in texts.items() if _OURS[header].fullmatch(text)}
    if SCORE in fitting and texts[SCORE][:1].isalpha() and figured(panel[SCORE]):
        fitting.remove(SCORE)
    has_both = RANK in fitting and texts.get(SCORE)
    is_ranked = has_both or len(fitting - {NOTE, MODE}) >= min(2, len(panel.keys() - {NOTE, MODE, PLACES}))
    return [panel[header] for header in texts if header in fitting and (is_ranked or header == NOTE)]
